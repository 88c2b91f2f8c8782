"""A nut's solid, centred on z = 0 with its front end toward -z.

The keyway or countersink is on +y, flats and lock grooves on ±y, the first oil hole on +x, and
a block's mounting face on -y.
"""

from __future__ import annotations

import itertools
from math import cos, pi, radians, sin, tan

import Part
from FreeCAD import Vector

from ..catalog.models import Block, Flange, Holes, LockGroove, Nut, OilHoles, Shaft
from .cache import cached_shape
from .primitives import Span, X, Y, Z, box, machined, rod, round_ended_bar, sleeve, turned
from .profile import Profile, shaft_profile
from .threads import tap_drill

# The drawn gap between a rotary nut's two rings, as a share of the ring's width.
_SEAL_GAP = 0.08
# How far a block's end caps stand in from its sides, as a share of its thinnest half.
_CAP_INSET = 0.1


def nut_shape(nut: Nut, shaft: Shaft) -> Part.Shape:
    """One solid. A ball nut's bore is the shaft's outside diameter; a plain nut's has its teeth."""
    bore = shaft_profile(shaft) if shaft.teeth else Profile(shaft.diameter, shaft.diameter)
    return _nut(nut, bore)


def flange_span(nut: Nut, flange: Flange) -> Span:
    """The z of the flange's front and back faces."""
    front = flange.setback - nut.length / 2
    return front, front + flange.thickness


def lock_span(nut: Nut, lock: LockGroove) -> Span:
    """The z of the lock grooves' two walls."""
    inner_wall = lock.from_end - nut.length / 2
    return inner_wall - lock.width, inner_wall


def steps(nut: Nut) -> list[tuple[float, float, float]]:
    """The turned outside from front to back, as (diameter, from z, to z)."""
    front, back = -nut.length / 2, nut.length / 2
    collars = [(nut.diameter, front, back)]
    if nut.flange and nut.nose_diameter:
        flange_front = flange_span(nut, nut.flange)[0]
        collars = [(nut.nose_diameter, front, flange_front), (nut.diameter, flange_front, back)]
    if nut.bearing:
        ring_front = front + nut.bearing.ring_setback
        ring_back = min(ring_front + nut.bearing.ring_width, back)
        collars = [
            (nut.diameter, front, ring_front),
            (nut.bearing.ring_diameter, ring_front, ring_back),
            (nut.bearing.tail_diameter or nut.diameter, ring_back, back),
        ]
    if nut.flange:
        collars.append((nut.flange.diameter, *flange_span(nut, nut.flange)))
    stations = sorted({round(z, 6) for _, *span in collars for z in span})
    outside: list[tuple[float, float, float]] = []
    for start, stop in itertools.pairwise(stations):
        diameter = max(size for size, near, far in collars if near < (start + stop) / 2 < far)
        if outside and outside[-1][0] == diameter:
            start = outside.pop()[1]
        outside.append((diameter, start, stop))
    return outside


@cached_shape
def _nut(nut: Nut, bore: Profile) -> Part.Shape:
    front, back = -nut.length / 2, nut.length / 2
    inside = 0.0 if bore.teeth else bore.diameter
    blank = turned([(inside, front), *_outline(nut), (inside, back)])
    tools = []
    if bore.teeth:
        tools.append(Part.Face(bore.wire()).extrude(Z * 2 * nut.length).translate(Z * 2 * front))
    if nut.block:
        blank = _block(nut, nut.block, blank, inside)
        tools += _block_holes(nut.block)
    if nut.flange:
        tools += _flange_cuts(nut, nut.flange)
    if nut.bearing:
        tools += _drills(nut.bearing.pulley_holes, front, nut.length)
    if nut.keyway:
        floor, half = nut.diameter / 2 - nut.keyway.depth, nut.keyway.length / 2
        tools.append(round_ended_bar(nut.keyway.width, (floor, nut.diameter), (-half, half)))
    if nut.countersink:  # carried on past the surface
        reach, point = 2 * nut.countersink, Y * (nut.diameter / 2 - nut.countersink)
        mouth = reach * tan(radians(nut.countersink_angle / 2))
        tools.append(Part.makeCone(0, mouth, reach, point, Y))
    if nut.lock:
        for side in (1, -1):
            height = (side * nut.lock.across / 2, side * nut.diameter)
            tools.append(box((-nut.diameter, nut.diameter), height, lock_span(nut, nut.lock)))
    if nut.oil:
        tools += _oil_holes(nut, nut.oil)
    return machined(blank, tools)


