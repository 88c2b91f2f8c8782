"""What Design has machined on a shaft: a quill's tool end, and the journals of one that turns.

Each is turned to the root circle or less, so that no groove is left in it. Sizes are in mm.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...catalog.bearings import Bearing, bearings
from ...catalog.models import Model

_TOOL_LENGTH = 1.5  # shaft diameters
_STUB_LENGTH = 1.5  # bores
_SERIES = ("60", "62", "63")  # the common ones, from the lightest


def tool_end(models: Sequence[Model]) -> tuple[float, float]:
    """The diameter and the length of a tool end that each of these shafts can have."""
    thinnest = min(model.shaft.diameter for model in models)
    return float(math.floor(_least_root(models))), float(math.floor(_TOOL_LENGTH * thinnest))


def bearings_for(models: Sequence[Model]) -> list[Bearing]:
    """The bearings of the largest bore that each of these shafts can take, from the lightest."""
    root = _least_root(models)
    fitting = [b for b in bearings().values() if b.number.startswith(_SERIES) and b.bore <= root]
    bore = max((bearing.bore for bearing in fitting), default=0.0)
    return sorted((b for b in fitting if b.bore == bore), key=lambda bearing: bearing.C)


def stub_length(bearing: Bearing) -> float:
    """How far the driven journal stands out of its bearing, for a coupling or a pulley."""
    return float(math.ceil(_STUB_LENGTH * bearing.bore))


def _least_root(models: Sequence[Model]) -> float:
    return min(model.shaft.root_diameter for model in models)
