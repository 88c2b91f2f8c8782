"""The motion as it was understood, and the force, torque and power that the drive must give.

Each is at the spline, before any friction or gearing. An effort is a force or a torque.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...duty.cycle import RPM, Cycle, Leg, Ramp
from ...duty.records import Duty, Mass, PointLoad
from ...duty.torque import torque_of
from ...language import say
from ..mechanics.response import Response, nut_inertia, own_inertia
from ..result import Figure
from .judging import ResultDraft

_GIVEN, _IMPLIED = say("From the duty"), say("Our rule: it follows from the timing")
_PEAK = say("Our rule: loads, weights and inertia, with no friction or gearing")
_RMS = say("Our rule: the same, over the whole cycle with its rests")
_TRAVEL = (
    ("drive_force", say("Axial force on the drive"), "N", _PEAK),
    ("drive_force_rms", say("Axial force on the drive, RMS"), "N", _RMS),
    ("drive_power", say("Power to travel, peak"), "W", _PEAK),
    ("drive_power_rms", say("Power to travel, RMS"), "W", _RMS),
)
_TURN = (
    ("drive_torque", say("Torque to turn, peak"), "N·m", _PEAK),
    ("drive_torque_rms", say("Torque to turn, RMS"), "N·m", _RMS),
    ("turn_power", say("Power to turn, peak"), "W", _PEAK),
    ("turn_power_rms", say("Power to turn, RMS"), "W", _RMS),
)


def add_motion(response: Response, found: Sequence[ResultDraft]) -> None:
    """Add what was understood, and what the drive must give, to each part's figures."""
    shared, rows = _motion(response)
    source = say("The masses that travel, with the spline's own")
    for findings, (mass, *values) in zip(found, rows, strict=True):
        findings.figures += (*shared, Figure("moving_mass", say("Moving mass"), mass, "kg", source))
        findings.figures += [
            Figure(name, title, value, unit, basis)
            for (name, title, unit, basis), value in zip((*_TRAVEL, *_TURN), values, strict=True)
            if value > 0
        ]


def _motion(response: Response) -> tuple[list[Figure], list[list[float]]]:
    """The figures that all parts share; and by part, the moving mass and then the drive's."""
    duty, cycle = response.sweep.duty, response.sweep.cycle
    shared = list(_understood(duty, cycle))
    own = response.mix[:, 2] * response.sweep.layout.counts.sum()
    if duty.moving == "shaft":
        own = response.mix[:, 1] * duty.length
    carried = np.array(
        [
            sum(m.mass for m in masses_in(duty, leg) if m.acts_on == duty.moving)
            for leg in cycle.legs
        ]
    )
    moved = own[:, None] + carried
    travel = _travel(duty, cycle, moved)
    turn = _turn(response) if cycle.rpm else np.zeros_like(travel)
    return shared, np.column_stack((moved.max(axis=1), travel, turn)).tolist()


def masses_in(duty: Duty, leg: Leg) -> list[Mass]:
    """The masses that are there in a move."""
    return [mass for mass in duty.masses if not mass.during or leg.name in mass.during]


def polar_inertia(mass: Mass) -> float:
    """About the shaft, in kg·m²."""
    return mass.inertia + mass.mass * math.hypot(*mass.offset) ** 2 / 1e6


def _understood(duty: Duty, cycle: Cycle) -> Iterator[Figure]:
    """What is not known is left out."""
    hardest = max((leg.travel for leg in cycle.legs), key=lambda ramp: ramp.acceleration)
    turning = max(cycle.legs, key=lambda leg: leg.angular_acceleration)
    linear = _IMPLIED if hardest.implied else _GIVEN
    angular = _IMPLIED if turning.turn and turning.turn.implied else _GIVEN
    gravity = None if duty.gravity is None else math.hypot(*duty.gravity)
    rate = hardest.acceleration / 1000 or (None if cycle.distance else 0.0)
    for name, title, value, unit, source in (
        ("peak_speed", say("Peak speed"), cycle.speed, "mm/s", say("The fastest move")),
        ("acceleration", say("Acceleration"), rate, "m/s²", linear),
        ("peak_rpm", say("Peak rotation"), cycle.rpm or None, "rpm", say("The fastest move")),
        (
            "angular_acceleration",
            say("Angular acceleration"),
            turning.angular_acceleration or None,
            "rad/s²",
            angular,
        ),
        ("cycle_time", say("Cycle time"), cycle.period, "s", say("The moves and their rests")),
        ("gravity", say("Gravity"), gravity, "m/s²", _GIVEN),
    ):
        if value is not None:
            yield Figure(name, title, value, unit, source)


