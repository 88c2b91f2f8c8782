"""Our joints as objects of an Assembly. Each holds its two parts as they stand when it is made."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD

from ...host.family import container_of, is_folder, nuts
from ...language import localised
from ...moved import names_that_left

__getattr__ = names_that_left(__name__)

_GROUP = "Spline"
_LOCKED = (0, True, True)  # no flags, read-only, hidden
_LINKS = ("SplineShaft", "SplineNut", "SplineSeat")


class AssemblyPart(NamedTuple):
    """A part or a group of parts that an Assembly moves as one."""

    part: Any
    path: str  # from the Assembly
    placement: Any  # in the Assembly


def component_of(chain: tuple[Any, ...], assembly: Any) -> AssemblyPart | None:
    """On a way from the document's root to a solid. None if the Assembly cannot join it."""
    if assembly not in chain[:-1]:
        return None
    path, placement = "", FreeCAD.Placement()
    inside = chain[chain.index(assembly) + 1 :]
    for obj in inside:
        path += f"{obj.Name}."
        if is_folder(obj):
            continue
        placement = placement.multiply(obj.Placement)
        if getattr(obj, "ElementCount", 0):
            if not obj.ElementList:  # the elements of a collapsed array are no objects
                return None
        elif obj.TypeId != "Assembly::AssemblyLink" or obj.Rigid:
            return AssemblyPart(obj, path, placement)
    return None


def own(obj: Any) -> AssemblyPart:
    """A shaft or a nut."""
    return AssemblyPart(obj, f"{obj.Name}.", obj.Placement)


def joints_of(shaft: Any, *purposes: str) -> list[Any]:
    """Those that we made for this set: all, or for these purposes."""
    found = all_joints(container_of(shaft))
    ours = [each for each in found if getattr(each, "SplineShaft", None) == shaft]
    ours = [joint for joint in ours if not is_lost(joint)]  # in a recompute, they linger
    return [joint for joint in ours if not purposes or purpose_of(joint) in purposes]


def all_joints(assembly: Any) -> list[Any]:
    """The user's too, in the order in which FreeCAD tries them."""
    groups = [
        obj for obj in getattr(assembly, "OutList", ()) if obj.TypeId == "Assembly::JointGroup"
    ]
    return list({joint.Name: joint for group in groups for joint in group.Group}.values())


def purpose_of(joint: Any) -> str:
    """Such as a nut's "guide" or "housing", or the shaft's "bearing", "bush" or "tool"."""
    first_released = "housing" if getattr(joint, "JointType", "") == "Revolute" else "guide"
    return str(getattr(joint, "SplinePurpose", first_released))


def follows_stroke(joint: Any) -> bool:
    """Whether the limits are ours. Once the user changes them, they set the stroke instead."""
    limits = [float(joint.LengthMin), float(joint.LengthMax)]
    return list(getattr(joint, "SplineLimits", ())) == limits


def is_lost(joint: Any) -> bool:
    """Whether it is ours, and what it was made for has been deleted."""
    if not hasattr(joint, "SplineShaft"):
        return False
    if any(getattr(joint, name, True) is None for name in _LINKS):
        return True
    if hasattr(joint, "SplineNut") and getattr(joint.SplineNut, "Shaft", True) is None:
        return True
    ends = (getattr(joint, f"Reference{number}", None) for number in "12")
    return purpose_of(joint) != "guide" and any(part_at(end) is None for end in ends)


def part_at(reference: Any) -> Any:
    """What one end of a joint names; None if that has gone."""
    target, subnames = reference or (None, [])
    return target.getSubObject(subnames[0], retType=1) if target and subnames else None


def add_joint(
    kind: str,
    purpose: str,
    label: str,
    holder: AssemblyPart,
    held: Any,
    at: Any = None,
    *,
    shaft: Any = None,
) -> Any:
    """Join a nut or the shaft to `holder`, with the connector `at` a placement in `held`.

    To join any other part, give the `shaft` that the joint is made for.
    """
    import JointObject
    import UtilsAssembly

    is_a_nut = shaft is None and hasattr(held, "Shaft")
    shaft = held.Shaft if is_a_nut else shaft or held
    assembly = container_of(shaft)
    joint = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Joint")
    joint.Label = localised(label)
    assembly.clearUndo()  # a new joint would put the parts back as they were before the last
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderJoint(joint.ViewObject)
        joint.Visibility = False
    note(joint, "SplinePurpose", "App::PropertyString", purpose)
    if is_a_nut:
        note(joint, "SplineNut", "App::PropertyLinkHidden", held)
        limits = [float(joint.LengthMin), float(joint.LengthMax)]
        note(joint, "SplineLimits", "App::PropertyFloatList", limits)
    # Detached connectors on whole parts: no edge is named, so a swap of size cannot break them.
    joint.Detach1 = joint.Detach2 = True
    starts_at_assembly = not hasattr(joint, "Suppressed")  # 1.1 changed both at once
    for number, each in (("1", holder), ("2", own(held))):
        path = (assembly, [each.path] * 2) if starts_at_assembly else (each.part, ["", ""])
        setattr(joint, f"Reference{number}", path)
    at = FreeCAD.Placement() if at is None else at
    joint.Placement1 = holder.placement.inverse().multiply(held.Placement).multiply(at)
    joint.Placement2 = at
    note(joint, "SplineShaft", "App::PropertyLinkHidden", shaft)
    return joint


def hold_as_it_stands(joint: Any) -> None:
    """Move the first connector to where the second is, so that the solver has nothing to do."""
    first, second = (
        target.getSubObject(subnames[0], retType=3)
        for target, subnames in (joint.Reference1, joint.Reference2)
    )
    if joint.Detach1 and joint.Detach2:
        joint.Placement1 = first.inverse().multiply(second).multiply(joint.Placement2)


def note_positions(joint: Any) -> None:
    """Keep the Positions that the nuts had when this joint was set."""
    note(joint, "SplinePositions", "App::PropertyFloatList", _positions(joint))


def has_old_positions(joint: Any) -> bool:
    """Whether a nut has been given another Position since."""
    return list(getattr(joint, "SplinePositions", _positions(joint))) != _positions(joint)


def set_active(joint: Any, *, is_active: bool) -> None:
    """FreeCAD 1.0 switches a joint by Activated, and 1.1 by Suppressed."""
    if hasattr(joint, "Suppressed"):
        joint.Suppressed = not is_active
    else:
        joint.Activated = is_active


def note(joint: Any, name: str, type_id: str, value: Any) -> None:
    """Keep a value of ours in the joint."""
    if not hasattr(joint, name):
        joint.addProperty(type_id, name, _GROUP, "Kept by the Spline workbench", *_LOCKED)
    setattr(joint, name, value)


def _positions(joint: Any) -> list[float]:
    return [nut.Position.Value for nut in nuts(joint.SplineShaft)]
