"""Design a spline, in the real window."""

import math
import os
import runpy

import attaching as on
import FreeCAD
import FreeCADGui
import Part
import pytest
import real_input
from bored import part, pick
from gui_driver import (
    maximise,
    press,
    report_view,
    run_command,
    screenshot,
    select,
    settle,
    type_into,
)
from real_input import (
    click,
    click_at,
    click_command,
    click_ok,
    drag,
    on_screen,
    type_on,
    wait_until,
)

from SplineWorkbench import api
from SplineWorkbench.errors import InputError
from SplineWorkbench.gui.design_panel import panel as design_panel
from SplineWorkbench.gui.design_panel import view
from SplineWorkbench.gui.design_panel.answers import Answers
from SplineWorkbench.gui.kit.qt import QtCore, QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.labels import arrange_labels, sight_of
from SplineWorkbench.gui.resources import EXAMPLES
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.family import container_of, members, shafts
from SplineWorkbench.host.frames import world_placement
from SplineWorkbench.model.axis.bodies import bodies_of

CARRIAGE = {"stroke": "200", "move_time": "1", "payload.mass": "8", "payload.offset": "15"}


def direction(shaft):
    return tuple(world_placement(shaft).Rotation.multVec(FreeCAD.Vector(0, 0, 1)))


def designing(picture, values):
    """With the search still to come. One maker's flanged nuts keep it short."""
    panel = run_command("Design")
    filters = panel.view.answers.form
    filters.maker.set_value(("NB",))
    filters.shape.set_value(("flange",))
    if picture:
        panel.view.form.pictures[picture].click()
    for key, text in values.items():
        field = panel.view.form.controls[key].field
        field.selectAll()
        field.insert(text)
    return panel


@pytest.fixture
def clicks(monkeypatch):
    """Counts the real clicks, in a window that is ready for them."""
    FreeCADGui.activateWorkbench("SplineWorkbench")
    maximise()
    FreeCADGui.getMainWindow().activateWindow()  # Xvfb has no window manager to do it
    sent, xdotool = [], real_input.xdotool
    monkeypatch.setattr(real_input, "xdotool", lambda *words: (sent.extend(words), xdotool(*words)))
    return lambda: sent.count("click")


def click_design():
    click_command("Spline_Design")
    wait_until(lambda: TaskPanel.current)
    return TaskPanel.current


def slide(doc):
    """The example: a carriage on a ⌀20 rod along x, between two blocks that are 600 mm apart."""
    runpy.run_path(str(EXAMPLES / "_slide.py"))["build"](doc)
    doc.recompute()
    doc.clearUndos()
    show_all(doc)
    return {obj.Label: obj for obj in doc.Objects}


def assert_passes_and_is_labelled(shaft):
    assert (api.check(shaft).outcome, api.sizing(shaft).Verdict) == ("pass", "PASS")
    assert any("PASS" in label.LabelText for label in members(shaft, "Label"))


def test_an_empty_document_becomes_a_whole_z_axis_in_3_clicks_and_4_values(doc, clicks):
    panel = click_design()
    click(panel.view.form.pictures["quill", "vertical"])
    type_on("200\t0.4\t180\t2")
    wait_until(lambda: panel.view.is_current, 120)
    screenshot("design.png")
    assert panel.view.answers.isVisible()
    type_on(".7")  # The table's window has not taken the keys.
    click_ok()  # with the last value still being typed
    wait_until(lambda: panel.closed, 120)
    assert clicks() == 3

    (shaft,) = shafts(doc)
    duty, bodies = api.read(shaft), bodies_of(shaft)
    assert (duty.stroke, duty.move_time, duty.cycle[0].turn) == (200, 0.4, 180)
    assert duty.require.life == 20000 and 2.7 in [round(mass.mass, 6) for mass in duty.masses]
    assert set(bodies) == {"Housing", "Payload"} and direction(shaft) == pytest.approx((0, 0, -1))
    assert_passes_and_is_labelled(shaft)
    screenshot("designed.png")
    sight = sight_of(FreeCADGui.ActiveDocument.ActiveView)
    ends = (world_placement(shaft).multVec(FreeCAD.Vector(0, 0, z)) for z in (0, duty.length))
    places = [place for _, place in arrange_labels(doc, sight)]
    corners = [corner for place in places for corner in (place.box.low, place.box.high)]
    assert all(map(sight.window.holds, [*map(sight.pixel, ends), *corners]))

    assert doc.UndoNames == ["Design a spline"]
    if on.HAS_ASSEMBLY:
        payload = bodies["Payload"]
        grip, start = payload.Shape.BoundBox.Center, payload.Placement.Base.z
        drag(grip, grip - FreeCAD.Vector(0, 0, 60))
        assert start - payload.Placement.Base.z == pytest.approx(60, abs=10)
        wait_until(lambda: api.sizing(shaft).Verdict == "PASS")
        doc.undo()
    doc.undo()
    assert doc.Objects == []
    assert report_view().toPlainText() == ""
    doc.redo()
    settle()
    report_view().clear()  # FreeCAD complains of the origin of any Body that it brings back.
    doc.recompute()
    assert_passes_and_is_labelled(shafts(doc)[0])


