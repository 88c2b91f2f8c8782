"""A document's solids, joints and constraints as the reader's records, and the way back."""

from __future__ import annotations

from collections.abc import Container, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from ...errors import InputError
from ...host.family import kind_of
from ...host.measure import centre_of
from ...host.part import nut_data, spec_of
from ...reading.scene import (
    Constraint,
    Contact,
    Joint,
    Part,
    Point,
    Scene,
    SizingInputs,
    Spline,
    Weight,
)
from ...reading.thresholds import NEAR, PARALLEL
from ..mating.joint_objects import follows_stroke
from ..shaft_end import sections_of
from .constraints import Reference, constraints_of, references_of, type_of
from .contact import contact_between
from .fem_geometry import rim_of
from .materials import Materials
from .mates import Mate, Mates
from .solids import DocumentScene, Solid, solid_of


class Target(NamedTuple):
    """The document's object that a record stands for, and what to highlight for it."""

    obj: Any
    root: Any
    subname: str = ""


class Description:
    """The reader's scene of a document, before the sizing's inputs are known."""

    def __init__(self, drawn: DocumentScene) -> None:
        self.drawn, self.mates = drawn, Mates(drawn)
        self.constraints = constraints_of(drawn)
        self.targets: dict[Joint | Constraint | Spline, Target] = {}
        self._materials = Materials(drawn)
        self._contacts: dict[tuple[Part, Part], Contact | None] = {}
        self._sides: dict[frozenset[Solid], frozenset[Part]] = {}
        copies = _copies(drawn)
        self.scene = Scene(
            self._spline(),
            SizingInputs(),
            tuple(solid.part for solid in drawn.solids),
            self._contact,
            self._weigh,
            joints=tuple(map(self._joint, self.mates.all)),
            placing_joints=tuple(map(self._joint, self.mates.placing)),
            lost_joints=tuple(map(self._lost_joint, self.mates.lost)),
            grounded=frozenset(solid.part for solid in self.mates.grounded),
            constraints=tuple(self._constraints()),
            copies=frozenset(solid.part for solid in copies),
            instances=_other_instances(drawn, copies),
        )

    def _contact(self, first: Part, second: Part) -> Contact | None:
        if (first, second) not in self._contacts:
            contact = contact_between(solid_of(first), solid_of(second))
            self._contacts[first, second] = contact
            self._contacts[second, first] = contact and contact.reversed()
        return self._contacts[first, second]

    def _weigh(self, part: Part, riders: Container[Part]) -> Weight | None:
        return self._materials.weight_of(solid_of(part), _AsSolids(riders))

    def _spline(self) -> Spline:
        shaft, spec = self.drawn.shaft, spec_of(self.drawn.shaft)
        spline = Spline(
            self.drawn.shaft_solid.part,
            {solid.part: nut_data(nut).outside for solid, nut in self.drawn.nuts.items()},
            spec.model.shaft.diameter,
            spec.model.shaft.root_diameter,
            spec.length or 0.0,
            _machined(shaft),
            has_screw=spec.model.screw is not None,
        )
        self.targets[spline] = Target(shaft, shaft)
        return spline

    def _joint(self, mate: Mate) -> Joint:
        obj, (first, second) = mate.joint, mate.frames
        least, greatest = (
            float(getattr(obj, f"Length{end}"))
            if getattr(obj, f"EnableLength{end}", False)
            else None
            for end in ("Min", "Max")
        )
        joint = Joint(
            self.drawn.alias(obj),
            obj.Label,
            mate.type,
            (self._side(mate.sides[0]), self._side(mate.sides[1])),
            (Point(*first.Base), Point(*second.Base)),
            Point(*first.Rotation.multVec(Vector(0, 0, 1))),
            (least, greatest),
            follows_stroke=None not in (least, greatest) and follows_stroke(obj),
        )
        self.targets[joint] = Target(obj, obj)
        return joint

    def _side(self, solids: frozenset[Solid]) -> frozenset[Part]:
        """Many joints may share one large side."""
        if solids not in self._sides:
            self._sides[solids] = frozenset(solid.part for solid in solids)
        return self._sides[solids]

    def _lost_joint(self, obj: Any) -> Joint:
        joint = Joint(self.drawn.alias(obj), obj.Label, obj.JointType)
        self.targets[joint] = Target(obj, obj)
        return joint

    def _constraints(self) -> Iterator[Constraint]:
        shaft = self.drawn.shaft_solid
        nearby = self.drawn.near(shaft.box, NEAR) if self.constraints else []
        for obj in self.constraints:
            others = [solid for solid in nearby if solid is not shaft]
            references = [*references_of(obj, [shaft]), *references_of(obj, others)]
            for index, reference in enumerate(references):
                solid, key = reference.solid, f"{self.drawn.alias(obj)}:{index}"
                at = _place_held(obj, reference) if solid is shaft else None
                constraint = Constraint(key, obj.Label, type_of(obj), solid.part, at)
                subname = solid.subname + reference.subname
                self.targets[constraint] = Target(obj, solid.chain[0], subname)
                yield constraint


