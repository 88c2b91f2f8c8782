"""The verdict is on the machine as it is drawn, wherever the duty's values came from."""

import math

import FreeCAD
import pytest
from drawn.machine import ALU
from drawn.shapes import about, belt, bored, box, ring, rod
from drawn.stock.axis import Axis

from SplineWorkbench import api
from SplineWorkbench.cli.axes import axes_in
from SplineWorkbench.host.family import members
from SplineWorkbench.model.actions import adopt, answers
from SplineWorkbench.model.detect.search import survey
from SplineWorkbench.model.read import reading
from SplineWorkbench.report.text import result_text


def was_read(m):
    m.doc.recompute()
    api.detect(m.shaft)
    return m


@pytest.fixture
def m(doc):
    m = was_read(Axis(doc).usual())
    assert objections(m) == [] and api.check(m.shaft).outcome == "pass"
    return m


def part(m, label):
    return next(piece.obj for piece in m.pieces if piece.obj.Label.startswith(label))


def objections(m):
    """Each one's kind and effect, and the labels of its parts."""
    m.doc.recompute()
    found = reading(m.shaft).objections
    return [(each.name, each.effect, *(part.label for part in each.parts)) for each in found]


def remedy(m, words):
    m.doc.recompute()
    return next(each for each in api.remedies(m.shaft) if words in each.description)


# Supports


def test_a_remedy_that_moves_a_bearing_passes_once_the_bearing_is_moved(m):
    m.settings(Stroke=450)
    longer = remedy(m, "Lengthen")
    to = longer.duty.supports[-1].at
    to_do = f"6004-2RS001: move it to {to:g} mm, where it is sized."
    assert longer.result.unread == (to_do, "The sizing passes once that is done.")
    api.apply_remedy(m.shaft, longer)
    assert api.check(m.shaft).unread == longer.result.unread
    assert api.sizing(m.shaft).Verdict == "NOT PROVEN"
    for obj in (m.blocks[1], m.doc.getObjectsByLabel("6004-2RS001")[0]):
        obj.Placement.Base.z += to - 580 + 4  # within the bearing's width
    m.doc.recompute()
    assert "support_not_drawn" not in [each[0] for each in objections(m)]


def test_a_support_in_mid_air_is_not_covered_by_typed_inputs(m, tmp_path):
    api.add(m.shaft, "Support", label="Steady", Position=520)
    api.ignore_undecided(m.shaft)
    assert objections(m) == [("support_not_drawn", "unproven")]
    api.export_duty(m.shaft, tmp_path / "duty.yaml")
    assert api.check(tmp_path / "duty.yaml").outcome == "unproven"
    assert {result.outcome for result in api.select(m.shaft)} == {"unproven", "fail"}


def test_typed_supports_pass_while_no_bearing_is_drawn(doc):
    m = Axis(doc)
    m.carriage(), m.load()
    for at in (20, 580):
        api.add(m.shaft, "Support", Position=at)
    assert api.check(was_read(m).shaft).outcome == "pass"


def in_plain_blocks(doc, *journals):
    """A 25 mm shaft in two 20 mm bores, which are 30 mm wide."""
    m = Axis(doc, "SSP25A-1-600")
    m.plate()
    for z in ((0, 30), (570, 600)):
        m.add("Block", bored((-35, 35), (-60, 28), z, 20), "support")
    m.nut_block("Carriage", 35, 42, about(150, 71))
    for side, (diameter, length) in zip(("start", "end"), journals, strict=True):
        api.add_shaft_end(m.shaft, "journal", side=side, diameter=diameter, length=length)
    return was_read(m)


def test_journals_that_fit_their_bores_pass(doc):
    m = in_plain_blocks(doc, (20, 31), (20, 30))
    assert objections(m) == [] and api.check(m.shaft).outcome == "pass"


