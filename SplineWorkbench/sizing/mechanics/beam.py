"""An Euler–Bernoulli beam on rigid supports, solved exactly for many positions at once.

Arrays are shaped (load cases, rows, nodes); a row is one position of the loads and supports.
A complex value holds both planes, x + iy. A couple is positive where it raises the slope.

The unknowns are the bending moments at the ends of each span, as in the three-moment equation.
No stiffness of a short element is ever formed, so points a micron apart cost no precision.
docs/development.md derives it. An element runs from one node to the next.

    z                   place along the beam
    h                   an element's length
    q, V, M             load per length, shear and moment: V' = q and M' = V
    θ, w                slope and deflection: θ' = M/EI and w' = θ
    compliance          h/EI
    spread, rise        what V and M gain over an element
    turn                what θ gains over it: ∫ M/EI dz
    drop                what w gains over it beyond θ·h: ∫ (h − s)·M/EI ds, s from its start
    ξ (near, far)       the share of its span at which an element starts and ends
    left, cross, right  a span's flexibilities: ∫ (1 − ξ)²/EI, ∫ ξ(1 − ξ)/EI and ∫ ξ²/EI
    start, gradient     the straight line that the reactions add to M in a span or overhang
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np

_FEW_NODES = 32


@dataclass(frozen=True, eq=False)
class Beam:
    """The shaft with no load on it: where it is held, and how stiff each stretch is."""

    supports: np.ndarray  # (rows, supports), rising
    fixed: tuple[bool, ...]
    steps: np.ndarray  # where the section changes, rising
    flexibility: np.ndarray  # 1/EI of each zone between the steps


@dataclass(frozen=True, eq=False)
class Actions:
    """Forces, couples and distributed loads across the beam, each at a place of its own."""

    at: np.ndarray  # (rows, actions)
    force: np.ndarray  # (cases, rows, actions), as are the next two; or one row for all
    couple: np.ndarray
    intensity: np.ndarray  # a distributed load that starts here; its negative ends it


@dataclass(frozen=True, eq=False)
class Solution:
    """Values just past each node, with the nodes in order along the beam."""

    z: np.ndarray  # (rows, nodes)
    zone: np.ndarray  # (rows, nodes)
    moment: np.ndarray
    slope: np.ndarray
    deflection: np.ndarray
    reaction: np.ndarray  # (cases, rows, supports), on the beam
    reaction_couple: np.ndarray
    probe_nodes: np.ndarray  # for `pick`, as are the next two
    support_nodes: np.ndarray
    action_nodes: np.ndarray

    def mapped(self, change: Callable[[np.ndarray], np.ndarray]) -> Solution:
        """The same nodes, with `change` applied to each array that is by case."""
        return replace(
            self,
            moment=change(self.moment),
            slope=change(self.slope),
            deflection=change(self.deflection),
            reaction=change(self.reaction),
            reaction_couple=change(self.reaction_couple),
        )


def pick(values: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """The values at `nodes`, which count through the last two axes as one."""
    return values.reshape(*values.shape[:-2], -1).take(nodes, axis=-1)


def place(values: np.ndarray, nodes: np.ndarray, count: int) -> np.ndarray:
    """The inverse of `pick`: rows of `count` nodes, zero except at `nodes`."""
    placed = np.zeros((len(values), len(nodes) * count), values.dtype)
    placed[:, nodes] = values
    return placed.reshape(len(values), len(nodes), count)


def solve(beam: Beam, actions: Actions, probes: np.ndarray) -> Solution:
    """Of nodes that coincide a probe comes first, and so reads the value before any jump."""
    in_planes, joined = split_into_planes(actions)
    return _solve(beam, in_planes, probes).mapped(joined)


def split_into_planes(actions: Actions) -> tuple[Actions, Callable[[np.ndarray], np.ndarray]]:
    """Each loaded plane of each case as a real case; and what turns their results back.

    Most cases load one plane or none, and real arrays are several times as quick.
    """
    if not np.iscomplexobj(actions.force):
        return actions, lambda values: values
    loads = np.array((actions.force, actions.couple, actions.intensity))
    planes = np.array((loads.real, loads.imag)).swapaxes(0, 1)
    loaded = planes.any(axis=(0, 3, 4))
    plane, case = np.nonzero(loaded if loaded.any() else [[True]])

    def joined(values: np.ndarray) -> np.ndarray:
        both = np.zeros((loads.shape[1], *values.shape[1:], 2))
        both[case, :, :, plane] = values
        return both.view(complex)[..., 0]

    return Actions(actions.at, *planes[:, plane, case]), joined


def flexibility_between(
    beam: Beam, at: np.ndarray, force: np.ndarray, couple: np.ndarray
) -> np.ndarray:
    """The work that each set of loads does on the shape that each gives: (rows, sets, sets).

    `force` and `couple` are (sets, places), and `at` is (rows, places).
    """
    unit = Actions(at, force[:, None], couple[:, None], np.zeros((1, 1, 1)))
    solved = solve(beam, unit, np.zeros((len(at), 0)))
    work = pick(solved.deflection, solved.action_nodes).transpose(1, 0, 2) @ force.T
    if couple.any():
        work += pick(solved.slope, solved.action_nodes).transpose(1, 0, 2) @ couple.T
    return work


def _solve(beam: Beam, actions: Actions, probes: np.ndarray) -> Solution:
    rows = len(probes)
    groups = (probes, beam.steps[None].repeat(rows, axis=0), beam.supports, actions.at)
    unsorted = np.concatenate(groups, axis=1).round(9)
    count = unsorted.shape[1]
    order = unsorted.argsort(axis=1, kind="stable")
    nodes = np.empty(rows * count, dtype=np.intp)
    flat_order = order + count * np.arange(rows)[:, None]
    nodes[flat_order.ravel()] = np.arange(rows * count)
    ends = list(accumulate(group.shape[1] for group in groups))
    nodes = nodes.reshape(rows, -1)
    support_nodes, action_nodes = nodes[:, ends[1] : ends[2]], nodes[:, ends[2] :]
    z = unsorted.take(flat_order)
    zone = np.zeros_like(order)
    if len(beam.steps):
        zone = ((order >= ends[0]) & (order < ends[1])).cumsum(axis=1)
    h = np.zeros_like(z)
    h[:, :-1] = z[:, 1:] - z[:, :-1]
    compliance = beam.flexibility.take(zone) * h

    # The moment of the loads alone, summed from the left.
    shear = place(actions.force, action_nodes, count)
    # Few cases have a spread load, and the unit loads of whirl and buckling have none.
    loaded = np.flatnonzero(actions.intensity.any(axis=(1, 2))).tolist()
    if loaded:
        some = slice(loaded[0], loaded[-1] + 1)
        spread = _running_sums(place(actions.intensity[some], action_nodes, count)) * h
        shear[some, :, 1:] += spread[..., :-1]
    shear = _running_sums(shear)
    rise = shear * h
    if loaded:
        rise[some] += spread * (0.5 * h)
    moment = _sums_before(rise)
    if actions.couple.any():
        moment -= _running_sums(place(actions.couple, action_nodes, count))
    half, sixth = compliance * (h / 2), compliance * (h * h / 6)
    turn = moment * compliance + shear * half
    drop = moment * half + shear * sixth
    if loaded:
        turn[some] += spread * (half / 3)
        drop[some] += spread * (sixth / 4)

    # The reactions add a straight line in each region: the overhangs, and the spans between.
    supports = z.take(support_nodes)
    region = ((order >= ends[1]) & (order < ends[2])).cumsum(axis=1)
    region += (supports.shape[1] + 1) * np.arange(rows)[:, None]
    lengths = np.ones((rows, supports.shape[1] + 1))
    lengths[:, 1:-1] = supports[:, 1:] - supports[:, :-1]
    along = z - np.concatenate((z[:, :1], supports), axis=1).take(region)
    start = np.zeros((len(moment), *lengths.shape), moment.dtype)
    gradient = np.zeros_like(start)
    gradient[..., -1] = -shear[..., -1]
    start[..., -1] = shear[..., -1] * along[:, -1] - moment[..., -1]
    first_slope = np.zeros_like(start[..., 0])
    if len(beam.fixed) > 1:
        span = lengths.take(region)
        near, far = along / span, (along + h) / span
        middle = (near + far) / 2
        right = compliance * (middle**2 + (far - near) ** 2 / 12)
        cross = compliance * middle - right
        left = compliance * (1 - middle) - cross
        at_right = turn * far - drop / span
        start[..., 1:-1], finish, first_slope = _span_moments(
            beam.fixed,
            _span_sums(np.array((left, cross, right)), support_nodes),
            _span_sums(turn - at_right, support_nodes),
            _span_sums(at_right, support_nodes),
            start[..., -1],
        )
        gradient[..., 1:-1] = (finish - start[..., 1:-1]) / lengths[:, 1:-1]
    line_gradient = pick(gradient, region)
    line = pick(start, region) + line_gradient * along
    turn += line * compliance + line_gradient * half
    drop += line * half + line_gradient * sixth

    first = support_nodes[:, :1]
    slope = _sums_before(turn)
    slope += first_slope[..., None] - pick(slope, first)
    drop += slope * h
    deflection = _sums_before(drop)
    deflection -= pick(deflection, first)
    return Solution(
        z=z,
        zone=zone,
        moment=moment + line,
        slope=slope,
        deflection=deflection,
        reaction=gradient[..., 1:] - gradient[..., :-1],
        reaction_couple=(start + gradient * lengths)[..., :-1] - start[..., 1:],
        probe_nodes=nodes[:, : ends[0]],
        support_nodes=support_nodes,
        action_nodes=action_nodes,
    )


def _running_sums(values: np.ndarray) -> np.ndarray:
    """At each node, the sum up to and with it. For short rows a matrix product is quicker."""
    count = values.shape[2]
    if count > _FEW_NODES:
        return values.cumsum(axis=2)
    return values @ np.tri(count).T


def _sums_before(values: np.ndarray) -> np.ndarray:
    """At each node, the sum over the elements before it."""
    sums = np.empty_like(values)
    sums[..., 0] = 0.0
    sums[..., 1:] = _running_sums(values)[..., :-1]
    return sums


def _span_sums(values: np.ndarray, support_nodes: np.ndarray) -> np.ndarray:
    sums = np.add.reduceat(values.reshape(len(values), -1), support_nodes.ravel(), axis=1)
    return sums.reshape(len(values), *support_nodes.shape)[..., :-1]


def _span_moments(
    fixed: tuple[bool, ...],
    flexibilities: np.ndarray,
    load_left: np.ndarray,
    load_right: np.ndarray,
    overhang: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The reactions' moment at each span's start and finish, and the first support's slope.

    With A and B those moments, a span's slope is −(load_left + A·left + B·cross) at its start and
    load_right + A·cross + B·right at its end. Rows `a` and `b` are the conditions at those ends:
    no slope at a fixed support; the same moment and slope on both sides of a simple one.
    """
    left, cross, right = flexibilities
    cases, rows, spans = load_left.shape
    matrix = np.zeros((rows, 2 * spans, 2 * spans))
    known = np.zeros((cases, rows, 2 * spans), load_left.dtype)
    for span in range(spans):
        a, b = 2 * span, 2 * span + 1
        if fixed[span]:
            matrix[:, a, a], matrix[:, a, b] = left[:, span], cross[:, span]
            known[..., a] = -load_left[..., span]
        else:
            matrix[:, a, a] = 1
            if span:
                matrix[:, a, a - 1] = -1
        if span == spans - 1 and not fixed[-1]:
            matrix[:, b, b] = 1
            known[..., b] = overhang
            continue
        matrix[:, b, a], matrix[:, b, b] = cross[:, span], right[:, span]
        known[..., b] = -load_right[..., span]
        if not fixed[span + 1]:
            matrix[:, b, b + 1], matrix[:, b, b + 2] = left[:, span + 1], cross[:, span + 1]
            known[..., b] -= load_left[..., span + 1]
    scale = np.abs(matrix).max(axis=2, keepdims=True)
    moments = np.linalg.solve(matrix / scale, known.transpose(1, 2, 0) / scale).transpose(2, 0, 1)
    start, finish = moments[..., 0::2], moments[..., 1::2]
    slope = -(load_left[..., 0] + start[..., 0] * left[:, 0] + finish[..., 0] * cross[:, 0])
    return start, finish, slope
