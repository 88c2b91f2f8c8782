"""The worst stress, twist and deflection along the shaft, for many parts at once."""

from __future__ import annotations

import math

import numpy as np

from .batch import Batch, PartArrays
from .beam import pick, place
from .sampling import vertex
from .shaft_state import sizes

_BESIDE = np.array([-1, 0, 1])
_SHARES = np.linspace(0, 1, 9)
# Hermite's cubics at those shares of an element: for w at its two ends, and for θ·h at them.
_CUBICS = np.array([[1, 0, -3, 2], [0, 0, 3, -2], [0, 1, -2, 1], [0, 0, -1, 1]]) @ (
    _SHARES ** np.arange(4)[:, None]
)


def shaft_peaks(batch: Batch) -> dict[str, np.ndarray]:
    """By part and row: the largest of each stress and twist along the shaft, and the wind-up.

    Stress rises with the moment, so a stretch of one torque and section needs only its largest.
    """
    fields = batch.fields
    starts, stretches = _stretches(batch)
    squares = np.concatenate(
        [
            np.maximum.reduceat(some.reshape(len(some), -1), starts, axis=1)
            for some in batch.squared_sizes(fields.moment)
        ]
    )
    moment, nodes = np.sqrt(abs(squares))[:, stretches] * batch.push, starts[stretches]
    zone, (torque, held) = fields.beam.zone.take(nodes), batch.torque_sizes(nodes)
    values = _stresses(batch.arrays, zone, moment, torque, held)
    lengths = np.diff(fields.beam.z.take(nodes), axis=1, append=fields.beam.z[:, -1:])
    wind_up = (torque * lengths / batch.arrays.torsional_rigidity[:, zone]).sum(axis=2)
    peaks = {name: value.max(axis=2) for name, value in values.items()}
    return peaks | {"wind_up": np.degrees(wind_up)}


def _stretches(batch: Batch) -> tuple[np.ndarray, np.ndarray]:
    """The node at which each stretch starts, counted through all rows; and each row's stretches.

    A node in the midst of a jump joins the stretch before it. A row that has fewer stretches than
    another repeats its last.
    """
    fields = batch.fields
    rows, per_row = fields.real.shape
    nodes = np.flatnonzero(fields.real)
    applied = abs(fields.applied_torque).sum(axis=0)[None] > 0
    torques_passed = place(applied, fields.beam.action_nodes, per_row).cumsum(axis=2)
    along = np.array((nodes // per_row, fields.beam.zone.take(nodes), torques_passed.take(nodes)))
    changes = (along[:, 1:] != along[:, :-1]).any(axis=0)
    starts = nodes[np.append(True, changes)]
    first_of_row = np.searchsorted(starts, np.arange(rows + 1) * per_row)
    counted = first_of_row[:-1, None] + np.arange(np.diff(first_of_row).max())
    return starts, np.minimum(counted, first_of_row[1:, None] - 1)


def along_the_shaft(batch: Batch) -> dict[str, np.ndarray]:
    """The moment, the two torques and what they give at every node: (parts, rows, nodes)."""
    fields = batch.fields
    nodes = np.arange(fields.real.size).reshape(fields.real.shape)
    moment = sizes(batch.loads(fields.moment))
    torque, held = (each * fields.real for each in batch.torque_sizes(nodes))
    values = _stresses(batch.arrays, fields.beam.zone, moment, torque, held)
    return values | {"moment": moment, "torque": torque, "held_torque": held}


def _stresses(
    arrays: PartArrays, zone: np.ndarray, moment: np.ndarray, torque: np.ndarray, held: np.ndarray
) -> dict[str, np.ndarray]:
    """Me/Z and Te/Zp in MPa, and T/(G·Ip) in °/m where it is grooved.

    Te = √(M² + T²), and Me = (M + Te)/2. `held` is the torque of the loads and weights alone.
    """
    combined = np.sqrt(moment * moment + torque * torque)
    twist_per_torque = (arrays.grooved / arrays.torsional_rigidity * (1000 * 180 / math.pi))[
        :, zone
    ]
    return {
        "bending": (moment + combined) / (2 * arrays.modulus[:, zone]),
        "torsion": combined / arrays.polar_modulus[:, zone],
        "twist": torque * twist_per_torque,
        "held_twist": held * twist_per_torque,
    }


def largest_deflections(batch: Batch) -> dict[str, np.ndarray]:
    """The largest deflection and its place, from a parabola through the grid's highest points."""
    beam, grid = batch.fields.beam, batch.fields.grid
    middles, near = [], []
    for squares in batch.squared_sizes(pick(beam.deflection, grid)):
        middles.append(squares.argmax(axis=2).clip(1, grid.shape[1] - 2))
        near.append(np.take_along_axis(squares, middles[-1][..., None] + _BESIDE, axis=2))
    deflection, offset = vertex(np.sqrt(abs(np.concatenate(near))))
    z, row, middle = beam.z.take(grid), np.arange(len(grid)), np.concatenate(middles)
    beside = z[row, middle + np.where(offset > 0, 1, -1)]
    return {
        "deflection": deflection * batch.push[..., 0] / batch.arrays.rigidity[:, None],
        "deflection_z": z[row, middle] + abs(offset) * (beside - z[row, middle]),
    }


def deflection_between(batch: Batch) -> dict[str, np.ndarray]:
    """As `largest_deflections`, for a SprungBatch. Between its nodes the shaft is a cubic."""
    beam = batch.fields.beam
    w, slope = batch.motions(beam.deflection), batch.motions(beam.slope)
    z = beam.z.reshape(w.shape[1:])
    h = np.diff(z, axis=2)
    ends = np.stack((w[..., :-1], w[..., 1:], slope[..., :-1] * h, slope[..., 1:] * h), axis=-1)
    x, y = (plane.reshape(-1, 4) @ _CUBICS for plane in (ends.real, ends.imag))
    values = np.sqrt(x * x + y * y).reshape(*ends.shape[:-1], -1).sum(axis=0)
    element, share = np.divmod(values.reshape(*h.shape[:2], -1).argmax(axis=2), len(_SHARES))
    part, row = np.indices(element.shape, sparse=True)
    middle = share.clip(1, len(_SHARES) - 2)
    near = [values[part, row, element, middle + side] for side in _BESIDE]
    deflection, offset = vertex(np.stack(near, axis=2))
    along = (middle + offset) / (len(_SHARES) - 1)
    at = z[part, row, element] + along * h[part, row, element]
    return {"deflection": deflection, "deflection_z": at}
