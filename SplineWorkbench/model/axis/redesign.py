"""A new answer for an axis that Design built. What the user has added to it stays."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import FreeCAD

from ...duty.job import Job
from ...duty.records import Duty
from ...duty.schema import GRAVITY
from ...duty.validate import validate
from ...errors import InputError
from ...geometry.ends import check_ends
from ...geometry.primitives import Z
from ...host.family import sizing_of
from ...host.frames import tidy
from ...language import say, translatable
from ...sizing.result import Result
from ..labels.annotate import annotate
from ..read import Reading, reading
from ..room_for_ends import make_room
from ..shaft_end import ends_of
from .answer import face_nuts, journals_of, machine_journals, typed_part
from .bodies import add_body, bodies_of, remove_empty_seats, reshape, state_mass, surplus_features
from .building import finish, job_and_duty
from .joining import remove_joints
from .merging import merged, write_inputs
from .parts import HOUSING, PAYLOAD, AxisPart, parts_of, payload_of
from .saved_job import name_in_answer, save_answer, save_job, saved_answer, saved_job
from .sketched import users_of

_SAME_SLOPE = 0.01  # of a weight, along the shaft


def can_redesign(shaft: Any) -> bool:
    """Whether it is a whole axis that Design built, or a bare set of Design's in no machine."""
    return not _why_not(shaft)


def redesign(shaft: Any, result: Result) -> Any:
    """Give the spline and its Bodies another answer of `design`, and return the shaft.

    Raises InputError, and changes nothing, if that would harm what the user has made.
    """
    job, duty = job_and_duty(result)
    shaft.Document.recompute()
    bodies = bodies_of(shaft)
    parts = parts_of(job, duty) if bodies else []
    if reason := _why_not(shaft, [part.name for part in parts]):
        raise InputError(reason)
    found = reading(shaft)
    old, built = saved_answer(shaft) or (duty, [])
    _refuse_another_machine(shaft, job, found)
    _refuse_to_delete(shaft, duty, bodies, parts)
    typed = typed_part(old, bare=not built), typed_part(duty, bare=not bodies)
    inputs, _ = merged(typed[0], found, typed[1])
    validate(replace(duty, loads=inputs.loads, cycle=inputs.cycle))  # the user's own must fit

    write_inputs(found, *typed)
    if PAYLOAD in bodies and (payload := payload_of(duty)) and payload.mass != _mass_of(old):
        state_mass(bodies[PAYLOAD], payload.mass)
    if parts:
        remove_joints(shaft)
        remove_empty_seats(bodies[HOUSING])
        _redraw(found, duty, parts)
    machine_journals(shaft, duty)
    make_room(shaft)  # for the shaft ends that the user has added
    if parts:
        finish(shaft, duty)
    save_job(shaft, result.plan)
    save_answer(shaft, duty, [part.name for part in parts])
    annotate(shaft)
    return shaft


def _why_not(shaft: Any, needed: Collection[str] | None = None) -> str:
    """Why it cannot be redesigned, if Design needs these of its Bodies, or else all of them."""
    saved, bodies = saved_answer(shaft), bodies_of(shaft)
    if saved is None:
        return say("Design did not build {}, so it has no job to change.", shaft.Label)
    advice = say(" Design the spline in its machine.")
    if not (bodies and saved[1]):
        is_free = not reading(shaft).is_in_a_machine
        return "" if is_free else say("{} is in a machine now.", shaft.Label) + advice
    for name in saved[1]:
        if name not in bodies and (needed is None or name in needed):
            return say("{} is no longer in the axis.", translatable(name)) + advice
    return ""


def _mass_of(duty: Duty) -> float:
    payload = payload_of(duty)
    return payload.mass if payload else 0.0


def _refuse_another_machine(shaft: Any, job: Job, found: Reading) -> None:
    before, _ = saved_job(shaft) or (job, None)
    advice = say(" Design a new axis for this job.")
    if job.layout != before.layout:
        raise InputError(say("A quill and a carriage are built of other parts.") + advice)
    if job.layout == "carriage" and job.turns != before.turns and bodies_of(shaft):
        raise InputError(
            say("A carriage that turns has other blocks than one that does not.") + advice
        )
    if sizing_of(shaft).ReversedStroke:
        raise InputError(say("The stroke has been reversed. Reverse it again first."))
    along = (found.duty.gravity or (0.0, 0.0, 0.0))[2] / GRAVITY
    if job.orientation != before.orientation and abs(along - job.weight_shares[1]) > _SAME_SLOPE:
        lies_at = math.degrees(math.asin(max(-1.0, min(along, 1.0))))
        text = say(
            "The axis lies at {:.3g}° from level, and the job asks for {:g}°.",
            lies_at,
            job.orientation,
        )
        raise InputError(text + say(" Turn it first, or design a new axis."))


def _refuse_to_delete(
    shaft: Any, duty: Duty, bodies: dict[str, Any], parts: list[AxisPart]
) -> None:
    """Nothing that the user may have worked on is deleted."""
    for name in bodies.keys() - {part.name for part in parts}:
        raise InputError(say("This job has no {}. Delete that Body first.", bodies[name].Label))
    for part in (part for part in parts if part.name in bodies):
        for feature in surplus_features(bodies[part.name], part):
            for user in users_of(feature):
                text = say(
                    "This job has no {}, and {} is attached to that.", feature.Label, user.Label
                )
                raise InputError(text + say(" Attach it to something else first."))
    ends = zip(shaft.Ends, ends_of(shaft), strict=True)
    assert duty.part is not None
    check_ends(
        duty.part, [*journals_of(duty), *(end for obj, end in ends if not name_in_answer(obj))]
    )


def _redraw(found: Reading, duty: Duty, parts: list[AxisPart]) -> None:
    """Move each Body along the shaft, and size it. The part that is grounded stays where it is."""
    shaft, bodies = found.frame.shaft, bodies_of(found.frame.shaft)
    slide = math.copysign(min(found.frame.travel, duty.stroke), found.frame.slide)
    along = shaft.Placement.Rotation.multVec(Z)

    def step(part: AxisPart) -> Any:
        """From where its Body is to where it belongs on the shaft."""
        now = (bodies[part.name].Placement.Base - shaft.Placement.Base).dot(along)
        return along * tidy(part.at + slide * (part.goes_with == "nuts") - now)

    _move(shaft, -step(parts[0]))
    face_nuts(shaft, duty, slide)
    for part in parts:
        if part.name in bodies:
            reshape(bodies[part.name], part)
        else:
            bodies[part.name] = add_body(shaft, part)
        if part != parts[0]:
            _move(bodies[part.name], step(part))


def _move(obj: Any, step: Any) -> None:
    obj.Placement = FreeCAD.Placement(obj.Placement.Base + step, obj.Placement.Rotation)
