"""Tools for naming a shape's faces, and naming its edges and vertices after those faces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import hypot
from typing import Any

import Part
from FreeCAD import Vector

from ...moved import names_that_left

__getattr__ = names_that_left(__name__)

Names = dict[str, str]  # such as {"Face3": "body"}; no two elements have the same meaning
_SAME = 1e-4  # mm, or of a unit vector


def is_same(first: float, second: float) -> bool:
    """Whether two lengths are equal, apart from rounding errors."""
    return abs(first - second) < _SAME


def compass(x: float, y: float) -> str:
    """The side of the axis that a point is on: N is +y, and E is +x."""
    north = "" if is_same(y, 0) else "N" if y > 0 else "S"
    return north + ("" if is_same(x, 0) else "E" if x > 0 else "W")


class Facet:
    """A face with what is needed to recognise it: its surface, a point, and the normal there."""

    def __init__(self, face: Any) -> None:
        self.face, self.surface = face, face.Surface
        u0, u1, v0, v1 = face.ParameterRange
        middle = (u0 + u1) / 2, (v0 + v1) / 2
        self.is_plane = isinstance(self.surface, Part.Plane)
        self.point = face.CenterOfMass if self.is_plane else face.valueAt(*middle)
        self.normal = face.normalAt(*middle)
        self.is_across = self.is_plane and is_same(abs(self.normal.z), 1)
        self.diameter = 2 * self.surface.Radius if isinstance(self.surface, Part.Cylinder) else 0.0

    @property
    def facing(self) -> str:
        """The way that it faces: a point of the compass, or else "front" (-z) or "back"."""
        if is_same(self.normal.z, 0):
            return compass(self.normal.x, self.normal.y)
        return "back" if self.normal.z > 0 else "front"

    def is_about(self, x: float = 0.0, y: float = 0.0) -> bool:
        """Whether it is a cylinder along z, with its axis through (x, y)."""
        return self.is_drilled(Vector(x, y, 0), Vector(0, 0, 1))

    def is_drilled(self, through: Vector, along: Vector) -> bool:
        """Whether it is a cylinder about this line."""
        return bool(
            self.diameter
            and self.surface.Axis.cross(along).Length < _SAME
            and (self.surface.Center - through).cross(along).Length < _SAME
        )

    def is_at(self, z: float) -> bool:
        """Whether it is a plane across the axis, at this place."""
        return self.is_across and is_same(self.point.z, z)


class CrossSection:
    """The arcs and lines round a splined section, each with a name such as "groove_NE"."""

    def __init__(self, wire: Part.Wire, diameter: float, core: float = 0.0) -> None:
        """`core` is the diameter of the floor between crests, if it has any."""
        self._edges = wire.Edges
        self._boxes = [edge.BoundBox for edge in self._edges]
        for bounds in self._boxes:
            bounds.enlarge(_SAME)
        middles = [e.valueAt((e.FirstParameter + e.LastParameter) / 2) for e in self._edges]
        pairs = zip(self._edges, middles, strict=True)
        kinds = [_stretch(edge, middle, diameter, core) for edge, middle in pairs]
        self._names = ["body"] if len(kinds) == 1 else _told_apart(kinds, middles)

    def name_of(self, facet: Facet) -> str:
        """The name of the arc or line that the face runs along; "" if there is none."""
        if is_same(facet.normal.z, 0):
            point = Vector(facet.point.x, facet.point.y, 0)
            for edge, bounds, name in zip(self._edges, self._boxes, self._names, strict=True):
                if bounds.isInside(point) and _is_on(edge.Curve, point, facet.normal):
                    return name
        return ""


def _stretch(edge: Part.Edge, middle: Vector, diameter: float, core: float) -> str:
    across = 2 * hypot(middle.x, middle.y)
    kind = "body" if is_same(across, diameter) else "core" if is_same(across, core) else "groove"
    if isinstance(edge.Curve, Part.Line):
        kind = "flank"
    return f"{kind}_{compass(middle.x, middle.y)}"


def _is_on(curve: Any, point: Vector, normal: Vector) -> bool:
    at = curve.parameter(point)
    return is_same((curve.value(at) - point).Length, 0) and is_same(
        curve.tangent(at)[0] * normal, 0
    )


def named(shape: Part.Shape, meanings: Sequence[str]) -> Names:
    """Name every element of a shape, given the meanings of its faces in their order.

    An edge or a vertex is named after the faces that meet at it.
    """
    faces, edges, vertices = shape.Faces, shape.Edges, shape.Vertexes
    face_names = _told_apart(meanings, faces)
    at_edges = _faces_at(edges, (face.Edges for face in faces))
    at_vertices = _faces_at(vertices, (face.Vertexes for face in faces))

    def between(indexes: list[int]) -> str:
        return "+".join(sorted(face_names[index] for index in indexes)) or "line"

    edge_names = [
        _rim(edge, [(faces[index], face_names[index]) for index in at]) or f"edge={between(at)}"
        for edge, at in zip(edges, at_edges, strict=True)
    ]
    vertex_names = [f"vertex={between(at)}" for at in at_vertices]
    return {
        f"{kind}{number}": name
        for kind, names in (
            ("Face", face_names),
            ("Edge", _told_apart(edge_names, edges)),
            ("Vertex", _told_apart(vertex_names, vertices)),
        )
        for number, name in enumerate(names, 1)
    }


def twin(element: Any, shape: Part.Shape) -> str:
    """The shape's one element with the same size and place, such as "Face3"; otherwise ""."""

    def traits(each: Any) -> tuple[float, ...]:
        return (*_place(each), round(each.Length, 3), round(each.Area, 3))

    kind, wanted = element.ShapeType, traits(element)
    others = enumerate(getattr(shape, {"Face": "Faces", "Edge": "Edges"}.get(kind, "Vertexes")), 1)
    found = [f"{kind}{number}" for number, other in others if traits(other) == wanted]
    return found[0] if len(found) == 1 else ""


