"""Each maker's own rules, from its data. Ratings and factors are those that the catalogs print."""

import math
import re
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import C0, DOWN, C, checked, duty, figure, mass, push

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.models import Method
from SplineWorkbench.sizing.check import check, check_parts
from SplineWorkbench.sizing.rules.factors import nearest_preload, wanted_preload
from SplineWorkbench.sizing.selection import Filters, candidates, select

INSIDE, OUTSIDE = 0.997, 1.003
MOVING = {"stroke": 200, "speed": 100, "factors": {"load": 1}}
QUILL = {"moving": "shaft", "supports": None}
LBS10, LBS40, LT4, LT20 = (f"{name} +1000L" for name in ("LBS10", "LBS40", "LT4", "LT20"))
LSAG10, LSB10 = "LSAG10 C1 R1000", "LSB10 C1 R1000"


def on_nuts(part, newtons=0, torque=0, tilt=0, at=500, **keys):
    loads = [push(at, newtons, "nuts", moment=[tilt, 0, torque])]
    return checked(part=part, loads=loads, **MOVING | keys)


def load_of(result):
    return result.nuts[0].mean_load


def with_method(base, **rules):
    model = replace(base.part.model, maker="Acme", method=Method(**rules), load_factor_bands=())
    return replace(base, part=replace(base.part, model=model))


def test_a_rating_for_100_km_lasts_twice_as_long():
    base = duty(loads=[push(500, 1000, "nuts")], **MOVING)
    life = check(with_method(base, rated_distance=100))["life_distance"]
    assert life.value == approx((C / 1000) ** 3 * 100)
    assert "× 100 km" in life.formula


@pytest.mark.parametrize(
    ("part", "speed", "slower", "faster"),
    [(LT20, 250, 1.2, 1.5), (LT20, 1000, 1.5, 2), (LT20, 2000, 2, 3.5), (LSAG10, 1000, 1.2, 1.5)],
)
def test_load_factors_by_speed(part, speed, slower, faster):
    results = (on_nuts(part, 9, speed=speed * x, factors=None) for x in (INSIDE, OUTSIDE))
    assert [figure(result, "load_factor") for result in results] == [slower, faster]


@pytest.mark.parametrize(
    ("part", "vibration", "fw", "safety"),
    [
        (LT20, "none", 1.2, 3),  # ours, within THK's 3 to 6 and 4 to 7
        (LT20, "light", 1.5, 5),
        (LT20, "impact", 3.5, 7),
        (LSAG10, "none", 1.2, 5),
        (LSAG10, "light", 1.5, 5),
        (LSAG10, "impact", 3, 7),
        ("SSP25A-1000", "impact", 3.5, 5),
    ],
)
def test_factor_and_least_safety_by_vibration(part, vibration, fw, safety):
    rating = duty(part=part).part.model.ratings.C0
    inside, outside = (
        on_nuts(part, rating / safety * x, vibration=vibration, factors=None)
        for x in (INSIDE, OUTSIDE)
    )
    assert figure(inside, "load_factor") == fw
    assert [each["static_safety"].status for each in (inside, outside)] == ["pass", "fail"]


def test_a_safety_that_is_required_replaces_the_makers():
    assert on_nuts(LSAG10, 9, require={"static_safety": 2})["static_safety"].limit == 2


@pytest.mark.parametrize(
    ("part", "gap", "fc"),
    [
        ("2 LBS40 +1000L", 0, 0.81),
        ("2 LBS40 +1000L", 0.1, 0.81 + 0.19 * 0.1 / 18),  # a gap makes no step
        ("2 LBS40 +1000L", 18 * INSIDE, 0.81 + 0.19 * INSIDE),
        ("2 LBS40 +1000L", 18 * OUTSIDE, 1),
        ("LSAG10 C2 R1000", 0, 1),
        ("SSP25A-2-1000", 200, 0.81),
        ("BSP25-2-BSPC25×1000", 200, 0.81),
    ],
)
@pytest.mark.parametrize("nut_model", ["makers", "elastic"])
def test_contact_factors(part, gap, fc, nut_model):
    length = duty(part=part, nuts=[300, 600]).part.model.nut.length
    result = on_nuts(part, 9, nuts=[300, 300 + length + gap], nut_model=nut_model)
    assert figure(result, "contact_factor") == approx(fc)


