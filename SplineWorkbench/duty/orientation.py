"""The words for the way that a job's axis lies."""

from __future__ import annotations

import re

from ..errors import InputError
from ..inputs.messages import shown
from ..inputs.numbers import plain_text
from ..language import say

# Degrees by which the shaft's end, where a quill has its payload, points below level.
ANGLES = {"horizontal": 0.0, "level": 0.0, "vertical": 90.0} | {
    f"{start}{way}{end}": angle
    for way, angle in (("down", 90.0), ("up", -90.0))
    for start in ("", "vertical ", "vertically ", "pointing ")
    for end in ("", "ward", "wards")
}


def angle_named(words: str, where: str) -> float:
    """The angle from level that words such as "vertical up" mean."""
    typed = " ".join(re.findall(r"[^\W_]+", plain_text(words).lower()))
    if typed in ANGLES:
        return ANGLES[typed]
    raise InputError(
        say(
            "{}: {} is not allowed here. Write horizontal, vertical, vertical up, or the degrees "
            "from level.",
            where,
            shown(words),
        )
    )
