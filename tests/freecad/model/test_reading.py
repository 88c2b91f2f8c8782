from dataclasses import fields, replace

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from machines import ASKEW, CARRIAGE, FULL, is_settled, named, on_bearings, reopened, ring, shift

from SplineWorkbench import api
from SplineWorkbench.duty.records import Duty
from SplineWorkbench.host import family
from SplineWorkbench.host.fields import get_value
from SplineWorkbench.model.actions.apply import apply_changes
from SplineWorkbench.model.read import origins

EVERYTHING = FULL | {
    "guide": {"at": [60, 0], "diameter": 12},
    "frame_acceleration": 2,
    "static_cases": ["crash"],
    "loads": [*FULL["loads"], CARRIAGE["loads"][0] | {"acts_on": "shaft", "case": "crash"}],
}


def test_a_duty_is_the_same_from_a_file_and_from_a_turned_model(doc, tmp_path):
    machine = doc.addObject("App::Part", "Machine")
    machine.Placement = ASKEW
    shaft = api.build(EVERYTHING, machine)
    assert api.read(shaft) == api.read(EVERYTHING)
    assert api.check(shaft).to_dict() == api.check(EVERYTHING).to_dict()
    (shaft,) = family.shafts(reopened(doc, tmp_path / "full.FCStd"))
    assert api.read(shaft) == api.read(EVERYTHING)


def test_the_full_duty_leaves_no_field_out():
    duty = api.read(EVERYTHING)
    unset = {field.name for field in fields(Duty) if getattr(duty, field.name) == field.default}
    assert unset == {"self_weight", "screw_nut", "unread", "doubts", "designed"}


def test_export_and_import(doc, tmp_path):
    api.export_duty(api.build(FULL, doc), tmp_path / "duty.yaml")
    other = api.build(CARRIAGE, FreeCAD.newDocument())
    api.import_duty(other, tmp_path / "duty.yaml")
    assert api.read(other) == api.read(FULL)


def test_two_splines_in_a_document_keep_their_own_moves(doc):
    first, second = api.build(FULL, doc), api.build(FULL, doc)
    assert api.check(second)["bending"].value == api.check(first)["bending"].value


def test_renaming_a_move_keeps_its_loads(doc):
    shaft = api.build(FULL, doc)
    named(doc, "out").Label = "pick"
    assert api.read(shaft).masses[0].during == ("pick",)


def test_the_verdict_follows_a_bearing(doc, capfd):
    shaft = on_bearings(doc)
    shift(doc.RightBearing, z=-60)
    assert [support.at for support in api.read(shaft).supports] == [20, 720]
    doc.recompute()
    moved = {**CARRIAGE, "supports": [{"at": 20}, {"at": 720}]}
    assert api.sizing(shaft).Deflection == pytest.approx(api.check(moved)["deflection"].value)
    assert origins(shaft)["Right"] == "measured from RightBearing"
    assert is_settled(doc)
    assert capfd.readouterr().err == ""


def test_a_support_follows_nested_parts_and_links(doc):
    shaft = on_bearings(doc)
    doc.removeObject(named(doc, "Right").Name)
    unit, frame = doc.addObject("App::Part", "Unit"), doc.addObject("App::Part", "Frame")
    ring(doc, "Ring", 10, unit)
    link = frame.newObject("App::Link", "Instance")
    link.LinkedObject = unit
    shift(link, z=700)
    doc.recompute()
    support = api.add(shaft, "Support", (frame, "Instance.Ring.Face1"))
    for moved, expected in ((link, 720), (frame, 730), (doc.Ring, 740), (doc.Machine, 730)):
        doc.recompute()
        shift(moved, z=10)
        assert api.sizing(shaft).Verdict == "OUT OF DATE"
        doc.recompute()
        assert support.Position.Value == expected


def test_turning_the_container_turns_gravity(doc):
    shaft = on_bearings(doc)
    api.sizing(shaft).GravityAxes = "global"
    api.add(shaft, "Mass", Position=225, Mass=100)
    doc.recompute()
    upright = api.sizing(shaft).Deflection
    doc.Machine.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))
    doc.recompute()
    assert api.read(shaft).gravity == (0, -9.81, 0)
    assert api.sizing(shaft).Deflection / upright == pytest.approx((600 + 981) / 600, rel=0.02)


