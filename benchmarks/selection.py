"""Selection beside PyCBA, in CPU time. Run: python3 benchmarks/selection.py"""

import sys
import time
import tracemalloc
from dataclasses import replace
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import numpy as np
from pycba import BeamAnalysis

from SplineWorkbench.api import Filters, check, select
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.duty.records import Move, PointLoad

TARGET = 100  # times as fast as PyCBA
EVERY_KIND = Filters(kinds=("ball", "stroke", "rotary", "screw", "plain"))
# Each duty requires a life, so the tilt life of every part counts in its verdict.
CARRIAGE = {
    "part": "SSP25A-2-1000",
    "moving": "nuts",
    "nuts": [100, 230],
    "stroke": 300,
    "speed": 250,
    "rpm": 300,
    "gravity": [0, -9.81, 0],
    "supports": [{"at": 0}, {"at": 600}, {"at": 1000}],
    "masses": [{"acts_on": "nuts", "at": 150, "mass": 10}],
    "loads": [{"acts_on": "nuts", "at": 200, "force": [150, -300, 0], "moment": [0, 0, 5]}],
    "require": {"life": 20000},
}
OFF_THE_AXIS = CARRIAGE | {"masses": [CARRIAGE["masses"][0] | {"offset": [30, 0]}]}
QUILL = {
    "part": "SSP25A-2-1000",
    "moving": "shaft",
    "nuts": [650, 780],
    "stroke": 300,
    "speed": 250,
    "gravity": [0, -9.81, 0],
    "masses": [{"acts_on": "shaft", "at": 1000, "mass": 3}],
    "loads": [{"acts_on": "shaft", "at": 1000, "force": [30, -50, -1000], "moment": [0, 0, 5]}],
    "require": {"life": 20000},
}
DUTIES = {
    "a carriage": read_duty(CARRIAGE),
    "the same, with its mass off the axis": read_duty(OFF_THE_AXIS),
    "a quill under a push": read_duty(QUILL),
}


def seconds(work, repeats=3):
    """The median, after a first run that fills the caches."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


def pycba_sweep(model):
    """One model at 41 positions in 2 planes."""
    rigidity = model.shaft.material.E * (model.shaft.solid or model.shaft.hollow).Ix
    for travel in np.linspace(0, 300, 41):
        for first, second in ((35, 115), (130, 268)):
            loads = [[1, 2, first, 100 + travel, 0], [1, 2, second, 230 + travel, 0]]
            BeamAnalysis([600, 400], rigidity, [-1, 0] * 3, loads).analyze()


def select_and_read(duty, count=10):
    """A selection, with its best results read in full."""
    return [result.to_dict() for result in select(duty, EVERY_KIND)[:count]]


def with_loads(duty, count):
    loads = (PointLoad("shaft", at, force=(3, -5, 0)) for at in np.linspace(10, 990, count))
    return replace(duty, loads=tuple(loads))


def with_moves(duty, count):
    moves = (Move(f"m{n}", 300 - n if n % 2 else n, speed=200 + n) for n in range(count))
    return replace(duty, cycle=tuple(moves), acceleration=3)


def main():
    models, carriage = all_models(), DUTIES["a carriage"]
    reference, ours = 0.0, dict.fromkeys(DUTIES, 0.0)
    rounds = np.array_split(np.arange(len(models)), 6)
    for indices in rounds:  # interleaved, so that a busy machine slows both alike
        start = time.process_time()
        for index in indices:
            pycba_sweep(models[index])
        reference += time.process_time() - start
        for name, duty in DUTIES.items():
            ours[name] += seconds(partial(select_and_read, duty)) / len(rounds)
    solve = reference / (len(models) * 82)
    print(f"PyCBA, {len(models)} models × 41 × 2: {reference:.1f} s ({1e3 * solve:.2f} ms a solve)")
    print(f"select, with its ten best results read in full (the target is {TARGET}×):")
    for name, own in ours.items():
        print(f"  {name}: {1e3 * own:.0f} ms, {reference / own:.0f}× faster")
    whole = seconds(partial(select_and_read, carriage, len(models)), 1)
    print(f"select, with every result read in full: {whole:.1f} s, {reference / whole:.0f}×")
    one = seconds(partial(check, carriage))
    print(f"check: {1e3 * one:.1f} ms, the time of {one / solve:.1f} PyCBA solves")
    for name, larger in (("loads", with_loads), ("moves", with_moves)):
        duties = larger(carriage, 10), larger(carriage, 100)
        few, many = (seconds(partial(select, each, EVERY_KIND), 1) for each in duties)
        tracemalloc.start()
        select(duties[1], EVERY_KIND)
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        print(f"select, 10 to 100 {name}: {many / few:.1f}× the time, at most {peak:.0f} MB")


if __name__ == "__main__":
    main()
