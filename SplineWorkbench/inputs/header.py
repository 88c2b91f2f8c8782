"""A table's headings, which may stand in two rows, be merged, or carry footnote marks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import zip_longest

from .fields import plain_key

# One raised digit or letter is a footnote's mark, unless it is a power: of ten, or of a unit.
_POWER = r"(?:(?<![\w.,])10 ?|⁻|(?:(?<![A-Za-z])(?:[cmµ]?m|in|ft|s|sec)|gc?m|gmm)(?=[²³⁴]))"
_RAISED = "⁰¹²³⁴-⁹"
_MARK = re.compile(
    rf"({_POWER}[{_RAISED}]+|[{_RAISED}]{{2,}})"
    rf"|(?<=\S) ?(?:⁽?[{_RAISED}ᵃᵇᶜᵈᵉ][⁾)]?(?!\w)|(?:[*†‡]+|※\d?)(?=$| [(\[]))"
)


def without_footnotes(cell: str) -> str:
    """The cell without marks such as the ¹ of 95¹. A stored number is given back as it is."""
    if cell.isascii() and "*" not in cell:
        return cell
    bare = _MARK.sub(r"\1", cell)
    return cell if bare == cell else bare


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """One spelling for a heading's words, without its unit: part_no for "Part-No. (maker's)"."""
    title = re.split(r"[(\[（]", without_footnotes(heading[:200]))[0]
    return plain_key(re.sub("[.:#]", " ", title))


def header_score(cells: Iterable[str], known_columns: Collection[str]) -> int:
    """How many of the known columns, which are given as `plain_key` has them, these cells name."""
    named = {heading_key(cell) for cell in cells if not cell[:1].isdigit()}
    return sum(name in known_columns for name in named)


def with_row_below(
    headings: list[str], below: list[str], known: Collection[str]
) -> tuple[list[str], list[str]]:
    """The headings with the row that goes on with them, and what is left of that row: units."""
    uppers, whole, left = _spread(headings, below), [], []
    for upper, lower in zip_longest(uppers, below, fillvalue=""):
        both, is_shared = _extended(upper, lower), uppers.count(upper) > 1
        if lower in ("", upper):
            heading, lower = upper, ""
        elif heading_key(both) in known and heading_key(lower):
            heading, lower = both, ""
        elif heading_key(lower) in known and (is_shared or heading_key(upper) not in known):
            heading, lower = _extended(lower, "", unit_of=upper), ""
        elif is_shared or not upper:
            heading, lower = both, ""
        else:
            heading = upper
        whole.append(heading)
        left.append(lower)
    return whole, left


def with_row_above(headings: list[str], above: list[str]) -> list[str]:
    """A heading that says too little alone, such as "10+", takes the words that stand over it."""
    uppers = [*_spread(above, headings), *[""] * len(headings)]
    return [
        own
        if any(map(str.isalpha, own)) and headings.count(own) == 1
        else _extended(upper, own if own != upper else "")
        for own, upper in zip(headings, uppers, strict=False)
    ]


def numbered(headings: list[str]) -> list[str]:
    """The headings with a number on each that repeats an earlier one: Price, Price 2."""
    keys = list(map(plain_key, headings))
    counts = (keys[: index + 1].count(key) for index, key in enumerate(keys))
    return [
        _extended(heading, str(count)) if heading and count > 1 else heading
        for heading, count in zip(headings, counts, strict=True)
    ]


def _spread(upper: list[str], lower: list[str]) -> list[str]:
    """A text file has no merged cells. There a heading also stands over the blanks to its right."""
    spread: list[str] = []
    carried = ""
    for own, below in zip_longest(upper, lower, fillvalue=""):
        spread.append(own or (carried if below else ""))
        carried = spread[-1] if below not in ("", spread[-1]) else ""
    return spread


def _extended(heading: str, words: str, unit_of: str = "") -> str:
    """The heading with further words before its unit. With no unit, it takes that of `unit_of`."""
    (title, unit), (more, own_unit) = _title_and_unit(heading), _title_and_unit(words)
    return " ".join(filter(None, (title, more, own_unit or unit or _title_and_unit(unit_of)[1])))


def _title_and_unit(heading: str) -> tuple[str, str]:
    title = re.split(r"[(\[（]", heading)[0]
    return title.strip(), heading[len(title) :]
