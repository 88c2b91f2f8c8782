"""A sheet of cells as rows under their headings, whichever kind of file it came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from ..errors import InputError
from ..language import say
from .fields import plain_key
from .header import header_score, heading_key, numbered, with_row_above, with_row_below
from .limits import MAX_CSV_ROWS, MAX_VALUE_CHARACTERS
from .messages import shown
from .numbers import is_grouped, plain_text

LINES_ABOVE_HEADER = 50
_DIGITS = re.compile(r"(?<![\w.,])\d[\d.,]*")
_CLEAR_HEADER = 3  # known columns that make a row a header, wherever it stands
Line = tuple[int, list[str]]  # its number, and its cells
Tell = Callable[[str], None]  # hears of what cannot be read, so that the rest still can


class StoredNumber(str):
    """A cell that a workbook holds as a number, so its point can only be decimal."""

    before = after = ""  # the words that its format shows, such as a currency or a unit

    @property
    def figures(self) -> str:
        """The number alone."""
        return self[len(self.before) : len(self) - len(self.after)]


class UnsavedFormula(str):
    """A formula that no spreadsheet program has calculated. It must not pass for an empty cell."""


class Caption(str):
    """A title that is merged across a table, alone in its row."""


@dataclass(frozen=True)
class Row:
    """One row of a table, with the line that it starts on."""

    line: int
    cells: dict[str, str]  # by heading, as typed; an empty cell is ""
    header_line: int = 1
    hidden: frozenset[str] = frozenset()  # the headings of columns that the sheet does not show


@dataclass(frozen=True)
class Sheet:
    """A text file's cells, which have a delimiter, or those of a workbook's sheet with a title."""

    file: str
    lines: Sequence[Line]
    delimiter: str = ""
    title: str = ""
    hidden_lines: Sequence[Line] = ()  # all of them, if the sheet itself is hidden
    hidden_columns: frozenset[int] = frozenset()  # counted from 0
    faults: Sequence[str] = ()  # of lines that could not be split into cells

    def where(self, line: int | None = None) -> str:
        """The sheet, or one of its lines, as a message names it."""
        if self.delimiter:
            return self.file if line is None else say("{}, line {}", self.file, line)
        sheet = say("{}, sheet {}", self.file, self.title)
        return sheet if line is None else say("{}, row {}", sheet, line)


def _refuse(message: str) -> None:
    raise InputError(message)


def rows_of(
    sheet: Sheet,
    known_columns: Collection[str],
    *,
    naming: Collection[str] = (),
    tell: Tell = _refuse,
) -> list[Row]:
    """The rows of every table. A header has a heading of `naming`, or several known columns.

    Title rows, blank rows and comment rows are skipped. `naming` is by default the first known
    column. With no `tell`, a fault in one row refuses the sheet.
    """
    known = {plain_key(column) for column in known_columns}
    names = set(map(plain_key, naming or list(known_columns)[:1]))
    for fault in sheet.faults:
        tell(fault)
    lines = [line for line in sheet.lines if any(line[1]) and not _is_comment(line[1])]
    starts = list(_header_indices(lines, known, names))
    if not starts:
        raise InputError(
            say(
                "{}: no header row was found. Add one with columns such as {}.",
                sheet.where(),
                ", ".join(list(known_columns)[:5]),
            )
        )
    rows: list[Row] = []
    for start, end in pairwise([*starts, len(lines)]):
        header_line = lines[start][0]
        headings, body = _headings_and_body(lines, start, end, known, names)
        headings, hidden = _distinct(sheet, header_line, headings, known)
        for line, cells in body:
            if by_heading := _by_heading(sheet, line, cells, headings, tell):
                rows.append(Row(line, by_heading, header_line, hidden))
    if len(rows) > MAX_CSV_ROWS:
        raise InputError(
            say("{}: over the limit of {} rows. Split the file.", sheet.where(), MAX_CSV_ROWS)
        )
    return rows


def decimal_marks(rows: Sequence[Row], figures: Collection[str]) -> set[str]:
    """The decimal marks that the rows prove to be in use.

    `figures` are the headings of the columns that hold numbers; the others only bear witness.
    """
    numbers: list[str] = []
    others: list[str] = []
    for row in rows:
        for heading, cell in row.cells.items():
            if not (cell.isalnum() or isinstance(cell, StoredNumber)):
                (numbers if heading in figures else others).append(cell[:MAX_VALUE_CHARACTERS])
    in_figures = _marks_in(numbers, after=r"(?<![\w.,])")
    marks = in_figures | _marks_in(others, after=r"\|[+-]?")  # only at the start of a cell
    return set() if len(marks) > 1 and "," not in in_figures else marks


def with_decimal_point(cell: str, marks: Collection[str], where: str) -> str:
    """A figure of a table with these marks. Among commas, 1,250 is 1.25 and 1.250 is refused."""
    if "," not in marks or isinstance(cell, StoredNumber):
        return cell
    for digits in _DIGITS.findall(plain_text(cell[:MAX_VALUE_CHARACTERS])):
        if digits.count(".") == 1 and is_grouped(digits, "."):
            raise InputError(
                say(
                    "{}: {} is ambiguous in a table with decimal commas. Save the numbers with no "
                    "thousands mark.",
                    where,
                    shown(digits),
                )
            )
        if "." not in marks and re.fullmatch(r"\d+,\d+", digits):
            cell = re.sub(r"(?<=\d),(?=\d)", ".", cell, count=1)
    return cell


def settle_decimal_mark(sheet: Sheet, rows: list[Row], figures: Collection[str]) -> set[str]:
    """Give every figure in the rows a decimal point, and return the marks that were in use."""
    marks = decimal_marks(rows, figures)
    for row in rows:
        for heading in row.cells.keys() & figures:
            where = say("{}, {}", sheet.where(row.line), heading)
            row.cells[heading] = with_decimal_point(row.cells[heading], marks, where)
    return marks


def _marks_in(cells: list[str], after: str) -> set[str]:
    """The marks in numbers that stand after this pattern, and that cannot be marking thousands."""
    text = plain_text("|" + "|".join(cells))  # one search is far quicker than one for each cell
    return {
        mark
        for mark in ".,"
        if mark in text
        and any(
            not is_grouped(number[1], mark)
            for number in re.finditer(rf"{after}(\d+[{mark}]\d+)(?![\d.,])", text)
        )
    }


def _header_indices(lines: list[Line], known: set[str], names: set[str]) -> Iterator[int]:
    """Where each table starts. A header's second row starts none, unless it is the fuller one."""
    header: Line = (-1, [])  # the last one
    column = None  # that of its names
    for index, (line, cells) in enumerate(lines):
        if column is None and line > LINES_ABOVE_HEADER:
            return
        if _has_digits(_cell(cells, column)):  # a model's name, as in nearly every row
            continue
        own, score = _name_column(cells, names), header_score(cells, known)
        if own is None or sum(map(bool, cells)) < 2:
            is_wordy = not any(cell[:1].isdigit() for cell in cells)
            if not (is_wordy and score >= _CLEAR_HEADER):
                continue
        goes_on = line == header[0] + 1 and _cell(cells, column) in ("", _cell(header[1], column))
        if not goes_on or (own is not None and score > header_score(header[1], known)):
            header, column = (line, cells), len(cells) if own is None else own
            yield index


