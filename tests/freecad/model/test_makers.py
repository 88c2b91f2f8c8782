"""Documents hold all that a part needs, whoever makes it."""

import math
import shutil

import FreeCAD
import pytest
from checkout import PROJECT
from machines import reopened

from SplineWorkbench import api
from SplineWorkbench.catalog.availability import availability_warning
from SplineWorkbench.host import family, part

DATA = PROJECT / "tests" / "data"
DUTY = {
    "moving": "nuts",
    "nuts": [250],
    "stroke": 100,
    "speed": 100,
    "supports": [{"at": 0, "type": "simple"}, {"at": 500, "type": "simple"}],
    "loads": [{"acts_on": "nuts", "at": 250, "force": [0, -400, 0]}],
    "self_weight": False,
}


@pytest.fixture(autouse=True)
def no_catalogs_after():
    yield
    api.use_catalogs()


def life(shaft):
    return next(check.value for check in api.check(shaft).checks if check.name == "life_distance")


def rebuilt(doc):
    for obj in doc.Objects:
        obj.touch()
    doc.recompute()
    assert [obj.Name for obj in doc.Objects if "Invalid" in obj.State] == []
    return family.shafts(doc)


def test_a_made_up_makers_part_is_built_and_opens_without_its_file(doc, tmp_path):
    assert api.use_catalogs(DATA / "made-up-maker") == []
    api.build(DUTY | {"part": "Z1.QX20/500x1-B-W"}, doc)
    api.use_catalogs()
    (shaft,) = rebuilt(reopened(doc, tmp_path / "saved.FCStd"))

    assert shaft.PartNumber == "Z1.QX20/500x1-B-W"
    assert life(shaft) == pytest.approx((8000 / (1.1 * 400)) ** 3 * 100)
    assert api.nuts(shaft)[0].Shape.BoundBox.ZLength == pytest.approx(66)

    def is_steel(radius, degrees):
        x, y = (radius * f(math.radians(degrees)) for f in (math.cos, math.sin))
        return shaft.Shape.isInside(FreeCAD.Vector(x, y, 30), 1e-6, True)

    assert [a for a in (20, 90, 145, 200, 270, 340) if not is_steel(9, a)] == [90, 200, 340]
    assert (is_steel(3.9, 0), is_steel(4.1, 0)) == (False, True)


@pytest.mark.parametrize("number", ["LT25 A UU CM +500L P N", "LSAGF12 C1 R500 T1 H /QS"])
def test_options_outlast_saving(doc, tmp_path, number):
    shaft = api.build(DUTY | {"part": number}, doc)
    spec, lasts = part.spec_of(shaft), life(shaft)
    (shaft,) = rebuilt(reopened(doc, tmp_path / "saved.FCStd"))
    assert (shaft.PartNumber, part.spec_of(shaft), life(shaft)) == (number, spec, lasts)
    assert part.catalog_change(shaft) == ""


def test_a_typed_option_changes_the_solids_and_the_life(doc):
    shaft = api.build(DUTY | {"part": "LSAG12 C1 R500"}, doc)
    standard = life(shaft)
    shaft.PartNumber = "LSAG12 C1 R500 /QS"
    doc.recompute()
    assert api.nuts(shaft)[0].Shape.BoundBox.ZLength == pytest.approx(43)
    assert life(shaft) == pytest.approx(standard * 0.8**3)
    shaft.PartNumber = "LSAG12 C1 R500"
    doc.recompute()
    assert life(shaft) == pytest.approx(standard)


@pytest.mark.parametrize("folders", [(), (DATA / "catalog-copies" / "own",)], ids=["away", "here"])
def test_a_released_document_of_own_parts_opens_whole(doc, folders):
    api.use_catalogs(*folders)
    shafts = rebuilt(FreeCAD.openDocument(str(DATA / "catalog-copies" / "own-parts.FCStd")))
    assert [part.spec_of(shaft).number for shaft in shafts] == [
        *("XY20-2-T1-500", "XY20-2-T1-500T-P-LB-KGU/CU", "2 XT20 +500L", "LT20-2-T1-500"),
        "SHORT25A-2-T2-500T-P-KGF",
    ]
    assert [part.spec_of(shaft).model.ratings.C for shaft in shafts] == [*[8000] * 4, 10800]
    assert all(life(shaft) > 0 for shaft in shafts)
    for shaft in shafts if folders else ():
        change = part.catalog_change(shaft)
        # The user's own row for THK's model now has THK's rules.
        assert "Moment factor K" in change if shaft.PartNumber.startswith("LT20") else change == ""
        part.update_catalog(shaft)
        assert part.spec_of(shaft).number == shaft.PartNumber


def test_a_released_duty_file_of_an_own_part_is_built(doc):
    api.use_catalogs(DATA / "catalog-copies" / "own")
    shaft = api.build(DATA / "catalog-copies" / "duty.yaml", doc)
    assert shaft.PartNumber == "XY20-2-T1-500T-P-LB-KGU/CU"


def test_a_document_of_the_older_editions_keeps_its_parts_and_gives_no_wrong_pass(doc, tmp_path):
    """Release 0.2.0 passed its LSB16 under 1110 N, where today's C0 allows 1090 N."""
    saved = shutil.copy(DATA / "catalog-copies" / "old-editions.FCStd", tmp_path)
    opened = FreeCAD.openDocument(saved)
    try:
        opened.recompute()
        block, gone, *_ = shafts = family.shafts(opened)
        assert (api.sizing(block).Verdict, api.sizing(block).Passes) == ("NOT PROVEN", False)
        numbers = ["LSB16 C1 R110", "LSAG40 C1 R300", "LSAG4 C1 R55 T1", "LTR20A K UU CL +300L"]
        assert [part.spec_of(shaft).number for shaft in rebuilt(opened)] == numbers
        result = api.check(block)
        assert result["static_safety"].value == pytest.approx(0.84 * 6730 / 1110)
        assert "passes only on the document's older copy" in result.unread[0]
        assert "Order LSB16 C1 R110 S1" in api.sizing(block).Cautions[-1]
        assert "NB SSP40" in availability_warning(part.spec_of(gone))

        for shaft in shafts:
            part.update_catalog(shaft)
        names = [part.spec_of(shaft).model.name for shaft in rebuilt(opened)]
        assert names == ["LSB16", "LSAG40", "LSAG4", "LTR20A"]
        assert list(api.check(block).faults) == ["static_safety"]
        assert api.sizing(block).Verdict == "FAIL"
    finally:
        FreeCAD.closeDocument(opened.Name)


def test_the_countersink_has_the_angle_that_the_maker_prints(doc):
    (nut,) = api.nuts(api.insert("MAG4 C1 R100", doc))
    cones = [face.Surface for face in nut.Shape.Faces if hasattr(face.Surface, "SemiAngle")]
    assert {round(2 * math.degrees(abs(cone.SemiAngle))) for cone in cones} == {120}
