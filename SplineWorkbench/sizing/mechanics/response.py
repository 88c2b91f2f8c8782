"""What a duty does to a group of parts that share one beam solution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...catalog.part_number import PartSpec
from ...duty.records import Duty
from ...tracking import tracked
from ..result import Where
from .batch import Batch, PartArrays, SprungBatch
from .beam import pick
from .layout import Layout
from .notches import load_ranges, notch_loads
from .shaft_peaks import along_the_shaft, deflection_between, largest_deflections, shaft_peaks
from .shaft_state import nodes_per_row, sizes
from .sweep import Sweep
from .zones import Zone

SCREW_EFFICIENCY = 0.9
_NODES_AT_ONCE = 20_000  # bounds the memory
_SPRUNG_INTERVALS = 8  # over the stroke; fewer than for rigid nuts, as each part is solved
_SHARING_TORQUE = ("ball", "stroke")  # of other kinds, any one nut may take it all
_ALONG_THE_SHAFT = ("bending", "torsion", "twist", "held_twist")

Arrays = dict[str, np.ndarray]


@dataclass(slots=True, unsafe_hash=True)
class Whirl:
    """For the move whose rpm comes nearest to the critical speed."""

    asked: float
    critical: float
    bare: float  # the shaft alone, as the catalogs take it
    carried: float  # kg
    where: Where


@dataclass(slots=True)
class Stability:
    """How near one part's shaft is to whirling and to buckling."""

    whirl: Whirl
    frequency: float  # Hz, the lowest in bending in any move
    push: float  # N, in the state that comes nearest to buckling; 0: there is only tension
    euler: float  # N, the push at which it would buckle then
    pushed: Where
    greatest_push: float  # N, in any state
    softest: Where = field(default_factory=Where)  # where the frequency is lowest


@dataclass(frozen=True, eq=False)
class Response:
    """Each part's loads, stresses and deflections in every row of a sweep, in N and N·mm.

    `rows` holds arrays of (parts, rows):

        bending, torsion    the largest stresses along the shaft, MPa
        twist, held_twist   the largest twist, °/m: of all the torque, and of loads and weights only
        deflection          the largest along the shaft; `deflection_z` is its place
        wind_up             the angle between the shaft's ends, in degrees
        nut_torque          the torque on one nut
        guide_force         what a guide takes; `guide_torque` is what it leaves to the spline

    `vectors` holds arrays of (terms, parts, rows, places), whose terms `sizes` adds up:
    block_force, block_couple and block_slope, and the same three for the supports.
    """

    sweep: Sweep
    parts: Sequence[PartSpec]
    zones: Sequence[tuple[Zone, ...]]
    arrays: PartArrays
    stability: Sequence[Stability] = ()  # by part, once it has been found
    rows: Arrays = field(default_factory=dict)
    vectors: Arrays = field(default_factory=dict)
    item_deflections: np.ndarray = field(default_factory=lambda: np.zeros(0))  # as a Batch's
    notch_ranges: Sequence[list[np.ndarray]] = ()  # by part, from `load_ranges`

    @property
    def mix(self) -> np.ndarray:
        """Each part's factors on the steady load cases: 1, its shaft's kg/mm and a nut's kg."""
        return self.arrays.mix

    @property
    def rigidity(self) -> np.ndarray:
        """Each part's EI in the first zone."""
        return self.arrays.rigidity

    @property
    def nut_torque(self) -> np.ndarray:
        """The torque on one nut, by part and row."""
        return self.rows["nut_torque"]

    @cached_property
    def drive_force(self) -> np.ndarray:
        """The size of the axial drive's force, by part and row."""
        return abs(self.mix @ self.sweep.loading.drive_force)[:, self.sweep.samples.owner]

    def terms_of(self, cases: np.ndarray) -> np.ndarray:
        """Loads by case, (cases, states, places), as `vectors` are held."""
        states = self.sweep.samples.owner
        return self.arrays.terms(cases[:, states], states, self.sweep.loading.terms)

    def batch(self, states: np.ndarray, travel: np.ndarray) -> Batch:
        """Solve the beam for rows that are each one of `states` at a `travel`."""
        flexibility = relative_flexibility(self.zones[0])
        return Batch.solve(self.sweep, self.arrays, flexibility, states, travel)

    def worst_place(self, part: int, name: str) -> tuple[float, float, float, int]:
        """The z, moment, torque and zone at which a stress or a twist is worst."""
        return self._worst_places[name][part]

    @cached_property
    def _worst_places(self) -> dict[str, list[tuple[float, float, float, int]]]:
        """Only a result that is read needs them, so its worst rows are solved again."""
        samples, part = self.sweep.samples, np.arange(len(self.parts))
        worst = {name: self.rows[name].argmax(axis=1) for name in _ALONG_THE_SHAFT}
        rows = np.unique(list(worst.values()))
        batch = self.batch(samples.owner[rows], samples.travel[rows])
        beam, along, places = batch.fields.beam, along_the_shaft(batch), {}
        for name in _ALONG_THE_SHAFT:
            row = rows.searchsorted(worst[name])
            node = along[name][part, row].argmax(axis=1)
            torque = along["held_torque" if name == "held_twist" else "torque"]
            loads = along["moment"][part, row, node], torque[part, row, node]
            columns = beam.z[row, node], *loads, beam.zone[row, node]
            places[name] = list(zip(*(column.tolist() for column in columns), strict=True))
        return places

    def only(self, parts: list[int]) -> Response:
        """The same for the parts at these indices, which rise."""
        if len(parts) == len(self.parts):
            return self
        chosen = np.array(parts)
        return Response(
            self.sweep,
            [self.parts[index] for index in parts],
            [self.zones[index] for index in parts],
            self.arrays.only(parts),
            self.stability and [self.stability[index] for index in parts],
            {name: values[chosen] for name, values in self.rows.items()},
            {name: values.take(chosen, axis=1) for name, values in self.vectors.items()},
            self.item_deflections[chosen] if self.rows else self.item_deflections,
            self.notch_ranges and [self.notch_ranges[index] for index in parts],
        )


