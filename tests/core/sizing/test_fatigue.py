"""Fatigue at notches, against reference values and the formulas of docs/method.md."""

import math

import numpy as np
import pytest
from pytest import approx
from sizing_duties import checked, duty, mass, push, supports

from SplineWorkbench.duty.records import MachinedSection
from SplineWorkbench.errors import InputError
from SplineWorkbench.sizing.mechanics.endurance import endurance
from SplineWorkbench.sizing.mechanics.notches import Site
from SplineWorkbench.sizing.mechanics.zones import Zone
from SplineWorkbench.sizing.selection import Filters, select

JOURNAL = {"from": 0, "to": 100, "diameter": 20}
Z20 = math.pi * 20**3 / 32
# The 20/25 shoulder with r = 0.3, worked apart from the code: α = 2.964 and 1.988, σB = 617.2.
SIGMA_WK, PSI, TAU_WK, PSI_TAU = 133.11, 0.1209, 108.89, 0.0967


def safety(kind, d, bar, stresses, depth=0.0, radius=0.3, core=(650, 380)):
    site = Site(kind, MachinedSection(0, 1), 0, 1, d, depth, radius, Zone(1, 1, 1, 1, 1, 1))
    bending, torsion, mean = map(np.array, stresses)
    return 1 / endurance(site, bar, *core).used((bending, torsion), mean)


def at_shoulder(stress, **keys):
    """A force at the free end that bends the journal's shoulder by `stress`."""
    return push(0, stress * Z20 / 100, **keys)


def overhang(*loads, **keys):
    base = {"supports": supports(150, 1000), "sections": [JOURNAL], "loads": list(loads)}
    return checked(**base | keys)


def test_the_keyway_of_a_public_implementation():
    """test_MEL1_2024W_2 of github.com/hanslhansl/din743."""
    modulus = math.pi * 60**3 / 32
    stresses = 1402.3e3 / modulus, 0, math.sqrt(3) * 1336.9e3 / (2 * modulus)
    assert safety("keyway", 60, 80, stresses, core=(750, 520)) == approx(1.472, abs=5e-4)


@pytest.mark.parametrize(
    ("d", "bar", "expected"), [(12, 16, 1.72), (20, 25, 1.40), (35, 40, 1.15), (50, 60, 0.92)]
)
def test_shoulders_at_95_mpa_reversed(d, bar, expected):
    assert safety("shoulder", d, bar, (95, 0, 0), (bar - d) / 2) == approx(expected, abs=0.005)


def test_a_ring_groove_at_its_tested_size_and_at_its_caps():
    """A 16 mm bar has K1 = 1, and at d = 30 K3 cancels. K2 = 0.9074 and ρ = 0.08098."""
    beta, beta_tau = 0.9 * (1.14 + 1.08 / 0.33485**0.5), 1.48 + 0.45 / 0.18098**0.5
    assert beta_tau > 2.5
    groove = {"depth": 1, "radius": 0.1}
    assert safety("ring_groove", 30, 16, (1, 0, 0), **groove) == approx(325 * 0.9074 / beta, 1e-3)
    assert safety("ring_groove", 30, 16, (0, 1, 0), **groove) == approx(195 * 0.9074 / 2.5, 1e-3)
    assert safety("ring_groove", 30, 16, (1, 0, 0), 9, 0.1) == approx(325 * 0.9074 / 4, 1e-3)


def test_a_steady_moment_is_all_amplitude_only_on_a_turning_shaft():
    turning = overhang(at_shoulder(95), rpm=100)["fatigue"]
    assert turning.value == approx(1.40, abs=0.005)
    assert (turning.limit, turning.makers_rule, turning.where.z) == (1.2, False, 100)
    assert "not from the standard's text" in turning.source
    assert overhang(at_shoulder(95))["fatigue"].value == math.inf


@pytest.mark.parametrize(
    ("back", "amplitude", "mean"), [(0, 40, 40), (-80, 80, 0), (40, 20, 60), (-40, 60, 20)]
)
def test_a_shaft_that_does_not_turn_has_half_the_range(back, amplitude, mean):
    loads = at_shoulder(80, during=["out"]), at_shoulder(back, during=["back"])
    found = overhang(*loads, stroke=100, speed=100)["fatigue"].value
    assert found == approx(SIGMA_WK / (amplitude + PSI * mean), 2e-3)


