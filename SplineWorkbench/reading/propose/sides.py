"""Which parts stand, which ride, and which are to be asked about.

`what_stands` starts with what is beyond doubt. `travel` and `turning` each give a fuller record.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..axis import ground, holds_a_nut, on_nuts
from ..scene import Part, Scene
from ..thresholds import OTHER_END
from . import parting
from .bearings import Bearings
from .graph import Graph
from .rings import Ring

Edge = tuple[Part, Part]  # two neighbours, of which the first moves and the second does not


@dataclass(frozen=True, eq=False)
class Sides:
    """What is known so far of each part."""

    graph: Graph
    rings: list[Ring]
    supports: Mapping[Ring, str]  # each with the key of its reason
    jointed: frozenset[Part]  # they hold the shaft by a joint, with no bore
    seeds: Mapping[Part, str]  # what the user calls carried, each with "nuts" or "shaft"
    asked: Mapping[Part, str]  # each with the key of its question
    standing: frozenset[Part]  # no side grows into these, or through them
    hubs: Mapping[Part, Ring]  # the round rings that are no supports
    bases: frozenset[Part] = frozenset()  # they reach from one support's block to another's
    riders: Mapping[Part, str] = field(default_factory=dict)  # each with "nuts" or "shaft"
    assumed: frozenset[Part] = frozenset()  # the riders that are too light to ask about
    balancing: frozenset[Part] = frozenset()  # riders to ask about once the drive's line matters
    runs: tuple[Edge, ...] = ()  # where a rider runs along a guide or a drive
    screws: frozenset[Part] = frozenset()  # drives by a Screw or a Rack and Pinion joint
    wheels: tuple[Part, ...] = ()  # they mesh with a gear on the axis

    @property
    def scene(self) -> Scene:
        """The machine as it is drawn."""
        return self.graph.scene


def what_stands(
    graph: Graph, rings: list[Ring], bearings: Bearings, seeds: Mapping[Part, str]
) -> Sides:
    """The sides before anything is known to ride."""
    is_alone = len({ring.part for ring in (*bearings.asked, *bearings.chosen)}) == 1
    question = "only_ring" if is_alone and graph.scene.inputs.moving == "nuts" else "which_ring"
    asked = {ring.part: question for ring in bearings.asked}
    standing = frozenset((_anchors(graph, rings, bearings) - seeds.keys()) | asked.keys())
    hubs = {ring.part: ring for ring in rings if ring.is_round and ring.part not in standing}
    sides = Sides(graph, rings, bearings.chosen, bearings.jointed, seeds, asked, standing, hubs)
    bases = frozenset(_bases(sides))
    return replace(sides, bases=bases, standing=standing | bases)


def is_held_fast(sides: Sides, part: Part) -> bool:
    """Whether it stands beyond doubt, or firm contacts lead from it to what does."""
    graph, scene = sides.graph, sides.scene

    def is_firm(first: Part, second: Part) -> bool:
        if second in sides.riders or graph.answer(second) == "ignored":
            return False
        if graph.joint(first, second) == "holds":
            return True
        contact = scene.contact(first, second)
        if not contact or parting.travel_cost(scene, contact) < parting.FIRM:
            return False
        # A load may be pushed up against a stop. What lies on the frame is held by it.
        is_flush = first is part and contact.is_facing and not contact.is_fit
        normals = (first.faces.normal[face] for face, _ in contact.pairs)
        return not is_flush or any(normal @ scene.inputs.gravity > 1 for normal in normals)

    return graph.leads_to(part, sides.standing.__contains__, is_firm)


def _anchors(graph: Graph, rings: list[Ring], bearings: Bearings) -> set[Part]:
    """The supports with their housings, what is grounded, and what the user says stands."""
    scene = graph.scene
    found = {part for ring in bearings.chosen for part in (ring.part, *ring.housing)}
    found |= {part for part in graph.answers if graph.answer(part) not in ("carried", "ignored")}
    housings = {part for part in on_nuts(scene) if graph.has(part) and holds_a_nut(scene, part)}
    open_housings = {part for part in housings if not graph.answer(part)}
    bare = {ring.part for ring in rings if not ring.is_held}
    grounded = {
        p for p in ground(scene) - scene.spline.parts - bare if graph.answer(p) != "carried"
    }
    if scene.inputs.moving == "shaft":
        return found | open_housings | set(scene.spline.nuts) | grounded | bearings.jointed
    if not housings & grounded:  # else everything was grounded, just to keep it in place
        found |= grounded
    return (found - open_housings) | bearings.jointed


def _bases(sides: Sides) -> set[Part]:
    """What touches the blocks of two supports, or their risers, cannot travel."""
    graph, scene = sides.graph, sides.scene

    def may_be_a_base(part: Part) -> bool:
        placed = (sides.standing, sides.hubs, sides.seeds, scene.spline.parts)
        if any(part in known for known in placed) or graph.answer(part):
            return False
        return graph.is_real(part) and part.is_measured and not holds_a_nut(scene, part)

    def touching(parts: Iterable[Part]) -> dict[Part, float]:
        """What touches these parts, each with the cost of parting from them."""
        return {
            other: parting.travel_cost(scene, contact)
            for part in parts
            for other in graph.meeting(part, may_be_a_base)
            if (contact := scene.contact(other, part)) and contact.touches
        }

    by_block, before = [], -float("inf")
    for ring in sorted(sides.supports, key=lambda ring: ring.fit.middle):
        if ring.fit.middle - before > OTHER_END * scene.spline.diameter:
            by_block.append(touching(ring.housing if ring.is_round else [ring.part]))
        before = ring.fit.middle
    blocks_touched = Counter(part for each in by_block for part in each)
    if len(by_block) > 1 and max(blocks_touched.values(), default=0) < 2:
        for each in by_block:
            risers = [part for part, cost in each.items() if cost >= parting.FIRM]
            blocks_touched.update(touching(risers).keys() - each.keys())
    found = {part for part, count in blocks_touched.items() if count > 1}
    # Beside a base, one that also lies against the carriage may be a long table.
    clear = {p for p in found if not graph.meeting(p, lambda other: holds_a_nut(scene, other))}
    return clear or found
