"""The format of saved objects, and every step that brings an older one up to date."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ..errors import InputError
from ..language import say
from .fields import Field

FORMAT = 3


def _to_format_2(obj: Any) -> None:
    """The nut model gains "both", a guide is counted, and a job's payload is marked."""
    if obj.SplineKind == "Sizing":
        # "makers" was only the default. It is now the user's word to go by the catalog.
        chosen = "elastic" if obj.NutModel == "elastic" else "both"
        obj.NutModel = ["makers", "elastic", "both"]
        obj.NutModel = chosen
        if '"role": "guide"' in obj.Roles:
            obj.SourceKey += " guide"
    elif obj.SplineKind == "Mass" and obj.Shaft is not None and not obj.SourceKey:
        obj.Assumed = any(getattr(user, "Designed", False) for user in obj.Shaft.InList)


def _to_format_3(obj: Any) -> None:
    """A seat keeps the warning of its own cut apart from what lies in the shaft's way."""
    if obj.SplineKind == "Seat":
        obj.CutWarning = obj.Warning


# STEPS[n] takes an object from format n to n + 1. A property that is only added needs no step.
STEPS: dict[int, Callable[[Any], None]] = {1: _to_format_2, 2: _to_format_3}


def is_newer(obj: Any) -> bool:
    """Whether a later release saved it."""
    return bool(getattr(obj, "FormatVersion", FORMAT) > FORMAT)


def refuse_newer(obj: Any) -> None:
    """Raise an InputError for an object that a later release saved."""
    if is_newer(obj):
        raise InputError(
            say(
                "{} was saved in format {}, and this release reads up to format {}. Update the "
                "Spline workbench; the object is left as it was.",
                obj.Label,
                obj.FormatVersion,
                FORMAT,
            )
        )


def upgrade(obj: Any, fields: Iterable[Field]) -> None:
    """Add the properties that the object lacks, and take it through each step of format."""
    if is_newer(obj):
        return
    present = set(obj.PropertiesList)
    for field in fields:
        if field.name not in present:
            field.add_to(obj)
    for version in range(max(obj.FormatVersion, 1), FORMAT):
        STEPS[version](obj)
        obj.FormatVersion = version + 1
