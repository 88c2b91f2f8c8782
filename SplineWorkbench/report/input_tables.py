"""A duty as tables of text, each with a heading row. The schema says what is in them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..duty.declaration import WAIVED, Input
from ..duty.records import Duty, lists_of, shown_values
from ..language import format_quantity, format_vector, joined, say

Rows = list[list[str]]
_DIGITS = 6  # inputs are shown as they were given, where results are rounded
_DESIGNERS_OWN = ("factors", "require")  # the groups that have a table of their own


def input_tables(duty: Duty, origins: Mapping[str, str]) -> dict[str, Rows]:
    """The duty's tables by their titles. `origins` says where each named item came from."""
    lists = [each for each in lists_of(Duty) if each.field != "nuts"]
    named = {item.name for each in lists for item in each.value_in(duty)}
    others = [
        [say("Origin of {}", name), text] for name, text in origins.items() if name not in named
    ]
    return {
        say("Axis"): [*_axis(duty), *others],
        say("Factors and requirements"): _set_by_the_designer(duty),
        **{each.caption: _entries(each, each.value_in(duty), origins) for each in lists},
    }


def _axis(duty: Duty) -> Rows:
    nuts = (
        _quantity(block.at, "mm") + (say(" ({} touching)", block.count) if block.count > 1 else "")
        for block in duty.nuts
    )
    own = [each for each in shown_values(Duty) if _is_of_the_axis(each, duty)]
    return [
        [say("Input"), say("Value")],
        *([[say("Name"), duty.title]] if duty.title else []),
        *([say("Notes"), note] for note in duty.notes),
        [say("Nuts at"), joined("; ", nuts)],
        *([each.caption, _axis_text(each, duty)] for each in own),
        *([[say("Cycle"), say("out and back")]] if duty.stroke and not duty.cycle else []),
    ]


def _is_of_the_axis(each: Input, duty: Duty) -> bool:
    """Motion that was not given has no row: it follows from the moves, as the first page says."""
    if each.group == "Motion":
        return bool(each.value_in(duty) != each.default)
    return each.path[0] not in _DESIGNERS_OWN and each.is_in_use(duty)


def _axis_text(each: Input, duty: Duty) -> str:
    text = _text(each, each.value_in(duty))
    if each.group == "Motion" and any(getattr(move, each.field, None) for move in duty.cycle):
        return say("{}, where a move does not give its own", text)
    return text


def _set_by_the_designer(duty: Duty) -> Rows:
    return [[say("Set by the designer"), say("Value")]] + [
        [each.caption, _text(each, value)]
        for each in shown_values(Duty)
        if each.path[0] in _DESIGNERS_OWN and (value := each.value_in(duty)) != each.default
    ]


def _entries(listed: Input, items: Sequence[Any], origins: Mapping[str, str]) -> Rows:
    """The table of a list, such as the loads. A column that no entry fills is left out."""
    cells = [_cells(item) for item in items]
    possible = [each for record in listed.holds for each in shown_values(record)]
    captions = dict.fromkeys(_heading(each) for each in sorted(possible, key=lambda e: e.minor))
    columns = [caption for caption in captions if any(row.get(caption) for row in cells)]
    blanks = {each.caption: each.blank for each in possible if each.kind in ("text", "moves")}
    return [[listed.noun, *columns, say("Origin")]] + [
        [
            item.name or str(number),
            *(row[column] or blanks.get(column, "") if column in row else "" for column in columns),
            origins.get(item.name, ""),
        ]
        for number, (item, row) in enumerate(zip(items, cells, strict=True), start=1)
    ]


def _heading(each: Input) -> str:
    """An input's column. A start and an end go together in the column of the position."""
    return say("Position") if each.field in ("start", "end") else each.caption


def _cells(item: Any) -> dict[str, str]:
    """An entry's cells by their columns. A value that was left at zero has an empty cell."""
    cells: dict[str, str] = {}
    for each in shown_values(type(item)):
        value = each.value_in(item)
        is_nothing = not (any(value or ()) if each.kind == "vector" else value)
        if each.field == "end":
            cells[_heading(each)] = say("{} to {}", cells[_heading(each)], _text(each, value))
        elif each.field != "name":
            cells[_heading(each)] = (
                "" if is_nothing and value == each.default else _text(each, value)
            )
    return cells


def _text(each: Input, value: Any) -> str:
    if value is None:
        return each.blank
    if each.kind == "choice":
        return each.choices[value]
    if each.kind == "flag":
        return say("yes") if value else say("no")
    if each.kind == "vector":
        return format_vector(value, each.shown_unit, _DIGITS)
    if each.kind in ("text", "texts", "moves"):
        return (value if each.kind == "text" else ", ".join(value)) or each.blank
    return say("waived") if value == WAIVED else _quantity(value, each.shown_unit)


def _quantity(value: float, unit: str) -> str:
    return format_quantity(value, unit, _DIGITS)
