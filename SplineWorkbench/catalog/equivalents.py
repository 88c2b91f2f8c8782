"""Other makers' models that go into a part's seat with no machining, and how they differ from it.

The seat fixes the bore, the bolts, the key and a block's axis height. All else may differ.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..errors import InputError
from ..language import as_printed, say
from .columns import value_title
from .library import models_with
from .models import Holes, Mark, Model, Nut
from .part_number import PartSpec, carried_over, check_offered

_SAME = 0.02  # mm, for sizes that were converted from inches or rounded in print
_SAME_BOLT = 0.1  # of a clearance hole; those of the next bolt are at least 13 % wider
_TURNING = ("rotary", "screw")  # these do a job that no other kind does
_RATINGS = {
    **dict.fromkeys(("ratings.C", "ratings.C0"), "N"),
    **{f"ratings.{name}": "N·m" for name in ("CT", "C0T", "M01", "M02", "T")},
    **dict.fromkeys(("nut.bearing.C", "nut.bearing.C0", "screw.Ca", "screw.C0a"), "N"),
    **dict.fromkeys(("screw.nut.bearing.C", "screw.nut.bearing.C0"), "N"),
    **dict.fromkeys(("nut.bearing.max_rpm", "screw.nut.bearing.max_rpm", "screw.max_rpm"), "rpm"),
}
# One maker's standard grade is another's high one, so its own name would not tell.
_GRADES = {"normal": say("normal"), "high": say("high"), "precision": say("precision")}
_DYNAMIC = ("ratings.C", "ratings.CT")
# What may differ in a nut, and whether more of it takes more room.
_OF_A_NUT = (
    ("shape", say("Shape"), False),
    ("length", say("Nut length"), True),
    ("flange.diameter", say("Flange diameter"), True),
    ("flange.thickness", say("Flange thickness"), True),
    ("flange.setback", say("Nose ahead of the flange"), True),
    ("flange.holes.diameter", say("Bolt holes"), False),
    ("flange.holes.counterbore_depth", say("Counterbore depth"), False),
    ("keyway.length", say("Key length"), False),
    ("countersink", say("Set screw's countersink"), False),
    ("lock.from_end", say("Lock groove from the end"), True),
    ("block.width", say("Block width"), True),
    ("block.height", say("Block height"), True),
    ("block.holes.depth", say("Thread depth"), False),
    ("bearing.ring_width", say("Outer ring's width"), True),
    ("bearing.pulley_holes.depth", say("Pulley's thread depth"), False),
)
# The marks that leave a fit in doubt.
_OF_A_SEAT = (
    *("flange.holes", "flange.holes.diameter", "flange.holes.bolt_circle"),
    *("flange.holes.holes_across", "flange.holes.holes_along", "keyway.width", "keyway.key_height"),
    *("lock.lock_screw_radius", "block.holes", "block.axis_height"),
    "bearing.ring_diameter",
)


@dataclass(frozen=True)
class Difference:
    """One value of the part and of its equivalent. None: that one has no such thing."""

    name: str  # a dotted path from the Model, where the value has one
    title: str
    own: float | str | None
    other: float | str | None
    unit: str = ""
    needs_room: bool = False  # the equivalent reaches where the part does not
    is_estimated: bool = False  # one of the two is not as its maker prints it

    @property
    def ratio(self) -> float | None:
        """The equivalent's over the part's, where both are numbers."""
        if isinstance(self.own, (int, float)) and isinstance(self.other, (int, float)) and self.own:
            return self.other / self.own
        return None


@dataclass(frozen=True)
class Equivalent:
    """Another maker's set for the same seat, ordered as the part is, as far as it can be."""

    part: PartSpec
    differences: tuple[Difference, ...]  # in sizes, materials and options
    # All that either has, alike or not. C and CT are for the part's own rated distance.
    ratings: tuple[Difference, ...]
    marks: tuple[tuple[str, Mark], ...] = ()  # the estimates that the fit rests on, by model
    refusal: str = ""  # why it cannot be ordered so, such as nuts too long for the shaft
    centre_shift: float = 0.0  # mm by which its nut's centre is further behind the mounting face


