"""Refusing a duty that makes no sense, by the name of what is wrong.

Each input's own range is in the schema. The rules here relate one input to another.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from ..catalog.bearings import find_bearing
from ..errors import InputError
from ..language import captioned, joined, say
from .cases import case_names, each_case
from .cycle import RATE, moves_of, plan
from .declaration import ANY, ON_SHAFT, POSITIVE, WAIVED, Input
from .records import DistributedLoad, Duty, lists_of, values_of

_CLOSEST = 1e-6  # mm: nearer than this, two places are one
_MOST_CASES = 50
_MOST_EFFORT = 200_000  # phases × points on the shaft: some seconds of work


def validate(duty: Duty) -> None:
    """Raise an InputError that names the first fault."""
    _counts(duty)
    entries = [entry for each in lists_of(Duty) for entry in _named(each.noun, each.value_in(duty))]
    _settings(duty)
    for name, entry in entries:
        check_ranges(name, entry)
    _nuts(duty)
    for name, record in (*entries, ("", duty)):
        _places(duty, name, record)
    _holds(duty)
    _bearings(duty)
    _guide(duty)
    _moves(duty)
    _loads(duty)
    _sections(duty)
    _cases(duty)
    _refuse_too_much(duty)


def is_unsupported(duty: Duty) -> bool:
    """Whether the nuts move on a shaft that nothing holds."""
    clamped = any(support.type == "fixed" for support in duty.supports)
    return duty.moving == "nuts" and len(duty.supports) < 2 and not clamped


def _counts(duty: Duty) -> None:
    for each in lists_of(Duty):
        count = sum(getattr(entry, "count", 1) for entry in each.value_in(duty))
        if count > each.most:
            raise InputError(say("{}: {} is too many. Use at most {}.", each.key, count, each.most))


def check_ranges(name: str, record: Any) -> None:
    """Refuse a value outside its own range. `name` is a list's entry's, or else empty."""
    for each in values_of(record.__class__):
        value = each.value_in(record)
        if each.kind == "choice" and value not in tuple(each.choices):
            known = joined(say(" or "), each.choices)
            raise InputError(say("{}: '{}' is not known. Use {}.", _key(name, each), value, known))
        if value is None or (each.waivable and value == WAIVED):
            continue
        if each.kind in ("number", "whole", "vector"):
            for number in value if each.kind == "vector" else (value,):
                if each.range.fault("", number):
                    named = name if name and each.range is ANY else _key(name, each)
                    raise InputError(each.range.fault(named, number))


def _places(duty: Duty, name: str, record: Any) -> None:
    for each in values_of(record.__class__):
        if each.range is ON_SHAFT and (at := each.value_in(record)) is not None:
            _on_shaft(duty, name if each.field == "at" else _key(name, each), at)


def _key(name: str, each: Input) -> str:
    key = ": ".join(step.key for step in (*each.within, each))
    return joined(": ", filter(None, (name, captioned(key, each.caption))))


def effort(duty: Duty) -> int:
    """A measure of the work of one check: the cycle's phases times the points on the shaft."""
    holds = len(duty.supports) + len(duty.nuts)
    points = 0
    for case in each_case(duty).values():
        spreads = sum(isinstance(load, DistributedLoad) for load in case.loads)
        points += len(case.loads) + len(case.masses) + 16 * spreads + holds * max(16, holds)
    return len(plan(duty).phases) * points


def _refuse_too_much(duty: Duty) -> None:
    """Each count has its own limit, but the work is their product."""
    if effort(duty) > _MOST_EFFORT:
        raise InputError(
            say(
                "cycle: this many moves, with this many loads and supports, is too much to solve. "
                "Merge loads that act together, or moves that are alike."
            )
        )


def _settings(duty: Duty) -> None:
    rate = duty.cycles_per_minute
    if duty.stroke and rate is not None and (fault := POSITIVE.fault(RATE, rate)):
        raise InputError(fault)
    check_ranges("", duty)
    if duty.masses and duty.gravity is None:
        raise InputError(
            say("gravity: masses need it. Give it in the shaft's frame, such as [0, -9.81, 0].")
        )


def _nuts(duty: Duty) -> None:
    if not duty.nuts or any(block.count < 1 for block in duty.nuts):
        raise InputError(say("nuts: give the place of at least one nut, and counts of 1 or more."))
    count, part = sum(block.count for block in duty.nuts), duty.part
    if part and part.nuts != count:
        raise InputError(
            say(
                "nuts: {} placed, but {} has {}. Change one or the other.",
                count,
                part.number,
                part.nuts,
            )
        )
    if part and part.length is not None and abs(part.length - duty.length) > _CLOSEST:
        raise InputError(
            say("length: {:g} mm is not that of {}. Leave it out.", duty.length, part.number)
        )


