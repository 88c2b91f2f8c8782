from xml.etree import ElementTree

import pytest

from SplineWorkbench import api
from SplineWorkbench.model.drawing import make_drawing
from SplineWorkbench.model.shaft_end import add_shaft_end


def words(page):
    return [text.strip() for text in ElementTree.fromstring(page.Views[0].Symbol).itertext()]


def test_the_sheet_has_sizes_tolerances_runout_and_order_code(doc):
    shaft = api.insert("SSPF25A-2-T1-600", doc)
    shaft.Label = "<b>Z & R</b>"
    add_shaft_end(shaft, "journal", diameter=20, length=37)
    add_shaft_end(shaft, "thread", side="end", diameter=16, pitch=1.5)
    shown = words(make_drawing(shaft))
    wanted = {"SSPF25A-2-T1-600", "600", "37", "Ø20 h6", "M16×1.5", "<b>Z & R</b>"}
    assert wanted <= set(shown)
    assert "Ø25 h7 (0/-0.021)" in shown  # ISO 286
    assert any("runout" in line and "57 µm" in line for line in shown)  # NB, 500 to 630 long


def test_the_sheet_follows_a_swap_and_never_shows_an_old_part(doc):
    shaft = api.insert("SSPF25A-2-T1-600", doc)
    page = make_drawing(shaft)
    shaft.PartNumber = "SSP10-1-200"
    assert make_drawing(shaft) == page
    assert {"SSP10-1-200", "200"} <= set(words(page))
    shaft.PartNumber = "SSP11-1-200"
    doc.recompute()
    assert "NO DRAWING" in words(page)
    assert "200" not in words(page)


@pytest.mark.parametrize("number", ["2 DPM2040 +360L", "SSP4AM-1-60", "SSP100A-1-3000"])
def test_other_shafts_stay_on_the_sheet(doc, number):
    svg = ElementTree.fromstring(make_drawing(api.insert(number, doc)).Views[0].Symbol)
    points = [point.split(",") for line in svg for point in line.get("points", "").split()]
    assert len(points) > 100
    assert all(20 <= float(x) <= 410 and 10 <= float(y) <= 287 for x, y in points)
