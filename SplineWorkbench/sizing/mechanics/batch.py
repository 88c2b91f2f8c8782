"""The parts' own figures put into one solution of the beam, for a batch of rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...duty.records import Mass
from .beam import Actions, pick
from .guide import guides_force, rod_flexibility
from .layout import Springs
from .loading import FRAME, FRAME_TERM, HELD, JOINT, STEADY_TERM, TURNING, TURNING_TERM, UNIT
from .shaft_state import (
    ShaftState,
    fields_at,
    grid_over,
    motion_of_items,
    sizes,
    sprung_fields,
    squared_sizes,
)
from .sweep import Sweep
from .torsion import twisted_lengths

_FEW_PER_SPAN, _FEW_PER_OVERHANG = 4, 2


@dataclass(frozen=True, eq=False)
class PartArrays:
    """What the solution needs to know of each part. The first axis runs over the parts."""

    mix: np.ndarray  # (parts, 3): 1, the shaft's kg/mm and a nut's kg
    rigidity: np.ndarray  # EI of the first zone
    modulus: np.ndarray  # (parts, zones) Z, and so on for the next three
    polar_modulus: np.ndarray  # Zp
    torsional_rigidity: np.ndarray  # G·Ip
    grooved: np.ndarray
    alone: np.ndarray  # whether any one of its nuts may take all the torque
    nut_turns: np.ndarray  # whether the nut is in a bearing, so that a guide cannot hold its angle
    own_torque: np.ndarray  # (parts, states): of its screw and its inertia, all along the shaft
    push: np.ndarray  # (parts, states): the factor by which a push magnifies the bending
    unbalance: np.ndarray  # (parts, states): that by which whirling magnifies what turns

    def only(self, parts: list[int]) -> PartArrays:
        """The same for the parts at these indices."""
        return PartArrays(**{name: values[parts] for name, values in vars(self).items()})

    def terms(self, cases: np.ndarray, states: np.ndarray, count: int) -> np.ndarray:
        """Values by case, (cases, rows, places), as `count` terms: (terms, parts, rows, places)."""
        terms = np.empty((count, len(self.mix), *cases.shape[1:]), dtype=complex)
        terms[STEADY_TERM] = np.tensordot(self.mix, cases[:TURNING], 1)
        if count > TURNING_TERM:
            terms[TURNING_TERM] = self.unbalance[:, states, None] * cases[TURNING]
        if count > FRAME_TERM:
            terms[FRAME_TERM] = np.tensordot(self.mix, cases[FRAME:JOINT], 1)
        return terms


@dataclass(frozen=True, eq=False)
class Batch:
    """Many parts, in rows that are each one of `states` at a `travel`."""

    sweep: Sweep
    arrays: PartArrays
    states: np.ndarray
    travel: np.ndarray
    fields: ShaftState

    @classmethod
    def solve(
        cls,
        sweep: Sweep,
        arrays: PartArrays,
        flexibility: tuple[float, ...],
        states: np.ndarray,
        travel: np.ndarray,
    ) -> Batch:
        """Solve the beam once for all the parts. `flexibility` is each zone's, over the first's."""
        fields = fields_at(sweep.layout, sweep.loading, flexibility, states, travel)
        return cls(sweep, arrays, states, travel, fields)

    @cached_property
    def push(self) -> np.ndarray:
        """The factor by which a push magnifies the bending, (parts, rows, 1)."""
        return self.arrays.push[:, self.states, None]

    def unmagnified(self, cases: np.ndarray) -> np.ndarray:
        """Values by case as (terms, parts, rows, places), as if nothing pushed along the shaft."""
        return self.arrays.terms(cases, self.states, self.sweep.loading.terms)

    def under_the_joints_force(self, cases: np.ndarray) -> np.ndarray:
        """Values by case, as those under a unit force at a guide's joint: (parts, rows, places)."""
        return cases[JOINT].real[None]

    def loads(self, cases: np.ndarray) -> np.ndarray:
        """Forces or moments by case, as (terms, parts, rows, places)."""
        return self.unmagnified(cases) * self.push

    def motions(self, cases: np.ndarray) -> np.ndarray:
        """Deflections or slopes by case, as (terms, parts, rows, places)."""
        return self.unmagnified(cases) * (self.push / self.arrays.rigidity[:, None, None])

    def squared_sizes(self, cases: np.ndarray) -> Iterator[np.ndarray]:
        """As `sizes(self.unmagnified(cases)) ** 2`, a few parts at a time, for many places."""
        arrays, terms = self.arrays, self.sweep.loading.terms
        turning = abs(cases[TURNING]) if terms > TURNING_TERM else 0.0
        for parts, squares in squared_sizes(cases, arrays.mix):
            if terms > TURNING_TERM:
                size = np.sqrt(abs(squares))
                size += arrays.unbalance[parts, self.states, None] * turning
                if terms > FRAME_TERM:
                    size += abs(np.tensordot(arrays.mix[parts], cases[FRAME:JOINT].real, 1))
                squares = size * size
            yield squares

    def torques(self, kinds: np.ndarray) -> np.ndarray:
        """Torques by kind, (kinds, rows, places), as (terms, parts or 1, rows, places).

        They include what a guide leaves to the spline, and not the part's own torque.
        """
        terms = kinds[: self.sweep.loading.terms, None]
        if not self.sweep.loading.guided:
            return terms
        return terms + self.left_by_the_guide[..., None] * kinds[UNIT]

    def torque_sizes(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """All the torque at these nodes, and that of the loads and weights that no guide shares.

        Each is (parts, rows, nodes).
        """

        def on_the_path(field: np.ndarray) -> np.ndarray:
            kinds = pick(field, nodes)
            held = kinds[HELD][None]
            if guided := self.sweep.loading.guided:
                kept = np.outer(self.arrays.nut_turns, guided.moment[self.states])
                held = held + kept[..., None] * kinds[UNIT]
            return np.array([sizes(self.torques(kinds)), abs(held) + abs(kinds[TURNING_TERM])])

        both, alone = on_the_path(self.fields.torque), self.arrays.alone[:, None, None]
        if alone.any():
            both = np.where(alone, on_the_path(self.fields.torque_alone), both)
        whole = both[0] + self.arrays.own_torque[:, self.states, None]
        return whole, np.broadcast_to(both[1], whole.shape)

    def nut_torque(self) -> np.ndarray:
        """The torque on one nut, (parts, rows)."""
        kinds = self.sweep.loading.nut_torque[:, self.states, None]
        whole = sizes(self.torques(kinds))[..., 0] + self.arrays.own_torque[:, self.states]
        return whole / np.where(self.arrays.alone, 1, self.sweep.layout.counts.sum())[:, None]

    @cached_property
    def _item_motion(self) -> tuple[np.ndarray, np.ndarray]:
        return motion_of_items(self.sweep.layout, self.sweep.loading, self.fields)

    @cached_property
    def guides_force(self) -> np.ndarray:
        """What the guide takes, (terms, parts, rows)."""
        layout, loading, arrays = self.sweep.layout, self.sweep.loading, self.arrays
        guided, joint = loading.guided, loading.items[-1]
        assert guided is not None
        fs = self.under_the_joints_force(self._item_motion[0])[..., -1] / arrays.rigidity[:, None]
        fg = rod_flexibility(layout, joint.at, self.travel)
        lengths = twisted_lengths(layout, self.travel, [joint])[..., 0, 0]
        ft = (1 / arrays.torsional_rigidity) @ lengths.T
        force = self._guided_terms(guided.force, guided.frame_force)
        moment = self._guided_terms(guided.moment, guided.frame_moment)
        return guides_force(force, moment, abs(guided.at), fs, fg, ft) * ~arrays.nut_turns[:, None]

    @cached_property
    def left_by_the_guide(self) -> np.ndarray:
        """The torque T − G·b that the guide leaves to the spline, (terms, parts, rows)."""
        guided = self.sweep.loading.guided
        assert guided is not None
        moment = self._guided_terms(guided.moment, guided.frame_moment)
        return moment - self.guides_force * abs(guided.at)

    def _guided_terms(self, steady: np.ndarray, frame: np.ndarray) -> np.ndarray:
        """An axis with a guide has no turning term."""
        return np.array([steady, 0 * steady, frame])[: self.sweep.loading.terms, None, self.states]

    def item_deflections(self) -> np.ndarray:
        """How far each of the duty's loads and masses moves, (parts, rows, items).

        It moves across the shaft by the deflection w and by the twist φ times its offset r, and
        along the shaft by the slope θ times r. Where r turns, it is taken at its worst angle.
        """
        loading, duty = self.sweep.loading, self.sweep.duty
        w = self._as_guided(self._item_motion[0])
        moved = sizes(w)

        carried = [item.acts_on in ("shaft", duty.moving) for item in loading.items]
        offsets = np.array([complex(*item.offset) for item in loading.items]) * carried
        if offsets.any():
            aside = np.flatnonzero(offsets)
            r, w = offsets[aside], w[..., aside]
            theta, phi = self._as_guided(self._item_motion[1][..., aside]), self._twists(aside)
            turns = [self.sweep.cycle.rpm > 0 and isinstance(loading.items[n], Mass) for n in aside]
            across, along = abs(w) + abs(phi * r), abs(theta * r)
            across[0] = np.where(turns, across[0], abs(w[0] + 1j * phi[0] * r))
            along[0] = np.where(turns, along[0], abs((theta[0] * r.conj()).real))
            own = self._own_twists(aside) * abs(r)
            moved[..., aside] = np.hypot(across.sum(axis=0) + own, along.sum(axis=0))
        return moved[..., : len(duty.loads) + len(duty.masses)]

    def _as_guided(self, cases: np.ndarray) -> np.ndarray:
        """As `motions`, under the F − G that the spline takes and not the bound it is sized for."""
        motions = self.motions(cases)
        if guided := self.sweep.loading.guided:
            relief = (self.guides_force[STEADY_TERM] + guided.lever[self.states]) * guided.square
            per_force = self.under_the_joints_force(cases) * self.push
            motions[STEADY_TERM] -= per_force * (relief / self.arrays.rigidity[:, None])[..., None]
        return motions

    def _twists(self, chosen: np.ndarray) -> np.ndarray:
        """The angles by which the chosen items turn: (terms, parts, rows, chosen)."""
        layout, loading = self.sweep.layout, self.sweep.loading
        carried = loading.on_shaft | layout.nuts_move
        twisting = np.union1d(
            chosen, np.flatnonzero(loading.item_torque.any(axis=(0, 1)) & carried)
        )
        lengths = twisted_lengths(layout, self.travel, [loading.items[n] for n in twisting])
        lengths = lengths[:, :, twisting.searchsorted(chosen)]
        torque = loading.item_torque[:, self.states][..., twisting]
        by_zone = np.einsum("rzij,krj->zkri", lengths, torque)
        rigidities = self.arrays.torsional_rigidity.T[..., None, None]
        return np.sum(
            [self.torques(t) / g for t, g in zip(by_zone, rigidities, strict=True)], axis=0
        )

    def _own_twists(self, chosen: np.ndarray) -> np.ndarray:
        """The angles that the part's own torque adds: (parts, rows, chosen)."""
        items = [self.sweep.loading.items[n] for n in chosen]
        lengths = twisted_lengths(self.sweep.layout, self.travel, items)
        per_torque = np.einsum("rzii,pz->pri", lengths, 1 / self.arrays.torsional_rigidity)
        return per_torque * self.arrays.own_torque[:, self.states, None]


class SprungBatch(Batch):
    """A batch in which each part has springs, and so a beam, of its own.

    The fields have a row for each part and row, and few nodes. Their cases are already the terms,
    followed by the unit force at a guide's joint. They have no torque.
    """

    @classmethod
    def solve_each(
        cls,
        sweep: Sweep,
        arrays: PartArrays,
        flexibility: tuple[float, ...],
        states: np.ndarray,
        travel: np.ndarray,
        *,
        with_grid: bool,
    ) -> Batch:
        """Solve every part's beam at once. Only the deflection between the loads needs a grid."""
        layout, loading, count = sweep.layout, sweep.loading, len(arrays.mix)
        springs, travels = layout.springs, np.tile(travel, count)
        assert springs is not None
        # Each node costs time, so those that only serve the torque are left out.
        bends = np.any([loading.force, loading.couple, loading.intensity], axis=(0, 1, 2))
        bends[: len(layout.blocks) + len(loading.points)] = True

        def as_terms(cases: np.ndarray) -> np.ndarray:
            terms = arrays.terms(cases[..., bends], states, loading.terms)
            terms = terms.reshape(loading.terms, len(travels), -1)
            if not loading.guided:
                return terms
            return np.concatenate((terms, np.tile(cases[JOINT][:, bends], (1, count, 1))))

        def by_row(by_part: float | np.ndarray) -> np.ndarray:
            return np.broadcast_to(by_part, count).repeat(len(travel))

        shared = loading.actions(layout, states, travel)
        loads = map(as_terms, (shared.force, shared.couple, shared.intensity))
        actions = Actions(np.tile(shared.at[:, bends], (count, 1)), *loads)
        centres = None if springs.centres is None else springs.centres.repeat(len(travel), axis=0)
        springs = Springs(by_row(springs.arm), by_row(springs.compliance), centres)
        layout = replace(layout, springs=springs)
        held, length = layout.beam_at(travels, flexibility), layout.duty.length
        grid = np.full((len(travels), 1), length)
        if with_grid:
            grid = grid_over(held.supports, length, _FEW_PER_SPAN, _FEW_PER_OVERHANG)
        fields = sprung_fields(layout, travels, held, actions, grid, np.zeros(0), grid.shape[1])
        return cls(sweep, arrays, states, travel, fields)

    def unmagnified(self, cases: np.ndarray) -> np.ndarray:
        """As a Batch's."""
        terms = self.sweep.loading.terms
        return cases[:terms].reshape(terms, len(self.arrays.mix), len(self.travel), -1)

    def under_the_joints_force(self, cases: np.ndarray) -> np.ndarray:
        """As a Batch's."""
        return cases[-1].real.reshape(len(self.arrays.mix), len(self.travel), -1)
