"""Whether the part can be made, fits its stroke and stands the temperature."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...catalog.models import Model
from ...catalog.part_number import PartSpec, options
from ...duty.records import Duty
from ...language import say
from ...moved import names_that_left
from ..mechanics.layout import TOUCHING, Layout, blocks_of
from ..mechanics.zones import THINNEST_WALL
from ..result import Check, Status, Where
from .judging import AFTER_NB, Judged, ResultDraft, Rule, gathered, marks_of, past_an_estimate

__getattr__ = names_that_left(__name__)

ROOM_TEMPERATURE = (5.0, 40.0)
STROKE_SHARE = 0.8  # of a stroke spline's limit, as its cage may creep

LENGTH = Rule(
    "length",
    say("Shaft length"),
    "mm",
    say("The maker's table of maximum lengths"),
    makers_rule=True,
)
STROKE = Rule("stroke", say("Stroke"), "mm", say("The nuts' room on the shaft"), makers_rule=False)
CAGE_STROKE = Rule("stroke", say("Stroke"), "mm", AFTER_NB, makers_rule=True, topic="cage_stroke")
TEMPERATURE = Rule(
    "temperature", say("Temperature"), "°C", say("The maker's operating range"), makers_rule=True
)
NUT_COUNT = Rule(
    "nut_count", say("Number of nuts"), "", say("The maker's part numbers"), makers_rule=True
)
MACHINING = Rule(
    "machining", say("Machined sections"), "mm", say("The shaft's diameters"), makers_rule=False
)

Stretch = tuple[float, float, str]  # start, end and name


def check_fit(
    layout: Layout, found: Sequence[ResultDraft] = (), parts: Sequence[PartSpec] = ()
) -> list[Judged]:
    """Judge the length, stroke, temperature and machining of `parts`, or of the findings' parts."""
    duty, parts = layout.duty, parts or [findings.part for findings in found]
    obstacles = _Obstacles(layout)
    # Many parts share these two checks.
    strokes: dict[tuple[float, float | None], Check] = {}
    temperatures: dict[object, Check] = {}
    checks = []
    for part in parts:
        model, allowed = part.model, part.model.temperature_range
        lengths = (model.nut.length, model.screw.nut.length if model.screw else None)
        if lengths not in strokes:
            strokes[lengths] = obstacles.check(model)
        if (family := (model.family, allowed)) not in temperatures:
            temperatures[family] = _temperature(duty, part)
        temperature = temperatures[family]
        if allowed and temperature.status == "fail":
            temperature = _explained(part, _temperature(duty, part))
        own = [_within_the_cage(part, strokes[lengths]), temperature]
        if model.screw and part.nuts > 1:
            formula = say("a screw spline is sold with one spline nut")
            own.append(NUT_COUNT.judge(part.nuts, 1, formula))
        checks.append(own + _machining(duty, part))
    return [_length(duty, parts, found), *gathered(checks, found)]


def stroke_fits(duty: Duty) -> bool:
    """Whether the nuts of the duty's own part can make its stroke. It solves nothing."""
    assert duty.part is not None
    layout = Layout.of(duty, blocks_of(duty, duty.part.model.nut.length))
    return _within_the_cage(duty.part, _Obstacles(layout).check(duty.part.model)).status == "pass"


def _length(duty: Duty, parts: Sequence[PartSpec], found: Sequence[ResultDraft]) -> Judged:
    made = [(part.model.shaft.max_length, part.grade) for part in parts]
    longest = np.array([lengths.get(grade) or lengths.get("") for lengths, grade in made], float)
    reason = say("The maker gives no maximum length.")
    judged = LENGTH.judge_all(np.full(len(parts), duty.length), longest)
    judged = judged.unrated(reason, needed=False, where=np.isnan(longest))
    for index, findings in enumerate(found):
        limit = longest.item(index)
        formula = say("{:g} mm ≤ {:g} mm, the longest in this size and grade", duty.length, limit)
        if duty.length > limit:
            formula += say("; the maker may quote a longer one")
        marks = findings.marks(f"shaft.max_length.{findings.part.grade}")
        findings.add(judged, index, formula, marks=marks)
    return judged


def _within_the_cage(part: PartSpec, stroke: Check) -> Check:
    """The stroke against the nut's own limit, if it has one that is less than its clearance."""
    most = part.model.max_stroke
    if not most or STROKE_SHARE * most >= (stroke.limit or 0.0):
        return stroke
    value = stroke.value or 0.0
    formula = say("{:g} mm ≤ {:g} × {:g} mm, the nut's limit", value, STROKE_SHARE, most)
    return CAGE_STROKE.of(part.model).judge(value, STROKE_SHARE * most, formula)


