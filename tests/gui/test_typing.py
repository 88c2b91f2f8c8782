"""Typing in the panels, with the X server's own keys."""

import subprocess
import time

import FreeCAD
import FreeCADGui
import pytest
from gui_driver import maximise, press, run_command, screenshot, settle, type_into
from panel_cases import centre_loaded
from real_input import click, click_ok, start_typing, type_keys, type_on, wait_until, xdotool

from SplineWorkbench import api
from SplineWorkbench.gui.editors import editor_for
from SplineWorkbench.gui.kit import typing_pause
from SplineWorkbench.gui.kit.qt import QtCore
from SplineWorkbench.gui.sizing_panel import edits, open_panel
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.family import members, shafts, sizing_of
from SplineWorkbench.host.fields import expressions
from SplineWorkbench.model.actions.build import build


@pytest.fixture
def shaft(doc):
    made = build(centre_loaded(), doc)
    api.annotate(made)
    doc.clearUndos()
    maximise()
    return made


@pytest.fixture
def sheet(doc):
    made = doc.addObject("Spreadsheet::Sheet", "Spreadsheet")
    for cell, alias, text in (("A1", "stroke", "=150 mm"), ("A2", "push", "=-300 N")):
        made.set(cell, text)
        made.setAlias(cell, alias)
    doc.recompute()
    return made


@pytest.fixture
def no_pause(monkeypatch):
    """Typing never pauses, however slow this machine is."""
    monkeypatch.setattr(typing_pause, "PAUSE", 600)


def inputs(shaft, section="axis"):
    panel = open_panel(shaft)
    panel.view.open_tab(panel.view.editor)
    for key, fold in panel.view.editor.sections.items():
        fold.set_open(key == section)
    settle(0.05)
    return panel


def field_at(panel, *path, component=0):
    if len(path) == 3:
        panel.view.reveal(*path[:2])
    return panel.view.editor.controls[path].inputs[component]


def outcome(panel):
    return panel.view.verdict.outcome.text()


def label(shaft):
    (verdict,) = (each for each in members(shaft, "Label") if each.Role == "verdict")
    return " ".join(verdict.LabelText)


class Slow:
    """Types while it is recomputed, for long enough that FreeCAD's progress bar advances."""

    keys = ""

    def execute(self, obj):
        keys, Slow.keys = Slow.keys, ""
        if keys:
            subprocess.run(["xdotool", "type", keys], check=True)
            time.sleep(0.15)


def test_keys_that_come_during_the_recompute_are_all_taken(doc, shaft):
    slow = doc.addObject("App::FeaturePython", "Slow")
    slow.Proxy = Slow()
    slow.addProperty("App::PropertyLink", "Shaft")
    slow.Shaft = shaft
    doc.recompute()
    panel = inputs(shaft)
    start_typing(field_at(panel, "length"))
    Slow.keys = "400\t"
    type_on("700\t\t")
    wait_until(lambda: api.read(shaft).stroke == 400)
    assert (shaft.PartNumber, outcome(panel)) == ("SSP25-1-700", "✘ FAIL")
    assert "FAIL" in label(shaft)


def test_the_verdict_follows_each_key_and_the_model_waits(shaft, no_pause):
    panel = inputs(shaft)
    start_typing(field_at(panel, "stroke"))
    type_on("400")
    wait_until(lambda: outcome(panel) == "✘ FAIL")
    type_on(" m")
    xdotool("key", "x")
    wait_until(lambda: outcome(panel) == "NO VERDICT")
    xdotool("key", "Escape")
    wait_until(lambda: outcome(panel) == "✔ PASS")
    xdotool("key", "Escape")
    assert (field_at(panel, "stroke").text(), panel.closed) == ("200 mm", False)
    assert "PASS" in label(shaft)
    type_on("2*200\t")
    wait_until(lambda: "OUT OF DATE" in label(shaft))
    assert (outcome(panel), api.read(shaft).stroke) == ("✘ FAIL", 200)
    assert not sizing_of(shaft).Passes


