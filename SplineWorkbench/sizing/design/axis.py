"""The duty that a job makes, once the space for its nuts is known.

It is the duty of the axis that is then built: its supports, machined ends and housing are drawn
from it. Sizes are in mm.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ...catalog.bearings import Bearing
from ...catalog.models import Model
from ...duty.job import Job
from ...duty.records import Body, Duty, MachinedSection, Mass, NutBlock, Support
from ...duty.schema import GRAVITY
from ...language import say
from ...moved import names_that_left
from ..refit import rounded_up
from .assumptions import for_kind
from .drives import belt_pull, drive_line, width_of, with_belt_on_a_nut, with_belt_on_a_stub
from .duty_fields import duty_fields, payload_mass
from .housing import housing_mass, payload_room
from .shaft_ends import stub_length, tool_end
from .working_loads import working_loads

__getattr__ = names_that_left(__name__)

_OVERTRAVEL = 5.0  # between a carriage at either end and the face of its support


@dataclass(frozen=True)
class NutSpace:
    """What a layout leaves for a spline. It suits every model that needs no more."""

    nut: float  # the length of one
    clearance: float  # of a quill past its nuts; half the width of a carriage's clamp
    screw_nut: float = 0.0
    # The tool end, the housing and the drives are made to suit each of these, of one kind.
    models: tuple[Model, ...] = field(default=(), compare=False, repr=False)

    @classmethod
    def for_all(cls, models: Iterable[Model]) -> NutSpace:
        """The least that suits each of these."""
        models = tuple(models)
        needs = [
            (m.nut.length, m.shaft.diameter, m.screw.nut.length if m.screw else 0.0) for m in models
        ]
        nut, diameter, screw_nut = map(max, zip(*needs, strict=True))
        return cls(rounded_up(nut, 2), rounded_up(diameter / 2), rounded_up(screw_nut, 2), models)


@dataclass(frozen=True)
class Arrangement:
    """One nut, or two that are `spacing` apart at their centres. At 0 they touch, in any size."""

    room: NutSpace
    count: int = 1
    spacing: float = 0.0
    bearing: Bearing | None = None  # at both ends of a carriage's shaft; None: it is clamped

    @property
    def nuts_length(self) -> float:
        """Over the spline nuts."""
        return self.room.nut + (self.spacing or (self.count - 1) * self.room.nut)

    @property
    def screw_length(self) -> float:
        """What a screw nut adds to that, with the gap for a pulley."""
        space = self.room
        return space.screw_nut and space.screw_nut + 2 * space.clearance

    @property
    def support_width(self) -> float:
        """Of a carriage's bearing or clamp."""
        return self.bearing.width if self.bearing else 2 * self.room.clearance

    @property
    def stub(self) -> float:
        """The length ahead of a carriage's first support, by which its shaft is turned."""
        return stub_length(self.bearing) if self.bearing else 0.0

    def end(self, job: Job) -> float:
        """What the shaft needs past the nuts' travel at either end, without a tool or stub."""
        return self.room.clearance if job.layout == "quill" else self.support_width + _OVERTRAVEL

    def ahead(self, job: Job) -> float:
        """What it needs beyond that at its far end: a quill's tool end, or room for the payload."""
        if job.layout == "quill":
            return tool_end(self.room.models)[1] if self.room.models else 0.0
        return rounded_up(payload_room(job), 1)

    def length(self, job: Job) -> float:
        """Of the shaft."""
        ends = self.stub + 2 * self.end(job) + self.ahead(job)
        return rounded_up(job.stroke + self.nuts_length + self.screw_length + ends)

    def middle(self, job: Job) -> float:
        """Where the middle of the spline nuts is, at travel 0."""
        # What rounding adds to the length goes where it bends nothing: behind, or past a support.
        if job.layout == "quill":
            return self.length(job) - self.ahead(job) - self.end(job) - self.nuts_length / 2
        return self.stub + self.end(job) + self.screw_length + self.nuts_length / 2


