"""Where the nuts and supports are, and how the nuts share a load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...duty.records import DistributedLoad, Duty, Mass, NutBlock, PointLoad, Support
from .beam import Beam
from .zones import steps_of

TOUCHING = 0.05  # mm: a smaller gap or overlap between nuts is contact
_PARTING = 0.2  # of a nut's length: over this gap, one block's hold on the shaft becomes two
_KINKED_LOADS = 8  # crossings of only the largest loads are sampled, to keep the cost linear


def blocks_of(duty: Duty, nut_length: float, within: float = TOUCHING) -> tuple[NutBlock, ...]:
    """The duty's nuts along z, with those that touch, or are `within` a gap, as one block."""
    blocks: list[NutBlock] = []
    for block in sorted(duty.nuts, key=lambda block: block.at):
        if blocks and -TOUCHING <= gap_between(blocks[-1], block, nut_length) <= within:
            last = blocks.pop()
            count = last.count + block.count
            block = NutBlock((last.at * last.count + block.at * block.count) / count, count)
        blocks.append(block)
    return tuple(blocks)


def kept_touching(duty: Duty) -> Duty:
    """The duty with the nuts that touch as one block, so that they touch in any other size."""
    if duty.part is None:
        return duty
    blocks = blocks_of(duty, duty.part.model.nut.length)
    return duty if len(blocks) == len(duty.nuts) else replace(duty, nuts=blocks)


def parting(blocks: tuple[NutBlock, ...], nut_length: float) -> float:
    """How far two blocks act on the shaft as two: from 0 as they touch, to 1.

    The makers put nuts that touch at their middle, and others each at its own centre. Between
    these the places slide, so that a small gap makes no step in the shaft's stress.
    """
    if len(blocks) != 2:
        return 1.0
    gap = gap_between(blocks[0], blocks[1], nut_length)
    return min(1.0, gap / (_PARTING * nut_length)) if gap > 0 else 1.0


def steps_at_a_gap(blocks: tuple[NutBlock, ...], nut_length: float) -> bool:
    """Whether two of three or more blocks nearly touch, which `parting` does not smooth."""
    gaps = (gap_between(first, second, nut_length) for first, second in pairwise(blocks))
    return len(blocks) > 2 and any(0 < gap < _PARTING * nut_length for gap in gaps)


def nearly_touching(duty: Duty, nut_length: float) -> tuple[NutBlock, ...]:
    """The duty's nuts, with those that have no more than a small gap as one block."""
    return blocks_of(duty, nut_length, _PARTING * nut_length)


def closed_up(duty: Duty, nut_length: float) -> Duty | None:
    """The duty with the nuts that nearly touch as touching; None if no such gap makes a step."""
    if not steps_at_a_gap(blocks_of(duty, nut_length), nut_length):
        return None
    return replace(duty, nuts=nearly_touching(duty, nut_length))


def gap_between(first: NutBlock, second: NutBlock, nut_length: float) -> float:
    """The clear length between two blocks, the second further along z. Negative: they overlap."""
    return second.at - first.at - (first.count + second.count) * nut_length / 2


@dataclass(frozen=True, eq=False)
class Springs:
    """The two springs that stand for each nut in the elastic estimate: of one part, or by part."""

    arm: float | np.ndarray  # mm, from the nut's centre to each
    compliance: float | np.ndarray  # mm³: the first zone's EI over one spring's stiffness
    centres: np.ndarray | None = None  # (parts, nuts) at travel 0; None: those of the blocks

    def distinct(self) -> list[tuple[list[int], Springs]]:
        """The parts that have the same springs, each group with its springs."""
        groups: dict[tuple[float, float], list[int]] = {}
        for part, (arm, compliance) in enumerate(np.broadcast(self.arm, self.compliance)):
            groups.setdefault((float(arm), float(compliance)), []).append(part)
        return [(parts, Springs(*springs)) for springs, parts in groups.items()]


