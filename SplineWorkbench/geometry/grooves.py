"""Fit a ball spline's grooves to its printed section, since the makers print no profile.

Each groove reaches the root diameter. It is a circular arc where that fits, or else a vee with a
round bottom, or a wide channel with the root circle for its floor. Crests are what three such
channels leave. The first pair, crest or single groove is on +y, unless the data gives angles.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import acos, isclose, pi, radians, tau
from typing import Literal, NamedTuple, TypeVar

import numpy as np

from ..catalog.models import Section

Form = Literal["arc", "vee", "channel"]
Angle = TypeVar("Angle", float, np.ndarray)

# Masses are printed to two figures and second moments to three.
_MASS_WEIGHT = 0.1
_NEAR_ENOUGH = 0.02  # the usual form is kept if it misses the printed second moments by no more
_NARROWEST_LAND = radians(2)
_USUAL_SPREAD = 54.0  # degrees from a pair's axis to each of its grooves, times the count of pairs
_STEPS = 64


@dataclass(frozen=True)
class Grooves:
    """A shaft's grooves: the angle of each from x, and half the angle that one spans (radians)."""

    angles: tuple[float, ...]
    half_width: float
    form: Form = "arc"
    half_floor: float = 0.0  # of a channel, between its two flanks


class _Fit(NamedTuple):
    error: float
    miss: float  # of a second moment, as a share of the printed one
    grooves: Grooves


@lru_cache(256)
def fit_grooves(
    diameter: float,
    root_diameter: float,
    count: int,
    section: Section,
    density: float,
    layout: str = "",
    angles: tuple[float, ...] = (),
) -> Grooves:
    """The grooves that best match the printed Ix, Iy and mass, by least squares.

    `layout` and `angles` are the shaft's `groove_layout` and `groove_angles`.
    """
    bar = _Bar(diameter / 2, root_diameter / 2, section, density)
    places = _places(count, layout, angles, is_spread_known=bar.strong is not None)
    usual = bar.fit("channel" if layout == "crests" and not angles else "arc", places)
    if usual.miss <= _NEAR_ENOUGH:
        return usual.grooves
    fits = (usual, bar.fit("vee", places), bar.fit("channel", places))
    return min(fits, key=lambda fit: fit.error).grooves


def vee_bottom(rim: float, root: float, half_width: Angle) -> tuple[Angle, Angle]:
    """The radius of a vee's bottom, and the angle from the centre line to its flank's normal."""
    across = rim * np.sin(half_width)
    radius = np.minimum(across, rim - root) / 2
    along = rim * np.cos(half_width) - root - radius
    return radius, np.arctan2(across, along) + np.arccos(radius / np.hypot(across, along))


