"""Which of a duty's values the model drives, so that they cannot be typed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...model import references
from ...model.fields import expressions
from ..qt import tr
from .settings import Path

_MEASURED = ("at", "start", "end", "offset")


def driven_values(sizing: Any, objects: Mapping[str, Sequence[Any]]) -> dict[Path, str]:
    """The reason, by path in the duty."""
    locks = _locks_of(sizing, ())
    for group, items in objects.items():
        for index, item in enumerate(items):
            locks.update(_locks_of(item, (group, index)))
    return locks


def _locks_of(obj: Any, owner: Path) -> dict[Path, str]:
    bound = expressions(obj)
    # What Read model found may be typed over; what the user tied to geometry may not.
    followed = "" if obj.SourceKey else references.describe(obj)
    reasons: dict[Path, list[str]] = {}
    for field in obj.Proxy.fields:
        steps = [step for step in field.key.split(".") if step and not step.isdigit()]
        if not steps:
            continue
        reason = ""
        if followed and steps[0] in _MEASURED:
            reason = tr("Measured from {}. Move that to change it.").format(followed)
        elif field.name in bound:
            reason = tr("Set by the expression {}").format(bound[field.name])
        reasons.setdefault((*owner, *steps), []).append(reason)
    # A vector stays open while any of its components is free.
    return {path: "\n".join(dict.fromkeys(why)) for path, why in reasons.items() if all(why)}
