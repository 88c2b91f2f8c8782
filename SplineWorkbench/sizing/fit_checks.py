"""Whether the part can be made, fits its stroke and stands the temperature."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..catalog.models import Model
from ..catalog.part_number import PartSpec
from .duty import Duty
from .judging import Findings, Rule
from .layout import TOUCHING, Layout
from .result import Check, Status, Where
from .zones import THINNEST_WALL

ROOM_TEMPERATURE = (5.0, 40.0)
STROKE_SHARE = 0.8  # of a stroke spline's limit, as its cage may creep

LENGTH = Rule("length", "Shaft length", "mm", "The maker's table of maximum lengths", True)
STROKE = Rule("stroke", "Stroke", "mm", "The nuts' room on the shaft", False)
CAGE_STROKE = Rule("stroke", "Stroke", "mm", "NB Stroke Ball Spline, precautions", True)
TEMPERATURE = Rule("temperature", "Temperature", "°C", "The maker's operating range", True)
NUT_COUNT = Rule("nut_count", "Number of nuts", "", "The maker's part numbers", True)
MACHINING = Rule("machining", "Machined sections", "mm", "The shaft's diameters", False)

Stretch = tuple[float, float, str]  # start, end and name


def check_fit(layout: Layout, found: Sequence[Findings]) -> None:
    duty = layout.duty
    strokes: dict[tuple[float, float | None, float | None], Check] = {}
    temperatures: dict[tuple[float, float] | None, Check] = {}
    for own in found:
        model = own.part.model
        key = (model.nut.length, model.screw.nut.length if model.screw else None, model.max_stroke)
        if key not in strokes:
            strokes[key] = _stroke(layout, model)
        if model.temperature_range not in temperatures:
            temperatures[model.temperature_range] = _temperature(duty, model.temperature_range)
        own.checks += (_length(duty, own), strokes[key], temperatures[model.temperature_range])
        if model.screw and own.part.nuts > 1:
            formula = "a screw spline is sold with one spline nut"
            own.checks.append(NUT_COUNT.judge(own.part.nuts, 1, formula))
        if duty.sections:
            own.checks += _machining(duty, own.part)


def _length(duty: Duty, own: Findings) -> Check:
    part = own.part
    longest = part.model.shaft.max_length.get(part.grade) or part.model.shaft.max_length.get("")
    if longest is None:
        return LENGTH.unrated("The maker gives no maximum length.", False, duty.length)
    formula = f"{duty.length:g} mm ≤ {longest:g} mm, the longest in this size and grade"
    if duty.length > longest:
        formula += "; the maker may quote a longer one"
    marks = own.marks(f"shaft.max_length.{part.grade}")
    return LENGTH.judge(duty.length, longest, formula, marks=marks)


def _stroke(layout: Layout, model: Model) -> Check:
    stroke = layout.duty.stroke
    room, z, reason = min(_rooms(layout, model))
    if room < 0:
        return STROKE.check(stroke, 0.0, "fail", math.inf, reason, Where(None, 0.0, z))
    if model.max_stroke and STROKE_SHARE * model.max_stroke < room:
        formula = f"{stroke:g} mm ≤ {STROKE_SHARE} × {model.max_stroke:g} mm, the nut's limit"
        return CAGE_STROKE.judge(stroke, STROKE_SHARE * model.max_stroke, formula)
    formula = f"{stroke:g} mm ≤ {room:g} mm, where {reason}"
    return STROKE.judge(stroke, room, formula, Where(None, room, z))


def _rooms(layout: Layout, model: Model) -> Iterator[tuple[float, float, str]]:
    """The travel to each obstacle (negative: already in the way), its place, and the reason."""
    duty, half = layout.duty, model.nut.length / 2
    nuts = [
        (block.at - block.count * half, block.at + block.count * half, f"the nut at {block.at:g}")
        for block in layout.blocks
    ]
    if model.screw and duty.screw_nut is not None:
        half = model.screw.nut.length / 2
        nuts.append((duty.screw_nut - half, duty.screw_nut + half, "the screw nut"))
    supports = [(s.at, s.at, s.name or f"the support at {s.at:g}") for s in layout.supports]
    on_shaft = [(-math.inf, 0.0, "the shaft's start"), (duty.length, math.inf, "the shaft's end")]
    on_shaft += [
        (cut.start, cut.end, cut.name or f"the machined section at {cut.start:g}")
        for cut in duty.sections
        if cut.diameter is not None
    ]
    for first, second in pairwise(sorted(nuts if layout.nuts_move else nuts + supports)):
        if first[1] - second[0] > TOUCHING:
            yield _clash(first, second)
    for nut in nuts:
        for obstacle in on_shaft + supports if layout.nuts_move else on_shaft:
            ahead, behind = obstacle[0] - nut[1], nut[0] - obstacle[1]
            room = ahead if layout.nuts_move else behind
            if max(ahead, behind) < -1e-6:
                yield _clash(nut, obstacle)
            elif room >= -1e-6:
                z = obstacle[0] if layout.nuts_move else obstacle[1]
                yield max(room, 0.0), z, f"{nut[2]} reaches {obstacle[2]}"
    if supports and not layout.nuts_move:
        yield supports[0][0], 0.0, f"the shaft leaves {supports[0][2]}"


def _clash(first: Stretch, second: Stretch) -> tuple[float, float, str]:
    overlap = min(first[1] - second[0], second[1] - first[0])
    reason = f"at travel 0, {first[2]} runs {overlap:.4g} mm into {second[2]}"
    return -overlap, max(first[0], second[0]), reason


def _temperature(duty: Duty, allowed: tuple[float, float] | None) -> Check:
    value = duty.temperature
    if allowed is None:
        ordinary = ROOM_TEMPERATURE[0] <= value <= ROOM_TEMPERATURE[1]
        needed = not ordinary and duty.factors.temperature is None
        reason = "The maker gives no range" + (
            "; this is room temperature." if ordinary else ". Ask it for a temperature factor."
        )
        return TEMPERATURE.unrated(reason, needed, value)
    low, high = allowed
    used = abs(2 * value - low - high) / (high - low)
    formula = f"{low:g} °C ≤ {value:g} °C ≤ {high:g} °C"
    status: Status = "pass" if low <= value <= high else "fail"
    return TEMPERATURE.check(value, low if value < low else high, status, used, formula)


def _machining(duty: Duty, part: PartSpec) -> list[Check]:
    """A check only where a section cannot be cut from this shaft."""
    shaft = part.model.shaft
    for cut in duty.sections:
        name, where = cut.name or "a machined section", Where(z=cut.start)
        if cut.diameter and cut.diameter > shaft.diameter:
            formula = f"{name} of {cut.diameter:g} mm is thicker than the shaft"
            return [MACHINING.judge(cut.diameter, shaft.diameter, formula, where)]
        around = [c for c in duty.sections if c.start < cut.end and cut.start < c.end]
        bore = max(part.section.bore, *(other.bore for other in around))
        widest = THINNEST_WALL * min(shaft.root_diameter, cut.diameter or math.inf)
        if bore > widest:
            formula = f"the {bore:g} mm bore breaks through the wall at {name}"
            return [MACHINING.judge(bore, widest, formula, where)]
    return []
