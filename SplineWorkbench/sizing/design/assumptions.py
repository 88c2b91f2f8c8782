"""What an ordinary machine has, for each input that a job leaves out.

A few assumptions depend on the nut. They have no value here, and `drives` works them out.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...catalog.models import Kind
from ...duty.job import Job
from ...duty.records import values_of
from ...language import format_quantity, say

LIFE = 20_000.0  # h
DEFLECTION_PER_STROKE, LEAST_DEFLECTION = 0.001, 0.1  # the second is in mm
FREQUENCY = 10.0  # Hz
SPIN_UP = 1.0  # s
DRIVE_GAP = 20.0  # mm, from the outside of the nut to the drive's line
BELT_PULL = 3.0  # times the peak torque over the flange's diameter
_ALUMINIUM = 2700.0  # kg/m³

_INPUTS = {each.path: each for each in values_of(Job)}


@dataclass(frozen=True)
class Assumption:
    """One input that a job leaves out, and what stands in its place."""

    path: tuple[str, ...]  # the fields that lead to it from the Job, such as ("require", "life")
    value: float | None  # None: it depends on the nut
    text: str  # the value with its unit, or else the rule for it

    @property
    def caption(self) -> str:
        """That of its input."""
        return _INPUTS[self.path].caption

    @property
    def key(self) -> str:
        """That of its input in a job file, such as require.life."""
        return ".".join(self.path)


def assumptions(job: Job) -> tuple[Assumption, ...]:
    """Each input that the job leaves out and that is taken to be more than nothing."""
    ordinary = (*_of_the_payload(job), *_of_the_limits(job), *_of_the_drives(job))
    return tuple(each for each in ordinary if _INPUTS[each.path].value_in(job) is None)


def with_assumptions(job: Job) -> Job:
    """The job with the value of each assumption filled in, but for those that depend on the nut."""
    for each in assumptions(job):
        *group, field = each.path
        change: dict[str, object] = {field: each.value}
        if group:
            change = {group[0]: replace(getattr(job, group[0]), **change)}
        job = replace(job, **change)  # type: ignore[arg-type]
    return job


def for_kind(job: Job, kind: Kind) -> Job:
    """The job without the assumptions that make no sense for this kind of spline."""
    if kind == "screw":  # it is its own drive
        return replace(job, drive_offset=job.drive_offset or 0.0)
    if kind == "plain":  # it has no rated life
        return replace(job, require=replace(job.require, life=job.require.life or 0.0))
    return job


def is_assumed(job: Job, *path: str) -> bool:
    """Whether the input that these fields lead to is among the job's assumptions."""
    return any(each.path == path for each in assumptions(job))


def _of_the_payload(job: Job) -> Iterator[Assumption]:
    """The payload is a cube of aluminium. What spins steadily has been balanced."""
    mass = job.payload.mass
    if mass <= 0:
        return
    side = 1000 * (mass / _ALUMINIUM) ** (1 / 3)
    if not job.spins:
        yield _number(("payload", "offset"), side / 5)
    if job.layout == "quill":
        yield _number(("payload", "overhang"), side / 2)
    yield _number(("payload", "inertia"), mass * (side / 1000) ** 2 / 6)


def _of_the_limits(job: Job) -> Iterator[Assumption]:
    require = job.require
    if not (require.life_distance or require.life_cycles or require.life_years):
        yield _number(("require", "life"), LIFE)
    deflection = max(DEFLECTION_PER_STROKE * job.stroke, LEAST_DEFLECTION)
    yield _number(("require", "deflection"), deflection)
    yield _number(("require", "frequency"), FREQUENCY)


def _of_the_drives(job: Job) -> Iterator[Assumption]:
    is_quill = job.layout == "quill"
    if not (is_quill and job.force):  # a press is driven in line
        yield Assumption(("drive_offset",), None, say("{:g} mm outside the nut", DRIVE_GAP))
    if is_quill and job.turns:
        yield Assumption(("belt_pull",), None, say("{:g}·T/d at the flange", BELT_PULL))
    if job.spins:
        yield _number(("spin_up",), SPIN_UP)


def _number(path: tuple[str, ...], value: float) -> Assumption:
    rounded = float(f"{value:.3g}")
    return Assumption(path, rounded, format_quantity(rounded, _INPUTS[path].unit, 6))
