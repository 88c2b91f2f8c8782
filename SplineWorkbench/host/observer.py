"""The workbench's one document observer, which hands FreeCAD's events on to its listeners.

A listener is any object with some of the methods that FreeCAD calls on an observer, such as
`slotChangedObject`. Listeners hear of an event in the order in which they subscribed.
"""

from __future__ import annotations

import traceback
from collections.abc import Callable
from functools import cache, partial
from types import SimpleNamespace
from typing import Any

import FreeCAD

from . import state

_FROM_FREECAD = (
    "slotCreatedDocument",
    "slotActivateDocument",
    "slotStartSaveDocument",
    "slotDeletedDocument",
    "slotCreatedObject",
    "slotBeforeChangeObject",
    "slotChangedObject",
    "slotDeletedObject",
    "slotBeforeRecomputeDocument",
    "slotRecomputedDocument",
    "slotBeforeCloseTransaction",
    "slotCommitTransaction",
    "slotAbortTransaction",
    "slotUndoDocument",
    "slotRedoDocument",
)
# Our own event: an object of the workbench has been made, opened or pasted, with its properties.
SPLINE_OBJECT_ADDED = "slotAddedSplineObject"
_COSMETIC = ("Visibility", "Label", "Label2", "_GroupTouched")

_SLOTS: dict[str, dict[Any, Callable[..., None]]] = {
    event: {} for event in (*_FROM_FREECAD, SPLINE_OBJECT_ADDED)
}


def subscribe(listener: Any) -> None:
    """Call the listener's slots from now on. To subscribe it again changes nothing."""
    _observe()
    for event in dir(type(listener)):
        if event.startswith("slot"):
            _SLOTS[event][listener] = getattr(listener, event)


def unsubscribe(listener: Any) -> None:
    """Stop calling the listener. This is safe even inside one of its slots."""
    for slots in _SLOTS.values():
        slots.pop(listener, None)


def announce(event: str, *arguments: Any) -> None:
    """Hand an event on. An error in one listener is reported, and the others still hear of it."""
    for slot in list(_SLOTS[event].values()):
        try:
            slot(*arguments)
        except Exception:
            FreeCAD.Console.PrintError(traceback.format_exc())
    # Last, so that the listeners of a closing document can still use what is known of it.
    if event in ("slotCreatedDocument", "slotDeletedDocument"):
        state.forget(*arguments)


def _note_edit(obj: Any, name: str) -> None:
    """Note an object that is changed by other means than opening or recomputing its file."""
    document = obj.Document
    if obj.Name and name not in _COSMETIC and not (document.Restoring or document.Recomputing):
        state.state_of(document).edited.add(obj.Name)


@cache
def _observe() -> None:
    slots = {event: partial(announce, event) for event in _FROM_FREECAD}
    FreeCAD.addDocumentObserver(SimpleNamespace(**slots))
    _SLOTS["slotChangedObject"][_note_edit] = _note_edit
