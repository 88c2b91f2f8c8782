"""What a part's shape says of it: bored, round, slender, threaded, toothed, a ball or a belt."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from . import thresholds as limit
from .contacts import distance_from_axis
from .scene import Cylinder, Part


class BoreFace(NamedTuple):
    """A hollow cylindrical face about the shaft's axis."""

    start: float
    end: float
    radius: float


def bores_in(solid: Any) -> list[BoreFace]:
    """The bores of a part, or of anything else that has a table of `faces`."""
    return list(about_the_axis(solid.faces.cylinders, solid.faces.spans).values())


def about_the_axis(
    cylinders: Iterable[Cylinder | None], spans: Sequence[Any], *, hollow: bool = True
) -> dict[int, BoreFace]:
    """The bores among some faces, by the face's index; with `hollow` off, the stubs.

    Each face is given by its cylinder, if it is one, and by its least and greatest z.
    """
    return {
        face: BoreFace(float(spans[face][0]), float(spans[face][1]), cylinder.radius)
        for face, cylinder in enumerate(cylinders)
        if cylinder and cylinder.is_hollow == hollow and cylinder.is_coaxial
    }


def is_round(solid: Part) -> bool:
    """Whether it could spin about the shaft's axis in the space that it fills. A hexagon could."""
    if not solid.is_measured or (solid.box[0, :2] > 0).any():
        return False
    reach = abs(solid.box[:, :2]).ravel()
    if reach.min() < limit.ROUND_SIDES * reach.max() - limit.NEAR:
        return False
    return bool(solid.details.corner_radius <= limit.ROUND_CORNERS * reach.min() + limit.NEAR)


def is_slender(solid: Part) -> bool:
    """Whether it is a rod, a rail or a strip that lies along the travel."""
    return bool(solid.size[2] >= limit.SLENDER * max(solid.size[:2]))


def is_rod(solid: Part) -> bool:
    """Whether it is slender and round, about an axis of its own."""
    if not is_slender(solid):
        return False
    faces = solid.faces
    long_flats = faces.is_flat & (faces.high[:, 2] - faces.low[:, 2] > solid.size[2] / 2)
    is_square = min(solid.size[:2]) > limit.ROD_SECTION * max(solid.size[:2])
    return bool(long_flats.sum() <= 1 and is_square)


def is_threaded(solid: Part) -> bool:
    """Whether it is a rod with a helix, or with many rings that stand for one."""
    return is_rod(solid) and (solid.faces.is_freeform or _is_ribbed(solid, ~solid.faces.is_side))


def is_toothed(solid: Part) -> bool:
    """Whether it is a rack. A rail's many holes are no flat faces across it."""
    if not is_slender(solid) or is_rod(solid):
        return False
    return _is_ribbed(solid, solid.faces.is_flat & ~solid.faces.is_side)


def is_ball(solid: Part) -> bool:
    """Whether it is a bearing's ball or roller: small and plain, and off the axis."""
    is_off_axis = (solid.box[0, :2] > 0).any() or (solid.box[1, :2] < 0).any()
    if not is_off_axis or max(solid.size[:2]) >= limit.BALL_SECTION * min(solid.size[:2]):
        return False
    faces = solid.faces
    return len(faces.cylinders) <= limit.BALL_FACES and not (faces.is_flat & ~faces.is_end).any()


def is_wheel_beside(hub: Part, other: Part) -> bool:
    """Whether the other part is a wheel on an axis of its own, beyond the rim of a round hub."""
    width, height = other.size[:2]
    is_wheel = abs(width - height) < limit.WHEEL_SECTION * width
    return bool(is_wheel and np.hypot(*axis_of(other)) > hub.size[0] / 2)


def axis_of(solid: Part) -> tuple[float, float]:
    """The x and y of its own long axis. A thread's box is lopsided, so a rod asks its faces."""
    lengths: Counter[tuple[float, float]] = Counter()
    least_radius = limit.ROD_CORE * min(solid.size[:2]) / 2
    for index, cylinder in enumerate(solid.faces.cylinders):
        if cylinder and cylinder.is_along_z and cylinder.radius > least_radius:
            at = (round(cylinder.centre.x, 3), round(cylinder.centre.y, 3))
            lengths[at] += solid.faces.high[index, 2] - solid.faces.low[index, 2]
    x, y = lengths.most_common(1)[0][0] if lengths else solid.box[:, :2].mean(axis=0)
    return float(x), float(y)


def belt_axis(solid: Part) -> Any:
    """If it is a belt, a thin loop around two wheels, the direction of their axes; else None."""
    if not solid.is_measured or max(solid.size) < limit.BELT_SPAN or solid.faces.is_freeform:
        return None
    outsides = [each for each in solid.faces.cylinders if each and not each.is_hollow]
    arcs = [arc for arc in outsides if arc.radius > limit.BELT_RADIUS]
    for large, small in combinations(sorted(arcs, key=lambda arc: -arc.radius)[:8], 2):
        span = distance_from_axis(small.centre, large)
        are_parallel = abs(np.dot(tuple(large.axis), tuple(small.axis))) >= limit.PARALLEL
        if not are_parallel or span < large.radius + small.radius:
            continue
        width = float(abs(np.array(large.axis)) @ solid.size)
        girth = 2 * span + np.pi * (large.radius + small.radius)
        thickest = min(limit.BELT_THICKNESS, limit.BELT_SOLIDITY * small.radius)
        if (
            width < limit.BELT_WIDTH * large.radius
            and solid.volume < girth * width * thickest
            # Teeth may double a belt's surface. A ribbed casing has more.
            and solid.details.area < 4 * girth * (width + limit.BELT_THICKNESS)
        ):
            return large.axis
    return None


def _is_ribbed(solid: Part, chosen: Any) -> bool:
    """Whether the chosen faces stand at many places, over much of its length."""
    places = np.unique(solid.faces.low[chosen, 2].round())
    return bool(len(places) >= limit.MANY_RIBS and np.diff(places).max() < solid.size[2] / 3)
