"""Where the shaft and its nuts go on a picked axis. Every z and way is in the site's frame."""

from __future__ import annotations

import cmath
from dataclasses import dataclass, replace
from math import degrees
from typing import Any

import FreeCAD
from FreeCAD import Vector

from ...catalog.models import Nut
from ...catalog.part_number import PartSpec
from ...geometry.seat import mounting_face, spigot_depth
from ...moved import names_that_left
from ...reading.scene import boxes_meet
from ...reading.thresholds import NEAR, TOUCHING
from .bores import Bore
from .fitting import bearings, housings, takes
from .site import PickedAxis

__getattr__ = names_that_left(__name__)

_SAME_ANGLE = 0.5  # degrees


@dataclass(frozen=True)
class Mating:
    """How a set is to go on a picked bore."""

    holds: str  # what goes in the bore: "nut" or "shaft"
    flip: bool = False  # end for end
    offset: float = 0.0  # deeper into the bore
    nut_at: float | None = None  # the Position of the nut in the bore. None: from the machine
    moving: str | None = None  # "nuts" or "shaft". None: from the machine


@dataclass(frozen=True)
class Seating:
    """A nut in a bore."""

    bore: Bore
    mouth: int  # the way in which it goes in
    centre: float
    length: float
    facing: int = 0  # the way of the nut's own z; 0 if either will do

    @property
    def span(self) -> tuple[float, float]:
        """From where to where the nut lies."""
        return self.centre - self.length / 2, self.centre + self.length / 2


