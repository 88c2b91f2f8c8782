"""Which of a duty's values the model drives, and which an expression may or does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from ...duty.records import shown_values
from ...errors import InputError
from ...host import references
from ...host.family import ITEM_KINDS, members, spline_nuts
from ...host.fields import (
    LENGTH,
    NUMBER,
    OPTIONAL,
    VECTOR,
    bind,
    expression_value,
    expressions,
    naming,
)
from ...model.actions.apply import is_global
from ...model.read import Reading
from ..kit.qt import tr
from ..kit.quantity_field import Binding
from ..paths import Path
from .mending import BrokenExpression

_MEASURED = ("at", "start", "end", "offset")
_NUMBERS = (LENGTH, NUMBER, OPTIONAL, VECTOR)


def driven_values(sizing: Any, read: Reading) -> dict[Path, str]:
    """Why a value cannot be typed, by its path in the duty."""
    locks: dict[Path, str] = {}
    for owner, obj in _objects(sizing, read):
        locks.update(_locks_of(obj, owner))
    # What is worked out from the model is listed last, and has no object of its own.
    for group, reason in (
        ("sections", tr("Double-click the shaft end to change it.")),
        ("loads", tr("This load is worked out from the model. Change it there.")),
    ):
        for index, item in list(enumerate(getattr(read.duty, group)))[len(read.objects[group]) :]:
            locks |= {(group, index, *each.path): reason for each in shown_values(type(item))}
    return locks


def properties(sizing: Any, read: Reading) -> dict[Path, tuple[Any, str]]:
    """The object and property of each number, by its path. A vector's ends in an index."""
    found: dict[Path, tuple[Any, str]] = {}
    for owner, obj in _objects(sizing, read):
        for field in obj.Proxy.fields:
            path = (*owner, *(int(s) if s.isdigit() else s for s in field.key.split(".")))
            if field.key and field.type == VECTOR:
                found |= {(*path, i): (obj, f"{field.name}.{axis}") for i, axis in enumerate("xyz")}
            elif field.key and field.type in (LENGTH, NUMBER, OPTIONAL):
                found[path] = obj, field.name
    nuts = sorted(spline_nuts(sizing.Shaft), key=lambda nut: read.frame.nuts[nut.Name].Base.z)
    for index, block in enumerate(read.duty.nuts):
        if block.count == 1:
            found["nuts", index, "at"] = nuts[0], "Position"
        nuts = nuts[block.count :]
    return found


def broken_expressions(shaft: Any, mended: Callable[[], object]) -> list[BrokenExpression]:
    """The spline's numbers whose expressions give no value. `mended` is called after each edit."""

    def rebind(obj: Any, path: str, expression: str) -> None:
        bind(obj, path, expression)
        mended()

    found = []
    for obj in members(shaft, "Sizing", "Nut", "End", *ITEM_KINDS):
        fields = getattr(obj.Proxy, "fields", ())  # none if it was saved without the workbench
        units = {field.name: field.unit for field in fields if field.type in _NUMBERS}
        for path, expression in expressions(obj).items():
            unit = units.get(path.partition(".")[0])
            if unit is not None and not _has_a_value(obj, expression, unit):
                binding = Binding(obj, expression, partial(rebind, obj, path))
                found.append(BrokenExpression(naming(obj, path), unit, binding))
    return found


def _has_a_value(obj: Any, expression: str, unit: str) -> bool:
    try:
        expression_value(obj, expression, unit, "")
    except InputError:
        return False
    return True


def _objects(sizing: Any, read: Reading) -> Iterator[tuple[Path, Any]]:
    yield (), sizing
    for group, items in read.objects.items():
        yield from (((group, index), item) for index, item in enumerate(items))


def _locks_of(obj: Any, owner: Path) -> dict[Path, str]:
    bound = {path.partition(".")[0]: text for path, text in expressions(obj).items()}
    # What Read model found may be typed over; what the user tied to geometry may not.
    followed = "" if obj.SourceKey else references.describe(obj)
    locks: dict[Path, str] = {}
    for field in obj.Proxy.fields:
        steps = [step for step in field.key.split(".") if step and not step.isdigit()]
        is_number = field.type in _NUMBERS
        if steps and followed and steps[0] in _MEASURED:
            reason = tr("Measured from {0}. Move that to change it.").format(followed)
        elif steps and field.name in bound and not is_number:
            reason = tr("Set by the expression {0}").format(bound[field.name])
        elif steps and field.name in bound and is_global(obj, field):
            reason = tr("Set in global axes by the expression {0}").format(bound[field.name])
        else:
            continue
        locks[(*owner, *steps)] = reason
    return locks
