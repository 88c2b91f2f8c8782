"""Diagrams of a sized axis, drawn on a matplotlib Figure that the caller owns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..duty.records import Duty
from ..language import Locale, current_locale, localised, say
from ..sizing.curves import Curves
from .lettering import literal, make_legible
from .schematic import draw_schematic
from .style import DisplayUnits, Theme

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

__all__ = ["KINDS", "Diagrams", "DisplayUnits", "Theme", "draw_diagrams"]

KINDS = ("shaft", "moment", "torque", "deflection", "nut_load")
_ALONG_SHAFT = {
    "moment": (say("Bending moment"), "N·m"),
    "torque": (say("Torque"), "N·m"),
    "deflection": (say("Deflection"), "mm"),
}
_DASHES = ("-", "--", "-.", ":")
_MOST_MOVE_NAMES = 8


def draw_diagrams(
    figure: Figure,
    duty: Duty,
    curves: Curves,
    travel: float | None = None,
    theme: Theme | None = None,
    units: Locale | None = None,
    kinds: Sequence[str] = KINDS,
) -> Diagrams:
    """Replace what `figure` holds. With no `travel`, show that of the greatest moment."""
    diagrams = Diagrams(figure, duty, curves, theme or Theme(), units or current_locale(), kinds)
    worst = curves.travels[curves.moment.max(axis=1).argmax()]
    diagrams.show_travel(float(worst) if travel is None else travel)
    return diagrams


class Diagrams:
    """Stacked diagrams. Each shades the envelope over the cycle and draws one travel as a line."""

    def __init__(
        self,
        figure: Figure,
        duty: Duty,
        curves: Curves,
        theme: Theme,
        units: Locale,
        kinds: Sequence[str],
    ) -> None:
        self._duty, self._curves, self._theme, self._units = duty, curves, theme, units
        self._movers: list[Callable[[int], None]] = []
        self.travel = 0.0
        # An axis that never travels has no cycle to draw over.
        kinds = [kind for kind in kinds if kind != "nut_load" or curves.distance.any()]
        figure.clear()
        figure.set_facecolor(theme.background)
        self.axes = dict(zip(kinds, self._stack(figure, kinds), strict=True))
        for kind, axes in self.axes.items():
            self._dress(axes)
            if kind == "shaft":
                self._draw_shaft(axes)
            elif kind == "nut_load":
                self._draw_nut_load(axes)
            else:
                self._draw_along_shaft(axes, kind)

    def show_travel(self, travel: float) -> None:
        """Move the lines to the nearest travel that was solved. The caller redraws the canvas."""
        row = int(np.abs(self._curves.travels - travel).argmin())
        self.travel = float(self._curves.travels[row])
        for move in self._movers:
            move(row)

    def _stack(self, figure: Figure, kinds: Sequence[str]) -> list[Axes]:
        """Margins are fixed in inches, since a layout engine would run again on every redraw."""
        width, height = figure.get_size_inches()
        em = self._theme.font_size / 72
        gap = 3.9 * em
        each = max((height - gap * len(kinds)) / len(kinds), em)
        grid = figure.add_gridspec(
            len(kinds),
            1,
            left=min(4.6 * em / width, 0.4),
            right=max(1 - 1.4 * em / width, 0.6),
            top=max(1 - 2 * em / height, 0.6),
            bottom=min(1.9 * em / height, 0.4),
            hspace=gap / each,
            height_ratios=[1.4 if kind == "shaft" else 1 for kind in kinds],
        )
        return [figure.add_subplot(grid[row]) for row in range(len(kinds))]

    def _dress(self, axes: Axes) -> None:
        from matplotlib.ticker import FuncFormatter, MaxNLocator

        theme = self._theme
        axes.set_facecolor("none")
        axes.tick_params(colors=theme.text, labelsize=theme.font_size - 1, length=2, pad=2)
        for side, spine in axes.spines.items():
            spine.set(visible=side in ("left", "bottom"), color=theme.muted)
        for axis, ticks in ((axes.xaxis, 6), (axes.yaxis, 3)):
            axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: self._units.number(value)))

    def _title(self, axes: Axes, text: str, side: Any = "left") -> None:
        text = localised(text, self._units)
        theme = self._theme
        make_legible(axes.set_title(text, loc=side, color=theme.text, size=theme.font_size, pad=4))

    def _span_shaft(self, axes: Axes) -> None:
        length = self._units.convert(self._duty.length, "mm")
        axes.set_xlim(-0.04 * length, 1.04 * length)

    def _draw_shaft(self, axes: Axes) -> None:
        units = self._units
        self._title(axes, say("Loaded shaft, {}", units.unit("mm")))
        self._span_shaft(axes)
        axes.set_yticks([])
        axes.spines["left"].set_visible(False)

        def move(row: int) -> None:
            for artist in (*axes.lines, *axes.patches, *axes.texts):
                artist.remove()
            draw_schematic(axes, self._duty, self._curves, row, self._theme, units)
            for label in axes.texts:
                make_legible(label)
            travel = units.quantity(self._curves.travels[row], "mm")
            self._title(axes, say("travel {}", travel), "right")

        self._movers.append(move)

    def _draw_along_shaft(self, axes: Axes, kind: str) -> None:
        title, unit = _ALONG_SHAFT[kind]
        values = getattr(self._curves, kind)
        envelope = values.max(axis=0)
        if kind == "deflection":
            values, envelope = np.linalg.norm(values, axis=2), self._curves.deflection_envelope
        z, shown = self._units.convert(self._curves.z, "mm"), self._units.convert(values, unit)
        shaded = self._units.convert(envelope, unit)
        axes.fill_between(z, shaded, color=self._theme.curve, alpha=0.22, linewidth=0)
        (line,) = axes.plot(z, shown[0], color=self._theme.curve, linewidth=1.4)
        self._span_shaft(axes)
        self._label_values(axes, title, float(values.max()), unit)
        self._movers.append(lambda row: line.set_ydata(shown[row]))

    def _draw_nut_load(self, axes: Axes) -> None:
        curves, theme, units = self._curves, self._theme, self._units
        distance = units.convert(curves.distance, "mm")
        small: dict[str, Any] = {"color": theme.text, "size": theme.font_size - 1}
        for index, load in enumerate(units.convert(curves.nut_load, curves.nut_load_unit).T):
            dashes = _DASHES[index % len(_DASHES)]
            label = localised(say("nut {}", index + 1), units)
            axes.plot(distance, load, dashes, color=theme.curve, linewidth=1.4, label=label)
        moves = [move for move in curves.moves if move[2] > move[1]]
        for name, start, end in moves if len(moves) <= _MOST_MOVE_NAMES else ():
            axes.axvline(units.convert(end, "mm"), color=theme.muted, linewidth=0.5)
            label = literal(name[: 60 // len(moves)])
            middle = units.convert((start + end) / 2, "mm")
            along = axes.get_xaxis_transform()
            make_legible(axes.text(middle, 0.6, label, ha="center", transform=along, **small))
        axes.set_xlim(0, distance[-1])
        title = say("Nut load over the cycle")
        self._label_values(axes, title, float(curves.nut_load.max()), curves.nut_load_unit, 1.8)
        if curves.nut_load.shape[1] > 1:
            legend = axes.legend(
                loc="upper right",
                ncol=4,
                frameon=False,
                borderaxespad=0,
                borderpad=0,
                fontsize=small["size"],
                labelcolor=theme.text,
            )
            for entry in legend.get_texts():
                make_legible(entry)

    def _label_values(
        self, axes: Axes, title: str, peak: float, unit: str, headroom: float = 1.1
    ) -> None:
        units = self._units
        peak = peak if peak > 1e-9 else 0.0
        axes.set_ylim(0, headroom * units.convert(peak, unit) or 1)
        axes.grid(axis="y", color=self._theme.muted, alpha=0.3, linewidth=0.5)
        self._title(axes, title)
        self._title(axes, say("max {}", units.quantity(peak, unit)), "right")
