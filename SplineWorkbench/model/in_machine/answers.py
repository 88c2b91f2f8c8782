"""The answers to a job in a machine: each model as it can be fitted, with its duty there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from ...catalog.part_number import PartSpec
from ...duty.job import Job, Payload, validate_job
from ...duty.records import Duty, Mass, NutBlock
from ...errors import InputError
from ...geometry.ends import machined_sections
from ...host.part import spec_of
from ...language import joined, say
from ...reading.as_drawn.last_step import with_objections
from ...reading.wheels import wheel_forces, wheels
from ...sizing.check import check_parts
from ...sizing.design.assumptions import for_kind
from ...sizing.design.drives import (
    belt_pull,
    drive_line,
    width_of,
    with_belt_on_a_nut,
    with_belt_on_a_stub,
)
from ...sizing.design.duty_fields import duty_fields, payload_mass
from ...sizing.design.plan import Plan
from ...sizing.design.ranking import best_first
from ...sizing.design.search import admitted
from ...sizing.design.working_loads import working_loads
from ...sizing.filters import Filters
from ...sizing.refit import lengthened, rounded_up
from ...sizing.result import Result
from ...sizing.selection import candidates, usual_extras
from ...tracking import tracked
from ..axis.saved_job import saved_answer
from .fit import Fit, Fitter
from .given import Given
from .place import ShaftPlace

_BEFORE_THE_START = -1e9  # all of a duty lies past this
_SAME_MASS = 0.01  # a typed payload within this share of the drawn one is that one


@dataclass(frozen=True)
class Fitted:
    """What an answer's plan keeps, so that it can be built."""

    site: Any
    given: Given
    fit: Fit
    typed: Duty  # the layout, and only those inputs that the model does not give
    typed_fields: tuple[str, ...]  # the fields of that duty which the job decides


def answers_at(site: Any, given: Given, job: Job, filters: Filters, rank: str) -> list[Result]:
    """The best way to fit each model, ranked. `job` is as it was typed."""
    whole_job, fitter = _with_what_is_drawn(job, given, site.place), Fitter(site.place, given)
    validate_job(whole_job)
    fields = (*duty_fields(whole_job), "loads", "masses", *["drive"] * (not given.has_drive))
    by_duty: dict[Duty, list[Fitted]] = defaultdict(list)
    for model in admitted(job, filters):
        usual = PartSpec(model, extras=usual_extras(model, job.temperature))  # seals add length
        own_job = for_kind(whole_job, model.kind)
        for fit in fitter.fits(usual.model):
            if fit.length <= (job.max_length or fit.length):
                typed = _typed(own_job, given, fit)
                with suppress(InputError):  # the user's shaft ends cannot be made on this size
                    duty = _duty(own_job, typed, given, fit, replace(usual, length=fit.length))
                    by_duty[duty].append(Fitted(site, given, fit, typed, fields))
    _refuse_two_sets_of_cases(given, by_duty)
    results = []
    for duty, alike in tracked(by_duty.items()):
        parts = candidates(duty, [each.fit.model for each in alike], hollow=bool(filters.hollow))
        checked = check_parts(duty, parts, estimates=False, ringing=True)
        for fitted, result in zip(alike, checked, strict=True):
            changes = () if _is_built(site.shaft, result.part) else fitted.fit.changes
            plan = Plan(job, filters, changes, fitted)
            results.append(result.but(duty=replace(duty, part=result.part), plan=plan))
    best: dict[str, Result] = {}
    for result in best_first(results, rank, _effort):
        best.setdefault(result.part.model.name, result)
    hits = given.collisions
    is_blocked = any(each.effect == "fails_stroke" for each in hits)  # then one answer says it all
    return [
        with_objections(each, hits) for each in list(best.values())[: 1 if is_blocked else None]
    ]


def obstacle_at(place: ShaftPlace, results: Sequence[Result]) -> str:
    """Why none of these answers passes; "" if one does."""
    if not results:
        sizes = dict.fromkeys(round(b.diameter, 2) for b in (*place.housings, *place.line.fits))
        return say(
            "No spline can be fitted to bores of {}. A nut needs a wall around it and room along "
            "the stroke, and no bore can be made narrower.",
            joined(", ", (say("Ø{:g} mm", size) for size in sizes if size)),
        )
    nearest = results[0]
    if nearest.outcome == "pass":
        return ""
    if not nearest.faults:
        return joined(" ", (say("Read model will ask this:"), *nearest.unread))
    check = nearest.governing
    text = say("No spline that fits this machine passes. The nearest is {}.", nearest.part.number)
    return joined(" ", (text, say("{}: {}", check.title, check.formula)))


def _is_built(shaft: Any, part: PartSpec) -> bool:
    """Whether Design has already made this part's seats and journals, for an earlier job."""
    if shaft is None or not saved_answer(shaft):
        return False
    now = spec_of(shaft)
    return (now.model.name, now.nuts, now.length) == (part.model.name, part.nuts, part.length)


def _effort(result: Result) -> float:
    assert result.plan is not None
    return float(result.plan.site.fit.effort)


def _with_what_is_drawn(job: Job, given: Given, place: ShaftPlace) -> Job:
    """Nothing is assumed of a payload, a drive or a belt that the model shows."""
    if given.mass:
        typed, overhang = job.payload, 0.0
        if job.layout == "quill":  # working loads act at the tool's tip
            tips = (part.box[1, 2] for part, on in given.machine.carriers.items() if on == "shaft")
            overhang = round(max(float(max(tips)) - place.length, 0.0), 3)
        overhang = overhang if typed.overhang is None else typed.overhang
        mass = max(typed.mass, given.mass)
        job = replace(
            job, payload=Payload(mass, typed.offset or 0.0, overhang, typed.inertia or 0.0)
        )
    job = replace(job, title=job.title or given.duty.title)
    if given.has_drive:
        job = replace(job, drive_offset=0.0)
    return replace(job, belt_pull=0.0) if wheels(given.machine) else job


