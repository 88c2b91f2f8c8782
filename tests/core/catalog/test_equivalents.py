"""Equivalents. Each pair and figure is from the makers' dimension tables."""

import json
from dataclasses import replace

import pytest
from checkout import PROJECT
from own_catalog import read, sheet
from plain_words import internal_names

from SplineWorkbench import api
from SplineWorkbench.catalog.equivalents import equivalents, fits_seat
from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import PartSpec, parse_part_number
from SplineWorkbench.errors import InputError
from SplineWorkbench.report.equivalents_text import comparison_text, equivalent_rows
from SplineWorkbench.sizing.equivalents import compare

CARRIAGE = PROJECT / "tests/data/carriage.yaml"
# One nut under 4000 N, whose rating must be three times that.
LOADED = {"format": 1, "moving": "shaft", "nuts": [100], "self_weight": False, "stroke": 0}
LOADED |= {"loads": [{"acts_on": "shaft", "at": 100, "force": [0, 4000, 0]}]}
LOADED |= {"require": {"static_safety": 3}}


def found(number):
    return {each.part.model.name: each for each in equivalents(parse_part_number(number))}


def changes(differences):
    return {each.name: (each.own, each.other) for each in differences}


@pytest.mark.parametrize(
    ("name", "others"),
    [
        ("SSPF25A", "LF25 BSPF25"),  # Ø42, four Ø5.5 on Ø52
        ("LF40", "SSPF40A SSPF40AC"),  # Ø64, four Ø9 on Ø82
        ("SSPF30", "LBF30 SLF30 LSAGF30 LSAGFL30"),  # Ø45, four Ø6.6 on Ø54
        ("SSP20A", "LT20 BSP20"),  # Ø35, key 4
        ("LBS40", "SSP40 SSP40C"),  # Ø60, key 10; IKO no longer lists LSAG40
        ("SSP4AM", "LSAG4 MAG4 MAGL4 LT4X"),  # Ø8, no key
        ("SSPT4AM", "LSAGF4 LF4X"),  # Ø8, two Ø3.4 on Ø15
        ("SSPT8", "BSPK8"),  # Ø16, two Ø3.4 on Ø24
        ("SPB25", "LTR25"),  # ring Ø62, six Ø4.5 on Ø70
        ("SPB25KP", "LTR25A"),  # ring Ø66, six Ø5.5 on Ø75
        ("SPBR20", "BNS2020"),  # rings Ø56 and Ø62
        ("NS2020A", "SPBF20KP"),  # flanged Ø35, ring Ø56
        ("SPR25A", ""),
        ("LBH25", ""),
        ("LBR30", ""),
        ("DPM2040", ""),
    ],
)
def test_all_that_fit_and_no_others(name, others):
    assert set(found(name)) == set(others.split())


@pytest.mark.parametrize(
    ("seated", "near"),
    [
        ("SSPF40", "LBF40"),  # Ø60 against Ø57
        ("SSPF40", "LSAGF40"),  # bolts on Ø72 against Ø73
        ("SSPF20", "LBF20"),  # Ø32 against Ø30
        ("SSPF10", "BSPK10"),  # four bolts against two
        ("SSP25A", "LF25"),  # a key against a flange
        ("SSP5AM", "LT5"),  # the same size of shaft, in Ø10 against Ø12
        ("SSP6AM", "LT5"),  # both Ø12, with keys 2 and 2.5 wide
        ("SSP60", "LBST60"),  # its key stands 6 mm, in a keyway 5.4 mm deep
        ("SSP60", "LT60"),  # both Ø90, with keys 18 and 12 wide
        ("SPB20", "BNS2020"),  # the same spline nut, but with a screw
        ("SPBR20", "BNS2020A"),  # the same spline nut's seat, but not the screw nut's
        ("SSPF20A", "NS2020"),
        ("SPA10", "LSB10"),
    ],
)
def test_a_near_miss_is_not_listed(seated, near):
    assert near not in found(seated)


def test_a_lower_key_fits_the_deeper_keyway():
    assert changes(found("LBST60")["SSP60"].differences)["nut.keyway"] == (6, 5)


def test_what_differs_and_what_needs_room():
    thk = found("SSPF16A")["LF16"]
    sizes = [each for each in thk.differences if each.unit == "mm"]
    assert [(each.name, each.own, each.other, each.needs_room) for each in sizes] == [
        ("nut.flange.diameter", 50, 51, True)
    ]
    iko = found("SSPF25")["LSAGF25"]
    assert {
        "shaft.diameter": (23, 22.6),
        "nut.shape": ("flange", "square"),
        "nut.length": (70, 60),
        "nut.flange.setback": (0, 10.4),
    }.items() <= changes(iko.differences).items()
    assert [each.name for each in iko.differences if each.needs_room] == ["nut.flange.setback"]
    assert iko.centre_shift == (30 - 17) - (35 - 9)
    assert changes(found("SPB20KP")["LTR20"].differences)["nut.bearing.ring_width"] == (21, 48)


