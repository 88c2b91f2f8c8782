"""Every model: those that ship in `data/`, then the user's own. Nothing is read until asked for."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Callable, Iterable
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..language import say
from .builder import build_model
from .makers import files
from .makers.form import name_parts
from .models import Model
from .record import Record
from .tables import Family, records_of
from .user_parts import ExtraColumn, Shipped, UserCatalog

DATA = files.DATA
_built: dict[str, Model] = {}
_user_folders: list[Path] = []
_script_folders: list[Path] = []


def all_models(*, discontinued: bool = False) -> tuple[Model, ...]:
    """The shipped models, then the user's. Those that are no longer made only if asked for."""
    return tuple(model for model in _by_key().values() if discontinued or not model.discontinued)


def models_in(text: str) -> list[Model]:
    """The models whose letters and size are both in `text`. No other family's data is read."""
    user = _user_catalog()
    models = list(index_of([*_shipped_in(text), *user.own.models_in(text)]).values())
    for model in models:
        user.compare_lines(model)
    return models


def models_with(column: str, accepts: Callable[[Any], bool]) -> list[Model]:
    """As `all_models`, but the user's rows with another value in this column are not even built.

    The caller still tests each model: the shipped ones are all here, and so is a row with no value.
    """
    models = _with_shipped(_user_catalog().own.models(column, accepts)).values()
    return [model for model in models if not model.discontinued]


def shipped_model(name: str) -> Model | None:
    """The model of exactly this name in `data/`, whatever the user's folders hold."""
    return next((_model(record) for record in _records_in(name) if record.name == name), None)


def set_user_folders(folders: Iterable[str | os.PathLike[str]]) -> None:
    """Take the user's parts from these folders, as their files stand at the next look-up."""
    _user_folders[:] = map(Path, folders)
    _forget_user_parts()


def set_script_folders(folders: Iterable[str | os.PathLike[str]]) -> None:
    """A script's further folders, which a change of the preferences does not replace."""
    _script_folders[:] = (Path(folder).resolve() for folder in folders)
    _forget_user_parts()


def user_faults() -> tuple[str, ...]:
    """Why files or rows in the user's folders were left out. This reads and audits every row."""
    return _user_catalog().everything().faults


def faults_so_far() -> tuple[str, ...]:
    """Those of the user's files as wholes, and of the rows that something has needed."""
    return _user_catalog().faults.messages()


def new_faults() -> list[str]:
    """Those of `faults_so_far` that no earlier call has given, for a log."""
    return _user_catalog().faults.unheard()


def extra_columns() -> tuple[ExtraColumn, ...]:
    """The further columns of the user's spreadsheets, such as a price."""
    return _user_catalog().extras


def name_key(name: str) -> str:
    """A model's name without the spacing, dashes and case that people vary."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).upper())


def index_of(models: Iterable[Model] | None = None) -> dict[str, Model]:
    """These models, or else all, by the `name_key` of each."""
    return _by_key() if models is None else {name_key(model.name): model for model in models}


def find_model(name: str) -> Model:
    """The model of this name, however it is spaced. An unknown one is refused."""
    model = index_of(models_in(name)).get(name_key(name))
    if model is None:
        raise unknown_model(name, _by_key())
    return model


def unknown_model(name: str, index: dict[str, Model]) -> InputError:
    """The refusal of a name, with the nearest names in `index`."""
    near = [index[key].name for key in get_close_matches(name_key(name), index, 4, 0.5)]
    advice = say("The nearest are {}.", ", ".join(near)) if near else say("See the list of parts.")
    return InputError(say("There is no model {}. {}", name, advice))


@cache
def _stem(name: str) -> tuple[str, str]:
    letters, size, _ = name_parts(name)
    return name_key(letters), name_key(size)


@cache
def _records(family: Family) -> tuple[Record, ...]:
    return tuple(records_of(family, files.TABLES))


@cache
def _families_by_letters() -> list[tuple[str, Family]]:
    return [(_stem(family.name.partition("{")[0])[0], family) for family in files.families()]


def _records_in(text: str) -> list[Record]:
    key = name_key(text)
    families = [family for letters, family in _families_by_letters() if letters in key]
    return [r for f in families for r in _records(f) if all(part in key for part in _stem(r.name))]


def _shipped_in(text: str) -> list[Model]:
    return [_model(record) for record in _records_in(text)]


def _shipped_record(key: str) -> Record | None:
    return next((record for record in _records_in(key) if name_key(record.name) == key), None)


class _ShippedKeys:
    """The `name_key` of each shipped model."""

    def __contains__(self, key: object) -> bool:
        return _shipped_record(str(key)) is not None


def _replaceable(key: str) -> Record | None:
    """A user who typed a model in before it was shipped keeps their own."""
    record = _shipped_record(key)
    return record if record and record.get("replaceable") == "true" else None


def _model(record: Record) -> Model:
    if record.name not in _built:
        _built[record.name] = build_model(record)
    return _built[record.name]


@cache
def _user_catalog() -> UserCatalog:
    folders = {os.path.realpath(folder): folder for folder in (*_user_folders, *_script_folders)}
    shipped = Shipped(files.TABLES, _ShippedKeys(), name_key, _replaceable, _shipped_in)
    return UserCatalog(folders.values(), shipped)


def _forget_user_parts() -> None:
    _user_catalog.cache_clear()
    _by_key.cache_clear()


@cache
def _by_key() -> dict[str, Model]:
    return _with_shipped(_user_catalog().own.models())


def _with_shipped(own: list[Model]) -> dict[str, Model]:
    """The shipped models that none of the user's replaces, and then these."""
    is_replaced = _user_catalog().own.model
    records = (record for family in files.families() for record in _records(family))
    return index_of(_model(r) for r in records if not is_replaced(name_key(r.name))) | index_of(own)