@pytest.mark.parametrize("journal", [(20, 20), (17, 20.5), (18.5, 31), (22, 31)])
def test_a_journal_must_fit_its_bore_along_its_width(doc, journal):
    m = in_plain_blocks(doc, (20, 31), (20, 31))
    m.shaft.Ends[1].Diameter, m.shaft.Ends[1].Length = journal
    assert ("misfit", "unproven", "Block001") in objections(m)
    assert api.sizing(m.shaft).Verdict != "PASS"


def test_a_bearing_is_asked_about_once_its_block_is_bored_out(m):
    m.redraw(m.blocks[1], bored((-35, 35), (-60, 28), about(580, 12), 47))
    m.doc.recompute()
    assert api.check(m.shaft).unread[0].startswith("6004-2RS001: what held it")
    api.detect(m.shaft)
    assert api.check(m.shaft).outcome == "unproven"


def test_a_round_bore_does_not_run_in_the_grooves(m):
    """The bore is wider than the roots of the 20 mm shaft, but it cannot go on."""
    assert api.read(m.shaft).part.model.shaft.root_diameter < 19
    m.redraw(part(m, "6004-2RS"), ring(42, 19, about(20, 12)))
    assert ("misfit", "unproven", "6004-2RS") in objections(m)


def test_a_splined_hole_runs_in_the_grooves(m):
    root = api.read(m.shaft).part.model.shaft.root_diameter
    lobes = rod(20, about(60, 8)).common(box((-4, 4), (-20, 20), about(60, 8)))
    hub = ring(40, root, about(60, 8)).cut(lobes)
    m.add("Collar", hub, "shaft")
    assert "misfit" not in [each[0] for each in objections(was_read(m))]


def test_a_bearing_that_hangs_off_the_end_does_not_hold(doc):
    m = was_read(Axis(doc).usual((20, 602)))
    assert objections(m) == [("misfit", "unproven", "6004-2RS001")]


def test_other_sizes_are_still_offered_for_a_machine_that_the_shaft_does_not_fit(m):
    m.shaft.PartNumber = "SSP25A-1-600"
    assert ("misfit", "unproven", "6004-2RS") in objections(m)
    assert api.select(m.shaft)[0].outcome == "pass"


def test_a_standard_bearing_is_sized_and_ordered_as_it_is_drawn(m):
    def ordered():
        m.doc.recompute()
        return [(line.number, line.quantity) for line in api.order_list(m.doc)][1:]

    result = api.check(m.shaft)
    heaviest = max(support.max_radial for support in result.supports)
    assert result["support_static"].value == pytest.approx(5000 / heaviest)  # NSK's C0
    assert ordered() == [("6004-2RS", 2)]

    support = members(m.shaft, "Support")[0]
    support.Bearing = "6204"
    assert objections(m) == [("other_bearing", "unproven", "6004-2RS")]
    support.Edited = []
    m.redraw(m.blocks[0], bored((-35, 35), (-60, 28), about(20, 12), 37))
    m.redraw(part(m, "6004-2RS"), ring(37, 20, about(20, 9)))
    assert (ordered(), support.Bearing) == ([("6004-2RS", 1), ("6904-2RS", 1)], "6904-2RS")
    m.redraw(part(m, "6004-2RS"), ring(37, 20, about(20, 12)))
    assert (ordered(), support.Bearing) == ([("6004-2RS", 1)], "")
    assert api.sizing(m.shaft).Verdict == "PASS"


def test_a_pair_of_bearings_is_ordered_and_not_rated(doc):
    m = Axis(doc).usual((20, 32, 580))
    result = api.check(was_read(m).shaft)
    assert [support.bearing for support in api.read(m.shaft).supports] == ["", "6004-2RS"]
    assert result.outcome == "pass" and any("are not checked" in note for note in result.notes)
    assert api.order_list(doc)[1].quantity == 3


# Clamps


