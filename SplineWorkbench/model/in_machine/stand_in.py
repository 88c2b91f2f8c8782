"""Reading a machine before it has a spline. The document is not changed.

A plain bar stands in for the shaft, and a sleeve for each nut. They are in the scene alone.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import FreeCAD
import numpy as np

from ...duty.schema import GRAVITY
from ...geometry.primitives import rod, sleeve
from ...host.compat import is_assembly
from ...host.family import containers_of
from ...host.frames import along_z
from ...reading.machine import with_roles
from ...reading.propose.proposal import propose
from ...reading.roles import RoleTable
from ...reading.scene import Part, Point, Scene, SizingInputs, Spline
from ..detect.roles import DocumentRoles
from ..scene.description import Description, Target
from ..scene.lumps import Lump
from ..scene.solids import DocumentScene, Solid
from ..scene.walk import Path, Walk


class StandIn(NamedTuple):
    """The outside of a stand-in."""

    middle: float  # along the shaft
    length: float
    diameter: float


@dataclass(frozen=True, eq=False)
class _Absent:
    """Answers what a scene asks of a document's object, for a shaft or a nut that is not made."""

    SplineKind: str
    Name: str
    Document: Any
    TypeId = ""
    State = InList = InListRecursive = ()

    @property
    def Label(self) -> str:
        return self.SplineKind

    @property
    def FullName(self) -> str:
        return self.Name

    def getLinkedObject(self, **_: Any) -> _Absent:
        return self

    def isDerivedFrom(self, _: str) -> bool:
        return False

    hasExtension = isDerivedFrom


class SceneWithStandIns(DocumentScene):
    """A document as it would stand with a bar at `placement` in the world, in this container."""

    def __init__(
        self, container: Any, placement: Any, bar: StandIn, sleeves: Sequence[StandIn]
    ) -> None:
        is_root = isinstance(container, FreeCAD.Document)
        document = container if is_root else container.Document
        around = () if is_root else (*containers_of(container)[::-1], container)
        self.shaft, self.alias = _Absent("Shaft", "new shaft", document), Solid.alias
        self.path = Path((*around, self.shaft), tuple(obj.Name for obj in (*around, self.shaft)))
        self.to_shaft, self.is_linked, self.kept = placement.inverse(), False, {}
        self._recorded, self._in_assembly = set(), any(map(is_assembly, around))
        _, self.length, self.diameter = bar
        self.shaft_solid = self._solid(self.shaft, rod(self.diameter, 0.0, self.length), 0.0)
        self.nuts = {}
        for number, (middle, length, diameter) in enumerate(sleeves):
            nut, half = _Absent("Nut", f"new nut {number}", document), length / 2
            shape = sleeve(self.diameter, diameter, -half, half)
            self.nuts[self._solid(nut, shape, middle)] = nut
        drawn = (solid for path in Walk().document(document) for solid in self.solids_at(path))
        self.solids = [*drawn, self.shaft_solid, *self.nuts]
        self._low, self._high = np.stack([solid.rough_box for solid in self.solids], axis=1)

    def _solid(self, obj: _Absent, shape: Any, at: float) -> Solid:
        around, lump = self.path.chain[:-1], Lump(shape.Solids[0], shape.BoundBox)
        steps = (*self.path.steps[:-1], obj.Name)
        return Solid((*around, obj), steps, obj, along_z(at).toMatrix(), lump, shared=len(around))


class StandInDescription(Description):
    """The reader's scene of such a document."""

    drawn: SceneWithStandIns

    def without(self, replaced: Sequence[Solid]) -> Scene:
        """The scene without the parts that the spline replaces, and without their joints."""
        scene, gone = self.scene, {part_for(self.scene, solid) for solid in replaced}
        return replace(
            scene,
            parts=tuple(part for part in scene.parts if part not in gone),
            joints=tuple(
                joint
                for joint in scene.joints
                if not any(side and side <= gone for side in joint.sides)
            ),
            grounded=scene.grounded - gone,
            cache={},
        )

    def _spline(self) -> Spline:
        drawn = self.drawn
        nuts = {solid.part: float(solid.size[0]) for solid in drawn.nuts}
        spline = Spline(drawn.shaft_solid.part, nuts, drawn.diameter, drawn.diameter, drawn.length)
        self.targets[spline] = Target(None, None)
        return spline


class StandInRoles(DocumentRoles):
    """The roles that Read model would propose. It has no sizing, so `inputs` say what moves."""

    def __init__(
        self, description: StandInDescription, scene: Scene, inputs: SizingInputs, density: float
    ) -> None:
        self.description, self.scene = description, description.drawn
        self.shaft, self.moving = self.scene.shaft, inputs.moving
        self.alias: Any = self.scene.alias
        scene = replace(scene, inputs=replace(inputs, gravity=Point(*self.gravity)))
        self.table = propose(with_roles(scene, RoleTable(density=density)))
        self.machine = with_roles(scene, self.table)

    @property
    def gravity(self) -> Any:
        """Down the world's z, in the shaft's axes."""
        return self.scene.to_shaft.Rotation.multVec(FreeCAD.Vector(0, 0, -GRAVITY))


def part_for(scene: Scene, solid: Solid | None) -> Part | None:
    """The scene's record of a solid that was found in another frame."""
    alike = scene.under(solid.steps) if solid else ()
    return next((part for part in alike if solid and part.index == solid.index), None)
