"""Where the icons, pictures and translations are."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .qt import QtGui

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def icon(name: str) -> Any:
    return QtGui.QIcon(icon_path(name))
