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
from .result import Check, Estimate
from .rules.ball_nuts import check_ball_nuts
from .rules.elastic import (
    beside,
    check_springs,
    decided,
    decides,
    has_no_rule,
    spring_arm,
    stiffness_of,
)
from .rules.judging import Findings, Judged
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


def lack_of_springs(rigid: Response, found: Sequence[Findings] = ()) -> list[Judged]:
    """Where the springs are to decide, a part that has none is not proven."""
    layout = rigid.sweep.layout
    return check_springs(layout, rigid.parts, found) if decides(layout) else []


def add_estimate(rigid: Response, findings: Findings) -> Estimate | None:
    """The estimate for a response of one part. What it has to say is added to the findings."""
    layout = rigid.sweep.layout
    for _, apart in _sprung(rigid):
        if not decides(layout):
            return beside(layout, findings, _compared_checks(respond_briefly(rigid, apart)))
        return decided(layout, findings, None if has_no_rule(layout) else _compared_checks(rigid))
    return None


def _compared_checks(response: Response) -> list[Check]:
    findings = Findings(response.parts[0])
    check_deflection(response, [findings])
    check_ball_nuts(NutLoads.of(response), [findings], rows=False)
    return findings.checks


def _sprung(response: Response) -> Iterator[tuple[list[int], Layout]]:
    """The parts that have springs, in groups whose nuts stand at the same places.

    Each group comes with its layout, whose springs are by part.
    """
    layout = response.sweep.layout
    lengths = {part.model.nut.length for part in response.parts}
    places = {length: _one_by_one(layout.blocks, length) for length in lengths}
    groups: dict[tuple[NutBlock, ...], dict[int, tuple[float, float]]] = {}
    for index, part in enumerate(response.parts):
        if (arm := spring_arm(layout, part)) is not None:
            compliance = 2 * response.rigidity.item(index) / stiffness_of(layout.duty, part)
            groups.setdefault(places[part.model.nut.length], {})[index] = arm, compliance
    for nuts, members in tracked(groups.items()):
        springs = Springs(*np.array(list(members.values())).T)
        apart = replace(Layout.of(layout.duty, nuts), springs=springs, reach=layout.reach)
        yield list(members), apart


def _one_by_one(blocks: Sequence[NutBlock], length: float) -> tuple[NutBlock, ...]:
    places = (b.at + (nut - (b.count - 1) / 2) * length for b in blocks for nut in range(b.count))
    return tuple(map(NutBlock, sorted(places)))
