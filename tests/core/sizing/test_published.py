"""Answers that the makers print."""

import json
import math
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import (
    DATA,
    EI,
    ROOT_EI,
    ROOT_KG_PER_MM,
    checked,
    duty,
    figure,
    mass,
    push,
    supports,
)

from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.sizing.check import check

P, Q, L, A, B, MO = 300, 0.4, 1000, 270, 460, 50_000
SIMPLE, FIXED, FREE = supports(0, L), supports(0, L, type="fixed"), supports(0, type="fixed")
CENTRE, PAIR = [push(L / 2, P)], [push(A, P), push(A + B, P)]
SPREAD = [{"acts_on": "shaft", "from": 0, "to": L, "distributed": [0, -Q]}]
COUPLE = [push(L / 2, moment=[MO / 1000, 0, 0])]


@pytest.mark.parametrize(
    ("ends", "loads", "at", "deflection", "slope_there", "slope_at_support"),
    [
        (SIMPLE, CENTRE, L / 2, P * L**3 / 48, 0, P * L**2 / 16),
        (FIXED, CENTRE, L / 2, P * L**3 / 192, 0, 0),
        (SIMPLE, SPREAD, L / 2, 5 * Q * L**4 / 384, 0, Q * L**3 / 24),
        (FIXED, SPREAD, L / 2, Q * L**4 / 384, 0, 0),
        (
            SIMPLE,
            PAIR,
            A,
            P * A**3 / 24 * (3 * L**2 / A**2 - 4),
            P * A * B / 2,
            P * A * (A + B) / 2,
        ),
        (FIXED, PAIR, A, P * A**3 / 24 * (2 + 3 * B / A), P * A**2 * B / (2 * L), 0),
        (FREE, [push(L, P)], L, P * L**3 / 3, P * L**2 / 2, 0),
        (FREE, SPREAD, L, Q * L**4 / 8, Q * L**3 / 6, 0),
        (SIMPLE, COUPLE, L / 2, 3**0.5 * MO * L**2 / 216, MO * L / 12, MO * L / 24),
        (FIXED, COUPLE, L / 2, MO * L**2 / 216, MO * L / 16, 0),
    ],
)
def test_nb_deflection_table(ends, loads, at, deflection, slope_there, slope_at_support):
    """NB Ball Spline catalog, Table B-10, cases 1 to 10."""
    result = checked(supports=ends, loads=loads, nuts=[at])
    assert result["deflection"].value == approx(deflection / EI, rel=1e-3)
    assert result.nuts[0].max_slope == approx(slope_there / EI, rel=1e-6, abs=1e-10)
    assert result.supports[0].max_slope == approx(slope_at_support / EI, rel=1e-6, abs=1e-10)


@pytest.mark.parametrize(
    ("ends", "factor"),
    [(FREE, 1.875), (SIMPLE, 3.142), ([FIXED[0], SIMPLE[1]], 3.927), (FIXED, 4.730)],
)
def test_nb_mountings(ends, factor):
    """NB Ball Spline catalog, Allowable Rotational Speed of Spline Shaft."""
    critical = 60 * factor**2 / (2 * math.pi * L**2) * math.sqrt(ROOT_EI * 1e3 / ROOT_KG_PER_MM)
    result = checked(supports=ends)
    assert result["critical_speed"].limit == approx(0.8 * critical, rel=1e-3)
    assert figure(result, "bare_shaft_speed") == approx(0.8 * critical, rel=1e-3)


@pytest.mark.parametrize("name", ["carriage", "robot-arm"])
def test_reference_duties(name):
    """The expected values were computed with PyNite."""
    result = check(read_duty(DATA / f"{name}.yaml")).to_dict()
    for path, expected in json.loads((DATA / f"{name}.expected.json").read_text()).items():
        value = result
        for key in path.split("."):
            value = value[int(key) if key.isdigit() else key]
        assert value == approx(expected, rel=5e-4), path


