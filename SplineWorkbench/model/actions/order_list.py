"""The order list: a line for each matched set and each bearing, however often Links repeat it."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...catalog.availability import availability_warning
from ...catalog.bearings import find_bearing
from ...catalog.mounting import length_note
from ...errors import InputError
from ...host.family import kind_of, members
from ...host.fields import INTERNAL, WHOLE, Field
from ...host.part import spec_of
from ...inputs.atomic import suffix_among, write_atomic
from ...language import as_printed, joined, localised, say, translatable
from ...reading.as_drawn.bearings import bearings_at
from ..read import reading
from ..shaft_end import ends_of
from .instances import count_instances
from .order_rows import OrderRow, write_rows

_HEADINGS = (
    say("Quantity"),
    say("Order code"),
    say("Maker"),
    say("Nuts per set"),
    say("Mass (kg)"),
    say("Used for"),
    say("Remarks"),
)
_COLUMNS = "ABCDEFG"
_MADE_HERE = Field("OrderRows", WHOLE, "Spline", "Rows of an earlier release", flags=INTERNAL)


@dataclass(frozen=True)
class OrderLine:
    """Like sets or bearings to order: how many, their order code, and their shafts' labels."""

    quantity: int
    number: str
    maker: str
    nuts: int  # 0 for a bearing, whose maker and mass are left open
    mass: float  # of one set, before any machining
    labels: tuple[str, ...]
    remarks: str
    machining: tuple[str, ...] = ()  # tells two lines apart that have one order code

    def cells(self) -> tuple[float | str, ...]:
        """The line's values, in the order of the headings."""
        used_for = ", ".join(self.labels)
        of_a_set = (self.nuts, round(self.mass, 3)) if self.nuts else ("", "")
        return (self.quantity, self.number, self.maker, *of_a_set, used_for, self.remarks)


def order_lines(document: Any) -> list[OrderLine]:
    """The sets, and then their bearings. Sets share a line if code and machining are the same."""
    counts = count_instances(document, lambda obj: kind_of(obj) == "Shaft")
    if not counts:
        raise InputError(say("{} has no spline to order. Insert one first.", document.Label))
    alike: dict[tuple[str, tuple[str, ...]], Counter[Any]] = {}
    bearings: dict[str, Counter[Any]] = {}
    for shaft, count in counts.items():
        machining = sorted(repr({**vars(end), "name": ""}) for end in ends_of(shaft))
        alike.setdefault((spec_of(shaft).number, tuple(machining)), Counter())[shaft] = count
        for designation in _bearings_of(shaft):
            bearings.setdefault(designation.strip().upper(), Counter())[shaft] += count
    sets = [_line(alike[key], key[1], document) for key in sorted(alike)]
    return sets + [_bearing_line(key, bearings[key]) for key in sorted(bearings)]


def _bearings_of(shaft: Any) -> Iterator[str]:
    """One designation for each bearing: that which its support names, or else the one drawn."""
    try:
        found = reading(shaft)
    except InputError:  # a spline with no verdict can still be ordered
        yield from filter(None, (support.Bearing for support in members(shaft, "Support")))
        return
    for support in found.duty.supports:
        drawn = bearings_at(found.machine, support) if found.machine else []
        yield from [support.bearing] * max(len(drawn), 1) if support.bearing else drawn


def _bearing_line(designation: str, shafts: Counter[Any]) -> OrderLine:
    try:
        bearing = find_bearing(designation)
        sizes = (bearing.bore, bearing.diameter, bearing.width)
        remarks = say("Deep groove ball bearing, {:g} × {:g} × {:g} mm", *sizes)
    except InputError as error:
        remarks = error.message
    return OrderLine(shafts.total(), designation, "", 0, 0.0, _labels(shafts), remarks)


def _labels(shafts: Counter[Any]) -> tuple[str, ...]:
    return tuple(sorted({shaft.Label for shaft in shafts}))


