"""The parts near the axis that neither ride nor hold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...tracking import tracked
from ..forms import bores_in
from ..roles import PartRole
from ..scene import Part, boxes_meet
from ..surroundings import Surroundings
from ..thresholds import HOVER, WELL_CLEAR
from .graph import Graph
from .sides import Sides

_FRAME = PartRole("frame", "stands")


@dataclass(frozen=True)
class _Placed:
    """The parts whose side is known."""

    graph: Graph
    riders: Mapping[Part, str]
    standing: set[Part]
    surroundings: Surroundings


def with_the_rest(sides: Sides, known: Mapping[Part, PartRole]) -> dict[Part, PartRole]:
    """Add all that is near and has no role: frame if it rests on the frame, else a question."""
    graph, found = sides.graph, dict(known)
    riders = {**sides.riders, **{part: record.on for part, record in found.items() if record.on}}
    holders = [part for part, record in found.items() if record.role == "support"]
    standing = _standing(sides, found, riders)
    placed = _Placed(graph, riders, standing, Surroundings(sides.scene, riders, holders))
    wide = Surroundings(sides.scene, riders, holders, to_the_ends=True)
    for part in tracked([part for part in wide.parts if part not in found]):
        if part in found or not graph.is_real(part):
            continue
        if not graph.doubt(part) and _is_frame(placed, part):
            standing.add(part)  # which shortens the search for the parts that rest on it
            found[part] = _FRAME
        else:
            found |= {p: record for p, record in _judged(placed, part).items() if p not in found}
    if any(record.on and part not in riders for part, record in found.items()):
        return with_the_rest(sides, found)  # the new riders have neighbours of their own
    # A base plate may lie beyond the surroundings, and is what users know the frame by.
    return found | {part: _FRAME for part in sides.bases if part not in found}


def _standing(
    sides: Sides, found: Mapping[Part, PartRole], riders: Mapping[Part, str]
) -> set[Part]:
    """What stands beyond doubt, with the drives and guides and the wheels of their belts."""
    graph = sides.graph
    runs = [part for part, record in found.items() if record.role in ("drive", "guide")]
    standing = {*sides.standing, *runs, *sides.asked}

    def is_free(part: Part) -> bool:
        return part not in riders and part not in sides.scene.spline.parts and graph.has(part)

    belts = [part for part in standing if graph.is_belt(part)]
    return standing | {wheel for belt in belts for wheel in graph.meeting(belt, is_free)}


def _is_frame(placed: _Placed, part: Part) -> bool:
    return not _is_on_another_instance(placed, part) and _rests(placed, part, firmly=True)


def _judged(placed: _Placed, part: Part) -> dict[Part, PartRole]:
    """For a part that is not plainly frame. The first rule that applies gives its role."""
    graph, scene = placed.graph, placed.graph.scene
    if not part.has_shape:
        return {part: PartRole(question="broken")}
    if _is_on_another_instance(placed, part):
        return {part: PartRole(question="instance")}
    if doubt := graph.doubt(part):
        if part in placed.standing or not _might_be_carried(placed, part):
            return {part: _FRAME}
        return {part: PartRole(question=doubt)}
    is_hovering = _is_hovering(placed, part)
    if _rests(placed, part, firmly=False):
        return {part: PartRole(question="between") if is_hovering else _FRAME}
    group = graph.reach([part], lambda _, other: other not in placed.riders)
    if on := _carrier_of_its_group(placed, part):
        return dict.fromkeys(group, PartRole("carried", "same_part", on=on))
    if not placed.surroundings.has(part):
        return {}
    clearance = min((bore.radius for bore in bores_in(part)), default=0.0)
    is_clear = not (is_hovering or placed.surroundings.sweeps(part))
    if is_clear and clearance > WELL_CLEAR * scene.spline.diameter:
        return {part: PartRole("frame", "clear")}
    return dict.fromkeys(group, PartRole(question="floats"))


def _is_on_another_instance(placed: _Placed, part: Part) -> bool:
    repeated = placed.surroundings.on_other_instances
    return part not in repeated and bool(placed.graph.meeting(part, repeated.__contains__))


def _is_hovering(placed: _Placed, part: Part) -> bool:
    """Whether it is so near to a carried part that it may be meant to lie on it."""
    own = placed.graph.scene.spline.parts
    carried = (rider for rider in placed.riders if rider.has_shape and rider not in own)
    return any(boxes_meet(part.box, rider.box, HOVER) for rider in carried)


def _rests(placed: _Placed, part: Part, *, firmly: bool) -> bool:
    """Whether contacts lead from it to what stands; with `firmly`, contacts with no gap."""
    graph = placed.graph

    def may_step(first: Part, second: Part) -> bool:
        return second not in placed.riders and (not firmly or graph.are_tight(first, second))

    return graph.leads_to(part, placed.standing.__contains__, may_step)


def _might_be_carried(placed: _Placed, part: Part) -> bool:
    """For what is hidden or in doubt: whether it would be carried if it were taken for a part."""
    graph = placed.graph
    riders = {*placed.riders, graph.scene.spline.shaft}
    if graph.meeting(part, riders.__contains__):
        return True
    if not _is_hovering(placed, part):
        return False
    return not (part.is_measured and graph.meeting(part, placed.standing.__contains__))


def _carrier_of_its_group(placed: _Placed, part: Part) -> str:
    """What carries the other parts of its App::Part, if they all agree."""
    fellows = placed.graph.scene.under(part.group)
    carriers = {placed.riders[each] for each in fellows if each in placed.riders}
    if len(carriers) != 1 or any(each in placed.standing for each in fellows):
        return ""
    return carriers.pop()
