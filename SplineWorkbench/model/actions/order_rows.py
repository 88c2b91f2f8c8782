"""Writing the order list into a spreadsheet that the user works in too.

A part keeps its row for as long as it is ordered, so all that the user adds stays beside it.
The user may insert rows and columns, so ours are found by what was last written in them.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field, replace
from itertools import product
from typing import Any
from xml.etree import ElementTree

from ...host.fields import INTERNAL, TEXT, Field, keep
from ...language import localised, say

_QUANTITY, _CODE, _USED_FOR, _REMARKS = 0, 1, 5, 6  # places among a row's cells
_WRITTEN = Field("OrderWritten", TEXT, "Spline", "The rows as they were written", flags=INTERNAL)


@dataclass(frozen=True)
class OrderRow:
    """The headings, or one part of the order. Its cells are what FreeCAD is given for each."""

    cells: list[str]
    labels: list[str] = field(default_factory=list)  # of the objects that it is ordered for
    machining: list[str] | None = None  # None: an earlier release wrote it


def write_rows(sheet: Any, headings: OrderRow, rows: Sequence[OrderRow]) -> None:
    """Bring the sheet up to date with these rows, and keep all that the user has added."""
    table = _Table(sheet, headings)
    placed = _paired(rows, table.rows, _likeness)
    spare = []
    for number, old in sorted(table.rows.items()):
        if number in placed:
            table.write(number, rows[placed[number]])
        elif table.has_additions(number):
            table.write(number, _no_longer_ordered(old))
        else:
            spare.append(number)
    new = [row for index, row in enumerate(rows) if index not in placed.values()]
    for number, row in zip(spare, new, strict=False):
        table.write(number, row)
    for number in reversed(spare[len(new) :]):
        table.remove(number)
    for row in new[len(spare) :]:
        table.insert(row)
    table.save()


class _Table:
    """Our rows and columns in a sheet, by their numbers there. Both count from 1."""

    def __init__(self, sheet: Any, headings: OrderRow) -> None:
        self.sheet, self.headings = sheet, headings
        self.texts = {place: _text(sheet.getContents(_address(*place))) for place in _used(sheet)}
        saved = json.loads(getattr(sheet, _WRITTEN.name, "") or "[]")
        # An earlier release noted only how many rows it wrote.
        is_older = sheet.OrderRows or not saved
        top, *written = [headings] if is_older else [OrderRow(**each) for each in saved]
        titles = set(map(_text, top.cells))
        found = [row for (row, _), text in sorted(self.texts.items()) if text in titles]
        self.top = max(found, key=found.count, default=1)
        self.columns = self._find_columns(top, written, is_older=is_older)
        self.rows = self._older_rows() if is_older else self._find_rows(written)
        self._write_cells(self.top, top.cells, headings.cells)

    def has_additions(self, number: int) -> bool:
        """Whether the user has typed or formatted anything in one of our rows."""
        ours = dict(zip(self.columns, map(_text, self.rows[number].cells), strict=True))
        return any(
            is_formatted or self.texts.get((row, column), "") != ours.get(column, "")
            for (row, column), is_formatted in _used(self.sheet).items()
            if row == number
        )

    def write(self, number: int, row: OrderRow) -> None:
        """Put a part in one of our rows."""
        self._write_cells(number, self.rows[number].cells, row.cells)
        self.rows[number] = row

    def insert(self, row: OrderRow) -> None:
        """Add a row after ours, or before the last where that brings it into a formula's range."""
        has_a_formula = any(text.startswith("=") for text in self.texts.values())
        last = max(self.rows, default=self.top)
        number = last if has_a_formula and len(self.rows) > 1 else last + 1
        self.sheet.insertRows(str(number), 1)
        self.rows = {at + (at >= number): each for at, each in self.rows.items()}
        self.rows[number] = OrderRow([""] * len(row.cells))
        self.write(number, row)

    def remove(self, number: int) -> None:
        """Take one of our rows out. FreeCAD moves the rest up, and mends the formulas."""
        self.sheet.removeRows(str(number), 1)
        self.rows = {at - (at > number): each for at, each in self.rows.items() if at != number}

    def save(self) -> None:
        """Note what has been written."""
        rows = [self.headings, *self.rows.values()]
        keep(self.sheet, _WRITTEN, json.dumps(list(map(asdict, rows))))
        self.sheet.OrderRows = 0

    def _write_cells(self, number: int, before: list[str], cells: list[str]) -> None:
        """What the user typed over a cell stays until that value changes. Then it is set aside."""
        for column, old, new in zip(self.columns, before, cells, strict=True):
            address = _address(number, column)
            content = self.sheet.getContents(address)
            is_typed = _text(content) not in ("", _text(old), _text(new))
            if is_typed and old != new:
                aside = self._free_column()
                self.sheet.set(_address(self.top, aside), "'" + localised(say("Typed before")))
                self.sheet.set(_address(number, aside), content)
            if _text(content) != _text(new) and not (is_typed and old == new):
                self.sheet.set(address, new)

    def _free_column(self) -> int:
        return max([*self.columns, *(column for _, column in _used(self.sheet))]) + 1

    def _find_columns(self, top: OrderRow, written: list[OrderRow], *, is_older: bool) -> list[int]:
        """By their headings. One that was renamed follows its neighbour, with its old values."""
        titles = {text: at[1] for at, text in sorted(self.texts.items())[::-1] if at[0] == self.top}
        named = [titles.get(_text(title)) for title in top.cells]
        columns: list[int] = []
        for place, column in enumerate(named):
            beside = columns[-1] + 1 if columns else 1
            values = {_text(row.cells[place]) for row in written} - {""}
            has_them = any(at[1] == beside and text in values for at, text in self.texts.items())
            if column is None and beside not in named and (has_them or is_older):
                column = beside
            used = [*columns, *(each for _, each in self.texts)]
            columns.append(column or max(used, default=0) + 1)
        return columns

    def _below_the_headings(self) -> dict[int, OrderRow]:
        numbers = sorted({row for row, _ in self.texts if row > self.top})
        return {n: OrderRow([self.texts.get((n, c), "") for c in self.columns]) for n in numbers}

    def _find_rows(self, written: list[OrderRow]) -> dict[int, OrderRow]:
        def equal_cells(ours: OrderRow, found: OrderRow) -> int:
            same = [_text(a) == b for a, b in zip(ours.cells, found.cells, strict=True)]
            return sum(same) if same[_CODE] and sum(same) > len(same) / 2 else 0

        found = _paired(written, self._below_the_headings(), equal_cells)
        return {number: written[index] for number, index in found.items()}

    def _older_rows(self) -> dict[int, OrderRow]:
        """The first rows in which every cell is filled, as an earlier release left them."""
        rows = self._below_the_headings()
        filled = [number for number, row in rows.items() if all(row.cells[:_REMARKS])]
        return {
            number: replace(rows[number], labels=rows[number].cells[_USED_FOR].split(", "))
            for number in filled[: max(self.sheet.OrderRows - 1, 0)]
        }


