"""Activating this workbench against Part Design, each for the first time, in one FreeCAD.

Run with: scripts/pytest-in gui benchmarks/activation.py --noconftest -s -q
"""

import time

import FreeCADGui
from PySide import QtGui


def seconds_to_activate(workbench):
    start = time.process_time()
    FreeCADGui.activateWorkbench(workbench)
    QtGui.QApplication.processEvents()
    assert FreeCADGui.activeWorkbench().name() == workbench
    return time.process_time() - start


def test_activation():
    # Ours goes first, so that it pays for whatever the two share.
    ours = seconds_to_activate("SplineWorkbench")
    theirs = seconds_to_activate("PartDesignWorkbench")
    print(
        f"\nSpline {ours * 1e3:.0f} ms, Part Design {theirs * 1e3:.0f} ms: "
        f"ratio {ours / theirs:.2f} (target: at most 1)"
    )
