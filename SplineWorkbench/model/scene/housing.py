"""The part of an Assembly in which a rotary nut turns."""

from __future__ import annotations

from typing import Any

from ...host.family import container_of
from ...host.frames import placement_on_shaft
from ...host.part import nut_data
from ...reading.forms import bores_in
from ...reading.thresholds import FIT, LOOSE
from .mates import Mates
from .solids import DocumentScene


def unjoined_housing(nut: Any) -> Any:
    """The component whose bore holds the nut, unless a joint ties the two already."""
    data, assembly = nut_data(nut), container_of(nut)
    if data.bearing is None or nut.Shape.isNull():
        return None
    scene = DocumentScene(nut.Shaft)
    own = next(solid for solid, obj in scene.nuts.items() if obj == nut)
    joined = {solid for _, far in Mates(scene).of(own) for solid in far}
    centre, ring = placement_on_shaft(nut).Base.z, data.bearing.ring_diameter / 2
    for solid in scene.near(own.box):
        holds = any(
            data.diameter / 2 - FIT <= radius <= ring + LOOSE
            and abs(start + end - 2 * centre) < end - start + data.length
            for start, end, radius in bores_in(solid)
        )
        if holds and solid is not own and not solid.is_spare and assembly in solid.chain[:-1]:
            inside = solid.chain[solid.chain.index(assembly) + 1 :]
            component = next(obj for obj in inside if hasattr(obj, "Placement"))  # not a folder
            return None if solid in joined else component
    return None
