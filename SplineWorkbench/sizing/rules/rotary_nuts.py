"""The support bearing in which a rotary nut turns.

C, C0   the bearing's dynamic and static ratings, N
P, M    the radial load and the moment on it; d is the turning ring's diameter
Fa      the axial force on it
X, Y    the factors on P + 2M/d and on Fa that give the equivalent load; Y0 is the static Y
Pm      the mean equivalent load over its revolutions
fw      the load factor
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...catalog.models import Mark, SupportBearing
from ...catalog.part_number import PartSpec
from ...duty.cycle import Cycle
from ...language import format_quantity, say
from ..mechanics.loading import FRAME_NUT, NUT
from ..mechanics.nut_loads import NutLoads, Worst
from ..mechanics.shaft_state import sizes
from ..mechanics.sweep import Sweep
from ..result import Check, Where
from .ball_nuts import UNTIMED, hours, wants_life
from .factors import load_factors, safety_source, static_safety
from .judging import NOWHERE, Judged, ResultDraft, Rule, gathered, marks_of, past_an_estimate, ratio

BEARING_LIFE = Rule(
    "bearing_life", say("Support bearing life"), "h", "ISO 281", makers_rule=False, at_least=True
)
BEARING_STATIC = Rule(
    "bearing_static",
    say("Support bearing static safety"),
    "",
    say("C0 over the largest load"),
    makers_rule=False,
    at_least=True,
)
NUT_SPEED = Rule(
    "nut_speed", say("Nut speed"), "rpm", say("The maker's dimension table"), makers_rule=True
)
_ESTIMATED_SPEED = replace(
    NUT_SPEED, source=say("Our estimate: the maker prints no limit"), makers_rule=False
)
# For two rows of balls, by contact angle: Y0, Y for a small Fa, and X and Y for a large one.
# Those of ISO 76 and ISO 281; up to 15° they depend on the load, and the worst are taken.
_BALL_FACTORS = {
    5: (1.04, 2.78, 0.78, 3.74),
    10: (1.0, 2.18, 0.75, 3.06),
    15: (0.92, 1.65, 0.72, 2.39),
    20: (0.84, 1.09, 0.70, 1.63),
    25: (0.76, 0.92, 0.67, 1.41),
    30: (0.66, 0.78, 0.63, 1.24),
    35: (0.58, 0.66, 0.60, 1.07),
    40: (0.52, 0.55, 0.57, 0.93),
    45: (0.44, 0.47, 0.54, 0.81),
}
_ASSUMED_ANGLE, _CROSSED = 25, 45  # degrees: of balls whose maker prints none, and of rollers


def exponent(bearing: SupportBearing) -> float:
    """The power of C/P in ISO 281's life."""
    return 10 / 3 if bearing.rolling == "roller" else 3.0