def test_three_nuts_that_nearly_touch_count_as_touching():
    result = on_nuts("3 LBS40 +1000L", 9, nuts=[300, 391, 482])
    assert figure(result, "contact_factor") == 0.72


def test_thks_moment_factor_gives_the_life():
    """C0/M01 would be 0.24/mm, and the life 11 times as long."""
    result = on_nuts(LBS10, tilt=1)
    assert load_of(result) == approx(540)
    assert "K·M, with K = 0.54/mm" in result["life_distance"].formula
    assert load_of(on_nuts("2 LBS10 +1000L", tilt=1, nuts=[{"at": 500, "count": 2}])) == approx(49)


def test_at_rest_the_moment_rating_holds_where_k_is_kinder():
    """LBS40: K·M01 is 46.4 kN, and C0 is 53.4 kN."""
    results = [on_nuts(LBS40, tilt=387 / 3 * x) for x in (INSIDE, OUTSIDE)]
    assert [each["static_safety"].status for each in results] == ["pass", "fail"]
    assert load_of(results[0]) == approx(0.12 * 387_000 / 3 * INSIDE)


def test_torque_counts_by_the_larger_of_thks_term_and_its_rating():
    assert load_of(on_nuts(LT4, torque=0.1)) == approx(400 / (2 * 4.6 * math.cos(math.radians(70))))
    assert load_of(on_nuts(LBS40, torque=10)) == approx(31900 / 599 * 10)


@pytest.mark.parametrize(
    ("part", "direction", "dynamic", "static"),
    [
        (LSAG10, None, 1, 1),
        (LSAG10, 90, 1.47, 1.73),
        (LSAG10, 0, 1, 1),
        (LSB10, None, 0.84, 0.84),
        (LSB10, 90, 1, 1),
        (LSB10, 0, 0.84, 0.84),
    ],
)
def test_ikos_direction_factors(part, direction, dynamic, static):
    result = on_nuts(part, 100, strong_direction=direction)
    assert load_of(result) == approx(100 / dynamic)
    assert result["static_safety"].value == approx(result.part.model.ratings.C0 * static / 100)


def test_a_stainless_shaft_has_four_fifths_of_the_ratings():
    plain, stainless = (on_nuts(LSAG10 + option, 100, 1, 1) for option in ("", " /S"))
    assert stainless["static_safety"].value < plain["static_safety"].value
    plain, stainless = (on_nuts(LSAG10 + option, 100) for option in ("", " /S"))
    assert stainless["life_distance"].value == approx(0.8**3 * plain["life_distance"].value)


@pytest.mark.parametrize(
    ("part", "hottest"),
    [(LBS40, 80), ("LBS40 A +1000L", 100), (LSAG10, 100), (LSAG10 + " /Q", 80)],
)
def test_the_temperature_follows_the_options(part, hottest):
    checks = (on_nuts(part, 9, temperature=hottest * x)["temperature"] for x in (INSIDE, OUTSIDE))
    assert [each.status for each in checks] == ["pass", "fail"]


def test_an_option_that_stands_the_heat_is_named():
    assert "allows 100 °C" in on_nuts(LBS40, 9, temperature=90)["temperature"].formula


def test_below_an_estimated_lowest_temperature_nothing_is_proven():
    warm, cold = (on_nuts(LBS40, 9, temperature=value) for value in (0.1, -0.1))
    assert (warm.outcome, cold.outcome) == ("pass", "unproven")
    assert [mark.status for mark in warm["temperature"].marks] == ["assumed"]


@pytest.mark.parametrize(
    ("part", "rating", "static", "y0", "y"),
    [("LTR20 +1000L", 16300, 15500, 0.66, 1.24), ("LTR20A +1000L", 7400, 7800, 0.44, 0.81)],
)
def test_bearings_take_axial_force_at_their_printed_angle(part, rating, static, y0, y):
    loads = [push(500, on="nuts", force=[0, 0, 1000])]
    result = checked(part=part, loads=loads, rpm=100, **QUILL, **MOVING)
    assert result["bearing_static"].value == approx(static / (y0 * 1000))
    assert result["bearing_life"].value == approx((rating / (y * 1000)) ** 3 * 1e6 / 6000)


