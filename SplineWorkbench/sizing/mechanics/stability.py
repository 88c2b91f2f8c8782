"""How near the shaft is to buckling and to whirling, and how much that magnifies its loads.

N         the compression along the shaft; tension is left out, which is on the safe side
P·h       a push P at the end of a rigid arm h. As the arm is free to sway, it acts on the slope
          at the arm's foot as a length h of shaft under that push would
Fθ        the slope at each cell and arm under a unit couple at each, for EI = 1
λ         the largest eigenvalue of Fθ·diag(∫N dz, P·h); P/Pcr = λ/EI
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...tracking import tracked
from ..result import Where
from .response import Response, Stability, own_torques, relative_flexibility, solved
from .springs import flexibility_as_held
from .sweep import Sweep
from .whirl import whirls

_CELLS, _LEAST_CELLS, _ALL_CELLS = 24, 6, 144  # in a span or overhang; and in the whole shaft
_TRAVELS = 9
_ITERATIONS = 40
_NEAREST = 0.9  # to buckling or whirling that is magnified; the part has failed long before


def respond_magnified(response: Response, *, deflections: bool = True) -> Response:
    """An unsolved response, solved with each part's loads magnified.

    A push magnifies the bending by 1/(1 − P/Pcr), and whirling what turns by 1/(1 − (n/nc)²).
    """
    stability, pushed = _stability(response)
    rpm = np.array([state.rpm for state in response.sweep.states])
    lowest = np.array([[60 * each.frequency] for each in stability])
    nearest = np.array([[each.whirl.asked / each.whirl.critical] for each in stability])
    whirling = np.minimum(rpm / lowest, nearest)
    arrays = replace(  # rounded, so that a slight push leaves the textbook's figures as they are
        response.arrays,
        push=(1 / (1 - np.minimum(pushed, _NEAREST))).round(3),
        unbalance=(1 / (1 - np.minimum(whirling, _NEAREST) ** 2)).round(3),
    )
    return solved(replace(response, stability=stability, arrays=arrays), deflections=deflections)


def stability_of(response: Response) -> list[Stability]:
    """Each part's nearness to whirling and to buckling."""
    return list(response.stability or _stability(response)[0])


def respond_again(response: Response, sweep: Sweep) -> Response:
    """As `respond_magnified`, for the same parts and masses under other loads."""
    arrays = replace(response.arrays, own_torque=own_torques(sweep, response.parts, response.mix))
    return respond_magnified(replace(response, sweep=sweep, arrays=arrays))


def _stability(response: Response) -> tuple[list[Stability], np.ndarray]:
    """By part; and P/Pcr by part and state."""
    sweep = response.sweep
    if response.stability:  # the frequencies do not depend on the loads
        modes = [(each.whirl, each.frequency, each.softest) for each in response.stability]
    else:
        turning = lowest = whirls(response)
        if len({abs(leg.rpm) for leg in sweep.cycle.legs}) > 1:
            lowest = whirls(response, at_rest=True)
        modes = [
            (own, low.critical / 60, low.where) for own, low in zip(turning, lowest, strict=True)
        ]
    screws = [part.model.screw is not None for part in response.parts]
    by_travel: dict[float, np.ndarray] = {}
    struts = {screw: _strut(response, by_travel, screw=screw) for screw in set(screws)}
    found = []
    for (whirl, frequency, softest), screw, rigidity in zip(
        modes, screws, response.rigidity.tolist(), strict=True
    ):
        _, push, euler, where, greatest = struts[screw]
        found.append(Stability(whirl, frequency, push, euler * rigidity, where, greatest, softest))
    roots = np.where(np.array(screws)[:, None], struts[any(screws)][0], struts[all(screws)][0])
    return found, roots / response.rigidity[:, None]


def _strut(
    response: Response, by_travel: dict[float, np.ndarray], *, screw: bool
) -> tuple[np.ndarray, float, float, Where, float]:
    """λ by state; the worst state's push, Euler's load for EI = 1 and place; the greatest push.

    `by_travel` keeps each Fθ, which is the same with a screw and without.
    """
    sweep = response.sweep
    layout, loading = sweep.layout, sweep.loading
    roots = np.zeros(len(sweep.states))
    worst, greatest = (0.0, 0.0, Where()), 0.0
    arms_at, arm_pushes, sways = _arms(sweep)
    if not (loading.axial.any() or sways.any()):
        return roots, 0.0, math.inf, worst[2], 0.0
    at = np.array([point.at for point in loading.points])
    order = at.argsort()
    at, axial = at[order], loading.axial[:, order]
    for travel, states in tracked(_travels(sweep, carriage_sways=bool(sways[:, -1].any()))):
        holds = layout.holds_at(np.array([travel]))[0]
        edges = _cell_edges(holds, layout.duty.length)
        held = _reactions(sweep, travel, screw=screw)
        each = (_compression(at, axial[states], held_at, edges) for held_at in held)
        pushes, cells = map(np.concatenate, zip(*each, strict=True))
        pushes = np.maximum(pushes, np.tile(arm_pushes[states], len(held)))
        if not pushes.any():
            continue
        cells = np.hstack((cells, np.tile(sways[states], (len(held), 1))))
        if travel not in by_travel:
            places = np.concatenate(((edges[1:] + edges[:-1]) / 2, arms_at))
            by_travel[travel] = _slope_flexibility(response, travel, places)
        own = _largest_roots(by_travel[travel], cells)
        roots[states] = np.maximum(roots[states], own.reshape(len(held), -1).max(axis=0))
        greatest, row = max(greatest, float(pushes.max())), own.argmax()
        if own[row] > worst[0]:
            move = sweep.states[states[row % len(states)]].leg.name
            worst = float(own[row]), float(pushes[row]), Where(move, travel)
    root, push, where = worst
    return roots, push, push / root if root else math.inf, where, greatest


