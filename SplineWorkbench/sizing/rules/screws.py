"""The ball screw of a screw spline, and the two pulleys that drive it.

Fa        the axial force on the screw, N
Ca, C0a   the screw's dynamic and static ratings; C and C0 are its nut's bearing's
ℓ         the effective length for buckling, mm
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...catalog.models import Screw
from ...catalog.part_number import PartSpec
from ...duty.cycle import Leg
from ...language import say
from ..mechanics.layout import Layout
from ..mechanics.loading import SHAFT
from ..mechanics.nut_loads import NutLoads
from ..mechanics.response import SCREW_EFFICIENCY, Response, nut_inertia
from ..mechanics.sampling import Peak
from ..mechanics.stability import stability_of
from ..mechanics.sweep import Sweep
from ..result import Check, Figure, Where
from .factors import load_factors, safety_source, static_safety
from .judging import Judged, ResultDraft, Rule, cited, gathered, marks_of, past_an_estimate, ratio
from .rotary_nuts import rolling_life, unprinted_speed
from .shaft import BUCKLING_MARGIN

_SCREW = say("The usual ball screw rule, on the maker's ratings")
SCREW_LIFE = Rule("screw_life", say("Screw life"), "h", _SCREW, makers_rule=False, at_least=True)
SCREW_STATIC = Rule(
    "screw_static", say("Screw static safety"), "", _SCREW, makers_rule=False, at_least=True
)
BEARING_LIFE = Rule(
    "screw_bearing_life",
    say("Screw nut bearing life"),
    "h",
    "ISO 281",
    makers_rule=False,
    at_least=True,
)
BEARING_STATIC = Rule(
    "screw_bearing_static",
    say("Screw nut bearing static safety"),
    "",
    _SCREW,
    makers_rule=False,
    at_least=True,
)
BUCKLING = Rule(
    "buckling",
    say("Buckling"),
    "N",
    say("Half of Euler's load, on the root circle"),
    makers_rule=False,
)
SCREW_SPEED = Rule(
    "screw_speed",
    say("Screw nut speed"),
    "rpm",
    say("The maker's dimension table"),
    makers_rule=True,
)
_ESTIMATED_SPEED = replace(
    SCREW_SPEED, source=say("Our estimate: the maker prints no limit"), makers_rule=False
)


def check_screws(loads: NutLoads, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the screw and its nut's bearing: life, static safety, buckling and speed."""
    response = loads.response
    sweep = response.sweep
    cycle = sweep.cycle
    on_bearing = abs(response.mix @ sweep.loading.drive_force + sweep.loading.screw_axial)
    borne = on_bearing[:, sweep.samples.owner]
    peak, borne_peak = sweep.samples.peak(response.drive_force), sweep.samples.peak(borne)
    means = np.cbrt(response.drive_force**3 @ sweep.distance).tolist()
    cubes = (borne**3 @ np.stack((sweep.distance, sweep.spin), axis=1)).tolist()
    travelled, spin = float(sweep.distance.sum()), float(sweep.spin.sum())
    pushes, struts = _pushes(response, peak), _buckling_lengths(response)
    timed = cycle.period or not cycle.distance
    checks = []
    for index, fw in enumerate(load_factors(sweep.duty, cycle, response.parts)):
        part = response.parts[index]
        screw, marks = part.model.screw, marks_of(part, "screw.Ca")
        assert screw is not None
        feed = 60 * cycle.distance / screw.lead / (cycle.period or math.inf)
        rpm = feed if timed else None
        own = [
            rolling_life(SCREW_LIFE, sweep, screw.Ca, means[index], fw, 3, rpm, marks),
            _static(SCREW_STATIC, sweep, part, "screw.C0a", screw.C0a, peak, index),
        ]
        if bearing := screw.nut.bearing:
            marks = marks_of(part, "screw.nut.bearing.C")
            turns = feed * travelled + spin
            mean = ((feed * cubes[index][0] + cubes[index][1]) / (turns or 1)) ** (1 / 3)
            rpm = turns if timed else None
            own += (
                rolling_life(BEARING_LIFE, sweep, bearing.C, mean, fw, 3, rpm, marks),
                _static(
                    BEARING_STATIC,
                    sweep,
                    part,
                    "screw.nut.bearing.C0",
                    bearing.C0,
                    borne_peak,
                    index,
                ),
            )
        inertia = min(zone.root_inertia for zone in response.zones[index])
        where = _where(sweep, peak, index)
        own.append(_buckling(part, pushes[index], inertia, struts[index], where))
        checks.append([*own, _speed(sweep, part, screw)])
        if found:
            _describe(found[index], response, index, screw)
    return gathered(checks, found)