def duty_of(job: Job, arrangement: Arrangement) -> Duty:
    """The job on this arrangement, as a duty with no part."""
    length, middle, space = arrangement.length(job), arrangement.middle(job), arrangement.room
    if space.models:
        job = for_kind(job, space.models[0].kind)
    nuts: tuple[NutBlock, ...] = (NutBlock(middle, arrangement.count),)
    if arrangement.spacing:
        nuts = tuple(NutBlock(middle + side * arrangement.spacing / 2) for side in (-1, 1))
    first = middle - arrangement.nuts_length / 2 - arrangement.screw_length
    is_quill = job.layout == "quill"
    moving: Body = "shaft" if is_quill else "nuts"
    payload = payload_mass(job, moving, length if is_quill else middle)
    across, along = job.weight_shares
    duty = Duty(
        part=None,
        length=length,
        moving=moving,
        nuts=nuts,
        loads=working_loads(job, payload),
        masses=(payload,) if payload.mass or payload.inertia else (),
        gravity=(0.0, round(-GRAVITY * across, 6) + 0.0, round(GRAVITY * along, 6) + 0.0),
        drive=drive_line(job, max((width_of(model.nut) for model in space.models), default=0.0)),
        screw_nut=first + space.screw_nut / 2 if space.screw_nut else None,
        designed=True,
        **duty_fields(job),
    )
    return (_as_a_quill if is_quill else _as_a_carriage)(duty, job, arrangement)


def _as_a_quill(duty: Duty, job: Job, arrangement: Arrangement) -> Duty:
    """With its tool end, and the belt that turns its nut."""
    space = arrangement.room
    if space.models:
        diameter, length = tool_end(space.models)
        end = MachinedSection(duty.length - length, duty.length, diameter, name=say("Tool end"))
        duty = replace(duty, sections=(end,))
    nuts = [model.nut for model in space.models]
    flange = min((nut.flange.diameter if nut.flange else nut.outside for nut in nuts), default=0.0)
    face = arrangement.middle(job) + arrangement.nuts_length / 2
    return with_belt_on_a_nut(duty, job, belt_pull(job, duty, flange), face)


def _as_a_carriage(duty: Duty, job: Job, arrangement: Arrangement) -> Duty:
    """With its housing and its two supports, which are bearings on journals if the shaft turns."""
    bearing, half = arrangement.bearing, arrangement.support_width / 2
    start = arrangement.stub + half
    travel_end = arrangement.middle(job) + arrangement.nuts_length / 2 + job.stroke
    end = travel_end + arrangement.ahead(job) + _OVERTRAVEL + half
    number = bearing.number if bearing else ""
    supports = (
        Support(start, torque=True, name=say("Start bearing"), bearing=number),
        Support(end, name=say("End bearing"), bearing=number),
    )
    housings = [_housing(duty, job, model) for model in arrangement.room.models]
    heaviest = sorted(housings, key=lambda housing: housing.mass)[-1:]
    duty = replace(duty, supports=supports, masses=(*duty.masses, *heaviest))
    if bearing:
        journals = (
            MachinedSection(0.0, start + half, bearing.bore, name=say("Start journal")),
            MachinedSection(end - half, duty.length, bearing.bore, name=say("End journal")),
        )
        duty = replace(duty, sections=journals)
    return with_belt_on_a_stub(duty, job.belt_pull or 0.0, arrangement.stub / 2)


def _housing(duty: Duty, job: Job, model: Model) -> Mass:
    """The housing that reaches over all of this model's nuts."""
    first, last = duty.nuts[0], duty.nuts[-1]
    start = first.at - first.count * model.nut.length / 2
    if model.screw and duty.screw_nut is not None:
        start = duty.screw_nut - model.screw.nut.length / 2
    return housing_mass(job, model, start, last.at + last.count * model.nut.length / 2)