def test_thk_ball_spline_example():
    """THK General Catalog (2006), A-473 to A-475: a robot arm on two LBS40."""
    arm = replace(read_duty(DATA / "robot-arm.yaml"), part=parse_part_number("2 LBS40 +600L"))
    result = check(arm)
    far, near = result.nuts
    assert (near.min_radial, near.max_radial) == approx((898.3, 1551.7), abs=0.05)
    assert (far.min_radial, far.max_radial) == approx((408.3, 1061.7), abs=0.05)
    assert (near.max_torque, far.max_torque) == approx((12.25, 12.25))
    assert figure(result, "contact_factor") == 1
    # THK's shortcut for the mean load and its smaller torque term give 68,867 km.
    low, high = (load + 31900 / 599 * 12.25 for load in (898.33, 1551.67))
    mean_cube = (high**4 - low**4) / (4 * (high - low))
    assert result["life_distance"].value == approx((31900 / 1.5) ** 3 / mean_cube * 50, rel=1e-4)


def test_thk_second_ball_spline_example():
    """THK General Catalog (2006), A-475 to A-478: an arm that lifts work on two LBF60."""
    moves = (("down", 0, 1), ("lift", 700, 7), ("lower", 0, 1), ("up", 700, 7))
    carried = [(30, 200, []), (20, 700, []), (15, 1476, []), (12, 1476, ["lift", "lower"])]
    result = checked(
        part="2 LBF60 +1200L",
        nuts=[{"at": 250, "count": 2}],
        supports=supports(0, 1200),
        gravity=[0, 0, -9.8],
        masses=[mass(250, kg, "nuts", offset=[arm, 0], during=when) for kg, arm, when in carried],
        stroke=700,
        speed=250,
        acceleration=0.36,
        cycle=[{"name": name, "to": to, "dwell": dwell} for name, to, dwell in moves],
        factors={"load": 1.5},
    )
    assert result.nuts[0].max_moment == approx(607.665, rel=1e-3)
    assert result.nuts[0].mean_load == approx(6689.5, rel=1e-4)
    assert result["life_distance"].value == approx(7630, abs=1)


def test_thk_spline_nut_example():
    """THK General Catalog, spline nut example: 78 N·m at 5 m/min, fs = 4."""
    keys = {"stroke": 200, "speed": "5 m/min", "require": {"torque_safety": 4}}
    keys["loads"] = [push(500, on="nuts", torque=78)]
    result = checked(part="DPM3560+1000L", **keys)
    assert result.verdict == "pass"
    assert result["pressure"].value == approx(1.73, abs=0.005)
    assert result["pv"].value == approx(1.73 * 5, rel=5e-3)
    assert checked(part="DPM3544+1000L", **keys)["torque_safety"].status == "pass"
    assert checked(part="DPM3056+1000L", **keys)["torque_safety"].status == "fail"


def with_model(base, **changes):
    return replace(base, part=replace(base.part, model=replace(base.part.model, **changes)))


def test_thk_ball_screw_example():
    """THK General Catalog, ball screw example: root 17.5 mm, 1100 mm, fixed and simple."""
    base = duty(part="SSP20A-1100", supports=[FIXED[0], *supports(1100)])
    screw = with_model(base, shaft=replace(base.part.model.shaft, root_diameter=17.5))
    assert check(screw)["critical_speed"].limit == approx(2180, rel=5e-3)


def test_iko_life_example():
    """IKO linear motion catalog, p. 39. It rounds 4414 km down before finding the hours.

    The example is of a rail guide, so its rating is put on one of IKO's splines, under IKO's rules.
    """
    keys = {"stroke": 100, "cycles_per_minute": 5, "factors": {"load": 1.5}}
    base = duty(part="LSAG25 C1 R1000", loads=[push(500, 2710, "nuts")], **keys)
    assert base.part.model.maker == "IKO"
    result = check(with_model(base, ratings=replace(base.part.model.ratings, C=18100)))
    assert result["life_distance"].value == approx(4410, rel=2e-3)
    assert result["life_hours"].value == approx(73500, rel=2e-3)


def test_iko_rates_its_splines_at_50_km():
    """IKO linear motion catalog, section D: an LSAG25 has C = 11200 N."""
    keys = {"stroke": 100, "speed": 100, "factors": {"load": 1}}
    result = checked(part="LSAG25 C1 R1000", loads=[push(500, 11200, "nuts")], **keys)
    assert result["life_distance"].value == approx(50)
