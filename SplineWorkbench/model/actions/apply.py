"""A Duty written into the model: a whole one for an import, or the changes of a remedy."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ...catalog.part_number import check_offered
from ...duty.records import Duty, MachinedSection
from ...errors import InputError
from ...host import references
from ...host.family import ITEM_KINDS, members, nuts, sizing_of, spline_nuts
from ...host.fields import (
    VECTOR,
    Field,
    bind,
    expressions,
    field_of,
    get_value,
    is_bound,
    naming,
    put,
    set_value,
)
from ...host.part import spec_of
from ...host.properties import value_for
from ...language import say
from ..items import ITEMS, MEASURED, name_of, rename
from ..nut import move_to, place_nuts
from ..read import reading, refuse_unusable
from ..shaft import centres, fit_nuts
from ..shaft_end import fillet_change, sections_of
from ..sizing_fields import OUT_OF_DATE
from ..sizing_object import expire
from ..stroke import reverse_stroke
from .members import add, remove

_KINDS = {item.record: kind for kind, item in ITEMS.items()}
_LISTS = tuple(dict.fromkeys(item.duty_key for item in ITEMS.values()))


def apply_duty(shaft: Any, duty: Duty) -> None:
    """Replace the spline's inputs. A duty with no part keeps the present model."""
    refuse_unusable(shaft)
    sizing = sizing_of(shaft)
    _set_part_and_nuts(shaft, duty, 0.0)
    for obj in members(shaft, *ITEM_KINDS):
        remove(obj)
    sizing.SourceKey, sizing.Sources, sizing.Origin, sizing.Edited = "", [], "", []
    sizing.ReversedStroke = 0.0
    for path, _ in sizing.ExpressionEngine:
        sizing.setExpression(path, None)
    for field in _keyed(sizing.Proxy.fields):
        _set(sizing, field, value_for(duty, field))
    machined = sections_of(shaft)
    # A file from before there were notches has the same sections without them.
    machined += tuple(replace(s, notch="shoulder", fillet=None, cut_in=None) for s in machined)
    sections = [section for section in duty.sections if section not in machined]
    for record in (*duty.supports, *duty.loads, *duty.masses, *sections, *duty.cycle):
        obj = _add(shaft, record)
        if duty.designed:
            mark_as_proposed(obj)


def apply_changes(shaft: Any, old: Duty, new: Duty) -> None:
    """Write only what differs between the duty that was read and `new`. Links are kept."""
    sizing, found = sizing_of(shaft), reading(shaft)
    if new != old and new == found.reversed_duty:
        reverse_stroke(shaft)  # the nuts have other places, and yet stay where they are drawn
        return
    place_nuts(shaft)  # where the reading took them to be
    changes = _changes(sizing, old, new)
    added, removed = [], []
    for key in _LISTS:
        # A shaft end's section is listed last, and has no object of ours.
        owners = dict(zip(getattr(found.duty, key), found.objects[key], strict=False))
        for before, after in _paired(getattr(old, key), getattr(new, key)):
            if before is None:
                added.append(after)
            elif after and before not in owners and before in found.duty.sections:
                changes += _end_changes(shaft, before, after, new.length - old.length)
            elif before not in owners and before in found.duty.loads:
                continue  # a gear's or a belt's pull, which follows from the torque
            elif before not in owners:
                raise InputError(say("{} has changed in the model. Edit it there.", before.name))
            elif after is None:
                removed.append(owners[before])
            else:
                changes += _changes(owners[before], before, after)
    for obj, field, value in changes:
        if not _spares_what_is_bound(obj, field, value):
            _refuse_driven(obj, field)
    if any(
        getattr(old, key) != getattr(new, key) for key in ("part", "length", "nuts", "screw_nut")
    ):
        slide = math.copysign(min(found.frame.travel, new.stroke), found.frame.slide)
        _set_part_and_nuts(shaft, new, slide)
    if old.stroke != new.stroke and old.nuts != new.nuts:
        sizing.ReversedStroke = 0.0  # the duty says where both ends of the stroke are
    for obj in removed:
        remove(obj)
    for obj, field, value in changes:
        _set(obj, field, value)
    for record in added:
        _add(shaft, record)
    order = [move.name for move in new.cycle]
    for move in members(shaft, "Move"):
        if name_of(move) in order:
            put(move, "Order", order.index(name_of(move)) + 1)


def announce_changes(shaft: Any) -> None:
    """Changes are waiting to be written. From now on no label shows the old verdict."""
    sizing = sizing_of(shaft)
    # Unlike a withdrawal, this opens the undo step and marks the document as modified.
    sizing.Verdict = OUT_OF_DATE
    expire(sizing)
    sizing.touch()


def bind_input(obj: Any, path: str, expression: str) -> None:
    """Let an expression set one of an object's numbers; "" ends that.

    The moves that go to the end of the stroke follow it in this too.
    """
    moves = members(obj.Shaft, "Move") if path == "Stroke" else []
    full = [move for move in moves if _given(move, "To") == _given(obj, path) != 0]
    bind(obj, path, expression)
    for move in full:
        bind(move, "To", expression)


def tie_to_shaft(obj: Any, path: str) -> None:
    """If this property is a component in global axes, give its vector in the shaft's instead."""
    if not is_global(obj, field_of(obj, path.partition(".")[0])):
        return
    found = reading(obj.Shaft)
    record: Any = found.duty
    if obj in found.objects["loads"]:
        record = found.duty.loads[found.objects["loads"].index(obj)]
    fields = [field for field in obj.Proxy.fields if is_global(obj, field)]
    for field in fields:
        _refuse_driven(obj, field)
    for field in fields:
        _set(obj, field, value_for(record, field) or ((0, 0, 0) if field.type == VECTOR else 0))