@pytest.mark.parametrize("ending", ["Ok", "Cancel", "undo", "save", "close"])
def test_work_that_is_put_off_is_right_however_it_ends(doc, shaft, no_pause, ending, tmp_path):
    path = str(tmp_path / "saved.FCStd")
    doc.saveAs(path)
    doc.openTransaction("Earlier")
    shaft.Label = "Renamed"
    doc.commitTransaction()
    doc.recompute()
    FreeCADGui.runCommand("Std_Save")
    assert not FreeCADGui.ActiveDocument.Modified
    panel = inputs(shaft)
    start_typing(field_at(panel, "length"))
    type_on("700\t\t400" + "\t" * (ending == "undo"))
    wait_until(lambda: outcome(panel) == "✘ FAIL")
    assert shaft.PartNumber.endswith("600") and FreeCADGui.ActiveDocument.Modified
    if ending == "Ok":
        click_ok()
        wait_until(lambda: panel.closed)
        assert doc.UndoNames == ["Size the spline", "Earlier"]
    elif ending == "Cancel":
        press("Cancel")
        assert (api.read(shaft).stroke, doc.UndoNames) == (200, ["Earlier"])
        assert shaft.PartNumber.endswith("600") and "PASS" in label(shaft)
        return
    elif ending == "undo":
        FreeCADGui.runCommand("Std_Undo")
        settle()
        assert (api.read(shaft).stroke, shaft.Label, panel.closed) == (200, "Renamed", True)
        assert "PASS" in label(shaft)
        FreeCADGui.runCommand("Std_Redo")
    else:
        if ending == "save":
            xdotool("key", "ctrl+s")
            wait_until(lambda: not FreeCADGui.ActiveDocument.Modified)
        FreeCAD.closeDocument(doc.Name)
        settle(0.05)
        assert panel.closed
        if ending == "close":
            return
        (shaft,) = shafts(FreeCAD.openDocument(path))
    assert (api.read(shaft).stroke, shaft.Shape.BoundBox.ZLength) == (400, pytest.approx(700))
    assert "FAIL" in label(shaft)


def test_a_refused_edit_does_not_take_the_others_with_it(doc, shaft, no_pause):
    shaft.setExpression("PartNumber", "<<SSP25-1-600>>")
    doc.recompute()
    panel = inputs(shaft)
    start_typing(field_at(panel, "length"))
    type_on("700\t\t100\t")
    press("Ok")
    assert not panel.closed and "expression" in panel.problem.text()
    assert (api.read(shaft).stroke, field_at(panel, "length").text()) == (100, "600 mm")


def test_typing_goes_on_after_a_move_is_renamed(shaft):
    panel = inputs(shaft, "cycle")
    panel.view.editor.add_buttons[edits.add_move].click()
    name = field_at(panel, "cycle", 0, "name")
    settle(0.1)
    panel.view.tabs.currentWidget().ensureWidgetVisible(name)
    start_typing(name)
    type_on("feed\t")
    wait_until(lambda: api.read(shaft).cycle[0].name == "feed")
    type_on("150\t0.5 s\t")
    wait_until(lambda: api.read(shaft).cycle[0].time == 0.5)
    assert (api.read(shaft).cycle[0].to, api.read(shaft).cycle[0].speed) == (150, None)


def test_an_expression_binds_follows_and_is_cleared(doc, shaft, sheet):
    panel = inputs(shaft)
    panel.view.editor.add_buttons[edits.add_move].click()
    panel.view.editor.sections["cycle"].set_open(False)
    stroke, sizing = field_at(panel, "stroke"), sizing_of(shaft)
    settle(0.1)
    panel.view.tabs.currentWidget().ensureWidgetVisible(stroke)
    type_keys(stroke, "=Spreadsheet.stroke", then="Tab")
    assert (stroke.text(), expressions(sizing)) == ("150 mm", {"Stroke": "Spreadsheet.stroke"})
    screenshot("typing-bound.png")
    sheet.set("A1", "=400 mm")
    doc.recompute()
    wait_until(lambda: outcome(panel) == "✘ FAIL")
    assert (stroke.text(), api.read(shaft).cycle[0].to) == ("400 mm", 400)
    start_typing(stroke)
    assert stroke.text() == "=Spreadsheet.stroke"
    for text, cause in (("=Spreadsheet.push", "mm"), ("=Stroke", "itself"), ("=No.no", "no value")):
        type_into(stroke, text)
        assert cause in stroke.error and outcome(panel) == "NO VERDICT"
    xdotool("key", "Escape")
    assert expressions(sizing) == {"Stroke": "Spreadsheet.stroke"}
    type_into(stroke, "=Spreadsheet.stroke / 4")
    assert api.read(shaft).stroke == 100
    type_into(stroke, "")
    assert (expressions(sizing), stroke.text()) == ({}, "100 mm")
    type_into(stroke, "120")
    press("Ok")
    assert (api.read(shaft).stroke, api.read(shaft).cycle[0].to) == (120, 120)


