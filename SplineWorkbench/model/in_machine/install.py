"""Putting an answer into its machine, with the seats and journals that it needs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD

from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...errors import InputError
from ...geometry.ends import machined_sections
from ...host.compat import is_assembly
from ...host.family import ITEM_KINDS, container_of, kind_of, members, nuts, sizing_of
from ...host.fields import INTERNAL, Field, keep, put
from ...host.frames import along_z, outer_placement
from ...host.part import spec_of
from ...language import say
from ...reading.payloads import NO_DENSITY
from ...sizing.result import Result
from ..actions import answers
from ..actions.adopt import detect
from ..actions.apply import apply_changes
from ..actions.build import insert
from ..actions.members import remove
from ..axis.answer import machine_journals
from ..axis.building import all_or_nothing
from ..axis.merging import write_inputs
from ..axis.saved_job import name_in_answer, save_answer, save_job, saved_answer
from ..axis.sketched import remove_feature
from ..detect.memory import MEMORY
from ..labels.annotate import annotate
from ..lengthen import lengthen
from ..mating.layout import end_for_end
from ..nut import move_to, place_nuts
from ..read import reading
from ..scene.solids import Solid
from ..seat import cut_seat, has_lost_its_nut
from .answers import Fitted
from .joints import join_in_place_of_the_rod
from .place import ShaftPlace
from .site import site_of

_REPLACED_BY = Field(
    "ReplacedBy", "App::PropertyLinkHidden", "Spline", "The spline in its place", flags=INTERNAL
)


def install(result: Result) -> Any:
    """Build an answer that was found for a site, and return its shaft, read and labelled."""
    assert result.plan is not None
    fitted: Fitted = result.plan.site
    site, fit = fitted.site, fitted.fit
    _refuse_another_machine(site)
    typed = replace(fitted.typed, part=result.part)
    document = site.place.axis.document
    present = nuts(site.shaft) if site.shaft else []
    seats = list({obj for nut in present for obj in nut.InList if kind_of(obj) == "Seat"})
    with all_or_nothing(document):
        shaft = _cleared(fitted) if site.shaft else _inserted(fitted, result.part)
        _write(shaft, fitted, typed)
        machine_journals(
            shaft, replace(typed, sections=machined_sections(result.part, fit.journals))
        )
        document.recompute()
        left_out = _hide(shaft, site.place)
        if site.shaft is None and is_assembly(container_of(shaft)):
            join_in_place_of_the_rod(shaft, fitted)
        _cut_seats(shaft, fitted, seats)
        _read(shaft, fitted, left_out)
        save_job(shaft, result.plan)
        save_answer(shaft, typed, [])
        annotate(shaft)
    return shaft


def _refuse_another_machine(site: Any) -> None:
    """The answer's places are those of the machine as it was when the answer was found."""

    def outline(each: Any) -> tuple[Any, ...]:
        place = each.place
        bores = (*place.line.housings, *place.line.others)
        sizes = [(*place.span(bore.start, bore.end), bore.radius) for bore in bores]
        return each.shaft, [round(x, 3) for x in place.frame.toMatrix().A], sizes

    try:
        is_same = outline(site_of(site.at, site.layout)) == outline(site)
    except (InputError, ReferenceError):
        is_same = False
    if not is_same:
        raise InputError(say("The machine has changed since this answer was found. Design again."))


def _inserted(fitted: Fitted, part: PartSpec) -> Any:
    site = fitted.site
    shaft = insert(part, site.container, joined=False)
    start = site.place.frame.multiply(along_z(-fitted.fit.tail))
    shaft.Placement = outer_placement(shaft).inverse().multiply(start)
    place_nuts(shaft)
    return shaft


def _cleared(fitted: Fitted) -> Any:
    """The spline that is there, at its new length and without the inputs of its last job."""
    shaft, fit = fitted.site.shaft, fitted.fit
    nose = fit.length - fit.tail - (spec_of(shaft).length or 0.0)
    if nose:
        lengthen(shaft, "end", nose)
    if fit.tail:
        lengthen(shaft, "start", fit.tail)
    for obj in filter(name_in_answer, members(shaft, *ITEM_KINDS)):
        remove(obj)
    return shaft


