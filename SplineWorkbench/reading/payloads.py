"""The carried parts, as masses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from ..duty.schema import BODIES
from ..errors import InputError
from ..language import joined, say
from ..tracking import tracked
from .answers import basis_of, grown_mass, mass_in_the_model
from .findings import Finding
from .machine import Machine, basis_for, is_answer_outdated
from .scene import Part, Weight

NO_DENSITY = say("it has no real density. Give it a material, a density or its mass")
NO_VOLUME = say("it has no volume to weigh. Give its mass")


def payloads(machine: Machine) -> Iterator[Finding]:
    """One mass for each carried part, or for each group of like parts."""
    groups: dict[str, list[Part]] = defaultdict(list)
    for part in machine.having("carried"):
        if machine.records[part].group and part.has_shape:
            groups[machine.records[part].group].append(part)
    for name, parts in tracked(sorted(groups.items())):
        yield _payload(machine, f"mass:{name}", parts)


def weigh(machine: Machine, part: Part) -> Weight:
    """A carried part's whole mass, before any share. Raises InputError if it is not known."""
    record, scene, for_all = machine.records[part], machine.scene, machine.table.density
    if record.mass or (record.density and part.volume):
        return _typed_weight(machine, part)
    weight = scene.weigh(part, machine.carriers)
    if weight and not weight.unweighed:
        return weight
    if not (for_all and part.volume):
        raise InputError(NO_DENSITY if part.volume else NO_VOLUME)
    how = say("the density for all, {:g} kg/m³", for_all)
    if weight is None:
        return Weight(for_all * part.volume / 1e9, how)
    masses = weight.mass, for_all * weight.unweighed / 1e9
    centre = np.average([weight.centre, weight.unweighed_centre], axis=0, weights=masses)
    how = joined(say(" and "), (weight.how, how))
    return Weight(sum(masses), how, weight.cards, weight.given, tuple(centre))


def _typed_weight(machine: Machine, part: Part) -> Weight:
    record, scene, riders = machine.records[part], machine.scene, machine.carriers
    if record.mass:
        mass = grown_mass(record.mass, basis_for(machine, part), basis_of(scene, [part], riders))
        how = say("the mass that you gave")
    else:
        mass = (record.density or 0.0) * part.volume / 1e9
        how = say("the density that you gave, {:g} kg/m³", record.density)
    if is_answer_outdated(machine, part):
        mass = max(mass, mass_in_the_model(scene, [part], riders))
    return Weight(mass, how)


def _centre(machine: Machine, part: Part, weight: Weight | None) -> tuple[float, ...]:
    """A carried part's centre, in the coordinates of the shaft that it rides on."""
    centre, key = (
        tuple((weight and weight.centre) or part.details.centre),
        machine.records[part].site,
    )
    shaft = next((each for each in machine.scene.parts if each.key == key), None) if key else None
    return tuple(np.linalg.solve(shaft.matrix, (*centre, 1.0))[:3]) if shaft else centre


def _payload(machine: Machine, key: str, parts: list[Part]) -> Finding:
    first, carrier = parts[0], machine.records[parts[0]].on
    label = first.label if len(parts) == 1 else first.whole_label
    if (count := len({part.whole_key for part in parts})) > 1:
        label = say("{} and {} alike", label, count - 1)
    question, origin, weights = "", say("{} rides on {}", label, BODIES[carrier]), []
    try:
        weights = [weigh(machine, part) for part in parts]
        origin += "; " + weights[0].how
    except InputError as error:
        question = error.message
    shares = np.array([each.mass for each in weights] or [part.volume or 1.0 for part in parts])
    centres = np.array([_centre(machine, *each) for each in zip_longest(parts, weights)])
    x, y, z = map(float, np.average(centres, axis=0, weights=shares))
    squares = [p.details.gyration for p in parts] + ((centres[:, :2] - (x, y)) ** 2).sum(axis=1)
    values = {"ActsOn": carrier, "Position": z, "OffsetX": x, "OffsetY": y}
    if weights:
        values["Mass"] = float(shares.sum())
    return Finding(
        key,
        "Mass",
        say("Mass of {}", label),
        origin,
        first,
        values=values,
        question=question,
        sources=(*parts, *(card for each in weights for card in each.cards)),
        volume=sum(part.volume for part in parts),
        gyration=float(np.average(squares, weights=shares)) / 1e6,
        solids=tuple(parts),
    )