def test_past_thks_printed_speed_limit_a_rotary_nut_fails():
    keys = {"part": "LTR40 +400L", "nuts": [250], "loads": [push(400, 50)], **QUILL, **MOVING}
    slow, fast = (checked(rpm=2000 * x, **keys) for x in (INSIDE, OUTSIDE))
    assert (slow.outcome, list(fast.faults), fast.outcome) == ("pass", ["nut_speed"], "fail")
    assert (slow["nut_speed"].makers_rule, slow["nut_speed"].marks) == (True, ())


def test_past_an_estimated_speed_limit_nothing_is_proven():
    keys = {"part": "BNS4040 +500L", "nuts": [300], "stroke": 100, "speed": 50, **QUILL}
    limit = duty(**keys).part.model.nut.bearing.max_rpm
    slow, fast = (checked(rpm=limit * x, **keys) for x in (INSIDE, OUTSIDE))
    assert (slow["nut_speed"].status, fast["nut_speed"].status) == ("pass", "not_rated")
    assert "nut_speed" in fast.faults
    assert not slow["nut_speed"].makers_rule
    assert [mark.status for mark in slow["nut_speed"].marks] == ["assumed"]


def test_a_screw_fails_its_printed_speed_and_is_unproven_past_an_estimate():
    """THK allows 70000/dp rpm on the screw, and prints nothing for its bearing."""
    keys = {"part": "BNS2020A +500L", "nuts": [300], "stroke": 100, **QUILL}
    estimate = duty(**keys).part.model.screw.nut.bearing.max_rpm
    speeds = [rpm * x * 20 / 60 for rpm in (estimate, 70000 / 20.75) for x in (INSIDE, OUTSIDE)]
    statuses = [checked(speed=speed, **keys)["screw_speed"].status for speed in speeds]
    assert statuses == ["pass", "not_rated", "not_rated", "fail"]


@pytest.mark.parametrize(
    "turning",
    [
        {"rpm": 1},
        {"angular_acceleration": 5},
        {"cycle": [{"name": "a", "to": 100, "turn": 90, "time": 1}, {"name": "b", "to": 0}]},
    ],
)
def test_a_fixed_spline_nut_cannot_turn_its_shaft(turning):
    keys = {"nuts": [300], "stroke": 100, "speed": 200, "loads": [push(500, 5)], **QUILL}
    assert checked(part="NS2020A +500L", **keys).outcome == "pass"
    assert checked(part="BNS2020A +500L", **keys, **turning).outcome == "pass"
    assert list(checked(part="NS2020A +500L", **keys, **turning).faults) == ["nut_speed"]


@pytest.mark.parametrize(
    ("part", "words"),
    [("NS2020 +1000L", "2006 edition"), (LT20, ""), (LSB10, ""), ("SSP25A-1000", "")],
)
def test_an_old_edition_is_the_first_note(part, words):
    notes = on_nuts(part, torque=1).notes
    assert [words in note for note in notes if "edition" in note] == [True] * bool(words)
    assert words in notes[0]


def test_what_was_assumed_of_an_option_is_noted():
    notes = (" ".join(on_nuts(part, 9).notes) for part in (LBS40, "LBS40 DD +1000L"))
    assert ["With felt seals the nut has another length" in each for each in notes] == [0, 1]


@pytest.mark.parametrize("name", ["LT20", "LF20", "LBS20", "LBF20", "LBST20", "LT20X", "SLS25"])
def test_thk_advises_two_nuts_of_its_older_short_series(name):
    one = checked(part=f"{name} +1000L", rpm=1)
    two = checked(part=f"2 {name} +1000L", nuts=[{"at": 500, "count": 2}], rpm=1)
    advised = [any("THK advises two" in note for note in each.notes) for each in (one, two)]
    assert advised == [name in ("LT20", "LF20", "LBS20", "LBF20"), False]


def regreasing(part, **keys):
    return " ".join(note for note in checked(part=part, **keys).notes if "new grease" in note)


