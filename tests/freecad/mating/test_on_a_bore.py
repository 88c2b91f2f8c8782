"""Where a set goes on a picked bore. SSPF25A has a Ø42 × 71 nut with a Ø65 × 9 flange."""

import Part
import pytest
from axis import TURNED
from bored import X, block, drill, element, part, pick, places, table
from FreeCAD import Placement, Rotation, Vector
from slides import slide

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.host.frames import world_placement
from SplineWorkbench.model.actions.placing import insert_on
from SplineWorkbench.model.mating.fitting import fitting, likeliest, misfit
from SplineWorkbench.model.mating.joining import put_on
from SplineWorkbench.model.mating.layout import Mating
from SplineWorkbench.model.mating.site import site_at
from SplineWorkbench.model.mating.suggestion import suggested

FLANGED, KEYED = "SSPF25A-1-600", "SSP25A-1-600"


def along_x(obj, frame=None):
    """From where to where it lies on the x axis, front end first."""
    box = obj.Shape.copy()
    box.Placement = Placement()
    place = (frame or Placement()).inverse().multiply(world_placement(obj))
    ends = [place.multVec(Vector(0, 0, z)) for z in (box.BoundBox.ZMin, box.BoundBox.ZMax)]
    assert [(end.y, end.z) for end in ends] == [pytest.approx((0, 0), abs=1e-5)] * 2
    return tuple(round(end.x, 4) for end in ends)


def nuts_along_x(shaft, frame=None):
    return [along_x(nut, frame) for nut in api.nuts(shaft)]


@pytest.mark.parametrize(
    ("form", "picked"),
    [("solid", "Carriage"), ("body", "Left"), ("link", "Carriage"), ("part", "Left")],
)
def test_one_pick_puts_the_shaft_in_both_blocks_and_a_flange_on_each_face(doc, form, picked):
    machine = doc.addObject("App::Part", "Machine")
    table(machine, form)
    machine.Placement = TURNED
    before = places(doc)
    reference = pick(doc.getObject(picked), 42 if picked == "Carriage" else 25)
    shaft = insert_on("SSPF25A-2-600", reference)
    assert shaft in machine.Group
    assert along_x(shaft, TURNED) == (0, 600)
    assert nuts_along_x(shaft, TURNED) == [(51, 122), (209, 138)]
    assert places(doc) == before
    api.sizing(shaft).Stroke = 300
    api.detect(shaft)
    duty = api.read(shaft)
    assert [(s.at, s.type) for s in duty.supports] == [(15, "simple"), (585, "simple")]
    assert ([mass.mass for mass in duty.masses], duty.unread) == ([5], ())


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, (600, 0)),
        ({"flip": True}, (0, 600)),
        ({"offset": -40}, (640, 40)),
    ],
)
def test_the_shaft_goes_from_the_picked_block_into_the_machine(doc, options, expected):
    _, _, right, _ = table(doc, bore=0)
    assert along_x(insert_on(FLANGED, pick(right, 25, edge_at=0), **options)) == expected


def test_with_no_second_bore_the_shaft_goes_toward_the_bulk_of_the_machine(doc):
    part(doc, "Base", Part.makeBox(600, 200, 20, Vector(0, -100, -70)))
    right = part(doc, "Right", block(30, 25), 570)
    assert along_x(insert_on(FLANGED, pick(right, 25))) == (600, 0)


@pytest.mark.parametrize(
    ("edge_at", "options", "expected"),
    [
        (0, {}, (91, 162)),
        (70, {}, (179, 108)),
        (0, {"flip": True}, (179, 108)),
        (0, {"offset": -2}, (89, 160)),
    ],
)
def test_the_flange_lies_against_the_face_at_the_picked_mouth(doc, edge_at, options, expected):
    housing = part(doc, "Housing", block(70, 42), 100)
    shaft = insert_on(FLANGED, pick(housing, 42, edge_at), **options)
    assert nuts_along_x(shaft) == [expected]
    assert api.nuts(shaft)[0].Position.Value == 300
    if "offset" not in options:
        assert api.cut_seat(api.nuts(shaft)[0], housing).Warning == ""


def test_the_nut_can_be_put_anywhere_along_the_shaft_but_not_off_it(doc):
    housing = part(doc, "Housing", block(70, 42), 100)
    with pytest.raises(api.InputError, match="off the shaft"):
        insert_on(FLANGED, pick(housing, 42, 0), nut_at=590)
    assert doc.Objects == [housing]
    shaft = insert_on(FLANGED, pick(housing, 42, 0), nut_at=100)
    assert (along_x(shaft), nuts_along_x(shaft)) == ((26.5, 626.5), [(91, 162)])


