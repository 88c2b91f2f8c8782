"""The duty that a job makes, once the space for its nuts is known."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ...catalog.models import Model
from ...duty.job import Job
from ...duty.records import Body, Duty, NutBlock, Support
from ...duty.schema import GRAVITY
from ...language import say
from ...moved import names_that_left
from ..refit import rounded_up
from .duty_fields import duty_fields, payload_mass
from .working_loads import working_loads

__getattr__ = names_that_left(__name__)

_OVERTRAVEL = 5.0  # mm, between a carriage at either end and the face of its support


@dataclass(frozen=True)
class NutSpace:
    """What a layout leaves for a spline, in mm. It suits every model that needs no more."""

    nut: float  # the length of one
    clearance: float  # of a quill past its nuts; half the width of a carriage's support
    screw_nut: float = 0.0

    @classmethod
    def for_all(cls, models: Iterable[Model]) -> NutSpace:
        """The least that suits each of these."""
        needs = [
            (m.nut.length, m.shaft.diameter, m.screw.nut.length if m.screw else 0.0) for m in models
        ]
        nut, diameter, screw_nut = map(max, zip(*needs, strict=True))
        return cls(rounded_up(nut, 2), rounded_up(diameter / 2), rounded_up(screw_nut, 2))


@dataclass(frozen=True)
class Arrangement:
    """One nut, or two that are `spacing` apart at their centres. At 0 they touch, in any size."""

    room: NutSpace
    count: int = 1
    spacing: float = 0.0

    @property
    def nuts_length(self) -> float:
        """Over the spline nuts."""
        return self.room.nut + (self.spacing or (self.count - 1) * self.room.nut)

    @property
    def screw_length(self) -> float:
        """What a screw nut adds to that, with the gap for a pulley."""
        space = self.room
        return space.screw_nut and space.screw_nut + 2 * space.clearance

    def length(self, job: Job) -> float:
        """Of the shaft."""
        ends = 2 * self.end(job)
        return rounded_up(job.stroke + self.nuts_length + self.screw_length + ends)

    def end(self, job: Job) -> float:
        """From either end of the shaft to the nearest that a nut comes."""
        clearance = self.room.clearance
        return clearance if job.layout == "quill" else 2 * clearance + _OVERTRAVEL


def duty_of(job: Job, arrangement: Arrangement) -> Duty:
    """The job on this arrangement, as a duty with no part."""
    length, space, is_quill = arrangement.length(job), arrangement.room, job.layout == "quill"
    half = arrangement.nuts_length / 2
    # What the rounding adds to the length goes where it bends nothing: behind, or past a support.
    if is_quill:
        middle = length - arrangement.end(job) - half
        supports: tuple[Support, ...] = ()
    else:
        middle = arrangement.end(job) + arrangement.screw_length + half
        last = middle + half + job.stroke + _OVERTRAVEL + space.clearance
        supports = (
            Support(space.clearance, torque=True, name=say("Start bearing")),
            Support(last, name=say("End bearing")),
        )
    nuts: tuple[NutBlock, ...] = (NutBlock(middle, arrangement.count),)
    if arrangement.spacing:
        nuts = tuple(NutBlock(middle + side * arrangement.spacing / 2) for side in (-1, 1))
    screw_nut = middle - half - arrangement.screw_length + space.screw_nut / 2
    moving: Body = "shaft" if is_quill else "nuts"
    carried = payload_mass(job, moving, length if is_quill else middle)
    across, along = job.weight_shares
    return Duty(
        part=None,
        length=length,
        moving=moving,
        nuts=nuts,
        supports=supports,
        loads=working_loads(job, carried),
        masses=(carried,) if carried.mass or carried.inertia else (),
        gravity=(0.0, round(-GRAVITY * across, 6) + 0.0, round(GRAVITY * along, 6) + 0.0),
        screw_nut=screw_nut if space.screw_nut else None,
        designed=True,
        **duty_fields(job),
    )
