"""The places where the shaft may be held, and which of them one frame ties together."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from ..axis import holds_a_nut, shaft_fits
from ..forms import is_round
from ..scene import Part
from ..thresholds import FRAME_STEPS, NEAR, PAIRED, USUAL_BEARING
from .graph import Graph
from .parting import running_cost
from .rings import Ring


@dataclass(frozen=True, eq=False)
class Station:
    """Rings that are alike and stand side by side, as one place where the shaft may be held."""

    rings: tuple[Ring, ...]
    is_known: bool = False  # it is a support, by a joint or the user's word
    has_twin: bool = False  # another station has a ring of the same size

    @property
    def ring(self) -> Ring:
        """Any one of its rings."""
        return self.rings[0]

    @property
    def at(self) -> float:
        """Its middle, along the shaft."""
        return (self.rings[0].fit.middle + self.rings[-1].fit.middle) / 2

    @property
    def width(self) -> float:
        """How long it is along the shaft, in diameters of its bore."""
        return (self.rings[-1].fit.end - self.ring.fit.start) / (2 * self.ring.fit.radius)

    @property
    def signs(self) -> int:
        """How much speaks for it being a bearing. A bearing's section counts double."""
        ring = self.ring
        is_named = ring.is_named and ring.fits
        return 2 * ring.has_section + is_named + ring.is_housed + self.has_twin


def stations_of(known: list[Ring], others: list[Ring]) -> list[Station]:
    """Of rings side by side, only the most like a bearing: not its spacer, seal or locknut."""
    every = sorted((*known, *others), key=lambda ring: ring.fit.middle)
    ring_sizes = Counter(ring.size for ring in every)

    def rank(ring: Ring) -> tuple[float, ...]:
        unusual = abs(ring.outside / (2 * ring.fit.radius) - USUAL_BEARING)
        width = round(ring.fit.end - ring.fit.start)
        return ring in known, *merit(ring), ring_sizes[ring.size] > 1, -round(unusual, 1), width

    best = [
        ring
        for ring in every
        if ring in known or not any(is_beside(r, ring) and rank(r) > rank(ring) for r in every)
    ]
    stations = [Station((ring,), ring in known) for ring in best[:1]]
    for before, ring in pairwise(best):
        if is_beside(before, ring):
            stations[-1] = replace(stations[-1], rings=(*stations[-1].rings, ring))
        else:
            stations.append(Station((ring,), ring in known))
    sizes = Counter(station.ring.size for station in stations)
    return [replace(station, has_twin=sizes[station.ring.size] > 1) for station in stations]


def merit(ring: Ring) -> tuple[float, ...]:
    """Orders rings by how much each is like a bearing."""
    return ring.has_section, ring.fits, ring.is_housed, ring.is_held, ring.is_named


def is_beside(first: Ring, second: Ring) -> bool:
    """Whether two rings are so close that they would be one support."""
    a, b = first.fit, second.fit
    is_near = abs(a.middle - b.middle) <= PAIRED * first.graph.scene.spline.diameter
    return is_near or max(a.start, b.start) - min(a.end, b.end) <= NEAR


def on_one_frame(graph: Graph, stations: list[Station]) -> list[Station]:
    """The stations that one structure holds; of several structures, the widest.

    Each station's structure grows outward from its block, a part at a time, until two meet.
    """
    rings = {ring.part for station in stations for ring in station.rings if ring.is_round}
    held = [station for station in stations if station.ring.holders]
    tied_with = {station: {station} for station in held}
    reached_from: dict[Part, Station] = {}

    def claim(station: Station, part: Part) -> bool:
        """False if another station got there first, which ties the two together."""
        other = reached_from.setdefault(part, station)
        both = tied_with[station] | tied_with[other]
        tied_with.update(dict.fromkeys(both, both))
        return other is station

    def is_next(station: Station, part: Part, other: Part) -> bool:
        if reached_from.get(other) is station or other in rings or not _may_be_frame(graph, other):
            return False
        return not running_cost(graph.scene, part, other) or _is_at_an_end(part, other)

    front = [(s, part) for s in held for ring in s.rings for part in ring.holders if claim(s, part)]
    for _ in range(FRAME_STEPS):
        if all(len(tied_with[station]) == len(held) for station in held):
            break
        front = [
            (station, other)
            for station, part in front
            for other in graph.meeting(part, partial(is_next, station, part))
            if claim(station, other)
        ]
    # A drum on two hubs joins them too, but nothing that is all round is known to stand.
    standing = {station for part, station in reached_from.items() if not is_round(part)}
    frames = [
        sorted(group, key=lambda station: station.at)
        for group in tied_with.values()
        if len(group) > 1 and group & standing
    ]
    return max(frames, key=lambda frame: frame[-1].at - frame[0].at, default=[])


def _may_be_frame(graph: Graph, part: Part) -> bool:
    scene = graph.scene
    is_real = part.is_measured and graph.is_real(part) and not graph.is_belt(part)
    if not is_real or part in scene.spline.parts or holds_a_nut(scene, part):
        return False
    is_hub = bool(shaft_fits(scene, part)) and is_round(part)
    return not is_hub and graph.answer(part) not in ("carried", "ignored")


def _is_at_an_end(short: Part, long: Part) -> bool:
    """A block at the end of a tie rod or an extrusion does not run on it."""
    return bool(min(abs(short.box[:, 2] - long.box[:, 2])) <= short.size[2])
