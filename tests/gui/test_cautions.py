"""Cautions stand beside the verdict in the window, and remedies reach the model."""

from gui_driver import run_command, settle
from machines import CARRIAGE

from SplineWorkbench import api

LADEN = CARRIAGE | {
    "part": "SSP25A-1-800",
    "nuts": [300],
    "stroke": 300,
    "cycles_per_minute": 20,
    "gravity": [0, -9.81, 0],
    "loads": [],
    "masses": [{"name": "Table", "acts_on": "nuts", "at": 300, "mass": 70}],
}


def test_a_caution_is_in_the_label_and_the_panel_and_one_click_clears_it(doc):
    shaft = api.build(LADEN, doc)
    sizing = api.sizing(shaft)
    assert (sizing.Verdict, len(sizing.Cautions)) == ("PASS", 1)
    lines = api.annotate(shaft)[0].LabelText
    assert lines[-1] == "Caution: Large deflection"
    view = run_command("Size").view
    settle(0.1)
    assert "Caution: Large deflection" in view.verdict.caveats.text()
    assert "cycle time 3 s" in view.verdict.motion.text()
    row = view.checks.cautions["large_deflection"]
    row.arrow.click()
    for _ in range(50):
        settle(0.1)
        if row.fix_buttons:
            break
    row.fix_buttons[0].click()
    settle(0.2)
    doc.recompute()
    assert (sizing.Verdict, sizing.Cautions, view.checks.cautions) == ("PASS", [], {})


def test_a_longer_shaft_takes_its_far_journal_and_support_along(doc):
    shaft = api.build(LADEN | {"require": {"deflection": 5}}, doc)
    api.add_shaft_end(shaft, "journal", side="end", diameter=20, length=25)
    api.sizing(shaft).Stroke = 460
    doc.recompute()
    (longer,) = (r for r in api.remedies(shaft, "stroke") if "Lengthen" in r.description)
    api.apply_remedy(shaft, longer)
    duty = api.read(shaft)
    assert (duty.length, duty.supports[1].at, duty.sections[0].start) == (830, 810, 805)
    assert api.sizing(shaft).Verdict == "PASS"
