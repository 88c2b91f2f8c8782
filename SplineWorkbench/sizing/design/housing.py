"""The housing that Design draws round the nuts: its section, and the mass that it adds.

The proportions are ours. Sizes are in mm, in the shaft's axes: y is up from the base.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...catalog.models import Model, Nut
from ...duty.job import Job
from ...duty.records import Mass
from ...language import say
from ..refit import rounded_up

ALUMINIUM = 2.7e-6  # kg/mm³
_THINNEST = 4.0  # of a wall
_WALL = 0.15  # of the diameter that it surrounds
PLAY = 0.5  # beside a block nut


@dataclass(frozen=True)
class HousingSection:
    """A housing seen along the shaft. A round one is `width` in diameter."""

    width: float
    below: float  # from the axis
    above: float
    is_round: bool = False

    @property
    def height(self) -> float:
        """From its bottom to its top."""
        return self.below + self.above


def wall_round(diameter: float) -> float:
    """How thick the metal round a bore of this diameter is drawn."""
    return max(_THINNEST, rounded_up(_WALL * diameter, 1))


def housing_section(job: Job, model: Model) -> HousingSection:
    """It is round on a carriage that turns. Otherwise it is square, or a channel for a block."""
    is_round = job.layout == "carriage" and job.turns
    if block := model.nut.block:
        wall, top = wall_round(block.width), block.height - block.axis_height
        if not is_round:
            # As high as a clamp on the shaft, so that the payload passes over the clamps.
            clamp = model.shaft.diameter / 2 + wall_round(model.shaft.diameter)
            above = max(top, clamp) + 2 * PLAY
            return HousingSection(block.width + 2 * wall, block.axis_height + wall, above)
        width = math.hypot(block.width, 2 * max(block.axis_height, top)) + 2 * wall
    else:
        width = max(map(_width_for, (model.nut, *([model.screw.nut] if model.screw else ()))))
    width = rounded_up(width, 2)
    return HousingSection(width, width / 2, width / 2, is_round)


def channel_of(section: HousingSection, model: Model) -> tuple[float, float]:
    """The y of the floor and of the top of the channel that a block nut stands in."""
    block = model.nut.block
    assert block is not None
    top = max(block.height - block.axis_height, model.shaft.diameter / 2) + 2 * PLAY
    return -block.axis_height, top if section.is_round else section.above


def housing_mass(job: Job, model: Model, start: float, end: float) -> Mass:
    """The housing of a carriage whose nuts, with any screw nut, reach from `start` to `end`.

    It ends at the flanges, which face outward. Its small holes are not taken off.
    """
    section, nut = housing_section(job, model), model.nut
    outside = nut.flange.setback + nut.flange.thickness if nut.flange else 0.0
    has_two_nuts = end - start > 1.5 * nut.length
    start, end = start + outside, end - outside * has_two_nuts
    if section.is_round:
        metal = _disc(section.width)
    else:
        metal = _rectangle(section.width, -section.below, section.above)
    if block := nut.block:
        hole = _rectangle(block.width + 2 * PLAY, *channel_of(section, model))
    else:
        hole = _disc(nut.diameter)
    mass, moment, inertia = (
        ALUMINIUM * (end - start) * (gross - cut) for gross, cut in zip(metal, hole, strict=True)
    )
    height = moment / mass
    return Mass(
        "nuts",
        round((start + end) / 2, 3),
        round(mass, 4),
        (0.0, round(height, 2) + 0.0),
        round((inertia - mass * height**2) / 1e6, 9),
        name=say("Housing"),
    )


def payload_room(job: Job) -> float:
    """What a carriage needs ahead of its nuts. Only a payload that turns cannot pass a block.

    To have its centre at the overhang, it may reach twice as far.
    """
    is_enclosed = job.layout == "carriage" and job.turns
    return 2 * (job.payload.overhang or 0.0) if is_enclosed else 0.0


def _width_for(nut: Nut) -> float:
    """Wide enough for the bore with its keyway, and for the bolts of a flange or of lock plates."""
    keyway = nut.keyway.housing_depth if nut.keyway else 0.0
    widths = [nut.outside + 2 * (keyway + wall_round(nut.outside))]
    if nut.flange:  # a rotary nut's flange may be sunk in the housing
        widths.append(nut.flange.diameter + (2 * _THINNEST + 2 if nut.bearing else 1))
    if nut.lock:
        widths.append(2 * (nut.lock.screw_radius + _THINNEST + 1))
    return max(widths)


def _disc(diameter: float) -> tuple[float, float, float]:
    """Its area, its first moment about x, and its polar moment about the axis."""
    return math.pi * diameter**2 / 4, 0.0, math.pi * diameter**4 / 32


def _rectangle(width: float, bottom: float, top: float) -> tuple[float, float, float]:
    """The same three figures."""
    area, middle = width * (top - bottom), (top + bottom) / 2
    return area, area * middle, area * ((width**2 + (top - bottom) ** 2) / 12 + middle**2)
