"""The elastic estimate, against PyNite's springs and closed forms."""

import json
import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from sizing_duties import C0, DOWN, EI, M01, Z, checked, duty, mass, overhung, push, supports

from SplineWorkbench import api
from SplineWorkbench.cli.program import main
from SplineWorkbench.report.html import report_html
from SplineWorkbench.report.text import result_text
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.curves import curves
from SplineWorkbench.sizing.filters import Filters

K, ARM, NUT = 125 * C0 / 25, 2000 * M01 / C0, 71  # N/mm, mm and mm
QUILL = {"part": "SSP25A-1-150", "nuts": [50]}
CARRIAGE = {
    "part": "SSP25A-2-800",
    "nuts": [100, 250],
    "stroke": 450,
    "speed": 500,
    "acceleration": 1,
    "gravity": DOWN,
    "self_weight": True,
    "supports": supports(10, 790),
    "masses": [mass(175, 60, "nuts")],
    "require": {"life": 20000, "deflection": 2},
}


def pynite(moving, nuts, holds, loads, thin):
    """The largest deflection and stress, each nut's force and moment, and the reactions."""
    model = pytest.importorskip("Pynite").FEModel3D()
    springs = [at + side * ARM for at in nuts for side in (-1, 1)]
    places = sorted({*range(0, 1001, 20), *springs})
    model.add_material("steel", 2.06e5, 7.9e4, 0.3, 0)
    for name, inertia in (("spline", EI / 2.06e5), ("turned", math.pi * 20**4 / 64), ("bar", 1e11)):
        model.add_section(name, 400, inertia, inertia, 2 * inertia)
    held = {hold["at"]: hold["type"] == "fixed" for hold in holds}
    for z in places:
        model.add_node(f"shaft{z}", 0, 0, z)
        fixed = held.get(z, False)
        model.def_support(f"shaft{z}", z in held, z in held, True, fixed, fixed, True)
    moduli = {}
    for a, b in pairwise(places):
        turned = a >= thin
        section = "turned" if turned else "spline"
        model.add_member(f"m{a}", f"shaft{a}", f"shaft{b}", "steel", section)
        moduli[f"m{a}"] = math.pi * 20**3 / 32 if turned else Z
    if moving == "shaft":
        for z in springs:
            for axis in ("DX", "DY"):
                model.def_support_spring(f"shaft{z}", axis, K)
    else:  # a spring acts along its own length, so each plane has a stiff bar of its own
        along = sorted({*springs, *(load["at"] for load in loads if load["acts_on"] == "nuts")})
        for plane, (x, y) in (("X", (50, 0)), ("Y", (0, 50))):
            for z in along:
                model.add_node(f"{plane}{z}", x, y, z)
                model.def_support(f"{plane}{z}", not x, not y, True, not y, not x, True)
            for a, b in pairwise(along):
                model.add_member(f"bar{plane}{a}", f"{plane}{a}", f"{plane}{b}", "steel", "bar")
            for z in springs:
                model.add_spring(f"spring{plane}{z}", f"shaft{z}", f"{plane}{z}", K)
    for load in loads:
        values = (*load["force"][:2], *(1000 * value for value in load["moment"][:2]))
        for axis, plane, value in zip(("FX", "FY", "MX", "MY"), "XYYX", values, strict=True):
            body = plane if load["acts_on"] == "nuts" else "shaft"
            model.add_node_load(f"{body}{load['at']}", axis, value)
    model.analyze_linear(check_stability=False)
    case, nodes = "Combo 1", model.nodes

    def moved(z, x="shaft", y="shaft"):
        return complex(nodes[f"{x}{z}"].DX[case], nodes[f"{y}{z}"].DY[case])

    def bent(a, b):
        """Between two nodes the beam is the cubic through their deflections and slopes."""
        first, last = (nodes[f"shaft{z}"] for z in (a, b))
        start, end = (complex(n.RY[case], -n.RX[case]) * (b - a) for n in (first, last))
        s, rise = np.linspace(0, 1, 9), moved(b) - moved(a)
        return moved(a) + rise * s + s * (1 - s) * ((1 - s) * (start - rise) - s * (end - rise))

    stresses = []
    for name, modulus in moduli.items():
        ends = model.members[name].f(case).ravel()
        stresses.append(max(math.hypot(*ends[4:6]), math.hypot(*ends[10:12])) / modulus)
    forces = [K * (moved(z) - (moving == "nuts" and moved(z, "X", "Y"))) for z in springs]
    pairs = list(zip(forces[::2], forces[1::2], strict=True))
    return (
        max(abs(bent(a, b)).max() for a, b in pairwise(places)),
        max(stresses),
        [abs(a + b) for a, b in pairs],
        [abs(a - b) * ARM / 1000 for a, b in pairs],
        [math.hypot(nodes[f"shaft{z}"].RxnFX[case], nodes[f"shaft{z}"].RxnFY[case]) for z in held],
    )


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("moving", ["nuts", "shaft"])
def test_seeded_beams_agree_with_pynites_springs(moving, seed):
    """One to four nuts, of which two may touch; up to three supports; a turned end."""
    rng = np.random.default_rng(seed)
    gaps = rng.choice([NUT, 111, 151], seed % 4)
    nuts = (230 + np.cumsum([0, *gaps])).tolist()
    count = rng.integers(2, 4) if moving == "nuts" else seed % 3
    holds = [
        {"at": int(at), "type": str(rng.choice(["simple", "fixed"]))}
        for at in np.sort(rng.choice([0, 100, 800, 960], count, replace=False))
    ]
    loads = [
        push(
            20 * int(rng.integers(0, 51)),
            on=on,
            force=[*rng.normal(0, 200, 2).tolist(), 0],
            moment=[*rng.normal(0, 20, 2).tolist(), 0],
        )
        for on in ("shaft", "shaft", moving, moving)
    ]
    axis = duty(
        part=f"SSP25A-{len(nuts)}-1000",
        moving=moving,
        nuts=nuts,
        supports=holds,
        loads=loads,
        sections=[{"from": 900, "to": 1000, "diameter": 20}],
    )
    result, beside = check(replace(axis, nut_model="elastic")), check(axis).estimate.checks
    deflection, stress, forces, moments, reactions = pynite(moving, nuts, holds, loads, 900)
    assert result["deflection"].value == approx(deflection, rel=5e-3)
    assert result["bending"].value == approx(stress, rel=5e-3)
    assert [nut.max_radial for nut in result.nuts] == approx(forces, rel=5e-3)
    assert [nut.max_moment for nut in result.nuts] == approx(moments, rel=5e-3)
    assert [support.max_radial for support in result.supports] == approx(reactions, rel=5e-3)
    worst = max(p + C0 / M01 * m for p, m in zip(forces, moments, strict=True))
    assert result["static_safety"].value == approx(C0 / worst, rel=5e-3)
    assert [beside[0].value, beside[-1].value] == approx([C0 / worst, deflection], 5e-3)


