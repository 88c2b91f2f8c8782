"""Design in a machine that is drawn: the model gives the layout, and OK makes the changes."""

import attaching as on
import Part
import pytest
from bored import active_joints, assert_slides, block, drill, pick, places
from FreeCAD import Placement, Rotation, Vector
from slides import STEEL, assert_built_as_promised, moving_mass, ram, ring, slide, weighed

from SplineWorkbench import api
from SplineWorkbench.host.family import kind_of, members
from SplineWorkbench.host.frames import world_placement
from SplineWorkbench.model.axis.saved_job import saved_job
from SplineWorkbench.model.in_machine.site import site_of

CARRIAGE = (100 * 140 * 142 - 3.1416 * 16**2 * 100) * STEEL  # 15 kg
SHORT = {"stroke": 250, "move_time": 1, "require": {"deflection": 0.5}}
OUT = {"stroke": 100, "move_time": 0.5, "require": {"deflection": 0.3}}
needs_assembly = pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="no Assembly workbench")


@pytest.fixture
def machine(doc):
    return doc.addObject("App::Part", "Machine")


def built(job, at, row=0):
    answer = api.design(job, at=at)[row]
    shaft = api.build_axis(answer)
    return shaft, answer, assert_built_as_promised(shaft, answer)


def x_range(obj):
    return pytest.approx((obj.Shape.BoundBox.XMin, obj.Shape.BoundBox.XMax), abs=0.01)


def way_of(shaft):
    return round(world_placement(shaft).Rotation.multVec(Vector(0, 0, 1)).x, 6)


def test_a_bore_gives_the_span_and_the_payload_and_the_stroke_runs_back(doc, machine):
    parts = slide(machine, 800, 690)
    shaft, answer, result = built({"stroke": 500, "move_time": 1.5}, pick(parts["Carriage"], 32))
    assert [support.at for support in api.read(shaft).supports] == [15, 815]
    assert moving_mass(result) == CARRIAGE
    assert (way_of(shaft), x_range(shaft)) == (-1, (-15, 815))
    # F·l³/48EI is 1.2 mm on a 20 mm shaft, and 0.5 mm is allowed.
    assert answer.part.model.shaft.diameter > 20
    assert [(end.Diameter.Value, end.Length.Value) for end in shaft.Ends] == [(20, 30)] * 2
    assert answer.plan.changes[0].startswith("a wider seat")
    assert answer.plan.changes[1:] == ("journals, Ø20 mm",)


@pytest.mark.parametrize("form", ["solid", "body", "link", "part"])
def test_a_spline_takes_the_place_of_a_rod_and_its_bush(doc, machine, form):
    parts = slide(machine, rod=True, form=form)
    before = places(doc), len(doc.Objects), [obj.State for obj in doc.Objects]
    answers = api.design(SHORT, at=(machine, "Rod.RodSolid." if form == "part" else "Rod."))
    assert (places(doc), len(doc.Objects), [obj.State for obj in doc.Objects]) == before
    assert answers[0].part.model.shaft.diameter == 20
    assert min(each.part.model.nut.outside for each in answers) == 32
    shaft = api.build_axis(answers[0])
    assert moving_mass(assert_built_as_promised(shaft, answers[0])) == CARRIAGE
    assert not (parts["Rod"].Visibility or parts["Bush"].Visibility or shaft.Ends)
    job, _ = saved_job(shaft)
    assert (job.stroke, job.payload.mass) == (250, 0)
    assert members(shaft, "Label")
    with pytest.raises(api.InputError, match="has changed since"):
        api.build_axis(answers[1])


def test_any_pick_on_the_line_finds_the_same_machine(doc, machine):
    parts = slide(machine, rod=True)
    picks = [parts["Rod"], (machine, "Rod.Face2"), pick(parts["Left"], 20), pick(parts["Bush"], 32)]
    for site in map(site_of, picks):
        assert site.given == {
            "layout": "carriage",
            "orientation": 0,
            "payload": api.Payload(pytest.approx(CARRIAGE, abs=0.01)),
        }
        assert "500 mm" in site.text and "replaces Rod, Bush" in site.text
    for wrong in (parts["Base"], (machine, "Base.Face1"), "Rod", None):
        with pytest.raises(api.InputError):
            site_of(wrong)


def test_a_carriage_that_is_drawn_in_mid_stroke_stays_where_it_is(doc, machine):
    parts = slide(machine, at=250, rod=True, seat=20)
    before = places(doc)
    shaft, _, _ = built(SHORT | {"stroke": 340}, parts["Rod"])
    assert {name: place for name, place in places(doc).items() if name in before} == before
    # 185 mm are free on either side, so it starts between 155 and 185 mm back.
    assert 265 - 185 < api.read(shaft).nuts[0].at < 265 - 155


