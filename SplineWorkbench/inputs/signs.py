"""Signs and words that people put beside a number, as in <0.2, ±180 and "at least 10 Hz"."""

from __future__ import annotations

import re

from ..errors import InputError
from ..language import say
from .limits import MAX_VALUE_CHARACTERS
from .messages import shown
from .numbers import plain_text

# The signs that an input takes, each with the factor on the number after it.
Signs = dict[str, float]
NO_SIGNS: Signs = {}
AT_MOST: Signs = {"<": 1}  # an upper limit, or a demand whose largest value is its worst
AT_LEAST: Signs = {">": 1}
PEAK: Signs = {"<": 1, "±": 1}  # the same, where the direction makes no difference
SPAN: Signs = {"<": 1, ">": 1, "±": 2}  # a travel to reach: ±50 is 100 from end to end

_BEFORE = {
    "<": r"<=?|=<|[≤≦⩽]|max(?:imum|\.)?|at most|up to|under|below|within|(?:less|no more) than",
    ">": r">=?|=>|[≥≧⩾]|min(?:imum|\.)?|at least|over|above|(?:more|no less) than",
    "±": r"±|\+/?-",
    "~": r"[~≈]|about|approx\.?|ca\.",
}
_AFTER = {"<": r"max(?:imum|\.)?|at most|or less", ">": r"minimum|at least|or more"}


def without_signs(value: object, allowed: Signs, where: str) -> tuple[object, float]:
    """The value with its signs taken off, and the factor that they put on it.

    A sign that is not `allowed` is refused: "more than 0.2" is no value for an upper limit.
    """
    bare, found = split_signs(value)
    factor = 1.0
    for sign in found.replace("~", ""):
        if sign not in allowed:
            reason = _why_not(sign, allowed)
            raise InputError(say("{}: {} cannot be used. {}", where, shown(value), reason))
        factor *= allowed[sign]
    return bare, factor


def split_signs(value: object) -> tuple[object, str]:
    """The value with its signs taken off, and those as <, >, ± and ~."""
    if not isinstance(value, str) or len(value) > MAX_VALUE_CHARACTERS:
        return value, ""
    # Only the words are made plain: that would change a number such as 1½.
    rest = re.sub(r"^[^\d¼-¾⅐-⅞]+", "", value)
    words, found = plain_text(value.removesuffix(rest)), ""
    for sign, spellings in _BEFORE.items():
        if rest and (match := re.match(f"(?:{spellings}) ?", words, re.IGNORECASE)):
            words, found = words[match.end() :], found + sign
    for sign, spellings in _AFTER.items():
        if match := re.search(rf"\s(?:{spellings})\s*$", rest, re.IGNORECASE):
            rest, found = rest[: match.start()], found + sign
    return (words + rest, found) if found else (value, "")


def _why_not(sign: str, allowed: Signs) -> str:
    if sign == "±":
        return say("It stands for two values. Give the one that is meant.")
    if "<" in allowed:
        return say("It has no upper end. Give the largest value that it may have.")
    if ">" in allowed:
        return say("It has no lower end. Give the smallest value that it may have.")
    return say("It is a range. Give one value.")
