"""What lies on a picked axis: a plain rod, the bores that hold it, and those that slide on it."""

from __future__ import annotations

from dataclasses import dataclass
from math import floor, pi
from typing import NamedTuple

import numpy as np

from ...reading.forms import is_round, is_slender
from ...reading.propose.names import is_named_a_bush
from ...reading.thresholds import COAXIAL, FIT, NARROW_BORE, NEAR, TOUCHING
from ..scene.solids import Solid
from .bores import Bore, is_beside

_OTHER_JOB = 4.0  # a bore this many times wider or narrower than the picked one is not on the line
_WITH_A_FLANGE = 1.8  # times the metal of a bush without one


@dataclass(frozen=True)
class AxisLine:
    """Places are in the frame of the picked axis."""

    housings: tuple[Bore, ...]  # where the nuts go; none if no carriage is drawn yet
    others: tuple[Bore, ...]  # only the shaft goes through these: blocks, bearings, a tool, a cover
    diameter: float  # that the bores were drawn for
    start: float
    end: float
    rod: Solid | None = None
    bushes: tuple[Solid, ...] = ()  # in the housings, where the nuts are to go
    has_twin_ends: bool = False  # the housings lie between two blocks or bearings that are alike

    @property
    def replaced(self) -> tuple[Solid, ...]:
        """The parts that a spline takes the place of."""
        return (*filter(None, [self.rod]), *self.bushes)

    def halves_of(self, housing: Bore) -> list[Solid]:
        """The part that has this bore, or both parts of a housing that is split along the axis."""
        return [
            b.solid for b in self.housings if b.solid and b.overlaps(housing.start, housing.end)
        ]

    @property
    def fits(self) -> list[Bore]:
        """Those of the other bores that are no clearance holes."""
        return [bore for bore in self.others if bore.diameter <= self.diameter + 2 * COAXIAL]

    @property
    def is_held_on_both_sides(self) -> bool:
        """Whether the shaft has a fitting bore before the housings, and one after them."""
        sides = {fit.middle > housing.middle for fit in self.fits for housing in self.housings[:1]}
        return len(sides) == 2


class _Station(NamedTuple):
    """A place along the axis at which a part surrounds it."""

    bore: Bore  # the narrowest
    seat: Bore  # around a bush or a bearing; else the same

    @property
    def is_bushed(self) -> bool:
        return self.seat is not self.bore


def line_through(picked: Bore, every: list[Bore], solids: list[Solid]) -> AxisLine:
    """The line for a new spline, from all the bores on an axis and all the solids of its model."""
    rod, every = _rod(picked, solids), [bore for bore in every if bore.solid and bore.radius]
    if rod:
        bores = [b for b in every if b.solid is not rod and b.overlaps(*rod.box[:, 2])]
    else:
        least, most = picked.radius / _OTHER_JOB, picked.radius * _OTHER_JOB
        bores = [bore for bore in every if least <= bore.radius <= most]
    stations = _stations(bores)
    narrowest = min((each.bore.diameter for each in stations), default=0.0)
    sliding = _sliding(stations, float(rod.size[0]) if rod else narrowest, picked)
    housings = tuple(bore for bore in bores if any(_is_one(bore, each.seat) for each in sliding))
    bushes = tuple(solid for solid in _inside(housings, every, solids) if solid is not rod)
    others = tuple(s.bore for s in stations if s not in sliding and s.bore.solid not in bushes)
    twins = any(_is_between_twins(each, stations) for each in sliding)
    if rod:
        start, end = map(float, rod.box[:, 2])
        return AxisLine(
            housings, others, round(float(rod.size[0]), 2), start, end, rod, bushes, twins
        )
    longest = max(others or [each.bore for each in sliding], key=lambda b: b.length, default=None)
    diameter = nominal(longest.diameter) if longest else 0.0
    if not others and not bushes:  # all that is drawn is the seat of a nut
        diameter /= 2
    reached = [*housings, *(bore for bore in others if bore.diameter <= diameter + NEAR)]
    ends = [z for bore in reached for z in bore.through] or [0.0]
    return AxisLine(housings, others, diameter, min(ends), max(ends), None, bushes, twins)


def line_around(nuts: list[Bore], every: list[Bore], length: float, diameter: float) -> AxisLine:
    """The line of a spline that is there, in its own frame. Each nut is given as a bore."""
    bores = [bore for bore in every if bore.solid and bore.radius and bore.overlaps(0.0, length)]
    stations = [each.bore for each in _stations(bores)]
    housings = tuple(
        bore
        for bore in stations
        if any(bore.overlaps(nut.start, nut.end) and bore.radius > diameter / 2 for nut in nuts)
    )
    return AxisLine(
        housings, tuple(b for b in stations if b not in housings), diameter, 0.0, length
    )


def nominal(diameter: float) -> float:
    """The size of shaft that a bore was drawn for, without the clearance that designers leave."""
    whole = floor(diameter + TOUCHING)
    return float(whole) if diameter - whole <= COAXIAL + TOUCHING else round(diameter, 2)


