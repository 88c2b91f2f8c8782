"""Making and removing the objects of a spline."""

from __future__ import annotations

from itertools import count
from typing import Any

import FreeCAD

from ..catalog.part_number import PartSpec
from ..errors import InputError
from ..language import localised, say
from ..sizing.duty import Duty
from . import references
from .family import ITEM_KINDS, container_of, kind_of, members, nuts, sizing_of
from .fields import set_value
from .items import ITEMS
from .joints import remove_lost_joints
from .migrations import refuse_newer
from .part import keep_catalog_copy, parse_with_length
from .shaft import Shaft, fit_nuts, join_in_assembly
from .sizing_object import Sizing


def insert(part: str | PartSpec, parent: Any = None, placement: Any = None) -> Any:
    """A shaft with its nuts and its sizing, in a document, a Part or an Assembly."""
    shaft = _new_set(part, parent, placement)
    _finish(shaft)
    return shaft


def build(duty: Duty, parent: Any = None) -> Any:
    """The same, with the duty's supports, loads and moves as objects."""
    from .apply import apply_duty  # late: it adds its objects through this module

    if duty.part is None:
        raise InputError(
            say("The duty has no `part`. Add one, such as the first that `select` gives.")
        )
    shaft = _new_set(duty.part, parent, None)
    try:
        apply_duty(shaft, duty)
    except InputError:
        remove(shaft)
        raise
    _finish(shaft)
    return shaft


def add(
    shaft: Any,
    kind: str,
    reference: references.Reference | None = None,
    label: str = "",
    **properties: Any,
) -> Any:
    """A support, load, mass, move or section. Values are in the default units, or text."""
    if kind not in ITEMS:
        raise InputError(say("{!r} cannot be added. Use one of: {}.", kind, ", ".join(ITEMS)))
    sizing = sizing_of(shaft)
    refuse_newer(sizing)
    numbered = (f"{localised(ITEMS[kind].title)} {number}" for number in count(1))
    unused = (free for free in numbered if not shaft.Document.getObjectsByLabel(free))
    label = localised(label) if label else next(unused)
    obj = ITEMS[kind].create(shaft.Document, label, sizing)
    obj.Shaft = shaft
    if kind == "Move":
        obj.MoveName = label
        obj.Order = max(move.Order for move in members(shaft, "Move")) + 1
    elif hasattr(obj, "ActsOn"):
        obj.ActsOn = sizing.Moving
    try:
        # The key comes last: from then on, a change counts as the user's edit.
        for name in sorted(properties, key=lambda name: name == "SourceKey"):
            set_value(obj, name, properties[name])
        if reference is not None:
            references.set_reference(obj, reference)
    except InputError:
        remove(obj)
        raise
    return obj


def add_sizing(shaft: Any) -> Any:
    sizing = Sizing.create(shaft.Document, say("Spline sizing"), container_of(shaft))
    sizing.Shaft = shaft
    sizing.Nuts = nuts(shaft)
    return sizing


def remove(obj: Any) -> None:
    """Delete an object, and with a shaft everything that belongs to it."""
    doomed = [obj]
    if kind_of(obj) == "Shaft":
        doomed = [
            *members(obj, "Label", *ITEM_KINDS),
            *members(obj, "Sizing", "Nut"),
            obj,
            *obj.Ends,
        ]
    document = obj.Document
    for name in [each.Name for each in doomed]:
        document.removeObject(name)
    remove_lost_joints(document)


def _new_set(part: str | PartSpec, parent: Any, placement: Any) -> Any:
    spec = parse_with_length(part if isinstance(part, str) else part.number)
    parent = parent or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    if isinstance(parent, FreeCAD.Document):
        document, container = parent, None
    elif hasattr(parent, "isDerivedFrom") and parent.isDerivedFrom("App::Part"):
        document, container = parent.Document, parent
    else:
        name = getattr(parent, "Label", repr(parent))
        raise InputError(
            say("{} cannot hold a spline. Give a document, a Part or an Assembly.", name)
        )
    shaft = Shaft.create(document, "Shaft", container)
    shaft.PartNumber = spec.number
    keep_catalog_copy(shaft, spec)
    if placement is not None:
        shaft.Placement = placement
    fit_nuts(shaft)
    add_sizing(shaft)
    return shaft


def _finish(shaft: Any) -> None:
    shaft.recompute()
    join_in_assembly(shaft)
    shaft.Document.recompute()
