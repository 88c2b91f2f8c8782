"""Fitting a duty to another part: moving its nuts, and lengthening its shaft."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..duty.records import Duty, NutBlock
from ..language import format_quantity, joined, say
from ..moved import names_that_left
from .mechanics.layout import TOUCHING, kept_touching

__getattr__ = names_that_left(__name__)

Shift = Callable[[float], float]

_MARGIN = 5.0  # mm, left beside a nut that has to be moved
_STEP = 10  # mm, by which a shaft grows


def rounded_up(length: float, step: float = 5) -> float:
    """The next multiple of `step`."""
    return float(step * math.ceil(length / step - 1e-9))


def moved(duty: Duty, by: float) -> Duty:
    """With every nut this much further along.

    What a carriage carries stays where it works. A pulley on a fixed nut goes with the nut.
    """

    def shift(at: float) -> float:
        return at + by

    if duty.moving == "shaft":
        duty = _with_loads_shifted(duty, {"nuts": shift, "shaft": float})
    nuts = tuple(_shifted(nut, shift) for nut in duty.nuts)
    return replace(duty, nuts=nuts, screw_nut=duty.screw_nut and shift(duty.screw_nut))


def lengthened(duty: Duty, stop: float, more: float) -> Duty:
    """The length goes in just before what stops the travel, and all past that moves along."""
    carriage = duty.moving == "nuts"

    def on_shaft(at: float) -> float:
        return at + more * (at >= stop if carriage else at > stop)

    def on_nuts(at: float) -> float:
        return at + more * (not carriage)

    length = duty.length + more
    return replace(
        _with_loads_shifted(duty, {"shaft": on_shaft, "nuts": on_nuts}),
        part=duty.part and replace(duty.part, length=length),
        length=length,
        nuts=tuple(_shifted(nut, on_nuts) for nut in duty.nuts),
        screw_nut=duty.screw_nut and on_nuts(duty.screw_nut),
        drive_at=duty.drive_at and on_shaft(duty.drive_at),
        supports=tuple(_shifted(s, on_shaft if carriage else on_nuts) for s in duty.supports),
        sections=tuple(_shifted(cut, on_shaft) for cut in duty.sections),
    )


def refitted(duty: Duty, nut: float, screw_nut: float = 0.0) -> Duty:
    """The duty itself if nuts of these lengths can make its stroke, or the nearest that lets them.

    Nuts are spread, then moved, and only then is the shaft lengthened. What stands between two
    nuts stays, and fails the check of the stroke.
    """
    if not screw_nut and duty.screw_nut is not None:
        duty = replace(duty, screw_nut=None)
    first, last = min(_centres(duty)), max(_centres(duty))
    low, high = _window(duty, first, last)
    has_every_nut = not screw_nut or duty.screw_nut is not None
    if has_every_nut and _spread(duty, nut, screw_nut) == duty:
        start, end = _swept(duty, nut, screw_nut)
        if low <= start + 1e-6 and end - 1e-6 <= high:
            return duty
    # In whole steps, so that many models come to the same duty and share its solution.
    nut, screw_nut = rounded_up(nut, _STEP), rounded_up(screw_nut, _STEP)
    duty = _spread(duty, nut, screw_nut)
    start, end = _swept(duty, nut, screw_nut)
    low, high = low + _MARGIN, high - _MARGIN
    if (more := rounded_up(end - start - (high - low), _STEP)) > 0:
        stop = high + _MARGIN if duty.moving == "nuts" else low - _MARGIN
        duty, high = lengthened(duty, stop, more), high + more
        start, end = _swept(duty, nut, screw_nut)
    return moved(duty, round(max(low - start, 0.0) + min(high - end, 0.0), 6))


def changes(before: Duty, after: Duty) -> str:
    """What `refitted` has changed, in words; "" if nothing."""
    words = []
    if after.length != before.length:
        words.append(say("shaft {:g} mm longer", after.length - before.length))
    if _middles(after.nuts) != _middles(before.nuts) and not _only_joined(before, after):
        words.append(say("nuts at {}", places(after.nuts)))
    if after.screw_nut not in (None, before.screw_nut):
        words.append(say("screw nut at {:g} mm", after.screw_nut))
    words += [
        say("{} at {:g} mm", new.name or say("a support"), new.at)
        for old, new in zip(before.supports, after.supports, strict=True)
        if old.at != new.at
    ]
    return joined(", ", words)


def places(nuts: Iterable[NutBlock]) -> str:
    """Such as "100 mm and 220 mm"."""
    return joined(say(" and "), (format_quantity(nut.at, "mm") for nut in nuts))


def _middles(nuts: tuple[NutBlock, ...]) -> list[float]:
    return sorted(round(block.at, 6) for block in nuts)


def _only_joined(before: Duty, after: Duty) -> bool:
    """Nuts that touch are written as one block, so that they touch in any size."""
    return _middles(kept_touching(before).nuts) == _middles(after.nuts)


def _centres(duty: Duty) -> list[float]:
    screw_nut = [] if duty.screw_nut is None else [duty.screw_nut]
    return [block.at for block in duty.nuts] + screw_nut


def _window(duty: Duty, first: float, last: float) -> tuple[float, float]:
    """The stretch of grooves that is free before the first nut and past the last."""
    taken = [(cut.start, cut.end) for cut in duty.sections if cut.diameter is not None]
    taken += [(support.at, support.at) for support in duty.supports if duty.moving == "nuts"]
    low = max((end for start, end in taken if start < first), default=0.0)
    return low, min((start for start, end in taken if end > last), default=duty.length)


def _swept(duty: Duty, nut: float, screw_nut: float) -> tuple[float, float]:
    """The stretch of the shaft that the nuts cover over the stroke."""
    halves = [block.count * nut / 2 for block in duty.nuts] + [screw_nut / 2]
    ends = [
        at + side * h for at, h in zip(_centres(duty), halves, strict=False) for side in (-1, 1)
    ]
    ahead = duty.stroke * (duty.moving == "nuts")
    return min(ends) - duty.stroke + ahead, max(ends) + ahead


def _spread(duty: Duty, nut: float, screw_nut: float) -> Duty:
    """With no nut in another. The last one stays, as it is nearest to a quill's tool."""
    if screw_nut and duty.screw_nut is None:
        duty = replace(duty, screw_nut=min(block.at for block in duty.nuts) - 1.0)
    centres = _centres(duty)
    halves = [block.count * nut / 2 for block in duty.nuts] + [screw_nut / 2]
    edge = math.inf
    for index in sorted(range(len(centres)), key=centres.__getitem__, reverse=True):
        if centres[index] + halves[index] > edge + TOUCHING:
            centres[index] = edge - halves[index] - rounded_up(nut / 4)
        edge = centres[index] - halves[index]
    nuts = tuple(replace(block, at=at) for block, at in zip(duty.nuts, centres, strict=False))
    return replace(duty, nuts=nuts, screw_nut=centres[-1] if screw_nut else None)


def _shifted(item: Any, shift: Shift) -> Any:
    names = [name for name in ("at", "start", "end") if hasattr(item, name)]
    return replace(item, **{name: shift(getattr(item, name)) for name in names})


def _with_loads_shifted(duty: Duty, shifts: Mapping[str, Shift]) -> Duty:
    """`shifts` are by the body that a load or mass acts on."""
    loads = tuple(_shifted(load, shifts[load.acts_on]) for load in duty.loads)
    masses = tuple(_shifted(mass, shifts[mass.acts_on]) for mass in duty.masses)
    return replace(duty, loads=loads, masses=masses)
