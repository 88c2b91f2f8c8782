"""The Assembly joints of an inserted set: each nut slides on the shaft, within the stroke."""

from __future__ import annotations

from typing import Any

import FreeCAD

from .family import container_of, kind_of, members, nuts
from .fields import get_value, put
from .frames import placement_on_shaft

_GROUP = "Spline"


def make_joints(shaft: Any) -> None:
    """Give each nut its joint, and drop the joints of nuts that are gone."""
    joined = set()
    for joint in _joints_of(shaft):
        if joint.SplineNut is None:
            shaft.Document.removeObject(joint.Name)
        else:
            joined.add(joint.SplineNut.Name)
    for nut in nuts(shaft):
        if nut.Name not in joined:
            _add_joint(shaft, nut)
    follow_stroke(shaft)


def follows_stroke(joint: Any) -> bool:
    """Whether the limits are ours. Once the user changes them, they set the stroke instead."""
    limits = [float(joint.LengthMin), float(joint.LengthMax)]
    return list(getattr(joint, "SplineLimits", ())) == limits


def follow_stroke(shaft: Any) -> None:
    for sizing in members(shaft, "Sizing"):
        stroke = get_value(sizing, "Stroke")
        for joint in _joints_of(shaft):
            if kind_of(joint.SplineNut) != "Nut" or not follows_stroke(joint):
                continue
            start = joint.SplineNut.Position.Value - stroke * (sizing.Moving == "shaft")
            for end, limit in (("Min", start), ("Max", start + stroke)):
                put(joint, f"Length{end}", limit)
                put(joint, f"EnableLength{end}", stroke > 0)
            put(joint, "SplineLimits", [start, start + stroke])


def _joints_of(shaft: Any) -> list[Any]:
    holder = container_of(shaft)
    groups = [obj for obj in getattr(holder, "OutList", ()) if obj.TypeId == "Assembly::JointGroup"]
    joints = {joint.Name: joint for group in groups for joint in group.Group}
    return [joint for joint in joints.values() if getattr(joint, "SplineShaft", None) == shaft]


def _add_joint(shaft: Any, nut: Any) -> None:
    import JointObject
    import UtilsAssembly

    assembly = container_of(shaft)
    joint = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Joint")
    # A screw nut turns on the shaft as well as travelling along it.
    kind = "Cylindrical" if nut.Role == "screw" else "Slider"
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderJoint(joint.ViewObject)
        joint.Visibility = False
    joint.Label = f"{kind} of {nut.Label}"
    for name, target in (("SplineShaft", shaft), ("SplineNut", nut)):
        joint.addProperty("App::PropertyLinkHidden", name, _GROUP, "What this joins", 0, True, True)
        setattr(joint, name, target)
    joint.addProperty(
        "App::PropertyFloatList", "SplineLimits", _GROUP, "As last set", 0, True, True
    )
    joint.SplineLimits = [float(joint.LengthMin), float(joint.LengthMax)]
    # Detached connectors on whole parts: no edge is named, so a swap of size cannot break them.
    joint.Detach1 = joint.Detach2 = True
    starts_at_assembly = not hasattr(joint, "Suppressed")  # 1.1 changed both at once
    for number, part in (("1", shaft), ("2", nut)):
        path = (assembly, [f"{part.Name}."] * 2) if starts_at_assembly else (part, ["", ""])
        setattr(joint, f"Reference{number}", path)
    joint.Placement1 = FreeCAD.Placement(FreeCAD.Vector(), placement_on_shaft(nut).Rotation)
    joint.Placement2 = FreeCAD.Placement()
