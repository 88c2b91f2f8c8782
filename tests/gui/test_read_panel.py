"""Read model's panel on a real document, in the real window."""

import math

import FreeCAD
import FreeCADGui
import ObjectsFem
import Part
import pytest
from drawn import HAS_ASSEMBLY, MACHINES
from FreeCAD import Vector
from gui_driver import maximise, press, run_command, screenshot, select, settle, type_into
from panel_cases import cancelling, centre_loaded, open_every_fold, overflowing
from plain_words import internal_names
from real_input import on_screen

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import QtGui, QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.read_panel.lines import COLOURS
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.family import members
from SplineWorkbench.model.actions import adopt

CARRIAGE_VOLUME = 80 * 80 * 50 - math.pi * 18.5**2 * 50  # mm³
RING = Part.makeCylinder(26, 14).cut(Part.makeCylinder(11.5, 14))


def add_solid(doc, label, shape, z=0):
    solid = doc.addObject("Part::Feature", "Solid")
    solid.Label, solid.Shape = label, shape
    solid.Placement.Base = Vector(0, 0, z)
    doc.recompute()
    return solid


@pytest.fixture
def shaft(doc):
    """An SSP25 in two bearings, whose ⌀37 nut carries a block of no material."""
    made = api.build(centre_loaded(supports=[], gravity=[0, -9.81, 0]), doc)
    add_solid(doc, "Left <b>bearing</b>", RING, 43)
    add_solid(doc, "Right bearing", RING, 543)
    block = Part.makeBox(80, 80, 50, Vector(-40, -40, 0))  # two thirds of the nut, and a little
    add_solid(doc, "Carriage", block.cut(Part.makeCylinder(18.5, 50)), 175)
    doc.clearUndos()
    show_all(doc)
    return made


def hovering_block(doc):
    """3 mm above the carriage, so that only the user can say whether it rides."""
    return add_solid(doc, "Camera", Part.makeBox(40, 30, 20, Vector(-20, 43, 0)), 190)


def line(panel, words):
    """The last that has these words, since a part with no material is listed twice."""
    return [row for row in panel.view.parts.rows if words in row[1].label][-1]


def pick(panel, *names):
    panel.view.parts.clearSelection()
    for words in names:
        line(panel, words)[0].setSelected(True)


def card(panel, words):
    panel.view.tabs.setCurrentWidget(panel.view.findings)
    return next(each for each in panel.view.findings.cards.values() if words in each.entry.title)


def outcome(panel):
    return panel.view.verdict.outcome.text()


def total_mass(shaft):
    return sum(each.mass for each in api.read(shaft).masses)


def role_shown_at(point):
    """The role whose colour the screen has at this point of the model."""
    settle(0.3)
    seen = (
        QtWidgets.QApplication.primaryScreen().grabWindow(0).toImage().pixelColor(on_screen(point))
    )
    hues = {role: QtGui.QColor(colour).hue() for role, colour in COLOURS.items()}
    role = min(hues.keys() - {"frame", "ignored"}, key=lambda role: abs(hues[role] - seen.hue()))
    return role if seen.saturation() > 50 and abs(hues[role] - seen.hue()) < 20 else None


def test_one_density_and_ok_is_one_undo_step(doc, shaft):
    panel = run_command("ReadModel")
    view = panel.view
    assert outcome(panel) == "? NOT PROVEN"
    assert view.lacking.isVisible()
    screenshot("read-model.png")
    assert not overflowing(panel.form)
    type_into(view.density, "7.85")
    assert "7850 kg/m³" in panel.problem.text()
    press("Ok")
    assert not panel.closed and not members(shaft, "Mass")
    type_into(view.density, "2.7 g/cm³")
    assert (outcome(panel), view.density.text()) == ("✔ PASS", "2700 kg/m³")
    assert f"{2.7e-6 * CARRIAGE_VOLUME:.3g} kg" in view.mass.text()
    assert not view.lacking.isVisible() and not view.cover.isVisible()
    select(doc.Solid)
    press("Ok")
    assert FreeCADGui.Selection.getSelection() == []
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
    pick(panel, "Left")
    panel.view.bar.types["fixed"].click()
    pick(panel, "Carriage")
    panel.view.bar.roles["ignored"].click()
    press("Ok")
    duty = api.read(shaft)
    assert [(s.at, s.type) for s in duty.supports] == [(50, "fixed"), (550, "simple")]
    assert not duty.masses + duty.unread
    panel = run_command("ReadModel")
    assert card(panel, "Left").controls["Type"].inputs[0].value() == "fixed"
    panel.view.tabs.setCurrentIndex(0)
    pick(panel, "Carriage")
    panel.view.bar.roles["carried"].click()
    assert outcome(panel) == "? NOT PROVEN"
    panel.view.cover.click()
    press("Ok")
    assert api.read(shaft) == duty


