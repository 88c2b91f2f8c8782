"""The layout of a shaft's drawing: the whole shaft, each end enlarged, and the section.

It is laid out on A3, in mm from the bottom left corner. `zoom` fits that to other paper.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ...catalog.part_number import PartSpec
from ...language import say
from ..ends import SIDES, ShaftEnd, Side, shaft_length
from .chamfers import Chamfer
from .figures import Measure, along, bare_stretch, figures_at, shown_ends
from .notes import datum_journal, diameter_text, section_text
from .outline import Point, Segment, ViewOutline, centre_line, section_outline, side_outline
from .text import printed_width

WIDTH, HEIGHT = 420, 297
FIGURE_SIZE = 2.8  # the height of a dimension's text
_SCALES = (20, 10, 5, 2, 1, 1 / 2, 1 / 2.5, 1 / 5, 1 / 10, 1 / 20, 1 / 50)
_WHOLE_AT = (215, 273)
_END_FACES = {"start": 36, "end": 322}  # where each end view has the shaft's end
_END_WIDTH, _SECTION_X = 115, 370
HEADINGS, _FOOT = 244, 84  # the end views and their dimensions lie between these heights
_ROW = 6.5  # from one dimension to the next
_DATUM_ROOM = 13  # below the shaft
_END_TITLES = {"start": say("Left end"), "end": say("Right end")}


@dataclass(frozen=True)
class Dimension:
    """A size between two corners of a view. Its text is `at` mm from the view's middle."""

    key: str
    text: str
    corners: Segment
    at: Point
    is_upright: bool = False


@dataclass(frozen=True)
class Datum:
    """A letter in a box, `at` mm from the view's middle, that points to the surface at `tip`."""

    letter: str
    tip: Point
    at: Point


@dataclass
class View:
    """Lines in the shaft's own mm. TechDraw places a view by the middle of its lines."""

    key: str
    title: str
    lines: list[Segment]
    scale: float
    zoom: float
    at: Point = (0.0, 0.0)
    heading: str = ""  # the words over it
    dimensions: list[Dimension] = field(default_factory=list)
    datum: Datum | None = None

    def __post_init__(self) -> None:
        zs, xs = zip(*(point for line in self.lines for point in line), strict=True)
        self.middle: Point = (min(zs) + max(zs)) / 2, (min(xs) + max(xs)) / 2

    def on_paper(self, z: float, x: float) -> Point:
        """Where a point of the shaft is drawn, from the view's middle."""
        scale = self.scale / self.zoom
        return (z - self.middle[0]) * scale, (x - self.middle[1]) * scale

    def place(self, z: float, at: Point) -> None:
        """Put the view where its axis passes through `at`, at `z` along the shaft."""
        right, up = self.on_paper(z, 0.0)
        self.at = at[0] - right, at[1] - up


def lay_out(
    spec: PartSpec,
    ends: Mapping[str, ShaftEnd],
    chamfers: Sequence[Chamfer] = (),
    scales: Mapping[str, float] | None = None,
    zoom: float = 1.0,
) -> tuple[list[View], list[str]]:
    """The views, and a sentence on each size that they cannot show.

    `ends` has each feature under its lasting key, and `scales` any that the user gave a view.
    """
    layout = _Layout(spec, ends, chamfers, scales or {}, zoom)
    views = [layout.whole(), *map(layout.end, SIDES), layout.section()]
    return views, layout.left_out


def scale_text(scale: float) -> str:
    """Such as "2:1" or "1:2.5"."""
    return f"{scale:.4g}:1" if scale >= 1 else f"1:{1 / scale:.4g}"