def equivalents(
    part: PartSpec, models: Iterable[Model] | None = None, *, temperature: float = 20.0
) -> list[Equivalent]:
    """Among these models, or else all: the nearest size of shaft first, then the most alike.

    One that needs another cage for `temperature` is ordered with it.
    """
    own = part.model
    found = [
        _equivalent(part, _ordered_like(part, model, temperature))
        for model in (_may_fit(own) if models is None else models)
        if model.maker.casefold() != own.maker.casefold()
        and not model.discontinued
        and fits_seat(model, own)
    ]
    return sorted(found, key=lambda each: _unlikeness(own, each))


def _may_fit(seated: Model) -> list[Model]:
    """The catalog, without those of the user's rows that one cell rules out."""
    nut = seated.nut
    if nut.block or nut.bearing:
        return models_with("shape", lambda shape: shape == nut.shape)
    return models_with("nut_diameter", lambda diameter: _is_same(diameter, nut.diameter))


def given_up(part: PartSpec, other: PartSpec) -> list[str]:
    """What was chosen for the part and the other lacks, in words: options, a bore, stainless."""
    lost = [say("{}: {}", each.title, each.own) for each in _options(part, other)]
    lost += [say("the hollow shaft")] * (part.hollow and not other.hollow)
    steels = (part.model.shaft.material.stainless, other.model.shaft.material.stainless)
    return lost + [say("stainless steel")] * (steels == (True, False))


def _ordered_like(part: PartSpec, model: Model, temperature: float) -> PartSpec:
    other = carried_over(part, model)
    if not part.means("seals"):  # its maker does not say, and a bare code may order none
        other = other.with_meaning("seals", "both ends")
    allowed = other.model.temperature_range
    is_too_hot = allowed is not None and temperature > allowed[1]
    return other.with_meaning("cage", "high temperature") if is_too_hot else other


def fits_seat(model: Model, seated: Model) -> bool:
    """Whether `model` goes into a housing made for `seated`. The reverse may not hold."""
    if model.kind != seated.kind and (model.kind in _TURNING or seated.kind in _TURNING):
        return False
    return all(_fits(nut, own) for _, own, nut in _nuts(seated, model))


def _nuts(own: Model, other: Model) -> Iterator[tuple[str, Nut, Nut]]:
    yield "nut", own.nut, other.nut
    if own.screw and other.screw:
        yield "screw.nut", own.screw.nut, other.screw.nut


def _fits(nut: Nut, own: Nut) -> bool:
    if own.block and nut.block:
        holes = nut.block.holes, own.block.holes
        return (
            _is_same(nut.block.axis_height, own.block.axis_height)
            and _same_pattern(*holes)
            and holes[0].thread == holes[1].thread
        )
    if _features(nut) != _features(own) or not _is_same(nut.outside, own.outside):
        return False
    if nut.flange and own.flange:
        holes = nut.flange.holes, own.flange.holes
        small, large = sorted(each.diameter for each in holes)
        if not _same_pattern(*holes) or large > small * (1 + _SAME_BOLT):
            return False
    if (key := nut.keyway) and own.keyway:
        if not _is_same(key.width, own.keyway.width):
            return False
        if _key_stands(nut) > own.keyway.housing_depth + _SAME:
            return False
    if (lock := nut.lock) and own.lock:
        return lock.screw == own.lock.screw and _is_same(lock.screw_radius, own.lock.screw_radius)
    # The wall behind a spigot is bored just clear of the turning ring.
    return not _sits_in_a_spigot(own) or nut.diameter <= own.diameter + _SAME


def _features(nut: Nut) -> tuple[bool, ...]:
    """How it is held. A flange's outline has no part in it, so a square one can replace a round."""
    held_by = nut.flange, nut.keyway, nut.lock, nut.block, nut.bearing
    return (*(feature is not None for feature in held_by), _sits_in_a_spigot(nut))


