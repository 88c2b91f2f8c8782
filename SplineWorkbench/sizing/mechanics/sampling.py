"""The travels at which the beam is solved, and the peaks that lie between them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

_NUDGE = 1e-6  # mm to either side of a kink, so that both sides of a jump are seen
_BESIDE = np.array([-1, 0, 1])


@dataclass(frozen=True, eq=False)
class Peak:
    """The largest of a sampled value, found between the samples, and the travel it is at."""

    value: np.ndarray
    row: np.ndarray  # the nearest sample
    offset: np.ndarray  # from the middle of that row's neighbours, as `vertex` gives it
    samples: Samples

    @cached_property
    def travel(self) -> np.ndarray:
        """Where it is."""
        near = self.samples.travel[self.samples.neighbours[self.row]]
        return near[..., 1] + self.offset * (near[..., 2] - near[..., 1])


@dataclass(frozen=True, eq=False)
class Samples:
    """Rows of travel in evenly spaced runs, over each of which the results are smooth."""

    travel: np.ndarray
    owner: np.ndarray  # which of the ranges the row belongs to
    weight: np.ndarray  # Simpson's, summing to 1 over each range
    neighbours: np.ndarray  # (rows, 3): the nearest three rows of the same run

    @classmethod
    def over(
        cls, ranges: Sequence[tuple[float, float]], step: float, kinks: Sequence[float] = ()
    ) -> Samples:
        """Sample each range of travel at most `step` apart, starting a new run at each kink."""
        travel: list[float] = []
        owners: list[int] = []
        weights: list[float] = []
        middles: list[int] = []
        lone = []
        for owner, (low, high) in enumerate(ranges):
            cuts = [kink for kink in kinks if low + 3 * _NUDGE < kink < high - 3 * _NUDGE]
            runs = list(pairwise((low, *cuts, high)))
            if high - low < 10 * _NUDGE:
                runs = []
                lone.append(len(travel))
                middles.append(len(travel))
                travel.append(low)
                weights.append(1.0)
            for start, end in runs:
                start, end = start + _NUDGE * (start > low), end - _NUDGE * (end < high)
                count = 2 * max(1, math.ceil((end - start) / step / 2 - 1e-6))
                h, first = (end - start) / count, len(travel)
                travel += [start + index * h for index in range(count + 1)]
                one, two, four = (simpson * h / 3 / (high - low) for simpson in (1, 2, 4))
                weights += [one, *[four, two] * (count // 2 - 1), four, one]
                middles += [first + 1, *range(first + 1, first + count), first + count - 1]
            owners += [owner] * (len(travel) - len(owners))
        neighbours = np.array(middles)[:, None] + _BESIDE
        if lone:
            neighbours[lone] = neighbours[lone, 1:2]
        return cls(np.array(travel, dtype=float), np.array(owners), np.array(weights), neighbours)

    def peak(self, values: np.ndarray) -> Peak:
        """The largest value along the last axis, which runs over the rows."""
        row = values.argmax(axis=-1)
        value, offset = vertex(np.take_along_axis(values, self.neighbours[row], axis=-1))
        return Peak(value, row, offset, self)


def vertex(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The top of the parabola through three evenly spaced values, and its place from -1 to 1."""
    before, middle, after = values[..., 0], values[..., 1], values[..., 2]
    tilt, bulge = (after - before) / 2, 2 * middle - before - after
    inside = bulge > np.abs(tilt) + 1e-12 * np.abs(middle)
    offset = np.divide(tilt, bulge, out=np.where(tilt > 0, 1.0, -1.0), where=inside)
    return middle + offset * (tilt - bulge * offset / 2), offset