def check_rotary_nuts(loads: NutLoads, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the life, static safety and speed of the bearing in which each nut turns."""
    response = loads.response
    sweep = response.sweep
    duty, cycle = sweep.duty, sweep.cycle
    radial = _radial_loads(loads)
    axial = abs(np.einsum("pc,csb->pbs", response.mix, sweep.loading.nut_axial))
    axial = axial[..., sweep.samples.owner]
    bearings = [part.model.nut.bearing for part in response.parts]
    y0, y1, x2, y2 = np.array([_axial_factors(each) for each in bearings]).T[..., None, None]
    load = np.maximum(radial + y1 * axial, x2 * radial + y2 * axial)
    powers = np.array([[exponent(each) if each else 1.0] for each in bearings])
    spin = float(sweep.spin.sum())
    means = (load ** powers[..., None] @ sweep.spin / (spin or 1)) ** (1 / powers)
    blocks, worst = means.argmax(axis=1).tolist(), Worst.of(loads, radial + y0 * axial)
    nuts = [
        Where(z=b.at, nut=n) for b, n in zip(sweep.layout.blocks, loads.first_nuts, strict=False)
    ]
    fws = load_factors(duty, cycle, response.parts)
    fastest = Where(max(cycle.legs, key=lambda leg: abs(leg.rpm)).name)
    checks = []
    for index, (part, bearing) in enumerate(zip(response.parts, bearings, strict=True)):
        if bearing is None:
            checks.append([_cannot_turn(cycle, fastest)])
            continue
        block, marks = blocks[index], marks_of(part, "nut.bearing.C")
        life = bearing.C, means.item(index, block), fws[index], exponent(bearing), spin
        checks.append(
            [
                rolling_life(BEARING_LIFE, sweep, *life, marks, nuts[block]),
                _static(part, worst, index, axial),
                _speed(part, bearing, cycle.rpm, fastest),
            ]
        )
    return gathered(checks, found)


def unprinted_speed(rpm: float, limit: float) -> str:
    """Why a speed past our estimate of a bearing's limit is not proven."""
    return say(
        "The maker prints no speed limit for this bearing, and {:.5g} rpm is past our estimate of "
        "{:g} rpm. Ask the maker.",
        rpm,
        limit,
    )


def _axial_factors(bearing: SupportBearing | None) -> tuple[float, float, float, float]:
    """As a row of `_BALL_FACTORS`. Between two angles the smaller holds, as the safer."""
    angle = bearing and bearing.contact_angle
    if bearing and bearing.rolling == "roller":
        cot = round(1 / math.tan(math.radians(min(angle or _CROSSED, _CROSSED))), 9)
        return 0.44 * cot, 0.45 * cot, 0.67, 0.67 * cot
    return _BALL_FACTORS[min(max(5 * int((angle or _ASSUMED_ANGLE) // 5), 5), 45)]


def _static(part: PartSpec, worst: Worst, index: int, axial: np.ndarray) -> Check:
    model, (peak, block, row, where) = part.model, worst[index]
    bearing, ring = model.nut.bearing, model.nut.diameter
    assert bearing is not None
    formula = say("C0/(P + 2M/d) = {:g} N / {:.5g} N, with d = {:g} mm", bearing.C0, peak, ring)
    if force := axial.item(index, block, row):
        formula = say(
            "C0/(P + 2M/d + {:g}·Fa) = {:g} N / {:.5g} N, with d = {:g} mm and Fa = {:.5g} N",
            _axial_factors(bearing)[0],
            bearing.C0,
            peak,
            ring,
            force,
        )
        if bearing.contact_angle:
            formula += say(
                "; the factor on Fa is for a contact angle of {:g}°", bearing.contact_angle
            )
        elif bearing.rolling == "ball":
            formula += say("; the factor on Fa is for an assumed contact angle of 25°")
    duty, marks = worst.loads.response.sweep.duty, marks_of(part, "nut.bearing.C0")
    rule = replace(BEARING_STATIC, aside=say("; {}", safety_source(duty, model)))
    return rule.judge(ratio(bearing.C0, peak), static_safety(duty, model), formula, where, marks)


def _speed(part: PartSpec, bearing: SupportBearing, rpm: float, where: Where) -> Check:
    limit, marks = bearing.max_rpm, marks_of(part, "nut.bearing.max_rpm")
    rule = NUT_SPEED if bearing.rpm_printed else _ESTIMATED_SPEED
    check = rule.judge(rpm, limit, say("{:g} rpm ≤ {:g} rpm", rpm, limit), where, marks)
    return check if bearing.rpm_printed else past_an_estimate(check, unprinted_speed(rpm, limit))


def _cannot_turn(cycle: Cycle, where: Where) -> Check:
    """For a spline nut with no bearing. A turn counts even if its speed is not known."""
    if not cycle.rpm and any(leg.angular_acceleration or leg.turn for leg in cycle.legs):
        formula = say("the axis turns, but this spline nut has no bearing and cannot turn")
        return NUT_SPEED.check(None, 0.0, "fail", math.inf, formula, where)
    formula = say("{:g} rpm ≤ 0: this spline nut has no bearing and cannot turn", cycle.rpm)
    return NUT_SPEED.judge(cycle.rpm, 0.0, formula, where)


def rolling_life(
    rule: Rule,
    sweep: Sweep,
    rating: float,
    mean: float,
    fw: float,
    power: float,
    rpm: float | None,
    marks: tuple[Mark, ...],
    where: Where = NOWHERE,
) -> Check:
    """Hours, for a part that is rated for a million revolutions and turns at a mean `rpm`."""
    required, km = sweep.duty.require.life, sweep.duty.require.life_distance
    if km and sweep.cycle.distance and (as_long := hours(sweep.cycle, km)):
        required = max(required or 0.0, as_long)
    if rpm is None or (rpm and km and not required):
        return rule.unrated(UNTIMED, needed=wants_life(sweep.duty), limit=required)
    if not rpm:
        return rule.unrated(say("It never turns, so it is checked statically."), needed=False)
    revolutions = ratio(rating, fw * mean) ** power * 1e6
    formula = say(
        "(C/(fw·Pm))^{:.3g} × 10⁶ = ({:g} N / ({:g} × {:.5g} N))^{:.3g} × 10⁶ = {} "
        "revolutions, at a mean of {:.4g} rpm",
        power,
        rating,
        fw,
        mean,
        power,
        format_quantity(revolutions),
        rpm,
    )
    return rule.judge(revolutions / (60 * rpm), required, formula, where, marks)


def _radial_loads(loads: NutLoads) -> np.ndarray:
    """Radial load plus the moment as a pair of forces across the turning ring."""
    response = loads.response
    sweep = response.sweep
    force, couple = response.vectors["block_force"], response.vectors["block_couple"]
    counts = sweep.layout.counts
    rings, lengths = np.array(
        [(part.model.nut.diameter, part.model.nut.length) for part in response.parts]
    ).T[..., None, None]
    off_centre: np.ndarray | float = 0.0
    if not sweep.layout.nuts_move:  # a belt's pull on a fixed nut passes through its bearing alone
        pull = sweep.loading.block_force
        force = force + response.terms_of(pull) * counts
        couple = couple + response.terms_of(sweep.loading.block_couple) * counts
        if counts.max() > 1:  # that nut is not at the middle of its block
            # A nut's own weight is at its own middle.
            pull = pull * np.isin(range(len(pull)), (NUT, FRAME_NUT), invert=True)[:, None, None]
            off_centre = sizes(response.terms_of(pull)) * lengths * (counts * (counts - 1) / 2)
    radial = (sizes(force) + 2 * (sizes(couple) + off_centre) / rings) / counts
    return radial.swapaxes(1, 2)
