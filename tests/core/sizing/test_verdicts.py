"""Whole duties whose right verdict is known, and what must hold of any duty."""

import json
import pkgutil
import random
from dataclasses import replace
from functools import reduce
from importlib import import_module

import pytest
from checkout import PROJECT
from pytest import approx
from sizing_duties import C0, C0T, DATA, DOWN, EI, C, checked, duty, figure, mass, push, supports

from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.errors import InputError
from SplineWorkbench.report.html import report_html
from SplineWorkbench.report.text import result_text, selection_text
from SplineWorkbench.sizing import rules
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.rules.caution_kinds import KINDS
from SplineWorkbench.sizing.rules.elastic import SPRINGS_RULES
from SplineWorkbench.sizing.rules.judging import Rule


@pytest.mark.parametrize("path", sorted((DATA / "verdicts").iterdir()), ids=lambda path: path.stem)
def test_a_duty_gives_what_its_file_expects(path):
    """Its first line says why. `warned` is a caution or no pass."""
    expected = json.loads(path.read_text("utf-8").splitlines()[1].partition("expect:")[2])
    try:
        found = check(read_duty(path)).to_dict()
    except InputError:
        assert "refused" in expected["outcome"]
        return
    assert found["outcome"] in expected.get("outcome", [found["outcome"]])
    warned = bool(found["cautions"]) or found["outcome"] != "pass"
    assert warned == expected.get("warned", warned)
    for key, value in expected.get("values", {}).items():
        own = reduce(
            lambda data, step: data[int(step) if step.isdigit() else step], key.split("."), found
        )
        assert own == approx(value, 0.08 if "life" in key else 0.03), key


def cautions(**keys):
    return {caution.name for caution in checked(**keys).cautions}


def test_with_nothing_to_carry_nothing_is_proven():
    assert checked().outcome == checked(loads=[push(500, 0)]).outcome == "unproven"
    assert checked(rpm=10).outcome == "pass"
    assert checked(loads=[push(500, 0, case="idle"), push(500, 9, case="on")]).outcome == "pass"


@pytest.mark.parametrize(("share", "cautioned"), [(0.99, True), (1.01, False)])
def test_a_life_under_2000_hours(share, cautioned):
    km = share * 2000 * 3600 * 200e-6
    keys = {"supports": supports(400, 600), "stroke": 50, "speed": 200}
    keys["loads"] = [push(500, C / 1.5 / (km / 50) ** (1 / 3), "nuts")]
    assert ("short_life" in cautions(**keys)) == cautioned
    assert "short_life" not in cautions(require={"life": 100}, **keys)


@pytest.mark.parametrize(("share", "cautioned"), [(0.99, False), (1.01, True)])
def test_a_deflection_over_a_500th_of_the_span_or_overhang(share, cautioned):
    in_span = [push(500, share * 2 * 48 * EI / 1000**3)]
    assert ("large_deflection" in cautions(loads=in_span)) == cautioned
    assert not cautions(loads=in_span, require={"deflection": 3})
    at_tip = [push(1000, share * 1 * 3 * EI / 500**3)]
    assert (
        "large_deflection" in cautions(moving="shaft", supports=None, loads=at_tip)
    ) == cautioned


def test_the_deflection_at_each_load_and_mass():
    spread = {"acts_on": "shaft", "from": 200, "to": 300, "distributed": [0, 0]}
    loads = [push(500, 100, "nuts", name="tool"), spread, push(0, 0, overhang=-100)]
    result = checked(loads=loads, gravity=DOWN, masses=[mass(750, 0)], require={"deflection": 1})
    middle = 100 * 1000**3 / (48 * EI)
    assert [(each.name, each.at) for each in result.deflections] == [
        ("tool", 500),
        ("Load 2", 250),
        ("Load 3", -100),
        ("Mass 1", 750),
    ]
    expected = [middle, middle * 11 / 16, 100 * 100 * 1000**2 / (16 * EI), middle * 11 / 16]
    assert [each.deflection for each in result.deflections] == approx(expected)
    loads.append(push(0, 0, overhang=-700))
    assert list(checked(loads=loads, require={"deflection": 1}).faults) == ["payload_deflection"]


