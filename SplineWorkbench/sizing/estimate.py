"""The elastic estimate: the same axis with its nuts as springs, beside the makers' model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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
from .rules.judging import Judged, ResultDraft, those_of
from .rules.payload import check_payload
from .rules.shaft import check_deflection


def deciding(response: Response) -> Response:
    """For one part: the response that its verdict rests on."""
    return next(deciding_responses(response))[1]


def deciding_responses(rigid: Response) -> Iterator[tuple[list[int], Response]]:
    """The responses that the verdicts rest on, each with the indices of its parts."""
    rest = set(range(len(rigid.parts)))
    for members, layout in _sprung(rigid, sorted(rest)) if decides(rigid.sweep.layout) else ():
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
    rigid: Response, judged: Sequence[Judged], found: Sequence[ResultDraft] = ()
) -> list[Judged]:
    """The checks that the other model of the nuts adds to those `judged` by the deciding one."""
    layout, count = rigid.sweep.layout, len(rigid.parts)
    if decides(layout):
        return [*check_springs(layout, rigid.parts, found), *_makers_lives(rigid, found)]
    # Of two checks with one name, the ball nuts' comes before the plain nuts'.
    makers = {each.rule.name: each for each in reversed(judged)}
    stated = stated_limits(layout.duty) & makers.keys()
    # For a verdict alone, the springs matter only if they could keep a part from passing.
    fails = np.any([each.status == "fail" for each in judged], axis=0)
    wanted = [i for i in range(count) if found or (stated and not fails[i])]
    added: list[Judged] = []
    for members, apart in _sprung(rigid, wanted, as_one=not found):
        sprung = [ResultDraft(findings.part) for findings in those_of(found, members)]
        deflections = bool(found) or "deflection" in stated
        response = respond_briefly(rigid.only(members), apart, deflections=deflections)
        own = {
            name: judge_springs(makers[name], check.among(members, count))
            for name, check in _compared(response, sprung).items()
            if name in stated
        }
        for index, elastic in zip(members, sprung, strict=False):
            add_beside(layout.duty, found[index], elastic.checks, own, index)
        added += own.values()
    return added


def _makers_lives(rigid: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    """Where the springs decide, a life is still never more than the makers'."""
    layout = rigid.sweep.layout
    members = [i for i, part in enumerate(rigid.parts) if spring_arm(layout, part) is not None]
    printed = [ResultDraft(findings.part) for findings in those_of(found, members)]
    makers = _compared(rigid.only(members), printed) if members and not has_no_rule(layout) else {}
    for index, own in zip(members, printed, strict=False):
        add_decided(layout.duty, found[index], own.checks)
    return [makers[name].among(members, len(rigid.parts)) for name in LIVES if name in makers]


def _compared(response: Response, found: Sequence[ResultDraft] = ()) -> dict[str, Judged]:
    """The checks that both models make, by name."""
    judged = [*check_deflection(response, found), *check_payload(response, found)]
    judged += check_ball_nuts(NutLoads.of(response), found, rows=False)
    return {each.rule.name: each for each in judged}


def _sprung(
    response: Response, indices: Sequence[int], *, as_one: bool = False
) -> Iterator[tuple[list[int], Layout]]:
    """Those of these parts that have springs, in groups whose nuts stand at the same places.

    Each group comes with its layout, whose springs are by part. `as_one` makes a single group.
    Its springs still place each part's nuts, but a place that is reported is the first part's.
    """
    layout = response.sweep.layout
    lengths = {response.parts[index].model.nut.length for index in indices}
    places = {length: _one_by_one(layout.blocks, length) for length in lengths}
    groups: dict[tuple[NutBlock, ...], dict[int, tuple[float, float]]] = {}
    for index in indices:
        part = response.parts[index]
        if (arm := spring_arm(layout, part)) is not None:
            compliance = 2 * response.rigidity.item(index) / stiffness_of(layout.duty, part)
            length = (response.parts[indices[0]] if as_one else part).model.nut.length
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
