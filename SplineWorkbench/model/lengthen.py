"""Making a shaft longer at one end, while its nuts, its inputs and the machine stay in place.

Only a tool on that end of a moving shaft goes along.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..catalog.part_number import check_offered
from ..errors import InputError
from ..geometry.ends import Side, shaft_length
from ..host.compat import element_name
from ..host.family import containers_of, nuts, sizing_of
from ..host.fields import is_bound, put
from ..host.frames import Frame, along_z, shaft_placement_for, tidy
from ..host.inputs import Inputs
from ..host.part import nut_data, spec_of
from ..language import say
from .mating.joint_objects import follows_stroke, joints_of, part_at
from .nut import place_nuts
from .shifting import bound_place, shift_places
from .tool import slide_along, tool_inputs, tool_parts


def free_lengths(shaft: Any) -> dict[Side, float]:
    """From each end of the shaft to the nearest that a nut comes. Negative: a nut runs off it."""
    frame, faces = Frame(shaft), []
    sweep = frame.stroke if frame.moving == "nuts" else -frame.stroke
    for nut in nuts(shaft):
        at, half = frame.nuts[nut.Name].Base.z - frame.slide, nut_data(nut).length / 2
        faces += [at - half, at + half, at - half + sweep, at + half + sweep]
    length = shaft_length(spec_of(shaft))
    first, last = min(faces, default=length), max(faces, default=0.0)
    return {"start": tidy(first, 4), "end": tidy(length - last, 4)}


def why_not_longer(shaft: Any, side: Side, more: float) -> str:
    """A sentence on what keeps the shaft from growing by `more` at that end; "" if nothing does."""
    return next(filter(None, _obstacles(shaft, side, more)), "")


def lengthen(shaft: Any, side: Side, more: float) -> None:
    """Add `more` mm at one end, or take a negative `more` off. Recompute the document after it.

    Raises InputError with the reason of `why_not_longer`.
    """
    if reason := why_not_longer(shaft, side, more):
        raise InputError(reason)
    spec = spec_of(shaft)
    place_nuts(shaft)
    inputs, parts = tool_inputs(shaft, side), tool_parts(shaft, side)
    longer = replace(spec, length=tidy(shaft_length(spec) + more))
    shaft.PartNumber = longer.number
    if side == "start":
        _move_the_start(shaft, more)
        _move_connectors(shaft, parts, with_tool=0.0, others=more)
    else:
        _move_connectors(shaft, parts, with_tool=more, others=0.0)
    for obj in parts:
        slide_along(shaft, obj, -more if side == "start" else more)
    with Inputs.showing():
        for obj in inputs:
            put(obj, "Position", 0.0 if side == "start" else longer.length)


def _obstacles(shaft: Any, side: Side, more: float) -> Iterator[str]:
    spec = spec_of(shaft)
    length, made = shaft_length(spec) + more, spec.model.shaft.max_length
    longest = made.get(spec.grade) or made.get("")
    if is_bound(shaft, "PartNumber"):
        yield say("Its part number comes from an expression.")
    if more > 0 and longest and length > longest:
        yield say("The maker's longest shaft of this size is {:g} mm.", longest)
    try:
        check_offered(replace(spec, length=length))
        tool_parts(shaft, side)
    except InputError as error:
        yield error.message
    if sizing_of(shaft).Moving == "nuts":  # on a moving shaft, a tool goes along with the end
        for joint in _joints_on_the_end(shaft, side):
            yield say("{} is attached to that end, and the machine would move.", joint.Label)
    if side == "start":  # the shaft is placed by its start, and so is each Link to it
        if is_bound(shaft, "Placement"):
            yield say("Its placement comes from an expression.")
        for user in shaft.InList:
            if getattr(user, "LinkedObject", None) == shaft and not user.LinkTransform:
                yield say("The Link {} would move.", user.Label)
        yield bound_place(shaft, with_nuts=more, with_shaft=more)


def _connectors(shaft: Any) -> Iterator[tuple[Any, str]]:
    """Each joint that has a connector on the shaft, with that connector's number."""
    for joint in shaft.Document.Objects:
        for number in "12" if hasattr(joint, "JointType") else "":
            if part_at(getattr(joint, f"Reference{number}")) == shaft:
                yield joint, number


def _joints_on_the_end(shaft: Any, side: Side) -> Iterator[Any]:
    """The joints whose connector FreeCAD works out from an element that lengthening changes."""
    solid = shaft.Shape.copy()
    solid.Placement = along_z(0.0)
    length, free = shaft_length(spec_of(shaft)), free_lengths(shaft)[side]
    for joint, number in _connectors(shaft):
        if not getattr(joint, f"Detach{number}"):
            element = element_name(getattr(joint, f"Reference{number}")[1][0])
            is_whole = not element or element.startswith("?")
            box = (solid if is_whole else solid.getElement(element)).BoundBox
            if (box.ZMin if side == "start" else length - box.ZMax) <= free:
                yield joint


def _move_connectors(shaft: Any, tool: list[Any], *, with_tool: float, others: float) -> None:
    """A connector is measured from the shaft's start. A nut's Slider gets new limits instead."""
    sliders = list(filter(follows_stroke, joints_of(shaft, "guide")))
    for joint, number in _connectors(shaft):
        far = part_at(joint.Reference2 if number == "1" else joint.Reference1)
        is_the_tools = far is not None and any(obj in tool for obj in (far, *containers_of(far)))
        if joint not in sliders and (step := with_tool if is_the_tools else others):
            name = f"Placement{number}"
            setattr(joint, name, along_z(step).multiply(getattr(joint, name)))


def _move_the_start(shaft: Any, more: float) -> None:
    shaft.Placement = shaft.Placement.multiply(along_z(-more))
    shift_places(shaft, with_nuts=more, with_shaft=more)
    for nut in nuts(shaft):  # else it would go along with the shaft
        put(nut, "LastShaftPlacement", shaft_placement_for(nut, shaft))
    for user in shaft.InList:
        # FreeCAD 1.0 keeps the place of a grounded part in its joint.
        if getattr(user, "ObjectToGround", None) == shaft and hasattr(user, "Placement"):
            user.Placement = shaft.Placement