def _rod(picked: Bore, solids: list[Solid]) -> Solid | None:
    """The long round bar that was picked, or that lies in the picked bore."""
    bars = [
        solid
        for solid in solids
        if (solid.rough_box[0, :2] < 0).all() and (solid.rough_box[1, :2] > 0).all()
        if not solid.part.kind and is_round(solid.part) and is_slender(solid.part)
        if solid.box[0, 2] <= picked.end + NEAR and solid.box[1, 2] >= picked.start - NEAR
        if solid is picked.solid or solid.size[0] <= picked.diameter + NEAR
    ]
    return max(bars, key=lambda solid: solid.size[2], default=None)


def _stations(bores: list[Bore]) -> list[_Station]:
    def hides(inner: Bore, outer: Bore) -> bool:
        is_in_it = inner.radius < outer.radius - TOUCHING and inner.overlaps(outer.start, outer.end)
        return is_in_it or outer.is_recess_of(inner)

    innermost = (bore for bore in bores if not any(hides(other, bore) for other in bores))
    found = (_Station(bore, _seat_of(bore, bores)) for bore in innermost)
    return sorted(found, key=lambda station: station.bore.middle)


def _seat_of(bore: Bore, bores: list[Bore]) -> Bore:
    """The bore that holds this one's ring, or the pocket behind its lips; else the same bore."""
    ring = bore.solid
    assert ring is not None

    def is_its_seat(wider: Bore) -> bool:
        if wider.solid is ring:
            return wider.length > bore.length / 2
        # A gear in its fork, or a hub in its bearings, has far more metal than fills that bore.
        filling = pi * (wider.radius**2 - bore.radius**2) * ring.size[2]
        is_filled = wider.radius <= max(ring.size[:2]) / 2 + NEAR
        return _is_a_ring(ring) and is_filled and ring.volume <= _WITH_A_FLANGE * filling

    around = (b for b in bores if b.radius > bore.radius + FIT and b.overlaps(bore.start, bore.end))
    return min(filter(is_its_seat, around), key=lambda other: other.radius, default=bore)


def _is_a_ring(solid: Solid) -> bool:
    return is_round(solid.part) or is_named_a_bush(solid.part)


def _sliding(stations: list[_Station], diameter: float, picked: Bore) -> list[_Station]:
    """The stations of the one carriage or head that slides on the shaft."""

    def is_wide(station: _Station) -> bool:
        return station.bore.diameter > diameter + 2 * NEAR

    def could_slide(station: _Station) -> bool:
        """A ball bearing, a collar and a hole in a cover cannot."""
        bore = station.bore
        assert bore.solid is not None
        if station.is_bushed:
            return bore.length > bore.diameter
        is_a_collar = is_round(bore.solid.part) and not is_wide(station)
        return bore.length >= NARROW_BORE * bore.diameter and not is_a_collar

    def signs(station: _Station) -> tuple[bool, ...]:
        is_inner = station not in (stations[0], stations[-1])
        return _is_between_twins(station, stations), station.is_bushed, is_wide(station), is_inner

    best = max(
        filter(could_slide, stations),
        key=lambda each: (*signs(each), picked in each, each.bore.length),
        default=None,
    )
    if best is None:
        return []
    is_plain = not (best.is_bushed or is_wide(best))
    fellows = [
        each
        for each in stations
        if _have_one_size(each, best) and (_are_alike(each, best) or not is_plain)
    ]
    near = [each for each in fellows if is_beside(best.seat, each.seat)]
    are_two_blocks = is_plain and near != fellows and not _is_between_twins(best, stations)
    return [] if are_two_blocks else near


def _is_between_twins(station: _Station, stations: list[_Station]) -> bool:
    index = stations.index(station)
    return any(
        _are_alike(before, after) and not _are_alike(before, station)
        for before in stations[:index]
        for after in stations[index + 1 :]
    )


def _is_one(first: Bore, second: Bore) -> bool:
    """Whether they are the same bore, or the two halves of a split one."""
    return abs(first.radius - second.radius) < FIT and first.overlaps(second.start, second.end)


def _have_one_size(first: _Station, second: _Station) -> bool:
    return all(abs(a.radius - b.radius) < FIT for a, b in zip(first, second, strict=True))


def _are_alike(first: _Station, second: _Station) -> bool:
    """Whether they have the same bores, in one part or in two of one size."""
    assert first.seat.solid is not None and second.seat.solid is not None
    sizes = first.seat.solid.size, second.seat.solid.size
    return _have_one_size(first, second) and bool(np.allclose(*sizes, atol=NEAR))


def _inside(housings: tuple[Bore, ...], bores: list[Bore], solids: list[Solid]) -> list[Solid]:
    """The bushes, sleeves and circlips in the housings, with their balls and cages."""
    rings = {
        bore.solid
        for bore in bores
        for housing in housings
        if bore.solid and _is_a_ring(bore.solid) and bore.radius < housing.radius
        if bore.overlaps(housing.start, housing.end)
    } - {housing.solid for housing in housings}
    return [s for s in solids if s in rings or any(_lies_in(s, housing) for housing in housings)]


def _lies_in(solid: Solid, bore: Bore) -> bool:
    reach = bore.radius + FIT
    low, high = solid.rough_box
    is_within = (low >= (-reach, -reach, bore.start - FIT)) & (
        high <= (reach, reach, bore.end + FIT)
    )
    return bool(is_within.all())
