"""Labels in the window: their texts make way for each other as the view turns and zooms.

Only the scene's nodes are moved, so looking at a document never changes it.
"""

from __future__ import annotations

import math
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

from ..model.family import kind_of
from ..model.frames import outer_placement
from ..model.label_places import Sight, TextPlace, text_places
from ..report.label_layout import Box
from .editing import edit
from .qt import Qt, QtCore, QtGui, QtWidgets

_LOOK_EVERY = 120  # ms
_FRAME = 10  # pixels that FreeCAD adds round a text
_EDGE = 4  # pixels kept free at the window's edge
_LEADER_COLOUR = (0.55, 0.60, 0.66)  # shows on a light and on a dark background


def labels_in(document: Any) -> list[Any]:
    found = document.findObjects("App::AnnotationLabel")
    return [label for label in found if kind_of(label) == "Label" and label.Shaft is not None]


def arrange_labels(document: Any, view: Any, size: tuple[int, int] | None = None) -> None:
    """For the view's camera, in its window or in a picture of this `size`."""
    shafts = {label.Shaft.Name: label.Shaft for label in labels_in(document)}
    for label, place in text_places(list(shafts.values()), _sight(view, size or _size_of(view))):
        _show(label, place)


def watch_labels() -> None:
    _watcher().timer.start()


def _size_of(view: Any) -> tuple[int, int]:
    region = view.getViewer().getSoRenderManager().getViewportRegion()
    width, height = region.getViewportSizePixels().getValue()
    return max(width, 1), max(height, 1)


def _sight(view: Any, size: tuple[int, int]) -> Sight:
    camera, turn = view.getCameraNode(), view.getCameraOrientation()
    eye = FreeCAD.Vector(*camera.position.getValue().getValue())
    to_camera = FreeCAD.Placement(eye, turn).inverse()
    is_flat = view.getCameraType() == "Orthographic"
    height = (
        camera.height.getValue() if is_flat else 2 * math.tan(camera.heightAngle.getValue() / 2)
    )

    def millimetres(point: Any) -> float:
        depth = 1.0 if is_flat else -to_camera.multVec(point).z
        return float(max(height * depth / min(size), 1e-9))

    def pixel(point: Any) -> complex:
        seen = to_camera.multVec(point)
        return complex(seen.x, seen.y) / millimetres(point)

    corner = complex(*size) / 2
    return Sight(turn, pixel, millimetres, _text_size, Box(-corner, corner).grown(-_EDGE))


def _text_size(label: Any) -> complex:
    view, lines = label.ViewObject, label.LabelText
    metrics = QtGui.QFontMetrics(QtGui.QFont(view.FontName, int(view.FontSize)))
    width = max(map(metrics.horizontalAdvance, lines), default=0)
    return complex(width + _FRAME, metrics.height() * len(lines) + _FRAME)


def _show(label: Any, place: TextPlace) -> None:
    with_leader = label.ViewObject.SwitchNode.getChild(0)
    for node in map(with_leader.getChild, range(with_leader.getNumChildren())):
        if node.isOfType(coin.SoTransform.getClassTypeId()):
            node.getField("translation").set("{} {} {}".format(*place.corner))
        elif node.isOfType(coin.SoCoordinate3.getClassTypeId()):
            node.point.set1Value(1, *place.leader)
        elif node.isOfType(coin.SoBaseColor.getClassTypeId()):
            node.rgb.setValue(*_LEADER_COLOUR)


def _appearance(label: Any) -> tuple[Any, ...]:
    view, placement = label.ViewObject, outer_placement(label)
    places = (*placement.multVec(label.BasePosition), *label.TextPosition, *placement.Rotation.Q)
    return label.Name, label.LabelText, label.Visibility, view.FontName, view.FontSize, places


class _LabelWatcher(QtCore.QObject):
    """Labels are FreeCAD's own objects, so no view provider of ours hears of them."""

    def __init__(self) -> None:
        super().__init__()
        self._arranged_for: object = None
        self.timer = QtCore.QTimer(self)
        self.timer.setInterval(_LOOK_EVERY)
        self.timer.timeout.connect(self._look)
        for tree in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget):
            if tree.inherits("Gui::TreeWidget"):
                tree.viewport().installEventFilter(self)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.MouseButtonDblClick:
            return False
        selected = FreeCADGui.Selection.getSelection()
        if len(selected) != 1 or kind_of(selected[0]) != "Label":
            return False
        edit(selected[0])
        return True

    def _look(self) -> None:
        if not FreeCAD.listDocuments():
            self._arranged_for = None
            self.timer.stop()
            return
        shown = FreeCADGui.ActiveDocument
        is_dragging = QtWidgets.QApplication.mouseButtons() != Qt.NoButton
        if shown is None or is_dragging or shown.Document.Recomputing or shown.Document.Restoring:
            return
        labels = labels_in(shown.Document)
        view = shown.ActiveView if labels else None
        if view is None or not hasattr(view, "getCameraNode"):
            self._arranged_for = None
            return
        state = (shown.Document.Name, view.getCamera(), _size_of(view), [*map(_appearance, labels)])
        if state != self._arranged_for:
            self._arranged_for = state
            arrange_labels(shown.Document, view)


@cache
def _watcher() -> _LabelWatcher:
    return _LabelWatcher()