def _where(sweep: Sweep, peak: Peak, index: int) -> Where:
    return Where(sweep.move_at(peak.row.item(index)), peak.travel.item(index))


def _static(
    rule: Rule,
    sweep: Sweep,
    part: PartSpec,
    field: str,
    rating: float,
    peak: Peak,
    index: int,
) -> Check:
    """`field` is the path of the rating in the catalog, and ends in its symbol."""
    symbol, marks = field.rpartition(".")[2], marks_of(part, field)
    force, required = peak.value.item(index), static_safety(sweep.duty, part.model)
    formula = say("{}/Fa = {:g} N / {:.5g} N", symbol, rating, force)
    rule = replace(rule, aside=say("; {}", safety_source(sweep.duty, part.model)))
    return rule.judge(ratio(rating, force), required, formula, _where(sweep, peak, index), marks)


def _pushes(response: Response, drive_force: Peak) -> list[float]:
    """Each part's greatest compression in N, with the shaft's own weight and inertia."""
    sweep = response.sweep
    push = np.array([own.greatest_push for own in stability_of(response)])
    push += (push > 0) * response.mix[:, SHAFT] * abs(sweep.loading.drive_force[SHAFT]).max()
    if sweep.layout.nuts_move:  # either end of the shaft may hold the screw's force
        push += drive_force.value
    return push.tolist()


def _buckling(part: PartSpec, push: float, inertia: float, strut: float, where: Where) -> Check:
    euler = math.pi**2 * (part.model.shaft.material.E or 0.0) * inertia / strut**2
    formula = say(
        "{:.5g} N ≤ {:g} × π²·E·I/ℓ², with I = {:.5g} mm⁴ and an effective length ℓ = {:.5g} mm",
        push,
        BUCKLING_MARGIN,
        inertia,
        strut,
    )
    marks = marks_of(part, "shaft.root_diameter")
    return BUCKLING.judge(push, BUCKLING_MARGIN * euler, formula, where, marks)


def _describe(findings: ResultDraft, response: Response, index: int, screw: Screw) -> None:
    findings.figures += _pulleys(response, index, screw)
    if response.sweep.duty.screw_nut is None:
        findings.notes.append(
            say("The screw nut's place is not given, so its room is not checked.")
        )


def _buckling_lengths(response: Response) -> list[float]:
    """By part. The solved strut gives a longer one where a push acts through an arm."""
    lengths, plain = [], _buckling_length(response.sweep.layout)
    for own, rigidity in zip(stability_of(response), response.rigidity.tolist(), strict=True):
        euler = own.euler * own.greatest_push / own.push if own.push else math.inf
        solved = math.pi * math.sqrt(rigidity / euler)
        lengths.append(solved if solved > 1.005 * plain else plain)  # less is the solver's error
    return lengths


def _buckling_length(layout: Layout) -> float:
    """An overhang sways as a cantilever, and the more for a neighbouring span that can bend."""
    holds = layout.holds_at(np.array([0.0, layout.duty.stroke]))
    spans = np.diff(layout.holds).tolist() or [0.0]
    first = holds[:, 0].max() + (0 if layout.fixed[0] else spans[0] / 2)
    last = layout.duty.length - holds[:, -1].min() + (0 if layout.fixed[-1] else spans[-1] / 2)
    return float(max(2 * first, 2 * last, *spans))


def _feed_rpm(sweep: Sweep, leg: Leg, screw: Screw) -> float:
    """The screw nut's speed relative to the shaft; with no speed given, the least it can be."""
    mean = sweep.cycle.distance / (sweep.cycle.period or math.inf)
    return 60 * (mean if leg.travel.peak is None else leg.travel.peak) / screw.lead