def test_ratings_side_by_side():
    ratings = changes(found("SSPF25A")["LF25"].ratings)
    assert [ratings[f"ratings.{name}"] for name in ("C", "C0", "M02")] == [
        (12800, 15200),
        (23400, 25800),
        (1020, 1140),
    ]


def test_a_rating_for_100_km_is_brought_to_50_and_an_own_part_is_listed(tmp_path):
    columns = "rated_distance (km),key_width (mm),keyway_depth (mm),key_length (mm),"
    columns += "key_height (mm),housing_keyway_depth (mm)"
    models = read(tmp_path, {"a.csv": sheet(columns, "100,4,2.5,20,4,1.8")}).models
    (own,) = equivalents(parse_part_number("SSP20A"), models)
    assert equivalents(own.part, [find_model("LT20")])[0].part.number == "LT20 UU"
    ratings = changes(own.ratings)
    assert (ratings["ratings.C"][1], ratings["ratings.C0"][1]) == pytest.approx(
        (10079.4, 15000), 1e-5
    )


def test_blocks_need_the_same_holes_and_height_but_not_the_same_body():
    block = find_model("LBH20")

    def but(**sizes):
        return replace(block, nut=replace(block.nut, block=replace(block.nut.block, **sizes)))

    holes = block.nut.block.holes
    assert fits_seat(but(width=50, height=40), block)
    assert not fits_seat(but(axis_height=21), block)
    assert not fits_seat(but(holes=replace(holes, thread="M5")), block)
    assert not fits_seat(but(holes=find_model("LBH25").nut.block.holes), block)


def test_options_are_kept_and_those_that_are_lost_are_named():
    others = found("SSP25A-2-T2-600T-P-LB")
    assert others["LT25"].part.number == "2 LT25 UU CM +600L P K"

    def lost(name):
        return {each.title for each in others[name].differences if "ordering" in each.name}

    assert (lost("LT25"), lost("BSP25")) == ({"Coating"}, {"Preload", "Grade", "Coating"})
    assert changes(others["BSP25"].differences)["shaft.hollow.bore"] == (15, None)


def test_a_fit_that_rests_on_an_estimate_says_so():
    assert found("SSP25A")["LT25"].marks == ()
    assert "a value of LBF25 that is assumed" in comparison_text(
        compare(parse_part_number("SSPF25"))
    )


def test_verdicts_differ_as_the_static_ratings_do():
    comparison = compare(parse_part_number("SSPF16A"), api.read(LOADED | {"length": 300}))
    thk, ozak = comparison.others
    safeties = [each.result["static_safety"].value for each in (comparison, thk, ozak)]
    assert safeties == pytest.approx([11200 / 4000, 12600 / 4000, 6540 / 4000])
    assert [row[:3] for row in equivalent_rows(comparison)[1:]] == [
        ["LF16 UU +300L", "THK", "PASS"],
        ["BSPF16-1-BSPC16×300", "Ozak", "FAIL"],
    ]
    assert (thk.to_dict()["changed_checks"], ozak.changed) == (["static_safety"], ())


def test_on_a_hot_duty_thk_is_ordered_with_its_metal_cage():
    duty = api.read(LOADED | {"part": "LSAG25 C1 R300", "temperature": 95})
    outcomes = {
        other.equivalent.part.number: other.result["temperature"].status
        for other in compare(duty.part, duty).others
    }
    assert (outcomes["LBS25 A UU +300L"], outcomes["SSP25-1-300"]) == ("pass", "fail")


def test_each_result_is_that_of_a_check_and_nuts_that_touch_go_on_touching():
    duty = replace(api.read(CARRIAGE), part=None)
    for other in compare(parse_part_number("SSP25A"), duty).others:
        assert other.result == api.check(replace(duty, part=other.equivalent.part))
    touching = api.read(LOADED | {"part": "SSP25A-2-300", "nuts": [64.5, 135.5]})
    ozak = compare(touching.part, touching).others[-1]
    assert [nut.at for nut in ozak.result.nuts] == [63, 137]  # each is 74 mm long


def test_one_that_cannot_be_ordered_has_a_reason_and_no_verdict():
    duty = api.read(LOADED | {"part": "LSAG25 C2 R130", "nuts": [{"at": 65, "count": 2}]})
    comparison = compare(duty.part, duty)
    long = next(o for o in comparison.others if o.equivalent.part.model.name == "LBST25")
    assert (long.result, "the nuts need 140 mm" in long.refusal) == (None, True)
    assert "refused" in comparison_text(comparison)
    json.dumps(comparison.to_dict(), allow_nan=False)


@pytest.mark.parametrize("number", ["SSP25A-2-600", "SSP25A-1-800", "SSP25A-3"])
def test_an_order_that_contradicts_the_duty_is_refused(number):
    with pytest.raises(InputError, match="Name SSP25A-2-800"):
        compare(parse_part_number(number), api.read(CARRIAGE))


def test_one_size_of_every_family_reads_in_plain_words():
    parts = map(PartSpec, {model.family: model for model in reversed(all_models())}.values())
    assert internal_names(*(comparison_text(compare(part)) for part in parts)) == set()