def _likeness(new: OrderRow, old: OrderRow) -> int:
    """How surely two rows are of one part; 0 if they are not. An order code may have several."""
    if _text(new.cells[_CODE]) != _text(old.cells[_CODE]):
        return 0
    if old.machining is None:
        is_alike = _text(new.cells[_REMARKS]) == _text(old.cells[_REMARKS])
    else:
        is_alike = new.machining == old.machining
    return 2 * is_alike + bool(set(new.labels) & set(old.labels))


def _paired(
    wanted: Sequence[OrderRow],
    present: dict[int, OrderRow],
    score: Callable[[OrderRow, OrderRow], int],
) -> dict[int, int]:
    """For each row of the sheet that has a partner, that one's index. The best pairs go first."""
    scores = {
        (number, index): score(wanted[index], present[number])
        for number, index in product(present, range(len(wanted)))
    }
    pairs: dict[int, int] = {}
    for number, index in sorted(scores, key=lambda pair: -scores[pair]):
        if scores[number, index] and number not in pairs and index not in pairs.values():
            pairs[number] = index
    return pairs


def _no_longer_ordered(row: OrderRow) -> OrderRow:
    cells = list(row.cells)
    cells[_QUANTITY] = "0"
    cells[_REMARKS] = "'" + localised(say("No longer in the model. Kept for what you added."))
    return replace(row, cells=cells)


def _used(sheet: Any) -> dict[tuple[int, int], bool]:
    """The row and column of each cell that is in use, and whether it has a format or an alias."""
    used = {}
    # FreeCAD 0.20 has no getUsedCells.
    for cell in ElementTree.fromstring(sheet.cells.Content).iter("Cell"):
        letters, row = re.findall(r"\D+|\d+", cell.attrib["address"])
        column = sum(26**n * (ord(each) - 64) for n, each in enumerate(reversed(letters)))
        used[int(row), column] = bool(cell.attrib.keys() - {"address", "content"})
    return used


def _address(row: int, column: int) -> str:
    first, second = divmod(column - 1, 26)
    return f"{chr(64 + first) if first else ''}{chr(65 + second)}{row}"


def _text(content: str) -> str:
    """A cell's content without the apostrophe that marks it as text."""
    return content.removeprefix("'")
