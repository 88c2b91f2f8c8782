"""What an engineer would want to hear beside a verdict, and what leaves a duty with no proof."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...catalog.audit import doubts
from ...catalog.availability import availability_warning
from ...duty.cycle import Cycle, Leg
from ...duty.records import DistributedLoad, Duty
from ...duty.schema import GRAVITY
from ...language import say
from ...moved import names_that_left
from ..mechanics.layout import steps_at_a_gap
from ..mechanics.loading import STEADY, TURNING
from ..mechanics.response import Response
from ..result import FITS, Caution, Check
from . import caution_kinds as kinds
from .drive import masses_in, polar_inertia
from .factors import fastest
from .judging import Judged, ResultDraft, Rule, gathered

__getattr__ = names_that_left(__name__)

LOADING = Rule("loading", say("Loads"), "", say("A proof needs a load"), makers_rule=False)
INERTIA = Rule("inertia", say("Inertia"), "", say("A proof needs a load"), makers_rule=False)
POINT_PAYLOAD = kinds.NO_OFFSET.name
_ALUMINIUM = 2700.0  # kg/m³
# No change of design clears these: the duty's inputs need a second look.
ABOUT_THE_INPUTS = tuple(kind.name for kind in kinds.KINDS if not kind.has_remedies)


def check_loading(
    whole: Duty, response: Response, found: Sequence[ResultDraft] = ()
) -> list[Judged]:
    """Nothing is proven if the `whole` duty has no load, mass or rpm in any load case."""
    has_masses = any(mass.mass or mass.inertia for mass in whole.masses)
    if response.sweep.cycle.rpm or _has_loads(whole) or has_masses:
        return []
    reason = say(
        "There is no load, mass or rpm, so there is nothing to prove. Add what it carries."
    )
    return gathered([[LOADING.unrated(reason, needed=True)]] * len(response.parts), found)


def check_inertia(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Nothing is proven if the inertia is not known, and is all that could load the axis."""
    reasons = [text for text, is_needed in _unknown_inertia(response) if is_needed]
    checks = [INERTIA.unrated(reason, needed=True) for reason in reasons[-1:]]
    return gathered([checks] * len(response.parts), found) if checks else []


def add_cautions(response: Response, found: Sequence[ResultDraft]) -> None:
    """Add the cautions that follow from the duty and from the checks already made."""
    sweep = response.sweep
    shared = [kinds.DOUBTFUL_NUMBER.raised(text) for text in sweep.duty.doubts]
    shared += (*_slips(sweep.duty, sweep.cycle), *_high_speed(sweep.cycle))
    unknown = (text for text, is_needed in _unknown_inertia(response) if not is_needed)
    shared += map(kinds.NO_ACCELERATION.raised, unknown)
    for findings, span in zip(found, _spans(response), strict=True):
        model = findings.part.model
        findings.cautions += (*shared, *_sag(findings, span))
        if steps_at_a_gap(sweep.layout.blocks, model.nut.length):
            text = say(
                "The result steps at so small a gap. Let the nuts touch, or move them apart."
            )
            findings.cautions.append(kinds.NEARLY_TOUCHING.raised(text))
        findings.cautions += (kinds.UNUSUAL_DATA.raised(doubt.advice) for doubt in doubts(model))
        if warning := availability_warning(findings.part):
            findings.cautions.append(kinds.DISCONTINUED.raised(warning))


def may_ring(cycle: Cycle, frequency: float, checks: Sequence[Check]) -> bool:
    """Whether a part holds, has a ramp under three periods, and might not bear twice its load."""
    return (
        cycle.shortest_ramp * frequency < kinds.RINGING_PERIODS
        and all(check.status != "fail" for check in checks)
        and any(map(_is_within_reach, checks))
    )


def ringing(
    cycle: Cycle, frequency: float, doubled: Sequence[Judged], index: int = 0
) -> list[Caution]:
    """The caution, if the part at `index` fails one of `doubled`: checks with twice the inertia."""
    broken = [check for check in doubled if check.status[index] == "fail"]
    if not broken:
        return []
    worst = max(broken, key=lambda check: check.utilisation[index])
    text = say(
        "A ramp of {:.3g} s is shorter than three periods of the shaft's {:.3g} Hz, so it may "
        "ring. Twice the inertia load would fail on: {}.",
        cycle.shortest_ramp,
        frequency,
        worst.rule.title,
    )
    return [kinds.RINGING.raised(text, worst.utilisation.item(index))]


def _is_within_reach(check: Check) -> bool:
    """A life falls with the cube of the load, or a little faster. A push magnifies the rest."""
    growth = 11 if check.unit in ("h", "km") else 3
    is_unloaded = check.name in (*FITS, "frequency") or check.unit == "rpm"
    return not is_unloaded and (check.utilisation or 0.0) * growth > 1


def _has_loads(duty: Duty) -> bool:
    return any(
        any(load.intensity if isinstance(load, DistributedLoad) else (*load.force, *load.moment))
        for load in duty.loads
    )