def test_a_remedy_does_not_make_a_ball_bearing_a_clamp(m):
    m.settings(MaxDeflection=api.check(m.shaft)["deflection"].value / 1.15)
    fixed = remedy(m, "fixed")
    assert fixed.result.outcome == "unproven"
    api.apply_remedy(m.shaft, fixed)
    assert {each[:2] for each in objections(m)} == {("no_clamp", "unproven")}
    for each in reading(m.shaft).objections:
        answers.confirm_clamp(m.shaft, each.support)
    result = api.check(m.shaft)
    assert result.outcome == "pass" and result.cautions[0].name == "no_clamp"


def test_the_user_may_insist_on_a_clamp(m):
    members(m.shaft, "Support")[0].Type = "fixed"
    assert objections(m) == [("no_clamp", "caution", "6004-2RS")]


def test_the_bearing_that_is_left_does_not_become_a_clamp(doc):
    m = was_read(Axis(doc, "SSP20A-1-400", (200,), 120).usual((20, 120)))
    doc.removeObject(part(m, "6004").Name)
    api.detect(m.shaft)
    assert api.sizing(m.shaft).Verdict != "PASS"


@pytest.mark.parametrize(("length", "is_clamp"), [(30, True), (29, False)])
def test_a_clamp_is_one_and_a_half_diameters_long(doc, length, is_clamp):
    m = Axis(doc, "SSP20A-1-400", (120,), 100)
    m.add("Wall", box((-100, 100), (-100, 100), (-20, 0)))
    m.add("Holder", bored((-30, 30), (-30, 30), (0, length), 20), "support")
    m.carriage()
    assert [support.type for support in api.read(was_read(m).shaft).supports] == ["fixed"]
    assert objections(m) == ([] if is_clamp else [("no_clamp", "unproven", "Holder")])


def test_two_bearings_side_by_side_may_be_fixed(doc):
    m = Axis(doc).usual((20, 34, 580))
    members(was_read(m).shaft, "Support")[0].Type = "fixed"
    assert objections(m) == []


# Nuts


@pytest.mark.parametrize(("length", "is_held"), [(43, True), (41, False)])
def test_a_bore_must_span_two_thirds_of_the_nut(m, length, is_held):
    m.redraw(part(m, "Carriage"), bored((-30, 30), (-30, 30), about(150, length), 35))
    assert [each[0] for each in objections(m)] == ([] if is_held else ["nut_not_held"])


def test_a_nut_rattles_in_a_bore_that_is_too_wide(m):
    m.redraw(part(m, "Carriage"), bored((-30, 30), (-30, 30), about(150, 63), 42))
    assert objections(m)[0][:3] == ("nut_not_held", "unproven", "Carriage")


def test_a_plate_under_the_flange_holds_the_nut(doc):
    m = Axis(doc, "SSPF20A-1-600")
    m.frame(), m.bearings()
    flange = api.read(m.duty()).part.model.nut.flange
    face = m.bounds(api.nuts(m.shaft)[0]).ZMin + flange.thickness
    m.add("Plate", bored((-40, 40), (-40, 40), (face, face + 10), 35), "nuts", ALU)
    assert objections(was_read(m)) == []


def test_an_open_block_lies_in_no_metal_once_its_seat_is_cut(doc):
    shaft = api.insert("LSB20 C1 R600", doc)
    (nut,) = api.nuts(shaft)
    housing = doc.addObject("Part::Feature", "Housing")
    housing.Shape = bored((-40, 40), (-40, 40), about(nut.Position.Value, 60), 24)
    api.cut_seat(nut, housing)
    for z in (20, 580):
        doc.addObject("Part::Feature", "Block").Shape = bored(
            (-30, 30), (-60, 30), about(z, 12), 20
        )
    api.detect(shaft)
    assert len(api.read(shaft).supports) == 2 and reading(shaft).objections == ()


def test_a_nut_in_solid_metal_is_a_caution_until_its_seat_is_cut(doc):
    m = Axis(doc)
    m.frame(), m.bearings()
    slide = m.add("Slide", box((-40, 40), (-40, 40), about(150, 63)), "nuts", ALU)
    assert objections(was_read(m)) == [("in_solid_metal", "caution", "Slide")]
    assert api.check(m.shaft).outcome == "pass"
    api.cut_seat(api.nuts(m.shaft)[0], slide)
    assert objections(m) == []