def test_a_load_that_rides_with_the_nuts_is_read_at_travel_zero(doc):
    shaft = on_bearings(doc)
    box = doc.Machine.newObject("Part::Box", "Box")
    box.Placement.Base = Vector(25, -5, 200)
    doc.recompute()
    api.add(shaft, "Mass", (doc.Machine, "Box."), Mass="2 lb")
    for obj in (box, *api.nuts(shaft)):
        shift(obj, z=120)
    doc.recompute()
    (mass,) = api.read(shaft).masses
    assert (mass.at, mass.offset, mass.mass) == (205, (30, 0), pytest.approx(0.90718474))


def test_a_deleted_reference_is_reported_until_a_position_is_typed(doc, capfd):
    shaft = on_bearings(doc)
    doc.removeObject("RightBearing")
    doc.recompute()
    assert api.sizing(shaft).Verdict == "NO VERDICT"
    with pytest.raises(api.InputError, match="Right followed RightBearing, which is gone"):
        api.check(shaft)
    named(doc, "Right").Position = 770
    assert api.read(shaft).supports[1].at == 770
    assert "Traceback" not in capfd.readouterr().err


def test_a_renumbered_face_is_reported_and_a_resized_one_is_followed(doc):
    shaft = on_bearings(doc)
    block = doc.Machine.newObject("Part::Feature", "Block")
    block.Shape = Part.makeBox(10, 10, 200)
    api.add(shaft, "Load", (block, "Face6"), "Tool", ForceY=-1)
    block.Shape = Part.makeBox(10, 10, 220)
    doc.recompute()
    assert api.read(shaft).loads[1].at == 220
    block.Shape = Part.Solid(Part.Shell(block.Shape.Faces[::-1]))
    doc.recompute()
    with pytest.raises(api.InputError, match=r"Tool followed Block \(Face6.*renumbered"):
        api.read(shaft)
    block.Shape = Part.makeCylinder(5, 200)
    with pytest.raises(api.InputError, match="Tool follows Block, which has no Face6"):
        api.read(shaft)


@pytest.mark.parametrize(
    ("name", "cell", "expected"),
    [
        ("MomentZ", "=12 Nm", 12),
        ("MomentZ", "12", 12),
        ("ForceY", "=2 kN", 2000),
        ("ForceY", "=1 lbf", 4.448222),
        ("Speed", "=15 m/min", 250),
        ("Rpm", "=10 / (1 s)", 600),
        ("RequiredLife", "=100 h", 100),
    ],
)
def test_an_expression_keeps_its_unit(doc, name, cell, expected):
    shaft = api.build(CARRIAGE, doc)
    obj = named(doc, "Cut") if hasattr(named(doc, "Cut"), name) else api.sizing(shaft)
    doc.addObject("Spreadsheet::Sheet", "Sheet").set("A1", cell)
    obj.setExpression(name, "Sheet.A1")
    doc.recompute()
    assert get_value(obj, name) == pytest.approx(expected, rel=1e-5)
    assert getattr(obj, name) == pytest.approx(expected, rel=1e-5)
    assert is_settled(doc)


@pytest.mark.parametrize("cell", ["=5 kg", "'heavy", "=1 +", ""])
def test_a_bad_expression_gives_no_verdict(doc, cell):
    shaft = api.build(CARRIAGE, doc)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "1")
    named(doc, "Cut").setExpression("MomentZ", "Sheet.A1")
    doc.recompute()
    sheet.set("A1", cell)
    doc.recompute()
    assert api.sizing(shaft).Verdict == "NO VERDICT"
    with pytest.raises(api.InputError, match="Cut: MomentZ"):
        api.check(shaft)


def test_bad_input_names_its_object(doc):
    shaft = api.build(CARRIAGE, doc)
    stray = api.add(shaft, "Load", label="Stray", ActsOn="shaft", Position=900, ForceY=-1)
    with pytest.raises(api.InputError, match="Stray"):
        api.check(shaft)
    doc.removeObject(stray.Name)
    doc.removeObject(named(doc, "Left").Name)
    with pytest.raises(api.InputError, match=r"(?i)support"):
        api.check(shaft)


def test_a_remedy_changes_only_what_differs(doc):
    shaft = on_bearings(doc)
    old = api.read(shaft)
    new = api.read({**CARRIAGE, "part": "SSP30A-3-800", "nuts": [120, 220, 320], "speed": 500})
    new = replace(new, supports=(old.supports[0], replace(old.supports[1], type="fixed")))
    apply_changes(shaft, old, new)
    doc.recompute()
    assert replace(api.read(shaft), unread=()) == new
    assert "LeftBearing: its 25 mm bore needs a journal" in api.read(shaft).unread[0]
    assert origins(shaft)["Right"] == "measured from RightBearing"
    moved = replace(new, supports=(new.supports[0], replace(new.supports[1], at=750)), stroke=10)
    with pytest.raises(api.InputError, match="measured from RightBearing"):
        apply_changes(shaft, new, moved)
    assert replace(api.read(shaft), unread=()) == new


