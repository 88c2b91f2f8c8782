"""What the labels say and where they point, in the shaft's frame."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ...language import format_quantity, localised, say
from ...report import wording
from ...report.text import lines_of
from ...sizing.result import Result
from ..read import Reading
from .gravity import gravity_text

_WIDTH = 48  # characters


@dataclass(frozen=True)
class Callout:
    """What one label says, and the place on the shaft that it points at."""

    role: str  # identifies its label from one recompute to the next
    title: str
    lines: tuple[str, ...]
    z: float
    span: tuple[float, float] | None = None  # for a dimension
    outcome: str = ""


def wrapped(lines: Iterable[str]) -> list[str]:
    """The lines in the user's language and units, broken to a label's width."""
    return [part for line in lines for part in lines_of(localised(line), _WIDTH)]


def callouts(found: Reading, result: Result) -> list[Callout]:
    """All the labels of a spline, the verdict first."""
    return [
        _verdict(found, result),
        _worst_section(found, result),
        *_nuts(found, result),
        *_reactions(found, result),
        *_dimensions(found),
    ]


def _verdict(found: Reading, result: Result) -> Callout:
    """The part, the verdict, the governing check and the life. The panel has the rest."""
    governing = wording.governing_text(result)
    if others := len(result.faults.keys() - {result.governing.name}):
        governing = say("{}, and {} more", governing, others)
    lines = [result.part.number, wording.outcome_label(result), governing]
    if not wording.life_governs(result):
        lines.append(wording.life_text(result))
    if questions := len(result.unread) - len(result.to_mend):
        lines.append(say("Not read from the model: {} (run Read model)", questions))
    elif result.to_mend:
        lines.append(say("The model must be changed first (see the panel)"))
    cautions = [*dict.fromkeys(caution.title for caution in result.cautions)]
    if found.catalog_note:
        cautions.append(say("Sized on the document's copy of the catalog"))
    if cautions:
        first = say("Caution: {}", cautions[0])
        lines.append(say("{}, and {} more", first, len(cautions) - 1) if cautions[1:] else first)
    middle = found.duty.length / 2
    return Callout("verdict", say("Verdict"), tuple(lines), middle, outcome=result.outcome)


def _worst_section(found: Reading, result: Result) -> Callout:
    """It names the gravity too: every Link to the machine shows these labels, however it lies."""
    stresses = (check for check in result.checks if check.name in ("bending", "torsion"))
    worst = max(stresses, key=lambda check: check.utilisation or 0.0)
    title, outcome = say("Worst section"), "fail" if worst.status == "fail" else ""
    stress = say("{}: {}", worst.title, wording.value_text(worst) + wording.case_text(worst))
    lines = title, stress, gravity_text(found.duty.gravity)
    return Callout("section", title, lines, worst.where.z or 0.0, outcome=outcome)


def _nuts(found: Reading, result: Result) -> list[Callout]:
    made = []
    for number, nut in enumerate(result.nuts, 1):
        title = say("Nut {}", number)
        line = _load_text(title, nut.max_radial, nut.max_moment)
        made.append(Callout(f"nut {number}", title, (line,), nut.at + found.frame.slide))
    return made


def _load_text(name: str, radial: float, moment: float) -> str:
    text = say("{}: {}", name, format_quantity(radial, "N", 3))
    return say("{}, {}", text, format_quantity(moment, "N·m", 3)) if moment > 1e-6 else text


def _reactions(found: Reading, result: Result) -> list[Callout]:
    names = {obj.Label: obj.Name for obj in found.objects["supports"]}
    slide = found.frame.slide if found.duty.moving == "shaft" else 0.0
    made = []
    for support in result.supports:
        reaction = _load_text(support.name, support.max_radial, support.max_moment)
        role = f"support {names.get(support.name, support.name)}"
        made.append(Callout(role, support.name, (reaction,), support.at + slide))
    return made


def _dimensions(found: Reading) -> list[Callout]:
    duty = found.duty
    bearings = [support.at for support in duty.supports]
    slide, sense = 0.0, 1.0
    if duty.moving == "shaft":
        bearings += [block.at for block in duty.nuts]
        slide, sense = found.frame.slide, -1.0
    made = [
        _dimension(f"span {number}", say("Span"), start + slide, end + slide)
        for number, (start, end) in enumerate(pairwise(sorted(bearings)), 1)
    ]
    if duty.stroke:
        first = duty.nuts[0].at
        made.append(_dimension("stroke", say("Stroke"), first, first + sense * duty.stroke))
    return made


def _dimension(role: str, title: str, start: float, end: float) -> Callout:
    line = say("{}: {}", title, format_quantity(abs(end - start), "mm"))
    return Callout(role, title, (line,), (start + end) / 2, (start, end))
