"""A role or a question for every part near the axis. The user's word is never changed."""

from __future__ import annotations

from dataclasses import replace

from ..answers import as_weighed, rests_on_its_part
from ..axis import holds_a_nut, shaft_fits
from ..contacts import meet
from ..forms import bores_in
from ..machine import Machine, basis_for, box_at_the_start, undecided
from ..roles import PartRole, RoleTable
from ..scene import Part, boxes_meet
from ..surroundings import Surroundings
from ..thresholds import HOVER, ONE_BEARING
from .bearings import Bearings, choose_bearings
from .drives import drives_and_guides, grip_of, line_of
from .graph import Graph
from .masses import grouped_masses, handed_on_weights, still_counted
from .rest import with_the_rest
from .rings import Ring, rings_of
from .sides import Sides, what_stands
from .travel import with_moving_side
from .turning import with_shaft_riders

# Reading again does not answer for the user, if a part has changed since the user spoke for it.
_STILL_ASKED = {"grown": "grown", "moved": "between", "between": "between"}


def propose(machine: Machine) -> RoleTable:
    """The roles that Read model would save for this machine. Later steps overrule earlier ones."""
    sides = _sides(Graph(machine))
    found = _roles_of(sides)
    found |= drives_and_guides(sides)
    found |= _answers(sides)
    found |= {part: replace(r, grips=grip_of(sides, part)) for part, r in found.items() if r.line}
    found |= _with_housings(sides, found)
    found = with_the_rest(sides, found)
    found |= still_counted(machine, found)
    found |= handed_on_weights(machine, found)
    found |= grouped_masses(machine, found)
    return _table(sides.graph, found)


def _sides(graph: Graph) -> Sides:
    """Find the supports, and grow what rides from the nuts and from the shaft."""
    rings = rings_of(graph)
    bearings = _without_riders(graph, rings, choose_bearings(graph, rings))
    sides = _with_riders(what_stands(graph, rings, bearings, {}))
    carried = [p for p in graph.answers if graph.answer(p) == "carried" and p.has_shape]
    if all(part in sides.riders and part not in sides.asked for part in carried):
        return sides
    # The user says that a part is carried, and the model says by what. Grow again from there.
    repeated = Surroundings(graph.scene, sides.riders).on_other_instances
    seeds = {
        part: sides.riders.get(part) or _carrier_of(sides, part)
        for part in carried
        if part in sides.riders or not _other_shaft_under(part, repeated)
    }
    return _with_riders(what_stands(graph, rings, bearings, seeds))


def _with_riders(sides: Sides) -> Sides:
    sides = with_moving_side(sides)
    return with_shaft_riders(sides) if sides.scene.inputs.moving == "nuts" else sides


def _without_riders(graph: Graph, rings: list[Ring], bearings: Bearings) -> Bearings:
    """A bush between the supports may be in a block of the carriage that skims the frame."""

    def without(dropped: list[Ring]) -> Bearings:
        kept = {ring: reason for ring, reason in bearings.chosen.items() if ring not in dropped}
        return replace(bearings, chosen=kept)

    along = sorted(bearings.chosen, key=lambda ring: ring.fit.middle)
    inner = [ring for ring in along[1:-1] if bearings.chosen[ring] == "housed"]
    if not inner:
        return bearings
    trial = with_moving_side(what_stands(graph, rings, without(inner), {}))
    riders = trial.riders.keys() - trial.assumed
    return without([ring for ring in inner if not riders.isdisjoint(ring.holders)])


def _carrier_of(sides: Sides, part: Part) -> str:
    """Whether the "nuts" or the "shaft" carry a part that only the user's word makes ride."""
    graph, scene, spline = sides.graph, sides.scene, sides.scene.spline
    if scene.inputs.moving == "shaft":
        return "shaft"
    if graph.answers[part].reason == "by_hand":
        return graph.answers[part].on
    group = graph.reach([part], lambda _, p: graph.answer(p) == "carried" and p not in sides.riders)
    met = {sides.riders.get(other) for each in group for other in graph.neighbours(each)}
    if "nuts" in met or any(holds_a_nut(scene, each) for each in group):
        return "nuts"
    is_clear = not any(boxes_meet(each.box, nut.box) for each in group for nut in spline.nuts)
    is_around = is_clear and any(bores_in(each) or shaft_fits(scene, each) for each in group)
    touches = any(meet(scene, each, spline.shaft) for each in group)
    return "shaft" if "shaft" in met or is_around or touches else "nuts"


