"""The deep groove ball bearings that the shaft's supports name.

C, C0    a bearing's dynamic and static ratings, N
Fr, Fa   the radial and axial forces on it
P        the equivalent load of ISO 281: the larger of Fr and 0.56·Fr + Y·Fa
P0       that of ISO 76, at rest: the larger of Fr and 0.6·Fr + 0.5·Fa
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...catalog.bearings import Bearing, find_bearing
from ...language import say
from ..mechanics.loading import SHAFT
from ..mechanics.nut_loads import by_place
from ..mechanics.response import Response
from ..result import Check, Where
from .factors import load_factors
from .judging import Judged, ResultDraft, Rule, gathered, ratio
from .rotary_nuts import rolling_life

SUPPORT_SAFETY = 2.0
# ISO 281's Y for a single row of normal clearance, against f0·Fa/C0.
_RELATIVE_AXIAL = (0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89)
_Y = (2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00)
_UNPRINTED_F0 = 10.0  # lower than any that is printed, which gives a larger Y
_SURELY_SLOW = 10_000.0  # rpm: every bearing up to a bore of 20 mm that has a limit allows it

SUPPORT_STATIC = Rule(
    "support_static",
    say("Shaft bearing static safety"),
    "",
    "ISO 76",
    makers_rule=False,
    at_least=True,
)
SUPPORT_LIFE = Rule(
    "support_life", say("Shaft bearing life"), "h", "ISO 281", makers_rule=False, at_least=True
)
SUPPORT_SPEED = Rule(
    "support_speed",
    say("Shaft bearing speed"),
    "rpm",
    say("The bearing maker's limit with grease"),
    makers_rule=False,
)
SUPPORT_MOMENT = Rule(
    "support_moment",
    say("Moment on a shaft bearing"),
    "N·m",
    say("The bearing's maker rates none"),
    makers_rule=False,
)


def check_support_bearings(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the worst bearing's static safety and, on a shaft that turns, its life and speed."""
    sweep = response.sweep
    named = [index for index, support in enumerate(sweep.layout.supports) if support.bearing]
    if not named:
        return []
    supports = [sweep.layout.supports[index] for index in named]
    bearings = [find_bearing(support.bearing) for support in supports]
    places = [Where(z=support.at) for support in supports]

    # Which bearing holds the shaft along its axis is not known, so each is tried with that force.
    radial, axial = by_place(response, "support_force")[:, named], _axial_force(response)[:, None]
    c0, f0 = np.array([(each.C0, each.f0 or _UNPRINTED_F0) for each in bearings]).T[..., None]
    at_rest = sweep.samples.peak(np.maximum(radial, 0.6 * radial + 0.5 * axial)).value
    running = np.maximum(
        radial, 0.56 * radial + np.interp(f0 * axial / c0, _RELATIVE_AXIAL, _Y) * axial
    )
    rpm = float(sweep.spin.sum())
    means = np.cbrt(running**3 @ sweep.spin / (rpm or 1))
    moments = by_place(response, "support_couple")[:, named].max(axis=(1, 2)) / 1000

    checks = []
    for part, fw in enumerate(load_factors(sweep.duty, sweep.cycle, response.parts)):
        n = int((at_rest[part] / c0[:, 0]).argmax())
        own = [_static(bearings[n], at_rest.item(part, n), axial[part].max(), places[n])]
        if sweep.cycle.rpm:
            n = int((means[part] / [each.C for each in bearings]).argmax())
            rule = _cited(SUPPORT_LIFE, bearings[n])
            rated = bearings[n].C, means.item(part, n), fw, 3, rpm
            own.append(rolling_life(rule, sweep, *rated, (), places[n]))
            own.append(_speed(bearings, sweep.cycle.rpm, places))
        if moments[part] > 1e-9:
            reason = say(
                "A fixed support holds a moment, which one deep groove bearing cannot. Make the "
                "support simple, or give each of two bearings a support of its own."
            )
            own.append(SUPPORT_MOMENT.unrated(reason, needed=True, value=moments.item(part)))
        checks.append(own)
    return gathered(checks, found)


def _axial_force(response: Response) -> np.ndarray:
    """What the supports hold along the shaft, by part and row. A moving shaft's drive holds it."""
    sweep = response.sweep
    duty = sweep.duty
    if not sweep.layout.nuts_move:
        return np.zeros_like(response.drive_force)
    weight = response.mix[:, SHAFT, None] * duty.length * (duty.gravity or (0, 0, 0))[2]
    has_screw = np.array([[part.model.screw is not None] for part in response.parts])
    by_screw = has_screw * (response.mix @ sweep.loading.drive_force)
    return abs(sweep.loading.axial.sum(axis=1) + weight + by_screw)[:, sweep.samples.owner]


def _cited(rule: Rule, bearing: Bearing) -> Rule:
    return replace(rule, aside=say("; {} as in {}", bearing.number, bearing.source))


def _static(bearing: Bearing, load: float, axial: float, where: Where) -> Check:
    formula = say("C0/P0 = {:g} N / {:.5g} N", bearing.C0, load)
    if axial:
        formula += say(", with an axial force of up to {:.5g} N on this bearing", axial)
    rule = _cited(SUPPORT_STATIC, bearing)
    return rule.judge(ratio(bearing.C0, load), SUPPORT_SAFETY, formula, where)


def _speed(bearings: Sequence[Bearing], rpm: float, places: Sequence[Where]) -> Check:
    """The check of the bearing that comes nearest to its limit, or that may be past it."""
    n = min(range(len(bearings)), key=lambda n: bearings[n].rpm or _SURELY_SLOW)
    rule, limit = _cited(SUPPORT_SPEED, bearings[n]), bearings[n].rpm
    if limit is None:
        reason = say("We have no speed limit for a {}. Ask its maker.", bearings[n].number)
        return rule.unrated(reason, needed=rpm > _SURELY_SLOW, value=rpm)
    return rule.judge(rpm, limit, say("{:g} rpm ≤ {:g} rpm", rpm, limit), places[n])
