"""The Sizing panel holds each edit and remedy against the solids, and shows what it objects to."""

import FreeCADGui
import pytest
from drawn.shapes import about
from drawn.stock.axis import Axis
from gui_driver import maximise, run_command, screenshot, select, settle
from real_input import click, click_ok, type_keys, wait_until

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import QtWidgets


def open_panel(m):
    m.doc.recompute()
    api.detect(m.shaft)
    maximise()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewIsometric(), view.fitAll()
    select(m.shaft)
    panel = run_command("Size")
    settle(0.3)
    return panel


def offered(panel, name, words):
    """The Apply button of a remedy, and the text beside it."""
    check = panel.view.checks.rows[name]
    check.set_open(True)
    wait_until(lambda: check.fix_buttons)
    texts = (label.text() for label in check.findChildren(QtWidgets.QLabel))
    button = next(each for each in check.fix_buttons if words in each.toolTip())
    return button, next(text for text in texts if words in text)


def painted_parts(panel):
    picked = panel.overlay.node.getChild(4)
    return picked.getChild(0).getChild(2).getNumChildren() if picked.getNumChildren() else 0


@pytest.fixture
def near_a_block(doc):
    """The carriage ends at 250 mm, and the block begins at 574 mm."""
    m = Axis(doc, stroke=300)
    m.frame(), m.bearings()
    m.nut_block("Carriage", 30, 35, about(150, 200))
    return m


def test_a_stroke_that_is_typed_into_a_block_fails_and_shows_both_parts(near_a_block):
    panel = open_panel(near_a_block)
    view, objections = panel.view, panel.view.verdict.objections
    assert view.result.outcome == "pass" and not objections.isVisible()
    view.open_tab(view.editor)
    view.editor.sections["axis"].set_open(True)
    settle(0.2)
    field = view.editor.controls["stroke",].inputs[0]
    view.tabs.currentWidget().ensureWidgetVisible(field, 0, 100)
    type_keys(field, "370")
    assert view.result["stroke"].limit == pytest.approx(324)
    wait_until(lambda: api.sizing(near_a_block.shaft).Verdict == "FAIL")
    settle(0.3)
    (line,) = objections.lines
    assert "Carriage runs into" in line.text() and painted_parts(panel) == 0
    click(line)
    assert painted_parts(panel) == 2
    view.open_tab(view.checks)
    settle(0.2)
    button, text = offered(panel, "stroke", "Shorten the stroke to 324")
    screenshot("collision.png")
    assert "PASS" in text
    button.click()
    assert view.result.outcome == "pass" and painted_parts(panel) == 0


def test_a_remedy_says_what_is_left_to_draw_and_a_clamp_can_be_confirmed(doc):
    m = Axis(doc).usual()
    doc.recompute()
    api.detect(m.shaft)
    m.settings(MaxDeflection=api.check(m.shaft)["deflection"].value / 1.15)
    panel = open_panel(m)
    button, text = offered(panel, "deflection", "fixed")
    assert "NOT PROVEN" in text and "lets the shaft tilt" in text
    button.click()
    assert panel.view.result.outcome == "unproven"
    objections = panel.view.verdict.objections
    settle(1)
    screenshot("no-clamp.png")
    for left in reversed(range(len(objections.confirm_buttons))):
        objections.confirm_buttons[0].click()
        wait_until(lambda left=left: len(objections.confirm_buttons) == left)
    assert panel.view.result.outcome == "pass"
    assert (
        "No clamp" not in panel.view.verdict.caveats.text()
    )  # the caution stands once, in the list
    click_ok()
    result = api.check(m.shaft)
    assert result.outcome == "pass" and result.cautions[0].name == "no_clamp"
