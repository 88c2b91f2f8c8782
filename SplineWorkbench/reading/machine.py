"""A scene with the saved roles laid over it, and the parts that are still undecided."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .answers import (
    Basis,
    as_weighed,
    basis_kept,
    basis_of,
    is_another_part,
    rests_on_its_part,
)
from .contacts import beside, meet
from .forms import is_round
from .roles import PartRole, RoleTable
from .scene import Part, Scene, box_overlap, boxes_meet, remembered
from .surroundings import Surroundings
from .thresholds import FIT, SAME_VOLUME


@dataclass(frozen=True, eq=False)
class Machine:
    """A scene whose parts have roles."""

    scene: Scene
    table: RoleTable
    records: Mapping[Part, PartRole]
    # "nuts" or "shaft" for each part that passes loads on to them, the spline's own included.
    carriers: Mapping[Part, str]
    cache: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)

    def having(self, *roles: str) -> list[Part]:
        """The parts that have one of these roles."""
        return [part for part, record in self.records.items() if record.role in roles]

    @property
    def share(self) -> float:
        """How much of what moves this spline is sized for."""
        return self.table.share if self.table.share and self.having("guide") else 1.0


def with_roles(scene: Scene, table: RoleTable) -> Machine:
    """Give each part of the scene the role that the table has for it."""
    own = scene.spline.parts
    saved = {
        part: record
        for part in scene.parts
        if part not in own and (record := table.of(part))
        # Hiding a part changes no result, even once Links have been made to it.
        if record.role or not part.is_link_source
    }
    # A support or a mass that follows a part says what it is, unless its own mass was taken in.
    by_hand = {
        part: PartRole("support", "by_hand")
        if does == "support"
        else PartRole("carried", "by_hand", on=does)
        for part, does in scene.inputs.followed.items()
        if part not in own and not (part in saved and saved[part].group)
    }
    records = saved | by_hand
    carriers = dict.fromkeys(scene.spline.nuts, "nuts") | {scene.spline.shaft: "shaft"}
    carriers |= {part: record.on for part, record in records.items() if record.on}
    return Machine(scene, table, records, carriers)


def drawn_at(machine: Machine, travel: float) -> Machine:
    """The same solids and roles, taken to be drawn at another travel."""
    inputs = replace(machine.scene.inputs, travel=travel)
    return with_roles(replace(machine.scene, inputs=inputs), machine.table)


def role_of(machine: Machine, part: Part) -> str:
    """The part's role; "" if it has none."""
    return machine.records[part].role if part in machine.records else ""


def basis_for(machine: Machine, part: Part) -> Basis:
    """What the part was like when the user weighed it or ignored it."""
    now = basis_of(machine.scene, [part], machine.carriers)
    return basis_kept(machine.records[part], part, now)


@remembered
def is_answer_outdated(machine: Machine, part: Part) -> bool:
    """Whether the part is no longer the one that the user weighed or ignored."""
    if not (part.has_shape and rests_on_its_part(machine.records[part])):
        return False
    now = basis_of(machine.scene, [part], machine.carriers)
    return is_another_part(basis_for(machine, part), now)


@remembered
def surroundings(machine: Machine) -> Surroundings:
    """Where every part needs a role."""
    return Surroundings(machine.scene, machine.carriers, machine.having("support"))


@remembered
def undecided(machine: Machine) -> dict[Part, str]:
    """Each part that has a question, with that question's key in `reasons.QUESTIONS`."""
    found = {part: "new" for part in surroundings(machine).parts if part not in machine.records}
    for part, record in machine.records.items():
        if question := _question(machine, part, record):
            found[part] = question
    return {part: key if part.has_shape else "broken" for part, key in found.items()}


def box_at_the_start(scene: Scene, part: Part, record: PartRole) -> tuple[float, ...]:
    """The part's box at travel 0, as a record saves it."""
    if not part.has_shape:
        return ()
    inputs = scene.inputs
    slide = inputs.drawn_slide if record.goes_with_nuts(inputs.moving) else 0.0
    return tuple(round(float(each), 2) + 0.0 for each in (part.box - (0, 0, slide)).ravel())


@remembered
def has_changed(machine: Machine, part: Part) -> bool:
    """Whether the part has been moved or reshaped since it was given its role."""
    record = machine.records.get(part)
    if not (record and record.box and part.has_shape):
        return False
    now = box_at_the_start(machine.scene, part, record)
    return max(abs(a - b) for a, b in zip(now, record.box, strict=True)) > FIT / 2


def _question(machine: Machine, part: Part, record: PartRole) -> str:
    if record.role == "ignored":
        matters = part.has_shape and surroundings(machine).has(part)
        return "grown" if matters and is_answer_outdated(machine, part) else record.question
    if record.role != "frame" and (part.has_failed or not part.has_shape):
        return "broken"
    if is_answer_outdated(machine, part):
        return "changed"
    if record.weighed and _has_outgrown_its_mass(machine, part, *record.weighed):
        return "outgrown"
    if record.question:
        has_left = has_changed(machine, part) and not surroundings(machine).has(part)
        return "" if has_left and not record.role else record.question
    if record.held_by and set(record.held_by) != _keys_around(machine.scene, part, record.held_by):
        return "unhoused"
    if record.role == "frame" and part.has_shape and _has_come_to_touch(machine, part, record):
        return "moved"
    return ""


def _has_outgrown_its_mass(machine: Machine, part: Part, volume: float, mass: float) -> bool:
    """Given what it had when the model was read. A Mass property does not follow the shape."""
    has_grown = part.volume > (1 + SAME_VOLUME) * volume
    return has_grown and as_weighed(machine.scene, part, machine.carriers)[1:] == (mass,)


def _keys_around(scene: Scene, bearing: Part, held_by: tuple[str, ...]) -> set[str]:
    """Those of a bearing's holders that still lie around it. A block must meet one of its rings."""
    around = [p for p in beside(scene, bearing) if box_overlap(p.box, bearing.box)[2] > FIT]
    holders = [part for part in around if part.key in held_by and part.is_measured]
    rings = [bearing, *filter(is_round, holders)]
    return {p.key for p in holders if p in rings or any(meet(scene, ring, p) for ring in rings)}


def _has_come_to_touch(machine: Machine, part: Part, record: PartRole) -> bool:
    """Whether a part of the frame meets what rides, because one of the two has changed."""
    scene = machine.scene
    if has_changed(machine, part):
        standing = scene.spline.nuts if scene.inputs.moving == "shaft" else ()
        everywhere = (*machine.carriers, *surroundings(machine).on_other_instances)
        riders = [rider for rider in everywhere if rider not in standing]
    else:
        riders = [] if record.meets else _changed_riders(machine)
    return any(boxes_meet(part.box, rider.box) and meet(scene, part, rider) for rider in riders)


@remembered
def _changed_riders(machine: Machine) -> list[Part]:
    return [part for part in machine.carriers if has_changed(machine, part)]
