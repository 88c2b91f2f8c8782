"""Commands that say what the spline must do, and judge it."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ...duty.reader import read_duty
from ...host.family import members, sizing_of, spline_nuts
from ...host.part import spec_of
from ...model.actions.apply import apply_duty
from ...model.actions.build import build
from ...model.actions.members import add
from ...model.labels import annotate as labels
from ...model.mating.free_place import free_place
from ...model.mating.joining import put_at
from ..editors import ItemEditor
from ..kit.messages import ask_file, show_status
from ..kit.qt import tr
from ..kit.task_panel import undo_step
from ..picking import active_container, selected_geometry, selected_shaft, wanted_shaft
from ..viewing import show_all
from .outputs import duty_filters, folder_of


def add_item(kind: str) -> None:
    """Add a support, load or mass, which follows the selected geometry if there is any."""
    shaft, reference = wanted_shaft(), selected_geometry()
    title = {
        "Support": tr("Add support"),
        "Load": tr("Add load"),
        "DistributedLoad": tr("Add distributed load"),
        "Mass": tr("Add mass"),
    }[kind]
    values = _first_values(shaft, kind)
    ItemEditor(shaft.Document, title, kind, lambda: add(shaft, kind, reference, **values)).show()
    FreeCADGui.Selection.clearSelection()


def _first_values(shaft: Any, kind: str) -> dict[str, Any]:
    """Supports start at the shaft's two ends, and loads on what moves."""
    length, moving = spec_of(shaft).length or 0.0, sizing_of(shaft).Moving
    if kind == "Support":
        count = len(members(shaft, "Support"))
        return {"Position": (0.0, length, length / 2)[min(count, 2)]}
    if kind == "DistributedLoad":
        return {"End": length}
    centres = [nut.Position.Value for nut in spline_nuts(shaft)]
    on_nuts = moving == "nuts" and centres
    return {"ActsOn": moving, "Position": sum(centres) / len(centres) if on_nuts else length}


def read_model() -> None:
    """Read the model, and show each part's role in a panel."""
    from ..read_panel import open_panel

    shaft = wanted_shaft()
    shaft.Document.recompute()
    open_panel(shaft)


def size() -> None:
    """Open the Sizing panel."""
    from ..sizing_panel import open_panel

    open_panel(wanted_shaft())


def annotate() -> None:
    """Put the results on the model as labels."""
    shaft = wanted_shaft()
    with undo_step(shaft.Document, tr("Annotate")):
        labels.annotate(shaft)
    show_status(f"{shaft.Label}: {tr(sizing_of(shaft).Verdict)}")


def import_duty() -> None:
    """Read a duty file into the selected spline, or build a new one from it."""
    title = tr("Import duty")
    path = ask_file(title, duty_filters(), folder_of(FreeCAD.ActiveDocument), save=False)
    duty = read_duty(path)
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    if shaft := selected_shaft():
        with undo_step(shaft.Document, title):
            apply_duty(shaft, duty)
        return
    was_empty, parent = not document.Objects, active_container(document)
    with undo_step(document, title):
        made = build(duty, parent, joined=False)
        put_at(made, free_place(parent, spec_of(made), but=made))
    if was_empty:
        show_all(document)
