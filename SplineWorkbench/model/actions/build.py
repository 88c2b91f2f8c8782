"""Making the objects of a new spline."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...errors import InputError
from ...host.family import container_of, nuts
from ...host.part import keep_catalog_copy, parse_with_length
from ...language import say
from ...moved import names_that_left
from ..shaft import Shaft, fit_nuts, join_in_assembly
from ..sizing_object import Sizing
from .apply import apply_duty
from .members import remove

__getattr__ = names_that_left(__name__)


def insert(
    part: str | PartSpec, parent: Any = None, placement: Any = None, *, joined: bool = True
) -> Any:
    """A shaft with its nuts and its sizing, in a document, a Part or an Assembly.

    One that `put_on` or `put_at` is to place next is not `joined`, since they make its joints.
    """
    shaft = _new_set(part, parent, placement)
    _finish(shaft, joined=joined)
    return shaft


def build(duty: Duty, parent: Any = None, placement: Any = None, *, joined: bool = True) -> Any:
    """The same, with the duty's supports, loads and moves as objects."""
    if duty.part is None:
        raise InputError(
            say("The duty has no `part`. Add one, such as the first that `select` gives.")
        )
    shaft = _new_set(duty.part, parent, placement)
    try:
        apply_duty(shaft, duty)
    except InputError:
        remove(shaft)
        raise
    _finish(shaft, joined=joined)
    return shaft


def add_sizing(shaft: Any) -> Any:
    """A new sizing object for the shaft, with default settings."""
    sizing = Sizing.create(shaft.Document, say("Spline sizing"), container_of(shaft))
    sizing.Shaft = shaft
    sizing.Nuts = nuts(shaft)
    return sizing


def checked_parent(parent: Any) -> Any:
    """The document, Part or Assembly that is given, or else the active document or a new one."""
    parent = parent or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    is_container = hasattr(parent, "Document") and parent.isDerivedFrom("App::Part")
    if not (isinstance(parent, FreeCAD.Document) or is_container):
        name = getattr(parent, "Label", repr(parent))
        raise InputError(
            say("{} cannot hold a spline. Give a document, a Part or an Assembly.", name)
        )
    return parent


def _new_set(part: str | PartSpec, parent: Any, placement: Any) -> Any:
    is_typed = isinstance(part, str)  # one from a duty may hold a code that is no longer offered
    spec = parse_with_length(part if isinstance(part, str) else part.number, saved=not is_typed)
    parent = checked_parent(parent)
    is_document = isinstance(parent, FreeCAD.Document)
    document, container = (parent, None) if is_document else (parent.Document, parent)
    shaft = Shaft.create(document, "Shaft", container)
    shaft.PartNumber = spec.number
    keep_catalog_copy(shaft, spec)
    if placement is not None:
        shaft.Placement = placement
    fit_nuts(shaft)
    add_sizing(shaft)
    return shaft


def _finish(shaft: Any, *, joined: bool) -> None:
    shaft.recompute()
    if joined:
        join_in_assembly(shaft)
    shaft.Document.recompute()