def _faces_at(elements: list[Any], by_face: Iterable[list[Any]]) -> list[list[int]]:
    by_hash = defaultdict(list)
    for index, element in enumerate(elements):
        by_hash[element.hashCode()].append(index)
    found: list[list[int]] = [[] for _ in elements]
    for face, own in enumerate(by_face):
        for element in own:
            for index in by_hash[element.hashCode()]:
                if elements[index].isSame(element):
                    found[index].append(face)
    return found


def _rim(edge: Part.Edge, faces: list[tuple[Part.Face, str]]) -> str:
    """The name of a whole circle about the axis, as its flat face's rim; "" for other edges."""
    if edge.Degenerated or not edge.isClosed() or not isinstance(circle := edge.Curve, Part.Circle):
        return ""
    if not compass(circle.Location.x, circle.Location.y) and is_same(abs(circle.Axis.z), 1):
        for face, name in faces:
            if isinstance(face.Surface, Part.Plane):
                reach = max(hypot(vertex.X, vertex.Y) for vertex in face.Vertexes)
                return f"{'outer' if is_same(reach, circle.Radius) else 'inner'}_rim={name}"
    return ""


def _told_apart(names: Sequence[str], things: Sequence[Part.Shape | Vector]) -> list[str]:
    """Make equal names unique by numbering them in the order of their places: "hole~1of3".

    The count is part of the name, because the first of three is not the first of two.
    """
    groups = defaultdict(list)
    for index, name in enumerate(names):
        groups[name].append(index)
    unique = list(names)
    for name, group in groups.items():
        if len(group) > 1:
            for rank, index in enumerate(sorted(group, key=lambda i: _place(things[i])), 1):
                unique[index] = f"{name}~{rank}of{len(group)}"
    return unique


def _place(thing: Any) -> tuple[float, ...]:
    if not isinstance(thing, Vector):
        is_point = thing.ShapeType == "Vertex" or getattr(thing, "Degenerated", False)
        thing = thing.Vertexes[0].Point if is_point else thing.CenterOfMass
    # The odd term keeps the catalog's round figures off the rounding's boundaries.
    return tuple(round(value + 0.000123, 3) for value in (thing.z, thing.y, thing.x))
