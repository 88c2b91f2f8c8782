"""The first bending frequency of the shaft with all that it carries, at the worst travel.

The shaft's mass is gathered at Gauss points, whose flexibilities come from the exact beam. A
few modes of that model are shared by all the parts, which differ only in how heavy their shaft
and nuts are beside the payload.

    F (flexibility)  the deflection at each point mass under a unit force at each, for EI = 1
    m (masses)       the point masses, over the shaft's kg/mm
    μ (per_mm)       the shaft's kg/mm, on its root circle
    EI (rigidity)    of the root circle in the first zone, N·mm²
    λ (root)         the largest eigenvalue of F·m; the frequency is ω = √(1000·EI/(μ·λ)) rad/s
    mix              a part's weights on the three sets of masses: shaft, payload and nuts
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from ...duty.cycle import RPM, Leg
from ...duty.records import Mass
from ...tracking import tracked
from ..result import Where
from .beam import flexibility_between
from .layout import Layout
from .response import Response, Whirl
from .sampling import Samples
from .sweep import Sweep
from .zones import Zone

_INTERVALS = 16  # over the stroke
_PER_SPAN, _PER_OVERHANG = 9, 6
_SPARE_MODES = 5  # beyond one for each support
_VALUES_AT_ONCE = 25_000  # fits the cache
_MOST_MASSES = 32  # on the shaft; more are gathered into pairs


def relative_root_flexibility(zones: tuple[Zone, ...]) -> tuple[float, ...]:
    """Each zone's 1/EI over the first's, on the root circles that critical speed is taken on."""
    return tuple(zones[0].root_inertia / zone.root_inertia for zone in zones)


def whirls(response: Response, *, at_rest: bool = False) -> list[Whirl]:
    """Each move is taken at its own rpm, over its own travel, with the masses it carries.

    `at_rest` takes every move as if it did not turn, which finds the lowest frequency of all.
    """
    groups = legs_by_masses(response.sweep, at_rest=at_rest)
    found = [_whirls(response, masses, legs) for masses, legs in groups.items()]
    if len(found) == 1:
        return found[0]
    return [
        max(candidates, key=lambda whirl: (whirl.asked or 1.0) / whirl.critical)
        for candidates in zip(*found, strict=True)
    ]


def legs_by_masses(sweep: Sweep, *, at_rest: bool) -> dict[tuple[Mass, ...], list[Leg]]:
    """The moves that differ in travel or rpm, by the masses that they carry."""
    groups: dict[tuple[Mass, ...], dict[tuple[float, ...], Leg]] = {}
    for leg in (replace(leg, rpm=0.0) if at_rest else leg for leg in sweep.cycle.legs):
        if leg.rpm or at_rest or not sweep.cycle.rpm:
            masses = tuple(m for m in sweep.duty.masses if not m.during or leg.name in m.during)
            key = (*sorted((leg.start, leg.end)), abs(leg.rpm))
            groups.setdefault(masses, {}).setdefault(key, leg)
    return {masses: list(legs.values()) for masses, legs in groups.items()}


def root_circles(response: Response) -> tuple[np.ndarray, np.ndarray]:
    """Each part's μ and EI."""
    materials = [part.model.shaft.material for part in response.parts]
    density, elasticity = np.array([(each.density, each.E) for each in materials], dtype=float).T
    areas = [max(zone.root_area for zone in zones) for zones in response.zones]
    return density * areas, elasticity * [zones[0].root_inertia for zones in response.zones]