class _AsSolids(Container[Solid]):
    """A set of parts, which can be asked about solids."""

    def __init__(self, parts: Container[Part]) -> None:
        self._parts = parts

    def __contains__(self, solid: Any) -> bool:
        return solid.part in self._parts


def description_of(drawn: DocumentScene) -> Description:
    """It is made once for each look at the document."""
    if Description not in drawn.kept:
        drawn.kept[Description] = Description(drawn)
    return drawn.kept[Description]


def _machined(shaft: Any) -> tuple[Any, ...]:
    with suppress(InputError):  # the verdict says what is wrong with its ends
        return sections_of(shaft)
    return ()


def _place_held(constraint: Any, reference: Reference) -> float | None:
    """Where a Bearing or a Fixed constraint holds the shaft."""
    kind = type_of(constraint)
    with suppress(InputError):  # its face is lost, which is asked about with the loads
        if kind == "Bearing" and constraint.Location:
            return float(rim_of(constraint, reference).multVec(Vector()).z)
        if kind in ("Bearing", "Fixed"):
            return float(centre_of([reference.placed]).z)
    return None


def _copies(drawn: DocumentScene) -> set[Solid]:
    """Another set that still lies where it was inserted or pasted, or a nut that is cut open."""
    own, found = {drawn.shaft_solid, *drawn.nuts}, set()
    for shaft in drawn.near(drawn.shaft_solid.box):
        if shaft in own or kind_of(shaft.source) != "Shaft":
            continue
        is_coaxial = abs(shaft.array[2, 2]) > PARALLEL and np.hypot(*shaft.array[:2, 3]) < NEAR
        overlap = min(shaft.box[1, 2], drawn.shaft_solid.box[1, 2]) - max(shaft.box[0, 2], 0.0)
        if is_coaxial and overlap > NEAR:
            found.update(drawn.under(shaft.steps[: shaft.shared + 1]))
            nuts = (each for each in drawn.near(shaft.box, NEAR) if kind_of(each.source) == "Nut")
            found.update(nut for nut in nuts if nut.source.Shaft == shaft.source)
    pictures = {
        user
        for nut in drawn.nuts.values()
        for user in nut.InListRecursive
        if _is_cut_from(user, nut)
    }
    return (found | {solid for solid in drawn.solids if solid.source in pictures}) - own


def _is_cut_from(obj: Any, nut: Any) -> bool:
    base = getattr(obj, "Base", None) if obj.TypeId in ("Part::Cut", "Part::Common") else None
    return base is not None and (base == nut or _is_cut_from(base, nut))


def _other_instances(drawn: DocumentScene, copies: set[Solid]) -> dict[Part, tuple[Part, ...]]:
    """Where a Link to a container repeats the shaft: that shaft, with all the Link's parts."""
    found = {}
    for shaft in drawn.solids:
        is_repeat = shaft.source == drawn.shaft and shaft is not drawn.shaft_solid
        if is_repeat and not shaft.is_spare and shaft not in copies:
            depth = shaft.first_placed + 1
            depth += "".join(shaft.steps[depth : depth + 1]).isdigit()  # an element of an array
            if depth < len(shaft.steps):
                found[shaft.part] = tuple(solid.part for solid in drawn.under(shaft.steps[:depth]))
    return found
