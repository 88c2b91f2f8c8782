"""Run by FreeCAD on behalf of `pytest-in`, which passes files through the profile's folder."""

import faulthandler
import os
import sys
import traceback
from pathlib import Path

import FreeCAD

# The tree changes what a container lists, so reading is tested in the window too.
IN_THE_WINDOW = [
    "tests/gui",
    "tests/freecad/attached",
    "tests/freecad/detect",
    "tests/freecad/documents",
    # These build hundreds of machines, which is slow in a window.
    "--ignore=tests/freecad/detect/test_perturbed_machines.py",
    "--ignore=tests/freecad/detect/test_after_reading.py",
]


class TimeLimit:
    """Ends FreeCAD, with a traceback, if one test takes over ten minutes or $TEST_SECONDS."""

    def __init__(self):
        self.output = os.dup(2)  # pytest captures the usual one
        self.pytest_runtest_logstart()

    def pytest_runtest_logstart(self):
        seconds = float(os.environ.get("TEST_SECONDS", 600))
        faulthandler.dump_traceback_later(seconds, exit=True, file=self.output)


def run_tests():
    import pytest

    profile = Path(os.environ["FREECAD_USER_HOME"])
    arguments = [line for line in (profile / "pytest-arguments").read_text().splitlines() if line]
    if not any(Path(argument.partition("::")[0]).exists() for argument in arguments):
        arguments += IN_THE_WINDOW if FreeCAD.GuiUp else ["tests/core", "tests/freecad"]
    # The GUI sends Python's output to its Report view.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    try:
        status = pytest.main(arguments, plugins=[TimeLimit()])
        (profile / "pytest-status").write_text(str(int(status)))
    except Exception:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(0)  # An ordinary exit would stop to ask about unsaved documents.


if FreeCAD.GuiUp:
    from PySide import QtCore

    # Drawing the cube is most of what a new document costs.
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("ShowNaviCube", "SCREENSHOTS" in os.environ)
    QtCore.QTimer.singleShot(500, run_tests)
else:
    run_tests()
