import os
from math import pi

import Part
import pytest
from distinct_solids import NUTS, nut_id
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.geometry.fittings import fittings_shape
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.seat import cut_seat_shape, mounting_face
from SplineWorkbench.model.seat import cut_seat

# NB, SSPF25A: 71 long, Ø42, a flange 9 thick with four Ø5.5 holes. Here it is centred on 200.
FLANGE_BACK = 200 - 71 / 2 + 9
CORNER = Placement(Vector(-50, -50, FLANGE_BACK), Rotation())
BORE, CHAMFER, TAPPED = pi * 21**2 * 50, 0.5 * 0.5**2 * 2 * pi * 21.2, 4 * pi * 2.1**2 * 10


def housing_in(doc, form):
    box = doc.addObject("PartDesign::AdditiveBox" if form == "body" else "Part::Box", "Housing")
    box.Length, box.Width, box.Height = 100, 100, 50
    housing = box
    if form == "body":
        housing = doc.addObject("PartDesign::Body", "Body")
        housing.addObject(box)
    if form == "link":
        box.Placement.Base = Vector(7, 8, 900)
        housing = doc.addObject("App::Link", "Link")
        housing.LinkedObject = box
    housing.Placement = CORNER
    doc.recompute()
    return housing


@pytest.mark.parametrize("form", ["solid", "body", "link"])
def test_a_seat_is_cut_and_follows_a_swap(doc, form):
    shaft = api.insert("SSPF25A-1-400", doc)
    (nut,) = api.nuts(shaft)
    housing = housing_in(doc, form)
    seat = cut_seat(nut, housing)
    doc.recompute()

    def result():
        shape = Part.getShape(seat if form == "solid" else housing)
        assert shape.isValid()
        assert shape.common(nut.Shape).Volume < 1e-6
        assert shape.distToShape(nut.Shape)[0] < 1e-6
        return shape

    assert 500000 - result().Volume == pytest.approx(BORE + CHAMFER + TAPPED, rel=2e-3)
    assert "Ø42 H7" in seat.Fit
    assert "4 × M5" in seat.Fit
    assert seat.Warning == ""

    shaft.PartNumber = "SSPF30A-1-400"
    doc.recompute()
    result()
    assert "Ø47" in seat.Fit
    assert "3.5 mm off" in seat.Warning  # its flange's back is at 200 - 80/2 + 10


def test_a_seat_is_right_in_turned_containers(doc):
    turned = Placement(Vector(10, 20, 30), Rotation(Vector(1, 2, 3), 50))
    parts = [doc.addObject("App::Part", name) for name in ("Axis", "Frame")]
    (nut,) = api.nuts(api.insert("SSPF25A-1-400", parts[0]))
    housing = housing_in(doc, "solid")
    parts[1].addObject(housing)
    parts[0].Placement, housing.Placement = turned, turned.multiply(CORNER)
    doc.recompute()
    seat = cut_seat(nut, housing)
    doc.recompute()
    assert 500000 - seat.Shape.Volume == pytest.approx(BORE + CHAMFER + TAPPED, rel=2e-3)
    assert seat in parts[1].Group


def slab(start, end):
    return Part.makeBox(600, 600, end - start, Vector(-300, -300, start))


def seat_of(number, start, end, role="spline", **flags):
    model = parse_part_number(number).model
    nut = model.screw.nut if role == "screw" else model.nut
    return cut_seat_shape(slab(start, end), model, nut, **flags)


def seats_to_try():
    """The smallest and the largest of each form of nut; with EVERY_SEAT=1, all."""
    forms = {}
    for spec, nut in sorted(NUTS, key=lambda pair: pair[1].diameter):
        form = (spec.model.maker, nut.shape, nut is spec.model.nut, mounting_face(nut)[1])
        form += (spec.model.kind, bool(nut.countersink), bool(nut.flange and nut.flange.setback))
        forms.setdefault(form, []).append((spec, nut))
    ends = [pair for pairs in forms.values() for pair in pairs[:: max(len(pairs) - 1, 1)]]
    return NUTS if os.environ.get("EVERY_SEAT") else ends


@pytest.mark.parametrize("pair", seats_to_try(), ids=nut_id)
def test_every_form_of_nut_fits_its_seat(pair):
    spec, nut = pair
    cut = cut_seat_shape(slab(-nut.length / 2, nut.length / 2), spec.model, nut)
    assert cut.shape.isValid()
    assert cut.warning == ""
    assert cut.shape.common(nut_shape(nut, spec.model.shaft)).Volume < 1e-6
    assert all(cut.shape.common(part).Volume < 1e-6 for part in fittings_shape(nut).Solids)
    # The housing comes right up to what locates the nut.
    if nut.block:
        beside = Vector(0, -nut.block.axis_height - 0.001, 0)
    elif ring := nut.bearing:
        middle = ring.ring_setback + (ring.ring_width - nut.length) / 2
        beside = Vector(0, -ring.ring_diameter / 2 - 0.001, middle)
    else:
        beside = Vector(0, -nut.diameter / 2 - 0.001, 0.4 * nut.length)
    assert cut.shape.isInside(beside, 1e-6, False)


