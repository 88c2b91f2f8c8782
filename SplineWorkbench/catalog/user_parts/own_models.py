"""The models that the user's files state. Each is built and audited when it is first needed."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...errors import InputError
from ...inputs.messages import suggestion
from ...language import joined, say
from ..audit import DOUBTS, audit, doubts, faults
from ..builder import build_model, each_variant
from ..makers.form import name_parts
from ..models import Model
from ..record import Record
from ..tables import Family, Table, records_of
from .faults import Faults, RowPlace
from .replacing import with_rules_of
from .typed_row import TypedRow

Source = Record | TypedRow  # what states a model: a YAML file's record, or a spreadsheet's row
_LONGEST_SIZE = 12  # digits


@dataclass(frozen=True)
class Shipped:
    """What the user's files need to know of the parts that ship."""

    tables: Mapping[str, Table]
    taken: Container[str]  # the key of each model's name
    name_key: Callable[[str], str]
    replaceable: Callable[[str], Record | None]  # by key, if the user's model may take its place
    models_in: Callable[[str], list[Model]]  # those that an order code may be for


class OwnModels:
    """An index of names, with the rows that state each."""

    def __init__(self, shipped: Shipped, tables: Mapping[str, Table], found: Faults) -> None:
        """`tables` are those of all the user's files."""
        self._shipped, self._tables, self._faults = shipped, tables, found
        self._sources: dict[str, list[tuple[RowPlace, Source]]] = {}  # by key
        self._by_size: dict[
            str, list[tuple[str, str]]
        ] = {}  # a name's letters, and its model's key
        self._models: dict[str, tuple[Model, Source] | None] = {}

    def __contains__(self, key: str) -> bool:
        return key in self._sources

    def add(self, place: RowPlace, source: Source) -> None:
        """Note a model's names. Nothing else of it is read."""
        key = self._shipped.name_key(source.name)
        self._sources.setdefault(key, []).append((place, source))
        for name in (source.name, *(_peek(source, "also_called") or ())):
            letters, size, _ = name_parts(name.replace("{model}", source.name))
            entry = self._shipped.name_key(letters), key
            self._by_size.setdefault(size[:_LONGEST_SIZE], []).append(entry)

    def model(self, key: str) -> Model | None:
        """The model whose name has this key; None if there is none, or if it is refused."""
        admitted = self._admitted(key)
        return admitted[0] if admitted else None

    def models_in(self, text: str) -> list[Model]:
        """Those whose letters and size are both in `text`."""
        typed = self._shipped.name_key(text)
        sizes = {""} | {
            digits[start : start + length + 1]
            for digits in re.findall("[0-9]+", typed)
            for start in range(len(digits))
            for length in range(_LONGEST_SIZE)
        }
        named = (entry for size in sorted(sizes) for entry in self._by_size.get(size, ()))
        keys = dict.fromkeys(key for letters, key in named if letters in typed)
        return list(filter(None, map(self.model, keys)))

    def models(self, column: str = "", accepts: Callable[[Any], bool] = bool) -> list[Model]:
        """All of them, but for those whose rows have a value in `column` that is not accepted."""

        def may_be(source: Source) -> bool:
            value = _peek(source, column)
            return value is None or accepts(value)

        keys = (key for key, own in self._sources.items() if any(may_be(s) for _, s in own))
        return list(filter(None, map(self.model, keys)))

    def is_in_use(self, row: TypedRow) -> bool:
        """Whether no other model has this row's name in its place."""
        key = self._shipped.name_key(row.name)
        if len(self._sources[key]) == 1 and key not in self._shipped.taken:
            return True
        admitted = self._admitted(key)
        return admitted is not None and self._is_same(admitted[1], row)

    def tables_with(self, own: dict[str, Table]) -> Mapping[str, Table]:
        """A file's own tables come first, and those of the user's other files last."""
        return ChainMap(own, self._shipped.tables, self._tables)  # type: ignore[arg-type]

    def _admitted(self, key: str) -> tuple[Model, Source] | None:
        """Of the rows that have this name, the first that is sound."""
        if key in self._sources and key not in self._models:
            self._models[key], first = None, None
            for place, source in self._sources[key]:
                with self._faults.noting(place):
                    if first is None:
                        self._models[key] = self._model(key, place, self._record(source)), source
                        first = place, source
                    # A workbook may lie beside the CSV that was saved from it.
                    elif place.path == first[0].path or not self._is_same(first[1], source):
                        message = say(
                            "another model has this name ({}). Rename it.", first[1].where
                        )
                        raise self._record(source).error(message)
        return self._models.get(key)

    def _is_same(self, one: Source, other: Source) -> bool:
        with suppress(InputError):
            return _given(self._record(one)) == _given(self._record(other))
        return False

    def _record(self, row: Source) -> Record:
        """A row may build on tables, and may name a scheme that one of the user's files states."""
        if isinstance(row, Record):
            return row
        values = row.values()
        scheme = f"scheme-{values.get('scheme')}".lower()
        is_own = scheme in self._tables and scheme not in self._shipped.tables
        tables = (*row.tables, *[scheme] * is_own)
        if not tables:
            return Record(row.name, row.family, row.source, values, where=row.where)
        given = {name: value for name, value in values.items() if value is not None}
        given |= {"options": []} if is_own else {}
        own = Table(row.source, (), {}, {row.name: (given, row.where)}, ())
        family = Family(row.family, row.name, ("", *tables), (), row.where)
        (record,) = records_of(family, self.tables_with({"": own}))
        return replace(record, name=row.name)

    def _model(self, key: str, place: RowPlace, record: Record) -> Model:
        """Built and audited, with each option that changes it. The impossible is refused."""
        if not key[:1].isalpha():
            raise record.error(say("a model's name must start with a letter."))
        is_taken = key in self._shipped.taken
        shipped = self._shipped.replaceable(key) if is_taken else None
        if is_taken and shipped is None:
            raise record.error(say("another model has this name. Rename it."))
        model = build_model(with_rules_of(shipped, record) if shipped else record)
        try:
            variants = list(each_variant(model))
        except InputError as error:
            raise replace(record, name="").error(say("with an option, {}", error.message)) from None
        for each in filter(faults, (model, *variants)):
            # What is only unusual helps to find the cell that is wrong.
            found = say("{}. Check those cells and their units.", joined("; ", audit(each)))
            raise record.error(found if each is model else say("with an option, {}", found))
        for warning in _warnings_of(model, replaces=is_taken):
            self._faults.add_shared(place, record.where, record.name, partial(_loaded, warning))
        return model


def _peek(source: Source, column: str) -> Any:
    """One value, with no other read; None if it is not there, or cannot be read."""
    if column == "family":
        return source.family
    with suppress(InputError):
        return source.get(column) if isinstance(source, Record) else source.value(column)
    return None


def _loaded(warning: str, names: str) -> str:
    return say("{} loaded, but {}", names, warning)


def _warnings_of(model: Model, *, replaces: bool) -> Iterator[str]:
    yield from dict.fromkeys(
        d.advice for each in (model, *each_variant(model)) for d in doubts(each)
    )
    for name in model.values.get("unusual", ()):
        if name.lower() not in map(str.lower, DOUBTS):
            yield say("no warning is called {}. {}", name, suggestion(name, DOUBTS))
    if replaces:
        yield say("the workbench has that name too. Yours is used: rename it to have both.")


def _given(record: Record) -> dict[str, object]:
    return {name: value for name, value in record.values.items() if value is not None}