def _typed(job: Job, given: Given, fit: Fit) -> Duty:
    """The fit's layout, with the job's motion and with what it adds to the drawn loads."""
    nut, is_quill = fit.model.nut, job.layout == "quill"
    centres = [round(fit.tail + each.centre - given.slide, 6) for each in fit.nuts]
    middle = (centres[0] + centres[-1]) / 2
    do_touch = centres[-1] - centres[0] < nut.length + 0.01
    payload = payload_mass(job, given.duty.moving, fit.length if is_quill else middle)
    fields = duty_fields(job)
    if given.unweighed:
        names = joined(", ", dict.fromkeys(part.whole_label for part in given.unweighed))
        note = say(
            "Design assumed {:g} kg/m³ where no material is given: {}.", given.density, names
        )
        fields["notes"] = (*fields["notes"], note)
    duty = Duty(
        part=None,
        length=fit.length,
        moving=given.duty.moving,
        nuts=(NutBlock(middle, len(centres)),) if do_touch else tuple(map(NutBlock, centres)),
        loads=working_loads(job, payload),
        masses=_beyond_what_is_drawn(payload, given),
        gravity=given.duty.gravity,
        drive=given.duty.drive if given.has_drive else _assumed_drive(job, given, fit),
        **fields,
    )
    if not is_quill:
        return with_belt_on_a_stub(duty, job.belt_pull or 0.0, 0.0)
    carrying = replace(duty, masses=(*duty.masses, *given.duty.masses))
    pull = belt_pull(job, carrying, nut.flange.diameter if nut.flange else nut.outside)
    return with_belt_on_a_nut(duty, job, pull, centres[-1] + nut.length / 2)


def _beyond_what_is_drawn(payload: Mass, given: Given) -> tuple[Mass, ...]:
    """A job's payload is all that is carried, so the drawn parts are counted only once."""
    mass = payload.mass - given.mass if payload.mass > given.mass * (1 + _SAME_MASS) else 0.0
    inertia = max(payload.inertia - sum(each.inertia for each in given.carried), 0.0)
    if not given.mass:
        return (payload,) if mass or inertia else ()
    centre = _centre(given)
    offset = (
        payload.offset if any(payload.offset) else (round(centre.real, 3), round(centre.imag, 3))
    )
    rest = replace(payload, mass=round(mass, 6), inertia=inertia, offset=offset)
    return (replace(rest, name=say("Payload that is not drawn")),) if mass or inertia else ()


def _centre(given: Given) -> complex:
    """Of the drawn masses that travel, across the shaft, as x + iy."""
    return sum(each.mass * complex(*each.offset) for each in given.carried) / (given.mass or 1.0)


def _assumed_drive(job: Job, given: Given, fit: Fit) -> tuple[float, float]:
    """The worse side for it is across the axis from what is carried."""
    line, centre = (
        complex(*drive_line(job, rounded_up(width_of(fit.model.nut), 10))),
        _centre(given),
    )
    if abs(centre) > 1.0:
        line = -abs(line) * centre / abs(centre)
    return round(line.real, 1) + 0.0, round(line.imag, 1) + 0.0


def _duty(job: Job, typed: Duty, given: Given, fit: Fit, spec: PartSpec) -> Duty:
    """All that the spline will be read with: what is drawn, and what is typed."""
    drawn = replace(given.duty, **duty_fields(job))
    driven = replace(
        drawn, loads=(*drawn.loads, *typed.loads), masses=(*drawn.masses, *typed.masses)
    )
    pulls = (load for _, load in wheel_forces(given.machine, driven))
    drawn = replace(drawn, loads=(*drawn.loads, *pulls), nuts=())
    if fit.tail:  # all that is drawn is that much further along a shaft that starts earlier
        drawn = lengthened(replace(drawn, moving="shaft"), _BEFORE_THE_START, fit.tail)
    return replace(
        drawn,
        length=typed.length,
        moving=typed.moving,
        nuts=typed.nuts,
        drive=typed.drive,
        notes=typed.notes,
        loads=tuple(_on_the_shaft(each, fit.length) for each in (*drawn.loads, *typed.loads)),
        masses=tuple(_on_the_shaft(each, fit.length) for each in (*drawn.masses, *typed.masses)),
        sections=(*drawn.sections, *machined_sections(spec, (*given.ends, *fit.journals))),
    )


def _on_the_shaft(item: Any, length: float) -> Any:
    """What reaches past the shaft's end acts there, through an arm."""
    if item.acts_on != "shaft" or not hasattr(item, "overhang"):
        return item
    reach = item.at + item.overhang
    at = min(max(item.at, 0.0), length)
    return replace(item, at=at, overhang=round(reach - at, 6))


def _refuse_two_sets_of_cases(given: Given, by_duty: dict[Duty, list[Fitted]]) -> None:
    """Load cases never act together, so the job's loads would be missing from the model's."""
    typed = (load for alike in by_duty.values() for load in alike[0].typed.loads)
    if any(load.case for load in given.duty.loads) and any(load.case for load in typed):
        raise InputError(
            say(
                "The model has load cases of its own. Leave the working loads out of the job, and "
                "add them to those cases."
            )
        )
