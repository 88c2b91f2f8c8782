"""Whether a part holds each nut of a duty, and whether the spline lies in solid metal."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...catalog.models import Nut
from ...duty.records import Duty
from ...language import joined, say
from ..contacts import beside
from ..forms import bores_in
from ..machine import Machine, role_of
from ..rays import Stretch, metal_along, metal_on_the_axis
from ..scene import Part, Scene, remembered
from ..thresholds import ENGAGED, HOUSING_BORE, LOOSE, NEAR, PRESS_FIT
from .objection import Effect, Objection

_AROUND = np.exp(2j * np.pi * (np.arange(12) + 0.3) / 12)  # directions that miss slots on x and y


class _PlacedNut(NamedTuple):
    data: Nut
    at: float  # its centre at travel 0
    start: float  # as the machine is drawn
    end: float
    drawn: Part | None  # the nut's own solid, if that is where the duty has it


def unheld_nuts(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """Once any nut is held, each must be: in a bore, or by a face under its flange or block."""
    nuts = _nuts(machine, duty)
    grips = {nut: _grips(machine, nut) for nut in nuts}
    loose = [nut for nut in nuts if not _is_held(nut, grips[nut])]
    begun = [part for nut in loose for part in grips[nut] if role_of(machine, part) != "ignored"]
    housings = [part for nut in loose for part in _meant_for(machine, nut)]
    is_any_held = len(loose) < len(nuts) or bool(begun)
    if not (is_any_held or housings):
        return
    # The user may call a carriage carried whose bore is still only a sketch.
    is_vouched = not is_any_held and all(machine.records[part].by_user for part in housings)
    effect: Effect = "caution" if is_vouched else "unproven"
    for nut in loose:
        near = tuple(dict.fromkeys([*grips[nut], *_meant_for(machine, nut)]))
        name = nut.drawn.label if nut.drawn else say("the nut at {:g} mm", nut.at)
        if near:
            problem = say("{}: {} does not hold it.", name, _labels(near))
        else:
            problem = say("{}: no part holds it.", name)
        seat = say("a {:g} mm bore", nut.data.outside)
        text = problem + say(
            " It needs {} from {:.4g} mm to {:.4g} mm. Cut its seat, or move the nut.",
            say("a face to stand on") if nut.data.block else seat,
            nut.start,
            nut.end,
        )
        parts = (*near, nut.drawn) if nut.drawn else near
        title = say("Nut not held")
        yield Objection("nut_not_held", effect, title, text, parts, depends_on_size=bool(near))


def metal_in_the_way(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """Early drafts leave the holes out, so this is only a caution."""
    scene = machine.scene
    around_nuts = [
        part
        for nut in _nuts(machine, duty)
        for part in _near(machine, nut)
        if _metal_in(scene, part, nut.data, nut.start, nut.end)
    ]
    # What is thinner than the shaft is a screw in its end, or a tube in its bore.
    wide = (p for p in beside(scene, scene.spline.shaft) if max(p.size[:2]) > scene.spline.diameter)
    pierced = [p for p in wide if p in machine.records and metal_on_the_axis(p, 0.0, duty.length)]
    for part in dict.fromkeys([*around_nuts, *pierced]):
        if role_of(machine, part) in ("", "ignored") or part.is_link_source:
            continue
        if part in around_nuts:
            text = say("{}: a nut lies in its solid metal. Use Cut seat on it.", part.label)
        else:
            text = say(
                "{}: the shaft runs through its solid metal. Bore a hole for it.", part.label
            )
        title = say("In solid metal")
        yield Objection("in_solid_metal", "caution", title, text, (part,), depends_on_size=True)


def _nuts(machine: Machine, duty: Duty) -> list[_PlacedNut]:
    assert duty.part is not None
    model, scene = duty.part.model, machine.scene
    places = [
        (model.nut, block.at + (index - (block.count - 1) / 2) * model.nut.length)
        for block in duty.nuts
        for index in range(block.count)
    ]
    if model.screw and duty.screw_nut is not None:
        places.append((model.screw.nut, duty.screw_nut))
    found = []
    for data, at in places:
        z = at + scene.inputs.drawn_slide
        drawn = next((nut for nut in scene.spline.nuts if abs(nut.matrix[2, 3] - z) < NEAR), None)
        found.append(_PlacedNut(data, at, z - data.length / 2, z + data.length / 2, drawn))
    return found


def _near(machine: Machine, nut: _PlacedNut) -> list[Part]:
    scene, radius = machine.scene, nut.data.outside / 2
    box = np.array([(-radius, -radius, nut.start), (radius, radius, nut.end)])
    parts = scene.near(nut.drawn.box if nut.drawn else box)
    return [p for p in parts if p in machine.records and p.is_measured and not p.is_link_source]


def _grips(machine: Machine, nut: _PlacedNut) -> dict[Part, list[Stretch]]:
    """Each part that has some hold on the nut, with the stretches of the nut that it holds."""
    scene, parts = machine.scene, _near(machine, nut)
    narrowest, widest = scene.spline.diameter / 2 + NEAR, nut.data.outside / 2 + LOOSE
    grips: dict[Part, list[Stretch]] = {}
    for part in parts:
        bores = [bore[:2] for bore in bores_in(part) if narrowest < bore.radius <= widest]
        grips[part] = _within(bores, nut.start, nut.end)
    for part in () if _is_held(nut, grips) else parts:  # these take longer to look for
        grips[part] += _metal_in(scene, part, nut.data, nut.start, nut.end)
        grips[part] += _within(_faces_against(scene, part, nut), nut.start, nut.end)
    return {part: stretches for part, stretches in grips.items() if stretches}


def _faces_against(scene: Scene, part: Part, nut: _PlacedNut) -> list[Stretch]:
    """A face under the flange or the block holds all of the nut. A jaw holds what it covers."""
    contact = scene.contact(nut.drawn, part) if nut.drawn else None
    if contact is None:
        return []
    faces, stretches = contact.first.faces, []
    for own, other in contact.pairs:
        reach = max(abs(faces.low[own, :2]).max(), abs(faces.high[own, :2]).max())
        is_under_flange = (
            nut.data.flange and faces.is_end[own] and reach > nut.data.outside / 2 + NEAR
        )
        is_under_block = nut.data.block and faces.is_flat[own] and faces.is_side[own]
        if contact.is_facing and (is_under_flange or is_under_block):
            return [(nut.start, nut.end)]
        if contact.touches and faces.is_side[own] and part.faces.is_side[other]:
            stretches.append(tuple(part.faces.spans[other]))
    return stretches


def _is_held(nut: _PlacedNut, grips: dict[Part, list[Stretch]]) -> bool:
    ends = [z for stretches in grips.values() for stretch in stretches for z in stretch]
    length = nut.data.bearing.ring_width if nut.data.bearing else nut.data.length
    return bool(ends) and max(ends) - min(ends) >= ENGAGED * length


def _meant_for(machine: Machine, nut: _PlacedNut) -> list[Part]:
    """The parts with a bore of about the nut's size: of the carriage, or around a standing nut."""
    radius = nut.data.outside / 2
    if machine.scene.inputs.moving == "nuts":
        parts = [part for part in machine.having("carried") if machine.carriers.get(part) == "nuts"]
    else:
        parts = [part for part in _near(machine, nut) if role_of(machine, part) == "frame"]
    return [
        part
        for part in parts
        if part.is_measured and (part.box[0, :2] < 0).all() and (part.box[1, :2] > 0).all()
        if any(radius - LOOSE <= bore.radius <= HOUSING_BORE * radius for bore in bores_in(part))
    ]


@remembered
def _metal_in(_: Scene, part: Part, nut: Nut, start: float, end: float) -> list[Stretch]:
    """Where the part has metal just inside the nut's body."""
    steps = (nut.diameter, nut.nose_diameter, nut.bearing.tail_diameter if nut.bearing else None)
    radius = min(filter(None, steps)) / 2 - PRESS_FIT
    first, last = max(start, part.box[0, 2]) + NEAR, min(end, part.box[1, 2]) - NEAR
    if any(b.radius > radius and b.start <= first and b.end >= last for b in bores_in(part)):
        return []
    points = radius * _AROUND
    if nut.block:  # it may end lower above the shaft than below it
        points = points[points.imag < nut.block.height - nut.block.axis_height]
    lines = metal_along(part, np.column_stack([points.real, points.imag]))
    return _within([stretch for line in lines for stretch in line], start, end)


def _within(stretches: list[Stretch], start: float, end: float) -> list[Stretch]:
    clipped = ((max(first, start), min(last, end)) for first, last in stretches)
    return [(first, last) for first, last in clipped if last - first > NEAR]


def _labels(parts: tuple[Part, ...]) -> str:
    return joined(", ", (part.label for part in parts))