def relative_flexibility(zones: tuple[Zone, ...]) -> tuple[float, ...]:
    """Each zone's 1/EI over the first's. Parts that agree in this share one beam solution."""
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
    """One nut's inertia about the shaft in kg·m²: the maker's figure, or else a tube's."""
    nut = part.model.nut
    return nut.inertia or nut.mass * (nut.diameter**2 + part.model.shaft.diameter**2) / 8e6


def unsolved(
    sweep: Sweep, parts: Sequence[PartSpec], zones: Sequence[tuple[Zone, ...]]
) -> Response:
    """The parts' own figures with no rows yet, which is enough to find their stability."""
    mix = np.array([(1.0, *own_masses(sweep.duty, part)) for part in parts])
    materials = [part.model.shaft.material for part in parts]
    elasticity, shear = np.array([(each.E, each.G) for each in materials], dtype=float).T
    table = [
        [(z.inertia, z.modulus, z.polar_inertia, z.polar_modulus, z.grooved) for z in along]
        for along in zones
    ]
    inertia, modulus, polar_inertia, polar_modulus, grooved = np.moveaxis(np.array(table), 2, 0)
    unmagnified = np.ones((len(parts), len(sweep.states)))
    arrays = PartArrays(
        mix=mix,
        rigidity=elasticity * inertia[:, 0],
        modulus=modulus,
        polar_modulus=polar_modulus,
        torsional_rigidity=shear[:, None] * polar_inertia,
        grooved=grooved,
        alone=np.array([p.nuts > 1 and p.model.kind not in _SHARING_TORQUE for p in parts]),
        nut_turns=np.array([part.model.nut.bearing is not None for part in parts]),
        own_torque=own_torques(sweep, parts, mix),
        push=unmagnified,
        unbalance=unmagnified,
    )
    return Response(sweep, parts, zones, arrays)


def own_torques(sweep: Sweep, parts: Sequence[PartSpec], mix: np.ndarray) -> np.ndarray:
    """By part and state: the torque of the part's screw, and that which spins the spline up."""
    leads = np.array([part.model.screw.lead if part.model.screw else 0.0 for part in parts])
    drive_force = abs(mix @ sweep.loading.drive_force)
    torque = drive_force * (leads / (2 * math.pi * SCREW_EFFICIENCY))[:, None]
    angular = np.array([abs(state.angular_acceleration) for state in sweep.states])
    if angular.any():
        torque += np.outer([1000 * own_inertia(sweep.duty, part) for part in parts], angular)
    return torque


def respond(sweep: Sweep, parts: Sequence[PartSpec], zones: Sequence[tuple[Zone, ...]]) -> Response:
    """Solve the sweep with nothing magnified. The parts must share their relative flexibility."""
    return solved(unsolved(sweep, parts, zones))


