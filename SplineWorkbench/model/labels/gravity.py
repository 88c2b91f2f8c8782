"""The direction of gravity in words, for the labels."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...language import say


def gravity_text(gravity: Sequence[float] | None) -> str:
    """Say which way gravity acts. `gravity` is a vector in the shaft's axes."""
    if gravity is None or not any(gravity):
        return say("Sized without gravity")
    x, y, z = gravity
    angle = round(math.degrees(math.atan2(math.hypot(x, y), abs(z))))
    if angle == 0:
        return say("Sized for gravity along the shaft ({})", "+z" if z > 0 else "−z")
    if angle < 90:
        return say("Sized for gravity at {}° to the shaft", angle)
    around = round(math.degrees(math.atan2(y, x))) % 360
    towards = {0: "+x", 90: "+y", 180: "−x", 270: "−y"}.get(around, f"{around}°")
    return say("Sized for gravity across the shaft ({})", towards)
