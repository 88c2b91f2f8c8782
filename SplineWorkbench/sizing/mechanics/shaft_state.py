"""Moment, torque and deflection along the shaft, by load case, for a set of travels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ...duty.records import DistributedLoad
from .beam import Actions, Beam, Solution, pick, place, solve
from .layout import Layout
from .loading import HELD, TURNING, UNIT, Loading
from .springs import solve_sprung
from .zones import steps_of

_PER_SPAN, _PER_OVERHANG = 32, 12
_PAIRS = np.triu_indices(TURNING)  # of the steady cases
_VALUES_AT_ONCE = 40_000  # fits the cache, and is too few for BLAS to start threads


@dataclass(frozen=True, eq=False)
class ShaftState:
    """The solved shaft for a batch of rows, by load case and before any part is put in."""

    beam: Solution  # for an EI of 1 in the first zone
    grid: np.ndarray  # the nodes that are evenly spaced within each span and overhang
    block_force: np.ndarray  # (cases, rows, blocks) what the balls carry, as is the next
    block_couple: np.ndarray
    carriage: tuple[np.ndarray, np.ndarray] | None  # as a Sprung's; None: it follows the shaft
    applied_torque: np.ndarray  # (kinds, rows, actions) what each action puts on the shaft

    @cached_property
    def real(self) -> np.ndarray:
        """(rows, nodes): false for a node in the midst of a jump, where the sums are half done."""
        apart = np.diff(self.beam.z, axis=1) > 0
        real = np.zeros(self.beam.z.shape, dtype=bool)
        real[:, 1:] = apart
        real[:, :-1] |= apart
        return real

    @cached_property
    def moment(self) -> np.ndarray:
        """The bending moment, (cases, rows, nodes)."""
        return self.beam.moment * self.real

    @cached_property
    def torque(self) -> np.ndarray:
        """The torque, (kinds, rows, nodes), where the nuts share it equally."""
        return self._along(self.applied_torque)

    @cached_property
    def torque_alone(self) -> np.ndarray:
        """The same where one nut takes it all: at each place, the worse of the first and last."""
        blocks = self.block_force.shape[2]
        if blocks == 1:
            return self.torque

        def taken_by(block: int) -> np.ndarray:
            applied = self.applied_torque.copy()
            applied[..., :blocks] = 0
            applied[..., block] = self.applied_torque[..., :blocks].sum(axis=2)
            return self._along(applied)

        first, last = taken_by(0), taken_by(blocks - 1)
        gain = abs(last) - abs(first)
        return np.where(gain[:HELD].sum(axis=0) + gain[UNIT] > 0, last, first)

    def _along(self, applied: np.ndarray) -> np.ndarray:
        return place(applied, self.beam.action_nodes, self.real.shape[1]).cumsum(axis=2)


def nodes_per_row(layout: Layout, loading: Loading) -> int:
    """A rough count of the beam's nodes, which only sizes the batches."""
    return _PER_SPAN * (len(layout.holds) + len(_spreads(layout))) + 2 * len(loading.at)


def fields_at(
    layout: Layout,
    loading: Loading,
    flexibility: Sequence[float],
    states: np.ndarray,
    travel: np.ndarray,
) -> ShaftState:
    """Solve the beam for rows that are each one of `states` at a `travel`."""
    held, actions = layout.beam_at(travel, flexibility), loading.actions(layout, states, travel)
    grid = grid_over(held.supports, layout.duty.length, _PER_SPAN, _PER_OVERHANG)
    under_spreads = (np.linspace(each.start, each.end, _PER_SPAN + 1) for each in _spreads(layout))
    extra = np.concatenate([steps_of(layout.duty), *under_spreads])
    probes = np.concatenate((grid, actions.at, extra[None].repeat(len(travel), axis=0)), axis=1)
    torque = loading.torque[:, states]
    if not torque.imag.any():  # only a term that may point any way needs complex numbers
        torque = torque.real
    if layout.springs:
        return sprung_fields(layout, travel, held, actions, probes, torque, grid.shape[1])
    beam = solve(held, actions, probes)
    if layout.nuts_move:
        force, couple = loading.block_force[:, states], loading.block_couple[:, states]
    else:
        force = layout.at_centres(-beam.reaction[..., layout.block_holds])
        couple = -beam.reaction_couple[..., layout.block_holds] * (len(layout.blocks) == 1)
    return ShaftState(beam, beam.probe_nodes[:, : grid.shape[1]], force, couple, None, torque)


