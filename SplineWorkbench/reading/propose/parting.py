"""How readily a contact parts, if its first part moves and its second stands.

The costs only rank the kinds of contact. Each is far enough from the next that several contacts
of one kind still give way before a single one of the next.
"""

from __future__ import annotations

import numpy as np

from ..forms import axis_of, is_rod, is_round, is_slender, is_threaded, is_toothed, is_wheel_beside
from ..scene import Contact, Part, Scene, box_overlap
from ..thresholds import NEAR, PISTON_CENTRED, SLIDING_LENGTH, WRAPS
from .names import is_named_a_gear

FREE = 0.001  # what the user has said is no bridge
RUNS_ON = 0.01  # a block on its rail, a nut on its screw
MESHES = 0.02  # a gear with its pinion
RUNS_INTO = 0.03  # a piston rod in its cylinder
LEAVES_FRAME = 0.1  # an end stop that is known to stand
CLEARS = 3.0  # a gap that the travel does not close
LEAVES = 10.0  # any other face that the travel draws away from
NEARLY = 12.0  # a gap that it would close
RUNS_IN = 20.0  # a rod or a rail that moves through a bush
RUNS_OFF = 30.0  # a nut or a bush at the very end of its rod
SKIMS = 100.0  # along a long face that stands
PUSHES = 300.0  # against a face ahead, as at the far end of the stroke
DRAGS = 1000.0  # a long face along a short one that stands
FIRM = 1e4  # any other contact
JOINED = 1e6  # a joint, or a nut in its housing


def travel_cost(scene: Scene, contact: Contact, *, stands: bool = False) -> float:
    """The cost of parting a contact by the travel. With `stands`, its second part is known to."""
    moving, standing, pairs = contact.first, contact.second, contact.pairs
    if cost := running_cost(scene, moving, standing):
        return cost
    leaves = [_is_left_behind(scene, contact, i) for i, _ in pairs]
    skims = [_is_slid_along(scene, standing, j, moving) for _, j in pairs]
    is_free = bool(pairs) and all(map(np.logical_or, leaves, skims))
    if not contact.touches:
        if contact.is_fit and not is_free:  # a bolt in its clearance hole
            return SKIMS
        return (CLEARS if is_free else NEARLY) / (2 if stands else 1)
    if is_free:
        return SKIMS if any(skims) else LEAVES_FRAME if stands else LEAVES
    if contact.is_end_on:
        return PUSHES
    drags = [
        standing.faces.is_end[j] or _is_slid_along(scene, moving, i, standing) for i, j in pairs
    ]
    return DRAGS if pairs and all(drags) else FIRM


def running_cost(scene: Scene, moving: Part, standing: Part) -> float:
    """Zero unless one of them is slender, and the other wraps it with space to run."""
    if is_piston(scene, moving, standing):
        return RUNS_INTO
    if _wraps(scene, moving, standing):
        behind = moving.box[0, 2] - standing.box[0, 2]
        ahead = standing.box[1, 2] - moving.box[1, 2]
        has_space = ahead >= (scene.inputs.stroke - scene.inputs.travel) / 2
        if not is_rod(standing) or (behind > NEAR and (has_space or is_threaded(standing))):
            return RUNS_ON
        return RUNS_OFF
    if _wraps(scene, standing, moving):
        behind = standing.box[0, 2] - moving.box[0, 2]
        can_run = max(behind, standing.size[2]) >= _sliding_length(scene) / 2
        return RUNS_IN if can_run else PUSHES
    return 0.0


def is_piston(scene: Scene, rod: Part, barrel: Part) -> bool:
    """Whether a rod ends inside the middle of something that is long enough for the stroke."""
    # A screw in its tapped hole is too short.
    are_long = min(rod.size[2], barrel.size[2]) >= _sliding_length(scene)
    if not are_long or (barrel.size[:2] <= rod.size[:2]).any():
        return False
    ends_inside = sum(barrel.box[0, 2] + NEAR < z < barrel.box[1, 2] - NEAR for z in rod.box[:, 2])
    off_middle = abs(rod.box[:, :2].mean(axis=0) - barrel.box[:, :2].mean(axis=0))
    is_centred = (off_middle < PISTON_CENTRED * barrel.size[:2]).all()
    return bool(ends_inside == 1 and is_centred and is_rod(rod))


def is_strut(scene: Scene, part: Part) -> bool:
    """Whether it is as long and as narrow as a cylinder for this stroke."""
    return bool(part.size[2] >= max(_sliding_length(scene), 2 * max(part.size[:2])))


def is_rim_to_rim(scene: Scene, contact: Contact) -> bool:
    """Whether the second part is a wheel on an axis of its own, at the rim of the first."""
    is_large = contact.second.size[0] > scene.spline.diameter
    return bool(
        is_large and not contact.is_facing and is_wheel_beside(contact.first, contact.second)
    )


def meshes(scene: Scene, hub: Part, other: Part) -> bool:
    """Whether two parts are gears in mesh. A round load may also lie against a round hub."""
    if not (is_round(hub) and other.is_measured and is_wheel_beside(hub, other)):
        return False
    contact = scene.contact(hub, other)
    if contact is None or contact.is_facing:
        return False
    x, y = axis_of(other)
    tips_overlap = (hub.size[0] + other.size[0]) / 2 - np.hypot(x, y) > NEAR
    holes = (each for each in other.faces.cylinders if each and each.is_hollow)
    has_a_bore = any(np.hypot(each.centre.x - x, each.centre.y - y) < NEAR for each in holes)
    return is_named_a_gear(other) or bool(tips_overlap and has_a_bore)


def _sliding_length(scene: Scene) -> float:
    """How much longer than its contact a face must be to be slid along. A stroke may be unset."""
    return max(SLIDING_LENGTH * scene.inputs.stroke, scene.spline.diameter)


def _is_left_behind(scene: Scene, contact: Contact, face: int) -> bool:
    """Whether the travel draws this face of the moving part away from what it lies against."""
    faces, inputs = contact.first.faces, scene.inputs
    is_at_the_far_end = 0 < inputs.stroke <= inputs.travel + NEAR
    looks_back = faces.normal[face, 2] < 0
    return bool(contact.is_facing and faces.is_end[face] and (looks_back or is_at_the_far_end))


def _is_slid_along(scene: Scene, long: Part, face: int, short: Part) -> bool:
    """Whether this face of the long part has enough length left for the short one to slide."""
    low, high = long.faces.low[face, 2], long.faces.high[face, 2]
    covered = min(high, short.box[1, 2]) - max(low, short.box[0, 2])
    return bool(long.faces.is_side[face] and high - low - covered >= _sliding_length(scene))


def _wraps(scene: Scene, short: Part, long: Part) -> bool:
    if not is_slender(long) or not long.is_measured:
        return False
    overlap = box_overlap(short.box, long.box)
    if overlap[2] < NEAR or long.size[2] - overlap[2] < _sliding_length(scene) / 2:
        return False
    covers = np.maximum(overlap[:2], 0.0).prod() >= WRAPS * long.size[:2].prod()
    return bool(covers or is_toothed(long))