# The stroke


def long_carriage(doc, stroke, length=200):
    m = Axis(doc, stroke=stroke)
    m.frame(), m.bearings()
    m.nut_block("Carriage", 30, 35, about(150, length))
    return was_read(m)


@pytest.mark.parametrize("travel", [0, 200, 370])
def test_the_stroke_fails_where_the_carriage_reaches_a_block(doc, travel):
    """The carriage ends at 250 mm, and the block begins at 574 mm."""
    m = long_carriage(doc, 370)
    m.run_to(travel)
    doc.recompute()
    stroke = api.check(m.shaft)["stroke"]
    assert (stroke.status, stroke.limit) == ("fail", pytest.approx(324))
    assert stroke.formula.startswith("Carriage runs into")


def test_a_shorter_stroke_is_the_remedy_for_a_collision(doc):
    m = long_carriage(doc, 370)
    api.apply_remedy(m.shaft, remedy(m, "Shorten the stroke to 324 mm"))
    assert api.sizing(m.shaft).Verdict == "PASS"


def test_the_command_line_holds_its_remedies_against_the_solids(m, tmp_path):
    m.settings(Stroke=450)
    m.doc.recompute()
    m.doc.saveAs(str(tmp_path / "long.FCStd"))
    with axes_in(m.doc.FileName, None) as (axis,):
        result = axis.check()
        text = " ".join(result_text(result, axis.remedies(result), explain=True).split())
    assert "then in the model: 6004-2RS001: move it to" in text


def test_a_carriage_that_starts_inside_a_block_fails(m):
    m.redraw(part(m, "Carriage"), bored((-30, 30), (-30, 30), (18, 182), 35))
    assert "Carriage lies 8 mm inside" in api.check(m.shaft)["stroke"].formula


def test_another_part_of_the_frame_in_the_way_is_a_caution(doc):
    m = Axis(doc).usual()
    m.add("Post", box((66, 80), (-60, 35), (500, 510)))
    assert objections(was_read(m)) == [("collision", "caution", "Workpiece", "Post")]
    assert "after 280 mm of the 300 mm stroke" in api.check(m.shaft).cautions[0].text
    api.set_role(m.shaft, part(m, "Post"), "ignored")
    assert objections(m) == []


def test_a_nut_does_not_run_into_a_collar_on_the_shaft(doc):
    """The nut ends at 181.5 mm."""
    m = Axis(doc).usual()
    m.add("Collar", ring(32, 20, (400, 412)), "shaft")
    stroke = api.check(was_read(m).shaft)["stroke"]
    assert (stroke.status, stroke.limit) == ("fail", pytest.approx(218.5))


def test_a_part_that_passes_through_a_hole_is_no_collision(doc):
    m = Axis(doc).usual()
    m.add(
        "Hoop", box((-100, 100), (-60, 200), (300, 310)).cut(box((-71, 71), (-31, 161), (0, 600)))
    )
    assert objections(was_read(m)) == []


def test_a_quill_does_not_run_its_collar_into_its_housing(doc):
    m = Axis(doc, "SSP20A-1-500", (200,), 150, moving="shaft")
    m.add("Housing", bored((-35, 35), (-35, 35), (140, 240), 35), density=ALU)
    m.add("Collar", ring(50, 20, (0, 20)), "shaft")
    assert api.check(was_read(m).shaft)["stroke"].limit == pytest.approx(120)


# Guides, gears and belts


