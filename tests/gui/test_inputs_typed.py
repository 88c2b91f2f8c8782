"""A guide, a frame's acceleration, rare cases, a frequency and a bearing, set with real keys."""

import pytest
from gui_driver import maximise, run_command, screenshot, select, settle
from machines import CARRIAGE, named
from real_input import click_ok, type_keys

from SplineWorkbench import api
from SplineWorkbench.duty.records import Guide
from SplineWorkbench.gui.editors import editor_for
from SplineWorkbench.gui.kit.qt import QtWidgets

LOADS = [
    {"name": name, "case": name, "acts_on": "nuts", "at": 260, "force": [0, force, 0]}
    for name, force in (("Cut", -100), ("Crash", -400))
]


@pytest.fixture
def shaft(doc):
    made = api.build(CARRIAGE | {"loads": LOADS}, doc)
    maximise()
    return made


def open_inputs(shaft):
    select(shaft)
    view = run_command("Size").view
    view.open_tab(view.editor)
    for key, fold in view.editor.sections.items():
        fold.set_open(key in ("axis", "conditions", "require"))
    return view


def in_sight(view, *path, component=0):
    widget = area = view.editor.controls[path].inputs[component]
    while not isinstance(area, QtWidgets.QScrollArea):
        area = area.parentWidget()
    settle(0.1)
    area.ensureWidgetVisible(widget, 0, 100)
    return widget


def test_the_sizing_panel_adds_a_guide_and_takes_it_away(shaft):
    view = open_inputs(shaft)
    assert not view.editor.controls["guide", "diameter"].isVisible()
    type_keys(in_sight(view, "guide", "at"), "3 in")
    type_keys(in_sight(view, "guide", "diameter"), "20")
    screenshot("guide.png")
    click_ok()
    assert api.read(shaft).guide == Guide(pytest.approx((76.2, 0)), 20)

    view = open_inputs(shaft)
    assert in_sight(view, "guide", "at").value() == pytest.approx(76.2)
    for name in ("diameter", "at"):
        type_keys(in_sight(view, "guide", name), " ")
    click_ok()
    assert api.read(shaft).guide is None


def test_the_sizing_panel_sets_the_conditions_and_a_bearing(shaft):
    view = open_inputs(shaft)
    type_keys(in_sight(view, "frame_acceleration"), "0.5 g")
    cases = view.editor.controls["static_cases",]
    assert [action.text() for action in cases.menu.actions()] == ["Cut", "Crash"]
    cases.menu.actions()[1].trigger()
    assert in_sight(view, "static_cases").text() == "Crash"
    screenshot("conditions.png")
    type_keys(in_sight(view, "require", "frequency"), "12")
    view.reveal("supports", 0)
    type_keys(in_sight(view, "supports", 0, "bearing"), "6005")
    screenshot("bearing.png")
    click_ok()
    duty = api.read(shaft)
    assert duty.frame_acceleration == pytest.approx(0.5 * 9.81, rel=1e-3)
    assert (duty.static_cases, duty.require.frequency) == (("Crash",), 12)
    assert [support.bearing for support in duty.supports] == ["6005", ""]


def test_the_editor_of_a_support_takes_a_bearing_and_says_if_there_is_none_such(doc, shaft):
    panel = editor_for(named(doc, "Left")).show()
    settle(0.2)
    type_keys(panel.fields.editors["Bearing"], "6999")
    assert "6999" in panel.note.text() + panel.problem.text()
    screenshot("support.png")
    type_keys(panel.fields.editors["Bearing"], "6005")
    click_ok()
    assert api.read(shaft).supports[0].bearing == "6005"
