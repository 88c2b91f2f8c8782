"""Where the solids contradict a duty."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..scene import Part

Effect = Literal["unproven", "fails_stroke", "caution"]


@dataclass(frozen=True)
class Objection:
    """It names the parts, and says what to do."""

    name: str  # its kind, such as "support_not_drawn"
    effect: Effect
    title: str  # a few words, for a label
    text: str
    parts: tuple[Part, ...] = ()  # to show in the 3D view
    free_stroke: float = 0.0  # of a collision: how far the axis can travel
    support: str = ""  # the name of the duty's support that it is about
    depends_on_size: bool = False  # another spline in the same place may not have it
