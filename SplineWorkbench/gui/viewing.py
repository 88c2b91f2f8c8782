"""The 3D view: aiming its camera, and taking its picture."""

from __future__ import annotations

import tempfile
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui

_THREE_QUARTERS = FreeCAD.Rotation(20, 0, 75)


def _view_of(document: Any) -> Any:
    views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
    return views[0] if views else None


def show_all(document: Any) -> None:
    """Look at the whole model from the front, a little from the right and above."""
    view = _view_of(document)
    if view is None:
        return
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.setCameraOrientation(_THREE_QUARTERS.Q)
    # A label's size is in pixels, so it would make the fit depend on the zoom before it.
    labels = [label.ViewObject for label in document.findObjects("App::AnnotationLabel")]
    switches = [(label.SwitchNode, label.SwitchNode.whichChild.getValue()) for label in labels]
    for switch, _ in switches:
        switch.whichChild = -1
    view.fitAll()
    for switch, child in switches:
        switch.whichChild = child
    view.setAnimationEnabled(animated)


def reveal_if_saved_headless(document: Any) -> None:
    """FreeCAD opens a file that has no view data with everything hidden and no camera."""
    if not zipfile.is_zipfile(document.FileName):
        return
    with zipfile.ZipFile(document.FileName) as archive:
        if "GuiDocument.xml" in archive.namelist():
            return
        saved = ElementTree.fromstring(archive.read("Document.xml"))
    for entry in saved.iterfind("ObjectData/Object"):
        obj = document.getObject(entry.get("name"))
        flag = entry.find("Properties/Property[@name='Visibility']/Bool")
        if obj is not None and flag is not None and not _is_datum(obj):
            obj.ViewObject.Visibility = flag.get("value") == "true"
    show_all(document)


def _is_datum(obj: Any) -> bool:
    """An origin or one of its planes: stored as visible, though only the GUI hides them."""
    return any(each.TypeId == "App::Origin" for each in (obj, *obj.InList))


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
