"""A seat takes its housing's place: in joints, in the bill of materials and in what was read."""

from pathlib import Path

import attaching as on
import FreeCAD
import Part
import pytest
from axis import axis, side, solid, steel
from FreeCAD import Vector

from SplineWorkbench import api

needs_assembly = pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="no Assembly workbench")
HOLDERS = ["App::Part", *[on.ASSEMBLY] * on.HAS_ASSEMBLY]
FROZEN = sorted((Path(__file__).parent / "frozen").iterdir())[: 1 + on.HAS_ASSEMBLY]


def housing_in(parent, form="solid"):
    """80 × 80 × 60 about the nut at 300, with the nut's Ø42 bore."""
    block = Part.makeBox(80, 80, 60, Vector(-40, -40, -30))
    shape = block.cut(Part.makeCylinder(21, 60, Vector(0, 0, -30)))
    if form == "solid":
        return solid(parent, "Housing", shape, 300)
    if form == "body":
        housing = parent.newObject("PartDesign::Body", "Housing")
        housing.newObject("PartDesign::Feature", "Block").Shape = shape
    else:
        housing = on.link_to(parent.Document, solid(parent.Document, "Housing", shape))
        parent.addObject(housing)
    housing.Placement.Base.z = 300
    parent.Document.recompute()
    return housing


def jointed(doc, form="solid"):
    """The housing's bore is fixed to the nut's body, and a tool to the middle of its +x face."""
    assembly, shaft = axis(doc, on.ASSEMBLY)
    (nut,), housing = api.nuts(shaft), housing_in(assembly, form)
    on.ground(assembly, shaft)
    bore, wall = on.body(housing), on.face_where(housing, lambda face: face.CenterOfMass.x)
    on.join(assembly, "Fixed", (nut.Name, "", ""), (housing.Name, bore, bore))
    tool = assembly.newObject("Part::Box", "Tool")
    on.join(assembly, "Fixed", (housing.Name, wall, wall), (tool.Name, "", ""))
    return assembly, nut, housing, tool


def listed(assembly):
    import UtilsAssembly

    bom = UtilsAssembly.getBomGroup(assembly).newObject("Assembly::BomObject", "Bom")
    bom.columnsNames, bom.onlyParts = ["Index", "Name", "Quantity"], False
    assembly.Document.recompute()
    return [name for row in range(2, 14) if "Housing" in (name := bom.getContents(f"B{row}"))]


def test_a_dragged_seat_stays_where_it_is_put(doc):
    parent, shaft = axis(doc)
    (nut,), housing = api.nuts(shaft), housing_in(parent)
    seat = api.cut_seat(nut, housing)
    volume = seat.Shape.Volume
    for obj in (nut, seat):
        obj.Placement.Base += Vector(0, 0, -95)
    doc.recompute()
    assert [obj.Placement.Base.z for obj in (nut, seat, housing)] == [205] * 3
    assert seat.Shape.Volume == pytest.approx(volume)
    for obj in (nut, housing):
        obj.Placement.Base += Vector(0, 0, 20)
    doc.recompute()
    assert (seat.Placement.Base.z, seat.Shape.Volume) == (225, pytest.approx(volume))


@needs_assembly
@pytest.mark.parametrize("form", ["solid", "body", "link"])
def test_a_seated_housing_keeps_its_joints_through_a_drag_and_a_swap(doc, form):
    assembly, nut, housing, tool = jointed(doc, form)
    before = tool.Placement
    seat = api.cut_seat(nut, housing)
    shown = seat if form == "solid" else housing
    assert tool.Placement.isSame(before, 1e-6)
    assert len(listed(assembly)) == 1

    shown.Placement.Base += Vector(2, 1, -95)
    assert assembly.solve() == 0
    for number in ("SSP25A-1-600", "SSP30A-1-600", "SSPF25A-1-600"):
        nut.Shaft.PartNumber = number
        doc.recompute()
        z = nut.Placement.Base.z
        assert tuple(shown.Placement.Base) == pytest.approx((0, 0, z), abs=1e-4)
        assert tuple(tool.Placement.Base) == pytest.approx((40, 0, z), abs=1e-4)
        assert seat.Fit
        assert all(obj.State == ["Up-to-date"] for obj in (seat, housing, nut))


