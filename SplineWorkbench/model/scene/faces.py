"""A solid's faces as a table, in the shaft's coordinates."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np
import Part
from FreeCAD import Vector

from ...host.bores import ANALYTIC, cylinder_of, sample, surface_of
from ...reading.scene import FaceTable
from ...reading.thresholds import NEAR, TOUCHING

# A thread has more, or a 15th as many in one face. One exact distance to it can take minutes.
_MANY_POLES = 1500
_CHORD_ERROR = 0.1  # mm
_MANY_HOLES = 12  # each slows every distance to the face, wherever it is


class Faces(FaceTable):
    """The reader's table of a shape's faces, with the faces themselves as `items`."""

    def __init__(self, shape: Any) -> None:
        self.items = shape.Faces if shape else []
        self._surfaces = [surface_of(face) for face in self.items]
        self._holes: dict[int, tuple[Any, list[Any], Any] | None] = {}
        self.meshed: dict[int, Any] = {}
        boxes = np.array([limits_of(face.BoundBox) for face in self.items]).reshape(-1, 2, 3)
        planes = np.array(list(map(_plane, self.items, self._surfaces))).reshape(-1, 2, 3)
        self.point = planes[:, 0]  # on each flat face
        cylinders = [
            None if normal.any() else cylinder_of(face)
            for face, normal in zip(self.items, planes[:, 1], strict=True)
        ]
        is_freeform = _is_intricate(list(map(_poles, self._surfaces)))
        super().__init__(boxes[:, 0], boxes[:, 1], planes[:, 1], cylinders, is_freeform)

    def is_costly(self, index: int) -> bool:
        """Whether the face is known by its bounds alone."""
        if not self.is_freeform:
            return False
        if not isinstance(self._surfaces[index], (Part.Plane, Part.Cylinder)):
            return True
        return not all(map(_is_plain, self.items[index].Edges))

    def near(self, index: int, box: Any) -> Any:
        """The face, without those of its many holes that lie outside a box."""
        face = self.items[index]
        if index not in self._holes:
            self._holes[index] = None
            if (
                isinstance(self._surfaces[index], Part.Plane)
                and len(wires := face.Wires) > _MANY_HOLES
            ):
                outer = face.OuterWire
                holes = [wire for wire in wires if not wire.isSame(outer)]
                boxes = np.array([limits_of(wire.BoundBox) for wire in holes])
                self._holes[index] = outer, holes, boxes
        if (found := self._holes[index]) is None:
            return face
        outer, holes, boxes = found
        meets = ((boxes[:, 1] >= box[0] - NEAR) & (boxes[:, 0] <= box[1] + NEAR)).all(axis=1)
        if meets.sum() > len(holes) / 2:
            return face
        return Part.Face(
            [outer, *(holes[i] for i in np.flatnonzero(meets))], "Part::FaceMakerCheese"
        )

    def is_under(self, index: int, point: Any) -> bool:
        """Whether a point, projected onto the plane of a flat face, lies in that face."""
        surface = self._surfaces[index]
        if not isinstance(surface, Part.Plane):
            return False
        plane: Any = surface  # its stub does not say that it returns u and v
        return bool(self.items[index].isPartOfDomain(*plane.parameter(Vector(*point))))

    def triangles(self, index: int) -> Any:
        """One face as triangles: an array by triangle, corner and coordinate."""
        if index not in self.meshed:
            # A copy, since a face that has triangles takes its box from them.
            points, corners = self.items[index].copy().tessellate(_CHORD_ERROR)
            places = np.array(list(map(tuple, points))).reshape(-1, 3)
            self.meshed[index] = places[np.array(corners, dtype=int).reshape(-1, 3)]
        return self.meshed[index]


def tight_box(shape: Any) -> Any:
    """Its two corners. A B-spline's BoundBox is that of its poles, so small ones are sampled."""
    faces = shape.Faces
    poles = [_poles(surface_of(face)) for face in faces]
    if not any(poles) or _is_intricate(poles):
        return np.array(limits_of(shape.BoundBox))
    # Only a face that reaches beyond all the others so far needs sampling.
    boxes = np.array([limits_of(face.BoundBox) for face in faces])
    is_exact = np.array(poles) == 0
    points = list(boxes[is_exact].reshape(-1, 3))
    for index in np.flatnonzero(~is_exact):
        low, high = boxes[index]
        if (
            not points
            or (low < np.min(points, 0) - TOUCHING).any()
            or (high > np.max(points, 0) + TOUCHING).any()
        ):
            samples = _samples(faces[index])
            points += [np.min(samples, axis=0), np.max(samples, axis=0)]
    return np.array([np.min(points, axis=0), np.max(points, axis=0)])


def _samples(face: Any) -> list[Any]:
    u0, u1, v0, v1 = face.ParameterRange
    grid = product(np.linspace(u0, u1, 13), np.linspace(v0, v1, 7))
    edges = [edge for edge in face.Edges if not edge.Degenerated]
    points = [face.valueAt(u, v) for u, v in grid] + [p for e in edges for p in e.discretize(73)]
    return list(np.clip([tuple(point) for point in points], *limits_of(face.BoundBox)))


def limits_of(box: Any) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """A BoundBox as its lowest and its highest corner."""
    return (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)


def _plane(face: Any, surface: Any) -> tuple[tuple[float, ...], tuple[float, ...]]:
    none = ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0))
    is_plane = isinstance(surface, Part.Plane)
    if not is_plane and (surface is None or isinstance(surface, ANALYTIC)):
        return none
    try:
        point, normal = sample(face, 0.5, 0.5)
        others = () if is_plane else ((0.1, 0.2), (0.9, 0.3), (0.4, 0.9))
        if all(normal.isEqual(sample(face, *shares)[1], 1e-4) for shares in others):
            return tuple(point), tuple(normal)
    except (Part.OCCError, RuntimeError):  # it has no normal there
        pass
    return none


def _is_intricate(poles: list[int]) -> bool:
    return sum(poles) > _MANY_POLES or max(poles, default=0) > _MANY_POLES / 15


def _poles(surface: Any) -> int:
    if isinstance(surface, ANALYTIC):
        return 0
    return int(surface.NbUPoles * surface.NbVPoles) if hasattr(surface, "NbUPoles") else 30


def _is_plain(edge: Any) -> bool:
    try:
        return isinstance(edge.Curve, (Part.Line, Part.Circle))
    except TypeError:
        return False
