"""Giving a spline's nuts and inputs new places along the shaft, while nothing moves in the model.

That is needed when the place that they are measured from changes: the shaft's start, or travel 0.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..host.family import ITEM_KINDS, members, nuts, sizing_of
from ..host.fields import get_value, is_bound, naming, put, set_value
from ..host.frames import Frame, tidy
from ..host.inputs import Inputs
from ..host.measure import rides_with_nuts
from ..language import say
from ..reading.findings import PLACES
from ..reading.roles import PartRole, table_from_json, table_to_json


def bound_place(shaft: Any, *, with_nuts: float, with_shaft: float) -> str:
    """A sentence on a place that would have to change, and that an expression sets; else ""."""
    for obj, name, _ in _steps(shaft, with_nuts, with_shaft):
        if is_bound(obj, name):
            return say("{} comes from an expression.", naming(obj, name))
    return ""


def shift_places(shaft: Any, *, with_nuts: float, with_shaft: float) -> None:
    """Add `with_nuts` to each place that goes with the nuts, and `with_shaft` to the others."""
    for obj, name, step in _steps(shaft, with_nuts, with_shaft):
        value = tidy(get_value(obj, name) + step)
        if obj.SplineKind == "Nut":
            put(obj, "Position", value)
            put(obj, "PlacedFor", value)  # so that the next recompute finds nothing to move
        else:
            with Inputs.showing():  # what follows a part of the model goes on following it
                set_value(obj, name, value)
    _shift_roles(sizing_of(shaft), with_nuts, with_shaft)


def _steps(shaft: Any, with_nuts: float, with_shaft: float) -> list[tuple[Any, str, float]]:
    """Each property that holds a place, with its object and what is to be added to it."""
    frame = Frame(shaft)
    places = [(nut, "Position", with_nuts) for nut in nuts(shaft)]
    for obj in members(shaft, *ITEM_KINDS):
        step = with_nuts if rides_with_nuts(obj, frame) else with_shaft
        places += [(obj, name, step) for name in PLACES if hasattr(obj, name)]
    if get_value(sizing_of(shaft), "DriveAt") is not None:
        places.append((sizing_of(shaft), "DriveAt", with_shaft))
    return [(obj, name, step) for obj, name, step in places if step]


def _shift_roles(sizing: Any, with_nuts: float, with_shaft: float) -> None:
    """Each role keeps where its part stood. If that stayed, the part would seem to have moved."""

    def shifted(record: PartRole) -> PartRole:
        step = with_nuts if record.goes_with_nuts(sizing.Moving) else with_shaft
        corners = zip(record.box, (0, 0, step) * 2, strict=False)
        return replace(record, box=tuple(tidy(at + by, 2) for at, by in corners))

    table = table_from_json(sizing.Roles)
    if table.records:
        records = {key: shifted(record) for key, record in table.records.items()}
        put(sizing, "Roles", table_to_json(table.with_records(records)))
