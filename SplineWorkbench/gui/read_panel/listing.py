"""One look at the roles and the findings of a spline, in the terms that the panel shows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from FreeCAD import Vector

from ...duty.schema import SUPPORT_TYPES
from ...errors import InputError
from ...host.family import members
from ...language import localised
from ...model.detect.components import Component, components
from ...model.detect.live import States, is_weighed_by_hand
from ...model.detect.search import at_the_start, roles_now, surveyed
from ...model.read import item_values, reading
from ...model.scene.solids import Solid
from ...reading.findings import PAYLOAD, SETTINGS, Finding
from ...reading.payloads import NO_DENSITY
from ..kit.display_units import format_quantity
from ..kit.qt import tr
from .entries import entry_for
from .lines import OBJECTION, UNDECIDED, Line, Picked, capitalised
from .view import Entry

_MANY = 4  # so many parts alike are one line


class Listing:
    """It changes nothing, and is made anew after each change."""

    def __init__(self, shaft: Any) -> None:
        self.shaft, self.roles, self.states = shaft, roles_now(shaft), States(shaft)
        self.components = components(shaft)
        self.findings = {each.key: each for each in at_the_start(shaft, surveyed(shaft).findings)}
        self.solids = {s.key: s for s in self.roles.scene.solids if s not in self.roles.own}
        self.lacking = [each for each in self.components if each.question == NO_DENSITY]
        self._component_of = {s.key: each for each in self.components for s in each.solids}
        self._support_of = {
            key: found
            for found in self.findings.values()
            if found.kind == "Support" and self.states.item_for(found)
            for key in [solid.key for solid in found.solids] or [found.key]
        }
        self.lines = [
            *self._of_objections(),
            *self._of_findings(),
            *self._of_parts(self.components),
        ]

    def by_role(self) -> dict[str, list[Solid]]:
        """The solids that get each colour."""
        found: dict[str, list[Solid]] = defaultdict(list)
        for each in self.components:
            found[_role(each)] += each.solids
        return found

    def parts(self, keys: frozenset[str]) -> list[Any]:
        """What `set_role` takes for these keys, which may be a few solids of a component."""
        listed = [
            replace(each, solids=solids)
            for each in self.components
            if (solids := tuple(solid for solid in each.solids if solid.key in keys))
        ]
        others = sorted((keys & self.solids.keys()) - self._component_of.keys())
        return [*listed, *(self.solids[key] for key in others)]

    def supports(self, keys: frozenset[str]) -> list[Finding]:
        """Those that were read from these solids, joints or constraints."""
        found = (self._support_of[key] for key in sorted(keys & self._support_of.keys()))
        return list({each.key: each for each in found}.values())

    def picked(self, keys: frozenset[str]) -> Picked | None:
        """None if they name nothing that can be changed here."""
        parts, supports = self.parts(keys), self.supports(keys)
        if not parts and not supports:
            return None
        listed = [each for each in parts if isinstance(each, Component)]
        unlisted = len(parts) - len(listed)
        notes = [*map(self._note, listed), *[tr("it is not near the axis")] * unlisted]
        label = tr("{0} parts").format(len(parts))
        if len(parts) < 2:
            label = localised((parts or supports)[0].label)
            if listed and len(listed[0].solids) == 1:
                label = listed[0].solids[0].label
        records = [[self.roles.table.of(solid.part) for solid in each.solids] for each in listed]
        masses = (round(sum((r and r.mass) or 0.0 for r in own), 9) for own in records)
        return Picked(
            label,
            _common(notes if parts else map(self._offer, supports), ""),
            _common([*map(_role, listed), *[""] * unlisted], ""),
            _common((_likeliest(each) for each in listed), ""),
            len(parts),
            _common(map(self._type, supports), "") if supports else None,
            _common((r and r.density for own in records for r in own), None),
            _common(masses, None) or None,
        )

    def moving_mass(self) -> tuple[float, Any]:
        """In kg, before any share, with its centre in the shaft's coordinates as it stands."""
        roles, total, moment = self.roles, 0.0, Vector()
        slide = (
            roles.frame.slide + roles.machine.scene.inputs.drifts[0]
            if roles.moving == "nuts"
            else 0.0
        )
        for obj in members(self.shaft, "Mass"):
            with suppress(InputError):  # the verdict says what is wrong with it
                values = item_values(obj, roles.frame)
                if values and values["ActsOn"] == roles.moving:
                    is_shared = obj.SourceKey and not is_weighed_by_hand(obj)
                    mass = values["Mass"] / (roles.machine.share if is_shared else 1.0)
                    along = values["Position"] + values.get("Overhang", 0.0) + slide
                    total += mass
                    moment += Vector(values["OffsetX"], values["OffsetY"], along) * mass
        return total, moment / total if total > 0 else None

    def entries(self) -> list[Entry]:
        """Every finding, masses last. A question about a role is in the list of parts."""
        shown = (f for f in self.findings.values() if not (f.kind == "Unread" and f.solids))
        return [
            self._entry(f) for f in sorted(shown, key=lambda f: (f.kind == "Mass", not f.question))
        ]

    def values(self, finding: Finding) -> dict[str, Any]:
        """As found, with the user's changes if it has been accepted."""
        owner = self.owner(finding)
        return {**finding.values, **((owner and item_values(owner)) or {})}

    def _entry(self, finding: Finding) -> Entry:
        state = self.states.of(finding)
        question = "" if state == "accepted" and finding.kind != "Unread" else finding.question
        try:
            values = self.values(finding)
        except InputError as error:
            values, question = finding.values, localised(error)
        entry = entry_for(finding, state, values, question)
        if finding.key.startswith(PAYLOAD):
            return replace(entry, answers=(tr("They are the payload"), tr("On top of it")))
        if state == "accepted" and self.owner(finding) is None:
            # Changing it here would count it a second time.
            return replace(entry, origin=tr("You have added this already."), values=())
        return entry

    def owner(self, finding: Finding) -> Any:
        """The object that holds an accepted finding's values."""
        if finding.kind not in SETTINGS:
            return self.states.item_for(finding)
        return self.roles.sizing if self.states.of(finding) == "accepted" else None

    def _of_objections(self) -> Iterator[Line]:
        with suppress(InputError):  # the verdict says what is wrong
            for each in reading(self.shaft).objections:
                keys = frozenset(part.key for part in each.parts)
                yield Line(localised(each.text), OBJECTION, "", keys or frozenset([each.text]))

    def _of_findings(self) -> Iterator[Line]:
        for found in self.findings.values():
            label, keys = localised(found.label), frozenset([found.key])
            if found.key in self._support_of:
                note = self._offer(found) or localised(found.origin)
                yield Line(label, "support", note, keys, amount=self._amount(found.key, None))
            elif found.question and not found.solids and self.states.of(found) == "new":
                yield Line(label, UNDECIDED, _sentence(localised(found.question)), keys)
        if self.lacking:
            note = tr("Give a density, such as 7850 kg/m³ for steel.")
            lines = [replace(e, role=UNDECIDED, note=note) for e in self._of_parts(self.lacking)]
            yield _gathered(tr("Parts with no material"), lines)

    def _of_parts(self, parts: list[Component]) -> Iterator[Line]:
        alike: dict[object, list[Component]] = defaultdict(list)
        for each in parts:
            shape = tuple(map(_likeness, each.solids))
            place = id(each) if each.role == "support" else None
            alike[each.role, each.proposed, each.question, shape, place].append(each)
        for group in alike.values():
            lines = [self._line(each) for each in group]
            if len(group) < _MANY:
                yield from lines
                continue
            label = tr("{0} and {1} alike").format(lines[0].label, len(group) - 1)
            mass = sum(each.mass or 0.0 for each in group)
            yield replace(_gathered(label, lines), amount=self._amount("", mass))

    def _line(self, part: Component) -> Line:
        keys = [solid.key for solid in part.solids]
        line = Line(part.label, _role(part), self._note(part), frozenset(keys), _likeliest(part))
        inside = (replace(line, label=s.label, keys=frozenset([s.key])) for s in part.solids)
        amount = self._amount(next((k for k in keys if k in self._support_of), ""), part.mass)
        return replace(line, amount=amount, children=tuple(inside) if len(keys) > 1 else ())

    def _amount(self, key: str, mass: float | None) -> str:
        if key in self._support_of:
            return localised(SUPPORT_TYPES[self._type(self._support_of[key])])
        return format_quantity(mass, "kg", 3) if mass else ""

    def _note(self, part: Component) -> str:
        if _role(part) == UNDECIDED:
            return _sentence(localised(part.question))
        held = (self._support_of.get(solid.key) for solid in part.solids)
        offers = (self._offer(found) for found in held if found)
        return next(filter(None, offers), localised(part.reason))

    def _type(self, support: Finding) -> str:
        return str(self.states.item_for(support).Type)

    def _offer(self, support: Finding) -> str:
        """Fixed is never guessed, but is pointed out where the model hints at it."""
        if self._type(support) == "fixed":
            return ""
        kinds = [getattr(obj, "JointType", "") for obj in support.sources]
        for solid in support.solids:
            mates = self.roles.description.mates.of(solid)
            kinds += [mate.type for mate, far in mates if self.roles.shaft_solid in far]
        if "Fixed" in kinds:
            return tr("it has a Fixed joint. If it really clamps the shaft, click Fixed")
        if len({solid.whole_key for solid in support.solids}) > 1:
            return tr("rings side by side. If they are bearings that clamp the shaft, click Fixed")
        return ""


def _role(part: Component) -> str:
    is_asked = part.question and part.question != NO_DENSITY
    return UNDECIDED if is_asked or not part.role else part.role


def _likeness(solid: Solid) -> object:
    """The same for copies of one shape. Its volume would take seconds for a threaded screw."""
    if solid.lump is None:
        return None
    box, shape = solid.lump.bounds, solid.lump.shape
    sizes = sorted(round(size, 2) for size in (box.XLength, box.YLength, box.ZLength))
    return (*sizes, solid.scale, shape and shape.countElement("Face"))


def _likeliest(part: Component) -> str:
    return (part.proposed or "") if _role(part) == UNDECIDED else ""


def _gathered(label: str, lines: list[Line]) -> Line:
    keys = frozenset(key for line in lines for key in line.keys)
    return replace(lines[0], label=label, keys=keys, amount="", children=tuple(lines))


def _sentence(question: str) -> str:
    return capitalised(question) + ("" if question.endswith("?") else ".")


def _common(values: Iterable[Any], otherwise: Any) -> Any:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else otherwise
