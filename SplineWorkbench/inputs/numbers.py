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
_FRACTION = re.compile(
    r"(?P<sign>[+-]?) ?(?:(?P<whole>\d+)[ -]+)?(?P<over>\d+) ?[/⁄] ?(?P<under>\d+)", re.ASCII
)
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
# As a count is written: 5×10⁶ cycles. Elsewhere a raised digit may be a footnote's mark.
_POWER_OF_TEN = re.compile(r"^(?:([\d.,]+) ?[x×*·] ?)?10(?:\^(\d+)|([⁰¹²³⁴-⁹]+))(?= ?cycles)")
_DENOMINATORS = (2, 3, 4, 5, 6, 8, 10, 16, 32, 64, 128)
# Joiners, fillers and variation selectors, which are not classed as control characters.
_UNSEEN = re.compile("[\u034f\u115f\u1160\u2800\ufe00-\ufe0f\ufffc]")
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
        # Normalisation would turn 1½ into 11⁄2, and 10² into 102.
        spaced = _FRACTION_SIGN.sub(r" \g<0>", _POWER_OF_TEN.sub(_as_exponent, value))
        text = "" if _RAISED_DIGIT.search(spaced) else plain_text(spaced)
        if fraction := _FRACTION.match(text):
            return _fraction(fraction, value, where)
        if match := _NUMBER.match(text):
            digits = _with_decimal_point(match["digits"], value, where)
            number = float(match["sign"] + digits + (match["exponent"] or ""))
            return _bounded(number, value, where), match.string[match.end() :].strip()
    raise InputError(say("{}: {} is not a number. Write one such as 12.5.", where, shown(value)))


def plain_text(text: str) -> str:
    """Text with full-width and typographic characters made plain, and no invisible ones."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
        text = "".join(filter(_takes_room, text))
    return " ".join(text.split())


def _takes_room(character: str) -> bool:
    is_control = unicodedata.category(character) in ("Cf", "Cc")
    return character.isspace() or not (is_control or _UNSEEN.match(character))


def is_grouped(digits: str, mark: str) -> bool:
    """Whether `mark` could be separating thousands in this whole number."""
    return re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+", digits) is not None


def has_decimal_comma(value: object) -> bool:
    """Whether a value that has been read as a number marks its decimals with a comma."""
    digits = _digits(value)
    return re.search(r",\d*$", digits) is not None and not is_grouped(digits, ",")


def refuse_point_as_thousands(value: object, beside: object, where: str) -> None:
    """Whoever writes `beside`, with its decimal comma, may mean 1250 by 1.250."""
    digits = _digits(value)
    if digits.count(".") == 1 and is_grouped(digits, "."):
        raise InputError(
            say(
                "{}: {} is ambiguous beside {}: the point may mark decimals or thousands. "
                "Write {} or {}.",
                where,
                shown(getattr(value, "typed", value)),
                shown(beside),
                *_both_meanings(digits),
            )
        )


def may_hold_thousands_point(value: object) -> bool:
    """Whether a number was typed as 1.500 is: few people write a decimal with that last 0."""
    digits = _digits(value)
    return digits.count(".") == 1 and is_grouped(digits, ".") and digits.endswith("0")


def proves_decimal_point(value: object) -> bool:
    """Whether a number has a point that can only mark decimals, as 0.5 and 9.81 have."""
    digits = _digits(value)
    return re.search(r"\.\d+$", digits) is not None and not is_grouped(digits, ".")


class TypedFloat(float):
    """A number from a file that remembers its digits, since 1.250 may not mean 1.25."""

    typed = ""


def _as_exponent(power: re.Match[str]) -> str:
    return f"{power[1] or 1}e{power[2] or plain_text(power[3])}"


def _digits(value: object) -> str:
    typed = getattr(value, "typed", value)
    match = _NUMBER.match(plain_text(typed)) if isinstance(typed, str) else None
    return match["digits"] if match else ""


def _both_meanings(digits: str) -> tuple[str, str]:
    """Of 1,250 or 1.250, each written so that it cannot be mistaken."""
    whole, decimals = re.split("[.,]", digits)
    decimals = decimals.rstrip("0") if decimals.endswith("0") else decimals + "0"
    return re.sub("[.,]", "", digits), f"{whole}.{decimals}".rstrip(".")


def _fraction(match: re.Match[str], value: str, where: str) -> tuple[float, str]:
    """Only as a ruler has them: 11/2 may be a 1 1/2 that lost its space, and 6/8 two values."""
    over, under, unit = int(match["over"]), int(match["under"]), match.string[match.end() :].strip()
    if not (0 < over < under and under in _DENOMINATORS and unit):
        raise InputError(
            say(
                "{}: {} cannot be read. Write a decimal, or a fraction with its unit, "
                "such as 1 3/4 in.",
                where,
                shown(value),
            )
        )
    size = _bounded(int(match["whole"] or 0), value, where) + over / under
    return -size if match["sign"] == "-" else size, unit


def _with_decimal_point(digits: str, value: str, where: str) -> str:
    if " " in digits or "'" in digits:
        return re.sub("[ ']", "", digits).replace(",", ".")
    marks = re.findall("[.,]", digits)
    if marks == [","] and is_grouped(digits, ","):
        raise InputError(
            say(
                "{}: {} is ambiguous: the comma may make it {} or {}. Write {} or {}.",
                where,
                shown(value),
                digits.replace(",", ""),
                digits.replace(",", "."),
                *_both_meanings(digits),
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
