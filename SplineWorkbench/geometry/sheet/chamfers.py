"""The lead-in chamfers of a shaft's drawing.

The model's solid keeps its sharp corners, since joints and loads hang on its edges. The drawing
is projected from a copy with the chamfers cut, so what is drawn is what is called out.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import Part

from ...catalog.part_number import PartSpec
from ..ends import SIDES, TURNED, ShaftEnd, Side, shaft_length
from ..primitives import machined, turned
from ..shaft import shaft_shape
from ..threads import core_diameter

_SIZES = (0.1, 0.2, 0.3, 0.5, 0.8, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0)
_USUAL = ((5, 0.2), (10, 0.3), (18, 0.5), (50, 1.0), (80, 1.5))  # (diameter up to, size)
_LARGEST_USUAL = 2.0
_HAIR = 0.005  # mm; less than any feature is long


@dataclass(frozen=True)
class Chamfer:
    """A 45° chamfer on the corner that faces `side`, where this diameter begins at `z`."""

    side: Side
    z: float
    diameter: float
    size: float

    @property
    def inward(self) -> int:
        """1 if the chamfer runs from its corner toward +z, and -1 if toward -z."""
        return 1 if self.side == "start" else -1


def chamfers_of(spec: PartSpec, ends: Sequence[ShaftEnd], size: float = 0.0) -> list[Chamfer]:
    """A chamfer for each end face and each step up to a journal or thread.

    With `size` 0, each gets a usual size for its diameter.
    """
    return [chamfer for side in SIDES for chamfer in _at_one_end(spec, ends, side, size)]


def chamfered_shape(
    spec: PartSpec, ends: Sequence[ShaftEnd], chamfers: Sequence[Chamfer]
) -> Part.Shape:
    """The shaft's solid, less the chamfers."""
    return machined(shaft_shape(spec, ends), [_tool(chamfer) for chamfer in chamfers])


def _at_one_end(
    spec: PartSpec, ends: Sequence[ShaftEnd], side: Side, size: float
) -> Iterator[Chamfer]:
    length, outside = shaft_length(spec), spec.model.shaft.diameter
    face, inward = (0.0, 1) if side == "start" else (length, -1)

    def surface_at(z: float, kinds: Sequence[str] = ("journal", "thread")) -> ShaftEnd | None:
        here = [e for e in ends if e.kind in kinds and e.span(length)[0] < z < e.span(length)[1]]
        return min(here, key=lambda end: (end.diameter, end.kind != "thread"), default=None)

    cuts = [end for end in ends if end.kind in TURNED]
    stations = {0.0, length, *(round(z, 6) for end in cuts for z in end.span(length))}
    for z in sorted(stations):
        before, after = surface_at(z - inward * _HAIR), surface_at(z + inward * _HAIR, TURNED)
        if z == face:
            tapped = [end.diameter for end in ends if end.kind == "tapped" and end.side == side]
            foot = max([spec.section.bore, *tapped])
        elif before and after and after.side == side and after.kind != "ring_groove":
            foot = before.diameter + 2 * before.fillet
        else:
            continue  # the spline's own shoulder is an abutment, and a ring needs its groove's edge
        diameter = after.diameter if after else outside
        run = min(abs(other - z) for other in stations if (other - z) * inward > 0)
        most = min((diameter - foot) / 4, run / 2) + 1e-9
        wanted = size or _usual(diameter, after)
        if fitting := [each for each in (*_SIZES, wanted) if each <= min(wanted, most)]:
            yield Chamfer(side, z, diameter, max(fitting))


def _usual(diameter: float, end: ShaftEnd | None) -> float:
    """A usual size of chamfer. On a thread it reaches the root, so that a nut can start."""
    if end is not None and end.kind == "thread":
        depth = (diameter - core_diameter(diameter, end.thread_pitch)) / 2
        return next((size for size in _SIZES if size >= depth), _SIZES[-1])
    return next((size for up_to, size in _USUAL if diameter <= up_to), _LARGEST_USUAL)


def _tool(chamfer: Chamfer) -> Part.Shape:
    """A ring of triangular section. It reaches past the surface, so that no faces only touch."""
    past, z = chamfer.size / 2, chamfer.z
    rim, far = chamfer.diameter + 2 * past, z + chamfer.inward * (chamfer.size + past)
    return turned([(chamfer.diameter - 2 * chamfer.size, z), (rim, z), (rim, far)])
