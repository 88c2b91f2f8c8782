"""Results as text for a console."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ..catalog.library import extra_columns
from ..language import format_quantity
from ..sizing.design.plan import rows_by_size
from ..sizing.result import Check, Result
from .estimate_text import estimate_rows
from .result_tables import check_rows, deflection_rows, nut_rows, support_rows
from .wording import (
    brief_life,
    caution_titles,
    caveats,
    document_notes,
    doubts_of_the_job,
    figure_text,
    governing_text,
    headlines,
    leading_checks,
    life_governs,
    mark_texts,
    marked_text,
    natural_frequency,
    outcome_label,
    remedy_text,
    status_text,
    understood_text,
    utilisation_text,
    where_text,
    worst_deflection,
)

if TYPE_CHECKING:
    from ..sizing.remedies import Remedy

_WIDTH = 100
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=\S{1,4}(?:[ ,)]|$))")
_BRIEF_LINES = 20
_FEWEST_CHECKS = 3
_MOST_REMEDIES = 3  # in the brief answer
_ASSUMED = "Assumed. Give your own value in the job, or 0 to take one away."
_NO_REMEDY = "None of the simple changes that were tried mends this."


def result_text(
    result: Result, remedies: Mapping[str, Sequence[Remedy]] | None = None, explain: bool = False
) -> str:
    """The verdict and what governs it, in about 20 lines. With `explain`, all that was found."""
    blocks = (_in_full if explain else _in_brief)(result, remedies or {})
    return "\n\n".join(block for block in blocks if block)


def _verdict_text(result: Result, *more: str) -> str:
    lines = [*headlines(result), understood_text(result), *caveats(result), *more]
    heading = f"{outcome_label(result)}  {result.part.number}"
    return "\n".join([heading, *(wrapped(line) for line in lines if line)])


def _in_brief(result: Result, remedies: Mapping[str, Sequence[Remedy]]) -> list[str]:
    """Every check that stands in the way of a pass is listed, and others fill the lines left."""
    edition = result.part.model.method.old_edition
    notes = (f"Note: {note}" for note in (edition, *result.document_notes) if note)
    verdict = _verdict_text(result, marked_text(result), *notes)
    advice = _first_advice(result, remedies)
    taken = len(f"{verdict}\n\nheadings\n\n{advice}\n\nlast line".splitlines())
    checks = leading_checks(result)[: max(_BRIEF_LINES - taken, _FEWEST_CHECKS, len(result.faults))]
    rest = f"other checks ({len(result.checks) - len(checks)}), notes ({len(result.notes)})"
    last = f"--explain adds the {rest}, the loads, the drive's figures and the working."
    return [verdict, table_text(check_rows(result, checks)), advice, last]


def _first_advice(result: Result, remedies: Mapping[str, Sequence[Remedy]]) -> str:
    """The remedies for the governing check if it is at fault, or else for the first caution."""
    check = result.governing
    if check.name not in result.faults:
        return next(iter(_caution_advice(result, remedies, _MOST_REMEDIES)), "")
    lines = [where_text(check), *_remedy_lines(remedies.get(check.name))[:_MOST_REMEDIES]]
    return _block(f"{check.title}: {status_text(check)}", lines) if any(lines) else ""


def _in_full(result: Result, remedies: Mapping[str, Sequence[Remedy]]) -> list[str]:
    tables = (
        check_rows(result),
        estimate_rows(result),
        nut_rows(result),
        support_rows(result),
        deflection_rows(result),
    )
    marks = mark_texts(mark for check in result.checks for mark in check.marks)
    return [
        _verdict_text(result),
        *(table_text(rows) for rows in tables if len(rows) > 1),
        *(_worked(check, remedies.get(check.name)) for check in result.checks),
        *_caution_advice(result, remedies),
        list_text("Figures", [f"{each.title}: {figure_text(each)}" for each in result.figures]),
        list_text("Data that the maker did not print so", marks),
        list_text("Notes", result.notes),
    ]


def _worked(check: Check, remedies: Sequence[Remedy] | None) -> str:
    lines = [check.formula, where_text(check), f"Source: {check.source}", *_remedy_lines(remedies)]
    return _block(f"{check.title}: {status_text(check)}", lines)


def _caution_advice(
    result: Result, remedies: Mapping[str, Sequence[Remedy]], most: int | None = None
) -> list[str]:
    """A block for each kind of caution that has remedies."""
    titles = {caution.name: caution.title for caution in result.cautions}
    return [
        _block(f"{title}: caution", _remedy_lines(remedies[name])[:most])
        for name, title in titles.items()
        if remedies.get(name)
    ]


def _remedy_lines(remedies: Sequence[Remedy] | None) -> list[str]:
    """A line for each remedy. `remedies` is None if none was looked for."""
    return [] if remedies is None else [*map(remedy_text, remedies)] or [_NO_REMEDY]


def _block(heading: str, lines: Sequence[str]) -> str:
    return "\n".join([heading, *(wrapped(line, "  ") for line in lines if line)])


def selection_text(results: Sequence[Result], shown: int) -> str:
    """How many parts of a selection pass, and a table of the first `shown`."""
    passing = sum(result.verdict == "pass" for result in results)
    rows = [["Part number", "Maker", "Verdict", "Life", "Used", "Governed by", "Cautions"]] + [
        [
            result.part.number,
            result.part.model.maker,
            outcome_label(result),
            brief_life(result),
            utilisation_text(result.governing),
            result.governing_title if life_governs(result) else governing_text(result),
            caution_titles(result),
        ]
        for result in results[:shown]
    ]
    unread = dict.fromkeys(item for result in results for item in result.unread)
    blocks = [
        f"{passing} of {len(results)} models pass.",
        _ranking_text(rows, results) if results else "",
        list_text("Not read from the model, or at odds with it", list(unread)),
        list_text("Notes", document_notes(results[: max(shown, 2)])),
    ]
    return "\n\n".join(block for block in blocks if block)


def design_text(
    results: Sequence[Result], shown: int, obstacle: str = "", *, by_size: bool = True
) -> str:
    """The first `shown` rows of the answers to a job. `obstacle` says why none passes.

    With `by_size` a row is the best answer of one size, and otherwise each model has a row.
    """
    passing = sum(result.verdict == "pass" for result in results)
    listed = list(results)
    if by_size:
        listed = [row[0] for row in rows_by_size(listed[: passing or None])]
    listed = listed[:shown]
    rows = [["Part number", "Maker", "Kind", "Shaft", "Nuts", "Mass", "Life", "Deflection"]]
    rows[0] += ["Frequency", "Verdict", "Governed by", "Cautions"]
    rows += map(_answer_row, listed)
    more = " Each row is the best of its size, and --all lists every model." if by_size else ""
    blocks = [f"{passing} of {len(results)} models pass.{more * bool(passing)}", wrapped(obstacle)]
    if listed:
        best = listed[0]
        assumed = best.plan.assumed(best.part.model) if best.plan else ()
        blocks += [
            list_text("Check the job first", doubts_of_the_job(best)),
            list_text(_ASSUMED, [f"{each.key}: {each.text}" for each in assumed]),
            wrapped(understood_text(best)),
            _ranking_text(rows, listed),
        ]
    return "\n\n".join(block for block in blocks if block)


def _answer_row(result: Result) -> list[str]:
    part = result.part
    return [
        part.number,
        part.model.maker,
        part.model.kind,
        f"⌀{part.model.shaft.diameter:g} × {part.length:g}",
        _nuts_text(result),
        format_quantity(part.mass, "kg", 3),
        brief_life(result),
        format_quantity(worst_deflection(result), "mm", 2),
        format_quantity(natural_frequency(result), "Hz", 3),
        outcome_label(result),
        f"{result.governing_title}, {utilisation_text(result.governing)}",
        caution_titles(result),
    ]


def _ranking_text(rows: list[list[str]], results: Sequence[Result]) -> str:
    """A table of parts, with the user's own columns, such as a price, and no empty column.

    A line under it names each old catalog edition that the figures come from.
    """
    extras = extra_columns()
    rows[0][2:2] = [column.heading for column in extras]
    for row, result in zip(rows[1:], results, strict=False):
        row[2:2] = [column.text(result.part.model) for column in extras]
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    editions = dict.fromkeys(r.part.model.method.old_edition for r in results[: len(rows) - 1])
    table = table_text(list(zip(*columns, strict=True)))
    return "\n\n".join([table, *map(wrapped, filter(None, editions))])


def _nuts_text(result: Result) -> str:
    nut, places = result.part.model.nut, [each.at for each in result.nuts]
    size = f"{len(places)} × ⌀{nut.outside:g} × {nut.length:g}"
    spacing = max(places) - min(places)
    return size + (f", {spacing:g} apart" if spacing > nut.length + 1e-6 else "")


def table_text(rows: Sequence[Sequence[str]]) -> str:
    """Rows in columns that line up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def list_text(title: str, items: Sequence[str]) -> str:
    """A titled list; empty when there are no items."""
    return "\n".join([title, *(wrapped(item, "  - ") for item in items)]) if items else ""


def wrapped(text: str, lead: str = "") -> str:
    """Text broken into a console's lines, with `lead` before the first."""
    return "\n".join(lines_of(lead + text, _WIDTH, indent=4)) if text else ""


def lines_of(text: str, width: int, indent: int = 0) -> list[str]:
    """Text in lines of `width` characters, which never end between a number and its unit."""
    tied = _BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", text)
    lines = textwrap.wrap(tied, width, subsequent_indent=" " * indent, break_on_hyphens=False)
    return [line.replace("\N{NO-BREAK SPACE}", " ") for line in lines]