def _speed(sweep: Sweep, part: PartSpec, screw: Screw) -> Check:
    """The nearest of the limits in any move. One that is printed, and fails, comes first."""
    speeds = [each for leg in sweep.cycle.legs for each in _speeds(sweep, part, screw, leg)]
    check = max(speeds, key=lambda c: (c.makers_rule and c.status == "fail", c.utilisation))
    if check.status == "pass" and sweep.cycle.speed is None:
        reason = say("The feed speed is not known. Give a speed, or a time for a move.")
        return replace(check, value=None, status="not_rated", utilisation=None, formula=reason)
    if check.makers_rule:
        return check
    return past_an_estimate(check, unprinted_speed(check.value or 0.0, check.limit or 0.0))


def _speeds(sweep: Sweep, part: PartSpec, screw: Screw, leg: Leg) -> Iterator[Check]:
    """The screw's balls roll with the feed alone. Its nut's bearing turns with the axis as well."""
    feed, turn, where = _feed_rpm(sweep, leg, screw), abs(leg.rpm), Where(leg.name)
    printed = replace(SCREW_SPEED, source=cited(part.model, "screw_speed", SCREW_SPEED.source))
    formula = say(
        "{:.5g} rpm of feed ≤ {:g} rpm, the limit of the screw's balls", feed, screw.max_rpm
    )
    yield printed.judge(feed, screw.max_rpm, formula, where, marks_of(part, "screw.max_rpm"))
    if bearing := screw.nut.bearing:
        formula = say(
            "{:.5g} rpm of feed + {:.5g} rpm of turn ≤ {:g} rpm, the limit of its nut's bearing",
            feed,
            turn,
            bearing.max_rpm,
        )
        rule = printed if bearing.rpm_printed else _ESTIMATED_SPEED
        marks = marks_of(part, "screw.nut.bearing.max_rpm")
        yield rule.judge(feed + turn, bearing.max_rpm, formula, where, marks)


def _pulleys(response: Response, index: int, screw: Screw) -> Iterator[Figure]:
    """For each move: both pulleys' speed, peak torque and the inertia that each one feels."""
    sweep, part = response.sweep, response.parts[index]
    duty, radius = sweep.duty, screw.lead / (2000 * math.pi)  # m per rad
    screw_ring = (screw.nut.inertia or 0.0) + (
        (screw.nut.bearing and screw.nut.bearing.inertia) or 0.0
    )
    spline_ring = part.nuts * (
        nut_inertia(part) + ((part.model.nut.bearing and part.model.nut.bearing.inertia) or 0.0)
    )
    source = cited(part.model, "screw_motion", say("Our rule"))
    source += say(", for a right-hand thread and 90 % efficiency")
    for leg in sweep.cycle.legs:
        rows = np.isin(sweep.samples.owner, sweep.states_of[leg.name])
        masses = [mass for mass in duty.masses if not mass.during or leg.name in mass.during]
        moved = sum(mass.mass for mass in masses if mass.acts_on == duty.moving)
        moved += part.section.mass / 1000 * duty.length
        turned = sum(m.inertia + m.mass * math.hypot(*m.offset) ** 2 / 1e6 for m in masses)
        turned += screw.shaft_inertia * duty.length + spline_ring
        spin_up = leg.travel.acceleration / 1000 / radius + leg.angular_acceleration
        thrust = float(response.drive_force[index, rows].max())
        nut_torque = float(response.nut_torque[index, rows].max()) / 1000
        feed = math.copysign(_feed_rpm(sweep, leg, screw), leg.end - leg.start)
        feed *= 1 if duty.moving == "shaft" else -1
        screw_torque = thrust * radius / SCREW_EFFICIENCY + screw_ring * spin_up
        spline_torque = nut_torque + spline_ring * leg.angular_acceleration
        screw_inertia = screw_ring + moved * radius**2
        for name, title, value, unit in (
            ("screw_pulley_speed", say("Screw pulley speed"), leg.rpm - feed, "rpm"),
            ("screw_pulley_torque", say("Screw pulley torque"), screw_torque, "N·m"),
            ("screw_pulley_inertia", say("Screw pulley inertia"), screw_inertia, "kg·m²"),
            ("spline_pulley_speed", say("Spline pulley speed"), leg.rpm, "rpm"),
            ("spline_pulley_torque", say("Spline pulley torque"), spline_torque, "N·m"),
            ("spline_pulley_inertia", say("Spline pulley inertia"), turned, "kg·m²"),
        ):
            yield Figure(f"{name}.{leg.name}", title + f", {leg.name}", value, unit, source)
