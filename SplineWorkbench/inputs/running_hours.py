"""A life in calendar time as hours of running, such as "5 years at 16 h a day"."""

from __future__ import annotations

import re

from ..errors import InputError
from ..language import say
from .messages import shown
from .numbers import parse_number

_HOURS_IN = {"hour": 1, "day": 24, "week": 7 * 24, "month": 730, "year": 365 * 24}
_SHORT = {"h": "hour", "hr": "hour", "d": "day", "wk": "week", "y": "year", "yr": "year"}
_SHORT |= {"a": "year"}
_PERIOD = rf"({'|'.join([*_HOURS_IN, *_SHORT])})s?\b"
_RATE = re.compile(rf"(\d[\d.,]*(?: \d{{3}})?) ?{_PERIOD} ?(?:/|per |an? |each |every ) ?{_PERIOD}")
_JOINING = re.compile(r"(?:[\s,;()@×x*]|at|of|with|on|and|running)*")
_LEAP = 366 / 365


def running_hours(number: float, words: str, value: object, where: str) -> float | None:
    """The running hours in `number` of the period that `words` start with; None if they do not.

    The words must go on to say how much of the time the axis runs. That is never guessed.
    """
    words = words.lower().replace("24/7", "24 h/day")
    start = re.match(_PERIOD, words)
    if start is None or (period := _SHORT.get(start[1], start[1])) == "hour":
        return None
    rest = words[start.end() :]
    share = _running_share(_RATE.findall(rest), where)
    if not share or not _JOINING.fullmatch(_RATE.sub("", rest)):
        raise InputError(
            say(
                "{}: {} needs the hours that the axis runs. Write it as '5 years at 16 h a day', "
                "or as '5 years at 4000 h a year'.",
                where,
                shown(value),
            )
        )
    return float(f"{number * _HOURS_IN[period] * share:.15g}")


def _running_share(rates: list[tuple[str, str, str]], where: str) -> float:
    """From rates that lead on from one another, as hours a day and days a week; else 0."""
    by_part = {_SHORT.get(part, part): (count, _SHORT.get(of, of)) for count, part, of in rates}
    share, part = 1.0, "hour"
    for _ in rates:
        if part not in by_part:
            return 0.0
        count, whole = by_part.pop(part)
        own = parse_number(count, where) * _HOURS_IN[part] / _HOURS_IN[whole]
        if own > _LEAP:
            return 0.0
        share, part = share * own, whole
    return share if rates else 0.0
