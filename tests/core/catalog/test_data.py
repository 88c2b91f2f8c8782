"""Every row against physics and its neighbours, and spot values against the printed tables."""

import math
import re
from collections import Counter
from dataclasses import replace
from itertools import groupby, pairwise
from operator import attrgetter

import pytest
from checkout import PROJECT

from SplineWorkbench.catalog.audit import audit
from SplineWorkbench.catalog.builder import each_variant
from SplineWorkbench.catalog.describe import describe_model
from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.mounting import mounting_notes
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.catalog.snapshot import model_from_data, model_to_data

MODELS = all_models(discontinued=True)
every_model = pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)


def test_counts():
    assert len({model.name for model in MODELS}) == 442
    assert Counter(model.maker for model in MODELS) == {
        "NB": 154,
        "THK": 194,
        "IKO": 70,
        "Ozak": 24,
    }


@every_model
def test_row_is_sound_and_survives_a_snapshot(model):
    assert audit(model) == []
    assert model_from_data(model_to_data(model)) == model


@pytest.mark.parametrize(
    ("name", "misprint", "finding"),
    [
        ("SSP6AM", {"Ix": 589}, "I is not between"),
        ("SSP50", {"Ip": 101000}, "Ip is not Ix + Iy"),
        ("SSP25A", {"hollow_Zx": 1100}, "Z does not follow I"),
        ("BSPF10", {"flange_diameter": 36}, "breaks the flange's rim"),
        ("BSP20", {"C": 5.68, "C0": 10.67}, "C0 is out of scale"),
        ("SSP8AM", {"nut_mass": 15.8}, "the nut's mass is off"),
    ],
)
def test_audit_catches_the_catalogs_known_faults(name, misprint, finding):
    data = model_to_data(find_model(name))
    data["values"] |= misprint
    assert finding in "; ".join(audit(model_from_data(data)))


def test_ratings_and_masses_rise_with_size():
    def series(model):
        return re.sub(r"\d+", "", model.name), "A" in model.values["series"]

    for _, models in groupby(sorted(MODELS, key=series), series):
        for small, large in pairwise(sorted(models, key=lambda model: model.shaft.diameter)):
            if small.shaft.diameter < large.shaft.diameter:
                assert (small.ratings.CT or 0) <= (large.ratings.CT or 0), large.name
                assert small.nut.diameter <= large.nut.diameter, large.name
                assert small.values["shaft_mass"] < large.values["shaft_mass"], large.name


@pytest.mark.parametrize("model", [m for m in MODELS if m.family.endswith("-C")])
def test_commercial_is_seven_tenths_of_ground(model):
    ground = find_model(model.name.removesuffix("C"))
    for name in ("C", "C0", "CT", "C0T", "M01", "M02"):
        assert 0.69 <= getattr(model.ratings, name) / getattr(ground.ratings, name) <= 0.7001


