"""What rides on a shaft that does not travel: its collars, pulleys and flywheels."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ..forms import is_round
from ..scene import Contact, Part
from ..thresholds import NEAR
from . import parting
from .cut import least_cut
from .rings import Ring
from .sides import Sides, is_held_fast


def with_shaft_riders(sides: Sides) -> Sides:
    """Grow from each ring that is no support, up to where it could turn against the frame."""
    graph, travelling = sides.graph, set(sides.riders)
    seals = {part for part, ring in sides.hubs.items() if _is_a_seal(sides, ring)}
    sides, seeds = _with_seeds(replace(sides, standing=sides.standing | seals))
    beyond = sides.standing | travelling
    inside, edges = least_cut(seeds, beyond.__contains__, graph.neighbours, partial(_cost, sides))
    sides = replace(sides, riders={**sides.riders, **dict.fromkeys(inside, "shaft")})
    wheels, asked = list(sides.wheels), dict(sides.asked)
    for turning, other in edges:
        cost = _cost(sides, turning, other)
        if other in beyond or graph.answer(other) or cost == parting.RUNS_ON:
            continue
        if cost == parting.MESHES:
            wheels.append(other)
        elif not is_held_fast(sides, other):
            asked.setdefault(other, "between")
    return replace(sides, wheels=tuple(wheels), asked=asked)


def _with_seeds(sides: Sides) -> tuple[Sides, list[Part]]:
    """What surely turns with the shaft. What also leads to the frame stands, or is asked about."""
    graph = sides.graph
    seeds = [part for part in sides.hubs if part not in sides.standing and part not in sides.riders]
    seeds += [part for part, on in sides.seeds.items() if on == "shaft"]
    blocks = {ring.part: ring for ring in sides.rings if not ring.is_round}

    def is_unplaced(_: Part, part: Part) -> bool:
        return part not in sides.riders and part not in seeds

    for part in dict.fromkeys([*blocks, *graph.neighbours(sides.scene.spline.shaft)]):
        if part in sides.standing or not is_unplaced(part, part) or graph.answer(part):
            continue
        if graph.leads_to(part, sides.standing.__contains__, is_unplaced):
            question = _question(sides, part, blocks.get(part))
            asked = {**sides.asked, part: question} if question else sides.asked
            sides = replace(sides, standing=sides.standing | {part}, asked=asked)
        else:
            seeds.append(part)
    return sides, seeds


def _is_a_seal(sides: Sides, ring: Ring) -> bool:
    """Whether it is no larger than a bearing, and is pressed into that bearing's housing."""
    return not sides.graph.answer(ring.part) and any(
        ring.outside <= bearing.outside + NEAR
        and ring.part.size[2] <= bearing.part.size[2]
        and set(ring.housing) & set(bearing.housing)
        for bearing in sides.supports
    )


def _question(sides: Sides, part: Part, ring: Ring | None) -> str:
    """For what meets both the shaft and the frame. A wall with a clearance hole has none."""
    scene = sides.scene
    if ring:
        contacts = [scene.contact(part, other) for other in sides.graph.neighbours(part)]
        holding = [c for c in contacts if c and c.touches and c.second not in sides.hubs]
        is_wall = not ring.fits and (len(holding) > 1 or is_held_fast(sides, part))
        return "" if is_wall else "which_ring"
    contact = scene.contact(scene.spline.shaft, part)
    overlap = min(part.box[1, 2], scene.spline.length) - max(part.box[0, 2], 0.0)
    if contact is None or contact.is_end_on or overlap <= NEAR:  # a stop, or a motor's shaft
        return ""
    return "" if not contact.touches and is_held_fast(sides, part) else "no_bore"


def _cost(sides: Sides, turning: Part, standing: Part) -> float:
    """The cost of parting two neighbours, so that the first turns and the second does not."""
    graph = sides.graph
    if graph.answer(turning) == "ignored" or graph.answer(standing) not in ("", "carried"):
        return parting.FREE
    contact = sides.scene.contact(turning, standing)
    if contact is None or graph.joint(turning, standing):
        return parting.SKIMS
    spins = is_round(turning)
    if spins and _is_in_the_bore(contact):  # a motor's shaft in a coupling
        return parting.RUNS_ON
    if spins and parting.is_rim_to_rim(sides.scene, contact):
        return parting.MESHES
    if contact.is_fit:
        return parting.DRAGS
    if contact.touches and not contact.is_end_on:
        return parting.SKIMS
    if spins and (standing in sides.standing or not is_round(standing)):
        return parting.LEAVES_FRAME
    return parting.LEAVES if contact.touches else parting.CLEARS


def _is_in_the_bore(contact: Contact) -> bool:
    cylinders = (contact.first.faces.cylinders[face] for face, _ in contact.pairs)
    return any(each and each.is_hollow and each.is_coaxial for each in cylinders)