class Positioning:
    """Where a new set goes on a picked axis.

    It has the shaft's direction and start, and for each nut its seating in a bore, or None. A screw
    nut comes last.
    """

    def __init__(self, site: PickedAxis, spec: PartSpec, mating: Mating) -> None:
        self.site, self.mating, self.length = site, mating, spec.length or 0.0
        model = spec.model
        self.nuts = [model.nut] * spec.nuts + ([model.screw.nut] if model.screw else [])
        self.bearings = bearings(site, model, mating.holds)
        self.housings = housings(site, model.nut, mating.holds)
        flip = -1 if mating.flip else 1
        mouth = self._mouth(self.housings[0]) if mating.holds == "nut" else 0
        self.way = flip * (self._way_from_the_nut(mouth) if mouth else self._way_from_the_bore())
        self.seatings = self._seatings(flip * mouth)
        self.start = self._start()
        self.is_given = False  # whether the nuts have their Positions already

    @property
    def is_between_bearings(self) -> bool:
        """Whether the nuts' housing has a bearing on each side."""
        sides = {b.middle > each.middle for b in self.bearings for each in self.housings[:1]}
        return len(sides) == 2

    @property
    def span(self) -> float | None:
        """The length that reaches through every bearing, if the nuts are to run between them."""
        if not self.bearings or (self.housings and not self.is_between_bearings):
            return None
        first, last = self.bearings[0], self.bearings[-1]
        is_apart = last.start - first.end > self.nuts[0].length
        return _outer(last, -1) - _outer(first, 1) if is_apart else None

    def is_tool(self, bore: Bore) -> bool:
        """Whether that bore's part would go with a moving shaft, rather than guide it."""
        solid, around = bore.solid, (b for b in self.site.bores if b.radius > bore.radius)
        if solid is None or any(each.overlaps(bore.start, bore.end) for each in around):
            return False
        heads = (each.solid for each in self.housings if each.solid)
        return not any(boxes_meet(solid.box, each.box) for each in heads)

    def meets(self, bore: Bore) -> bool:
        """Whether the shaft is in that bore at all."""
        start, end = sorted(map(self.along, (bore.start, bore.end)))
        return start < self.length - TOUCHING and end > (TOUCHING if bore.length else -TOUCHING)

    def along(self, z: float) -> float:
        """A z of the site, from the shaft's start."""
        return self.way * (z - self.start)

    def reaches(self, start: float, end: float) -> bool:
        """Whether the shaft runs through all that stretch."""
        return all(-TOUCHING <= self.along(z) <= self.length + TOUCHING for z in (start, end))

    def placement(self) -> Any:
        """The shaft's in the world, turned so that the first nut meets its keyway or its holes."""
        first = self.seatings[0]
        roll = _roll(first.bore, self.nuts[0], first.facing or self.way) if first else 0.0
        turn = FreeCAD.Rotation(Vector(0, 0, 1), roll).multiply(end_for_end(self.way))
        return self.site.frame.multiply(FreeCAD.Placement(Vector(0, 0, self.start), turn))

    def keep_nuts_at(self, positions: list[float], support: float | None) -> None:
        """For a set whose layout is given. Its first nut or its first support goes in the bore."""
        first, holds_nut = self.seatings[0], self.mating.holds == "nut"
        count = sum(nut is self.nuts[0] for nut in self.nuts)
        index = 0 if first is None or first.mouth == self.way else count - 1
        if first and holds_nut:
            self.start = first.centre - self.way * positions[index]
        elif support is not None:
            back = min(self.bearings, key=lambda bore: self.way * bore.middle)
            self.start = back.middle + self.way * (self.mating.offset - support)
        self.seatings, self.is_given = [], True
        for number, (nut, position) in enumerate(zip(self.nuts, positions, strict=True)):
            centre = self.start + self.way * position
            bores = housings(self.site, nut, self.mating.holds)
            found = (Seating(bore, self.way, centre, nut.length) for bore in bores)
            around = (each for each in found if each.bore.overlaps(*each.span))
            is_first = holds_nut and number == index
            self.seatings.append(first if is_first else next(around, None))

    def _mouth(self, bore: Bore, usual: int = 0) -> int:
        """Where a nut goes in: as picked, or from the outside, or else from above."""
        site, is_picked = self.site, bore is self.site.bore
        if len(ways := [way for way in (1, -1) if bore.is_open(way)]) == 1:
            return ways[0]
        nearer = 1 if site.clicked < bore.middle else -1
        if is_picked and site.is_edge and bore.length:
            return nearer
        if len(ways := [way for way in (1, -1) if bore.is_counterbored(way)]) == 1:
            return ways[0]
        if others := [other for other in self.housings if other is not bore]:
            return 1 if others[0].middle > bore.middle else -1
        if is_picked and site.clicked:
            return nearer
        return usual or (-1 if site.frame.Rotation.multVec(Vector(0, 0, 1)).z > 0.7 else 1)

    def _way_from_the_nut(self, mouth: int) -> int:
        """A carriage stands at its start, so the room lies ahead. A quill runs toward its tool."""
        if not self.bearings:
            return mouth
        at = self.housings[0].middle
        below, above = at - self.bearings[0].middle, self.bearings[-1].middle - at
        farther = 1 if above >= below else -1
        is_overhung = not self.is_between_bearings and self.mating.moving != "shaft"
        return -farther if is_overhung else farther

    def _way_from_the_bore(self) -> int:
        site, bore = self.site, self.site.bore
        if len(ways := [way for way in (1, -1) if not bore.is_open(way)]) == 1:
            return ways[0]  # from the bottom of a blind hole
        others = [b for b in (*self.bearings, *self.housings) if not b.overlaps(*bore.through)]
        others = [other for other in others if other is not bore]
        if self.housings and self.mating.moving == "shaft":
            return 1 if bore.middle > self.housings[0].middle else -1  # a quill runs out this way
        if others:
            farthest = max(others, key=lambda other: abs(other.middle - bore.middle))
            return 1 if farthest.middle > bore.middle else -1
        if not bore.length and bore.solid is not None:  # an edge of a boss: through the part
            return 1 if bore.solid.box[:, 2].mean() >= 0 else -1
        return site.way_to_the_machine() or (1 if site.clicked <= bore.middle else -1)

    def _seatings(self, mouth: int) -> list[Seating | None]:
        found: list[Seating | None] = []
        for nut in self.nuts:
            taken = [each for each in found if each]
            mouths = self._mouths(nut, mouth, taken)
            options = (seating_in(bore, nut, way, self._offset(bore)) for bore, way in mouths)
            clear = (each for each in options if not any(_clash(each, other) for other in taken))
            found.append(next(clear, None))
        first = found[0]
        is_alone = first and not any(each and each.bore is first.bore for each in found[1:])
        if first and is_alone and not first.facing and not self._is_flush(first.bore):
            centre = first.bore.middle + first.mouth * self._offset(first.bore)
            found[0] = replace(first, centre=centre)
        return found

    def _is_flush(self, bore: Bore) -> bool:
        """A plain nut is flush with a picked mouth, and else in the middle of its bore."""
        is_picked = bore is self.site.bore and self.site.is_edge
        return is_picked or not (bore.is_open(1) and bore.is_open(-1))

    def _mouths(self, nut: Nut, mouth: int, taken: list[Seating]) -> list[tuple[Bore, int]]:
        """Each empty bore first, and then the far mouth of one that has a nut."""
        bores = housings(self.site, nut, self.mating.holds)
        if taken:
            bores = [bore for bore in bores if nut is self.nuts[0] or takes(bore, nut)]
        found = []
        for bore in bores:
            if not any(each.bore.overlaps(bore.start, bore.end) for each in taken):
                is_first = mouth and not taken
                way = mouth if is_first else self._mouth(bore, self.way)
                found.append((bore, way if bore.is_open(way) else -way))
        far = [(each.bore, -each.mouth) for each in taken if each.bore in bores]
        return found + [(bore, way) for bore, way in far if bore.is_open(way)]

    def _offset(self, bore: Bore) -> float:
        return self.mating.offset if bore is self.site.bore else 0.0

    def _start(self) -> float:
        way, mating, bore = self.way, self.mating, self.site.bore
        first, spans = self.seatings[0], [each.span for each in self.seatings if each]
        if first and mating.holds == "nut" and mating.nut_at is not None:
            return first.centre - way * mating.nut_at
        if mating.holds == "shaft":
            spans = [*spans, bore.through]
            is_in_reach = max(map(max, spans)) - min(map(min, spans)) <= self.length
            spans = spans if is_in_reach else spans[-1:]
        is_quill = mating.moving == "shaft" and (mating.holds == "nut" or len(spans) > 1)
        low, high = (pick(way * z for span in spans for z in span) for pick in (min, max))
        # A quill ends at its tool, and runs on through its bush.
        stops = [each for each in self.bearings if not is_quill or self.is_tool(each)]
        ends = [sorted(way * z for z in each.through) for each in stops]
        starts = [start for start, _ in ends if high - self.length - NEAR <= start <= low]
        ahead = [end - self.length for _, end in ends if high <= end <= low + self.length]
        middle = (low + high - self.length) / 2
        otherwise = middle if is_quill or mating.holds == "nut" else low
        start = min(starts, default=max(ahead, default=otherwise))
        return way * (start + mating.offset * (mating.holds == "shaft"))


