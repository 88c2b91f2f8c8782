"""A shaft's solid, along +z from 0."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import asin, ceil, cos, sin, tau

import Part
from FreeCAD import Vector

from ..catalog.part_number import PartSpec
from .cache import cached_shape
from .ends import TURNED, ShaftEnd, check_ends, fillet_run, shaft_length, surface_diameter, walls
from .primitives import Span, Z, box, machined, rod, round_ended_bar, sleeve
from .profile import Profile, shaft_profile

# A feature, the diameter that it is cut in, and the height of the wall at each of its ends.
_Cut = tuple[ShaftEnd, float, tuple[float, float]]


def shaft_shape(spec: PartSpec, ends: Sequence[ShaftEnd] = (), helix: bool = False) -> Part.Shape:
    """The shaft with its ends machined. `helix` adds a screw's thread as a cosmetic line."""
    check_ends(spec, ends)
    length, model = shaft_length(spec), spec.model
    cuts = tuple((end, surface_diameter(end, spec, ends), walls(end, spec, ends)) for end in ends)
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
    """A screw's thread as a line, made of one B-spline for each quarter turn."""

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
    return machined(bar, [_tool(cut, profile.diameter, length) for cut in cuts])


def _tool(cut: _Cut, outside: float, length: float) -> Part.Shape:
    end, surface, heights = cut
    span = end.span(length)
    if end.fillet:
        return _filleted_sleeve(end, span, heights, outside)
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


def _filleted_sleeve(end: ShaftEnd, span: Span, heights: Span, rim: float) -> Part.Shape:
    """The material that is turned away, out to radius `rim`, leaving a fillet at each shoulder."""
    floor, radius = end.diameter / 2, end.fillet
    edges, feet, tops = [], [], []
    for z, inward, wall in zip(span, (1, -1), heights, strict=True):
        run = fillet_run(radius, wall)
        sweep = asin(min(run / radius, 1.0))
        foot, middle, top = (
            Vector(floor + radius * (1 - cos(angle)), 0, z + inward * (run - radius * sin(angle)))
            for angle in (0, sweep / 2, sweep)
        )
        if run:
            edges.append(Part.Arc(foot, middle, top).toShape())
        feet.append(foot)
        tops.append(top)
    around = (tops[0], Vector(rim, 0, span[0]), Vector(rim, 0, span[1]), tops[1])
    lines = [(a, b) for a, b in (*pairwise(around), feet) if (a - b).Length > 1e-6]
    edges += [Part.LineSegment(a, b).toShape() for a, b in lines]
    return Part.Face(Part.Wire(Part.sortEdges(edges)[0])).revolve(Vector(), Z, 360)
