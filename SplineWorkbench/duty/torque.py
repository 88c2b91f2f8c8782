"""The torque that a duty's loads apply, and whether it changes its sense."""

from __future__ import annotations

from .cases import each_case
from .cycle import Cycle, plan
from .records import Duty, PointLoad


def torque_reverses(duty: Duty, cycle: Cycle | None = None) -> bool:
    """Whether it does so in the cycle, or from one load case to another."""
    if any(leg.angular_acceleration for leg in (cycle or plan(duty)).legs):
        return True
    if duty.frame_acceleration and any(mass.mass and any(mass.offset) for mass in duty.masses):
        return True
    nets = []
    for case in each_case(duty).values():
        points = [load for load in case.loads if isinstance(load, PointLoad)]
        torques = [torque_of(load) for load in points]
        if any(load.during for load in case.loads) and _has_both_signs(torques):
            return True
        on = {"nuts": 0.0, "shaft": 0.0}
        for load, torque in zip(points, torques, strict=True):
            on[load.acts_on] += torque
        nets.append(max(on["nuts"], -on["shaft"], key=abs))
    return _has_both_signs(nets)


def torque_of(load: PointLoad) -> float:
    """A load's torque about the shaft, in N·m."""
    (x, y), (fx, fy, _) = load.offset, load.force
    return load.moment[2] + (x * fy - y * fx) / 1000


def _has_both_signs(values: list[float]) -> bool:
    return min(values, default=0) < -1e-9 and max(values) > 1e-9