def _arms(sweep: Sweep) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The places of the arms on the shaft; and by state the largest push on one, and each P·h.

    The last P·h is the carriage's, which is one arm that the drive holds at the nuts' middle.
    """
    layout, loading = sweep.layout, sweep.loading
    at = np.array([item.at for item in loading.items])
    arm = np.array([item.overhang for item in loading.items])
    riding = ~loading.on_shaft & layout.nuts_move
    arm = np.where(riding, at + arm - layout.middle, arm * loading.on_shaft).round(6)
    sways = -loading.item_axial * arm  # positive where the force pushes toward the arm's foot
    own = loading.on_shaft & (arm != 0)
    on_carriage = np.maximum(sways @ riding, 0.0)[:, None]
    pushed = (sways > 0) & (own | (riding & (on_carriage > 0)))
    largest = (abs(loading.item_axial) * pushed).max(axis=1, initial=0.0)
    return at[own], largest, np.hstack((np.maximum(sways[:, own], 0.0), on_carriage))


def _travels(sweep: Sweep, *, carriage_sways: bool) -> list[tuple[float, np.ndarray]]:
    """The travels to try, each with the states that it stands for: those next to it."""
    if sweep.layout.nuts_move and not carriage_sways:  # the shaft is held alike at every travel
        return [(0.0, np.arange(len(sweep.states)))]
    start, end = np.array([(state.start, state.end) for state in sweep.states]).T
    travels = np.unique([start.min(), *(leg.end for leg in sweep.cycle.legs)])
    if len(travels) > _TRAVELS or (carriage_sways and len(travels) > 1):
        travels = np.linspace(travels[0], travels[-1], _TRAVELS)
    padded = [-math.inf, *travels.tolist(), math.inf]
    near = [
        (travel, np.flatnonzero((end > before + 1e-6) & (start < after - 1e-6)))
        for before, travel, after in zip(padded, padded[1:], padded[2:], strict=False)
    ]
    return [(travel, states) for travel, states in near if len(states)]


def _reactions(sweep: Sweep, travel: float, *, screw: bool) -> set[float]:
    """Where along the shaft its axial loads may be held."""
    layout, duty = sweep.layout, sweep.duty
    if layout.nuts_move:
        return {layout.supports[0].at, layout.supports[-1].at}
    if screw:
        shift = layout.shift(np.array([travel])).item()
        return {(layout.blocks[0].at if duty.screw_nut is None else duty.screw_nut) + shift}
    return {0.0, duty.length} if duty.drive_at is None else {duty.drive_at}


def _cell_edges(holds: np.ndarray, length: float) -> np.ndarray:
    ends = np.concatenate(([0.0], holds, [length]))
    cells = max(_LEAST_CELLS, min(_CELLS, _ALL_CELLS // (len(ends) - 1)))
    return np.interp(np.arange((len(ends) - 1) * cells + 1) / cells, np.arange(len(ends)), ends)


def _compression(
    at: np.ndarray, axial: np.ndarray, held_at: float, edges: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """By state: the largest N, and ∫N dz over each cell. `at` is rising."""
    index = int(np.searchsorted(at, held_at))
    z = np.concatenate((at[:index], [held_at], at[index:]))
    held = -axial.sum(axis=1, keepdims=True)
    forces = np.concatenate((axial[:, :index], held, axial[:, index:]), axis=1)
    inside = forces.cumsum(axis=1)[:, :-1]
    inside *= (inside > 1e-9 * abs(axial).max(initial=0.0)) & (np.diff(z) > 1e-6)
    covered = np.diff(edges.clip(z[:-1, None], z[1:, None]), axis=1)
    return inside.max(axis=1, initial=0.0), inside @ covered


def _slope_flexibility(response: Response, travel: float, places: np.ndarray) -> np.ndarray:
    """Fθ for these places on the shaft and, last, for the carriage."""
    layout, zones = response.sweep.layout, relative_flexibility(response.zones[0])
    blocks = len(layout.blocks)
    force, couple = np.zeros((2, len(places) + 1, blocks + len(places)))
    couple[:-1, blocks:] = np.eye(len(places))
    if layout.nuts_move:
        forces, couples = layout.unit_loads_on_the_carriage()
        force[-1, :blocks], couple[-1, :blocks] = forces[1], couples[1]
    return flexibility_as_held(layout, np.array([travel]), zones, places[None], force, couple)[0]


def _largest_roots(flexibility: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """λ for each row of `cells`, by power iteration from a shape that is in every mode."""
    root = np.sqrt(cells)
    shape = root * np.random.default_rng(0).normal(size=len(flexibility))
    size = np.ones((len(cells), 1))
    for _ in range(_ITERATIONS):
        shape = (shape / np.maximum(size, 1e-300) * root) @ flexibility * root
        last, size = size, np.sqrt((shape * shape).sum(axis=1, keepdims=True))
        if (abs(size - last) <= 1e-7 * size).all():
            break
    return size[:, 0]