def test_a_rod_becomes_a_passing_spline_in_3_clicks_and_2_values(doc, clicks):
    parts = slide(doc)
    before = set(doc.Objects)
    panel = click_design()
    click_at(on_screen((400, 0, 0)))
    wait_until(lambda: panel.view.site)
    assert "from the model" in panel.view.form.controls["payload.mass"].field.placeholderText()
    type_on("300\t1")
    wait_until(lambda: panel.view.is_current, 120)
    screenshot("design-on-a-rod.png")
    table = panel.view.answers.table
    changes = list(table.columns).index("changes")
    assert table.currentItem().text(changes) and not table.isColumnHidden(changes)
    click_ok()
    wait_until(lambda: panel.closed, 120)
    screenshot("designed-on-a-rod.png")
    (shaft,) = shafts(doc)
    assert clicks() == 3 and container_of(shaft) == parts["Slide"] and not parts["Rod"].Visibility
    assert_passes_and_is_labelled(shaft)
    first, last = sorted(support.at for support in api.read(shaft).supports)
    assert (last - first, api.read(shaft).stroke) == (pytest.approx(600, abs=30), 300)

    panel = run_command("Design")
    assert panel.view.site and panel.view.form.typed.stroke == 300
    press("Cancel")
    assert doc.UndoNames == ["Design a spline"]
    doc.undo()
    assert set(doc.Objects) == before and parts["Rod"].Visibility


def test_a_rod_takes_the_payload_that_was_typed_for_it_but_not_another_splines(doc):
    designing(("carriage", "horizontal"), CARRIAGE).view.bare.click()
    press("Ok")
    parts = slide(doc)
    parts["Slide"].Placement.Base.y = 500
    rod = pick(parts["Rod"], 20)
    panel = run_command("Design")
    form = panel.view.form
    select(rod)
    settle()
    assert panel.view.site and form.typed.payload.mass == 0 and form.job.stroke == 200
    type_into(form.controls["payload.mass"].field, "12")
    select(rod)
    settle()
    assert form.job.payload.mass == 12
    form.controls["layout"].inputs[0].set_value("quill")
    assert (panel.view.site.layout, form.job.layout) == ("quill", "quill")
    panel.place.new.click()
    assert panel.view.site is None and form.controls["orientation"].isEnabled()


def test_design_opens_with_the_saved_job_to_change_it_or_to_add_an_axis(doc):
    maximise()
    designing(("carriage", "horizontal"), CARRIAGE).view.bare.setChecked(True)
    press("Ok")
    (shaft,) = shafts(doc)
    assert not bodies_of(shaft)
    panel = run_command("Design")
    assert panel.view.form.controls["payload.mass"].field.text() == "8 kg"
    assert panel.view.answers.form.filters().makers == ("NB",) and panel.place.there.isChecked()
    type_into(panel.view.form.controls["stroke"].field, "180")
    wait_until(lambda: panel.view.is_current, 120)
    screenshot("design-again.png")
    press("Ok")
    assert shafts(doc) == [shaft] and api.read(shaft).stroke == 180
    assert_passes_and_is_labelled(shaft)

    panel = designing(None, {"stroke": "100"})
    panel.place.new.click()
    panel.view.bare.setChecked(True)
    press("Ok")
    assert [api.read(each).stroke for each in shafts(doc)] == [180, 100]
    panel = run_command("Design")  # Neither is selected, so neither would be changed.
    assert panel.place.target.shaft is None and panel.view.form.job.stroke == 100
    select(shaft)
    wait_until(lambda: panel.view.form.job.stroke == 180)
    press("Cancel")
    assert doc.UndoNames == ["Design a spline"] * 3


