"""When the elastic estimate decides, the springs that it takes, and what it has to say.

C0, M01   a nut's static load rating and static moment rating
d         the shaft's diameter
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...catalog.models import Mark
from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...language import format_quantity, joined, say
from ..mechanics.layout import Layout
from ..result import Caution, Check, Estimate, badness
from .caution_kinds import ELASTIC_ESTIMATE, ODD_STIFFNESS, SOFTEST
from .judging import Judged, ResultDraft, Rule

SPRING_RATE = 125.0  # times C0/d, in N/mm, for each of a nut's two springs

_SOURCE = say("Our elastic estimate: each nut is two springs. No physical test has confirmed it")
_HERTZ = say("No maker prints a nut's stiffness. This one follows from Hertz's contact.")
_NO_SPRINGS = Rule("nut_model", say("Elastic nuts"), "", _SOURCE, makers_rule=False)
_ours = partial(Rule, source=_SOURCE, makers_rule=False)
# The checks that both models make, and the springs' own check of each.
SPRINGS_RULES = {
    "static_safety": _ours(
        "elastic_static_safety", say("Static safety, elastic"), "", at_least=True
    ),
    "life_distance": _ours("tilt_life_distance", say("Tilt life, distance"), "km", at_least=True),
    "life_hours": _ours("tilt_life", say("Tilt life, hours"), "h", at_least=True),
    "deflection": _ours("elastic_deflection", say("Deflection, elastic"), "mm"),
    "payload_deflection": _ours(
        "elastic_payload_deflection", say("Payload deflection, elastic"), "mm"
    ),
}
LIVES = ("life_distance", "life_hours")
_SIDE_BY_SIDE = ("static_safety", *LIVES, "deflection")


def demand_of(check: str) -> str:
    """The makers' check whose limit a check of the springs is held to. Any other is its own."""
    return next((name for name, rule in SPRINGS_RULES.items() if rule.name == check), check)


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
    layout: Layout, parts: Sequence[PartSpec], found: Sequence[ResultDraft] = ()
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


def stated_limits(duty: Duty) -> set[str]:
    """The checks whose limits the user has set, and which both models of the nuts must meet."""
    require = duty.require
    limits = {
        "static_safety": require.static_safety,
        "life_distance": require.life_distance,
        "life_hours": require.life,
        "deflection": require.deflection,
        "payload_deflection": require.deflection,
    }
    return {name for name, limit in limits.items() if limit and duty.nut_model == "both"}


def judge_springs(makers: Judged, elastic: Judged) -> Judged:
    """The springs' own check, for the parts that meet a stated limit by less with them.

    The springs are only an estimate, so a limit that they alone miss is not proven.
    """
    nearer = (makers.status == "pass") & (elastic.utilisation > makers.utilisation * (1 + 1e-6))
    status = np.where(elastic.status == "fail", "not_rated", elastic.status)
    rule = SPRINGS_RULES[elastic.rule.name]
    return replace(elastic, rule=rule, status=status, needed=True).only_for(nearer)


def add_beside(
    duty: Duty,
    findings: ResultDraft,
    elastic: Iterable[Check],
    judged: Mapping[str, Judged],
    index: int,
) -> None:
    """Add the springs' checks to the makers' findings, as the estimate and as checks of their own.

    `judged` are from `judge_springs`, by the name of the makers' check. Any other limit that only
    the springs miss is a caution.
    """
    part, makers = findings.part, {check.name: check for check in findings.checks}
    own = [_as_ours(duty, part, check) for check in elastic if check.name in makers]
    findings.estimate = _estimate(duty, part, own, makers.values(), decides=False)
    missed = []
    for check in own:
        if check.name in judged:
            reason = say(
                "The catalog's rule meets this limit. But real nuts give, and resist the shaft's "
                "tilt, and our estimate of that misses it: {}. Change the design or, to go by the "
                "catalog alone, choose the makers' nut model. The estimate is {}",
                _against_its_limit(check),
                check.formula,
            )
            column = replace(judged[check.name], reason=reason)
            findings.add(column, index, check.formula, check.where, check.marks)
        elif check.name in SPRINGS_RULES and check.status == "fail" != makers[check.name].status:
            missed.append(check)
    findings.cautions += (*_missed(missed), *_too_soft(duty, part))


def add_decided(duty: Duty, findings: ResultDraft, makers: Sequence[Check]) -> None:
    """Complete findings that are the springs'. `makers` is empty where they have no rule."""
    part = findings.part
    own = [_as_ours(duty, part, check) for check in findings.checks]
    names = {check.name for check in own}
    printed = {check.name: check for check in makers if check.name in names}
    findings.estimate = _estimate(duty, part, own, printed.values(), decides=True)
    findings.checks = [
        max(check, printed.get(check.name, check), key=badness) if check.name in LIVES else check
        for check in own
    ]
    why = say("The nuts are taken as springs, as asked. No life is more than the makers'.")
    if not makers:
        why = say(
            "The makers have no rule for three or more spaced nuts on one carriage, so the nuts "
            "are taken as springs."
        )
    findings.notes.insert(0, why + say(" The critical speed is still for rigid nuts."))
    findings.cautions += _too_soft(duty, part)


def _hertz(part: PartSpec) -> float:
    return 2 * SPRING_RATE * (part.model.ratings.C0 or 0.0) / part.model.shaft.diameter


def _estimate(
    duty: Duty, part: PartSpec, elastic: Iterable[Check], makers: Iterable[Check], *, decides: bool
) -> Estimate:
    def shown(checks: Iterable[Check]) -> tuple[Check, ...]:
        by_name = {check.name: check for check in checks}
        return tuple(by_name[name] for name in _SIDE_BY_SIDE if name in by_name)

    return Estimate(shown(elastic), shown(makers), stiffness_of(duty, part), decides)


def _as_ours(duty: Duty, part: PartSpec, check: Check) -> Check:
    """A check that was made with springs says so, and is no longer a maker's."""
    if check.name not in SPRINGS_RULES or check.status == "not_rated":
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


def _against_its_limit(check: Check) -> str:
    value, limit = (
        format_quantity(check.value, check.unit, 3),
        format_quantity(check.limit, check.unit),
    )
    return say("{} (limit {})", value, limit)


def _missed(checks: Sequence[Check]) -> Iterator[Caution]:
    if checks:
        text = say(
            "Real nuts give, and resist the shaft's tilt. Our elastic estimate misses a limit that "
            "the makers' model meets: {}.",
            joined(
                "; ", (say("{} {}", check.title, _against_its_limit(check)) for check in checks)
            ),
        )
        yield ELASTIC_ESTIMATE.raised(text, max(check.utilisation or 1.0 for check in checks))


def _too_soft(duty: Duty, part: PartSpec) -> Iterator[Caution]:
    if stiffness_of(duty, part) < SOFTEST * _hertz(part):
        text = say(
            "The nut's stiffness is given as {:g} N/mm, where we estimate {:.3g} N/mm. Check its "
            "unit.",
            duty.nut_stiffness,
            _hertz(part),
        )
        yield ODD_STIFFNESS.raised(text)