def test_a_stated_requirement_is_judged():
    loads = [push(500, on="nuts", torque=10)]
    assert checked(loads=loads, require={"torque_safety": 34})["torque_safety"].value == C0T / 10
    assert checked(loads=loads, require={"torque_safety": 35}).outcome == "fail"
    plain = checked(part="DPM2040+1000L", loads=loads, require={"static_safety": 11})
    assert (plain["torque_safety"].value, plain.outcome) == (approx(10), "fail")


def test_a_life_as_a_distance():
    keys = {"stroke": 100, "factors": {"load": 1}, "loads": [push(500, C / 100, "nuts")]}
    assert checked(require={"life": "49e6 km"}, **keys).outcome == "pass"
    assert checked(require={"life": "51e6 km"}, **keys)["life_distance"].status == "fail"
    assert checked(require={"life": "5 km"}, **keys | {"stroke": 0}).outcome == "unproven"
    turning = checked(part="SPB25-1000", rpm=10, speed=100, require={"life": "360 km"}, **keys)
    assert turning["bearing_life"].limit == approx(1000)
    with pytest.raises(InputError, match="twice"):
        duty(require={"life": "5 km", "life_distance": 6})


@pytest.mark.parametrize(("stroke", "outcome"), [(7.0, "unproven"), (7.2, "pass")])
def test_a_stroke_under_a_tenth_of_the_nut(stroke, outcome):
    keys = {"stroke": stroke, "speed": 50, "loads": [push(500, 10, "nuts")]}
    assert checked(require={"life": 100}, **keys).outcome == outcome
    assert checked(**keys).outcome == "pass"


def test_likely_slips():
    assert cautions(rpm=1, gravity=[0, -1, 0]) == cautions(rpm=1, gravity=[0, 0, 9810]) != set()
    assert not cautions(rpm=1, gravity=[0, 0, 0]) | cautions(rpm=1, gravity=[0, -9.8, 0])
    (slow,) = checked(rpm=1, stroke=350, speed=0.5).cautions
    assert "23.3 minutes" in slow.text
    assert not cautions(rpm=1, stroke=350, speed=10)


def test_a_caution_is_shown_everywhere_with_its_case_and_whose_rule_it_is():
    base = duty(loads=[push(500, 400, case="cut"), push(500, 1, case="idle")])
    result = check(base)
    (caution,) = result.to_dict()["cautions"]
    assert (result.outcome, caution["makers_rule"]) == ("pass", False)
    assert caution["text"].startswith("In case 'cut': The shaft deflects 2.26 mm")
    for text in (result_text(result), report_html(base, result)):
        assert "Caution: In case" in text and "(our rule)" in " ".join(text.split())
        assert "Sized for: speed 0 mm/s" in text
    assert [each.name for each in result.deflections] == ["Load 1", "Load 2"]
    assert "Large deflection" in selection_text([result], 1)


def values(result):
    names = ("bending", "deflection", "static_safety", "life_distance")
    return [*(result[name].value for name in names), figure(result, "natural_frequency")]


@pytest.mark.parametrize("moving", ["nuts", "shaft"])
@pytest.mark.parametrize("counts", [(1, 1), (2, 1)])
def test_results_are_continuous_in_the_nuts_spacing(moving, counts):
    def at_gap(gap):
        half = (71 * sum(counts) / 2 + gap) / 2
        return checked(
            part=f"SSP25A-{sum(counts)}-1000",
            moving=moving,
            supports=supports(0, 1000) if moving == "nuts" else None,
            nuts=[{"at": 500 - half, "count": counts[0]}, {"at": 500 + half, "count": counts[1]}],
            stroke=100,
            speed=100,
            gravity=DOWN,
            masses=[mass(700, 10, moving)],
            loads=[push(520, on=moving, force=[300, 0, 0], moment=[20, 0, 0])],
        )

    for gap in (0, 0.04, 5, 14.15, 25, 44.6, 60):
        assert values(at_gap(gap + 0.1)) == approx(values(at_gap(gap)), rel=0.015), gap