def _sits_in_a_spigot(nut: Nut) -> bool:
    return bool(nut.bearing and nut.flange and nut.bearing.ring_diameter >= nut.flange.diameter)


def _key_stands(nut: Nut) -> float:
    """How far its key reaches into the housing."""
    return round(nut.keyway.key_height - nut.keyway.depth, 6) if nut.keyway else 0.0


def _is_same(one: float, other: float) -> bool:
    return abs(one - other) <= _SAME


def _same_pattern(one: Holes, other: Holes) -> bool:
    return len(one.centres) == len(other.centres) and all(
        any(math.dist(centre, twin) <= _SAME for twin in other.centres) for centre in one.centres
    )


def _equivalent(part: PartSpec, other: PartSpec) -> Equivalent:
    refusal = ""
    try:
        check_offered(other)
    except InputError as error:
        refusal = error.message
    differences = (
        *_of_the_shaft(part, other),
        *_of_the_nuts(part.model, other.model),
        *_options(part, other),
    )
    return Equivalent(
        other,
        tuple(each for each in differences if _differ(each.own, each.other)),
        tuple(_ratings(part.model, other.model)),
        tuple(_seat_marks(part.model, other.model)),
        refusal,
        round(_centre(other.model.nut) - _centre(part.model.nut), 6),
    )


def _centre(nut: Nut) -> float:
    """Behind the face that the nut bears on; 0 where it has none, and can sit anywhere."""
    if nut.flange:
        return nut.length / 2 - nut.flange.setback - nut.flange.thickness
    return nut.length / 2 - nut.lock.from_end if nut.lock else 0.0


def _differ(own: float | str | None, other: float | str | None) -> bool:
    if isinstance(own, (int, float)) and isinstance(other, (int, float)):
        return not _is_same(own, other)
    return own != other


def _compared(own: Model, other: Model, path: str, title: str, unit: str = "mm") -> Difference:
    marks = (mark for model in (own, other) for mark in model.marks)
    is_marked = any(f"{path}.".startswith(f"{mark.field}.") for mark in marks)
    return Difference(
        path, title, value_at(own, path), value_at(other, path), unit, is_estimated=is_marked
    )


def value_at(model: Model, path: str) -> Any:
    """The value at a dotted path, such as "nut.flange.diameter"; None where the model lacks it."""
    value: Any = model
    for name in path.split("."):
        value = getattr(value, name, None)
    return value


def _taking_room(size: Difference) -> Difference:
    return replace(size, needs_room=float(size.other or 0) > float(size.own or 0))


def _of_the_shaft(part: PartSpec, spec: PartSpec) -> Iterator[Difference]:
    own, other = part.model, spec.model
    yield _compared(own, other, "kind", say("Kind"), "")
    yield _taking_room(_compared(own, other, "shaft.diameter", say("Shaft diameter")))
    bores = part.section.bore or None, spec.section.bore or None
    yield Difference("shaft.hollow.bore", say("Shaft's bore"), *bores, "mm")
    yield _compared(own, other, "screw.lead", say("Screw lead"))
    yield _compared(own, other, "max_stroke", say("Longest stroke"))
    if (part.length or 0) > spec.longest:
        yield Difference("shaft.max_length", say("Longest shaft"), part.longest, spec.longest, "mm")
    if own.temperature_range and other.temperature_range:
        hottest = own.temperature_range[1], other.temperature_range[1]
        yield Difference("temperature_range", say("Highest temperature"), *hottest, "°C")
    yield Difference("shaft.material", say("Steel"), _steel(own), _steel(other))


def _steel(model: Model) -> str:
    return say("stainless") if model.shaft.material.stainless else say("not stainless")


