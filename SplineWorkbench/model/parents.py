"""A spline as each of its instances lies, under that gravity and with what rests on it there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import FreeCAD

from ..errors import InputError
from ..host.family import kind_of, shaft_of, sizing_of
from ..host.fields import OPTIONAL, TEXTS
from ..language import say
from ..reading.findings import Finding
from ..reading.propose.proposal import propose
from ..sizing.result import severity
from .detect.live import as_sentence
from .detect.memory import documents_read_by
from .detect.roles import DocumentRoles
from .detect.search import at_travel_zero, findings_of, surveyed
from .detect.visitors import resting_on
from .items import ITEMS
from .read import Reading, Values, reading, record_of
from .scene.solids import DocumentScene, Solid, instances_of, solid_of
from .scene.walk import Path, Walk

_OUTCOMES = ("pass", "unproven", "fail")
_SAME_PLACE = 0.5  # mm


def instances_in(document: Any) -> dict[Any, list[Path]]:
    """The ways to each shaft that the document shows, without those that are only patterns."""
    found: dict[Any, list[Path]] = {}
    for path in Walk().document(document):
        source = path.chain[-1].getLinkedObject(recursive=True)
        if kind_of(source) == "Shaft" and path.spare_at < 0:
            found.setdefault(source, []).append(path)
    return found


def name_of(path: Path) -> str:
    """What the tree shows on the way to an instance."""
    steps = zip(path.chain, path.steps, strict=True)
    names = [step if step.isdigit() else obj.Label for obj, step in steps]
    return " / ".join(names[:-1] if names[1:] and kind_of(path.chain[-1]) else names)


def worst_reading(obj: Any) -> Reading | None:
    """Of the instances that a Link or a container stands for. None for a spline's own objects."""
    if kind_of(obj):
        return None
    shown = instances_in(obj.Document)
    found = [(shaft, path) for shaft in shown for path in shown[shaft] if obj in path.chain]
    if not found and (shaft := shaft_of(obj)):  # a Link to a nut
        found = [(shaft, path) for path in shown.get(shaft, ())]
    return max((reading_at(*each) for each in found), key=_badness, default=None)


def reading_at(shaft: Any, path: Path) -> Reading:
    """The spline's own inputs, as they act on one instance."""
    own = reading(shaft)
    home = surveyed(shaft).roles
    is_at_home = path.chain[0].Document == shaft.Document
    if is_at_home and path.steps == home.scene.path.steps:
        return own
    found = reading(shaft, _from_world(path))
    note = say("Sized as it lies in {}: {}.", path.chain[0].Document.Label, name_of(path))
    found = replace(found, notes=(*found.notes, note))
    if not instances_of(shaft, [path]):
        note = say("That instance is mirrored or scaled: what rests on it was not looked for.")
        return replace(found, notes=(*found.notes, note))
    # Its own document's parts have their roles, whichever instance they rest on.
    return found if is_at_home else _with_guests(found, _Guests(home, path))


class _Guests:
    """What a parent puts on one instance."""

    def __init__(self, home: DocumentRoles, path: Path) -> None:
        self.home, self.parent = home, path.chain[0].Document
        self._at_home = documents_read_by(home.shaft.Document)
        self.there = DocumentRoles(
            home.shaft, home.table, DocumentScene(home.shaft, self._alias, path)
        )

    def findings(self) -> Iterator[Finding]:
        """The masses, the loads and the open questions, less what the user has set aside."""
        shaft, scene = self.home.shaft, self.there.scene
        if all(self._is_of_the_axis(solid) for solid in scene.solids) and not any(
            map(self._is_foreign, self.there.constraints)
        ):
            return
        ignored = set(sizing_of(shaft).Ignored)
        plain = DocumentRoles(
            shaft, self.home.table, DocumentScene(shaft, self.home.alias, scene.path)
        )
        touching = {solid.steps: solid.whole_key for solid in resting_on(plain)}
        covered = {s for s, k in touching.items() if f"visitor:{self.parent.Name}#{k}" in ignored}
        roles = DocumentRoles(shaft, propose(self.there.machine), scene)
        for found in findings_of(roles):
            guests = [s for s in found.solids if not self._is_of_the_axis(s)]
            if found.kind == "Mass":
                if any(solid.steps not in covered for solid in guests):
                    yield found
            elif found.key == "drift" or (
                found.kind in ("Load", "DistributedLoad", "Unread")
                and not found.solids
                and self._is_foreign(found.source)
            ):
                yield found
        carried = set(map(solid_of, roles.machine.having("carried")))
        question = say(
            "it touches what this spline carries. Run Read model with this file open, and say "
            "what it adds"
        )
        for solid in scene.solids:
            is_open = solid.steps in touching.keys() - covered and solid not in carried
            if is_open and not solid.index and not self._is_of_the_axis(solid):
                yield Finding(solid.key, "Unread", solid.whole_label, "", None, question=question)

    def _alias(self, obj: Any) -> str:
        """A parent's part must not take the role of one that has its name."""
        return str(obj.FullName) if self._is_foreign(obj) else self.home.alias(obj)

    def _is_foreign(self, obj: Any) -> bool:
        return obj is not None and obj.Document.Name not in self._at_home

    def _is_of_the_axis(self, solid: Solid) -> bool:
        """Whether the spline's own document has it, even if the parent links to it by itself."""
        if solid in self.there.own or solid.part in self.there.machine.records:
            return True
        return any(
            solid.source == known.source and abs(solid.box - known.box).max() < _SAME_PLACE
            for known in map(solid_of, self.home.machine.records)
        )


def _with_guests(found: Reading, guests: _Guests) -> Reading:
    duty, origins, frame = found.duty, dict(found.origins), found.frame
    for each in guests.findings():
        name = f"{each.label} ({guests.parent.Label})"
        if each.question:
            duty = replace(duty, unread=(*duty.unread, as_sentence(name, each.question)))
            continue
        item = ITEMS[each.kind]
        values = _defaults(item) | at_travel_zero(each, frame.moving, frame.slide)
        if each.kind == "Mass":
            values["Inertia"] = values["Mass"] * each.gyration
        if values["ActsOn"] == "shaft" and "Overhang" in values:
            on_shaft = min(max(values["Position"], 0.0), duty.length)
            values |= {"Position": on_shaft, "Overhang": values["Position"] - on_shaft}
        record, origins[name] = record_of(item, name, values, frame), each.origin
        if each.kind == "Mass":
            duty = replace(duty, masses=(*duty.masses, record))
        else:
            duty = replace(duty, loads=(*duty.loads, record))
    return replace(found, duty=duty, origins=origins)


def _defaults(item: Any) -> Values:
    """What the properties of a new object of this kind would give."""
    blank = {OPTIONAL: None, TEXTS: ()}
    return {
        field.name: blank.get(field.type, 0.0) if field.default is None else field.default
        for field in item.fields
        if field.key
    }


def _from_world(path: Path) -> Any:
    """Turns, or mirrors, a direction of the parent into the shaft's axes."""
    matrix, turn = path.placed()[1], FreeCAD.Matrix()
    for row in range(3):
        axis = FreeCAD.Vector(*matrix.A[row:12:4])
        if not axis.Length:
            raise InputError(say("{} is scaled to nothing. Set its Scale to 1.", name_of(path)))
        for column, value in enumerate((axis.x, axis.y, axis.z)):
            setattr(turn, f"A{row + 1}{column + 1}", value / axis.Length)
    return turn


def _badness(found: Reading) -> tuple[Any, ...]:
    result = found.check()
    return _OUTCOMES.index(result.outcome), severity(result.governing)
