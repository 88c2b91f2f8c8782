"""The bores that a part has about the z axis, with their chamfers, counterbores and shoulders."""

from __future__ import annotations

import cmath
from dataclasses import dataclass, replace
from functools import cached_property
from math import pi
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from ...host.bores import sample, surface_of
from ...reading.forms import about_the_axis
from ...reading.scene import Cylinder
from ...reading.thresholds import FIT, TOUCHING
from ..scene.solids import Solid

_ENOUGH_OF_A_TURN = 0.4  # half of a split housing has more, and a fillet has less
_SAME_CARRIAGE = 5.0  # bore diameters between two housings that are not one part


class Step(NamedTuple):
    """A stretch of a hole: a cylinder, or a chamfer whose `radius` is its least."""

    start: float
    end: float
    radius: float
    face: Any
    is_straight: bool = True


@dataclass(frozen=True)
class Bore:
    """One diameter in one part, across any groove or split in it.

    A way is +1 or -1, along z. Each mouth is named by the way in which one goes in there.
    """

    start: float
    end: float
    radius: float  # 0 where only an axis was picked
    solid: Solid | None = None
    steps: tuple[Step, ...] = ()  # all of the solid's

    @property
    def diameter(self) -> float:
        """In mm."""
        return 2 * self.radius

    @property
    def length(self) -> float:
        """Without its chamfers."""
        return self.end - self.start

    @property
    def middle(self) -> float:
        """Along z."""
        return (self.start + self.end) / 2

    @property
    def through(self) -> tuple[float, float]:
        """From the part's one outer face to its other, with chamfers and counterbores."""
        return self.face(1, float("inf")), self.face(-1, float("inf"))

    def overlaps(self, start: float, end: float) -> bool:
        """Whether it shares more than an edge with that stretch of the axis."""
        return min(end, self.end) - max(start, self.start) > TOUCHING

    def face(self, way: int, reach: float = 0.0) -> float:
        """The z at which a flange of radius `reach` that goes in this way meets the part."""
        at, reach = self._rim(way), max(reach - TOUCHING, self.radius + TOUCHING)
        while (step := self._outside(at, way)) and self.radius - TOUCHING < step.radius < reach:
            at = step.start if way > 0 else step.end
        return at

    def is_open(self, way: int) -> bool:
        """Whether a bar of its diameter can go in this way."""
        return self._open[way]

    def is_counterbored(self, way: int) -> bool:
        """Whether that mouth lies in a wider recess."""
        return self.face(way, float("inf")) != self.face(way)

    def is_recess_of(self, other: Bore) -> bool:
        """Whether this is only a shallow counterbore at the mouth of that longer bore."""
        meets = any(abs(self._rim(-way) - other.face(way)) < TOUCHING for way in (1, -1))
        is_shallow = self.length < min(self.radius, other.length)
        return other.solid is self.solid and other.radius < self.radius and meets and is_shallow

    @cached_property
    def keyway(self) -> float | None:
        """The angle about z, from x, of a gap in its wall."""
        share, middle = self.wall
        return cmath.phase(-middle) if 0.8 < share < 0.99 and abs(middle) > TOUCHING else None

    @cached_property
    def wall(self) -> tuple[float, complex]:
        """The share of a whole cylinder that its wall has, and that wall's centre as x + iy."""
        if self.solid is None or not self.radius:
            return 0.0, 0j
        own = [step.face for step in self.steps if self._is_own(step)]
        area = sum(face.Area for face in own)
        moment = sum(face.Area * complex(*tuple(face.CenterOfMass)[:2]) for face in own)
        spans = {(round(s.start, 2), round(s.end, 2)) for s in self.steps if self._is_own(s)}
        covered, reached = 0.0, -float("inf")
        for start, end in sorted(spans):
            covered, reached = covered + max(end - max(start, reached), 0.0), max(reached, end)
        return (area / (2 * pi * self.radius * covered), moment / area) if area else (0.0, 0j)

    @property
    def is_whole(self) -> bool:
        """Whether it is more than a fillet or a scallop."""
        return self.wall[0] > _ENOUGH_OF_A_TURN

    def holes_at(self, radius: float) -> list[float]:
        """The angles about z of the part's holes on this pitch circle."""
        found = self.solid.faces.cylinders if self.solid else ()
        holes = [each.centre for each in found if each and each.is_hollow and each.is_along_z]
        centres = [complex(centre.x, centre.y) for centre in holes]
        return sorted(cmath.phase(at) for at in centres if abs(abs(at) - radius) < 2 * FIT)

    def _is_own(self, step: Step) -> bool:
        is_alike = step.is_straight and abs(step.radius - self.radius) < TOUCHING
        return is_alike and self.overlaps(step.start, step.end)

    def _rim(self, way: int) -> float:
        return self.start if way > 0 else self.end

    def _outside(self, at: float, way: int) -> Step | None:
        """The narrowest step that one passes just before `at`, going in this way."""
        ends = (s for s in self.steps if abs((s.end if way > 0 else s.start) - at) < TOUCHING)
        return min(ends, key=lambda step: step.radius, default=None)

    @cached_property
    def _open(self) -> dict[int, bool]:
        found = {}
        for way in (1, -1):
            at = self.face(way, float("inf"))
            # Far enough in to meet the cone that a drill leaves.
            probe = Vector(0.97 * self.radius, 0, at - way * (0.1 * self.radius + FIT))
            check_faces = False  # FreeCAD takes this flag by position only
            shape = self.solid.shape if self.solid and self.radius else None
            is_blind = shape is not None and shape.isInside(probe, 1e-4, check_faces)
            found[way] = not (is_blind or self._outside(at, way))
        return found