def beside_a_rod(doc):
    m = Axis(doc)
    m.frame(), m.bearings()
    for z in (20, 580):
        m.add("Post", bored((-95, -65), (-60, 18), about(z, 12), 20, (-80, 0)), density=ALU)
    m.add("Rod", rod(20, (0, 600), -80), "guide")
    slide = bored((-100, 40), (-36, 36), about(150, 63), 35).cut(rod(32, about(150, 63), -80))
    m.add("Carriage", slide, "nuts", ALU)
    m.add("LM20UU", ring(32, 20, about(150, 42), -80), "nuts")
    m.add("Arm", box((40, 130), (20, 36), about(150, 40)), "nuts", ALU)
    m.add("Head", box((130, 190), (-40, 36), about(150, 80)), "nuts")
    return was_read(m)


def test_a_load_that_overhangs_a_guide_bears_harder_by_the_lever_rule(doc):
    m = beside_a_rod(doc)
    duty, result = api.read(m.shaft), api.check(m.shaft)
    assert (duty.guide.at, duty.guide.diameter) == ((-80, 0), 20)
    lever = 9.81 * sum(each["mass"] * (each["offset"][0] + 80) / 80 for each in m.duty()["masses"])
    assert result.nuts[0].max_radial == pytest.approx(lever, rel=0.05)
    assert result.outcome == "pass"


@pytest.mark.parametrize("gone", ["LM20UU", "Post", "Rod"])
def test_a_guide_counts_only_while_the_solids_show_that_it_works(doc, gone):
    m = beside_a_rod(doc)
    doc.removeObject(part(m, gone).Name)
    api.detect(m.shaft)
    assert api.read(m.shaft).guide is None


def test_a_guide_does_not_count_once_its_bush_has_lost_its_hole(doc):
    m = beside_a_rod(doc)
    slide = bored((-100, 40), (-36, 36), about(150, 63), 35).cut(rod(38, about(150, 63), -80))
    m.redraw(part(m, "Carriage"), slide)
    doc.recompute()
    assert api.read(m.shaft).guide is None


def test_the_lever_rule_is_not_taken_on_top_of_a_share_that_was_given(doc):
    m = beside_a_rod(doc)
    m.settings(GuideLeverRule=True)
    assert api.read(m.shaft).guide.lever_rule
    api.set_share(m.shaft, 0.5)
    assert not api.read(m.shaft).guide.lever_rule


def test_a_guide_that_was_typed_stays(doc):
    m = beside_a_rod(doc)
    m.settings(GuideDiameter=12)
    api.detect(m.shaft)
    assert api.read(m.shaft).guide.diameter == 12


def with_a_gear(doc):
    m = Axis(doc, stroke=20)
    m.frame(), m.bearings()
    m.add("Gear", ring(84, 35, about(150, 63)), "nuts")
    m.add("Wheel", ring(64, 12, about(160, 90), x=70), "drive")
    m.add("Layshaft", rod(12, (0, 600), 70))
    for z in (20, 580):
        m.add("Post", bored((55, 85), (-60, 18), about(z, 12), 12, (70, 0)), density=ALU)
    return was_read(m)


def test_a_gear_that_meshes_is_a_drive_and_gives_its_tooth_force(doc):
    """20 N·m at a pitch radius of 40 mm is 500 N, and tan 20° of that parts the gears."""
    m = with_a_gear(doc)
    assert {entry.label: entry.role for entry in api.roles(m.shaft)}["Wheel"] == "drive"
    api.add(m.shaft, "Load", Position=150, MomentZ=20)
    _, pull = api.read(m.shaft).loads
    assert pull.force == pytest.approx((-500 * math.tan(math.radians(20)), -500, 0), rel=1e-3)
    assert (pull.acts_on, pull.at) == ("nuts", 150)
    assert "our estimate" in " ".join(api.check(m.shaft).notes)


def test_a_tooth_force_that_was_typed_is_not_added_again(doc):
    m = with_a_gear(doc)
    api.add(m.shaft, "Load", Position=150, MomentZ=20, ForceY=-300)
    assert len(api.read(m.shaft).loads) == 1


