"""The findings that FEM constraints give."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...errors import InputError
from ...host.frames import outer_placement
from ...language import say
from ...reading.axis import ground, on_nuts
from ...reading.findings import Finding, open_question
from ..scene.constraints import (
    Reference,
    analyses_of,
    element_of,
    has_unloaded_analysis,
    picks_of,
    references_of,
    type_of,
)
from ..scene.solids import solid_of
from .fem_cases import case_names, disagreements, self_weights
from .fem_loads import read_load, spread
from .located import located
from .roles import DocumentRoles

_NOT_MECHANICAL = (
    "Temperature",
    "Heat",
    "Flow",
    "Fluid",
    "Electr",
    "Magnet",
    "Current",
    "Permittivity",
    "Initial",
    "Section",
)
_UNDIVIDED = ("Gear", "Pulley", "RigidBody")  # one load, however many faces they name


def name_in_keys(obj: Any, roles: DocumentRoles) -> str:
    """What stands for a constraint or an Analysis in the key of a finding."""
    return roles.alias(obj)


def loads(roles: DocumentRoles) -> Iterator[Finding]:
    """A load, or a question, for each constraint on each part that the spline carries."""
    yield from _unloaded_files(roles)
    if not roles.constraints:
        return
    documents = {roles.shaft.Document, *(solid.source.Document for solid in roles.carriers)}
    found = [
        each
        for constraint in roles.constraints
        if constraint.Document in documents and _is_mechanical(type_of(constraint))
        for each in _findings_of(constraint, roles)
    ]
    yield from _by_case(found, roles)
    for topic, constraint, question in disagreements(found, roles):
        yield _about(constraint, topic, roles, question)


def _unloaded_files(roles: DocumentRoles) -> Iterator[Finding]:
    riders = sorted(roles.carriers.keys() - roles.own, key=lambda solid: solid.key)
    for document, solid in {solid.source.Document: solid for solid in riders}.items():
        if has_unloaded_analysis(document):
            question = say(
                "the FEM loads and materials of {} are not loaded. Open it", document.Label
            )
            found = open_question(f"file:{document.Name}", solid.label, question, solid.part)
            yield from located(roles, [found])


def _is_mechanical(kind: str) -> bool:
    return kind != "SelfWeight" and not any(word in kind for word in _NOT_MECHANICAL)


def _origin(constraint: Any) -> str:
    return say("FEM {} constraint {}", type_of(constraint), constraint.Label)


def _about(obj: Any, topic: str, roles: DocumentRoles, question: str) -> Finding:
    """A question about a constraint, and not about any one part."""
    key = f"{topic}:{name_in_keys(obj, roles)}"
    if obj.Document != roles.shaft.Document:
        key += f":{obj.Document.Name}"
    return Finding(key, "Unread", obj.Label, _origin(obj), obj, obj, question=question)


def _findings_of(constraint: Any, roles: DocumentRoles) -> Iterator[Finding]:
    kind, carriers = type_of(constraint), roles.carriers
    if kind in ("Gear", "Pulley"):  # a rotary nut's drive loads it, though it does not travel
        turning = on_nuts(roles.machine.scene) - ground(roles.machine.scene)
        carriers = dict.fromkeys(map(solid_of, turning), "nuts") | carriers
    references = references_of(constraint, carriers)
    if question := _astray(constraint, references, roles):
        yield _about(constraint, "astray", roles, question)
    first = [each for each in references if (each.obj, each.subname) == picks_of(constraint)[0]]
    loaded = {each.solid for each in first}
    solids = dict.fromkeys(reference.solid for reference in references)
    for solid in solids:
        is_alone = sum(other.whole_key == solid.whole_key for other in solids) == 1
        own = [reference for reference in references if reference.solid is solid]
        found = Finding(
            f"load:{name_in_keys(constraint, roles)}:{solid.whole_key if is_alone else solid.key}",
            "Load",
            say("{} on {}", constraint.Label, solid.label),
            _origin(constraint),
            constraint,
            solid.chain[0],
            solid.subname + own[0].subname.rpartition(".")[2],
            sources=(*solid.watched, *[constraint] * (constraint.Document == roles.shaft.Document)),
        )
        try:
            if kind in ("Bearing", "Fixed") and solid in roles.own:
                [reference.element for reference in own]  # a support, if its face is there
            elif kind not in _UNDIVIDED or solid in loaded:
                yield from _on_one_part(found, own, carriers[solid], roles)
            elif carriers[solid] not in map(carriers.get, loaded):
                raise InputError(say("it ties parts that do not move as one. Add its load by hand"))
        except InputError as error:
            yield replace(found, kind="Unread", question=error.message)


def _on_one_part(
    found: Finding, references: list[Reference], carrier: str, roles: DocumentRoles
) -> Iterator[Finding]:
    values = {"ActsOn": carrier, **read_load(found.source, references, roles)}
    is_spread = references[0].solid is roles.shaft_solid and type_of(found.source) not in _UNDIVIDED
    if not (is_spread and (along := spread(values, references, roles))):
        yield replace(found, values=values)
        return
    yield replace(found, kind="DistributedLoad", values=along)
    lever = values["OffsetX"] * values["ForceY"] - values["OffsetY"] * values["ForceX"]
    if abs(torque := values["MomentZ"] + lever / 1000) > 1e-3:
        question = say("it also twists the shaft, by {:.3g} N·m. Add that by hand", torque)
        yield replace(found, key=f"twist:{found.key}", kind="Unread", question=question)


def _astray(constraint: Any, references: list[Reference], roles: DocumentRoles) -> str:
    """The question for a constraint that may load the spline, but is on no part of the model."""
    picks = picks_of(constraint)
    if not picks and type_of(constraint) == "Centrif":
        return say("it acts on the whole model, and cannot be read. Add its load by hand")
    if not picks:
        return say("it is on nothing. Pick its geometry, or delete it")
    if not _unplaced(picks, references):
        return ""
    parts = [solid for solid in roles.scene.solids if not solid.is_spare]
    for obj, subname in _unplaced(picks, references_of(constraint, parts)):
        if _may_load(obj, subname, roles):
            return say("it is on {}, which is no part of the machine. Move it to one", obj.Label)
    return ""


def _unplaced(picks: list[tuple[Any, str]], references: list[Reference]) -> list[tuple[Any, str]]:
    placed = {(reference.obj, reference.subname) for reference in references}
    return [pick for pick in picks if pick not in placed]


def _may_load(obj: Any, subname: str, roles: DocumentRoles) -> bool:
    """Whether a carried part is made from this object, or comes up to its element."""
    users = set(obj.InListRecursive)
    if any(solid.source in users for solid in roles.carriers):
        return True
    if obj.Document != roles.shaft.Document:
        return False
    try:
        box = element_of(obj, subname).BoundBox
    except InputError:
        return True
    box = box.transformed(roles.scene.to_shaft.multiply(outer_placement(obj)).toMatrix())
    box.enlarge(1.0)
    return any(solid in roles.carriers for solid in roles.scene.near(box))


def _by_case(findings: list[Finding], roles: DocumentRoles) -> Iterator[Finding]:
    """Each load once for each Analysis that it is in, if there are several to tell apart."""
    loading = [each for f in findings if f.kind != "Unread" for each in analyses_of(f.source)]
    # With no load of its own, an Analysis is still the case in which nothing relieves the weight.
    resting = {
        analysis: weight
        for weight in self_weights(roles)
        for analysis in analyses_of(weight)
        if loading and analysis not in loading and weight.Document == roles.shaft.Document
    }
    names = case_names([*(each for f in findings for each in analyses_of(f.source)), *resting])
    for found in findings:
        analyses = analyses_of(found.source)
        if found.kind == "Unread":
            yield found
        elif len(names) < 2 or not analyses:
            yield replace(found, values=found.values | {"Case": ""})
        else:
            for index, analysis in enumerate(analyses):
                yield replace(
                    found,
                    key=found.key + f":{name_in_keys(analysis, roles)}" * bool(index),
                    label=say("{} in {}", found.label, analysis.Label) if index else found.label,
                    values=found.values | {"Case": names[analysis]},
                )
    for analysis, weight in resting.items():
        yield Finding(
            f"case:{name_in_keys(analysis, roles)}",
            "Load",
            say("Self weight alone in {}", analysis.Label),
            say("FEM self weight {}", weight.Label),
            weight,
            values={"ActsOn": "shaft", "Position": 0.0, "Case": names[analysis]},
            sources=(weight,),
        )
