"""Where there is metal along lines that run parallel to the shaft.

A line meets a solid's faces an even number of times: in, out, in, out. Faces that are parallel to
the shaft are never crossed, so only the others are needed as triangles.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .scene import Part
from .thresholds import NEAR

Stretch = tuple[float, float]  # from z, to z
_OFF_EDGES = np.array([1.3e-4, 0.7e-4])  # mm: keeps a line off the edges that two triangles share


def metal_on_the_axis(part: Part, start: float, end: float) -> list[Stretch]:
    """Where the shaft's axis runs through the part between two places, as if it had no hole."""
    covers_axis = (part.box[0, :2] < 0).all() and (part.box[1, :2] > 0).all()
    if not covers_axis or part.faces.is_freeform:
        return []
    (stretches,) = metal_along(part, np.zeros((1, 2)))
    inside = ((max(first, start), min(last, end)) for first, last in stretches)
    return [(first, last) for first, last in inside if last - first > NEAR]


def metal_along(part: Part, points: Any) -> list[list[Stretch]]:
    """For the line through each (x, y) of `points`, the stretches that lie inside the part."""
    points = points + _OFF_EDGES
    crossings: list[list[float]] = [[] for _ in points]
    for face in faces_across(part, points.min(axis=0), points.max(axis=0)):
        low, high = part.faces.low[face, :2], part.faces.high[face, :2]
        if ((points >= low) & (points <= high)).all(axis=1).any():
            for line, z in _crossings(part.details.triangles(face), points):
                crossings[line].append(z)
    ordered = [sorted(each) for each in crossings]
    # An odd count means that the line grazes an edge.
    return [[] if len(z) % 2 else list(zip(z[::2], z[1::2], strict=True)) for z in ordered]


def faces_across(part: Part, low: Any, high: Any) -> list[int]:
    """The faces that a line could cross between these least and greatest (x, y)."""
    faces = part.faces
    found = faces.within((*low[:2], -np.inf), (*high[:2], np.inf))
    return list(found[~faces.is_side[found]].tolist())


def _crossings(triangles: Any, points: Any) -> list[tuple[int, float]]:
    """Each line that passes through a triangle, with the z at which it does."""
    corner = triangles[:, 0]
    first, second = triangles[:, 1] - corner, triangles[:, 2] - corner
    offset = points[:, None, :] - corner[None, :, :2]
    # A point of a triangle is corner + u·first + v·second, with u ≥ 0, v ≥ 0 and u + v ≤ 1.
    with np.errstate(divide="ignore", invalid="ignore"):
        u = _cross(offset, second) / _cross(first, second)
        v = _cross(first, offset) / _cross(first, second)
        lines, hit = np.nonzero((u >= 0) & (v >= 0) & (u + v <= 1))
    z = corner[hit, 2] + u[lines, hit] * first[hit, 2] + v[lines, hit] * second[hit, 2]
    return list(zip(lines.tolist(), z.tolist(), strict=True))


def _cross(a: Any, b: Any) -> Any:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
