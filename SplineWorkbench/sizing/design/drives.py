"""What the drives put on the spline: the axial drive's offset, and the pull of a belt."""

from __future__ import annotations

import math
from dataclasses import replace

from ...catalog.models import Nut
from ...duty.cases import case_names, each_case
from ...duty.cycle import plan
from ...duty.job import Job
from ...duty.records import Duty, PointLoad, Vector2
from ...duty.torque import torque_of
from ...language import joined, say
from .assumptions import BELT_PULL, DRIVE_GAP, is_assumed
from .working_loads import bending_direction, drive_direction

_BELT = say("Belt's pull")


def width_of(nut: Nut) -> float:
    """The diameter of its body, or the larger side of its block."""
    return max(nut.block.width, nut.block.height) if nut.block else nut.outside


def drive_line(job: Job, nut_width: float) -> Vector2:
    """A duty's `drive`: the job's offset or the assumed one, where it adds to the bending."""
    offset = job.drive_offset or 0.0
    if is_assumed(job, "drive_offset"):
        offset = nut_width / 2 + DRIVE_GAP
    x, y = (round(offset * share, 1) + 0.0 for share in drive_direction(job))
    return x, y


def belt_pull(job: Job, duty: Duty, flange: float) -> float:
    """In N: the job's, or the assumed one for a pulley as large as the nut's flange."""
    if not (flange and is_assumed(job, "belt_pull")):
        return job.belt_pull or 0.0
    return float(math.ceil(BELT_PULL * 1000 * peak_torque(duty) / flange))


def with_belt_on_a_nut(duty: Duty, job: Job, pull: float, at: float) -> Duty:
    """With a belt that pulls at this place on a rotary nut, the way that the payload bends it."""
    if not pull:
        return duty
    x, y = (round(pull * share, 1) + 0.0 for share in bending_direction(job))
    belt = PointLoad("nuts", at, force=(x, y, 0.0), name=_BELT)
    return replace(duty, loads=(*duty.loads, belt))


def with_belt_on_a_stub(duty: Duty, pull: float, at: float) -> Duty:
    """With a belt that pulls on the shaft outside its bearing, in two load cases for each one.

    With the weight it loads the bearing most, and against the weight it bends the span most.
    """
    if not pull:
        return duty
    loads = [load for load in duty.loads if not load.case]
    for case in case_names(duty) or ("",):
        own = [load for load in duty.loads if case and load.case == case]
        for way, sign in ((say("belt down"), -1), (say("belt up"), 1)):
            belt = PointLoad("shaft", at, force=(0.0, sign * pull, 0.0), name=_BELT)
            both = joined(", ", filter(None, (case, way)))
            loads += (replace(load, case=both) for load in (*own, belt))
    return replace(duty, loads=tuple(loads))


def peak_torque(duty: Duty) -> float:
    """In N·m, on an axis that turns: of the loads, of weights off the axis, and to speed up."""
    working = max(
        sum(abs(torque_of(load)) for load in case.loads if isinstance(load, PointLoad))
        for case in each_case(duty).values()
    )
    unbalance = abs(sum(each.mass * complex(*each.offset) for each in duty.masses)) / 1000
    across = math.hypot(*(duty.gravity or ())[:2]) + duty.frame_acceleration
    inertia = sum(m.inertia + m.mass * math.hypot(*m.offset) ** 2 / 1e6 for m in duty.masses)
    speeding_up = max(leg.angular_acceleration for leg in plan(duty).legs)
    return working + unbalance * across + inertia * speeding_up
