"""Reading and changing one value of a duty or a job, by its path."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..duty.records import inputs_of

Path = tuple[str | int, ...]  # attribute names and indices, such as ("loads", 0, "force")


def value_at(data: Any, path: Path) -> Any:
    """What the path leads to. In a group that is left out, such as a guide, that is None."""
    for step in path:
        if data is not None:
            data = data[step] if isinstance(step, int) else getattr(data, step)
    return data


def with_value(data: Any, path: Path, value: Any) -> Any:
    """A copy of frozen data with one value changed. A group that was left out is added."""
    if not path:
        return value
    step, inner = path[0], value_at(data, path[:1])
    if inner is None and path[1:]:
        inner = next(each.holds[0]() for each in inputs_of(data.__class__) if each.field == step)
    changed = with_value(inner, path[1:], value)
    if isinstance(step, int):
        return (*data[:step], changed, *data[step + 1 :])
    return replace(data, **{step: changed})
