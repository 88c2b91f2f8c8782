"""Motion that follows from the timing, what it magnifies, and what the drive must give."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import (
    DOWN,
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

from SplineWorkbench.duty.records import Mass
from SplineWorkbench.errors import InputError
from SplineWorkbench.sizing.check import check

UPRIGHT = [0, 0, -9.81]
CARRIED = {"stroke": 200, "gravity": UPRIGHT, "masses": [mass(500, 10, "nuts")]}


@pytest.mark.parametrize(
    ("keys", "speed", "acceleration", "period"),
    [
        ({"cycles_per_minute": 60}, 2 * 200 / 0.5, 4 * 0.2 / 0.5**2, 1),
        ({"cycles_per_minute": 60, "speed": 500}, 500, 0.5 / (0.5 - 0.4), 1),
        ({"cycles_per_minute": 60, "speed": 500, "acceleration": 9}, 500, 9, 1),
        ({"move_time": 0.4}, 1.5 * 200 / 0.4, 4.5 * 0.2 / 0.4**2, 0.8),
        ({"move_time": 0.4, "cycles_per_minute": 10}, 750, 4.5 * 0.2 / 0.4**2, 6),
        ({"move_time": 0.5, "speed": 500}, 500, 5, 1),
        ({"move_time": 0.5, "acceleration": 5}, 500, 5, 1),
        ({"cycles_per_minute": 30, "cycle": [{"to": 200, "dwell": 1}, {"to": 0}]}, 800, 3.2, 2),
        (
            {"speed": 100, "acceleration": 1, "cycle": [{"to": 200, "time": 0.4}, {"to": 0}]},
            750,
            4.5 * 0.2 / 0.4**2,
            0.4 + 2.1,
        ),
    ],
)
def test_the_timing_gives_the_motion(keys, speed, acceleration, period):
    result = checked(**CARRIED, **keys)
    found = [figure(result, name) for name in ("peak_speed", "acceleration", "cycle_time")]
    assert found == approx([speed, acceleration, period])
    assert figure(result, "drive_force") == approx(10 * (9.81 + acceleration))
    assert (figure(result, "moving_mass"), figure(result, "gravity")) == (10, 9.81)
    assert not result.cautions


@pytest.mark.parametrize(
    "keys", [{"speed": 400}, {"acceleration": 3}, {"speed": 450, "acceleration": 4}]
)
def test_a_time_that_cannot_be_met_is_refused(keys):
    with pytest.raises(InputError, match=r"Move 'out' cannot start and stop in 0\.5 s"):
        checked(move_time=0.5, **CARRIED, **keys)


@pytest.mark.parametrize(
    ("keys", "angular"),
    [
        ({"move_time": 0.5}, 4.5 * math.pi / 0.25),
        ({"cycles_per_minute": 120}, 4 * math.pi / 0.25),
        ({"cycles_per_minute": 120, "rpm": 75}, 2.5 * math.pi / (0.5 - 0.4)),
    ],
)
def test_the_timing_gives_a_turns_acceleration(keys, angular):
    disc = [mass(500, 1, inertia=0.1)]
    result = overhung(gravity=UPRIGHT, masses=disc, cycle=[{"to": 0, "turn": 180}], **keys)
    assert result.nuts[0].max_torque == figure(result, "drive_torque") == approx(0.1 * angular)


def test_inertia_that_is_not_known_is_never_left_out_in_silence():
    result = checked(speed=100, **CARRIED)
    assert (result.outcome, result.cautions[0].name) == ("pass", "no_acceleration")
    assert checked(speed=100, **CARRIED | {"gravity": [0, 0, 0]}).outcome == "unproven"
    assert checked(speed=100, cycles_per_minute=15, **CARRIED).outcome == "unproven"


def test_a_speed_that_the_least_acceleration_does_not_reach_is_kept_and_noted():
    result = checked(speed=1000, cycles_per_minute=10, **CARRIED)
    assert (figure(result, "peak_speed"), figure(result, "cycle_time")) == (1000, 6)
    assert any("takes 5 m/s²" in note for note in result.notes)


def test_what_the_drive_must_give():
    """Two moves of 0.3 s in thirds, at 1 m/s and 10 m/s², each with a rest of 0.2 s."""
    cycle = [{"to": 200, "turn": 90, "dwell": 0.2}, {"to": 0, "turn": -90, "dwell": 0.2}]
    keys = CARRIED | {"masses": [mass(500, 10, "nuts", inertia=0.02)], "move_time": 0.3}
    result = checked(cycle=cycle, loads=[push(500, on="nuts", torque=2)], **keys)
    turning = 1.5 * (math.pi / 2) / 0.3
    for effort, power, steady, inertial, speed in (
        ("drive_force", "drive_power", 98.1, 100, 1),
        ("drive_torque", "turn_power", 2, 0.02 * turning / 0.1, turning),
    ):
        efforts = [steady + inertial, steady, steady - inertial, steady, steady]
        squares = [
            each**2 * speed**2 * share
            for each, share in zip(efforts, (1 / 3, 1, 1 / 3, 0, 0), strict=True)
        ]
        assert figure(result, effort) == approx(efforts[0])
        assert figure(result, effort + "_rms") == approx(math.hypot(*efforts) / math.sqrt(5))
        assert figure(result, power) == approx(efforts[0] * speed)
        assert figure(result, power + "_rms") == approx(math.sqrt(sum(squares) / 5))


def test_a_short_ramp_rings_only_if_twice_its_load_would_break_a_limit():
    def arm(speed, limit):
        keys = {"nuts": [800], "stroke": 100, "gravity": [0, 0, 0], "acceleration": 10}
        payload = [mass(1000, 100, offset=[0, 10])]
        return overhung(speed=speed, masses=payload, require={"deflection": limit}, **keys)

    frequency = math.sqrt(1000 / (300**3 / (3 * ROOT_EI) + 10**2 * 300 / GIP) / 100) / math.tau
    assert figure(arm(900, 1), "natural_frequency") == approx(frequency, 2e-3)
    sag = 10e3 * 300**2 / (2 * EI)
    assert [caution.name for caution in arm(900, 1.9 * sag).cautions] == ["ringing"]
    assert not arm(900, 2.1 * sag).cautions


@pytest.mark.parametrize(("periods", "rings"), [(2.9, True), (3.1, False)])
def test_a_ramp_of_three_periods_does_not_ring(periods, rings):
    keys = {"nuts": [900], "stroke": 200, "gravity": [0, 0, 0], "acceleration": 1}
    keys |= {"masses": [mass(1000, 100, offset=[0, 10])], "require": {"deflection": 0.02}}
    frequency = math.sqrt(3000 * ROOT_EI / 300**3 / 100) / math.tau
    assert bool(overhung(speed=1000 * periods / frequency, **keys).cautions) == rings


def test_unbalance_is_magnified_near_the_critical_speed():
    critical = math.sqrt(3000 * ROOT_EI / 200**3 / 500)
    result = overhung(
        nuts=[800],
        gravity=[0, 0, 0],
        rpm=0.6 * critical * 30 / math.pi,
        masses=[mass(1000, 500, offset=[0.1, 0])],
    )
    assert result.nuts[0].max_radial == approx(0.05 * (0.6 * critical) ** 2 / 0.64, 2e-3)


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ({"supports": supports(0, 1000)}, 1000),
        ({"supports": supports(0, 1000, type="fixed")}, 500),
        ({"supports": [{"at": 0, "type": "fixed"}, {"at": 1000}]}, 699.2),
        ({"supports": supports(0, 500, 1000), "nuts": [200]}, 500),
        ({"moving": "shaft", "supports": None, "nuts": [700], "stroke": 600}, 1800),
    ],
)
def test_a_push_may_reach_half_of_eulers_load(keys, length):
    euler = math.pi**2 * EI / length**2
    for share, status in ((0.49, "pass"), (0.51, "fail")):
        found = checked(loads=[push(1000, force=[0, 0, -share * euler])], **keys)["buckling"]
        assert (found.limit, found.status) == (approx(euler / 2, 0.01), status)


def test_a_push_magnifies_bending_and_a_pull_does_not():
    def strut(share, **keys):
        force = [0, 10, share * math.pi**2 * EI / 1000**2]
        return overhung(loads=[push(1000, force=force)], **keys)

    assert strut(-0.4)["bending"].value == approx(5000 / Z / 0.6, 2e-3)
    assert strut(-0.4)["deflection"].value == approx(10 * 500**3 / (3 * EI) / 0.6, 2e-3)
    for pulled in (strut(0.8), strut(-0.4, drive_at=1000)):
        assert (pulled["bending"].value, pulled.outcome) == (approx(5000 / Z), "pass")
        assert "buckling" not in pulled.to_dict()["checks"]


def test_a_screw_that_only_pulls_does_not_buckle():
    keys = {"nuts": [300], "stroke": 200, "speed": 200, "masses": [mass(600, 20)]}
    assert overhung(part="SPBR20KP-600", gravity=[0, 0, 10], **keys)["buckling"].value == 0


def test_an_offset_drive_bends_the_shaft_from_where_it_attaches():
    keys = {"drive": [0, 50], "loads": [push(1000, force=[0, 0, 200], offset=[0, 50])]}
    assert overhung(drive_at=1000, **keys)["bending"].value == approx(0, abs=1e-9)
    for result in (overhung(drive_at=0, **keys), overhung(**keys)):
        assert result["bending"].value == approx(200 * 50 / Z)
    keys["loads"][0] |= {"at": 0, "force": [0, 0, -200]}
    assert overhung(**keys)["bending"].value == approx(200 * 50 / Z)


@pytest.mark.parametrize(
    ("motor", "diameter"), [([], 8), ([push(30, torque=-2)], 12), ([push(30, torque=-0.01)], 8)]
)
def test_torque_runs_through_the_stub_unless_a_load_says_where_it_enters(motor, diameter):
    stubs = [{"from": 0, "to": 20, "diameter": 8}, {"from": 20, "to": 60, "diameter": 12}]
    loads = [push(500, on="nuts", torque=2), *motor]
    result = checked(supports=supports(50, 1000), sections=stubs, loads=loads)
    assert result["torsion"].value == approx(16 * 2000 / (math.pi * diameter**3), 0.006)


def test_one_rotary_nut_takes_the_torque_and_the_nearest_takes_the_belt():
    loads = [push(500, torque=6), push(280, 400, "nuts")]
    result = overhung(part="SPB25-2-1000", nuts=[300, 700], rpm=100, loads=loads)
    nut, section = result.part.model.nut, result.part.section
    assert [each.max_torque for each in result.nuts] == approx([6, 6])
    assert result["torsion"].value == approx(6000 / section.Zp)
    assert result["bearing_static"].value == approx(nut.bearing.C0 / (400 + 16000 / nut.diameter))


def test_loads_across_a_plain_nut_count_as_torque():
    loads = [push(500, 100, "nuts", moment=[2, 0, 78])]
    result = checked(part="DPM3560+1000L", stroke=10, speed=50, loads=loads)
    assert result["torque_safety"].value == approx(443 / (78 + 0.035 * (100 + 6 * 2000 / 60)))
    assert result.outcome == "pass"


def test_torque_that_reverses_only_between_load_cases():
    def safety(second):
        loads = [push(500, 0, "nuts", 5, case="a"), push(500, 0, "nuts", second, case="b")]
        return checked(part="DPM3560+1000L", stroke=100, speed=50, loads=loads)["torque_safety"]

    assert (safety(2).limit, safety(-2).limit) == (3, 4)


def test_many_overhung_masses_whirl_as_the_few_that_they_add_up_to():
    base = duty(gravity=DOWN)
    many = tuple(Mass("shaft", number + 0.5, 0.01, overhang=20) for number in range(1000))
    few = tuple(Mass("shaft", 40 * number + 20, 0.4, overhang=20) for number in range(25))
    speeds = [check(replace(base, masses=m))["critical_speed"].limit for m in (many, few)]
    assert speeds[0] == approx(speeds[1], 2e-3)
