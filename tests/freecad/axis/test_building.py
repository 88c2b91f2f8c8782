"""An answer of `design` becomes a whole axis, which is read afresh and agrees with its row."""

import os
import random

import pytest
from built_axes import answers, assert_sound, seeded_job

from SplineWorkbench.model.axis.building import build_axis

FIRST, CASES = int(os.environ.get("AXIS_SEED", "0")), int(os.environ.get("AXIS_CASES", "4"))


@pytest.mark.parametrize("seed", range(FIRST, FIRST + CASES))
def test_a_seeded_axis_is_sound(doc, seed):
    passing = answers(seeded_job(seed))
    if not passing:
        pytest.skip("no spline does this job")
    answer = passing[0] if seed < 4 else random.Random(seed).choice(passing[:30])
    print(seeded_job(seed), answer.part.number)
    assert_sound(build_axis(answer, doc), answer)
