"""All the findings for one spline. The document is not changed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...host.family import members, sizing_of
from ...host.frames import Frame, tidy
from ...language import say
from ...moved import names_that_left
from ...reading.answers import rests_on_its_part
from ...reading.findings import PLACES, Finding
from ...reading.guides import guide
from ...reading.machine import basis_for
from ...reading.motion import drive, motion
from ...reading.payloads import payloads
from ...reading.propose.proposal import propose
from ...reading.roles import RoleTable
from ...reading.supports import supports
from ...reading.unread import unread
from .fem_loads import gravity
from .inherit import inherited_table, is_inherited
from .loads import loads
from .located import located
from .memory import MEMORY, Survey
from .role_storage import Aliases, save_table
from .roles import DocumentRoles
from .typed_masses import keep_basis

__getattr__ = names_that_left(__name__)

_SHARED = ("Mass", "Force", "Moment", "Intensity")  # how the names of the shared values begin


def find(shaft: Any) -> list[Finding]:
    """What Read model would find now, with its places at travel 0. This searches for contacts."""
    return at_the_start(shaft, findings_of(proposal(shaft)))


def survey(shaft: Any) -> list[Finding]:
    """The findings that follow from the saved roles."""
    return surveyed(shaft).findings


def surveyed(shaft: Any) -> Survey:
    """The saved roles and the findings that follow from them, kept until the model changes."""
    kept = MEMORY.of(shaft)
    if kept.is_due or kept.survey is None:
        sizing, scene = sizing_of(shaft), MEMORY.scene_of(shaft)
        table = inherited_table(shaft, scene) if is_inherited(sizing) else None
        roles = DocumentRoles(shaft, table, scene)
        kept.survey, kept.is_due = Survey(roles, findings_of(roles)), False
    return kept.survey


def keep_roles(sizing: Any) -> None:
    """On a recompute: save what a copy or an older document lacks, and what an answer rests on."""
    if is_inherited(sizing):
        roles = surveyed(sizing.Shaft).roles
        save_table(sizing, roles.table, roles.named())
    elif sizing.RoleNames and (aliases := Aliases(sizing)).is_whole:
        aliases.save(sizing)
    roles = surveyed(sizing.Shaft).roles
    bases = {
        part.key: replace(record, basis=basis_for(roles.machine, part))
        for part, record in roles.machine.records.items()
        if part.has_shape and rests_on_its_part(record) and not record.basis
    }
    if bases:
        save_table(
            sizing, roles.table.with_records({**roles.table.records, **bases}), roles.named()
        )
    for obj in members(sizing.Shaft, "Mass"):
        keep_basis(obj, surveyed(sizing.Shaft))


def roles_now(shaft: Any, table: RoleTable | None = None) -> DocumentRoles:
    """The roles of a table, by default the saved one, among all the parts as they are now."""
    table = surveyed(shaft).roles.table if table is None else table
    return DocumentRoles(shaft, table, MEMORY.scene_of(shaft))


def proposal(shaft: Any, table: RoleTable | None = None) -> DocumentRoles:
    """The roles as Read model would leave them."""
    return roles_now(shaft, propose(roles_now(shaft, table).machine))


def findings_of(roles: DocumentRoles) -> list[Finding]:
    """All that follows from these roles, with its places as the model stands."""
    machine = roles.machine
    found = [
        *located(roles, motion(machine)),
        *gravity(roles),
        *located(roles, (*drive(machine), *guide(machine), *supports(machine))),
        *loads(roles),
        *located(roles, (*payloads(machine), *unread(machine))),
    ]
    if drift := min(machine.scene.inputs.drifts):
        found = [replace(f, values=at_travel_zero(f, roles.moving, drift)) for f in found]
    return [_shared(each, roles) for each in found] if machine.share != 1 else found


def at_the_start(shaft: Any, findings: list[Finding]) -> list[Finding]:
    """The findings with their places at travel 0."""
    frame, roles = Frame(shaft), surveyed(shaft).roles
    findings = [found for found in findings if not found.topic or roles.waits_for(found.topic)]
    moving, slide = frame.moving, frame.slide
    for found in findings:
        if found.kind == "Motion":
            moving = found.values.get("Moving", moving)
            travel = frame.travel if found.travel is None else found.travel
            slide = travel if moving == "nuts" else -travel
    return [replace(found, values=at_travel_zero(found, moving, slide)) for found in findings]


def at_travel_zero(found: Finding, moving: str, slide: float, acts_on: str = "") -> dict[str, Any]:
    """A finding's values, with the nuts' slide taken out of the places that go with the nuts."""
    carrier = acts_on or found.values.get("ActsOn")
    rides = moving == "shaft" if found.kind == "Support" else carrier == "nuts"
    return {
        name: tidy(value - slide * (rides and name in PLACES))
        if isinstance(value, float)
        else value
        for name, value in found.values.items()
    }


def assumptions(shaft: Any) -> Iterator[str]:
    """What the result rests on, of the roles."""
    survey = surveyed(shaft)
    machine = survey.roles.machine
    guides = _names(machine.having("guide"))
    if machine.share != 1:
        yield say(
            "On your word, the spline takes {:.3g} % of the masses and loads that were read "
            "from the model, and {} the rest.",
            100 * machine.share,
            guides,
        )
    if guides and "guide" not in survey.by_key:
        yield say(
            "The spline is sized as if {} took no load. A guide counts if the frame holds it, and "
            "what moves bears on it along the whole stroke.",
            guides,
        )
    has_a_drive = machine.having("drive") or machine.scene.spline.has_screw
    if not has_a_drive and _is_driven_on_the_axis(survey.roles):
        yield say("No drive was found in the model. It is taken to act on the shaft's axis.")
    if ignored := _names(machine.having("ignored")):
        yield say("Left out on your word: {}.", ignored)
    if stale := _names([part for part in machine.records if part.is_stale]):
        yield say("FreeCAD cannot recompute {}. The shape that was saved is used.", stale)


def _is_driven_on_the_axis(roles: DocumentRoles) -> bool:
    is_typed = roles.sizing.DriveX.Value or roles.sizing.DriveY.Value
    return bool(
        roles.table.moving and roles.machine.having("carried") and not is_typed and roles.has_thrust
    )


def _names(solids: list[Any]) -> str:
    names = list(dict.fromkeys(solid.whole_label for solid in solids))
    listed = ", ".join(names[:5])
    return say("{} and {} more", listed, len(names) - 5) if len(names) > 5 else listed


def _shared(found: Finding, roles: DocumentRoles) -> Finding:
    if found.values.get("ActsOn") != roles.moving:
        return found
    values = {
        k: v * roles.machine.share if k.startswith(_SHARED) else v for k, v in found.values.items()
    }
    origin = found.origin + say("; {:.3g} % of it", 100 * roles.machine.share)
    return replace(found, values=values, origin=origin, volume=found.volume * roles.machine.share)
