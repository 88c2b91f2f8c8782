"""What an option does to the part, and how choices go over to another model."""

from dataclasses import replace

import pytest

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import (
    PartSpec,
    carried_over,
    check_offered,
    options,
    parse_part_number,
)
from SplineWorkbench.errors import InputError


def test_a_stainless_shaft_has_eight_tenths_of_every_rating():
    model = parse_part_number("LSAG10 C1 R200 /S").model
    rated = model.ratings
    printed = (1880, 2150, 10.9, 12.5, 7.0, 41.5, 12.1)
    ordered = (rated.C, rated.C0, rated.CT, rated.C0T, rated.M01, rated.M02, rated.sideways_M01)
    assert ordered == pytest.approx([0.8 * value for value in printed])
    assert (model.shaft.material.stainless, model.nut.material.stainless) == (True, False)


@pytest.mark.parametrize(
    ("number", "hottest"),
    [("LBS20", 80), ("LBS20 A", 100), ("LSAG10", 100), ("LSAG10 /Q", 80), ("LSAG10 /QS", 80)],
)
def test_temperature_follows_the_options(number, hottest):
    assert parse_part_number(number).model.temperature_range[1] == hottest


@pytest.mark.parametrize(
    ("number", "bore", "inertia", "mass", "longest"),
    [
        ("LT25 +500L", 0, 18600, 3.9, 3000),
        ("LT25 +500L H K", 12, 17500, 3, 1500),
        ("LT25 +500L N", 18, 13400, 1.9, 1000),
        ("LT25 +500L H N", 18, 13400, 1.9, 1000),
        ("LSAG8 R200", 0, 190, 0.39, 500),
        ("LSAGT8 R200 H", 3, 190, 0.33, 400),
    ],
)
def test_section_and_longest_shaft_follow_the_tube(number, bore, inertia, mass, longest):
    spec = parse_part_number(number)
    assert (spec.section.bore, spec.section.Ix, spec.section.mass) == (bore, inertia, mass)
    assert spec.longest == longest


def test_the_nut_follows_the_options():
    assert parse_part_number("LBS8 UU").model.nut.length == 26.4
    longer = parse_part_number("LSAGF10 /Q").model.nut
    assert (longer.length, longer.flange.setback) == (38, pytest.approx(10 - 4.1 + 4))
    # THK's LF20X is 59 mm long with E1 = 13.8, and with seals 63 mm with E = 15.8.
    bare, sealed, half = (parse_part_number(f"LF20X {seals}").model for seals in ("", "UU", "U"))
    sizes = [(m.nut.length, m.nut.flange.setback + 8, m.ratings.M02) for m in (bare, sealed, half)]
    assert sizes == [(59, 13.8, 669), (63, 15.8, 735), (63, 15.8, 669)]
    turned = parse_part_number("LTR8A K").model.nut
    assert (turned.bearing.ring_setback, turned.flange.setback) == (8.5, 8.5 + 10.5 - 3)


def test_an_option_that_is_taken_back_leaves_no_trace():
    spec = parse_part_number("LSAG10 C1 R200 /S")
    assert replace(spec, nuts=2).model is spec.model
    assert spec.with_code("shaft_steel", "").model is find_model("LSAG10")
    thin = parse_part_number("LT25 +500L N")
    assert replace(thin, hollow=False) == parse_part_number("LT25 +500L")
    assert thin.with_code("tube", "K") == PartSpec(find_model("LT25"), length=500, hollow=True)


def test_a_choice_that_the_source_leaves_open_is_marked():
    reasons = [mark.reason for mark in parse_part_number("LBS20 DD").model.marks]
    assert any("Ask THK" in reason for reason in reasons)


def test_a_shaft_that_is_only_made_hollow_is_ordered_so():
    assert PartSpec(find_model("SPBF20KP"), length=400).number == "SPBF20KP-400T"
    assert PartSpec(find_model("BNS2020"), length=400).section.bore == 14


@pytest.mark.parametrize(
    ("name", "fields", "message"),
    [
        ("LT20", {"preload": "T1"}, "no preload T1.*CL, CM"),
        ("LT20", {"coating": "LB"}, "no coating LB"),
        ("LT20", {"special": True}, "made to a drawing"),
        ("SSP20", {"extras": (("seals", "UU"),)}, "no seals UU"),
        ("SSP20A", {"hollow": True, "extras": (("tube", "N"),)}, "no tube N"),
        ("DP20", {"hollow": True}, r"solid shaft only, not a hollow one\.$"),
    ],
)
def test_a_script_cannot_order_anothers_option(name, fields, message):
    with pytest.raises(InputError, match=message):
        check_offered(PartSpec(find_model(name), **fields))


@pytest.mark.parametrize(
    ("number", "name", "expected"),
    [
        ("SSP25A-2-T2-600T-P-LB", "LT25", "2 LT25 UU CM +600L P K"),
        ("SSP25A-2-600", "LT25", "2 LT25 UU +600L"),
        ("SSP25A-2-T2-600T", "LT10", "2 LT10 UU CL +600L K"),
        ("SSP25A-2-T1-600-KGU/CU", "SSP30A", "SSP30A-2-T1-600-KGU/CU"),
        ("SSP10-2-T1-300-KGLA", "LSAG10", "LSAG10 C2 R300 T1 /YCG"),
        ("2 LT25 A UU CM +600L H N", "LT30", "2 LT30 A UU CM +600L H N"),
        ("2 LT25 A UU CM +600L H N", "LBS25", "2 LBS25 A UU CM +600L H K"),
        ("2 LT25 CL +600L H N", "SSP25A", "SSP25A-2-T1-600T"),
        ("2 LT25 CM +600L P", "LSAG25", "LSAG25 C2 R600 T1 P"),
        ("2 LT25 CM +600L P", "BSP25", "BSP25-2-BSPC25×600"),
        ("2 LT25 CM +600L P", "NS2525", "NS2525 +600L"),
        ("LBS20 DD +600L", "LBS25", "LBS25 DD +600L"),
        ("LBS20 DD +600L", "LT20", "LT20 UU +600L"),
        ("LTR20 K ZZ +600L", "LTR25A", "LTR25 K ZZ A +600L"),
        ("LSAG10 C1 R300 T0 /N", "LT10", "LT10 +300L"),
        ("LSAG10 C1 R300 /QS", "LSAG15", "LSAG15 C1 R300 /S"),
        ("BNS2020 +500L", "LTR20", "LTR20 CL +500L K"),
    ],
)
def test_choices_go_over_by_their_meaning(number, name, expected):
    assert carried_over(parse_part_number(number), find_model(name)).number == expected


@pytest.mark.parametrize(
    "number",
    ["2 LBS20 DD CM +900L P K", "2 LT20 A U +900L N", "LSAG10 C2 R900 T1 /BSNOHSYCG"],
)
def test_what_is_carried_over_can_always_be_ordered(number):
    spec = parse_part_number(number)
    assert carried_over(spec, spec.model.standard) == spec
    for model in all_models():
        check_offered(carried_over(spec, model))


def test_options_describe_themselves():
    offer = options(find_model("LTR32A")).all
    assert [option.title for option in offer] == [
        *("Flange", "Seals", "Bearing seals", "Preload", "Grade", "Tube")
    ]
    assert [choice.label for choice in offer[3].choices] == [
        *("Normal clearance", "CL: Light preload", "CM: Medium preload")
    ]
    for model in all_models():
        assert all(choice.text for option in options(model).all for choice in option.choices)
