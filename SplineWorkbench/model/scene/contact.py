"""Where two solids meet, or come within a millimetre.

The bounds of their faces say where to look, so that no exact distance is taken to a whole part.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import Part

from ...moved import names_that_left
from ...reading.contacts import face_overlap, faces_in_reach, pins_in_holes
from ...reading.scene import Contact, FacePair, box_overlap, boxes_meet
from ...reading.thresholds import NEAR, TOUCHING
from .solids import Solid

__getattr__ = names_that_left(__name__)

_UNKNOWN = NEAR / 2  # the gap to a face that is known only by its bounds
_MANY_PAIRS = 16
# Places in a box, as shares of its sides: the middle, and near corners and edges.
_PROBES = np.array([(0.5, 0.5, 0.5), (0.17, 0.19, 0.18), (0.96, 0.52, 0.04), (0.52, 0.04, 0.96)])


def touch(first: Any, second: Any) -> bool:
    """Whether two simple shapes have no gap between them."""
    return _distance(first, second) < TOUCHING


def contact_between(first: Solid, second: Solid) -> Contact | None:
    """The contact of the two solids' parts. None if they are more than NEAR apart."""
    parts = first.part, second.part
    if not boxes_meet(first.box, second.box):
        return None
    if not (first.is_measured and second.is_measured):
        return Contact(*parts, _UNKNOWN, ())
    pairs = faces_in_reach(*parts)
    facing = [*pins_in_holes(*parts, pairs), *_flats(first, second, pairs)]
    if touching := tuple(pair for pair, gap in facing if gap < TOUCHING):
        return Contact(*parts, 0.0, touching, is_facing=True)
    # The distance between many curved faces takes a second. One corner often settles it.
    overlaps = len(pairs) > _MANY_PAIRS and _has_a_corner_in(first, second)
    gap = 0.0 if overlaps else _least_gap(first, second, pairs)
    if facing and gap >= TOUCHING:
        least = min(gap for _, gap in facing)
        return Contact(*parts, least, tuple(pair for pair, _ in facing), is_facing=True)
    if gap >= TOUCHING and (_is_inside(first, second) or _is_inside(second, first)):
        return Contact(*parts, 0.0, ())
    if gap > NEAR:
        return None
    if (box_overlap(first.box, second.box) < TOUCHING).sum() > 1:  # edge to edge holds nothing
        gap = max(gap, _UNKNOWN)
    return Contact(*parts, gap, tuple(faces_in_reach(*parts, gap + TOUCHING)))


def _flats(first: Solid, second: Solid, pairs: list[FacePair]) -> Iterator[tuple[FacePair, float]]:
    a, b = first.faces, second.faces
    for i, j in pairs:
        if not (a.is_flat[i] and b.is_flat[j]) or a.normal[i] @ b.normal[j] > -0.9999:
            continue
        gap = float((b.point[j] - a.point[i]) @ a.normal[i])
        if abs(gap) > NEAR or (face_overlap(first.part, second.part, (i, j)) > TOUCHING).sum() < 2:
            continue
        if a.is_costly(i) or b.is_costly(j):
            yield (i, j), max(gap, _UNKNOWN)
        elif _share_a_point(first, second, (i, j)) or (
            _distance(a.near(i, second.box), b.near(j, first.box)) < abs(gap) + TOUCHING
        ):
            yield (i, j), max(gap, 0.0)


def _share_a_point(first: Solid, second: Solid, pair: FacePair) -> bool:
    """A few points show that most flat faces lie on each other, far sooner than a distance does."""
    (i, j), a, b = pair, first.faces, second.faces
    low, high = np.maximum(a.low[i], b.low[j]), np.minimum(a.high[i], b.high[j])
    points = low + _PROBES * (high - low)
    return any(a.is_under(i, point) and b.is_under(j, point) for point in points)


def _least_gap(first: Solid, second: Solid, pairs: list[FacePair]) -> float:
    a, b = first.faces, second.faces
    rows = {i for i in {i for i, _ in pairs} if not a.is_costly(i)}
    columns = {j for j in {j for _, j in pairs} if not b.is_costly(j)}
    exact = [(i, j) for i, j in pairs if i in rows and j in columns]
    gap = _UNKNOWN if len(exact) < len(pairs) else np.inf
    if not exact:
        return gap
    own = Part.makeCompound([a.near(i, second.box) for i in sorted({i for i, _ in exact})])
    other = Part.makeCompound([b.near(j, first.box) for j in sorted({j for _, j in exact})])
    return min(gap, _distance(own, other))


def _distance(first: Any, second: Any) -> float:
    try:
        return float(first.distToShape(second)[0])
    except (Part.OCCError, RuntimeError):
        return _UNKNOWN


def _has_a_corner_in(first: Solid, second: Solid) -> bool:
    """Whether one corner of the solid that has fewer faces lies in the other."""
    inner, outer = sorted((first, second), key=lambda solid: len(solid.faces.items))
    corners = (vertex.Point for vertex in inner.shape.Vertexes)
    corner = next((c for c in corners if boxes_meet(outer.box, np.array([c, c]), -NEAR)), None)
    return corner is not None and _contains(outer, corner)


def _contains(solid: Solid, point: Any) -> bool:
    return not solid.faces.is_freeform and solid.shape.isInside(point, TOUCHING, False)  # noqa: FBT003


def _is_inside(inner: Solid, outer: Solid) -> bool:
    is_within = (inner.box[0] >= outer.box[0]).all() and (inner.box[1] <= outer.box[1]).all()
    corners = inner.shape.Vertexes if is_within else []
    return bool(corners) and _contains(outer, corners[0].Point)
