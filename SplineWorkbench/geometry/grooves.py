"""Fit a ball spline's grooves to its printed section, since the makers print no profile.

Each groove is a circular arc that reaches the root diameter. Four grooves lie in two opposed
pairs about the y axis, which makes x the weaker axis; two lie on it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import acos, pi, radians

import numpy as np

from ..catalog.models import Section

# Masses are printed to two figures and second moments to three.
_MASS_WEIGHT = 0.1
_NARROWEST_LAND = radians(2)
_USUAL_SPREAD = 27.0  # degrees from a pair's axis to each of its grooves


@dataclass(frozen=True)
class Grooves:
    """In radians: where each groove's centre is from x, and half the rim that one takes."""

    angles: tuple[float, ...]
    half_width: float


@lru_cache(256)
def fit_grooves(
    diameter: float, root_diameter: float, count: int, section: Section, density: float
) -> Grooves:
    """The width and spread with the least squared error in Ix, Iy and mass."""
    rim, root, bore = diameter / 2, root_diameter / 2, section.bore / 2
    # From about a half circle to a shallow dish; wider than acos(root / rim) would be a flat.
    widest = min(0.7 * acos(root / rim), 0.8 * pi / count, radians(20))
    half_width = np.linspace(min((rim - root) / rim, widest), widest, 48)[:, None]
    area, polar, skew = _groove_integrals(rim, root, half_width)

    # Paired grooves shift stiffness from one axis to the other; evenly spaced ones do not.
    is_estimate = section.Ix == section.Iy  # a round bar's, which says nothing of the grooves
    spreads = [0.0] if count != 4 else [_USUAL_SPREAD] if is_estimate else np.arange(12, 45.1, 0.5)
    spread = np.radians(spreads)[None, :]
    shift = skew * np.cos(2 * spread) * (count in (2, 4))
    round_bar = pi / 4 * (rim**4 - bore**4)
    Ix = round_bar - count * (polar + shift) / 2
    Iy = round_bar - count * (polar - shift) / 2
    mass = (pi * (rim**2 - bore**2) - count * area) * density * 1000
    error = ((Ix / section.Ix - 1) ** 2 + (Iy / section.Iy - 1) ** 2) * (not is_estimate)
    error += _MASS_WEIGHT * (mass / section.mass - 1) ** 2
    if count == 4:
        error[spread < half_width + _NARROWEST_LAND] = np.inf
    row, column = np.unravel_index(np.argmin(error), error.shape)

    if count == 4:
        offset = float(spread[0, column])
        angles = [pair + side for pair in (pi / 2, 3 * pi / 2) for side in (-offset, offset)]
    else:
        angles = [pi / 2 + 2 * pi * index / count for index in range(count)]
    return Grooves(tuple(angles), float(half_width[row, 0]))


def _groove_integrals(rim: float, root: float, half_width: np.ndarray) -> list[np.ndarray]:
    """∫dA, ∫r² dA and ∫r² cos 2ψ dA over one groove, with ψ measured from its centre line."""
    centre = (rim**2 - root**2) / (2 * (rim * np.cos(half_width) - root))
    steps = 64
    step = (rim - root) / steps
    r = root + step * (np.arange(steps) + 0.5)
    half_angle = np.arccos((r**2 + centre**2 - (centre - root) ** 2) / (2 * r * centre))
    integrands = (2 * half_angle * r, 2 * half_angle * r**3, np.sin(2 * half_angle) * r**3)
    return [step * integrand.sum(axis=1, keepdims=True) for integrand in integrands]
