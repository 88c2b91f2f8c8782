"""A side view of the shaft with its nuts, supports and loads. Heights are not to scale."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..duty.records import DistributedLoad, Duty, Mass, PointLoad
from ..language import Locale, joined, localised, say
from ..sizing.curves import Curves
from .lettering import literal
from .style import Theme
from .wording import load_size

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_AXIS = -0.42  # heights are in axes that run from -1 to 1
_SHAFT = 0.07
_NUT = 0.19
_GUIDE, _FOOTNOTE = -1.1, -1.45  # the axes reach down to these when there is a footnote
_LABEL_HEIGHTS = (0.8, 0.5, 0.2)
_LABELS_TURN_LEFT = 0.65  # of the length
_MOST_LABELS = 6
_MOST_ARROWS = 60
_LONGEST_CASE = 20  # characters


def draw_schematic(
    axes: Axes, duty: Duty, curves: Curves, row: int, theme: Theme, units: Locale
) -> None:
    """Draw the axis as it stands at `curves.travels[row]`, seen from the shaft."""
    pen = _Pen(axes, theme, units, duty.length)
    pen.box(0, duty.length, _SHAFT, theme.muted)
    for section in duty.sections:
        pen.box(section.start, section.end, _SHAFT, theme.background, hatch="//////")
    half_nut = duty.part.model.nut.length / 2 if duty.part else duty.length / 40
    for at in curves.nuts_at[row]:
        pen.box(at - half_nut, at + half_nut, _NUT, theme.curve)
    in_order = sorted(duty.supports, key=lambda support: support.at)
    for support, at in zip(in_order, sorted(curves.supports_at[row]), strict=False):
        pen.support(at, support.type == "fixed")
        pen.write(at, _AXIS - 0.3, support.bearing)
    footnote = _footnote(duty)
    axes.set_ylim(_FOOTNOTE - 0.2 if footnote else -1, 1)
    pen.write(0, _FOOTNOTE, footnote)
    if duty.guide:
        pen.guide()

    travel = float(curves.travels[row])
    shift = {"shaft": 0.0, "nuts": travel if duty.moving == "nuts" else -travel}
    points: list[PointLoad | Mass] = list(duty.masses)
    for load in duty.loads[:_MOST_ARROWS]:
        if isinstance(load, DistributedLoad):
            pen.distributed(load, shift[load.acts_on])
        else:
            points.append(load)
    placed = [(item.at + shift[item.acts_on], item) for item in points[:_MOST_ARROWS]]
    # The outermost stand highest, so that each label passes over the next stem.
    placed.sort(key=lambda pair: -abs(pair[0] - _LABELS_TURN_LEFT * duty.length))
    for (at, item), height in zip(placed, itertools.cycle(_LABEL_HEIGHTS)):
        pen.point(item, at, height)
        if len(points) <= _MOST_LABELS:
            pen.write(at, height, _label(item, duty))


def _label(item: PointLoad | Mass, duty: Duty) -> str:
    """The size of a load or mass, and its load case."""
    text, case = load_size(item), getattr(item, "case", "")
    if case in duty.static_cases:
        return say("{} ({}, rare)", text, case[:_LONGEST_CASE])
    return say("{} ({})", text, case[:_LONGEST_CASE]) if case else text


def _footnote(duty: Duty) -> str:
    """What a side view cannot show of the guide and the frame, and the frequency required."""
    parts = []
    if duty.guide and duty.guide.at:
        away, diameter = math.hypot(*duty.guide.at), duty.guide.diameter
        guide = say("guide ⌀{:.4g} mm", diameter) if diameter else say("guide rail")
        parts.append(say("{}, {:.4g} mm away", guide, away))
    if duty.frame_acceleration:
        parts.append(say("frame ↕ {:.4g} m/s²", duty.frame_acceleration))
    if duty.require.frequency:
        parts.append(say("≥ {:.4g} Hz", duty.require.frequency))
    return joined(" · ", parts)


@dataclass(frozen=True)
class _Pen:
    axes: Axes
    theme: Theme
    units: Locale
    length: float

    def box(self, start: float, end: float, half: float, colour: str, hatch: str = "") -> None:
        left, right = self._x(start), self._x(end)
        self.axes.fill(
            [left, right, right, left],
            [_AXIS - half, _AXIS - half, _AXIS + half, _AXIS + half],
            facecolor=colour,
            edgecolor=self.theme.text,
            linewidth=0.6,
            hatch=hatch,
        )

    def support(self, at: float, fixed: bool) -> None:
        """A triangle under the shaft if simple; a block on each side if fixed."""
        size = self.theme.font_size * 1.1
        for side in (-1, 1) if fixed else (-1,):
            # The marker's origin is the point that touches the shaft.
            corners = [(-0.5, 0), (0.5, 0)] if fixed else [(0, 0)]
            outline = [*corners, (0.5, side), (-0.5, side), corners[0]]
            self.axes.plot(
                self._x(at),
                _AXIS + side * _SHAFT,
                marker=outline,
                markersize=2 * size,
                markeredgewidth=0,
                color=self.theme.text,
            )

    def distributed(self, load: DistributedLoad, shift: float) -> None:
        left, right = self._x(load.start + shift), self._x(load.end + shift)
        low, high = _AXIS + _SHAFT, _AXIS + 0.36
        self.axes.fill(
            [left, right, right, left],
            [low, low, high, high],
            facecolor="none",
            edgecolor=self.theme.load,
            linewidth=0.6,
            hatch="|||",
            zorder=0,
        )

    def guide(self) -> None:
        ends = self._x(0), self._x(self.length)
        self.axes.plot(ends, [_GUIDE, _GUIDE], color=self.theme.muted, linewidth=3)

    def point(self, item: PointLoad | Mass, at: float, height: float) -> None:
        x, foot, colour = self._x(at), _AXIS + _NUT + 0.06, self.theme.load
        self.axes.plot([x, x], [foot, height], color=colour, linewidth=1.2)
        marker, y = ("o", height) if isinstance(item, Mass) else _head(item, foot, height)
        self.axes.plot(x, y, marker=marker, color=colour, markersize=self.theme.font_size * 0.8)

    def write(self, at: float, height: float, text: str) -> None:
        """Write beside a place, on the side that has the room."""
        if not text:
            return
        self.axes.text(
            self._x(at),
            height,
            f"   {literal(localised(text, self.units))}   ",
            ha="left" if at < _LABELS_TURN_LEFT * self.length else "right",
            va="center",
            color=self.theme.text,
            size=self.theme.font_size - 1,
            clip_on=True,
        )

    def _x(self, at: float) -> float:
        return self.units.convert(at, "mm")


def _head(load: PointLoad, foot: float, top: float) -> tuple[str, float]:
    """A marker for the way that a load mostly acts (y is up), and its height."""
    x, y, z = load.force
    if not any(load.force):
        return "D", foot
    if abs(z) > math.hypot(x, y):
        return (">" if z > 0 else "<"), top
    if abs(x) > abs(y):
        return "X", foot
    return ("^", top) if y > 0 else ("v", foot)