def lone_nut_tip(force, reach, k=K):
    """The springs' own give and tilt, the span between them, and the overhang past them."""
    near, far = force * (reach + ARM) / (2 * ARM), force * (reach - ARM) / (2 * ARM)
    return (near**2 + far**2) / (force * k) + force * (reach - ARM) ** 2 * (reach + ARM) / (3 * EI)


@pytest.mark.parametrize(("given", "k"), [(None, K), ("500 N/µm", 250e3)])
def test_a_lone_nut_tilts_under_its_moment(given, k):
    keys = QUILL | {"loads": [push(150, 300)], "nut_stiffness": given}
    both = overhung(**keys, require={"deflection": 0.05})
    assert (both.outcome, both.cautions) == ("unproven", ())
    assert both["elastic_deflection"].value == approx(lone_nut_tip(300, 100, k))
    result = overhung(**keys, require={"deflection": 0.05}, nut_model="makers")
    assert result["deflection"].value == approx(300 * 100**3 / (3 * EI))
    estimate = result.to_dict()["estimate"]["checks"]["deflection"]
    assert estimate["value"] == approx(lone_nut_tip(300, 100, k))
    assert [mark["field"] for mark in estimate["marks"]] == ([] if given else ["nut.stiffness"])
    assert (result.outcome, [c.name for c in result.cautions]) == ("pass", ["elastic_estimate"])
    decided = overhung(**keys, require={"deflection": 0.05}, nut_model="elastic")
    assert (decided.outcome, decided.cautions) == ("fail", ())
    assert not decided["deflection"].makers_rule
    assert decided.estimate.makers[-1] == result["deflection"]


def test_a_load_on_a_carriage_swings_with_the_nuts_tilt():
    """A couple at mid-span, between two springs: by symmetry the carriage turns about its nut."""
    loads = [push(500, on="nuts", moment=[20, 0, 0]), push(500, on="nuts", overhang=100)]
    result = checked(loads=loads, nut_model="elastic")
    force, far = 20e3 / (2 * ARM), 500 - ARM
    give = force / K + force * ARM**2 * far**2 / (3 * EI * 500)
    assert [each.deflection for each in result.deflections] == approx(
        [0, give / ARM * 100], abs=1e-9
    )


def test_a_carriage_on_a_sagging_shaft_under_each_nut_model():
    """The figures are those of a separate finite element model."""
    both = checked(**CARRIAGE)
    assert (both.outcome, list(both.faults), both.cautions) == ("unproven", ["tilt_life"], ())
    assert (both.life.by, both.life.distance) == ("tilt", approx(660, rel=0.01))
    assert both.governing.utilisation == approx(20000 / both.life.hours)
    result = checked(**CARRIAGE, nut_model="makers")
    assert (result.life.by, result.life.hours) == ("makers", result["life_hours"].value)
    assert (result.outcome, [c.name for c in result.cautions]) == ("pass", ["elastic_estimate"])
    decided = checked(**CARRIAGE, nut_model="elastic")
    assert decided.outcome == "fail"
    for own, beside in zip(decided.estimate.checks, result.estimate.checks, strict=True):
        assert own.value == approx(beside.value, rel=1e-4)
    assert decided["static_safety"].value == approx(3.26, rel=0.03)
    assert decided["deflection"].value == approx(1.198, rel=0.03)
    assert decided["life_distance"].value == approx(660, rel=0.01)
    assert not any("lone nut" in note for note in decided.notes)


