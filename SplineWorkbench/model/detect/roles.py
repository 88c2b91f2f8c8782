"""One spline of a document as the reader sees it: the scene, the sizing's inputs and the roles."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from FreeCAD import Vector

from ...errors import InputError
from ...host.compat import element_name
from ...host.family import ITEM_KINDS, members, sizing_of
from ...host.fields import get_value
from ...host.frames import Frame
from ...host.measure import measured_values
from ...host.references import link_of
from ...moved import names_that_left
from ...reading.answers import rests_on_its_part
from ...reading.axis import shaft_fits, what_moves
from ...reading.machine import surroundings, with_roles
from ...reading.reasons import IF_THRUST
from ...reading.roles import RoleTable, table_from_json
from ...reading.scene import HeldPlace, Part, Point, SizingInputs
from ...reading.thresholds import OTHER_END
from ..scene.constraints import analyses_of
from ..scene.description import description_of
from ..scene.picked import solids_of
from ..scene.solids import DocumentScene, Solid, solid_of
from .role_storage import Aliases

__getattr__ = names_that_left(__name__)


class DocumentRoles:
    """`machine` is what the reader works on. The rest leads back to the document.

    By default the roles are those that the sizing has saved.
    """

    def __init__(
        self, shaft: Any, table: RoleTable | None = None, scene: DocumentScene | None = None
    ) -> None:
        self.shaft, self.sizing = shaft, sizing_of(shaft)
        self.alias = Aliases(self.sizing)
        self.scene = scene or DocumentScene(shaft, self.alias)
        self.table = table_from_json(self.sizing.Roles) if table is None else table
        self.description = description_of(self.scene)
        by_joints = "Moving" not in self.sizing.Edited and what_moves(self.description.scene)
        self.moving: str = by_joints or self.sizing.Moving
        self.frame = Frame(shaft, self.moving)
        self.machine = with_roles(
            replace(self.description.scene, inputs=self._inputs()), self.table
        )

    @property
    def constraints(self) -> list[Any]:
        """The FEM constraints of every document that the parts come from."""
        return self.description.constraints

    @property
    def shaft_solid(self) -> Solid:
        """The shaft as it is drawn."""
        return self.scene.shaft_solid

    @property
    def own(self) -> set[Solid]:
        """The shaft and its nuts."""
        return {self.shaft_solid, *self.scene.nuts}

    @cached_property
    def carriers(self) -> dict[Solid, str]:
        """Each solid that passes loads on to the spline, with "nuts" or "shaft"."""
        return {solid_of(part): on for part, on in self.machine.carriers.items()}

    @property
    def gravity(self) -> Any:
        """In the shaft's axes, as it is set now."""
        gravity = Vector(*get_value(self.sizing, "Gravity"))
        if self.sizing.GravityAxes == "global":
            return self.scene.to_shaft.Rotation.multVec(gravity)
        return gravity if self.sizing.GravityAxes == "shaft" else Vector()

    @property
    def has_thrust(self) -> bool:
        """Whether anything is known to push along the shaft, so that the drive's line matters."""
        timed = ("Acceleration", "CyclesPerMinute", "MoveTime")
        if abs(self.gravity.z) > 0.5 or any(getattr(self.sizing, name, 0) for name in timed):
            return True
        pushes = any(obj.ForceZ or obj.Axes == "global" for obj in members(self.shaft, "Load"))
        return pushes or bool(members(self.shaft, "Move"))

    def waits_for(self, question: str) -> bool:
        """Whether the verdict waits for the answer to this question, with the sizing as it is."""
        return bool(question) and (question not in IF_THRUST or self.has_thrust)

    def named(self) -> list[Any]:
        """The objects that its keys, and those of its findings, are made from."""
        machine, mates = self.machine, self.description.mates
        other_shafts = surroundings(machine).on_other_instances.values()
        parts = (*machine.scene.spline.parts, *machine.records, *other_shafts)
        joints = [*(mate.joint for mate in mates.all), *mates.lost]
        analyses = [each for constraint in self.constraints for each in analyses_of(constraint)]
        objects = [each for part in parts for each in solid_of(part).named]
        objects += [solid_of(p).source for p, r in machine.records.items() if rests_on_its_part(r)]
        return [*objects, *joints, *self.constraints, *analyses]

    def typed_supports(self) -> list[HeldPlace]:
        """Where the supports that the user added are, as the model stands."""
        places, assumed = [], assumed_supports(self.shaft)
        slide = self.frame.slide if self.moving == "shaft" else 0.0
        for obj in members(self.shaft, "Support"):
            if not obj.SourceKey and obj not in assumed:
                with suppress(InputError):  # the verdict says what is wrong with it
                    at = measured_values(obj, self.frame).get("Position", obj.Position.Value)
                    places.append(HeldPlace(at + slide, obj.Type == "fixed"))
        return places

    def _inputs(self) -> SizingInputs:
        drifts = (
            float(solid.array[2, 3] - self.frame.nuts[nut.Name].Base.z) * self.scene.is_linked
            for solid, nut in self.scene.nuts.items()
        )
        return SizingInputs(
            self.moving,
            self.frame.stroke,
            self.frame.travel,
            tuple(drifts),
            Point(*self.gravity),
            tuple(self.typed_supports()),
            has_assumed_supports=bool(assumed_supports(self.shaft)),
            assumed_masses=tuple(
                (obj.Name, obj.Label, obj.ActsOn)
                for obj in members(self.shaft, "Mass")
                if obj.Assumed
            ),
            followed=self._followed(),
            taken_in=frozenset(obj.SourceKey for obj in members(self.shaft, *ITEM_KINDS)),
            set_aside=frozenset(self.sizing.Ignored),
        )

    def _followed(self) -> dict[Part, str]:
        """A support or a mass of the user's that follows a part says what that part is."""
        found: dict[Part, str] = {}
        for item in members(self.shaft, "Support", "Mass"):
            target, subnames = (not item.SourceKey and link_of(item)) or (None, [])
            for subname in subnames:
                parts = [solid.part for solid in solids_of(self.scene, target, subname)]
                if item.SplineKind == "Support":
                    found |= dict.fromkeys(self._on_the_shaft(parts), "support")
                elif item.Mass and not element_name(subname):  # a face only says where it is
                    found |= dict.fromkeys(parts, item.ActsOn)
        return found

    def _on_the_shaft(self, parts: list[Part]) -> list[Part]:
        """All of one bearing, but of a whole machine only what sits on the shaft."""
        scene = self.description.scene
        is_one_unit = all(part.size[2] < OTHER_END * scene.spline.diameter for part in parts)
        return parts if is_one_unit else [part for part in parts if shaft_fits(scene, part)]


def assumed_supports(shaft: Any) -> list[Any]:
    """The supports that were proposed for a job, and have not been put on a part since."""
    return [obj for obj in members(shaft, "Support") if obj.Assumed and not link_of(obj)]
