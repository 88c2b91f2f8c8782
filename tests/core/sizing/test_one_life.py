"""The one life, rare load cases and the smaller rules beside them, against closed forms."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import (
    C0,
    CT,
    DATA,
    EI,
    GIP,
    M01,
    C,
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
from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.remedies import remedies

MOVING = {"stroke": 200, "speed": 100}  # fw = 1.5, and 0.36 km an hour


def names(items):
    return [item.name for item in items]


def test_the_tilt_life_takes_four_tenths_of_the_moment_and_no_contact_factor():
    """A lone nut on a quill carries the whole load, whatever its springs."""
    loads = [push(500, 300, moment=[20, 0, 5], on="nuts")]
    result = checked(loads=loads, factors={"contact": 0.5}, nut_model="elastic", **MOVING)
    tilt = (C / 1.5 / (300 + C / CT * 5 + 0.4 * C0 / M01 * 20)) ** 3 * 50
    makers = (0.5 * C / 1.5 / (300 + C / CT * 5 + C0 / M01 * 20)) ** 3 * 50
    assert result.estimate.checks[1].value == approx(tilt)
    assert result["life_distance"].value == approx(makers)  # never more than the makers'
    assert (result.life.by, result.life.hours) == ("makers", approx(makers / 0.36))


def test_the_tilt_life_does_not_use_thks_factor_for_a_moment():
    result = checked(part="LBS25+1000L", loads=[push(500, on="nuts", moment=[9, 0, 0])], **MOVING)
    ratings = result.part.model.ratings
    life = (ratings.C / 1.2 / (0.4 * ratings.C0 / ratings.M01 * 9)) ** 3 * 50
    assert result.estimate.checks[1].value == approx(life)


def test_the_springs_cannot_lengthen_a_life_in_a_selection():
    loads = [push(500, on="nuts", moment=[20, 0, 0])]
    makers = (C / 1.5 / (C0 / M01 * 20)) ** 3 * 50
    axis = duty(loads=loads, nut_model="elastic", require={"life_distance": 2 * makers}, **MOVING)
    own = next(each for each in api.select(axis) if each.part.model.name == "SSP25A")
    assert (own.outcome, own.faults) == ("fail", {"life_distance": approx(2)})


def test_a_bearing_that_wears_out_first_is_the_life():
    """NB: the bearing of an SPB16 has C = 13 kN."""
    keys = {"part": "SPB16-1000", "factors": {"load": 1}, "rpm": 1000}
    result = overhung(loads=[push(500, 1300, "nuts")], **keys, **MOVING)
    hours = 1e9 / 6e4
    assert result.to_dict()["life"] == {
        "hours": approx(hours),
        "distance": approx(0.36 * hours),
        "by": "bearing",
    }
    assert "bearing" in result.life.wears_out


def test_a_rotary_bearings_life_is_that_of_the_worse_nut():
    keys = {"part": "SPB16-2-1000", "nuts": [400, 600], "factors": {"load": 1}, "rpm": 100}
    result = overhung(loads=[push(450, 1300)], **keys)
    assert result["bearing_life"].value == approx((13000 / 975) ** 3 * 1e6 / 6000)
    assert (result["bearing_life"].where.nut, result.life.distance) == (0, None)


def test_a_life_with_no_cycle_time_is_a_distance_and_nuts_at_rest_have_none():
    life = checked(loads=[push(500, C / 15, "nuts")], stroke=200).life
    assert (life.hours, life.distance) == (None, approx(50_000))
    assert checked(loads=[push(500, 9, "nuts")]).life is None


def test_a_short_tilt_life_is_the_caution_unless_the_catalog_is_chosen():
    axis = replace(read_duty(DATA / "verdicts" / "tilt-short-life.yaml"), cycles_per_minute=None)
    harder = replace(axis, loads=(replace(axis.loads[0], force=(0, -900, 0)),))
    caution = next(each for each in check(harder).cautions if each.name == "short_life")
    assert "tilted by the shaft" in caution.text
    assert any("no physical test" in note for note in check(harder).notes)
    assert "short_life" not in names(check(replace(harder, nut_model="makers")).cautions)


@pytest.mark.parametrize(
    ("require", "name"),
    [
        ({"life": 15000}, "tilt_life"),
        ({"life_distance": 15000}, "tilt_life_distance"),
        ({"static_safety": 7}, "elastic_static_safety"),
    ],
)
def test_a_stated_limit_that_only_the_springs_miss_is_not_proven_and_has_remedies(require, name):
    axis = read_duty(DATA / "verdicts" / "tilt-short-life.yaml")
    axis = replace(axis, require=replace(axis.require, **require))
    result = check(axis)
    assert (result.outcome, list(result.faults)) == ("unproven", [name])
    assert result[name].utilisation == approx(result[name].limit / result[name].value)
    found = remedies(axis, name)
    assert any("fixed" in remedy.description for remedy in found)
    assert all(check(remedy.duty).outcome == "pass" for remedy in found)
    own = next(each for each in api.select(axis) if each.part.model.name == "SSP25A")
    assert own.outcome == "unproven"


def test_the_default_static_safety_that_only_the_springs_miss_is_a_caution():
    axis = read_duty(DATA / "verdicts" / "carriage-on-a-sagging-shaft.yaml")
    result = check(replace(axis, vibration="light", require=replace(axis.require, life=None)))
    assert (result.outcome, names(result.cautions).count("elastic_estimate")) == ("pass", 1)


@pytest.mark.parametrize(
    ("part", "noted"),
    [("SSP25A-T2-1000", True), ("SSP25A-T1-1000", False), ("LBS25 CM+1000L", True)],
)
def test_a_heavy_preload_is_noted(part, noted):
    assert any("A preload as heavy" in note for note in checked(part=part).notes) == noted


CRASH = [push(500, 100, "nuts"), push(500, 400, "nuts", torque=30, case="crash")]


def test_a_rare_case_counts_for_strength_and_not_for_life_deflection_or_twist():
    result = checked(loads=CRASH, static_cases=["crash"], stroke=2, speed=100)
    assert (result["bending"].where.case, result.cases) == ("crash", ("crash",))
    moment = 500 * 250
    assert result["bending"].value == approx((moment + math.hypot(moment, 3e4)) / 2 / Z, rel=1e-3)
    assert result.nuts[0].max_radial == approx(500)
    life = (C / 150) ** 3 * 50
    assert [result["life_distance"].value, result.life.distance] == approx([life, life])
    assert result.nuts[0].life_distance == approx(life)
    assert result["deflection"].value == approx(100 * 1000**3 / (48 * EI), rel=1e-3)
    assert (result["twist"].value, result.outcome, result.cautions) == (0, "pass", ())
    assert checked(loads=CRASH, stroke=2, speed=100)["twist"].status == "fail"


def test_a_selection_leaves_a_rare_case_out_of_the_same_checks():
    axis = duty(
        loads=CRASH, static_cases=["crash"], require={"deflection": 1, "life": 1e6}, **MOVING
    )
    own = next(each for each in api.select(axis) if each.part.model.name == "SSP25A")
    assert (own.outcome, own.faults) == ("pass", {})


def test_a_rare_case_leaves_out_fatigue_and_pv():
    loads = [push(0, 9), push(0, 4000, case="crash")]
    stub = {"sections": [{"from": 0, "to": 100, "diameter": 35}], "supports": supports(150, 1000)}
    keys = stub | {"part": "SSP40A-1000", "rpm": 10, "loads": loads}
    assert checked(**keys)["fatigue"].status == "fail"
    assert checked(**keys, static_cases=["crash"])["fatigue"].status == "pass"
    loads = [push(500, 0, "nuts", 1), push(500, 0, "nuts", 100, case="crash")]
    keys = {"part": "DPM3560 +1000L", "loads": loads, "stroke": 200, "speed": 400}
    assert checked(**keys)["pv"].status == "fail"
    assert checked(**keys, static_cases=["crash"])["pv"].value == approx(9.8 / 443 * 24)


def test_a_caution_appears_once_and_for_its_worst_case():
    loads = [push(500, newtons, "nuts", case=f"{newtons} N") for newtons in (3600, 3900, 3700)]
    result = checked(loads=loads, **MOVING)
    assert sorted(names(result.cautions)) == sorted(set(names(result.cautions)))
    texts = {caution.name: caution.text for caution in result.cautions}
    assert texts["short_life"].startswith("In case '3900 N'")
    assert f"{(C / 1.5 / 3900) ** 3 * 50 / 0.36:.3g} h" in texts["short_life"]
    assert texts["large_deflection"].startswith("In case '3900 N'")


SPINNING_UP = {
    "masses": [mass(1000, 0, inertia=0.5)],
    "gravity": [0, 0, 0],
    "loads": [push(1000, torque=2)],
    "cycle": [
        {"to": 0, "turn": turn, "rpm": 100, "angular_acceleration": 40} for turn in (90, -90)
    ],
}


def test_the_twist_guideline_leaves_out_what_only_accelerates_unless_a_twist_is_required():
    per_newton_metre = math.degrees(1e6 / GIP)
    result = overhung(**SPINNING_UP)
    assert (result["twist"].value, result.outcome) == (approx(2 * per_newton_metre), "pass")
    assert figure(result, "wind_up") == approx(22 * per_newton_metre / 2)
    assert any("winds up" in note for note in result.notes)
    asked = overhung(**SPINNING_UP, require={"twist": 0.25})["twist"]
    assert (asked.value, asked.status) == (approx(22 * per_newton_metre), "fail")


def test_beside_a_guide_the_twist_is_information_unless_it_is_required():
    axis = read_duty(DATA / "verdicts" / "load-overhangs-a-guide-rod.yaml")
    twist = check(axis)["twist"]
    assert (twist.status, twist.value > 0.25) == ("info", True)
    assert check(replace(axis, require=replace(axis.require, twist=0.25))).outcome == "fail"


def test_the_lever_rules_share_is_offered_beside_a_guide():
    load = push(500, 800, "nuts", offset=[225, 0])
    axis = duty(loads=[load], guide={"at": [300, 0]})
    remedy = next(each for each in remedies(axis, "bending") if each.duty.guide.lever_rule)
    assert "25%" in remedy.description
    assert remedy.result.outcome == "pass"
    assert remedy.result.nuts[0].max_radial == approx(200)
    assert any("25% of the load" in note for note in remedy.result.notes)
    beyond = duty(loads=[load | {"offset": [-50, 0]}], guide={"at": [300, 0]})
    assert not any(each.duty.guide.lever_rule for each in remedies(beyond, "bending"))


@pytest.mark.parametrize(
    ("offset", "more", "radial"),
    [
        (225, {}, 200),
        (30, {}, 720),
        (-150, {}, 1200),
        (225, {"rpm": 10}, 800),
        (225, {"require": {"frequency": 5}}, 800),
    ],
)
def test_the_lever_rules_share_follows_the_load(offset, more, radial):
    load = push(500, 800, "nuts", offset=[offset, 0])
    axis = duty(loads=[load], guide={"at": [300, 0], "lever_rule": True}, **more)
    assert check(axis).nuts[0].max_radial == approx(radial)
    assert not any("lever rule" in each.description for each in remedies(axis, "bending"))


@pytest.mark.parametrize(("speed", "cautioned"), [(3300, False), (3310, True)])
def test_a_speed_past_the_fastest_printed_test_is_a_caution(speed, cautioned):
    axis = duty(loads=[push(500, 9, "nuts")], stroke=400, speed=speed)
    assert ("high_speed" in names(check(axis).cautions)) == cautioned
    mended = [remedy.duty.speed for remedy in remedies(axis, "high_speed")]
    assert mended == [approx(0.9 * speed)] * cautioned


def test_a_screws_balls_feel_the_feed_and_its_bearing_the_turn_too():
    axis = duty(part="SPBR16-1000", moving="shaft", supports=None, stroke=200, speed=800, rpm=600)
    screw = axis.part.model.screw

    def speed_check(balls):
        model = replace(axis.part.model, screw=replace(screw, max_rpm=balls))
        found = check(replace(axis, part=replace(axis.part, model=model)))["screw_speed"]
        return found.value, found.limit, found.status

    assert speed_check(3100) == (approx(3000), 3100, "pass")  # a 16 mm lead
    assert speed_check(2900) == (approx(3000), 2900, "fail")
    assert speed_check(9000) == (approx(3600), 4000, "pass")


@pytest.mark.parametrize(
    ("count", "moment", "marked"), [(1, 5, False), (2, 0, False), (2, 5, True)]
)
def test_the_two_nut_rating_is_marked_only_where_it_is_used(count, moment, marked):
    """Ozak prints no moment rating for two nuts, so ours is an estimate."""
    loads = [push(500, 9, "nuts", moment=[moment, 0, 0])]
    keys = {"part": f"BSP25-{count}-1000", "nuts": [{"at": 500, "count": count}]}
    result = checked(loads=loads, **keys, **MOVING)
    for name in ("life_distance", "static_safety"):
        assert ("ratings.M02" in [mark.field for mark in result[name].marks]) == marked
    assert "ratings.M02" not in [mark.field for c in result.estimate.checks for mark in c.marks]


def test_a_shafts_bearing_that_wears_out_first_is_the_life_and_a_heavier_one_mends_it():
    """A 6004 has C = 9.4 kN, and a 6204 of the same bore 12.8 kN."""
    held = [{"at": at, "bearing": "6004-2RS"} for at in (440, 560)]
    keys = {"supports": held, "factors": {"load": 1}, "rpm": 100, "require": {"life": 2e5}}
    axis = duty(loads=[push(500, 1880, "nuts")], **keys)
    life = check(axis).life
    assert (life.by, life.hours) == ("support", approx(1e9 / 6e3))
    remedy = next(each for each in remedies(axis, "support_life") if "bearing" in each.description)
    assert [support.bearing for support in remedy.duty.supports] == ["6204-2RS"] * 2
    assert remedy.result["support_life"].status == "pass"


def test_a_payload_that_only_the_nuts_tilt_carries_past_its_limit_is_not_proven():
    """A clamp leaves 0.02 mm at the tool. The end of the shaft keeps its limit either way."""
    keys = {"part": "SSP25A-1-150", "nuts": [100], "require": {"deflection": 0.05}}
    result = overhung(loads=[push(150, 30, overhang=200)], **keys)
    assert result["payload_deflection"].value == approx(30 * (250**3 - 200**3) / (3 * EI))
    assert (result.outcome, list(result.faults)) == ("unproven", ["elastic_payload_deflection"])
