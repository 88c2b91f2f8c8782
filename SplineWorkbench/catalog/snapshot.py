"""A model as plain data, for the copy that a document keeps."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import Any

from ..errors import InputError
from ..language import say
from .builder import build_model
from .columns import COLUMNS, read_cell, value_title
from .library import shipped_model
from .models import Mark, Model
from .record import Record

FORMAT = 3  # 2 lacks some columns, and 1 has no order code and none of the maker's rules
# Paths of what decides no result, so that a change in it is no news.
_WORDING = ("advice", "source", "unusual", "ordering.also_called")
# What was taken of every maker before a file could state it.
_ONCE_FOR_ALL = {"rated_distance": 50, "contact_factors": [1, 0.81, 0.72, 0.66, 0.61]}


def model_to_data(model: Model) -> dict[str, Any]:
    """The model's row and marks, ready for JSON. Options are in the part number, not in this."""
    model = model.standard
    return {
        "format": FORMAT,
        "name": model.name,
        "family": model.family,
        "source": model.source,
        "values": dict(model.values),
        "marks": [asdict(mark) for mark in model.marks],
    }


def model_from_data(data: Any) -> Model:
    """Build the model again from `model_to_data`. A damaged or newer copy is refused."""
    try:
        if data["format"] not in range(1, FORMAT + 1):
            raise InputError(say("The catalog copy is in a newer format. Update the workbench."))
        values = {
            name: read_cell(name, cell, COLUMNS[name].unit, say("The catalog copy"))
            for name, cell in data["values"].items()
        }
        if data["format"] == 1:
            values = _rules_since(data["name"], values) | values
        marks = tuple(Mark(**mark) for mark in data["marks"])
        model = build_model(Record(data["name"], data["family"], data["source"], values, marks))
    except (KeyError, TypeError, AttributeError) as error:
        raise InputError(
            say("The catalog copy is damaged. Take the catalog's data again.")
        ) from error
    return _reworded(model)


def changes(old: Model, new: Model) -> list[str]:
    """The titles of what differs between two editions of a model. A mark's wording is no change."""
    old, new = old.standard, new.standard
    titles = [value_title(path) for path in _changed_paths(old, new)]
    if (old.name, old.family, old.source) != (new.name, new.family, new.source):
        titles.append(say("Source"))
    before, after = ({mark.field for mark in model.marks} for model in (old, new))
    titles += [value_title(path) for path in sorted(before ^ after)]
    return list(dict.fromkeys(titles))


def _changed_paths(old: Model, new: Model) -> list[str]:
    before, after = _deciding(old), _deciding(new)
    return [COLUMNS[name].path for name in before | after if before.get(name) != after.get(name)]


def _deciding(model: Model) -> dict[str, Any]:
    """The values that decide a result or an order. Of the options, those that change the part."""
    values = _ONCE_FOR_ALL | {
        name: value
        for name, value in model.values.items()
        if not COLUMNS[name].path.startswith((*_WORDING, "ordering"))
    }
    values["material"] = replace(model.shaft.material, name="")
    changing = model.ordering.changing.items()
    effects = {
        k: (c.rating_factor, c.values) for k, c in changing if c.values or c.rating_factor != 1
    }
    return values | {"options": effects, "order_code": model.ordering.forms[0]}


def _rules_since(name: str, values: dict[str, Any]) -> dict[str, Any]:
    """The advice and citations that were in the program when a copy of format 1 was made."""
    shipped = shipped_model(name)
    if shipped is None or shipped.maker != values["maker"] or "replaceable" in shipped.values:
        return {}
    return {
        column: value
        for column, value in shipped.values.items()
        if COLUMNS[column].path.startswith(_WORDING) or _ONCE_FOR_ALL.get(column) == value
    }


def _reworded(model: Model) -> Model:
    """A value that is still today's takes today's reason, which is the one that is translated."""
    shipped = shipped_model(model.name)
    if shipped is None or shipped.family != model.family:
        return model
    changed = _changed_paths(model, shipped)
    today = {(m.field, m.status): m for m in shipped.marks if m.field not in changed}
    marks = (m if m in shipped.marks else today.get((m.field, m.status), m) for m in model.marks)
    return replace(model, marks=tuple(dict.fromkeys(marks)))
