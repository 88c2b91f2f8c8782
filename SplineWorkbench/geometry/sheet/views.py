"""A shaft's drawing on an A3 sheet: the whole, each machined end enlarged, and the section."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import cos, sin, tau

import FreeCAD
import TechDraw

from ...catalog.part_number import PartSpec
from ...language import say
from ..ends import SIDES, TURNED, ShaftEnd, Side, shaft_length, surface_diameter
from ..primitives import Z
from ..shaft import shaft_shape
from ..threads import core_diameter
from . import title_block
from .chamfers import Chamfer, chamfered_shape
from .notes import callout, diameter_text, notes
from .svg import CENTRE, HIDDEN, PHANTOM, THIN, VISIBLE, Point, SvgSheet, wrapped
from .title_block import TitleBlock, draw_title_block

WIDTH, HEIGHT = 420, 297
_SCALES = (20, 10, 5, 2, 1, 1 / 2, 1 / 2.5, 1 / 5, 1 / 10, 1 / 20, 1 / 50)
_LEFT, _RIGHT, _TOP, _BOTTOM = 20, 410, 10, 287
_DETAIL_LEFT = {"start": 32, "end": 180}
_DETAIL_WIDTH, _DETAIL_AXIS = 125, 138
_LEADERS_TOP, _NOTES_TOP = 87, 210
_NOTE_SIZES = (3.2, 2.9, 2.6, 2.3, 2.0)
_Outline = list[tuple[str, list[Point]]]  # lines in (z, x) of the shaft, each with its style


def shaft_sheet(
    spec: PartSpec,
    ends: Sequence[ShaftEnd],
    title: str,
    block: TitleBlock | None = None,
    chamfers: Sequence[Chamfer] = (),
) -> str:
    """The whole sheet as SVG. `title` names the part in the title block."""
    sheet, block = _framed(), block or TitleBlock()
    outline = _outline(spec, tuple(ends), tuple(chamfers))
    scale = _whole_view(sheet, spec, outline)
    for side in SIDES:
        if any(each.side == side for each in ends) or any(each.side == side for each in chamfers):
            _end_view(sheet, spec, ends, chamfers, side, outline)
    _section(sheet, spec)
    _notes(sheet, notes(spec, ends, block.tolerance, chamfered=bool(chamfers)))
    draw_title_block(sheet, (_RIGHT, _BOTTOM), block, spec, title, _scale_text(scale))
    return sheet.svg()


def fault_sheet(message: str) -> str:
    """A sheet that says why the shaft cannot be drawn, so that an old drawing is never used."""
    sheet = _framed()
    for row, line in enumerate([say("NO DRAWING"), *wrapped(message, 70)]):
        sheet.text((_LEFT + 20, 120 + 9 * row), line, 5)
    return sheet.svg()


def _scale_within(room: float, size: float) -> float:
    """The largest usual scale at which `size` fits."""
    return next((scale for scale in _SCALES if scale * size <= room), room / size)


def _scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _framed() -> SvgSheet:
    sheet = SvgSheet(WIDTH, HEIGHT)
    sheet.frame(_LEFT, _TOP, _RIGHT, _BOTTOM)
    return sheet


@lru_cache(4)  # so that an edit of the title block does not project the shaft again
def _outline(spec: PartSpec, ends: tuple[ShaftEnd, ...], chamfers: tuple[Chamfer, ...]) -> _Outline:
    """The lines of the shaft as seen from +y, the side that a keyway at angle 0 is on."""
    shape = chamfered_shape(spec, ends, chamfers)
    shape.rotate(FreeCAD.Vector(), FreeCAD.Vector(1, 1, 1), 120)
    groups = TechDraw.projectEx(shape, Z)
    sharp_and_silhouette = {HIDDEN: (5, 8), VISIBLE: (0, 3)}
    return [
        (style, [(point.x, point.y) for point in edge.discretize(Deflection=0.01)])
        for style, indexes in sharp_and_silhouette.items()
        for index in indexes
        for edge in groups[index].Edges
    ] + list(_thread_lines(spec, ends))


def _thread_lines(spec: PartSpec, ends: Sequence[ShaftEnd]) -> Iterator[tuple[str, list[Point]]]:
    """The lines that show each thread's root, which the solid does not have."""
    for end in ends:
        if end.kind in ("thread", "tapped"):
            style, root = THIN, core_diameter(end.diameter, end.thread_pitch)
            if end.kind == "tapped":
                style, root = HIDDEN, end.diameter
            for x in (root / 2, -root / 2):
                yield style, [(z, x) for z in end.span(shaft_length(spec))]


