"""Boxes of text beside the points that they speak of, clear of each other and of the drawing.

A point is a complex number, in pixels, with y upward.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

_MARGIN = 4.0  # between boxes
_STEP = 9.0
_REACH = 40  # steps, out from the anchor and along the shaft
_SHORTLIST = 600  # the nearest free places, which alone are compared
# What a candidate place costs, as so many pixels of extra distance.
_WRONG_SIDE, _CROSSING, _COVERING, _OUT_OF_SIGHT = 90.0, 110.0, 130.0, 2000.0


@dataclass(frozen=True)
class Box:
    """An upright rectangle, between two corners as complex numbers."""

    low: complex
    high: complex

    @classmethod
    def around(cls, points: Sequence[complex]) -> Box:
        """The least box that holds the points."""
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    def grown(self, by: float) -> Box:
        """The box with a margin on every side."""
        return Box(self.low - complex(by, by), self.high + complex(by, by))

    def nearest(self, point: complex) -> complex:
        """The point of the box that is nearest to this one."""
        return complex(
            min(max(point.real, self.low.real), self.high.real),
            min(max(point.imag, self.low.imag), self.high.imag),
        )

    def holds(self, point: complex) -> bool:
        """Whether the point is in the box or on its edge."""
        return self.nearest(point) == point


@dataclass(frozen=True)
class Bar:
    """A thick line that no box may cover."""

    start: complex
    end: complex
    radius: float


@dataclass(frozen=True)
class Note:
    """A label that is to be placed."""

    anchor: complex
    size: complex
    away: complex  # of length 1: the side on which it belongs
    gap: float | None  # from the anchor to the box, at the least; None: centred on it if free
    bars: tuple[Bar, ...] = ()


def arrange(
    notes: Sequence[Note],
    taken: Sequence[Box] = (),
    symbols: Sequence[Box] = (),
    window: Box | None = None,
) -> list[Box]:
    """Find a box for each note in turn. No box overlaps another, or one that is `taken`.

    Where there is a choice, boxes stay in the `window`, and off `symbols` and each other's leaders.
    """
    boxes, leaders = list(taken), list[tuple[complex, complex]]()
    for note in notes:
        box = _best_place(note, boxes, leaders, symbols, window) or _over_all(note, boxes)
        boxes.append(box)
        leaders.append((note.anchor, box.nearest(note.anchor)))
    return boxes[len(taken) :]


def _best_place(
    note: Note,
    boxes: Sequence[Box],
    leaders: Sequence[tuple[complex, complex]],
    symbols: Sequence[Box],
    window: Box | None,
) -> Box | None:
    cost, low = _candidates(note)
    others, margin = _corners(boxes), _MARGIN * (1 + 1j)
    free = ~_overlap(low - margin, low + note.size + margin, *others).any(axis=1)
    for bar in note.bars:
        reach = bar.radius * (1 + 1j)
        free &= ~_cut(low - reach, low + note.size + reach, bar.start, bar.end)[:, 0]
    if not free.any():
        return None
    cost, low, anchor = cost[free], low[free], note.anchor
    if window and window.holds(anchor):  # first, as a tall box may fit only far from its anchor
        slack = np.hstack((low - window.low, window.high - low - note.size))
        cost = cost + _OUT_OF_SIGHT * ((slack.real < 0) | (slack.imag < 0)).any(axis=1)
    cheapest = np.argsort(cost, kind="stable")[:_SHORTLIST]
    cost, low = cost[cheapest], low[cheapest]
    high = low + note.size

    end = np.clip(anchor.real, low.real, high.real) + 1j * np.clip(anchor.imag, low.imag, high.imag)
    crossings = _cut(others[0], others[1], anchor, end).sum(axis=1)
    crossings += _cut(low, high, *np.array(leaders, complex).reshape(-1, 2).T).sum(axis=1)
    cost = cost + _CROSSING * crossings
    cost += _COVERING * _overlap(low, high, *_corners(symbols)).any(axis=1)
    best = complex(low[cost.argmin(), 0])
    return Box(best, best + note.size)


def _candidates(note: Note) -> tuple[np.ndarray, np.ndarray]:
    """The costs of the possible places, cheapest first, and their lower left corners."""
    half = note.size / 2
    depth = abs(note.away.real) * half.real + abs(note.away.imag) * half.imag
    first = 0.0 if note.gap is None else note.gap + depth
    cost, side, out, along = _steps()
    centres = note.anchor + note.away * (side * (first + out) + 1j * along)
    return cost, (centres - half)[:, None]


@cache
def _steps() -> np.ndarray:
    """Rows of the cost, the side, and the distances out and along; the cheapest first."""
    steps = (
        (abs(complex(out, 1.2 * along)) + _WRONG_SIDE * (side < 0), side, out, along)
        for side in (1, -1)
        for out in np.arange(_REACH) * _STEP
        for along in np.arange(-_REACH, _REACH + 1, 2) * _STEP
    )
    return np.array(sorted(steps)).T


def _corners(boxes: Sequence[Box]) -> np.ndarray:
    return np.array([(box.low, box.high) for box in boxes], complex).reshape(-1, 2).T


def _overlap(low: Any, high: Any, other_low: Any, other_high: Any) -> np.ndarray:
    across = (low.real <= other_high.real) & (other_low.real <= high.real)
    return across & (low.imag <= other_high.imag) & (other_low.imag <= high.imag)


def _cut(low: Any, high: Any, start: Any, end: Any) -> np.ndarray:
    """Whether the line from start to end meets the box: neither x, y nor its normal parts them."""
    apart, half, line = (low + high - start - end) / 2, (high - low) / 2, (end - start) / 2
    reach = half.real * abs(line.imag) + half.imag * abs(line.real)
    return (
        (abs(apart.real) <= half.real + abs(line.real))
        & (abs(apart.imag) <= half.imag + abs(line.imag))
        & (abs((apart * np.conj(line)).imag) <= reach)
    )


def _over_all(note: Note, boxes: Sequence[Box]) -> Box:
    """A place above all the other boxes, for a note that has no room near its anchor."""
    top = max((box.high.imag for box in boxes), default=note.anchor.imag)
    low = complex(note.anchor.real, top + _MARGIN)
    return Box(low, low + note.size)
