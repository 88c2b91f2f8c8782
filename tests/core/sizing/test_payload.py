"""The payload where the work is, a guide beside the spline and a moving frame, by closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from sizing_duties import (
    C0,
    EI,
    GIP,
    ROOT_EI,
    Z,
    checked,
    duty,
    figure,
    mass,
    overhung,
    push,
    supports,
)

from SplineWorkbench import api
from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.duty.torque import torque_reverses
from SplineWorkbench.sizing.check import check_parts
from SplineWorkbench.sizing.curves import curves
from SplineWorkbench.sizing.selection import candidates

INSIDE, OUTSIDE = 0.997, 1.003
WEIGHTLESS = [0, 0, 0]
QUILL = {"nuts": [800], "drive_at": 800}  # 200 mm stand free of the nut
RAIL = {"at": [100, 0]}


def test_the_payload_is_held_to_the_deflection_limit():
    load = push(500, 20, "nuts", offset=[250, 0])
    drop = 20 * 1000**3 / (48 * EI) + 20 * 250**2 * 500 / GIP
    inside, outside = (
        checked(loads=[load], require={"deflection": drop / x, "twist": "none"})
        for x in (INSIDE, OUTSIDE)
    )
    assert (inside.outcome, outside.outcome) == ("pass", "fail")
    assert (outside.governing.name, outside["deflection"].status) == ("payload_deflection", "pass")


def test_a_mass_that_turns_drops_at_its_worst_angle():
    result = checked(masses=[mass(500, 2, "nuts", offset=[0, 100])], gravity=[0, -10, 0], rpm=0.01)
    drop = 20 * 1000**3 / (48 * EI) + 20 * 100**2 * 500 / GIP
    assert result["payload_deflection"].value == approx(drop, rel=1e-4)


def test_a_required_frequency_is_a_floor():
    torsion = math.sqrt(GIP / 200 / 3000) / math.tau
    keys = {"masses": [mass(1000, 1, inertia=3)], "gravity": WEIGHTLESS, **QUILL}
    inside, outside = (
        overhung(require={"frequency": torsion * x}, **keys) for x in (INSIDE, OUTSIDE)
    )
    assert (inside["frequency"].status, outside["frequency"].status) == ("pass", "fail")
    assert inside["frequency"].value == figure(inside, "natural_frequency")


def test_torsion_leaves_the_critical_speed_as_it_is():
    plain, flywheel = (
        overhung(masses=[mass(1000, 50, inertia=inertia)], gravity=WEIGHTLESS, **QUILL)
        for inertia in (0, 30)
    )
    assert flywheel["critical_speed"].limit == plain["critical_speed"].limit
    bending = math.sqrt(3000 * ROOT_EI / 200**3 / 50) / math.tau
    assert figure(plain, "natural_frequency") == approx(bending, rel=3e-3)


def test_the_frequency_is_that_of_the_worst_travel_and_move():
    keys = {"masses": [mass(1000, 1, inertia=3, during=["back"])], "gravity": WEIGHTLESS}
    result = overhung(nuts=[800], stroke=300, speed=10, require={"frequency": 1}, **keys)
    assert result["frequency"].value == approx(math.sqrt(GIP / 500 / 3000) / math.tau, rel=1e-3)
    assert (result["frequency"].where.move, result["frequency"].where.travel) == (
        "back",
        approx(300),
    )


def root_of(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


@pytest.mark.parametrize("arm", [20, 400])
def test_a_push_through_an_arm_lowers_the_buckling_load_and_magnifies_the_moment(arm):
    euler = EI * (root_of(lambda kl: kl * math.tan(kl) - 200 / arm, 0, math.pi / 2) / 200) ** 2
    result = overhung(loads=[push(1000, force=[10, 0, -euler / 5], overhang=arm)], **QUILL)
    assert result["buckling"].limit == approx(euler / 2, rel=1e-3)
    assert result["bending"].value == approx(10 * (200 + arm) / 0.8 / Z, rel=1e-3)


def test_a_screw_spline_buckles_through_an_arm_too():
    rigidity = 2.06e5 * math.pi * 13.4**4 / 64
    euler = rigidity * (root_of(lambda kl: kl * math.tan(kl) - 0.5, 0, math.pi / 2) / 200) ** 2
    load = push(400, force=[0, 0, -100], overhang=400)
    result = overhung(part="SPBR16-400", nuts=[200], screw_nut=100, loads=[load])
    assert result["buckling"].limit == approx(euler / 2, rel=1e-3)


def test_a_pull_through_an_arm_buckles_nothing():
    result = overhung(loads=[push(1000, force=[0, 0, 500], overhang=400)], **QUILL)
    assert "buckling" not in [check.name for check in result.checks]


@pytest.mark.parametrize(("offset", "radial"), [(-50, 150), (40, 100), (200, 100), (350, 250)])
def test_beside_a_guide_the_spline_takes_the_larger_of_the_load_and_the_lever_rule(offset, radial):
    result = checked(loads=[push(500, 100, "nuts", offset=[offset, 0])], guide=RAIL)
    assert result.nuts[0].max_radial == approx(radial)
    assert result["bending"].value >= radial * 250 / Z


WORKING = {
    "a stated torque": {"loads": [push(500, 0, "nuts", torque=10)]},
    "an axis that turns": {"loads": [push(500, 100, "nuts", offset=[100, 0])], "rpm": 100},
    "a rotary nut": {"loads": [push(500, 100, "nuts", offset=[100, 0])], "part": "SPR25-1000"},
}


@pytest.mark.parametrize("name", WORKING)
def test_a_guide_takes_no_working_torque(name):
    result, alone = checked(guide=RAIL, **WORKING[name]), checked(**WORKING[name])
    assert result.nuts[0].max_torque == approx(10)
    assert result["twist"].value == approx(alone["twist"].value)
    assert result["twist"].status == alone["twist"].status != "info"


def test_the_curves_show_the_torque_that_the_guide_leaves():
    asked = duty(loads=[push(500, 100, "nuts", offset=[300, 0])], guide=RAIL)
    fs, ft = 1000**3 / (48 * EI), 500 / GIP
    on_the_rail = (100 * fs + 30_000 * ft * 100) / (fs + ft * 100**2)
    drawn = curves(asked)
    assert np.interp([250, 750], drawn.z, drawn.torque[0]) == approx([30 - on_the_rail / 10, 0])


def test_the_curves_show_a_rare_case_in_the_moment_but_not_in_the_deflection():
    asked = duty(loads=[push(500, 100), push(500, 400, case="crash")], static_cases=["crash"])
    drawn = curves(asked)
    assert drawn.moment.max() == approx(500 / 4, rel=1e-4)
    assert drawn.deflection_envelope.max() == approx(100 * 1000**3 / (48 * EI), rel=1e-4)


@pytest.mark.parametrize("moving", ["nuts", "shaft"])
def test_touching_nuts_of_many_lengths_have_the_verdicts_that_they_have_alone(moving):
    asked = duty(
        part="SSP25A-2-1000",
        nuts=[{"at": 600, "count": 2}],
        moving=moving,
        supports=supports(0, 1000) if moving == "nuts" else None,
        loads=[push(700 if moving == "nuts" else 1000, 60, moving, offset=[40, 0])],
        stroke=200,
        speed=300,
        require={"life": 1e5, "deflection": 1.5},
    )
    parts = candidates(asked, map(find_model, ("SSP20A", "SSP25A", "LT30", "LBS40")), hollow=False)
    for many in check_parts(asked, parts, estimates=False):
        one = api.check(replace(asked, part=many.part))
        assert (many.outcome, many.utilisation) == (one.outcome, approx(one.utilisation))


def test_a_guide_needs_a_place_beside_the_spline():
    for guide in ({"diameter": 20}, {"at": [0, 0]}, {"at": [5, 0], "diameter": 20}):
        with pytest.raises(api.InputError, match="give its place beside the spline"):
            checked(loads=[push(500, 1)], guide=guide)


def test_the_frames_acceleration_adds_to_gravity_in_its_worst_direction():
    keys = {"masses": [mass(500, 5, "nuts", offset=[0, 40])], "self_weight": True}
    shaken = duty(gravity=[0, -9.81, 0], frame_acceleration=5, **keys)
    result, heavier = api.check(shaken), checked(gravity=[0, -14.81, 0], **keys)
    for name in ("deflection", "critical_speed"):
        assert result[name].value == approx(heavier[name].value)
    assert result.nuts[0].max_radial == approx(heavier.nuts[0].max_radial)
    assert result.nuts[0].max_torque == approx(5 * 5 * 0.04)
    assert result.supports[0].max_radial == approx(heavier.supports[0].max_radial)
    assert curves(shaken).deflection_envelope.max() == approx(result["deflection"].value, rel=1e-3)


@pytest.mark.parametrize("moving", ["nuts", "shaft"])
@pytest.mark.parametrize("nut_model", ["makers", "elastic"])
@pytest.mark.parametrize("guide", [None, {"at": [60, 30], "diameter": 16}])
def test_no_direction_of_the_frames_acceleration_is_worse(moving, nut_model, guide):
    keys = {"part": "SSP25A-2-1000", "nuts": [600, 750], "moving": moving, "nut_model": nut_model}
    keys |= {"supports": supports(0, 1000) if moving == "nuts" else None, "guide": guide}
    keys["require"] = {"twist": 100}  # so that the check is of all the torque
    keys["masses"] = [mass(675 if moving == "nuts" else 1000, 5, moving, offset=[-70, 40])]

    def values(result):
        names = "bending", "torsion", "twist", "deflection", "payload_deflection"
        return [*(result[name].value for name in names), C0 / result["static_safety"].value]

    bound = np.array(values(checked(gravity=WEIGHTLESS, frame_acceleration=10, **keys)))
    angles = np.linspace(0, math.pi, 6, endpoint=False)
    each = [checked(gravity=[10 * math.cos(a), 10 * math.sin(a), 0], **keys) for a in angles]
    worst = np.max([values(result) for result in each], axis=0)
    assert (worst <= bound * (1 + 1e-6)).all()
    assert (worst[:4] >= 0.9 * bound[:4]).all()


def test_the_frames_acceleration_reverses_at_a_notch():
    keys = {"sections": [{"from": 0, "to": 100, "diameter": 15}], "masses": [mass(500, 20, "nuts")]}
    shaken = checked(gravity=WEIGHTLESS, frame_acceleration=10, **keys)
    turning = checked(gravity=[0, -10, 0], rpm=10, **keys)
    assert shaken["fatigue"].value == approx(turning["fatigue"].value)


def test_the_frames_acceleration_reverses_the_torque_of_a_mass_off_the_axis():
    keys = {"gravity": WEIGHTLESS, "masses": [mass(500, 20, "nuts", offset=[50, 0])]}
    assert torque_reverses(duty(frame_acceleration=10, **keys))
    assert not torque_reverses(duty(**keys))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_an_elastic_nut_that_is_off_the_shaft_fails_and_still_has_a_frequency():
    keys = {"masses": [mass(1000, 5, offset=[50, 0])], "gravity": WEIGHTLESS}
    nuts = [{"at": 10, "count": 2}]
    result = overhung(part="SSP25A-2-1000", nuts=nuts, nut_model="elastic", **keys)
    assert result.outcome == "fail"
    assert figure(result, "natural_frequency") > 0