def test_a_factor_of_zero_from_an_expression_is_refused(doc):
    shaft = api.build(CARRIAGE, doc)
    api.sizing(shaft).setExpression("LoadFactor", "0")
    with pytest.raises(api.InputError, match="load"):
        api.check(shaft)


def test_a_swap_in_mid_stroke_leaves_the_nuts_under_their_load(doc):
    shaft = on_bearings(doc)
    for nut in api.nuts(shaft):
        shift(nut, z=120)
    old = api.read(shaft)
    apply_changes(
        shaft, old, replace(old, part=api.read({**CARRIAGE, "part": "SSP30A-2-800"}).part)
    )
    doc.recompute()
    assert [nut.Placement.Base.z for nut in api.nuts(shaft)] == [270, 420]
    assert api.read(shaft).nuts == old.nuts


def test_a_screw_spline_has_both_its_nuts(doc):
    duty = {"part": "SPBR16-400", "moving": "shaft", "nuts": [300], "screw_nut": 200, "stroke": 50}
    shaft = api.build(duty, doc)
    assert [nut.Role for nut in api.nuts(shaft)] == ["spline", "screw"]
    assert api.read(shaft) == api.read(duty)
    shaft.PartNumber = "SSP16A-1-400"
    doc.recompute()
    assert [nut.Role for nut in api.nuts(shaft)] == ["spline"]


def test_a_bearing_put_into_another_container_is_measured_again(doc):
    shaft = on_bearings(doc)
    block = doc.addObject("App::Part", "Block")
    shift(block, z=-30)
    doc.recompute()
    block.addObject(doc.RightBearing)
    assert api.sizing(shaft).Verdict == "OUT OF DATE"
    doc.recompute()
    assert named(doc, "Right").Position.Value == 750


def test_the_verdict_follows_a_body_in_a_linked_file(doc, tmp_path):
    shaft = on_bearings(doc)
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    library = FreeCAD.newDocument()
    body = library.addObject("PartDesign::Body", "Body")
    pin = body.newObject("PartDesign::AdditiveCylinder", "Pin")
    pin.Height = 200
    library.recompute()
    library.saveAs(str(tmp_path / "library.FCStd"))
    doc.Machine.newObject("App::Link", "Link").LinkedObject = body
    doc.recompute()
    load = api.add(shaft, "Load", (doc.Machine, "Link.Pin.Face3"), ForceY=-1)
    doc.recompute()
    pin.Height = 240
    library.recompute()
    assert api.sizing(shaft).Verdict == "OUT OF DATE"
    doc.recompute()
    assert load.Position.Value == 240


def test_a_tool_past_the_end_acts_through_an_arm_only_if_it_is_mounted(doc):
    quill = {"moving": "shaft", "nuts": [500, 700], "stroke": 0, "supports": [], "loads": []}
    shaft = api.build({**CARRIAGE, **quill}, doc)
    tool = doc.addObject("Part::Cylinder", "Tool")
    tool.Height = 100
    shift(tool, z=800)
    doc.recompute()
    api.add(shaft, "Load", (tool, "Face1"), "Tip", ForceY=-100)
    # Levers of 150 and 350 mm over nuts that are 200 mm apart.
    assert [nut.max_radial for nut in api.check(shaft).nuts] == pytest.approx([75, 175])
    shift(tool, z=50)
    with pytest.raises(api.InputError, match="Tip"):
        api.check(shaft)


def test_a_file_that_is_partly_loaded_is_not_taken_for_damaged(doc, tmp_path):
    shaft = api.build(CARRIAGE, doc)
    doc.saveAs(str(tmp_path / "spline.FCStd"))
    top = FreeCAD.newDocument()
    top.saveAs(str(tmp_path / "top.FCStd"))
    top.addObject("App::Link", "Link").LinkedObject = shaft
    top.recompute()
    top.save()
    for name in (top.Name, doc.Name):
        FreeCAD.closeDocument(name)
    link = FreeCAD.openDocument(str(tmp_path / "top.FCStd")).Link
    with pytest.raises(api.InputError, match="partly loaded"):
        api.check(link)