def _loads_in(duty: Duty, leg: Leg, body: str) -> list[PointLoad]:
    return [
        load
        for load in duty.loads
        if isinstance(load, PointLoad)
        and load.acts_on == body
        and (not load.during or leg.name in load.during)
    ]


def _travel(duty: Duty, cycle: Cycle, moved: np.ndarray) -> np.ndarray:
    pushes = [
        sum(load.force[2] for load in _loads_in(duty, leg, duty.moving)) for leg in cycle.legs
    ]
    steady = abs(np.array(pushes) + moved * (duty.gravity or (0, 0, 0))[2])
    profiles = [_profile(leg.travel, 1e-3) for leg in cycle.legs]
    return _efforts(cycle, steady, steady**2, moved, profiles)


def _turn(response: Response) -> np.ndarray:
    """Every mass turns with the axis. The weight of those off it goes round as a sine."""
    duty, cycle = response.sweep.duty, response.sweep.cycle
    own = np.array([own_inertia(duty, part) for part in response.parts])
    if duty.self_weight and duty.moving == "shaft":
        own += [part.nuts * nut_inertia(part) for part in response.parts]
    across = math.hypot(*(duty.gravity or (0, 0, 0))[:2])
    table, profiles = [], []
    for leg, time in zip(cycle.legs, _times(cycle), strict=True):
        masses = masses_in(duty, leg)
        work = max(abs(sum(map(torque_of, _loads_in(duty, leg, on)))) for on in ("shaft", "nuts"))
        weight = abs(sum(mass.mass * complex(*mass.offset) for mass in masses)) * across / 1000
        table.append((work, weight, sum(map(polar_inertia, masses))))
        speed = abs(leg.rpm) * RPM
        steady = (speed, leg.angular_acceleration, 0.0, time, speed)
        profiles.append(_profile(leg.turn, 1.0) if leg.turn else steady)
    works, weights, carried = np.array(table).T
    squared = works**2 + weights**2 / 2
    return _efforts(cycle, works + weights, squared, own[:, None] + carried, profiles)


def _profile(ramp: Ramp, scale: float) -> tuple[float, ...]:
    """In SI units: peak speed, acceleration, seconds in ramps and in cruise, and speed reached."""
    ramps = 2 * ramp.ramp_time
    speeds = (ramp.peak or 0.0) * scale, ramp.reached * scale
    return speeds[0], ramp.acceleration * scale, ramps, (ramp.time or 0.0) - ramps, speeds[1]


def _times(cycle: Cycle) -> list[float]:
    """Each move's seconds. Time left over is a rest after the last. With no timing, each is 1."""
    if cycle.period is None:
        return [1.0] * len(cycle.legs)
    times = [(leg.moving_time or 0.0) + leg.dwell for leg in cycle.legs]
    times[-1] += cycle.period - sum(times)
    return times


def _efforts(
    cycle: Cycle,
    steady: np.ndarray,
    squared: np.ndarray,
    inertia: np.ndarray,
    profiles: Sequence[tuple[float, ...]],
) -> np.ndarray:
    """By part: peak and RMS effort, then power. The arrays run over the moves, last.

    The two ramps of a move are alike and opposite, so the cross terms of the squares cancel.
    """
    speed, acceleration, ramps, cruise, reached = np.array(profiles).T
    times = np.array(_times(cycle))
    dynamic = inertia * acceleration
    peak = steady + dynamic
    effort = (squared * times + dynamic**2 * ramps).sum(axis=1)
    power = (reached**2 * (squared * cruise + (squared + dynamic**2) * ramps / 3)).sum(axis=1)
    per_second = 1 / times.sum() if cycle.period or not cycle.distance else 0.0
    return np.stack(
        (
            peak.max(axis=1),
            np.sqrt(effort * per_second),
            (peak * speed).max(axis=1),
            np.sqrt(np.maximum(power, 0.0) * per_second),
        ),
        axis=1,
    )