def _roles_of(sides: Sides) -> dict[Part, PartRole]:
    """The roles of what rides and what holds, and the questions so far."""
    scene, found = sides.scene, {}
    for part, on in sides.riders.items():
        reason = "light" if part in sides.assumed else "attached"
        reason = reason if on == scene.inputs.moving else "on_shaft"
        question = "balances" if part in sides.balancing else ""
        found[part] = PartRole("carried", reason, question, on=on)
    found |= dict.fromkeys(sides.jointed, PartRole("frame", "joint"))
    for ring in sides.supports:
        found |= dict.fromkeys(_rest_of_the_bearing(sides, ring), PartRole("support", "of_support"))
    for ring, reason in sides.supports.items():
        found[ring.part] = PartRole("support", reason)
    for part, question in sides.asked.items():
        found[part] = PartRole(question=question)
    return {part: record for part, record in found.items() if part not in scene.spline.parts}


def _rest_of_the_bearing(sides: Sides, ring: Ring) -> list[Part]:
    """The balls and the outer ring, where they came as one App::Part or one compound."""
    scene, inner = sides.scene, ring.part
    unit = scene.under(inner.path if inner.siblings > 1 else inner.group)
    middle, reach = inner.box[:, 2].mean(), ONE_BEARING * scene.spline.diameter
    if any(abs(part.box[:, 2].mean() - middle) > reach for part in unit):
        return []
    return [p for p in unit if p not in sides.riders and p.is_measured and not shaft_fits(scene, p)]


def _answers(sides: Sides) -> dict[Part, PartRole]:
    """The roles that the user gave, with what the model now says of each: its side, its line."""
    graph, found = sides.graph, {}
    repeated = Surroundings(sides.scene, sides.riders).on_other_instances
    drives = {part for part in graph.answers if graph.answer(part) == "drive" and part.has_shape}
    # Of a screw with its supports and its motor, the line is the screw's.
    pushing = drives & {standing for _, standing in sides.runs} or drives
    for part, record in graph.answers.items():
        on = sides.riders.get(part, "") if record.role in ("carried", "ignored") else ""
        site = ""
        if record.role == "carried" and not on:
            on, site = sides.scene.inputs.moving, _other_shaft_under(part, repeated)
        line = line_of(sides, part) if part in pushing else ()
        question = _STILL_ASKED.get(undecided(graph.machine).get(part, ""), "")
        is_kept = part.has_shape and rests_on_its_part(record)
        basis = basis_for(graph.machine, part) if is_kept else record.basis
        found[part] = replace(record, on=on, site=site, line=line, question=question, basis=basis)
    return found


def _with_housings(sides: Sides, found: dict[Part, PartRole]) -> dict[Part, PartRole]:
    """Each bearing with the keys of its housing. One that has lost it keeps them, and is asked."""
    housed = {}
    for ring in sides.supports:
        if ring.is_round and found[ring.part].role == "support":
            before = sides.graph.machine.records.get(ring.part, PartRole())
            has_a_block = ring.is_housed or not before.held_by
            keys = tuple(part.key for part in ring.holders) if has_a_block else before.held_by
            housed[ring.part] = replace(found[ring.part], held_by=keys)
    return housed


def _other_shaft_under(part: Part, repeated: dict[Part, Part]) -> str:
    """The key of the shaft of another instance that the part rests on; "" if there is none."""
    near = (shaft for rider, shaft in repeated.items() if boxes_meet(part.box, rider.box, HOVER))
    return next((shaft.key for shaft in near), "")


def _table(graph: Graph, found: dict[Part, PartRole]) -> RoleTable:
    """The roles by key, each with what is needed to tell later that its part has changed."""
    scene, before = graph.scene, graph.machine.table
    # The user's word for a part that is out of sight, as behind a broken Link, waits for it.
    records = {key: record for key, record in before.records.items() if record.by_user}
    riders = {part for part, record in found.items() if record.on} | scene.spline.parts
    for part, record in found.items():
        if record.reason != "by_hand":
            meets = record.role == "frame" and bool(graph.meeting(part, riders.__contains__))
            box = box_at_the_start(scene, part, record)
            is_by_the_model = record.role == "carried" and not rests_on_its_part(record)
            weighed = as_weighed(scene, part, riders) if is_by_the_model else ()
            records[part.key] = replace(record, box=box, meets=meets, weighed=weighed)
    return replace(before, records=records, moving=scene.inputs.moving, names_bearings=True)
