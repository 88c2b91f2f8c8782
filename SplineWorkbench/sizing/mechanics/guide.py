"""A guide beside the spline, and how the two share a load.

    b        the distance from the spline to the guide
    F        the load square to the plane of the two
    T        the loads' moment about the spline; the lever rule gives the guide T/b
    G        what the guide takes
    fs, fg   how far a unit force moves the spline and the guide, where the two are joined
    ft       how far a unit torque turns the spline there

The guide moves as far as the spline's deflection and twist carry it:
G·fg = (F − G)·fs + (T − G·b)·ft·b.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...duty.records import Duty, Mass, PointLoad
from .beam import Beam, flexibility_between
from .layout import Layout

ROD_MODULUS = 2.06e5  # MPa: a guide rod is taken to be steel


@dataclass(frozen=True, eq=False)
class Guided:
    """The loads that the spline shares with its guide. Arrays run over the states.

    Those of the frame's acceleration depend on its direction e, as Im(value·e).
    """

    at: complex  # the guide's place across the shaft
    force: np.ndarray  # F
    moment: np.ndarray  # T
    frame_force: np.ndarray
    frame_moment: np.ndarray
    lever: np.ndarray  # what is added to F on the spline, to make it the larger of F and F − T/b

    @property
    def square(self) -> complex:
        """The direction square to the plane of the spline and the guide."""
        return 1j * self.at / abs(self.at)


def guide_at(duty: Duty, *, turns: bool) -> complex | None:
    """The guide's place, if it shares the loads. It cannot on an axis that turns."""
    return None if turns or not (duty.guide and duty.guide.at) else complex(*duty.guide.at)


def joint_of(layout: Layout, items: list[PointLoad | Mass]) -> PointLoad:
    """Where the guide is joined to what moves, as a load of no size.

    That is the middle of a carriage. On a moving shaft it is at the load that most needs a guide.
    """
    if layout.nuts_move:
        return PointLoad("nuts", layout.middle)
    carried = (item for item in items if item.acts_on == "shaft")
    largest = max(carried, key=_rough_moment, default=None)
    return PointLoad("shaft", largest.at if largest else layout.duty.length)


def _rough_moment(item: PointLoad | Mass) -> float:
    force = 10 * item.mass if isinstance(item, Mass) else math.hypot(*item.force[:2])
    return force * (1 + math.hypot(*item.offset))


def lever_force(force: np.ndarray, moment: np.ndarray, working: np.ndarray, b: float) -> np.ndarray:
    """What makes F the larger of F and F − T/b in size.

    A `working` torque stays on the spline. If it rests on the guide after all, it levers too.
    """
    added = np.array([0 * force, -moment / b, -(moment + working) / b])
    return np.take_along_axis(added, abs(force + added).argmax(axis=0)[None], axis=0)[0]


def frame_lever_force(force: np.ndarray, moment: np.ndarray, at: complex) -> np.ndarray:
    """As `lever_force`, for the frame's force on the masses, which may point any way.

    The spline takes all that is in the plane of the two, and F − T/b of what is square to it.
    """
    in_plane = force * 1j * at.conjugate() / abs(at)
    square = force * at.conjugate() / abs(at) - moment / abs(at)
    by_direction = np.array([[in_plane.imag, in_plane.real], [square.imag, square.real]])
    return np.linalg.norm(by_direction, 2, axis=(0, 1)) - force


def rod_flexibility(layout: Layout, joint_at: float, travel: np.ndarray) -> np.ndarray:
    """The guide's fg at each travel, in mm/N. A rail has none."""
    diameter = layout.duty.guide and layout.duty.guide.diameter
    if not diameter:
        return np.zeros(len(travel))
    rigidity = ROD_MODULUS * math.pi * diameter**4 / 64
    rod = Beam(layout.holds_at(travel), layout.fixed, np.zeros(0), np.array([1 / rigidity]))
    if layout.nuts_move:
        at, force = layout.pivots_at(travel), layout.counts / layout.counts.sum()
    else:
        at, force = np.full((len(travel), 1), joint_at), np.ones(1)
    return flexibility_between(rod, at, force[None], 0 * force[None])[:, 0, 0]


def guides_force(
    force: np.ndarray, moment: np.ndarray, b: float, fs: np.ndarray, fg: np.ndarray, ft: np.ndarray
) -> np.ndarray:
    """G. Where nothing gives, as over a support, the spline is left with all."""
    give = fg + fs + ft * b**2
    return (force * fs + moment * ft * b) / np.where(give > 0, give, np.inf)
