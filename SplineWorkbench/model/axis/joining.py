"""The joints of a built axis, with which it can be dragged through its stroke in an Assembly."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any

import FreeCAD

from ...host.compat import is_assembly
from ...host.family import container_of, nuts, sizing_of
from ...language import localised, say
from ..joints import add_guides, follow_stroke
from ..mating.free_place import document_of
from ..mating.housed import join_to_housing
from ..mating.joint_objects import add_joint, all_joints, joints_of, own, set_active
from ..mating.linkage import Linkage
from ..mating.spare import switch_off_spare
from ..scene.mates import is_suppressed
from .parts import BASE, BEARINGS, BLOCKS, HOUSING, PAYLOAD


def new_container(parent: Any, label: str) -> Any:
    """An Assembly in `parent`, or a Part if this FreeCAD has no Assemblies."""
    document = document_of(parent)
    if find_spec("UtilsAssembly"):
        container = document.addObject("Assembly::AssemblyObject", "Axis")
        container.Type = "Assembly"
        container.newObject("Assembly::JointGroup", "Joints")
    else:
        container = document.addObject("App::Part", "Axis")
    container.Label = localised(label)
    if parent != document:
        parent.addObject(container)
    return container


def ground(body: Any) -> None:
    """Fix a Body to the ground of its Assembly. In a Part nothing needs it."""
    if not is_assembly(assembly := container_of(body)):
        return
    import JointObject
    import UtilsAssembly

    joint = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "GroundedJoint")
    joint.Label = localised(say("Ground of {}", body.Label))
    JointObject.GroundedJoint(joint, body)
    if FreeCAD.GuiUp:
        JointObject.ViewProviderGroundedJoint(joint.ViewObject)
        joint.Visibility = False


def remove_joints(shaft: Any) -> None:
    """Delete the joints that were made for the set and its Bodies. The user's own stay."""
    for name in [joint.Name for joint in joints_of(shaft)]:
        shaft.Document.removeObject(name)


def join(shaft: Any, bodies: dict[str, Any]) -> None:
    """Join the set and its Bodies as they stand, unless the user's own joints hold them."""
    if not is_assembly(container_of(shaft)):
        return
    add_guides(shaft)
    parts, linkage = {**bodies, "shaft": shaft}, Linkage(shaft)
    carrier = "shaft" if sizing_of(shaft).Moving == "shaft" else HOUSING
    for holder, held, purpose in (
        *((BASE, block, "frame") for block in BLOCKS),
        *((block, bearing, "frame") for block, bearing in zip(BLOCKS, BEARINGS, strict=True)),
        (BLOCKS[0], "shaft", "bearing"),
        (carrier, PAYLOAD, "payload"),
    ):
        if holder in parts and held in parts:
            first, second = parts[holder], parts[held]
            if linkage.solid_of(second) not in linkage.rigid_with(linkage.solid_of(first)):
                _fix(shaft, first, second, purpose)
    for nut in nuts(shaft):
        join_to_housing(nut, own(bodies[HOUSING]))
    switch_off_spare(shaft)
    follow_stroke(shaft)
    _solve_at_this_travel(shaft, bodies[HOUSING])


def _solve_at_this_travel(shaft: Any, housing: Any) -> None:
    """Let the parts that the user has joined to the axis follow it, and not move it."""
    assembly, guides = container_of(shaft), joints_of(shaft, "guide")
    if not any(
        hasattr(each, "JointType") for each in set(all_joints(assembly)) - set(joints_of(shaft))
    ):
        return
    guides = [joint for joint in guides if not is_suppressed(joint)]
    for joint in guides:  # the solver fails on a joint too many
        set_active(joint, is_active=False)
    lock = _fix(shaft, housing, shaft, "frame")
    assembly.solve()
    shaft.Document.removeObject(lock.Name)
    for joint in guides:
        set_active(joint, is_active=True)


def _fix(shaft: Any, holder: Any, held: Any, purpose: str) -> Any:
    label = say("{} on {}", held.Label, holder.Label)
    return add_joint("Fixed", purpose, label, own(holder), held, shaft=shaft)
