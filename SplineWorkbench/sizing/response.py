"""What a duty does to a group of parts that share one beam solution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..catalog.part_number import PartSpec
from ..tracking import tracked
from .beam import pick
from .cycle import Cycle, Phase
from .duty import Duty
from .fields import Fields, fields_at, nodes_per_row, squared_sizes
from .layout import Layout
from .loading import Loading, distinct_states, load
from .result import Where
from .sampling import Peak, Samples, vertex
from .zones import Zone

SCREW_EFFICIENCY = 0.9
_INTERVALS = 40  # over the stroke
_NODES_AT_ONCE = 20_000  # bounds the memory


@dataclass(frozen=True, eq=False)
class Sweep:
    """The duty's states and the travels sampled in them. It knows of no part."""

    layout: Layout
    cycle: Cycle
    states: list[Phase]
    states_of: dict[str, list[int]]  # by move
    samples: Samples
    loading: Loading
    distance: np.ndarray  # (rows,) each row's share of the distance travelled
    spin: np.ndarray  # (rows,) each row's part of the mean rpm

    @classmethod
    def of(cls, layout: Layout, cycle: Cycle) -> Sweep:
        states, states_of = distinct_states(layout.duty, cycle)
        ranges = [(state.start, state.end) for state in states]
        samples = Samples.over(ranges, layout.travel_step(_INTERVALS), layout.crossings())
        shares = np.array([(state.distance, state.spin) for state in states])[samples.owner]
        distance, spin = shares.T * samples.weight
        loading = load(layout, states, turns=cycle.rpm > 0)
        distance /= cycle.distance or 1
        return cls(layout, cycle, states, states_of, samples, loading, distance, spin)

    @property
    def duty(self) -> Duty:
        return self.layout.duty

    def move_at(self, row: int) -> str:
        return self.states[self.samples.owner[row]].leg.name

    def places(self, peak: Peak, z: np.ndarray | None = None) -> list[Where]:
        """Where each part's peak is. `z` holds the place along the shaft by part and row."""
        rows = peak.row.tolist()
        zs = [None] * len(rows) if z is None else z[np.arange(len(rows)), peak.row].tolist()
        return [
            Where(self.move_at(row), travel, at)
            for row, travel, at in zip(rows, peak.travel.tolist(), zs, strict=True)
        ]


@dataclass(frozen=True, eq=False)
class Response:
    """Arrays by case are (cases, rows, ...); the others are (parts, rows). In N and N·mm."""

    sweep: Sweep
    parts: Sequence[PartSpec]
    zones: Sequence[tuple[Zone, ...]]
    mix: np.ndarray  # (parts, 3): each part's factors on the load cases
    rigidity: np.ndarray  # (parts,) EI of the first zone, for which slopes by case are scaled
    drive_force: np.ndarray
    own_torque: np.ndarray  # from the screw, and from spinning up the spline itself
    nut_torque: np.ndarray  # of one nut
    rows: dict[str, np.ndarray]  # the worst along the shaft, from _shaft_peaks
    cases: dict[str, np.ndarray]  # at the blocks and supports, from _reactions

    def only(self, parts: list[int]) -> Response:
        return Response(
            self.sweep,
            [self.parts[index] for index in parts],
            [self.zones[index] for index in parts],
            self.mix[parts],
            self.rigidity[parts],
            self.drive_force[parts],
            self.own_torque[parts],
            self.nut_torque[parts],
            {name: values[parts] for name, values in self.rows.items()},
            self.cases,
        )


def relative_flexibility(zones: tuple[Zone, ...]) -> tuple[float, ...]:
    return tuple(zones[0].inertia / zone.inertia for zone in zones)


def own_masses(duty: Duty, part: PartSpec) -> tuple[float, float]:
    """The shaft's kg/mm and a nut's kg, with its share of any screw nut's."""
    if not duty.self_weight:
        return 0.0, 0.0
    screw = part.model.screw
    return part.section.mass / 1000, part.model.nut.mass + (
        screw.nut.mass / part.nuts if screw else 0.0
    )


def own_inertia(duty: Duty, part: PartSpec) -> float:
    """What the spline itself spins up, in kg·m². A nut with no figure is taken as a tube."""
    if not duty.self_weight:
        return 0.0
    shaft = part.model.shaft
    inertia = part.section.mass / 1000 * duty.length * shaft.diameter**2 / 8e6
    inertia *= 1 + (part.section.bore / shaft.diameter) ** 2
    if duty.moving == "nuts":
        inertia += part.nuts * nut_inertia(part)
    return inertia


def nut_inertia(part: PartSpec) -> float:
    nut = part.model.nut
    return nut.inertia or nut.mass * (nut.diameter**2 + part.model.shaft.diameter**2) / 8e6