def test_a_question_is_answered_and_the_part_is_weighed(doc, shaft):
    camera = hovering_block(doc)
    panel = run_command("ReadModel")
    bar = panel.view.bar
    type_into(panel.view.density, "2700")
    asked = panel.view.parts.rows[1][1]
    assert (asked.label, asked.likeliest, outcome(panel)) == ("Camera", "carried", "? NOT PROVEN")
    select((camera, "Face1"))
    settle()
    assert line(panel, "Camera")[0].isSelected()
    screenshot("read-question.png")
    bar.roles["support"].click()
    assert "not on the shaft" in panel.problem.text() and not bar.roles["support"].isChecked()
    bar.roles["carried"].click()
    for field, text, mass in (
        (bar.mass, "450 g", 0.45),
        (bar.density, "7850", 7.85e-6 * 24000),
        (bar.density, "", 2.7e-6 * 24000),
    ):
        type_into(field, text)
        assert total_mass(shaft) == pytest.approx(2.7e-6 * CARRIAGE_VOLUME + mass)
    height = 58 * 24000 / (24000 + CARRIAGE_VOLUME)
    assert f"{height:.1f} mm off axis, at 200 mm" in panel.view.mass.text()
    assert outcome(panel) == "✔ PASS"


def test_an_objection_is_listed_first_and_picks_its_parts(doc, shaft):
    short = Part.makeBox(80, 80, 20, Vector(-40, -40, 15))
    doc.getObjectsByLabel("Carriage")[0].Shape = short.cut(Part.makeCylinder(18.5, 50))
    doc.getObjectsByLabel("Carriage")[0].Placement.Base = Vector(0, 0, 175)
    doc.recompute()
    panel = run_command("ReadModel")
    type_into(panel.view.density, "2700")
    item, objection = panel.view.parts.rows[1]
    assert "Carriage does not hold it" in objection.label and outcome(panel) == "? NOT PROVEN"
    item.setSelected(True)
    screenshot("read-objection.png")
    assert "Carriage" in [
        panel.listing.solids[k].label for k in panel.keys & panel.listing.solids.keys()
    ]


def test_a_part_that_is_not_listed_is_picked_in_the_view(doc, shaft):
    far = add_solid(doc, "Cable chain", Part.makeBox(10, 10, 10, Vector(900, 0, 0)), 200)
    panel = run_command("ReadModel")
    assert not any("Cable" in each.label for _, each in panel.view.parts.rows)
    select((far, "Face2"))
    settle()
    panel.view.bar.roles["carried"].click()
    type_into(panel.view.bar.mass, "0.2")
    assert [(each.mass, each.offset[0]) for each in api.read(shaft).masses] == [(0.2, 905)]