def test_a_component_is_bound_in_the_axes_that_the_panel_shows(doc, shaft, sheet):
    (load,) = members(shaft, "Load")
    shaft.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 90)
    load.Axes, sizing = "global", sizing_of(shaft)
    sizing.GravityAxes, sizing.Gravity = "global", FreeCAD.Vector(0, -9.81, 0)
    doc.recompute()
    before = api.read(shaft)
    panel = inputs(shaft)
    type_into(field_at(panel, "loads", 0, "force", component=1), "=Spreadsheet.push")
    type_into(field_at(panel, "gravity", component=2), "=-2 m/s^2")
    type_into(field_at(panel, "gravity", component=1), "1")
    type_into(field_at(panel, "nuts", 0, "at"), "=Spreadsheet.stroke")
    type_into(field_at(panel, "length"), "=Spreadsheet.stroke * 5")
    press("Ok")
    duty = api.read(shaft)
    assert duty.loads[0].force == pytest.approx((-200, -300, 0))
    assert duty.gravity == pytest.approx((-9.81, 1, -2))
    assert (duty.nuts[0].at, duty.length) == (150, 750)
    assert expressions(api.nuts(shaft)[0]) == {"Position": "Spreadsheet.stroke"}
    doc.undo()
    assert api.read(shaft) == before


def test_an_editor_sizes_at_once_and_binds(doc, shaft, sheet, no_pause):
    (load,) = members(shaft, "Load")
    panel = editor_for(load).show()
    settle(0.05)
    start_typing(panel.fields.editors["ForceX"])
    type_on("3 kN\t=Spreadsheet.push\t1")
    wait_until(lambda: expressions(load))
    assert "PASS" not in panel.note.text() + label(shaft)
    xdotool("key", "Escape")
    assert "FAIL" in panel.note.text()
    screenshot("typing-editor.png")
    press("Ok")
    assert api.read(shaft).loads[0].force == (3000, -300, 0)
    assert expressions(load) == {"ForceY": "Spreadsheet.push"} and "FAIL" in label(shaft)


def test_read_model_binds_the_stroke_and_shows_no_verdict_beside_typed_text(doc, shaft, sheet):
    panel = run_command("ReadModel")
    start_typing(panel.view.stroke)
    type_on("=Spreadsheet.stroke")
    wait_until(lambda: outcome(panel) == "NO VERDICT")
    type_on("\t")
    wait_until(lambda: outcome(panel) == "✔ PASS")
    assert panel.view.stroke.text() == "150 mm"
    press("Ok")
    assert expressions(sizing_of(shaft)) == {"Stroke": "Spreadsheet.stroke"}


def test_a_button_reverses_the_stroke_that_was_just_typed(shaft):
    panel = inputs(shaft)
    type_into(field_at(panel, "stroke"), "100")
    panel.view.editor.reverse.click()
    assert (panel.view.duty.nuts[0].at, panel.view.duty.stroke) == (100, 100)  # 200 is its end
    press("Ok")
    assert api.read(shaft).nuts[0].at == 100


def test_a_life_is_typed_as_a_distance(shaft):
    panel = inputs(shaft, "require")
    type_into(field_at(panel, "require", "life"), "100")
    type_into(field_at(panel, "require", "life"), "5000 km")
    type_into(field_at(panel, "loads", 0, "at"), "200")
    field_at(panel, "loads", 0, "acts_on").set_value("nuts")
    press("Ok")
    asked = api.read(shaft).require
    assert (asked.life, asked.life_distance) == (None, 5000)
    (verdict,) = (each for each in members(shaft, "Label") if each.Role == "verdict")
    assert "km (min 5000 km)" in " ".join(verdict.LabelText)


