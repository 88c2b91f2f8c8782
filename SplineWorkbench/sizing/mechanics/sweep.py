"""A duty's states, and the travels at which the beam is solved in each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...duty.cycle import Cycle, Phase
from ...duty.records import Duty
from ..result import Where
from .layout import Layout
from .loading import Loading, distinct_states, load
from .sampling import Peak, Samples

_INTERVALS = 40  # over the stroke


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
    def of(cls, layout: Layout, cycle: Cycle, step: float | None = None) -> Sweep:
        """Merge the cycle's like phases into states, and choose the travels to solve in each.

        They are at most `step` apart, if that is given.
        """
        states, states_of = distinct_states(layout.duty, cycle)
        ranges = [(state.start, state.end) for state in states]
        samples = Samples.over(ranges, step or layout.travel_step(_INTERVALS), layout.crossings())
        shares = np.array([(state.distance, state.spin) for state in states])[samples.owner]
        distance, spin = shares.T * samples.weight
        loading = load(layout, states, turns=cycle.rpm > 0)
        distance /= cycle.distance or 1
        return cls(layout, cycle, states, states_of, samples, loading, distance, spin)

    def on(self, layout: Layout) -> Sweep:
        """For the same duty and blocks, which act at other pivots."""
        if not layout.nuts_move:
            return Sweep.of(layout, self.cycle)  # its holds have moved, and so have the kinks
        return replace(self, layout=layout, loading=self.loading.on(layout))

    def with_twice_the_inertia(self) -> Sweep:
        """The same travels and timing, with every acceleration doubled."""
        states = [
            replace(
                state,
                acceleration=2 * state.acceleration,
                angular_acceleration=2 * state.angular_acceleration,
            )
            for state in self.states
        ]
        loading = load(self.layout, states, turns=self.cycle.rpm > 0)
        return replace(self, states=states, loading=loading)

    @property
    def duty(self) -> Duty:
        """The duty as it is solved: a screw spline's has no drive offset."""
        return self.layout.duty

    def move_at(self, row: int) -> str:
        """The name of the move that a row belongs to, or of the first if several share it."""
        return self.states[self.samples.owner[row]].leg.name

    def places(self, peak: Peak, z: np.ndarray | None = None) -> list[Where]:
        """Where each part's peak is. `z` holds the place along the shaft by part and row."""
        rows = peak.row.tolist()
        zs = [None] * len(rows) if z is None else z[np.arange(len(rows)), peak.row].tolist()
        return [
            Where(self.move_at(row), travel, at)
            for row, travel, at in zip(rows, peak.travel.tolist(), zs, strict=True)
        ]
