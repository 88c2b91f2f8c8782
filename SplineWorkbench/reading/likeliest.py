"""The likeliest answer to the question about a part, worked out from the part.

None is offered without evidence. Hurried users accept whatever is offered, so an answer that
eases the load (frame, support or ignored) needs strong evidence.
"""

from __future__ import annotations

import numpy as np

from .axis import holds_a_nut, shaft_fits
from .contacts import beside, meeting
from .forms import bores_in, is_round, is_slender
from .machine import Machine, role_of, undecided
from .propose.names import is_named_a_bearing, is_named_a_drive, is_named_a_guide
from .scene import Part, box_overlap, boxes_meet
from .thresholds import HOVER, NEAR, VARIANT


def likeliest(machine: Machine, part: Part) -> str | None:
    """The role to offer for an undecided part. The first rule that applies gives it."""
    question, role = undecided(machine).get(part, ""), role_of(machine, part)
    if not part.has_shape or question in ("broken", "unhoused", "balances"):
        return None
    if question in ("changed", "became", "instance", "jointed"):
        return "carried"
    if question == "left":
        return machine.records[part].proposed or None
    if question == "which_rod":
        is_named = is_named_a_drive(part) if role == "drive" else is_named_a_guide(part)
        return role if is_named else None
    if part.is_hidden and _is_a_variant(machine, part):
        return "ignored"
    if question in ("which_ring", "only_ring", "no_bore"):
        return "carried" if _is_alone_on_the_shaft(machine, part) else None
    if holds_a_nut(machine.scene, part) or _lies_on_the_carriage(machine, part):
        return "carried"
    if question in ("floats", "grown", "skin", "outside") and _is_over_a_rider(machine, part):
        return "carried"
    return None


def _is_a_variant(machine: Machine, part: Part) -> bool:
    """Whether a part that is shown takes up most of the same space, as its replacement would."""
    shown = (p for p in beside(machine.scene, part) if not (p.is_hidden or p.is_link_source))
    return any(
        np.maximum(box_overlap(part.box, other.box), 0).prod()
        >= VARIANT * max(part.size.prod(), other.size.prod())
        for other in shown
    )


def _is_alone_on_the_shaft(machine: Machine, part: Part) -> bool:
    """A ring that touches only the shaft holds nothing. A bearing may lack only its block."""
    own = machine.scene.spline.parts
    others = meeting(machine.scene, part, lambda p: p not in own and not p.is_link_source)
    return is_round(part) and not others and not is_named_a_bearing(part)


def _lies_on_the_carriage(machine: Machine, part: Part) -> bool:
    """Whether it lies flat against the side of what holds the nuts. A bar may only run along it."""
    scene = machine.scene
    if scene.inputs.moving != "nuts" or is_slender(part) or shaft_fits(scene, part):
        return False
    housings = meeting(scene, part, lambda other: holds_a_nut(scene, other))
    contacts = (scene.contact(part, housing) for housing in housings)
    return any(c and c.is_facing and not c.is_fit and not c.is_end_on for c in contacts)


def _is_over_a_rider(machine: Machine, part: Part) -> bool:
    """Whether it surrounds a nut, hovers at a carried part, or stands above one."""
    scene, spline = machine.scene, machine.scene.spline
    if bores_in(part) and any(boxes_meet(part.box, nut.box, -NEAR) for nut in spline.nuts):
        return scene.inputs.moving == "nuts"
    down = np.array(scene.inputs.gravity)
    upright = int(np.argmax(abs(down)))
    for rider in (p for p in machine.having("carried") if p.has_shape):
        is_higher = (rider.box.mean(axis=0) - part.box.mean(axis=0)) @ down > 0
        is_in_line = (np.delete(box_overlap(part.box, rider.box), upright) > 0).all()
        if boxes_meet(part.box, rider.box, HOVER) or (is_higher and is_in_line):
            return True
    return False