# NB: SPB20 is 63 long, with a ring 48 wide from 12 and a flange 6 thick: -13.5 to 28.5 behind it.
# SPBR20's and SPBF20's screw nut is 54 long, with a ring 34 wide from 11: -10 to 18.
@pytest.mark.parametrize(
    ("number", "role", "face", "ring_end"),
    [
        ("SPB20-1-400", "spline", -13.5, 28.5),
        ("SPBR20-400", "spline", -13.5, 28.5),
        ("SPBR20-400", "screw", -10, 18),
        ("SPBF20-400", "screw", -10, 18),
        ("LTR20 +400L", "spline", -13.5, 28.5),
    ],
)
def test_both_outer_rings_must_be_in_the_bore(number, role, face, ring_end):
    deep, shallow = (seat_of(number, face, end, role) for end in (ring_end, ring_end - 2))
    assert f"H7, at least {ring_end - face:g} deep" in deep.notes[0]
    assert deep.warning == ""
    assert f"holds {ring_end - face - 2:g} mm of the {ring_end - face:g} mm" in shallow.warning


def test_a_housing_that_is_relieved_round_the_second_ring_does_not_hold_it():
    model = parse_part_number("SPB20-1-400").model
    housing = slab(-13.5, 60).cut(Part.makeCylinder(30, 60, Vector(0, 0, 6.5)))
    assert "holds 20 mm of the 42 mm" in cut_seat_shape(housing, model, model.nut).warning


def test_a_crossed_roller_nut_needs_a_spigot_unless_the_load_is_light():
    # NB, SPR25A: 71 long, with a Ø82 flange 16 wide from 13, so it bears at -6.5. 60 % is 9.6.
    sunk, shallow, flush = (seat_of("SPR25A-1-400", -6.5 - depth, 40) for depth in (9.6, 5, 0))
    assert (sunk.notes[0], sunk.warning) == ("Bore Ø82 H7, at least 9.6 deep", "")
    assert "sunk 5 mm, and needs a spigot 9.6 mm deep" in shallow.warning
    assert "sunk 0 mm" in flush.warning
    light = seat_of("SPR25A-1-400", -6.5, 40, light_load=True)
    assert (light.notes[0], light.warning) == ("clearance bore Ø56", "")


def test_a_reversed_flange_is_bolted_to_a_housing_ahead_of_it():
    # THK, LTR20A: 63 long, with a Ø56 ring 21 wide from 12. Its last 6 mm are the flange.
    cut = seat_of("LTR20A K +400L", -34.5, -4.5)
    assert (cut.notes[0], cut.warning) == ("Bore Ø56 H7, at least 15 deep", "")
    tapped = [cut.shape.isInside(Vector(32, 0, z), 1e-6, False) for z in (-5, -12, -13)]
    assert tapped == [False, False, True]  # M4, 8 deep, on a circle of Ø64
    with pytest.raises(api.InputError, match="no material"):
        seat_of("LTR20A K +400L", 1.5, 30)


@pytest.mark.parametrize(
    ("number", "face", "bore", "bolts"),
    [
        ("LBR30 +400L", 8, 45, "4 × M6"),  # THK: 80 long, a flange 16 thick from 32
        ("LSAGF20 C1 R400", -11, 30, "4 × M4"),  # IKO: 50 long, E = 14
        ("SSPK8AM-1-400", -3.5, 15, "4 × M3"),  # NB: 25 long, 3.95 thick from 5.05
        ("SSPT4AM-1-100", -1.5, 8, "2 × M3"),
    ],
)
def test_a_set_back_flange_bears_on_the_housings_face(number, face, bore, bolts):
    cut = seat_of(number, face, 50)
    assert cut.warning == ""
    assert cut.notes[0].startswith(f"Bore Ø{bore} ")
    assert [note.partition(",")[0] for note in cut.notes[2:]] == [bolts]  # and no recess


