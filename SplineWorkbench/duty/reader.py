"""A duty file, or the data in one, to a Duty. `validate` judges whether the values make sense."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from ..catalog.part_number import PartSpec, parse_part_number
from ..errors import InputError
from ..inputs.fields import Fields, as_text, plain_key
from ..inputs.numbers import parse_number
from ..inputs.signs import split_signs
from ..inputs.units import has_unit_of
from ..inputs.yaml_file import load_yaml
from ..language import say
from .cycle import moves_of
from .declaration import REQUIRED, WAIVED, Input
from .records import FORMAT, DistributedLoad, Duty, PointLoad, inputs_of
from .schema import SCHEMA

Reader = Callable[[Fields, Input], Any]
Schema = Mapping[str, Input]  # by key

# The file's keys that differ from the dataclasses' fields.
FIELD_OF_KEY = {each.key: each.field for own in SCHEMA.values() for each in own if each.key}
_IN_THE_PART_NUMBER = ("part", "length")


def read_duty(source: str | os.PathLike[str] | Mapping[str, Any]) -> Duty:
    """The duty in a YAML or JSON file, or in a dict of the same form."""
    data, name = loaded(source, "duty")
    if data is None:
        raise InputError(say("{}: it is empty. A duty needs at least part, moving and nuts.", name))
    if isinstance(data, Mapping) and "layout" in map(plain_key, data):
        raise InputError(say("{}: it is a job, not a duty. Run `design` on it.", name))
    schema = {key: each for key, each in _schema(Duty).items() if key not in _IN_THE_PART_NUMBER}
    fields = Fields(data, name, (*schema, "format", *_IN_THE_PART_NUMBER))
    values = values_in(fields, schema)
    part, length = _part_and_length(fields)
    for key in ("nuts", "supports"):
        items = (item for item, _ in fields.items(key, schema[key].most))
        places = [item for item in items if not isinstance(item, Mapping)]
        fields.compare_units(key, places, "mm", largest=length)
    fields.refuse_mixed_marks()
    fields.doubt_thousands_points()
    values["doubts"] = (*values.get("doubts", ()), *fields.doubts)
    return _with_moves_as_named(Duty(part=part, length=length, **values))


def loaded(source: str | os.PathLike[str] | Mapping[str, Any], what: str) -> tuple[object, str]:
    """A file's data and its name for messages; for a dict, that name is `what`."""
    data: object = source
    if isinstance(source, (str, os.PathLike)):
        data, what = load_yaml(source), str(source)
    _refuse_other_format(data, what)
    return data, what


def _with_moves_as_named(duty: Duty) -> Duty:
    """`during: [Out]` means the move `out`, unless two moves differ only in letter case."""
    names = [move.name for move in moves_of(duty)]
    named = {name.casefold(): name for name in names}
    if len(named) < len(names):
        return duty

    def respelled(item: Any) -> Any:
        during = tuple(named.get(name.casefold(), name) for name in item.during)
        return replace(item, during=during)

    loads, masses = (tuple(map(respelled, items)) for items in (duty.loads, duty.masses))
    return replace(duty, loads=loads, masses=masses)


def _refuse_other_format(data: object, name: str) -> None:
    """Comes before the keys are read, since a newer format has keys that are unknown here."""
    for key, value in data.items() if isinstance(data, Mapping) else ():
        if isinstance(key, str) and plain_key(key) == "format":
            number = parse_number(value, f"{name}, format")
            if number != FORMAT:
                remedy = (
                    say("Update the workbench")
                    if number > FORMAT
                    else say("Write `format: {}`", FORMAT)
                )
                raise InputError(
                    say(
                        "{}: format {:g} cannot be read, only format {}. {}.",
                        name,
                        number,
                        FORMAT,
                        remedy,
                    )
                )


def _part_and_length(fields: Fields) -> tuple[PartSpec | None, float]:
    length = fields.quantity("length", "mm") if "length" in fields else None
    part = None
    if "part" in fields:
        number = fields.text("part")
        try:
            part = parse_part_number(number, saved=True)
        except InputError as error:
            raise InputError(say("{}: {}", fields.where("part"), error.message)) from None
    if part and part.length is not None:
        if length is not None and abs(length - part.length) > 1e-6:
            raise InputError(
                say(
                    "{}: {:g} mm differs from the {:g} mm in the part number. Remove `length`, or "
                    "make the two agree.",
                    fields.where("length"),
                    length,
                    part.length,
                )
            )
        return part, part.length
    if length is None:
        raise InputError(
            say(
                "{}: the shaft's length is missing. Give `length`, or a `part` whose number holds "
                "it, such as SSP25A-2-600.",
                fields.where(),
            )
        )
    return (replace(part, length=length) if part else None), length


