"""Commands that make and mend the parts."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...errors import InputError
from ...host import part
from ...host.family import kind_of
from ...language import joined
from ...model import seat
from ...model.actions import repair as repairs
from ...model.actions.machining import add_shaft_end
from ..editors import EndEditor
from ..insert.panel import InsertPanel
from ..kit.messages import show_status, tell
from ..kit.qt import tr
from ..kit.task_panel import undo_step
from ..picking import picked_object, picks, wanted_shaft
from ..view_providers import attach_views


def design_spline() -> None:
    """Open the Design panel, in a new document if none is open."""
    from ..design_panel.panel import DesignPanel

    DesignPanel(FreeCAD.ActiveDocument or FreeCAD.newDocument()).show()


def insert() -> None:
    """Open the Insert panel, in a new document if none is open."""
    InsertPanel(FreeCAD.ActiveDocument or FreeCAD.newDocument()).show()


def cut_seat() -> None:
    """Cut the seat of each selected nut in the selected housing."""
    selected = list(dict.fromkeys(picked_object(pick) for pick in picks()))
    nuts = [obj for obj in selected if kind_of(obj) == "Nut"]
    housings = [obj for obj in selected if kind_of(obj) != "Nut"]
    if not nuts or len(housings) != 1:
        raise InputError(tr("Select one nut or more and, with Ctrl held, their housing."))
    with undo_step(nuts[0].Document, tr("Cut seat")):
        made = [seat.cut_seat(nut, housings[0]) for nut in nuts]
    show_status(made[-1].Fit)
    if warnings := dict.fromkeys(each.Warning for each in made if each.Warning):
        tell(tr("Cut seat"), joined("\n", warnings), warning=True)


def add_end() -> None:
    """Add a journal to the shaft, and open its editor."""
    shaft = wanted_shaft()
    EndEditor(
        shaft.Document, tr("Shaft end"), "End", lambda: add_shaft_end(shaft, "journal")
    ).show()


def repair() -> None:
    """Revive what was saved without the workbench, and say what was done."""
    document: Any = FreeCAD.ActiveDocument
    with undo_step(document, tr("Repair")):
        done = repairs.repair(document)
        attach_views(document.Objects)
    tell(tr("Repair"), joined("\n", done) or tr("Nothing needed repair."))


def update_catalog() -> None:
    """Replace the shaft's copy of the catalog with the installed catalog's data."""
    shaft, title = wanted_shaft(), tr("Update catalog data")
    change = part.catalog_change(shaft)
    if change:
        with undo_step(shaft.Document, title):
            part.update_catalog(shaft)
    updated, same = tr("{0} now uses today's catalog."), tr("{0} already agrees with the catalog.")
    tell(title, (updated if change else same).format(shaft.Label))
