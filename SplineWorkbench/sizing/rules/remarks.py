"""What is reported and not judged: play, runout, preload, and what the sizing had to assume."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...catalog.models import Model
from ...duty.cycle import Cycle
from ...duty.records import Duty, Mass, PointLoad
from ...language import format_quantity, joined, say, translatable
from ..mechanics.response import Response
from ..mechanics.sweep import Sweep
from ..result import Figure
from .ball_nuts import PARKED, hours
from .judging import ResultDraft
from .preload import Conditions, advised_preload, code_for, has_own_conditions
from .shaft import TWIST_LIMIT

_HOURS_A_MONTH = 730


def add_remarks(
    response: Response, found: Sequence[ResultDraft], *, reverses: bool = False
) -> None:
    """Add the figures and notes that decide no verdict to each part's findings.

    `reverses`: the torque does, if only from one load case to another.
    """
    notes = list(_duty_notes(response.sweep))
    conditions = Conditions.of(response.sweep.duty, reverses=reverses)
    for index, findings in enumerate(found):
        _remark(findings, response, index, notes, conditions)


def _remark(
    findings: ResultDraft, response: Response, index: int, notes: list[str], conditions: Conditions
) -> None:
    model, duty = findings.part.model, response.sweep.duty
    edition = model.method.old_edition
    findings.notes[:0] = [translatable(edition), *notes] if edition else notes
    findings.figures += _accuracy(
        findings, duty.length, response.rows["wind_up"][index].max().item()
    )
    findings.notes += _twist_notes(findings, duty, response.rows["twist"][index].max())
    if len(model.preloads) > 1:
        wanted, why = advised_preload(model, conditions)
        code = code_for(model, wanted)
        advice = say("Recommended preload: {}, for {}.", code or say("standard"), why)
        if not has_own_conditions(model):
            advice += say(" That is our rule, after NB's.")
        findings.notes.append(advice)
    if any(
        option.key == "preload" and choice.means == "medium"
        for option, choice in findings.part.chosen
    ):
        findings.notes.append(
            say(
                "A preload as heavy as {} shortens the life of a lightly loaded nut. No life that "
                "is shown here counts that.",
                findings.part.preload,
            )
        )
    findings.notes += [
        say("{}. {}", choice.label, translatable(choice.assumed))
        for _, choice in findings.part.chosen
        if choice.assumed
    ]
    if findings.part.nuts == 1 and "note_single_nut" in model.values:
        findings.notes.append(translatable(model.values["note_single_nut"]))
    findings.notes += _regreasing(model, response.sweep.cycle)
    if duty.moving == "shaft" and any(i.acts_on == "nuts" for i in (*duty.loads, *duty.masses)):
        path = (
            say("their bearings") if model.nut.bearing else say("the housing, which is not checked")
        )
        findings.notes.append(say("Forces on the fixed nuts go straight into {}.", path))
    if model.nut.bearing and findings.part.nuts > 1:
        findings.notes.append(
            say("Each nut turns in its own bearing, so each is checked with all the torque.")
        )
    if response.sweep.cycle.rpm and model.kind not in ("rotary", "screw"):
        findings.notes.append(
            say("The nuts turn with the shaft, in bearings that are not checked here.")
        )


def _regreasing(model: Model, cycle: Cycle) -> list[str]:
    """The maker's interval, with the hours of this duty that it comes to."""
    km, months = model.method.regrease_distance, model.method.regrease_months
    said = []
    if km and cycle.distance:
        said.append(say("{} asks for new grease about every {:g} km.", model.maker, km))
        if time := hours(cycle, km):
            said.append(say("This duty travels that far in {}.", format_quantity(time, "h", 3)))
    if months:
        said.append(
            say("If it comes sooner, regrease every {:g} to {:g} months.", *months)
            if said
            else say("{} asks for new grease every {:g} to {:g} months.", model.maker, *months)
        )
        least, most = (_HOURS_A_MONTH * each for each in months)
        said.append(say("Running day and night, that is {:g} to {:g} h.", least, most))
    return [joined(" ", said)] if said else []


