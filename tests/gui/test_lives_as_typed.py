"""A life in cycles, typed with real keys into the Sizing panel."""

from gui_driver import maximise, press, run_command, screenshot, select, settle
from panel_cases import centre_loaded, open_every_fold
from real_input import type_keys

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import QtWidgets


def test_a_life_in_cycles_goes_to_its_own_field_and_decides(doc):
    shaft = api.build(centre_loaded(stroke=100), doc)
    doc.recompute()
    maximise()
    select(shaft)
    panel = run_command("Size")
    editor = panel.view.editor
    controls = editor.controls
    panel.view.open_tab(editor)
    open_every_fold(editor)
    settle(0.2)
    for area in panel.view.findChildren(QtWidgets.QScrollArea):
        if area.isAncestorOf(editor):
            area.ensureWidgetVisible(controls["require", "life"], 0, 150)
    settle(0.2)
    type_keys(controls["require", "life"].field, ">10 million cycles")
    settle(0.2)
    screenshot("life-in-cycles.png")
    assert controls["require", "life_cycles"].field.text() == "10000000 cycles"
    press("Ok")
    assert api.check(shaft)["life_distance"].limit == 10e6 * 2 * 100 / 1e6
