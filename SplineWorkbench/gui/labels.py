"""Labels in the window: their texts make way for each other as the view turns and zooms.

Only the scene's nodes are moved, so looking at a document never changes it.
"""

from __future__ import annotations

import math
from typing import Any

import FreeCAD
from pivy import coin

from ..host.family import kind_of
from ..model.labels.places import Sight, TextPlace, text_places
from ..report.label_layout import Box
from .kit.qt import QtGui

_FRAME = 10  # pixels that FreeCAD adds round a text
_EDGE = 4  # pixels kept free at the window's edge
_LEADER_COLOUR = (0.10, 0.70, 0.90)  # shows on a light, a dark and the classic background


def labels_in(document: Any) -> list[Any]:
    """The labels of all the document's splines."""
    found = document.findObjects("App::AnnotationLabel")
    return [label for label in found if kind_of(label) == "Label" and label.Shaft is not None]


def arrange_labels(document: Any, sight: Sight) -> list[tuple[Any, TextPlace]]:
    """Lay the labels out for a view, and return each with its place."""
    shafts = {label.Shaft.Name: label.Shaft for label in labels_in(document)}
    places = list(text_places(list(shafts.values()), sight))
    for label, place in places:
        _show(label, place)
    return places


def size_of(view: Any) -> tuple[int, int]:
    """A 3D view's width and height in pixels."""
    region = view.getViewer().getSoRenderManager().getViewportRegion()
    width, height = region.getViewportSizePixels().getValue()
    return max(width, 1), max(height, 1)


def sight_of(view: Any, size: tuple[int, int] | None = None) -> Sight:
    """What the view's camera sees, in its own window or in a picture of this size."""
    size = size or size_of(view)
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