def _whirls(response: Response, masses: Sequence[Mass], legs: list[Leg]) -> list[Whirl]:
    layout = response.sweep.layout
    ranges = [(min(leg.start, leg.end), max(leg.start, leg.end)) for leg in legs]
    samples = Samples.over(ranges, layout.travel_step(_INTERVALS), [layout.reach])
    carried = [m for m in masses if m.mass and (layout.nuts_move or m.acts_on == "shaft")]
    per_mm, rigidity = root_circles(response)
    nut = response.mix[:, 2] * layout.nuts_move
    # Masses count only relative to the shaft's, so that many parts share one mix.
    payload = float(bool(carried)) / per_mm
    known = {(1.0, 0.0, 0.0): 0}  # the first is the bare shaft
    ratios = zip(payload.tolist(), (nut / per_mm).tolist(), strict=True)
    part_mixes = np.array([known.setdefault((1.0, *each), len(known)) for each in ratios])
    mixes = np.array(list(known))
    weights = np.array([abs(leg.rpm) or 1.0 for leg in legs])[samples.owner] ** 2

    roots = np.empty((len(mixes), len(samples.travel)))
    for first in tracked(range(0, len(samples.travel), 32)):
        rows = slice(first, first + 32)
        modes = _shared_modes(response, carried, samples.travel[rows])
        roots[:, rows] = _largest_roots(mixes, modes, weights[rows, None]).T
    peak = samples.peak(roots * weights)
    root = peak.value / weights[peak.row]
    scale = np.sqrt(1000 * rigidity / per_mm) / RPM
    total = sum(mass.mass for mass in carried) + nut * layout.counts.sum()
    return [
        Whirl(abs(legs[owner].rpm), critical, bare, mass, Where(legs[owner].name, travel))
        for owner, critical, bare, mass, travel in zip(
            samples.owner[peak.row[part_mixes]].tolist(),
            (scale / np.sqrt(root[part_mixes])).tolist(),
            (scale / math.sqrt(root[0])).tolist(),
            total.tolist(),
            peak.travel[part_mixes].tolist(),
            strict=True,
        )
    ]


def _shared_modes(response: Response, carried: Sequence[Mass], travel: np.ndarray) -> np.ndarray:
    """Flexibility × mass in a few modes, (3, rows, modes, modes): shaft, payload and nuts."""
    layout = response.sweep.layout
    keep = len(layout.holds) + _SPARE_MODES
    if layout.nuts_move:
        shapes, masses = _with_a_carriage(response, carried, travel, keep - 2)
    else:
        at, masses, overhangs = _point_masses(layout, carried, travel)
        flexibility = _flexibility(response, travel, at, np.eye(len(overhangs)), np.diag(overhangs))
        shapes = flexibility @ modal_loads(flexibility, masses, keep)
    return shapes.transpose(0, 2, 1) @ (masses[..., None] * shapes)


def modal_loads(flexibility: np.ndarray, masses: np.ndarray, keep: int) -> np.ndarray:
    """Forces that bend the shaft into its lowest modes with unit work, (rows, points, modes)."""
    # Give the sets of masses equal weight in the choice of modes.
    influences = (masses * np.diagonal(flexibility, axis1=1, axis2=2)).sum(axis=2, keepdims=True)
    root = np.sqrt((masses / np.maximum(influences, 1e-9 * influences[0])).sum(axis=0))[..., None]
    values, vectors = np.linalg.eigh(flexibility * root * root.transpose(0, 2, 1))
    return root * _per_unit_work(values[:, -keep:], vectors[..., -keep:], values[:, -1:])


def _per_unit_work(values: np.ndarray, vectors: np.ndarray, scale: np.ndarray) -> np.ndarray:
    """Eigenvectors over the roots of their values; none for a value that is only rounding."""
    return vectors / np.sqrt(np.where(values > 1e-12 * scale, values, np.inf))[:, None]


