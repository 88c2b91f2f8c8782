"""Only what its maker lists today is offered. What it no longer lists is sized, with a caution."""

import json
from dataclasses import replace

import pytest
from checkout import PROJECT
from jobs import CARRIAGE, Z_AXIS
from sizing_duties import checked, duty, push

from SplineWorkbench import api
from SplineWorkbench.catalog.availability import availability_warning
from SplineWorkbench.catalog.equivalents import equivalents
from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import carried_over, options, parse_part_number
from SplineWorkbench.catalog.snapshot import model_from_data, model_to_data
from SplineWorkbench.errors import InputError
from SplineWorkbench.sizing.changes import kinds_of_change
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.older_copy import held_to_todays_catalog
from SplineWorkbench.sizing.selection import Filters, select, select_for_swap

# Saved by release 0.2.0, from the older editions.
COPIES = json.loads((PROJECT / "tests/data/catalog-copies/old-editions.json").read_text("utf-8"))
GONE = {"LSAG40", "LSAG50", "LSAGF40"}
# IKO's CAT-1579E, pages II-111 to II-117 and II-133: the sizes, and their codes.
GREASES = "YCG YCL YAF YBR YNG Y"
IKO_CODES = {
    "LSAG": {
        (2,): "T0 H P",
        (3,): "T0 H P OH",
        (4,): "T T0 H P OH",
        (5, 6, 8, 10, 12): f"T T1 H P S1 S2 BS N OH Q RE S {GREASES}",
        (15,): f"T1 H P S1 S2 BS N OH RE S {GREASES}",
        (20, 25, 30): "T1 H P S1 S2 N OH S",
    },
    "MAG": {(4,): "T T0 H P", (5, 6, 8, 10, 12): "T T1 H P S1 S2 N S"},
    "LSB": {(6,): "T H S1 S2 N U", (8, 10, 13, 16, 20, 25): "T T1 H S1 S2 N U"},
}


def listed_codes(model):
    sizes = IKO_CODES[model.family.removesuffix("F")]
    codes = next(codes for own, codes in sizes.items() if int(model.values["series"]) in own)
    return set(codes.split()) - ({"T"} if model.name.endswith("SL") else set())


def assert_listed(parts):
    ikos = [part for part in parts if part.model.maker == "IKO"]
    assert ikos
    for part in ikos:
        written = {choice.written for _, choice in part.chosen} - {""}
        assert part.model.name not in GONE
        assert written <= listed_codes(part.model), part.number
        assert part.model.family != "LSB" or written & {"S1", "S2"}, part.number
        assert availability_warning(part) == ""


def from_copy(number):
    return parse_part_number(number, [model_from_data(COPIES[number])], saved=True)


def test_each_size_offers_just_the_codes_that_iko_lists():
    names = [{model.name for model in all_models(discontinued=each)} for each in (True, False)]
    assert names[0] - names[1] == GONE
    for model in (model for model in all_models() if model.maker == "IKO"):
        offered = {choice.written for option in options(model).all for choice in option.choices}
        assert offered - {""} == listed_codes(model), model.name


@pytest.mark.parametrize("hollow", [None, True])
def test_a_selection_offers_only_what_is_listed(hollow):
    overhung = duty(loads=[push(700, 5, "nuts")], vibration="light")
    results = select(overhung, Filters(makers=("IKO",), hollow=hollow))
    assert_listed(result.part for result in results)
    assert not hollow or all(result.part.hollow for result in results)


@pytest.mark.parametrize("job", [Z_AXIS | {"turn": None}, CARRIAGE], ids=["quill", "carriage"])
def test_design_offers_only_what_is_listed(job):
    job = {key: value for key, value in job.items() if value is not None}
    assert_listed(result.part for result in api.design(job, Filters(makers=("IKO",))))


@pytest.mark.parametrize(
    "number",
    ["LSAG40 R1000 T1", "LSAG4 R1000 T1 S1", "LSAG10 R1000 T0 S1 /QSYCG", "LSBT6 R1000 SL T1"],
)
def test_what_takes_the_place_of_an_unlisted_part_is_listed(number):
    overloaded = duty(part=number, loads=[push(500, 9000, "nuts")])
    assert_listed(result.part for result in select_for_swap(overloaded, Filters(makers=("IKO",))))
    assert_listed(carried_over(overloaded.part, model) for model in all_models())
    ladders = (
        each
        for kind in kinds_of_change(overloaded, check(overloaded), ["bending"])
        for each in kind
    )
    used = {
        change.duty.part for ladder in ladders for change in ladder if "Use" in change.description
    }
    assert [part.number for part in used if availability_warning(part)] == []