def is_global(obj: Any, field: Field) -> bool:
    """Whether the property is not in the shaft's axes, in which a duty has it."""
    if field.name == "Gravity":
        return bool(obj.GravityAxes != "shaft")
    return _is_along_axes(field) and getattr(obj, "Axes", "") == "global"


def _given(obj: Any, name: str) -> Any:
    """A property's expression, which may be broken, or else its value."""
    return expressions(obj).get(name) or get_value(obj, name)


def _end_changes(
    shaft: Any, before: MachinedSection, after: MachinedSection, longer: float
) -> list[tuple[Any, Field, Any]]:
    """A shaft end's section goes with the end of a longer shaft. Only its fillet can be set."""
    moved = abs(after.start - before.start - longer) + abs(after.end - before.end - longer) < 1e-6
    if longer and moved:
        after = replace(after, start=before.start, end=before.end)
    return [] if after == before else [fillet_change(shaft, before, after)]


def _paired(old: tuple[Any, ...], new: tuple[Any, ...]) -> list[tuple[Any, Any]]:
    """The records that differ, matched by name, or by place where one was renamed."""
    before, after = [r for r in old if r not in new], [r for r in new if r not in old]
    pairs: list[tuple[Any, Any]] = []
    for record in after:
        alike = [other for other in before if type(other) is type(record)]
        named = [other for other in alike if other.name == record.name]
        in_place = [o for o in alike if len(old) == len(new) and old.index(o) == new.index(record)]
        match = next(iter(named or in_place), None)
        if match is not None:
            before.remove(match)
        pairs.append((match, record))
    return pairs + [(record, None) for record in before]


def _changes(obj: Any, old: Any, new: Any) -> list[tuple[Any, Field, Any]]:
    fields = _keyed(obj.Proxy.fields)
    changed = [field for field in fields if value_for(old, field) != value_for(new, field)]
    loading = [field for field in fields if _is_along_axes(field)]
    if getattr(obj, "Axes", "") == "global" and set(changed) & set(loading):
        changed += loading  # the duty's components are the shaft's, so all six change axes
    if getattr(new, "name", "") and new.name != old.name:
        changed.append(Field("Label", "", "", "", key="name"))
    return [(obj, field, value_for(new, field)) for field in dict.fromkeys(changed)]


def _refuse_driven(obj: Any, field: Field) -> None:
    if is_bound(obj, field.name):
        raise InputError(
            say("{} comes from an expression. Change it there.", naming(obj, field.name))
        )
    if field.name in MEASURED and references.link_of(obj) and not obj.SourceKey:
        raise InputError(
            say(
                "{} is measured from {}. Move that.",
                naming(obj, field.name),
                references.describe(obj),
            )
        )


def _spares_what_is_bound(obj: Any, field: Field, value: Any) -> bool:
    """Whether this is a vector, and only its free components change."""
    if field.type != VECTOR or value is None or is_global(obj, field):
        return False
    parts = zip("xyz", get_value(obj, field.name), value, strict=True)
    return all(old == new or f"{field.name}.{a}" not in expressions(obj) for a, old, new in parts)


def _keyed(fields: tuple[Field, ...]) -> list[Field]:
    return [field for field in fields if field.key]


def _is_along_axes(field: Field) -> bool:
    """Whether a load's Axes says whose component this is."""
    return field.key.startswith(("force.", "moment."))


def _set(obj: Any, field: Field, value: Any) -> None:
    if field.name == "Label":
        rename(obj, value)
        return
    if field.name == "Gravity":
        obj.GravityAxes = "none" if value is None else "shaft"
        if value is None:
            return
    if _is_along_axes(field):
        obj.Axes = "shaft"
    set_value(obj, field.name, value)
    if field.name == "Type":  # a duty says so, and knows nothing of what is drawn there
        obj.Unconfirmed = value == "fixed"


def _add(shaft: Any, record: Any) -> Any:
    kind = _KINDS[type(record)]
    values = {field.name: value_for(record, field) for field in _keyed(ITEMS[kind].fields)}
    obj = add(shaft, kind, label=record.name, **values)
    if kind == "Support":
        obj.Unconfirmed = record.type == "fixed"
    return obj


def mark_as_proposed(obj: Any) -> None:
    """A job's payload is on the end of its quill, and its move goes the whole stroke."""
    if obj.SplineKind in ("Support", "Mass"):
        obj.Assumed = True
    if (along := obj.Proxy.along) and getattr(obj, "ActsOn", "shaft") == "shaft":
        obj.AtTheEnd = get_value(obj, along) == obj.Proxy.end_of(obj.Shaft)


def _set_part_and_nuts(shaft: Any, duty: Duty, slide: float) -> None:
    count = sum(block.count for block in duty.nuts)
    spec = replace(duty.part or spec_of(shaft), nuts=count, length=duty.length)
    check_offered(spec)
    if spec.number != shaft.PartNumber:
        _refuse_driven(shaft, Field("PartNumber", "", "", ""))
        shaft.PartNumber = spec.number
    fit_nuts(shaft)
    size = spec.model.nut.length
    places = sorted(at for block in duty.nuts for at in centres(block.at, block.count, size))
    moves = list(zip(spline_nuts(shaft), places, strict=True))
    if duty.screw_nut is not None:
        moves += [(nut, duty.screw_nut) for nut in nuts(shaft) if nut.Role == "screw"]
    for nut, place in moves:
        if nut.Position.Value != place:
            _refuse_driven(nut, Field("Position", "", "", ""))
        move_to(nut, place, slide)
    place_nuts(shaft)
