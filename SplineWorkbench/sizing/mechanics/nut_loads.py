"""The load on each block of nuts and each support, for every part and row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from ...duty.records import Mass, PointLoad
from ...language import say
from ...moved import names_that_left
from ..result import LoadDeflection, NutResult, SupportResult, Where
from .response import Response
from .sampling import Peak
from .shaft_state import sizes
from .sweep import Sweep

__getattr__ = names_that_left(__name__)

BlockLife = tuple[float | None, float | None, float | None]  # mean load, km and hours


@dataclass(frozen=True, eq=False)
class NutLoads:
    """Arrays are (parts, blocks, rows), in N and N·m."""

    response: Response
    radial: np.ndarray  # on one nut
    moment: np.ndarray  # on the block
    torque: np.ndarray  # on one nut; (parts, 1, rows)

    @classmethod
    def of(cls, response: Response) -> NutLoads:
        """A block's nuts share its radial load equally."""
        counts = response.sweep.layout.counts[:, None]
        return cls(
            response,
            by_place(response, "block_force") / counts,
            by_place(response, "block_couple") / 1000,
            response.nut_torque[:, None] / 1000,
        )

    def only(self, parts: list[int]) -> NutLoads:
        """The same for the parts at these indices."""
        if len(parts) == len(self.radial):
            return self
        response = self.response.only(parts)
        return NutLoads(response, self.radial[parts], self.moment[parts], self.torque[parts])

    def for_closeness(self, per_moment: np.ndarray) -> np.ndarray:
        """What two blocks that stand close add to each nut's radial load, in N.

        `per_moment` has the parts last: the load that 1 N·m would put on each nut if they touched.
        With the lever rule's share, this gives that load at no gap, and fades as the gap opens.
        """
        response = self.response
        layout = response.sweep.layout
        if len(layout.blocks) != 2 or layout.springs:
            return np.zeros_like(self.radial)
        spacing, counts = layout.centres[1] - layout.centres[0], layout.counts
        length = np.array([part.model.nut.length for part in response.parts])
        touching, rate = length * counts.sum() / 2, per_moment / 1000
        near = length / (length + np.maximum(spacing - touching, 0.0))
        excess = rate * length - 1
        fade = np.maximum(rate * length * near**2 - near, 0.0) / np.where(
            excess > 0, excess, np.inf
        )
        if not fade.any():
            return np.zeros_like(self.radial)
        forces = response.vectors["block_force"]
        total = sizes(forces.sum(axis=3))[:, None]
        moment = sizes(forces @ (layout.centres - layout.middle))[:, None]
        lever = (1 / spacing - 1 / touching)[:, None] / counts
        as_one = total / counts.sum() + moment * (rate[..., None] + lever)[..., None]
        return fade[..., None, None] * np.maximum(as_one - self.radial, 0.0)

    def worst(self, values: np.ndarray) -> Iterator[tuple[float, int, int, Where]]:
        """For each part: the largest value, its block and row, and its place."""
        worst = Worst.of(self, values)
        return (worst[index] for index in range(len(values)))

    @cached_property
    def first_nuts(self) -> list[int]:
        """Each block's first nut, as an index into the result's nuts."""
        return [0, *accumulate(block.count for block in self.response.sweep.layout.blocks)]

    def results(self, lives: Sequence[Sequence[BlockLife]]) -> Iterator[list[NutResult]]:
        """A row for each nut, given each block's life."""
        response = self.response
        samples, blocks = response.sweep.samples, response.sweep.layout.blocks
        table = np.stack(
            np.broadcast_arrays(
                samples.peak(self.radial).value,
                self.radial.min(axis=2),
                samples.peak(self.moment).value,
                self.torque.max(axis=2),
                by_place(response, "block_slope").max(axis=2),
            ),
            axis=2,
        )
        for part, rows, block_lives in zip(response.parts, table.tolist(), lives, strict=True):
            length = part.model.nut.length
            yield [
                NutResult(block.at + (nut - (block.count - 1) / 2) * length, *(*row, *life))
                for block, row, life in zip(blocks, rows, block_lives, strict=True)
                for nut in range(block.count)
            ]


@dataclass(frozen=True, eq=False)
class Worst:
    """Each part's largest value, over its blocks and rows."""

    loads: NutLoads
    peak: Peak  # by part and block
    values: list[float]

    @classmethod
    def of(cls, loads: NutLoads, values: np.ndarray) -> Worst:
        """`values` are (parts, blocks, rows)."""
        peak = loads.response.sweep.samples.peak(values)
        return cls(loads, peak, peak.value.max(axis=1).tolist())

    def __getitem__(self, part: int) -> tuple[float, int, int, Where]:
        """The value, its block and row, and its place."""
        sweep, block = self.loads.response.sweep, int(self.peak.value[part].argmax())
        row, travel = self.peak.row.item(part, block), self.peak.travel.item(part, block)
        z = sweep.layout.blocks_at(np.array([travel])).item(block)
        where = Where(sweep.move_at(row), travel, z, self.loads.first_nuts[block])
        return self.values[part], block, row, where


def support_results(response: Response) -> Iterator[tuple[SupportResult, ...]]:
    """For each part, every support's largest reaction, moment and slope over the cycle."""
    samples, supports = response.sweep.samples, response.sweep.layout.supports
    table = np.stack(
        (
            samples.peak(by_place(response, "support_force")).value,
            samples.peak(by_place(response, "support_couple")).value / 1000,
            by_place(response, "support_slope").max(axis=2),
        ),
        axis=2,
    )
    for rows in table.tolist():
        yield tuple(
            SupportResult(support.at, support.name, *row)
            for support, row in zip(supports, rows, strict=True)
        )


def carried_items(sweep: Sweep) -> list[tuple[int, str, PointLoad | Mass]]:
    """The loads and masses that the shaft carries, each with its index and its name."""
    duty = sweep.duty
    names = [item.name or say("Load {}", number) for number, item in enumerate(duty.loads, 1)]
    names += [item.name or say("Mass {}", number) for number, item in enumerate(duty.masses, 1)]
    return [
        (index, name, item)
        for index, (name, item) in enumerate(zip(names, sweep.loading.items, strict=False))
        if item.acts_on in ("shaft", duty.moving)
    ]


def load_deflections(response: Response) -> Iterator[tuple[LoadDeflection, ...]]:
    """For each part, the largest deflection at each load and mass that the shaft carries."""
    carried = carried_items(response.sweep)
    largest = response.sweep.samples.peak(response.item_deflections.swapaxes(1, 2))
    for row in largest.value.tolist():
        yield tuple(
            LoadDeflection(name, item.at + item.overhang, row[n]) for n, name, item in carried
        )


def by_place(response: Response, name: str) -> np.ndarray:
    """The size of one of the response's vectors, as (parts, places, rows)."""
    return np.ascontiguousarray(sizes(response.vectors[name]).transpose(0, 2, 1))
