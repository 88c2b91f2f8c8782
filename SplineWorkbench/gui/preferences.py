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
        refusals = []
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

            lines = [tr("These were not saved:"), *refusals]
            tell(tr("Spline preferences"), "\n".join(lines), warning=True)
