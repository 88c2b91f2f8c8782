"""How diagrams look."""

from __future__ import annotations

from dataclasses import dataclass

from ..language import Locale

DisplayUnits = Locale  # its name for scripts that draw diagrams


@dataclass(frozen=True)
class Theme:
    """A diagram's colours. For a dark theme, only `text` and `background` need to change."""

    text: str = "#1f2933"
    background: str = "#ffffff"
    muted: str = "#8793a0"
    curve: str = "#2f86d6"
    load: str = "#e0592a"
    font_size: float = 8.0