@pytest.mark.parametrize(
    ("number", "role", "ending"),
    [
        ("SSPF25A-1-400", "spline", "4 × M5, 10 deep"),
        ("SPR25A-1-400", "spline", "6 × M4, 8 deep (hole count assumed)"),
        ("LBF30 +400L", "spline", "4 × M6, 12 deep (hole count assumed)"),
        ("SPBF20-400", "spline", "4 × M5, 10 deep"),
        ("SPBF20-400", "screw", "6 × M4, 8 deep (hole count inferred)"),
        ("LT20 +400L", "spline", "keyway 4 wide × 1.7 deep (depth assumed)"),
    ],
)
def test_what_the_maker_does_not_print_is_marked_on_the_seat(number, role, ending):
    assert seat_of(number, -40, 40, role).notes[-1] == ending


def test_a_set_screw_is_tapped_through_the_wall_over_the_countersink():
    model = parse_part_number("LSAG4 C1 R100").model
    wall, roof = (Part.makeBox(20, 20, 12, Vector(-10, y, -6)) for y in (-10, 15))
    cut = cut_seat_shape(Part.makeCompound([wall, roof]), model, model.nut)
    assert "M2 for the set screw" in cut.notes[-1]
    assert [cut.shape.isInside(Vector(0, y, 0), 1e-6, False) for y in (9.9, 16)] == [False, True]
    assert "not over the countersink" in seat_of("LSAG4 C1 R100", 2, 10).warning


def test_an_open_block_with_two_holes_is_bolted_through_its_plate():
    # IKO, LSB6: 6 from its mounting face to the axis, and two M2 holes 8 apart.
    model = parse_part_number("LSB6 C1 R100").model
    cut = cut_seat_shape(Part.makeBox(40, 5, 40, Vector(-20, -11, -20)), model, model.nut)
    assert (cut.notes, cut.warning) == (("2 × Ø2.2 through, for M2",), "")
    assert cut.shape.Volume == pytest.approx(8000 - 2 * pi * 1.1**2 * 5)


def test_only_the_nuts_own_wall_is_bored(doc):
    (nut,) = api.nuts(api.insert("SSP25A-1-400", doc))
    frame = doc.addObject("Part::Feature", "Frame")
    walls = [Part.makeBox(100, 100, 40, Vector(-50, -50, z)) for z in (180, 420)]
    frame.Shape = Part.makeBox(100, 10, 280, Vector(-50, -60, 180)).fuse(walls)
    seat = cut_seat(nut, frame)
    doc.recompute()
    assert [seat.Shape.isInside(Vector(0, 0, z), 1e-6, True) for z in (200, 440)] == [False, True]


def test_two_seats_share_a_housing(doc):
    nuts = api.nuts(api.insert("SSP25A-2-400", doc))
    housing = housing_in(doc, "solid")
    housing.Height, housing.Placement = 400, Placement(Vector(-50, -50, 0), Rotation())
    doc.recompute()
    first, second = (cut_seat(nut, housing) for nut in nuts)
    assert second.Base == first


def test_a_housing_elsewhere_is_refused(doc):
    (nut,) = api.nuts(api.insert("SSPF25A-1-400", doc))
    housing = housing_in(doc, "solid")
    housing.Placement.Base.x = 500
    with pytest.raises(api.InputError, match="Housing cannot seat"):
        cut_seat(nut, housing)
    assert housing.Visibility


def test_a_lost_nut_leaves_the_housing_whole_and_says_so(doc):
    nuts = api.nuts(api.insert("SSPF25A-1-400", doc))
    body = housing_in(doc, "body")
    seat = cut_seat(nuts[0], body)
    doc.recompute()
    doc.removeObject(nuts[0].Name)
    doc.recompute()
    assert "lost its nut" in seat.Warning
    assert body.Shape.Volume == pytest.approx(500000)


def test_a_housing_whose_seat_cannot_be_cut_stays_where_it_is(doc):
    (nut,) = api.nuts(api.insert("SSPF25A-1-400", doc))
    housing = doc.addObject("Part::Feature", "Housing")
    housing.Shape = Part.makeBox(100, 100, 400)
    housing.Placement = Placement(Vector(50, -50, 0), Rotation(Vector(0, 0, 1), 90))
    seat = cut_seat(nut, housing)
    doc.recompute()
    doc.removeObject(nut.Name)
    doc.recompute()
    assert tuple(seat.Shape.Solids[0].CenterOfMass) == pytest.approx((0, 0, 200), abs=1e-6)


