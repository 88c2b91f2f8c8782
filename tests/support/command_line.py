"""Runs the command line in a process of its own, as a user does."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import SplineWorkbench

# Inside FreeCAD, sys.executable is FreeCAD itself.
PYTHON = sys.executable if "python" in Path(sys.executable).name else shutil.which("python3")


def run_program(*arguments, environment=None, **options):
    inherited = {name: value for name, value in os.environ.items() if name != "PYTHONHOME"}
    root = str(Path(SplineWorkbench.__file__).resolve().parents[1])
    return subprocess.run(
        [PYTHON, "-m", "SplineWorkbench", *map(str, arguments)],
        env=inherited | {"PYTHONPATH": root} | (environment or {}),
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
        **options,
    )
