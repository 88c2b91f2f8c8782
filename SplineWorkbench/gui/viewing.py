"""The 3D view: aiming its camera, and taking its picture."""

from __future__ import annotations

import tempfile
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
from pivy import coin  # noqa: F401 (FreeCAD hands out scene nodes only once this is loaded)

from ..host.frames import world_placement
from ..model.labels.places import THREE_QUARTERS
from .kit.qt import QtGui
from .labels import arrange_labels, sight_of

_ROOM_FOR_LABELS = 1.1
_PICTURE, _PICTURE_MARGIN = (960, 600), 10  # pixels


def _view_of(document: Any) -> Any:
    views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
    return views[0] if views else None


def _fit(view: Any, document: Any, direction: Any) -> None:
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.setCameraOrientation(direction.Q)
    # A label's size is in pixels, so it would make the fit depend on the zoom before it.
    labels = [label for label in document.findObjects("App::AnnotationLabel") if label.Visibility]
    nodes = [label.ViewObject.SwitchNode for label in labels]
    switches = [(node, node.whichChild.getValue()) for node in nodes]
    for switch, _ in switches:
        switch.whichChild = -1
    view.fitAll()
    for switch, child in switches:
        switch.whichChild = child
    if labels:
        view.getCameraNode().scaleHeight(_ROOM_FOR_LABELS)
    view.setAnimationEnabled(animated)


def show_all(document: Any) -> None:
    """Look at the whole model from the front, a little from the right and above."""
    if (view := _view_of(document)) is not None:
        _fit(view, document, THREE_QUARTERS)


def reveal_if_saved_headless(document: Any) -> None:
    """Show the objects of a file that was saved with no window. FreeCAD opens it all hidden."""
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
        if hasattr(obj, "OpeningTransparency"):  # an example's housing, which would hide its nuts
            obj.ViewObject.Transparency = obj.OpeningTransparency
    show_all(document)


def _is_datum(obj: Any) -> bool:
    """Whether it is an origin or one of its axes or planes, which should stay hidden."""
    return any(each.TypeId == "App::Origin" for each in (obj, *obj.InList))


def picture_png(shaft: Any) -> bytes | None:
    """The whole model on white, as the user has turned it unless that shows the shaft end on."""
    view = _view_of(shaft.Document)
    if view is None:
        return None
    FreeCADGui.Selection.clearSelection()
    camera, direction = view.getCamera(), view.getCameraOrientation()
    axis = world_placement(shaft).Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    if abs(axis.dot(view.getViewDirection())) > 0.9:
        direction = direction.multiply(THREE_QUARTERS)
    _fit(view, shaft.Document, direction)
    try:
        arrange_labels(shaft.Document, sight_of(view, _PICTURE))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "model.png"
            view.saveImage(str(path), *_PICTURE, "White")
            _trim(path)
            return path.read_bytes()
    finally:
        view.setCamera(camera)
        arrange_labels(shaft.Document, sight_of(view))


def _trim(path: Path) -> None:
    """Cut off the white margins, so that the labels can be read at a page's width."""
    image = QtGui.QImage(str(path))
    drawn = QtGui.QBitmap.fromImage(image.createMaskFromColor(QtGui.qRgb(255, 255, 255)))
    bounds = QtGui.QRegion(drawn).boundingRect()
    if not bounds.isEmpty():
        room = _PICTURE_MARGIN
        image.copy(bounds.adjusted(-room, -room, room, room) & image.rect()).save(str(path))
