"""What is on the axis, or may load it, and is undecided or cannot be read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..language import say
from .findings import PAYLOAD, Finding, open_question
from .joints import HOLDING, SLIDING, joints_of
from .machine import Machine, undecided
from .reasons import QUESTIONS
from .scene import Part, SizingInputs
from .thresholds import FIT, PARALLEL


def unread(machine: Machine) -> Iterator[Finding]:
    """One finding for each open question."""
    table, inputs = machine.table, machine.scene.inputs
    yield from _about_parts(machine)
    yield from _about_carried_splines(machine)
    yield from _about_joints(machine)
    yield from _about_designed_payloads(machine)
    for key, where in table.visitors.items():
        question = say(
            "it rests on this spline in another file, which is not read. Add its load by hand, "
            "then ignore it"
        )
        yield open_question(f"visitor:{key}", where, question)
    if table.moving not in ("", inputs.moving):
        question = say("what moves has changed since the model was read. Run Read model")
        yield open_question("moving", say("Motion"), question)
    if _have_drifted(inputs):
        question = say(
            "their Links are not where the set has them. Set each nut's Position to match"
        )
        yield open_question("drift", say("Nuts"), question)


def _about_parts(machine: Machine) -> Iterator[Finding]:
    """The solids of one object share their question."""
    alike: dict[tuple[str, str], list[Part]] = {}
    for part, topic in undecided(machine).items():
        alike.setdefault((part.whole_key, topic), []).append(part)
    for (whole, topic), parts in alike.items():
        first = parts[0]
        label = first.whole_label if len(parts) > 1 else first.label
        key = f"part:{whole if len(parts) == first.siblings else first.key}"
        found = open_question(key, label, QUESTIONS[topic], first)
        yield replace(found, solids=tuple(parts), topic=topic)


def _about_carried_splines(machine: Machine) -> Iterator[Finding]:
    for part in sorted(machine.having("carried"), key=lambda part: part.key):
        is_twin_quill = machine.scene.inputs.moving == "shaft" and abs(part.matrix[2, 2]) > PARALLEL
        if part.kind == "Shaft" and part in machine.carriers and not is_twin_quill:
            question = say("this spline is carried too. Add the loads that it passes on")
            yield open_question(f"part:{part.key}", part.label, question, part)


def _about_designed_payloads(machine: Machine) -> Iterator[Finding]:
    """Until the user says, the payload of a job and the parts that are drawn both count."""
    drawn = {machine.carriers.get(part) for part in machine.having("carried")}
    for key, label, side in machine.scene.inputs.assumed_masses:
        if side in drawn:
            question = say(
                "Design assumed it, and parts are now drawn that ride there. Are they this "
                "payload, or do they come on top of it?"
            )
            yield open_question(f"{PAYLOAD}{key}", label, question)


def _about_joints(machine: Machine) -> Iterator[Finding]:
    crossing = {
        joint.key: joint
        for part in machine.carriers
        for joint, far in joints_of(machine.scene, part)
        if not (far and far <= machine.carriers.keys())
    }
    # The user's word that a part is carried says what its joint to the frame is for.
    explained = {p for p, r in machine.records.items() if r.role in ("drive", "guide") or r.by_user}
    for joint in crossing.values():
        is_known = joint.type in (*HOLDING, *SLIDING)
        if not is_known and not (joint.sides[0] | joint.sides[1]) & explained:
            question = say("what a {} joint passes on is unknown. Add its load", joint.type)
            yield open_question(f"joint:{joint.key}", joint.label, question, joint)
    for joint in machine.scene.lost_joints:
        question = say("this joint has lost a part. Mend or delete it")
        yield open_question(f"lost:{joint.key}", joint.label, question, joint)


def _have_drifted(inputs: SizingInputs) -> bool:
    """Sliding all the Links along the stroke is travel. Anything else is another layout."""
    least, most = min(inputs.drifts), max(inputs.drifts)
    travel = inputs.travel + (least if inputs.moving == "nuts" else -least)
    return most - least > FIT or not -FIT <= travel <= inputs.stroke + FIT
