"""What to draw for an answer of `design`: each Body, and the way that each nut faces.

The answer's duty says where everything is. Sizes are in mm, in the shaft's axes at travel 0.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import Literal

from ...catalog.bearings import find_bearing
from ...catalog.models import Model, Nut
from ...duty.job import Job
from ...duty.records import Duty, Mass, Support
from ...geometry.primitives import Span
from ...geometry.seat import mounting_face, recess_diameter, spigot_depth
from ...language import say
from ...sizing.design.housing import PLAY, HousingSection, channel_of, housing_section, wall_round
from ...sizing.refit import rounded_up
from ..shaft import centres
from .extrusion import Extrusion, about, bore, cylinder
from .payload import on_a_carriage, on_a_quill

HOUSING, PAYLOAD, BASE = say("Housing"), say("Payload"), say("Base")
BLOCKS = say("Start block"), say("End block")
BEARINGS = say("Start bearing"), say("End bearing")
_CLEARANCE = 2.0  # between a part and one that it must not touch
_ABOVE_THE_BASE = 5.0
_LIP = 3.0  # of a block, outside its bearing


@dataclass(frozen=True)
class AxisPart:
    """One Body. The z of its extrusions is measured from `at`."""

    name: str  # its job in the axis, such as HOUSING
    at: float
    extrusions: tuple[Extrusion, ...]
    goes_with: Literal["shaft", "nuts"]
    mass: float = 0.0  # kg, if it states its mass and has no material
    number: str = ""  # of a bought part


@dataclass(frozen=True)
class PlacedNut:
    """A nut with its centre at `at`. `facing` is -1 if it is turned end for end."""

    nut: Nut
    at: float
    facing: int

    @property
    def housed(self) -> Span:
        """The stretch of it that a housing holds: from its flange or lock plates to its tail."""
        face, way = mounting_face(self.nut)
        ends = face - way * spigot_depth(self.nut), way * self.nut.length / 2
        start, end = sorted(self.at + self.facing * z for z in ends)
        return start, end


def placed_nuts(duty: Duty) -> list[PlacedNut]:
    """In their order along the shaft. The flanges face outward, with the housing between them."""
    model = _model(duty)
    places = [
        (at, model.nut)
        for each in duty.nuts
        for at in centres(each.at, each.count, model.nut.length)
    ]
    if model.screw and duty.screw_nut is not None:
        places.append((duty.screw_nut, model.screw.nut))
    placed = []
    for index, (at, nut) in enumerate(sorted(places, key=lambda place: place[0])):
        is_turned = index > 0 and bool(nut.flange or nut.lock)
        placed.append(PlacedNut(nut, at, mounting_face(nut)[1] * (-1 if is_turned else 1)))
    return placed


def payload_of(duty: Duty) -> Mass | None:
    """The duty's payload, if it has a mass and so can be drawn."""
    return next((each for each in duty.masses if each.name == PAYLOAD and each.mass), None)


def parts_of(job: Job, duty: Duty) -> list[AxisPart]:
    """The Bodies of the whole axis. The one that stands on the ground is first."""
    section, nuts = housing_section(job, _model(duty)), placed_nuts(duty)
    housing = _housing(section, _model(duty), nuts)
    carried = []
    if payload := payload_of(duty):
        carried.append(_payload(duty, payload, section, housing))
    if job.layout == "quill":
        return [housing, *carried]
    depths = [_block_width(each) / 2 for each in duty.supports if each.bearing]
    floor = -rounded_up(
        max([_depth([housing, *carried], turns=job.turns), *depths]) + _ABOVE_THE_BASE
    )
    blocks = [
        part
        for end, support in enumerate(duty.supports)
        for part in (
            _block_and_bearing(support, end, floor)
            if support.bearing
            else [_clamp(duty, end, section, floor)]
        )
    ]
    return [_base(blocks, floor), *blocks, housing, *carried]


def corners_of(parts: list[AxisPart]) -> list[tuple[float, float, float]]:
    """Those of every pad."""
    pads = [(part.at, each) for part in parts for each in part.extrusions if not each.is_pocket]
    return [(x, y, at + z) for at, pad in pads for x, y, z in product(pad.x, pad.y, pad.z)]


def _model(duty: Duty) -> Model:
    assert duty.part is not None
    return duty.part.model


