"""The duty's loads and masses as actions on the shaft, in N and N·mm.

They are sorted into cases, so that one solution serves every part. A part's loads are three terms:

    steady    STEADY + SHAFT × its shaft's kg/mm + NUT × its nut's kg
    turning   TURNING, which goes round with the axis
    frame     FRAME + FRAME_SHAFT × kg/mm + FRAME_NUT × kg, for a frame that accelerates along x

The last two may point any way, so their sizes are added to the first. JOINT is a unit force where
a guide is joined. The cases past TURNING are there only with a guide or a frame's acceleration.

    fx, fy, fz   a load's force, N
    mx, my, mz   its moment, N·m
    gx, gy, gz   gravity, m/s²
    offset       where it acts, across the shaft, mm
    drive        where the axial drive's line lies, mm
    thrust       a mass's weight and inertia along z, N
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...duty.cycle import RPM, Cycle, Phase
from ...duty.records import DistributedLoad, Duty, Mass, PointLoad
from .beam import Actions
from .guide import Guided, frame_lever_force, guide_at, joint_of, lever_force
from .layout import Layout
from .torsion import torque_support

STEADY, SHAFT, NUT, TURNING, FRAME, FRAME_SHAFT, FRAME_NUT, JOINT = range(8)
# The kinds of torque. The first three are the terms. HELD is the steady torque of the loads and
# weights alone, with nothing that accelerates. UNIT is a unit torque where a guide is joined.
STEADY_TERM, TURNING_TERM, FRAME_TERM, HELD, UNIT = range(5)


@dataclass(frozen=True, eq=False)
class Loading:
    """Axes are (cases, states, ...), except where marked."""

    at: np.ndarray  # (actions,) at travel 0: the blocks, the `points`, and then the rest
    force: np.ndarray
    couple: np.ndarray
    intensity: np.ndarray
    torque: np.ndarray  # (kinds, states, actions), with nothing that a guide shares
    nut_torque: np.ndarray  # (kinds, states): what all the nuts together carry of that
    block_force: np.ndarray  # from the loads that act on the nuts
    block_couple: np.ndarray
    nut_axial: np.ndarray  # (3, states, blocks) along z, on one nut: the loads nearest its block
    screw_axial: np.ndarray  # (states,) along z, from the loads nearest to a fixed screw nut
    drive_force: np.ndarray  # (3, states) along z, on the moving body
    items: tuple[PointLoad | Mass, ...]  # the duty's loads, its masses, and a guide's joint
    item_axial: np.ndarray  # (states, items) along z
    item_torque: np.ndarray  # (kinds, states, items)
    stray_torque: bool  # torque on fixed nuts that no load on the shaft takes up
    terms: int  # how many of the three are in use
    guided: Guided | None

    @property
    def on_shaft(self) -> np.ndarray:
        """Which of the items are on the shaft."""
        return np.array([item.acts_on == "shaft" for item in self.items], dtype=bool)

    @property
    def points(self) -> tuple[PointLoad | Mass, ...]:
        """The items on the shaft."""
        return tuple(item for item in self.items if item.acts_on == "shaft")

    @property
    def axial(self) -> np.ndarray:
        """The force along z of each item on the shaft, as (states, points)."""
        return self.item_axial[:, self.on_shaft]

    @property
    def shaft_axial(self) -> float:
        """The most that the loads and masses can push along the shaft."""
        return float(abs(self.axial).sum(axis=1).max())

    def on(self, layout: Layout) -> Loading:
        """The same loads on a carriage whose blocks act at other pivots."""
        force = self.force.copy()
        force[..., : len(layout.blocks)] = layout.at_pivots(self.block_force)
        return replace(self, force=force)

    def actions(self, layout: Layout, states: np.ndarray, travel: np.ndarray) -> Actions:
        """What the beam solver takes, for rows that are each one of `states` at a `travel`."""
        at = self.at[None].repeat(len(travel), axis=0)
        at[:, : len(layout.blocks)] = layout.pivots_at(travel)
        return Actions(at, self.force[:, states], self.couple[:, states], self.intensity[:, states])


@dataclass(frozen=True, eq=False)
class _OnAxis:
    """Each item's load, moved onto the axis. The last two axes are (states, items)."""

    force: np.ndarray  # by case, as is the next
    couple: np.ndarray
    axial: np.ndarray
    torque: np.ndarray  # by kind
    stated_torque: np.ndarray  # the part of it that a load gives as a moment