def _places(
    count: int, layout: str, angles: tuple[float, ...], *, is_spread_known: bool
) -> np.ndarray:
    """One row of the grooves' angles for each arrangement that is to be tried."""
    if angles:
        return np.radians([sorted({angle % 360 for angle in angles})])
    pairs = max(count // 2, 1)
    ridges = pi / 2 + tau * np.arange(pairs) / pairs
    if layout == "crests":
        return (ridges + pi / pairs)[None, :]
    if layout == "paired" or (not layout and count == 4):
        # Only two pairs shift stiffness from one axis to the other as they spread.
        is_fitted = pairs == 2 and is_spread_known
        spreads = np.radians(np.arange(12, 45.1, 0.5) if is_fitted else [_USUAL_SPREAD / pairs])
        return np.repeat(ridges, 2) + np.outer(spreads, np.tile((-1, 1), pairs))
    return (pi / 2 + tau * np.arange(count) / count)[None, :]


class _Bar:
    """A round bar, and the printed figures that its grooves are to leave it with."""

    def __init__(self, rim: float, root: float, section: Section, density: float) -> None:
        self.rim, self.root, bore = rim, root, section.bore / 2
        self.area, self.inertia = pi * (rim**2 - bore**2), pi / 4 * (rim**4 - bore**4)
        self.printed_area = section.mass / density / 1000
        # The root circle's is our estimate, which says nothing of the grooves.
        is_estimate = isclose(section.Ix, pi / 4 * (root**4 - bore**4), rel_tol=1e-6)
        self.weak = None if is_estimate else section.Ix
        # Where one I is printed it is the weaker axis's, and Ip may tell the other's.
        strong = section.Iy if section.Iy != section.Ix else section.Ip - section.Ix
        self.strong = strong if section.Iy != section.Ix or strong > 1.02 * section.Ix else None
        self.half_round = (rim - root) / rim  # half the rim that a half circle takes
        self.radii = root + (rim - root) * (np.arange(_STEPS) + 0.5) / _STEPS

    def fit(self, form: Form, places: np.ndarray) -> _Fit:
        """The best grooves of this form, out of all its widths and all the rows of `places`."""
        count = places.shape[1]
        room = np.diff(places, append=places[:, :1] + tau).min(axis=1) / 2
        room -= np.minimum(_NARROWEST_LAND, room / 5)
        half_width, half_floor = self._widths(form, count, room.max())
        half_angle = self._half_angles(form, half_width, half_floor)
        area, polar, skew = self._integrals(half_angle)

        shift = skew * abs(np.exp(2j * places).sum(axis=1))
        moments = [self.inertia - (count * polar + side * shift) / 2 for side in (1, -1)]
        printed = zip(moments, (self.weak, self.strong), strict=True)
        misses = [abs(moment / wanted - 1) for moment, wanted in printed if wanted]
        mass = abs((self.area - count * area) / self.printed_area - 1) + 0 * shift
        error = sum(miss**2 for miss in misses) + _MASS_WEIGHT * mass**2
        widest = np.maximum(half_width, half_angle.max(axis=1, keepdims=True))  # if undercut
        error[widest > room + 1e-9] = np.inf
        row, column = np.unravel_index(np.argmin(error), error.shape)

        miss = max((each[row, column] for each in misses), default=0.0)
        sizes = float(half_width[row, 0]), form, float(half_floor[row, 0])
        grooves = Grooves(tuple(map(float, places[column])), *sizes)
        return _Fit(error[row, column], miss if error[row, column] < np.inf else np.inf, grooves)

    def _widths(self, form: Form, count: int, room: float) -> tuple[np.ndarray, np.ndarray]:
        """Columns of the half widths to try, and of their half floors."""
        flat = acos(self.root / self.rim)  # a groove that is any wider would bulge
        if form == "channel":
            flank = min(self.half_round, 0.7 * flat, room / 2)
            half_width = np.linspace(1.1 * flank, room, 192)[:, None]
            return half_width, half_width - flank
        if form == "arc":  # from about a half circle to a shallow dish
            widest = min(0.7 * flat, 0.8 * pi / count, radians(20))
            narrowest = min(self.half_round, widest)
        else:
            widest = min(1.4 * self.half_round, 0.5 * flat, room)
            narrowest = widest / 4
        half_width = np.linspace(narrowest, widest, 48)[:, None]
        return half_width, 0 * half_width

    def _half_angles(
        self, form: Form, half_width: np.ndarray, half_floor: np.ndarray
    ) -> np.ndarray:
        """The angle from a groove's centre line to its wall, for each width (row) and radius."""
        rim, root, r = self.rim, self.root, self.radii

        def on_circle(radius: np.ndarray) -> np.ndarray:
            centre = root + radius
            return np.arccos(np.minimum((r**2 + centre**2 - radius**2) / (2 * r * centre), 1))

        if form == "vee":
            radius, normal = vee_bottom(rim, root, half_width)
            offset = (root + radius) * np.cos(normal) + radius
            tangent = np.hypot(root + radius + radius * np.cos(normal), radius * np.sin(normal))
            on_flank = normal - np.arccos(np.clip(offset / r, -1, 1))
            return np.where(r < tangent, on_circle(radius), on_flank)
        centre = (rim**2 - root**2) / (2 * (rim * np.cos(half_width - half_floor) - root))
        return half_floor + on_circle(centre - root)

    def _integrals(self, half_angle: np.ndarray) -> list[np.ndarray]:
        """∫dA, ∫r² dA and ∫r² cos 2ψ dA over one groove, with ψ measured from its centre line."""
        r, step = self.radii, (self.rim - self.root) / _STEPS
        integrands = (2 * half_angle * r, 2 * half_angle * r**3, np.sin(2 * half_angle) * r**3)
        return [step * integrand.sum(axis=1, keepdims=True) for integrand in integrands]