def test_links_arrays_and_lumps_are_coloured_and_picked(doc, shaft):
    pin = add_solid(doc, "Pin", Part.makeBox(14, 14, 20))
    pin.Visibility = False
    pins = doc.addObject("App::Link", "Pins")
    pins.LinkedObject, pins.ShowElement, pins.ElementCount = pin, False, 5
    places = [Vector(-39 + 16 * n, -38, 220) for n in range(5)]
    pins.PlacementList = [FreeCAD.Placement(place, FreeCAD.Rotation()) for place in places]
    lumps = [Part.makeBox(20, 20, 20, Vector(*at)) for at in ((40, -10, 0), (-63, -10, 0))]
    pair = add_solid(doc, "Pair", Part.makeCompound(lumps), 190)
    add_solid(
        doc,
        "Housing",
        Part.makeBox(70, 70, 20, Vector(-35, -35, 0)).cut(
            Part.makeCylinder(26, 14, Vector(0, 0, 3)).fuse(Part.makeCylinder(15, 20))
        ),
        40,
    )
    api.detect(shaft)
    doc.recompute()
    maximise()
    looks = [obj.ViewObject.Content for obj in doc.Objects]
    panel = run_command("ReadModel")
    settle(0.2)
    show_all(doc)
    screenshot("read-colours.png")
    points = (-32, -38, 230), (50, -10, 200), (-53, -10, 200), (20, -8, 50)
    assert list(map(role_shown_at, points)) == ["carried", "carried", "undecided", "support"]
    assert [obj.ViewObject.Content for obj in doc.Objects] == looks
    assert len(line(panel, "and 4 alike")[1].children) == 5

    select((pins, "0.Face1"), (pair, "Face7"))
    settle()
    assert panel.view.bar.caption.text() == "2 parts"
    panel.view.bar.roles["ignored"].click()
    ignored = {each.label for each in api.roles(shaft) if each.role == "ignored"}
    assert ignored == {"Pins / 0", "Pair / 2"}
    press("Cancel")
    assert FreeCADGui.Selection.getSelection() == []
    assert list(map(role_shown_at, points)) == [None] * 4