def sprung_fields(
    layout: Layout,
    travel: np.ndarray,
    held: Beam,
    actions: Actions,
    probes: np.ndarray,
    torque: np.ndarray,
    in_grid: int,
) -> ShaftState:
    """The fields with the nuts as springs. The first `in_grid` of the probes are the grid."""
    sprung = solve_sprung(layout, travel, held, actions, probes, len(layout.blocks))
    grid = sprung.beam.probe_nodes[:, :in_grid]
    return ShaftState(sprung.beam, grid, sprung.force, sprung.couple, sprung.carriage, torque)


def motion_of_items(
    layout: Layout, loading: Loading, fields: ShaftState
) -> tuple[np.ndarray, np.ndarray]:
    """The deflection and slope that each item follows, (cases, rows, items), for an EI of 1.

    One on an arm or on the carriage swings with it. One on fixed nuts stands still.
    """
    beam, blocks, on_shaft = fields.beam, len(layout.blocks), loading.on_shaft
    at_actions = pick(beam.deflection, beam.action_nodes), pick(beam.slope, beam.action_nodes)
    deflection, slope = np.zeros((2, *beam.slope.shape[:2], len(on_shaft)), dtype=complex)
    points = slice(blocks, blocks + on_shaft.sum())
    deflection[..., on_shaft], slope[..., on_shaft] = (each[..., points] for each in at_actions)
    arms = np.array([item.overhang for item in loading.items], dtype=float)
    if layout.nuts_move:
        # By virtual work, the carriage moves as the blocks' shares of a unit force and couple do.
        at_blocks = [each[..., :blocks] for each in fields.carriage or at_actions]
        forces, couples = layout.unit_loads_on_the_carriage()
        carriage = at_blocks[0] @ forces.T + at_blocks[1] @ couples.T
        deflection[..., ~on_shaft], slope[..., ~on_shaft] = carriage[..., :1], carriage[..., 1:]
        arms += ~on_shaft * (np.array([item.at for item in loading.items]) - layout.middle)
    return deflection + slope * arms, slope


def sizes(terms: np.ndarray) -> np.ndarray:
    """The largest size that a vector can have: the sum of its terms' sizes."""
    return abs(terms).sum(axis=0)


def squared_sizes(cases: np.ndarray, mix: np.ndarray) -> Iterator[tuple[slice, np.ndarray]]:
    """The steady term's squared size, a few parts at a time, each with the slice of its parts.

    |Σ mixᵢ·caseᵢ|² = Σ mixᵢ·mixⱼ·Re(caseᵢ·conj(caseⱼ)), so one matrix product serves many parts.
    """
    steady, (i, j) = cases[:TURNING].reshape(TURNING, -1), _PAIRS
    products = steady.real[i] * steady.real[j] + steady.imag[i] * steady.imag[j]
    factors = mix[:, i] * mix[:, j] * np.where(i == j, 1, 2)
    batch = max(1, _VALUES_AT_ONCE // max(1, steady.shape[1]))
    for first in range(0, len(mix), batch):
        parts = slice(first, first + batch)
        yield parts, (factors[parts] @ products).reshape(-1, *cases.shape[1:])


def _spreads(layout: Layout) -> list[DistributedLoad]:
    loads = layout.duty.loads
    return [item for item in loads if isinstance(item, DistributedLoad) and item.acts_on == "shaft"]


def grid_over(holds: np.ndarray, length: float, per_span: int, per_overhang: int) -> np.ndarray:
    """Places that are evenly spaced within each span and overhang, as (rows, places)."""
    rows, count = holds.shape
    edges = np.concatenate((np.zeros((rows, 1)), holds, np.full((rows, 1), length)), axis=1)
    ends = (per_overhang * bool(each.any()) for each in (holds[:, 0], holds[:, -1] - length))
    region, fraction = _grid_shares(next(ends), *[per_span] * (count - 1), next(ends))
    start = edges[:, region]
    return np.concatenate(
        (start + fraction * (edges[:, region + 1] - start), edges[:, -1:]), axis=1
    )


@cache
def _grid_shares(*counts: int) -> tuple[np.ndarray, np.ndarray]:
    """Each place's span or overhang, and its share of the way along that."""
    shares = np.concatenate([np.arange(number) / (number or 1) for number in counts])
    return np.repeat(np.arange(len(counts)), counts), shares
