"""The axis's lowest natural frequency, and the floor that the duty may set for it."""

from __future__ import annotations

from collections.abc import Sequence

from ...language import say
from ..mechanics.frequency import natural_frequencies
from ..mechanics.response import Response
from ..result import Figure
from .judging import Judged, ResultDraft, Rule

_METHOD = say(
    "Our rule: the lowest mode in bending and torsion, with the masses at the worst travel"
)
FREQUENCY = Rule(
    "frequency", say("Natural frequency"), "Hz", _METHOD, makers_rule=False, at_least=True
)


def check_frequency(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Report the lowest frequency, and judge it if the duty requires one."""
    required = response.sweep.duty.require.frequency
    if not (required or found):
        return []
    modes = natural_frequencies(response)
    judged = FREQUENCY.judge_all([mode.hertz for mode in modes], required)
    for index, findings in enumerate(found):
        title = say("First natural frequency")
        findings.figures.append(
            Figure("natural_frequency", title, modes[index].hertz, "Hz", _METHOD)
        )
        if required:
            formula = say(
                "bending on a root circle of {:g} mm and torsion, on rigid supports",
                findings.part.model.shaft.root_diameter,
            )
            marks = findings.marks("shaft.root_diameter")
            findings.add(judged, index, formula, modes[index].where, marks)
    return [judged] if required else []