def _holds(duty: Duty) -> None:
    nuts = [(block.at, say("Nut {}", number)) for number, block in enumerate(duty.nuts, 1)]
    supports = [(item.at, name) for name, item in _named(say("Support"), duty.supports)]
    for together in (nuts + supports,) if duty.moving == "shaft" else (nuts, supports):
        for (at, first), (next_at, second) in pairwise(sorted(together)):
            if next_at - at < _CLOSEST:
                raise InputError(
                    say("{} and {} are both at {:g} mm. Move or remove one.", first, second, at)
                )
    if is_unsupported(duty):
        only = (
            say("{} alone cannot hold the shaft", supports[0][1])
            if supports
            else say("there are none")
        )
        raise InputError(
            say(
                "supports: {}. Give two supports, or one that is fixed. Or let the shaft move, "
                "held by its nuts: set {} to shaft.",
                only,
                captioned("moving", say("What moves")),
            )
        )
    takers = [name for name, support in _named(say("Support"), duty.supports) if support.torque]
    if len(takers) > 1:
        raise InputError(
            say("{} and {} both take the torque. Mark only one.", takers[0], takers[1])
        )


def _bearings(duty: Duty) -> None:
    for name, support in _named(say("Support"), duty.supports):
        if support.bearing:
            find_bearing(support.bearing, name)


def _guide(duty: Duty) -> None:
    guide = duty.guide
    if guide and math.hypot(*guide.at or ()) <= (guide.diameter or 1.0) / 2:
        raise InputError(
            say(
                "{}: give its place beside the spline, as x and y from the spline's axis.",
                captioned("guide", say("Guide")),
            )
        )


def _moves(duty: Duty) -> None:
    seen = set()
    for move in duty.cycle:
        name = say("Move '{}'", move.name)
        if move.name in seen:
            raise InputError(
                say("{} appears twice in the cycle. Give each move its own name.", name)
            )
        seen.add(move.name)
        if not 0 <= move.to <= duty.stroke + _CLOSEST:
            raise InputError(
                say(
                    "{} goes to {:g} mm. Keep it in the stroke, 0 to {:g} mm.",
                    name,
                    move.to,
                    duty.stroke,
                )
            )
    places = {move.to for move in duty.cycle}
    if len(places) == 1 and places != {0}:
        raise InputError(
            say("cycle: it goes to {:g} mm and never comes back. Add a return move.", places.pop())
        )


def _loads(duty: Duty) -> None:
    moves = [move.name for move in moves_of(duty)]
    known = set(moves)
    for name, item in (*_named(say("Load"), duty.loads), *_named(say("Mass"), duty.masses)):
        for move in item.during:
            if move not in known:
                raise InputError(
                    say(
                        "{} acts during '{}', which is no move. Use {}.",
                        name,
                        move,
                        ", ".join(moves[:20]),
                    )
                )
        if isinstance(item, DistributedLoad):
            places: tuple[float, ...] = (item.start, item.end)
            _stretch(name, *places)
        else:
            places = (item.at,)
        if item.acts_on == "shaft":
            for at in places:
                _on_shaft(duty, name, at)


def _sections(duty: Duty) -> None:
    for name, cut in _named(say("Section"), duty.sections):
        _on_shaft(duty, name, cut.start)
        _on_shaft(duty, name, cut.end)
        _stretch(name, cut.start, cut.end)
        if cut.diameter is not None and cut.bore >= cut.diameter:
            raise InputError(say("{}: its bore leaves no wall. Make the bore smaller.", name))
        if cut.diameter is None and cut.notch in ("ring_groove", "thread"):
            raise InputError(say("{}: give the diameter at the bottom of its notch.", name))
        if cut.cut_in and cut.cut_in < (cut.diameter or 0):
            raise InputError(say("{}: it is cut in less than its own diameter. Swap them.", name))
    if duty.core_strength and (duty.core_yield or 0) > duty.core_strength:
        raise InputError(say("The core's yield strength is over its tensile strength. Swap them."))


def _cases(duty: Duty) -> None:
    """A slip in a name would size apart what acts together."""
    names = case_names(duty)
    if len(names) > _MOST_CASES:
        raise InputError(
            say("{}: {} is too many. Use at most {}.", "case", len(names), _MOST_CASES)
        )
    for name in duty.static_cases:
        if name not in names:
            raise InputError(
                say(
                    "{}: no load is in the case '{}'. Put a load in it, or remove the name.",
                    captioned("static_cases", say("Rare load cases")),
                    name,
                )
            )
    seen = {"": ""}
    for name in names:
        other = seen.setdefault("".join(name.casefold().split()), name)
        if other != name:
            raise InputError(
                say(
                    "The cases '{}' and '{}' differ only in capitals or spaces. Spell them alike "
                    "if their loads act together, or else name them apart.",
                    other,
                    name,
                )
            )


def _named(kind: str, items: Sequence[Any]) -> Iterator[tuple[str, Any]]:
    for number, item in enumerate(items, 1):
        name = getattr(item, "name", "")
        yield kind + (f" '{name}'" if name else f" {number}"), item


def _on_shaft(duty: Duty, name: str, at: float) -> None:
    if not -_CLOSEST <= at <= duty.length + _CLOSEST:
        raise InputError(
            say(
                "{} is off the shaft, at {:g} mm. Move it between 0 and {:g} mm, or use a longer "
                "shaft.",
                name,
                at,
                duty.length,
            )
        )


def _stretch(name: str, start: float, end: float) -> None:
    if end - start < _CLOSEST:
        raise InputError(
            say("{} runs from {:g} mm to {:g} mm. Make it end after it starts.", name, start, end)
        )
