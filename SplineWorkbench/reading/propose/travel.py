"""Grows the moving side from the nuts or the shaft, up to its weakest contacts with the frame."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..axis import holds_a_nut, on_nuts
from ..contacts import beside
from ..forms import axis_of, is_rod, is_round, is_slender
from ..joints import joints_of
from ..scene import Part
from ..thresholds import NEAR, THREAD_DEPTH
from . import parting
from .border import is_a_screw, judge_border
from .cut import least_cut
from .rings import Ring
from .sides import Sides


def with_moving_side(sides: Sides) -> Sides:
    """Add the riders that travel, what they run on, and the questions about the rest."""
    sides = _with_gears(_with_loose_runs(_grown(sides)))
    sides = replace(sides, asked={**sides.asked, **_joined_to_the_frame(sides)})
    return _with_guide_bushes(sides) if sides.scene.inputs.moving == "shaft" else sides


def _grown(sides: Sides) -> Sides:
    """Cut the graph where that costs least, learn from the cut, and cut again until it holds."""
    spline, moving = sides.scene.spline, sides.scene.inputs.moving
    seeds = [part for part, on in sides.seeds.items() if on == moving]
    if moving == "shaft":
        seeds += [spline.shaft, *(part for part, ring in sides.hubs.items() if not ring.holders)]
    else:
        seeds += spline.nuts
    while True:
        cost = partial(_cost, sides)
        ahead, are_linked = partial(_ahead, sides), partial(_are_linked, sides)
        inside, edges = least_cut(seeds, sides.standing.__contains__, ahead, cost, are_linked)
        sides = replace(sides, riders=dict.fromkeys(inside, moving))
        if moving == "nuts" and (hubs := _hubs_that_ride(sides)):
            seeds += hubs
        elif rod := _loose_rod(sides, seeds):
            is_known = is_a_screw(sides.scene, rod) or rod.kind == "Shaft"
            asked = sides.asked if is_known else {**sides.asked, rod: "long_part"}
            sides = replace(sides, standing=sides.standing | {rod}, asked=asked)
        else:
            border = judge_border(sides, {edge: cost(*edge) for edge in edges})
            sides = replace(sides, balancing=sides.balancing | border.balancing)
            if not border.light:
                return replace(sides, runs=border.runs, asked={**sides.asked, **border.asked})
            sides = replace(sides, assumed=sides.assumed.union(border.light))
            seeds += border.light


def _ahead(sides: Sides, part: Part) -> list[Part]:
    """The parts that the moving side may grow into from this one."""
    graph, scene = sides.graph, sides.scene
    found = graph.nearby(part)
    if part is scene.spline.shaft:
        return list(dict.fromkeys([*found, *(ring.part for ring in sides.rings)]))
    if scene.inputs.moving == "shaft":
        return [*found, *graph.meeting(part, scene.spline.nuts.__contains__)]
    if part in scene.spline.nuts:  # its housing may be bored more than NEAR over size
        housings = [p for p in on_nuts(scene) if graph.has(p) and holds_a_nut(scene, p)]
        found = list(dict.fromkeys([*found, *sorted(housings, key=lambda each: each.key)]))
    on_the_shaft = sides.hubs.keys() - sides.riders.keys()
    return [p for p in found if p not in on_the_shaft and sides.seeds.get(p) != "shaft"]


def _are_linked(sides: Sides, moving: Part, other: Part) -> bool:
    """Whether the moving part takes the other along. A gear does not take its mate."""
    scene = sides.scene
    if moving is scene.spline.shaft and other in _rings_by_part(sides):
        return True
    if moving in scene.spline.nuts and holds_a_nut(scene, other):
        return True
    return sides.graph.are_linked(moving, other) and not parting.meshes(scene, moving, other)


def _cost(sides: Sides, moving: Part, standing: Part) -> float:
    """The cost of parting two neighbours, so that the first moves and the second does not."""
    graph, scene = sides.graph, sides.scene
    if graph.answer(moving) == "ignored" or graph.answer(standing) in ("drive", "guide"):
        return parting.FREE
    if graph.answer(standing) == "ignored":  # it rides if it can, with all that rests on it
        return 4 * parting.FREE
    if moving is scene.spline.shaft:
        return _cost_on_the_shaft(sides, standing)
    joint = graph.joint(moving, standing)
    if joint or (moving in scene.spline.nuts and holds_a_nut(scene, standing)):
        return parting.RUNS_ON if joint == "slides" else parting.JOINED
    contact, ring = scene.contact(moving, standing), sides.hubs.get(moving)
    if contact is None or (ring and ring.looks_like_a_bearing and standing in ring.housing):
        return parting.JOINED
    return parting.travel_cost(scene, contact, stands=standing in sides.standing)


def _cost_on_the_shaft(sides: Sides, part: Part) -> float:
    graph, shaft, ring = sides.graph, sides.scene.spline.shaft, _rings_by_part(sides).get(part)
    if part in sides.standing:
        return parting.RUNS_ON
    if graph.joint(shaft, part) == "holds":
        return parting.JOINED
    if ring is None:
        return parting.SKIMS / 2 if graph.are_tight(shaft, part) else parting.NEARLY
    if ring.is_housed and ring.looks_like_a_bearing:
        return parting.RUNS_OFF
    return 1.5 * parting.SKIMS if ring.fits else parting.RUNS_IN


def _rings_by_part(sides: Sides) -> dict[Part, Ring]:
    return {ring.part: ring for ring in sides.rings}


def _hubs_that_ride(sides: Sides) -> list[Part]:
    """A bush or a wiper in the carriage, but not a collar that it has come to rest against."""
    graph = sides.graph

    def takes_along(rider: Part, ring: Ring) -> bool:
        contact = sides.scene.contact(rider, ring.part)
        if contact is None or not contact.is_end_on:
            return graph.are_tight(rider, ring.part)
        is_pushed = rider.faces.normal[contact.pairs[0][0], 2] > 0
        return bool(is_pushed or not ring.fits)

    return [
        part
        for part, ring in sides.hubs.items()
        if part not in sides.riders and sides.seeds.get(part) != "shaft"
        if any(takes_along(p, ring) for p in graph.neighbours(part) if p in sides.riders)
    ]


def _loose_rod(sides: Sides, seeds: list[Part]) -> Part | None:
    """A screw, a rail or a cylinder that was drawn with nothing to hold it is no payload."""
    graph, scene = sides.graph, sides.scene
    nearer: set[Part] = set()  # to the nuts or the shaft
    for part in sides.riders:
        is_free = not (part in seeds or graph.answer(part) or holds_a_nut(scene, part))
        is_long = is_slender(part) and part.size[2] >= scene.spline.length / 2
        for other in nearer.intersection(graph.nearby(part) if is_free else ()):
            cost = 0.0 if graph.joint(other, part) else parting.running_cost(scene, other, part)
            runs = cost == parting.RUNS_INTO or (cost == parting.RUNS_ON and is_long)
            if runs and graph.are_linked(other, part):
                return part
        nearer.add(part)
    return None


def _with_loose_runs(sides: Sides) -> Sides:
    """A screw is often drawn at its core, well clear of its nut, or is only joined to it."""
    scene, riders = sides.scene, sides.riders.keys()
    runs, screws = list(sides.runs), set()
    known = {standing for _, standing in runs} | riders | scene.spline.parts
    for rider in (part for part in riders if part not in scene.spline.parts):
        for joint, far in joints_of(scene, rider):
            if joint.type in ("Screw", "RackPinion") and far and not far & riders:
                screw = max(far, key=lambda part: part.size[2])
                runs.append((rider, screw))
                screws.add(screw)
        for rod in beside(scene, rider):
            if rod not in known and _passes_through(rod, rider) and sides.graph.has(rod):
                runs.append((rider, rod))
                known.add(rod)
    return replace(sides, runs=tuple(runs), screws=frozenset(screws))


def _with_gears(sides: Sides) -> Sides:
    """A gear that meshes with one on the axis is not carried by it."""
    graph, scene = sides.graph, sides.scene
    hubs = [part for part in (*sides.riders, *on_nuts(scene)) if is_round(part) and graph.has(part)]
    gears = [
        other
        for hub in hubs
        for other in graph.neighbours(hub)
        if other not in sides.riders and parting.meshes(scene, hub, other)
    ]
    return replace(sides, wheels=tuple(dict.fromkeys(gears)))


def _passes_through(rod: Part, nut: Part) -> bool:
    if rod.size[2] < 2 * nut.size[2] or not is_rod(rod):
        return False
    x, y = axis_of(rod)
    return any(
        each.is_hollow and each.is_along_z and each.radius <= min(rod.size[:2]) / 2 + THREAD_DEPTH
        for each in filter(None, nut.faces.cylinders)
        if np.hypot(each.centre.x - x, each.centre.y - y) < NEAR
    )


def _joined_to_the_frame(sides: Sides) -> dict[Part, str]:
    """In an Assembly, what is joined to the frame and not to the moving side may be pushed."""
    graph, scene = sides.graph, sides.scene
    at_the_spline = scene.spline.parts | on_nuts(scene)
    sure = [part for part in sides.riders if part in at_the_spline or graph.answer(part)]
    if not scene.joints:
        return {}
    joined = graph.reach(sure, lambda first, second: graph.joint(first, second) == "holds")
    return {
        part: "jointed"
        for part in sides.riders.keys() - set(joined)
        if any(far & sides.standing for _, far in joints_of(scene, part))
    }


def _with_guide_bushes(sides: Sides) -> Sides:
    """A ring that a moving shaft leaves behind holds it, if it is a bearing in a housing."""
    bushes = [
        ring
        for part, ring in _rings_by_part(sides).items()
        if not (part in sides.riders or part in sides.asked or ring in sides.supports)
        if not sides.graph.answer(part) and ring.is_housed and ring.looks_like_a_bearing
    ]
    return replace(
        sides,
        standing=sides.standing.union(*((ring.part, *ring.housing) for ring in bushes)),
        asked={**sides.asked, **{r.part: "which_ring" for r in bushes if r.could_be_a_seal}},
        supports={**sides.supports, **{r: "housed" for r in bushes if not r.could_be_a_seal}},
    )
