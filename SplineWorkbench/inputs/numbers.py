"""Numbers as people type them."""

from __future__ import annotations

import re
import unicodedata
from numbers import Real
from typing import Any

from ..errors import InputError
from ..language import say
from .limits import MAX_MAGNITUDE, MAX_VALUE_CHARACTERS
from .messages import shown

# Unicode normalisation alone would make º an o, and leave the dashes as they are.
_LOOKALIKES = str.maketrans("−–—‐‑‒º˚’”″", '------°°\'""')
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?"
    r"(?P<digits>[1-9]\d{0,2}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][+-]?\d+)?",
    re.ASCII,
)
_RAISED_DIGIT = re.compile(r"\d\s*[⁰¹²³⁴-⁹₀-₉①-⑳]")


def parse_number(value: object, where: str) -> float:
    """A finite number with no unit. `where` names it in messages."""
    number, rest = split_number(value, where)
    if rest:
        raise InputError(
            say("{}: {} is not a plain number. Write the number alone.", where, shown(value))
        )
    return number


def split_number(value: object, where: str) -> tuple[float, str]:
    """The number that a value starts with, and the text after it."""
    if isinstance(value, Real) and not isinstance(value, bool):
        return _bounded(value, value, where), ""
    if isinstance(value, str) and len(value) <= MAX_VALUE_CHARACTERS:
        match = _NUMBER.match(plain_text(value))
        # Normalisation would turn 10² into 102.
        if match and not _RAISED_DIGIT.search(value):
            digits = _with_decimal_point(match["digits"], value, where)
            number = float(match["sign"] + digits + (match["exponent"] or ""))
            return _bounded(number, value, where), match.string[match.end() :].strip()
    raise InputError(say("{}: {} is not a number. Write one such as 12.5.", where, shown(value)))


def plain_text(text: str) -> str:
    """Text with full-width and typographic characters and runs of spaces made plain."""
    plain = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    return " ".join("".join(c for c in plain if unicodedata.category(c) != "Cf").split())


def is_grouped(digits: str, mark: str) -> bool:
    """Whether `mark` could be separating thousands in this whole number."""
    return re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+", digits) is not None


def _with_decimal_point(digits: str, value: str, where: str) -> str:
    if " " in digits or "'" in digits:
        return re.sub("[ ']", "", digits).replace(",", ".")
    marks = re.findall("[.,]", digits)
    if marks == [","] and is_grouped(digits, ","):
        raise InputError(
            say(
                "{}: {} is ambiguous: the comma may mark decimals or thousands. Write {} or {}.",
                where,
                shown(value),
                digits.replace(",", ""),
                digits.replace(",", "."),
            )
        )
    if len(marks) <= 1:
        return digits.replace(",", ".")
    if is_grouped(digits, marks[0]):
        return digits.replace(marks[0], "")
    whole, _, fraction = digits.rpartition(marks[-1])
    if marks[-1] != marks[0] and is_grouped(whole, marks[0]):
        return f"{whole.replace(marks[0], '')}.{fraction}"
    raise InputError(
        say("{}: {} is not one number. Write one such as 1250.5.", where, shown(value))
    )


def _bounded(number: Any, value: object, where: str) -> float:
    if not abs(number) <= MAX_MAGNITUDE:  # also true of NaN
        raise InputError(
            say(
                "{}: {} cannot be used. Write a finite number no larger than {:g}.",
                where,
                shown(value),
                MAX_MAGNITUDE,
            )
        )
    return float(number)
