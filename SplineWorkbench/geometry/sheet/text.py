"""Text as a drawing has it: in the user's language, in millimetres, and broken into lines."""

from __future__ import annotations

from functools import cache
from unicodedata import east_asian_width

from ...language import as_printed, localised

EM = 1.3  # a font's full height, in heights of its capitals


def printed(text: str) -> str:
    """The text in the user's language, but with millimetres like the rest of the sheet."""
    return localised(as_printed(text))


def printed_width(text: str, size: float) -> float:
    """About how many mm the text takes, with capitals that are `size` mm high."""
    return text_width(printed(text)) * size * EM


def text_width(text: str) -> float:
    """A generous estimate of the text's width in text heights. The reader's font is unknown."""
    return sum(map(_char_width, text))


def wrapped(text: str, width: float) -> list[str]:
    """Lines of at most `width` text heights. A word that is wider is broken."""
    lines, used = [""], 0.0
    for word in printed(text).split():
        if lines[-1] and used + text_width(f" {word}") > width:
            lines, used = [*lines, ""], 0.0
        for char in f" {word}" if lines[-1] else word:
            if used + _char_width(char) > width:
                lines, used = [*lines, ""], 0.0
            lines[-1] += char
            used += _char_width(char)
    return lines


@cache
def _char_width(char: str) -> float:
    if east_asian_width(char) in "WF" or char in "MWmw@%…ЖШЩЮМФжшщюф":
        return 1.0
    return 0.38 if char in " .,:;'()-/fijlrtI" else 0.76 if char.isupper() else 0.65
