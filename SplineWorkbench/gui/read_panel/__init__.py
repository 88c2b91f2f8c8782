"""The Read model task panel. Only `panel` needs FreeCAD."""

from __future__ import annotations

from typing import Any


def open_panel(shaft: Any) -> Any:
    from .panel import ReadPanel

    return ReadPanel(shaft).show()
