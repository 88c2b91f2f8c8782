"""How soon the Sizing panel's verdict follows an edit, beside one `check` of the same duty.

Run it in FreeCAD's window:  scripts/pytest-in gui -q -s benchmarks/sizing_panel.py
"""

import statistics
import time

import FreeCAD
from gui_driver import settle

from SplineWorkbench import api
from SplineWorkbench.gui.sizing_panel import open_panel
from SplineWorkbench.sizing.check import check

ROUNDS = 11
DUTY = {
    "part": "SSPF25A-2-T1-900",
    "moving": "nuts",
    "nuts": [100, 200],
    "stroke": 150,
    "speed": 250,
    "acceleration": 2,
    "rpm": 300,
    "gravity": [0, -9.81, 0],
    "supports": [{"at": 20}, {"at": 450}, {"at": 880}],
    "masses": [{"acts_on": "nuts", "at": 150, "offset": [30, 0], "mass": 5}],
    "loads": [{"acts_on": "nuts", "at": 150, "force": [80, -200, 0], "moment": [0, 0, 5]}],
}


def cpu_ms(action):
    start = time.thread_time()
    action()
    return 1000 * (time.thread_time() - start)


def test_print_the_ratio():
    view = open_panel(api.build(DUTY, FreeCAD.newDocument())).view
    view.reveal("loads", 0)
    view.open_tab(view.diagrams)
    field = view.editor.controls["loads", 0, "force"].inputs[1]

    def edit():
        field.commit()
        view.verdict.layout().activate()
        view.verdict.repaint()

    edits, checks = [], []
    for step in range(ROUNDS):
        settle(0.4)
        before = view.result
        checks.append(cpu_ms(lambda: check(view.duty)))
        settle(0.05)
        field.setText(str(-210 - step))
        edits.append(cpu_ms(edit))
        assert view.result not in (None, before)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    edit_ms, check_ms = statistics.median(edits), statistics.median(checks)
    print(f"\nedit to painted verdict {edit_ms:.1f} ms, one check {check_ms:.1f} ms")
    print(f"ratio {edit_ms / check_ms:.2f} (at most 3)")
