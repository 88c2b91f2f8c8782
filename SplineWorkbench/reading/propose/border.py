"""What the contacts at the border of the moving side leave open.

A part beyond the border is frame only if something shows that it stands. Otherwise the user is
asked, unless the part is so light that it can be assumed to move.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..axis import ground, holds_a_nut, on_nuts, shaft_fits
from ..forms import is_rod, is_slender, is_threaded
from ..scene import Part, Scene, box_around
from ..thresholds import HEAVY, LIGHT, NEAR, OUT_OF_REACH, THICKEST_SCREW
from . import parting
from .names import is_named_a_drive
from .sides import Edge, Sides, is_held_fast


@dataclass(frozen=True)
class Border:
    """What follows from one cut between the moving side and the rest."""

    runs: tuple[Edge, ...]  # along a guide or a drive
    asked: Mapping[Part, str]  # each with the key of its question
    light: list[Part]  # beyond the border, and too light to ask about
    balancing: frozenset[Part]  # heavy riders that lie on the frame


def judge_border(sides: Sides, costs: Mapping[Edge, float]) -> Border:
    """`costs` has each edge that the cut parts, with what that cost."""
    graph = sides.graph
    runs = tuple(edge for edge in costs if _runs(sides, *edge))
    asked: dict[Part, str] = {}
    light: list[Part] = []
    balancing: set[Part] = set()
    for (moving, standing), cost in costs.items():
        if (moving, standing) in runs and _is_mounted(sides, standing):
            if _is_in_a_groove(sides, moving):
                asked[moving] = "bridge"
            continue
        if graph.answer(standing) == "ignored" or standing in sides.asked:
            continue
        is_firm = cost >= parting.FIRM
        doubted = _doubted_riders(sides, moving, standing, is_firm=is_firm)
        asked |= dict.fromkeys(doubted, "bridge")
        if not doubted and _could_balance(sides, moving, standing):
            balancing.add(moving)
        if is_firm and _is_only_grounded(sides, standing):
            asked[standing] = "bridge"
        if _is_known_to_stand(sides, moving, standing, is_firm=is_firm):
            continue
        group = graph.reach([standing], lambda _, part: _is_open(sides, part))
        if not (is_firm or doubted) and _is_light(sides, group):
            light += group
        else:
            asked |= dict.fromkeys(group, "bridge" if is_firm else "between")
    return Border(runs, asked, light, frozenset(balancing))


def is_a_screw(scene: Scene, part: Part) -> bool:
    """Whether it is threaded, and not so much thicker than the spline as to be the workpiece."""
    return is_threaded(part) and min(part.size[:2]) <= THICKEST_SCREW * scene.spline.diameter + NEAR


def _runs(sides: Sides, moving: Part, standing: Part) -> bool:
    """Whether the first runs along the second, as on a guide or a drive."""
    graph, spline = sides.graph, sides.scene.spline
    if moving is spline.shaft:
        return False
    joint = graph.joint(moving, standing)
    if joint == "slides" or graph.answer(standing) in ("drive", "guide"):
        return True
    if joint or moving in spline.parts:
        return False
    return 0 < parting.running_cost(sides.scene, moving, standing) <= parting.RUNS_OFF


def _is_mounted(sides: Sides, bar: Part) -> bool:
    """A bar that only passes near the frame, or has an end stop beyond it, may be a workpiece."""
    graph, scene = sides.graph, sides.scene

    def holds(first: Part, second: Part) -> bool:
        if second in sides.riders or not graph.are_tight(first, second):
            return False
        contact = scene.contact(first, second)
        return first is bar or is_rod(bar) or not (contact and contact.is_end_on)

    return is_a_screw(scene, bar) or graph.leads_to(bar, sides.standing.__contains__, holds)


def _is_in_a_groove(sides: Sides, part: Part) -> bool:
    """Whether it sits loose in a groove of one rider, as a fork that shifts a gear does."""
    graph, scene = sides.graph, sides.scene
    riders = [other for other in graph.neighbours(part) if other in sides.riders]
    contact = scene.contact(part, riders[0]) if len(riders) == 1 else None
    if graph.answer(part) or contact is None or contact.touches:
        return False
    flanks = {part.faces.normal[i, 2] > 0 for i, _ in contact.pairs if part.faces.is_end[i]}
    return len(flanks) == 2 and contact.is_fit and not holds_a_nut(scene, part)


def _surely_rides(sides: Sides, part: Part) -> bool:
    scene = sides.scene
    return part in scene.spline.parts or bool(sides.graph.answer(part)) or holds_a_nut(scene, part)


def _doubted_riders(sides: Sides, moving: Part, standing: Part, *, is_firm: bool) -> list[Part]:
    """Those on the near side of a parted contact that may not be carried after all."""
    if _surely_rides(sides, moving):
        return []
    may_stand = _may_stand(sides, moving) if _lies_on(sides, moving, standing) else []
    if (is_firm and not sides.graph.answer(standing)) or _may_drive(sides, moving, standing):
        return [moving, *may_stand]
    return may_stand


def _lies_on(sides: Sides, moving: Part, standing: Part) -> bool:
    contact = sides.scene.contact(moving, standing)
    return contact is not None and contact.touches and not contact.is_end_on


def _may_stand(sides: Sides, rider: Part) -> list[Part]:
    """What lies on the frame is assumed to slide on it. These are the riders that may not."""
    graph, scene = sides.graph, sides.scene
    carriage = {p for p in sides.riders if p in scene.spline.parts or holds_a_nut(scene, p)}
    carriage |= {other for part in carriage for other in graph.neighbours(part)}
    low, high = box_around(part for part in carriage if part in sides.riders)[:, 2]
    if max(rider.box[0, 2] - high, low - rider.box[1, 2]) > OUT_OF_REACH * scene.spline.diameter:
        # Such as the wheel at the far end of a chain or a rope.
        return graph.reach([rider], lambda _, part: part in sides.riders and part not in carriage)
    # An answer about its neighbour does not settle a part that stood, or was asked about.
    before = graph.machine.records.get(rider)
    was_in_doubt = before and (before.role == "frame" or before.question in ("bridge", "between"))
    return [rider] if was_in_doubt else []


def _could_balance(sides: Sides, moving: Part, standing: Part) -> bool:
    """Whether it lies on the frame, and is so heavy that as a load it could ease the rest."""
    if _surely_rides(sides, moving) or not _lies_on(sides, moving, standing):
        return False
    return moving.volume > HEAVY * sum(part.volume for part in sides.riders)


def _may_drive(sides: Sides, moving: Part, standing: Part) -> bool:
    """A cylinder that is drawn as one solid stands on the frame. Its line must not be lost."""
    contact = sides.scene.contact(moving, standing)
    is_butted = contact is not None and contact.is_end_on
    return is_butted and (parting.is_strut(sides.scene, moving) or is_named_a_drive(moving))


def _is_only_grounded(sides: Sides, part: Part) -> bool:
    scene = sides.scene
    is_known = shaft_fits(scene, part) or part in on_nuts(scene) or sides.graph.answer(part)
    return part in ground(scene) and not is_known


def _is_known_to_stand(sides: Sides, moving: Part, part: Part, *, is_firm: bool) -> bool:
    is_a_bush = moving is sides.scene.spline.shaft and any(
        ring.part is part and ring.is_housed for ring in sides.rings
    )
    return part in sides.standing or is_a_bush or (not is_firm and is_held_fast(sides, part))


def _is_open(sides: Sides, part: Part) -> bool:
    """Whether nothing says yet which side it is on."""
    if part in sides.standing or part in sides.riders or part in sides.hubs:
        return False
    return not (sides.graph.answer(part) or is_slender(part) or is_held_fast(sides, part))


def _is_light(sides: Sides, group: list[Part]) -> bool:
    moved = sum(part.volume for part in sides.riders if part not in sides.scene.spline.parts)
    return sum(float(np.prod(part.size)) for part in group) <= LIGHT * moved
