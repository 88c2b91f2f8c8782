"""Taking what the model says into a spline's sizing, or setting a finding aside."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...errors import InputError
from ...host.family import sizing_of
from ...host.fields import get_value, put, set_value
from ...host.inputs import Inputs
from ...language import localised, say
from ...moved import names_that_left
from ...reading.findings import PAYLOAD, SETTINGS, Finding
from ...reading.motion import motion
from ...reading.roles import PartRole, RoleTable
from ...tracking import tracked
from ..axis.saved_job import saved_answer
from ..detect.live import NO_GUIDE, States, as_sentence, is_switched_off, parts_of, state
from ..detect.role_storage import save_table
from ..detect.roles import DocumentRoles, assumed_supports
from ..detect.search import at_the_start, proposal, roles_now, surveyed
from ..detect.visitors import visitors
from ..nut import declare_travel
from ..scene.materials import checked_density
from ..scene.solids import solid_of
from ..scene.walk import made_from
from .members import add, remove

__all__ = ["accept", "detect", "forget_lost", "ignore", "state"]
# If the user has typed one of these properties, all of them stay the user's.
_LINES = {"Drive": ("DriveX", "DriveY"), "Guide": tuple(NO_GUIDE)}
_NO_DRIVE = {"DriveX": 0.0, "DriveY": 0.0, "DriveAt": None}
_CONFIRMED_BY = {"Type": ("Unconfirmed", False), "Mass": ("TypedFor", "")}
__getattr__ = names_that_left(__name__)


def detect(shaft: Any) -> list[Finding]:
    """Read model: propose and save the roles, and take in each finding that asks no question.

    All the findings are returned. One that asks a question keeps the verdict waiting.
    """
    roles = proposal(shaft)
    for found in at_the_start(shaft, list(motion(roles.machine))):
        if found.kind == "Motion" and state(shaft, found) != "ignored":
            _take(shaft, found)
            roles = proposal(shaft)  # what parts and what slides depends on the stroke
    save_role_table(shaft, replace(roles.table, visitors=visitors(roles), inherited=False))
    forget_lost(shaft)
    return take_findings(shaft)


def take_findings(shaft: Any, kinds: tuple[str, ...] = ()) -> list[Finding]:
    """Take in what follows from the saved roles, or these kinds of it, and return it all."""
    findings, states = at_the_start(shaft, surveyed(shaft).findings), States(shaft)
    due = [found for found in findings if not kinds or found.kind in kinds]
    for found, status in tracked([(found, states.of(found)) for found in due]):
        if item := states.item_for(found):
            _point_at(item, found)
        elif status == "new" and not found.question:
            _take(shaft, found)
    return findings


def save_role_table(shaft: Any, table: RoleTable) -> None:
    """From the first role on, the sizing follows the model."""
    sizing = sizing_of(shaft)
    before = sizing.Roles
    save_table(sizing, table, roles_now(shaft, table).named())
    if sizing.Roles != before:  # a reading that changes nothing leaves the document unchanged
        sizing.touch()
    _follow(sizing, "read")


def forget_lost(shaft: Any) -> None:
    """Remove what was read from a source that has gone, unless the user has worked on it.

    A mass goes only with its part: deleted, or taken in again under another name.
    """
    survey, states = surveyed(shaft), States(shaft)
    kept = {item.Name for found in survey.findings if (item := states.item_for(found))}
    carried = [solid_of(part) for part in survey.roles.machine.having("carried") if part.has_shape]
    counted = {obj for solid in carried for obj in (*solid.chain, solid.source)}
    counted.update(*map(made_from, {solid.source for solid in carried}))
    for obj in states.items.values():
        is_kept = obj.Name in kept or obj.Edited or obj.ExpressionEngine or is_switched_off(obj)
        is_uncounted = obj.SplineKind == "Mass" and not set(parts_of(obj)) <= counted
        if not is_kept and not (is_uncounted and not _has_a_role(obj, survey.roles)):
            remove(obj)
    sizing = sizing_of(shaft)
    for key, blank in (("drive", _NO_DRIVE), ("guide", NO_GUIDE)):
        if key in states.followed and key not in survey.by_key:
            _set_unless_typed(sizing, blank)
            put(sizing, "SourceKey", " ".join(w for w in sizing.SourceKey.split() if w != key))


def accept(shaft: Any, found: Finding, changes: dict[str, Any] | None = None) -> Any:
    """The object that now stands for a finding. `changes` are by property name, and are kept."""
    changes, sizing = dict(changes or {}), sizing_of(shaft)
    if "Density" in changes:
        density = checked_density(changes.pop("Density"), say("{}: density", found.label))
        changes["Mass"] = density * found.volume / 1e9
    if found.key.startswith(PAYLOAD):  # the parts that are drawn are the payload
        remove(shaft.Document.getObject(found.key.removeprefix(PAYLOAD)))
        return sizing
    obj = States(shaft).item_for(found)
    if obj is None and (found.kind == "Unread" or (found.question and "Mass" not in changes)):
        raise InputError(as_sentence(found.label, found.question) + say(" Or ignore it."))
    if obj is None:
        table = surveyed(shaft).roles.table
        if found.key in sizing.Ignored:  # it gets its role back
            table = _with_role(table, found, "support" if found.kind == "Support" else "carried")
        save_role_table(shaft, proposal(shaft, table).table)
        obj = _take(shaft, found)
    for name, value in changes.items():
        set_value(obj, name, value)
        put(obj, "Edited", list(dict.fromkeys([*obj.Edited, name])))
        if name in _CONFIRMED_BY:  # typing the same value again is an answer too
            put(obj, *_CONFIRMED_BY[name])
    put(sizing, "Ignored", [key for key in sizing.Ignored if key != found.key])
    sizing.touch()
    return obj


def ignore(shaft: Any, found: Finding) -> None:
    """Set a finding aside. The parts that it follows from are ignored from now on."""
    sizing = sizing_of(shaft)
    table = surveyed(shaft).roles.table
    others = (each for each in surveyed(shaft).findings if each.key != found.key)
    holds_elsewhere = {s.key for each in others if each.kind == "Support" for s in each.solids}
    if not holds_elsewhere.intersection(solid.key for solid in found.solids):
        table = _with_role(table, found, "ignored")
    if obj := States(shaft).item_for(found):
        remove(obj)
    if found.kind == "Guide":
        _set_unless_typed(sizing, NO_GUIDE)
    put(sizing, "Ignored", list(dict.fromkeys([*sizing.Ignored, found.key])))
    save_role_table(shaft, proposal(shaft, table).table)


def _with_role(table: RoleTable, found: Finding, role: str) -> RoleTable:
    given = {solid.key: PartRole(role, "user") for solid in found.solids}
    return table.with_records({**table.records, **given})


def _take(shaft: Any, found: Finding) -> Any:
    sizing = sizing_of(shaft)
    if found.kind not in SETTINGS:
        source = {
            "Sources": list(found.sources),
            "Origin": localised(found.origin),
            "SourceKey": found.key,
        }
        if found.kind == "Support":
            _drop_the_nearest_assumed(shaft, found.values["Position"])
        return add(shaft, found.kind, label=found.label, **(found.values | source))
    if found.kind == "Drive" and _has_designs_drive(shaft):
        put(sizing, "Edited", [name for name in sizing.Edited if name not in _LINES["Drive"]])
    elif found.kind in _LINES and found.key not in sizing.SourceKey.split():
        typed = [name for name in found.values if get_value(sizing, name)]
        line = _LINES[found.kind] if set(_LINES[found.kind]) & set(typed) else ()
        put(sizing, "Edited", list(dict.fromkeys([*sizing.Edited, *line, *typed])))
    _set_unless_typed(sizing, found.values)
    if not sizing.Roles:  # else the next word would make it seem an older release's
        save_table(sizing, surveyed(shaft).roles.table, ())
    _follow(sizing, found.key)
    if found.travel is not None and "Stroke" not in sizing.Edited:
        declare_travel(shaft, found.travel)
    return sizing


def _has_designs_drive(shaft: Any) -> bool:
    """Whether the drive's line is still the one that Design gave, which a drawn drive replaces."""
    answer, sizing = saved_answer(shaft), sizing_of(shaft)
    line = tuple(get_value(sizing, name) for name in _LINES["Drive"])
    return answer is not None and answer[0].drive == line


def _drop_the_nearest_assumed(shaft: Any, at: float) -> None:
    """Each real bearing takes the place of one that Design proposed."""
    if assumed := assumed_supports(shaft):
        remove(min(assumed, key=lambda obj: abs(obj.Position.Value - at)))


def _set_unless_typed(sizing: Any, values: dict[str, Any]) -> None:
    with Inputs.showing():
        for name in values.keys() - set(sizing.Edited):
            set_value(sizing, name, values[name])


def _point_at(obj: Any, found: Finding) -> None:
    put(obj, "Sources", list(found.sources))
    put(obj, "Origin", localised(found.origin))
    put(obj, "SourceKey", found.key)


def _follow(sizing: Any, word: str) -> None:
    """Add a word, such as "drive", to those in the sizing's SourceKey, which it then follows."""
    put(sizing, "SourceKey", " ".join(dict.fromkeys([*sizing.SourceKey.split(), word])))


def _has_a_role(mass: Any, roles: DocumentRoles) -> bool:
    """Whether the parts of a mass that has lost its finding were given another role."""
    parts = [p for p, record in roles.machine.records.items() if record.role and p.has_shape]
    decided = {obj for part in parts for obj in solid_of(part).watched}
    return set(parts_of(mass)) <= decided
