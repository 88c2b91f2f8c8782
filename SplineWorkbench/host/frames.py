"""Converting places in the model to places on the shaft, as they are at travel 0."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import FreeCAD

from .compat import is_assembly
from .family import container_of, containers_of, kind_of, members
from .fields import get_value

# Lengths are read to a nanometre: a turned container's rounding must not show in a duty.
DIGITS = 6
_ON_AXIS = 0.01  # mm, over the nut's own reach: what an assembly's solver may leave


def outer_placement(obj: Any) -> Any:
    """The world placement of the object's container, to which its own Placement is relative."""
    placement = FreeCAD.Placement()
    for container in containers_of(obj):
        placement = container.Placement.multiply(placement)
    return placement


def world_placement(obj: Any) -> Any:
    """Where the object stands, with all its containers' placements."""
    return outer_placement(obj).multiply(obj.Placement)


def shaft_placement_for(obj: Any, shaft: Any) -> Any:
    """The shaft's placement in the coordinates of the container that holds `obj`."""
    if container_of(obj) == container_of(shaft):
        return shaft.Placement
    return outer_placement(obj).inverse().multiply(world_placement(shaft))


def placement_on_shaft(nut: Any) -> Any:
    """Where the nut stands now, in its shaft's axes."""
    return shaft_placement_for(nut, nut.Shaft).inverse().multiply(nut.Placement)


def along_z(distance: float) -> Any:
    """A placement that only moves along z."""
    return FreeCAD.Placement(FreeCAD.Vector(0, 0, distance), FreeCAD.Rotation())


def tidy(value: float, digits: int = DIGITS) -> float:
    """The value rounded, so that the rounding errors of a transformation do not show."""
    return round(value, digits) + 0.0  # adding zero turns -0.0 into 0.0


def lies_on_axis(local: Any) -> bool:
    """Whether a placement in the shaft's axes has its z along the shaft's."""
    ends = (local.multiply(along_z(reach)).Base for reach in (-10.0, 10.0))
    return all(abs(complex(end.x, end.y)) < _ON_AXIS for end in ends)


def seated(z: float, before: Any = None) -> Any:
    """A nut's placement at z in the shaft's axes. It keeps the turn of `before`, if on the axis."""
    local = along_z(z)
    if before is not None and lies_on_axis(before):
        local.Rotation = before.Rotation
    return local


@dataclass(frozen=True)
class NutPlace:
    """Where a nut belongs, given its shaft's Placement and its own Position."""

    nut: Any
    local: Any  # a placement in the shaft's axes
    is_due: bool  # it is not there yet: the next recompute moves it


def nut_places(shaft: Any) -> list[NutPlace]:
    """Where a recompute would leave each nut. Nothing is moved."""
    carried = [_carried(nut) for nut in members(shaft, "Nut")]
    if all(map(_is_at_its_position, carried)):
        return carried
    moving, stroke = _stored_motion(shaft)
    sense = 1.0 if moving == "nuts" else -1.0
    placed = [(place, place.nut.PlacedFor) for place in carried if place.nut.IsPlaced]
    slide = sense * _shared_travel(placed, sense, stroke)
    return [
        place
        if _is_at_its_position(place)
        else NutPlace(
            place.nut,
            seated(place.nut.Position.Value + slide, place.local if place.nut.IsPlaced else None),
            is_due=True,
        )
        for place in carried
    ]


def due_move(obj: Any) -> Any:
    """The move that the next recompute will give a nut; None if it stays, or is not a nut."""
    if kind_of(obj) == "Nut" and obj.Shaft is not None:
        for place in nut_places(obj.Shaft):
            if place.nut == obj and place.is_due:
                return placement_on_shaft(obj).inverse().multiply(place.local)
    return None


def _is_at_its_position(place: NutPlace) -> bool:
    return bool(place.nut.IsPlaced and place.nut.PlacedFor == place.nut.Position.Value)


def _carried(nut: Any) -> NutPlace:
    """Where a nut is after a move of its shaft. It goes along, unless the shaft slid through it."""
    shaft_now = shaft_placement_for(nut, nut.Shaft)
    local = shaft_now.inverse().multiply(nut.Placement)
    stays = (
        not nut.IsPlaced
        or _is_same(shaft_now, nut.LastShaftPlacement)
        or not _is_same(nut.Placement, nut.LastPlacement)
        or (lies_on_axis(local) and _has_slid(nut, local))
    )
    if stays:
        return NutPlace(nut, local, is_due=False)
    return NutPlace(nut, nut.LastShaftPlacement.inverse().multiply(nut.Placement), is_due=True)


def _has_slid(nut: Any, local: Any) -> bool:
    if is_assembly(container_of(nut)):
        return True
    moving, stroke = _stored_motion(nut.Shaft)
    return moving == "shaft" and 0 <= tidy(nut.PlacedFor - local.Base.z) <= stroke


def _is_same(first: Any, second: Any) -> bool:
    step = first.inverse().multiply(second)
    return bool(step.Base.Length < 1e-7 and abs(step.Rotation.Q[3]) > 1 - 1e-14)


def _stored_motion(shaft: Any) -> tuple[str, float]:
    sizings = members(shaft, "Sizing")
    return (sizings[0].Moving, get_value(sizings[0], "Stroke")) if sizings else ("nuts", 0.0)


def _shared_travel(places: list[tuple[NutPlace, float]], sense: float, stroke: float) -> float:
    """The travel that all the nuts have made from their given Positions, within the stroke."""
    moved = (
        sense * (place.local.Base.z - position)
        for place, position in places
        if place.nut.Role == "spline"
    )
    return tidy(max(0.0, min(min(moved, default=0.0), stroke)))


class Frame:
    """The shaft's axes as the model stands, and how far along its stroke that is.

    The travel is the displacement from their Positions that all the nuts share, within the
    stroke. Any more is a change of layout, and shows in the duty. The nuts are taken to be where
    a recompute would leave them.
    """

    def __init__(self, shaft: Any, moving: str | None = None, stroke: float | None = None) -> None:
        self.shaft = shaft
        self.placement = world_placement(shaft)
        self._inverse = self.placement.inverse()
        self.from_world = self._inverse.Rotation
        if moving is None or stroke is None:
            stored = _stored_motion(shaft)
            moving, stroke = moving or stored[0], stored[1] if stroke is None else stroke
        self.moving, self.stroke = moving, stroke
        sense = 1.0 if moving == "nuts" else -1.0
        places = nut_places(shaft)
        self.nuts = {place.nut.Name: place.local for place in places}  # in the shaft's axes
        positioned = [(place, place.nut.Position.Value) for place in places]
        self.travel = _shared_travel(positioned, sense, stroke)
        self.slide = sense * self.travel  # of the nuts, along the shaft's +z

    def point(self, world_point: Any, rides_with_nuts: bool = False) -> Any:
        """A point of the model in the shaft's axes, at travel 0."""
        local = self._inverse.multVec(world_point)
        local.z -= self.slide if rides_with_nuts else 0.0
        return FreeCAD.Vector(*map(tidy, local))

    def direction(self, world_vector: Any) -> Any:
        """A direction of the model in the shaft's axes."""
        local = self.from_world.multVec(FreeCAD.Vector(*world_vector))
        return FreeCAD.Vector(*(tidy(part, 10) for part in local))
