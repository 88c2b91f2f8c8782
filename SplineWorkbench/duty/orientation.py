"""The words for the way that a job's axis lies."""

from __future__ import annotations

import re

from ..errors import InputError
from ..inputs.messages import shown
from ..inputs.numbers import plain_text
from ..language import say

# Degrees by which the shaft's end, where a quill has its payload, points below level.
_ANGLES = {
    r"(vertical(ly)? ?)?(pointing )?(down(wards?)?|hanging)|vertical(ly)?": 90.0,
    r"(vertical(ly)? ?)?(pointing )?(up(wards?|right)?|standing)": -90.0,
    r"horizontal(ly)?|level": 0.0,
}


def angle_named(words: str, where: str) -> float:
    """The angle from level that words such as "vertical up" mean."""
    typed = " ".join(re.findall(r"[^\W_]+", plain_text(words).lower()))
    for spellings, angle in _ANGLES.items():
        if re.fullmatch(spellings, typed):
            return angle
    raise InputError(
        say(
            "{}: {} is not allowed here. Write horizontal, vertical, vertical up, or the degrees "
            "from level.",
            where,
            shown(words),
        )
    )
