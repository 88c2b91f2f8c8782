"""The user's word on what the parts are."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...errors import InputError
from ...host.family import members, sizing_of
from ...host.fields import put, set_value
from ...inputs.units import parse_quantity
from ...language import say
from ...reading.contacts import beside
from ...reading.machine import Machine, is_answer_outdated, undecided
from ...reading.payloads import weigh
from ...reading.roles import ROLES, PartRole, RoleTable
from ...reading.scene import Part
from ...reading.supports import supports
from ..detect.components import Component
from ..detect.live import States
from ..detect.roles import DocumentRoles
from ..detect.search import findings_of, proposal, roles_now, surveyed
from ..scene.materials import checked_density
from ..scene.picked import solids_of
from ..scene.solids import Solid, solid_of
from . import adopt
from .members import remove

Amount = float | str | None


def set_role(
    shaft: Any,
    component: Any,
    role: str,
    *,
    density: Amount = None,
    mass: Amount = None,
    share: Amount = None,
) -> None:
    """Give parts a role, and take in what follows from it. Nothing changes if it is refused."""
    if role not in ROLES:
        raise InputError(say("{!r} is no role. Use one of: {}.", role, ", ".join(ROLES)))
    if role != "carried" and (density is not None or mass is not None):
        raise InputError(say("Only a carried part has a mass or a density."))
    if density is not None and mass is not None:
        raise InputError(say("Give a mass or a density, not both."))
    if share is not None and role not in ("guide", "carried"):
        raise InputError(say("A share goes with the role guide."))
    roles = roles_now(shaft)
    table = roles.table if share is None else replace(roles.table, share=checked_share(share))
    weight = {"density": None if density is None else checked_density(density, say("Density"))}
    total = None if mass is None else _checked_mass(mass)
    try:
        parts = _resolved(roles, component)
    except ReferenceError as error:
        raise InputError(say("A deleted object takes no role.")) from error
    records, is_weighed = dict(table.records), density is not None or mass is not None
    for solids in parts:
        whole = sum(solid.volume for solid in solids)
        for solid in solids:
            own = total and total * (solid.volume / whole if whole else 1 / len(solids))
            given = PartRole(role, "user", mass=own, **weight)  # type: ignore[arg-type]
            before = roles.machine.records.get(solid)
            if before and before.reason == "by_hand" and (before.role != role or is_weighed):
                message = say(
                    "{}: a support or a mass that you added follows it. Change or delete that.",
                    solid.label,
                )
                raise InputError(message)
            if before and before.role == role == "carried":
                kept = given if is_weighed else _confirmed(roles.machine, solid)
                given = replace(given, on=before.on, group=before.group)
                given = replace(given, mass=kept.mass, density=kept.density)
            records[solid.key] = given
    named = {solid for each in parts for solid in each}
    after = proposal(shaft, table.with_records(records))
    if any(
        roles.machine.records[s].by_user and roles.machine.records[s].role != role
        for s in named & roles.machine.records.keys()
    ):
        after = _without_what_followed(roles, after)
    if role == "support":
        _refuse_what_holds_nothing(after, named)
    _release(shaft, named, role, is_weighed=is_weighed)
    _save(shaft, after.table, was_read=bool(table.moving))


def forget_weight(shaft: Any, component: Any) -> None:
    """Take back the mass or the density that parts were given. The model says it again."""
    roles = roles_now(shaft)
    solids = {s for each in _resolved(roles, component) for s in each if s in roles.machine.records}
    bare = {
        s.key: replace(roles.machine.records[s], mass=None, density=None, basis=()) for s in solids
    }
    _release(shaft, solids, "carried", is_weighed=True)
    _answer(shaft, roles.table.with_records({**roles.table.records, **bare}))


def set_motion(shaft: Any, name: str, value: float | str) -> None:
    """Type over "Moving" or "Stroke", and read again, since the roles depend on both."""
    sizing = sizing_of(shaft)
    set_value(sizing, name, value)
    put(sizing, "Edited", list(dict.fromkeys([*sizing.Edited, name])))
    shaft.Document.recompute()
    adopt.detect(shaft)


def set_density(shaft: Any, density: Amount) -> None:
    """For every carried part that has no material, density or mass of its own. None: for none."""
    value = None if density is None else checked_density(density, say("Density"))
    _answer(shaft, replace(surveyed(shaft).roles.table, density=value))


def set_share(shaft: Any, share: Amount) -> None:
    """The part of the load that this spline takes beside a guide. None: all of it."""
    value = None if share is None else checked_share(share)
    _answer(shaft, replace(surveyed(shaft).roles.table, share=value))


def ignore_undecided(shaft: Any) -> None:
    """Say that the typed inputs cover every part and load that has not been taken in."""
    sizing = sizing_of(shaft)
    table, was_read = surveyed(shaft).roles.table, bool(surveyed(shaft).roles.table.moving)
    while True:
        fresh, states = proposal(shaft, table), States(shaft)
        asked = (f for f in findings_of(fresh) if not f.topic or fresh.waits_for(f.topic))
        waiting = [found for found in asked if states.of(found) == "new"]
        solids = {solid.part for found in waiting for solid in found.solids}
        solids |= {
            s
            for s in fresh.machine.having("support")
            if s not in roles_now(shaft, table).machine.records
        }
        solids = {
            s
            for s in solids
            if s not in fresh.machine.records or fresh.machine.records[s].role != "ignored"
        }
        if not solids:
            break
        counted = {s.part for f in findings_of(fresh) if states.item_for(f) for s in f.solids}
        given = {
            solid.key: replace(_confirmed(fresh.machine, solid), reason="user", question="")
            if solid in counted
            else PartRole("ignored", "user")
            for solid in solids
        }
        if all(table.records.get(key) == record for key, record in given.items()):
            break
        table = table.with_records({**table.records, **given})
    put(sizing, "Ignored", list(dict.fromkeys([*sizing.Ignored, *(f.key for f in waiting)])))
    adopt.save_role_table(shaft, replace(fresh.table, moving=fresh.moving if was_read else ""))


def confirm_clamp(shaft: Any, name: str) -> None:
    """Insist that the support of this name is fixed, although what is drawn there is no clamp."""
    for obj in members(shaft, "Support"):
        if obj.Label == name:
            obj.Assumed = obj.Unconfirmed = False
            if obj.SourceKey:
                put(obj, "Edited", list(dict.fromkeys([*obj.Edited, "Type"])))


def _confirmed(machine: Machine, part: Part) -> PartRole:
    """The part's record, for the part as it is now. A weight stays the safer one that counts."""
    record = replace(machine.records[part], basis=(), box=())
    if not (part.has_shape and (record.mass or (record.density and part.volume))):
        return record
    mass = weigh(machine, part).mass
    if record.mass:
        return replace(record, mass=mass)
    is_denser = is_answer_outdated(machine, part)
    return replace(record, density=mass * 1e9 / part.volume) if is_denser else record


