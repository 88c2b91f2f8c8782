"""The live model to a Duty, with where each input came from. Reading changes nothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from ..catalog.part_number import PartSpec
from ..duty.records import Duty, NutBlock
from ..errors import InputError
from ..host import references
from ..host.family import ITEM_KINDS, members, nuts, sizing_of
from ..host.fields import caption_of, expressions, read_field
from ..host.frames import Frame, tidy
from ..host.measure import measured_values, reaches_shaft
from ..host.migrations import refuse_newer
from ..host.part import catalog_change, faults_of_copy, spec_of
from ..host.properties import arguments_of
from ..language import joined, say
from ..reading.as_drawn.bearings import bearing_notes
from ..reading.as_drawn.last_step import blocking_lines, objections, with_objections
from ..reading.as_drawn.objection import Objection
from ..reading.machine import Machine, drawn_at, undecided
from ..reading.wheels import wheel_forces, wheel_notes
from ..sizing.changes import shorter_stroke
from ..sizing.check import check
from ..sizing.filters import Filters
from ..sizing.older_copy import held_to_todays_catalog
from ..sizing.remedies import Remedy, all_remedies, remedies
from ..sizing.result import Result
from ..sizing.rules.fit import stroke_fits
from ..sizing.selection import select
from .detect.live import live_values
from .detect.search import assumptions, surveyed
from .detect.typed_masses import typed_mass
from .items import ITEMS, name_of
from .nut import position_of
from .shaft import touching_groups
from .shaft_end import sections_of
from .stroke import reversed_duty, why_not_reversed

Values = dict[str, Any]
_checked = lru_cache(8)(check)


@dataclass(frozen=True)
class Reading:
    """A spline as it was read. Every result for a document passes through `completed`."""

    duty: Duty
    frame: Frame
    objects: dict[str, tuple[Any, ...]]  # by the duty's lists, such as "loads", index for index
    values: dict[str, Values]  # by internal name: each object's properties as they were read
    origins: dict[str, str]
    notes: tuple[str, ...] = ()  # what the reader of the model has to say with each result
    machine: Machine | None = None  # the solids and their roles
    clamps: frozenset[str] = frozenset()  # the supports that are fixed on the user's word
    objections: tuple[Objection, ...] = ()  # to `duty`, whose `unread` has all but the cautions

    def check(self) -> Result:
        """The result of the spline's own part."""
        return self.completed(_checked(self.duty), self.duty)

    def select(self, filters: Filters | None = None, rank: str = "size") -> list[Result]:
        """The whole catalog in its place, best first."""
        return [self.completed(result) for result in select(self.duty, filters, rank)]

    def remedies(self, name: str, duty: Duty | None = None) -> list[Remedy]:
        """The changes that mend a check or a caution of this duty, or of an edited one."""
        duty = duty or self.duty
        return self._held(duty, name, remedies(duty, name))

    def all_remedies(self) -> dict[str, list[Remedy]]:
        """The likeliest remedies for every fault and caution, by its name."""
        found = all_remedies(self.duty, _checked(self.duty))
        if any(each.effect == "fails_stroke" for each in self.objections):
            found.setdefault("stroke", ())
        return {name: self._held(self.duty, name, own) for name, own in found.items()}

    def completed(self, result: Result, duty: Duty | None = None) -> Result:
        """The result with all that the document has to add to it.

        With the result's `duty`, that duty is compared with the solids. Without it, a result for
        another part gets only the objections that do not depend on the part's size.
        """
        found: Sequence[Objection]
        if duty is None:
            is_own = self.duty.part is not None and result.part == self.duty.part
            found = [each for each in self.objections if is_own or not each.depends_on_size]
        else:
            found = self.objections_to(duty)
        result = with_objections(result, found, replacing=self.objections)
        notes = self.notes
        if self.catalog_note:
            is_on_the_copy = self.duty.part and result.part.model == self.duty.part.model
            if is_on_the_copy:
                result = held_to_todays_catalog(result, duty or result.duty or self.duty)
            others = say("Parts that are offered in its place are sized on this machine's catalog.")
            notes = (self.catalog_note, *([] if is_on_the_copy else [others]), *notes)
        if not notes:
            return result
        return result.amended(
            lambda whole: replace(whole, notes=(*notes, *whole.notes), document_notes=notes)
        )

    def objections_to(self, duty: Duty) -> Sequence[Objection]:
        """Where the solids contradict a duty: this one, or one that a remedy or an edit wants."""
        if duty == self.duty or self.machine is None:
            return self.objections
        if duty not in self._objections_by_duty:
            machine = self.machine
            if duty == self.reversed_duty:
                machine = drawn_at(machine, duty.stroke - self.frame.travel)
            self._objections_by_duty[duty] = objections(machine, duty, self.clamps)
        return self._objections_by_duty[duty]

    @cached_property
    def reversed_duty(self) -> Duty:
        """The duty of the same machine with its stroke reversed."""
        return reversed_duty(self.duty, self.frame)

    @cached_property
    def _objections_by_duty(self) -> dict[Duty, Sequence[Objection]]:
        """The panel asks twice at each key: for the verdict, and for its list."""
        return {}

    def _held(self, duty: Duty, name: str, found: Sequence[Remedy]) -> list[Remedy]:
        """A remedy changes only numbers, so each is held against the solids. Passes come first."""
        if name == "stroke":
            shorter = _short_of_a_collision(duty, self.objections_to(duty))
            found = [*self._the_other_way(duty), *shorter, *found]
        if _has_a_share(self.machine):
            found = [each for each in found if each.duty.guide == duty.guide]
        held = [replace(each, result=self.completed(each.result, each.duty)) for each in found]
        return sorted(held, key=lambda each: each.result.outcome != "pass")

    def _the_other_way(self, duty: Duty) -> list[Remedy]:
        """Reversing the stroke, if it is blocked this way and free the other."""
        if duty != self.duty or self.check()["stroke"].status != "fail":
            return []
        other = self.reversed_duty
        is_blocked = any(each.effect == "fails_stroke" for each in self.objections_to(other))
        if is_blocked or why_not_reversed(self.frame.shaft) or not stroke_fits(other):
            return []
        try:
            return [Remedy(say("Reverse the stroke"), other, check(other), duty)]
        except InputError:  # such as a load that would be off the shaft
            return []

    @property
    def is_in_a_machine(self) -> bool:
        """Whether parts of the model say where its nuts, supports or loads are."""
        machine = surveyed(self.frame.shaft).roles.machine
        items = (obj for objects in self.objects.values() for obj in objects)
        is_followed = any(obj.SourceKey or references.link_of(obj) for obj in items)
        return is_followed or bool(machine.records or undecided(machine))

    @cached_property
    def catalog_note(self) -> str:
        """How the installed catalog differs from the document's copy; "" if it does not."""
        return catalog_change(self.frame.shaft)