class _Obstacles:
    """What stands in the nuts' way, whatever their size."""

    def __init__(self, layout: Layout) -> None:
        self.layout, duty = layout, layout.duty
        self.names = [say("the nut at {:g} mm", block.at) for block in layout.blocks]
        self.supports = [
            (s.at, s.at, s.name or say("the support at {:g} mm", s.at)) for s in layout.supports
        ]
        self.obstacles = [
            (-math.inf, 0.0, say("the shaft's start")),
            (duty.length, math.inf, say("the shaft's end")),
        ]
        self.obstacles += [
            (cut.start, cut.end, cut.name or say("the machined section at {:g} mm", cut.start))
            for cut in duty.sections
            if cut.diameter is not None
        ]
        self.obstacles += self.supports if layout.nuts_move else []

    def check(self, model: Model) -> Check:
        """The stroke against the travel to the nearest obstacle."""
        stroke = self.layout.duty.stroke
        clearance, z, nut, obstacle = min(self._clearances(model))
        if clearance < 0:
            reason = say("at travel 0, {} runs {:.4g} mm into {}", nut, -clearance, obstacle)
            return STROKE.check(stroke, 0.0, "fail", math.inf, reason, Where(None, 0.0, z))
        stop = say("{} reaches {}", nut, obstacle) if nut else say("the shaft leaves {}", obstacle)
        formula = say("{:g} mm ≤ {:g} mm, where {}", stroke, clearance, stop)
        return STROKE.judge(stroke, clearance, formula, Where(None, clearance, z))

    def _clearances(self, model: Model) -> Iterator[tuple[float, float, str, str]]:
        """The travel to each obstacle (negative: already in the way), its place, and who meets."""
        layout, half = self.layout, model.nut.length / 2
        nuts_move, screw_nut = layout.nuts_move, layout.duty.screw_nut
        nuts = [
            (block.at - block.count * half, block.at + block.count * half, name)
            for block, name in zip(layout.blocks, self.names, strict=True)
        ]
        if model.screw and screw_nut is not None:
            half = model.screw.nut.length / 2
            nuts.append((screw_nut - half, screw_nut + half, say("the screw nut")))
        for first, second in pairwise(sorted(nuts if nuts_move else nuts + self.supports)):
            if first[1] - second[0] > TOUCHING:
                yield _clash(first, second)
        for nut in nuts:
            for obstacle in self.obstacles:
                ahead, behind = obstacle[0] - nut[1], nut[0] - obstacle[1]
                clearance = ahead if nuts_move else behind
                if clearance >= -1e-6:
                    yield (
                        max(clearance, 0.0),
                        obstacle[0] if nuts_move else obstacle[1],
                        nut[2],
                        obstacle[2],
                    )
                elif ahead < -1e-6 and behind < -1e-6:
                    yield _clash(nut, obstacle)
        if self.supports and not nuts_move:
            yield self.supports[0][0], 0.0, "", self.supports[0][2]


def _clash(first: Stretch, second: Stretch) -> tuple[float, float, str, str]:
    overlap = min(first[1] - second[0], second[1] - first[0])
    return -overlap, max(first[0], second[0]), first[2], second[2]


def _temperature(duty: Duty, part: PartSpec) -> Check:
    value, allowed = duty.temperature, part.model.temperature_range
    if allowed is None:
        ordinary = ROOM_TEMPERATURE[0] <= value <= ROOM_TEMPERATURE[1]
        needed = not ordinary and duty.factors.temperature is None
        reason = (
            say("The maker gives no range; this is room temperature.")
            if ordinary
            else say("The maker gives no range. Ask it for a temperature factor.")
        )
        return TEMPERATURE.unrated(reason, needed=needed, value=value)
    low, high = allowed
    used = abs(2 * value - low - high) / (high - low)
    formula = say("{:g} °C ≤ {:g} °C ≤ {:g} °C", low, value, high)
    status: Status = "pass" if low <= value <= high else "fail"
    limit, marks = low if value < low else high, marks_of(part, "temperature_range.lowest")
    return TEMPERATURE.check(value, limit, status, used, formula, marks=marks)


def _explained(part: PartSpec, check: Check) -> Check:
    """In the cold, a lowest temperature may be our estimate. In the heat, an option may help."""
    value, allowed = check.value or 0.0, part.model.temperature_range
    assert allowed is not None
    if value <= allowed[1]:
        if not check.marks:
            return check
        reason = say(
            "The maker prints no lowest temperature, and {:g} °C is below our estimate of {:g} °C. "
            "Ask the maker.",
            value,
            allowed[0],
        )
        return past_an_estimate(check, reason)
    for option in options(part.model).all:
        for choice in option.choices:
            other = part.with_code(option.key, choice.code).model.temperature_range
            if other and value <= other[1]:
                advice = say("; {} ({}) allows {:g} °C", option.title, choice.label, other[1])
                return replace(check, formula=check.formula + advice)
    return check


def _machining(duty: Duty, part: PartSpec) -> list[Check]:
    """A check only where a section cannot be cut from this shaft."""
    shaft = part.model.shaft
    for cut in duty.sections:
        name, where = cut.name or say("a machined section"), Where(z=cut.start)
        if cut.diameter and cut.diameter > shaft.diameter:
            formula = say("{} of {:g} mm is thicker than the shaft", name, cut.diameter)
            return [MACHINING.judge(cut.diameter, shaft.diameter, formula, where)]
        around = [c for c in duty.sections if c.start < cut.end and cut.start < c.end]
        bore = max(part.section.bore, *(other.bore for other in around))
        widest = THINNEST_WALL * min(shaft.root_diameter, cut.diameter or math.inf)
        if bore > widest:
            formula = say("the {:g} mm bore breaks through the wall at {}", bore, name)
            return [MACHINING.judge(bore, widest, formula, where)]
    return []
