"""Sliding nuts, which are rated for torque alone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .ball_nuts import LIFE_DISTANCE, LIFE_HOURS, MOMENT
from .factors import torque_safety
from .fit_checks import ROOM_TEMPERATURE
from .judging import Findings, Rule, ratio
from .loading import STEADY, TURNING
from .nut_loads import NutLoads
from .result import Check, Figure

RATED_PRESSURE = 9.8  # MPa, at the permissible torque
PV_LIMIT = 21.8  # MPa·m/min
PV_PRESSURES = (0.5, 1.73)  # the range of the points that it is drawn from

_THK = "THK General Catalog, Selecting a Spline Nut"
TORQUE_SAFETY = Rule("torque_safety", "Torque safety", "", _THK, True, at_least=True)
PRESSURE = Rule("pressure", "Tooth pressure", "MPa", _THK, True)
PV = Rule("pv", "pV value", "MPa·m/min", "The least of three points in THK's examples", False)
RADIAL = Rule("radial_load", "Radial load on the nuts", "N", "The maker rates none", False)


def check_plain_nuts(loads: NutLoads, found: Sequence[Findings]) -> None:
    sweep = loads.response.sweep
    duty, cycle = sweep.duty, sweep.cycle
    mean_speed = cycle.distance / cycle.period if cycle.period else 0.0
    speeds = 0.06 * np.array(
        [(s.leg.travel.peak or mean_speed) if s.end > s.start else 0.0 for s in sweep.states]
    )
    speeds = speeds[sweep.samples.owner]
    heat, required = duty.factors.temperature or 1.0, torque_safety(duty, cycle)
    heat_known = duty.factors.temperature or (
        ROOM_TEMPERATURE[0] <= duty.temperature <= ROOM_TEMPERATURE[1]
    )
    unrated = _unrated(loads)
    no_lives = [[(None, None, None)] * len(sweep.layout.blocks)] * len(found)
    for own, nuts, (torque, _, _, where), (rubbing, _, row, rubbing_at) in zip(
        found,
        loads.results(no_lives),
        loads.worst(loads.torque),
        loads.worst(loads.torque * speeds),
        strict=True,
    ):
        rated, marks = own.part.model.ratings.T or 0.0, own.marks("ratings.T")
        formula = f"fT·T/PT = {heat:g} × {rated:g} N·m / {torque:.5g} N·m"
        safety = TORQUE_SAFETY.judge(ratio(heat * rated, torque), required, formula, where, marks)
        if safety.status == "pass" and not heat_known:
            reason = f"At {duty.temperature:g} °C it needs THK's temperature factor. Give it."
            safety = TORQUE_SAFETY.unrated(reason, True, limit=required)
        per_torque = ratio(RATED_PRESSURE, rated)
        formula = f"9.8·PT/T = 9.8 × {torque:.5g} N·m / {rated:g} N·m"
        pressure = PRESSURE.judge(per_torque * torque, RATED_PRESSURE, formula, where, marks)

        speed = speeds.item(row)
        rubbed = per_torque * (rubbing / speed if speed else torque)
        formula = f"p·V = {rubbed:.4g} MPa × {speed:.4g} m/min"
        pv = PV.judge(per_torque * rubbing, PV_LIMIT, formula, rubbing_at, marks)
        if pv.status == "pass" and cycle.speed is None:
            pv = PV.unrated(
                "The feed speed is not known. Give a speed.", torque > 0, limit=PV_LIMIT
            )
        elif rubbing and not PV_PRESSURES[0] <= round(rubbed, 2) <= PV_PRESSURES[1]:
            own.notes.append(
                f"The pV limit is extrapolated: p = {rubbed:.3g} MPa is outside the 0.5 to 1.73 "
                "MPa of THK's examples. Check it on the catalog's pV curve."
            )
        own.checks += (safety, pressure, pv, *unrated)
        own.figures.append(Figure("temperature_factor", "Temperature factor fT", heat, "", _THK))
        own.nuts = nuts


def _unrated(loads: NutLoads) -> tuple[Check, ...]:
    """The spline's own weight is set aside: any plain nut bears that much."""
    duty, cases = loads.response.sweep.duty, loads.response.cases
    counts = loads.response.sweep.layout.counts
    force, couple = (
        abs(cases[name][STEADY]) + abs(cases[name][TURNING])
        for name in ("block_force", "block_couple")
    )
    radial, moment = float((force / counts).max()), float(couple.max()) / 1000
    no_life = "A plain nut has no life rating."
    return (
        RADIAL.unrated(_sideways("radial load", radial > 1e-6), radial > 1e-6, radial),
        MOMENT.unrated(_sideways("moment", moment > 1e-6), moment > 1e-6, moment),
        LIFE_DISTANCE.unrated(no_life, False),
        LIFE_HOURS.unrated(no_life, duty.require.life is not None, limit=duty.require.life),
    )


def _sideways(load: str, present: bool) -> str:
    if present:
        return f"A plain nut has no rating for {load}. Carry it on other guides, or on a ball nut."
    return f"A plain nut has no rating for {load}; it carries none but the spline's own weight."
