"""The meanings of a shaft's faces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from math import hypot

import Part
from FreeCAD import Rotation

from ...catalog.part_number import PartSpec
from ..cache import cached_names
from ..ends import MILLED, ShaftEnd, shaft_length, surface_diameter
from ..primitives import Z
from ..profile import shaft_profile
from .elements import CrossSection, Facet, Names, compass, is_same, named

_NEAR = 1e-4


@cached_names
def name_shaft(shape: Part.Shape, spec: PartSpec, ends: Mapping[str, ShaftEnd]) -> Names:
    """Name the elements of a shaft's shape, which is in its own axes.

    `ends` has each machined end under a lasting key, which starts the names of its faces.
    """
    length, shaft = shaft_length(spec), spec.model.shaft
    profile = shaft_profile(shaft)
    has_core = profile.grooves is not None and profile.grooves.form == "channel"
    outline = CrossSection(profile.wire(), shaft.diameter, shaft.root_diameter * has_core)
    cuts = [
        _Cut(f"{key}_{end.kind}", end, length, surface_diameter(end, spec, list(ends.values())))
        for key, end in ends.items()
    ]

    def meaning(facet: Facet) -> str:
        if facet.is_at(0) or facet.is_at(length):
            return "start" if facet.is_at(0) else "end"
        if facet.is_about() and is_same(facet.diameter, spec.section.bore):
            return "bore"
        stretch = outline.name_of(facet)
        if stretch and not (stretch.startswith("core") and any(c.spans(facet) for c in cuts)):
            return stretch
        for cut in cuts:
            if part := cut.part_that_is(facet):
                return f"{cut.name}_{part}"
        # A fillet or a chamfer: it belongs to the wall that it is nearest to.
        walls = [(abs(facet.point.z - z), name) for cut in cuts for name, z in cut.walls()]
        return f"{min(walls, default=(0, 'shaft'))[1]}_corner"

    facets = [Facet(face) for face in shape.Faces]
    meanings = [meaning(facet) for facet in facets]
    for name in [name for name, count in Counter(meanings).items() if count > 1]:
        # Of a face that other machining has cut in pieces, the innermost stands for the whole.
        beyond = {i: _beyond(facets[i], cuts) for i, each in enumerate(meanings) if each == name}
        pieces = sorted(beyond, key=lambda i: (len(beyond[i]), -round(facets[i].face.Area, 3)))
        for index in pieces[1:]:
            parting = [cut for cut in beyond[index] if cut not in beyond[pieces[0]]]
            meanings[index] += f"_beyond_{parting[0]}" if parting else "_piece"
    return named(shape, meanings)


class _Cut:
    """One machined end, which can tell its own faces from the others."""

    def __init__(self, name: str, end: ShaftEnd, length: float, surface: float) -> None:
        self.name, self.end, self.floor = name, end, surface / 2 - end.depth
        self.span = end.span(length)
        self.inward = 1 if end.side == "start" else -1
        self.outer, self.inner = self.span[:: self.inward]

    def walls(self) -> list[tuple[str, float]]:
        inner, outer = (f"{self.name}_shoulder", self.inner), (f"{self.name}_wall", self.outer)
        return [] if self.end.kind in (*MILLED, "tapped") else [inner, outer]

    def spans(self, facet: Facet) -> bool:
        """Whether the face is part of this end's cylinder, though it also lies on the core."""
        places = [vertex.Z for vertex in facet.face.Vertexes]
        is_within = self.span[0] - _NEAR < min(places) and max(places) < self.span[1] + _NEAR
        return is_within and self.part_that_is(facet) == "round"

    def part_that_is(self, facet: Facet) -> str:
        """Which of this end's faces it is, such as "shoulder"; "" if it is none of them."""
        end = self.end
        if not self.span[0] - _NEAR < facet.point.z < self.span[1] + _NEAR:
            return ""
        if end.kind in MILLED:
            return self._milled(facet)
        diameter = end.diameter - (end.thread_pitch if end.kind == "tapped" else 0)
        if facet.is_about():
            return "round" * is_same(facet.diameter, diameter)
        if not facet.is_across:
            return ""
        radii = [hypot(vertex.X, vertex.Y) - diameter / 2 for vertex in facet.face.Vertexes]
        is_in_reach = max(radii) < _NEAR if end.kind == "tapped" else min(radii) > -_NEAR
        return self._wall(facet) * is_in_reach

    def _wall(self, facet: Facet) -> str:
        if facet.normal.z * self.inward < 0:
            return "shoulder" * facet.is_at(self.inner)
        return "wall" * facet.is_at(self.outer)

    def _milled(self, facet: Facet) -> str:
        upright = Rotation(Z, -self.end.angle)
        point, normal = upright.multVec(facet.point), upright.multVec(facet.normal)
        is_beside = self.end.kind == "keyway" and abs(point.x) > self.end.width / 2 + _NEAR
        if point.y < self.floor - _NEAR or is_beside:
            return ""
        if facet.is_across:
            return self._wall(facet)
        if facet.is_plane:
            if is_same(normal.y, 1):
                return "floor" * is_same(point.y, self.floor)
            return f"side_{compass(point.x, 0)}" * is_same(abs(normal.x), 1)
        if facet.diameter and is_same(facet.surface.Axis.z, 0):
            is_inner = (facet.surface.Center.z - sum(self.span) / 2) * self.inward > 0
            return "inner_end" if is_inner else "outer_end"
        return ""


def _beyond(facet: Facet, cuts: list[_Cut]) -> list[str]:
    """The names of the cuts that lie between the face and the shaft's middle, nearest first."""
    places = [vertex.Z for vertex in facet.face.Vertexes]
    gaps = sorted((min((cut.inner - z) * cut.inward for z in places), cut.name) for cut in cuts)
    return [name for gap, name in gaps if gap > _NEAR]