@pytest.mark.parametrize("cure", ["add_supports", "move_shaft"])
def test_one_click_cures_an_unsupported_shaft(doc, cure):
    maximise()
    load = {"acts_on": "nuts", "at": 200, "force": [0, -20, 0]}
    shaft = build(centre_loaded(loads=[load], stroke=100), doc)
    for support in members(shaft, "Support"):
        doc.removeObject(support.Name)
    doc.recompute()
    assert all(words in sizing_of(shaft).Message for words in ("two supports", "shaft move"))
    panel = open_panel(shaft)
    settle(0.05)
    screenshot("typing-cures.png")
    click(getattr(panel.view, cure))
    wait_until(lambda: sizing_of(shaft).Passes)
    # On two supports the load reaches 300 mm of the 600. A moving shaft has it 500 mm from the nut.
    moment = 20 * (600 / 4 if cure == "add_supports" else 500)
    stress = moment / api.read(shaft).part.section.Zx
    assert api.check(shaft)["bending"].value == pytest.approx(stress, rel=1e-3)
    assert not panel.view.add_supports.isVisible()


def test_the_wheel_scrolls_past_fields_without_the_focus(shaft):
    panel = inputs(shaft)
    panel.view.editor.sections["conditions"].set_open(True)
    bar, before = panel.view.tabs.currentWidget().verticalScrollBar(), panel.view.duty
    for key in ("moving", "length"):
        bar.setValue(0)
        settle()
        place = field_at(panel, key).mapToGlobal(QtCore.QPoint(20, 10))
        xdotool("mousemove", place.x(), place.y(), "click", 5)
        wait_until(bar.value)
    assert panel.view.duty == before


def seen_at(obj):
    return obj.ViewObject.getBoundingBox().Center


@pytest.mark.parametrize("moving", ["nuts", "shaft"])
def test_the_slider_moves_what_travels_in_the_view_only(doc, moving, tmp_path):
    maximise()
    at = 200 if moving == "nuts" else 600
    load = {"acts_on": moving, "at": at, "force": [0, -100, 0]}
    held = {"supports": []} if moving == "shaft" else {}
    duty = centre_loaded(loads=[load], moving=moving, stroke=100, gravity=[0, 0, 0], **held)
    shaft = build(duty, doc)
    table = doc.addObject("Part::Box", "Table")
    table.Placement.Base = FreeCAD.Vector(-5, 21, at - 5)
    doc.recompute()
    api.set_role(shaft, table, "carried", mass=0.001)
    doc.recompute()
    show_all(doc)
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    steps = doc.UndoCount
    (nut,), (arrow,) = api.nuts(shaft), members(shaft, "Load")
    riders, still = ([nut, table, arrow], shaft) if moving == "nuts" else ([shaft, arrow], nut)
    before = {obj: seen_at(obj) for obj in (*riders, still)}
    panel = open_panel(shaft)
    diagrams = panel.view.diagrams
    panel.view.open_tab(diagrams)
    wait_until(diagrams.isVisible)
    diagrams.slider.setValue(0)
    diagrams.slider.setValue(diagrams.slider.maximum())
    screenshot(f"typing-{moving}.png")
    if moving == "nuts":  # midway between the supports, where the slope is zero
        part, scale = panel.view.duty.part, float(diagrams.in_3d.text().rpartition("×")[2])
        sag = scale * 100 * 500**3 / (48 * part.model.shaft.material.E * part.section.Ix)
        for obj in riders:
            assert [*(seen_at(obj) - before[obj])] == pytest.approx([0, -sag, 100], abs=0.3)
    else:
        assert [*(seen_at(shaft) - before[shaft])] == pytest.approx([0, 0, 100], abs=0.01)
        assert (seen_at(arrow) - before[arrow]).y < -10
    assert seen_at(still) == before[still]
    assert not (FreeCADGui.ActiveDocument.Modified or doc.HasPendingTransaction)
    press("Ok")
    assert {obj: seen_at(obj) for obj in before} == before
    assert (doc.UndoCount, FreeCADGui.ActiveDocument.Modified) == (steps, False)
