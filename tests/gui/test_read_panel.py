"""Read model's panel on a real document, in the real window."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from gui_driver import press, run_command, screenshot, settle, type_into
from panel_cases import centre_loaded, overflowing

from SplineWorkbench import api

CARRIAGE_VOLUME = 80 * 80 * 40 - 3.14159265 * 18.5**2 * 40  # mm³


def add_solid(doc, label, shape, z):
    solid = doc.addObject("Part::Feature", "Solid")
    solid.Label, solid.Shape = label, shape
    solid.Placement.Base = FreeCAD.Vector(0, 0, z)


@pytest.fixture
def shaft(doc):
    """An SSP25 in two bearings, whose ⌀37 nut carries a block of no material."""
    made = api.build(centre_loaded(supports=[], gravity=[0, -9.81, 0]), doc)
    ring = Part.makeCylinder(26, 14).cut(Part.makeCylinder(11.5, 14))
    add_solid(doc, "Left <b>bearing</b>", ring, 43)
    add_solid(doc, "Right bearing", ring, 543)
    block = Part.makeBox(80, 80, 40, FreeCAD.Vector(-40, -40, 0))
    add_solid(doc, "Carriage", block.cut(Part.makeCylinder(18.5, 40)), 180)
    doc.recompute()
    doc.clearUndos()
    return made


def card(panel, words):
    return next(card for card in panel.view.cards.values() if words in card.entry.title)


def test_a_part_with_no_density_is_asked_about_and_ok_is_one_undo_step(doc, shaft):
    panel = run_command("ReadModel")
    assert panel.view.verdict.outcome.text() == "NO VERDICT"
    screenshot("read-model.png")
    assert not overflowing(panel.form)
    panel.view.accept_all.click()
    assert panel.view.verdict.outcome.text() == "? NOT PROVEN"
    assert "Carriage" in panel.view.verdict.caveats.text()
    density = card(panel, "Carriage").controls["Density"].field
    type_into(density, "0")
    assert "above zero" in panel.problem.text()
    type_into(density, "2.7 g/cm³")
    assert panel.view.verdict.outcome.text() == "✔ PASS"
    press("Ok")
    duty = api.read(shaft)
    assert sorted(support.at for support in duty.supports) == [50, 550]
    assert duty.masses[0].mass == pytest.approx(2.7e-6 * CARRIAGE_VOLUME)
    assert doc.UndoCount == 1
    doc.undo()
    assert not api.read(shaft).supports
    doc.redo()
    assert api.read(shaft) == duty


def test_changes_and_ignores_last_and_nothing_is_added_twice(shaft):
    panel = run_command("ReadModel")
    left = card(panel, "Left")
    left.set_open(True)
    assert [obj.Label for obj in FreeCADGui.Selection.getSelection()] == ["Left <b>bearing</b>"]
    left.controls["Type"].inputs[0].chosen.emit("fixed")
    card(panel, "Carriage").ignore.click()
    press("Ok")
    duty = api.read(shaft)
    assert [(s.at, s.type) for s in duty.supports] == [(50, "fixed"), (550, "simple")]
    assert not duty.masses + duty.unread
    panel = run_command("ReadModel")
    assert card(panel, "Left").controls["Type"].inputs[0].value() == "fixed"
    card(panel, "Carriage").accept.click()
    assert panel.view.verdict.outcome.text() == "? NOT PROVEN"
    card(panel, "Carriage").ignore.click()
    press("Ok")
    assert api.read(shaft) == duty


def test_cancel_and_closing_the_document(doc, shaft):
    before = api.read(shaft), len(doc.Objects)
    run_command("ReadModel").view.accept_all.click()
    press("Cancel")
    assert (api.read(shaft), len(doc.Objects)) == before
    panel = run_command("ReadModel")
    card(panel, "Right").accept.click()
    FreeCAD.closeDocument(doc.Name)
    settle()
    assert panel.closed