def test_the_regreasing_interval_is_given_in_hours_of_the_duty():
    # 400 mm in each cycle, 30 times a minute, is 0.72 km in an hour.
    busy = {"stroke": 200, "cycles_per_minute": 30}
    assert "every 100 km. This duty travels that far in 139 h." in regreasing(LT20, **busy)
    assert "3 to 6 months" in regreasing(LT20, **busy)
    assert regreasing(LT20, stroke=200).startswith("THK asks for new grease about every 100 km. If")
    assert regreasing(LT20, rpm=1).startswith("THK asks for new grease every 3 to 6 months.")
    assert "2190 to 4380 h" in regreasing(LSAG10, **busy)
    assert regreasing("MAG10 C1 R1000", **busy) == regreasing("SSP25A-1000", **busy) == ""


def advice(result):
    return next(note for note in result.notes if note.startswith("Recommended preload"))


def test_a_carriage_a_little_off_centre_needs_no_preload():
    carriage = [mass(500.7, 30, "nuts", offset=[0.7, 0])]
    assert "standard" in advice(checked(masses=carriage, gravity=DOWN))


@pytest.mark.parametrize(
    ("loads", "before", "after"),
    [
        (lambda x: {"newtons": 500, "torque": 189 * 50 / C * x}, "standard", "T1, for light comb"),
        (lambda x: {"newtons": C / 200 * x, "torque": 189 / 200 * x}, "standard", "T1"),
        (lambda x: {"newtons": C / 20 * x, "torque": 189 / 20 * x}, "T1", "T2, for combined"),
        (lambda x: {"tilt": 1.71 * x}, "standard", "T1, for a moment"),
    ],
)
def test_nb_names_a_preload_for_combined_loads_and_moments(loads, before, after):
    assert before in advice(on_nuts("SSP25A-1000", **loads(INSIDE)))
    assert after in advice(on_nuts("SSP25A-1000", **loads(OUTSIDE)))


@pytest.mark.parametrize(
    ("part", "keys", "words"),
    [
        ("2 LT20 +1000L", {"nuts": [300, 400]}, "CL, for an overhung load."),
        (LT20, {"nuts": [400]}, "CM, for a moment on a lone nut."),
        (LT20, {"vibration": "impact"}, "CM, for shock"),
        (LT4, {"vibration": "impact"}, "CL, for shock"),
        ("SSP25A-2-1000", {"nuts": [300, 400]}, "T2, for an overhung load."),
        (LSAG10, {"vibration": "impact"}, "T1, for shock or vibration. That is our rule"),
        (LSAG10, {}, "standard"),
    ],
)
def test_preload_is_advised_in_the_makers_own_words(part, keys, words):
    assert words in advice(on_nuts(part, 9, **keys))


def test_a_selection_orders_the_preload_that_it_advises():
    base = duty(part="SSP25A-2-1000", nuts=[300, 460], loads=[push(490, 200, "nuts", torque=1)])
    results = [r for r in select(base, Filters(kinds=("ball",))) if len(r.part.model.preloads) > 1]
    assert {result.part.preload for result in results} == {"", "T1", "T2", "CL"}
    for result in results:
        assert f": {result.part.preload or 'standard'}," in advice(result)


def claims(result):
    for each in (*result.checks, *result.cautions):
        assert not (each.makers_rule and re.search(r"\b[Oo]ur\b", each.source)), each
    yield from (text for c in result.checks for text in (c.source, c.formula))
    yield from (text for c in result.cautions for text in (c.source, c.text))
    yield from (each.source for each in result.figures)
    yield from result.notes


@pytest.mark.parametrize(
    "keys",
    [
        {"stroke": 300, "speed": 200, "rpm": 50, "masses": [mass(500, 2, "nuts")], "gravity": DOWN},
        {"stroke": 100, "speed": 2000, "temperature": 90, "vibration": "impact"},
        {"part": "SSP25A-2-1000", "nuts": [300, 600], "require": {"life": 100, "twist": 1}},
    ],
)
def test_no_makers_rule_is_shown_under_anothers(keys):
    base = duty(loads=[push(520, 30, "nuts", torque=0.5)], **keys)
    models = list({(model.maker, model.family): model for model in all_models()}.values())
    bare = {"maker": "Acme", "method": Method(), "load_factor_bands": ()}
    models += {model.kind: replace(model, **bare) for model in models}.values()
    makers = {model.maker for model in models}
    for result in check_parts(base, candidates(base, models, hollow=False), estimates=False):
        maker = result.part.model.maker
        others = "|".join(makers - {maker})
        for text in claims(result):
            assert not re.search(rf"(?<!after )\b({others})\b", text), (result.part.number, text)
        if maker == "Acme":
            borrowed = ("bending", "torsion", "twist", "deflection", "critical_speed")
            assert not any(result[name].makers_rule for name in borrowed)