def _housing(section: HousingSection, model: Model, nuts: list[PlacedNut]) -> AxisPart:
    """A block with a hole for the shaft. Each nut's seat is cut in it afterwards."""
    middle = (nuts[0].at + nuts[-1].at) / 2
    z = nuts[0].housed[0] - middle, nuts[-1].housed[1] - middle
    across, height = about(0, section.width), (-section.below, section.above)
    extrusions = [Extrusion(say("Block"), across, height, z, section.is_round)]
    if block := model.nut.block:
        across, height = about(0, block.width + 2 * PLAY), channel_of(section, model)
        extrusions.append(Extrusion(say("Channel"), across, height, z, is_pocket=True))
    if model.screw:  # a seat goes through the whole of its wall, so each needs a wall of its own
        first, second = nuts
        width = max(recess_diameter(each.nut) for each in nuts) + 2 * PLAY
        gap = first.housed[1] - middle, second.housed[0] - middle
        height = -width / 2, section.above
        extrusions.append(Extrusion(say("Window"), about(0, width), height, gap, is_pocket=True))
    return AxisPart(HOUSING, middle, tuple(extrusions), "nuts")


def _payload(duty: Duty, payload: Mass, section: HousingSection, housing: AxisPart) -> AxisPart:
    if duty.moving == "nuts":
        start, end = (housing.at + z - payload.at for z in housing.extrusions[0].z)
        extrusions = on_a_carriage(payload, section, (start, end))
    else:
        extrusions = on_a_quill(payload, *_tool_end(duty))
    return AxisPart(PAYLOAD, payload.at, tuple(extrusions), duty.moving, payload.mass)


def _tool_end(duty: Duty) -> tuple[float, float]:
    """The diameter and the length of what the payload grips: a journal, or the shaft as it is."""
    for each in duty.sections:
        if each.diameter and each.end == duty.length:
            return each.diameter, each.end - each.start
    last, diameter = placed_nuts(duty)[-1], _model(duty).shaft.diameter
    return diameter, min(diameter, duty.length - last.at - last.nut.length / 2 - _CLEARANCE)


def _depth(moving: list[AxisPart], *, turns: bool) -> float:
    """How far below the axis these parts can reach."""
    pads = [each for part in moving for each in part.extrusions if not each.is_pocket]
    if not turns:
        return -min(pad.y[0] for pad in pads)
    return max(
        math.hypot(sum(pad.x), sum(pad.y)) / 2 + (pad.x[1] - pad.x[0]) / 2
        if pad.is_round
        else max(math.hypot(x, y) for x, y in product(pad.x, pad.y))
        for pad in pads
    )


def _clamp(duty: Duty, end: int, housing: HousingSection, floor: float) -> AxisPart:
    """A little smaller than the housing, so that the payload passes over it."""
    at, top = duty.supports[end].at, housing.above - _CLEARANCE / 2
    z = about(0, 2 * duty.supports[0].at)
    extrusions = (
        Extrusion(say("Block"), about(0, housing.width - _CLEARANCE), (floor, top), z),
        bore(say("Bore"), _model(duty).shaft.diameter, z),
        Extrusion(say("Slit"), about(0, 2 * PLAY), (0.0, top), z, is_pocket=True),
    )
    return AxisPart(BLOCKS[end], at, extrusions, "shaft")


def _block_and_bearing(support: Support, end: int, floor: float) -> list[AxisPart]:
    """The bearing lies between the journal's shoulder and a lip on the block's outer side."""
    bearing = find_bearing(support.bearing)
    ring, width = about(0, bearing.width), _block_width(support)
    z = (ring[0], ring[1] + _LIP) if end else (ring[0] - _LIP, ring[1])
    block = (
        Extrusion(say("Block"), about(0, width), (floor, width / 2), z),
        bore(say("Bearing seat"), bearing.diameter, ring),
        bore(say("Bore"), (bearing.bore + 3 * bearing.diameter) / 4, z),
    )
    rings = cylinder(say("Ring"), bearing.diameter, ring), bore(say("Bore"), bearing.bore, ring)
    return [
        AxisPart(BLOCKS[end], support.at, block, "shaft"),
        AxisPart(BEARINGS[end], support.at, rings, "shaft", number=support.bearing),
    ]


def _block_width(support: Support) -> float:
    outside = find_bearing(support.bearing).diameter
    return outside + 4 * wall_round(outside)


def _base(blocks: list[AxisPart], floor: float) -> AxisPart:
    """A plate under the blocks, with room beside them for its bolts."""
    xs, _, zs = zip(*corners_of(blocks), strict=True)
    width = rounded_up(4 * max(xs), 10)
    thickness = rounded_up(width / 8)
    z = min(zs) - thickness, max(zs) + thickness
    plate = Extrusion(say("Plate"), about(0, width), (floor - thickness, floor), z)
    return AxisPart(BASE, 0.0, (plate,), "shaft")
