"""A job gives its working loads no direction. Each that could be the worst is a load case."""

from __future__ import annotations

import math
from dataclasses import replace

from ...duty.job import Job
from ...duty.records import Mass, PointLoad, Vector2
from ...duty.schema import GRAVITY
from ...language import joined, say
from .assumptions import with_assumptions
from .duty_fields import move_time

Way = tuple[Vector2, Vector2]  # where the loads act, and the side force's direction
_DOWN = (0.0, -1.0)


def working_loads(job: Job, payload: Mass) -> tuple[PointLoad, ...]:
    """At the payload. A load that is the same in every case is listed once, with no case."""
    cases = {
        joined(", ", filter(None, (sense, name))): _loads(job, payload, force, way)
        for sense, force in _axial_forces(job).items()
        for name, way in _ways(job, force).items()
    }
    first = next(iter(cases.values()))
    common = [load for load in first if all(load in loads for loads in cases.values())]
    return (
        *common,
        *(
            replace(load, name=joined(", ", (load.name, case)), case=case)
            for case, loads in cases.items()
            for load in loads
            if load not in common
        ),
    )


def bending_direction(job: Job, force: float = 0.0) -> Vector2:
    """The way in which the payload bends the shaft most, with this working force along the axis."""
    payload, (across, along) = with_assumptions(job).payload, job.weight_shares
    weight = payload.mass * GRAVITY
    axial = weight * along + (force if job.payload.offset else 0.0)
    lever = (payload.overhang or 0.0) + job.stroke / (1 if job.layout == "quill" else 4)
    x = -math.copysign(abs(axial) + _inertia_force(job), axial) * (payload.offset or 0.0)
    y = -weight * across * lever
    if not x or (y and job.turns):  # an offset that turns comes round to the plane of the weight
        return _DOWN
    return x / math.hypot(x, y), y / math.hypot(x, y)


def drive_direction(job: Job) -> Vector2:
    """The side on which the drive adds most to that bending.

    It is across the axis from the payload, and above or below as its force requires.
    """
    force = [*_axial_forces(job).values()][-1]
    axial = force + job.payload.mass * GRAVITY * job.weight_shares[1]
    if job.layout == "quill":  # it bends most at the far end, where the payload's inertia pulls
        axial += _inertia_force(job)
    x, y = bending_direction(job, force)
    return -abs(x), y if axial > 0 else -y


def _inertia_force(job: Job) -> float:
    rate = job.acceleration or 4.5 * job.stroke / 1000 / (move_time(job) or math.inf) ** 2
    return job.payload.mass * rate


def _axial_forces(job: Job) -> dict[str, float]:
    """With the weight, or else a push. A quill that hangs may also buckle under a push."""
    force, hangs = abs(job.force), job.weight_shares[1] > 0
    if force and hangs and job.layout == "quill":
        return {say("pushing"): -force, say("pulling"): force}
    return {"": force if hangs else -force}


def _ways(job: Job, force: float) -> dict[str, Way]:
    """Square to the offset a side force twists most. In line with the moment it bends most."""
    offset, (across, along) = job.payload.offset or 0.0, job.weight_shares
    beside, bending = (offset, 0.0), bending_direction(job, force)
    if not offset:  # an offset that is only assumed is the payload's, and not the working loads'
        return {"": (beside, bending)}
    if job.turns and across and (force or job.side_force):
        # A quarter turn on, the axial force's moment is in the plane of the weight's.
        axial = force + job.payload.mass * GRAVITY * along
        bent = ((0.0, math.copysign(offset, axial)), _DOWN)
    elif job.side_force:
        bent = (beside, bending)
    else:
        return {"": (beside, _DOWN)}
    return {say("twisting"): (beside, _DOWN), say("bending"): bent}


def _loads(job: Job, payload: Mass, force: float, way: Way) -> list[PointLoad]:
    offset, direction = way
    x, y = (round(abs(job.side_force) * share, 6) + 0.0 for share in direction)
    load = PointLoad(payload.acts_on, payload.at, offset, overhang=payload.overhang)
    torque = (0.0, 0.0, -abs(job.torque))
    loads = (
        replace(load, name=say("Working force"), force=(0.0, 0.0, force)),
        replace(load, name=say("Side force"), force=(x, y, 0.0)),
        replace(load, name=say("Working torque"), offset=(0.0, 0.0), moment=torque),
    )
    return [each for each in loads if any(each.force) or any(each.moment)]
