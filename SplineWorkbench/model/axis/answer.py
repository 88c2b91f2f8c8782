"""What of an answer's duty is typed into the sizing, and what is drawn and then read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD

from ...duty.records import Duty, MachinedSection
from ...geometry.ends import ShaftEnd
from ...host.family import members, nuts, sizing_of
from ...host.fields import get_value, put, set_value
from ...host.frames import along_z
from ..actions.adopt import detect
from ..actions.machining import add_shaft_end
from ..mating.layout import end_for_end
from ..nut import move_to
from .parts import HOUSING, payload_of, placed_nuts
from .saved_job import mark_as_from_job, name_in_answer

LISTS = ("supports", "loads", "masses", "sections", "cycle")  # in the order that they are made
_JOURNAL_SIZES = ("Offset", "Length", "Diameter", "Fillet")
_SAME_PLACE = 1.0  # mm


def typed_part(duty: Duty, *, bare: bool) -> Duty:
    """The duty without what is drawn: its journals, and in a whole axis its blocks and masses."""
    duty = replace(duty, sections=tuple(each for each in duty.sections if not each.diameter))
    if bare:
        return duty
    undrawn = (each for each in duty.masses if each.name != HOUSING and each != payload_of(duty))
    return replace(duty, supports=(), masses=tuple(undrawn))


def follow_world_gravity(shaft: Any) -> None:
    """Gravity is down the world's z from now on, so the verdict follows if the axis is turned."""
    sizing = sizing_of(shaft)
    sizing.Gravity = FreeCAD.Vector(0, 0, -sizing.Gravity.Length)
    sizing.GravityAxes = "global"


def journals_of(duty: Duty) -> list[ShaftEnd]:
    """The shaft ends that leave the duty's turned sections."""
    return [_journal(each, duty.length) for each in duty.sections if each.diameter]


def machine_journals(shaft: Any, duty: Duty) -> None:
    """Give the shaft the duty's journals. One that an earlier answer gave is kept, and resized."""
    ours = {name_in_answer(end): end for end in shaft.Ends if name_in_answer(end)}
    for journal in journals_of(duty):
        sizes = {name: getattr(journal, name.lower()) for name in _JOURNAL_SIZES}
        if end := ours.pop(journal.name, None):
            for name, size in sizes.items():
                set_value(end, name, size)
        else:
            end = add_shaft_end(shaft, "journal", side=journal.side, name=journal.name, **sizes)
            mark_as_from_job(end, journal.name)
    shaft.Ends = [end for end in shaft.Ends if end not in ours.values()]
    for end in ours.values():
        shaft.Document.removeObject(end.Name)


def face_nuts(shaft: Any, duty: Duty, slide: float = 0.0) -> None:
    """Turn each nut so that its flange faces out of the housing. It is `slide` along its travel."""
    along = sorted(nuts(shaft), key=lambda nut: nut.Position.Value)
    for nut, placed in zip(along, placed_nuts(duty), strict=True):
        turn = FreeCAD.Placement(FreeCAD.Vector(), end_for_end(placed.facing))
        nut.Placement = shaft.Placement.multiply(along_z(placed.at)).multiply(turn)
        move_to(nut, placed.at, slide)


def read_as_built(shaft: Any, duty: Duty) -> None:
    """Read the model, and add what its solids cannot say."""
    for obj in filter(name_in_answer, members(shaft, "Mass")):
        put(obj, "Assumed", value=False)  # an inertia with no mass: no Body stands for it
    shaft.Document.recompute()
    detect(shaft)
    for obj in members(shaft, "Support"):
        for support in duty.supports:
            if abs(get_value(obj, "Position") - support.at) < _SAME_PLACE:
                set_value(obj, "Bearing", support.bearing)
                set_value(obj, "TakesTorque", support.torque)


def mark_inputs(objects: Sequence[Any], duty: Duty) -> None:
    """Note which of the duty's records each of these new inputs was made for."""
    records = [record for key in LISTS for record in getattr(duty, key)]
    for obj, record in zip(objects, records, strict=True):
        mark_as_from_job(obj, record.name)


def _journal(section: MachinedSection, length: float) -> ShaftEnd:
    behind, ahead = section.start, length - section.end
    return ShaftEnd(
        "journal",
        "start" if behind < ahead else "end",
        length=section.end - section.start,
        offset=min(behind, ahead),
        diameter=section.diameter or 0.0,
        name=section.name,
        fillet=section.fillet or 0.0,
    )
