"""What the user has selected, in the terms that the commands need."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..errors import InputError
from ..host.family import shaft_of, shafts
from ..model.actions.placing import locate
from .kit.messages import ask_choice
from .kit.qt import tr


def picks() -> list[tuple[Any, str]]:
    """Each selected thing as (top object, path below it), so that Links keep their place."""
    return [
        (entry.Object, subname)
        for entry in FreeCADGui.Selection.getSelectionEx("", 0)
        for subname in entry.SubElementNames or [""]
    ]


def picked_point() -> Any:
    """Where in the world the first selected thing was clicked; None if it was not."""
    entries = FreeCADGui.Selection.getSelectionEx("", 0)[:1]
    points = (point for entry in entries for point in entry.PickedPoints[:1])
    return next((point for point in points if point.Length), None)


def picked_object(pick: tuple[Any, str]) -> Any:
    """The object at the end of a selection's path."""
    root, subname = pick
    return root.getSubObject(subname, retType=1) or root


def selected_shaft() -> Any:
    """The shaft of the first selected object that belongs to a spline, or None."""
    return next(filter(None, (shaft_of(picked_object(pick)) for pick in picks())), None)


def wanted_shaft() -> Any:
    """The selected spline, or the document's only one, or the one that the user chooses."""
    if shaft := selected_shaft():
        return shaft
    found = shafts(FreeCAD.ActiveDocument)
    if not found:
        raise InputError(tr("This document has no spline yet. Use Insert spline first."))
    if len(found) == 1:
        return found[0]
    names = [f"{number}. {shaft.Label}" for number, shaft in enumerate(found, 1)]
    return found[ask_choice(tr("Spline"), tr("Which spline?"), names)]


def selected_geometry() -> tuple[Any, list[str]] | None:
    """A reference to the selected faces, edges, vertices or part.

    One of our own objects selected whole only says which spline is meant.
    """
    chosen = [
        (root, subname)
        for root, subname in picks()
        if subname.rpartition(".")[2] or not _only_names_a_spline(picked_object((root, subname)))
    ]
    if not chosen:
        return None
    if any(root != chosen[0][0] for root, _ in chosen):
        raise InputError(tr("The selection is on several parts. Select geometry of one part."))
    return chosen[0][0], [subname for _, subname in chosen]


def _only_names_a_spline(obj: Any) -> bool:
    return getattr(obj, "SplineKind", "") not in ("", "Nut", "Seat")


def wanted_container(document: Any) -> Any:
    """Where something new goes: in the selected Assembly or Part, or else in the active one."""
    for root, subname in picks()[:1]:
        if root.Document == document and (parent := locate(root, subname)[0]) is not document:
            return parent
    return active_container(document)


def active_container(document: Any) -> Any:
    """The active Assembly or Part, or else the document itself."""
    view = FreeCADGui.getDocument(document.Name).ActiveView
    if hasattr(view, "getActiveObject"):
        for role in ("assembly", "part"):
            if container := view.getActiveObject(role):
                return container
    return document
