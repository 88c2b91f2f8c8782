"""The format of saved objects, and every step that brings an older one up to date."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ..errors import InputError
from .fields import Field

FORMAT = 1

# STEPS[n] takes an object from format n to n + 1. A property that is only added needs no step.
STEPS: dict[int, Callable[[Any], None]] = {}


def is_newer(obj: Any) -> bool:
    return bool(getattr(obj, "FormatVersion", FORMAT) > FORMAT)


def refuse_newer(obj: Any) -> None:
    if is_newer(obj):
        raise InputError(
            f"{obj.Label} was saved in format {obj.FormatVersion}, and this release reads up to "
            f"format {FORMAT}. Update the Spline workbench; the object is left as it was."
        )


def upgrade(obj: Any, fields: Iterable[Field]) -> None:
    if is_newer(obj):
        return
    present = set(obj.PropertiesList)
    for field in fields:
        if field.name not in present:
            field.add_to(obj)
    for version in range(max(obj.FormatVersion, 1), FORMAT):
        STEPS[version](obj)
        obj.FormatVersion = version + 1
