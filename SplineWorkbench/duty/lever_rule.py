"""The part of the load that the lever rule leaves to a spline that has a guide beside it."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from .records import Duty, Mass, PointLoad


def lever_share(duty: Duty) -> float:
    """The spline's largest share of any one load, rounded up. It is 1 if no less is certain."""
    gravity = complex(*(duty.gravity or ())[:2])
    loads, masses = _on_what_moves(duty)
    turns = duty.rpm or any(move.rpm or move.turn for move in duty.cycle)
    if not duty.guide or turns or duty.frame_acceleration or (masses and not gravity):
        return 1.0
    # The frequency, and the sag of a guide rod, depend on the whole load.
    if duty.require.frequency or (duty.require.deflection and duty.guide.diameter):
        return 1.0
    guide = complex(*duty.guide.at or ())
    forces = [(complex(*each.force[:2]), complex(*each.offset)) for each in loads]
    forces += [(each.mass * gravity, complex(*each.offset)) for each in masses]
    # The guide takes the moment about the spline, as a force square to the line between them.
    shares = [
        abs(1 - (offset.conjugate() * force).imag * 1j / guide.conjugate() / force)
        for force, offset in forces
        if force and guide
    ]
    share = math.ceil(100 * max(shares, default=1.0) - 1e-9) / 100
    return share if 0 < share < 1 else 1.0


def share_taken(duty: Duty) -> float:
    """The share that the spline is sized for: the lever rule's only if the duty asks for it."""
    return lever_share(duty) if duty.guide and duty.guide.lever_rule else 1.0


def with_its_share(duty: Duty) -> Duty:
    """The duty with only the spline's share of the moving masses and of the sideways forces."""
    share = share_taken(duty)
    if duty.guide is None or share == 1:
        return duty
    loads, masses = _on_what_moves(duty)
    lighter: dict[Any, Any] = {each: replace(each, mass=share * each.mass) for each in masses}
    for load in loads:
        x, y, z = load.force
        lighter[load] = replace(load, force=(share * x, share * y, z))
    return replace(
        duty,
        loads=tuple(lighter.get(each, each) for each in duty.loads),
        masses=tuple(lighter.get(each, each) for each in duty.masses),
        guide=replace(duty.guide, lever_rule=False),  # so that it is never taken twice
    )


def _on_what_moves(duty: Duty) -> tuple[list[PointLoad], list[Mass]]:
    points = (each for each in duty.loads if isinstance(each, PointLoad))
    return (
        [each for each in points if each.acts_on == duty.moving],
        [each for each in duty.masses if each.acts_on == duty.moving],
    )
