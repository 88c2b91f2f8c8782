"""The calculation report: one HTML file that needs nothing else."""

from __future__ import annotations

import importlib.util
import io
from collections.abc import Mapping, Sequence

from ..catalog.columns import value_title
from ..catalog.mounting import mounting_notes
from ..duty.cases import case_names
from ..duty.records import Duty
from ..language import joined, say, translatable
from ..sizing.curves import Curves, curves
from ..sizing.remedies import Remedy, all_remedies
from ..sizing.result import Caution, Check, Result
from . import wording
from .diagrams import KINDS, Theme, draw_diagrams
from .estimate_text import estimate_rows
from .imprint import Imprint, footer_text, heading_block, signature_block
from .input_tables import input_tables
from .markup import PAGE_WIDTH, banner, bullets, image, page, section, table, tag
from .part_text import part_rows
from .result_tables import check_rows, deflection_rows, nut_rows, support_rows

_PIXELS_PER_INCH = 96
_NUTS_SIDE_BY_SIDE = 5
_INPUT_COLUMNS = 6
_ASSUMPTIONS = (
    say("The shaft is an Euler–Bernoulli beam on rigid supports, with its weaker axis's section."),
    say(
        "Nuts that touch act as one block at its centre. A lone block carries moment; two or more "
        "blocks carry radial load only."
    ),
    say(
        "Ball nuts share torque equally; one rotary or plain nut takes it all. Axial force goes to "
        "the drive, not to a spline nut."
    ),
    say(
        "The elastic estimate takes each nut as two springs instead, which give and resist tilt. "
        "It gives the tilt life. No physical test has confirmed it."
    ),
    say("Each check takes its worst case over the whole cycle."),
    say("Fatigue is checked at machined ends. On the grooves, the maker's stress limits cover it."),
    say(
        "A rule marked “ours” is Spline Workbench's estimate where the maker prints none. The "
        "maker has the last word on a purchase."
    ),
)


def report_html(
    duty: Duty,
    result: Result,
    origins: Mapping[str, str] | None = None,
    picture_png: bytes | None = None,
    title: str = "",
    imprint: Imprint | None = None,
    fixes: Mapping[str, Sequence[Remedy]] | None = None,
) -> str:
    """The report as HTML. `result` must be the result of checking `duty`.

    `origins` says where inputs came from, by name. With no picture, the schematic stands in.
    A document gives its own `fixes`, by the name of the fault, since it knows the solids.
    """
    imprint = imprint or Imprint()
    heading = say("Spline calculation: {}", title or result.part.number)
    schematic, diagrams = _drawings(duty)
    picture = image(picture_png, say("The model")) if picture_png else ""
    inputs = [
        section(name, table(rows, underneath=say("Origin"), most_columns=_INPUT_COLUMNS), level=3)
        for name, rows in input_tables(duty, origins or {}).items()
    ]
    frame = say(
        "z runs along the shaft from its start; x and y are across it. Places are at travel 0."
    )
    nuts: Sequence[Sequence[str]] = nut_rows(result)
    if len(result.nuts) <= _NUTS_SIDE_BY_SIDE:
        nuts = list(zip(*nuts, strict=True))
    reactions = [table(nuts), table(support_rows(result)), table(deflection_rows(result))]
    figures = [[say("Figure"), say("Value"), say("Source")]] + [
        [figure.title, wording.figure_text(figure), figure.source] for figure in result.figures
    ]
    # An old edition is told of beside the verdict.
    notes = [note for note in result.notes if note != result.part.model.method.old_edition]
    fixes = all_remedies(duty, result) if fixes is None else fixes
    kinds = {caution.name: caution for caution in result.cautions}.values()
    marks = {mark for check in result.checks for mark in check.marks}
    leading = wording.leading_checks(result)
    others = [check for check in result.checks if check not in leading]
    folded = say(
        "Checks with nothing to judge, and the longer lives, are under “The other checks”."
    )
    blocks = (
        tag("h1", heading if title else say("Spline calculation")),
        "<br>".join((heading_block(imprint), _verdict(result), signature_block(imprint))),
        section(say("Checks"), _check_table(result, leading), tag("p", folded, "small")),
        picture or schematic,
        section(say("On the cautions"), *(_caution(c, fixes.get(c.name, ())) for c in kinds)),
        section(say("Notes"), bullets(notes)),
        section(say("Inputs"), tag("p", frame, "small"), *inputs, new_page=True),
        section(say("Diagrams"), picture and schematic, diagrams, new_page=True),
        section(
            say("Greatest loads on nuts and supports, and deflections"),
            "<br>".join(filter(None, reactions)),
            new_page=True,
        ),
        section(say("The other checks"), _check_table(result, others)),
        section(say("With rigid and with elastic nuts"), table(estimate_rows(result))),
        section(
            say("Each check worked through"),
            *(_worked(check, fixes.get(check.name, ())) for check in result.checks),
        ),
        section(say("Other figures"), table(figures)),
        section(say("Assumptions"), bullets(_ASSUMPTIONS)),
        section(say("Estimated and corrected data"), _marked_data(result)),
        section(
            say("Mounting"),
            table([[say("Topic"), say("Note")], *map(list, mounting_notes(result.part))]),
        ),
        section(say("Order"), table([[say("Item"), say("Value")], *part_rows(result.part, marks)])),
    )
    return page(heading, blocks, footer_text(imprint, result.part.number))