def test_no_equivalent_is_an_unlisted_part():
    numbers = ("SSP4AM-1-T1-100", "SSP40-1-T1-400", "LBS50 +400L", "LT8X CL +100L")
    assert_listed(
        each.part for number in numbers for each in equivalents(parse_part_number(number))
    )


@pytest.mark.parametrize(
    ("number", "words"),
    [
        ("LSAG40 C1 R1000", "IKO no longer lists LSAG40. The series now ends at size 30. These"),
        ("LSAG50 C1 R1000", "THK LBS50"),
        ("LSAGF40 C1 R1000", "THK's SLF40 and NB's SSPF40 go into the same bore"),
        (
            "LSAG4 C1 R1000 T1",
            "“T1: Light preload” for LSAG4. Ask the maker, or order LSAG4 C1 R1000.",
        ),
        ("LSAG10 C1 R1000 T0 H", "or order LSAG10 C1 R1000 H."),
        ("LSAGF3 C1 R1000 S2", "or order LSAGF3 C1 R1000."),
        ("LSBT8 C1 R1000 SL S1", "“T: Hollow shaft” for LSB8SL"),
        ("LSAG10 C1 R1000 /QYNG", "80 °C” with “YNG: No grease”"),
        ("MAG10 C1 R1000 S1 /S", "group 1” with “S: Stainless"),
    ],
)
def test_an_unlisted_part_is_sized_with_a_caution_that_names_another(number, words):
    result = checked(part=number, loads=[push(500, 1, "nuts")])
    assert result.part.number == number
    assert [words in c.text for c in result.cautions if c.name == "discontinued"] == [True]


def test_an_unlisted_tube_is_still_sized_as_a_tube():
    assert parse_part_number("LSBT10 C1 R200 SL").section.Ix == 420
    assert find_model("LSB10SL").shaft.hollow is None


@pytest.mark.parametrize(
    ("number", "words"),
    [
        ("LSB16 C1 R110", "Order LSB16 C1 R110 S1."),
        ("LSBT10 C1 R200 SL S1", "or order LSB10 C1 R200 SL S1."),
        ("LSAG40 C1 R300", "NB SSP40"),
        ("LSAG10 C1 R200 T0", "or order LSAG10 C1 R200."),
        ("LSAG10 C1 R200 T1 S1", ""),
        ("LTR20A K UU CL +300L", ""),
    ],
)
def test_an_older_copy_keeps_its_part_and_is_judged_by_todays_lists(number, words):
    spec = from_copy(number)
    warning = availability_warning(spec)
    assert (spec.number, words in warning, bool(warning)) == (number, True, bool(words))


@pytest.mark.parametrize(
    ("newtons", "outcome"), [(1080, "pass"), (1110, "unproven"), (1140, "fail")]
)
def test_a_pass_that_rests_on_the_older_rating_is_not_proven(newtons, outcome):
    """LSB16's C0 fell from 6730 to 6490 N. With 0.84 of it and a safety of 5: 1131 and 1090 N."""
    supports = [{"at": at, "type": "simple"} for at in (0, 110)]
    loads = [push(55, newtons, "nuts")]
    today = duty(part="LSB16 C1 R110", nuts=[55], supports=supports, loads=loads)
    older = replace(today, part=from_copy("LSB16 C1 R110"))
    result = held_to_todays_catalog(check(older), older)
    assert result.outcome == outcome
    assert ["Static safety" in line for line in result.unread] == [True] * (outcome == "unproven")


def test_a_misspelt_code_cannot_leave_a_part_on_offer():
    data = model_to_data(find_model("LSAG10"))
    data["values"]["not_listed"] = ["Q+greese"]
    with pytest.raises(InputError, match="greese is no option or code"):
        model_from_data(data)


def test_a_limit_on_the_nuts_length_counts_its_seals():
    """THK's LT20X is 59 mm long, and 63 mm with the seals that a selection orders."""
    model = find_model("LT20X")
    assert [Filters(max_nut_length=most).admit(model) for most in (60, 63)] == [False, True]