@needs_assembly
def test_undo_or_deleting_the_seat_gives_the_housing_its_joints_back(doc):
    assembly, nut, housing, tool = jointed(doc)
    ground, place = on.ground(assembly, housing), tool.Placement
    joints = [obj for obj in doc.Objects if hasattr(obj, "Reference1")]

    def state():
        references = [(joint.Reference1, joint.Reference2) for joint in joints]
        return references, ground.ObjectToGround, housing in assembly.Group, housing.Visibility

    before, doc.UndoMode = state(), 1
    doc.openTransaction("Cut seat")
    seat = api.cut_seat(nut, housing)
    doc.commitTransaction()
    assert ground.ObjectToGround == seat
    doc.undo()
    assert state() == before
    doc.redo()
    doc.removeObject(doc.SplineSeat.Name)
    doc.recompute()
    assert state() == before
    assert tool.Placement.isSame(place, 1e-6)


@needs_assembly
def test_a_housing_with_two_seats_is_listed_once(doc):
    assembly = on.new_assembly(doc)
    first, second = api.nuts(api.insert("SSP25A-2-600", assembly))
    assembly.Placement.Base.x = 500
    housing = solid(assembly, "Housing", Part.makeBox(80, 80, 400, Vector(-40, -40, 100)))
    seats = [api.cut_seat(nut, housing) for nut in (first, second)]
    assert [name.lstrip("'") for name in listed(assembly)] == [seats[1].Label]
    assert [seat.Warning for seat in seats] == ["", ""]


@needs_assembly
def test_what_a_housing_is_made_from_leaves_the_list_with_it(doc):
    assembly, shaft = axis(doc, on.ASSEMBLY)
    blank, drill = housing_in(assembly), solid(assembly, "HousingDrill", Part.makeSphere(25), 330)
    drill.Placement.Base.x = 40
    housing = assembly.newObject("Part::Cut", "Housing")
    housing.Base, housing.Tool = blank, drill
    blank.Visibility = drill.Visibility = False
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    assert (len(listed(assembly)), seat.Warning) == (1, "")
    doc.removeObject(seat.Name)
    assert all(obj in assembly.Group for obj in (blank, drill, housing))


def test_a_bad_part_number_leaves_the_housing_whole(doc):
    parent, shaft = axis(doc)
    housing = solid(parent, "Housing", Part.makeSphere(50).cut(Part.makeTorus(50, 5)), 300)
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    shaft.PartNumber = "nonsense"
    doc.recompute()
    assert "Part number" in seat.Warning
    assert seat.Shape.Volume == pytest.approx(housing.Shape.Volume)


@pytest.mark.parametrize("holder", HOLDERS)
@pytest.mark.parametrize("weighed_by", ["card", "property", "answer"])
def test_a_housing_that_was_read_keeps_its_role_and_its_mass(doc, holder, weighed_by):
    parent, shaft = axis(doc, holder)
    housing = housing_in(parent)
    on.force_on(*side(housing, 40))
    if weighed_by == "card":
        steel(housing)
    elif weighed_by == "property":
        housing.addProperty("App::PropertyString", "Mass").Mass = "3 kg"
    api.detect(shaft)
    if weighed_by == "answer":
        api.set_role(shaft, housing, "carried", density=7850)
    before = api.read(shaft)
    assert api.sizing(shaft).Verdict == "PASS"

    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    after = api.read(shaft)
    assert api.sizing(shaft).Verdict == "PASS"
    (mass,) = after.masses
    assert mass.mass == pytest.approx(
        3 if weighed_by == "property" else seat.Shape.Volume * 7850e-9
    )
    assert [(load.force, load.offset) for load in after.loads] == [
        (load.force, load.offset) for load in before.loads
    ]


@pytest.mark.parametrize("holder", HOLDERS)
def test_a_mass_that_follows_the_housing_goes_on_doing_so(doc, holder):
    parent, shaft = axis(doc, holder)
    housing = housing_in(parent)
    api.add(shaft, "Mass", (housing, ""), Mass=3)
    api.detect(shaft)
    assert api.sizing(shaft).Verdict == "PASS"
    api.cut_seat(api.nuts(shaft)[0], housing)
    assert api.sizing(shaft).Verdict == "PASS"
    assert [mass.mass for mass in api.read(shaft).masses] == [3]


@pytest.mark.parametrize("form", ["solid", "body"])
def test_a_sketch_on_a_seated_housing_survives_a_swap(doc, form):
    parent, shaft = axis(doc)
    housing = housing_in(parent, form)
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    shown = seat if form == "solid" else housing
    sketch = on.sketch_on(shown, on.top(shown))
    parent.addObject(sketch)
    for number in ("SSPF25A-1-600", "SSPT10-1-600", "SSP30A-1-600"):
        shaft.PartNumber = number
        doc.recompute()
        assert (sketch.Placement.Base.z, sketch.State) == (pytest.approx(330), ["Up-to-date"])