def test_a_belt_pulls_with_three_times_the_torque_over_the_diameter(doc):
    m = Axis(doc).unloaded()
    m.add("Pulley", ring(60, 20, (588, 600)), "shaft", ALU)
    m.add("Belt", belt((589, 599), 60, 200), "drive")
    api.add(was_read(m).shaft, "Load", Position=150, MomentZ=4)
    _, pull = api.read(m.shaft).loads
    assert (pull.acts_on, pull.at) == ("shaft", 594)
    assert pull.force == pytest.approx((0, 3 * 4000 / 60, 0), abs=0.5)


@pytest.mark.parametrize(
    ("offset", "rpm", "arm"), [((0, 50), 0, 0), ((30, 40), 0, 30), ((30, 40), 9, 50)]
)
def test_a_belt_holds_a_weight_at_the_longest_arm_that_it_gets(doc, offset, rpm, arm):
    m = Axis(doc).unloaded()
    m.add("Pulley", ring(60, 20, (588, 600)), "shaft", ALU)
    m.add("Belt", belt((589, 599), 60, 200), "drive")
    api.add(was_read(m).shaft, "Mass", Position=150, Mass=10, OffsetX=offset[0], OffsetY=offset[1])
    m.settings(Rpm=rpm)
    pull = sum(load.force[1] for load in api.read(m.shaft).loads)
    assert pull == pytest.approx(3 * 10 * 9.81 * arm / 60, abs=0.5)


# A job's payload


def designed_then_drawn(doc):
    m = Axis(doc)
    payload = {"name": "Payload", "acts_on": "nuts", "at": 150, "mass": 20}
    duty = m.duty() | {"supports": [{"at": 20}, {"at": 580}], "masses": [payload], "designed": True}
    api.import_duty(m.shaft, duty)
    was_read(m.usual())
    (question,) = (found for found in survey(m.shaft) if found.question)
    assert api.sizing(m.shaft).Verdict == "NOT PROVEN"
    return m, question


@pytest.mark.parametrize(("answer", "assumed"), [(adopt.accept, 0), (adopt.ignore, 20)])
def test_drawn_parts_are_the_designed_payload_or_come_on_top(doc, answer, assumed):
    m, question = designed_then_drawn(doc)
    answer(m.shaft, question)
    api.detect(m.shaft)
    drawn = sum(each["mass"] for each in m.duty()["masses"])
    duty = api.read(m.shaft)
    assert sum(each.mass for each in duty.masses) == pytest.approx(drawn + assumed)
    assert duty.unread == ()


# A feature that fails


def failing(m, folder):
    """The workpiece is a fillet that is too large to make, as an old file's may have become."""
    work = part(m, "Workpiece")
    fillet = m.new("Part::Fillet", "Rounded")
    fillet.Base, fillet.Edges, work.Visibility = work, [(1, 2, 2)], False
    m.doc.recompute()
    api.set_density(m.shaft, 7850)
    api.detect(m.shaft)
    fillet.Edges = [(1, 500, 500)]
    fillet.purgeTouched()
    m.doc.saveAs(str(folder / "old.FCStd"))
    names = m.shaft.Name, fillet.Name, work.Name
    FreeCAD.closeDocument(m.doc.Name)
    m.doc = FreeCAD.openDocument(str(folder / "old.FCStd"))
    m.shaft, fillet, work = map(m.doc.getObject, names)
    fillet.touch()
    return fillet, work


def test_the_saved_shape_of_an_unedited_feature_that_fails_is_used(m, tmp_path):
    fillet, _ = failing(m, tmp_path)
    api.detect(m.shaft)
    result = api.check(m.shaft)
    assert "Invalid" in fillet.State and result.outcome == "pass"
    assert "FreeCAD cannot recompute Rounded. The shape that was saved is used." in result.notes


def test_a_feature_that_fails_after_an_edit_is_asked_about(m, tmp_path):
    _, work = failing(m, tmp_path)
    work.Shape = box((-70, 70), (30, 260), about(150, 140))
    api.detect(m.shaft)
    assert api.sizing(m.shaft).Verdict != "PASS"
