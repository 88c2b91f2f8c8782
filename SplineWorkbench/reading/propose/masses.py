"""Which carried parts stay counted, and which of them make one mass."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from ..machine import Machine
from ..roles import PartRole
from ..scene import Part
from ..thresholds import MANY_ALIKE, NEAR

Roles = Mapping[Part, PartRole]


def still_counted(machine: Machine, found: Roles) -> dict[Part, PartRole]:
    """The masses that were taken in and no longer ride. None is dropped without asking.

    That does not hold once the user has changed what moves.
    """
    inputs = machine.scene.inputs
    if machine.table.moving not in ("", inputs.moving):
        return {}
    carried = [part for part, record in found.items() if record.role == "carried"]
    kept = {}
    for part in machine.having("carried"):
        before, now = machine.records[part], found.get(part, PartRole())
        if f"mass:{before.group}" not in inputs.taken_in or now.role == "carried" or now.by_user:
            continue
        is_replaced_by_a_link = part.is_link_source and any(
            other.source == part.source and abs(other.box - part.box).max() < NEAR
            for other in carried
        )
        if not is_replaced_by_a_link:
            question = "left" if part.has_shape else "broken"
            proposed = "" if now.question else now.role
            kept[part] = replace(before, reason="earlier", question=question, proposed=proposed)
    return kept


def handed_on_weights(machine: Machine, found: Roles) -> dict[Part, PartRole]:
    """A part that the user has weighed keeps that weight when it is cut, until the user says."""
    heirs, has_weights = {}, any(r.mass or r.density for r in machine.table.records.values())
    for part, record in found.items() if has_weights else ():
        if record.role != "carried" or record.by_user:
            continue
        origins = map(machine.table.records.get, part.details.made_from)
        if weighed := [each for each in origins if each and (each.mass or each.density)]:
            mass = sum(each.mass or 0.0 for each in weighed) / part.siblings or None
            density = None if mass else max(each.density or 0.0 for each in weighed)
            question = "became" if mass or len(weighed) > 1 else record.question
            heirs[part] = replace(record, mass=mass, density=density, question=question)
    return heirs


def grouped_masses(machine: Machine, found: Roles) -> dict[Part, PartRole]:
    """The carried parts, each with the name of the mass that it is part of.

    On the rigid carriage, parts may be added up. Along the shaft, each has its own place.
    """
    names: dict[Part, str] = {}
    alike: dict[object, list[Part]] = defaultdict(list)
    for part, record in found.items():
        if record.role != "carried" or record.reason == "by_hand":
            continue
        before = machine.records.get(part)
        if before and before.group and before.on == record.on:
            names[part] = before.group
        elif record.on == "shaft" or record.site or part.kind:
            names[part] = part.key
        else:
            alike[part.whole_key if part.siblings > 1 else round(part.volume, 3)].append(part)
    on_the_shaft = {name for part, name in names.items() if found[part].on != "nuts"}
    for parts in alike.values():
        first = min(parts, key=lambda part: part.key)
        is_one = first.siblings > 1 or (len(parts) >= MANY_ALIKE and first.is_measured)
        name = first.whole_key + ("" if first.siblings > 1 else "+")
        name += "+" if name in on_the_shaft else ""
        names |= {part: name if is_one else part.key for part in parts}
    return {part: replace(found[part], group=name) for part, name in names.items()}
