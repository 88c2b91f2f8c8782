"""Every rule, applied to one solution of the beam, in the order in which a result lists them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..duty.cases import each_drive
from ..duty.cycle import Cycle
from ..duty.lever_rule import share_taken
from ..duty.records import Duty
from ..duty.torque import torque_reverses
from ..language import say
from .estimate import check_estimate, deciding_responses
from .mechanics.frequency import natural_frequencies
from .mechanics.nut_loads import NutLoads, load_deflections, support_results
from .mechanics.response import Response
from .mechanics.stability import respond_again
from .result import Result
from .rules.ball_nuts import check_ball_nuts
from .rules.caution_kinds import RINGING_PERIODS
from .rules.cautions import add_cautions, check_inertia, check_loading, may_ring, ringing
from .rules.drive import add_motion
from .rules.fatigue import check_fatigue
from .rules.fit import check_fit
from .rules.frequency import FREQUENCY, check_frequency
from .rules.guide import add_guide
from .rules.judging import Judged, ResultDraft, those_of
from .rules.life import add_life
from .rules.payload import check_payload
from .rules.plain_nuts import check_plain_nuts
from .rules.remarks import add_remarks
from .rules.rotary_nuts import check_rotary_nuts
from .rules.screws import check_screws
from .rules.shaft import check_shaft
from .rules.support_bearings import check_support_bearings

NutRule = Callable[[NutLoads, Sequence[ResultDraft]], list[Judged]]
_NO_LIFE: dict[str, Any] = {"mean_load": None, "life_distance": None, "life_hours": None}


@dataclass(frozen=True)
class Checklist:
    """The rules for a duty. It is the whole duty, since a few rules look across its load cases."""

    duty: Duty
    cycle: Cycle
    rare: bool = False  # the load case is one of the duty's `static_cases`

    def in_case(self, name: str) -> Checklist:
        """The rules for the load case of this name."""
        return replace(self, rare=name in self.duty.static_cases)

    def counts(self, check: str) -> bool:
        """A rare load case wears nothing out, and need not hold a position."""
        is_of_running = (
            "life" in check or "deflection" in check or check in ("fatigue", "pv", "twist")
        )
        return not (self.rare and is_of_running)

    def nut_rules(self) -> dict[NutRule, tuple[str, ...]]:
        """Each rule for nuts, and the kinds of nut that it judges."""
        return {
            check_ball_nuts: ("ball", "stroke", "rotary", "screw"),
            self._check_plain_nuts: ("plain",),
            check_rotary_nuts: ("rotary", "screw"),
            check_screws: ("screw",),
        }

    def judge(self, rigid: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
        """Every check of every part. `rigid` is solved with the makers' rigid nuts.

        With `found`, each part's findings get the checks in words, and all that is said of them.
        """
        judged = []
        for indices, response in deciding_responses(rigid):
            own = those_of(found, indices)
            judged += [
                each.among(indices, len(rigid.parts)) for each in self._checks(response, own)
            ]
            if own:
                self._describe(response, own)
        judged = self._counted(judged)
        return judged + self._counted(check_estimate(rigid, judged, found))

    def results(self, rigid: Response) -> list[Result]:
        """The whole result of each part."""
        found = [ResultDraft(part) for part in rigid.parts]
        self.judge(rigid, found)
        for findings in found:
            add_life(self.duty, self.cycle, findings)
        return [findings.as_result(self.duty.unread) for findings in found]

    def ringing_parts(self, response: Response, judged: Sequence[Judged]) -> list[int]:
        """The indices of the parts that would get the caution that they may ring."""
        holds = ~np.any([each.status == "fail" for each in judged], axis=0)
        judged_hertz = (each.value for each in judged if each.rule is FREQUENCY)
        if (hertz := next(judged_hertz, None)) is None:
            hertz = np.array([mode.hertz for mode in natural_frequencies(response)])
        is_abrupt = self.cycle.shortest_ramp * hertz < RINGING_PERIODS
        suspects = np.flatnonzero(holds & is_abrupt).tolist()
        doubled = self._with_twice_the_inertia(response, suspects) if suspects else []
        return [
            index
            for place, index in enumerate(suspects)
            if ringing(self.cycle, hertz[index], doubled, place)
        ]

    def _describe(self, response: Response, found: Sequence[ResultDraft]) -> None:
        """Add all that is said beside the checks to each part's findings."""
        rows = zip(found, support_results(response), load_deflections(response), strict=True)
        for findings, supports, deflections in rows:
            findings.checks = [check for check in findings.checks if self.counts(check.name)]
            findings.supports, findings.deflections = supports, deflections
            if self.rare:
                findings.nuts = [replace(nut, **_NO_LIFE) for nut in findings.nuts]
                findings.deflections = ()
        add_motion(response, found)
        add_remarks(response, found, reverses=torque_reverses(self.duty, self.cycle))
        add_guide(response, found, share_taken(self.duty))
        add_cautions(response, found)
        self._add_ringing(response, found)
        for findings in found:
            findings.notes += self._drive_notes(response)

    def _counted(self, judged: Sequence[Judged]) -> list[Judged]:
        return [each for each in judged if self.counts(each.rule.name)]

    def _checks(self, response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
        return [
            *self._checks_of_the_loads(response, found),
            *check_frequency(response, found),
            *check_fit(response.sweep.layout, found, response.parts),
            *check_inertia(response, found),
            *check_loading(self.duty, response, found),
        ]

    def _checks_of_the_loads(
        self, response: Response, found: Sequence[ResultDraft] = ()
    ) -> list[Judged]:
        rules = check_shaft, check_payload, check_fatigue, check_support_bearings
        judged = [each for rule in rules for each in rule(response, found)]
        loads, kinds = NutLoads.of(response), [part.model.kind for part in response.parts]
        for check_nuts, own_kinds in self.nut_rules().items():
            if chosen := [index for index, kind in enumerate(kinds) if kind in own_kinds]:
                own = check_nuts(loads.only(chosen), those_of(found, chosen))
                judged += [each.among(chosen, len(kinds)) for each in own]
        return judged

    def _check_plain_nuts(self, loads: NutLoads, found: Sequence[ResultDraft]) -> list[Judged]:
        return check_plain_nuts(loads, found, reverses=torque_reverses(self.duty, self.cycle))

    def _add_ringing(self, response: Response, found: Sequence[ResultDraft]) -> None:
        """Caution each part that may ring, if twice the inertia loads would break a limit."""
        frequencies = [findings.figure("natural_frequency") for findings in found]
        suspects = [
            i for i, own in enumerate(found) if may_ring(self.cycle, frequencies[i], own.checks)
        ]
        if not suspects:
            return
        judged = self._with_twice_the_inertia(response, suspects)
        for place, index in enumerate(suspects):
            found[index].cautions += ringing(self.cycle, frequencies[index], judged, place)

    def _with_twice_the_inertia(self, response: Response, indices: list[int]) -> list[Judged]:
        doubled = respond_again(response.only(indices), response.sweep.with_twice_the_inertia())
        return self._counted(self._checks_of_the_loads(doubled))

    def _drive_notes(self, response: Response) -> list[str]:
        if response.sweep.duty.drive != self.duty.drive:
            return [say("A screw spline is its own drive, so the drive's offset is not used.")]
        if len(each_drive(self.duty)) > 1:
            return [
                say("Where the drive attaches is not given, so each check takes the worse end.")
            ]
        return []
