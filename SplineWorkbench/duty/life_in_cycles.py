"""A life that is required in cycles, as the distance or the hours that the rules judge."""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from ..language import captioned, say
from .cycle import plan
from .records import Duty


def with_life_as_distance(duty: Duty) -> Duty:
    """The duty with its life in cycles as km, or as hours if it only turns. The longer life counts.

    A duty keeps the count itself, so that the life stays true when the stroke or a move changes.
    """
    require, count = duty.require, duty.require.life_cycles
    if not count:
        return duty
    cycle = plan(duty)
    if cycle.distance:
        km = count * cycle.distance / 1e6
        require = replace(require, life_distance=max(km, require.life_distance or 0.0))
    elif cycle.period:
        hours = count * cycle.period / 3600
        require = replace(require, life=max(hours, require.life or 0.0))
    else:
        raise InputError(
            say(
                "{}: there is no cycle to count. Give a stroke or moves, or a life in hours.",
                captioned("life_cycles", say("Life in cycles, at least")),
            )
        )
    return replace(duty, require=require)