def test_a_moment_that_swings_from_x_to_y_has_a_range_though_its_size_is_steady():
    force = 80 * Z20 / 100
    loads = at_shoulder(80, during=["out"]), push(0, force=[force, 0, 0], during=["back"])
    found = overhang(*loads, stroke=100, speed=100)["fatigue"].value
    assert found == approx(SIGMA_WK / (80 / math.sqrt(2) * math.hypot(1, PSI)), 0.01)


@pytest.mark.parametrize(("back", "amplitude", "mean"), [(-30, 30, 0), (0, 15, 15)])
def test_torque_that_reverses_or_comes_and_goes(back, amplitude, mean):
    loads = [
        push(0, torque=stress * 2 * Z20 / 1000, during=[move])
        for stress, move in ((30, "out"), (back, "back"))
    ]
    found = overhang(*loads, stroke=100, speed=100)["fatigue"].value
    assert found == approx(TAU_WK / (amplitude + PSI_TAU * mean), 2e-3)


def test_a_steady_torque_is_a_mean_stress_in_bending():
    found = overhang(at_shoulder(60, torque=30 * 2 * Z20 / 1000), rpm=100)["fatigue"].value
    assert found == approx(SIGMA_WK / (60 + PSI * 30 * math.sqrt(3)), 2e-3)


def test_a_load_at_any_angle_is_judged_at_the_fibre_that_it_bends_most():
    force = 80 * Z20 / 100
    load = push(0, force=[force * math.cos(0.3), force * math.sin(0.3), 0], during=["out"])
    found = overhang(load, stroke=100, speed=100)["fatigue"].value
    assert found == approx(SIGMA_WK / (40 + PSI * 40), 2e-4)


def test_a_screws_own_torque_is_taken_to_reverse():
    """100 N on a lead of 16 mm, at 90 % efficiency, beside a steady torque in the same stub."""
    keys = {"part": "SPBR16-1000", "sections": [{"from": 0, "to": 50, "diameter": 10}]}
    loads = [push(500, on="nuts", force=[0, 0, 100]), push(0, torque=1)]
    modulus = math.pi * 10**3 / 16
    stresses = 0, 100 * 16 / (math.tau * 0.9) / modulus, math.sqrt(3) * 1000 / modulus
    found = checked(**keys, loads=loads, supports=supports(100, 1000))["fatigue"].value
    assert found == approx(safety("shoulder", 10, 16, stresses, 3))


def test_unbalance_turns_with_the_shaft_and_is_no_amplitude():
    keys = {"masses": [mass(0, 1, offset=[20, 0])], "gravity": [0, 0, 0], "rpm": 300}
    assert overhang(**keys)["fatigue"].value == math.inf


def test_an_axial_force_is_taken_to_come_and_go():
    found = overhang(push(0, force=[0, 0, 40 * math.pi * 100]))["fatigue"].value
    assert found == approx(SIGMA_WK / (20 + PSI * 20), 2e-3)


def test_a_clamp_against_the_shoulder_loads_it():
    keys = {"supports": supports(100, type="fixed"), "rpm": 10}
    found = overhang(push(1000, 95 * Z20 / 900), **keys)["fatigue"].value
    assert found == approx(1.40, abs=0.005)


def cut(start, end, diameter, **keys):
    return {"from": start, "to": end, "diameter": diameter} | keys


@pytest.mark.parametrize(
    "sections",
    [
        [cut(0, 1000, 20, notch="keyway")],
        [cut(0, 1000, 20), cut(400, 640, 13, notch="keyway")],
        [cut(0, 400, 20), cut(400, 640, 13, notch="keyway"), cut(640, 1000, 20)],
        [cut(0, 1000, 13, notch="keyway", cut_in=20)],
    ],
)
def test_a_keyway_is_judged_on_its_full_diameter_where_the_moment_peaks(sections):
    """β = 2.497 × K3(40)/K3(20) = 2.450, and K2 = 0.9345."""
    load = push(470, 50 * Z20 * 1000 / (470 * 530))
    found = checked(sections=sections, loads=[load], rpm=10)["fatigue"]
    assert found.value == approx(0.5 * 617.2 * 0.9345 / 2.450 / 50, 2e-3)
    assert found.where.z == 470


