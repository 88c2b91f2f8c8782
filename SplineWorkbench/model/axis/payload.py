"""The shape of a job's payload: a load, and the hub or plate and the arm that carry it.

The Body states the job's mass. Its load is moved and sized until the whole shape has the job's
centre and inertia.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np
from FreeCAD import Vector

from ...duty.records import Mass
from ...geometry.primitives import Span, X, Y, Z
from ...language import say
from ...sizing.design.housing import ALUMINIUM, HousingSection, wall_round
from .extrusion import Extrusion, about, bore, cylinder, measured

_HUB, _PLATE, _ARM, _LOAD = say("Hub"), say("Plate"), say("Arm"), say("Load")
_CLOSE = 0.1  # mm, to which the sizes are rounded
_MOST_STEPS = 30
_NO_ANSWER = 0.01  # a direction in which the centre hardly follows the load is left alone
_SHRINKS_TO = 0.7  # of its first size. If the arm has the inertia, a smaller load only adds to it

# The extrusions for a load with this centre and this size across the shaft.
Shape = Callable[[Vector, float], list[Extrusion]]


def on_a_quill(payload: Mass, diameter: float, grip: float) -> list[Extrusion]:
    """A block on a hub, which grips so many mm of the shaft. The shaft's end is at z = 0."""
    wall = wall_round(diameter)
    hub, length = diameter + 4 * wall, _cube_side(payload)

    def shape(centre: Vector, size: float) -> list[Extrusion]:
        start, end = about(centre.z, length)
        z = max(start, -grip), max(end, wall)
        load = Extrusion(_LOAD, about(centre.x, size), about(centre.y, size), z)
        mount = cylinder(_HUB, hub, (-grip, z[0] + wall))
        return [
            *_linked(mount, load, about(0, 2 * wall), hub),
            bore(say("Bore"), diameter, (-grip, 0.0)),
        ]

    return _fitted(shape, payload, hub)


def on_a_carriage(payload: Mass, housing: HousingSection, z: Span) -> list[Extrusion]:
    """For a housing that fills `z`. The middle of the nuts is at z = 0."""
    least = housing.width + 2 * wall_round(housing.width)
    if housing.is_round:
        # It cannot pass a block, so it starts no longer than the nuts that it is centred on.
        return _fitted(partial(_wheel, housing, (-z[1], z[1])), payload, least)
    return _fitted(partial(_saddle, housing, z, _cube_side(payload)), payload, least)


def _wheel(housing: HousingSection, z: Span, centre: Vector, size: float) -> list[Extrusion]:
    """A disc on a hub, round a housing that turns."""
    wall, along = wall_round(housing.width), about(centre.z, z[1] - z[0])
    load = Extrusion(_LOAD, about(centre.x, size), about(centre.y, size), along, is_round=True)
    mount = cylinder(_HUB, housing.width + 2 * wall, (z[0], max(z[1], along[0] + wall)))
    return [
        *_linked(mount, load, about(0, 2 * wall), 2 * wall),
        bore(say("Bore"), housing.width, (min(z[0], along[0]), max(z[1], along[1]))),
    ]


def _saddle(
    housing: HousingSection, z: Span, length: float, centre: Vector, size: float
) -> list[Extrusion]:
    """A table on top of the housing. It hangs down at the sides, and its slot passes the blocks."""
    wall, across = wall_round(housing.width), about(0, housing.width)
    plate = housing.above, housing.above + wall
    bottom, top = about(centre.y, min(size, 2 * housing.height))
    along = about(centre.z, max(length, z[1] - z[0]))
    load = Extrusion(_LOAD, about(centre.x, size), (bottom, max(top, plate[1])), along)
    whole = min(z[0], along[0]), max(z[1], along[1])
    mount = Extrusion(_PLATE, across, plate, (z[0], max(z[1], along[0] + wall)))
    return [
        *_linked(mount, load, plate, housing.width),
        Extrusion(say("Slot"), across, (min(bottom, 0.0), plate[0]), whole, is_pocket=True),
    ]


def _linked(mount: Extrusion, load: Extrusion, y: Span, width: float) -> list[Extrusion]:
    """The hub or plate and the load, with an arm between them if the load lies to one side."""
    if load.x[0] <= 0:
        return [mount, load]
    start = max(mount.z[0], load.z[0])
    arm = Extrusion(_ARM, (0.0, sum(load.x) / 2), y, (start, min(start + width, load.z[1])))
    return [mount, arm, load]


def _cube_side(payload: Mass) -> float:
    return float(round((payload.mass / ALUMINIUM) ** (1 / 3)))


def _fitted(shape: Shape, payload: Mass, least: float) -> list[Extrusion]:
    """The shape that has the payload's centre, and its inertia unless that is too small to draw."""
    wanted = Vector(*payload.offset, payload.overhang)
    gyration = 1000 * math.sqrt(payload.inertia / payload.mass)
    centre, size = wanted, max(least, math.sqrt(6) * gyration)
    least = max(least, _SHRINKS_TO * size)
    share, last_miss = 1.0, math.inf
    for _ in range(_MOST_STEPS):
        found, found_gyration = measured(shape(centre, size))
        error, growth = wanted - found, max(least, size * gyration / found_gyration) - size
        miss = max(error.Length, abs(growth))
        if miss < _CLOSE:
            break
        share, last_miss = share if miss < last_miss else share / 2, miss  # it went too far
        # Newton's method: see how the centre answers to a step of 1 mm in each direction.
        answers = [_xyz(measured(shape(centre + way, size))[0] - found) for way in (X, Y, Z)]
        step = np.linalg.lstsq(np.transpose(answers), _xyz(error), rcond=_NO_ANSWER)[0]
        centre, size = centre + Vector(*step) * share, size + growth * share
    return shape(Vector(*(round(each, 1) for each in _xyz(centre))), round(size, 1))


def _xyz(vector: Vector) -> tuple[float, float, float]:
    return vector.x, vector.y, vector.z