def test_a_borrowed_rule_says_so_and_a_printed_one_is_cited():
    thk, iko, ozak = (on_nuts(part, 9)["bending"] for part in (LT20, LSAG10, "BSP20-1-1000"))
    assert (thk.makers_rule, "THK General Catalog 511 (undated)" in thk.source) == (True, True)
    assert (iko.makers_rule, "CAT-1579E" in iko.source) == (True, True)
    assert (ozak.makers_rule, ozak.source) == (False, "Our rule, after NB's")


def test_a_maker_that_prints_no_factors_gets_ours():
    base = duty(part="SSP25A-2-1000", nuts=[400, 600], loads=[push(500, 2000, "nuts")], stroke=99)
    result = check(with_method(base))
    assert result["life_distance"].value == approx((0.81 * C / (1.5 * 1000)) ** 3 * 50)
    assert result["static_safety"].value == approx(0.81 * C0 / 1000)
    factors = [each for each in result.figures if each.name.endswith("_factor")]
    assert [each.source.startswith("Our rule, after NB's") for each in factors] == [True, True]


def changed(base, **changes):
    return replace(base, part=replace(base.part, model=replace(base.part.model, **changes)))


@pytest.mark.parametrize(("nuts", "fc"), [(3, 0.72), (4, 0.66), (5, 0.61), (6, 0.61)])
def test_our_contact_factors_are_nbs(nuts, fc):
    base = duty(part=f"SSP25A-{nuts}-1000", nuts=[{"at": 500, "count": nuts}], rpm=1)
    assert figure(check(with_method(base)), "contact_factor") == fc


@pytest.mark.parametrize(
    ("speed", "band"), [(249, "1 to 1.5"), (251, "1.5 to 2"), (999, "1.5 to 2"), (1001, "2 to 3.5")]
)
def test_our_load_factors_are_nbs(speed, band):
    figures = check(with_method(duty(stroke=100, speed=speed))).figures
    assert next(each for each in figures if each.name == "load_factor").source.endswith(band)


@pytest.mark.parametrize(
    ("part", "whose"),
    [
        (LSAG10, "the minimum of IKO"),
        (LT20, "our minimum, after THK's"),
        ("NS2020 +1000L", "above THK's 1.5"),
        ("SSP25A-1000", "after THK's"),
    ],
)
def test_the_least_safety_says_whose_it_is(part, whose):
    assert whose in on_nuts(part, 9)["static_safety"].source


@pytest.mark.parametrize(
    ("part", "terms"),
    [
        (LT4, "P + 4T/(i·dp·cos α) + K·M"),
        (LBS40, "P + (C/CT)·T + K·M"),
        (LSB10, "P/0.84 + (C/CT)·T + (C0/M0)·M"),
        (LSAG10, "P + (C/CT)·T + (C0/M0)·M"),
    ],
)
def test_the_working_shows_the_terms_that_count(part, terms):
    assert f"cube mean of {terms}" in on_nuts(part, 9)["life_distance"].formula


def test_at_rest_thks_torque_term_holds_where_it_is_the_larger():
    safety = on_nuts(LT4, torque=0.1)["static_safety"]
    rating = duty(part=LT4).part.model.ratings.C0
    assert safety.value == approx(rating / (400 / (2 * 4.6 * math.cos(math.radians(70)))))


@pytest.mark.parametrize(("known", "count", "rating"), [("K1", 2, 1020), ("K2", 1, 171)])
@pytest.mark.parametrize(("times", "counted"), [(2, 2), (0.5, 1)])
def test_a_maker_with_one_k_has_the_other_raised_alike(known, count, rating, times, counted):
    """SSP25A has M01 = 171 and M02 = 1020 N·m."""
    loads = [push(500, on="nuts", moment=[10, 0, 0])]
    nuts = [{"at": 500, "count": count}]
    base = duty(part=f"SSP25A-{count}-1000", nuts=nuts, loads=loads, **MOVING)
    ours = C0 / (171 if known == "K1" else 1020) / 1000
    ratings = replace(base.part.model.ratings, **{known: times * ours})
    assert load_of(check(changed(base, ratings=ratings))) == approx(counted * C0 / rating * 10)


