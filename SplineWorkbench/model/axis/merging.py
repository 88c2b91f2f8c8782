"""The duty of a spline that gets a new answer, with the user's own changes kept.

There are three duties: the `old` answer, the `present` one in the document, and the `new` answer.
Where the two answers agree, the present value stays. Elsewhere the new answer's is taken.
"""

from __future__ import annotations

from dataclasses import fields, is_dataclass, replace
from typing import Any

from ...duty.records import Duty
from ...host.family import ITEM_KINDS, members
from ...host.fields import is_bound
from ...host.frames import tidy
from ...host.measure import rides_with_nuts
from ...host.references import link_of
from ...reading.findings import PLACES
from ..actions.apply import apply_changes, mark_as_proposed
from ..read import Reading
from .answer import LISTS, mark_inputs
from .saved_job import name_in_answer

# The layout is always the new answer's, since the Bodies are drawn for it.
_LAYOUT = {"part", "length", "moving", "nuts", "screw_nut", "stroke", "at", "to"}


def write_inputs(found: Reading, old: Duty, new: Duty) -> list[Any]:
    """Give the spline that was read the new answer's part and inputs. Returns any new objects."""
    shaft = found.frame.shaft
    duty, added = merged(old, found, new)
    before = members(shaft, *ITEM_KINDS)
    apply_changes(shaft, found.duty, duty)
    made = [obj for obj in members(shaft, *ITEM_KINDS) if obj not in before]
    mark_inputs(made, added)
    for obj in made:
        mark_as_proposed(obj)
    return made


def merged(old: Duty, found: Reading, new: Duty) -> tuple[Duty, Duty]:
    """The duty to write, and the new answer with only those of its records that are added."""
    present, lists, added = found.duty, dict[str, Any](), dict[str, Any]()
    for key in LISTS:
        before, after = ({each.name: each for each in getattr(duty, key)} for duty in (old, new))
        records, objects = getattr(present, key), found.objects[key]
        kept = []
        for record, obj in zip(records, objects, strict=False):
            if (name := name_in_answer(obj)) not in before:
                kept.append(_moved_along(record, obj, found, new))
            elif name in after:
                kept.append(_newer(before[name], record, after[name]))
        # One that the user has deleted comes back only if the job has changed it.
        missing = (each for name, each in after.items() if name not in map(name_in_answer, objects))
        added[key] = tuple(each for each in missing if each != before.get(each.name))
        # What is drawn, such as a journal, is listed last and has no object.
        lists[key] = (*kept, *added[key], *records[len(objects) :])
    notes = (*new.notes, *(note for note in present.notes if note not in old.notes))
    duty = replace(_newer(old, present, new), **lists, notes=notes, gravity=present.gravity)
    return duty, replace(new, **added)


def _moved_along(record: Any, obj: Any, found: Reading, new: Duty) -> Any:
    """An input that the user typed keeps its place on the nuts, or from the shaft's nearer end."""
    places = {
        name: getattr(record, name) for name in ("at", "start", "end") if hasattr(record, name)
    }
    if not places or obj.SourceKey or link_of(obj) or any(is_bound(obj, each) for each in PLACES):
        return record
    present = found.duty
    if rides_with_nuts(obj, found.frame):
        step = _middle(new) - _middle(present)
    else:
        border = _middle(present) if present.moving == "shaft" else present.length / 2
        step = new.length - present.length if min(places.values()) > border else 0.0
    return replace(record, **{name: tidy(at + step) for name, at in places.items()})


def _middle(duty: Duty) -> float:
    return (duty.nuts[0].at + duty.nuts[-1].at) / 2


def _newer(old: Any, present: Any, new: Any) -> Any:
    if not (is_dataclass(new) and type(old) is type(present) is type(new)):
        return present if new == old else new
    values = {}
    for name in (each.name for each in fields(new)):
        three = [getattr(each, name) for each in (old, present, new)]
        values[name] = three[-1] if name in _LAYOUT else _newer(*three)
    return replace(present, **values)  # type: ignore[type-var]