def read_duty(shaft: Any) -> Duty:
    """The shaft's duty as the model stands."""
    return reading(shaft).duty


def origins(shaft: Any) -> dict[str, str]:
    """Where each input comes from, by its name."""
    return reading(shaft).origins


def evaluate(shaft: Any) -> tuple[Duty, Result]:
    """Read the live model and check it."""
    found = reading(shaft)
    return found.duty, found.check()


def refuse_unusable(shaft: Any) -> None:
    """Raise an InputError if the spline's objects cannot be read at all."""
    if shaft.Document.Partial:
        raise InputError(
            say(
                "{} is only partly loaded, through a Link. Open {}.",
                shaft.Label,
                shaft.Document.FileName,
            )
        )
    for obj in (shaft, *members(shaft, "Sizing", "Nut", *ITEM_KINDS)):
        refuse_newer(obj)
    refuse_stripped(shaft)
    if len(sizings := members(shaft, "Sizing")) > 1:
        names = joined(say(" and "), (sizing.Label for sizing in sizings))
        raise InputError(say("{} both size {}. Delete all but one.", names, shaft.Label))


def refuse_stripped(shaft: Any) -> None:
    """Raise an InputError if one of the spline's objects has lost its behaviour."""
    for obj in (shaft, *members(shaft, "Sizing", "Nut", *ITEM_KINDS)):
        if getattr(obj, "Proxy", None) is None:
            raise InputError(
                say("{} was saved without the Spline workbench. Run Repair.", obj.Label)
            )


