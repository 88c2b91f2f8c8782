"""Where the icons, pictures, translations and examples are."""

from __future__ import annotations

from pathlib import Path
from typing import Any

_ADDON = Path(__file__).resolve().parents[2]
RESOURCES = _ADDON / "resources"
EXAMPLES = _ADDON / "examples"
TRANSLATION_CONTEXT = "SplineWorkbench"


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def icon(name: str) -> Any:
    from .qt import QtGui  # FreeCAD's start-up needs icon_path, and should not load Qt for it.

    return QtGui.QIcon(icon_path(name))
