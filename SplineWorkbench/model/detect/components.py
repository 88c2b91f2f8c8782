"""The solids with their roles, gathered into what the user would call one part."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from FreeCAD import Vector

from ...errors import InputError
from ...language import say
from ...reading.likeliest import likeliest
from ...reading.machine import Machine, undecided
from ...reading.payloads import weigh
from ...reading.reasons import QUESTIONS, REASONS, ROLE_NAMES
from ...reading.roles import ROLES, PartRole
from ...reading.scene import Part, Path, Scene
from ..scene.solids import Solid, solid_of
from .live import States, is_weighed_by_hand
from .roles import DocumentRoles
from .search import proposal, roles_now


@dataclass(frozen=True)
class Component:
    """A Body, a solid, one instance of a Link, or a Part whose solids all play one role."""

    label: str
    role: str | None  # None while it is undecided
    proposed: str | None  # the likeliest answer to its question, if the part suggests one
    reason: str
    question: str  # nothing, unless the verdict waits for it
    mass: float | None  # in kg, if it is carried and that is known
    centre: Any  # in the shaft's coordinates, as it stands
    root: Any  # with `subname`, as FreeCAD's selection names it
    subname: str
    obj: Any  # the last object on that path
    solids: tuple[Solid, ...] = field(repr=False, compare=False, default=())

    @property
    def component(self) -> Any:
        """What `set_role` takes for it: the object where that says enough, else a path."""
        first = self.solids[0]
        if len(self.solids) < first.lumps and first.chain[-1] == self.obj:
            return (
                self
                if len(self.solids) > 1
                else (self.root, f"{self.subname}Solid{first.index + 1}")
            )
        is_plain = first.chain.index(self.obj) <= first.first_placed
        return self.obj if is_plain and not first.steps[-1].isdigit() else (self.root, self.subname)


def components(shaft: Any, *, with_proposals: bool = True) -> list[Component]:
    """Those with a question first, then by role. Proposals need a search for contacts."""
    roles = roles_now(shaft)
    saved, questions = roles.machine, undecided(roles.machine)
    is_waiting = any(key in ("new", "moved") for key in questions.values())
    fresh = proposal(shaft).machine if with_proposals and is_waiting else saved
    typed = _typed_masses(shaft, saved)
    facts = {
        part: _facts(roles, fresh, part, typed.get(part))
        for part in dict.fromkeys([*saved.records, *questions, *fresh.records])
        if not part.is_link_source
        or saved.records.get(part, PartRole()).role in ("carried", "support")
    }
    found = [_component(parts, depth, facts) for parts, depth in _gathered(saved.scene, facts)]
    return sorted(found, key=lambda each: (not each.question, ROLES.index(each.role or "frame")))


@dataclass(frozen=True)
class _Facts:
    role: str | None
    proposed: str | None
    question: str
    reason: str = field(compare=False)
    mass: float | None = field(compare=False)


def _typed_masses(shaft: Any, machine: Machine) -> dict[Part, float]:
    """A mass that was typed over is shared among its parts by their volumes."""
    found: dict[Part, float] = {}
    for key, obj in States(shaft).items.items():
        if is_weighed_by_hand(obj):
            group = [
                p for p in machine.having("carried") if f"mass:{machine.records[p].group}" == key
            ]
            whole = sum(part.volume or 1.0 for part in group)
            found |= {part: obj.Mass * (part.volume or 1.0) / whole for part in group}
    return found


def _facts(roles: DocumentRoles, fresh: Machine, part: Part, mass: float | None) -> _Facts:
    """`fresh` has the roles that a new reading would give, and `mass` is a typed one."""
    saved = roles.machine
    record, key = saved.records.get(part), undecided(saved).get(part, "")
    if record is None or key in ("new", "moved"):
        record = fresh.records.get(part, PartRole())
        question = QUESTIONS[undecided(fresh).get(part) or key or "new"]
        if record.role and part not in undecided(fresh):
            question = say(
                "it seems to be: {}. Run Read model, or give it a role", ROLE_NAMES[record.role]
            )
        reason = REASONS.get(record.reason, "")
        offered = likeliest(fresh, part) if part in undecided(fresh) else record.role or None
        return _Facts(None, offered, question, reason, None)
    question = ""
    if mass is None and record.role == "carried" and record.group and part.has_shape:
        try:
            mass = weigh(saved, part).mass
        except InputError as error:
            question = error.message
    if roles.waits_for(key):
        question = QUESTIONS[key]
    offered = likeliest(saved, part) if roles.waits_for(key) else record.role or None
    return _Facts(record.role or None, offered, question, REASONS.get(record.reason, ""), mass)


def _gathered(scene: Scene, facts: dict[Part, _Facts]) -> list[tuple[list[Part], int]]:
    """Each group of parts, with the length of the path that names it.

    The solids of an App::Part or of a compound are one component if all have the same facts.
    """

    @cache
    def is_uniform(path: Path, *, is_group: bool) -> bool:
        inside = (p for p in scene.under(path) if not (is_group and p.is_link_source))
        return len({facts.get(part) for part in inside}) == 1

    groups: dict[object, tuple[list[Part], int]] = {}
    for part in facts:
        if part.group and not part.is_link_source and is_uniform(part.group, is_group=True):
            name, depth = part.group, len(part.group)
        else:
            name = part.path if is_uniform(part.path, is_group=False) else (*part.path, part.key)
            depth = len(part.path)
        groups.setdefault(name, ([], depth))[0].append(part)
    return list(groups.values())


def _component(parts: list[Part], depth: int, facts: dict[Part, _Facts]) -> Component:
    solids, own = tuple(map(solid_of, parts)), facts[parts[0]]
    first, masses = solids[0], [facts[part].mass or 0.0 for part in parts]
    middles = [part.box.mean(axis=0) for part in parts if part.has_shape]
    if all(masses):
        centre = np.average([tuple(solid.centre) for solid in solids], axis=0, weights=masses)
    else:
        centre = np.mean(middles, axis=0) if middles else first.array[:3, 3]
    label = first.label if len(solids) < first.lumps else first.whole_label
    return Component(
        label if depth == len(first.steps) else first.chain[depth - 1].Label,
        own.role,
        own.proposed,
        own.reason,
        own.question,
        sum(masses) if all(masses) else None,
        Vector(*centre),
        first.chain[0],
        "".join(f"{step}." for step in first.steps[1:depth]),
        first.chain[depth - 1],
        solids,
    )
