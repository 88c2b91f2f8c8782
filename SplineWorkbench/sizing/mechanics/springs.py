"""The beam with each nut as two springs, tied to the housing or to one rigid carriage.

The springs' forces are the unknowns of the exact beam that `beam` solves, for an EI of 1:

    s       the springs' places, from a pivot
    F       their forces on the shaft
    w       the shaft's deflection there under its other loads; G·F is that under theirs
    c       a spring's compliance, EI/k
    u, φ    how far the nuts' body has moved and tilted against the beam's supports

    (G + c)·F + w = u + φ·s,   and F balances what loads the body that is free to move.

That body is the carriage, if the nuts move. If the shaft moves and its guides cannot hold it alone,
it is the shaft, which is solved in a clamp that the springs then leave with nothing to carry.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .beam import Actions, Beam, Solution, flexibility_between, pick, solve, split_into_planes
from .layout import Layout


@dataclass(frozen=True, eq=False)
class Sprung:
    """The solved shaft, and by case, row and nut what the balls carry."""

    beam: Solution
    force: np.ndarray
    couple: np.ndarray
    carriage: tuple[np.ndarray, np.ndarray] | None  # its deflection and slope at each block


def solve_sprung(
    layout: Layout,
    travel: np.ndarray,
    held: Beam,
    actions: Actions,
    probes: np.ndarray,
    riding: int,
) -> Sprung:
    """As `solve`, for a layout with springs. Unless these place the nuts, each is a block.

    The springs are alike in every row, or given by row. If the nuts move, the first `riding`
    actions are what loads their carriage.
    """
    springs = layout.springs
    assert springs is not None
    centres = (layout.centres if springs.centres is None else springs.centres) + layout.shift(
        travel
    )
    actions, joined = split_into_planes(actions)
    arm, compliance = np.reshape(springs.arm, (-1, 1)), np.reshape(springs.compliance, (-1, 1, 1))
    places = np.concatenate((centres - arm, centres + arm), axis=1)
    fixed = tuple(layout.fixed[index] for index in layout.support_holds)
    beam = replace(held, supports=held.supports[:, layout.support_holds], fixed=fixed)
    pivot, freedoms = centres[:, :1], 2
    if layout.nuts_move:
        force, couple = actions.force[..., :riding], actions.couple[..., :riding]
        arms = actions.at[:, :riding] - pivot
        balance = [force.sum(axis=2), (couple + force * arms).sum(axis=2)]
        own = np.arange(actions.at.shape[1]) >= riding
        actions = replace(actions, force=actions.force * own, couple=actions.couple * own)
    elif len(fixed) > 1 or any(fixed):
        freedoms = 0
    else:
        pivot, freedoms = (beam.supports, 1) if fixed else (pivot, 2)
        beam = replace(beam, supports=pivot, fixed=(True,))

    cases, _, count = actions.force.shape
    apart = solve(beam, _with_unit_forces(actions, places), probes)
    if not layout.nuts_move:
        balance = [apart.reaction[:cases, :, 0], apart.reaction_couple[:cases, :, 0]]
    at_springs = pick(apart.deflection, apart.action_nodes[:, count:])
    forces, motion = _spring_forces(
        at_springs[cases:].transpose(1, 2, 0) + compliance * np.eye(places.shape[1]),
        np.stack((np.ones_like(places), places - pivot), axis=2)[..., 2 - freedoms :],
        -at_springs[:cases],
        np.stack(balance, axis=2)[..., 2 - freedoms :],
    )
    solved = replace(_superposed(apart, forces), action_nodes=apart.action_nodes[:, :count])
    carriage = None
    if layout.nuts_move:
        tilt = motion[..., 1:].repeat(len(layout.blocks), axis=2)
        carriage = joined(motion[..., :1] + tilt * (layout.pivots_at(travel) - pivot)), joined(tilt)
    else:
        solved = _on_holds(layout, _moved(solved, pivot, motion))
    before, after = np.split(forces if layout.nuts_move else -forces, 2, axis=2)
    force, couple = joined(before + after), joined((after - before) * arm)
    return Sprung(solved.mapped(joined), force, couple, carriage)


def flexibility_as_held(
    layout: Layout,
    travel: np.ndarray,
    zones: Sequence[float],
    at: np.ndarray,
    force: np.ndarray,
    couple: np.ndarray,
) -> np.ndarray:
    """As `flexibility_between`, on the layout's supports and nuts, be those rigid or springs.

    `force` and `couple` act first on each block of a carriage, and then at the shaft's places `at`.
    """
    beam, blocks = layout.beam_at(travel, zones), len(layout.blocks)
    at = np.hstack((layout.pivots_at(travel), at))
    if not layout.springs:
        return flexibility_between(beam, at, force, couple)
    loads = (each[:, None].repeat(len(travel), axis=1) for each in (force, couple, 0 * force))
    sprung = solve_sprung(layout, travel, beam, Actions(at, *loads), at[:, :0], blocks)
    solved = sprung.beam
    w, slope = (pick(each, solved.action_nodes) for each in (solved.deflection, solved.slope))
    if sprung.carriage:
        w[..., :blocks], slope[..., :blocks] = sprung.carriage
    return (w @ force.T + slope @ couple.T).swapaxes(0, 1)


def _with_unit_forces(actions: Actions, places: np.ndarray) -> Actions:
    """Each spring gets a case of its own, after the others."""
    (cases, rows, count), springs = actions.force.shape, places.shape[1]
    loads = np.zeros((3, cases + springs, rows, count + springs))
    loads[:, :cases, :, :count] = actions.force, actions.couple, actions.intensity
    loads[0, cases:, :, count:] = np.eye(springs)[:, None]
    return Actions(np.concatenate((actions.at, places), axis=1), *loads)


def _spring_forces(
    flexibility: np.ndarray, modes: np.ndarray, gaps: np.ndarray, balance: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """F, and those of u and φ that are free, by case and row."""
    rows, count, freedoms = modes.shape
    matrix = np.zeros((rows, count + freedoms, count + freedoms))
    matrix[:, :count, :count] = flexibility
    matrix[:, :count, count:], matrix[:, count:, :count] = -modes, modes.transpose(0, 2, 1)
    known = np.concatenate((gaps, balance), axis=2).transpose(1, 2, 0)
    found = np.linalg.solve(matrix, known).transpose(2, 0, 1)
    return found[..., :count], found[..., count:]


def _superposed(apart: Solution, forces: np.ndarray) -> Solution:
    cases, by_row = len(forces), forces.transpose(1, 0, 2)

    def summed(values: np.ndarray) -> np.ndarray:
        return values[:cases] + (by_row @ values[cases:].transpose(1, 0, 2)).transpose(1, 0, 2)

    return apart.mapped(summed)


def _moved(solved: Solution, pivot: np.ndarray, motion: np.ndarray) -> Solution:
    """The housing stands still, so it is the shaft that has moved, the other way."""
    if not motion.size:
        return solved
    tilt, shift = motion[..., -1:], motion[..., :-1].sum(axis=2, keepdims=True)
    deflection = solved.deflection - shift - tilt * (solved.z - pivot)
    return replace(solved, deflection=deflection, slope=solved.slope - tilt)


def _on_holds(layout: Layout, solved: Solution) -> Solution:
    """The supports' values in their places among the layout's holds, which count the nuts too."""
    order = np.zeros(len(layout.holds), dtype=int)
    order[layout.support_holds] = np.arange(len(layout.supports))
    return replace(
        solved,
        reaction=solved.reaction[..., order],
        reaction_couple=solved.reaction_couple[..., order],
        support_nodes=solved.support_nodes[:, order],
    )
