"""One row of a spreadsheet. Its cells are read only when they are needed, since most never are."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...errors import InputError
from ...inputs.header import heading_key, without_footnotes
from ...inputs.messages import shown
from ...inputs.numbers import plain_text
from ...inputs.sheet import Row, Sheet, Tell, UnsavedFormula, with_decimal_point
from ...language import say
from ..columns import COLUMNS, read_cell
from .currencies import currencies_in, currency_of, unit_with
from .extras import ExtraCell, read_extra
from .headings import MODEL_HEADINGS, NEEDED, Heading

NO_ENTRY = re.compile(r"[-―ー─]*|n/a|n\.a\.", re.IGNORECASE)
_ERROR = re.compile(r"#(N/A|NV|[A-ZÄÖÜ/0]+[!?]|#+)|Err:\d+")
_FLAGS = {"yes": "true", "1": "true", "no": "false", "0": "false"}
_ONE_PIECE = re.compile(r"(1 ?)?(ea|each|pc|pcs|piece|set|st|stk|stück)?\.?", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Header:
    """All that the rows under one header share."""

    sheet: Sheet
    headings: list[Heading]
    family: str  # for a row that names none
    decimal_marks: set[str]

    @cached_property
    def by_name(self) -> dict[str, Heading]:
        """The headings of the catalog's columns, and of those that name a row."""
        return {h.name: h for h in self.headings if h.role in ("naming", "catalog")}


@dataclass(frozen=True, eq=False)
class TypedRow:
    """A model, or a line of a price list."""

    header: Header
    row: Row
    title: tuple[int, str] = (0, "")  # the line of the title that states its currency, and that

    @property
    def where(self) -> str:
        """Its file and line, to start a message with."""
        return self.header.sheet.where(self.row.line)

    @cached_property
    def name(self) -> str:
        """Its model or order code, as typed."""
        return self.text("model")

    @property
    def family(self) -> str:
        """Its own, or else that of its sheet or file."""
        return self.text("family") or self.header.family

    @property
    def source(self) -> str:
        """Where its figures come from: by default, its file."""
        return self.text("source") or self.header.sheet.file

    @property
    def other_names(self) -> list[str]:
        """What it has under further headings for a name, such as an order code."""
        extras = (each for each in self.header.headings if each.role == "extra")
        return [self.cell(each) for each in extras if heading_key(each.typed) in MODEL_HEADINGS]

    @property
    def tables(self) -> tuple[str, ...]:
        """The names of those that supply what it leaves out."""
        return tuple(self.text("tables").replace(",", " ").split())

    @property
    def missing(self) -> str:
        """A column that it lacks to state a model, rather than only describe one; "" if none."""
        if self.text("tables") or self.text("scheme"):
            return ""
        return next((column for column in NEEDED if not self.text(column)), "")

    def cell(self, heading: Heading) -> str:
        """As it shows, without a footnote's mark. A dash is an empty cell."""
        cell = without_footnotes(self.row.cells[heading.typed])
        # Every model needs a maker, so there a dash is taken as its name.
        if (cell.isascii() and cell[:2].isalnum()) or heading.name == "maker":
            return cell
        return "" if NO_ENTRY.fullmatch(plain_text(cell)) else cell

    def text(self, column: str) -> str:
        """The cell of a catalog column; "" if the sheet has no such column."""
        heading = self.header.by_name.get(column)
        return str(self.cell(heading)) if heading else ""

    def value(self, column: str) -> Any:
        """A catalog column's value in that column's own unit; None if there is none."""
        heading = self.header.by_name.get(column)
        return self._value(heading, self.where) if heading else None

    def values(self) -> dict[str, Any]:
        """All its catalog values. A cell that cannot be read refuses them all."""
        where, headings = self.where, self.header.headings
        return {each.name: self._value(each, where) for each in headings if each.role == "catalog"}

    def extras(self, tell: Tell) -> Iterator[tuple[str, ExtraCell]]:
        """Its extra cells, each with its column's title. A bad one does not cost the others."""
        for heading in self.header.headings:
            if heading.role == "extra" and (cell := self.cell(heading)):
                place = say("{}: {}", self.where, heading.name)
                try:
                    yield heading.name, self._extra(heading, _calculated(cell, place), place, tell)
                except InputError as error:
                    tell(error.message)

    def _value(self, heading: Heading, where: str) -> Any:
        cell = self.cell(heading)
        if not cell:
            return None
        if isinstance(cell, UnsavedFormula):
            _calculated(cell, say("{}: {}", where, heading.name))
        if heading.holds_figures and "," in self.header.decimal_marks:
            place = say("{}, {}", where, heading.typed)
            cell = with_decimal_point(cell, self.header.decimal_marks, place)
        return _catalog_value(heading, cell, where)

    def _extra(self, heading: Heading, cell: str, where: str, tell: Tell) -> ExtraCell:
        if _ERROR.fullmatch(cell):
            raise InputError(say("{}: {} is an error. Mend its formula.", where, shown(cell)))
        marks, unit = self.header.decimal_marks, heading.unit or ""
        if not heading.is_price:
            return read_extra(cell, unit, marks, where)
        stated = self._stated_currency(heading)
        if not currencies_in(f"{heading.typed} {unit}"):
            unit = unit_with(stated or self.title[1], unit)
        price = read_extra(cell, unit, marks, where, is_price=True)
        if price.number is None or price.number <= 0:
            if any(map(str.isdigit, cell)):
                tell(say("{}: {} is no price, so it is shown but not ranked.", where, shown(cell)))
            return replace(price, number=None)
        if currency_of(stated) and unit_with(stated, price.unit) != price.unit:
            raise InputError(
                say(
                    "{}: it is in {}, but the sheet says {}. Correct one.",
                    where,
                    price.unit,
                    stated,
                )
            )
        per = self._beside(heading.per_in)
        is_for_one = _ONE_PIECE.fullmatch(per)
        return price if is_for_one else replace(price, unit=f"{price.unit} per {per}".lstrip())

    def _stated_currency(self, price: Heading) -> str:
        """That of the row's own column, or of a caption between the headings and the row."""
        line, currency = self.title
        is_a_caption = self.row.header_line < line < self.row.line
        if price.currency_in or not is_a_caption:
            currency = self._beside(price.currency_in)
        elif any(each.unit == currency for each in self.header.headings):
            return ""  # it is about that column
        return currency_of(currency) or currency

    def _beside(self, typed_heading: str) -> str:
        cell = plain_text(self.row.cells.get(typed_heading, ""))
        return "" if NO_ENTRY.fullmatch(cell) else cell


def _calculated(cell: str, where: str) -> str:
    if isinstance(cell, UnsavedFormula):
        raise InputError(
            say("{}: its formula has no saved value. Open the workbook, and save it again.", where)
        )
    return cell


def _catalog_value(heading: Heading, cell: str, where: str) -> Any:
    column = COLUMNS[heading.name]
    if heading.holds_figures and re.match(r"\d{4}-\d\d-\d\d", cell):
        raise InputError(
            say(
                "{}: {}: {} is a date. Format the cell as a number, and type it again.",
                where,
                heading.name,
                cell,
            )
        )
    if column.unit == "mm":
        cell = cell.lstrip("Øø⌀φΦ∅ ")
    if column.choices:
        cell = plain_text(cell)
        cell = _FLAGS.get(cell.lower(), cell) if "true" in column.choices else cell
    if column.is_list and heading.name != "order_code":  # people put commas between a list's items
        cell = re.sub("[,;]" if column.unit is None else r"[,;]\s|;", " ", cell)
    return read_cell(heading.name, str(cell), heading.unit, where)
