"""The places and directions that a FEM constraint names, in the shaft's coordinates."""

from __future__ import annotations

import math
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from ...errors import InputError
from ...host.frames import outer_placement
from ...language import say
from .constraints import Reference, element_of, matrix_for


def from_document(reference: Reference) -> Any:
    """From the coordinates of the document that holds a part to the shaft's, for this instance."""
    return reference.matrix.multiply(outer_placement(reference.obj).inverse().toMatrix())


def turned(matrix: Any, vector: Any) -> Any:
    """The vector as the matrix turns or mirrors it, at the length that it had."""
    image = matrix.multVec(vector) - matrix.multVec(Vector())
    return image * (vector.Length / image.Length) if vector.Length else vector


def turned_normal(matrix: Any, normal: Any) -> Any:
    """Where a Link is stretched, a face's normal does not turn as an edge would."""
    across = Rotation(Vector(0, 0, 1), normal)
    x, y = (turned(matrix, across.multVec(Vector(*axis))) for axis in ((1, 0, 0), (0, 1, 0)))
    return x.cross(y).normalize() * handedness(matrix)


def handedness(matrix: Any) -> int:
    """-1 for a mirror, which reverses whatever a cross product gives."""
    return -1 if matrix.determinant() < 0 else 1


def middle_normal(face: Any) -> Any:
    """The outward normal in the middle of a face."""
    u0, u1, v0, v1 = face.ParameterRange
    return face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)


def direction_of(element: Any) -> Any:
    """A straight edge's direction, or that of a flat face's surface, whichever side is outside."""
    if element.ShapeType == "Face" and element.findPlane():
        is_plane = isinstance(element.Surface, Part.Plane)
        side = -1 if element.Orientation == "Reversed" else 1
        return element.Surface.Axis if is_plane else middle_normal(element) * side
    if element.ShapeType == "Edge":
        if isinstance(element.Curve, Part.Line):
            return element.Curve.Direction
        chord = element.valueAt(element.LastParameter) - element.valueAt(element.FirstParameter)
        if chord.Length > element.Length * (1 - 1e-9):
            return chord.normalize()
    raise InputError(say("it needs a straight edge or a flat face. Pick one"))


def matrix_beside(obj: Any, subname: str, reference: Reference) -> Any:
    """From where another object is placed to the shaft, if it goes with the loaded part."""
    matrix = matrix_for(obj, subname, reference.solid)
    return matrix or from_document(reference).multiply(outer_placement(obj).toMatrix())


def _fem_placement(constraint: Any, obj: Any) -> Any:
    """1.x works in the document's coordinates; 0.20 leaves the containers out."""
    return outer_placement(obj) if hasattr(constraint, "Suppressed") else Placement()


def from_fem(constraint: Any, reference: Reference) -> Any:
    """From the coordinates in which FEM keeps a constraint's vectors to the shaft's."""
    return reference.matrix.multiply(_fem_placement(constraint, reference.obj).inverse().toMatrix())


def rim_of(constraint: Any, reference: Reference) -> Any:
    """From where FEM draws a gear, pulley or bearing to the shaft: y is its axis, angles from z."""
    element = reference.element
    circle = getattr(element, "Surface", None) or getattr(element, "Curve", None)
    if not isinstance(circle, Part.Cylinder | Part.Circle):
        raise InputError(say("it is not on a cylindrical face. Pick one"))
    axis = circle.Axis
    centre = circle.Location if isinstance(circle, Part.Circle) else element.Surface.Center
    centre += axis * (element.CenterOfMass - centre).dot(axis)
    if constraint.Location:
        centre += axis * _to_location(constraint, reference, centre, axis)
    outer = _fem_placement(constraint, reference.obj)
    axis = outer.Rotation.multVec(axis)
    if axis.isEqual(constraint.Axis, 1e-9):
        axis = constraint.Axis  # along -y, its last digits decide which way up FEM draws it
    drawn = Placement(outer.multVec(centre), Rotation(Vector(0, 1, 0), axis))
    return from_fem(constraint, reference).multiply(drawn.toMatrix())


def _to_location(constraint: Any, reference: Reference, centre: Any, axis: Any) -> float:
    """How far along the axis it is put: at Dist from its Location, towards its face."""
    obj, subnames = constraint.Location
    subname = "".join(subnames[:1])
    matrix = reference.matrix.inverse().multiply(matrix_beside(obj, subname, reference))
    element = element_of(obj, subname)
    normal = turned(matrix, direction_of(element))
    if element.ShapeType == "Edge":
        normal = normal.cross(normal.cross(axis))
    if abs(normal.dot(axis)) < 1e-6:
        raise InputError(say("its Location does not cross its axis. Pick another"))
    height = (centre - matrix.multVec(element.CenterOfMass)).dot(normal.normalize())
    side = 0 if abs(height) < 1e-7 else math.copysign(1, height)
    return float((side * constraint.Dist - height) / normal.dot(axis))