def test_a_groove_takes_its_depth_from_beside_it_and_a_thread_is_taken_as_one():
    def judged(*sections):
        return checked(sections=list(sections), loads=[push(500, 100)], rpm=10)

    stress = 100 * 250 / (math.pi * 19**3 / 32)
    groove = judged(cut(0, 499, 20), cut(499, 501, 19, notch="ring_groove"), cut(501, 1000, 20))
    expected = safety("ring_groove", 19, 25, (stress, 0, 0), 0.5, 0.1)
    assert groove["fatigue"].value == approx(expected)
    thread = judged(cut(0, 1000, 19, notch="thread", cut_in=22))
    expected = safety("ring_groove", 19, 25, (stress, 0, 0), 1.5, 0.235 * 1.5)
    assert thread["fatigue"].value == approx(expected)
    assert "In fatigue, a thread is taken as a ring groove." in thread.notes


def test_what_is_given_counts_and_what_is_assumed_is_marked():
    def judged(section=JOURNAL, **keys):
        found = overhang(at_shoulder(95), rpm=100, sections=[section], **keys)["fatigue"]
        return found.value, {mark.field.partition(".")[2] for mark in found.marks}

    assert judged()[1] == {"core_strength", "core_yield", "fillet"}
    given = judged(JOURNAL | {"fillet": 1.5}, core_strength="130.5 ksi", core_yield=700)
    expected = safety("shoulder", 20, 25, (95, 0, 0), 2.5, 1.5, (900, 700))
    assert given == (approx(expected, 1e-3), set())
    for keys, core in (
        ({"core_strength": 1300}, (1300, 760)),
        ({"core_yield": 190}, (325, 190)),
        ({"core_yield": 500}, (650, 500)),
        ({"core_yield": 700}, (700, 700)),
    ):
        assert judged(**keys)[0] == approx(safety("shoulder", 20, 25, (95, 0, 0), 2.5, core=core))


def test_the_worst_load_case_and_each_size_of_a_selection_is_judged():
    loads = [at_shoulder(40, case="light"), at_shoulder(95, case="heavy")]
    axis = duty(supports=supports(150, 1000), sections=[JOURNAL], loads=loads, rpm=100)
    results = {result.part.model.name: result for result in select(axis, Filters(makers=("NB",)))}
    assert results["SSP25A"]["fatigue"].value == approx(1.40, abs=0.005)
    assert results["SSP25A"]["fatigue"].where.case == "heavy"
    assert results["SSP40A"]["fatigue"].value == approx(safety("shoulder", 20, 40, (95, 0, 0), 10))


def test_a_shaft_with_no_notch_has_no_such_check():
    for sections in ([], [{"from": 0, "to": 50, "bore": 8}]):
        assert "fatigue" not in {check.name for check in checked(sections=sections).checks}


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"sections": [{"from": 0, "to": 2, "notch": "thread"}]}, "diameter"),
        ({"sections": [cut(0, 9, 20, notch="keyway", cut_in=13)]}, "its own diameter"),
        ({"sections": [cut(0, 9, 20, fillet=0)]}, "more than zero"),
        ({"core_strength": 400, "core_yield": 600}, "yield"),
        ({"core_strength": 94000}, "too large"),
    ],
)
def test_what_cannot_be_meant_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        checked(**keys)


@pytest.mark.parametrize(("part", "bore"), [("SSP25A-1000", 14), ("LT25+1000LK", 0)])
def test_a_bore_under_a_shoulder_raises_its_stress(part, bore):
    """The bore is drilled, or is that of a hollow shaft. The notch's own strength stays."""
    result = overhang(at_shoulder(50), part=part, sections=[JOURNAL | {"bore": bore}], rpm=10)
    bore = bore or result.part.section.bore
    assert bore > 0
    assert result["fatigue"].value == approx(SIGMA_WK / 50 * (1 - (bore / 20) ** 4), rel=1e-3)