def _outline(nut: Nut) -> list[Span]:
    """The outside's corners, with a groove where a rotary nut's outer ring meets its inner."""
    corners: list[Span] = []
    gap = _SEAL_GAP * nut.bearing.ring_width if nut.bearing else 0.0
    for diameter, start, stop in steps(nut):
        if gap and corners and corners[-1][0] == nut.diameter < diameter:
            lip = nut.diameter + min(gap, (diameter - nut.diameter) / 8)
            corners[-1:] = [(nut.diameter, start + gap), (lip, start + gap), (lip, start)]
        corners += [(diameter, start), (diameter, stop)]
    return corners


def _block(nut: Nut, block: Block, round_nut: Part.Shape, bore: float) -> Part.Shape:
    """The solid of a block nut. The round nut stands out of its ends, or else end caps do."""
    half_width, top = block.width / 2, block.height - block.axis_height
    wall = min(half_width, block.axis_height, top)

    def slab(inset: float, length: float) -> Part.Shape:
        across, height = half_width - inset, (inset - block.axis_height, top - inset)
        return box((-across, across), height, (-length / 2, length / 2))

    if block.body_length >= nut.length:
        body = slab(0, 2 * nut.length)
    elif wall > nut.diameter / 2:
        body = slab(0, block.body_length).cut(rod(nut.diameter, -nut.length, nut.length))
        return body.fuse(round_nut).removeSplitter()
    else:
        body = slab(0, block.body_length).fuse(slab(_CAP_INSET * wall, 2 * nut.length))
    # A turned bore and ends face as every other nut's do, so that no joint flips in a swap.
    tube = sleeve(bore, 2 * (block.width + block.height), -nut.length / 2, nut.length / 2)
    if top < bore / 2:  # with its seam in an open block's gap, the bore is one face
        tube.rotate(Vector(), Z, 90)
    return tube.common(body).Solids[0]


def _block_holes(block: Block) -> list[Part.Shape]:
    drills = _drills(block.holes, -block.axis_height, block.height)
    return [drill.rotate(Vector(), X, -90) for drill in drills]


def _flange_cuts(nut: Nut, flange: Flange) -> list[Part.Shape]:
    front, back = flange_span(nut, flange)
    tools = _drills(flange.holes, front, flange.thickness)
    if flange.across_flats:
        reach = flange.diameter
        for angle in range(0, 360, 90 if nut.shape == "square" else 180):
            flat = box((-reach, reach), (flange.across_flats / 2, reach), (front, back))
            tools.append(flat.rotate(Vector(), Z, angle))
    return tools


def _drills(holes: Holes, face: float, through: float) -> list[Part.Shape]:
    """The cylinders that drill these holes toward +z from `face`, at tap drill size if tapped."""
    diameter = tap_drill(holes.diameter) if holes.thread else holes.diameter
    bottom = face + (holes.depth or through)
    drill = rod(diameter, face, bottom)
    if holes.counterbore_diameter and holes.counterbore_depth:
        head, step = holes.counterbore_diameter, face + holes.counterbore_depth
        corners = [(head, face), (head, step), (diameter, step), (diameter, bottom)]
        drill = turned([(0, face), *corners, (0, bottom)])
    return [drill.translated(Vector(x, y, 0)) for x, y in holes.centres]


def _oil_holes(nut: Nut, oil: OilHoles) -> list[Part.Shape]:
    reach = nut.block.width if nut.block else max(size for size, _, _ in steps(nut))
    centre = Z * (oil.at - nut.length / 2)
    angles = (2 * pi * index / oil.count for index in range(oil.count))
    return [
        Part.makeCylinder(oil.diameter / 2, reach, centre, Vector(cos(angle), sin(angle), 0))
        for angle in angles
    ]
