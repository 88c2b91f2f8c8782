"""How diagrams look, and the units and language that they speak."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .text import format_number


@dataclass(frozen=True)
class Theme:
    """The default colours other than text and background read on both light and dark."""

    text: str = "#1f2933"
    background: str = "#ffffff"
    muted: str = "#8793a0"
    curve: str = "#2f86d6"
    load: str = "#e0592a"
    font_size: float = 8.0


@dataclass(frozen=True)
class DisplayUnits:
    """By default, the duty's own units in English with a decimal point."""

    unit: Callable[[str], str] = lambda unit: unit  # the unit shown for one of the duty's
    convert: Callable[[Any, str], Any] = lambda value, unit: value  # a number or array into it
    number: Callable[[float], str] = format_number
    translate: Callable[[str], str] = lambda text: text

    def quantity(self, value: float, unit: str) -> str:
        return f"{self.number(self.convert(value, unit))} {self.unit(unit)}"
