"""What the labels say and where they point, in the shaft's frame."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from ..report import text
from ..sizing.result import Result
from .part import catalog_change
from .read import Reading

_WIDTH = 46  # characters


@dataclass(frozen=True)
class Callout:
    role: str  # identifies its label from one recompute to the next
    title: str
    text: str
    z: float
    side: Literal["above", "below"]
    span: tuple[float, float] | None = None  # for a dimension
    outcome: str = ""

    @property
    def lines(self) -> list[str]:
        return self.text.split("\n") if self.role == "verdict" else [f"{self.title}: {self.text}"]


def wrapped(message: str) -> list[str]:
    return textwrap.wrap(message, _WIDTH)


def callouts(found: Reading, result: Result) -> list[Callout]:
    return [
        _verdict(found, result),
        *_worst_section(result),
        *_nuts(found, result),
        *_reactions(found, result),
        *_dimensions(found),
    ]


def _verdict(found: Reading, result: Result) -> Callout:
    lines = [result.part.number, text.outcome_label(result), text.governing_text(result)]
    lines += [
        f"Also fails: {check.title}"
        for check in result.checks
        if check.status == "fail" and check != result.governing
    ]
    if result.not_rated:
        lines += wrapped("Not rated: " + "; ".join(check.title for check in result.not_rated))
    if result.unread:
        lines.append(f"Not read from the model: {len(result.unread)} (see the panel)")
    if catalog_change(found.frame.shaft):
        lines.append("Sized on the document's copy of the catalog")
    middle = found.duty.length / 2
    return Callout("verdict", "Verdict", "\n".join(lines), middle, "above", None, result.outcome)


def _worst_section(result: Result) -> list[Callout]:
    stresses = [
        check
        for check in result.checks
        if check.name in ("bending", "torsion") and check.where.z is not None and check.utilisation
    ]
    if not stresses:
        return []
    worst = max(stresses, key=lambda check: check.utilisation or 0.0)
    stress = f"{text.value_text(worst)}, {worst.name}"
    outcome = "fail" if worst.status == "fail" else ""
    return [
        Callout("section", "Worst section", stress, worst.where.z or 0.0, "above", None, outcome)
    ]


def _nuts(found: Reading, result: Result) -> list[Callout]:
    made = []
    for number, nut in enumerate(result.nuts, 1):
        if nut.life_hours is not None:
            life = text.format_quantity(nut.life_hours, "h", 3)
        elif nut.life_distance is not None:
            life = text.format_quantity(nut.life_distance, "km", 3)
        else:
            life = "not rated"
        says = f"{text.format_quantity(nut.max_radial, 'N', 3)}, life {life}"
        at = nut.at + found.frame.slide
        made.append(Callout(f"nut {number}", f"Nut {number}", says, at, "above"))
    return made


def _reactions(found: Reading, result: Result) -> list[Callout]:
    names = {obj.Label: obj.Name for obj in found.objects["supports"]}
    slide = found.frame.slide if found.duty.moving == "shaft" else 0.0
    made = []
    for support in result.supports:
        reaction = text.format_quantity(support.max_radial, "N", 3)
        if support.max_moment > 1e-6:
            reaction += ", " + text.format_quantity(support.max_moment, "N·m", 3)
        role = f"support {names.get(support.name, support.name)}"
        made.append(Callout(role, support.name, reaction, support.at + slide, "below"))
    return made


def _dimensions(found: Reading) -> list[Callout]:
    duty = found.duty
    bearings = [support.at for support in duty.supports]
    slide, sense = 0.0, 1.0
    if duty.moving == "shaft":
        bearings += [block.at for block in duty.nuts]
        slide, sense = found.frame.slide, -1.0
    spans = {
        f"span {number}": ("Span", start + slide, end + slide)
        for number, (start, end) in enumerate(pairwise(sorted(bearings)), 1)
    }
    if duty.stroke:
        first = duty.nuts[0].at
        spans["stroke"] = ("Stroke", first, first + sense * duty.stroke)
    return [
        Callout(
            role,
            title,
            text.format_quantity(abs(end - start), "mm"),
            (start + end) / 2,
            "below",
            (start, end),
        )
        for role, (title, start, end) in spans.items()
    ]