def _of_the_nuts(own: Model, other: Model) -> Iterator[Difference]:
    for place, ours, theirs in _nuts(own, other):
        found = []
        for path, title, takes_room in _OF_A_NUT:
            size = _compared(own, other, f"{place}.{path}", title, "" if path == "shape" else "mm")
            found.append(_taking_room(size) if takes_room else size)
        if ours.bearing and theirs.bearing:
            found.append(_compared(own, other, f"{place}.diameter", say("Pulley's spigot")))
            bolts = _bolts(ours.bearing.pulley_holes), _bolts(theirs.bearing.pulley_holes)
            found.append(Difference(f"{place}.bearing.pulley_holes", say("Pulley's bolts"), *bolts))
        stands = _key_stands(ours), _key_stands(theirs)
        found.append(Difference(f"{place}.keyway", say("Key above the nut"), *stands, "mm"))
        found += _of_a_flange(place, ours, theirs)
        for each in found:
            is_screws = place != "nut"
            yield replace(each, title=say("{} (screw nut)", each.title)) if is_screws else each


def _of_a_flange(place: str, own: Nut, other: Nut) -> Iterator[Difference]:
    if not (own.flange and other.flange):
        return
    ours, theirs = own.flange, other.flange
    if ours.across_flats or theirs.across_flats:
        widths = ours.across_flats or ours.diameter, theirs.across_flats or theirs.diameter
        title = say("Flange's least width")
        yield _taking_room(Difference(f"{place}.flange.across_flats", title, *widths, "mm"))
    if own.oil and other.oil:
        behind = (
            own.oil.at - ours.setback - ours.thickness,
            other.oil.at - theirs.setback - theirs.thickness,
        )
        yield Difference(f"{place}.oil.at", say("Oil hole behind the flange"), *behind, "mm")


def _bolts(holes: Holes) -> str:
    circle = 2 * math.hypot(*holes.centres[0])
    return as_printed(say("{} × {} on Ø{:.4g}", len(holes.centres), holes.thread, circle))


def _options(part: PartSpec, other: PartSpec) -> Iterator[Difference]:
    """What was chosen or came as standard, and the other maker does not offer."""
    theirs = {option.key: choice for option, choice in other.chosen}
    for option, choice in part.chosen:
        twin = theirs.get(option.key)
        if twin is None or not (choice.means and twin.means):
            is_lost = bool(choice.code) and not (twin and twin.code)
        else:
            is_lost = twin.means != choice.means
        if is_lost and option.key != "tube":  # the bore says that
            ours, new = (_GRADES.get(c.means, c.label) if c else None for c in (choice, twin))
            yield Difference(f"ordering.{option.key}", option.title, ours, new)


def _ratings(own: Model, other: Model) -> Iterator[Difference]:
    # Life goes with the cube of the rating, so one for 100 km is 1.26 times as much for 50.
    to_own_distance = (other.method.rated_distance / own.method.rated_distance) ** (1 / 3)
    for path, unit in _RATINGS.items():
        rating = _compared(own, other, path, value_title(path), unit)
        if path in _DYNAMIC and rating.other is not None and rating.own is not None:
            rating = replace(rating, other=float(rating.other) * to_own_distance)
        if (rating.own, rating.other) != (None, None):
            yield rating


def _seat_marks(own: Model, other: Model) -> Iterator[tuple[str, Mark]]:
    for model in (own, other):
        paths = {f"{place}.{path}" for place in ("nut", "screw.nut") for path in _OF_A_SEAT}
        if not (model.nut.block or model.nut.bearing):
            paths.add("nut.diameter")
        if model is own and _key_stands(other.nut) > _key_stands(own.nut):
            paths.add("nut.keyway.housing_depth")
        yield from ((model.name, mark) for mark in model.marks if mark.field in paths)


def _unlikeness(own: Model, equivalent: Equivalent) -> tuple[Any, ...]:
    model, differences = equivalent.part.model, equivalent.differences
    in_steel = model.shaft.material.stainless != own.shaft.material.stainless
    return (
        model.kind != own.kind,
        abs(model.shaft.diameter - own.shaft.diameter),
        in_steel,
        abs(model.nut.length - own.nut.length),
        len(differences),
    )
