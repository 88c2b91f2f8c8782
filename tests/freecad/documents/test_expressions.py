"""A machine that expressions drive has its verdict after one recompute."""

import attaching as on
import Part
import pytest
from axis import solid
from FreeCAD import Vector
from level_axis import level_axis, read, supports, verdict, weighing
from two_files import step

from SplineWorkbench import api

HOLDERS = ["App::Part", *[on.ASSEMBLY] * on.HAS_ASSEMBLY]


@pytest.mark.parametrize("holder", HOLDERS)
def test_a_bearing_that_the_stroke_places_has_a_verdict(doc, holder):
    _, shaft = level_axis(doc, holder)
    api.sizing(shaft).Stroke = 100
    read(shaft)
    doc.BearingB.setExpression("Placement.Base.z", "480 mm + SplineSizing.Stroke")
    assert verdict(shaft) == "PASS"
    api.sizing(shaft).Stroke = 60
    assert (verdict(shaft), supports(shaft)) == ("PASS", [20, 540])
    assert api.sizing(shaft).Utilisation == api.check(shaft).governing.utilisation
    doc.Carriage.Mass = "300 kg"
    assert verdict(shaft) == "FAIL"


def test_a_bearing_that_runs_from_the_result_has_none(doc):
    """Near, it gives a low stress, which puts it far; and far, a high one, which puts it near."""
    _, shaft = level_axis(doc, carriage="50 kg")
    read(shaft)
    limit = 0.9 * api.sizing(shaft).BendingStress
    place = f"SplineSizing.BendingStress > {limit} ? 400 mm : 580 mm"
    doc.BearingB.setExpression("Placement.Base.z", place)
    assert verdict(shaft) == "OUT OF DATE"


@pytest.mark.parametrize("holder", HOLDERS)
def test_a_cell_swaps_two_nuts_for_one_and_back(doc, holder):
    machine, shaft = level_axis(doc, holder, carriage=None)
    shaft.PartNumber = "SSP25A-2-600"
    block = Part.makeBox(80, 80, 300, Vector(-40, -40, 0)).cut(Part.makeCylinder(21, 300))
    weighing(solid(machine, "Carriage", block, 230), "5 kg")
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "'SSP25A-2-600")
    doc.recompute()
    shaft.setExpression("PartNumber", "Sheet.A1")
    assert read(shaft) == "PASS"
    for count in (1, 2, 1):
        sheet.set("A1", f"'SSP25A-{count}-600")
        assert (verdict(shaft), len(api.nuts(shaft))) == ("PASS", count), api.sizing(shaft).Message
    doc.Carriage.Mass = "300 kg"
    assert api.sizing(shaft).Verdict == "OUT OF DATE"
    assert verdict(shaft) == "FAIL"


@pytest.mark.parametrize("holder", HOLDERS)
def test_a_swap_by_a_cell_opens_no_undo_step_of_its_own(doc, holder):
    """The spreadsheet's editor closes its step first, and recomputes then."""
    _, shaft = level_axis(doc, holder)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    with step(doc, "Two"):
        sheet.set("A1", "'SSP25A-2-600")
        shaft.setExpression("PartNumber", "Sheet.A1")
        read(shaft)
    with step(doc, "One"):
        sheet.set("A1", "'SSP25A-1-600")
    for _ in range(2):
        assert (verdict(shaft), len(api.nuts(shaft))) == ("PASS", 1), api.read(shaft).unread
    assert doc.UndoNames == ["One", "Two"]
    with step(doc, "Next"):
        api.sizing(shaft).Stroke = 50
    assert doc.findObjects(Name="SplineNut.*") == api.nuts(shaft)