def _with_a_carriage(
    response: Response, carried: Sequence[Mass], travel: np.ndarray, keep: int
) -> tuple[np.ndarray, np.ndarray]:
    """The shapes, (rows, points, modes), and the masses at those points.

    The shaft is held alike at every travel, so its own modes are found once. To them come the two
    shapes that a force and a couple on the carriage add.
    """
    layout, rows = response.sweep.layout, len(travel)
    at, on_shaft, overhangs = _point_masses(layout, carried, travel[:1])
    riders = _gathered([(m.at + m.overhang, m.mass) for m in carried if m.acts_on == "nuts"], 2)
    places, kg = np.array([*riders, *((block.at, block.count) for block in layout.blocks)]).T
    count, blocks = len(overhangs), len(layout.blocks)
    masses = np.zeros((3, 1, count + len(places)))
    masses[..., :count] = on_shaft
    masses[1, 0, count:-blocks], masses[2, 0, -blocks:] = kg[:-blocks], kg[-blocks:]

    # A unit force at each point; and at each travel, a force and a couple on the carriage.
    middle = places[-blocks:].mean()
    reach = max(abs(places - middle).max(), 1.0)
    shares, couples = layout.share(np.array([1.0, 0.0]), np.array([middle, reach]))
    force, couple = np.zeros((2, count + 2 * rows, count + blocks * rows))
    force[:count, :count], couple[:count, :count] = np.eye(count), np.diag(overhangs)
    each = np.eye(rows)[:, None, :, None]
    force[count:, count:] = (each * layout.at_pivots(shares)[:, None]).reshape(2 * rows, -1)
    couple[count:, count:] = (each * couples[:, None]).reshape(2 * rows, -1)
    at = np.concatenate((at, layout.pivots_at(travel).reshape(1, -1)), axis=1)
    work = _flexibility(response, travel[:1], at, force, couple)[0]

    # Shapes are at the shaft's points, and then in the carriage's two freedoms.
    modal = work[:, :count] @ modal_loads(work[None, :count, :count], on_shaft, keep)[0]
    modes = np.empty((rows, count + 2, modal.shape[1]))
    modes[:, :count], modes[:, count:] = modal[:count], modal[count:].reshape(rows, 2, -1)
    own = np.einsum("rirj->rij", work[count:, count:].reshape(rows, 2, rows, 2))
    static = np.concatenate((work[count:, :count].reshape(rows, 2, -1), own), axis=2)
    rest = (static - modes[:, count:] @ modes.transpose(0, 2, 1)).transpose(0, 2, 1)
    scale = own[:, 0, :1] + own[:, 1, 1:] + 1e-6 * work[:count].max()
    added = rest @ _per_unit_work(*np.linalg.eigh(rest[:, count:]), scale)
    shapes = np.concatenate((modes, added), axis=2)
    arms = ((places - middle) / reach)[:, None]
    riding = shapes[:, count : count + 1] + arms * shapes[:, count + 1 :]
    return np.concatenate((shapes[:, :count], riding), axis=1), masses


