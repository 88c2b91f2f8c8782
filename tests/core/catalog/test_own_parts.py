"""The two examples of docs/own-parts.md, whole and spoilt."""

import re

import pytest
from checkout import PROJECT

from SplineWorkbench import api
from SplineWorkbench.catalog import library

PAGE = (PROJECT / "docs" / "own-parts.md").read_text(encoding="utf-8")
CSV, YAML = (re.search(f"```{kind}\n(.*?)```", PAGE, re.DOTALL)[1] for kind in ("csv", "yaml"))


@pytest.fixture
def load(tmp_path):
    def write(csv=CSV, yaml=YAML, encoding="utf-8"):
        (tmp_path / "house.csv").write_text(csv, encoding=encoding)
        (tmp_path / "short.yaml").write_text(yaml, encoding="utf-8")
        library.set_user_folders([tmp_path])
        return [model.name for model in library.all_models()[208:]], library.user_faults()

    yield write
    library.set_user_folders([])


def test_parts_are_sized_and_selected(load):
    assert load() == (["HS20", "SHORT25A"], ())
    duty = {"format": 1, "moving": "shaft", "nuts": [100], "self_weight": False}
    duty |= {"stroke": 0, "loads": [{"acts_on": "shaft", "at": 100, "force": [0, 1000, 0]}]}
    assert api.check(duty | {"part": "HS20-1-300"})["static_safety"].value == pytest.approx(15)
    assert "HS20" in {result.part.model.name for result in api.select(duty | {"length": 300})}
    assert library.find_model("SHORT25A").ratings.C == 12800


def test_a_german_spreadsheet_reads_the_same(load):
    load()
    clean = library.find_model("HS20")
    load("Title\r\n\r\n" + CSV.replace(",", ";").replace(".", ","), encoding="utf-16")
    assert library.find_model("HS20") == clean


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("C (kN)", "C", "C has no unit"),
        ("C0 (kN)", "C0 (N)", "C0 is"),
        ("C0 (kN)", "C0 (mm)", "C0"),
        ("nut_length", "nut_lenght", "nut_length"),
        (",220,", ",-220,", "above zero"),
        ("HS20", "SSP20", "another model"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_load(load, old, new, message):
    names, (fault,) = load(CSV.replace(old, new))
    assert names == ["SHORT25A"]
    assert fault.startswith("house.csv, line 2")
    assert message in fault


def test_a_bad_yaml_row_is_named(load):
    names, (fault,) = load(yaml=YAML.replace(", 120]", "]"))
    assert (names, fault.partition(":")[0]) == (["HS20"], "short.yaml, line 10")
