"""The Assembly joints of a set: each nut slides on the shaft, within the stroke, or is housed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from ..host.compat import is_assembly
from ..host.family import container_of, containers_of, discard, kind_of, members, nuts
from ..host.fields import get_value, put
from ..host.frames import Frame, lies_on_axis, placement_on_shaft, tidy
from ..language import localised, say
from .mating import housed, spare
from .mating.anchor import anchor, follow_anchored
from .mating.joint_objects import (
    add_joint,
    component_of,
    follows_stroke,
    is_lost,
    joints_of,
    own,
)
from .scene.housing import unjoined_housing

_STILL = 1e-3  # mm, and as good as no turn


def make_joints(shaft: Any) -> None:
    """Give each nut its joint, and drop the joints of nuts that are gone."""
    remove_lost_joints(shaft.Document)
    add_guides(shaft)
    for nut in nuts(shaft):
        if housing := unjoined_housing(nut):
            _house(nut, housing)
    spare.switch_off_spare(shaft)
    follow_stroke(shaft)


def add_guides(shaft: Any) -> None:
    """A Slider for each nut that has none. It comes first, as FreeCAD drags by the first joint."""
    guided = {joint.SplineNut.Name for joint in joints_of(shaft, "guide")}
    for nut in (nut for nut in nuts(shaft) if nut.Name not in guided):
        # A screw nut turns on the shaft as well as travelling along it.
        kind = "Cylindrical" if nut.Role == "screw" else "Slider"
        as_shaft = FreeCAD.Placement(FreeCAD.Vector(), placement_on_shaft(nut).Rotation.inverted())
        joint = add_joint(
            kind, "guide", say("{} of {}", kind, nut.Label), own(shaft), nut, as_shaft
        )
        joint.Placement1 = FreeCAD.Placement()


def join_seated(nut: Any, housing: Any) -> Any:
    """Join a nut to the component that `housing` is, or is in. Returns any new joint."""
    shaft, joint = nut.Shaft, None
    if not is_assembly(container_of(shaft)) or container_of(nut) != container_of(shaft):
        return None
    with nothing_moved(shaft) as jumps:
        if joint := _house(nut, housing):
            anchor(shaft)
        spare.switch_off_spare(shaft)
    if jumps:
        FreeCAD.Console.PrintWarning(f"{localised(jumps[0])}\n")
    return None if jumps else joint


@contextmanager
def nothing_moved(shaft: Any) -> Iterator[list[str]]:
    """If the joints that the block adds make the solver move a part, they go, and the list says so.

    That happens where the user's own joints do not hold, and were not solved for want of a ground.
    """
    assembly, known = container_of(shaft), {joint.Name for joint in joints_of(shaft)}
    parts = [obj for obj in assembly.OutListRecursive if hasattr(obj, "Placement")]
    places, jumps = [(obj, obj.Placement) for obj in parts], list[str]()
    yield jumps
    added = [joint for joint in joints_of(shaft) if joint.Name not in known]
    if not added:
        return
    assembly.solve()
    moved = [(obj, place) for obj, place in places if not _is_at(obj, place)]
    if not moved:
        return
    for joint in added:
        shaft.Document.removeObject(joint.Name)
    for obj, place in moved:
        obj.Placement = place
    spare.switch_on_needed(shaft)
    first = next((obj for obj, _ in moved if kind_of(obj) not in ("Shaft", "Nut")), moved[0][0])
    jumps.append(
        say("It is not joined, as {} would jump. Look at that part's joints.", first.Label)
    )


def remove_lost_joints(document: Any) -> None:
    """Delete those of our joints whose shaft, nut, seat or housing has gone."""
    for joint in document.findObjects(Name="^Joint.*"):
        if is_lost(joint):
            discard(joint)


def follow_stroke(shaft: Any) -> None:
    """Limit each nut's slide to the stroke, unless the user has set the limits."""
    guides = list(filter(follows_stroke, joints_of(shaft, "guide")))
    for sizing in members(shaft, "Sizing"):
        stroke = get_value(sizing, "Stroke")
        if stroke > 0 and guides and not any(joint.EnableLengthMin for joint in guides):
            _start_from_here(shaft, sizing.Moving, stroke)
        for joint in guides:
            start = joint.SplineNut.Position.Value - stroke * (sizing.Moving == "shaft")
            for end, limit in (("Min", start), ("Max", start + stroke)):
                put(joint, f"Length{end}", limit)
                put(joint, f"EnableLength{end}", stroke > 0)
            put(joint, "SplineLimits", [start, start + stroke])


def follow_changes(shaft: Any) -> None:
    """Once the nuts are placed: bring the joints up to date with them and with the Assembly."""
    if is_assembly(container_of(shaft)):
        remove_lost_joints(shaft.Document)
        housed.follow_positions(shaft)
        housed.follow_swap(shaft)
        follow_anchored(shaft)
        spare.switch_on_needed(shaft)
        follow_stroke(shaft)


def follow_expressions(shaft: Any) -> None:
    """Within a recompute, before the Assembly is solved: an expression may have moved a part."""
    if shaft.Document.Recomputing and joints_of(shaft):
        follow_anchored(shaft)
        housed.follow_swap(shaft)
        if housed.follow_positions(shaft):
            follow_stroke(shaft)
        for joint in joints_of(shaft):
            joint.purgeTouched()


def _house(nut: Any, housing: Any) -> Any:
    component = component_of((*containers_of(housing)[::-1], housing), container_of(nut))
    return housed.join_to_housing(nut, component) if component else None


def _start_from_here(shaft: Any, moving: str, stroke: float) -> None:
    """Nuts that were dragged while there was no stroke stay: the new limits must not fetch them."""
    frame = Frame(shaft, moving, stroke)
    for nut in nuts(shaft):
        local = frame.nuts[nut.Name]
        position = tidy(local.Base.z - frame.slide, 4)
        is_free = "Position" not in dict(nut.ExpressionEngine)
        if is_free and lies_on_axis(local) and abs(position - nut.Position.Value) > _STILL:
            put(nut, "Position", position)
            put(nut, "PlacedFor", position)


def _is_at(obj: Any, place: Any) -> bool:
    step = place.inverse().multiply(obj.Placement)
    return bool(step.Base.Length < _STILL and abs(step.Rotation.Q[3]) > 1 - 1e-11)
