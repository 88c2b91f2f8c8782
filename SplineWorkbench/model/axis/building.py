"""A new axis from an answer of `design`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from ...duty.job import Job
from ...duty.records import Duty
from ...errors import InputError
from ...host.compat import is_assembly
from ...host.family import ITEM_KINDS, members, nuts
from ...host.frames import along_z
from ...host.part import spec_of
from ...language import say
from ...sizing.result import Result
from ..actions.build import build, checked_parent
from ..labels.annotate import annotate
from ..mating.free_place import clear_place, document_of, free_place
from ..mating.joining import put_at
from .answer import (
    face_nuts,
    follow_world_gravity,
    machine_journals,
    mark_inputs,
    read_as_built,
    typed_part,
)
from .bodies import add_body, bodies_of, seat_nuts, show_tip
from .joining import ground, join, new_container
from .parts import HOUSING, corners_of, parts_of
from .placing import lying_at
from .saved_job import save_answer, save_job


def build_axis(result: Result, parent: Any = None, *, bare: bool = False) -> Any:
    """Build an answer of `design` in a document, a Part or an Assembly, and return its shaft.

    It comes with its housing, payload and blocks, and is read and labelled. If `bare`, only the
    spline is made. Raises InputError, and leaves nothing behind, if it cannot be built.
    """
    job, duty = job_and_duty(result)
    parent = checked_parent(parent)
    with all_or_nothing(document_of(parent)):
        if bare:
            shaft = _bare_set(job, duty, parent)
        else:
            shaft = _whole_axis(job, duty, parent)
            finish(shaft, duty)
        save_job(shaft, result.plan)
        save_answer(shaft, duty, list(bodies_of(shaft)))
        annotate(shaft)
    return shaft


def job_and_duty(result: Result) -> tuple[Job, Duty]:
    """Those of an answer of `design`. Any other result is refused."""
    if getattr(result, "plan", None) is None or result.duty is None:
        raise InputError(
            say("That is no answer to a job. Give one of those that `design` returns.")
        )
    return result.plan.job, result.duty


def finish(shaft: Any, duty: Duty) -> None:
    """Once the set and its Bodies are in place: join them, seat the nuts, and read the model."""
    bodies = bodies_of(shaft)
    # Only the solids: the Assembly would solve the user's joints before ours are there.
    shaft.Document.recompute([shaft, *nuts(shaft), *bodies.values()])
    join(shaft, bodies)
    seat_nuts(shaft, bodies[HOUSING])
    for body in bodies.values():
        show_tip(body)
    read_as_built(shaft, duty)


def _bare_set(job: Job, duty: Duty, parent: Any) -> Any:
    shaft = _new_set(duty, parent, None, bare=True)
    put_at(shaft, free_place(parent, spec_of(shaft), lying_at(job.orientation), but=shaft))
    return shaft


def _whole_axis(job: Job, duty: Duty, parent: Any) -> Any:
    parts = parts_of(job, duty)
    container = parent if is_assembly(parent) else new_container(parent, job.title or say("Axis"))
    # The grounded part goes to the origin of a new Assembly: elsewhere 1.0 warns at every drag.
    ends = [(0.0, 0.0, 0.0), (0.0, 0.0, duty.length + duty.stroke)]
    corners = [(x, y, z - parts[0].at) for x, y, z in (*corners_of(parts), *ends)]
    place = clear_place(container, corners, lying_at(job.orientation))
    if container != parent:
        container.Placement.Base, place.Base = place.Base, FreeCAD.Vector()
    shaft = _new_set(duty, container, place.multiply(along_z(-parts[0].at)), bare=False)
    face_nuts(shaft, duty)
    bodies = [add_body(shaft, part) for part in parts]
    ground(bodies[0])
    return shaft


def _new_set(duty: Duty, parent: Any, placement: Any, *, bare: bool) -> Any:
    typed = typed_part(duty, bare=bare)
    shaft = build(typed, parent, placement, joined=False)
    mark_inputs(members(shaft, *ITEM_KINDS), typed)
    machine_journals(shaft, duty)
    follow_world_gravity(shaft)
    return shaft


@contextmanager
def all_or_nothing(document: Any) -> Iterator[None]:
    """If the block fails, the objects that it made are deleted."""
    before = {obj.Name for obj in document.Objects}
    try:
        yield
    except BaseException:
        for name in [obj.Name for obj in document.Objects[::-1] if obj.Name not in before]:
            if document.getObject(name) is not None:  # a container takes its origin along
                document.removeObject(name)
        raise