def checked_share(share: float | str) -> float:
    """A fraction above 0 and up to 1, or text such as "50 %"."""
    is_percent = isinstance(share, str) and share.strip().endswith("%")
    value = parse_quantity(str(share).strip().rstrip("%"), "", say("Share")) / (
        100 if is_percent else 1
    )
    if not 0 < value <= 1:
        raise InputError(say("Share: give a fraction above 0 and up to 1, such as 0.5 or '50 %'."))
    return value


def _checked_mass(mass: float | str) -> float:
    value = parse_quantity(mass, "kg", say("Mass"))
    if value <= 0:
        raise InputError(say("Mass: give a value above zero, or ignore the part."))
    return value


def _resolved(
    roles: DocumentRoles, component: Any, by_key: dict[str, Solid] | None = None
) -> list[list[Part]]:
    """The solids of each component that is named."""
    by_key = by_key or {solid.key: solid for solid in roles.scene.solids}
    is_path = isinstance(component, tuple) and len(component) == 2 and isinstance(component[1], str)
    if isinstance(component, (list, tuple, set)) and not is_path:
        return [solids for each in component for solids in _resolved(roles, each, by_key)]
    if isinstance(component, (Component, Solid)):
        named = component.solids if isinstance(component, Component) else (component,)
        solids, label = [by_key[s.key] for s in named if s.key in by_key], component.label
    else:
        obj, subname = component if is_path else (component, "")
        if not hasattr(obj, "getSubObject"):
            raise InputError(say("{!r} is no part. Give an object, or (root, subname).", obj))
        solids, label = solids_of(roles.scene, obj, subname), obj.Label
    if solids and all(solid in roles.own for solid in solids):
        raise InputError(say("{} is the spline itself, and takes no role.", label))
    if not solids:
        message = say(
            "{} is no part of this spline's document: it has no solid, has become part of another, "
            "or is in a file that links to this one.",
            label,
        )
        raise InputError(message)
    return [[solid.part for solid in solids if solid not in roles.own]]


