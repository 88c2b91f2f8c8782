"""The lowest natural frequency, in bending and torsion together, at the worst travel.

A mass off the axis couples the two: it moves across the shaft by the twist times its offset, and
along it by the slope times its offset. The shaft's mass is gathered at Gauss points as in `whirl`.
The motion is a sum of a few shapes (Ritz's method): the lowest in bending, once for each plane,
and the twists of the bodies. Each shape is scaled to unit strain energy, so that

    1/ω² = the largest eigenvalue of Σ m·u·uᵀ,   with u a mass's motion in each of the shapes.

A body is the carriage, or all that is carried at one place on the shaft.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...duty.records import Mass, PointLoad
from ...tracking import tracked
from ..result import Where
from .guide import rod_flexibility
from .layout import Layout
from .loading import NUT
from .response import Response, nut_inertia
from .sampling import Samples
from .springs import flexibility_as_held
from .stability import stability_of
from .torsion import twisted_lengths
from .whirl import (
    gauss_points,
    legs_by_masses,
    modal_loads,
    relative_root_flexibility,
    root_circles,
)

_INTERVALS = 8  # over the stroke
_SPARE_SHAPES = 3  # in bending, beyond one for each support
_MOST_BODIES = 12  # on the shaft; with more, each mass hangs from the nearest of so many places


@dataclass(frozen=True)
class Frequency:
    """One part's lowest mode."""

    hertz: float
    where: Where


def natural_frequencies(response: Response) -> list[Frequency]:
    """Each part's lowest frequency in any move, with the masses that the move carries."""
    layout = response.sweep.layout
    lowest = [Frequency(own.frequency, own.softest) for own in stability_of(response)]
    for masses, legs in tracked(legs_by_masses(response.sweep, at_rest=True).items()):
        carried = [m for m in masses if layout.nuts_move or m.acts_on == "shaft"]
        if not any(m.inertia or (m.mass and (any(m.offset) or layout.springs)) for m in carried):
            continue  # `whirl` has found the bending on rigid nuts, and there is nothing more
        ranges = [(min(leg.start, leg.end), max(leg.start, leg.end)) for leg in legs]
        samples = Samples.over(ranges, layout.travel_step(_INTERVALS), [layout.reach])
        roots = [
            _largest_roots(response, carried, samples.travel[first : first + 16])
            for first in tracked(range(0, len(samples.travel), 16))
        ]
        peak = samples.peak(np.concatenate(roots, axis=1))
        for part, root in enumerate(peak.value.tolist()):
            hertz = math.sqrt(1000 / root) / (2 * math.pi)
            if hertz < lowest[part].hertz:
                move = legs[samples.owner[peak.row[part]]].name
                lowest[part] = Frequency(hertz, Where(move, peak.travel.item(part)))
    return lowest


def _largest_roots(response: Response, masses: Sequence[Mass], travel: np.ndarray) -> np.ndarray:
    """1000/ω² by part and row."""
    layout, loading = response.sweep.layout, response.sweep.loading
    joint = [loading.items[-1]] if loading.guided else []
    bodies, body_of, arms = _bodies(layout, [*masses, *joint])
    own, arms = body_of[: len(masses)], arms[: len(masses)]
    kg, inertia = np.array([(mass.mass, 1e6 * mass.inertia) for mass in masses]).T
    offsets = np.array([mass.offset for mass in masses])

    # The shapes, as (rows, places, shapes): in bending for EI = 1, and in twist for G·Ip = 1.
    translating = np.bincount(own, kg, len(bodies))
    rocking = np.bincount(own, kg * (arms**2 + (offsets**2).sum(axis=1)), len(bodies))
    lengths, shaft, w, slope = _bending_shapes(response, bodies, translating, rocking, travel)
    twist, torsional_rigidity = _twist_shapes(response, bodies, travel)
    # All the shapes in one list: those in x, the same in y, and those in twist.
    bent, twisted = w.shape[2], twist.shape[2]
    in_x, in_y, in_twist = np.split(np.eye(2 * bent + twisted), [bent, 2 * bent])

    x, y = offsets.T[..., None]
    across, turn = w[:, own] + arms[:, None] * slope[:, own], twist[:, own] @ in_twist
    along = x * slope[:, own] @ in_x + y * slope[:, own] @ in_y
    of_shaft = _energy(lengths, shaft @ in_x, shaft @ in_y)
    of_masses = _energy(kg, across @ in_x - y * turn, across @ in_y + x * turn, along)
    of_masses += _energy(inertia, turn)
    per_mm, rigidity = root_circles(response)
    matrices = np.multiply.outer(per_mm, of_shaft) + of_masses
    if layout.nuts_move and layout.duty.self_weight:  # the carriage is the last body
        nuts = w[:, -1:] + (layout.centres - layout.middle)[:, None] * slope[:, -1:]
        of_nuts = _energy(layout.counts, nuts @ in_x, nuts @ in_y)
        of_turning = _energy(layout.counts.sum(keepdims=True), twist[:, -1:] @ in_twist)
        matrices += np.multiply.outer(response.mix[:, NUT], of_nuts)
        matrices += np.multiply.outer([1e6 * nut_inertia(p) for p in response.parts], of_turning)

    # Each part's own rigidities scale the shapes to unit strain energy.
    stiffness = np.repeat([rigidity, torsional_rigidity], (2 * bent, twisted), axis=0)
    scale = stiffness.T[:, None] ** -0.5
    matrices *= scale[..., None] * scale[..., None, :]
    if guided := loading.guided:
        at, square = body_of[-1], guided.square
        stretch = w[:, at] @ (square.real * in_x + square.imag * in_y)
        stretch += abs(guided.at) * twist[:, at] @ in_twist
        is_held = ~response.arrays.nut_turns[:, None, None]
        fg = rod_flexibility(layout, joint[0].at, travel)
        matrices = _with_a_spring(matrices, stretch * scale * is_held, fg)
    return np.linalg.eigvalsh(matrices)[..., -1]


