"""A place for a new set that is not inside another."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from math import ceil
from typing import Any

import FreeCAD
import numpy as np

from ...catalog.models import Nut
from ...catalog.part_number import PartSpec
from ...duty.records import Vector3
from ...host.family import kind_of
from ...host.frames import world_placement
from ...reading.scene import boxes_meet
from ..scene.lumps import lumps_of
from ..scene.walk import Walk, is_broken

_GAP = 50.0  # mm. More than Read model calls near, so that neither set asks about the other.
_GRID = 10.0


def free_place(parent: Any, spec: PartSpec, turn: Any = None, but: Any = None) -> Any:
    """The Placement for a new shaft in `parent`: a document, a Part or an Assembly.

    The first set goes to the origin. So does another if nothing is there; otherwise it goes beside
    what is. `turn` is its Rotation in the world, and `but` is the shaft itself if it exists.
    """
    taken, has_a_set = _boxes(document_of(parent), but)
    return _beside(parent, taken if has_a_set else [], _corners_of_set(spec), turn)


def clear_place(parent: Any, corners: Sequence[Vector3], turn: Any) -> Any:
    """The same for a whole axis with these corners in its shaft's axes. It avoids every part."""
    return _beside(parent, _boxes(document_of(parent), None)[0], corners, turn)


def _beside(parent: Any, taken: list[Any], corners: Sequence[Vector3], turn: Any) -> Any:
    frame = frame_of(parent)
    place = FreeCAD.Placement(frame.Base, frame.Rotation if turn is None else turn)
    box = _bounds(np.array([(*corner, 1.0) for corner in corners]), place.toMatrix())
    aside = 1 if abs(place.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).x) > 0.7 else 0
    step = np.zeros(3)
    for other in sorted(taken, key=lambda other: other[0, aside]):
        if boxes_meet(box + step, other, _GAP - 1e-6):
            step[aside] = _GRID * ceil((other[1, aside] + _GAP - box[0, aside]) / _GRID)
    place.Base += FreeCAD.Vector(*step)
    return frame.inverse().multiply(place)


def frame_of(parent: Any) -> Any:
    """The world placement of the coordinates in a document, a Part or an Assembly."""
    return FreeCAD.Placement() if isinstance(parent, FreeCAD.Document) else world_placement(parent)


def document_of(parent: Any) -> Any:
    """The document itself, or the one that has the container."""
    return parent if isinstance(parent, FreeCAD.Document) else parent.Document


def _boxes(document: Any, but: Any) -> tuple[list[Any], bool]:
    """The world bounds of every part, and whether one of them is a spline's shaft."""
    boxes, has_a_set = [], False
    for path in Walk().document(document):
        if path.spare_at >= 0 or is_broken(path.chain[-1]):
            continue
        source, matrix = path.placed()
        kind = kind_of(source)
        if but is not None and (source == but or (kind == "Nut" and source.Shaft == but)):
            continue
        has_a_set |= kind == "Shaft"
        boxes += [_bounds(lump.corners, matrix) for lump in lumps_of(source)]
    return boxes, has_a_set


def _corners_of_set(spec: PartSpec) -> list[Vector3]:
    screw = spec.model.screw
    reach = max(_reach(nut) for nut in (spec.model.nut, *([screw.nut] if screw else ())))
    return list(product((-reach, reach), (-reach, reach), (0.0, spec.length or 0.0)))


def _reach(nut: Nut) -> float:
    """From the axis, at the most."""
    if nut.block:
        return max(nut.block.width, nut.block.height)
    ring = nut.bearing.ring_diameter if nut.bearing else 0.0
    return max(nut.diameter, ring, nut.flange.diameter if nut.flange else 0.0) / 2


def _bounds(corners: Any, matrix: Any) -> Any:
    placed = corners @ np.array(matrix.A).reshape(4, 4)[:3].T
    return np.array([placed.min(axis=0), placed.max(axis=0)])