def _line(shafts: Counter[Any], machining: tuple[str, ...], document: Any) -> OrderLine:
    first = next(iter(shafts))
    spec = spec_of(first)
    doubts = {mark.reason: None for mark in spec.model.marks if mark.field.startswith("ordering")}
    partly_loaded = dict.fromkeys(shaft.Document for shaft in shafts if shaft.Document.Partial)
    said = (
        _machining(shafts, document) if first.Ends else "",
        availability_warning(spec),
        as_printed(length_note(spec)),
        *map(translatable, (*doubts, spec.model.method.old_edition)),
        *(say("Open {} to list any bearings.", _file(each)) for each in partly_loaded),
    )
    remarks = joined(" | ", filter(None, said))
    # The mass is the order code's: of a linked file, FreeCAD may have loaded the shaft alone.
    of_the_set = (spec.number, spec.model.maker, spec.nuts, spec.mass)
    return OrderLine(shafts.total(), *of_the_set, _labels(shafts), remarks, machining)


def _machining(shafts: Counter[Any], document: Any) -> str:
    """Two lines may have one order code, so each names its drawing."""
    drawings = [each for shaft in shafts for each in members(shaft, "Drawing")]
    named = [_name(each, document) for each in drawings if getattr(each, "DrawingNumber", "")]
    if not named:
        return say("Ends machined to drawing")
    return say("Ends machined to drawing {}", joined(", ", sorted(named)))


def _name(drawing: Any, document: Any) -> str:
    """A drawing's number is its own only within its file, so another file is named too."""
    name = drawing.DrawingNumber
    name = say("{} rev. {}", name, drawing.Revision) if drawing.Revision else name
    return name if drawing.Document == document else say("{} in {}", name, _file(drawing.Document))


def _file(document: Any) -> str:
    return Path(document.FileName).name


def order_sheet(document: Any) -> Any:
    """Fill the document's order list, made on first use. What the user has added there is kept."""
    rows = [_row(line.cells(), line.labels, line.machining) for line in order_lines(document)]
    sheets = document.findObjects("Spreadsheet::Sheet")
    sheet = next((each for each in sheets if hasattr(each, _MADE_HERE.name)), None)
    if sheet is None:
        sheet = document.addObject("Spreadsheet::Sheet", "OrderList")
        sheet.Label = localised(say("Order list"))
        _MADE_HERE.add_to(sheet)
        for column, width in zip(_COLUMNS, (70, 220, 130, 100, 90, 220, 900), strict=True):
            sheet.setColumnWidth(column, width)
        sheet.setStyle(f"A1:{_COLUMNS[-1]}1", "bold")
    write_rows(sheet, _row(_HEADINGS), rows)
    sheet.recompute()
    return sheet


def _row(
    cells: Sequence[float | str], labels: Sequence[str] = (), machining: Sequence[str] = ()
) -> OrderRow:
    # A leading apostrophe is FreeCAD's mark for text, which it never evaluates.
    contents = [
        cell and f"'{localised(cell)}" if isinstance(cell, str) else f"{cell:.12g}"
        for cell in cells
    ]
    return OrderRow(contents, list(labels), list(machining))


def write_order_csv(document: Any, path: str | Path) -> None:
    """Save the order list, in a form that no spreadsheet program runs as formulas."""
    suffix_among(path, ".csv")
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_defused, _HEADINGS))
    writer.writerows(map(_defused, line.cells()) for line in order_lines(document))
    write_atomic(path, text.getvalue().encode("utf-8-sig"))  # Excel needs the BOM to read UTF-8


def _defused(cell: float | str) -> float | str:
    """Text that a spreadsheet program would run as a formula gets an apostrophe in front."""
    if not isinstance(cell, str):
        return cell
    # Where the list separator is a semicolon, what follows one is read as a cell of its own.
    text = " ".join(localised(cell).replace(";", ",").split())
    return f"'{text}" if text.startswith(tuple("=+-@＝＋－＠")) else text
