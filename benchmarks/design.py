"""What a design costs, in selections and in CPU time. Run: python3 benchmarks/design.py"""

import sys
import time
from functools import partial
from pathlib import Path
from statistics import median

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT), str(PROJECT / "tests" / "support")]

from jobs import CARRIAGE, Z_AXIS, seeded_job  # noqa: E402

from SplineWorkbench import api  # noqa: E402

SEEDS = 24


def seconds(work):
    times = []
    for _ in range(2):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def cost(job):
    """The design's seconds, and those over one selection on the duty of its first answer."""
    results = api.design(job)
    if not results:
        return None
    design = seconds(partial(api.design, job))
    return design, design / seconds(partial(api.select, results[0].duty))


def main():
    for name, job in (("the Z axis", Z_AXIS), ("a carriage", CARRIAGE)):
        print("design, {}: {:.1f} s, {:.1f} selections".format(name, *cost(job)))
    costs = list(filter(None, (cost(seeded_job(seed)) for seed in range(SEEDS))))
    for unit, values in zip(("s", "selections"), zip(*costs, strict=True), strict=True):
        figures = f"median {median(values):.1f} {unit}, most {max(values):.1f}"
        print(f"design, {len(values)} seeded jobs: {figures}")


if __name__ == "__main__":
    main()
