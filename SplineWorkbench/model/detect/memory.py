"""Keeps each spline's scene and findings until a change could alter them.

A change far from the axis is told from its box, and leaves the findings and the verdict alone.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import FreeCAD

from ...errors import InputError
from ...host.family import ITEM_KINDS, containers_of, members, sizing_of, with_linked_documents
from ...host.state import state_of
from ...language import say
from ...reading.findings import Finding
from ...reading.machine import surroundings
from ...reading.scene import Part
from ..scene.constraints import analyses_of
from ..scene.solids import DocumentScene, solid_of
from ..scene.walk import Walk, is_pattern, is_replaced, operands_of
from .role_storage import Aliases
from .roles import DocumentRoles

# By name, since an object that is being made has no kind yet.
_NO_PARTS = tuple(f"Spline{kind}" for kind in ("Sizing", "Label", *ITEM_KINDS))
_OF_THE_SIZING = ("Moving", "Stroke", "Edited", "SourceKey", "Roles", "Designed")
_OF_AN_ITEM = ("Shaft", "Reference", "Position", "Type", "ActsOn", "Mass", "Assumed")
_COSMETIC = ("Label2", "Proxy", "_GroupTouched", "ExpressionEngine")


@dataclass
class Survey:
    """The saved roles of one spline, and what follows from them."""

    roles: DocumentRoles
    findings: list[Finding]

    @cached_property
    def by_key(self) -> dict[str, Finding]:
        """Also by the key of each finding that was merged into another."""
        merged = {key: found for found in self.findings for key in found.also}
        return merged | {found.key: found for found in self.findings}

    @cached_property
    def involved(self) -> set[str]:
        """The full names of the objects that place or shape any solid that matters."""
        machine, near = self.roles.machine, surroundings(self.roles.machine)
        parts = {*machine.carriers, *machine.records, *near.parts, *near.on_other_instances}
        parts.update(*{side for joint in machine.scene.joints for side in joint.sides})
        solids = map(solid_of, parts)
        return {obj.FullName for solid in solids for obj in (*solid.chain, solid.source)}

    @cached_property
    def answered(self) -> set[str]:
        """The same for the hidden solids that have a role. An answer may rest on their being so."""
        solids = (solid_of(part) for part in self.roles.machine.records if part.is_hidden)
        return {obj.FullName for solid in solids for obj in solid.chain}


@dataclass
class _Kept:
    home: Any  # the shaft's document
    contents: dict[str, list[str]]  # of the containers around the shaft
    scene: DocumentScene | None = None
    survey: Survey | None = None  # the latest, which still tells what is far while it is due
    is_due: bool = True


class Memory:
    """Keeps each spline's survey in its document's state. The watcher tells it of every change."""

    def of(self, shaft: Any) -> _Kept:
        """What is kept for a spline, which may be nothing yet."""
        surveys = state_of(shaft.Document).surveys
        if shaft.FullName not in surveys:
            contents = {obj.FullName: _parts_in(obj) for obj in containers_of(shaft)}
            surveys[shaft.FullName] = _Kept(shaft.Document, contents)
        return surveys[shaft.FullName]

    def scene_of(self, shaft: Any) -> DocumentScene:
        """The parts as they are now."""
        kept = self.of(shaft)
        if kept.scene is None:
            if not members(shaft, "Nut"):
                raise InputError(say("{} has lost its nuts. Undo, or run Repair.", shaft.Label))
            kept.scene = DocumentScene(shaft, Aliases(sizing_of(shaft)))
        return kept.scene

    def note_change(self, obj: Any, name: str) -> set[str]:
        """Forget what this change may alter. Returns the shafts whose findings it cannot."""
        spared = set()
        for document in FreeCAD.listDocuments().values():
            surveys = state_of(document).surveys
            for shaft, kept in list(surveys.items()):
                if self._spares(kept, obj, name):
                    spared.add(shaft)
                else:
                    del surveys[shaft]
        return spared

    def note_deleted(self, obj: Any) -> set[str]:
        """The same for an object that is about to go."""
        return self.note_change(obj, "Shaft" if obj.Name.startswith(_NO_PARTS) else "Name")

    def note_recomputed(self, document: Any) -> list[Any]:
        """A feature fails with no change being announced. Returns the shafts that this concerns."""
        shafts = []
        for home in FreeCAD.listDocuments().values():
            surveys = state_of(home).surveys
            for name, kept in (
                list(surveys.items()) if document in with_linked_documents(home) else ()
            ):
                if kept.survey and any(map(_has_failed_since, kept.survey.roles.machine.records)):
                    shafts.append(kept.survey.roles.shaft)
                    del surveys[name]
        return shafts

    def note_replayed(self, document: Any) -> None:
        """After an undo, a redo or a paste, nothing of that document is to be trusted."""
        for home in FreeCAD.listDocuments().values():
            if document in with_linked_documents(home):
                state_of(home).surveys.clear()

    note_closed = note_replayed

    def _spares(self, kept: _Kept, obj: Any, name: str) -> bool:
        if name in _COSMETIC:
            return True
        if obj.Document != kept.home and not is_seen_from(kept.home, obj, name):
            return True
        if obj.Name.startswith(_NO_PARTS) and not hasattr(obj, "Shape"):
            is_sizing = obj.Name.startswith("SplineSizing")
            is_typed = getattr(obj, "SourceKey", None) == ""
            if name in _OF_THE_SIZING if is_sizing else is_typed and name in _OF_AN_ITEM:
                kept.is_due = True
            return True
        is_own = obj.Name.startswith("Spline") and name not in ("Visibility", "Name")
        if is_own and "Output" in obj.getTypeOfProperty(name):
            return True
        if name == "Group":
            return _spares_regrouping(kept, obj)
        if not may_be_found(obj):
            return True
        kept.scene = None
        if name == "Visibility":
            is_answered = kept.survey is not None and obj.FullName in kept.survey.answered
            return not (is_answered or shows_other_parts(obj))
        return kept.survey is not None and _is_far(obj, kept.survey)


def _has_failed_since(part: Part) -> bool:
    return "Invalid" in solid_of(part).source.State and not (part.has_failed or part.is_stale)


def _spares_regrouping(kept: _Kept, group: Any) -> bool:
    before, now = kept.contents.get(group.FullName), _parts_in(group)
    if before == now:
        return True
    survey, kept.scene = kept.survey, None
    if not may_be_found(group):  # a folder changes only the paths to its parts
        kept.is_due = True
        return True
    if before is None or survey is None:
        return False
    kept.contents[group.FullName] = now
    moved = map(group.Document.getObject, set(before) ^ set(now))
    return all(obj is not None and _is_far(obj, survey) for obj in moved)


def is_seen_from(home: Any, obj: Any, name: str) -> bool:
    """Whether a change in another file could reach a document, through its links."""
    if obj.Document.Name not in documents_read_by(home):
        return False
    if not hasattr(obj, "Placement"):  # a load or a material names its part, not the other way
        return may_be_found(obj) or _is_linked_from(home, obj)
    # A Boolean uses up its operands, and a container turns the loads on its parts.
    affected = operands_of(obj) + (obj.OutListRecursive if name == "Placement" else [])
    return any(_is_linked_from(home, each) for each in (obj, *affected))


def _is_linked_from(home: Any, obj: Any) -> bool:
    return any(user.Document == home for user in obj.InListRecursive)


def documents_read_by(document: Any) -> set[str]:
    """Its name, and those of all that it links to."""
    return {each.Name for each in with_linked_documents(document)}


def may_be_found(obj: Any) -> bool:
    """Any part, joint, constraint or material may turn up on an axis."""
    if hasattr(obj, "SheetKey"):  # the flat lines of a drawing
        return False
    is_joint = hasattr(obj, "JointType") or hasattr(obj, "ObjectToGround")
    is_analysis = obj.TypeId.startswith(("Fem::", "App::Material")) or (
        obj.TypeId == "App::DocumentObjectGroup" and analyses_of(obj)
    )
    return bool(is_joint or is_analysis or hasattr(obj, "Placement"))


def shows_other_parts(obj: Any) -> bool:
    """Whether hiding or showing it changes which parts there are."""
    if not hasattr(obj, "Placement"):
        return False
    users = [user for user in obj.InList if user.isDerivedFrom("Part::Feature")]
    is_an_operand = any(obj in operands_of(user) for user in users)
    return bool(is_pattern(obj) or is_replaced(obj) or operands_of(obj) or is_an_operand)


def _is_far(obj: Any, survey: Survey) -> bool:
    scene = survey.roles.scene
    if obj.Document != scene.shaft.Document or obj.TypeId.startswith("Fem::"):
        return False
    if not hasattr(obj, "Placement") or hasattr(obj, "SplineKind") or obj.Document.Restoring:
        return False
    if hasattr(obj, "ObjectToGround"):  # on 1.0 it has a Placement, and is still no part
        return False
    around = containers_of(obj)
    if around and around[0].isDerivedFrom("PartDesign::Body"):  # it counts by its Body's shape
        obj, *around = around
    if obj.FullName in survey.involved or any(map(_is_used, (obj, *around))):
        return False
    solids = (solid for path in Walk().below(obj) for solid in scene.solids_at(path))
    return not any(surroundings(survey.roles.machine).has(solid.part) for solid in solids)


def _is_used(obj: Any) -> bool:
    """Whether a Link, a Boolean or a constraint could bring it nearer than it stands."""
    return any(
        may_be_found(user) and not user.hasExtension("App::GroupExtension")
        for user in obj.InList
        if not user.isDerivedFrom("App::MaterialObject")
    )


def _parts_in(container: Any) -> list[str]:
    return [obj.Name for obj in container.Group if not obj.Name.startswith(_NO_PARTS)]


MEMORY = Memory()