def _energy(masses: np.ndarray, *motions: np.ndarray) -> np.ndarray:
    """Σ m·u·uᵀ over the places and over these motions of each: (rows, shapes, shapes)."""
    return np.sum([u.swapaxes(1, 2) @ (masses[..., None] * u) for u in motions], axis=0)


def _bodies(
    layout: Layout, items: Sequence[Mass | PointLoad]
) -> tuple[list[PointLoad], np.ndarray, np.ndarray]:
    """Each body as a load of no size at its place; and each item's body and its arm from there."""
    places = np.unique([item.at for item in items if item.acts_on == "shaft"])
    if len(places) > _MOST_BODIES:
        places = np.linspace(places[0], places[-1], _MOST_BODIES)
    bodies = [PointLoad("shaft", at) for at in places.tolist()]
    if layout.nuts_move:
        bodies.append(PointLoad("nuts", layout.middle))
    nearest = [
        abs(places - item.at).argmin() if item.acts_on == "shaft" else len(places) for item in items
    ]
    arms = [item.at + item.overhang - bodies[n].at for item, n in zip(items, nearest, strict=True)]
    return bodies, np.array(nearest), np.array(arms)


def _bending_shapes(
    response: Response,
    bodies: Sequence[PointLoad],
    translating: np.ndarray,
    rocking: np.ndarray,
    travel: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The length at each Gauss point; and each shape's w there, and its w and θ at each body."""
    layout = response.sweep.layout
    points, lengths = gauss_points(layout.holds_at(travel), layout.duty.length)
    on_shaft = np.tile([body.at for body in bodies if body.acts_on == "shaft"], (len(travel), 1))
    # A unit force at each point and body, and then a unit couple at each body.
    gauss, blocks = points.shape[1], len(layout.blocks)
    places, forces = gauss + on_shaft.shape[1], gauss + len(bodies)
    force, couple = np.zeros((2, forces + len(bodies), blocks + places))
    force[:places, blocks:] = np.eye(places)
    couple[forces : forces + places - gauss, blocks + gauss :] = np.eye(places - gauss)
    if layout.nuts_move:
        carriage = [forces - 1, -1]
        force[carriage, :blocks], couple[carriage, :blocks] = layout.unit_loads_on_the_carriage()
    if springs := layout.springs:  # their compliance is now beside the root circle's EI
        compliance = springs.compliance * (root_circles(response)[1] / response.rigidity).max()
        layout = replace(layout, springs=replace(springs, compliance=compliance))
    zones, at = relative_root_flexibility(response.zones[0]), np.hstack((points, on_shaft))
    flexibility = flexibility_as_held(layout, travel, zones, at, force, couple)

    masses = np.zeros((3, *flexibility.shape[:2]))
    masses[0, :, :gauss], masses[1, :, gauss:] = lengths, np.concatenate((translating, rocking))
    if layout.nuts_move or response.sweep.loading.guided:  # nuts and a guide act on bodies too
        masses[2, :, gauss:forces] = 1.0
    shapes = flexibility @ modal_loads(flexibility, masses, len(layout.holds) + _SPARE_SHAPES)
    return lengths, shapes[:, :gauss], shapes[:, gauss:forces], shapes[:, forces:]


def _twist_shapes(
    response: Response, bodies: Sequence[PointLoad], travel: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each body's angle in each shape, (rows, bodies, shapes), and each part's G·Ip.

    Each zone is taken to give as much, beside the first, as it does in any of the parts.
    """
    rigidities = response.arrays.torsional_rigidity
    relative = (rigidities[:, :1] / rigidities).max(axis=0)
    lengths = twisted_lengths(response.sweep.layout, travel, bodies)
    values, vectors = np.linalg.eigh(np.tensordot(relative, lengths, (0, 1)))
    return vectors * np.sqrt(np.maximum(values, 0.0))[:, None], rigidities[:, 0]


def _with_a_spring(
    matrices: np.ndarray, stretch: np.ndarray, flexibility: np.ndarray
) -> np.ndarray:
    """The same where a spring, which each shape stretches so far, adds its strain energy.

    Only the sum of shapes that lies along `stretch` feels it, and is scaled to unit energy again.
    """
    own = np.maximum((stretch * stretch).sum(axis=-1), 1e-300)
    loss = 1 - np.sqrt(flexibility / (flexibility + own))
    along = stretch[..., None] * stretch[..., None, :] / own[..., None, None]
    rescale = np.eye(stretch.shape[-1]) - loss[..., None, None] * along
    return rescale @ matrices @ rescale
