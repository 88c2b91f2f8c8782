"""Tables as spreadsheets save them in text: with commas, semicolons, tabs or bars."""

from __future__ import annotations

import csv
import os
from collections.abc import Collection

from ..language import say
from .fields import plain_key
from .sheet import (
    LINES_ABOVE_HEADER,
    Line,
    Row,
    Sheet,
    header_score,
    rows_of,
    settle_decimal_mark,
)
from .text import read_text

__all__ = ["Row", "read_csv", "read_text_sheet"]

_DELIMITERS = ",;\t|"


def read_csv(path: str | os.PathLike[str], known_columns: Collection[str]) -> list[Row]:
    """The rows under the header, which is the row that names most of `known_columns`.

    Title rows above it, blank rows, comment rows and repeats of the header are skipped.
    """
    sheet = read_text_sheet(path, known_columns, str(path))
    rows = rows_of(sheet, known_columns)
    settle_decimal_mark(sheet, rows, {heading for row in rows for heading in row.cells})
    return rows


def read_text_sheet(
    path: str | os.PathLike[str], known_columns: Collection[str], file: str
) -> Sheet:
    """The cells, split where that finds most of `known_columns`. `file` names it in messages."""
    text, known = read_text(path), {plain_key(column) for column in known_columns}
    top = "\n".join(line[:10_000] for line in text.split("\n")[:LINES_ABOVE_HEADER])
    scores = {
        each: max(
            (header_score(cells, known) for _, cells in _lines(top, each, file)[0]), default=0
        )
        for each in _DELIMITERS
    }
    delimiter = max(scores, key=scores.__getitem__)
    # Text with no header is no table, and its quotes are not what is wrong with it.
    lines, faults = _lines(text, delimiter, file, strict=bool(scores[delimiter]))
    return Sheet(file, lines, delimiter, faults=faults)


def _lines(
    text: str, delimiter: str, file: str, *, strict: bool = False
) -> tuple[list[Line], list[str]]:
    """The lines as cells, and a message for each line whose quotes do not pair."""
    texts, lines, faults = text.split("\n"), [], []
    start = 0
    while start < len(texts):
        rest = (texts[index] + "\n" for index in range(start, len(texts)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=strict)
        line = start + 1
        try:
            for cells in reader:
                lines.append((line, [cell.strip() for cell in cells]))
                line = start + reader.line_num + 1
        except csv.Error as error:
            faults.append(say("{}, line {}: not CSV ({}). Check its quotes.", file, line, error))
        start = line
    return lines, faults
