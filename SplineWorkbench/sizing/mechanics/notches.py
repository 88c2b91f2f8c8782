"""Where machining notches the shaft, and the moment and torque there."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...catalog.part_number import PartSpec
from ...duty.records import Duty, MachinedSection, Mass, Notch, PointLoad
from .batch import Batch
from .beam import pick
from .loading import STEADY_TERM, TURNING_TERM
from .shaft_state import sizes
from .zones import Zone, steps_of, zone

SHOULDER_FILLET, GROOVE_FILLET = 0.3, 0.1  # mm, where none is given
FIBRES = np.exp(-1j * np.linspace(0, np.pi, 12, endpoint=False))  # round half the section
_THREAD_ROOT = 0.235  # of its depth: an ISO thread's root radius
_BESIDE = 1e-6  # mm to either side of a place, so that both sides of a jump are seen
_ALONG, _MOST_LOADS = 9, 16  # places along a keyway, groove or thread; and loads on it


@dataclass(frozen=True)
class Site:
    """One notch, from `start` to `end` along the shaft. Sizes are in mm."""

    kind: Notch
    cut: MachinedSection
    start: float
    end: float
    diameter: float  # that the stress is taken on
    depth: float  # of the step, groove or thread
    radius: float
    section: Zone


def sites_of(duty: Duty, part: PartSpec) -> list[Site]:
    """Each keyway, ring groove and thread, and a shoulder wherever the outside steps."""
    bar = part.model.shaft.diameter
    edges = list(pairwise((0.0, *steps_of(duty), duty.length)))
    surfaces = {cut: _surface(cut, duty, bar) for cut in duty.sections}
    sites, outsides, smaller = [], [], []
    for start, end in edges:
        here = [cut for cut in duty.sections if cut.start < (start + end) / 2 < cut.end]
        bore = max((cut.bore for cut in here), default=0.0)
        outside = min((surfaces[cut] for cut in here), default=bar)
        cores = {
            cut: outside if cut.notch == "keyway" else min(cut.diameter or bar, outside)
            for cut in here
        }
        for cut in here:
            if cut.notch != "shoulder":
                core = min(cores.values()) if cut.notch == "keyway" else cores[cut]
                depth = (outside - core) / 2
                radius = _root_radius(cut, depth)
                section = zone(part, core, bore)
                sites.append(Site(cut.notch, cut, start, end, core, depth, radius, section))
        outsides.append(outside)
        # Of cuts that make the same surface, the sharpest corner counts.
        formed = [cut for cut in here if surfaces[cut] == outside]
        plain = [cut for cut in formed if cut.notch == "shoulder"]
        former = min(plain or formed, key=_shoulder_radius, default=None)
        smaller.append((former, min(cores.values(), default=bar), bore))
    for index, (_, step) in enumerate(edges[:-1]):
        low, high = sorted((index, index + 1), key=outsides.__getitem__)
        former, core, bore = smaller[low]
        if former and outsides[high] - outsides[low] > _BESIDE:
            depth, radius = (outsides[high] - core) / 2, _shoulder_radius(former)
            section = zone(part, core, bore)
            sites.append(Site("shoulder", former, step, step, core, depth, radius, section))
    return sites


def stations_of(duty: Duty) -> np.ndarray:
    """The places at which any part's notches are judged, rising."""
    places = [*steps_of(duty)]
    items = (*duty.loads, *duty.masses)
    points = [item.at for item in items if isinstance(item, (PointLoad, Mass))]
    points += [support.at for support in duty.supports]
    for cut in duty.sections:
        if cut.notch != "shoulder":
            within = sorted({at for at in points if cut.start < at < cut.end})
            places += within[:: math.ceil(len(within) / _MOST_LOADS) or 1]
            places += np.linspace(cut.start, cut.end, _ALONG).tolist()
    both = np.add.outer(places, (-_BESIDE, _BESIDE))
    return np.unique(both.clip(_BESIDE, duty.length - _BESIDE))