def _height_at(outline: _Outline, z: float) -> float:
    """How far the outline is above the axis at z. At a groove that is less than the radius."""
    crossings = (
        x0 + (x1 - x0) * (z - z0) / (z1 - z0)
        for _, points in outline
        for (z0, x0), (z1, x1) in pairwise(points)
        if min(z0, z1) <= z < max(z0, z1)
    )
    return max(crossings, default=0.0)


def _draw(sheet: SvgSheet, outline: _Outline, span: Point, origin: Point, scale: float) -> None:
    """Draw the part of the outline within `span`, which starts on the axis at `origin`."""
    for style, points in outline:
        for first, second in pairwise(points):
            (z0, x0), (z1, x1) = sorted((first, second))
            if z1 < span[0] - 1e-6 or z0 > span[1] + 1e-6:
                continue
            if z1 - z0 > 1e-6:
                slope, low, high = (x1 - x0) / (z1 - z0), max(z0, span[0]), min(z1, span[1])
                z0, x0, z1, x1 = low, x0 + slope * (low - z0), high, x0 + slope * (high - z0)
            kept = ((z0, x0), (z1, x1))
            sheet.line(
                [(origin[0] + (z - span[0]) * scale, origin[1] - x * scale) for z, x in kept], style
            )
    right = origin[0] + (span[1] - span[0]) * scale
    sheet.line([(origin[0] - 4, origin[1]), (right + 4, origin[1])], CENTRE)


def _whole_view(sheet: SvgSheet, spec: PartSpec, outline: _Outline) -> float:
    length, diameter, axis = shaft_length(spec), spec.model.shaft.diameter, 45
    scale = min(_scale_within(365, length), _scale_within(32, diameter))
    left, radius = (_LEFT + _RIGHT - length * scale) / 2, diameter * scale / 2
    right, middle = left + length * scale, (_LEFT + _RIGHT) / 2
    _draw(sheet, outline, (0, length), (left, axis), scale)
    sheet.dimension(left, right, axis + radius, axis + radius + 11, say("{:g}", length))
    tip = (middle, axis - _height_at(outline, length / 2) * scale)
    sheet.leader(tip, (middle + 6, axis - radius - 9), diameter_text(spec))
    for x, letter in ((left, "A"), (right, "B")):
        sheet.text((x, axis - radius - 3), letter, 5, "middle")
    return scale


def _end_view(
    sheet: SvgSheet,
    spec: PartSpec,
    ends: Sequence[ShaftEnd],
    chamfers: Sequence[Chamfer],
    side: Side,
    outline: _Outline,
) -> None:
    length, diameter = shaft_length(spec), spec.model.shaft.diameter
    here = sorted((end for end in ends if end.side == side), key=lambda e: e.offset + e.length)
    leaders = _leaders(spec, ends, chamfers, side, outline)
    reach = min(here[-1].offset + here[-1].length + diameter / 2 if here else diameter, length)
    height = 2 * (_DETAIL_AXIS - _LEADERS_TOP - 4.3 * len(leaders))
    scale = min(
        _scale_within(_DETAIL_WIDTH, reach), _scale_within(min(max(height, 24), 50), diameter)
    )
    span = (0.0, reach) if side == "start" else (length - reach, length)
    left, radius = _DETAIL_LEFT[side] + (_DETAIL_WIDTH - reach * scale) / 2, diameter * scale / 2
    _draw(sheet, outline, span, (left, _DETAIL_AXIS), scale)

    def across(z: float) -> float:
        return left + (z - span[0]) * scale

    broken_at, top = across(span[side == "start"]), _DETAIL_AXIS - radius
    sheet.line((broken_at + 0.8 * (-1) ** n, top + radius * n / 4) for n in range(9))
    heading = say("End {} ({})", "A" if side == "start" else "B", _scale_text(scale))
    sheet.text((_DETAIL_LEFT[side] + _DETAIL_WIDTH / 2, 82), heading, 4.5, "middle")

    bottom, face = _DETAIL_AXIS + radius, across(span[side == "end"])
    # Each size has a row of its own: a short one's figure stands outside its arrows.
    sizes = []
    for end in here:
        near, far = map(across, end.span(length))
        if end.offset:
            sizes.append(((face, near) if side == "start" else (far, face), end.offset))
        sizes.append(((near, far), end.length))
    for row, (between, size) in enumerate(sizes, 1):
        y = bottom + 2 + row * min(7.0, (_NOTES_TOP - 4 - bottom) / len(sizes))
        sheet.dimension(*between, bottom, y, say("{:g}", size))
    pitch = min(6.0, (top - _LEADERS_TOP) / len(leaders))
    for row, (z, x, text) in enumerate(leaders, 1):
        tip, knee = (across(z), _DETAIL_AXIS - x * scale), (across(z), top - row * pitch)
        sheet.leader(tip, knee, text, leftward=side == "end", size=min(3.5, 0.85 * pitch))


