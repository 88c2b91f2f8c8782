"""The duty of a spline that gets a new answer, with the user's own changes kept.

There are three duties: the `old` answer, the `present` one in the document, and the `new` answer.
Where the two answers agree, the present value stays. Elsewhere the new answer's is taken.
"""

from __future__ import annotations

from dataclasses import fields, is_dataclass, replace
from typing import Any

from ...duty.records import Duty
from ..read import Reading
from .answer import LISTS
from .saved_job import name_in_answer

_ALWAYS_NEW = ("part", "length", "moving", "nuts", "screw_nut", "stroke")  # the Bodies fit these


def merged(old: Duty, found: Reading, new: Duty) -> tuple[Duty, Duty]:
    """The duty to write, and the new answer with only those of its records that are added."""
    present = found.duty
    lists, added = {}, {}
    for key in LISTS:
        before, after = ({each.name: each for each in getattr(duty, key)} for duty in (old, new))
        # What is drawn, such as a journal, is listed last and has no object.
        names = dict(enumerate(map(name_in_answer, found.objects[key])))
        kept = []
        for index, record in enumerate(getattr(present, key)):
            name = names.get(index)
            if name not in before:
                kept.append(record)
            elif name in after:
                kept.append(_newer(before[name], record, after[name]))
        # One that the user has deleted comes back only if the job has changed it.
        missing = (each for name, each in after.items() if name not in names.values())
        added[key] = tuple(each for each in missing if each != before.get(each.name))
        lists[key] = (*kept, *added[key])
    settings = {name: getattr(new, name) for name in _ALWAYS_NEW}
    settings["notes"] = (*new.notes, *(note for note in present.notes if note not in old.notes))
    settings["gravity"] = present.gravity
    return replace(_newer(old, present, new), **lists, **settings), replace(new, **added)


def _newer(old: Any, present: Any, new: Any) -> Any:
    if new == old:
        return present
    if not (is_dataclass(new) and type(old) is type(present) is type(new)):
        return new
    names = (each.name for each in fields(new))
    values = {
        name: _newer(*(getattr(each, name) for each in (old, present, new))) for name in names
    }
    return replace(present, **values)
