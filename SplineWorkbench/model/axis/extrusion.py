"""The pads and pockets that the Bodies of an axis are made of, as plain records."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import Part
from FreeCAD import Vector

from ...geometry.primitives import Span, box, rod


@dataclass(frozen=True)
class Extrusion:
    """A rectangle or a circle across the shaft, padded or pocketed along it. Sizes are in mm."""

    name: str
    x: Span
    y: Span
    z: Span
    is_round: bool = False  # it is the circle that fills `x` and `y`
    is_pocket: bool = False

    @property
    def sizes(self) -> dict[str, float]:
        """By the names that its sketch and its feature have for them."""
        (left, right), (bottom, top), (start, end) = self.x, self.y, self.z
        outline = {"Width": right - left, "Height": top - bottom}
        if self.is_round:
            outline = {"Diameter": right - left}
        centre = {"CentreX": (left + right) / 2, "CentreY": (bottom + top) / 2}
        # A pocket goes against its sketch's normal.
        along = {"Length": end - start, "SketchAt": end if self.is_pocket else start}
        return {name: round(size, 6) for name, size in (outline | centre | along).items()}

    def solid(self) -> Part.Shape:
        """The metal that it adds or takes away."""
        if not self.is_round:
            return box(self.x, self.y, self.z)
        return rod(self.x[1] - self.x[0], *self.z, sum(self.x) / 2, sum(self.y) / 2)


def about(middle: float, size: float) -> Span:
    """The stretch of this size that has this middle."""
    return middle - size / 2, middle + size / 2


def cylinder(name: str, diameter: float, z: Span) -> Extrusion:
    """A round pad on the shaft's axis."""
    return Extrusion(name, about(0, diameter), about(0, diameter), z, is_round=True)


def bore(name: str, diameter: float, z: Span) -> Extrusion:
    """A round pocket on the shaft's axis."""
    return Extrusion(name, about(0, diameter), about(0, diameter), z, is_round=True, is_pocket=True)


def measured(extrusions: Sequence[Extrusion]) -> tuple[Vector, float]:
    """The centre of the solid that they make, and its radius of gyration about z through that."""
    shape = extrusions[0].solid()
    for each in extrusions[1:]:
        shape = shape.cut(each.solid()) if each.is_pocket else shape.fuse(each.solid())
    (solid,) = shape.Solids
    return solid.CenterOfMass, (solid.MatrixOfInertia.A33 / solid.Volume) ** 0.5
