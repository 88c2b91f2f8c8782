"""The loose parts that come with a nut: its key, or its two lock plates."""

from __future__ import annotations

import Part

from ..catalog.models import Nut
from .cache import cached_shape
from .nut import lock_span
from .primitives import box, round_ended_bar


@cached_shape
def fittings_shape(nut: Nut) -> Part.Shape:
    """The key or the lock plates, as a compound in the nut's axes. A bolted nut has none."""
    parts = []
    if key := nut.keyway:
        floor, half = nut.diameter / 2 - key.depth, key.length / 2
        parts.append(round_ended_bar(key.width, (floor, floor + key.key_height), (-half, half)))
    if lock := nut.lock:
        face, half = lock_span(nut, lock)[1], lock.plate_length / 2
        for side in (1, -1):
            height = (side * lock.across / 2, side * (lock.across / 2 + lock.plate_width))
            parts.append(box((-half, half), height, (face - lock.plate_thickness, face)))
    return Part.makeCompound(parts)
