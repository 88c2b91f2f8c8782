"""Symbols for supports, loads, masses and dimensions, as triangles for the 3D view to draw.

They are no solids, so they stay out of bills of materials, exports and mass properties.
"""

from __future__ import annotations

import math
from itertools import pairwise
from typing import Any

from FreeCAD import Rotation, Vector

from ...host.frames import Frame, shaft_placement_for
from ...host.measure import rides_with_nuts
from ...host.part import spec_of

DRAWN = ("Support", "Load", "DistributedLoad", "Mass", "Section")
Triangles = list[Any]

_Z = Vector(0, 0, 1)
_CIRCLE = [Vector(math.cos(math.tau * i / 8), math.sin(math.tau * i / 8), 0) for i in range(9)]


def item_glyph(obj: Any, values: dict[str, Any]) -> Triangles:
    """The symbol of a support, load or mass, from its values as they were read."""
    frame = Frame(obj.Shaft)
    size = spec_of(obj.Shaft).model.shaft.diameter
    slide = _Z * (frame.slide if rides_with_nuts(obj, frame) else 0.0)
    if "Start" in values:
        triangles = _span(values, size)
    elif obj.SplineKind == "Support":
        triangles = _support(_Z * values["Position"], values["Type"], upward(frame.placement), size)
    else:
        foot = _Z * values["Position"]
        point = foot + Vector(values["OffsetX"], values["OffsetY"], values["Overhang"])
        triangles = rod(foot, point, size / 30)
        triangles += _weight(point, size) if "Mass" in values else _load(point, values, frame, size)
    placement = shaft_placement_for(obj, obj.Shaft)
    return [placement.multVec(corner + slide) for corner in triangles]


def upward(shaft_in_world: Any) -> Any:
    """The direction across the shaft that is nearest to up, or to the world's x if upright."""
    for world in (_Z, Vector(1, 0, 0)):
        across = shaft_in_world.Rotation.inverted().multVec(world)
        across.z = 0
        if across.Length > 0.5:
            return across.normalize()
    return Vector(0, 1, 0)


def rod(start: Any, end: Any, radius: float, end_radius: float | None = None) -> Triangles:
    """A closed cylinder, or a cone if the two radii differ."""
    if (end - start).Length < 1e-6:
        return []
    turn = Rotation(_Z, end - start)
    end_radius = radius if end_radius is None else end_radius
    rims = [(start + out * radius, end + out * end_radius) for out in map(turn.multVec, _CIRCLE)]
    return [
        corner
        for (a, b), (c, d) in pairwise(rims)
        for corner in (a, c, d, a, d, b, start, c, a, end, b, d)
    ]


def arrow(tail: Any, tip: Any, radius: float) -> Triangles:
    """A rod with a cone at its tip; nothing if it has no length."""
    length = (tip - tail).Length
    if length < 1e-6:
        return []
    neck = tip + (tail - tip) * min(0.6, 8 * radius / length)
    return rod(tail, neck, radius) + rod(neck, tip, 3 * radius, 0.0)


def _support(centre: Any, kind: str, up: Any, size: float) -> Triangles:
    """The textbook's signs: a wedge below for a simple support, jaws on both sides for a fixed."""
    if kind == "simple":
        return rod(centre - up * size * 0.5, centre - up * size * 1.7, 0.0, size * 0.5)
    return [
        corner
        for side in (up, -up)
        for corner in rod(centre + side * size * 0.5, centre + side * size * 1.5, size * 0.4)
    ]


def _load(point: Any, values: dict[str, Any], frame: Frame, size: float) -> Triangles:
    force, moment = (Vector(*(values[n + axis] for axis in "XYZ")) for n in ("Force", "Moment"))
    if values["Axes"] == "global":
        force, moment = frame.direction(force), frame.direction(moment)
    triangles = rod(point - _Z * size / 10, point + _Z * size / 10, size / 10)
    if force.Length:
        triangles += arrow(point - force.normalize() * 4 * size, point, size / 10)
    if moment.Length:
        turn = Rotation(_Z, moment)
        arc = [point + turn.multVec(out) * 1.4 * size for out in _CIRCLE[:7]]
        for start, end in pairwise(arc[:-1]):
            triangles += rod(start, end, size / 14)
        triangles += arrow(arc[-2], arc[-1], size / 14)
    return triangles


def _weight(point: Any, size: float) -> Triangles:
    reach = _Z * size / 2
    return rod(point, point + reach, size / 2, 0.0) + rod(point, point - reach, size / 2, 0.0)


def _span(values: dict[str, Any], size: float) -> Triangles:
    start, end = _Z * values["Start"], _Z * values["End"]
    along = Vector(values.get("IntensityX", 0), values.get("IntensityY", 0), 0)
    if not along.Length:
        rings = (rod(at - _Z * size / 50, at + _Z * size / 50, 0.6 * size) for at in (start, end))
        return [corner for ring in rings for corner in ring]
    back = along.normalize() * -size
    triangles = rod(start + back * 2, end + back * 2, size / 25)
    for step in range(6):
        at = start + (end - start) * (step / 5)
        triangles += arrow(at + back * 2, at + back * 0.5, size / 25)
    return triangles
