"""A spreadsheet's further columns, such as a price: shown and ranked by, but never sized with."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...errors import InputError
from ...inputs.fields import plain_key
from ...inputs.limits import MAX_VALUE_CHARACTERS
from ...inputs.numbers import is_grouped, plain_text, split_number
from ...inputs.sheet import StoredNumber
from ...language import joined, say
from ..models import Model
from .currencies import WITH_NO_CENTS, currency_of, unit_with

_NUMBER_AMONG_WORDS = re.compile(r"([^\d-]*)(-?\d(?:[\d.,' ]*\d)?(?:E[+-]\d+)?)(?:[.,]-+)?(\D*)")
_MOST_WORDS = 3  # different entries that one model's cell lists


@dataclass(frozen=True)
class ExtraCell:
    """One model's entry: as typed, and its number if it is one."""

    text: str
    number: float | None = None
    unit: str = ""


_Entries = dict[str, dict[str, ExtraCell]]


@dataclass(frozen=True)
class ExtraColumn:
    """One further column, in one unit or currency. Its title is the user's own word."""

    title: str
    unit: str
    cells: Mapping[str, ExtraCell] = field(compare=False)  # by the `name_key` of each model
    name_key: Callable[[str], str] = field(compare=False, repr=False)

    @property
    def heading(self) -> str:
        """Such as "Price (EUR)". No two columns share one."""
        return f"{self.title} ({self.unit})" if self.unit else self.title

    @property
    def is_numeric(self) -> bool:
        """Whether most of its entries are numbers."""
        return 2 * sum(cell.number is not None for cell in self.cells.values()) >= len(self.cells)

    def value(self, model: Model) -> float | str | None:
        """The model's number in the column's unit, or else its words; None if it has neither."""
        cell = self.cells.get(self.name_key(model.name))
        return None if cell is None else cell.text if cell.number is None else cell.number

    def text(self, model: Model) -> str:
        """The model's entry for a table, without the unit; "" if it has none."""
        cell = self.cells.get(self.name_key(model.name))
        return cell.text if cell else ""

    def sort_key(self, model: Model, *, descending: bool = False) -> tuple[Any, ...]:
        """Numbers, then words such as "on request", then blanks, whichever way it is sorted."""
        value, sign = self.value(model), -1 if descending else 1
        if value is None:
            return (2,)
        if isinstance(value, str):
            padded = re.sub(r"\d+", lambda digits: digits[0].zfill(20), value.casefold())
            return (1, *(sign * ord(letter) for letter in padded), 0)
        return 0, sign * value


def find_extra(name: str, columns: Iterable[ExtraColumn]) -> ExtraColumn | None:
    """The column with this heading or title, in any case. A title that two share is refused."""
    columns = list(columns)
    found = [column for column in columns if plain_key(column.heading) == plain_key(name)]
    found = found or [column for column in columns if plain_key(column.title) == plain_key(name)]
    if len(found) > 1:
        headings = ", ".join(column.heading for column in found)
        raise InputError(say("{} is in several units. Name one of: {}.", name, headings))
    return found[0] if found else None


