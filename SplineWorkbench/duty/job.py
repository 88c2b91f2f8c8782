"""What a machine must do, with the spline left open. The units are a duty's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..language import captioned, say
from .cycle import RATE
from .records import Factors, Requirements
from .validate import check_ranges


@dataclass(frozen=True)
class Payload:
    """All that the axis carries, as one body. What is None is assumed."""

    mass: float = 0.0
    offset: float | None = None
    overhang: float | None = None
    inertia: float | None = None


@dataclass(frozen=True)
class JobRequirements(Requirements):
    """A life, deflection or frequency of None is assumed, and one of 0 is no limit."""

    life_years: float | None = None
    hours_per_day: float | None = None
    hours_per_year: float | None = None


@dataclass(frozen=True)
class Job:
    """An axis that goes out and back. Each field has an entry in `job_schema`."""

    layout: Literal["quill", "carriage"]
    orientation: float  # degrees by which the shaft's end points below level
    stroke: float
    move_time: float | None = None
    speed: float | None = None
    acceleration: float | None = None
    dwell: float = 0.0
    turn: float = 0.0
    rpm: float = 0.0
    payload: Payload = Payload()
    force: float = 0.0
    side_force: float = 0.0
    torque: float = 0.0
    require: JobRequirements = JobRequirements()
    max_length: float | None = None
    vibration: Literal["none", "light", "impact"] = "none"
    temperature: float = 20.0
    factors: Factors = Factors()
    title: str = ""
    notes: tuple[str, ...] = ()
    frame_acceleration: float = 0.0
    doubts: tuple[str, ...] = ()  # numbers in its file that may have been meant otherwise
    drive_offset: float | None = None  # None is assumed, as in the next two
    belt_pull: float | None = None
    spin_up: float | None = None
    cycles_per_minute: float | None = None

    def __post_init__(self) -> None:
        # A duty's Requirements will do too.
        object.__setattr__(self, "require", JobRequirements(**vars(self.require)))

    @property
    def turns(self) -> bool:
        """Whether the payload turns, with each move or steadily."""
        return bool(self.turn or self.rpm)

    @property
    def spins(self) -> bool:
        """Whether it turns steadily. Beside a turn, an rpm is only that turn's top speed."""
        return bool(self.rpm and not self.turn)

    @property
    def weight_shares(self) -> tuple[float, float]:
        """The shares of a weight that act along the shaft's −y and along its z."""
        angle = math.radians(self.orientation)
        return round(math.cos(angle), 12), round(math.sin(angle), 12)


def validate_job(job: Job) -> None:
    """Raise an InputError that names the first fault."""
    check_ranges("", job)
    _timing(job)
    _turning(job)
    _years(job.require)
    payload = job.payload
    if not (payload.mass or payload.inertia or job.force or job.side_force or job.torque):
        raise InputError(
            say(
                "{}: the axis carries nothing. Give its mass, or a force or torque.",
                captioned("payload", say("Payload")),
            )
        )


def _timing(job: Job) -> None:
    rate = job.cycles_per_minute
    if not (job.move_time or rate or (job.speed and job.acceleration)):
        raise InputError(
            say(
                "{}: give the time that a move takes, the cycles a minute, or both a speed and an "
                "acceleration.",
                captioned("move_time", say("Time for a move")),
            )
        )
    if rate and 2 * job.dwell >= 60 / rate:
        raise InputError(
            say("{}: two dwells of {:g} s leave no time to move. Ask for fewer.", RATE, job.dwell)
        )


def _turning(job: Job) -> None:
    if job.spin_up and not job.rpm:
        raise InputError(
            say(
                "{}: there is no speed to reach. Give the rpm too, or leave this out.",
                captioned("spin_up", say("Spin-up time")),
            )
        )
    if job.belt_pull and not job.turns:
        raise InputError(
            say(
                "{}: nothing turns. Give a turn or an rpm, or give the pull as a side force.",
                captioned("belt_pull", say("Belt's pull")),
            )
        )


def _years(require: JobRequirements) -> None:
    """A year of work may be 2,000 hours or 8,760, so that is never guessed."""
    if require.life_years and bool(require.hours_per_day) == bool(require.hours_per_year):
        raise InputError(
            say(
                "A life of {:g} years needs the hours that the axis runs. Give either {} or {}.",
                require.life_years,
                captioned("hours_per_day", say("Hours a day")),
                captioned("hours_per_year", say("Hours a year")),
            )
        )