def test_a_body_of_a_whole_axis_stands_for_its_spline(doc):
    """With $SCREENSHOTS set, this takes the README's picture."""
    maximise()
    doc.Label = "Slide"
    job = {"stroke": "400", "move_time": "1", "payload.mass": "10"}
    panel = designing(("carriage", "horizontal"), job)
    if "SCREENSHOTS" in os.environ:
        panel.view.answers.form.clear.click()
    press("Ok")
    (shaft,) = shafts(doc)
    housing = bodies_of(shaft)["Housing"]
    panel = run_command("Design")
    panel.place.new.click()
    select((container_of(shaft), f"{housing.Name}.{housing.Tip.Name}.Face1"))
    settle()
    assert panel.place.target.shaft == shaft and not panel.view.bare.isVisible()
    if "SCREENSHOTS" in os.environ:
        select()
        wait_until(lambda: panel.view.is_current, 120)
        table = panel.view.answers
        table.setGeometry(table.geometry().adjusted(0, 60, 0, 0))  # to show the whole axis
        screenshot("workbench.png")


def test_an_axis_that_cannot_be_built_leaves_nothing_and_the_job_stays(doc, monkeypatch):
    def refuse(*_, **__):
        doc.addObject("Part::Box")
        raise InputError("It does not fit.")

    panel = designing(("carriage", "horizontal"), CARRIAGE)
    with monkeypatch.context() as patch:
        patch.setattr(design_panel, "build_axis", refuse)
        press("Ok")
    assert (panel.problem.text(), doc.Objects) == ("It does not fit.", [])
    panel.view.bare.setChecked(True)
    press("Ok")
    assert doc.UndoNames == ["Design a spline"] and len(shafts(doc)) == 1


def test_with_no_document_a_sloping_carriage_lies_as_typed_and_its_weight_follows(doc):
    FreeCAD.closeDocument(doc.Name)
    designing(("carriage", "horizontal"), CARRIAGE | {"orientation": "30"}).view.bare.click()
    press("Ok")
    (shaft,) = shafts(FreeCAD.ActiveDocument)
    cos, sin = math.sqrt(3) / 2, 0.5
    assert direction(shaft) == pytest.approx((cos, 0, -sin))
    assert api.read(shaft).gravity == pytest.approx((0, -9.81 * cos, 9.81 * sin), abs=1e-5)
    assert api.sizing(shaft).Verdict == "PASS"
    shaft.Placement.Rotation = FreeCAD.Rotation()
    assert api.read(shaft).gravity == pytest.approx((0, 0, -9.81), abs=1e-5)


def test_ok_waits_for_a_whole_job_and_cancel_leaves_nothing(doc):
    panel = designing(None, {"stroke": "200"})
    press("Ok")
    assert not panel.closed and "Time for a move" in panel.problem.text()
    type_into(panel.view.form.controls["move_time"].field, "1")
    assert not panel.problem.isVisible()
    press("Cancel")
    assert (doc.Objects, doc.UndoNames) == ([], [])
    assert run_command("Design").view.form.job.stroke == 200