class _Layout:
    def __init__(
        self,
        spec: PartSpec,
        ends: Mapping[str, ShaftEnd],
        chamfers: Sequence[Chamfer],
        scales: Mapping[str, float],
        zoom: float,
    ) -> None:
        self.spec, self.scales, self.zoom = spec, scales, zoom
        self.length, self.radius = shaft_length(spec), spec.model.shaft.diameter / 2
        self.outline = side_outline(spec, tuple(ends.values()), tuple(chamfers))
        shown = shown_ends(spec, ends)
        self.ends = tuple(shown.values())
        self.figures = {side: figures_at(side, spec, shown, chamfers) for side in SIDES}
        self.left_out = [
            say("{} is not drawn, since other machining cuts it away.", end.title)
            for key, end in ends.items()
            if key not in shown
        ]
        above, below = (
            max(sum(each.kind == kind for each in self.figures[side]) for side in SIDES)
            for kind in ("callout", "length")
        )
        self.heights = _label_heights(self.figures["start"]) | _label_heights(self.figures["end"])
        tops = (height + _half(figure) for figure, height in self.heights.items())
        self.diameters_room = max(tops, default=4)
        free = max(HEADINGS - 5 - _FOOT - self.diameters_room - _DATUM_ROOM, 60)
        self.row = min(_ROW, (free - 20) / max(above + below, 1))
        self.thickest = min(free - (above + below) * self.row, 56)  # of the shaft, as drawn
        self.axis = HEADINGS - 5 - above * self.row - self.diameters_room - self.thickest / 2

    def whole(self) -> View:
        scale = self._scale("whole", 360, self.length, 20)
        lines = [*self.outline.seen, *self._axis_line(0.0, self.length, scale)]
        view = View("whole", say("Whole shaft"), lines, scale, self.zoom)
        view.place(self.length / 2, _WHOLE_AT)
        x, y = view.on_paper(self.length / 2, -self.radius)
        if corners := along(self.outline, (0.0, self.length)):
            view.dimensions = [Dimension("length", say("{:g}", self.length), corners, (x, y - 7))]
        return view

    def end(self, side: Side) -> View:
        inmost = max((e.offset + e.length for e in self.ends if e.side == side), default=0.0)
        reach = min(max(inmost + self.radius, 2 * self.radius), self.length)
        scale = self._scale(side, _END_WIDTH, reach, self.thickest)
        face, inward = (0.0, 1) if side == "start" else (self.length, -1)
        near, far = sorted((face, face + inward * reach))
        outline = self.outline.within((near, far))
        lines = [*outline.lines(scale), *self._axis_line(near, far, scale)]
        if reach < self.length:
            lines += self._break_line(face + inward * reach, scale)
        view = View(side, _END_TITLES[side], lines, scale, self.zoom)
        view.heading = say("{} ({})", view.title, scale_text(scale))
        view.place(face, (_END_FACES[side], self.axis))
        self._dimension(view, outline, self.figures[side], inward)
        if self.ends:
            view.datum = self._datum(view, side, face + inward * (reach - self.radius / 2))
        return view

    def section(self) -> View:
        scale, outline = self._scale("section", 56, 2 * self.radius, 56), section_outline(self.spec)
        across = self._axis_line(-self.radius, self.radius, scale)
        upright = [((x0, z0), (x1, z1)) for (z0, x0), (z1, x1) in across]
        view = View("section", say("Section"), [*outline.seen, *across, *upright], scale, self.zoom)
        view.heading = say("{} ({}){}", view.title, scale_text(scale), section_text(self.spec))
        view.place(0.0, (_SECTION_X, self.axis))
        x, y = view.on_paper(0.0, -self.radius)
        if corners := along(outline, (-self.radius, self.radius)):
            text = diameter_text(self.spec)
            view.dimensions = [Dimension("diameter", text, corners, (x, y - 10))]
        return view

    def _dimension(
        self, view: View, outline: ViewOutline, figures: list[Measure], inward: int
    ) -> None:
        """Diameters and callouts go above the shaft and lengths below, so that none cross."""
        top, bottom = (view.on_paper(0.0, x)[1] for x in (self.radius, -self.radius))
        low, high, taken = bottom - _DATUM_ROOM, top + self.diameters_room, None

        def order(figure: Measure) -> float:
            reach = max(z * inward for z in figure.span)
            orders = {"length": reach, "callout": -reach, "diameter": sum(figure.span) * inward}
            return orders[figure.kind]

        for figure in sorted(figures, key=order):
            corners = figure.corners(outline)
            if corners is None:
                self.left_out.append(_not_dimensioned(figure, view.title))
                continue
            outer, inner = (view.on_paper(z, 0.0)[0] for z in figure.span[::inward])
            half = _half(figure)
            middle, beside = (outer + inner) / 2, inner + inward * (half + 6)
            if figure.kind == "diameter":
                is_crowded = taken is not None and (middle - taken) * inward < _ROW
                taken = taken + inward * _ROW if taken is not None and is_crowded else middle
                at = (taken - 2.5, top + self.heights[figure])  # the line is drawn beside its text
            elif figure.kind == "callout":
                at, high = (beside, high + 5), high + self.row
            else:
                has_room = abs(inner - outer) > 2 * half + 2
                outside = outer - inward * (half + 4)
                at, low = (middle if has_room else outside, low - 4), low - self.row
            is_upright = figure.kind == "diameter"
            view.dimensions.append(Dimension(figure.key, figure.text, corners, at, is_upright))

    def _datum(self, view: View, side: Side, on_spline: float) -> Datum:
        journal = datum_journal(side, self.ends)
        bare = journal and bare_stretch(journal, self.ends, self.length)
        tip = (sum(bare) / 2, -journal.diameter / 2) if journal and bare else None
        tip = tip or (on_spline, min(x for _, x in self.outline.corners))
        x, y = view.on_paper(tip[0], -self.radius)
        return Datum("A" if side == "start" else "B", tip, (x + 3, y - 8))

    def _scale(self, key: str, room: float, length: float, height: float) -> float:
        """The user's scale, or else the largest usual one at which the view fits."""
        most = self.zoom * min(room / length, height / (2 * self.radius))
        return self.scales.get(key) or next((scale for scale in _SCALES if scale <= most), most)

    def _axis_line(self, near: float, far: float, scale: float) -> list[Segment]:
        return centre_line((near - 4 / scale, 0.0), (far + 4 / scale, 0.0), scale)

    def _break_line(self, z: float, scale: float) -> list[Segment]:
        zigzag = (0, 0, 0, 1, -1, 0, 0, 0)
        heights = (self.radius * (2 * step / 7 - 1) for step in range(8))
        return list(pairwise((z + a / scale, x) for a, x in zip(zigzag, heights, strict=True)))


def _half(figure: Measure) -> float:
    return printed_width(figure.text, FIGURE_SIZE) / 2


def _label_heights(figures: Sequence[Measure]) -> dict[Measure, float]:
    """How far above the shaft each diameter's text is. They differ, as a DXF writes it level."""
    heights, height = {}, 0.0
    for figure in sorted((each for each in figures if each.kind == "diameter"), key=_half):
        heights[figure] = height = max(_half(figure) + 4, height + 4.5)
    return heights


def _not_dimensioned(figure: Measure, where: str) -> str:
    name = figure.feature.title if figure.feature else say("Chamfer")
    text = say("{} from the end", figure.text) if figure.key.endswith("_offset") else figure.text
    text = say("{} long", text) if figure.key.endswith("_length") else text
    return say("{}, {}: {}. The view has no edge to measure this from.", where, name, text)
