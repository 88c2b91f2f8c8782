"""Documents that 29359a7 and c654811 saved open whole, with every answer that their users gave.

freeze_roles.py describes each one. Beside it are the duty, roles and outcome that it had then.
"""

import json
import shutil
from pathlib import Path

import FreeCAD
import pytest
import yaml
from machines import reopened
from saved_values import assert_kept
from sheets import assert_measured, words

from SplineWorkbench import api
from SplineWorkbench.host.family import members

FROZEN = Path(__file__).parent / "frozen_roles"
HOST = [*map(int, FreeCAD.Version()[:2])]
PATHS = [
    path
    for path in sorted(FROZEN.glob("*/*.FCStd"))
    if [*map(int, path.parent.name.partition("-")[0].split("."))] <= HOST
]


def each_of(pattern):
    paths = [path for path in PATHS if path.match(f"{pattern}.FCStd")]
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}-{p.stem}")


def opened(path, folder):
    return FreeCAD.openDocument(shutil.copy(path, str(folder)))


def recompute_all(document):
    for obj in document.Objects:
        obj.touch()
    document.recompute()


def by_name(duty):
    """The order in which parts are found means nothing."""
    lists = {key: duty.get(key, []) for key in ("supports", "loads", "masses", "sections")}
    return duty | {key: sorted(items, key=lambda i: i["name"]) for key, items in lists.items()}


def assert_as_saved(shaft, path):
    duty_file = path.with_suffix(".yaml")
    saved, duty = by_name(yaml.safe_load(duty_file.read_text("utf-8"))), api.read(shaft)
    asked = [text.partition(":")[0] for text in saved.pop("unread", ())]
    del saved["format"]
    assert_kept(saved, by_name(duty.to_dict()))
    assert [text.partition(":")[0] for text in duty.unread] == asked
    # The release wrote its default nut model into documents, and left it out of duty files.
    assert duty.nut_model == api.read(duty_file).nut_model

    facts = json.loads(path.with_suffix(".json").read_text())
    roles = {each.label: [each.role, each.mass] for each in api.roles(shaft)}
    assert roles.keys() == facts["roles"].keys()
    assert_kept(facts["roles"], roles)
    assert api.check(shaft).outcome == facts["outcome"]


@each_of("*")
def test_a_document_stays_as_it_was_saved(doc, tmp_path, path):
    document = opened(path, tmp_path)
    assert_as_saved(document.SplineShaft, path)
    recompute_all(document)
    assert [obj.Label for obj in document.Objects if "Invalid" in obj.State] == []
    assert_as_saved(document.SplineShaft, path)
    shaft = reopened(document, tmp_path / "again.FCStd").SplineShaft
    assert_as_saved(shaft, path)
    api.detect(shaft)
    assert_as_saved(shaft, path)


@each_of("answered")
def test_a_typed_density_follows_its_part_and_a_typed_mass_stays(doc, tmp_path, path):
    document = opened(path, tmp_path)
    for part in (document.Motor, document.Bracket, document.Flag):
        lower = part.Shape.copy()
        lower.Placement = FreeCAD.Placement()
        half = lower.transformGeometry(FreeCAD.Matrix(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5, 0))
        half.Placement = part.Placement
        part.Shape = half
    document.recompute()
    masses = {each.label: each.mass for each in api.roles(document.SplineShaft)}
    assert masses["Motor"] == pytest.approx(3)
    assert masses["Bracket"] == pytest.approx(2700e-9 * 20 * 40 * 20)
    assert masses["Flag"] == pytest.approx(1200e-9 * 10 * 10 * 5)


@each_of("machined")
def test_the_seat_the_ends_and_the_signed_drawing_are_kept(doc, tmp_path, path):
    document = opened(path, tmp_path)
    shaft, seat = document.SplineShaft, document.SplineSeat
    volumes = [obj.Shape.Volume for obj in (shaft, seat)]
    recompute_all(document)
    assert [obj.Shape.Volume for obj in (shaft, seat)] == pytest.approx(volumes)
    assert [end.Kind for end in shaft.Ends] == ["journal", "tapped"]
    (drawing,) = members(shaft, "Drawing")
    for text in ("Z-101", "| QA |", "h6", "M8"):
        assert text in words(document.ShaftPage)
    assert_measured(document.ShaftPage)

    shaft.PartNumber = "SSP30A-1-600"
    document.recompute()
    assert seat.Shape.Volume < volumes[1]
    assert "SSP30A" in words(document.ShaftPage) and drawing.Revision == "B"
