"""A spreadsheet's rows under their headings: one row is one model, or one line of a price list."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...inputs.csv_file import read_text_sheet
from ...inputs.header import header_score
from ...inputs.numbers import plain_text
from ...inputs.sheet import LINES_ABOVE_HEADER, Row, Sheet, Tell, decimal_marks, rows_of
from ...inputs.units import has_unit_of
from ...language import say
from ..columns import COLUMNS
from .currencies import currency_of, currency_stated
from .extras import ExtraCell
from .folder import WORKBOOKS
from .headings import (
    HEADER_WORDS,
    MODEL_HEADINGS,
    NEEDED,
    Heading,
    describes_models,
    may_be_for_sizing,
    read_headings,
)
from .typed_row import NO_ENTRY, Header, TypedRow

_UNNAMED_SHEET = re.compile(r"(sheet|tabelle|feuil(le)?|hoja|foglio|blad|лист|シート) ?\d*", re.I)
_TOTAL = re.compile(r"(grand |sub ?-?)?totals?\b.*|.* total|sum|summe|[合小]計", re.IGNORECASE)


def typed_rows(path: Path, tell: Tell) -> Iterator[TypedRow]:
    """The rows that have a name and something to say. `tell` hears of what is left out."""
    if path.suffix.lower() in WORKBOOKS:
        from ...inputs.xlsx_file import read_xlsx  # late, as zip and XML slow every start

        sheets = _in_sight([s for s in read_xlsx(path) if not s.title.startswith("#")], tell)
        if not sheets:
            raise InputError(
                say("{}: it has no sheet to read. Add one, or move it out.", path.name)
            )
    else:
        sheets = [read_text_sheet(path, HEADER_WORDS, path.name)]
    several = sum(bool(sheet.lines) for sheet in sheets) > 1
    for sheet in sheets:
        is_named = several and not _UNNAMED_SHEET.fullmatch(sheet.title)
        try:
            yield from _read_sheet(sheet, sheet.title if is_named else path.stem, tell)
        except InputError as error:
            tell(error.message)


def _in_sight(sheets: list[Sheet], tell: Tell) -> list[Sheet]:
    """A sheet is hidden on purpose, so only one of models is named. A filter may be a leftover."""
    for sheet in (sheet for sheet in sheets if sheet.hidden_lines):
        top = sheet.hidden_lines[:LINES_ABOVE_HEADER]
        if sheet.lines or any(header_score(cells, NEEDED) > len(NEEDED) / 2 for _, cells in top):
            tell(
                say(
                    "{}: hidden rows are left out, and it has {}. Show them to have them read.",
                    sheet.where(),
                    len(sheet.hidden_lines),
                )
            )
    return [sheet for sheet in sheets if sheet.lines or not sheet.hidden_lines]


def _read_sheet(sheet: Sheet, family: str, tell: Tell) -> Iterator[TypedRow]:
    rows = _rows(sheet, tell)
    if not rows:
        raise _no_rows(sheet)
    marks: set[str] = set()
    tables: list[tuple[Header, list[Row]]] = []
    for line, group in groupby(rows, lambda row: row.header_line):
        try:
            own = list(group)
            under_units = list(_with_units(sheet, read_headings(own, sheet.where(line)), own))
            if not under_units:
                raise _no_rows(sheet)
        except InputError as error:
            tell(error.message)
            continue
        for headings, pairs in groupby(under_units, lambda pair: pair[0]):
            tables.append((Header(sheet, headings, family, marks), [row for _, row in pairs]))
    figures = {
        h.typed for head, _ in tables for h in head.headings if h.holds_figures or h.is_price
    }
    marks |= decimal_marks(rows, figures)  # for every header, as one person typed the sheet
    titles = _stated_currencies(sheet, {row.line for row in rows if _has_figures(row)})
    for header, own in tables:
        if describes_models(header.by_name):
            _warn_of_doubtful_columns(header, own, tell)
        for row in filter(_says_something, own):
            typed = TypedRow(header, row, _title_at(row.line, titles))
            if not typed.name:
                tell(say("{}: the row has no name, and is left out.", typed.where))
            elif not _TOTAL.fullmatch(typed.name):
                yield typed


def _no_rows(sheet: Sheet) -> InputError:
    return InputError(say("{}: there are no rows under its headings. Add one.", sheet.where()))


def _rows(sheet: Sheet, tell: Tell) -> list[Row]:
    escape = "" if sheet.delimiter else say(" To pass a sheet over, start its name with #.")
    if not any(any(cells) for _, cells in sheet.lines):
        raise InputError(say("{}: it is empty. Fill it in, or remove it.{}", sheet.where(), escape))
    try:
        return rows_of(sheet, HEADER_WORDS, naming=MODEL_HEADINGS, tell=tell)
    except InputError as error:
        raise InputError(error.message + escape) from None


def _says_something(row: Row) -> bool:
    """A row with one cell is a caption, a note, or a model with no price."""
    return sum(map(bool, row.cells.values())) > 1


def _has_figures(row: Row) -> bool:
    return _says_something(row) and any(map(str.isdecimal, "".join(row.cells.values())))


def _stated_currencies(sheet: Sheet, data: set[int]) -> list[tuple[int, str]]:
    """Each title that states a currency: its line, and that. Line 0 is the sheet's name."""
    name = currency_stated(sheet.title) or currency_stated(Path(sheet.file).stem)
    titles = [(0, name)] + [
        (line, currency_stated(" ".join(cells)))
        for line, cells in sheet.lines
        if line not in data and not header_score(cells, MODEL_HEADINGS)
    ]
    return [(line, currency) for line, currency in titles if currency]


