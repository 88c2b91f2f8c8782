"""The preferences page, and the defaults that it gives to each new spline."""

from __future__ import annotations

from typing import Any

import FreeCAD

from .qt import tr

_GROUP = "User parameter:BaseApp/Preferences/Mod/SplineWorkbench"


def stored_defaults() -> dict[str, float]:
    """By the name of the sizing's property, in its default unit."""
    group = FreeCAD.ParamGet(f"{_GROUP}/Defaults")
    return {name: group.GetFloat(name) for name in group.GetFloats()}


def load_user_catalog() -> tuple[str, ...]:
    """Read the user's folder as it now stands, and say why anything in it was left out."""
    from ..catalog import library

    folder = FreeCAD.ParamGet(_GROUP).GetString("CatalogFolder")
    library.set_user_folders([folder] if folder else [])
    return library.user_faults() if folder else ()


class PreferencesPage:
    def __init__(self, parent: Any = None) -> None:
        from .preferences_form import PreferencesForm

        self.form = PreferencesForm()

    def loadSettings(self) -> None:
        self.form.show_settings(
            stored_defaults(), FreeCAD.ParamGet(_GROUP).GetString("CatalogFolder")
        )

    def saveSettings(self) -> None:
        FreeCAD.ParamGet(_GROUP).SetString("CatalogFolder", self.form.folder.text().strip())
        group = FreeCAD.ParamGet(f"{_GROUP}/Defaults")
        refusals = list(load_user_catalog())
        for name, field in self.form.fields.items():
            field.commit()
            if field.error:
                refusals.append(field.error)
            elif field.value() is None:
                group.RemFloat(name)
            else:
                group.SetFloat(name, field.value())
        if refusals:
            from .messages import tell

            lines = [tr("These were not taken:"), *refusals]
            tell(tr("Spline preferences"), "\n".join(lines), warning=True)
