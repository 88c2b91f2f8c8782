"""The workbench. Nothing but this is loaded until it is activated or one of its files opens."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ..host import observer
from ..language import say
from .preferences import PreferencesPage
from .resources import RESOURCES, TRANSLATION_CONTEXT, icon_path


class SplineWorkbench(FreeCADGui.Workbench):
    """The entry in FreeCAD's list of workbenches."""

    MenuText = "Spline"
    ToolTip = say("Insert, size and annotate ball splines")
    Icon = icon_path("workbench")

    def Initialize(self) -> None:
        """Make the toolbar and the menu, on first use."""
        from .commands import table
        from .kit.display_units import follow_user
        from .kit.qt import tr

        follow_user()
        toolbar, menu, examples = table.register()
        self.appendToolbar("Spline", toolbar)
        title = tr("Sp&line")
        self.appendMenu(title, menu)
        self.appendMenu([title, tr("Examples")], examples)
        self.appendMenu(title, table.register_help())

    def GetClassName(self) -> str:
        """Tells FreeCAD that this workbench is written in Python."""
        return "Gui::PythonWorkbench"


class _NewObjects:
    """The model knows no GUI, so its objects get their looks here: made, opened or pasted."""

    def __init__(self) -> None:
        self._waiting: list[tuple[str, str]] = []
        self._opened: set[str] = set()

    def slotCreatedObject(self, obj: Any) -> None:
        if obj.Name.startswith("Spline"):
            if not self._waiting:
                self._dress_soon()
            self._waiting.append((obj.Document.Name, obj.Name))
            if obj.Document.Restoring and not obj.Document.Importing:
                self._opened.add(obj.Document.Name)

    def slotRecomputedDocument(self, document: Any) -> None:
        self._dress()

    def _dress_soon(self) -> None:
        from .kit.display_units import follow_user
        from .kit.qt import QtCore

        follow_user()
        QtCore.QTimer.singleShot(0, self._dress)

    def _dress(self) -> None:
        if not self._waiting:
            return
        documents = FreeCAD.listDocuments()
        if any(document.Restoring or document.Importing for document in documents.values()):
            self._dress_soon()
            return
        from ..host.family import sizings
        from ..model.sizing_object import confirm
        from .view_providers import attach_views
        from .viewing import reveal_if_saved_headless

        waiting, self._waiting = self._waiting, []
        attach_views(documents[home].getObject(name) for home, name in waiting if home in documents)
        opened, self._opened = self._opened, set()
        for name in opened & documents.keys():
            reveal_if_saved_headless(documents[name])
            for sizing in sizings(documents[name]):
                confirm(sizing)


def add_translations(folder: Path) -> None:
    """Let FreeCAD use the compiled translations in a folder, if it has any."""
    if any(folder.glob("*.qm")):
        FreeCADGui.addLanguagePath(str(folder))
        FreeCADGui.updateLocale()


def register() -> None:
    """Add the workbench, its icons and its preferences to FreeCAD as that starts."""
    add_translations(RESOURCES / "translations")
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    FreeCADGui.addPreferencePage(PreferencesPage, "Spline")
    observer.subscribe(_NewObjects())
    SplineWorkbench.ToolTip = FreeCAD.Qt.translate(TRANSLATION_CONTEXT, SplineWorkbench.ToolTip)
    FreeCADGui.addWorkbench(SplineWorkbench())