def _point_payload(duty: Duty, cycle: Cycle) -> Iterator[Caution]:
    """A payload that is only a mass may load nothing, and the thinnest shaft then passes."""
    mass = sum(each.mass for each in duty.masses)
    if not mass or any(any(each.offset) for each in duty.masses):
        return
    sideways = (isinstance(load, DistributedLoad) or any(load.force[:2]) for load in duty.loads)
    is_balanced = cycle.rpm and not any(leg.turn for leg in cycle.legs)  # as what spins must be
    if not (any((duty.gravity or ())[:2]) or any(sideways) or is_balanced):
        text = say("The payload has no offset, so its weight bends nothing. Allow for some.")
        yield kinds.NO_OFFSET.raised(text)
    if any(leg.turn for leg in cycle.legs) and not any(map(polar_inertia, duty.masses)):
        text = say(
            "The payload has no inertia, so turning it takes no torque. Even a cube of aluminium "
            "of {:g} kg has {:.2g} kg·m².",
            mass,
            mass * (mass / _ALUMINIUM) ** (2 / 3) / 6,
        )
        yield kinds.NO_INERTIA.raised(text)


def _slips(duty: Duty, cycle: Cycle) -> Iterator[Caution]:
    if duty.designed:
        yield from _point_payload(duty, cycle)
    gravity = math.hypot(*duty.gravity or ())
    if gravity and not kinds.GRAVITIES[0] <= gravity <= kinds.GRAVITIES[1]:
        text = say("Gravity is {:.4g} m/s², where the Earth's is {:g} m/s².", gravity, GRAVITY)
        text += say(" Give its size as well as its direction.")
        yield kinds.ODD_GRAVITY.raised(text)
    if duty.cycles_per_minute or not cycle.speed:
        return
    time = sum(leg.travel.time or 0.0 for leg in cycle.legs if not leg.time)
    if time > (kinds.CRAWL_TIME if cycle.speed <= kinds.CRAWL else kinds.LONG_TRAVEL):
        text = say(
            "At {:.4g} mm/s the moves of one cycle take {:.3g} minutes. Check the speed's unit.",
            cycle.speed,
            time / 60,
        )
        yield kinds.SLOW_CYCLE.raised(text)


def _high_speed(cycle: Cycle) -> Iterator[Caution]:
    if (speed := fastest(cycle)) > kinds.FASTEST_TESTED:
        text = say(
            "The axis travels at {:.4g} mm/s. The fastest test that a maker prints is at {:g} "
            "mm/s, so ask the maker.",
            speed,
            kinds.FASTEST_TESTED,
        )
        yield kinds.HIGH_SPEED.raised(text)


def _unknown_inertia(response: Response) -> Iterator[tuple[str, bool]]:
    """Each kind of inertia that had to be left out, and whether there is no proof without it."""
    duty, cycle = response.sweep.duty, response.sweep.cycle
    # A rate implies an acceleration, unless it leaves no time at all for one.
    no_time = bool(duty.cycles_per_minute)
    advice = say(" Give it, a time for the move, or the cycles per minute.")
    if no_time:
        advice = say(" The cycles per minute leave no time to speed up. Ask for fewer.")
    if any(
        leg.travel.is_open
        and any(m.mass and m.acts_on == duty.moving for m in masses_in(duty, leg))
        for leg in cycle.legs
    ):
        text = say("Masses travel with no acceleration, so their inertia is left out.")
        yield text + advice, no_time or not (_has_loads(duty) or any(duty.gravity or ()))
    unsteady = len({leg.rpm for leg in cycle.legs}) > 1
    starting = [
        leg
        for leg in cycle.legs
        if _starts_unknown(leg, unsteady=unsteady) and any(map(polar_inertia, masses_in(duty, leg)))
    ]
    if starting:
        text = say("Masses turn with no angular acceleration, so their inertia is left out.")
        indexed = any(leg.turn for leg in starting)
        text += advice if indexed else say(" Give it.")
        yield text, (no_time and indexed) or not (_has_loads(duty) or _loads_the_nuts(response))


def _starts_unknown(leg: Leg, *, unsteady: bool) -> bool:
    if leg.turn:
        return leg.turn.is_open
    return unsteady and bool(leg.rpm) and not leg.angular_acceleration


def _loads_the_nuts(response: Response) -> bool:
    """Whether anything but the spline's own weight does."""
    loading = response.sweep.loading
    across = np.array([loading.force, loading.couple])[:, [STEADY, TURNING]]
    return bool(abs(across).max() > 1e-6)


def _spans(response: Response) -> list[float]:
    """By part: the length of the span or overhang in which the shaft deflects most."""
    sweep = response.sweep
    rows = response.rows["deflection"].argmax(axis=1)
    z = response.rows["deflection_z"][np.arange(len(rows)), rows][:, None]
    holds = sweep.layout.holds_at(sweep.samples.travel[rows])
    start = np.where(holds < z, holds, 0.0).max(axis=1)
    return (np.where(holds >= z, holds, sweep.duty.length).min(axis=1) - start).tolist()


def _sag(findings: ResultDraft, span: float) -> Iterator[Caution]:
    check = next((check for check in findings.checks if check.name == "deflection"), None)
    if check is None:  # in a rare load case
        return
    value = check.value or 0.0
    if check.limit is None and value > max(span / kinds.SLENDER, 1e-6):
        text = say(
            "The shaft deflects {:.3g} mm, over 1/{} of its span or overhang of {:.4g} mm. Set a "
            "limit, to have it judged.",
            value,
            kinds.SLENDER,
            span,
        )
        yield kinds.LARGE_DEFLECTION.raised(text, value * kinds.SLENDER / span)