def reading(shaft: Any, from_world: Any = None) -> Reading:
    """The spline as it stands, with its nuts where the next recompute would put them.

    `from_world` is a matrix that turns global directions into the axes of another instance.
    """
    refuse_unusable(shaft)
    spec, sizing = spec_of(shaft), sizing_of(shaft)
    settings, frame = _settings(shaft)
    if from_world is not None:
        frame.from_world = from_world
    values = {sizing.Name: settings}
    records: dict[str, list[Any]] = {item.duty_key: [] for item in ITEMS.values()}
    objects: dict[str, list[Any]] = {key: [] for key in records}
    for obj in sorted(members(shaft, *ITEM_KINDS), key=lambda obj: getattr(obj, "Order", 0)):
        found = item_values(obj, frame)
        if found is not None:
            values[obj.Name] = found
            objects[obj.Proxy.duty_key].append(obj)
            records[obj.Proxy.duty_key].append(record_of(obj.Proxy, name_of(obj), found, frame))
    records["sections"] += sections_of(shaft)
    given = arguments_of(Duty, settings)
    given.update({key: tuple(found) for key, found in records.items()})
    given["unread"] = (*faults_of_copy(shaft), *given["unread"])
    if settings["GravityAxes"] != "shaft":
        is_global = settings["GravityAxes"] == "global"
        given["gravity"] = tuple(frame.direction(given["gravity"])) if is_global else None
    duty = Duty(part=spec, length=spec.length or 0.0, **_nuts(shaft, spec, frame), **given)
    sources = {name_of(obj): _origin(obj) for found in objects.values() for obj in found}
    sources[say("Nuts")] = say("measured from {}", ", ".join(nut.Label for nut in nuts(shaft)))
    sources[say("Motion and requirements")] = _origin(sizing)
    listed = {key: tuple(found) for key, found in objects.items()}
    return _with_the_solids(
        Reading(duty, frame, listed, values, sources, tuple(assumptions(shaft)))
    )


def _with_the_solids(found: Reading) -> Reading:
    """Add what the solids have to say: the pull of a gear or a belt, and their objections."""
    duty, survey = found.duty, surveyed(found.frame.shaft)
    machine, notes = survey.roles.machine, list(found.notes)
    if duty.guide and _has_a_share(machine):
        duty = replace(duty, guide=replace(duty.guide, lever_rule=False))
    pulls = list(wheel_forces(machine, duty))
    duty = replace(duty, loads=(*duty.loads, *(load for _, load in pulls)))
    origins = {load.name: say("our estimate, from the peak torque") for _, load in pulls}
    notes += [*wheel_notes(machine, duty, pulls), *bearing_notes(machine, duty)]
    supports = zip(found.objects["supports"], duty.supports, strict=True)
    clamps = frozenset(s.name for obj, s in supports if s.type == "fixed" and _is_users_word(obj))
    own = tuple(objections(machine, duty, clamps))
    # So that a duty which is exported or printed does not pass either.
    duty = replace(duty, unread=(*duty.unread, *blocking_lines(own)))
    return replace(
        found,
        duty=duty,
        origins=found.origins | origins,
        notes=tuple(notes),
        machine=machine,
        clamps=clamps,
        objections=own,
    )


def _is_users_word(support: Any) -> bool:
    """Whether the user gave a support its type: here, or with a FEM constraint."""
    is_typed = not support.SourceKey or "Type" in support.Edited
    has_fem = any(obj.TypeId == "Fem::ConstraintFixed" for obj in support.Sources)
    return has_fem or (is_typed and not (support.Assumed or support.Unconfirmed))


def _has_a_share(machine: Machine | None) -> bool:
    """Whether the user gave a share. It is in the loads, so the lever rule's must not be taken."""
    return machine is not None and machine.share != 1


def _short_of_a_collision(duty: Duty, found: Sequence[Objection]) -> list[Remedy]:
    """The sizing's own remedies know nothing of a collision."""
    limits = [each.free_stroke for each in found if each.effect == "fails_stroke"]
    changes = shorter_stroke(duty, min(limits, default=0.0))
    return [Remedy(each.description, each.duty, check(each.duty), duty) for each in changes]


