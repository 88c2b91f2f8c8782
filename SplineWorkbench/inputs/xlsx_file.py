"""The sheets of an .xlsx workbook, as its last save left their values. Nothing is calculated."""

from __future__ import annotations

import math
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from ..errors import InputError
from ..language import say
from .limits import MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS
from .number_format import shown_number, shown_text
from .sheet import Caption, Sheet, UnsavedFormula

_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN = dict.fromkeys(_DATES, "yyyy-mm-dd") | dict.fromkeys((9, 10), "0%")  # the rest are plain
_RAISED = str.maketrans("0123456789-−()abcde", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁽⁾ᵃᵇᶜᵈᵉ")
_TRUE = ("1", "true")
# zipfile raises a RuntimeError for a password, or for a compression that it does not know.
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, RuntimeError, LookupError)
_Cells = dict[int, dict[int, str]]  # by row and column, each from 1


def read_xlsx(path: Path) -> list[Sheet]:
    """Every sheet, with its cells as they show. A merged cell's value fills all its cells."""
    try:
        with zipfile.ZipFile(path) as archive:
            return _Workbook(archive, path.name).sheets()
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            say("{}: cannot be read ({}). Check the file's name.", path.name, error.strerror)
        ) from None
    except (*_DAMAGE, ValueError, OverflowError):
        raise InputError(
            say(
                "{}: this is not an .xlsx workbook, or it is damaged or has a password. Save it "
                "again as .xlsx, with no password.",
                path.name,
            )
        ) from None


class _Style(NamedTuple):
    code: str = ""  # its number format
    is_struck: bool = False