def acts(item: PointLoad | DistributedLoad | Mass, phase: Phase) -> bool:
    """Whether the load or mass is there in this phase of the cycle."""
    return not item.during or phase.leg.name in item.during


def distinct_states(duty: Duty, cycle: Cycle) -> tuple[list[Phase], dict[str, list[int]]]:
    """The phases, with those that load the axis alike merged, and which of them each move has."""
    conditional = [item for item in (*duty.loads, *duty.masses) if item.during]
    states: list[Phase] = []
    known: dict[tuple[object, ...], int] = {}
    by_move: dict[str, list[int]] = {}
    for phase in cycle.phases:
        low, high = sorted((phase.start, phase.end))
        motion = (phase.acceleration, phase.angular_acceleration, phase.rpm, phase.leg.travel.peak)
        active = tuple(acts(item, phase) for item in conditional)
        index = known.setdefault((round(low, 6), round(high, 6), motion, active), len(states))
        if index == len(states):
            states.append(replace(phase, start=low, end=high))
        else:
            same = states[index]
            distance, spin = same.distance + phase.distance, same.spin + phase.spin
            states[index] = replace(same, distance=distance, spin=spin)
        by_move.setdefault(phase.leg.name, []).append(index)
    return states, by_move


def load(layout: Layout, states: Sequence[Phase], turns: bool) -> Loading:
    """Every load and mass in each state, moved onto the axis. `turns`: the axis rotates."""
    duty, guide = layout.duty, guide_at(layout.duty, turns=turns)
    items: list[PointLoad | Mass] = [*map(_as_a_point, duty.loads), *duty.masses]
    if guide:
        items.append(joint_of(layout, items))
    at = np.array([item.at for item in items], dtype=float)
    on_shaft = np.array([item.acts_on == "shaft" for item in items], dtype=bool)
    moves = on_shaft != layout.nuts_move
    loads = _on_the_axis(duty, items, states, moves, turns=turns)
    guided = _share_with_the_guide(loads, moves, guide) if guide else None

    gx, gy, gz = duty.gravity or (0.0, 0.0, 0.0)
    along = np.array([gz - state.acceleration for state in states])
    drive_force = np.zeros((3, len(states)))
    drive_force[STEADY] = loads.axial @ moves
    if layout.nuts_move:
        drive_force[NUT] = along * layout.counts.sum()
    else:
        drive_force[SHAFT] = along * duty.length
    nut_axial = np.zeros((3, len(states), len(layout.blocks)))
    nut_axial[STEADY] = (loads.axial * ~on_shaft) @ layout.nearest(at)
    nut_axial[NUT] = along[:, None] if layout.nuts_move else gz

    # What acts across the shaft on each kg of the spline's own shaft and nuts, by case.
    per_shaft, per_nut = np.zeros((2, len(loads.force), 1), dtype=complex)
    per_shaft[SHAFT] = per_nut[NUT] = complex(gx, gy)
    if duty.frame_acceleration:
        per_shaft[FRAME_SHAFT] = per_nut[FRAME_NUT] = duty.frame_acceleration
    drive_couple = np.zeros(loads.force.shape[:2], dtype=complex)
    drive_couple[:TURNING] = complex(*duty.drive) * drive_force
    if layout.nuts_move:
        weight = per_nut * layout.counts.sum()
        block_force, block_couple = layout.share(
            loads.force @ ~on_shaft + weight,
            (loads.couple + loads.force * at) @ ~on_shaft + weight * layout.middle + drive_couple,
        )
    else:
        on_nuts = loads.force * ~on_shaft, loads.couple * ~on_shaft
        block_force, block_couple = layout.to_nearest(at, *on_nuts)
        block_force += per_nut[..., None] * layout.counts

    # The actions: the blocks, the points, four single places, and the ends of the spread loads.
    spreads = [s for s in duty.loads if isinstance(s, DistributedLoad) and s.acts_on == "shaft"]
    support, driven_end = torque_support(layout)
    singles = [driven_end, support, 0.0, duty.drive_at or 0.0]
    ends = [end for spread in spreads for end in (spread.start, spread.end)]
    places = np.concatenate((layout.centres, at[on_shaft], singles, ends))
    blocks = slice(len(layout.blocks))
    points = slice(blocks.stop, blocks.stop + on_shaft.sum())
    at_end, at_support, at_start, at_drive, first_spread = range(points.stop, points.stop + 5)

    force, couple, intensity = np.zeros((3, *drive_couple.shape, len(places)), dtype=complex)
    force[..., points] = loads.force[..., on_shaft]
    couple[..., points] = loads.couple[..., on_shaft]
    if layout.nuts_move:
        force[..., blocks], couple[..., blocks] = layout.at_pivots(block_force), block_couple
    else:
        couple[..., at_drive] = drive_couple
    intensity[..., at_start] = per_shaft
    spread = _active(spreads, states) * np.array([complex(*each.intensity) for each in spreads])
    intensity[STEADY, :, first_spread::2] = spread
    intensity[STEADY, :, first_spread + 1 :: 2] = -spread

    torque = np.zeros((len(loads.torque), len(states), len(places)), dtype=complex)
    nut_torque, torque[..., at_end], torque[..., at_support] = _torque_path(
        layout, loads.torque, at, on_shaft
    )
    torque[..., blocks] = nut_torque[..., None] * (layout.counts / layout.counts.sum())
    torque[..., points] = loads.torque[..., on_shaft]
    has_turning = loads.force[TURNING].any() or loads.couple[TURNING].any()
    return Loading(
        at=places,
        force=force,
        couple=couple,
        intensity=intensity,
        torque=torque,
        nut_torque=nut_torque,
        block_force=block_force,
        block_couple=block_couple,
        nut_axial=nut_axial,
        screw_axial=loads.axial @ (~on_shaft & _on_fixed_screw_nut(layout, at)),
        drive_force=drive_force,
        items=tuple(items),
        item_axial=loads.axial,
        item_torque=loads.torque,
        stray_torque=not layout.nuts_move and bool(abs(torque[:HELD, :, at_end]).max() > 1e-6),
        terms=3
        if duty.frame_acceleration
        else 2
        if has_turning or torque[TURNING_TERM].any()
        else 1,
        guided=guided,
    )