def bores_through(solid: Solid) -> list[Bore]:
    """Those about the z axis of the solid's scene, in order along it."""
    steps = tuple(sorted(_steps(solid), key=lambda step: step[:3]))
    bores: list[Bore] = []
    for step in (step for step in steps if step.is_straight):
        for index, bore in enumerate(bores):
            is_alike = abs(bore.radius - step.radius) < TOUCHING
            # What lies between the two is a groove or a relief, if the hole runs on unbroken.
            reach = max(bore.face(-1, float("inf")), bore.end) + TOUCHING
            if is_alike and step.start <= reach:
                bores[index] = replace(bore, end=max(bore.end, step.end))
                break
        else:
            bores.append(Bore(step.start, step.end, step.radius, solid, steps))
    return bores


def is_beside(first: Bore, second: Bore) -> bool:
    """Whether two bores are near enough to be in one carriage."""
    gap = max(first.start, second.start) - min(first.end, second.end)
    return gap <= _SAME_CARRIAGE * first.diameter * (2 if first.solid is second.solid else 1)


def _steps(solid: Solid) -> list[Step]:
    table, found = solid.faces, []
    bores = about_the_axis(table.cylinders, table.spans)
    for index, face in enumerate(table.items):
        if index in bores:
            # The box of a face that an import has made a B-spline is too long.
            along = [point.z for edge in face.Edges for point in edge.discretize(5)]
            found.append(Step(min(along), max(along), bores[index].radius, face))
        elif isinstance(surface_of(face), (Part.Cone, Part.Toroid)):
            found += _chamfer(face)
    return [step for step in found if step.end - step.start > TOUCHING]


def _chamfer(face: Any) -> list[Step]:
    surface = face.Surface
    point, normal = sample(face, 0.5, 0.5)
    is_about_z = Cylinder(surface.Center, surface.Axis, 0.0, is_hollow=True).is_coaxial
    if not is_about_z or point.x * normal.x + point.y * normal.y > 1e-6:
        return []
    points = [sample(face, 0.5, share)[0] for share in (0.0, 0.5, 1.0)]
    along, least = [at.z for at in points], min(abs(complex(at.x, at.y)) for at in points)
    return [Step(min(along), max(along), least, face, is_straight=False)]