def _write(shaft: Any, fitted: Fitted, typed: Duty) -> None:
    """The part, and then the job's inputs. What the user has typed stays where it is."""
    sizing, present = sizing_of(shaft), reading(shaft).duty
    layout = {name: getattr(typed, name) for name in ("part", "moving", "nuts", "stroke")}
    apply_changes(shaft, present, replace(present, **layout))
    # What moves, and how far, is the job's word and not a joint's.
    put(sizing, "Edited", list(dict.fromkeys([*sizing.Edited, "Moving", "Stroke"])))
    _place_nuts(shaft, fitted)
    found, last = reading(shaft), saved_answer(shaft)
    old = replace(found.duty, supports=(), loads=(), masses=(), sections=(), cycle=())
    old = replace(old, notes=last[0].notes if last else ())
    new = replace(old, **{name: getattr(typed, name) for name in fitted.typed_fields})
    for obj in write_inputs(found, old, new):
        if kind_of(obj) == "Mass" and fitted.given.mass:
            obj.Assumed = False  # it comes on top of the drawn parts


def _place_nuts(shaft: Any, fitted: Fitted) -> None:
    tail, slide = fitted.fit.tail, fitted.given.slide
    for nut, seated in zip(nuts(shaft), fitted.fit.nuts, strict=True):
        turn = FreeCAD.Placement(FreeCAD.Vector(), end_for_end(seated.facing))
        nut.Placement = shaft.Placement.multiply(along_z(tail + seated.centre)).multiply(turn)
        move_to(nut, round(tail + seated.centre - slide, 6), slide)
    place_nuts(shaft)


def _hide(shaft: Any, place: ShaftPlace) -> list[Solid]:
    """Hide each replaced part, or the bought unit that it is in. Returns those that must stay."""
    kept = [solid for solid in place.axis.solids if solid not in place.line.replaced]
    staying = []
    for solid in place.line.replaced:
        depths = range(1, len(solid.steps) + 1)
        alone = (d for d in depths if all(other.steps[:d] != solid.steps[:d] for other in kept))
        depth = next(alone, 0)
        if depth and _is_its_own(solid, depth):
            obj = solid.chain[depth - 1]
            keep(obj, _REPLACED_BY, shaft)
            obj.Visibility = False
        else:
            staying.append(solid)
    return staying


def _is_its_own(solid: Solid, depth: int) -> bool:
    """What is behind a Link to a container is shared with other Links, or is in another file."""
    return not any(obj.isDerivedFrom("App::Link") for obj in solid.chain[: depth - 1])


def _cut_seats(shaft: Any, fitted: Fitted, seats: list[Any]) -> None:
    """`seats` are those that the spline had. A nut keeps its own, and one with no nut goes."""
    line, has_a_seat = fitted.site.place.line, {seat.Nut for seat in seats}
    for nut, seated in zip(nuts(shaft), fitted.fit.nuts, strict=True):
        if seated.housing and not seated.has_fixings and nut not in has_a_seat:
            halves = filter(None, map(_own_object, line.halves_of(seated.housing)))
            for housing in dict.fromkeys(halves):
                cut_seat(nut, housing)
    for seat in filter(has_lost_its_nut, seats):
        if seat.isDerivedFrom("PartDesign::Feature"):
            remove_feature(container_of(seat), seat)
        else:
            shaft.Document.removeObject(seat.Name)


def _own_object(solid: Any) -> Any:
    """The object in which a seat can be cut; None if the part is in another file or is shared."""
    obj = solid.chain[-1]
    is_here = solid.source.Document == solid.chain[0].Document
    return obj if is_here and _is_its_own(solid, len(solid.chain)) else None


def _read(shaft: Any, fitted: Fitted, left_out: list[Solid]) -> None:
    shaft.Document.recompute()
    places = {(solid.steps, solid.index) for solid in left_out}
    if solids := [
        each for each in MEMORY.scene_of(shaft).solids if (each.steps, each.index) in places
    ]:
        answers.set_role(shaft, solids, "ignored")
    unweighed = [s for found in detect(shaft) if found.question == NO_DENSITY for s in found.solids]
    if unweighed and fitted.given.unweighed:
        answers.set_role(shaft, unweighed, "carried", density=fitted.given.density)
    shaft.Document.recompute()