def read_extra(
    cell: str, unit: str, decimal_marks: set[str], where: str, *, is_price: bool = False
) -> ExtraCell:
    """`unit` is the heading's. A cell that names a currency is in that one."""
    if isinstance(cell, StoredNumber):
        return _stored(cell, unit, is_price=is_price)
    if any(sign.isdigit() and not sign.isdecimal() for sign in cell):  # 12⁵⁰ is not 1250
        return ExtraCell(cell[:MAX_VALUE_CHARACTERS], None, unit)
    text = plain_text(cell)[:MAX_VALUE_CHARACTERS]
    parts = _NUMBER_AMONG_WORDS.fullmatch(text)
    if parts is None or re.match(r"0\d", parts[2]):  # 00123 is a name
        return ExtraCell(text, None, unit)
    named, digits = (parts[1] + parts[3]).strip(), parts[2]
    currency = currency_of(named)
    if named and not currency and plain_key(named) != plain_key(unit):
        return ExtraCell(text, None, unit)
    unit = unit_with(currency, unit)
    if (decimal_marks == {"."} or unit in WITH_NO_CENTS) and is_grouped(digits, ","):
        digits = digits.replace(",", "")
    is_money = is_price or currency_of(unit)
    if is_money and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits):
        whole = digits.replace(".", "")
        raise InputError(
            say(
                "{}: {} may mean {}. Write it with no point, or two decimals.", where, digits, whole
            )
        )
    try:
        number, rest = split_number(digits, where)
    except InputError:
        if is_money:
            raise
        return ExtraCell(text, None, unit)
    if rest or (" " in digits and not (is_money or unit)):  # 12 345 may be a stock number
        return ExtraCell(text, None, unit)
    typed = digits if re.fullmatch(r"-?\d+(\.\d+)?", digits) else f"{number:.15g}"
    return ExtraCell(typed, number, unit)


def _stored(cell: StoredNumber, unit: str, *, is_price: bool) -> ExtraCell:
    """The words of its format are its currency or its unit. A stock number stays text."""
    words = (cell.before + cell.after).strip()
    if currency := currency_of(words):
        unit = unit_with(currency, unit)
    elif not is_price and (cell.before or re.match(r"0\d", cell)):
        return ExtraCell(str(cell), None, unit)
    elif words and plain_key(words) != plain_key(unit):
        unit = " ".join(filter(None, (unit if is_price else "", words)))
    return ExtraCell(cell.figures, float(cell.figures), unit)


class Extras:
    """Gathers the entries of every file into columns."""

    def __init__(self, name_key: Callable[[str], str]) -> None:
        self._name_key = name_key
        # By title and unit: those as they were typed, and each model's entry for each order code.
        self._columns: dict[tuple[str, str], tuple[str, str, _Entries]] = {}

    def add(self, model: str, title: str, cell: ExtraCell, where: str, *, code: str = "") -> None:
        """A second entry for a model, or for one of its order codes, must say the same."""
        key = plain_key(title), plain_key(cell.unit)
        entries = self._columns.setdefault(key, (title, cell.unit, {}))[2]
        by_code = entries.setdefault(self._name_key(model), {})
        first = by_code.setdefault(self._name_key(code or model), cell)
        if first.text != cell.text and (first.number is None or first.number != cell.number):
            clash = say("{} has {} as its {} already", code or model, first.text, title)
            raise InputError(joined(": ", filter(None, (where, clash))))

    def columns(self) -> tuple[ExtraColumn, ...]:
        """In the order in which they were first met."""
        columns = {
            key: (title, unit, {model: _as_one([*own.values()]) for model, own in entries.items()})
            for key, (title, unit, entries) in self._columns.items()
        }
        for (title, unit), (_, _, cells) in list(columns.items()):
            # Words such as "on request" have no unit, and belong with the numbers that have.
            with_unit = next((key for key in columns if key[0] == title and key[1]), None)
            if with_unit and not unit and all(cell.number is None for cell in cells.values()):
                columns[with_unit][2].update(cells | columns[with_unit][2])
                del columns[title, unit]
        return tuple(ExtraColumn(*column, self._name_key) for column in columns.values())


def _as_one(cells: list[ExtraCell]) -> ExtraCell:
    """A model's entry from those of its order codes. A range of numbers is ranked by its least."""
    numbers = sorted((c for c in cells if c.number is not None), key=lambda c: c.number or 0.0)
    if numbers:
        least, most = numbers[0], numbers[-1]
        is_one = least.number == most.number
        return least if is_one else replace(least, text=f"{least.text}–{most.text}")
    words = list(dict.fromkeys(cell.text for cell in cells))
    listed = [*words[:_MOST_WORDS], *["…"] * (len(words) > _MOST_WORDS)]
    return replace(cells[0], text=", ".join(listed))
