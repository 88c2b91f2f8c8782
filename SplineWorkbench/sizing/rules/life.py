"""The one life of an axis: the shortest of the nuts', a bearing's and a screw's."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...duty.cycle import Cycle
from ...duty.records import Duty
from ...language import say
from ..result import Check, Life, shortest
from .ball_nuts import hours
from .caution_kinds import LEAST_LIFE, SHORT_LIFE
from .judging import ResultDraft

# What turns, as `Life.by` names it. The check of each is its name and "_life", in hours.
_TURNING = ("bearing", "screw", "screw_bearing", "support")
_TILT_IS_AN_ESTIMATE = say(
    "The tilt life is our estimate of what the shaft's slope does to the nuts. It is fitted to a "
    "model of every ball, and no physical test backs either. That model assumes the crowning, the "
    "housing and the play, which can move a life from a quarter to twice."
)


def add_life(duty: Duty, cycle: Cycle, findings: ResultDraft) -> None:
    """Set the part's one life, with a caution if it is short and no life is required."""
    lives = list(_lives(duty, cycle, findings))
    findings.life = shortest(lives)
    if findings.life and findings.life.by == "tilt":
        findings.notes.append(_TILT_IS_AN_ESTIMATE)
    timed = shortest(life for life in lives if life.hours is not None)
    is_required = duty.require.life or duty.require.life_distance
    if timed and timed.hours and timed.hours < LEAST_LIFE and not is_required:
        text = say(
            "The life is only {:.3g} h, limited by {}. Require a life, to have it judged.",
            timed.hours,
            timed.wears_out,
        )
        findings.cautions.append(SHORT_LIFE.raised(text, LEAST_LIFE / timed.hours))


def _lives(duty: Duty, cycle: Cycle, findings: ResultDraft) -> Iterator[Life]:
    estimate = findings.estimate
    makers = _value(estimate.makers if estimate else findings.checks, "life_distance")
    if makers:
        yield Life(hours(cycle, makers), makers, "makers")
    if estimate and (estimate.decides or duty.nut_model == "both"):
        tilt = _value(estimate.checks, "life_distance")
        if tilt and not math.isclose(tilt, makers or 0.0, rel_tol=1e-6):  # equal, if nothing tilts
            yield Life(hours(cycle, tilt), tilt, "tilt")
    hours_per_km = hours(cycle, 1.0) if cycle.distance else None
    for by in _TURNING:
        if time := _value(findings.checks, f"{by}_life"):
            yield Life(time, time / hours_per_km if hours_per_km else None, by)


def _value(checks: Sequence[Check], name: str) -> float | None:
    return next((check.value for check in checks if check.name == name), None)