def test_a_stroke_that_the_machine_has_no_room_for_fails_and_says_where(doc, machine):
    rod, job = slide(machine, rod=True)["Rod"], SHORT | {"stroke": 400}
    assert {each.outcome for each in api.design(job, at=rod)} == {"fail"}
    assert "Carriage runs into Right after 325 mm" in api.design_obstacle(job, at=rod)


def test_no_bore_is_made_narrower_and_no_wall_is_cut_through(doc, machine):
    parts = slide(machine, rod=True)
    thin = Part.makeBox(100, 44, 44, Vector(0, -22, -22)).cut(drill(32, 0, 100))
    parts["Carriage"].Shape = thin.Solids[0]
    parts["Carriage"].Placement.Base.x = 60
    doc.recompute()
    nuts = [each.part.model.nut for each in api.design(SHORT, at=parts["Rod"])]
    assert nuts and all(32 <= nut.outside < 40 and not nut.flange for nut in nuts)
    doc.removeObject("Bush")
    parts["Carriage"].Shape = block(100, 42, size=44)
    parts["Carriage"].Placement.Base.x = 60
    doc.recompute()
    assert "No spline can be fitted" in api.design_obstacle(SHORT, at=parts["Rod"])


@pytest.mark.parametrize(("typed", "mass"), [(None, CARRIAGE), (15, CARRIAGE), (22, 22)])
def test_a_typed_payload_is_all_that_is_carried(doc, machine, typed, mass):
    rod = slide(machine, rod=True)["Rod"]
    _, _, result = built(SHORT | ({"payload": typed} if typed else {}), rod)
    assert moving_mass(result) == mass


@pytest.mark.parametrize(("typed", "mass"), [(None, CARRIAGE), (5, 5)])
def test_a_carriage_with_no_material_is_steel_unless_the_job_weighs_it(doc, machine, typed, mass):
    parts = slide(machine, rod=True)
    parts["Carriage"].removeProperty("Mass")
    assert "No material is given for Carriage" in site_of(parts["Rod"]).text
    _, answer, result = built(SHORT | ({"payload": typed} if typed else {}), parts["Rod"])
    assert moving_mass(result) == mass
    assert any("no material is given: Carriage" in note for note in answer.duty.notes)


def test_the_guide_the_drive_and_a_fem_load_are_in_each_row(doc, machine):
    parts = slide(machine, rod=True, holes=[(16, -55), (12, 55)])
    weighed(machine, "Guide rod", drill(16, 0, 530, -55), -15)
    weighed(machine, "Lead screw", drill(12, 0, 530, 55), -15)
    force = on.force_on(parts["Carriage"], on.top(parts["Carriage"]), 200)
    doc.recompute()
    shaft, answer, _ = built({"stroke": 250, "move_time": 1}, parts["Rod"])
    for duty in (answer.duty, api.read(shaft)):
        assert (duty.guide.at, duty.guide.diameter) == (pytest.approx((-55, 0), abs=1e-3), 16)
        assert duty.drive == pytest.approx((55, 0), abs=1e-3)
        assert [(force.Label in load.name, abs(load.force[1])) for load in duty.loads] == [
            (True, pytest.approx(200))
        ]


def test_a_drive_that_is_drawn_later_replaces_the_assumed_one(doc, machine):
    shaft, _, _ = built(SHORT, slide(machine, rod=True, holes=[(12, 55)])["Rod"])
    assert 30 < abs(complex(*api.read(shaft).drive)) < 45  # 20 mm outside the nut
    weighed(machine, "Lead screw", drill(12, 0, 530, 55), -15)
    api.detect(shaft)
    assert api.read(shaft).drive == pytest.approx((55, 0), abs=1e-3)


def test_a_turning_shaft_gets_journals_for_its_bearings(doc, machine):
    parts = slide(machine, bore=42, seat=37)
    for x in (-6, 494):
        weighed(machine, "6004", ring(20, 42, 12), x)
    parts["Carriage"].Shape = ring(37, 90, 70)
    parts["Carriage"].Placement.Base.x, parts["Carriage"].Mass = 60, "3 kg"
    doc.recompute()
    job = {"stroke": 200, "move_time": 2, "rpm": 600, "torque": 3}
    shaft, _, result = built(job, pick(parts["Carriage"], 37))
    assert [support.bearing for support in api.read(shaft).supports] == ["6004"] * 2
    assert result["support_life"].value >= 20000


def test_a_split_housing_with_lips_gets_its_seat_in_both_halves(doc, machine):
    parts = slide(machine, rod=True)
    doc.removeObject("Carriage")
    whole = block(46, 22, (32, 2, 44), size=70)
    for name, z in (("Upper", 0), ("Lower", -35)):
        half = whole.common(Part.makeBox(46, 70, 35, Vector(0, -35, z)))
        weighed(machine, name, half.Solids[0], 87)
    built(SHORT, parts["Rod"])
    assert {obj.Base.Name for obj in doc.Objects if kind_of(obj) == "Seat"} == {"Upper", "Lower"}