def at_site(site: Site, stations: np.ndarray) -> slice:
    """A notch takes what acts just past its ends too: a bearing sits against its shoulder."""
    return slice(*stations.searchsorted((site.start - 2 * _BESIDE, site.end + 2 * _BESIDE)))


def notch_loads(batch: Batch) -> dict[str, np.ndarray]:
    """The moment and the torque at each station, as (terms, parts, rows, stations)."""
    duty, fields = batch.sweep.duty, batch.fields
    if not duty.sections:
        return {}
    z, stations = fields.beam.z, stations_of(duty)
    # The nodes to either side of each station, counted through all the rows.
    after = np.array([row.searchsorted(stations) for row in z])
    after += z.shape[1] * np.arange(len(z))[:, None]
    before = after - 1
    share = (stations - z.take(before)) / (z.take(after) - z.take(before))
    moment = pick(fields.moment, before) * (1 - share) + pick(fields.moment, after) * share
    shared, alone = (batch.torques(pick(t, before)) for t in (fields.torque, fields.torque_alone))
    torque = np.where(batch.arrays.alone[:, None, None], alone, shared)
    return {"notch_moment": batch.loads(moment), "notch_torque": torque}


def load_ranges(
    moment: np.ndarray, torque: np.ndarray, own_torque: np.ndarray, *, turns: bool
) -> list[np.ndarray]:
    """Amplitude and mean of the moment, (stations, fibres), and of the torque, (stations, 1).

    `moment` and `torque` are one part's, as (terms, rows, stations).
    """
    # A fibre keeps one term of the moment and passes through the others. On a turning shaft it
    # keeps the one that turns.
    own_term = TURNING_TERM if turns else STEADY_TERM
    kept = moment[own_term] if own_term < len(moment) else 0 * moment[0]
    passed = sizes(moment) - abs(kept)
    largest = np.take_along_axis(kept, abs(kept).argmax(axis=0)[None], axis=0)
    fibres = ((kept * np.exp(-1j * np.angle(largest)))[..., None] * FIBRES).real
    either_way = sizes(torque[TURNING_TERM:]) + own_torque[:, None]
    return [
        *_half_range(fibres, passed[..., None]),
        *_half_range(torque[STEADY_TERM].real[..., None], either_way[..., None]),
    ]


def _half_range(values: np.ndarray, either_way: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    high, low = (values + either_way).max(axis=0), (values - either_way).min(axis=0)
    return (high - low) / 2, abs(high + low) / 2


def _surface(cut: MachinedSection, duty: Duty, bar: float) -> float:
    """The outside diameter at a cut: for a keyway, groove or thread, the one that it is cut in."""
    own = min(cut.diameter or bar, bar)
    if cut.notch == "shoulder":
        return own
    if cut.cut_in:
        return min(cut.cut_in, bar)
    others = [other for other in duty.sections if other is not cut and other.diameter]
    middle = (cut.start + cut.end) / 2
    under = [
        o.diameter or bar for o in others if o.notch == "shoulder" and o.start < middle < o.end
    ]
    if under:
        return min(*under, bar)
    sides = list(_beside(cut, others, duty.length, bar))
    if cut.notch == "keyway":
        # Between two stretches of one journal, its own diameter is only what the keyway leaves.
        is_inset = len(sides) == 2 and sides[0] == sides[1] < bar
        return max(sides[0], own) if is_inset else own
    return min((side for side in sides if side > own), default=bar)


def _beside(
    cut: MachinedSection, others: list[MachinedSection], length: float, bar: float
) -> Iterator[float]:
    for z in (cut.start - _BESIDE, cut.end + _BESIDE):
        if 0 < z < length:
            yield min([bar, *(o.diameter or bar for o in others if o.start < z < o.end)])


def _shoulder_radius(cut: MachinedSection) -> float:
    return cut.fillet or (GROOVE_FILLET if cut.notch == "ring_groove" else SHOULDER_FILLET)


def _root_radius(cut: MachinedSection, depth: float) -> float:
    return _THREAD_ROOT * depth if cut.notch == "thread" else _shoulder_radius(cut)