def item_values(obj: Any, frame: Frame | None = None) -> Values | None:
    """An object's inputs by property name, or None while its source is suppressed.

    What is measured or read from a source replaces what is stored, unless the user has taken
    that property over with an edit or an expression.
    """
    frame = frame or _settings(obj.Shaft)[1]
    bound = expressions(obj)
    values = {
        field.name: read_field(obj, field, bound)
        for field in obj.Proxy.fields
        if field.key or field.choices
    }
    is_sizing = obj.SplineKind == "Sizing"
    live = live_values(obj, frame) if obj.SourceKey or is_sizing else {}
    if live is None:
        return None
    taken_over = {*obj.Edited, *(path.partition(".")[0] for path in bound)}
    if is_sizing:  # nothing that is typed can silence what the model leaves open
        values["Unread"] = (*(() if obj.SourceKey else values["Unread"]), *live.pop("Unread"))
    if getattr(obj, "AtTheEnd", False) and obj.Proxy.along not in bound:
        end = frame.stroke if obj.SplineKind == "Move" else obj.Proxy.end_of(obj.Shaft)
        values[obj.Proxy.along] = end
    found = {**measured_values(obj, frame), **live}
    found = {name: value for name, value in found.items() if name not in taken_over}
    if obj.SplineKind == "Support" and obj.SourceKey and "Bearing" not in taken_over:
        # One ball bearing cannot be rated for a fixed support's moment. `missing_clamps` says so.
        is_simple = (values | found)["Type"] == "simple"
        found["Bearing"] = found.get("Bearing", "") if is_simple else ""
    if getattr(obj, "TypedFor", "") and (typed := typed_mass(obj, surveyed(obj.Shaft))):
        found["Mass"] = typed.mass
    if "Position" in found and "Overhang" in values and "Overhang" not in taken_over:
        found |= _held_at_the_end(obj, values | found, frame)
    return values | found


def _held_at_the_end(obj: Any, values: Values, frame: Frame) -> Values:
    """A tool that is mounted on the shaft and reaches past its end acts there, through an arm."""
    at = values["Position"]
    on_shaft = min(max(at, 0.0), spec_of(obj.Shaft).length or 0.0)
    is_past_the_end = values["ActsOn"] == "shaft" and at != on_shaft
    if is_past_the_end and (obj.SourceKey or reaches_shaft(obj, frame)):
        return {"Position": on_shaft, "Overhang": tidy(at - on_shaft)}
    return {"Overhang": 0.0}


def _settings(shaft: Any) -> tuple[Values, Frame]:
    sizing = sizing_of(shaft)
    settings = item_values(sizing, Frame(shaft))
    if settings is None:
        raise InputError(say("{}: its source is suppressed. Run Read model again.", sizing.Label))
    frame, scene = Frame(shaft, settings["Moving"], settings["Stroke"]), surveyed(shaft).roles.scene
    if scene.is_linked:  # gravity acts on the Link that stands in for the shaft
        frame.from_world = scene.to_shaft.Rotation
    return settings, frame


def record_of(item: Any, name: str, values: Values, frame: Frame) -> Any:
    """The entry of a duty that an item's values make, in the shaft's axes."""
    record = item.record(name=name, **arguments_of(item.record, values))
    if values.get("Axes") == "global":
        force, moment = frame.direction(record.force), frame.direction(record.moment)
        x, y, z = map(frame.direction, ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
        moment *= round(x.cross(y).dot(z))  # a mirror reverses the sense of a moment
        return replace(record, force=tuple(force), moment=tuple(moment))
    return record


def _nuts(shaft: Any, spec: PartSpec, frame: Frame) -> Values:
    found: dict[str, list[float]] = {"spline": [], "screw": []}
    for nut in nuts(shaft):
        found[nut.Role].append(position_of(nut, frame))
    positions = sorted(found["spline"])
    wanted = (spec.nuts, int(spec.model.screw is not None))
    if (len(positions), len(found["screw"])) != wanted:
        raise InputError(
            say(
                "{} does not have the nuts of {}. Recompute, or run Repair.",
                shaft.Label,
                spec.number,
            )
        )
    blocks = tuple(
        NutBlock(round((positions[group[0]] + positions[group[-1]]) / 2, 6), len(group))
        for group in touching_groups(positions, spec.model.nut.length)
    )
    return {"nuts": blocks, "screw_nut": next(iter(found["screw"]), None)}


def _origin(obj: Any) -> str:
    followed = references.describe(obj)
    parts = [obj.Origin, followed and say("measured from {}", followed)]
    parts += [say("“{}” typed", caption_of(obj, name)) for name in obj.Edited]
    parts += [caption_of(obj, path) + f" = {text}" for path, text in expressions(obj).items()]
    return joined("; ", filter(None, parts)) or say("typed")
