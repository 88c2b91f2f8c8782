"""Refusing a duty that makes no sense, by the name of what is wrong."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from ..errors import InputError
from ..inputs import limits
from .cycle import moves_of, plan
from .duty import DistributedLoad, Duty, Mass, Move, PointLoad

_CLOSEST = 1e-6  # mm: nearer than this, two places are one
_SMALLEST, _LARGEST = 1e-6, 1e12  # keeps powers and quotients within a float's range
_SHORTEST, _LONGEST = 1.0, 1e5  # mm of shaft
_MOST_EFFORT = 200_000  # phases × points on the shaft: some seconds of work


def validate(duty: Duty) -> None:
    _counts(duty)
    _settings(duty)
    _holds(duty)
    _moves(duty)
    _loads(duty)
    _sections(duty)
    _effort(duty, len(plan(duty).phases))


def _counts(duty: Duty) -> None:
    for name, count, most in (
        ("loads", len(duty.loads), limits.MAX_LOADS),
        ("masses", len(duty.masses), limits.MAX_LOADS),
        ("cycle", len(duty.cycle), limits.MAX_MOVES),
        ("supports", len(duty.supports), limits.MAX_SUPPORTS),
        ("sections", len(duty.sections), limits.MAX_SUPPORTS),
        ("nuts", sum(block.count for block in duty.nuts), limits.MAX_NUTS),
    ):
        if count > most:
            raise InputError(f"{name}: {count} is too many. Use at most {most}.")


def _effort(duty: Duty, phases: int) -> None:
    """Each count has its own limit, but the work is their product."""
    spreads = sum(isinstance(load, DistributedLoad) for load in duty.loads)
    holds = len(duty.supports) + len(duty.nuts)
    points = len(duty.loads) + len(duty.masses) + 16 * spreads + holds * max(16, holds)
    if phases * points > _MOST_EFFORT:
        raise InputError(
            "cycle: this many moves, with this many loads and supports, is too much to solve. "
            "Merge loads that act together, or moves that are alike."
        )


def _settings(duty: Duty) -> None:
    if not _SHORTEST <= duty.length <= _LONGEST:
        raise InputError(
            f"length: {duty.length:g} mm is out of range. Give {_SHORTEST:g} to {_LONGEST:g} mm."
        )
    _choice("moving", duty.moving, ("shaft", "nuts"))
    _choice("vibration", duty.vibration, ("none", "light", "impact"))
    _size("stroke", duty.stroke, zero=True)
    _motion("", duty)
    _size("cycles_per_minute", duty.cycles_per_minute, zero=not duty.stroke)
    _finite("gravity", *duty.gravity or ())
    _finite("drive", *duty.drive)
    _finite("strong_direction", duty.strong_direction or 0.0)
    _finite("temperature", duty.temperature)
    if duty.temperature < -273.15:
        raise InputError("temperature: it is below absolute zero. Give it in °C.")
    _size("factors: load", duty.factors.load)
    if duty.factors.load is not None and duty.factors.load < 1:
        raise InputError("factors: load is under 1, which would lessen the load. Give 1 or more.")
    for name in ("contact", "temperature"):
        factor = getattr(duty.factors, name)
        _size(f"factors: {name}", factor)
        if factor is not None and factor > 1:
            raise InputError(f"factors: {name} is over 1, which would raise the rating. Give ≤ 1.")
    for name, value in vars(duty.require).items():
        if not (name == "twist" and value == "none"):
            _size(f"require: {name}", value)
    if duty.masses and duty.gravity is None:
        raise InputError(
            "gravity: masses need it. Give it in the shaft's frame, such as [0, -9.81, 0]."
        )


def _holds(duty: Duty) -> None:
    if not duty.nuts or any(block.count < 1 for block in duty.nuts):
        raise InputError("nuts: give the place of at least one nut, and counts of 1 or more.")
    count, part = sum(block.count for block in duty.nuts), duty.part
    if part and part.nuts != count:
        raise InputError(
            f"nuts: {count} placed, but {part.number} has {part.nuts}. Change one or the other."
        )
    if part and part.length is not None and abs(part.length - duty.length) > _CLOSEST:
        raise InputError(f"length: {duty.length:g} mm is not that of {part.number}. Leave it out.")
    nuts = [(block.at, f"Nut {number}") for number, block in enumerate(duty.nuts, 1)]
    supports = [(item.at, name) for name, item in _named("Support", duty.supports)]
    screw_nut = [] if duty.screw_nut is None else [(duty.screw_nut, "screw_nut")]
    for at, name in nuts + supports + screw_nut:
        _on_shaft(duty, name, at)
    for name, support in _named("Support", duty.supports):
        _choice(f"{name}: type", support.type, ("simple", "fixed"))
    for together in (nuts + supports,) if duty.moving == "shaft" else (nuts, supports):
        for (at, first), (next_at, second) in pairwise(sorted(together)):
            if next_at - at < _CLOSEST:
                raise InputError(f"{first} and {second} are both at {at:g} mm. Move or remove one.")
    clamped = any(support.type == "fixed" for support in duty.supports)
    if duty.moving == "nuts" and len(supports) < 2 and not clamped:
        only = f"{supports[0][1]} alone cannot hold the shaft" if supports else "there are none"
        raise InputError(f"supports: {only}. Give two supports, or one that is fixed.")
    takers = [name for name, support in _named("Support", duty.supports) if support.torque]
    if len(takers) > 1:
        raise InputError(f"{takers[0]} and {takers[1]} both take the torque. Mark only one.")


def _moves(duty: Duty) -> None:
    seen = set()
    for move in duty.cycle:
        name = f"Move '{move.name}'"
        if move.name in seen:
            raise InputError(f"{name} appears twice in the cycle. Give each move its own name.")
        seen.add(move.name)
        if not 0 <= move.to <= duty.stroke + _CLOSEST:
            raise InputError(
                f"{name} goes to {move.to:g} mm. Keep it in the stroke, 0 to {duty.stroke:g} mm."
            )
        _motion(f"{name}: ", move)
        _size(f"{name}: dwell", move.dwell, zero=True)
        _size(f"{name}: turn", abs(move.turn or 0.0), zero=True)
    places = {move.to for move in duty.cycle}
    if len(places) == 1 and places != {0}:
        raise InputError(
            f"cycle: it goes to {places.pop():g} mm and never comes back. Add a return move."
        )


def _motion(prefix: str, owner: Duty | Move) -> None:
    for key in ("speed", "acceleration", "angular_acceleration"):
        _size(prefix + key, getattr(owner, key), zero=True)
    _size(prefix + "rpm", abs(owner.rpm or 0.0), zero=True)


def _loads(duty: Duty) -> None:
    moves = [move.name for move in moves_of(duty)]
    known = set(moves)
    for name, item in (*_named("Load", duty.loads), *_named("Mass", duty.masses)):
        _choice(f"{name}: acts_on", item.acts_on, ("shaft", "nuts"))
        for move in item.during:
            if move not in known:
                raise InputError(
                    f"{name} acts during '{move}', which is no move. Use {', '.join(moves[:20])}."
                )
        if isinstance(item, DistributedLoad):
            places: tuple[float, ...] = (item.start, item.end)
            _finite(name, *places, *item.intensity)
            _stretch(name, *places)
        else:
            places = (item.at,)
            _finite(name, item.at, item.overhang, *item.offset)
        if isinstance(item, PointLoad):
            _finite(name, *item.force, *item.moment)
        if isinstance(item, Mass):
            _size(f"{name}: mass", item.mass, zero=True, least=0.0)
            _size(f"{name}: inertia", item.inertia, zero=True, least=0.0)
        if item.acts_on == "shaft":
            for at in places:
                _on_shaft(duty, name, at)


def _sections(duty: Duty) -> None:
    for name, cut in _named("Section", duty.sections):
        _on_shaft(duty, name, cut.start)
        _on_shaft(duty, name, cut.end)
        _stretch(name, cut.start, cut.end)
        _size(f"{name}: diameter", cut.diameter, least=0.01)
        _size(f"{name}: bore", cut.bore, zero=True)
        if cut.diameter is not None and cut.bore >= cut.diameter:
            raise InputError(f"{name}: its bore leaves no wall. Make the bore smaller.")


def _named(kind: str, items: Sequence[Any]) -> Iterator[tuple[str, Any]]:
    for number, item in enumerate(items, 1):
        yield (f"{kind} '{item.name}'" if item.name else f"{kind} {number}"), item


def _on_shaft(duty: Duty, name: str, at: float) -> None:
    if not -_CLOSEST <= at <= duty.length + _CLOSEST:
        raise InputError(
            f"{name} is off the shaft, at {at:g} mm. Move it between 0 and {duty.length:g} mm, "
            "or use a longer shaft."
        )


def _stretch(name: str, start: float, end: float) -> None:
    if end - start < _CLOSEST:
        raise InputError(f"{name} runs from {start:g} to {end:g} mm. Make it end after it starts.")


def _choice(name: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(f"{name}: '{value}' is not known. Use {' or '.join(choices)}.")


def _finite(name: str, *values: float) -> None:
    for value in values:
        if not math.isfinite(value) or abs(value) > _LARGEST:
            raise InputError(f"{name}: {value:g} is out of range. Check the number and its unit.")


def _size(name: str, value: float | None, zero: bool = False, least: float = _SMALLEST) -> None:
    if value is None or (zero and value == 0):
        return
    _finite(name, value)
    if value <= 0:
        allowed = "zero or more" if zero else "more than zero"
        raise InputError(f"{name}: {value:g} cannot be used. Give {allowed}.")
    if value < least:
        raise InputError(f"{name}: {value:g} is too small. Check the number and its unit.")