def _point_masses(
    layout: Layout, carried: Sequence[Mass], travel: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """On the shaft: the places, (rows, points); the three sets of masses; and each one's arm."""
    points, lengths = gauss_points(layout.holds_at(travel), layout.duty.length)
    on_shaft, overhangs = _shaft_masses([m for m in carried if m.acts_on == "shaft"])
    rows, gauss = lengths.shape
    at, masses = np.empty((rows, gauss + len(on_shaft))), np.zeros((3, rows, gauss + len(on_shaft)))
    at[:, :gauss], masses[0, :, :gauss] = points, lengths
    at[:, gauss:], masses[1, :, gauss:] = np.array(on_shaft).reshape(-1, 2).T
    return at, masses, np.array([0.0] * gauss + overhangs)


def _flexibility(
    response: Response, travel: np.ndarray, at: np.ndarray, force: np.ndarray, couple: np.ndarray
) -> np.ndarray:
    """The work of each set of forces and couples, (sets, places), on the shape that each gives."""
    layout = response.sweep.layout
    beam = layout.beam_at(travel, relative_root_flexibility(response.zones[0]))
    return flexibility_between(beam, at, force, couple)


def _largest_roots(mixes: np.ndarray, modes: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Largest eigenvalues, (rows, mixes): exact near the worst row, and upper bounds elsewhere.

    The traces of high powers bracket the eigenvalue, at a fraction of the cost of finding it.
    """
    rows, size = modes.shape[1:3]
    flat = modes.reshape(3, rows, -1).transpose(1, 0, 2)
    trace = flat[..., :: size + 1].sum(axis=2) @ mixes.T
    scaled = mixes / trace[..., None]
    # The first square is a quadratic form in the mix, so one product serves them all.
    pairs = (scaled[..., None] * scaled[..., None, :]).reshape(rows, -1, 9)
    squares = (modes[:, None] @ modes).reshape(9, rows, -1).transpose(1, 0, 2)
    eighth, sixteenth = np.empty((2, *trace.shape))
    step = max(1, _VALUES_AT_ONCE // (len(mixes) * size**2))
    for some in (slice(first, first + step) for first in range(0, rows, step)):
        # Row by row, each product is too small to wake BLAS's threads, which would only spin.
        power = (pairs[some] @ squares[some]).reshape(-1, len(mixes), size, size)
        for _ in range(2):
            power = power @ power
        eighth[some] = np.einsum("...ii", power)
        sixteenth[some] = np.einsum("...ij,...ij", power, power)
    lower, upper = trace * (sixteenth / eighth) ** (1 / 8), trace * sixteenth ** (1 / 16)
    near_worst = upper * weights >= 0.9 * (lower * weights).max(axis=0)
    row, mix = np.nonzero(near_worst & (upper > lower * (1 + 1e-3)))
    if len(row):
        doubtful = (mixes[mix, None] @ flat[row]).reshape(-1, size, size)
        upper[row, mix] = np.linalg.eigvalsh(doubtful)[:, -1]
    return upper


def _shaft_masses(masses: Sequence[Mass]) -> tuple[list[tuple[float, float]], list[float]]:
    """Each (place, kg), and the length of the rigid arm that it sits on."""
    points = _gathered([(m.at, m.mass) for m in masses if not m.overhang], _MOST_MASSES)
    overhangs = [0.0] * len(points)
    for at, on_arm in _arms([m for m in masses if m.overhang]):
        for overhang, kg in _gathered(on_arm, 2):
            points.append((at, kg))
            overhangs.append(overhang)
    return points, overhangs


def _arms(masses: Sequence[Mass]) -> Iterator[tuple[float, list[tuple[float, float]]]]:
    """Each arm's place, and the (overhang, kg) on it. Of too many arms, neighbours become one."""
    places = sorted({m.at for m in masses})
    if len(places) > _MOST_MASSES:
        places = np.linspace(places[0], places[-1], _MOST_MASSES, endpoint=False).tolist()
    groups: dict[int, list[Mass]] = {}
    for mass in masses:
        groups.setdefault(bisect_right(places, mass.at), []).append(mass)
    for group in groups.values():
        at = sum(m.at * m.mass for m in group) / sum(m.mass for m in group)
        yield at, [(m.at + m.overhang - at, m.mass) for m in group]


def _gathered(masses: list[tuple[float, float]], most: int) -> list[tuple[float, float]]:
    """At most `most` (place, kg). Neighbours become a pair of equal mass, centre and inertia."""
    if len(masses) <= most:
        return masses
    table = np.array(sorted(masses))
    edges = np.linspace(table[0, 0], table[-1, 0], most // 2 + 1)[1:-1]
    pairs = []
    for group in np.split(table, np.searchsorted(table[:, 0], edges)):
        if not len(group):
            continue
        at, mass = group.T
        centre, last = at @ mass / mass.sum(), at[-1]
        spread = (at - centre) ** 2 @ mass / mass.sum()
        # One of the pair sits at the last mass, which keeps both within the group's own extent.
        arm = max(last - centre, 1e-9)
        outer = mass.sum() * spread / (spread + arm**2)
        pairs += [(last, outer), (max(centre - spread / arm, at[0]), mass.sum() - outer)]
    return pairs


def gauss_points(holds: np.ndarray, length: float) -> tuple[np.ndarray, np.ndarray]:
    """Points along each span and overhang, and the length of shaft that each stands for."""
    rows, count = holds.shape
    edges = np.concatenate((np.zeros((rows, 1)), holds, np.full((rows, 1), length)), axis=1)
    extents = np.maximum(np.diff(edges, axis=1), 0.0)  # a nut may be off the shaft, which fails
    points, lengths = [], []
    short = extents.max(axis=1).min() / 8
    for region, extent in enumerate(extents.max(axis=0).tolist()):
        if not extent:  # a support at the very end leaves no overhang
            continue
        full = _PER_OVERHANG if region in (0, count) else _PER_SPAN
        nodes, weights = _gauss_rule(full if extent > short else 2)
        points.append(edges[:, region, None] + extents[:, region, None] * nodes)
        lengths.append(extents[:, region, None] * weights)
    return np.concatenate(points, axis=1), np.concatenate(lengths, axis=1)


@cache
def _gauss_rule(count: int) -> tuple[np.ndarray, np.ndarray]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2
