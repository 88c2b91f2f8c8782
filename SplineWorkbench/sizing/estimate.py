"""The elastic estimate: the same axis with its nuts as springs, beside the makers' model."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..duty.records import NutBlock
from ..tracking import tracked
from .mechanics.layout import Layout, Springs
from .mechanics.nut_loads import NutLoads
from .mechanics.response import Response, respond_briefly
from .mechanics.stability import respond_again
from .mechanics.sweep import Sweep
from .rules.ball_nuts import check_ball_nuts
from .rules.elastic import (
    LIVES,
    add_beside,
    add_decided,
    check_springs,
    decides,
    has_no_rule,
    judge_springs,
    spring_arm,
    stated_limits,
    stiffness_of,
)
from .rules.judging import Findings, Judged, those_of
from .rules.payload import check_payload
from .rules.shaft import check_deflection


def deciding(response: Response) -> Response:
    """For one part: the response that its verdict rests on."""
    return next(deciding_responses(response))[1]


def deciding_responses(rigid: Response) -> Iterator[tuple[list[int], Response]]:
    """The responses that the verdicts rest on, each with the indices of its parts."""
    rest = set(range(len(rigid.parts)))
    for members, layout in _sprung(rigid) if decides(rigid.sweep.layout) else ():
        assert layout.springs is not None
        sweep = Sweep.of(layout, rigid.sweep.cycle)
        for alike, springs in layout.springs.distinct():
            chosen = [members[index] for index in alike]
            own = replace(sweep, layout=replace(layout, springs=springs))
            yield chosen, respond_again(rigid.only(chosen), own)
        rest -= set(members)
    if rest:
        yield sorted(rest), rigid.only(sorted(rest))


def check_estimate(
    rigid: Response, names: Collection[str], found: Sequence[Findings] = ()
) -> list[Judged]:
    """Compare the two models of the nuts, in the checks with these `names`.

    It gives the checks that the model which does not decide adds to the verdict.
    """
    layout = rigid.sweep.layout
    if decides(layout):
        return [*check_springs(layout, rigid.parts, found), *_makers_lives(rigid, found)]
    stated = stated_limits(layout.duty).intersection(names)
    if not stated and not found:  # the springs decide nothing, and nobody reads them
        return []
    added: list[Judged] = []
    for members, apart in _sprung(rigid, as_one=not found):
        alike = rigid.only(members)
        sprung = [Findings(findings.part) for findings in those_of(found, members)]
        deflections = bool(found) or "deflection" in stated
        elastic = _compared(respond_briefly(alike, apart, deflections=deflections), sprung)
        makers = _compared(alike) if stated else {}
        judged = {
            name: judge_springs(makers[name], check).among(members, len(rigid.parts))
            for name, check in elastic.items()
            if name in stated
        }
        for index, own in zip(members, sprung, strict=False):
            add_beside(layout.duty, found[index], own.checks, judged, index)
        added += judged.values()
    return added


def _makers_lives(rigid: Response, found: Sequence[Findings]) -> list[Judged]:
    """Where the springs decide, a life is still never more than the makers'."""
    layout = rigid.sweep.layout
    members = [i for i, part in enumerate(rigid.parts) if spring_arm(layout, part) is not None]
    printed = [Findings(findings.part) for findings in those_of(found, members)]
    makers = _compared(rigid.only(members), printed) if members and not has_no_rule(layout) else {}
    for index, own in zip(members, printed, strict=False):
        add_decided(layout.duty, found[index], own.checks)
    return [makers[name].among(members, len(rigid.parts)) for name in LIVES if name in makers]


def _compared(response: Response, found: Sequence[Findings] = ()) -> dict[str, Judged]:
    """The checks that both models make, by name."""
    judged = []
    if "deflection" in response.rows:
        judged = [*check_deflection(response, found), *check_payload(response, found)]
    judged += check_ball_nuts(NutLoads.of(response), found, rows=False)
    return {each.rule.name: each for each in judged}


def _sprung(response: Response, *, as_one: bool = False) -> Iterator[tuple[list[int], Layout]]:
    """The parts that have springs, in groups whose nuts stand at the same places.

    Each group comes with its layout, whose springs are by part. `as_one` makes a single group.
    Its springs still place each part's nuts, but a place that is reported is the first part's.
    """
    layout = response.sweep.layout
    lengths = {part.model.nut.length for part in response.parts}
    places = {length: _one_by_one(layout.blocks, length) for length in lengths}
    groups: dict[tuple[NutBlock, ...], dict[int, tuple[float, float]]] = {}
    for index, part in enumerate(response.parts):
        if (arm := spring_arm(layout, part)) is not None:
            compliance = 2 * response.rigidity.item(index) / stiffness_of(layout.duty, part)
            length = (response.parts[0] if as_one else part).model.nut.length
            groups.setdefault(places[length], {})[index] = arm, compliance
    for nuts, members in tracked(groups.items()):
        centres = [[nut.at for nut in places[response.parts[n].model.nut.length]] for n in members]
        arms, compliances = np.array(list(members.values())).T
        springs = Springs(arms, compliances, np.array(centres))
        apart = replace(Layout.of(layout.duty, nuts), springs=springs, reach=layout.reach)
        yield list(members), apart


def _one_by_one(blocks: Sequence[NutBlock], length: float) -> tuple[NutBlock, ...]:
    places = (b.at + (nut - (b.count - 1) / 2) * length for b in blocks for nut in range(b.count))
    return tuple(map(NutBlock, sorted(places)))
