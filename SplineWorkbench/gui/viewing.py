"""The 3D view: aiming its camera, and taking its picture."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import FreeCADGui


def _view_of(document: Any) -> Any:
    views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
    return views[0] if views else None


def show_all(document: Any) -> None:
    view = _view_of(document)
    if view is not None:
        animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        view.viewIsometric()
        view.fitAll()
        view.setAnimationEnabled(animated)


def picture_png(document: Any) -> bytes | None:
    """The model as the user has turned it, on white; None if it has no 3D view."""
    view = _view_of(document)
    if view is None:
        return None
    FreeCADGui.Selection.clearSelection()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.png"
        view.saveImage(str(path), 1200, 750, "White")
        return path.read_bytes()