@dataclass(frozen=True, eq=False)
class Layout:
    """What holds the shaft and where the blocks are, at travel 0 and as the axis travels."""

    duty: Duty
    nuts_move: bool
    blocks: tuple[NutBlock, ...]
    supports: tuple[Support, ...]  # the duty's, along z
    holds: np.ndarray  # all that holds the shaft, along z: with the blocks, if the shaft moves
    fixed: tuple[bool, ...]
    support_holds: list[int]  # indices into holds, as is the next
    block_holds: list[int]
    centres: np.ndarray  # of the blocks
    counts: np.ndarray
    reach: float  # the travel at which a block or guide would leave the shaft
    pivots: np.ndarray  # where the blocks act on the shaft: their centres, unless nearly touching
    parted: float  # from `parting`
    springs: Springs | None = None  # None: the makers' rigid nuts

    @classmethod
    def of(cls, duty: Duty, blocks: tuple[NutBlock, ...], parted: float = 1.0) -> Layout:
        """Where the shaft moves, the blocks hold it: a lone one as a clamp, several as pivots."""
        supports = tuple(sorted(duty.supports, key=lambda support: support.at))
        holds = [(support.at, support.type == "fixed") for support in supports]
        centres = np.array([block.at for block in blocks], dtype=float)
        counts = np.array([block.count for block in blocks])
        pivots = centres + (1 - parted) * (centres @ counts / counts.sum() - centres)
        first = min(blocks[0].at, *(at for at, _ in holds), duty.length)
        if duty.moving == "shaft":
            holds += [(at, len(blocks) == 1) for at in pivots.tolist()]
        order = sorted(range(len(holds)), key=holds.__getitem__)
        ranks = [order.index(index) for index in range(len(holds))]
        return cls(
            duty=duty,
            nuts_move=duty.moving == "nuts",
            blocks=blocks,
            supports=supports,
            holds=np.array([holds[index][0] for index in order], dtype=float),
            fixed=tuple(holds[index][1] for index in order),
            support_holds=ranks[: len(supports)],
            block_holds=ranks[len(supports) :],
            centres=centres,
            counts=counts,
            reach=first if duty.moving == "shaft" else duty.length - blocks[-1].at,
            pivots=pivots,
            parted=parted,
        )

    @property
    def middle(self) -> float:
        """The middle of all the nuts, at travel 0."""
        return float(self.centres @ self.counts / self.counts.sum())

    def beam_at(self, travel: np.ndarray, flexibility: Sequence[float]) -> Beam:
        """The shaft as it is held at each travel, given each zone's 1/EI."""
        steps = np.array(steps_of(self.duty))
        return Beam(self.holds_at(travel), self.fixed, steps, np.array(flexibility))

    def shift(self, travel: np.ndarray) -> np.ndarray:
        """How far along the shaft the nuts have gone. The stroke check fails one that leaves it."""
        return np.minimum(travel, self.reach)[:, None] * (1 if self.nuts_move else -1)

    def blocks_at(self, travel: np.ndarray) -> np.ndarray:
        """The blocks' centres along the shaft, as (travels, blocks)."""
        return self.centres + self.shift(travel)

    def pivots_at(self, travel: np.ndarray) -> np.ndarray:
        """Where the blocks act on the shaft, as (travels, blocks)."""
        return self.pivots + self.shift(travel)

    def at_pivots(self, forces: np.ndarray) -> np.ndarray:
        """Forces at the blocks' centres (the last axis), as those at the pivots that equal them."""
        return self._levered(forces, 1 / self.parted)

    def at_centres(self, forces: np.ndarray) -> np.ndarray:
        """The inverse of `at_pivots`."""
        return self._levered(forces, self.parted)

    def _levered(self, forces: np.ndarray, ratio: float) -> np.ndarray:
        if ratio == 1:
            return forces
        even = forces.sum(axis=-1, keepdims=True) * (self.counts / self.counts.sum())
        return even + (forces - even) * ratio

    def holds_at(self, travel: np.ndarray) -> np.ndarray:
        """Where along the shaft it is held, as (travels, holds)."""
        return self.holds + self.shift(travel) * (not self.nuts_move)

    def share(self, force: np.ndarray, couple: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each block's force and couple, on a new last axis, for a load about z = 0."""
        middle = self.middle
        forces = force[..., None] * (self.counts / self.counts.sum())
        couples = (couple - force * middle)[..., None]
        if len(self.blocks) == 1:
            return forces, couples
        arms = self.centres - middle
        forces = forces + couples * (self.counts * arms / (self.counts @ arms**2))
        return forces, np.zeros_like(forces)

    def unit_loads_on_the_carriage(self) -> tuple[np.ndarray, np.ndarray]:
        """The forces and couples at the pivots, (2, blocks), of a unit force and a unit couple.

        The force is at the nuts' middle.
        """
        forces, couples = self.share(np.array([1.0, 0.0]), np.array([self.middle, 1.0]))
        return self.at_pivots(forces), couples

    def nearest(self, at: np.ndarray) -> np.ndarray:
        """(places, blocks): 1 for the block that is nearest to each place, and else 0."""
        return np.eye(len(self.blocks))[abs(at[:, None] - self.centres).argmin(axis=1)]

    def to_nearest(
        self, at: np.ndarray, force: np.ndarray, couple: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each block's force and couple, where each load on the last axis goes to the nearest."""
        arms = at[:, None] - self.centres
        nearest = self.nearest(at)
        return force @ nearest, couple @ nearest + force @ (nearest * arms)

    def travel_step(self, intervals: int) -> float:
        """A step fine enough for the stroke, and for the shortest span that a load crosses."""
        span = min((b - a for a, b in pairwise(self.holds.tolist())), default=self.duty.stroke)
        coarse = self.duty.stroke / intervals
        if not self.nuts_move and not self._enters_a_span():
            return coarse
        return min(coarse, max(span / (0.6 * intervals), coarse / 5))

    def _enters_a_span(self) -> bool:
        """Whether a load, a mass or a step of a moving shaft comes between its holds."""
        duty, places = self.duty, steps_of(self.duty)
        for item in (*duty.loads, *duty.masses):
            if item.acts_on == "shaft":
                places += (
                    (item.start, item.end) if isinstance(item, DistributedLoad) else (item.at,)
                )
        return any(self.holds[0] - duty.stroke < at < self.holds[-1] for at in places)

    def crossings(self) -> list[float]:
        """The travels at which a load passes a block or guide, where the results have a kink."""
        points = [
            item
            for item in (*self.duty.loads, *self.duty.masses)
            if isinstance(item, (PointLoad, Mass)) and item.acts_on == "shaft"
        ]
        places = [item.at for item in sorted(points, key=_size)[-_KINKED_LOADS:]]
        if self.nuts_move:
            travels = [at - block.at for at in places for block in self.blocks]
        else:
            travels = [hold - at for at in places for hold in self.holds.tolist()]
        return sorted({*travels, self.reach})


def _size(item: PointLoad | Mass) -> float:
    """A rough force in N, only to tell the large loads from the small."""
    if isinstance(item, Mass):
        return 10 * item.mass
    return sum(map(abs, item.force)) + 10 * sum(map(abs, item.moment))
