from math import pi

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.geometry.fittings import fittings_shape
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.seat import cut_seat_shape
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


@pytest.mark.parametrize(
    "model", {model.family: model for model in all_models()}.values(), ids=lambda m: m.family
)
def test_every_family_fits_its_seat(model):
    for nut in [model.nut, model.screw.nut] if model.screw else [model.nut]:
        block = Part.makeBox(400, 400, nut.length, Vector(-200, -200, -nut.length / 2))
        seat = cut_seat_shape(block, model, nut).shape
        shape = nut_shape(nut, model.shaft)
        assert seat.isValid()
        assert seat.common(shape).Volume < 1e-6
        assert seat.distToShape(shape)[0] < 1e-6
        assert all(seat.common(part).Volume < 1e-6 for part in fittings_shape(nut).Solids)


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