def _torque_path(
    layout: Layout, torque: np.ndarray, at: np.ndarray, on_shaft: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The torque through the nuts, and what is left for the driven end or the torque support."""
    from_shaft, through = torque @ on_shaft, torque @ ~on_shaft
    if not layout.nuts_move:  # fixed nuts hold the shaft's torque, or a larger one that drives them
        through = np.where(abs(through) > abs(from_shaft), through, -from_shaft)
    # A load beyond the support that is the larger torque says where it enters.
    support, driven_end = torque_support(layout)
    beyond = on_shaft & (at >= support if driven_end else at <= support) & layout.nuts_move
    entering, left_over = torque @ beyond, -(through + from_shaft)
    stated = abs(entering) >= abs(left_over + entering)
    return through, left_over * ~stated, left_over * stated


def _on_fixed_screw_nut(layout: Layout, at: np.ndarray) -> np.ndarray:
    """Which places are nearer to it than to any block. On a carriage it is the drive."""
    screw_nut = layout.duty.screw_nut
    if layout.nuts_move or screw_nut is None:
        return np.zeros(len(at), dtype=bool)
    return abs(at - screw_nut) < abs(at[:, None] - layout.centres).min(axis=1)


def _on_the_axis(
    duty: Duty,
    items: Sequence[PointLoad | Mass],
    states: Sequence[Phase],
    moves: np.ndarray,
    *,
    turns: bool,
) -> _OnAxis:
    """Each item as a force, a couple and a torque on the axis. `moves` says which travel."""
    table = [
        (0, 0, 0, 0, 0, 0, item.mass, item.inertia)
        if isinstance(item, Mass)
        else (*item.force, *item.moment, 0, 0)
        for item in items
    ]
    columns = np.array(table, dtype=float).reshape(-1, 8).T
    fx, fy, fz, mx, my, mz, mass, inertia = columns[:, None, :] * _active(items, states)
    offset = np.array([complex(*item.offset) for item in items], dtype=complex)
    linear, angular, speed = np.array(
        [(state.acceleration, state.angular_acceleration, state.rpm * RPM) for state in states]
    ).T[..., None]
    gx, gy, gz = duty.gravity or (0.0, 0.0, 0.0)
    applied, weight = fx + 1j * fy, mass * complex(gx, gy)
    thrust = mass * (gz - linear * moves)

    cases = JOINT + 1 if duty.guide or duty.frame_acceleration else FRAME
    force, couple = np.zeros((2, cases, *mass.shape), dtype=complex)
    force[STEADY] = applied + weight
    force[TURNING] = mass * offset / 1000 * (speed**2 - 1j * angular)
    if duty.frame_acceleration:
        force[FRAME] = mass * duty.frame_acceleration
    couple[STEADY] = 1000 * (my - 1j * mx) - fz * offset
    couple[TURNING if turns else STEADY] -= thrust * offset
    couple += force * np.array([item.overhang for item in items])

    # The torque of a force f is Im(conj(offset)·f). A term that points any way keeps both parts.
    turned = moves | (duty.moving == "nuts")  # a pulley on fixed nuts is turned by its drive
    of_weight = offset.conj() * weight * turned
    spin_up = (1000 * inertia + mass * abs(offset) ** 2 / 1000) * angular * turned
    torque = np.zeros((UNIT + 1, *mass.shape), dtype=complex)
    torque[HELD] = 1000 * mz + (offset.conj() * applied).imag + (0 if turns else of_weight.imag)
    torque[STEADY_TERM] = torque[HELD] - spin_up
    torque[TURNING_TERM] = of_weight if turns else 0
    torque[FRAME_TERM] = offset.conj() * mass * duty.frame_acceleration * turned
    return _OnAxis(force, couple, fz + thrust, torque, 1000 * mz)


def _share_with_the_guide(loads: _OnAxis, moves: np.ndarray, guide: complex) -> Guided:
    """Take the moment of what moves out of the torques, and load the joint, the last item.

    How much of that moment the spline is left with depends on the part, and is found later.
    """
    toward = guide / abs(guide)
    force = (toward.conjugate() * (loads.force[STEADY] @ moves)).imag
    moments = (loads.torque[HELD].real - loads.stated_torque) * moves
    frame_force, frame_moment = loads.force[FRAME].real @ moves, loads.torque[FRAME_TERM] @ moves
    moment = moments.sum(axis=1)
    lever = lever_force(force, moment, loads.stated_torque @ moves, abs(guide))

    loads.torque[[STEADY_TERM, HELD]] -= moments
    loads.torque[FRAME_TERM] *= ~moves
    loads.torque[UNIT, :, -1] = loads.force[JOINT, :, -1] = 1.0
    loads.force[STEADY, :, -1] = lever * 1j * toward
    loads.force[FRAME, :, -1] = frame_lever_force(frame_force, frame_moment, guide)
    return Guided(guide, force, moment, frame_force * toward.conjugate(), frame_moment, lever)


def _active(
    items: Sequence[PointLoad | DistributedLoad | Mass], states: Sequence[Phase]
) -> np.ndarray:
    active = np.ones((len(states), len(items)))
    for index, item in enumerate(items):
        if item.during:
            active[:, index] = [acts(item, state) for state in states]
    return active


def _as_a_point(load: PointLoad | DistributedLoad) -> PointLoad:
    """A spread load as one at its middle.

    The carriage is rigid, so only the sum of a load on it matters. One on the shaft stays spread,
    and this point of no size only marks where its deflection is read.
    """
    if isinstance(load, PointLoad):
        return load
    length = load.end - load.start if load.acts_on == "nuts" else 0.0
    force = (load.intensity[0] * length, load.intensity[1] * length, 0.0)
    return PointLoad(load.acts_on, (load.start + load.end) / 2, force=force, during=load.during)