def _leaders(
    spec: PartSpec,
    ends: Sequence[ShaftEnd],
    chamfers: Sequence[Chamfer],
    side: Side,
    outline: _Outline,
) -> list[tuple[float, float, str]]:
    """The z, x and text of each leader. The outermost is last, so that it crosses no text."""
    shaft, leaders = spec.model.shaft, []
    for end in ends:
        if end.side == side:
            surface = surface_diameter(end, spec, ends)
            is_round = shaft.groove_layout != "crests" or surface <= shaft.root_diameter
            x = end.diameter / 2 if end.kind in (*TURNED, "tapped") else 0.0
            z = _showing_at(end, ends, shaft_length(spec))
            leaders.append((z, x, callout(end, surface, is_round)))
    for chamfer in chamfers:
        if chamfer.side == side:
            z = chamfer.z + chamfer.inward * chamfer.size / 2
            leaders.append((z, _height_at(outline, z), say("{:g} × 45°", chamfer.size)))
    return sorted(leaders, reverse=side == "start")


def _showing_at(end: ShaftEnd, ends: Sequence[ShaftEnd], length: float) -> float:
    """The z at which to point at a feature: the middle of its longest stretch that is not cut."""
    near, far = end.span(length)
    deeper = [e.span(length) for e in ends if e.kind in TURNED and e.diameter < end.diameter]
    stations = sorted({near, far, *(z for span in deeper for z in span if near < z < far)})
    stretches = [
        (b - a, (a + b) / 2)
        for a, b in pairwise(stations)
        if not any(low < (a + b) / 2 < high for low, high in deeper)
    ]
    return max(stretches, default=(0.0, (near + far) / 2))[1]


def _section(sheet: SvgSheet, spec: PartSpec) -> None:
    shaft, x, y = spec.model.shaft, 362, _DETAIL_AXIS
    scale = _scale_within(60, shaft.diameter)
    radius = shaft.diameter * scale / 2
    wires = shaft_shape(spec).slice(Z, shaft_length(spec) / 2)
    if max(wire.BoundBox.XLength for wire in wires) < shaft.diameter - 0.01:
        # The diameter is that of the circle round the crests.
        turns = (tau * step / 90 for step in range(91))
        sheet.line([(x + radius * cos(turn), y + radius * sin(turn)) for turn in turns], PHANTOM)
    for wire in wires:
        points = wire.discretize(Deflection=0.02 / scale)
        sheet.line([(x + point.x * scale, y - point.y * scale) for point in points], VISIBLE)
    sheet.line([(x - radius - 4, y), (x + radius + 4, y)], CENTRE)
    sheet.line([(x, y - radius - 4), (x, y + radius + 4)], CENTRE)
    sheet.text((x, 82), say("Section ({})", _scale_text(scale)), 4.5, "middle")
    sheet.dimension(x - radius, x + radius, y, y + radius + 11, diameter_text(spec))
    sizes = say("Root Ø{:g}", shaft.root_diameter)
    sizes += say(", bore Ø{:g}", spec.section.bore) if spec.section.bore else ""
    sheet.text((x, y + radius + 19), sizes, anchor="middle")


def _notes(sheet: SvgSheet, texts: Sequence[str]) -> None:
    """Write the notes beside the title block, as large as they fit."""
    left, room = _LEFT + 4, _BOTTOM - 2 - _NOTES_TOP
    for size in _NOTE_SIZES:
        width = (_RIGHT - title_block.WIDTH - left - 5) / size
        lines = [each for text in texts for each in enumerate(wrapped(text, width))]
        if 1.3 * size * len(lines) <= room:
            break
    pitch = min(1.55 * size, room / len(lines))
    for row, (is_continued, line) in enumerate(lines, 1):
        at = (left + 1.3 * size * bool(is_continued), _NOTES_TOP + row * pitch)
        sheet.text(at, line, min(size, 0.8 * pitch))
