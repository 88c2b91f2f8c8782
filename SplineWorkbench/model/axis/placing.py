"""How a designed axis lies in the world."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD


def lying_at(below_level: float) -> Any:
    """The shaft's axes in the world, for a job's orientation. Gravity is down the world's z."""
    cos, sin = math.cos(math.radians(below_level)), math.sin(math.radians(below_level))
    x, y, z = FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(sin, 0, cos), FreeCAD.Vector(cos, 0, -sin)
    return FreeCAD.Rotation(x, y, z, "ZXY")
