"""The meanings of a nut's faces."""

from __future__ import annotations

from math import cos, hypot, sin, tau

import Part
from FreeCAD import Vector

from ...catalog.models import Block, Holes, Nut, Shaft
from ..cache import cached_names
from ..nut import flange_span, lock_span
from ..primitives import Y
from ..profile import shaft_profile
from .elements import CrossSection, Facet, Names, compass, is_same, named

_AS_IF_FLUSH = {"flange_front": "front", "front": "nose_front"}
# The bore's rim stays the bore's.
_RIMS_AS_IF_FLUSH = {
    "inner_rim=front": "inner_rim=flange_front",
    "inner_rim=nose_front": "inner_rim=front",
}


@cached_names
def name_nut(shape: Part.Shape, nut: Nut, shaft: Shaft, *, was_flush: bool = False) -> Names:
    """Name a nut's shape in its own axes. Any solids after the first are its fittings.

    A flush flange's face is the nut's "front". If this nut takes the place of one that
    `was_flush`, its set-back flange keeps that name, and so all that is attached to it.
    """
    teeth = CrossSection(shaft_profile(shaft).wire(), shaft.diameter) if shaft.teeth else None
    own = len(shape.Solids[0].Faces)
    meanings = []
    for index, facet in enumerate(map(Facet, shape.Faces)):
        if index >= own:
            meanings.append(_fitting(facet, nut))
        elif teeth and (stretch := teeth.name_of(facet)):
            meanings.append(f"bore_{stretch}")
        elif facet.is_about():
            meanings.append(_round(facet, nut, shaft))
        else:
            meanings.append(_drilled(facet, nut) or _other(facet, nut))
    if not (was_flush and "flange_front" in meanings) or nut.bearing:
        return named(shape, meanings)
    names = named(shape, [_AS_IF_FLUSH.get(meaning, meaning) for meaning in meanings])
    return {element: _RIMS_AS_IF_FLUSH.get(name, name) for element, name in names.items()}


def _round(facet: Facet, nut: Nut, shaft: Shaft) -> str:
    if is_same(facet.diameter, shaft.diameter):
        return "bore"
    if nut.flange and is_same(facet.diameter, nut.flange.diameter):
        return "flange_rim" + (f"_{_side(facet)}" if nut.flange.across_flats else "")
    if nut.bearing:
        if is_same(facet.diameter, nut.bearing.ring_diameter):
            return "ring"
        if facet.normal.x * facet.point.x + facet.normal.y * facet.point.y < 0:
            return "seal_lip"
        return "nose" if facet.face.BoundBox.ZMin < 0.01 - nut.length / 2 else "tail"
    if nut.flange and facet.point.z < flange_span(nut, nut.flange)[0]:
        return "nose"
    return "body" + ("_front" if nut.block and facet.point.z < 0 else "")


def _side(facet: Facet) -> str:
    return compass(facet.point.x, facet.point.y)


def _drilled(facet: Facet, nut: Nut) -> str:
    if nut.oil and is_same(facet.diameter, nut.oil.diameter):
        for angle in (tau * index / nut.oil.count for index in range(nut.oil.count)):
            along = Vector(cos(angle), sin(angle), 0)
            start = Vector(0, 0, nut.oil.at - nut.length / 2)
            if facet.is_drilled(start, along) and facet.point * along > 0:
                return f"oil_hole_{compass(along.x, along.y)}"
    patterns = []
    if nut.flange:
        patterns.append(("hole", facet, nut.flange.holes, flange_span(nut, nut.flange)[0]))
    if nut.bearing:
        patterns.append(("pulley_hole", facet, nut.bearing.pulley_holes, -nut.length / 2))
    if nut.block:
        upright = Facet(facet.face.rotated(Vector(), Vector(1, 0, 0), 90))
        patterns.append(("block_hole", upright, nut.block.holes, -nut.block.axis_height))
    for kind, seen, holes, mouth in patterns:
        if name := _hole(seen, holes, mouth):
            return f"{kind}_{name}"
    return ""


def _hole(facet: Facet, holes: Holes, mouth: float) -> str:
    head = holes.counterbore_diameter or 0.0
    for x, y in holes.centres:
        if facet.is_about(x, y):
            return compass(x, y) + "_counterbore" * is_same(facet.diameter, head)
        if hypot(facet.point.x - x, facet.point.y - y) < max(head, holes.diameter) / 2:
            for name, depth in (("step", holes.counterbore_depth), ("bottom", holes.depth)):
                if depth and facet.is_at(mouth + depth) and facet.facing == "front":
                    return f"{compass(x, y)}_{name}"
    return ""


def _other(facet: Facet, nut: Nut) -> str:
    if facet.is_across:
        return _across(facet, nut)
    if isinstance(facet.surface, Part.Cone):
        return "countersink"
    if nut.keyway and abs(facet.point.x) < nut.keyway.width / 2 + 0.01 and facet.point.y > 0:
        return f"keyway_{_of_a_key(facet)}"
    if nut.lock and is_same(abs(facet.point.y), nut.lock.across / 2):
        return f"lock_{facet.facing}_floor"
    return _of_a_block(facet, nut.block) if nut.block else f"flat_{facet.facing}"


def _of_a_block(facet: Facet, block: Block) -> str:
    part = "block"
    if abs(facet.point.z) > block.body_length / 2:
        part = "back_cap" if facet.point.z > 0 else "front_cap"
    is_split = facet.facing == "N" and not is_same(facet.point.x, 0)  # by an open block's gap
    return f"{part}_{facet.facing}" + f"_{compass(facet.point.x, 0)}" * is_split


def _across(facet: Facet, nut: Nut) -> str:
    if facet.is_at(-nut.length / 2) or facet.is_at(nut.length / 2):
        is_ring = nut.bearing and facet.facing == "front" and _is_outside(facet, nut.diameter)
        return "ring_front" if is_ring else facet.facing
    if nut.flange and facet.is_at(flange_span(nut, nut.flange)[facet.facing == "back"]):
        return f"flange_{facet.facing}"
    if nut.lock and any(map(facet.is_at, lock_span(nut, nut.lock))):
        return f"lock_{compass(0, facet.point.y)}_{facet.facing}"
    if nut.bearing:
        front = nut.bearing.ring_setback - nut.length / 2
        is_ring = facet.is_at(front) or facet.facing == "back"
        return f"ring_{facet.facing}" if is_ring else "seal_floor"
    return f"{'block' if nut.block else 'step'}_{facet.facing}"


def _is_outside(facet: Facet, diameter: float) -> bool:
    return all(2 * hypot(vertex.X, vertex.Y) > diameter + 0.01 for vertex in facet.face.Vertexes)


def _of_a_key(facet: Facet) -> str:
    if facet.diameter and facet.surface.Axis.cross(Y).Length < 0.01:
        return "front_end" if facet.surface.Center.z < 0 else "back_end"
    return facet.facing


def _fitting(facet: Facet, nut: Nut) -> str:
    if nut.keyway:
        return f"key_{_of_a_key(facet)}"
    return f"plate_{compass(0, facet.point.y)}_{facet.facing}"