@pytest.mark.parametrize("size", [6, 8, 10])
def test_double_block_holds_the_contact_factor_in_c_alone(size):
    one, two = find_model(f"SPA{size}").ratings, find_model(f"SPA{size}W").ratings
    expected = (1.62 * one.C, 2 * one.C0, 2 * one.CT, one.M02)
    printed = (two.C, two.C0, two.CT, two.M01)
    assert printed == pytest.approx(expected, rel=0.007)


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("SSPF25A", {"C": 12800, "C0": 23400, "M02": 1020, "nut_mass": 0.45}),
        ("SSPF60A", {"C0T": 3420}),
        ("SSP20", {"shaft_diameter": 18.2}),
        ("SSP8AM", {"C": 1330, "nut_mass": 0.0158}),
        ("SPR13", {"root_diameter": 11.7, "CT": 21}),
        ("SPLFS16", {"nut_diameter": 24, "nut_mass": 0.1235, "stainless": True}),
        ("SPBF20KP", {"nut_diameter": 35, "root_diameter": 17.5, "max_length": 600}),
        ("DPM2040", {"shaft_diameter": 21.5, "T": 100, "nut_length": 40}),
        ("BSPK20", {"C": 5680, "nut_mass": 0.32}),
        ("LT30", {"C": 20500, "CT": 171, "C0T": 148, "M02": 1710, "max_length": 3000}),
        ("LF13", {"C0": 5780, "nut_mass": 0.11, "root_diameter": 11.5}),
        ("LBS40", {"shaft_diameter": 39.8, "root_diameter": 31, "C": 31900, "CT": 599}),
        ("LBST150", {"nut_diameter": 205, "M02": 55400}),
        ("LBF60", {"C": 66200, "nut_length": 127}),
        ("LBR15", {"nut_diameter": 25, "C0T": 74.5}),
        ("LBH50", {"M01": 941, "nut_mass": 5.1}),
        ("LTR32", {"nut_diameter": 65.5, "CT": 180}),
        ("LTR8A", {"C": 1470, "nut_mass": 0.08}),
        ("BNS2020A", {"root_diameter": 17.5, "CT": 56.8}),
        ("NS3232", {"nut_diameter": 49, "shape": "flange"}),
        ("LSAG15", {"shaft_diameter": 13.6, "C": 4180, "M01": 27.8, "nut_mass": 0.0595}),
        ("LSAGFL30", {"C0": 31600, "shape": "square"}),
        ("LSB10SL", {"C": 1450, "C0": 2200, "M01": 6.1, "stainless": True}),
        ("LSB25", {"C": 10500, "C0": 13400, "C0T": 175, "M01": 95.6, "M02": 566}),
        ("LSAG2", {"M02": 1.4}),
        ("MAGL4", {"nut_length": 21, "C": 441, "M02": 8.6, "nut_mass": 0.0041}),
        ("MAGF12", {"C0": 2690, "CT": 14.8, "shape": "square", "max_length": 800}),
        ("SLS25", {"C": 18200, "C0T": 306.8, "root_diameter": 21.6, "nut_mass": 0.15}),
        ("SLS100L", {"nut_length": 185, "CT": 10424.4, "M02": 26463}),
        ("SLF70", {"shaft_diameter": 70, "C0": 92500, "nut_mass": 3.25}),
        ("LT20X", {"nut_diameter": 32, "nut_length": 59, "C": 10500, "M02": 669}),
        ("LF5XL", {"C0": 2190, "M01": 6.11, "max_length": 250}),
    ],
)
def test_printed_values(name, printed):
    described = describe_model(find_model(name))
    assert {key: described[key] for key in printed} == printed


def test_models_by_family():
    counts = Counter(model.family for model in MODELS)
    printed = {"LT": 15, "LF": 10, "LBS": 12, "LBST": 11, "LBF": 10, "LBR": 10, "LBH": 6, "LTR": 7}
    printed |= {"LTR-A": 7, "BNS": 13, "NS": 13, "LSAG": 23, "LSAGF": 22, "LSB": 10}
    printed |= {"SLS": 16, "SLF": 8, "LT-X": 13, "LF-X": 13, "MAG": 10, "MAGF": 5}
    assert {family: counts[family] for family in printed} == printed


def test_what_each_option_makes_of_a_row_is_sound():
    variants = [variant for model in MODELS for variant in each_variant(model)]
    assert len(variants) > 300
    assert [(variant.name, audit(variant)) for variant in variants if audit(variant)] == []


@pytest.mark.parametrize(
    ("name", "path", "value", "status"),
    [
        ("LBS100", "ratings.CT", 5190, "assumed"),
        ("LBF15", "ratings.K1", 8400 / 25400, "corrected"),
        ("LT8X", "ratings.CT", 1.39 * 2 * 8.6 * math.cos(math.radians(65)) / 4, "corrected"),
        ("LF8XL", "ratings.C0T", 4.53 * 2 * 8.6 * math.cos(math.radians(65)) / 4, "corrected"),
        ("LF5X", "nut.flange.setback", (13.6 - 7.3) / 2, "corrected"),
        ("LF4X", "nut.flange.diameter", 20, "assumed"),
        ("LF6XL", "nut.oil.diameter", 1, "assumed"),
        ("LT20X", "nut.keyway.key_height", 4, "assumed"),
        ("SLS70", "shaft.diameter", 70, "corrected"),
        ("LTR32", "shaft.solid.mass", 6.2, "corrected"),
        ("LSAG6", "shaft.solid.mass", 0.217, "corrected"),
        ("LSB10", "shaft.solid.Ip", 2 * 440, "assumed"),
        ("LBS8", "ratings.torque_term", 4 / (2 * 8 * math.cos(math.pi / 4)), "assumed"),
        ("BNS2020", "screw.max_rpm", 70000 / 20.75, "inferred"),
        ("SSPK8AM", "nut.flange.setback", 5.05, "inferred"),
        ("SSPT4AM", "nut.flange.setback", 2, "inferred"),
        ("SPBR25", "screw.nut.inertia", 3.86e-4, "corrected"),
    ],
)
def test_a_doubtful_or_missing_cell_has_its_safe_value_and_a_mark(name, path, value, status):
    model = find_model(name)
    assert attrgetter(path)(model) == pytest.approx(value, rel=0.002)
    assert status in [mark.status for mark in model.marks if mark.field == path]


