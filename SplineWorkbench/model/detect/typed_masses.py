"""A mass that was typed for a part holds for that part, as `reading.answers` says."""

from __future__ import annotations

import json
from math import isclose
from typing import Any, NamedTuple

from ...host.compat import element_name
from ...host.fields import get_value, is_bound, put
from ...host.references import link_of
from ...host.state import state_of
from ...reading.answers import Basis, basis_of, grown_mass, is_another_part, mass_in_the_model
from ...reading.scene import Part
from ..scene.picked import solids_of
from .memory import Survey


class TypedMass(NamedTuple):
    """What a typed mass counts as today."""

    mass: float
    is_outdated: bool


def typed_mass(obj: Any, survey: Survey) -> TypedMass | None:
    """None unless the item is a mass whose value was typed for parts of the model."""
    parts, machine = _weighed_parts(obj, survey), survey.roles.machine
    if not parts or not obj.TypedFor:
        return None
    typed, *kept = json.loads(obj.TypedFor)
    then, now = Basis(*kept), basis_of(machine.scene, parts, machine.carriers)
    mass = grown_mass(typed, then, now)
    if not is_another_part(then, now):
        return TypedMass(mass, is_outdated=False)
    in_the_model = mass_in_the_model(machine.scene, parts, machine.carriers)
    return TypedMass(max(mass, in_the_model), is_outdated=True)


def keep_basis(obj: Any, survey: Survey) -> None:
    """Note what a mass that has just been typed rests on."""
    parts, machine = _weighed_parts(obj, survey), survey.roles.machine
    if parts and not obj.TypedFor:
        basis = basis_of(machine.scene, parts, machine.carriers)
        put(obj, "TypedFor", json.dumps([get_value(obj, "Mass"), *basis]))
    elif not _is_typed(obj):
        put(obj, "TypedFor", "")
    elif obj.Name in state_of(obj.Document).left_behind and (typed := typed_mass(obj, survey)):
        # It may have been typed again in a release that does not know of TypedFor.
        shown, (_, *kept) = get_value(obj, "Mass"), json.loads(obj.TypedFor)
        if not isclose(shown, typed.mass, rel_tol=1e-6):
            put(obj, "TypedFor", json.dumps([shown, *kept]))


def _is_typed(obj: Any) -> bool:
    """An expression is the user's own way to follow the model."""
    return not is_bound(obj, "Mass") and ("Mass" in obj.Edited or not obj.SourceKey)


def _weighed_parts(obj: Any, survey: Survey) -> list[Part]:
    if obj.SplineKind != "Mass" or not _is_typed(obj):
        return []
    if obj.SourceKey:
        solids = list(found.solids) if (found := survey.by_key.get(obj.SourceKey)) else []
    else:
        target, subnames = link_of(obj) or (None, [])
        wholes = [subname for subname in subnames if not element_name(subname)]
        solids = [s for subname in wholes for s in solids_of(survey.roles.scene, target, subname)]
    return [solid.part for solid in solids if solid.lump]