def test_a_linked_file_is_coloured_and_stays_unchanged(doc, shaft, tmp_path):
    library = FreeCAD.newDocument("Library")
    body = library.addObject("PartDesign::Body", "Body")
    block = body.newObject("PartDesign::AdditiveBox", "Box")
    block.Length = block.Width = block.Height = 30
    library.recompute()
    library.saveAs(str(tmp_path / "library.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    link = doc.addObject("App::Link", "Bracket")
    link.LinkedObject, link.Placement.Base = body, Vector(-15, -70, 185)
    doc.recompute()
    FreeCAD.setActiveDocument(doc.Name)
    FreeCADGui.setActiveDocument(doc.Name)
    maximise()
    panel = run_command("ReadModel")
    settle(0.2)
    show_all(doc)
    assert role_shown_at((0, -70, 200)) == "carried"
    select((link, "Box.Face1"))
    settle()
    panel.view.bar.roles["ignored"].click()
    press("Ok")
    assert [each.label for each in api.roles(shaft) if each.role == "ignored"] == [link.Label]
    assert not FreeCADGui.getDocument(library.Name).Modified


def test_a_fem_load_is_typed_over_ignored_and_restored(doc, shaft):
    force = ObjectsFem.makeConstraintForce(doc, "Push")
    force.References = [(doc.Solid002, "Face1")]
    doc.recompute()
    before = len(api.read(shaft).loads)
    panel = run_command("ReadModel")
    push = card(panel, "Push")
    push.set_open(True)
    type_into(push.controls["Force"].inputs[1], "-120")
    assert api.read(shaft).loads[-1].force[1] == -120
    screenshot("read-values.png")
    push.ignore.click()
    assert len(api.read(shaft).loads) == before
    push.accept.click()
    assert len(api.read(shaft).loads) == before + 1


def test_a_pair_of_bearings_is_offered_as_fixed(doc, shaft):
    add_solid(doc, "Second bearing", RING, 57)
    panel = run_command("ReadModel")
    assert "click Fixed" in line(panel, "Second")[1].note
    assert "click Fixed" not in line(panel, "Right")[1].note
    pick(panel, "Second")
    panel.view.bar.types["fixed"].click()
    assert [(s.at, s.type) for s in api.read(shaft).supports] == [(57, "fixed"), (550, "simple")]


@pytest.mark.skipif(not HAS_ASSEMBLY, reason="this FreeCAD has no Assembly")
def test_a_bearing_with_a_fixed_joint_is_offered_as_fixed(doc):
    MACHINES["assembly_shaft_fixed"](doc)
    supports = [each for each in run_command("ReadModel").listing.lines if each.role == "support"]
    assert sorted("Fixed joint" in each.note for each in supports) == [False, True]


def test_gravity_is_typed_over_and_what_cannot_be_read_is_ignored_and_restored(doc, shaft):
    ObjectsFem.makeConstraintSelfWeight(doc)
    ObjectsFem.makeConstraintDisplacement(doc, "Stop").References = [(doc.Solid002, "Face1")]
    doc.recompute()
    panel = run_command("ReadModel")
    type_into(panel.view.density, "2700")
    pick(panel, "Stop")
    assert panel.view.findings.isVisible()
    stop = card(panel, "Stop")
    for click, verdict in ((stop.ignore.click, "✔ PASS"), (stop.accept.click, "? NOT PROVEN")):
        click()
        assert outcome(panel) == verdict
    type_into(card(panel, "Gravity").controls["Gravity"].inputs[2], "-20")
    assert api.read(shaft).gravity == pytest.approx((0, 0, -20))


def test_a_part_that_a_typed_mass_follows_keeps_its_role_and_says_so(doc, shaft):
    api.add(shaft, "Mass", (doc.Solid002, ""), Mass=3, ActsOn="nuts")
    panel = run_command("ReadModel")
    pick(panel, "Carriage")
    panel.view.bar.roles["frame"].click()
    assert "that you added" in panel.problem.text()
    assert "Moving 3 kg" in panel.view.mass.text()


def test_what_moves_and_the_stroke_read_again(shaft):
    panel = run_command("ReadModel")
    assert line(panel, "Carriage")[1].role == "carried"
    type_into(panel.view.stroke, "30")
    panel.view.moving.chosen.emit("shaft")
    assert line(panel, "Carriage")[1].role == "frame"
    duty = api.read(shaft)
    assert (duty.moving, duty.stroke) == ("shaft", 30)


def test_the_share_beside_a_guide_and_plain_words():
    run_command("Example_screw_table")
    panel = run_command("ReadModel")
    whole, shown = total_mass(panel.shaft), panel.view.mass.text()
    screenshot("read-example.png")
    type_into(panel.view.share, "150")
    assert "100 %" in panel.problem.text()
    type_into(panel.view.share, "40")
    assert total_mass(panel.shaft) == pytest.approx(0.4 * whole)
    assert panel.view.mass.text() == shown
    type_into(card(panel, "Drive").controls["Drive"].inputs[1], "-15")
    sizing = api.sizing(panel.shaft)
    assert (float(sizing.DriveX), float(sizing.DriveY)) == (80, -15)
    open_every_fold(panel.form)
    texts = [item.toolTip(0) for item, _ in panel.view.parts.rows]
    texts += [each.text() for each in panel.form.findChildren(QtWidgets.QLabel)]
    assert internal_names(*texts) == set()


def test_cancel_and_closing_the_document(doc, shaft):
    before = api.read(shaft), len(doc.Objects)
    type_into(run_command("ReadModel").view.density, "2700")
    press("Cancel")
    assert (api.read(shaft), len(doc.Objects)) == before
    panel = run_command("ReadModel")
    pick(panel, "Right")
    FreeCAD.closeDocument(doc.Name)
    settle(0.2)
    assert panel.closed


def test_cancelling_once_the_supports_are_in_leaves_no_trace(doc, shaft, monkeypatch):
    before, detect = (api.read(shaft), len(doc.Objects)), adopt.detect
    monkeypatch.setattr("SplineWorkbench.gui.kit.progress._BETWEEN_UPDATES", 0)
    cancel = cancelling(monkeypatch)

    def detect_then_cancel(shaft):
        detect(shaft)
        assert len(members(shaft, "Support")) == 2
        cancel.__enter__()

    monkeypatch.setattr("SplineWorkbench.gui.kit.progress.PATIENCE", 0)
    monkeypatch.setattr(adopt, "detect", detect_then_cancel)
    try:
        assert run_command("ReadModel") is None
    finally:
        cancel.__exit__(None, None, None)
    assert (api.read(shaft), len(doc.Objects)) == before
    assert doc.UndoNames == [] and not any("Touched" in obj.State for obj in doc.Objects)


def test_the_sizing_panel_leads_to_read_model_or_takes_the_users_word(doc, shaft):
    for position in (50, 550):
        api.add(shaft, "Support", Position=position)
    labels = api.annotate(shaft)
    assert any("Read model" in text for label in labels for text in label.LabelText)
    panel = run_command("Size")
    assert outcome(panel) == "? NOT PROVEN"
    screenshot("read-sizing.png")
    panel.undecided.cover.click()
    assert outcome(panel) == "✔ PASS" and not panel.undecided.isVisible()
    press("Cancel")
    run_command("Size").undecided.read.click()
    settle(0.3)
    assert TaskPanel.current.title == "Read model"
