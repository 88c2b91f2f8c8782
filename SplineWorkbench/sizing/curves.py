"""What the diagrams draw: the shaft's state along its length, and the nuts' over the cycle."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Curves:
    """Each row is one travel, in the worst of the cycle's states that occur at that travel."""

    z: np.ndarray  # (points,) mm along the shaft
    travels: np.ndarray  # (rows,) mm, rising; one row for an axis that never travels
    moment: np.ndarray  # (rows, points) N·m, the resultant of both planes
    torque: np.ndarray  # (rows, points) N·m, its size
    deflection: np.ndarray  # (rows, points, 2) mm, in x and y
    nuts_at: np.ndarray  # (rows, nuts) mm along the shaft
    supports_at: np.ndarray  # (rows, supports) mm along the shaft
    distance: np.ndarray  # (samples,) mm travelled since the cycle began
    nut_load: np.ndarray  # (samples, nuts) in nut_load_unit
    nut_load_unit: str  # N for a ball nut's equivalent load, N·m for a plain nut's torque
    moves: tuple[tuple[str, float, float], ...]  # name, and the distances it starts and ends at

    @property
    def moment_envelope(self) -> np.ndarray:
        return self.moment.max(axis=0)

    @property
    def torque_envelope(self) -> np.ndarray:
        return self.torque.max(axis=0)

    @property
    def deflection_envelope(self) -> np.ndarray:
        return np.linalg.norm(self.deflection, axis=2).max(axis=0)
