"""What the model gives for a job: its supports, masses, loads, drive and guide, as a duty."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from FreeCAD import Vector

from ...duty.records import DistributedLoad, Duty, Mass, PointLoad, Support
from ...errors import InputError
from ...geometry.ends import ShaftEnd
from ...host.properties import arguments_of, fields_of, value_for
from ...language import say
from ...reading.as_drawn.collisions import collisions
from ...reading.as_drawn.objection import Objection
from ...reading.findings import SETTINGS, Finding
from ...reading.machine import Machine
from ...reading.scene import Part
from ..axis.saved_job import name_in_answer
from ..detect.live import as_sentence
from ..detect.search import at_travel_zero, findings_of
from ..items import ITEMS
from ..read import reading
from ..shaft_end import ends_of
from .stand_in import StandInRoles

_BLANK = {
    "Support": Support(0.0),
    "Load": PointLoad("nuts", 0.0),
    "DistributedLoad": DistributedLoad("nuts", 0.0, 0.0, (0.0, 0.0)),
    "Mass": Mass("nuts", 0.0, 0.0),
}


@dataclass(frozen=True)
class Given:
    """The machine as it is read for one stroke."""

    duty: Duty  # with nothing that a job gives but the stroke, and with no machined ends
    machine: Machine
    travel: float  # how far along that stroke it is drawn
    has_drive: bool
    ends: tuple[ShaftEnd, ...] = ()  # those that the user has given a spline that is there
    unweighed: dict[Part, float] = field(default_factory=dict)  # mm³ with no material, by part
    density: float = 0.0  # which those are taken to have

    @property
    def slide(self) -> float:
        """How far the nuts are drawn from where they are at travel 0, along the shaft."""
        return self.travel if self.duty.moving == "nuts" else -self.travel

    @property
    def carried(self) -> list[Mass]:
        """The masses that travel."""
        return [each for each in self.duty.masses if each.acts_on == self.duty.moving]

    @property
    def mass(self) -> float:
        """Theirs, in kg."""
        return sum(each.mass for each in self.carried)

    @property
    def collisions(self) -> list[Objection]:
        """What the moving side runs into within the stroke."""
        return list(collisions(self.machine, self.duty, []))


def given_for_a_new_spline(roles: StandInRoles) -> Given:
    """What Read model would take in once the spline is there."""
    machine, findings = roles.machine, findings_of(roles)
    inputs, spline = machine.scene.inputs, machine.scene.spline
    gravity = tuple(round(each, 9) + 0.0 for each in roles.gravity)
    duty: Any = Duty(None, spline.length, inputs.moving, (), inputs.stroke, gravity=gravity)  # type: ignore[arg-type]
    for found in findings:
        values = at_travel_zero(found, inputs.moving, inputs.slide)
        if found.question:
            duty = replace(duty, unread=(*duty.unread, as_sentence(found.label, found.question)))
        elif found.kind == "Gravity":
            down = roles.scene.to_shaft.Rotation.multVec(Vector(*values["Gravity"]))
            duty = replace(duty, gravity=(down.x, down.y, down.z))
        elif found.kind in ("Drive", "Guide"):
            duty = _with_values(duty, values)
        elif found.kind not in SETTINGS:
            key = ITEMS[found.kind].duty_key
            duty = replace(duty, **{key: (*getattr(duty, key), _record(found, values))})
    has_drive = any(found.kind == "Drive" for found in findings)
    unweighed = dict(_unweighed(machine))
    density = machine.table.density or 0.0
    return Given(duty, machine, inputs.travel, has_drive, (), unweighed, density)


def given_by_its_spline(shaft: Any, stroke: float) -> Given:
    """The duty of a spline that is in a machine, without what an earlier job put into it."""
    found = reading(shaft)
    assert found.machine is not None
    if not all(map(name_in_answer, found.objects["cycle"])):
        message = say("{} has moves that you added. Choose its size in Size…", shaft.Label)
        raise InputError(message)
    own = {
        key: tuple(
            record
            for record, obj in zip(getattr(found.duty, key), found.objects[key], strict=False)
            if not name_in_answer(obj)
        )
        for key in ("loads", "masses", "sections")
    }
    stale = {each.text for each in found.objections}  # they are to the present size and stroke
    unread = tuple(line for line in found.duty.unread if line not in stale)
    duty = replace(found.duty, part=None, stroke=stroke, cycle=(), unread=unread, **own)  # type: ignore[arg-type]
    ends = zip(shaft.Ends, ends_of(shaft), strict=True)
    users = tuple(end for obj, end in ends if not name_in_answer(obj))
    has_drive = any(record.line for record in found.machine.records.values())
    return Given(duty, found.machine, found.frame.travel, has_drive, users)


def _record(found: Finding, values: dict[str, Any]) -> Any:
    if found.kind == "Mass":
        values = values | {"Inertia": values["Mass"] * found.gyration}
    return replace(_with_values(_BLANK[found.kind], values), name=found.label)


def _with_values(record: Any, values: dict[str, Any]) -> Any:
    """The duty, or an entry of it, with these values of its object's properties."""
    present = {f.name: value_for(record, f) for f in fields_of(type(record), "") if f.key}
    return replace(record, **arguments_of(type(record), present | values))


def _unweighed(machine: Machine) -> Iterable[tuple[Part, float]]:
    for part in machine.having("carried"):
        try:
            weight = machine.scene.weigh(part, machine.carriers)
        except InputError:  # it is asked about
            continue
        if volume := weight.unweighed if weight else part.volume:
            yield part, volume