CHAMFER = Part.makeCone(23, 21, 2, Vector(), X)
HALF = Part.makeBox(80, 100, 50, Vector(0, -50, 0))
HOUSINGS = {
    "a chamfer": (block(80, 42, CHAMFER), (42, 2), (-9, 62)),
    "a chamfer's outer rim": (block(80, 42, CHAMFER), (46, 0), (-9, 62)),
    "a counterbore that takes the flange": (block(80, 42, (66, 70, 80)), (42, None), (79, 8)),
    "the counterbore itself": (block(80, 42, (66, 70, 80)), (66, None), (79, 8)),
    "a counterbore too small for it": (block(80, 42, (50, 75, 80)), (42, None), (89, 18)),
    "an oil groove": (block(80, 42, (46, 30, 36)), (42, 80), (89, 18)),
    "a shoulder": (block(80, 27, (42, 10, 80)), (42, None), (89, 18)),
    "half of a split housing": (block(80, 42, HALF), (42, 0), (-9, 62)),
}


@pytest.mark.parametrize("name", HOUSINGS)
def test_bores_as_they_are_drawn(doc, name):
    shape, picked, expected = HOUSINGS[name]
    housing = part(doc, "Housing", shape)
    assert nuts_along_x(insert_on(FLANGED, pick(housing, *picked))) == [expected]


def test_a_bore_that_an_import_has_turned_into_b_splines(doc):
    shape = block(80, 42)
    housing = part(doc, "Housing", shape.toNurbs())
    rims = [n for n, e in enumerate(housing.Shape.Edges, 1) if e.isClosed() and e.Vertexes[0].X > 1]
    assert nuts_along_x(insert_on(FLANGED, (housing, f"Edge{rims[0]}"))) == [(89, 18)]


@pytest.mark.parametrize("by", ["Part::Mirroring", "App::Link"])
def test_a_mirrored_housing(doc, by):
    source = part(doc, "Housing", block(80, 42, (66, 70, 80)), 100)
    mirror, source.Visibility = doc.addObject(by, "Mirror"), False
    if by == "App::Link":
        mirror.LinkedObject, mirror.LinkTransform = source, True
        mirror.ScaleVector = Vector(-1, 1, 1)
    else:
        mirror.Source, mirror.Normal = source, X
    doc.recompute()
    shaft = insert_on(FLANGED, (mirror, element(source.Shape, 42)))
    assert nuts_along_x(shaft) == [(-179, -108)]


def test_a_plain_nut_is_in_the_middle_of_a_picked_face_and_flush_with_a_picked_rim(doc):
    first, second = (part(doc, "Housing", block(91, 42), x) for x in (0, 2000))
    assert sorted(*nuts_along_x(insert_on(KEYED, pick(first, 42)))) == [10, 81]
    assert sorted(*nuts_along_x(insert_on(KEYED, pick(second, 42, 91)))) == [2020, 2091]


def test_the_nut_is_turned_to_the_keyway_or_the_bolt_holes_that_are_there(doc):
    keyway = Part.makeBox(80, 24, 5, Vector(0, -24, -2.5))
    shaft = insert_on(KEYED, pick(part(doc, "Keyed", block(80, 42, keyway)), 42))
    assert tuple(shaft.Placement.Rotation.multVec(Vector(0, 1, 0))) == pytest.approx((0, -1, 0))

    holes = [drill(4.2, 0, 10, y, z) for y, z in ((26, 0), (0, 26), (-26, 0), (0, -26))]
    bolted = part(doc, "Bolted", block(80, 42, *holes), 3000)
    (nut,) = api.nuts(insert_on(FLANGED, pick(bolted, 42, 0)))
    assert not nut.Shape.isInside(Vector(2998, 26, 0), 1e-3, True)
    assert nut.Shape.isInside(Vector(2998, 18.4, 18.4), 1e-3, True)


def test_two_walls_of_a_carriage_take_a_nut_each_from_the_outside(doc):
    pocket = Part.makeBox(120, 100, 70, Vector(20, -50, -30))
    carriage = part(doc, "Carriage", block(160, 42, pocket))
    shaft = insert_on("SSPF25A-2-600", pick(carriage, 42))
    assert sorted(nuts_along_x(shaft)) == [(-9, 62), (169, 98)]


def test_a_bearings_outside_means_its_bore_and_its_seat_takes_no_nut(doc):
    part(doc, "Block", block(9, 42))
    bearing = part(doc, "Bearing", drill(42, 0, 9).cut(drill(25, 0, 9)))
    part(doc, "Far", block(30, 25), 570)
    shaft = insert_on(FLANGED, pick(bearing, 42))
    assert (along_x(shaft), nuts_along_x(shaft)) == ((0, 600), [(264.5, 335.5)])


@pytest.mark.parametrize("blocks", [10, 20, 25])
def test_it_reaches_the_blocks_whatever_their_bores(doc, blocks):
    site = site_at(*pick(slide(doc, 800, 690, bore=blocks)["Carriage"], 32))
    spec = suggested(site, all_models(), Mating("nut"), parse_part_number("SSP10-1-200"))
    shaft = insert_on(spec.number, pick(doc.Carriage, 32))
    assert along_x(shaft) == (815, -15)  # the carriage is at the far end, so the stroke runs back


