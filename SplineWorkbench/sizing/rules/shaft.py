"""The shaft's strength, stiffness and critical speed.

M, T    the bending moment (the resultant of both planes) and the torque
I, Z    the second moment and section modulus about the weaker axis; Ip and Zp are polar
E, G    the moduli of elasticity and of shear
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...catalog.models import Mark
from ...catalog.part_number import PartSpec
from ...language import say
from ..mechanics.response import Response
from ..mechanics.sampling import Peak
from ..mechanics.stability import stability_of
from ..mechanics.zones import Zone
from ..result import Figure, Where
from .judging import AFTER_NB, AFTER_THK, Judged, ResultDraft, Rule, marks_of

BENDING_LIMIT, TORSION_LIMIT = 98.0, 49.0  # MPa
TWIST_LIMIT = 0.25  # °/m
SPEED_MARGIN = 0.8
BUCKLING_MARGIN = 0.5

BENDING = Rule("bending", say("Bending stress"), "MPa", AFTER_NB, makers_rule=True, topic="bending")
TORSION = Rule(
    "torsion", say("Torsional stress"), "MPa", AFTER_THK, makers_rule=True, topic="torsion"
)
TWIST = Rule(
    "twist",
    say("Twist"),
    "°/m",
    AFTER_NB,
    makers_rule=True,
    topic="twist",
    aside=say(" (a guideline for precision)"),
)
DEFLECTION = Rule(
    "deflection",
    say("Deflection"),
    "mm",
    say("Euler–Bernoulli beam"),
    makers_rule=True,
    topic="deflection",
)
BARE_SPEED = Rule(
    "critical_speed",
    say("Critical speed"),
    "rpm",
    AFTER_NB,
    makers_rule=True,
    topic="critical_speed",
)
LADEN_SPEED = replace(BARE_SPEED, makers_rule=False, aside=say(", plus masses"))
BUCKLING = Rule("buckling", say("Buckling"), "N", say("Half of Euler's load"), makers_rule=False)
AXIAL = Rule(
    "axial_load", say("Axial load on the shaft"), "N", say("No maker rates it"), makers_rule=False
)


def check_shaft(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the shaft's stress, twist, deflection, critical speed and axial load."""
    rules = _bending, _torsion, _twist, check_deflection, _critical_speed, _buckling, _axial
    return [judged for rule in rules for judged in rule(response, found)]


