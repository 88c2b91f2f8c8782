"""When no spline can do a job: the demand that stands in the way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...duty.job import Job
from ...language import format_quantity, joined, say
from ...tracking import tracked
from ..filters import Filters
from ..result import Check, Result
from .assumptions import is_assumed
from .duty_fields import move_time, requirements
from .search import design, design_among

_SPEEDS = ("critical_speed", "nut_speed", "screw_speed")
_LOADS = ("force", "side_force", "torque", "belt_pull")
_EASINGS = (2, 5, 20, 100)
_TRIED = 8  # of the nearest models, on each eased job


def obstacle(job: Job, results: Sequence[Result], filters: Filters | None = None) -> str:
    """Why none of these results of `design` passes, and what would; "" if one does."""
    if _passing(results):
        return ""
    filters = filters or Filters()
    unlimited = replace(job, max_length=None)
    if job.max_length and (found := _passing(design(unlimited, filters))):
        shortest = min(found, key=lambda result: result.part.length or 0.0).part
        return say(
            "The shaft's length of at most {:g} mm stands in the way. {} passes, at {:g} mm.",
            job.max_length,
            shortest.number,
            shortest.length,
        )
    if filters != Filters() and (found := _passing(design(job))):
        words = say("The filters stand in the way. Without them, {} passes.", found[0].part.number)
        return words + (say(" With them: {}", _in_the_way(job, results)) if results else "")
    if not results:
        job = unlimited
        results = design(job, filters) or design(job)
    return _in_the_way(job, results)


def _passing(results: Sequence[Result]) -> list[Result]:
    return [result for result in results if result.outcome == "pass"]


def _in_the_way(job: Job, results: Sequence[Result]) -> str:
    """The part that misses the fewest demands, and by the least, shows which they are."""

    def distance(result: Result) -> tuple[int, bool, bool, float]:
        demands = {_demand(job, name) for name in result.faults}
        # What is not rated cannot say how near it came, and little of a plain nut is.
        unrated = result.outcome != "fail", result.part.model.kind == "plain"
        return len(demands), *unrated, max(result.faults.values())

    nearest = min(results, key=distance)
    worst: dict[str, Check] = {}
    for name in sorted(nearest.faults, key=nearest.faults.__getitem__, reverse=True):
        worst.setdefault(_demand(job, name), nearest[name])
    if len(worst) > 1 and (cause := _one_cause(job, results)):
        return cause
    return say(
        "What stands in the way is {}. The nearest is {}. {}",
        joined(say(" and "), worst),
        nearest.part.number,
        joined(" ", map(_miss, worst.values())),
    )


def _one_cause(job: Job, results: Sequence[Result]) -> str:
    """Too short a time breaks many limits at once. So ease one demand at a time, ever further."""
    nearest = sorted(results, key=lambda result: max(result.faults.values()))
    models = [result.part.model for result in nearest if result.outcome == "fail"][:_TRIED]
    for factor in tracked(_EASINGS):
        for demand, eased, now in _eased(job, factor):
            if found := _passing(design_among(eased, models, hollow=nearest[0].part.hollow)):
                return say(
                    "What stands in the way is {}. At {}, {} passes.",
                    demand,
                    now,
                    found[0].part.number,
                )
    return ""


def _eased(job: Job, factor: int) -> Iterator[tuple[str, Job, str]]:
    """Each demand, the job with that one eased by the factor, and what it then asks."""

    def over(value: Any, power: int = 1) -> Any:
        return value and value / factor**power

    slower = replace(
        job,
        move_time=over(job.move_time, -1),
        speed=over(job.speed),
        acceleration=over(job.acceleration, 2),
        rpm=over(job.rpm),
        cycles_per_minute=over(job.cycles_per_minute),
    )
    yield _demand(job, "critical_speed"), slower, _pace(slower)
    shorter = replace(job, stroke=over(job.stroke))
    yield _demand(job, "stroke"), shorter, format_quantity(shorter.stroke, "mm")
    payload = replace(job.payload, mass=over(job.payload.mass), inertia=over(job.payload.inertia))
    loads = {name: over(getattr(job, name)) for name in _LOADS}
    lighter = replace(job, payload=payload, **loads)
    yield _demand(job, "bending"), lighter, say("1/{} of it", factor)


def _pace(job: Job) -> str:
    if job.rpm:
        return format_quantity(abs(job.rpm), "rpm", 6)
    time = move_time(job)
    return format_quantity(*((time, "s") if time else (job.speed, "mm/s")))


def _miss(check: Check) -> str:
    if check.status != "fail" or check.value is None or check.limit is None:
        return say("{}: {}", check.title, check.formula)
    value, limit = (format_quantity(each, check.unit) for each in (check.value, check.limit))
    return say("{}: {}, against a limit of {}.", check.title, value, limit)


def _if_assumed(job: Job, limit: str) -> str:
    return say(" (assumed)") if is_assumed(job, "require", limit) else ""


def _demand(job: Job, check: str) -> str:
    """What the job asks for that this check answers to."""
    require = requirements(job)
    if "life" in check:
        lives = (require.life, "h"), (require.life_distance, "km"), (require.life_cycles, "cycles")
        asked = (format_quantity(*life, 6) for life in lives if life[0])
        return say("the life of {}", joined(say(" and "), asked)) + _if_assumed(job, "life")
    if "deflection" in check and require.deflection:
        limit = say("the deflection of at most {:g} mm", require.deflection)
        return limit + _if_assumed(job, "deflection")
    if check == "frequency":
        limit = say("the natural frequency of at least {:g} Hz", require.frequency)
        return limit + _if_assumed(job, "frequency")
    if check in ("stroke", "length"):
        return say("the stroke of {:g} mm", job.stroke)
    if check == "temperature":
        return say("the temperature of {:g} °C", job.temperature)
    if check == "twist":
        return say("the limit on twist")
    if check in _SPEEDS:
        is_timed = move_time(job) and not job.rpm
        return (
            say("the move time of {}", _pace(job))
            if is_timed
            else say("the speed of {}", _pace(job))
        )
    return say("the load")
