"""The tool on one end of a moving shaft, which goes along when that end is lengthened."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from ..errors import InputError
from ..geometry.ends import Side, shaft_length
from ..host.family import container_of, members, sizing_of
from ..host.fields import get_value, is_bound
from ..host.frames import shaft_placement_for
from ..host.part import spec_of
from ..language import say
from ..reading.axis import carried_on_the_end
from .detect.search import surveyed
from .scene.solids import solid_of


def tool_inputs(shaft: Any, side: Side) -> list[Any]:
    """The masses and loads whose Position is that very end."""
    end = 0.0 if side == "start" else shaft_length(spec_of(shaft))
    return [
        obj
        for obj in members(shaft, "Mass", "Load")
        if obj.ActsOn == sizing_of(shaft).Moving == "shaft" and not is_bound(obj, "Position")
        if get_value(obj, "Position") == end
    ]


def tool_parts(shaft: Any, side: Side) -> list[Any]:
    """The objects that place the tool's solids. Raises InputError if one is not free to move."""
    roles = surveyed(shaft).roles
    machine, objects = roles.machine, []
    carried = [part for part in machine.having("carried") if machine.carriers.get(part) == "shaft"]
    parts = carried_on_the_end(machine.scene, carried, is_the_start=side == "start")
    for solid in map(solid_of, parts):
        own = range(solid.shared, len(solid.chain))
        depth = next(n for n in own if hasattr(solid.chain[n], "Placement"))
        obj, inside = solid.chain[depth], machine.scene.under(solid.steps[: depth + 1])
        is_whole = all(part in parts or part not in machine.records for part in inside)
        is_elsewhere = roles.scene.is_linked and container_of(obj) != container_of(shaft)
        if is_elsewhere or not is_whole or is_bound(obj, "Placement"):
            raise InputError(say("{} is on that end, and cannot be moved with it.", obj.Label))
        objects.append(obj)
    return list(dict.fromkeys(objects))


def slide_along(shaft: Any, obj: Any, distance: float) -> None:
    """Move an object along the shaft's +z."""
    placement = obj.Placement
    placement.move(shaft_placement_for(obj, shaft).Rotation.multVec(Vector(0, 0, distance)))
    obj.Placement = placement
