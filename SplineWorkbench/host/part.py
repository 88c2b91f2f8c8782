"""A shaft's part, from the document's own copy of the catalog data.

The copy lets a document give the same answer on a machine that lacks the part, or whose
catalog has changed. It is renewed only when the model is swapped, or when the user asks.
"""

from __future__ import annotations

import json
from contextlib import suppress
from functools import lru_cache
from typing import Any

import FreeCAD

from ..catalog import library
from ..catalog.audit import faults
from ..catalog.models import Model, Nut
from ..catalog.part_number import PartSpec, parse_part_number
from ..catalog.snapshot import changes, model_from_data, model_to_data
from ..errors import InputError
from ..language import joined, localised, say
from .fields import put
from .migrations import refuse_newer
from .preferences import catalog_folder

_applied_folder = ""


def use_preferred_catalog() -> None:
    """Take the user's own parts from the folder in the preferences, with or without a GUI."""
    global _applied_folder
    folder = catalog_folder()
    if folder != _applied_folder:
        _applied_folder = folder
        library.set_user_folders([folder] if folder else [])
    for fault in library.new_faults():  # a row's fault is found when the row is first needed
        FreeCAD.Console.PrintWarning(f"{localised(fault)}\n")


def parse_with_length(number: str, *, saved: bool = False) -> PartSpec:
    """A part from the installed catalog. A number with no shaft length is refused."""
    use_preferred_catalog()
    return _with_length(parse_part_number(number, saved=saved))


def spec_of(shaft: Any) -> PartSpec:
    """The shaft's part: from the document's copy if that is of the same model."""
    refuse_newer(shaft)
    try:
        spec = _from_copy(shaft.PartNumber, shaft.CatalogData)
        return _with_length(spec) if spec else parse_with_length(shaft.PartNumber, saved=True)
    except InputError as error:
        raise InputError(say("{}: Part number: {}", shaft.Label, error.message)) from error


def nut_data(nut: Any) -> Nut:
    """The catalog's sizes for a nut object, be it a spline nut or a screw nut."""
    if nut.Shaft is None:
        raise InputError(say("{} has lost its shaft. Undo, or delete it.", nut.Label))
    model = spec_of(nut.Shaft).model
    return model.screw.nut if nut.Role == "screw" and model.screw else model.nut


def keep_catalog_copy(shaft: Any, spec: PartSpec) -> None:
    """Store the model's data in the shaft, unless it holds a copy of that model already."""
    if _from_copy(spec.number, shaft.CatalogData) is None:
        put(shaft, "CatalogData", _as_json(spec.model))


def catalog_change(shaft: Any) -> str:
    """How the installed catalog differs from the document's copy; "" if it does not."""
    use_preferred_catalog()
    used = spec_of(shaft).model
    try:
        current = library.find_model(used.name)
    except InputError:
        return say(
            "{} is not in this machine's catalog. The document's own copy is used.", used.name
        )
    changed = changes(used, current)
    if not changed:
        return ""
    return say(
        "The catalog's {} has changed since {} was made ({}). The document's older copy is "
        "used: run Update catalog data to take the new data.",
        used.name,
        shaft.Label,
        joined(", ", changed[:6]),
    )


def faults_of_copy(shaft: Any) -> tuple[str, ...]:
    """Messages for what the catalog's audit finds wrong in the document's copy of the part."""
    model = spec_of(shaft).model
    if not (found := faults(model)):
        return ()
    message = say(
        "{}: the document's copy of {} cannot be right: {}. Run Update catalog data.",
        shaft.Label,
        model.name,
        joined("; ", found),
    )
    return (message,)


def update_catalog(shaft: Any) -> None:
    """Replace the document's copy with the installed catalog data."""
    shaft.CatalogData = _as_json(parse_with_length(shaft.PartNumber, saved=True).model)
    shaft.touch()


def _with_length(spec: PartSpec) -> PartSpec:
    if spec.length is None:
        raise InputError(say("{} has no shaft length. Add it to the part number.", spec.number))
    return spec


@lru_cache(64)
def _from_copy(number: str, copy: str) -> PartSpec | None:
    if not copy:
        return None
    try:
        model = model_from_data(json.loads(copy))
    except ValueError as error:
        raise InputError(
            say("its catalog copy is damaged. Switch its Keep Catalog Copy off.")
        ) from error
    with suppress(InputError):
        return parse_part_number(number, [model], saved=True)
    return None


def _as_json(model: Model) -> str:
    return json.dumps(model_to_data(model))
