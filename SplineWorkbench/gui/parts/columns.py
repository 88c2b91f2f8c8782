"""What the table says of a part, column by column, and how each column sorts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...catalog.library import extra_columns
from ...catalog.user_parts import ExtraColumn
from ...language import NO_VALUE, localised
from ...report.wording import (
    caution_titles,
    life_distance,
    life_figure,
    life_hours,
    utilisation_text,
    worst_deflection,
)
from ...sizing.result import Result
from ..kit.display_units import format_number, shown_unit, to_shown
from ..kit.qt import tr
from ..sizing_panel.wording import SIGNS


@dataclass(frozen=True)
class Column:
    """A column of the table. It sorts and filters by `value`, which is in `unit` or None."""

    key: str
    title: str
    value: Callable[[Result], Any]
    order: str = ""  # its entry in the list of orders
    unit: str | None = None  # None: not a number
    words: Callable[[Result], str] | None = None  # in place of the value
    more_is_better: bool = False
    is_own: bool = False  # from the user's catalog
    is_slow: bool = False  # reading its value works the whole result out

    @property
    def heading(self) -> str:
        """The title, with the unit that its cells are in."""
        return f"{self.title}\n{shown_unit(self.unit or '')}"

    def text(self, result: Result) -> str:
        """The cell, with no unit."""
        if self.words is not None:
            return localised(self.words(result))
        value = self.value(result)
        if value is None:
            return NO_VALUE
        return str(value) if self.unit is None else _number(value, self.unit)

    def quantity(self, result: Result) -> str:
        """The cell with its unit; empty where a part has no value."""
        text = self.text(result)
        return "" if text in ("", NO_VALUE) else f"{text} {shown_unit(self.unit or '')}".rstrip()


def _number(value: float, unit: str) -> str:
    return format_number(to_shown(value, unit), 3 if unit else 6)


def _life_column(key: str, value: Callable[[Result], Any], unit: str, order: str = "") -> Column:
    def words(result: Result) -> str:
        return localised(life_figure(value(result), unit)).removesuffix(f" {unit}")

    return Column(key, tr("Life"), value, order, unit, words, more_is_better=True, is_slow=True)


def _nut_text(result: Result) -> str:
    nut = result.part.model.nut
    across = f"⌀{_number(nut.outside, 'mm')}"
    if nut.block:
        across = f"{_number(nut.block.width, 'mm')}×{_number(nut.block.height, 'mm')}"
    count = f"{result.part.nuts} × " if result.part.nuts > 1 else ""
    return f"{count}{across}×{_number(nut.length, 'mm')}"


def _kind(result: Result) -> str:
    words = {
        "ball": tr("ball"),
        "stroke": tr("stroke"),
        "rotary": tr("rotary"),
        "screw": tr("screw"),
        "plain": tr("plain"),
    }
    return words[result.part.model.kind]


def columns() -> list[Column]:
    """The table's columns, from left to right."""
    return [
        Column("size", tr("Part"), lambda r: r.part.number, tr("Smallest first")),
        Column("maker", tr("Maker"), lambda r: r.part.model.maker, tr("By maker")),
        Column("kind", tr("Kind"), _kind, tr("By kind")),
        Column(
            "shaft",
            tr("Shaft"),
            lambda r: r.part.model.shaft.diameter,
            tr("Thinnest shaft first"),
            "mm",
            lambda r: f"⌀{_number(r.part.model.shaft.diameter, 'mm')}",
        ),
        Column(
            "nut",
            tr("Nut"),
            lambda r: (r.part.model.nut.outside, r.part.model.nut.length),
            tr("Smallest nut first"),
            "mm",
            _nut_text,
        ),
        Column("mass", tr("Mass"), lambda r: r.part.mass, tr("Lightest first"), "kg"),
        _life_column("life", life_hours, "h", tr("Longest life first")),
        _life_column("distance", life_distance, "km"),
        Column(
            "deflection",
            tr("Deflection"),
            worst_deflection,
            tr("Stiffest first"),
            "mm",
            is_slow=True,
        ),
        *map(_own_column, extra_columns()),
        Column(
            "margin",
            tr("Use"),
            lambda r: r.utilisation,
            tr("Most margin first"),
            words=lambda r: f"{SIGNS[r.outcome]} {utilisation_text(r.governing)}",
        ),
        Column(
            "governing",
            tr("Governed by"),
            lambda r: localised(r.governing_title),
            tr("By governing check"),
        ),
        Column(
            "caution",
            tr("Caution"),
            lambda r: localised(caution_titles(r)),
            tr("Cautions last"),
            is_slow=True,
        ),
    ]


def _own_column(extra: ExtraColumn) -> Column:
    """A column of the user's catalog. Words among numbers, such as "on request", sort last."""

    is_numeric = extra.is_numeric

    def value(result: Result) -> Any:
        found = extra.value(result.part.model)
        if is_numeric or found is None:
            return None if isinstance(found, str) else found
        return extra.sort_key(result.part.model)  # a few numbers may stand among the words

    return Column(
        f"own {extra.heading}",
        extra.heading,
        value,
        tr("By {0}").format(extra.heading),
        "" if is_numeric else None,
        lambda result: extra.text(result.part.model),
        is_own=True,
    )