def _title_at(line: int, titles: list[tuple[int, str]]) -> tuple[int, str]:
    """The nearest one above, or else the first note below."""
    return titles[max(bisect(titles, (line, "")) - 1, 0)] if titles else (0, "")


def _with_units(
    sheet: Sheet, typed: list[Heading], rows: list[Row]
) -> Iterator[tuple[list[Heading], Row]]:
    """Each row of data, with its headings in the units of the last row of units above it."""
    headings = typed
    name = next(heading.typed for heading in typed if heading.name == "model")
    for row in rows:
        if any(map(str.isdecimal, row.cells[name])):  # as nearly every name has a size in it
            yield headings, row
            continue
        if all(NO_ENTRY.fullmatch(plain_text(cell)) for cell in row.cells.values()):
            continue  # a rule drawn with dashes
        units = _units(typed, row)
        # Any word may be an extra column's unit, so that counts only just under the headings.
        if not any(
            _fits(h, unit) or (h.role == "extra" and row is rows[0]) for h, unit in units.items()
        ):
            yield headings, row
        else:
            where = sheet.where(row.line)
            headings = [h.in_unit(units[h], where) if h in units else h for h in typed]


def _units(headings: list[Heading], row: Row) -> dict[Heading, str]:
    """What may be units: the words in a row with no model's name, and no number but 1/min."""
    units = {}
    for heading in headings:
        cell = plain_text(row.cells[heading.typed])
        if cell[:1] in "([" and cell[-1:] in ")]":
            cell = cell[1:-1].strip()
        if NO_ENTRY.fullmatch(cell) or row.cells[heading.typed] == heading.typed:
            continue  # a heading that is merged down over this row stands in it too
        is_name = heading.name == "model" and not re.fullmatch(r"units?:?|name|text", cell, re.I)
        if is_name or re.match(r"[+-]?\.?\d", cell.removeprefix("1/")):
            return {}
        if heading.holds_figures or heading.role == "extra":
            units[heading] = cell
    # A count has no unit, whatever stands under it.
    return {h: unit for h, unit in units.items() if h.role == "extra" or COLUMNS[h.name].unit}


def _fits(heading: Heading, unit: str) -> bool:
    if heading.is_price:
        return bool(currency_of(unit))
    return heading.holds_figures and has_unit_of(f"1 {unit}", COLUMNS[heading.name].unit or "")


def _warn_of_doubtful_columns(header: Header, rows: list[Row], tell: Tell) -> None:
    names = [
        heading.name
        for heading in header.headings
        if heading.role == "extra"
        and not heading.is_price
        and may_be_for_sizing(heading, {row.cells[heading.typed] for row in rows[:100]})
    ]
    if names:
        tell(
            say(
                "{}: shown but not sized with, as no catalog column has that name: {}. Correct it, "
                "or put 'extra' before it.",
                header.sheet.where(rows[0].header_line),
                ", ".join(names),
            )
        )


@dataclass(frozen=True)
class SheetRow:
    """A row with all its cells read, in the columns' own units."""

    name: str
    family: str
    source: str
    tables: tuple[str, ...]
    values: dict[str, Any]
    extras: list[tuple[str, ExtraCell]]  # each with its column's title
    where: str

    @property
    def only_adds_extras(self) -> bool:
        """Whether it is a line of a price list, which states no model."""
        return not self.tables and any(self.values.get(column) is None for column in NEEDED)


def read_spreadsheet(path: Path, tell: Tell) -> Iterator[SheetRow]:
    """For a program that wants every row read at once. `tell` hears of those that cannot be."""
    for row in typed_rows(path, tell):
        try:
            values, extras = row.values(), list(row.extras(tell))
            yield SheetRow(row.name, row.family, row.source, row.tables, values, extras, row.where)
        except InputError as error:
            tell(error.message)
