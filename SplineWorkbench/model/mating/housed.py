"""The joint of a nut to its housing."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...host.family import container_of, kind_of, nuts, sizing_of
from ...host.part import nut_data
from ...language import say
from .anchor import FOR_NOW
from .joint_objects import (
    AssemblyPart,
    add_joint,
    component_of,
    has_old_positions,
    hold_as_it_stands,
    joints_of,
    note,
    note_positions,
    own,
    part_at,
)
from .linkage import GROUND, Linkage

_GIVEN_TYPE = "SplineGivenType"  # on a joint: while it has this type, the user has not chosen one


def join_to_housing(nut: Any, housing: AssemblyPart) -> Any:
    """A Fixed joint, or a Revolute one for a rotary nut. None if the nut is held there already."""
    shaft = nut.Shaft
    linkage = Linkage(shaft, [*Linkage(shaft).guides(), *joints_of(shaft, *FOR_NOW)])
    held, solid = linkage.solid_of(nut), linkage.solid_of(housing.part)
    if held is None or solid is None or linkage.are_joined(held, solid):
        return None
    # A frame that is drawn as one part with its carriage cannot be both.
    holds_the_shaft = any(solid in mate.sides[0] for mate in linkage.placing)
    if holds_the_shaft and sizing_of(shaft).Moving == "nuts":
        return None
    label = say("{} in {}", nut.Label, housing.part.Label)
    if nut_data(nut).bearing:
        # The grooves turn two such nuts as one, so the second needs no bearing of its own.
        others = [other for other in nuts(shaft) if other != nut and other.Role == nut.Role]
        turning = [o for o in others if linkage.are_joined(linkage.solid_of(o), solid)]
        if turning:
            housing = own(turning[0])
    joint = add_joint(_type_for(nut, housing.part), "housing", label, housing, nut)
    note(joint, _GIVEN_TYPE, "App::PropertyString", joint.JointType)
    note_positions(joint)
    return joint


def follow_swap(shaft: Any) -> None:
    """A nut that has become a rotary one turns in its housing, and a plain one no longer does."""
    for joint in joints_of(shaft, "housing"):
        kind, wanted = joint.JointType, _type_for(joint.SplineNut, part_at(joint.Reference1))
        is_ours = kind in ("Fixed", "Revolute") and kind == getattr(joint, _GIVEN_TYPE, kind)
        if is_ours and kind != wanted:
            hold_as_it_stands(joint)  # the nut may have been turned
            joint.JointType = wanted
            note(joint, _GIVEN_TYPE, "App::PropertyString", wanted)
            note(joint, "SplinePurpose", "App::PropertyString", "housing")  # 0.1.0 went by its type


def _type_for(nut: Any, holder: Any) -> str:
    return "Revolute" if nut_data(nut).bearing and kind_of(holder) != "Nut" else "Fixed"


def carry_housings(shaft: Any) -> None:
    """Before nuts are placed: if all were given a new Position alike, their carriage goes along."""
    joints = _placed_anew(shaft)
    steps = {round(nut.Position.Value - nut.PlacedFor, 6) for nut in nuts(shaft)}
    if not joints or len(steps) != 1 or steps == {0.0} or sizing_of(shaft).Moving != "nuts":
        return
    linkage = Linkage(shaft)
    riders = set().union(*(linkage.rigid_with(nut) for nut in linkage.scene.nuts))
    if riders & {GROUND, linkage.shaft}:
        return
    assembly, riders = container_of(shaft), riders - set(linkage.scene.nuts)
    step = shaft.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, steps.pop()))
    found = (component_of(solid.chain, assembly) for solid in riders if solid)
    for part in {each.part.Name: each.part for each in found if each}.values():
        part.Placement = FreeCAD.Placement(part.Placement.Base + step, part.Placement.Rotation)


def follow_positions(shaft: Any) -> list[Any]:
    """A nut that was given a new Position has moved in its housing. Returns the joints set anew."""
    joints = _placed_anew(shaft)
    for joint in joints:
        hold_as_it_stands(joint)
        note_positions(joint)
    return joints


def _placed_anew(shaft: Any) -> list[Any]:
    return list(filter(has_old_positions, joints_of(shaft, "housing", "spacer")))