def respond(sweep: Sweep, parts: Sequence[PartSpec], zones: Sequence[tuple[Zone, ...]]) -> Response:
    """The parts' zones must have the same relative flexibility."""
    duty, layout, loading, samples = sweep.duty, sweep.layout, sweep.loading, sweep.samples
    mix = np.array([(1.0, *own_masses(duty, part)) for part in parts])
    materials = [part.model.shaft.material for part in parts]
    moduli = np.array([(material.E, material.G) for material in materials], dtype=float)
    table = np.array(
        [[(z.inertia, z.modulus, z.polar_modulus, z.polar_inertia) for z in own] for own in zones]
    )
    rigidity = moduli[:, 0] * table[:, 0, 0]
    table[..., 3] *= moduli[:, 1:]

    # Torque that depends on the part, taken as acting all along the shaft and through the nuts.
    drive_force = abs(mix @ loading.drive_force)
    leads = np.array([part.model.screw.lead if part.model.screw else 0.0 for part in parts])
    own_torque = drive_force * (leads / (2 * math.pi * SCREW_EFFICIENCY))[:, None]
    angular = np.array([abs(state.angular_acceleration) for state in sweep.states])
    if angular.any():
        own_torque += np.outer([1000 * own_inertia(duty, part) for part in parts], angular)
    own_torque = own_torque[:, samples.owner]

    flexibility = np.array(relative_flexibility(zones[0]))
    batch = max(1, _NODES_AT_ONCE // nodes_per_row(layout, loading))
    peaks, reactions = [], []
    for first in tracked(range(0, len(samples.travel), batch)):
        rows = slice(first, first + batch)
        fields = fields_at(layout, loading, flexibility, samples.owner[rows], samples.travel[rows])
        peaks.append(_shaft_peaks(fields, mix, table, own_torque[:, rows], rigidity))
        reactions.append(_reactions(layout, fields))
    return Response(
        sweep=sweep,
        parts=parts,
        zones=zones,
        mix=mix,
        rigidity=rigidity,
        drive_force=drive_force[:, samples.owner],
        own_torque=own_torque,
        nut_torque=(loading.nut_torque[samples.owner] + own_torque) / layout.counts.sum(),
        rows=_joined(peaks),
        cases=_joined(reactions),
    )


def _joined(batches: list[dict[str, np.ndarray]]) -> dict[str, np.ndarray]:
    return {key: np.concatenate([batch[key] for batch in batches], axis=1) for key in batches[0]}


def _reactions(layout: Layout, fields: Fields) -> dict[str, np.ndarray]:
    beam, own = fields.beam, layout.support_holds
    clamped = np.array([layout.fixed[index] for index in own], dtype=bool)
    return {
        "block_force": fields.block_force,
        "block_couple": fields.block_couple,
        "block_slope": fields.block_slope,
        "support_force": beam.reaction[..., own],
        "support_couple": beam.reaction_couple[..., own] * clamped,
        "support_slope": pick(beam.slope, beam.support_nodes[:, own]),
    }


def _shaft_peaks(
    fields: Fields, mix: np.ndarray, table: np.ndarray, own_torque: np.ndarray, rigidity: np.ndarray
) -> dict[str, np.ndarray]:
    """By part and row: each check's largest value along the shaft, and what gives it."""
    z, zone, torque = fields.beam.z, fields.beam.zone, fields.torque
    # Stress rises with the moment, so a stretch of one torque and section needs only its largest.
    begins = np.ones(z.shape, dtype=bool)
    begins[:, 1:] = (torque[:, 1:] != torque[:, :-1]) | (zone[:, 1:] != zone[:, :-1])
    starts = np.flatnonzero(begins)
    stretch_row = starts // z.shape[1]
    largest = np.concatenate(
        [
            np.maximum.reduceat(squares.reshape(len(squares), -1), starts, axis=1)
            for squares in squared_sizes(fields.moment, mix)
        ]
    )
    values = _stresses(
        np.sqrt(np.maximum(largest, 0.0)),
        torque.take(starts) + own_torque[:, stretch_row],
        table[:, zone.take(starts)],
    )
    row_starts = np.searchsorted(stretch_row, np.arange(len(z)))
    peaks = {name: np.maximum.reduceat(value, row_starts, axis=1) for name, value in values.items()}

    # Only a part's worst row is ever explained, so only that row is searched node by node.
    part = np.arange(len(mix))
    for name in values:
        row = peaks[name].argmax(axis=1)
        cases = fields.moment[:, row]
        moments = abs(np.einsum("pc,cpn->pn", mix, cases[:3])) + abs(cases[3])
        torques = torque[row] + own_torque[part, row, None]
        node = _stresses(moments, torques, table[part[:, None], zone[row]])[name].argmax(axis=1)
        details = np.zeros((len(mix), len(z), 4))
        details[part, row] = np.stack(
            (z[row, node], moments[part, node], torques[part, node], zone[row, node]), axis=1
        )
        peaks[name + "_details"] = details

    lengths = np.diff(z, axis=1)
    twisted = [
        (torque[:, :-1] * lengths * (zone[:, :-1] == n)).sum(1) for n in range(len(table[0]))
    ]
    peaks["wind_up"] = np.degrees((1 / table[..., 3]) @ np.array(twisted))
    deflection, peaks["deflection_z"] = _deflections(fields, mix)
    peaks["deflection"] = deflection / rigidity[:, None]
    return peaks


def _deflections(fields: Fields, mix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """By part and row: the largest deflection for an EI of 1, and its place."""
    grid = fields.beam.z.take(fields.grid)
    rows, count = grid.shape
    nodes, near = [], []
    for squares in squared_sizes(pick(fields.beam.deflection, fields.grid), mix):
        node = np.minimum(np.maximum(squares.argmax(axis=2), 1), count - 2)
        flat = node + np.arange(0, squares.size, count).reshape(node.shape)
        nodes.append(node)
        near.append(squares.take(flat[..., None] + np.arange(-1, 2)))
    deflection, offset = vertex(np.sqrt(np.maximum(np.concatenate(near), 0.0)))
    node = np.concatenate(nodes) + count * np.arange(rows)
    z, beside = grid.take(node), grid.take(node + np.where(offset > 0, 1, -1))
    return deflection, z + abs(offset) * (beside - z)


def _stresses(moment: np.ndarray, torque: np.ndarray, table: np.ndarray) -> dict[str, np.ndarray]:
    combined = np.sqrt(moment * moment + torque * torque)
    return {
        "bending": (moment + combined) / (2 * table[..., 1]),
        "torsion": combined / table[..., 2],
        "twist": torque / table[..., 3] * (1000 * 180 / math.pi),
    }