def test_three_spaced_nuts_on_a_carriage_are_always_springs():
    keys = {"part": "SSP25A-3-800", "nuts": [100, 200, 300], "masses": [mass(200, 60, "nuts")]}
    axis = duty(**CARRIAGE | keys | {"stroke": 400})
    result = check(axis)
    assert (result.estimate.decides, result.estimate.makers) == (True, ())
    assert result["static_safety"].value == approx(4.59, rel=0.03)
    assert result["life_distance"].value == approx(896, rel=0.01)
    drawn = curves(axis)
    assert drawn.deflection_envelope.max() == approx(0.898, rel=0.03)
    assert drawn.moment_envelope.max() * 1000 / Z == approx(result["bending"].value, rel=0.02)
    chosen = api.select(axis, Filters(makers=("NB",), max_nut_diameter=45), estimates=0)
    assert all(each.estimate.decides for each in chosen if each["stroke"].status == "pass")
    assert not overhung(**keys, gravity=DOWN).estimate.decides


def test_touching_nuts_are_drawn_and_listed_one_by_one():
    axis = duty(**CARRIAGE | {"nuts": [{"at": 175, "count": 2}], "nut_model": "elastic"})
    assert [nut.at for nut in check(axis).nuts] == [175 - NUT / 2, 175 + NUT / 2]
    assert curves(axis).nut_load.shape[1] == 2


def test_the_estimate_is_that_of_the_worst_load_case():
    loads = [push(150, 100, case="light"), push(150, 300, case="heavy")]
    result = overhung(**QUILL, loads=loads, require={"deflection": 0.05}, nut_model="makers")
    deflection = result.estimate.checks[-1]
    assert (deflection.value, deflection.where.case) == (approx(lone_nut_tip(300, 100)), "heavy")
    assert result.estimate.makers[-1] == result["deflection"]
    (caution,) = result.cautions
    assert caution.text.startswith("In case 'heavy'")


def test_a_limit_that_both_models_miss_is_a_failure_and_no_caution():
    result = overhung(**QUILL, loads=[push(150, 300)], require={"deflection": 0.01})
    assert (result.outcome, result.cautions) == ("fail", ())


@pytest.mark.parametrize(("share", "cautions"), [(0.0499, ["odd_stiffness"]), (0.0501, [])])
@pytest.mark.parametrize("model", ["makers", "elastic"])
def test_a_stiffness_that_may_be_in_another_unit_is_a_caution(model, share, cautions):
    result = checked(loads=[push(500, 1, "nuts")], nut_stiffness=share * 2 * K, nut_model=model)
    assert [caution.name for caution in result.cautions] == cautions


def test_a_nut_with_no_springs_says_so():
    plain = checked(part="DPM3560 +1000L", loads=[push(500, 0, "nuts", 9)], nut_model="elastic")
    assert plain.estimate is None
    assert any("no elastic estimate" in note for note in plain.notes)
    axis = duty(loads=[push(500, 100, "nuts")], nut_model="elastic")
    model = replace(axis.part.model, ratings=replace(axis.part.model.ratings, M01=None, M02=None))
    unrated = check(replace(axis, part=replace(axis.part, model=model)))
    assert (unrated.outcome, unrated["nut_model"].status) == ("unproven", "not_rated")
    pins = replace(axis.part, model=model, nuts=2, length=800)
    spaced = check(replace(duty(**CARRIAGE, nut_model="elastic"), part=pins))
    assert [nut.max_moment for nut in spaced.nuts] == [0, 0]


def test_the_text_and_the_report_show_both_models():
    axis = duty(**CARRIAGE | {"require": {"static_safety": 4}})
    result = check(axis)
    for text in (result_text(result, explain=True), report_html(axis, result)):
        assert "Makers" in text
        assert "Elastic estimate (ours)" in text
        assert f"{result.estimate.checks[0].value:.4g}, misses the limit" in text


def test_a_selection_estimates_only_what_it_shows(tmp_path, capsys):
    axis = duty(**CARRIAGE)
    results = api.select(axis, estimates=3)
    assert [index for index, result in enumerate(results) if result.estimate] == [0, 1, 2]
    own = check(replace(axis, part=results[0].part))
    assert results[0].estimate.checks[0].value == approx(own.estimate.checks[0].value)
    assert results[0].cautions == own.cautions
    (tmp_path / "duty.json").write_text(json.dumps(axis.to_dict()))
    main(["select", str(tmp_path / "duty.json"), "--json", "--top", "12"])
    assert [bool(each["estimate"]) for each in json.loads(capsys.readouterr().out)] == [True] * 12
