"""A machine with a rail, a ball screw and no materials, from Insert to labels by mouse and keys."""

import runpy

import FreeCAD
import FreeCADGui
import pytest
from checkout import PROJECT
from gui_driver import maximise, screenshot, settle
from real_input import click, click_at, click_command, click_ok, on_screen, type_keys

from SplineWorkbench import api
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.family import members, shafts

EXAMPLE = runpy.run_path(str(PROJECT / "examples" / "screw_table.py"))
STEEL = 7850e-9  # kg/mm³


def draw_the_machine(doc, home, shaft):
    """Returns the mass in steel of each part that rides, and its distance beside the spline."""
    for nut, position in zip(api.nuts(shaft), (150, 270), strict=True):
        nut.Position = position
    riding = {}
    for label, shape, rides in EXAMPLE["parts"]():
        solid = doc.addObject("Part::Feature", "Solid")
        solid.Label, solid.Shape = label, shape
        home.addObject(solid)
        if rides:
            riding[label] = shape.Volume * STEEL, shape.Solids[0].CenterOfMass.x
    doc.recompute()
    show_all(doc)
    return riding


def bending(parts):
    """In MPa, from the catalog's modulus of an SSP25A: two nuts 120 mm apart in a 560 mm span."""
    weight = sum(mass for mass, _ in parts) * 9.81
    return weight * (560 - 120) / 4 / 1430


def label_text(shaft):
    return "\n".join(line for label in members(shaft, "Label") for line in label.LabelText)


def test_from_insert_to_labels(doc):
    FreeCADGui.activateWorkbench("SplineWorkbench")
    maximise()
    home = EXAMPLE["Machine"].container(doc, as_assembly=True)
    home.Placement.Rotation = FreeCAD.Rotation(*EXAMPLE["LEVEL"])
    if home.TypeId == "App::Part":
        FreeCADGui.ActiveDocument.ActiveView.setActiveObject("part", home)
    else:  # as a double click on an Assembly does
        FreeCADGui.ActiveDocument.setEdit(home)
        FreeCADGui.activateWorkbench("SplineWorkbench")
    click_command("Spline_Insert")
    type_keys(TaskPanel.current.picker.search, "SSP25A-2-T1-600", then="Tab")
    settle(0.3)
    click_ok()
    (shaft,) = shafts(doc)
    assert (shaft.PartNumber, shaft in home.Group) == ("SSP25A-2-T1-600", True)
    riding = draw_the_machine(doc, home, shaft)

    steps = doc.UndoNames
    click_command("Spline_ReadModel")
    view = TaskPanel.current.view
    assert view.verdict.outcome.text() == "? NOT PROVEN"
    screenshot("clicks-1.png")
    type_keys(view.stroke, "200")
    type_keys(view.density, "7.85")
    assert "7850 kg/m³" in TaskPanel.current.problem.text()
    screenshot("clicks-2.png")
    type_keys(view.density, "7850")
    assert bending(riding.values()) < 98  # the most that is allowed
    assert view.verdict.outcome.text() == "✔ PASS"
    click_at(on_screen(home.Placement.multVec(FreeCAD.Vector(20, 85, 250))))
    assert view.bar.caption.text().startswith("Fixture")
    screenshot("clicks-3.png")
    type_keys(view.bar.mass, "200")
    riding["Fixture"] = 200, riding["Fixture"][1]
    assert bending(riding.values()) > 98
    assert view.verdict.outcome.text() == "✘ FAIL"
    item = next(item for item, line in view.parts.rows if line.label == "Left bearing")
    view.parts.scrollToItem(item)
    click(view.parts.viewport(), view.parts.visualItemRect(item))
    click(view.bar.types["fixed"])
    screenshot("clicks-4.png")
    click_ok()
    assert TaskPanel.current is None and FreeCADGui.Selection.getSelection() == []
    assert doc.UndoNames == ["Read model", *steps]

    click_command("Spline_Annotate")
    screenshot("clicks-5.png")
    assert "FAIL" in label_text(shaft) and "stress" in label_text(shaft)
    duty = api.read(shaft)
    assert [(each.at, each.type) for each in duty.supports] == [(20, "fixed"), (580, "simple")]
    assert (duty.stroke, duty.guide.at) == (200, (160, 4))
    carried = sum(mass for mass, _ in riding.values())
    assert sum(each.mass for each in duty.masses) == pytest.approx(carried, rel=3e-3)
    assert "No clamp" in [caution.title for caution in api.check(shaft).cautions]
    assert duty.unread == ()
