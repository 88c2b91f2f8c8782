"""What the workbench knows of each open document, beyond what the document itself saves."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any


@dataclass
class DocumentState:
    """It lasts until the document is closed. Objects go by name, so that none is kept alive."""

    edited: set[str] = field(default_factory=set)  # objects changed since it was opened

    # For `model.watcher`, which keeps the verdicts true.
    has_had_a_spline: bool = False
    sizings: list[str] | None = None  # None: they must be looked for again
    dependencies: dict[str, dict[str, str]] = field(default_factory=dict)  # by sizing
    out_of_date: set[str] = field(default_factory=set)  # sizings whose model has changed
    unchecked: set[str] = field(default_factory=set)  # sizings that still show what was saved
    pasted_shafts: set[str] = field(default_factory=set)  # they may lack their nuts and sizing
    left_behind: set[str] = field(default_factory=set)  # saved by what could not recompute them
    needs_tidying: bool = False  # a spline may have to gain or lose nuts, labels or joints

    # For the reader, so that nothing is measured twice.
    surveys: dict[str, Any] = field(default_factory=dict)  # by shaft; see `model.detect.memory`
    lumps: dict[str, tuple[Any, list[Any]]] = field(default_factory=dict)  # by object, with shape

    # For `model.attached`, which keeps links on the faces that they were picked on.
    is_newly_opened: bool = False  # its links to other files have not been looked at yet
    linked_solid_changed: bool = False  # in another file, since they were looked at
    unsaved_notes: dict[tuple[str, str], Any] = field(default_factory=dict)  # by object, property
    seats_to_take_joints: set[str] = field(default_factory=set)  # saved by release 0.1.0

    # For `model.seat`. By seat: the shapes and the place that were last compared, and the warning.
    clashes: dict[str, tuple[Any, Any, Any, str]] = field(default_factory=dict)


_STATES: dict[str, DocumentState] = {}


def state_of(document: Any) -> DocumentState:
    """What is known of the document, which may be nothing yet."""
    if document.Name not in _STATES:
        _STATES[document.Name] = DocumentState()
    return _STATES[document.Name]


def forget(document: Any) -> None:
    """Drop all that is known of the document, since another may take its name."""
    _STATES.pop(document.Name, None)
