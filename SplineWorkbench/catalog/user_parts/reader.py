"""The user's folders. Their files are read at once, and each row only when something needs it."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import count
from pathlib import Path

from ...errors import InputError
from ...language import say
from ..models import Model
from ..record import Record
from ..tables import Table, records_of
from .extras import ExtraColumn, Extras
from .faults import Faults, RowPlace
from .folder import READ_LAST, YAML, catalog_files
from .headings import describes_models
from .own_models import OwnModels, Shipped
from .own_yaml import read_own_yaml
from .price_list import disagreements, for_the_fewest, model_ordered
from .spreadsheet import typed_rows
from .typed_row import TypedRow


@dataclass(frozen=True)
class UserParts:
    """The models that loaded, and a message for each thing that did not, or that needs a look."""

    models: tuple[Model, ...]
    faults: tuple[str, ...]
    extras: tuple[ExtraColumn, ...] = ()


def read_user_parts(
    folders: Iterable[Path],
    shipped_tables: Mapping[str, Table],
    taken: Container[str],
    name_key: Callable[[str], str],
    *,
    replaceable: Callable[[str], Record | None] = lambda key: None,
) -> UserParts:
    """Read everything at once. A bad file or row becomes a fault, and the rest still load.

    A model may not have a name in `taken`, unless `replaceable` gives that name's record.
    """
    shipped = Shipped(shipped_tables, taken, name_key, replaceable, lambda text: [])
    return UserCatalog(folders, shipped).everything()


class UserCatalog:
    """The models and extra columns in some folders. `faults` are those of what has been read."""

    def __init__(self, folders: Iterable[Path], shipped: Shipped) -> None:
        self.faults = Faults()
        self._shipped, self._numbers = shipped, count()
        self._rows: dict[TypedRow, RowPlace] = {}  # of all the spreadsheets
        self._lines: list[TypedRow] = []  # those that state no whole model
        paths = []
        for folder in folders:
            readable, unread = catalog_files(folder)
            paths += readable
            for message in unread:
                self._tell(folder, message)
        self.own = self._indexed(sorted(paths, key=lambda p: p.suffix.lower() in READ_LAST))

    def everything(self) -> UserParts:
        """Read and audit all that has not been yet."""
        models, extras = self.own.models(), self.extras
        return UserParts(tuple(models), self.faults.messages(), extras)

    @cached_property
    def extras(self) -> tuple[ExtraColumn, ...]:
        """The extra columns of all the spreadsheets."""
        extras, lines = Extras(self._shipped.name_key), set(self._lines)
        counted = for_the_fewest(self._lines)
        for row, place in self._rows.items():
            if row not in lines:
                model = row.name if self.own.is_in_use(row) else ""
            else:
                model = self._model_of(row) if row in counted else ""
            code = " ".join(filter(None, (row.name, *row.other_names)))
            for title, cell in row.extras(partial(self.faults.add, place)) if model else ():
                try:
                    extras.add(model, title, cell, "", code=code)
                except InputError as clash:
                    self.faults.add_shared(place, row.where, clash.message, _repeated)
        return extras.columns()

    def compare_lines(self, model: Model) -> None:
        """Warn of a line that gives other figures for this model, as those are not sized with."""
        for row in self._lines_with_figures.get(self._shipped.name_key(model.name), ()):
            self._compare(row, model)

    @cached_property
    def _lines_with_figures(self) -> dict[str, list[TypedRow]]:
        by_key: dict[str, list[TypedRow]] = {}
        for row in self._lines:
            if any(heading.holds_figures for heading in row.header.by_name.values()):
                by_key.setdefault(self._shipped.name_key(row.name), []).append(row)
        return by_key

    def _place(self, path: Path) -> RowPlace:
        return RowPlace(next(self._numbers), path)

    def _tell(self, path: Path, message: str) -> None:
        self.faults.add(self._place(path), message)

    def _indexed(self, paths: list[Path]) -> OwnModels:
        """The YAML files are read first, since any other file may build on their tables."""
        in_yaml, tables = {}, dict[str, Table]()
        for path in (path for path in paths if path.suffix.lower() in YAML):
            with self.faults.noting(self._place(path)):
                in_yaml[path] = read_own_yaml(path)
                tables = in_yaml[path][0] | tables
        own = OwnModels(self._shipped, tables, self.faults)
        for path in paths:
            own_tables, families = in_yaml.get(path, ({}, []))
            for family in families:
                with self.faults.noting(self._place(path)):
                    for record in records_of(family, own.tables_with(own_tables)):
                        own.add(self._place(path), record)
            if path.suffix.lower() not in YAML:
                with self.faults.noting(self._place(path)):
                    for row in typed_rows(path, partial(self._tell, path)):
                        self._rows[row] = self._place(path)
                        if row.missing:
                            self._lines.append(row)
                        else:
                            own.add(self._rows[row], row)
        return own

    def _model_of(self, row: TypedRow) -> str:
        """The name of the model that a line is about; "" if there is none."""
        for code in filter(None, (row.name, *row.other_names)):
            key = self._shipped.name_key(code)
            is_a_name = key in self.own or key in self._shipped.taken
            if is_a_name and not row.header.by_name.keys() - {"model"}:
                return code  # with nothing to compare, the model need not be built
            if model := self.own.model(key) or model_ordered(code, self._models_in):
                self._compare(row, model)
                return model.name
            if is_a_name:
                return code
        # It is an unfinished model, or one of a supplier's other goods.
        missing = row.missing if describes_models(row.header.by_name) else ""
        self.faults.add_shared(self._rows[row], row.where, row.name, partial(_unknown, missing))
        return ""

    def _models_in(self, text: str) -> list[Model]:
        return self.own.models_in(text) + self._shipped.models_in(text)

    def _compare(self, row: TypedRow, model: Model) -> None:
        for column in disagreements(row, model):
            self.faults.add_shared(self._rows[row], row.where, row.name, partial(_differs, column))


def _differs(column: str, names: str) -> str:
    return say(
        "the {} of {} is not the catalog's, which is used. Check that the part is the same. To "
        "replace a model, give all its columns.",
        column,
        names,
    )


def _repeated(clashes: str) -> str:
    return say("{}. The first entry counts. Remove one.", clashes)


def _unknown(missing: str, names: str) -> str:
    if missing:
        return say("{}: it has no {}. Add that column.", names, missing)
    return say("there is no model {}. Correct the name, or give its figures.", names)
