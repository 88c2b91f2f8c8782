"""Catalog files in YAML: tables of named columns, and the families that are made of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..inputs.fields import Fields, as_text
from ..inputs.messages import suggestion
from ..inputs.yaml_file import load_yaml, parse_yaml
from ..language import say
from .columns import COLUMNS, column_name, read_cell, read_values
from .models import Mark
from .record import Record

FORMAT = 1
MAX_ITEMS = 5000
Values = dict[str, Any]
# Lists to which every table adds. Of any other column, the earliest table's value wins.
_ADDED_UP = ("options", "without", "not_listed", "unusual")
_MAKERS_OWN = (
    *("scheme", "source_", "note_", "regrease_", "discontinued"),
    *("bolt_holes", "bolt_sizes", "bolt_torques"),
)


@dataclass(frozen=True)
class Table:
    """One of a catalog's printed tables, in the columns' own units."""

    source: str
    then: tuple[str, ...]  # the tables that supply what this one leaves out
    values: Values  # for every row
    rows: dict[str, tuple[Values, str]]  # by size, each with its file and line
    marks: tuple[tuple[frozenset[str], str, Mark], ...]  # sizes (none: all), column, mark


@dataclass(frozen=True)
class Family:
    """Models that share tables. `name` holds {size}; with no `sizes`, each row is a model."""

    family: str
    name: str
    tables: tuple[str, ...]
    sizes: tuple[str, ...]
    where: str


def read_tables(path: Path) -> tuple[dict[str, Table], list[Family]]:
    """A catalog file's tables by name, and its families."""
    file = _file(load_yaml(path), path.name)
    tables = {
        str(name): _table(Fields(content, path.name, _TABLE_KEYS), path.name)
        for name, content in _mapping(file, "tables").items()
    }
    return tables, _families(file, path.name)


def read_families(text: str, name: str) -> list[Family]:
    """The families in the text of the catalog file `name`. Tables below them are not parsed."""
    head = text.partition("\ntables:")[0]
    if "\nfamilies:" in text and "\nfamilies:" not in head:
        head = text
    return _families(_file(parse_yaml(head, name), name), name)


def records_of(family: Family, tables: Mapping[str, Table]) -> Iterator[Record]:
    """A record for each size. Of two tables that give a column, the earlier wins."""
    chain: dict[str, Table] = {}
    waiting = list(family.tables)
    for name in waiting:
        if name not in chain:
            chain[name] = _named(name, tables, family.where)
            waiting += chain[name].then
    first = next((table for table in chain.values() if table.rows), None)
    if first is None:
        raise InputError(say("{}: none of its tables has rows. Name one that has.", family.where))
    for size in family.sizes or first.rows:
        values: Values = {}
        marks: list[Mark] = []
        for table in chain.values():
            # A row may name the shaft series that it runs on; later tables are read by that.
            key = values.get("series") or size
            marks += [
                mark
                for sizes, column, mark in table.marks
                if (not sizes or key in sizes) and values.get(column, True) is not None
            ]
            values = merged(values, _lent(_row(table, key), values.get("maker")))
        values.setdefault("series", size)
        if values.get("options"):
            key = values["series"] or size
            values["options"] = [_filled(c, key, tables, family.where) for c in values["options"]]
        where = first.rows.get(size, ({}, family.where))[1]
        name = family.name.replace("{size}", size)
        yield Record(name, family.family, first.source, values, tuple(marks), where)


def merged(first: Mapping[str, Any], then: Mapping[str, Any]) -> Values:
    """The values of `first`, with what `then` supplies besides."""
    values = {**then, **first}
    for column in _ADDED_UP:
        if then.get(column) and column in first:
            ours = first[column] or []
            values[column] = ours + [item for item in then[column] if item not in ours]
    return values


def _row(table: Table, size: str) -> Values:
    return merged(table.rows[size][0], table.values) if size in table.rows else table.values


def _lent(row: Values, maker: str | None) -> Values:
    """A table of another maker's lends its figures, but not its order code, citations or advice."""
    if maker is None or (row.get("maker") or maker).casefold() == maker.casefold():
        return row
    return {column: value for column, value in row.items() if not column.startswith(_MAKERS_OWN)}


def _named(name: str, tables: Mapping[str, Table], where: str) -> Table:
    if name not in tables:
        raise InputError(say("{}: no table {}. {}", where, name, suggestion(name, tables)))
    return tables[name]


def _filled(choice: Values, size: str, tables: Mapping[str, Table], where: str) -> Values:
    """A choice that names a table changes the columns that this gives for the size."""
    if "table" not in choice:
        return choice
    values = {**_row(_named(choice["table"], tables, where), size), **choice.get("values", {})}
    return {key: item for key, item in choice.items() if key != "table"} | {"values": values}


def _file(content: Any, name: str) -> Fields:
    file = Fields(content, name, ("format", "families", "tables"))
    if "format" not in file or file.whole_number("format") != FORMAT:
        raise InputError(
            say("{}: this version reads format: {} only.", file.where("format"), FORMAT)
        )
    return file


def _families(file: Fields, name: str) -> list[Family]:
    families = []
    for content, line in file.items("families", MAX_ITEMS):
        fields = Fields(content, name, ("family", "name", "tables", "sizes"))
        names = (fields.text("family"), fields.text("name"))
        place = say("{}, line {}", name, line)
        families.append(Family(*names, _words(fields, "tables"), _words(fields, "sizes"), place))
    return families


_TABLE_KEYS = ("source", "then", "values", "options", "columns", "rows", "marks")


def _table(fields: Fields, file: str) -> Table:
    values = read_values(_mapping(fields, "values"), fields.where("values"))
    if "options" in fields:
        values = merged(values, read_values({"options": fields["options"]}, file))
    units = {
        column_name(typed, fields.where("columns")): str(unit or "")
        for typed, unit in _mapping(fields, "columns").items()
    }
    rows: dict[str, tuple[Values, str]] = {}
    for cells, line in fields.items("rows", MAX_ITEMS):
        where = say("{}, line {}", file, line)
        if not isinstance(cells, list) or len(cells) != len(units) + 1:
            raise InputError(say("{}: a row needs its size and then {} cells.", where, len(units)))
        row = {
            name: read_cell(name, cell, unit, where)
            for (name, unit), cell in zip(units.items(), cells[1:], strict=True)
        }
        for size in as_text(cells[0], where).split():
            if size in rows:
                raise InputError(say("{}: size {} has a row already. Remove one.", where, size))
            rows[size] = (row, where)
    marks = []
    for content, _ in fields.items("marks", MAX_ITEMS):
        mark = Fields(content, file, ("rows", "columns", "status", "reason"))
        status: Any = mark.choice("status", ("corrected", "inferred", "assumed"))
        for typed in _words(mark, "columns"):
            name = column_name(typed, mark.where("columns"))
            made = Mark(COLUMNS[name].path, status, mark.text("reason"))
            marks.append((frozenset(_words(mark, "rows")), name, made))
    return Table(fields.text("source"), _words(fields, "then"), values, rows, tuple(marks))


def _mapping(fields: Fields, key: str) -> Mapping[Any, Any]:
    content = fields[key] if key in fields else {}  # noqa: SIM401 (Fields has no get)
    if not isinstance(content, Mapping):
        raise InputError(say("{} must be a mapping of names to values.", fields.where(key)))
    return content


def _words(fields: Fields, key: str) -> tuple[str, ...]:
    if key not in fields:
        return ()
    entries = fields[key] if isinstance(fields[key], list) else [fields[key]]
    return tuple(word for entry in entries for word in as_text(entry, fields.where(key)).split())
