"""Results in words, for a console and for the other outputs to share."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ..catalog.models import Mark
from ..sizing.result import Check, Result

if TYPE_CHECKING:
    from ..sizing.remedies import Remedy

NO_VALUE = "–"
_WIDTH = 100
_STATUS = {"pass": "pass", "fail": "FAIL", "info": "info", "not_rated": "not rated"}


def format_number(value: float | None, digits: int = 4) -> str:
    """At least `digits` significant digits, with no thousands mark to misread."""
    if value is None:
        return NO_VALUE
    if math.isinf(value):
        return "unbounded"
    if abs(value) < 1e-9:
        return "0"
    return f"{value:.0f}" if 10 ** (digits - 1) <= abs(value) < 1e9 else f"{value:.{digits}g}"


def format_quantity(value: float | None, unit: str, digits: int = 4) -> str:
    number = format_number(value, digits)
    if value is None or math.isinf(value):
        return number
    return number + unit if unit in ("", "°") else f"{number} {unit}"


def outcome_label(result: Result) -> str:
    return {"pass": "PASS", "fail": "FAIL", "unproven": "NOT PROVEN"}[result.outcome]


def status_text(check: Check) -> str:
    return _STATUS[check.status]


def value_text(check: Check) -> str:
    return format_quantity(check.value, check.unit)


def limit_text(check: Check) -> str:
    if check.limit is None:
        return NO_VALUE
    return f"{'≥' if check.at_least else '≤'} {format_quantity(check.limit, check.unit)}"


def utilisation_text(check: Check) -> str:
    if check.utilisation is None:
        return NO_VALUE
    if check.utilisation > 99:
        return "> 9900 %"
    percent = round(check.utilisation * 100)
    # A check that only just fails must not read as 100 %.
    return f"{max(percent, 101) if check.status == 'fail' and percent == 100 else percent} %"


def where_text(check: Check) -> str:
    """Where in the cycle and on the shaft a check is worst; empty if that has no meaning."""
    where = check.where
    parts = (
        where.nut is not None and f"nut {where.nut + 1}",
        where.z is not None and f"z = {format_quantity(where.z, 'mm')}",
        where.travel is not None and f"travel {format_quantity(where.travel, 'mm')}",
        where.move and f"move '{where.move}'",
    )
    return ", ".join(part for part in parts if part)


def governing_text(result: Result) -> str:
    check = result.governing
    if check.status == "not_rated":
        return f"{check.title}: not rated"
    return f"{check.title}: {value_text(check)} (limit {limit_text(check)})"


def mark_text(mark: Mark) -> str:
    return f"{mark.field} is {mark.status}: {mark.reason}"


def caveats(result: Result) -> list[str]:
    """What the verdict does not cover, to be shown beside it."""
    return [f"Not rated: {check.title}. {check.formula}" for check in result.not_rated] + [
        f"Not read from the model: {item}" for item in result.unread
    ]


def check_rows(result: Result) -> list[list[str]]:
    """A heading row, then a row for each check. So too for the other `_rows`."""
    return [["Check", "Value", "Limit", "Used", "Status", "Rule"]] + [
        [
            check.title,
            value_text(check),
            limit_text(check),
            utilisation_text(check),
            status_text(check),
            "maker's" if check.makers_rule else "ours",
        ]
        for check in result.checks
    ]


def nut_rows(result: Result) -> list[list[str]]:
    return [["Nut", "At", "Radial load", "Moment", "Torque", "Slope", "Mean load", "Life"]] + [
        [
            str(number),
            format_quantity(nut.at, "mm"),
            f"{format_number(nut.min_radial)} to {format_quantity(nut.max_radial, 'N')}",
            format_quantity(nut.max_moment, "N·m"),
            format_quantity(nut.max_torque, "N·m"),
            format_quantity(nut.max_slope * 1000, "mrad", 3),
            format_quantity(nut.mean_load, "N"),
            format_quantity(nut.life_distance, "km"),
        ]
        for number, nut in enumerate(result.nuts, start=1)
    ]


def support_rows(result: Result) -> list[list[str]]:
    return [["Support", "At", "Radial load", "Moment", "Slope"]] + [
        [
            support.name or str(number),
            format_quantity(support.at, "mm"),
            format_quantity(support.max_radial, "N"),
            format_quantity(support.max_moment, "N·m"),
            format_quantity(support.max_slope * 1000, "mrad", 3),
        ]
        for number, support in enumerate(result.supports, start=1)
    ]


def result_text(
    result: Result, remedies: Mapping[str, Sequence[Remedy]] | None = None, explain: bool = False
) -> str:
    """The verdict and its grounds. Failed checks are worked through; with `explain`, all are."""
    heading = [f"{outcome_label(result)}  {result.part.number}"]
    heading.append(f"Governed by {governing_text(result)}")
    blocks = ["\n".join(heading + [wrapped(line) for line in caveats(result)])]
    tables = (check_rows(result), nut_rows(result), support_rows(result))
    blocks += [table_text(rows) for rows in tables if len(rows) > 1]
    blocks += [
        _worked(check, (remedies or {}).get(check.name))
        for check in result.checks
        if explain or check.status == "fail"
    ]
    marks = dict.fromkeys(mark for check in result.checks for mark in check.marks)
    figures = [f"{f.title}: {format_quantity(f.value, f.unit)}" for f in result.figures]
    blocks.append(list_text("Figures", figures))
    blocks.append(list_text("Data that the maker did not print so", [*map(mark_text, marks)]))
    blocks.append(list_text("Notes", result.notes))
    return "\n\n".join(block for block in blocks if block)


def selection_text(results: Sequence[Result], shown: int) -> str:
    """The first `shown` of a ranked selection."""
    passing = sum(result.verdict == "pass" for result in results)
    rows = [["Part number", "Maker", "Verdict", "Used", "Governed by"]] + [
        [
            result.part.number,
            result.part.model.maker,
            outcome_label(result),
            utilisation_text(result.governing),
            governing_text(result),
        ]
        for result in results[:shown]
    ]
    unread = dict.fromkeys(item for result in results for item in result.unread)
    blocks = [
        f"{passing} of {len(results)} models pass.",
        table_text(rows) if results else "",
        list_text("Not read from the model", list(unread)),
    ]
    return "\n\n".join(block for block in blocks if block)


def table_text(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def list_text(title: str, items: Sequence[str]) -> str:
    """A titled list; empty when there are no items."""
    return "\n".join([title, *(wrapped(item, "  - ") for item in items)]) if items else ""


def wrapped(text: str, lead: str = "") -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=lead, subsequent_indent=" " * 4, break_on_hyphens=False
    )


def remedy_text(remedy: Remedy) -> str:
    """A change that mends one check, and whether the axis then passes as a whole."""
    description = remedy.description.rstrip(".")
    if remedy.result.outcome == "pass":
        return f"{description} (the axis then passes)"
    return f"{description} (then {outcome_label(remedy.result)} on {remedy.result.governing.title})"


def _worked(check: Check, remedies: Sequence[Remedy] | None) -> str:
    lines = [check.formula, where_text(check) and f"Worst at {where_text(check)}"]
    lines.append(f"Source: {check.source}")
    if remedies is not None:
        lines += [f"Remedy: {remedy_text(remedy)}" for remedy in remedies]
        lines += [] if remedies else ["None of the simple changes that were tried mends this."]
    return "\n".join(
        [f"{check.title}: {status_text(check)}", *(wrapped(line, "  ") for line in lines if line)]
    )