class _PlainTree(TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ParseError  # no workbook has one, and its entities could fill the memory


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self._file = archive, file
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self._bytes, self._cells = 0, 0
        self._main = dict(self._related("").values())["officeDocument"]
        self._parts = self._related(self._main)
        by_kind = dict(self._parts.values())
        strings, styles = (
            self._xml(by_kind[kind]) if kind in by_kind else Element("none")
            for kind in ("sharedStrings", "styles")
        )
        shared = strings.findall("{*}si")
        self._shared_text = cache(lambda index, style: _text(shared[index], style))
        self._styles = {str(index): style for index, style in enumerate(_styles(styles))}

    def sheets(self) -> list[Sheet]:
        sheets = []
        for entry in self._xml(self._main).iterfind("{*}sheets/{*}sheet"):
            link = {key.rpartition("}")[2]: value for key, value in entry.items()}["id"]
            kind, part = self._parts[link]
            if kind == "worksheet":  # a chart has no cells
                sheets.append(self._sheet(entry, self._xml(part)))
        return sheets

    def _sheet(self, entry: Element, sheet: Element) -> Sheet:
        cells, hidden = self._cells_of(sheet)
        self._merge(cells, sheet)
        self._spend(sum(map(max, cells.values())))
        if entry.get("state", "visible") != "visible":
            hidden = set(cells)
        lines = [
            (line, [row.get(column, "") for column in range(1, max(row) + 1)])
            for line, row in sorted(cells.items())
        ]
        width = max(map(max, cells.values()), default=0)
        hidden_columns = frozenset(
            index
            for columns in sheet.iterfind("{*}cols/{*}col")
            if _is_hidden(columns, "width")
            for index in range(width)[int(columns.attrib["min"]) - 1 : int(columns.attrib["max"])]
        )
        return Sheet(
            self._file,
            [line for line in lines if line[0] not in hidden],
            title=entry.get("name", ""),
            hidden_lines=[line for line in lines if line[0] in hidden],
            hidden_columns=hidden_columns,
        )

    def _cells_of(self, sheet: Element) -> tuple[_Cells, set[int]]:
        """The cells that show something, and the rows that are hidden."""
        cells: _Cells = {}
        hidden, line = set(), 0
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            line, column = int(row.get("r", line + 1)), 0
            if _is_hidden(row, "ht"):
                hidden.add(line)
            for cell in row.iterfind("{*}c"):
                letters = cell.get("r", "").rstrip("0123456789")
                column = _column(letters) if letters else column + 1
                if value := self._value(cell):
                    cells.setdefault(line, {})[column] = value
        return cells, hidden

    def _merge(self, cells: _Cells, sheet: Element) -> None:
        merged = [
            (*_place(first), *_place(last or first))
            for area in sheet.iterfind("{*}mergeCells/{*}mergeCell")
            for first, _, last in [area.attrib["ref"].partition(":")]
        ]
        # Upright ones first, so that a row which has only their values is not taken for a caption.
        for top, left, bottom, right in sorted(merged, key=lambda area: area[1] != area[3]):
            value = cells.get(top, {}).get(left, "")
            if value and right > left and len(cells[top]) == 1:
                cells[top][left] = Caption(value)
            elif value:
                self._spend(max(bottom - top + 1, 0) * max(right - left + 1, 1))
                for line in filter(cells.__contains__, range(top, bottom + 1)):
                    cells[line] |= dict.fromkeys(range(left, right + 1), value)

    def _value(self, cell: Element) -> str:
        # Naming its own namespace is far quicker than a search in any.
        kind, stored = cell.get("t", "n"), (cell.findtext(cell.tag[:-1] + "v") or "").strip()
        if not stored and kind != "inlineStr":
            formula = cell.findtext("{*}f")
            # Only a formula for text may have nothing as its result.
            is_saved = formula is None or (kind == "str" and cell.find("{*}v") is not None)
            return "" if is_saved else UnsavedFormula(f"={formula}")
        style = self._styles.get(cell.get("s", "0")) or _Style()
        try:
            if kind == "s":
                return self._shared_text(int(stored), style)
            if kind == "inlineStr":
                return _text(cell.findall("{*}is")[0], style)
            if style.is_struck:
                return ""
            if kind == "b":
                return "false" if stored == "0" else "true"
            if kind != "n":
                return stored  # a formula's text, an error such as #REF!, or a date
            return (
                shown_number(float(stored), style.code) if math.isfinite(float(stored)) else "#NUM!"
            )
        except (ValueError, LookupError, OverflowError):
            return "#VALUE!"

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """By its id, the kind and the name of each part that this one links to."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def _xml(self, part: str) -> Element:
        with self._archive.open(self._names[part.lower()]) as file:
            data = file.read(MAX_WORKBOOK_BYTES - self._bytes + 1)
        self._bytes += len(data)
        self._spend(0)
        parser = XMLParser(target=_PlainTree())
        parser.feed(data)
        root: Element = parser.close()
        return root

    def _spend(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MAX_WORKBOOK_CELLS or self._bytes > MAX_WORKBOOK_BYTES:
            raise InputError(
                say(
                    "{}: the workbook is over the limit of {} cells, or {:g} MB unpacked. Copy "
                    "the parts into a new one.",
                    self._file,
                    MAX_WORKBOOK_CELLS,
                    MAX_WORKBOOK_BYTES / 1e6,
                )
            )


def _text(item: Element, style: _Style) -> str:
    """Its runs joined, without those that are struck out, and without a Japanese reading."""
    text = "" if style.is_struck else item.findtext("{*}t", "")
    for run in item.iterfind("{*}r"):
        font, words = run.find("{*}rPr"), run.findtext("{*}t", "")
        if font is not None and font.find("{*}vertAlign[@val='superscript']") is not None:
            words = words.translate(_RAISED)
        if not (style.is_struck if font is None else _is_struck(font)):
            text += words
    text = re.sub("_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text).strip()
    return text and shown_text(text, style.code)


def _is_struck(font: Element) -> bool:
    return any(each.get("val", "1") in _TRUE for each in font.iterfind("{*}strike"))


def _is_hidden(element: Element, size: str) -> bool:
    """Whether a row or column is hidden, filtered away, or dragged to no height or width."""
    return element.get("hidden") in _TRUE or float(element.get(size, 1)) == 0


def _place(reference: str) -> tuple[int, int]:
    """The row and column of a cell such as AB12."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column(letters)


@cache
def _column(letters: str) -> int:
    """28 for AB."""
    found = re.fullmatch(r"\$?([A-Z]{1,3})\$?", letters.upper())
    if found is None:
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(found[1])))


def _styles(styles: Element) -> Iterator[_Style]:
    codes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.get("formatCode", "")[:255]
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = enumerate(styles.iterfind("{*}fonts/{*}font"))
    struck = {index for index, font in fonts if _is_struck(font)}
    for style in styles.iterfind("{*}cellXfs/{*}xf"):
        code = codes.get(int(style.get("numFmtId", 0)), "")
        yield _Style(code, int(style.get("fontId", 0)) in struck)
