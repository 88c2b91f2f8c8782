"""A pass on a document's older copy of the catalog, held against today's data."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ..catalog.part_number import parse_part_number
from ..duty.records import Duty
from ..errors import InputError
from ..language import say
from .check import check
from .result import Result

_checked = lru_cache(8)(check)


def held_to_todays_catalog(result: Result, duty: Duty) -> Result:
    """The result of this duty, which is not proven if it passes only on the older figures."""
    if result.outcome != "pass":
        return result
    try:
        part = parse_part_number(result.part.number, saved=True)
    except InputError:  # this machine has no such part, and the document's note says so
        return result
    today = _checked(replace(duty, part=part, unread=()))
    if today.outcome == "pass":
        return result
    reason = say(
        "{} passes only on the document's older copy of the catalog. With today's figures it does "
        "not, because of: {}. Run Update catalog data.",
        part.model.name,
        today.governing_title,
    )
    return result.but(unread=(*result.unread, reason))
