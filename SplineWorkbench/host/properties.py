"""The schema's inputs as an object's properties, and their values from one form to the other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from ..duty.declaration import REQUIRED, WAIVED, Input
from ..duty.records import values_of
from ..language import say
from .fields import (
    CHOICE,
    FLAG,
    LENGTH,
    NUMBER,
    OPTIONAL,
    TEXT,
    TEXTS,
    VECTOR,
    WHOLE,
    ZERO_MEANT,
    Field,
)

_TYPES = {
    "whole": WHOLE,
    "choice": CHOICE,
    "flag": FLAG,
    "text": TEXT,
    "texts": TEXTS,
    "moves": TEXTS,
}


def fields_of(record: type, group: str) -> tuple[Field, ...]:
    """The properties that hold a duty's dataclass. `group` is for inputs that name none."""
    ordered = sorted(_saved(record), key=lambda each: each.minor)
    fields = [field for each in ordered for field in _fields(each, group)]
    has_optional = any(field.type == OPTIONAL for field in fields)
    return (*fields, ZERO_MEANT) if has_optional else tuple(fields)


def field_for(declared: Input, group: str) -> Field:
    """The property that holds one input. Its `key` is empty, as it is not read into a duty."""
    kind, choices = _type(declared), tuple(declared.choices)
    default = declared.default if declared.starts_as is None else declared.starts_as
    if kind == CHOICE and declared.starts_as:  # documents save a choice by its place
        choices = tuple(sorted(choices, key=lambda choice: choice != declared.starts_as))
    return Field(
        declared.property_name,
        kind,
        declared.group or group,
        _tip(declared, kind),
        None if default is REQUIRED or not default else default,
        declared.shown_unit,
        (WAIVED,) if declared.waivable else choices,
        declared=declared,
    )


def arguments_of(record: type, values: Mapping[str, Any]) -> dict[str, Any]:
    """The arguments for one of a duty's dataclasses, from its properties' values by name."""
    given: dict[str, Any] = {}
    for each in _saved(record):
        parts = [values[name] for name in _names(each)]
        value = tuple(parts[0]) if isinstance(parts[0], list) else parts[0]
        if _has_components(each):
            is_set = any(part is not None for part in parts)
            value = tuple(part or 0.0 for part in parts) if is_set else None
        outer = each.within[0] if each.within else each
        given[outer.field] = _with(given.get(outer.field, outer.default), each.path[1:], value)
    return given


def value_for(record: Any, field: Field) -> Any:
    """The value that this property takes from a duty, or from an entry of one of its lists."""
    value = record
    for step in field.key.split("."):
        if value is not None:
            value = value[int(step)] if step.isdigit() else getattr(value, step)
    # A flag in a group that is left out, such as a guide, is off.
    return bool(value) if field.type == FLAG else value


def _with(group: Any, path: tuple[str, ...], value: Any) -> Any:
    if not path:
        return value
    return replace(group, **{path[0]: _with(getattr(group, path[0]), path[1:], value)})


def _saved(record: type) -> list[Input]:
    return [each for each in values_of(record) if each.saved is not None]


def _has_components(declared: Input) -> bool:
    return declared.kind == "vector" and not declared.one_property


@cache
def _names(declared: Input) -> list[str]:
    axes = declared.axes.upper() if _has_components(declared) else [""]
    return [declared.property_name + axis for axis in axes]


def _fields(declared: Input, group: str) -> list[Field]:
    whole = replace(field_for(declared, group), key=".".join(declared.path))
    if not _has_components(declared):
        return [whole]
    return [
        replace(
            whole,
            name=name,
            default=(whole.default[index] or None) if whole.default else None,
            key=f"{whole.key}.{index}",
        )
        for index, name in enumerate(_names(declared))
    ]


def _type(declared: Input) -> str:
    if declared.kind in _TYPES:
        return _TYPES[declared.kind]
    if declared.one_property:
        return VECTOR
    if declared.is_optional:
        return OPTIONAL
    return LENGTH if declared.unit == "mm" else NUMBER


def _tip(declared: Input, kind: str) -> str:
    tip = declared.tip or declared.caption
    if declared.waivable:
        return say("{}. 0: {}, or waived if Zero Meant lists it", tip, declared.blank)
    if kind == OPTIONAL:
        return say("{}. 0: {}", tip, declared.blank)
    return say("{}. Empty: {}", tip, declared.blank) if declared.blank and kind != VECTOR else tip
