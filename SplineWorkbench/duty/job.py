"""What a machine must do, with the spline left open. The units are a duty's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..language import captioned, say
from .records import Factors, Requirements
from .validate import check_ranges


@dataclass(frozen=True)
class Payload:
    """All that the axis carries, as one body."""

    mass: float = 0.0
    offset: float = 0.0
    overhang: float = 0.0
    inertia: float = 0.0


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
    require: Requirements = Requirements()
    max_length: float | None = None
    vibration: Literal["none", "light", "impact"] = "none"
    temperature: float = 20.0
    factors: Factors = Factors()
    title: str = ""
    notes: tuple[str, ...] = ()
    frame_acceleration: float = 0.0
    doubts: tuple[str, ...] = ()  # numbers in its file that may have been meant otherwise

    @property
    def turns(self) -> bool:
        """Whether the payload turns, with each move or steadily."""
        return bool(self.turn or self.rpm)

    @property
    def weight_shares(self) -> tuple[float, float]:
        """The shares of a weight that act along the shaft's −y and along its z."""
        angle = math.radians(self.orientation)
        return round(math.cos(angle), 12), round(math.sin(angle), 12)


def validate_job(job: Job) -> None:
    """Raise an InputError that names the first fault."""
    check_ranges("", job)
    if not job.move_time and not (job.speed and job.acceleration):
        raise InputError(
            say(
                "{}: give the time that a move takes, or else both a speed and an acceleration.",
                captioned("move_time", say("Time for a move")),
            )
        )
    payload = job.payload
    if not (payload.mass or payload.inertia or job.force or job.side_force or job.torque):
        raise InputError(
            say(
                "{}: the axis carries nothing. Give its mass, or a force or torque.",
                captioned("payload", say("Payload")),
            )
        )
