"""What an engineer would want to hear beside a verdict, and what leaves a duty with no proof."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...catalog.audit import doubts
from ...catalog.models import Model
from ...duty.cycle import Cycle, Leg
from ...duty.records import DistributedLoad, Duty
from ...duty.schema import GRAVITY
from ...language import say
from ...moved import names_that_left
from ..mechanics.layout import steps_at_a_gap
from ..mechanics.loading import STEADY, TURNING
from ..mechanics.response import Response
from ..result import FITS, Caution, Check
from .drive import masses_in, polar_inertia
from .factors import fastest
from .judging import Findings, Judged, Rule, gathered

__getattr__ = names_that_left(__name__)

FASTEST_TESTED = 3300.0  # mm/s
SLENDER = 500  # a span or overhang, over the deflection that it may have unremarked
RINGING_PERIODS = 3
_GRAVITIES = (9.5, 100.0)  # m/s²; more than the Earth's may stand for a shock
_LONG_TRAVEL, _CRAWL_TIME, _CRAWL = 600.0, 60.0, 3.0  # s, s and mm/s

LOADING = Rule("loading", say("Loads"), "", say("A proof needs a load"), makers_rule=False)
INERTIA = Rule("inertia", say("Inertia"), "", say("A proof needs a load"), makers_rule=False)
POINT_PAYLOAD = "point_payload"
_ALUMINIUM = 2700.0  # kg/m³
_SLIP = say("A likely slip in the duty")
_NEARLY_TOUCHING = Caution(
    "nearly_touching",
    say("Nuts nearly touch"),
    say("The result steps at so small a gap. Let the nuts touch, or move them apart."),
    say("The makers give no rule for a small gap among three or more nuts"),
)
# No change of design clears these: the duty's inputs need a second look.
ABOUT_THE_INPUTS = (
    "no_acceleration",
    "odd_gravity",
    "slow_cycle",
    "doubtful_number",
    "odd_stiffness",
    "nearly_touching",
    POINT_PAYLOAD,
    "unusual_data",
)


def check_loading(whole: Duty, response: Response, found: Sequence[Findings] = ()) -> list[Judged]:
    """Nothing is proven if the `whole` duty has no load, mass or rpm in any load case."""
    has_masses = any(mass.mass or mass.inertia for mass in whole.masses)
    if response.sweep.cycle.rpm or _has_loads(whole) or has_masses:
        return []
    reason = say(
        "There is no load, mass or rpm, so there is nothing to prove. Add what it carries."
    )
    return gathered([[LOADING.unrated(reason, needed=True)]] * len(response.parts), found)


def check_inertia(response: Response, found: Sequence[Findings] = ()) -> list[Judged]:
    """Nothing is proven if the inertia is not known, and is all that could load the axis."""
    reasons = [text for text, is_needed in _unknown_inertia(response) if is_needed]
    checks = [INERTIA.unrated(reason, needed=True) for reason in reasons[-1:]]
    return gathered([checks] * len(response.parts), found) if checks else []


def add_cautions(response: Response, found: Sequence[Findings]) -> None:
    """Add the cautions that follow from the duty and from the checks already made."""
    sweep = response.sweep
    shared = [
        Caution("doubtful_number", say("Doubtful number"), text, say("The duty file"))
        for text in sweep.duty.doubts
    ]
    shared += (*_slips(sweep.duty, sweep.cycle), *_high_speed(sweep.cycle))
    shared += [
        Caution(
            "no_acceleration", say("No acceleration"), text, say("Masses that move have inertia")
        )
        for text, is_needed in _unknown_inertia(response)
        if not is_needed
    ]
    for findings, span in zip(found, _spans(response), strict=True):
        model = findings.part.model
        findings.cautions += (*shared, *_sag(findings, span))
        if steps_at_a_gap(sweep.layout.blocks, model.nut.length):
            findings.cautions.append(_NEARLY_TOUCHING)
        findings.cautions += _unusual_data(model)


def may_ring(cycle: Cycle, frequency: float, checks: Sequence[Check]) -> bool:
    """Whether a part holds, has a ramp under three periods, and might not bear twice its load."""
    return (
        _shortest_ramp(cycle) * frequency < RINGING_PERIODS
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
        _shortest_ramp(cycle),
        frequency,
        worst.rule.title,
    )
    source = say("A sudden load can act twice as hard")
    return [Caution("ringing", say("May ring"), text, source, excess=worst.utilisation.item(index))]


def _is_within_reach(check: Check) -> bool:
    """A life falls with the cube of the load, or a little faster. A push magnifies the rest."""
    growth = 11 if check.unit in ("h", "km") else 3
    is_unloaded = check.name in (*FITS, "frequency") or check.unit == "rpm"
    return not is_unloaded and (check.utilisation or 0.0) * growth > 1


def _shortest_ramp(cycle: Cycle) -> float:
    times = (ramp.ramp_time for leg in cycle.legs for ramp in leg.ramps)
    return min(filter(None, times), default=math.inf)


def _has_loads(duty: Duty) -> bool:
    return any(
        any(load.intensity if isinstance(load, DistributedLoad) else (*load.force, *load.moment))
        for load in duty.loads
    )


def _point_payload(duty: Duty, cycle: Cycle) -> Iterator[Caution]:
    """A payload that is only a mass may load nothing, and the thinnest shaft then passes."""
    mass, source = sum(each.mass for each in duty.masses), say("A real payload has a size")
    if not mass or any(any(each.offset) for each in duty.masses):
        return
    sideways = (isinstance(load, DistributedLoad) or any(load.force[:2]) for load in duty.loads)
    if not any((duty.gravity or ())[:2]) and not any(sideways):
        text = say("The payload has no offset, so its weight bends nothing. Allow for some.")
        yield Caution(POINT_PAYLOAD, say("The payload has no offset"), text, source)
    if any(leg.turn for leg in cycle.legs) and not any(map(polar_inertia, duty.masses)):
        text = say(
            "The payload has no inertia, so turning it takes no torque. Even a cube of aluminium "
            "of {:g} kg has {:.2g} kg·m².",
            mass,
            mass * (mass / _ALUMINIUM) ** (2 / 3) / 6,
        )
        yield Caution(POINT_PAYLOAD, say("The payload has no inertia"), text, source)


def _slips(duty: Duty, cycle: Cycle) -> Iterator[Caution]:
    if duty.designed:
        yield from _point_payload(duty, cycle)
    gravity = math.hypot(*duty.gravity or ())
    if gravity and not _GRAVITIES[0] <= gravity <= _GRAVITIES[1]:
        text = say("Gravity is {:.4g} m/s², where the Earth's is {:g} m/s².", gravity, GRAVITY)
        text += say(" Give its size as well as its direction.")
        yield Caution("odd_gravity", say("Odd gravity"), text, _SLIP)
    if duty.cycles_per_minute or not cycle.speed:
        return
    time = sum(leg.travel.time or 0.0 for leg in cycle.legs if not leg.time)
    if time > (_CRAWL_TIME if cycle.speed <= _CRAWL else _LONG_TRAVEL):
        text = say(
            "At {:.4g} mm/s the moves of one cycle take {:.3g} minutes. Check the speed's unit.",
            cycle.speed,
            time / 60,
        )
        yield Caution("slow_cycle", say("Very slow cycle"), text, _SLIP)


def _high_speed(cycle: Cycle) -> Iterator[Caution]:
    if (speed := fastest(cycle)) > FASTEST_TESTED:
        text = say(
            "The axis travels at {:.4g} mm/s. The fastest test that a maker prints is at {:g} "
            "mm/s, so ask the maker.",
            speed,
            FASTEST_TESTED,
        )
        yield Caution("high_speed", say("Very high speed"), text, say("No maker rates a top speed"))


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


def _unusual_data(model: Model) -> Iterator[Caution]:
    title, source = say("Unusual catalog data"), say("The audit of catalog data")
    return (Caution("unusual_data", title, doubt.advice, source) for doubt in doubts(model))


def _spans(response: Response) -> list[float]:
    """By part: the length of the span or overhang in which the shaft deflects most."""
    sweep = response.sweep
    rows = response.rows["deflection"].argmax(axis=1)
    z = response.rows["deflection_z"][np.arange(len(rows)), rows][:, None]
    holds = sweep.layout.holds_at(sweep.samples.travel[rows])
    start = np.where(holds < z, holds, 0.0).max(axis=1)
    return (np.where(holds >= z, holds, sweep.duty.length).min(axis=1) - start).tolist()


def _sag(findings: Findings, span: float) -> Iterator[Caution]:
    check = next((check for check in findings.checks if check.name == "deflection"), None)
    if check is None:  # in a rare load case
        return
    value = check.value or 0.0
    if check.limit is None and value > max(span / SLENDER, 1e-6):
        text = say(
            "The shaft deflects {:.3g} mm, over 1/{} of its span or overhang of {:.4g} mm. Set a "
            "limit, to have it judged.",
            value,
            SLENDER,
            span,
        )
        source = say("With no limit set, over 1/{} of the span or overhang", SLENDER)
        excess = value * SLENDER / span
        yield Caution("large_deflection", say("Large deflection"), text, source, excess=excess)
