"""An answer of `design` becomes a whole axis, which is read afresh and agrees with its row."""

import os

import pytest
from built_axes import assert_sound, seeded_answer, seeded_job

from SplineWorkbench.model.axis.building import build_axis

FIRST, CASES = int(os.environ.get("AXIS_SEED", "0")), int(os.environ.get("AXIS_CASES", "4"))


@pytest.mark.parametrize("seed", range(FIRST, FIRST + CASES))
def test_a_seeded_axis_is_sound(doc, seed):
    if (answer := seeded_answer(seed)) is None:
        pytest.skip("no spline does this job")
    print(seeded_job(seed), answer.part.number)
    assert_sound(build_axis(answer, doc), answer)
