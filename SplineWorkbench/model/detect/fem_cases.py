"""FEM's Analyses as load cases, which have to share one gravity and one set of supports."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from FreeCAD import Vector

from ...duty.schema import GRAVITY
from ...errors import InputError
from ...language import say
from ...reading.findings import Finding
from ..scene.constraints import Reference, analyses_of, matrix_for, references_of, type_of
from ..scene.fem_geometry import from_document, turned
from .fem_loads import gravity_of
from .roles import DocumentRoles

Disagreement = tuple[str, Any, str]  # what it is about, a constraint, and the question
_SAME_GRAVITY = 0.05  # m/s²


def case_names(analyses: list[Any]) -> dict[Any, str]:
    """Each Analysis's label, with a number where two are alike."""
    distinct = list(dict.fromkeys(analyses))
    spelt = {each: "".join(each.Label.casefold().split()) for each in distinct}
    counts = Counter(spelt.values())
    return {
        each: each.Label + f" ({number})" * (counts[spelt[each]] > 1)
        for number, each in enumerate(distinct, 1)
    }


def self_weights(roles: DocumentRoles) -> list[Any]:
    """Those of every document in the scene."""
    return [constraint for constraint in roles.constraints if type_of(constraint) == "SelfWeight"]


def disagreements(loads: list[Finding], roles: DocumentRoles) -> Iterator[Disagreement]:
    """Where one Analysis would be sized with the gravity or the supports of another."""
    yield from _on_weight(loads, roles)
    yield from _on_supports(roles)


def _on_weight(loads: list[Finding], roles: DocumentRoles) -> Iterator[Disagreement]:
    own = [weight for weight in self_weights(roles) if weight.Document == roles.shaft.Document]
    taken = gravity_of(own[0]) if own else Vector(0, 0, -GRAVITY)
    in_shaft = roles.scene.to_shaft.Rotation.multVec(taken)
    for weight in self_weights(roles):
        if any((each - in_shaft).Length > _SAME_GRAVITY for each in _felt(weight, roles)):
            question = say("it differs from the gravity that is taken. Set the worse one by hand")
            yield "weight", weight, question
    # Every case feels the earth's pull, but more or less than that belongs to its own Analysis.
    if own and abs(taken.Length - GRAVITY) > _SAME_GRAVITY and all(map(analyses_of, own)):
        weighed = [analysis for weight in own for analysis in analyses_of(weight)]
        others = [
            each for load in loads for each in analyses_of(load.source) if each not in weighed
        ]
        if others:
            question = say("it is not in {}, but acts in every case. Check both", others[0].Label)
            yield "weight", own[0], question


def _felt(weight: Any, roles: DocumentRoles) -> Iterator[Any]:
    """Its acceleration in the shaft's coordinates; that of a linked file turns with each Link."""
    if weight.Document == roles.shaft.Document:
        yield roles.scene.to_shaft.Rotation.multVec(gravity_of(weight))
        return
    for solid in roles.carriers:
        if solid.source.Document == weight.Document:
            whole = Reference(solid, solid.source, "", matrix_for(solid.source, "", solid))
            yield turned(from_document(whole), gravity_of(weight))


def _on_supports(roles: DocumentRoles) -> Iterator[Disagreement]:
    holders: dict[Any, set[tuple[str, int]]] = defaultdict(set)  # by Analysis; None is for all
    places = {c: _holds(c, roles) for c in roles.constraints if type_of(c) in ("Bearing", "Fixed")}
    for constraint, held in places.items():
        for analysis in (analyses_of(constraint) or [None]) if held else ():
            holders[analysis] |= held
    common = holders.pop(None, set())
    # An Analysis that does not hold the shaft at all is of some other part, and has no say.
    for constraint, held in places.items():
        if other := next((each for each in holders if held - common - holders[each]), None):
            question = say(
                "it does not hold the shaft in {}. Keep only what holds it in every case",
                other.Label,
            )
            yield "holds", constraint, question


def _holds(constraint: Any, roles: DocumentRoles) -> set[tuple[str, int]]:
    """How it holds the shaft, and where, to the millimetre."""
    try:
        return {
            (type_of(constraint), round(reference.placed.BoundBox.Center.z))
            for reference in references_of(constraint, [roles.shaft_solid])
        }
    except InputError:
        return set()  # asked about with the loads
