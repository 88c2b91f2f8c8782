"""The parts of a duty that follow from a job alone, however the spline is laid out."""

from __future__ import annotations

from typing import Any

from ...duty.cycle import RPM, Ramp
from ...duty.job import Job
from ...duty.records import Body, Mass, Move, Requirements
from ...language import say
from ..refit import rounded_up
from .assumptions import assumptions, with_assumptions


def duty_fields(job: Job) -> dict[str, Any]:
    """By field of a Duty: the job's motion, conditions, requirements and notes."""
    return motion_fields(job) | {
        "frame_acceleration": job.frame_acceleration,
        "vibration": job.vibration,
        "temperature": job.temperature,
        "factors": job.factors,
        "require": requirements(job),
        "title": job.title,
        "notes": (*job.notes, *assumption_notes(job)),
        "doubts": job.doubts,
    }


def motion_fields(job: Job) -> dict[str, Any]:
    """By field of a Duty: the stroke, its speeds and times, and the moves."""
    spin_up, time = with_assumptions(job).spin_up, move_time(job)
    return {
        "stroke": job.stroke,
        "speed": job.speed,
        "acceleration": job.acceleration,
        "rpm": job.rpm,
        "angular_acceleration": round(abs(job.rpm) * RPM / spin_up, 6) if spin_up else None,
        "move_time": time,
        "cycles_per_minute": job.cycles_per_minute,
        "cycle": _moves(job, is_timed=bool(time)),
    }


def move_time(job: Job) -> float | None:
    """The job's own, or else what its cycle rate leaves. None: its speeds decide."""
    if job.move_time or (job.speed and job.acceleration) or not job.cycles_per_minute:
        return job.move_time
    return 30 / job.cycles_per_minute - job.dwell


def requirements(job: Job) -> Requirements:
    """With the assumed limits. A life in years becomes hours."""
    asked = with_assumptions(job).require
    hours_a_year = asked.hours_per_year or 365 * (asked.hours_per_day or 0.0)
    hours = max(asked.life or 0.0, (asked.life_years or 0.0) * hours_a_year)
    return Requirements(
        life=hours or None,
        static_safety=asked.static_safety,
        torque_safety=asked.torque_safety,
        deflection=asked.deflection or None,
        twist=asked.twist,
        life_distance=asked.life_distance,
        frequency=asked.frequency or None,
        life_cycles=asked.life_cycles,
    )


def assumption_notes(job: Job) -> tuple[str, ...]:
    """A note for each assumption, so that a duty shows which of its inputs nobody gave."""
    return tuple(say("Design assumed: {}: {}", a.caption, a.text) for a in assumptions(job))


def payload_mass(job: Job, acts_on: Body, at: float) -> Mass:
    """The job's payload with what is assumed of it. Its offset is along x."""
    payload = with_assumptions(job).payload
    return Mass(
        acts_on,
        at,
        payload.mass,
        (payload.offset or 0.0, 0.0),
        payload.inertia or 0.0,
        name=say("Payload"),
        overhang=payload.overhang or 0.0,
    )


def _moves(job: Job, *, is_timed: bool) -> tuple[Move, ...]:
    if not job.turn and not job.dwell:
        return ()
    # A turn takes as long as the travel. A move with a time of its own needs its own speeds too.
    own: dict[str, Any] = {}
    if job.turn and not is_timed:
        travel = Ramp.over(job.stroke, job.speed, 1000 * (job.acceleration or 0.0))
        time = rounded_up(travel.time or 0.0, 1e-4)
        own = {"time": round(time, 4), "speed": job.speed, "acceleration": job.acceleration}
        own |= {"rpm": job.rpm} if job.rpm else {}
    return tuple(
        Move(name, to, turn=sign * job.turn or None, dwell=job.dwell, **own)
        for name, to, sign in (("out", job.stroke, 1), ("back", 0.0, -1))
    )