def _without_what_followed(before: DocumentRoles, after: DocumentRoles) -> DocumentRoles:
    """What rode only by an answer that the user now takes back need not be asked about."""
    asked, asked_before = undecided(after.machine), undecided(before.machine)
    left = {part.key for part, key in asked.items() if key == "left" and part not in asked_before}
    kept = {key: record for key, record in after.table.records.items() if key not in left}
    return proposal(after.shaft, after.table.with_records(kept)) if left else after


def _refuse_what_holds_nothing(roles: DocumentRoles, solids: set[Part]) -> None:
    holding = {part for found in supports(roles.machine) for part in found.solids}
    near = [
        s for s in solids if s in holding or holding.intersection(beside(roles.machine.scene, s))
    ]
    if solids and not near:
        label = min(solid.label for solid in solids)
        raise InputError(say("{} is not on the shaft. Use Add support for it.", label))


def _release(shaft: Any, solids: set[Part], role: str, *, is_weighed: bool) -> None:
    """The user's latest word goes before what was typed over or ignored earlier."""
    sizing, states = sizing_of(shaft), States(shaft)
    keys, survey = {solid.key for solid in solids}, surveyed(shaft)
    for found in survey.findings:
        item, own = states.item_for(found), {solid.key for solid in found.solids}
        if item and own and own <= keys and role != {"Mass": "carried"}.get(found.kind, "support"):
            remove(item)
        elif item and own & keys and is_weighed:
            item.setExpression("Mass", None)
            put(item, "Edited", [name for name in item.Edited if name != "Mass"])
    objects = {obj for solid in solids if role != "carried" for obj in solid_of(solid).watched}
    for item in States(shaft).items.values():  # a mass that cannot be measured has no finding
        if (
            item.SplineKind == "Mass"
            and item.SourceKey not in survey.by_key
            and objects & set(item.Sources)
        ):
            remove(item)
    names = keys | {solid.whole_key for solid in solids}
    topics = ("bore", "mass", "part")
    kept = [k for k in sizing.Ignored if not (k.startswith(topics) and k.split(":")[1] in names)]
    put(sizing, "Ignored", kept)


def _answer(shaft: Any, table: RoleTable) -> None:
    adopt.save_role_table(shaft, table)
    adopt.take_findings(shaft, ("Mass",))


def _save(shaft: Any, table: RoleTable, *, was_read: bool) -> None:
    """A model that was never read is not read now. Only its frame is noted."""
    if was_read:
        adopt.save_role_table(shaft, table)
        adopt.detect(shaft)
        return
    saved = surveyed(shaft).roles.table.records
    records = {
        key: record
        for key, record in table.records.items()
        if record.by_user or record.role == "frame" or saved.get(key) == record
    }
    adopt.save_role_table(shaft, replace(table, records=records, moving=""))
    adopt.forget_lost(shaft)
    adopt.take_findings(shaft, ("Support", "Mass", "Drive", "Guide"))
