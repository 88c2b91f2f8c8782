"""The cylindrical faces of FreeCAD's shapes, and the bores among them."""

from __future__ import annotations

from itertools import product
from typing import Any

import Part

from ..moved import names_that_left
from ..reading.forms import BoreFace, about_the_axis
from ..reading.scene import Cylinder
from ..reading.thresholds import TOUCHING

__getattr__ = names_that_left(__name__)

ANALYTIC = (Part.Plane, Part.Cylinder, Part.Cone, Part.Sphere, Part.Toroid)


def surface_of(face: Any) -> Any:
    """None for the few kinds that FreeCAD cannot hand to Python."""
    try:
        return face.Surface
    except TypeError:
        return None


def sample(face: Any, u: float, v: float) -> tuple[Any, Any]:
    """The point and the outward normal at these shares of a face's two parameters."""
    u0, u1, v0, v1 = face.ParameterRange
    at = (u0 + (u1 - u0) * u, v0 + (v1 - v0) * v)
    return face.valueAt(*at), face.normalAt(*at)


def cylinder_of(face: Any) -> Cylinder | None:
    """Also where an import or a scaled Link has turned the cylinder into a B-spline."""
    surface = surface_of(face)
    if isinstance(surface, Part.Cylinder):
        point, normal = sample(face, 0.5, 0.5)
        axis, origin = surface.Axis, surface.Center
        centre = origin + axis * (point - origin).dot(axis)
        return Cylinder(centre, axis, surface.Radius, normal.dot(point - centre) < 0)
    if surface is None or isinstance(surface, ANALYTIC):
        return None
    try:
        return _fitted(face)
    except (Part.OCCError, RuntimeError):  # a face with no normal at a sample is no cylinder
        return None


def bores_of(shape: Any) -> list[BoreFace]:
    """The hollow cylindrical faces about the z axis."""
    return _about_z(shape, hollow=True)


def narrowest_about_z(shape: Any) -> list[BoreFace]:
    """Where a whole part bears on the shaft: its narrowest bore, or else its narrowest stub."""
    found = bores_of(shape) or _about_z(shape, hollow=False)
    least = min((radius for _, _, radius in found), default=0.0)
    return [bore for bore in found if bore[2] < least + TOUCHING]


def _about_z(shape: Any, *, hollow: bool) -> list[BoreFace]:
    faces = shape.Faces
    spans = [(face.BoundBox.ZMin, face.BoundBox.ZMax) for face in faces]
    return list(about_the_axis(map(cylinder_of, faces), spans, hollow=hollow).values())


def _fitted(face: Any) -> Cylinder | None:
    (point, normal), (other, turned) = sample(face, 0.5, 0.5), sample(face, 0.3, 0.3)
    axis, turn = normal.cross(turned), turned - normal
    if axis.Length < 1e-3:
        return None
    axis.normalize()
    radius = (other - point).dot(turn) / turn.dot(turn)  # negative if the normals point inward
    centre = point - normal * radius
    for shares in product((0.1, 0.45, 0.9), repeat=2):
        at, outward = sample(face, *shares)
        if (at - outward * radius - centre).cross(axis).Length > TOUCHING:
            return None
        if abs(outward.dot(axis)) > 1e-3:
            return None
    return Cylinder(centre, axis, abs(radius), radius < 0)