@pytest.mark.parametrize("ending", ["Ok", "Cancel", "close"])
def test_the_panel_may_end_during_a_search(doc, ending, monkeypatch):
    name, design, begun = doc.Name, view.design, []

    def end():
        FreeCAD.closeDocument(name) if ending == "close" else press(ending)

    def disturbed(*arguments):
        if not begun:
            QtCore.QTimer.singleShot(0, end)
        begun.append(True)
        return design(*arguments)

    monkeypatch.setattr(view, "design", disturbed)
    panel = designing(("carriage", "horizontal"), CARRIAGE)
    panel.view.bare.click()
    wait_until(lambda: panel.closed, 120)
    settle()
    assert not [each for each in QtWidgets.QApplication.topLevelWidgets() if type(each) is Answers]
    assert len(begun) == 1 + (ending == "Ok")
    if ending != "close":
        assert len(shafts(doc)) == (ending == "Ok")


def test_a_bore_decides_the_place_and_the_slope(doc):
    maximise()
    parts = slide(doc)
    for label in ("Rod", "Steel of Ball bush", "Ball bush"):
        doc.removeObject(parts[label].Name)
    select(pick(parts["Carriage"], 32))
    panel = designing(None, {"stroke": "200", "move_time": "1"})
    assert not panel.view.form.controls["orientation"].isEnabled()
    select(parts["Base plate"])  # which is no place for a spline
    wait_until(lambda: panel.place.note.text() != panel.view.site.text)
    press("Ok")
    (shaft,) = shafts(doc)
    assert abs(direction(shaft)[0]) == pytest.approx(1)
    assert 50 < world_placement(api.nuts(shaft)[0]).Base.x < 150
    assert_passes_and_is_labelled(shaft)


@pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="no Assembly workbench")
def test_a_level_carriage_goes_into_an_assembly_and_is_dragged_through_its_stroke(doc):
    maximise()
    assembly = on.new_assembly(doc)
    base = part(assembly, "Base", Part.makeBox(400, 200, 20, FreeCAD.Vector(0, -100, -120)))
    on.ground(assembly, base)
    FreeCADGui.ActiveDocument.setEdit(assembly)
    report_view().clear()
    designing(("carriage", "horizontal"), CARRIAGE).view.bare.click()
    press("Ok")
    (shaft,) = shafts(doc)
    (nut,), sizing = api.nuts(shaft), api.sizing(shaft)
    assert shaft in assembly.Group and sizing.Verdict == "PASS"
    settle(0.3)
    screenshot("designed-in-an-assembly.png")
    start = nut.Placement.Base.x
    for travel, stop in ((260, 200), (-60, 0)):
        grip = FreeCAD.Vector(
            nut.Placement.Base.x, -api.check(shaft).part.model.nut.diameter / 2, 0
        )
        drag(grip, grip + FreeCAD.Vector(start + travel - grip.x, 0, 0))
        assert nut.Placement.Base.x - start == pytest.approx(stop, abs=0.01)
        wait_until(lambda: sizing.Verdict == "PASS")
    assert report_view().toPlainText() == ""
    FreeCADGui.ActiveDocument.resetEdit()


def test_esc_after_a_click_on_a_row_keeps_the_job(doc):
    maximise()
    FreeCADGui.getMainWindow().activateWindow()
    panel = designing(("carriage", "horizontal"), CARRIAGE)
    wait_until(lambda: panel.view.is_current, 120)
    rows = panel.view.answers.table
    click(rows.viewport())
    rows.activateWindow()  # Xvfb has no window manager to do it
    wait_until(rows.hasFocus)
    real_input.xdotool("key", "Escape", "key", "End")
    wait_until(lambda: panel.closed or rows.currentIndex().row() == rows.topLevelItemCount() - 1)
    assert not panel.closed
    press("Cancel")


def test_the_parts_tab_moves_nothing_that_a_machine_holds(doc):
    designing(("carriage", "horizontal"), CARRIAGE).view.bare.click()
    press("Ok")
    (shaft,) = shafts(doc)

    def lengths():
        panel = run_command("Size")
        panel.view.open_tab(panel.view.candidates)
        wait_until(lambda: panel.view.candidates.results, 120)
        found = {result.duty.length for result in panel.view.candidates.results}
        press("Cancel")
        return found

    assert len(lengths()) > 1
    api.add(shaft, "Mass", (part(doc, "Tool", Part.makeBox(9, 9, 9), 100), ""), Mass=1)
    assert lengths() == {api.read(shaft).length}
