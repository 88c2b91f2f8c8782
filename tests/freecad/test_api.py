"""The calls of `api` that design a spline in and hand it on."""

import math

import FreeCAD
import pytest
from manual import samples
from sheets import words

from SplineWorkbench import api


@pytest.fixture
def shaft(doc):
    return api.insert("SSP25A-1-800", doc)


def test_a_seat_is_cut_at_once(doc, shaft):
    housing = doc.addObject("Part::Box", "Housing")
    housing.Length, housing.Width, housing.Height = 80, 80, 50
    housing.Placement.Base = (-40, -40, 375)
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    bore = math.pi / 4 * 42**2 * 50  # the keyway and the chamfer take a little more
    assert bore < housing.Shape.Volume - seat.Shape.Volume < 1.03 * bore
    assert "42" in seat.Fit


def test_a_shaft_end_is_machined_and_sized_at_once(shaft):
    api.add_shaft_end(api.nuts(shaft)[0], "journal", side="end", diameter="2 cm", length=40)
    assert not shaft.Shape.isInside(FreeCAD.Vector(10.5, 0, 780), 1e-6, True)
    assert shaft.Shape.isInside(FreeCAD.Vector(10.5, 0, 750), 1e-6, True)
    assert [(s.start, s.end, s.diameter) for s in api.read(shaft).sections] == [(760, 800, 20)]


def test_a_shaft_has_one_drawing(shaft):
    page = api.drawing(shaft)
    assert "SSP25A-1-800" in words(page)
    assert api.drawing(api.sizing(shaft)) == page


def test_the_order_list_as_lines_a_sheet_and_a_file(doc, shaft, tmp_path):
    api.insert("SSP25A-1-800", doc)
    assert [(line.quantity, line.number) for line in api.order_list(doc)] == [(2, "SSP25A-1-800")]
    assert api.order_sheet(doc).get("B2") == "SSP25A-1-800"
    api.export_order_list(doc, tmp_path / "order.csv")
    assert "2,SSP25A-1-800," in (tmp_path / "order.csv").read_text("utf-8")


def test_a_remedy_keeps_links_and_is_refused_once_stale(doc, shaft):
    pin = doc.addObject("Part::Vertex", "Pin")
    pin.Z = 20
    doc.recompute()
    support = api.add(shaft, "Support", (pin, "Vertex1"))
    api.add(shaft, "Support", Position=780)
    load = api.add(shaft, "Load", Position=400, ForceY=-600)
    api.sizing(shaft).MaxDeflection = 0.5
    remedy = next(each for each in api.remedies(shaft) if each.description.startswith("Use"))

    load.ForceY = -900
    with pytest.raises(api.InputError, match="Ask for remedies again"):
        api.apply_remedy(shaft, remedy)
    assert (shaft.PartNumber, load.ForceY) == ("SSP25A-1-800", -900)

    load.ForceY = -600
    api.apply_remedy(shaft, remedy)
    assert shaft.PartNumber == remedy.result.part.number != "SSP25A-1-800"
    assert api.check(shaft)["deflection"].status == "pass"
    pin.Z = 30
    doc.recompute()
    assert support.Position.Value == 30


def test_a_scripts_catalog_joins_the_preferred_one(doc, tmp_path):
    for name in ("HS20", "XS20"):
        (tmp_path / name).mkdir()
        table = samples("own-parts.md", "csv")[0].replace("HS20", name)
        (tmp_path / name / "house.csv").write_text(table, "utf-8")
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/SplineWorkbench")
    try:
        api.use_catalogs(tmp_path / "HS20")
        preferences.SetString("CatalogFolder", str(tmp_path / "XS20"))
        for number in ("HS20-1-300", "XS20-1-300"):
            shaft = api.insert(number, doc)
            assert shaft.PartNumber == number
    finally:
        preferences.RemString("CatalogFolder")
        api.use_catalogs()
        api.insert("SSP25A-1-600", doc)


def test_the_wrong_kind_of_argument_is_refused(doc, shaft):
    gone = doc.addObject("Part::Box", "Gone")
    doc.removeObject("Gone")
    nut = api.nuts(shaft)[0]
    for call, arguments, message in (
        (api.cut_seat, (nut, "Housing"), "'Housing' is not an object"),
        (api.cut_seat, (api.nuts(shaft), shaft), "is not an object"),
        (api.cut_seat, (shaft, nut), "not a spline nut"),
        (api.cut_seat, (nut, gone), "A deleted object"),
        (api.add_shaft_end, (shaft, "spigot"), "journal"),
        (api.drawing, (doc,), "not part of a spline"),
        (api.order_list, (shaft,), "not a document"),
        (api.apply_remedy, (shaft, []), "no remedy"),
    ):
        with pytest.raises(api.InputError, match=message):
            call(*arguments)
