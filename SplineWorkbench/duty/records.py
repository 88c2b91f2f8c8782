"""What an axis must do, in the shaft's frame: z along it from its start, x and y across.

Units: mm, N, N·m, kg, kg·m², mm/s, m/s², rpm, degrees, rad/s², s, °C, N/mm, °/m, h.
Positions are those at travel 0. Each field here has an entry in `schema`.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

from ..catalog.part_number import PartSpec
from .declaration import Input, bound
from .job_schema import JOB_SCHEMA
from .schema import SCHEMA

FORMAT = 1

Vector2 = tuple[float, float]
Vector3 = tuple[float, float, float]
Body = Literal["shaft", "nuts"]
Notch = Literal["shoulder", "keyway", "ring_groove", "thread"]


@dataclass(frozen=True)
class NutBlock:
    """`count` nuts that touch, centred on `at`."""

    at: float
    count: int = 1


@dataclass(frozen=True)
class Support:
    """A bearing or guide of the shaft. The one with `torque` reacts that of the nuts."""

    at: float
    type: Literal["simple", "fixed"] = "simple"
    torque: bool = False
    name: str = ""
    bearing: str = ""  # a deep groove ball bearing, such as 6004; empty: it is not rated


@dataclass(frozen=True)
class Guide:
    """A round rod beside the spline, held as the spline is. With no diameter it is a rigid rail."""

    at: Vector2 | None = None  # from the spline's axis; None only while a form is being filled in
    diameter: float | None = None
    lever_rule: bool = False  # size the spline for its share of the load, not for all of it


@dataclass(frozen=True)
class PointLoad:
    """A force and a moment, at `offset` from the axis."""

    acts_on: Body
    at: float
    offset: Vector2 = (0.0, 0.0)
    force: Vector3 = (0.0, 0.0, 0.0)
    moment: Vector3 = (0.0, 0.0, 0.0)
    during: tuple[str, ...] = ()  # names of moves; empty: always
    name: str = ""
    overhang: float = 0.0  # along z from `at`, on a rigid arm
    case: str = ""  # the load case; empty: every one


@dataclass(frozen=True)
class DistributedLoad:
    """An even force across the shaft, for each mm from `start` to `end`."""

    acts_on: Body
    start: float
    end: float
    intensity: Vector2
    during: tuple[str, ...] = ()
    name: str = ""
    case: str = ""


@dataclass(frozen=True)
class Mass:
    """A body that is carried. Its weight and its inertia load the axis."""

    acts_on: Body
    at: float
    mass: float
    offset: Vector2 = (0.0, 0.0)
    inertia: float = 0.0  # about its own centre of gravity, parallel to the shaft
    during: tuple[str, ...] = ()
    name: str = ""
    overhang: float = 0.0  # along z from `at`, on a rigid arm


@dataclass(frozen=True)
class MachinedSection:
    """A stretch of shaft sized as a plain round bar: a journal, a thread's core, a bore."""

    start: float
    end: float
    diameter: float | None = None  # None: the outside is untouched and keeps its grooves
    bore: float = 0.0
    name: str = ""
    notch: Notch = "shoulder"  # any section has a shoulder where the outside steps up from it
    fillet: float | None = None  # the radius in its inside corners
    cut_in: float | None = None  # the diameter around a keyway, ring groove or thread


@dataclass(frozen=True)
class Move:
    """Go to travel `to`, turning by `turn` on the way, then rest. None takes the duty's value."""

    name: str
    to: float
    speed: float | None = None
    acceleration: float | None = None
    rpm: float | None = None
    angular_acceleration: float | None = None
    turn: float | None = None  # None: the axis turns steadily at its rpm, if it has one
    dwell: float = 0.0
    time: float | None = None  # for its travel and its turn, in place of their speeds


@dataclass(frozen=True)
class Factors:
    """None takes the maker's value."""

    load: float | None = None
    contact: float | None = None
    temperature: float | None = None


@dataclass(frozen=True)
class Requirements:
    """None takes the method's default, which for life and deflection is no limit."""

    life: float | None = None
    static_safety: float | None = None
    torque_safety: float | None = None
    deflection: float | None = None
    twist: float | Literal["none"] | None = None
    life_distance: float | None = None  # km
    frequency: float | None = None  # Hz
    life_cycles: float | None = None