def _verdict(result: Result) -> str:
    edition = result.part.model.method.old_edition
    lines = (
        tag("p", say("{}: {}", wording.outcome_label(result), result.part.number), "verdict"),
        *(tag("p", line) for line in wording.headlines(result)),
        tag("p", wording.understood_text(result), "small"),
        bullets([*wording.caveats(result), *[translatable(edition)] * bool(edition)]),
    )
    return banner(result.outcome, lines)


def _check_table(result: Result, checks: Sequence[Check]) -> str:
    tints = [{"fail": "fail", "not_rated": "unproven"}.get(check.status, "") for check in checks]
    return table(check_rows(result, checks), tints)


def _caution(caution: Caution, fixes: Sequence[Remedy]) -> str:
    """What clears a kind of caution, and whose rule it is. Its text stands beside the verdict."""
    return section(
        caution.title,
        bullets(map(wording.remedy_text, fixes)),
        tag("p", wording.rule_text(caution), "small"),
        level=3,
    )


def _worked(check: Check, fixes: Sequence[Remedy]) -> str:
    lines = [check.formula]
    if check.status != "not_rated":
        value, used = wording.value_text(check), wording.utilisation_text(check)
        limited = say("Result: {}. Limit {}, {} used.", value, wording.limit_text(check), used)
        lines.append(say("Result: {}. No limit.", value) if check.limit is None else limited)
    lines.append(wording.where_text(check))
    lines += [say("Depends on data that is {}", line) for line in wording.mark_texts(check.marks)]
    return section(
        say("{}: {}", check.title, wording.status_text(check)),
        *(tag("p", line) for line in lines if line),
        bullets(map(wording.remedy_text, fixes)),
        tag("p", wording.rule_text(check), "small"),
        level=3,
    )


def _marked_data(result: Result) -> str:
    """The corrected and estimated values that some check uses."""
    users: dict[tuple[str, ...], dict[str, None]] = {}  # a section's six values are one row
    for check in result.checks:
        for mark in check.marks:
            cells = value_title(mark.field), mark.status_word, translatable(mark.reason)
            users.setdefault(cells, {})[check.title] = None
    rows = [[say("Value"), say("Status"), say("Reason"), say("Decides")]]
    rows += [[*cells, joined("; ", titles)] for cells, titles in users.items()]
    return table(rows) or tag("p", say("None: the checks use only data as the maker gives it."))


def _drawings(duty: Duty) -> tuple[str, str]:
    """The schematic and the diagrams, as markup."""
    if importlib.util.find_spec("matplotlib") is None:
        return "", tag(
            "p", say("The diagrams need matplotlib. Install it and write the report again.")
        )
    solved = curves(duty)
    schematic = image(_png(duty, solved, KINDS[:1], 1.7), say("The loaded shaft"))
    key = say(
        "At the travel of the greatest bending moment. Blue boxes are nuts, triangles simple "
        "supports and black blocks fixed ones. Dots are masses, arrows forces (a cross: along "
        "x), diamonds moments, and hatching above the shaft a distributed load."
    )
    diagrams = image(
        _png(duty, solved, KINDS[1:], 5.2), say("Moment, torque, deflection, nut load")
    )
    caption = say(
        "Shading is the envelope over the cycle, and the line is the travel of the greatest "
        "bending moment, both along the shaft. Nut load is against the distance travelled. "
        "The diagrams are sampled, so a check may find a slightly higher peak."
    )
    if duty.guide:
        key += say(" The grey line is the guide.")
    if len(case_names(duty)) > 1:
        key += say(" The loads of all cases are drawn, though the cases never act together.")
        caption += say(" Each curve is the worst of the load cases.")
    return schematic + tag("p", key, "small"), diagrams + tag("p", caption, "small")


def _png(duty: Duty, solved: Curves, kinds: Sequence[str], inches_high: float) -> bytes:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(PAGE_WIDTH / _PIXELS_PER_INCH, inches_high))
    draw_diagrams(figure, duty, solved, theme=Theme(font_size=9), kinds=kinds)
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=2 * _PIXELS_PER_INCH, metadata={"Software": None})
    return png.getvalue()
