"""A machine that passes is edited at random, and never passes where the true one would not.

EDITED_CASES=500 runs more seeds.
"""

import os
import random

import pytest
from drawn.editing import Edited

from SplineWorkbench import api

STEPS = 6


@pytest.mark.parametrize("seed", range(int(os.environ.get("EDITED_CASES", 24))))
def test_no_edit_gives_a_wrong_pass(doc, seed):
    m = Edited(doc, random.Random(seed))
    assert (api.sizing(m.shaft).Verdict, m.true_fault()) == ("PASS", "")
    for _ in range(STEPS):
        m.edit()
        if api.sizing(m.shaft).Verdict == "PASS":
            assert m.true_fault() == "", "\n".join(m.log)
