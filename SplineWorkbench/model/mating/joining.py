"""Putting a new set on a picked bore, and in an Assembly joining it to what it lies in."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import FreeCAD

from ...errors import InputError
from ...host.compat import is_assembly
from ...host.family import container_of, members, nuts, sizing_of
from ...host.fields import get_value, put
from ...host.frames import along_z, outer_placement, shaft_placement_for, tidy
from ...host.part import nut_data, spec_of
from ...language import say
from ..joints import add_guides, follow_stroke, make_joints, nothing_moved
from ..nut import move_to, place_nuts
from .anchor import anchor, space_nuts
from .bores import Bore
from .fitting import misfit
from .housed import join_to_housing
from .joint_objects import AssemblyPart, add_joint, component_of, joints_of
from .layout import Mating, Positioning, end_for_end
from .linkage import GROUND, Linkage
from .site import PickedAxis
from .spare import switch_off_spare


@dataclass(frozen=True)
class Mated:
    """What was done."""

    moving: str  # "nuts" or "shaft"
    nut_at: float | None  # the Position of the first nut that is in a bore
    notes: tuple[str, ...]  # for the user


def put_on(shaft: Any, site: PickedAxis, mating: Mating, *, keeps_layout: bool = False) -> Mated:
    """Place a set that was just made, and join it. With `keeps_layout`, its duty stays as it is."""
    if site.taken_by not in (None, shaft):
        raise InputError(say("{} is in that bore already. Pick another.", site.taken_by.Label))
    sizing, spec = sizing_of(shaft), spec_of(shaft)
    _remove_joints(shaft)
    if keeps_layout:
        mating = replace(mating, moving=sizing.Moving)
    if mating.moving is None:
        first = Positioning(site, spec, mating)
        _place(shaft, first)
        mating = replace(mating, moving=_what_moves(shaft, first))
    layout = Positioning(site, spec, mating)
    if keeps_layout:
        supports = [get_value(each, "Position") for each in members(shaft, "Support")]
        positions = [nut.Position.Value for nut in nuts(shaft)]
        layout.keep_nuts_at(positions, min(supports, default=None))
    put(sizing, "Moving", mating.moving)
    seated = _place(shaft, layout)
    notes = [misfit(site, spec.model, mating.holds), *_placing_notes(shaft, layout)]
    if is_assembly(container_of(shaft)):
        notes += join_set(shaft, seated, partial(_hold_the_shaft, shaft, layout))
    shaft.Document.recompute()
    nut_at = seated[0][0].Position.Value if seated else None
    return Mated(str(mating.moving), nut_at, tuple(filter(None, notes)))


def put_at(shaft: Any, placement: Any) -> None:
    """Move a set that was just made, as a whole, to a place where no part holds it."""
    _remove_joints(shaft)
    step = placement.multiply(shaft.Placement.inverse())
    for obj in (shaft, *nuts(shaft)):
        obj.Placement = step.multiply(obj.Placement)
    place_nuts(shaft)
    if is_assembly(container_of(shaft)):
        make_joints(shaft)
        space_nuts(shaft)
        anchor(shaft)
        switch_off_spare(shaft)
    shaft.Document.recompute()


def _remove_joints(shaft: Any) -> None:
    for name in [joint.Name for joint in joints_of(shaft)]:
        shaft.Document.removeObject(name)


def _place(shaft: Any, layout: Positioning) -> list[tuple[Any, Bore]]:
    """Returns each nut that is in a bore, with that bore."""
    every = nuts(shaft)
    positions = [nut.Position.Value for nut in every]
    shaft.Placement = outer_placement(shaft).inverse().multiply(layout.placement())
    place_nuts(shaft)
    seatings = [each if each and layout.reaches(*each.span) else None for each in layout.seatings]
    taken = [(layout.along(each.centre), each.length) for each in seatings if each]
    for nut, seating, position in zip(every, seatings, positions, strict=True):
        facing = 1
        if seating:
            position, facing = layout.along(seating.centre), seating.facing * layout.way or 1
        elif taken and not layout.is_given:
            position = _beside(taken, nut_data(nut).length, layout.length)
            taken.append((position, nut_data(nut).length))
        local = along_z(position).multiply(FreeCAD.Placement(FreeCAD.Vector(), end_for_end(facing)))
        nut.Placement = shaft_placement_for(nut, shaft).multiply(local)
        move_to(nut, tidy(position), 0.0)
    place_nuts(shaft)
    return [(nut, each.bore) for nut, each in zip(every, seatings, strict=True) if each]


def _beside(taken: list[tuple[float, float]], size: float, length: float) -> float:
    """For a nut that has no bore: a nut's length clear of the others if there is room."""
    low, high = min(at - each / 2 for at, each in taken), max(at + each / 2 for at, each in taken)
    places = [at for gap in (size, 0.0) for at in (high + gap + size / 2, low - gap - size / 2)]
    return next((at for at in places if size / 2 <= at <= length - size / 2), places[2])


