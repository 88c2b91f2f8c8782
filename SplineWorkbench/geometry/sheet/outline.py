"""The lines of a shaft's views, as straight segments in the shaft's own millimetres.

Hidden lines and centre lines are cut into their dashes, since TechDraw's DXF has no line styles.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import cos, dist, sin, tau
from typing import Any

import FreeCAD
import TechDraw

from ...catalog.part_number import PartSpec
from ..ends import ShaftEnd, shaft_length
from ..primitives import Span, Z
from ..shaft import shaft_shape
from ..threads import core_diameter
from .chamfers import Chamfer, chamfered_shape

Point = tuple[float, float]  # in a side view, along the shaft and then across it
Segment = tuple[Point, Point]
SAME = 0.002  # mm; places that are nearer than this are one
_SAG = 0.005  # mm, between a curve and the segments that stand for it
_COVERED = 0.1  # mm, between a hidden line and a line in front that stands for both
_DASH, _LONG_DASH, _GAP = 2.0, 14.0, 1.0  # mm on the paper


@dataclass(frozen=True)
class ViewOutline:
    """The edges that are seen, and those that are hidden behind the material."""

    seen: tuple[Segment, ...]
    hidden: tuple[Segment, ...] = ()

    @property
    def corners(self) -> set[Point]:
        """The ends of its segments, on which dimensions hang."""
        return {point for segment in (*self.seen, *self.hidden) for point in segment}

    def within(self, span: Span) -> ViewOutline:
        """The part between two places along the shaft."""
        return ViewOutline(tuple(_clipped(self.seen, span)), tuple(_clipped(self.hidden, span)))

    def lines(self, scale: float) -> list[Segment]:
        """What is drawn at this scale."""
        return [*self.seen, *(dash for each in self.hidden for dash in _dashes(each, scale))]


@lru_cache(4)  # so that an edit of the title block does not project the shaft again
def side_outline(
    spec: PartSpec, ends: tuple[ShaftEnd, ...], chamfers: tuple[Chamfer, ...]
) -> ViewOutline:
    """The shaft as seen from +y, the side that a keyway at angle 0 is on."""
    shape, length = chamfered_shape(spec, ends, chamfers), shaft_length(spec)
    shape.rotate(FreeCAD.Vector(), FreeCAD.Vector(1, 1, 1), 120)
    groups = TechDraw.projectEx(shape, Z)  # the sharp edges and silhouettes are 0, 3 and 5, 8
    stations = [z for end in ends for z in end.span(length)]
    seen = _segments([*groups[0].Edges, *groups[3].Edges], stations)
    hidden = _segments([*groups[5].Edges, *groups[8].Edges], stations)
    for end in ends:
        if end.kind == "thread":
            seen += _thread_lines(end, length, core_diameter(end.diameter, end.thread_pitch))
        elif end.kind == "tapped":
            hidden += _thread_lines(end, length, end.diameter)
    seen = _joined(seen)
    return ViewOutline(
        tuple(seen), tuple(each for each in _joined(hidden) if not _lies_on(each, seen))
    )


@lru_cache(4)
def section_outline(spec: PartSpec) -> ViewOutline:
    """The spline's section. Where its sides are not round, the circle round its crests is added."""
    radius = spec.model.shaft.diameter / 2
    wires = shaft_shape(spec).slice(Z, shaft_length(spec) / 2)
    seen = _segments([edge for wire in wires for edge in wire.Edges], (-radius, radius))
    across = [x for segment in seen for x, _ in segment]
    if max(across) - min(across) < 2 * radius - SAME:
        turns = (tau * step / 72 for step in range(72))
        circle = [(radius * cos(turn), radius * sin(turn)) for turn in turns]
        seen += zip(circle[::2], circle[1::2], strict=True)
    return ViewOutline(tuple(seen))


def centre_line(start: Point, stop: Point, scale: float) -> list[Segment]:
    """Long dashes with a short one between them."""
    length = dist(start, stop) * scale
    count = max(round(length / (_LONG_DASH + 3 * _GAP)), 1)
    long = (length - 3 * _GAP * (count - 1)) / count
    steps = [long, _GAP, _GAP, _GAP] * count
    places = [sum(steps[:index]) / length for index in range(4 * count - 2)]
    return _pieces((start, stop), places)


def _dashes(segment: Segment, scale: float) -> list[Segment]:
    """A dash touches each end, so that the ends stay corners."""
    steps = 2 * round(dist(*segment) * scale / (_DASH + _GAP)) + 1
    return _pieces(segment, [step / steps for step in range(steps + 1)])


def _pieces(segment: Segment, shares: Sequence[float]) -> list[Segment]:
    """The stretch from the first share of a segment to the second, from the third, and so on."""
    (z0, x0), (z1, x1) = segment
    points = [(z0 + (z1 - z0) * share, x0 + (x1 - x0) * share) for share in shares]
    return list(zip(points[::2], points[1::2], strict=True))


def _segments(edges: Iterable[Any], stations: Sequence[float]) -> list[Segment]:
    """A curve that only touches one of the `stations`, as a keyway's end does, gets a corner."""

    def corner(point: Any) -> Point:
        station = next((z for z in stations if abs(z - point.x) < 1.2 * _SAG), point.x)
        return round(station, 4), round(point.y, 4)

    lines = (map(corner, edge.discretize(Deflection=_SAG)) for edge in edges)
    return [pair for line in lines for pair in pairwise(line) if dist(*pair) > SAME]


def _thread_lines(end: ShaftEnd, length: float, root: float) -> list[Segment]:
    """The lines of a thread's root and of its inner end, which the solid does not have."""
    near, far = (round(z, 4) for z in end.span(length))
    inner, radius = far if end.side == "start" else near, end.diameter / 2
    along = [((near, x), (far, x)) for x in (root / 2, -root / 2)]
    return [*along, ((inner, -radius), (inner, radius))]


def _joined(segments: Iterable[Segment]) -> list[Segment]:
    """Each line once. A circle that is seen from its side comes as many pieces that overlap."""
    rows: dict[tuple[str, object], list[Segment]] = defaultdict(list)
    for first, second in sorted(map(sorted, segments)):
        (z0, x0), (z1, x1) = first, second
        key = ("z", z0) if z0 == z1 else ("x", x0) if x0 == x1 else ("slant", (first, second))
        row = rows[key]
        if row and first <= row[-1][1]:
            row[-1] = (row[-1][0], max(row[-1][1], second))
        else:
            row.append((first, second))
    return [segment for row in rows.values() for segment in row]


def _lies_on(segment: Segment, others: Iterable[Segment]) -> bool:
    """Whether one of the others would cover it on the paper."""

    def is_on(point: Point, start: Point, stop: Point) -> bool:
        at, run = complex(*point) - complex(*start), complex(*stop) - complex(*start)
        return abs(at - run * min(max((at / run).real, 0), 1)) < _COVERED

    return any(is_on(segment[0], *other) and is_on(segment[1], *other) for other in others)


def _clipped(segments: Iterable[Segment], span: Span) -> Iterator[Segment]:
    for (z0, x0), (z1, x1) in map(sorted, segments):
        low, high = max(z0, span[0]), min(z1, span[1])
        if z0 == z1 and span[0] - SAME < z0 < span[1] + SAME:
            yield (z0, x0), (z1, x1)
        elif high > low:
            slope = (x1 - x0) / (z1 - z0)
            kept = (low, x0 + slope * (low - z0)), (high, x0 + slope * (high - z0))
            if dist(*kept) > SAME:
                yield kept