def solved(bare: Response, *, deflections: bool = True) -> Response:
    """The response with its rows. The `deflections` and slopes are left out if not wanted."""
    sweep, parts = bare.sweep, bare.parts
    rows, vectors, items = [], [], []
    states, travel = sweep.samples.owner, sweep.samples.travel
    count = max(1, _NODES_AT_ONCE // nodes_per_row(sweep.layout, sweep.loading))
    for first in tracked(range(0, len(travel), count)):
        batch = bare.batch(states[first : first + count], travel[first : first + count])
        rows.append(shaft_peaks(batch) | _torque_rows(batch))
        vectors.append(_on_blocks(batch) | _on_supports(batch) | notch_loads(batch))
        items.append(batch.item_deflections() if deflections else np.zeros((len(parts), 0, 0)))
        if deflections:
            rows[-1] |= largest_deflections(batch)
            vectors[-1] |= _slopes(batch)
    joined, ranges = _joined(vectors, axis=2), []
    if sweep.duty.sections:
        moment, torque = joined.pop("notch_moment"), joined.pop("notch_torque")
        own = bare.arrays.own_torque[:, sweep.samples.owner]
        ranges = [
            load_ranges(moment[:, part], torque[:, part], own[part], turns=sweep.cycle.rpm > 0)
            for part in range(len(parts))
        ]
    return replace(
        bare,
        rows=_joined(rows, axis=1),
        vectors=joined,
        item_deflections=np.concatenate(items, axis=1),
        notch_ranges=ranges,
    )


def respond_briefly(rigid: Response, sprung: Layout, *, deflections: bool = True) -> Response:
    """Only the nuts' loads, and the `deflections` if wanted, on a layout with springs.

    The springs, and the places of their nuts, may be given by part. It needs few nodes and
    rows, and so is quick.
    """
    assert sprung.springs is not None
    springs, layout = sprung.springs, rigid.sweep.layout
    if springs.centres is None:
        springs = replace(springs, centres=np.tile(sprung.centres, (len(rigid.parts), 1)))
    step = layout.travel_step(_SPRUNG_INTERVALS)
    sweep = Sweep.of(replace(layout, springs=springs), rigid.sweep.cycle, step)
    states, travel = sweep.samples.owner, sweep.samples.travel
    flexibility = relative_flexibility(rigid.zones[0])
    nodes = len(rigid.parts) * (len(sweep.loading.at) + 6 * len(sprung.holds))
    count = max(1, _NODES_AT_ONCE // nodes)
    rows, vectors, items = [], [], []
    for first in tracked(range(0, len(travel), count)):
        some = states[first : first + count], travel[first : first + count]
        batch = SprungBatch.solve_each(
            sweep, rigid.arrays, flexibility, *some, with_grid=deflections
        )
        rows.append(_torque_rows(batch) | (deflection_between(batch) if deflections else {}))
        vectors.append(_on_blocks(batch))
        items.append(
            batch.item_deflections() if deflections else np.zeros((len(rigid.parts), 0, 0))
        )
    return replace(
        rigid,
        sweep=replace(sweep, layout=sprung),
        rows=_joined(rows, axis=1),
        vectors=_joined(vectors, axis=2),
        item_deflections=np.concatenate(items, axis=1),
    )


def _joined(batches: list[Arrays], axis: int) -> Arrays:
    if len(batches) == 1:
        return batches[0]
    return {key: np.concatenate([each[key] for each in batches], axis=axis) for key in batches[0]}


def _torque_rows(batch: Batch) -> Arrays:
    rows = {"nut_torque": batch.nut_torque()}
    if batch.sweep.loading.guided:
        rows["guide_force"] = sizes(batch.guides_force)
        rows["guide_torque"] = sizes(batch.left_by_the_guide)
    return rows


def _on_blocks(batch: Batch) -> Arrays:
    """Rigid nuts on a carriage take its loads by statics alone, whatever pushes the shaft."""
    layout, fields = batch.sweep.layout, batch.fields
    by_part = batch.unmagnified if layout.nuts_move and not layout.springs else batch.loads
    return {
        "block_force": by_part(fields.block_force),
        "block_couple": by_part(fields.block_couple),
    }


def _on_supports(batch: Batch) -> Arrays:
    layout, beam = batch.sweep.layout, batch.fields.beam
    supports = layout.support_holds
    clamped = np.array([layout.fixed[index] for index in supports], dtype=bool)
    return {
        "support_force": batch.loads(beam.reaction[..., supports]),
        "support_couple": batch.loads(beam.reaction_couple[..., supports] * clamped),
    }


def _slopes(batch: Batch) -> Arrays:
    layout, beam = batch.sweep.layout, batch.fields.beam
    blocks = beam.action_nodes[:, : len(layout.blocks)]
    supports = beam.support_nodes[:, layout.support_holds]
    return {
        "block_slope": batch.motions(pick(beam.slope, blocks)),
        "support_slope": batch.motions(pick(beam.slope, supports)),
    }