@pytest.mark.parametrize(
    ("rolling", "angle", "y0", "y1", "x", "y2"),
    [
        ("ball", 3, 1.04, 2.78, 0.78, 3.74),
        ("ball", 10, 1.0, 2.18, 0.75, 3.06),
        ("ball", 15, 0.92, 1.65, 0.72, 2.39),
        ("ball", 24.9, 0.84, 1.09, 0.70, 1.63),
        ("ball", 30, 0.66, 0.78, 0.63, 1.24),
        ("ball", 35, 0.58, 0.66, 0.60, 1.07),
        ("ball", 40, 0.52, 0.55, 0.57, 0.93),
        ("ball", 60, 0.44, 0.47, 0.54, 0.81),
        ("roller", 30, 0.44 * 3**0.5, 0.45 * 3**0.5, 0.67, 0.67 * 3**0.5),
    ],
)
def test_a_bearings_factors_follow_its_contact_angle(rolling, angle, y0, y1, x, y2):
    """ISO 76 and ISO 281 for two rows, from public implementations. LTR20: 16.3 and 15.5 kN."""
    for axial, load in ((10, 100 + 10 * y1), (1000, 100 * x + 1000 * y2)):
        loads = [push(500, on="nuts", force=[100, 0, axial])]
        base = duty(part="LTR20 +1000L", loads=loads, rpm=100, **QUILL, **MOVING)
        nut = base.part.model.nut
        bearing = replace(nut.bearing, rolling=rolling, contact_angle=angle)
        result = check(changed(base, nut=replace(nut, bearing=bearing)))
        power = 3 if rolling == "ball" else 10 / 3
        assert result["bearing_static"].value == approx(15500 / (100 + y0 * axial))
        assert result["bearing_life"].value == approx((16300 / load) ** power * 1e6 / 6000)


TWO = {"part": "SSP25A-2-1000", "nuts": [{"at": 500, "count": 2}]}
PRELOADS = {
    "past the end of two nuts": lambda x: (TWO, [push(510, 9, "nuts", overhang=71 * x - 10)]),
    "before two nuts": lambda x: (TWO, [push(500 - 71 * x, 9, "nuts")]),
    "a spread load's middle": lambda x: (
        {},
        [{"acts_on": "nuts", "from": 500, "to": 500 + 71 * x, "distributed": [0, 1]}],
    ),
    "a spread load's size": lambda x: (
        {},
        [
            {"acts_on": "nuts", "from": 480, "to": 520, "distributed": [0, C / 800 * x]},
            push(500, on="nuts", torque=189 / 20 * x),
        ],
    ),
    "shared by two nuts": lambda x: (TWO, [push(500, C / 10 * x, "nuts", torque=18.9 * x)]),
    "a moment and a torque": lambda x: (
        TWO,
        [push(500, on="nuts", moment=[17.1 * x, 0, 0]), push(700, torque=18.9 * x)],
    ),
    "a push beside the drive": lambda x: (
        {"drive": [10, 0]},
        [push(500, on="nuts", offset=[30, 0], force=[0, 0, 500 * x], moment=[0, 1.45, 9.45])],
    ),
}


@pytest.mark.parametrize("case", PRELOADS)
def test_the_thresholds_of_a_medium_preload(case):
    notes = [
        advice(checked(loads=loads, **keys))
        for keys, loads in map(PRELOADS[case], (INSIDE, OUTSIDE))
    ]
    assert ["T2" in note for note in notes] == [False, True]


def test_the_released_way_to_a_preload_speaks_in_each_makers_codes():
    base = duty(vibration="impact", part=None, length=1000)
    assert wanted_preload(base) == ("T2", "shock or vibration")
    assert wanted_preload(duty(angular_acceleration=5, rpm=9))[0] == "T1"
    codes = [nearest_preload(find_model(name), "T2") for name in ("SSP25A", "LT20", "LT4", "BSP25")]
    assert codes == ["T2", "CM", "CL", ""]
