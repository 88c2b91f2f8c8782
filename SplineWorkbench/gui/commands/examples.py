"""The Examples menu."""

from __future__ import annotations

import runpy
from pathlib import Path

import FreeCAD

from ...model.labels.annotate import annotate
from ..kit.progress import progress
from ..kit.qt import tr
from ..viewing import show_all


def open_example(path: str) -> None:
    """Build one of the addon's own example scripts in a new document."""
    document = FreeCAD.newDocument(Path(path).stem)
    try:
        with progress(tr("Example"), 2) as step:
            step(tr("Building the machine…"))
            example = runpy.run_path(path)
            document.Label = tr(example["__doc__"] or document.Label)
            if shaft := example["build"](document):
                step(tr("Sizing…"))
                annotate(shaft)
            document.recompute()
    except BaseException:
        FreeCAD.closeDocument(document.Name)
        raise
    show_all(document)