def _what_moves(shaft: Any, layout: Positioning) -> str:
    """The shaft, if the nuts' housing stands. One between two bearings is a carriage even so."""
    if layout.is_between_bearings:
        return "nuts"
    if spec_of(shaft).model.kind in ("rotary", "screw"):
        return "shaft"
    housing = next((bore.solid for bore in layout.housings), None)
    if housing is None:
        return "nuts"
    if any(bore.solid is housing for bore in layout.bearings):
        return "shaft"
    if is_assembly(container_of(shaft)) and (part := _component(shaft, layout.housings[0])):
        linkage = Linkage(shaft)
        solid = linkage.solid_of(part.part)
        if solid and linkage.are_joined(solid, GROUND) and not linkage.can_slide(solid, GROUND):
            return "shaft"
    return "nuts"


def _placing_notes(shaft: Any, layout: Positioning) -> list[str]:
    notes, site = [], layout.site
    seatings = [each for each in layout.seatings if each and layout.reaches(*each.span)]
    if layout.mating.holds == "nut" and not seatings:
        raise InputError(say("The nut would be off the shaft. Lengthen it, or move the nut."))
    if seatings and len(seatings) < len(layout.nuts):
        message = say("{} of the {} nuts are in a bore.", len(seatings), len(layout.nuts))
        notes.append(message + " " + say("Place the rest, then run Cut seat."))
    missed = [b for b in (*layout.bearings, *layout.housings) if not layout.meets(b)]
    if missed and missed[0].solid:
        notes.append(say("The shaft does not reach {}.", missed[0].solid.whole_label))
    for other in (solid for solid in site.shafts if solid.source != shaft):
        start, end = sorted(map(layout.along, other.box[:, 2]))
        if min(end, layout.length) > max(start, 0.0):
            raise InputError(
                say("The shaft would run into {}. Shorten it, or flip it.", other.source.Label)
            )
    return notes


def join_set(
    shaft: Any,
    seated: list[tuple[Any, Bore]],
    hold: Callable[[list[AssemblyPart]], list[AssemblyPart]],
) -> list[str]:
    """Join each nut to the part whose bore it is in. Returns what to tell the user.

    `hold` is given those parts. It joins the shaft to others, and returns them.
    """
    add_guides(shaft)
    with nothing_moved(shaft) as jumps:
        housings = [(nut, part) for nut, bore in seated if (part := _component(shaft, bore))]
        holders = hold([part for _, part in housings])
        joined = [part for nut, part in housings if join_to_housing(nut, part)]
        space_nuts(shaft)
        anchored = anchor(shaft)
        switch_off_spare(shaft)
    follow_stroke(shaft)
    if jumps:
        switch_off_spare(shaft, also_adrift=True)
        return jumps
    labels = ", ".join(dict.fromkeys(each.part.Label for each in (*holders, *joined)))
    notes = [say("Joined to {}.", labels)] if labels else []
    if anchored is not None:
        notes.append(say("{} is fixed to the ground until you join it.", anchored.Label))
    return [*notes, _why_it_will_not_drag(shaft)]


def _hold_the_shaft(
    shaft: Any, layout: Positioning, housings: list[AssemblyPart]
) -> list[AssemblyPart]:
    """To the part that it was put on, and to one bearing that stands if that part does not."""
    linkage, picked = Linkage(shaft, joints_of(shaft)), layout.site.bore
    housed = [linkage.solid_of(each.part) for each in housings]
    found = [
        (bore, part, solid)
        for bore in layout.bearings
        if layout.meets(bore) and (part := _component(shaft, bore))
        if (solid := linkage.solid_of(part.part))
    ]
    chosen = [each for each in found if each[0] is picked]
    if layout.mating.moving == "shaft":
        tools = [
            each
            for each in found
            if layout.is_tool(each[0])
            if not any(linkage.are_joined(each[2], other) for other in (GROUND, *housed))
        ]
        chosen = chosen or sorted(tools, key=lambda each: layout.along(each[0].middle))[-1:]
        is_tool = all(each in tools for each in chosen)
        kind, purpose = ("Fixed", "tool") if is_tool else ("Cylindrical", "bush")
    else:
        kind, purpose = "Fixed", "bearing"
        riders = {s for each in housed if each for s in linkage.rigid_with(each)}
        others = [each for each in found if GROUND in riders or each[2] not in riders]
        standing = [each for each in others if linkage.are_joined(each[2], GROUND)]
        if not any(linkage.are_joined(solid, GROUND) for _, _, solid in chosen):
            chosen += standing[:1] or ([] if chosen else others[:1])
    for bore, part, _ in chosen:
        label = say("{} in {}", shaft.Label, part.part.Label)
        add_joint(kind, purpose, label, part, shaft, along_z(layout.along(bore.middle)))
    return [part for _, part, _ in chosen]


def _why_it_will_not_drag(shaft: Any) -> str:
    linkage = Linkage(shaft)
    first = linkage.solid_of(nuts(shaft)[0])
    if not linkage.are_joined(linkage.shaft, GROUND):
        return say("Ground the frame before you drag anything.")
    if not linkage.can_slide(first, linkage.shaft):
        return say("Nothing can slide, as the nut's housing is held to the shaft's bearing.")
    return ""


def _component(shaft: Any, bore: Bore) -> AssemblyPart | None:
    return component_of(bore.solid.chain, container_of(shaft)) if bore.solid else None