def test_only_sizes_that_fit_are_offered_and_the_machine_gives_the_rest(doc):
    _, left, _, carriage = table(doc)
    like = parse_part_number("SSPF10-1-T1-200")
    for picked, holds in ((pick(carriage, 42), "nut"), (pick(left, 25), "shaft")):
        site = site_at(*picked)
        assert likeliest(site, all_models()) == holds
        assert suggested(site, all_models(), Mating(holds), like).number == "SSPF25A-2-T1-600"
    names = {model.name for model in fitting(site, all_models(), "shaft")}
    assert names == {
        model.name for model in all_models() if abs(model.shaft.diameter - 24.95) < 0.07
    }


@pytest.mark.parametrize(
    ("shapes", "holds"),
    [
        ([block(32, 20)], "nut"),
        ([drill(47, 0, 14).cut(drill(20, 0, 14))], "shaft"),
        ([block(32, 20), block(32, 20)], "shaft"),
        ([block(32, 20), block(60, 35)], "shaft"),
        ([block(10, 20), block(10, 13)], "nut"),
    ],
)
def test_a_bore_of_20_mm_is_for_a_nut_or_for_the_shaft(doc, shapes, holds):
    made = [part(doc, "Part", shape, 400 * index) for index, shape in enumerate(shapes)]
    assert likeliest(site_at(*pick(made[0], 20)), all_models()) == holds


def test_an_inch_bore_says_how_much_play_it_leaves(doc):
    site = site_at(*pick(part(doc, "Bearing", block(15, 25.4)), 25.4))
    model = parse_part_number(FLANGED).model
    assert model in fitting(site, all_models(), "shaft")
    assert "0.4 mm of play" in misfit(site, model, "shaft")
    assert "needs Ø42" in misfit(site, model, "nut")


def test_a_second_set_never_goes_into_the_first(doc):
    _, left, _, carriage = table(doc)
    first = insert_on(FLANGED, pick(left, 25))
    for taken in (pick(carriage, 42), pick(api.nuts(first)[0], 65)):
        with pytest.raises(api.InputError, match="already"):
            insert_on(FLANGED, taken)
    beyond = part(doc, "Beyond", block(30, 25), 800)
    with pytest.raises(api.InputError, match="run into"):
        insert_on(FLANGED, pick(beyond, 25))
    assert along_x(insert_on(FLANGED, pick(beyond, 25), flip=True)) == (800, 1400)


def test_an_upright_rotary_nut_goes_in_from_above_and_its_shaft_moves(doc):
    head = part(doc, "Head", block(40, 51, size=120))
    head.Placement = Placement(Vector(0, 0, 500), Rotation(Vector(0, 1, 0), -90))
    shaft = insert_on("SPR25-1-400", pick(head, 51))
    assert tuple(shaft.Placement.Rotation.multVec(Vector(0, 0, 1))) == pytest.approx((0, 0, -1))
    assert api.sizing(shaft).Moving == "shaft"
    seat = api.cut_seat(api.nuts(shaft)[0], head)
    assert seat.Warning == ""
    head.Placement.Base.z -= 0.6 * 16  # NB asks for 60 % of the flange's 16 mm to be sunk
    doc.recompute()
    assert "Light Load" in seat.Warning
    seat.LightLoad = True
    doc.recompute()
    assert seat.Warning == ""


def test_a_sketched_circle_and_a_plain_rod_give_an_axis(doc):
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 21))
    sketch.Placement = Placement(Vector(2000, 0, 0), Rotation(Vector(0, 1, 0), 90))
    rod = part(doc, "Rod", drill(25, 100, 700))
    assert along_x(insert_on(FLANGED, pick(rod, 25))) == (100, 700)
    assert nuts_along_x(insert_on(FLANGED, (sketch, "Edge1"))) == [(1991, 2062)]


@pytest.mark.parametrize(("picked", "start"), [("Carriage", -13.5), ("Left", 5)])
def test_a_designed_set_keeps_its_duty_on_a_bore(doc, picked, start):
    table(doc)
    duty = {"part": "SSPF25A-2-600", "nuts": [100, 180], "supports": [10, 590], "stroke": 200}
    site = site_at(*pick(doc.getObject(picked), 42 if picked == "Carriage" else 25))
    shaft = api.build({"format": 1, "moving": "nuts", **duty}, site.container())
    before = api.read(shaft)
    put_on(shaft, site, Mating(likeliest(site, all_models())), keeps_layout=True)
    after = api.read(shaft)
    assert (after.nuts, after.supports, after.stroke) == (before.nuts, before.supports, 200)
    assert along_x(shaft) == (start, start + 600)
