"""The meanings of a seated housing's faces: the seat's own, and what is left of the housing's."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import Part
from FreeCAD import Vector

from ...catalog.models import Nut
from ..primitives import Y
from ..seat import bore_diameter
from .elements import Facet, Names, compass, is_same, named

# Begins the name of a face that the housing had, which is only as sure as FreeCAD's own.
HOUSING = "housing_"
_GRID = (0.5, 0.23, 0.77, 0.04, 0.96, 0.37, 0.63, 0.11, 0.89, 0.005, 0.995)


def name_seat(
    shape: Part.Shape, housing: Part.Shape, inherited: Sequence[str], nut: Nut | None, key: str
) -> Names:
    """Name the elements of a housing that has a seat cut in it.

    `shape` is the housing after the cut and `housing` before it, both in the nut's axes.
    `inherited` has the names of the housing's own faces, and `key` starts the names of the new
    ones.
    """
    meanings = []
    for face, origin in zip(shape.Faces, _origins(shape, housing), strict=True):
        # A bore that the housing had already is the seat's too, and grows with the nut.
        if nut and origin is not None and _is_bore(face, nut):
            meanings.append(f"{key}_bore")
        else:
            meanings.append(
                f"{key}_{_cut(Facet(face), nut)}" if origin is None else inherited[origin]
            )
    # Of a face that the seat has cut in pieces, the largest stands for the whole.
    pairs = list(zip(meanings, map(_print, shape.Faces), strict=True))
    largest = dict(sorted(pairs))
    return named(shape, [name + "_piece" * (size < largest[name]) for name, size in pairs])


def _origins(shape: Part.Shape, housing: Part.Shape) -> Iterator[int | None]:
    """For each face, the index of the housing's face that it is a piece of; None if it is new."""
    before = housing.Faces
    untouched = {_print(face): index for index, face in enumerate(before)}
    for face in shape.Faces:
        index = untouched.get(_print(face))
        if index is None and (point := _inside(face)) is not None:
            vertex = Part.Vertex(point)
            near = (i for i, old in enumerate(before) if _may_hold(old, point))
            index = next((i for i in near if is_same(before[i].distToShape(vertex)[0], 0)), None)
        yield index


def _print(face: Any) -> tuple[float, ...]:
    return tuple(round(value, 4) for value in (face.Area, *face.CenterOfMass))


def _may_hold(face: Part.Face, point: Vector) -> bool:
    bounds = face.BoundBox
    bounds.enlarge(0.01 + 0.02 * bounds.DiagonalLength)  # it may be that of a coarse mesh
    return bool(bounds.isInside(point))


def _inside(face: Part.Face) -> Vector | None:
    u0, u1, v0, v1 = face.ParameterRange
    for across, along in itertools.product(_GRID, _GRID):
        at = u0 + across * (u1 - u0), v0 + along * (v1 - v0)
        if face.isPartOfDomain(*at):
            return face.valueAt(*at)
    return None


def _is_bore(face: Part.Face, nut: Nut) -> bool:
    if not isinstance(face.Surface, Part.Cylinder):
        return False
    facet = Facet(face)
    is_at_the_nut = face.BoundBox.ZMin < nut.length / 2 and face.BoundBox.ZMax > -nut.length / 2
    return is_at_the_nut and facet.is_about() and is_same(facet.diameter, bore_diameter(nut))


def _cut(facet: Facet, nut: Nut | None) -> str:
    if facet.is_about():
        return "bore" if nut and is_same(facet.diameter, bore_diameter(nut)) else "recess"
    if facet.diameter:
        centre = facet.surface.Center
        is_under_a_block = facet.is_drilled(centre, Y)
        if is_under_a_block and nut and nut.countersink:
            return "set_screw_hole"
        return f"hole_{compass(centre.x, centre.z if is_under_a_block else centre.y)}"
    if not facet.is_plane:
        return "chamfer"
    if nut and nut.block:
        return f"pocket_{facet.facing}"
    if not facet.is_across:
        return f"keyway_{facet.facing}"
    if facet.face.BoundBox.isInside(Vector(0, 0, facet.point.z)):
        return "shoulder"
    return f"hole_{compass(facet.point.x, facet.point.y)}_bottom"
