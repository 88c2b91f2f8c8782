"""The calculation report: one HTML file that needs nothing else."""

from __future__ import annotations

import importlib.util
import io
from collections.abc import Mapping, Sequence
from datetime import date

from ..catalog.describe import mounting_notes
from ..sizing.curves import Curves, curves
from ..sizing.duty import Duty
from ..sizing.remedies import remedies
from ..sizing.result import Check, Result
from . import text
from .diagrams import KINDS, Theme, draw_diagrams
from .input_tables import input_tables
from .markup import PAGE_WIDTH, banner, bullets, image, page, section, table, tag
from .part_text import marks_of, part_rows

_PIXELS_PER_INCH = 96
_ASSUMPTIONS = (
    "The shaft is an Euler–Bernoulli beam on rigid supports, with its weaker axis's section.",
    "Nuts that touch act as one block at its centre. A lone block carries moment; "
    "two or more blocks carry radial load only.",
    "The nuts share torque equally. Axial force goes to the drive, not to a spline nut.",
    "Each check takes its worst case over the whole cycle.",
    "Fatigue at notches, such as grooves, shoulders and keyways, is not checked.",
    "A rule marked “ours” is Spline Workbench's estimate where the maker prints none. "
    "The maker has the last word on a purchase.",
)


def report_html(
    duty: Duty,
    result: Result,
    origins: Mapping[str, str] | None = None,
    picture_png: bytes | None = None,
    title: str = "",
) -> str:
    """The report on `result`, which must be that of `duty`.

    `origins` says where inputs came from, by name. With no picture, the schematic stands in.
    """
    heading = f"Spline calculation: {title or result.part.number}"
    schematic, diagrams = _drawings(duty)
    picture = image(picture_png, "The model") if picture_png else ""
    inputs = [
        section(name, table(rows), level=3)
        for name, rows in input_tables(duty, origins or {}).items()
    ]
    frame = "z runs along the shaft from its start; x and y are across it. Places are at travel 0."
    reactions = [table(text.nut_rows(result)), table(text.support_rows(result))]
    figures = [["Figure", "Value", "Source"]] + [
        [figure.title, text.format_quantity(figure.value, figure.unit), figure.source]
        for figure in result.figures
    ]
    blocks = (
        tag("h1", heading),
        tag("p", f"Spline Workbench, {date.today().isoformat()}", "small"),
        _verdict(result),
        picture or schematic,
        section("Checks", table(text.check_rows(result), [*map(_tint, result.checks)])),
        section("Notes", bullets(result.notes)),
        section("Inputs", tag("p", frame, "small"), *inputs, new_page=True),
        section("Diagrams", picture and schematic, diagrams, new_page=True),
        section("Greatest loads on nuts and supports", "<br>".join(filter(None, reactions))),
        section(
            "Each check worked through",
            *(_worked(duty, check) for check in result.checks),
            new_page=True,
        ),
        section("Other figures", table(figures)),
        section("Assumptions", bullets(_ASSUMPTIONS), new_page=True),
        section("Estimated and corrected data", _estimates(result)),
        section("Mounting", table([["Topic", "Note"], *map(list, mounting_notes(result.part))])),
        section("Order", table([["Item", "Value"], *part_rows(result.part)])),
    )
    return page(heading, blocks)


def _verdict(result: Result) -> str:
    lines = (
        tag("p", f"{text.outcome_label(result)}: {result.part.number}", "verdict"),
        tag("p", f"Governed by {text.governing_text(result)}"),
        bullets(text.caveats(result)),
    )
    return banner(result.outcome, lines)


def _tint(check: Check) -> str:
    return {"fail": "fail", "not_rated": "unproven"}.get(check.status, "")


def _worked(duty: Duty, check: Check) -> str:
    lines = [check.formula]
    if check.status != "not_rated":
        against = f"Limit {text.limit_text(check)}, {text.utilisation_text(check)} used."
        lines.append(
            f"Result: {text.value_text(check)}. {'No limit.' if check.limit is None else against}"
        )
    if where := text.where_text(check):
        lines.append(f"Worst at {where}.")
    lines += [f"Depends on: {text.mark_text(mark)}" for mark in check.marks]
    fixes = remedies(duty, check.name) if check.status == "fail" else ()
    rule = "The maker's rule" if check.makers_rule else "Our rule"
    return section(
        f"{check.title}: {text.status_text(check)}",
        *(tag("p", line) for line in lines),
        bullets(f"Remedy: {text.remedy_text(remedy)}" for remedy in fixes),
        tag("p", f"{rule}. {check.source}", "small"),
        level=3,
    )


def _estimates(result: Result) -> str:
    rows = [["Value", "Status", "Reason", "Decides"]] + [
        [
            mark.field,
            mark.status,
            mark.reason,
            ", ".join(check.title for check in result.checks if mark in check.marks) or "no check",
        ]
        for mark in marks_of(result.part)
    ]
    return table(rows) or tag("p", "None: all of this part's data is as the maker gives it.")


def _drawings(duty: Duty) -> tuple[str, str]:
    """The schematic and the diagrams, as markup."""
    if importlib.util.find_spec("matplotlib") is None:
        return "", tag("p", "The diagrams need matplotlib. Install it and write the report again.")
    solved = curves(duty)
    schematic = image(_png(duty, solved, KINDS[:1], 1.7), "The loaded shaft")
    key = (
        "At the travel of the greatest bending moment. Blue boxes are nuts, triangles simple "
        "supports and black blocks fixed ones. Dots are masses, arrows forces (a cross: along x), "
        "diamonds moments, and hatching above the shaft a distributed load."
    )
    diagrams = image(_png(duty, solved, KINDS[1:], 5.2), "Moment, torque, deflection, nut load")
    caption = (
        "Shading is the envelope over the cycle, and the line is the travel of the greatest "
        "bending moment, both against mm along the shaft. Nut load is against mm travelled. "
        "The diagrams are sampled, so a check may find a slightly higher peak."
    )
    return schematic + tag("p", key, "small"), diagrams + tag("p", caption, "small")


def _png(duty: Duty, solved: Curves, kinds: Sequence[str], inches_high: float) -> bytes:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(PAGE_WIDTH / _PIXELS_PER_INCH, inches_high))
    draw_diagrams(figure, duty, solved, theme=Theme(font_size=9), kinds=kinds)
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=2 * _PIXELS_PER_INCH, metadata={"Software": None})
    return png.getvalue()