def test_a_load_on_a_seated_housing_follows_a_swap_but_never_another_face(doc):
    parent, shaft = axis(doc)
    housing = solid(parent, "Housing", Part.makeBox(80, 80, 60, Vector(-40, -40, -30)), 300)
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    api.add(shaft, "Load", (seat, on.top(seat)), ForceX=20)
    shaft.PartNumber = "SSPF30A-1-600"
    doc.recompute()
    assert api.read(shaft).loads[0].at == 330

    place = housing.Placement
    housing.Shape = Part.makeBox(80, 80, 60, Vector(-40, -40, -30)).mirror(
        Vector(), Vector(0, 0, 1)
    )
    housing.Placement = place
    doc.recompute()
    assert seat.Fit
    with pytest.raises(api.InputError, match="renumbered"):
        api.read(shaft)


@pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="0.20 renumbers the faces of any edited Body")
def test_a_feature_that_is_put_in_before_the_seat_leaves_other_faces_attached(doc):
    parent, shaft = axis(doc)
    body = parent.newObject("PartDesign::Body", "Housing")
    block = body.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = 80, 80, 60
    body.Placement.Base = Vector(-40, -40, 270)
    seat = api.cut_seat(api.nuts(shaft)[0], body)
    binder = on.binder_on(doc, seat, on.top(seat))
    doc.recompute()
    area = binder.Shape.Area
    body.insertObject(doc.addObject("PartDesign::SubtractiveBox", "Notch"), block, True)
    doc.recompute()
    assert seat.BaseFeature == doc.Notch
    assert (binder.Support[0][1], binder.Shape.Area) == ((on.top(seat),), pytest.approx(area))


@pytest.mark.parametrize("frozen", FROZEN, ids=lambda path: path.name)
def test_a_released_seat_follows_a_swap_and_a_drag(doc, frozen):
    seated = FreeCAD.openDocument(str(frozen / "seated.FCStd"))
    seat, nut = seated.SplineSeat, seated.SplineNut
    seated.SplineShaft.PartNumber = "SSPF25A-1-600"
    seated.recompute()
    assert "4 × M5" in seat.Fit
    assert (seated.Binder.Shape.BoundBox.ZMin, seated.Binder.Shape.BoundBox.XLength) == (
        pytest.approx((330, 80))
    )
    assert seated.Housing in seated.Assembly.Group
    is_assembly = seated.Assembly.TypeId == on.ASSEMBLY
    for obj in (nut, seat):
        obj.Placement.Base += Vector(is_assembly and obj == seat, 0, -95)
    seated.recompute()
    assert tuple(seat.Placement.Base) == pytest.approx((-40, -40, 175), abs=1e-3)


@needs_assembly
def test_a_swap_gives_the_nuts_joint_its_type_unless_the_user_has_chosen_one(doc):
    assembly, shaft = axis(doc, on.ASSEMBLY, bearings=())
    shaft.PartNumber = "SPR25-1-600"
    on.ground(assembly, shaft)
    housing = solid(assembly, "Housing", Part.makeBox(120, 120, 90, Vector(-60, -60, -45)), 300)
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    (joint,) = (obj for obj in doc.Objects if getattr(obj, "SplinePurpose", "") == "housing")
    seat.Placement.Rotation = FreeCAD.Rotation(Vector(0, 0, 1), 30)  # about the rotary nut
    place = seat.Placement

    def type_for(number):
        shaft.PartNumber = number
        doc.recompute()
        assert assembly.solve() == 0 and seat.Placement.isSame(place, 1e-6)
        return joint.JointType

    assert joint.JointType == "Revolute"
    assert [type_for("SSPF25A-1-600"), type_for("SPR25-1-600")] == ["Fixed", "Revolute"]
    joint.JointType = "Cylindrical"
    assert type_for("SSPF25A-1-600") == "Cylindrical"


def test_deleting_a_bodys_seat_leaves_a_sketch_on_the_face_that_it_had(doc):
    parent, shaft = axis(doc)
    shaft.PartNumber = "SSPF25A-1-600"
    body = housing_in(parent, "body")
    seat = api.cut_seat(api.nuts(shaft)[0], body)
    sketch = on.sketch_on(seat, on.top(seat))
    body.addObject(sketch)
    doc.recompute()
    body.removeObject(seat)  # as Delete does in the window
    doc.removeObject(seat.Name)
    doc.recompute()
    assert getattr(sketch, on.support_of(sketch)) == [(doc.Block, (on.top(doc.Block),))]
    assert (sketch.Placement.Base.z, sketch.State) == (pytest.approx(30), ["Up-to-date"])
