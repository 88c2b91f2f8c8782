"""What the diagrams draw: the shaft's state along its length, and the nuts' over the cycle."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..duty.cases import each_case, each_drive
from ..duty.records import Duty
from ..duty.validate import validate
from .check import part_of, responses
from .estimate import deciding
from .mechanics.nut_loads import NutLoads
from .mechanics.response import Response
from .mechanics.shaft_peaks import along_the_shaft
from .mechanics.shaft_state import sizes
from .rules.ball_nuts import equivalent_loads

_POINTS, _TRAVELS, _PER_PHASE = 241, 41, 21


@dataclass(frozen=True, eq=False)
class Curves:
    """Each row is one travel, in the worst of the states and load cases that occur there."""

    z: np.ndarray  # (points,) mm along the shaft
    travels: np.ndarray  # (rows,) mm, rising; one row for an axis that never travels
    moment: np.ndarray  # (rows, points) N·m, the resultant of both planes
    torque: np.ndarray  # (rows, points) N·m, its size
    deflection: np.ndarray  # (rows, points, 2) mm, in x and y
    nuts_at: np.ndarray  # (rows, nuts) mm along the shaft
    supports_at: np.ndarray  # (rows, supports) mm along the shaft
    distance: np.ndarray  # (samples,) mm travelled since the cycle began
    nut_load: np.ndarray  # (samples, nuts) in nut_load_unit
    nut_load_unit: str  # N for a ball nut's equivalent load, N·m for a plain nut's torque
    moves: tuple[tuple[str, float, float], ...]  # name, and the distances it starts and ends at
    # (rows, points) mm, the greatest of any state or case; `deflection` is one whole shape
    greatest_deflection: np.ndarray | None = None

    @property
    def moment_envelope(self) -> np.ndarray:
        """The greatest moment at each point, over all travels."""
        return self.moment.max(axis=0)

    @property
    def deflection_envelope(self) -> np.ndarray:
        """The greatest deflection at each point, over all travels."""
        if self.greatest_deflection is None:
            return np.linalg.norm(self.deflection, axis=2).max(axis=0)
        return self.greatest_deflection.max(axis=0)


def curves(duty: Duty) -> Curves:
    """The curves of the duty's own part."""
    validate(duty)
    cases = [(name, each) for name, case in each_case(duty).items() for each in each_drive(case)]
    solved = [deciding(next(responses(case, [part_of(duty)]))[1]) for _, case in cases]
    # A rare case counts for strength, but not for deflection or life.
    usual = [
        own for (name, _), own in zip(cases, solved, strict=True) if name not in duty.static_cases
    ]
    response = solved[0]  # the cases share their part, layout and cycle
    layout = response.sweep.layout
    ends = [end for state in response.sweep.states for end in (state.start, state.end)]
    travels = np.linspace(min(ends), max(ends), _TRAVELS if max(ends) > min(ends) else 1)
    z = np.unique(np.concatenate([_points(case) for case in solved]))
    moment, torque, greatest = np.zeros((3, len(travels), len(z)))
    deflection = np.zeros((len(travels), len(z)), dtype=complex)
    for case in solved:
        for row, bending, twisting, shape in _along_the_shaft(case, travels, z):
            moment[row] = np.maximum(moment[row], bending)
            torque[row] = np.maximum(torque[row], twisting)
            if case not in usual:
                continue
            greatest[row] = np.maximum(greatest[row], abs(shape))
            if abs(shape).max() > abs(deflection[row]).max():
                deflection[row] = shape

    length = response.parts[0].model.nut.length
    offsets = np.concatenate([(np.arange(n) - (n - 1) / 2) * length for n in layout.counts])
    plain = response.parts[0].model.kind == "plain"
    distance, nut_load, moves = _over_the_cycle(usual, plain=plain)
    return Curves(
        z=z,
        travels=travels,
        moment=moment / 1000,
        torque=torque / 1000,
        deflection=np.stack((deflection.real, deflection.imag), axis=2),
        nuts_at=layout.blocks_at(travels).repeat(layout.counts, axis=1) + offsets,
        supports_at=layout.holds_at(travels)[:, layout.support_holds],
        distance=distance,
        nut_load=nut_load.repeat(layout.counts, axis=1),
        nut_load_unit="N·m" if plain else "N",
        moves=moves,
        greatest_deflection=greatest,
    )


def _along_the_shaft(
    response: Response, travels: np.ndarray, z: np.ndarray
) -> Iterator[tuple[int, np.ndarray, np.ndarray, np.ndarray]]:
    """For each state at each of its travels: the row, and the moment, torque and deflection."""
    sweep = response.sweep
    for index, state in enumerate(sweep.states):
        rows = np.flatnonzero((travels >= state.start - 1e-6) & (travels <= state.end + 1e-6))
        if not len(rows):  # a short stretch is drawn at the nearest travel
            rows = abs(travels - state.start).argsort()[:1]
        batch = response.batch(np.full(len(rows), index), travels[rows])
        beam, along = batch.fields.beam, along_the_shaft(batch)
        terms = batch.motions(beam.deflection)[:, 0]
        # What may point any way is drawn in line with the steady deflection.
        shape = terms[0] + sizes(terms[1:]) * np.exp(1j * np.angle(terms[0]))
        for at, row in enumerate(rows.tolist()):
            real = batch.fields.real[at]
            nodes = beam.z[at, real]
            yield (
                row,
                np.interp(z, nodes, along["moment"][0, at, real]),
                np.interp(z, nodes, along["torque"][0, at, real]),
                np.interp(z, nodes, shape[at, real]),
            )


def _points(response: Response) -> np.ndarray:
    """Even points, and both sides of what stands still on the shaft, so that peaks show."""
    sweep = response.sweep
    length = sweep.duty.length
    marked = np.concatenate((sweep.loading.at[:_POINTS], sweep.layout.holds))
    points = np.concatenate((np.linspace(0, length, _POINTS), marked - 1e-4, marked + 1e-4))
    return np.unique(points.clip(0, length))


def _over_the_cycle(
    cases: Sequence[Response], *, plain: bool
) -> tuple[np.ndarray, np.ndarray, tuple[tuple[str, float, float], ...]]:
    """Distance, each block's load, and the moves. Of states that coincide, the worst is drawn."""
    loaded = [
        (case.sweep, (nuts.torque + 0 * nuts.radial if plain else equivalent_loads(nuts)[0])[0])
        for case, nuts in zip(cases, map(NutLoads.of, cases), strict=True)
    ]
    distances, values, moves, done = [], [], [], 0.0
    for leg in cases[0].sweep.cycle.legs:
        stretches: dict[tuple[float, float], list[tuple[np.ndarray, np.ndarray]]] = {}
        for sweep, load in loaded:
            for index in sweep.states_of[leg.name]:
                state, rows = sweep.states[index], sweep.samples.owner == index
                if state.distance or not leg.travel.distance:
                    stretch = round(state.start, 6), round(state.end, 6)
                    sampled = sweep.samples.travel[rows], load[:, rows]
                    stretches.setdefault(stretch, []).append(sampled)
        backward = leg.end < leg.start
        for start, end in sorted(stretches, reverse=backward):
            travel = np.linspace(*((end, start) if backward else (start, end)), _PER_PHASE)
            each = [
                [np.interp(travel, at, block) for block in blocks]
                for at, blocks in stretches[start, end]
            ]
            distances.append(done + abs(travel - leg.start))
            values.append(np.max(each, axis=0).T)
        moves.append((leg.name, done, done + leg.travel.distance))
        done += leg.travel.distance
    return np.concatenate(distances), np.concatenate(values), tuple(moves)
