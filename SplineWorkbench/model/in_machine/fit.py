"""How one model can be fitted into a machine: its nuts' places, its seats and its journals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ...catalog.models import Model, Nut
from ...catalog.part_number import options
from ...geometry.ends import ShaftEnd, Side
from ...geometry.seat import bore_diameter
from ...language import say
from ...reading.thresholds import ENGAGED, FIT, TOUCHING
from ...sizing.refit import rounded_up
from ..mating.bores import Bore
from ..mating.fitting import LEAST_JOURNAL
from ..mating.layout import has_fixings, seating_in
from ..mating.line import nominal
from .given import Given
from .place import OVERTRAVEL, ShaftPlace
from .stand_in import part_for

_SIDES: dict[Side, str] = {"start": say("the start"), "end": say("the end")}
_WALL = 2.0  # mm of metal that a wider seat leaves around itself
_TOOL_ROOM = 1.5  # diameters of a quill that stay free for a tool which is not drawn yet


class SeatedNut(NamedTuple):
    """A nut as the machine is drawn, along the shaft before that is lengthened."""

    centre: float
    facing: int  # -1: end for end
    housing: Bore | None = None
    is_wider: bool = False  # than the housing's bore
    has_fixings: bool = True  # the housing has its keyway or its bolt holes already


@dataclass(frozen=True)
class Fit:
    """One way to fit a model."""

    model: Model
    nuts: tuple[SeatedNut, ...]
    tail: float  # by how much the shaft starts before the line does
    length: float
    journals: tuple[ShaftEnd, ...]

    @property
    def changes(self) -> tuple[str, ...]:
        """What must change for it, in a few words each."""
        nut, found = self.model.nut, []
        if any(each.is_wider for each in self.nuts):
            found.append(say("a wider seat, Ø{:g} mm", bore_diameter(nut)))
        elif not all(each.has_fixings for each in self.nuts):
            found.append(say("bolt holes") if nut.flange or nut.lock else say("a keyway"))
        diameters = sorted({journal.diameter for journal in self.journals})
        return (*found, *(say("journals, Ø{:g} mm", diameter) for diameter in diameters))

    @property
    def effort(self) -> int:
        """How much that is. A keyway or bolt holes are half as much as a seat or as journals."""
        seat = max(2 if each.is_wider else int(not each.has_fixings) for each in self.nuts)
        return seat + 2 * bool(self.journals)


class Fitter:
    """Fits models into one place, for one stroke."""

    def __init__(self, place: ShaftPlace, given: Given) -> None:
        self.place, self.given, self.is_quill = place, given, given.duty.moving == "shaft"
        self.on_shaft = [bore for bore in place.line.others if self._stays_on_the_shaft(bore)]
        ahead = given.duty.stroke - given.travel
        # How far back and ahead the nuts go along the shaft, from where they are drawn.
        self.sweep = (ahead, given.travel) if self.is_quill else (given.travel, ahead)
        free = place.free_lengths(self.on_shaft)
        sides = set(map(self._is_ahead, self.on_shaft))
        # How far a nut may stand out of its housing. Where nothing stops it, the shaft grows.
        self.spare = [
            max(room - sweep, 0.0) if is_ahead in sides else float("inf")
            for is_ahead, room, sweep in zip((False, True), free, self.sweep, strict=True)
        ]

    def fits(self, model: Model) -> Iterator[Fit]:
        """With one nut and with two, as far as the model can be fitted at all."""
        nut = model.nut
        if model.screw or nut.block or not all(self._takes(b, nut) for b in self.place.housings):
            return
        counts = set()
        for nuts in self._seatings(model):
            if len(nuts) not in counts and (fit := self._fit(model, nuts)):
                counts.add(len(nuts))
                yield fit

    def _stays_on_the_shaft(self, bore: Bore) -> bool:
        """The other bores go with the nuts, and slide along it."""
        machine = self.given.machine
        carrier = machine.carriers.get(part_for(machine.scene, bore.solid))  # type: ignore[arg-type]
        return carrier == "shaft" if self.is_quill else carrier != "nuts"

    def _is_ahead(self, bore: Bore) -> bool:
        return self.place.along(bore.middle) > self.place.housed[1]

    def _takes(self, bore: Bore, nut: Nut) -> bool:
        """A bore can be opened as far as its walls allow, but it cannot be made narrower."""
        diameter = bore_diameter(nut)
        if bore.radius and diameter < nominal(bore.diameter) - 2 * FIT:
            return False
        if nut.flange:
            return nut.flange.diameter / 2 <= self.place.room
        wall = _WALL + (nut.keyway.housing_depth if nut.keyway else 0.0)
        return diameter / 2 + wall <= self.place.room

    def _seatings(self, model: Model) -> Iterator[tuple[SeatedNut, ...]]:
        """The ways to put nuts into the housings, the likeliest first."""
        nut, housings = model.nut, self.place.housings
        takes_two = options(model).max_nuts > 1 and not nut.bearing and model.kind != "plain"
        if not housings:
            first = self.place.free_start + OVERTRAVEL + self.sweep[0] + nut.length / 2
            yield (SeatedNut(first, 1),)
            if takes_two:
                yield SeatedNut(first, 1), SeatedNut(first + nut.length, 1)
            return
        if len(housings) == 1 or not takes_two:
            roomier = 1 if self.spare[0] >= self.spare[1] else -1
            for mouth in (roomier, -roomier):
                yield (self._seated(nut, housings[-1], mouth, is_alone=True),)
        if takes_two:
            yield self._seated(nut, housings[0], 1), self._seated(nut, housings[-1], -1)

    def _seated(self, nut: Nut, bore: Bore, mouth: int, *, is_alone: bool = False) -> SeatedNut:
        """`mouth` is the way along the shaft in which the nut goes in."""
        way = self.place.way
        is_wider = bore_diameter(nut) > bore.diameter + TOUCHING
        # A wider seat is bored through the whole wall, and leaves none of the steps in it.
        seat = Bore(*bore.through, bore.radius) if is_wider else bore
        seating = seating_in(seat, nut, mouth * way)
        is_centred = is_alone and not seating.facing and seat.is_open(1) and seat.is_open(-1)
        centre = self.place.along(seat.middle if is_centred else seating.centre)
        is_fixed = not is_wider and has_fixings(bore, nut, seating.facing or way)
        return SeatedNut(centre, seating.facing * way or 1, bore, is_wider, is_fixed)

    def _fit(self, model: Model, nuts: tuple[SeatedNut, ...]) -> Fit | None:
        place, nut = self.place, model.nut
        first, last = nuts[0].centre - nut.length / 2, nuts[-1].centre + nut.length / 2
        start, end = place.housed
        stands_out = (start - first, last - end)
        if (
            last - first < len(nuts) * nut.length - TOUCHING
            or any(
                out > spare + TOUCHING for out, spare in zip(stands_out, self.spare, strict=True)
            )
            or not all(self._is_held(nut, each) for each in nuts)
        ):
            return None
        clear = OVERTRAVEL + _TOOL_ROOM * model.shaft.diameter * (
            self.is_quill and not (place.line.rod or self.given.mass)
        )
        lacking = (
            self.sweep[0] + OVERTRAVEL - first,
            last + self.sweep[1] + clear - place.length,
        )
        tail, nose = (
            rounded_up(more) if more > OVERTRAVEL and spare == float("inf") else 0.0
            for more, spare in zip(lacking, self.spare, strict=True)
        )
        fit = Fit(model, nuts, tail, tail + place.length + nose, ())
        fit = replace(
            fit, journals=tuple(end for side in _SIDES for end in self._journals(fit, side))
        )
        return fit if all(self._goes_through(fit, bore) for bore in place.line.others) else None

    def _is_held(self, nut: Nut, seated: SeatedNut) -> bool:
        if seated.housing is None or (nut.flange and not nut.bearing):
            return True
        start, end = self.place.span(*seated.housing.through)
        if nut.bearing:
            return end - start >= nut.bearing.ring_width
        half = nut.length / 2
        return (
            min(end, seated.centre + half) - max(start, seated.centre - half) >= ENGAGED * 2 * half
        )

    def _journals(self, fit: Fit, side: Side) -> Iterator[ShaftEnd]:
        """From one end of the shaft to the inner face of each bore that is too narrow for it."""
        place, lengths = self.place, dict[float, float]()  # by diameter
        for bore in self.on_shaft:
            shoulders = (bore.face(way, fit.model.shaft.diameter / 2) for way in (1, -1))
            start, end = (fit.tail + z for z in place.span(*shoulders))
            is_too_narrow = self._diameter_at(fit, bore) > bore.diameter + 2 * FIT
            if is_too_narrow and self._is_ahead(bore) == (side == "end"):
                size, length = (
                    self._drawn_for(bore),
                    end if side == "start" else fit.length - start,
                )
                lengths[size] = max(lengths.get(size, 0.0), round(length, 3))
        steps = sorted((length, size) for size, length in lengths.items())
        for (offset, _), (length, size) in pairwise([(0.0, 0.0), *steps]):
            name = say("Journal {:g} at {}", size, _SIDES[side])
            yield ShaftEnd("journal", side, length - offset, offset, size, name=name)

    def _drawn_for(self, bore: Bore) -> float:
        """The diameter of the shaft that was meant to be in it."""
        return min(nominal(bore.diameter), self.place.line.diameter)

    def _diameter_at(self, fit: Fit, bore: Bore) -> float:
        """The shaft's, in the middle of a bore that stays on it."""
        z, diameters = fit.tail + self.place.along(bore.middle), [fit.model.shaft.diameter]
        for end in (*self.given.ends, *fit.journals):
            start, stop = end.span(fit.length)
            if end.kind in ("journal", "thread") and start <= z <= stop:
                diameters.append(end.diameter)
        return min(diameters)

    def _goes_through(self, fit: Fit, bore: Bore) -> bool:
        """Whether the shaft goes through the bore, and fills it if it was drawn to fit."""
        whole = fit.model.shaft.diameter
        least = self._drawn_for(bore) - 2 * FIT if bore in self.place.line.fits else 0.0
        if bore in self.on_shaft:
            diameter = self._diameter_at(fit, bore)
            return max(least, LEAST_JOURNAL * whole) <= diameter <= bore.diameter + 2 * FIT
        seats = (each.housing for each in fit.nuts if each.housing and not each.has_fixings)
        if any(seat.solid is bore.solid and bore.overlaps(*seat.through) for seat in seats):
            return True  # the seat is bored through that wall
        return least * self.is_quill <= whole <= bore.diameter + 2 * FIT
