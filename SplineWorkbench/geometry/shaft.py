"""A shaft's solid, along +z from 0."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, cos, sin, tau

import Part
from FreeCAD import Vector

from ..catalog.part_number import PartSpec
from .cache import cached_shape
from .ends import TURNED, ShaftEnd, check_ends, shaft_length, surface_diameter
from .primitives import Z, box, machined, rod, round_ended_bar, sleeve
from .profile import Profile, shaft_profile

_Cut = tuple[ShaftEnd, float]  # a feature, and the diameter that it is cut in


def shaft_shape(spec: PartSpec, ends: Sequence[ShaftEnd] = (), helix: bool = False) -> Part.Shape:
    """The shaft with its ends machined. `helix` adds a screw's thread as a cosmetic line."""
    check_ends(spec, ends)
    length, model = shaft_length(spec), spec.model
    cuts = tuple((end, surface_diameter(end, spec, ends)) for end in ends)
    solid = _shaft(shaft_profile(model.shaft), spec.section.bore, length, cuts)
    if not (helix and model.screw):
        return solid
    turned = [(end.side, end.span(length)) for end in ends if end.kind in ("journal", "thread")]
    start = max((far for side, (_, far) in turned if side == "start"), default=0.0)
    stop = min((near for side, (near, _) in turned if side == "end"), default=length)
    if stop <= start:
        return solid
    return Part.makeCompound([solid, _helix(model.shaft.diameter, model.screw.lead, start, stop)])


def _helix(diameter: float, lead: float, start: float, stop: float) -> Part.Shape:
    """One spline for each quarter turn, through points on the helix."""

    def point(z: float) -> Vector:
        angle = tau * z / lead
        return Vector(diameter / 2 * cos(angle), diameter / 2 * sin(angle), z)

    count = 4 * ceil(4 * (stop - start) / lead)
    points = [point(start + (stop - start) * index / count) for index in range(count + 1)]
    curves = [Part.BSplineCurve() for _ in range(count // 4)]
    for index, curve in enumerate(curves):
        curve.interpolate(points[4 * index : 4 * index + 5])
    return Part.makeCompound([curve.toShape() for curve in curves])


@cached_shape
def _shaft(profile: Profile, bore: float, length: float, cuts: tuple[_Cut, ...]) -> Part.Shape:
    wires = [profile.wire()]
    if bore:
        wires.append(Part.Wire(Part.makeCircle(bore / 2)))
    bar = Part.Face(wires, "Part::FaceMakerBullseye").extrude(Z * length)
    return machined(bar, [_tool(end, surface, profile.diameter, length) for end, surface in cuts])


def _tool(end: ShaftEnd, surface: float, outside: float, length: float) -> Part.Shape:
    span = end.span(length)
    if end.kind in TURNED:
        return sleeve(end.diameter, 2 * outside, *span)
    if end.kind == "tapped":
        return rod(end.diameter - end.thread_pitch, *span)
    height = (surface / 2 - end.depth, outside)
    if end.kind == "flat":
        tool = box((-outside, outside), height, span)
    else:
        tool = round_ended_bar(end.width, height, span)
    tool.rotate(Vector(), Z, end.angle)
    return tool
