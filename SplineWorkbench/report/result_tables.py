"""A result as tables of text, each with a heading row."""

from __future__ import annotations

from collections.abc import Sequence

from ..language import format_quantity, say
from ..sizing.result import Check, Result
from .wording import life_figure, limit_text, status_text, utilisation_text, value_text


def check_rows(result: Result, checks: Sequence[Check] | None = None) -> list[list[str]]:
    """A row for each of these checks, or of all, with its load case if there are several."""
    checks = result.checks if checks is None else checks
    headings = [
        say("Check"),
        say("Value"),
        say("Limit"),
        say("Used"),
        say("Status"),
        say("Rule"),
    ]
    rows = [headings] + [
        [
            check.title,
            value_text(check),
            limit_text(check),
            utilisation_text(check),
            status_text(check),
            say("maker's") if check.makers_rule else say("ours"),
        ]
        for check in checks
    ]
    if len(result.cases) < 2:
        return rows
    cases = [say("Load case"), *(check.where.case or say("any") for check in checks)]
    return [[*row, case] for row, case in zip(rows, cases, strict=True)]


def nut_rows(result: Result) -> list[list[str]]:
    """A row for each nut."""
    headings = [say("Nut"), say("At"), say("Least radial"), say("Radial load"), say("Moment")]
    headings += [say("Torque"), say("Slope"), say("Mean load"), say("Rated life")]
    return [headings] + [
        [
            str(number),
            format_quantity(nut.at, "mm"),
            format_quantity(nut.min_radial, "N"),
            format_quantity(nut.max_radial, "N"),
            format_quantity(nut.max_moment, "N·m"),
            format_quantity(nut.max_torque, "N·m"),
            format_quantity(nut.max_slope * 1000, "mrad", 3),
            format_quantity(nut.mean_load, "N"),
            life_figure(nut.life_distance, "km"),
        ]
        for number, nut in enumerate(result.nuts, start=1)
    ]


def deflection_rows(result: Result) -> list[list[str]]:
    """A row for each load and mass."""
    return [[say("Load or mass"), say("At, with its overhang"), say("Deflection")]] + [
        [each.name, format_quantity(each.at, "mm"), format_quantity(each.deflection, "mm")]
        for each in result.deflections
    ]


def support_rows(result: Result) -> list[list[str]]:
    """A row for each support."""
    headings = [
        say("Support"),
        say("At"),
        say("Radial load"),
        say("Moment"),
        say("Slope"),
    ]
    return [headings] + [
        [
            support.name or str(number),
            format_quantity(support.at, "mm"),
            format_quantity(support.max_radial, "N"),
            format_quantity(support.max_moment, "N·m"),
            format_quantity(support.max_slope * 1000, "mrad", 3),
        ]
        for number, support in enumerate(result.supports, start=1)
    ]