def _bending(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    stress = _peak(response, "bending")
    judged = BENDING.judge_all(stress.value, BENDING_LIMIT)
    for index, findings in enumerate(found):
        moment, torque, section, where = _cause(response, "bending", stress, index)
        formula = say(
            "(M + √(M² + T²))/2Z, with M = {:.5g} N·m, T = {:.5g} N·m, Z = {:.5g} mm³",
            moment,
            torque,
            section.modulus,
        )
        findings.add(judged, index, formula, where, _section_marks(findings.part, "Zx"))
    return [judged]


def _torsion(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    stress = _peak(response, "torsion")
    judged = TORSION.judge_all(stress.value, TORSION_LIMIT)
    for index, findings in enumerate(found):
        moment, torque, section, where = _cause(response, "torsion", stress, index)
        formula = say(
            "√(M² + T²)/Zp, with M = {:.5g} N·m, T = {:.5g} N·m, Zp = {:.5g} mm³",
            moment,
            torque,
            section.polar_modulus,
        )
        findings.add(judged, index, formula, where, _section_marks(findings.part, "Zp"))
    return [judged]


def _twist(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    """The guideline is for holding an angle, so it leaves out a torque that only accelerates."""
    duty, parts = response.sweep.duty, response.parts
    peaks = {name: _peak(response, name) for name in ("twist", "held_twist")}
    whole, held, asked = peaks["twist"].value, peaks["held_twist"].value, duty.require.twist
    if asked is None:
        guide_sets_the_angle = (held == 0) & (duty.guide is not None)
        is_plain = np.array([part.model.kind == "plain" for part in parts])
        counts_all = guide_sets_the_angle
        limits = np.where(guide_sets_the_angle | is_plain, np.nan, TWIST_LIMIT)
    else:
        counts_all = np.ones(len(parts), dtype=bool)
        limits = np.full(len(parts), np.nan if asked == "none" else asked)
    judged = TWIST.judge_all(np.where(counts_all, whole, held), limits)
    for index, findings in enumerate(found):
        name = "twist" if counts_all[index] else "held_twist"
        _, torque, section, where = _cause(response, name, peaks[name], index)
        formula = say(
            "T/(G·Ip) on the grooved length, with T = {:.5g} N·m, G = {:.5g} MPa, Ip = {:.5g} mm⁴",
            torque,
            findings.part.model.shaft.material.G,
            section.polar_inertia,
        )
        findings.add(judged, index, formula, where, _section_marks(findings.part, "Ip"))
    return [judged]


def check_deflection(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the shaft's largest deflection."""
    if "deflection" not in response.rows:  # it has no limit, and nobody reads it
        return []
    deflection = _peak(response, "deflection")
    judged = DEFLECTION.judge_all(deflection.value, response.sweep.duty.require.deflection)
    for index, findings in enumerate(found):
        formula = say(
            "largest of both planes' resultant, with E = {:.6g} MPa, I = {:.5g} mm⁴ and rigid "
            "supports",
            findings.part.model.shaft.material.E,
            max(zone.inertia for zone in response.zones[index]),
        )
        z = response.rows["deflection_z"].item(index, deflection.row.item(index))
        where = _where(response, deflection, index, z)
        findings.add(judged, index, formula, where, _section_marks(findings.part, "Ix"))
    return [judged]


def _critical_speed(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    stability = stability_of(response)
    rpm, critical, carried = np.array(
        [(own.whirl.asked, own.whirl.critical, own.whirl.carried) for own in stability]
    ).T
    bare = BARE_SPEED.judge_all(rpm, SPEED_MARGIN * critical).only_for(carried == 0)
    laden = LADEN_SPEED.judge_all(rpm, SPEED_MARGIN * critical).only_for(carried > 0)
    for index, findings in enumerate(found):
        model, whirl = findings.part.model, stability[index].whirl
        formula = say(
            "{:.5g} rpm ≤ {:g} × {:.6g} rpm, the first bending frequency on a root circle of "
            "{:g} mm",
            whirl.asked,
            SPEED_MARGIN,
            whirl.critical,
            model.shaft.root_diameter,
        )
        if whirl.carried:
            formula += say(
                " with {:.4g} kg carried (bare shaft: {:g} × {:.6g} rpm)",
                whirl.carried,
                SPEED_MARGIN,
                whirl.bare,
            )
        judged = laden if whirl.carried else bare
        findings.add(judged, index, formula, whirl.where, findings.marks("shaft.root_diameter"))
        allowed, source = SPEED_MARGIN * whirl.bare, BARE_SPEED.of(model).source
        findings.figures += (
            Figure(
                "bare_shaft_speed", say("Allowed speed of the bare shaft"), allowed, "rpm", source
            ),
        )
    return [bare, laden]


def _buckling(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    duty, stability = response.sweep.duty, stability_of(response)
    push, euler = np.array([(own.push, own.euler) for own in stability]).T
    has_no_screw = np.array([not part.model.screw for part in response.parts])
    # A screw spline has a rule of its own.
    judged = BUCKLING.judge_all(push, BUCKLING_MARGIN * euler).only_for((push > 0) & has_no_screw)
    for index, findings in enumerate(found):
        formula = say(
            "{:.5g} N ≤ {:g} × {:.5g} N, the push at which the shaft buckles as it is held. "
            "Moment and deflection are magnified by 1/(1 − P/Pcr)",
            push.item(index),
            BUCKLING_MARGIN,
            euler.item(index),
        )
        if duty.moving == "shaft" and duty.drive_at is None:
            formula += say("; with no place given, the drive is taken at the worse end")
        where = stability[index].pushed
        findings.add(judged, index, formula, where, _section_marks(findings.part, "Ix"))
    return [judged]


def _axial(response: Response, found: Sequence[ResultDraft]) -> list[Judged]:
    """The method has no rule for axial force in a spline, so one that matters is never passed."""
    force = response.sweep.loading.shaft_axial
    if not force:
        return []
    area = np.array([min(zone.root_area for zone in zones) for zones in response.zones])
    stress, bending = force / area, response.rows["bending"].max(axis=1)
    matters = (bending <= BENDING_LIMIT) & (bending + stress > BENDING_LIMIT)
    judged = AXIAL.judge_all(np.full(len(area), force), None).only_for(matters)
    for index, findings in enumerate(found):
        reason = say(
            "It adds {:.3g} MPa to the bending stress, and the sum is over {:g} MPa.",
            stress.item(index),
            BENDING_LIMIT,
        )
        findings.add(judged.unrated(reason, needed=True), index)
    return [judged.unrated("", needed=True)]


def _peak(response: Response, name: str) -> Peak:
    """Each part's largest stress, twist or deflection over the cycle."""
    return response.sweep.samples.peak(response.rows[name])


def _where(response: Response, peak: Peak, part: int, z: float) -> Where:
    return Where(response.sweep.move_at(peak.row.item(part)), peak.travel.item(part), z)


def _cause(
    response: Response, name: str, peak: Peak, part: int
) -> tuple[float, float, Zone, Where]:
    """What gives a part's peak: the moment and torque in N·m, the section and the place."""
    z, moment, torque, zone = response.worst_place(part, name)
    sampled = response.rows[name].item(part, peak.row.item(part))
    scale = (peak.value.item(part) / sampled if sampled > 0 else 1.0) / 1000
    section, where = response.zones[part][zone], _where(response, peak, part, z)
    return round(moment * scale, 9), round(torque * scale, 9), section, where


def _section_marks(part: PartSpec, name: str) -> tuple[Mark, ...]:
    if part.model.kind == "plain":
        return marks_of(part, "shaft.root_diameter")
    section = "hollow" if part.section is part.model.shaft.hollow else "solid"
    return marks_of(part, f"shaft.{section}.{name}")
