"""What a workbook's cell shows, from its value and its number format, such as 0.0" kN"."""

from __future__ import annotations

import operator
import re
from datetime import date, timedelta
from functools import lru_cache

from .sheet import StoredNumber

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|[eE][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[([<>=]+) ?(-?\d*\.?\d+)\]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_COMPARE |= {"=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?", "general", "@")  # the tokens that stand for the value
_DAY_ZERO = date(1899, 12, 30)
Section = tuple[str, ...]  # its tokens; a format has one for each range of values, and one for text


def shown_number(value: float, code: str) -> str:
    """The number with its format's scaling and words. It is not rounded as the format rounds it.

    What is not shown as a number is plain text: a date, a stock number, or a dash for zero.
    """
    if not code:
        return StoredNumber(f"{value:.15g}")
    tokens = _section_for(value, _sections(code))
    places = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not places:
        is_date = any(token.lower() in ("d", "m", "y", "h", "s") for token in tokens)
        return _date(value) if is_date else _words(tokens).strip()
    first, last = places[0], places[-1] + 1
    digits = tokens[first:last]
    if not value and set(digits) <= {"#", "?", ","}:  # these show nothing for zero
        return "-" if "-" in _words(tokens) else ""
    if re.search(r"[^\s.,'’/]", _words(digits)):
        return _words(tokens[:first]) + _filled(digits, round(value)) + _words(tokens[last:])
    # A comma with no digit after it divides by a thousand, and a per cent sign multiplies.
    marks = "".join(token for token in tokens[first:] if len(token) == 1)
    scaling = sum(map(len, re.findall(r"(?<=[0#?]),+(?![,0#?])", marks)))
    value *= 100 ** tokens.count("%") / 1000**scaling
    figures = f"{value:.15g}"
    if figures.isdigit():
        figures = figures.zfill(marks.partition(".")[0].count("0") if "." not in marks else 0)
    before = _words(tokens[:first]).strip()
    after = _words(tokens[last:]).lstrip(".,-–").rstrip()  # 185.- is a price with no cents
    if value < 0:  # its own sign stands for the format's minus or brackets
        before, after = before.strip("(-− "), after.rstrip(")- ")
    if before in ("-", "−") or after[:1].isdigit():
        return before + figures + after
    number = StoredNumber(before + figures + after)
    number.before, number.after = before, after
    return number


def shown_text(text: str, code: str) -> str:
    """The text with the words that its format puts around it."""
    sections = _sections(code)
    if len(sections) < 4 and "@" not in sections[-1]:
        return text
    return "".join(text if token == "@" else _words((token,)) for token in sections[-1]).strip()


@lru_cache(maxsize=256)
def _sections(code: str) -> list[Section]:
    sections: list[Section] = [()]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append(())
        else:
            sections[-1] += (token,)
    return sections


def _section_for(value: float, sections: list[Section]) -> Section:
    """The first whose condition holds. With none, they are for above, below and at zero."""
    sections = [each for each in sections[:3] if "@" not in each] or [("General",)]
    conditions = [_CONDITION.search("".join(each)) for each in sections]
    if not any(conditions):
        index = 0 if value > 0 else 1 if value < 0 else 2
        return sections[index if index < len(sections) else 0]
    for section, condition in zip(sections, conditions, strict=True):
        if not condition or _COMPARE.get(condition[1], operator.eq)(value, float(condition[2])):
            return section
    return ("General",)


def _words(tokens: Section) -> str:
    """What these tokens print besides digits. Colours and padding print nothing."""
    words = ""
    for token in tokens:
        if token.startswith("[$"):
            words += token[2:-1].partition("-")[0]
        elif token[0] in '"\\':
            words += token[1:].removesuffix('"') if token[0] == '"' else token[1:]
        elif len(token) == 1 and token not in _DIGITS:
            words += token
    return words


def _filled(tokens: Section, number: int) -> str:
    """A whole number in a pattern such as 000-0000, which is filled from the right."""
    digits, text = str(number), ""
    for token in reversed(tokens):
        if token in _DIGITS:
            digits, text = digits[:-1], (digits[-1:] or "0" * (token == "0")) + text
        else:
            text = _words((token,)) + text
    return digits + text


def _date(days: float) -> str:
    """Such as the 1 May that a spreadsheet makes of 1.5."""
    return (_DAY_ZERO + timedelta(min(max(days, 0), (date.max - _DAY_ZERO).days))).isoformat()
