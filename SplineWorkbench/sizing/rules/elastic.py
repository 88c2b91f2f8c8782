"""When the elastic estimate decides, the springs that it takes, and what it has to say.

C0, M01   a nut's static load rating and static moment rating
d         the shaft's diameter
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...catalog.models import Mark
from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...language import format_quantity, joined, say
from ..mechanics.layout import Layout
from ..result import Caution, Check, Estimate
from .judging import Findings, Judged, Rule

SPRING_RATE = 125.0  # times C0/d, in N/mm, for each of a nut's two springs
_SOFTEST = 0.05  # of our stiffness: a given one under it is likely in another unit
_COMPARED = ("static_safety", "life_distance", "life_hours", "deflection")

_SOURCE = say("Our elastic estimate: each nut is two springs. No physical test has confirmed it")
_NO_SPRINGS = Rule("nut_model", say("Elastic nuts"), "", _SOURCE, makers_rule=False)
_HERTZ = say("No maker prints a nut's stiffness. This one follows from Hertz's contact.")


def decides(layout: Layout) -> bool:
    """Whether the verdict rests on the springs."""
    return layout.duty.nut_model == "elastic" or has_no_rule(layout)


def has_no_rule(layout: Layout) -> bool:
    """Whether the makers say nothing of how these nuts share a load."""
    return layout.nuts_move and len(layout.blocks) > 2


def stiffness_of(duty: Duty, part: PartSpec) -> float:
    """One nut's radial stiffness in N/mm, which is that of its two springs together."""
    return duty.nut_stiffness or _hertz(part)


def spring_arm(layout: Layout, part: PartSpec) -> float | None:
    """From a nut's centre to each spring, 2·M01/C0 in mm. None: its ratings give no springs."""
    ratings = part.model.ratings
    if not ratings.C0 or not (ratings.M01 or len(layout.blocks) > 1):
        return None
    return 2000 * (ratings.M01 or 0.0) / ratings.C0


def check_springs(
    layout: Layout, parts: Sequence[PartSpec], found: Sequence[Findings] = ()
) -> list[Judged]:
    """Where the springs are to decide: a ball nut that has none is not proven."""
    lacking = [part.model.kind != "plain" and spring_arm(layout, part) is None for part in parts]
    reason = say("With no moment rating, this nut's tilt cannot be estimated.")
    judged = _NO_SPRINGS.unrated_for_all(reason, len(parts), needed=True).only_for(lacking)
    for index, findings in enumerate(found):
        findings.add(judged, index)
        if findings.part.model.kind == "plain":  # it may carry next to nothing across the shaft
            note = say("A plain nut has no elastic estimate, so the nuts are taken as rigid.")
            findings.notes.insert(0, note)
    return [judged]


def beside(layout: Layout, makers: Findings, elastic: Iterable[Check]) -> Estimate:
    """The estimate beside the makers' findings, which get a caution if only it misses a limit."""
    duty, part = layout.duty, makers.part
    checks = _compared(_as_ours(duty, part, check) for check in elastic)
    estimate = Estimate(checks, _compared(makers.checks), stiffness_of(duty, part), decides=False)
    makers.cautions += (*_missed(estimate), *_too_soft(duty, part))
    return estimate


def decided(layout: Layout, elastic: Findings, makers: Iterable[Check] | None) -> Estimate:
    """The estimate where the findings are the springs'. `makers` is None if they have no rule."""
    duty, part = layout.duty, elastic.part
    elastic.checks = [_as_ours(duty, part, check) for check in elastic.checks]
    why = say("The nuts are taken as springs, as asked.")
    if makers is None:
        why = say(
            "The makers have no rule for three or more spaced nuts on one carriage, so the nuts "
            "are taken as springs."
        )
    elastic.notes.insert(0, why + say(" Critical speed and buckling are still for rigid nuts."))
    elastic.cautions += _too_soft(duty, part)
    printed = () if makers is None else _compared(makers)
    return Estimate(_compared(elastic.checks), printed, stiffness_of(duty, part), decides=True)


def _hertz(part: PartSpec) -> float:
    return 2 * SPRING_RATE * (part.model.ratings.C0 or 0.0) / part.model.shaft.diameter


def _compared(checks: Iterable[Check]) -> tuple[Check, ...]:
    by_name = {check.name: check for check in checks}
    return tuple(by_name[name] for name in _COMPARED)


def _as_ours(duty: Duty, part: PartSpec, check: Check) -> Check:
    if check.name not in _COMPARED or check.status == "not_rated":
        return check
    springs = say("; each nut is two springs of {:.4g} N/mm", stiffness_of(duty, part) / 2)
    assumed = () if duty.nut_stiffness else (Mark("nut.stiffness", "assumed", _HERTZ),)
    return replace(
        check,
        formula=check.formula + springs,
        source=_SOURCE,
        makers_rule=False,
        marks=(*check.marks, *assumed),
    )


def _missed(estimate: Estimate) -> Iterator[Caution]:
    missed = [
        say(
            "{} {} (limit {})",
            check.title,
            format_quantity(check.value, check.unit, 3),
            format_quantity(check.limit, check.unit),
        )
        for check, makers in zip(estimate.checks, estimate.makers, strict=True)
        if check.status == "fail" and makers.status != "fail"
    ]
    if missed:
        text = say(
            "Real nuts give, and resist the shaft's tilt. Our elastic estimate misses a limit that "
            "the makers' model meets: {}.",
            joined("; ", missed),
        )
        yield Caution("elastic_estimate", say("The elastic estimate misses a limit"), text, _SOURCE)


def _too_soft(duty: Duty, part: PartSpec) -> Iterator[Caution]:
    if stiffness_of(duty, part) < _SOFTEST * _hertz(part):
        text = say(
            "The nut's stiffness is given as {:g} N/mm, where we estimate {:.3g} N/mm. Check its "
            "unit.",
            duty.nut_stiffness,
            _hertz(part),
        )
        yield Caution("odd_stiffness", say("Odd stiffness"), text, _HERTZ)
