"""What a result says of a guide beside the spline. The guide itself is not checked."""

from __future__ import annotations

from collections.abc import Sequence

from ...duty.records import PointLoad
from ...language import say
from ..mechanics.response import Response
from ..result import Figure
from .judging import ResultDraft

_SHARING = say("Our rule: the spline and the guide share the loads' moment as each of them gives")


def add_guide(response: Response, found: Sequence[ResultDraft], share: float) -> None:
    """Add what the guide takes to each part's findings. The spline has `share` of the load."""
    sweep = response.sweep
    guide, guided = sweep.duty.guide, sweep.loading.guided
    if guide is None:
        return
    states_torque = any(isinstance(load, PointLoad) and load.moment[2] for load in sweep.duty.loads)
    for index, findings in enumerate(found):
        if guided is None:
            findings.notes.append(
                say("The axis turns, so the guide takes none of the load that the spline is given.")
            )
            continue
        if response.arrays.nut_turns[index]:
            findings.notes.append(
                say("This nut turns in a bearing, so the guide takes none of its torque.")
            )
        elif share == 1:
            force, torque = (
                sweep.samples.peak(response.rows[name][index]).value.item()
                for name in ("guide_force", "guide_torque")
            )
            left = say("Moment that the guide leaves to the spline")
            findings.figures += (
                Figure("guide_force", say("Force on the guide"), force, "N", _SHARING),
                Figure("guide_torque", left, torque / 1000, "N·m", _SHARING),
            )
        kind = say("a rigid rail")
        if guide.diameter:
            kind = say("a steel rod of {:g} mm that is held as the spline is", guide.diameter)
        sized_for = say("the whole load, or for more where the lever rule gives it more")
        if share < 1:
            sized_for = say("{:.0%} of the load, so the guide must carry the rest", share)
        note = say(
            "The guide is taken as {}, and is not checked. The spline is sized for {}.",
            kind,
            sized_for,
        )
        findings.notes.append(note)
        if states_torque:
            findings.notes.append(
                say("A torque that a load gives as a moment stays wholly on the spline.")
            )