@pytest.mark.parametrize(
    ("name", "path", "printed"),
    [
        ("LSAG10", "shaft.solid.Ip", 960),
        ("LSAG12", "shaft.hollow.Zp", 310),
        ("LSAG3", "nut.countersink_angle", 120),
        ("LBH15", "ratings.K2", 0.039),
        ("LBST60", "ratings.K1", 0.08),
        ("LTR32A", "ratings.K2", 0.02),
        ("LTR8A", "nut.bearing.max_rpm", 6900),
        ("LTR60", "nut.bearing.max_rpm", 1400),
    ],
)
def test_what_the_newer_editions_print_has_no_mark(name, path, printed):
    model = find_model(name)
    assert attrgetter(path)(model) == printed
    assert [mark for mark in model.marks if path.startswith(mark.field)] == []


@pytest.mark.parametrize(("thk", "nb"), [("BNS1616", "SPB16"), ("BNS2525A", "SPB25KP")])
def test_an_unprinted_speed_limit_is_well_under_that_of_the_like_nut(thk, nb):
    model = find_model(thk)
    assert 0.5 < model.nut.bearing.max_rpm / find_model(nb).nut.bearing.max_rpm < 0.7
    assert "nut.bearing.max_rpm" in [mark.field for mark in model.marks]


@pytest.mark.parametrize(
    ("name", "flange", "pulley"), [("SPB8KP", 4, 4), ("SPB10KP", 4, 4), ("SPBF20KP", 6, 4)]
)
def test_hole_counts_are_those_of_thks_like_nuts(name, flange, pulley):
    model = find_model(name)
    nut = model.screw.nut if model.screw else model.nut
    assert (len(nut.flange.holes.centres), len(nut.bearing.pulley_holes.centres)) == (
        flange,
        pulley,
    )


def test_thks_torque_term_gives_its_own_torque_ratings():
    for name in ("LT16", "LT30", "LT100", "LTR40"):
        rated = find_model(name).ratings
        assert rated.C / rated.torque_term / 1000 == pytest.approx(rated.CT, rel=0.04)


def test_only_the_old_editions_say_so():
    old = {model.family for model in MODELS if model.method.old_edition}
    assert old == {"BNS", "NS"}


def test_only_nbs_steel_has_the_grade_that_nb_prints():
    graded = {m.maker for m in MODELS if m.shaft.material.name.startswith(("SUJ", "SUS"))}
    assert graded == {"NB"}


def test_no_maker_cites_anothers_rule():
    for model in MODELS:
        assert all(source.startswith(model.maker) for _, source in model.method.sources), model.name


def test_estimates_are_marked_and_not_given_as_the_makers():
    model = find_model("BSP20")
    assert "M02" not in describe_model(model)
    assert {"ratings.M02", "shaft.root_diameter", "shaft.solid.Ix"} <= {
        m.field for m in model.marks
    }
    assert audit(replace(model, ratings=replace(model.ratings, M02=1))) == [
        "M02 is not 1 to 12 times M01"
    ]


@pytest.mark.parametrize(
    ("name", "topic", "printed"),
    [
        ("SSP25A", "Tolerances", "key width +12 to +24 µm"),
        ("SSPF25A", "Accuracy", "flange's face 16 µm"),
        ("SPB25KP", "Bolts", "M5 in alloy steel, tightened crosswise to 6.6 N·m."),
        ("SSPM8", "Other plate", "LP8, 9.15 × 4.5 × 1.2 mm"),
        ("LSAG3", "Fixing", "M1.6 to M2"),
        ("MAGF10", "Accuracy", "flange's face 33 µm"),
        ("DPM3560", "Chamfer", "3 mm"),
    ],
)
def test_mounting_notes(name, topic, printed):
    assert printed in dict(mounting_notes(PartSpec(find_model(name))))[topic]


def test_docs_list_every_mark():
    page = (PROJECT / "docs" / "catalog-data.md").read_text(encoding="utf-8")
    models = [each for model in MODELS for each in (model, *each_variant(model))]
    assert {m.reason for model in models for m in model.marks if m.reason not in page} == set()
