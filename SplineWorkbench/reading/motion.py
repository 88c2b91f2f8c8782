"""What moves and how far, from grounds and sliding joints, and along which line it is driven."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..language import joined, say
from .axis import shaft_fits, what_moves
from .findings import Finding, open_question
from .joints import SLIDING
from .machine import Machine
from .scene import Joint, Part


def drive(machine: Machine) -> Iterator[Finding]:
    """The drive's line, if the machine has one. Several drives are taken to push alike."""
    parts = [p for p in machine.having("drive") if machine.records[p].line and p.has_shape]
    if not parts:
        return
    lines = [part.box[:, :2].mean(axis=0) + machine.records[part].line for part in parts]
    # The parts of one drive are on one line, and count once.
    distinct = {tuple(line.round()): line for line in lines}
    x, y = map(float, np.mean(list(distinct.values()), axis=0))
    origin = say("the line of {}", ", ".join(dict.fromkeys(part.whole_label for part in parts)))
    values = {"DriveX": x, "DriveY": y, "DriveAt": _attachment(machine, parts)}
    yield Finding("drive", "Drive", say("Drive"), origin, parts[0], values=values)


def motion(machine: Machine) -> Iterator[Finding]:
    """What moves and its stroke. It needs a grounded part, or a joint with limits."""
    moving = what_moves(machine.scene)
    values: dict[str, Any] = {"Moving": moving} if moving else {}
    origins = [say("grounded parts and joints")] if moving else []
    slides = [joint for joint in machine.scene.joints if _slides_the_axis(machine, joint)]
    ranges = {joint: found for joint in slides if (found := _range(machine, joint))}
    source, travel = next(iter(ranges), machine.scene.spline), None
    if ranges:
        # Every limit acts at once, so the axis goes as far as the nearest in each direction.
        travel = min(back for back, _ in ranges.values())
        values["Stroke"] = travel + min(ahead for _, ahead in ranges.values())
        origins += [say("limits of {}", joint.label) for joint in ranges]
    if values:
        origin = joined("; ", origins)
        yield Finding(
            "motion", "Motion", say("Motion"), origin, source, None, "", values, travel=travel
        )
    for joint in () if ranges else slides:
        if joint.limits.count(None) == 1:
            question = say("it limits the stroke at one end only. Set both limits")
            yield open_question(f"limit:{joint.key}", joint.label, question, joint)


def _attachment(machine: Machine, drives: list[Part]) -> float | None:
    """Where along a moving shaft they hold it. None leaves the sizing to take the worse end."""
    scene, keys = machine.scene, {machine.records[part].grips for part in drives}
    grip = next((part for part in machine.carriers if {part.key} == keys and part.has_shape), None)
    if grip is None or scene.inputs.moving != "shaft":
        return None
    fits = shaft_fits(scene, grip)
    at = fits[0].middle if len(fits) == 1 else float(grip.box[:, 2].mean())
    return min(max(at, 0.0), scene.spline.length) if len(fits) < 2 else None


def _moving_sides(machine: Machine, joint: Joint) -> list[bool]:
    moving = machine.scene.inputs.moving
    return [any(machine.carriers.get(part) == moving for part in side) for side in joint.sides]


def _slides_the_axis(machine: Machine, joint: Joint) -> bool:
    is_along = abs(joint.direction.z) >= 1 - 1e-6
    return joint.type in SLIDING and is_along and sum(_moving_sides(machine, joint)) == 1


def _range(machine: Machine, joint: Joint) -> tuple[float, float] | None:
    """How far a sliding joint lets the axis go back and ahead from where it stands."""
    least, greatest = joint.limits
    if least is None or greatest is None or joint.follows_stroke:
        return None
    now = float(np.dot(np.subtract(joint.places[1], joint.places[0]), joint.direction))
    below, above = now - least, greatest - now
    lengthens_ahead = (joint.direction.z > 0) == _moving_sides(machine, joint)[1]
    return (below, above) if lengthens_ahead else (above, below)