def seating_in(bore: Bore, nut: Nut, mouth: int, offset: float = 0.0) -> Seating:
    """A nut that goes into the bore this way: up to its flange, or else flush with the mouth."""
    if nut.flange or nut.lock:
        at, side = mounting_face(nut)
        face = bore.face(mouth, nut.flange.diameter / 2 if nut.flange else 0.0)
        recess = abs(face - _outer(bore, mouth))
        facing = mouth * side
        centre = face + mouth * (0.0 if recess else spigot_depth(nut)) - facing * at
    else:
        facing, centre = 0, bore.face(mouth) + mouth * nut.length / 2
    if not bore.is_open(-mouth):  # it can go no deeper than the shoulder
        deepest = bore.face(-mouth) - mouth * nut.length / 2
        centre = min(centre, deepest) if mouth > 0 else max(centre, deepest)
    return Seating(bore, mouth, centre + mouth * offset, nut.length, facing)


def has_fixings(bore: Bore, nut: Nut, facing: int | None = None) -> bool:
    """Whether the housing has the nut's keyway, or the holes for its flange.

    With the way that the nut is `facing`, they must also lie where it has them without a roll.
    """
    if facing is not None and abs(_roll(bore, nut, facing)) % 360 > _SAME_ANGLE:
        return False
    if nut.flange:
        centres = nut.flange.holes.centres
        return len(bore.holes_at(abs(complex(*centres[0])))) >= len(centres)
    return bool(nut.keyway) and bore.keyway is not None


def end_for_end(way: int) -> Any:
    """The turn that takes z this way, and leaves y, where the keyway is, as it was."""
    return FreeCAD.Rotation(Vector(0, 1, 0), 0 if way > 0 else 180)


def _outer(bore: Bore, way: int) -> float:
    return bore.face(way, float("inf"))


def _clash(first: Seating, second: Seating) -> bool:
    return abs(first.centre - second.centre) < (first.length + second.length) / 2 - TOUCHING


def _roll(bore: Bore, nut: Nut, facing: int) -> float:
    """In degrees about the site's z."""
    if nut.keyway and bore.keyway is not None:
        return degrees(bore.keyway) - 90
    centres = [complex(facing * x, y) for x, y in nut.flange.holes.centres] if nut.flange else []
    if not centres or not (holes := bore.holes_at(abs(centres[0]))):
        return 0.0

    def merit(turn: float) -> tuple[float, float]:
        turned = [centre * cmath.rect(1, turn) for centre in centres]
        met = sum(abs(at - cmath.rect(abs(at), hole)) < NEAR for at in turned for hole in holes)
        return met, -abs(turn)

    turns = [cmath.phase(cmath.rect(1, hole) / centre) for hole in holes for centre in centres]
    return round(degrees(max(turns, key=merit)), 6)