def test_a_seat_in_a_body_is_mirrored_and_patterned_and_the_copies_follow_a_swap(doc):
    shaft = api.insert("SSPF25A-1-400", doc, Placement(Vector(60, 0, 0), Rotation()))
    body = housing_in(doc, "body")
    body.Placement = Placement()
    doc.Housing.Length, doc.Housing.Width = 240, 200
    doc.Housing.Placement = Placement(Vector(120, 150, FLANGE_BACK), Rotation(Vector(0, 0, 1), 180))
    seat = api.cut_seat(api.nuts(shaft)[0], body)
    mirrored = doc.addObject("PartDesign::Mirrored", "Mirrored")
    mirrored.Originals, mirrored.MirrorPlane = [seat], (doc.YZ_Plane, [""])
    row = doc.addObject("PartDesign::LinearPattern", "Row")
    row.Originals, row.Direction, row.Length, row.Occurrences = [seat], (doc.Y_Axis, [""]), 100, 2
    body.addObjects([mirrored, row])
    body.Tip = row
    doc.recompute()
    whole = 240 * 200 * 50
    assert whole - body.Shape.Volume == pytest.approx(3 * (BORE + CHAMFER + TAPPED), rel=2e-3)

    shaft.PartNumber = "SSPF30A-1-400"  # Ø47
    doc.recompute()
    for x, y in ((60, 0), (-60, 0), (60, 100)):
        walls = [body.Shape.isInside(Vector(x, y + r, 200), 1e-6, False) for r in (23.4, 23.6)]
        assert walls == [False, True]


def test_the_seat_of_a_links_hidden_source_is_hidden(doc):
    (nut,) = api.nuts(api.insert("SSPF25A-1-400", doc))
    link = housing_in(doc, "link")
    doc.Housing.Visibility = False
    assert (cut_seat(nut, link).Visibility, link.Visibility) == (False, True)


def test_a_seat_has_its_housings_material_until_it_is_given_another(doc):
    materials = pytest.importorskip("Materials").MaterialManager().Materials.values()
    cards = {card.Name: card for card in materials}
    (nut,) = api.nuts(api.insert("SSPF25A-1-400", doc))
    housing = housing_in(doc, "solid")
    housing.ShapeMaterial = cards["AlMg3F24"]
    seat = api.cut_seat(nut, housing)
    assert seat.ShapeMaterial.Name == "AlMg3F24"
    for part, chosen, shown in (
        (housing, "Steel-Generic", "Steel-Generic"),
        (seat, "AlMg3F24", "AlMg3F24"),
        (housing, "CalculiX-Steel", "AlMg3F24"),
    ):
        part.ShapeMaterial = cards[chosen]
        doc.recompute()
        assert seat.ShapeMaterial.Name == shown


def test_a_wall_in_the_shafts_way_is_told_until_it_is_bored(doc):
    shaft = api.insert("SSPF25A-1-400", doc)
    tube = doc.addObject("Part::Feature", "Tube")
    hollow = Part.makeBox(100, 80, 80, Vector(0, 10, 10))
    tube.Shape = Part.makeBox(100, 100, 100).cut(hollow)
    tube.Placement = CORNER
    seat = api.cut_seat(api.nuts(shaft)[0], tube)
    assert "from 263.5 mm to 273.5 mm along the shaft. Give it a hole of Ø26" in seat.Warning

    drill, bored = doc.addObject("Part::Cylinder", "Drill"), doc.addObject("Part::Cut", "Bored")
    drill.Radius, drill.Height = 13, 400
    bored.Base, bored.Tool = seat, drill
    doc.recompute()
    assert seat.Warning == ""
    shaft.PartNumber = "SSPF30A-1-400"
    doc.recompute()
    assert "3.5 mm off" in seat.Warning and "hole of Ø31" in seat.Warning


def test_a_wall_that_the_second_nuts_seat_bores_is_in_no_ones_way(doc):
    nuts = api.nuts(api.insert("SSP25A-2-400", doc))  # at 133 and 267
    fork = doc.addObject("Part::Feature", "Fork")
    walls = [Part.makeBox(100, 100, 40, Vector(-50, -50, z)) for z in (115, 245)]
    fork.Shape = Part.makeBox(100, 10, 170, Vector(-50, -60, 115)).fuse(walls)
    first = api.cut_seat(nuts[0], fork)
    assert "in the shaft's way" in first.Warning
    assert (api.cut_seat(nuts[1], fork).Warning, first.Warning) == ("", "")


def test_a_bolt_with_less_thread_than_its_diameter_is_told():
    # SSPF25A's flange bears at -26.5, and its M5 bolts are 26 from the axis.
    model = parse_part_number("SSPF25A-1-400").model
    assert "An M5 screw has 4 mm of thread" in seat_of("SSPF25A-1-400", -26.5, -22.5).warning
    assert seat_of("SSPF25A-1-400", -26.5, -21.5).warning == ""
    sleeve = Part.makeCylinder(23, 50, Vector(0, 0, -26.5))
    assert "has 0 mm of thread" in cut_seat_shape(sleeve, model, model.nut).warning
