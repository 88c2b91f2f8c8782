"""Sliding nuts, which are rated for torque alone.

T, PT   the permissible torque and the torque on one nut, N·m
fT      the temperature factor
p, p0   the pressure on the teeth, and that at the permissible torque, MPa
V       the sliding speed, m/min
Fr, M   the radial load and the moment on one nut
dp, L   the teeth's pitch diameter and the nut's length
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...language import as_printed, say
from ..mechanics.nut_loads import NutLoads, Worst
from ..mechanics.sweep import Sweep
from ..result import Check, Figure, Where
from .ball_nuts import MOMENT, add_nut_rows, no_life
from .caution_kinds import SEVERAL_PLAIN_NUTS
from .factors import torque_safety
from .fit import ROOM_TEMPERATURE
from .judging import AFTER_THK, Judged, ResultDraft, Rule, gathered, marks_of, ratio

RATED_PRESSURE = 9.8  # MPa, at the permissible torque
PV_LIMIT = 21.8  # MPa·m/min
PV_PRESSURES = (0.5, 1.73)  # the range of the points that it is drawn from
FASTEST = 100.0  # m/min, where THK's chart ends
SIDEWAYS_SHARE = 0.1  # of the permissible torque

TORQUE_SAFETY = Rule(
    "torque_safety",
    say("Torque safety"),
    "",
    AFTER_THK,
    makers_rule=True,
    at_least=True,
    topic="plain_nut",
)
PRESSURE = Rule(
    "pressure", say("Tooth pressure"), "MPa", AFTER_THK, makers_rule=True, topic="plain_nut"
)
PV = Rule(
    "pv",
    say("pV value"),
    "MPa·m/min",
    say("Our rule, after THK's: the least of three points in its examples"),
    makers_rule=False,
)
RADIAL = Rule(
    "radial_load",
    say("Radial load on the nuts"),
    "N",
    say("The maker rates none"),
    makers_rule=False,
)


def check_plain_nuts(
    loads: NutLoads, found: Sequence[ResultDraft] = (), *, reverses: bool = False
) -> list[Judged]:
    """Judge torque safety, pressure and pV, and name the loads that have no rating.

    `reverses`: the torque does, if only from one load case to another.
    """
    sweep, parts = loads.response.sweep, loads.response.parts
    duty, speeds = sweep.duty, _sliding_speeds(sweep)
    required = torque_safety(duty, sweep.cycle, reverses=reverses)
    radial, moment = _as_torque(loads)
    total = loads.torque + radial + moment
    sideways = np.stack([radial + moment, radial, moment, loads.radial, loads.moment], axis=1)
    pressed, rubbed = Worst.of(loads, total), Worst.of(loads, total * speeds)
    no_lives = no_life(duty, say("A plain nut has no life rating."))
    checks = []
    for index, across in enumerate(sideways.max(axis=(2, 3)).tolist()):
        part, (torque, _, _, where) = parts[index], pressed[index]
        rubbing, _, row, rubbed_at = rubbed[index]
        speed = speeds.item(row)
        pressure = _pressure_at(part, rubbing / speed if speed else torque)
        pv = _pv(sweep, part, pressure, speed, rubbed_at, float(speeds.max()))
        checks.append(
            [
                _safety(duty, part, torque, across[0], required, where),
                _pressure(part, torque, where),
                pv,
                *_unrated(part.model.ratings.T or 0.0, *across),
                *no_lives,
            ]
        )
        if found:
            _describe(found[index], duty, pressure if pv.value else None)
    add_nut_rows(loads, found)
    return gathered(checks, found)


def _sliding_speeds(sweep: Sweep) -> np.ndarray:
    """By row, in m/min: the move's top speed or, if that is not known, the cycle's mean."""
    cycle = sweep.cycle
    mean = cycle.distance / cycle.period if cycle.period else 0.0
    speeds = [(s.leg.travel.peak or mean) if s.end > s.start else 0.0 for s in sweep.states]
    return 0.06 * np.array(speeds)[sweep.samples.owner]


def _safety(
    duty: Duty, part: PartSpec, torque: float, across: float, required: float, where: Where
) -> Check:
    rule, rated = TORQUE_SAFETY.of(part.model), part.model.ratings.T or 0.0
    heat = duty.factors.temperature or 1.0
    formula = say("fT·T/PT = {:g} × {:g} N·m / {:.5g} N·m", heat, rated, torque)
    if across > 1e-9:
        formula += say("; by our rule, PT holds dp·(Fr + 6M/L), at most {:.4g} N·m", across)
    safety = ratio(heat * rated, torque)
    check = rule.judge(safety, required, formula, where, marks_of(part, "ratings.T"))
    is_ordinary = ROOM_TEMPERATURE[0] <= duty.temperature <= ROOM_TEMPERATURE[1]
    if check.status == "pass" and not (duty.factors.temperature or is_ordinary):
        reason = say(
            "At {:g} °C it needs the maker's temperature factor. Give it.", duty.temperature
        )
        return rule.unrated(reason, needed=True, limit=required)
    return check


def _pressure_at(part: PartSpec, torque: float) -> float:
    return ratio(RATED_PRESSURE, part.model.ratings.T or 0.0) * torque


def _pressure(part: PartSpec, torque: float, where: Where) -> Check:
    rated, marks = part.model.ratings.T, marks_of(part, "ratings.T")
    formula = say("p0·PT/T = {:g} MPa × {:.5g} N·m / {:g} N·m", RATED_PRESSURE, torque, rated)
    rule = PRESSURE.of(part.model)
    return rule.judge(_pressure_at(part, torque), RATED_PRESSURE, formula, where, marks)


def _pv(
    sweep: Sweep, part: PartSpec, pressure: float, speed: float, where: Where, fastest: float
) -> Check:
    """`pressure` and `speed` are p and V where their product is greatest."""
    formula = as_printed(say("p·V = {:.4g} MPa × {:.4g} m/min", pressure, speed))
    check = PV.judge(pressure * speed, PV_LIMIT, formula, where, marks_of(part, "ratings.T"))
    if check.status == "pass" and sweep.cycle.speed is None:
        reason = say("The feed speed is not known. Give a speed, or a time for a move.")
        return PV.unrated(reason, needed=pressure > 0, limit=PV_LIMIT)
    if check.status == "pass" and fastest > FASTEST * (1 + 1e-9):
        reason = say(
            "{:.4g} m/min is past the pV chart, which ends at {:g} m/min.", fastest, FASTEST
        )
        return PV.unrated(reason, needed=True, limit=PV_LIMIT)
    return check


def _describe(findings: ResultDraft, duty: Duty, sliding_pressure: float | None) -> None:
    rule, heat = TORQUE_SAFETY.of(findings.part.model), duty.factors.temperature or 1.0
    findings.figures.append(
        Figure("temperature_factor", say("Temperature factor fT"), heat, "", rule.source)
    )
    if sliding_pressure and not PV_PRESSURES[0] <= round(sliding_pressure, 2) <= PV_PRESSURES[1]:
        findings.notes.append(
            say(
                "The pV limit is extrapolated: p = {:.3g} MPa is outside the {:g} MPa to "
                "{:g} MPa that it is drawn from. Check it on the maker's pV curve.",
                sliding_pressure,
                *PV_PRESSURES,
            )
        )
    if findings.part.nuts > 1:
        text = say(
            "Several plain nuts in one housing do not share the load. Each is checked with all the "
            "torque."
        )
        caution = SEVERAL_PLAIN_NUTS.raised(text)
        findings.cautions.append(replace(caution, source=rule.source, makers_rule=rule.makers_rule))


def _as_torque(loads: NutLoads) -> tuple[np.ndarray, np.ndarray]:
    """dp·Fr and dp·6M/L in N·m: the torques that would press the teeth as hard."""
    models = [part.model for part in loads.response.parts]
    counts = loads.response.sweep.layout.counts
    pitch = np.array([m.shaft.pitch_diameter or m.shaft.diameter for m in models]) / 1000
    per_moment = 6000 / np.array([model.nut.length for model in models])
    tilt = loads.moment / counts[:, None] * per_moment[:, None, None]
    tilt += loads.for_closeness(per_moment / counts.sum())
    return pitch[:, None, None] * loads.radial, pitch[:, None, None] * tilt


def _unrated(
    rated: float, both: float, of_radial: float, of_moment: float, radial: float, moment: float
) -> Iterator[Check]:
    """`both`, `of_radial` and `of_moment` are the torques that those loads count as."""
    too_much = both > SIDEWAYS_SHARE * rated * (1 + 1e-9)
    for rule, load, value, torque in (
        (RADIAL, say("radial load"), radial, of_radial),
        (MOMENT, say("moment"), moment, of_moment),
    ):
        reason = say("A plain nut has no rating for {}; it carries none.", load)
        if torque > 1e-9:
            reason = say(
                "A plain nut has no rating for {}. By our rule it counts as {:.3g} N·m of torque.",
                load,
                torque,
            )
        needed = too_much and torque > 1e-9
        if needed:
            reason += say(
                " Loads across the nut come to over a tenth of its rating. Carry them on other "
                "guides, or on a ball nut."
            )
        yield rule.unrated(reason, needed=needed, value=value)