def _headings_and_body(
    lines: list[Line], start: int, end: int, known: set[str], names: set[str]
) -> tuple[list[str], list[Line]]:
    """The header at `start`, with a row above or below that belongs to it, and its rows."""
    (line, headings), body = lines[start], lines[start + 1 : end]
    column = _name_column(headings, names)
    if column is None:
        return headings, body
    name = ("", headings[column])
    if start and lines[start - 1][0] == line - 1 and _cell(lines[start - 1][1], column) in name:
        headings = with_row_above(headings, lines[start - 1][1])
    if body and body[0][0] == line + 1 and _cell(body[0][1], column) in name:
        headings, units = with_row_below(headings, body[0][1], known)
        body[0] = line + 1, units
    return headings, body


def _name_column(cells: list[str], names: set[str]) -> int | None:
    return next((index for index, cell in enumerate(cells) if heading_key(cell) in names), None)


def _cell(cells: list[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


def _has_digits(cell: str) -> bool:
    return any(map(str.isdecimal, cell))


def _is_comment(cells: list[str]) -> bool:
    """A row that starts with a spreadsheet's #REF! is no comment, and must not vanish."""
    if isinstance(next(filter(None, cells)), Caption):
        return True
    return cells[0].startswith("# ") or (cells[0].startswith("#") and not any(cells[1:]))


def _distinct(
    sheet: Sheet, line: int, headings: list[str], known: set[str]
) -> tuple[list[str], frozenset[str]]:
    """No two headings alike, and those that are hidden. A hidden one gives way to its twin."""
    hidden = sheet.hidden_columns
    in_sight = {heading_key(each) for index, each in enumerate(headings) if index not in hidden}
    kept = [
        "" if index in hidden and heading_key(each) in in_sight else each
        for index, each in enumerate(headings)
    ]
    distinct = numbered(kept)
    for typed, own in zip(kept, distinct, strict=True):
        if typed != own and heading_key(typed) in known:
            where, name = sheet.where(line), shown(plain_key(typed))
            raise InputError(say("{}: the column {} is repeated. Keep one.", where, name))
    return distinct, frozenset(each for index, each in enumerate(distinct) if index in hidden)


def _by_heading(
    sheet: Sheet, line: int, cells: list[str], headings: list[str], tell: Tell
) -> dict[str, str]:
    """Empty for a line of text with too many cells, since those may have slipped to the right."""
    row = {}
    for index, (heading, cell) in enumerate(zip_longest(headings, cells, fillvalue="")):
        if heading:
            row[heading] = cell
        elif cell and index not in sheet.hidden_columns:
            has_slipped = sheet.delimiter and len(cells) > len(headings)
            cure = say(
                "Name the column, or put quotes round a value that holds {!r}.",
                sheet.delimiter,
            )
            tell(
                say(
                    "{}: {} is in a column with no heading. {}",
                    sheet.where(line),
                    shown(cell),
                    cure if has_slipped else say("To have it read, name the column."),
                )
            )
            if has_slipped:
                return {}
    return row if any(row.values()) else {}
