"""The path that torque takes along the shaft, and how far the shaft twists under it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...duty.records import Mass, PointLoad
from .layout import Layout
from .zones import steps_of


def torque_support(layout: Layout) -> tuple[float, float]:
    """The support that holds the torque, and the end beyond it. With none, both are the far end."""
    duty = layout.duty
    chosen = [support for support in duty.supports if support.torque] or duty.supports
    at = chosen[0].at if chosen else duty.length
    return at, 0.0 if at < layout.centres.mean() else duty.length


def twisted_lengths(
    layout: Layout, travel: np.ndarray, items: Sequence[PointLoad | Mass]
) -> np.ndarray:
    """The length of shaft by which a torque at one item turns another: (rows, zones, items, items).

    Each item's torque runs to what holds the angle: the nearest nut if the shaft moves, and else
    the torque support. A torque turns another item by the length that their two paths share.
    """
    pivots = layout.pivots_at(travel)
    first, last = pivots[:, :1], pivots[:, -1:]
    at = np.array([item.at for item in items])
    if layout.nuts_move:
        held = np.full((len(travel), len(items)), torque_support(layout)[0])
        at = np.where([item.acts_on == "nuts" for item in items], held.clip(first, last), at)
    else:
        held = np.clip(at, first, last)
    edges = np.array([0.0, *steps_of(layout.duty), layout.duty.length])[:, None]
    start = np.maximum(np.minimum(at, held)[:, None], edges[:-1])
    end = np.minimum(np.maximum(at, held)[:, None], edges[1:])
    shared_start = np.maximum(start[..., None], start[..., None, :])
    shared_end = np.minimum(end[..., None], end[..., None, :])
    return np.maximum(shared_end - shared_start, 0.0)