@dataclass(frozen=True)
class Duty:
    """One axis: its part, how that is held and loaded, how it moves and what it must meet."""

    part: PartSpec | None  # None: a duty for selection
    length: float
    moving: Body
    nuts: tuple[NutBlock, ...]
    stroke: float = 0.0
    supports: tuple[Support, ...] = ()
    loads: tuple[PointLoad | DistributedLoad, ...] = ()
    masses: tuple[Mass, ...] = ()
    sections: tuple[MachinedSection, ...] = ()
    gravity: Vector3 | None = None
    self_weight: bool = True
    drive: Vector2 = (0.0, 0.0)
    screw_nut: float | None = None  # the centre of a screw spline's screw nut
    strong_direction: float | None = None  # degrees from x to where a compact nut is stronger
    speed: float | None = None
    acceleration: float | None = None
    rpm: float = 0.0
    angular_acceleration: float | None = None
    cycles_per_minute: float | None = None
    cycle: tuple[Move, ...] = ()  # empty: out and back
    vibration: Literal["none", "light", "impact"] = "none"
    temperature: float = 20.0
    factors: Factors = Factors()
    require: Requirements = Requirements()
    unread: tuple[
        str, ...
    ] = ()  # the model's open questions and objections; any keeps it from passing
    core_strength: float | None = None  # MPa, tensile, as is the next at yield
    core_yield: float | None = None
    title: str = ""
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # numbers in its file that may have been meant otherwise
    nut_model: Literal["makers", "elastic", "both"] = "both"  # which of the two decides
    nut_stiffness: float | None = None  # N/mm, of one nut across the shaft
    move_time: float | None = None
    drive_at: float | None = None  # where the drive holds a moving shaft; None: the worse end
    designed: bool = False  # its layout was proposed for a job, and is not that of a machine
    guide: Guide | None = None
    frame_acceleration: float = 0.0  # of what carries the axis; across the shaft, any way
    static_cases: tuple[str, ...] = ()  # load cases that are too rare to wear anything out

    def __post_init__(self) -> None:
        # Empty fields in a form or a document mean that there is none.
        if self.guide and self.guide.at is None and self.guide.diameter is None:
            object.__setattr__(self, "guide", None)

    def to_dict(self) -> dict[str, Any]:
        """The duty as a duty file holds it."""
        return duty_to_dict(self)


@cache
def inputs_of(record: type) -> tuple[Input, ...]:
    """The schema of one of these dataclasses, or of a job's."""
    return bound(record, (SCHEMA | JOB_SCHEMA).get(record.__name__, ()))


@cache
def values_of(record: type) -> tuple[Input, ...]:
    """The inputs that hold a value: each group gives way to its members, and lists are left out."""
    found = []
    for each in inputs_of(record):
        if each.kind == "group":
            group = replace(each, default=each.holds[0]())  # also where it is optional
            found += [
                replace(member, within=(group, *member.within), group=member.group or each.group)
                for member in values_of(each.holds[0])
            ]
        elif each.kind != "list":
            found.append(each)
    return tuple(found)


def shown_values(record: type) -> list[Input]:
    """The values that forms and tables show, in their order."""
    shown = (each for each in values_of(record) if each.shown)
    return sorted(shown, key=lambda each: (each.field != "name", each.minor))


def lists_of(record: type) -> list[Input]:
    """The inputs that are lists of other records."""
    return [each for each in inputs_of(record) if each.kind == "list"]


def duty_to_dict(duty: Duty) -> dict[str, Any]:
    """The duty as a duty file holds it, leaving out what has its default value."""
    data: dict[str, Any] = {"format": FORMAT}
    if duty.part:
        data["part"] = duty.part.number
    if not duty.part or duty.part.length != duty.length:
        data["length"] = _plain(duty.length)
    return data | record_to_dict(duty, skip=("part", "length"))


def record_to_dict(record: Any, skip: tuple[str, ...] = ()) -> dict[str, Any]:
    """Any record of a duty or a job as a file holds it, without the fields in `skip`."""
    data, declared = {}, {each.field: each for each in inputs_of(record.__class__)}
    for field in sorted(dataclasses.fields(record), key=lambda field: field.name != "name"):
        value, own = getattr(record, field.name), declared[field.name]
        if field.name not in skip and (value != own.default or own.always_written):
            data[own.key] = _plain(value)
    if isinstance(record, PointLoad) and "moment" not in data:
        data["force"] = _plain(record.force)
    return data


def _plain(value: Any) -> Any:
    if isinstance(value, NutBlock) and value == NutBlock(value.at):
        return _plain(value.at)
    if dataclasses.is_dataclass(value):
        return record_to_dict(value)
    if isinstance(value, (tuple, list)):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return str(value) if isinstance(value, str) else value


def _refuse_half_added(record: type) -> None:
    for each in inputs_of(record):
        for inner in each.holds:
            _refuse_half_added(inner)


_refuse_half_added(Duty)
