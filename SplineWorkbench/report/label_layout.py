"""Boxes of text beside the points that they speak of, clear of each other and of the drawing.

A point is a complex number, in pixels, with y upward.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf

_MARGIN = 4.0  # between boxes
_STEP = 9.0
_REACH = 40  # steps, out from the anchor and along the shaft
# What a candidate place costs, as so many pixels of extra distance.
_WRONG_SIDE, _CROSSING, _COVERING, _OUT_OF_SIGHT = 90.0, 110.0, 130.0, 2000.0


@dataclass(frozen=True)
class Box:
    low: complex
    high: complex

    @classmethod
    def around(cls, points: Sequence[complex]) -> Box:
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    def grown(self, by: float) -> Box:
        return Box(self.low - complex(by, by), self.high + complex(by, by))

    def overlaps(self, other: Box) -> bool:
        return (
            self.low.real < other.high.real
            and other.low.real < self.high.real
            and self.low.imag < other.high.imag
            and other.low.imag < self.high.imag
        )

    def nearest(self, point: complex) -> complex:
        return complex(
            min(max(point.real, self.low.real), self.high.real),
            min(max(point.imag, self.low.imag), self.high.imag),
        )

    def holds(self, point: complex) -> bool:
        return self.nearest(point) == point

    def is_cut_by(self, start: complex, end: complex) -> bool:
        if not self.overlaps(Box.around((start, end)).grown(1e-6)):
            return False
        width = (self.high - self.low).real
        corners = self.low, self.high, self.low + width, self.high - width
        sides = [((corner - start) * (end - start).conjugate()).imag for corner in corners]
        return min(sides) <= 0 <= max(sides)


@dataclass(frozen=True)
class Bar:
    """A thick line that no box may cover."""

    start: complex
    end: complex
    radius: float


@dataclass(frozen=True)
class Note:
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
    """A box for each note; the first have first choice. None overlaps another, or one `taken`.

    Where there is a choice, boxes stay in the `window`, and off `symbols` and each other's leaders.
    """
    boxes, leaders = list(taken), list[tuple[complex, complex]]()
    for note in notes:
        best, least = None, inf
        for cost, box in _candidates(note):
            if cost >= least:
                break
            if _is_free(box, note, boxes):
                cost += _drawbacks(box, note, boxes, leaders, symbols, window)
                if cost < least:
                    best, least = box, cost
        best = best or _over_all(note, boxes)
        boxes.append(best)
        leaders.append((note.anchor, best.nearest(note.anchor)))
    return boxes[len(taken) :]


def _candidates(note: Note) -> Iterator[tuple[float, Box]]:
    half = note.size / 2
    depth = abs(note.away.real) * half.real + abs(note.away.imag) * half.imag
    first = 0.0 if note.gap is None else note.gap + depth
    for cost, side, out, along in _steps():
        centre = note.anchor + note.away * complex(side * (first + out), along)
        yield cost, Box(centre - half, centre + half)


@cache
def _steps() -> list[tuple[float, int, float, float]]:
    """The cost, the side, and the distances out and along; the cheapest first."""
    return sorted(
        (
            abs(complex(out, 1.2 * along)) * _STEP + _WRONG_SIDE * (side < 0),
            side,
            out * _STEP,
            along * _STEP,
        )
        for side in (1, -1)
        for out in range(_REACH)
        for along in range(-_REACH, _REACH + 1, 2)
    )


def _is_free(box: Box, note: Note, boxes: Sequence[Box]) -> bool:
    roomy = box.grown(_MARGIN)
    return not any(map(roomy.overlaps, boxes)) and not any(
        box.grown(bar.radius).is_cut_by(bar.start, bar.end) for bar in note.bars
    )


def _drawbacks(
    box: Box,
    note: Note,
    boxes: Sequence[Box],
    leaders: Sequence[tuple[complex, complex]],
    symbols: Sequence[Box],
    window: Box | None,
) -> float:
    end = box.nearest(note.anchor)
    crossings = sum(other.is_cut_by(note.anchor, end) for other in boxes)
    crossings += sum(box.is_cut_by(*leader) for leader in leaders)
    cost = _CROSSING * crossings + _COVERING * any(map(box.overlaps, symbols))
    if window and window.holds(note.anchor) and not all(map(window.holds, (box.low, box.high))):
        cost += _OUT_OF_SIGHT
    return cost


def _over_all(note: Note, boxes: Sequence[Box]) -> Box:
    """For a note with no room anywhere near."""
    top = max((box.high.imag for box in boxes), default=note.anchor.imag)
    low = complex(note.anchor.real, top + _MARGIN)
    return Box(low, low + note.size)
