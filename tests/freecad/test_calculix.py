"""The beam model against CalculiX on the real grooved solid. Run with -s to see the figures."""

import math
import shutil

import pytest
from calculix import solve_cantilever

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.geometry.shaft import shaft_shape

PART, OVERHANG, FORCE = "SSP20A-1-440", 400, 100


@pytest.mark.skipif(not shutil.which("ccx"), reason="CalculiX is not installed")
def test_deflection_and_first_frequency(tmp_path):
    solid = shaft_shape(parse_part_number(PART))
    deflection, hertz = solve_cantilever(solid, OVERHANG, FORCE, tmp_path)
    load = {"acts_on": "shaft", "at": 440, "force": [0, FORCE, 0]}
    result = api.check(
        {"format": 1, "part": PART, "moving": "shaft", "nuts": [440 - OVERHANG], "stroke": 0}
        | {"self_weight": False, "loads": [load]}
    )
    our_deflection = result["deflection"].value
    our_hertz = result["critical_speed"].limit / 0.8 / 60
    print(f"{our_deflection:.4f} mm against {deflection:.4f}; {our_hertz:.2f} Hz against {hertz}")

    assert our_deflection == pytest.approx(deflection, rel=0.02)
    # NB's rule takes the root circle (17.9 mm), and frequency goes as the radius of gyration.
    grooved_gyration = math.sqrt(7350 / (solid.Volume / 440))
    assert our_hertz < hertz
    assert our_hertz * grooved_gyration / (17.9 / 4) == pytest.approx(hertz, rel=0.01)