@cache
def _schema(*records: type) -> Schema:
    return {each.key: each for record in records for each in inputs_of(record)}


def _refuse_blanks(fields: Fields, schema: Schema) -> None:
    """A blank is an unfinished edit, and its default could lighten the duty or drop a limit."""
    for key, each in schema.items():
        may_be_empty = each.kind in ("list", "group") and each.default is not REQUIRED
        if fields.is_blank(key) and not (may_be_empty or key in ("name", "notes")):
            raise InputError(
                say("{}: there is no value. Give one or remove the key.", fields.where(key))
            )


def values_in(fields: Fields, schema: Schema) -> dict[str, Any]:
    """What a file's top level gives for these inputs, by the dataclass's field."""
    _refuse_blanks(fields, schema)
    return _values(fields, schema)


def _values(fields: Fields, schema: Schema) -> dict[str, Any]:
    """By the dataclass's field."""
    for key, each in schema.items():
        if each.default is REQUIRED and key != "name":
            fields[key]  # raises when it is missing
    given = (each for key, each in schema.items() if key in fields)
    return {each.field: _READERS[each.kind](fields, each) for each in given}


def _number(fields: Fields, each: Input) -> float | str:
    typed = fields[each.key]
    if (each.waivable or each.assumed) and isinstance(typed, str) and plain_key(typed) == WAIVED:
        return WAIVED if each.waivable else 0.0
    return fields.quantity(each.key, each.unit, each.signs)


def _texts(fields: Fields, each: Input) -> tuple[str, ...]:
    items = fields.items(each.key, each.most)
    return tuple(as_text(item, fields.where(each.key)) for item, _ in items)


def _group(fields: Fields, each: Input) -> Any:
    schema = _schema(*each.holds)
    members = fields.child(fields[each.key], schema, each.key)
    _refuse_blanks(members, schema)
    return each.holds[0](**_values(members, _with_life_as_typed(members, schema)))


def _with_life_as_typed(fields: Fields, schema: Schema) -> Schema:
    """`life: 5000 km` stands for `life_distance`, and so on for each life that has another unit."""
    typed = split_signs(fields["life"])[0] if "life" in fields else None
    for key, each in schema.items():
        if key.startswith("life_") and has_unit_of(typed, each.unit):
            if key in fields:
                raise InputError(say("{}: {} gives it twice. Keep one.", fields.where("life"), key))
            return {**schema, "life": replace(each, key="life")}
    return schema


def _list(fields: Fields, each: Input) -> tuple[Any, ...]:
    """A list of mappings. A bare value stands for one with only `at`."""
    schema, entries = _schema(*each.holds), []
    for number, (item, line) in enumerate(fields.items(each.key, each.most), start=1):
        bare = "at" in schema and isinstance(item, (int, float, str))
        name = f"{each.noun.lower()} {number}"
        entry = fields.child({"at": item} if bare else item, schema, name, line)
        record = _kind_of_load(entry) if PointLoad in each.holds else each.holds[0]
        _refuse_blanks(entry, schema)
        values = _values(entry, _schema(record))
        if record is PointLoad and "force" not in values and "moment" not in values:
            raise InputError(say("{}: it has no size. Give `force` or `moment`.", entry.where()))
        if "name" in schema and schema["name"].default is REQUIRED:
            values.setdefault("name", name)
        entries.append(record(**values))
    return tuple(entries)


def _kind_of_load(fields: Fields) -> type:
    points, spreads = _schema(PointLoad), _schema(DistributedLoad)
    point = [key for key in points if key in fields and key not in spreads]
    spread = [key for key in spreads if key in fields and key not in points]
    if point and spread:
        raise InputError(
            say(
                "{}: '{}' belongs to a point load and '{}' to a distributed one. Write them as "
                "two loads.",
                fields.where(),
                point[0],
                spread[0],
            )
        )
    return DistributedLoad if spread else PointLoad


_READERS: dict[str, Reader] = {
    "number": _number,
    "whole": lambda fields, each: fields.whole_number(each.key),
    "vector": lambda fields, each: fields.vector(each.key, each.unit, len(each.axes)),
    "choice": lambda fields, each: fields.choice(each.key, each.choices),
    "flag": lambda fields, each: fields.flag(each.key),
    "text": lambda fields, each: fields.text(each.key),
    "texts": _texts,
    "moves": _texts,
    "group": _group,
    "list": _list,
}