@pytest.mark.parametrize("spacing", [72, 90, 110, 116, 200])
def test_the_load_that_a_small_gap_adds(spacing):
    loads = [push(500, 200, "nuts", moment=[50, 0, 0])]
    nuts = [500 - spacing / 2, 500 + spacing / 2]
    result = checked(part="SSP25A-2-1000", nuts=nuts, loads=loads)
    per_moment = max(C0 / 1020e3 * (71 / spacing) ** 2, 1 / spacing)
    assert result["static_safety"].value == approx(0.81 * C0 / (100 + 50e3 * per_moment))


@pytest.mark.parametrize("kind", ["simple", "fixed"])
def test_results_are_continuous_in_a_supports_position(kind):
    """As it passes a load, a step in the section and the end of the shaft."""

    def held_at(at):
        return checked(
            supports=[{"at": 0}, {"at": at, "type": kind}],
            nuts=[300],
            stroke=200,
            speed=100,
            gravity=DOWN,
            masses=[mass(300, 20, "nuts"), mass(800, 2)],
            loads=[push(950, force=[20, 0, -500])],
            sections=[{"from": 900, "to": 1000, "bore": 5}],
        )

    for at in (700, 799.95, 899.95, 949.95, 999.9):
        assert values(held_at(at + 0.1)) == approx(values(held_at(at)), rel=0.01), at


@pytest.mark.parametrize("seed", range(16))
def test_scaling_all_loads_up_never_turns_a_fail_into_a_pass(seed):
    rng = random.Random(seed)
    moving = ("nuts", "shaft")[seed % 2]

    def vector(size, count=3):
        return [rng.gauss(0, size) for _ in range(count)]

    base = duty(
        part=rng.choice(["SSP25A-2-1000", "SPB25-2-1000", "2 DPM3560+1000L"]),
        moving=moving,
        nuts=[400, rng.choice([475, 500, 600])],
        supports=supports(0, 1000) if moving == "nuts" else None,
        stroke=200,
        speed=200,
        acceleration=3,
        rpm=rng.choice([0, 200]),
        gravity=DOWN,
        drive=vector(20, 2),
        masses=[mass(700, 1, moving, offset=vector(10, 2))],
        loads=[push(800, on=moving, force=vector(20), moment=vector(1))],
        require={"life": 5000} if seed % 4 > 1 else None,
    )
    ranks = []
    for scale in (0.3, 1, 3, 10, 30, 100, 1000):
        (load,), (weight,) = base.loads, base.masses
        force, moment = (tuple(scale * v for v in each) for each in (load.force, load.moment))
        heavier = replace(
            base,
            loads=(replace(load, force=force, moment=moment),),
            masses=(replace(weight, mass=scale),),
        )
        ranks.append(("pass", "unproven", "fail").index(check(heavier).outcome))
    assert ranks == sorted(ranks) and ranks[-1] == 2


@pytest.mark.parametrize("moving", ["shaft", "nuts"])
@pytest.mark.parametrize("gaps", [(0.1, 0.1), (0.1, 150), (5, 5)])
def test_a_hair_between_three_nuts_never_flatters_them(moving, gaps):
    def safety(first, second):
        return checked(
            part="SSP25A-3-1000",
            moving=moving,
            supports=supports(0, 1000) if moving == "nuts" else None,
            nuts=[429 - first, 500, 571 + second],
            stroke=100,
            speed=100,
            gravity=DOWN,
            masses=[mass(700, 10, moving)],
            loads=[push(520, on=moving, force=[300, 0, 0], moment=[20, 0, 0])],
        )["static_safety"].value

    touching = safety(*(gap * (gap > 14) for gap in gaps))
    assert safety(*gaps) <= 1.001 * touching


def test_the_manual_lists_every_kind_of_caution_and_every_check():
    """`python3 -m scripts.list_cautions` renews the table of cautions."""
    page = (PROJECT / "docs" / "method.md").read_text("utf-8")
    assert [kind.name for kind in KINDS if f"`{kind.name}` | {kind.when} |" not in page] == []
    modules = (f"{rules.__name__}.{each.name}" for each in pkgutil.iter_modules(rules.__path__))
    values = [value for name in modules for value in vars(import_module(name)).values()]
    declared = [each for each in (*values, *SPRINGS_RULES.values()) if isinstance(each, Rule)]
    assert [rule.name for rule in declared if f"`{rule.name}`" not in page] == []
