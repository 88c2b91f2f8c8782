"""All the findings for one spline. The document is not changed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...errors import InputError
from ...language import say
from ..family import kind_of
from ..frames import Frame, tidy
from .constraints import has_unloaded_analysis, references_of, type_of
from .contact import touch
from .fem_loads import gravity, read_load, spread
from .findings import PLACES, Finding
from .memory import MEMORY
from .motion import motion
from .payloads import payloads
from .roles import HOLDING, Roles
from .scene import Solid
from .supports import supports, undersized_bores

_NOT_MECHANICAL = (
    "Temperature",
    "Heat",
    "Flow",
    "Fluid",
    "Electro",
    "Magnet",
    "Current",
    "Section",
)


def find(shaft: Any) -> list[Finding]:
    """The findings with their places at travel 0."""
    findings, frame = survey(shaft), Frame(shaft)
    moving, slide = frame.moving, frame.slide
    for found in findings:
        if found.kind == "Motion":
            moving = found.values.get("Moving", moving)
            travel = frame.travel if found.travel is None else found.travel
            slide = travel if moving == "nuts" else -travel
    return [replace(found, values=at_travel_zero(found, moving, slide)) for found in findings]


def at_travel_zero(found: Finding, moving: str, slide: float, acts_on: str = "") -> dict[str, Any]:
    carrier = acts_on or found.values.get("ActsOn")
    rides = moving == "shaft" if found.kind == "Support" else carrier == "nuts"
    return {
        name: tidy(value - slide * (rides and name in PLACES))
        if isinstance(value, float)
        else value
        for name, value in found.values.items()
    }


def survey(shaft: Any) -> list[Finding]:
    """The findings as the model stands; kept until it changes, as every item asks on each read."""
    MEMORY.watch(shaft)
    key = shaft.FullName
    if key not in MEMORY.findings:
        roles = Roles(shaft)
        carried = sorted(payloads(roles), key=lambda found: found.key)
        MEMORY.findings[key] = [
            *motion(roles),
            *gravity(roles),
            *supports(roles),
            *_loads(roles),
            *carried,
            *undersized_bores(roles),
            *_unread(roles),
        ]
    return MEMORY.findings[key]


def _loads(roles: Roles) -> Iterator[Finding]:
    for constraint in roles.constraints:
        kind, carriers = type_of(constraint), roles.carriers
        if any(word in kind for word in _NOT_MECHANICAL):
            continue
        if kind in ("Gear", "Pulley"):  # a rotary nut's drive loads it, though it does not travel
            carriers = dict.fromkeys(roles.on_nuts - roles.ground, "nuts") | carriers
        references = references_of(constraint, carriers)
        for solid in dict.fromkeys(reference.solid for reference in references):
            own = [reference for reference in references if reference.solid is solid]
            found = Finding(
                f"load:{constraint.FullName.partition('#')[2]}:{solid.key}",
                "Load",
                say("{} on {}", constraint.Label, solid.label),
                say("FEM {} constraint {}", kind, constraint.Label),
                constraint,
                solid.chain[0],
                solid.subname + own[0].subname.rpartition(".")[2],
                sources=(
                    *solid.watched,
                    *[constraint] * (constraint.Document == roles.shaft.Document),
                ),
            )
            try:
                if kind in ("Bearing", "Fixed") and solid in roles.own:
                    [reference.element for reference in own]  # a support, if its face is there
                    continue
                values = {"ActsOn": carriers[solid], **read_load(constraint, own, roles)}
                is_spread = solid is roles.shaft_solid and kind in ("Force", "Pressure")
                if is_spread and (along := spread(values, own, roles)):
                    yield replace(found, kind="DistributedLoad", values=along)
                else:
                    yield replace(found, values=values)
            except InputError as error:
                yield replace(found, kind="Unread", question=error.message)


def _unread(roles: Roles) -> Iterator[Finding]:
    def about(solid: Solid, question: str) -> Finding:
        place = (solid.source, solid.chain[0], solid.subname)
        return Finding(
            f"part:{solid.key}", "Unread", solid.label, solid.label, *place, {}, question
        )

    for solid in roles.against_shaft - roles.carriers.keys() - roles.ground:
        yield about(solid, say("it touches the shaft with no bore on it. Add its support or load"))
    for solid in sorted(roles.pushed - roles.carriers.keys(), key=lambda solid: solid.key):
        if not any(far & roles.carriers.keys() for _, far in roles.mates.of(solid)):
            yield about(
                solid, say("it touches what moves, but is joined to the frame. Add its load")
            )
    for solid in roles.scene.outsiders:
        if any(
            touch(solid.shape, s.shape)
            for s in roles.scene.near(solid.shape.BoundBox)
            if s in roles.carriers
        ):
            yield about(solid, say("it touches the axis, but is outside its Assembly. Move it in"))
    by_file = {
        solid.source.Document: solid for solid in sorted(roles.carriers, key=lambda s: s.key)
    }
    for document, solid in by_file.items():
        if has_unloaded_analysis(document):
            question = say(
                "the FEM loads and materials of {} are not loaded. Open it", document.Label
            )
            yield replace(about(solid, question), key=f"file:{document.Name}")
    for skin, box in roles.scene.skins:
        if any(solid in roles.carriers for solid in roles.scene.near(box)):
            yield about(
                skin, say("it is a mesh or a shell, with no volume. Add its mass or support")
            )
    for solid in roles.carriers.keys() - roles.own:
        if kind_of(solid.source) == "Shaft":
            yield about(solid, say("this spline is carried too. Add the loads that it passes on"))
    joints = {
        mate.joint.Name: mate
        for solid in roles.carriers
        for mate, far in roles.mates.of(solid)
        if not far <= roles.carriers.keys()
    }
    for mate in joints.values():
        joint, solids = mate.joint, mate.sides[0] | mate.sides[1]
        slides = mate.type in ("Slider", "Cylindrical")
        frame = roles.ground | roles.bearings | roles.on_nuts | roles.own
        if mate.type in HOLDING or (slides and solids & frame):
            continue
        question = say("what a {} joint passes on is unknown. Add its load", mate.type)
        yield _about_joint(f"joint:{joint.Name}", joint, question)
    for joint in roles.mates.lost:
        question = say("this joint has lost a part. Mend or delete it")
        yield _about_joint(f"lost:{joint.Name}", joint, question)


def _about_joint(key: str, joint: Any, question: str) -> Finding:
    return Finding(key, "Unread", joint.Label, joint.Label, joint, joint, question=question)
