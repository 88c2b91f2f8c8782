"""Rotary nuts, one-sided limits and sub-assemblies."""

import pytest
from axis import axis, detected, ring, solid, spans
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.model.detect.search import find
from SplineWorkbench.model.seat import cut_seat

JointObject = pytest.importorskip("JointObject")
UtilsAssembly = pytest.importorskip("UtilsAssembly")
ASSEMBLY = "Assembly::AssemblyObject"


def joints(doc):
    return {obj.JointType: obj for obj in doc.Objects if hasattr(obj, "SplineNut")}


def test_a_rotary_nut_turns_in_its_seat_and_the_shaft_slides(doc):
    assembly, shaft = axis(doc, ASSEMBLY, bearings=())
    shaft.PartNumber = "SPR25-1-600"
    (nut,) = api.nuts(shaft)
    seat = cut_seat(nut, solid(assembly, "Housing", ring(140, 30, 30), 310))
    doc.recompute()
    assert sorted(joints(doc)) == ["Revolute", "Slider"]
    anchor = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Ground")
    JointObject.GroundedJoint(anchor, seat)
    assert detected(shaft).moving == "shaft"

    nut.Placement = Placement(Vector(1, 0, 303), Rotation(Vector(0, 0, 1), 20))
    shaft.Placement.Rotation = nut.Placement.Rotation
    assert assembly.solve() == 0
    assert tuple(nut.Placement.Base) == pytest.approx((0, 0, 300), abs=1e-3)
    assert shaft.Placement.Rotation.isSame(nut.Placement.Rotation, 1e-6)
    assert nut.Placement.Rotation.Angle > 0.1


def test_a_limit_at_one_end_only_is_unread(doc):
    _, shaft = axis(doc, ASSEMBLY)
    slider = joints(doc)["Slider"]
    slider.EnableLengthMax, slider.LengthMax = True, 450
    assert "one end only" in detected(shaft).unread[0]


def test_a_bearing_in_a_sub_assembly(doc):
    unit = doc.addObject(ASSEMBLY, "Unit")
    unit.Type = "Assembly"
    solid(unit, "Race", ring(52, 25, 16), 5)
    assembly, shaft = axis(doc, ASSEMBLY, bearings=(20,))
    instance = assembly.newObject("Assembly::AssemblyLink", "Instance")
    instance.LinkedObject = unit
    instance.Placement.Base = Vector(0, 0, 575)
    assert spans(detected(shaft)) == [(20, "simple"), (580, "simple")]


def test_deleting_the_shaft_takes_its_joints(doc):
    _, shaft = axis(doc, ASSEMBLY)
    assert list(joints(doc)) == ["Slider"]
    doc.removeObject(shaft.Name)
    doc.recompute()
    assert joints(doc) == {}


def test_a_joint_in_the_form_of_freecad_1_1(doc):
    """It names the component, not the assembly, and is Suppressed rather than not Activated."""
    assembly, shaft = axis(doc, ASSEMBLY, bearings=())
    frame = solid(assembly, "Frame", ring(300, 200, 10), 40)
    doc.recompute()
    joint = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Later")
    joint.addProperty("App::PropertyString", "JointType").JointType = "Revolute"
    joint.addProperty("App::PropertyBool", "Suppressed")
    for number, part, z in ((1, frame, 0), (2, shaft, 40)):
        joint.addProperty("App::PropertyXLinkSubHidden", f"Reference{number}")
        joint.addProperty("App::PropertyPlacement", f"Placement{number}")
        setattr(joint, f"Reference{number}", (part, ["Edge1", "Edge1"]))
        setattr(joint, f"Placement{number}", Placement(Vector(0, 0, z), Rotation()))
    assert [found.values for found in find(shaft)] == [{"Position": 40, "Type": "simple"}]
    joint.Suppressed = True
    assert find(shaft) == []