def test_two_blocks_alone_take_the_jobs_payload(doc, machine):
    parts = slide(machine)
    doc.removeObject("Carriage")
    shaft, _, result = built(SHORT | {"payload": 8}, pick(parts["Right"], 20))
    assert (moving_mass(result), x_range(shaft)) == (8, (-15, 515))


@pytest.mark.parametrize(
    ("drawn", "stroke", "start"),
    [((90, -130), 100, -130), ((190, -30), 100, -30), ((90, -30), 100, None)],
    ids=["drawn in", "drawn out", "too short"],
)
def test_a_ram_keeps_its_tool(doc, machine, drawn, stroke, start):
    parts = ram(machine, *drawn)
    shaft, _, _ = built(OUT | {"stroke": stroke}, parts["Rod"])
    duty, box = api.read(shaft), shaft.Shape.BoundBox
    assert (duty.moving, way_of(shaft), box.XMax) == ("shaft", 1, pytest.approx(drawn[0] + 20))
    assert box.XMin == pytest.approx(start) if start else box.XMin < -80
    assert [mass.name for mass in duty.masses] == ["Mass of Tool"]


@pytest.mark.parametrize("motion", [{}, {"turn": 90}])
def test_a_quill_hangs_from_an_empty_bore(doc, machine, motion):
    head = weighed(machine, "Head", block(60, 28, size=120))
    machine.Placement = Placement(Vector(50, 20, 400), Rotation(Vector(0, 1, 0), -90))
    doc.recompute()
    job = {"stroke": 150, "move_time": 0.4, "payload": 2} | motion
    shaft, answer, _ = built(job, pick(head, 28))
    assert api.read(shaft).gravity == pytest.approx((0, 0, 9.81), abs=1e-4)
    assert bool(answer.part.model.nut.bearing) == bool(motion)


@pytest.mark.parametrize("form", ["solid", "body"])
def test_two_nuts_become_one_and_the_spare_seat_goes(doc, machine, form):
    rod = slide(machine, rod=True, form=form)["Rod"]
    doc.Carriage.Mass = "3 kg"
    shaft = api.build_axis(
        api.design(SHORT | {"payload": {"overhang": 150}, "side_force": 60}, at=rod)[0]
    )
    assert len(api.nuts(shaft)) == 2
    built(SHORT, shaft)
    assert len(api.nuts(shaft)) == sum(kind_of(obj) == "Seat" for obj in doc.Objects) == 1


def test_it_is_designed_again_in_its_machine_and_keeps_what_the_user_added(doc, machine):
    shaft, _, _ = built(SHORT | {"force": 50}, slide(machine, rod=True)["Rod"])
    same = api.design(SHORT | {"force": 50}, at=shaft)[0]
    assert (same.part.number, same.plan.changes) == (shaft.PartNumber, ())
    api.add(shaft, "Load", label="Cable", Position=125, ForceY=-40)
    for payload, is_larger in ((45, True), (None, False)):
        job = {"stroke": 200, "move_time": 1, "require": {"deflection": 0.6}}
        again, answer, result = built(job | ({"payload": payload} if payload else {}), shaft)
        assert again == shaft and moving_mass(result) == (payload or CARRIAGE)
        assert (answer.part.model.shaft.diameter > 20, bool(shaft.Ends)) == (is_larger, is_larger)
        assert [load.name for load in api.read(shaft).loads] == ["Cable"]
        assert sum(kind_of(obj) == "Seat" for obj in doc.Objects) == answer.part.nuts


@needs_assembly
@pytest.mark.parametrize(("form", "seat"), [("body", 32), ("link", 20)])
def test_in_an_assembly_the_carriage_slides_on_the_spline_and_not_on_the_rod(doc, form, seat):
    doc.UndoMode = 1
    parts = slide(on.new_assembly(doc), rod=True, form=form, seat=seat)
    before = places(doc), [joint.Name for joint in active_joints(doc)]
    answer = api.design(SHORT, at=parts["Rod"])[0]
    doc.openTransaction("Design")
    shaft = api.build_axis(answer)
    doc.commitTransaction()
    assert_built_as_promised(shaft, answer)
    assert not any("Rod." in str((j.Reference1, j.Reference2)) for j in active_joints(doc))
    doc.undo()
    assert (places(doc), [joint.Name for joint in active_joints(doc)]) == before
    assert parts["Rod"].Visibility
    doc.redo()
    bush = [parts["Bush"]] if "Bush" in parts else []
    assert_slides(doc, parts["Carriage"], *api.nuts(shaft), *bush)
    assert api.check(shaft).outcome == "pass"


@needs_assembly
def test_in_an_assembly_the_tool_slides_with_the_quill(doc):
    parts = ram(on.new_assembly(doc))
    shaft, _, _ = built(OUT, parts["Rod"])
    assert_slides(doc, parts["Tool"], shaft)
    assert api.check(shaft).outcome == "pass"