def _twist_notes(findings: ResultDraft, duty: Duty, greatest: float) -> Iterator[str]:
    """`greatest` is the twist under all the torque, in °/m."""
    asked = duty.require.twist
    check = next((check for check in findings.checks if check.name == "twist"), None)
    if check is None:  # in a rare load case
        return
    if asked == "none":
        yield say("The twist guideline of {:g}°/m is waived.", TWIST_LIMIT)
    elif asked not in (None, TWIST_LIMIT):
        yield say(
            "The twist limit is your {:g}°/m, not the guideline's {:g}°/m.", asked, TWIST_LIMIT
        )
    elif asked is None and check.status == "fail":
        yield say(
            "Twist of {:g}°/m is a guideline for precision, not a limit of strength. You "
            "can change or waive it in the requirements.",
            TWIST_LIMIT,
        )
    elif asked is None and check.status == "pass" and greatest > TWIST_LIMIT:
        yield say(
            "The guideline for twist is judged on the torque of loads and weights. With all other "
            "torque the shaft winds up by {:.3g}°/m. Require a twist, to have that judged.",
            greatest,
        )


def _accuracy(findings: ResultDraft, length: float, wind_up: float) -> Iterator[Figure]:
    part = findings.part
    model = part.model
    yield Figure(
        "wind_up", say("Wind-up of the shaft"), wind_up, "°", say("∫ T/(G·Ip) along the shaft")
    )
    band, play = model.preloads.get(part.preload), model.angular_clearance
    if band:
        play = math.degrees(max(0.0, *band) / 1000 / (model.shaft.diameter / 2))
    if play is not None:
        source = say("The maker's greatest clearance, {:.3g}°, plus the wind-up", play)
        source += _marked(findings, "preloads", "angular_clearance")
        yield Figure("rotational_play", say("Rotational play"), play + wind_up, "°", source)
    runout = next((um for up_to, um in model.runouts.get(part.grade, ()) if length <= up_to), None)
    if runout is not None:
        source = say("The maker's table, for this grade and length") + _marked(findings, "runouts")
        yield Figure("runout", say("Radial runout of the nut"), runout, "µm", source)


def _marked(findings: ResultDraft, *fields: str) -> str:
    marks = findings.marks(*fields)
    return joined("", (say(" ({})", mark.explanation) for mark in marks)) if marks else ""


def _out_of_reach(cycle: Cycle) -> float:
    """The m/s² that would reach a given speed, where the timing implies less; or else 0."""
    ramps = (leg.travel for leg in cycle.legs if leg.travel.implied)
    short = [r.peak**2 / r.distance for r in ramps if r.peak and r.reached < 0.9 * r.peak]
    return max(short, default=0.0) / 1000


def _duty_notes(sweep: Sweep) -> Iterator[str]:
    duty, cycle, layout = sweep.duty, sweep.cycle, sweep.layout
    if duty.self_weight and duty.gravity is None:
        yield say("No gravity is given, so the weight of the shaft and nuts is left out.")
    if not duty.self_weight:
        yield say("The shaft's and nuts' own weight and inertia are left out, as asked.")
    if cycle.speed is None:
        guess = say("the mean speed") if cycle.period else say("the slowest band")
        yield (
            say("No speed or time is given.")
            if duty.factors.load
            else say("No speed or time is given, so fw is for {}.", guess)
        )
    if any(ramp.implied for leg in cycle.legs for ramp in leg.ramps):
        yield say(
            "The acceleration follows from the timing. If the drive is harsher, give its own."
        )
    if duty.masses and (short := _out_of_reach(cycle)):
        yield say(
            "At that acceleration a move never reaches its speed, which takes {:.3g} m/s².", short
        )
    if cycle.rpm and any(any(mass.offset) for mass in duty.masses):
        yield say(
            "Masses off the axis turn with it, and are taken at their worst angle throughout. "
            "Their effect is magnified by 1/(1 − (n/nc)²)."
        )
    if cycle.rpm and len(duty.loads) + len(duty.masses) > 1 and duty.loads:
        yield say(
            "Loads keep their direction as the axis turns. Give one that turns its worst angle."
        )
    if not duty.stroke and not cycle.distance:
        yield PARKED
    elif max(leg.end for leg in cycle.legs) < duty.stroke:
        yield say(
            "The cycle does not reach the full stroke; loads beyond its moves are not checked."
        )
    if duty.stroke > layout.reach:
        yield say("Past a travel of {:g} mm a nut or guide is off the shaft.", layout.reach)
    if sweep.loading.stray_torque:
        taker = (
            say("the shaft's end beyond the torque support")
            if duty.supports
            else say("the shaft's far end")
        )
        yield say("No load on the shaft takes up the torque on the nuts, so {} does.", taker)
    sign = 1 if layout.nuts_move else -1
    if any(
        0 < sign * (item.at - block.at) < duty.stroke
        for item in (*duty.loads, *duty.masses)
        if isinstance(item, (PointLoad, Mass)) and item.acts_on == "shaft"
        for block in layout.blocks
    ):
        yield say("A nut passes a load on the shaft: see that what applies it is clear of the nut.")
