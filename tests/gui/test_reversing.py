"""The Sizing panel offers the other way, for a carriage that is drawn at the far end."""

import FreeCADGui
from drawn.stock.axis import Axis
from gui_driver import press, run_command, screenshot, select
from real_input import wait_until

from SplineWorkbench import api


def test_the_fix_reverses_the_stroke_in_one_undo_step(doc):
    shaft = Axis(doc, nuts=(450,)).usual().shaft
    doc.recompute()
    api.detect(shaft), api.annotate(shaft)
    FreeCADGui.ActiveDocument.ActiveView.viewRight(), FreeCADGui.ActiveDocument.ActiveView.fitAll()
    select(shaft)
    row = run_command("Size").view.checks.rows["stroke"]
    row.set_open(True)
    wait_until(lambda: row.fix_buttons)
    assert "Reverse the stroke" in row.fix_buttons[0].toolTip()
    row.fix_buttons[0].click()
    wait_until(lambda: api.sizing(shaft).Verdict == "PASS")
    screenshot("reversed.png")
    press("Ok")
    (nut,) = api.nuts(shaft)
    assert (nut.Position.Value, nut.Placement.Base.z) == (150, 450)
    doc.undo()
    doc.recompute()
    assert (nut.Position.Value, api.sizing(shaft).Verdict) == (450, "FAIL")
