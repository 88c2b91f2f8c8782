"""The parts as a graph, whose edges are contacts and joints."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from .. import contacts
from ..forms import belt_axis
from ..joints import SLIDING, holds_in_travel, joints_of
from ..machine import Machine
from ..roles import PartRole
from ..scene import Part, Scene, remembered

Step = Callable[[Part, Part], bool]  # whether a search may go from the first part to the second


@dataclass(frozen=True, eq=False)
class Graph:
    """It leaves out belts, and what is hidden or in doubt until the user has spoken for it."""

    machine: Machine  # with the roles from before this reading
    cache: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)

    @property
    def scene(self) -> Scene:
        """The machine as it is drawn."""
        return self.machine.scene

    @cached_property
    def answers(self) -> dict[Part, PartRole]:
        """The parts that the user has given a role."""
        return {part: record for part, record in self.machine.records.items() if record.by_user}

    def answer(self, part: Part) -> str:
        """The role that the user gave it, if any."""
        return self.answers[part].role if part in self.answers else ""

    def doubt(self, part: Part) -> str:
        """The question to ask before this solid is taken for a part of the machine, if any."""
        if not part.has_shape:
            return "broken"
        if self.answer(part) not in ("", "ignored"):
            return ""
        if not part.is_measured:
            return "skin"
        record = self.machine.records.get(part)
        if record and record.role == "carried" and not part.is_link_source:  # hidden since then
            return ""
        doubts = {"hidden": part.is_hidden, "outside": part.is_outside, "tool": part.is_tool}
        return next((question for question, applies in doubts.items() if applies), "")

    def is_real(self, part: Part) -> bool:
        """Whether it is anything more than a source for Links, or a copy not yet moved away."""
        return part in self.answers or not (part.is_link_source or part in self.scene.copies)

    @remembered
    def is_belt(self, part: Part) -> bool:
        """Whether it has a belt's shape, and the user has not called it something else."""
        is_free = self.answer(part) in ("", "drive") and part not in self.scene.spline.parts
        return is_free and belt_axis(part) is not None

    def has(self, part: Part) -> bool:
        """Whether it is a node."""
        return self.is_real(part) and not self.doubt(part) and not self.is_belt(part)

    def meeting(self, part: Part, wanted: Callable[[Part], bool]) -> list[Part]:
        """Those of the wanted parts, nodes or not, that it has a contact with."""
        return contacts.meeting(self.scene, part, wanted)

    def neighbours(self, part: Part) -> list[Part]:
        """The nodes that it meets or is joined to. The spline's own parts are nobody's."""
        return [other for other in self.nearby(part) if self.are_linked(part, other)]

    @remembered
    def nearby(self, part: Part) -> list[Part]:
        """The nodes that may be its neighbours. A search asks `are_linked` only where it must."""
        found = list(contacts.beside(self.scene, part))
        for joint, far in joints_of(self.scene, part):
            if holds_in_travel(joint):
                found += sorted(far, key=lambda each: each.key)
        return [other for other in dict.fromkeys(found) if self._is_other(other)]

    def are_linked(self, first: Part, second: Part) -> bool:
        """Whether two parts that are near each other have a contact, or a joint that holds."""
        return self.joint(first, second) == "holds" or contacts.meet(self.scene, first, second)

    def are_tight(self, first: Part, second: Part) -> bool:
        """Whether two neighbours touch, fit into each other, or are joined."""
        return bool(self.joint(first, second)) or contacts.are_tight(self.scene, first, second)

    def joint(self, first: Part, second: Part) -> str:
        """What their joints do as the axis travels: "holds", "slides", or "" if there are none."""
        found = [joint for joint, far in joints_of(self.scene, first) if second in far]
        if any(map(holds_in_travel, found)):
            return "holds"
        return "slides" if any(joint.type in SLIDING for joint in found) else ""

    def reach(self, seeds: Iterable[Part], may_step: Step) -> list[Part]:
        """The seeds, and all that can be reached from them by the steps that are allowed."""
        reached = dict.fromkeys(seeds)
        waiting = list(reached)
        for part in waiting:
            for other in self.nearby(part):
                if other not in reached and self.are_linked(part, other) and may_step(part, other):
                    reached[other] = None
                    waiting.append(other)
        return waiting

    def leads_to(self, start: Part, is_goal: Callable[[Part], bool], may_step: Step) -> bool:
        """Whether the steps that are allowed lead to a goal, whose own contacts are not sought."""
        reached, waiting = {start}, [start]
        for part in waiting:
            if is_goal(part) or any(may_step(part, goal) for goal in self.meeting(part, is_goal)):
                return True
            unseen = (other for other in self.nearby(part) if other not in reached)
            fresh = [p for p in unseen if self.are_linked(part, p) and may_step(part, p)]
            reached.update(fresh)
            waiting += fresh
        return False

    def _is_other(self, part: Part) -> bool:
        return part not in self.scene.spline.parts and self.has(part)
