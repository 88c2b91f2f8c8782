"""How far the loads and masses move, where they are and not where the shaft is."""

from __future__ import annotations

from collections.abc import Sequence

from ...language import say
from ..mechanics.nut_loads import carried_items
from ..mechanics.response import Response
from ..result import Where
from .judging import Judged, ResultDraft, Rule

PAYLOAD_DEFLECTION = Rule(
    "payload_deflection",
    say("Deflection at the payload"),
    "mm",
    say("Our rule: each load and mass is on a rigid arm"),
    makers_rule=False,
)


def check_payload(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Hold the load or mass that moves furthest to the deflection limit.

    A load that is on the shaft itself moves with it, and the shaft's own check covers that.
    """
    if "deflection" not in response.rows:  # it has no limit, and nobody reads it
        return []
    sweep = response.sweep
    carried = carried_items(sweep)
    if not any(item.overhang or any(item.offset) or item.acts_on == "nuts" for *_, item in carried):
        return []
    moved = response.item_deflections[..., [index for index, _, _ in carried]]
    peak = sweep.samples.peak(moved.swapaxes(1, 2))
    judged = PAYLOAD_DEFLECTION.judge_all(peak.value.max(axis=1), sweep.duty.require.deflection)
    for index, findings in enumerate(found):
        worst = int(peak.value[index].argmax())
        formula = say(
            "of {}: the shaft's deflection, its slope times the overhang and offset, and its twist "
            "times the offset",
            carried[worst][1],
        )
        where = Where(sweep.move_at(peak.row.item(index, worst)), peak.travel.item(index, worst))
        findings.add(judged, index, formula, where)
    return [judged]
