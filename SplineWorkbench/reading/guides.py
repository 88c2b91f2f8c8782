"""The rod or rail beside the spline that takes the loads' moment about it."""

from __future__ import annotations

from collections.abc import Iterator
from math import hypot
from typing import NamedTuple

from ..language import say
from .contacts import beside, meet
from .findings import Finding
from .forms import axis_of, is_rod, is_slender
from .joints import SLIDING, is_along, joints_of
from .machine import Machine
from .scene import Part, box_around
from .thresholds import COAXIAL, NEAR, STRIP


class _Guide(NamedTuple):
    part: Part
    at: tuple[float, float]
    diameter: float | None  # None: a rail


def guide(machine: Machine) -> Iterator[Finding]:
    """The guide that the duty counts on, if there is one. Of several, the farthest.

    A guide eases the spline's twist, so its role is not enough: the solids must show that it works.
    """
    if any(
        each.type == "Gear" and each.part in machine.carriers for each in machine.scene.constraints
    ):
        return  # FEM gives a gear's torque as a force off the axis, which a guide must not share
    parts = [part for part in machine.having("guide") if part.is_measured]
    working = [found for part in parts if (found := _working(machine, part))]
    if best := max(working, key=lambda each: (hypot(*each.at), each.part.key), default=None):
        values = {"GuideAtX": best.at[0], "GuideAtY": best.at[1], "GuideDiameter": best.diameter}
        origin = say("the line of {}", best.part.whole_label)
        yield Finding("guide", "Guide", say("Guide"), origin, best.part, values=values)


def _working(machine: Machine, standing: Part) -> _Guide | None:
    """Either what moves runs on the standing part, or has a bar that runs through it."""
    sliders = _sliders(machine, standing)
    if not sliders:
        return None
    longest = max(sliders, key=lambda part: part.size[2])
    bar_moves = is_slender(longest) and longest.size[2] > standing.size[2]
    bar, runners = (longest, [standing]) if bar_moves else (standing, sliders)
    at = axis_of(bar) if is_rod(bar) or bar.kind else tuple(bar.box[:, :2].mean(axis=0).tolist())
    if (
        min(bar.size[:2]) <= STRIP
        or hypot(*at) <= machine.scene.spline.diameter
        or not _stays_engaged(machine, bar, runners, bar_moves=bar_moves)
        or not _is_mounted(machine, standing, runners if is_rod(standing) else [])
    ):
        return None
    diameter = float(min(bar.size[:2])) if is_rod(bar) or bar.kind else None
    return _Guide(standing, at, diameter)


def _sliders(machine: Machine, standing: Part) -> list[Part]:
    """The moving parts that lie against its side, or slide on it by a joint."""
    scene = machine.scene
    joints = joints_of(scene, standing)
    joined = {p for joint, far in joints if joint.type in SLIDING and is_along(joint) for p in far}

    def bears(part: Part) -> bool:
        contact = scene.contact(part, standing)
        return bool(contact and not contact.is_end_on)

    return [
        part
        for part in sorted({*beside(scene, standing), *joined}, key=lambda part: part.key)
        if machine.carriers.get(part) == scene.inputs.moving and part not in scene.spline.parts
        if machine.records[part].role == "carried" and (part in joined or bears(part))
        if _is_fastened(machine, part)
    ]


def _is_fastened(machine: Machine, slider: Part) -> bool:
    """Whether it meets anything else that moves. A bush that has lost its hole guides nothing."""
    scene = machine.scene
    others = (part for part in beside(scene, slider) if part in machine.carriers)
    return bool(joints_of(scene, slider)) or any(meet(scene, slider, part) for part in others)


def _stays_engaged(machine: Machine, bar: Part, runners: list[Part], *, bar_moves: bool) -> bool:
    """Whether the middle of some runner is on the bar at both ends of the stroke."""
    inputs = machine.scene.inputs
    back, ahead = inputs.travel, inputs.stroke - inputs.travel
    back, ahead = (ahead, back) if bar_moves else (back, ahead)
    middles = (runner.box[:, 2].mean() for runner in runners)
    start, end = bar.box[:, 2]
    return any(start - NEAR <= z - back and z + ahead <= end + NEAR for z in middles)


def _is_mounted(machine: Machine, standing: Part, runners: list[Part]) -> bool:
    """Whether the frame holds it. A rod must be held on both sides of its `runners`.

    It need not be where the spline itself is held at one end only.
    """
    scene = machine.scene
    if standing in scene.grounded:
        return True
    mounts = [
        part
        for part in beside(scene, standing)
        if part not in machine.carriers and not part.is_link_source
        if (contact := scene.contact(standing, part)) and contact.gap <= COAXIAL
    ]
    mounts += [p for _, far in joints_of(scene, standing) for p in far if p not in machine.carriers]
    mounts = [part for part in mounts if part.has_shape]
    if not mounts or not runners or scene.inputs.moving == "shaft":
        return bool(mounts)
    middle = box_around(runners)[:, 2].mean()

    def sides(parts: list[Part]) -> tuple[bool, bool]:
        boxes = [part.box for part in parts if part.has_shape]
        return any(box[0, 2] < middle for box in boxes), any(box[1, 2] > middle for box in boxes)

    bearings = machine.having("support")
    needed = sides(bearings) if bearings else (True, True)
    return all(held or not wanted for held, wanted in zip(sides(mounts), needed, strict=True))
