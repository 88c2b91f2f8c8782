"""Where the new shaft lies on the picked axis. Its z runs from its start, as the stroke does."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from math import floor
from typing import Any

import FreeCAD
import numpy as np

from ...host.family import kind_of
from ...host.frames import along_z, tidy
from ...reading.rays import metal_along
from ...reading.thresholds import NEAR, TOUCHING
from ..mating.bores import Bore, bores_through
from ..mating.layout import end_for_end
from ..mating.line import AxisLine
from ..mating.site import PickedAxis
from ..scene.lumps import Lump
from ..scene.solids import Solid

OVERTRAVEL = 5.0  # mm, that the stroke stays short of anything
_AROUND = np.exp(2j * np.pi * (np.arange(24) + 0.3) / 24)  # directions that miss slots on x and y
_WIDEST = 4.0  # no seat is sought that is wider than this many of the present bore


class ShaftPlace:
    """Bores keep the picked axis's coordinates. `along` and `span` convert them to the shaft's."""

    def __init__(self, axis: PickedAxis, line: AxisLine, way: int) -> None:
        self.axis, self.line, self.way = axis, line, way
        self.start = line.start if way > 0 else line.end
        self.length = float(floor(line.end - line.start + TOUCHING))

    @cached_property
    def frame(self) -> Any:
        """The shaft's placement in the world."""
        turn = FreeCAD.Placement(FreeCAD.Vector(), end_for_end(self.way))
        return self.axis.frame.multiply(along_z(self.start)).multiply(turn)

    @cached_property
    def housings(self) -> list[Bore]:
        """The first and the last along the shaft, without any seat that a nut has there now."""
        along = sorted(self.line.housings, key=lambda bore: self.along(bore.middle))
        apart = [bore for bore in along if not bore.overlaps(along[0].start, along[0].end)]
        return [_without_its_seat(bore) for bore in along[:1] + apart[-1:]]

    @property
    def free_start(self) -> float:
        """Where the shaft comes out of its first block."""
        return min((self.span(*bore.through)[1] for bore in self.line.fits), default=0.0)

    @property
    def housed(self) -> tuple[float, float]:
        """From where to where the housings reach. With none, that is just past the first block."""
        ends = [self.along(z) for bore in self.housings for z in bore.through]
        return min(ends, default=self.free_start), max(ends, default=self.free_start)

    def along(self, z: float) -> float:
        """A z of the picked axis, from the shaft's start."""
        return tidy(self.way * (z - self.start))

    def span(self, *ends: float) -> tuple[float, float]:
        """A stretch of the picked axis, in the same terms."""
        return min(map(self.along, ends)), max(map(self.along, ends))

    def free_lengths(self, stops: Iterable[Bore]) -> tuple[float, float]:
        """From the housings back and ahead, to the nearest of these bores or to the shaft's end."""
        (first, last), spans = self.housed, [self.span(*bore.through) for bore in stops]
        behind = max((end for start, end in spans if start < first), default=0.0)
        ahead = min((start for start, end in spans if end > last + TOUCHING), default=self.length)
        return first - behind, ahead - last

    @cached_property
    def room(self) -> float:
        """The radius out to which each housing has metal, and no other part is in the way."""
        walls = [_wall(bore, self.line.halves_of(bore)) for bore in self.line.housings]
        apart = {*self.line.replaced, *(bore.solid for bore in self.line.housings)}
        gaps = (
            _gap_from_the_axis(solid)
            for solid in self.axis.solids
            if solid not in apart and solid.is_measured
            if any(bore.overlaps(*solid.rough_box[:, 2]) for bore in self.line.housings)
        )
        return min([*walls, *filter(None, gaps)], default=np.inf)


def _wall(bore: Bore, solids: list[Solid]) -> float:
    """The outer radius of these parts' metal around a bore. A clamp's slit does not count."""
    radii = np.arange(bore.radius + NEAR / 2, _WIDEST * bore.radius, NEAR / 2)
    points = np.outer(radii, _AROUND).ravel()
    is_metal = np.zeros(len(points), dtype=bool)
    for solid in solids:
        lines = metal_along(solid.part, np.column_stack([points.real, points.imag]))
        is_metal |= [any(bore.overlaps(*stretch) for stretch in line) for line in lines]
    outermost = (is_metal.reshape(len(radii), -1) * radii[:, None]).max(axis=0)
    return float(np.sort(outermost)[1])


def _gap_from_the_axis(solid: Solid) -> float:
    """To its box; 0 if that surrounds the axis, as a guard's does."""
    low, high = solid.rough_box[:, :2]
    return float(np.hypot(*np.maximum(np.maximum(low, -high), 0.0)))


def _without_its_seat(bore: Bore) -> Bore:
    """A seat follows its nut, so a smaller nut needs only the bore that was drawn before it."""
    assert bore.solid is not None
    source = bore.solid.source
    is_a_body = source.isDerivedFrom("PartDesign::Body")
    features = [obj for obj in source.Group if kind_of(obj) == "Seat"] if is_a_body else []
    if features:
        shape = features[0].BaseFeature.Shape
    elif kind_of(source) == "Seat":
        while kind_of(source) == "Seat":
            source = source.Base
        shape = source.Shape.copy()
        shape.Placement = FreeCAD.Placement()
    else:
        return bore
    uncut = (replace(bore.solid, lump=Lump(solid, solid.BoundBox)) for solid in shape.Solids)
    drawn = (b for solid in uncut for b in bores_through(solid) if b.overlaps(bore.start, bore.end))
    return max(drawn, key=lambda each: each.length, default=Bore(*bore.through, 0.0, bore.solid))
