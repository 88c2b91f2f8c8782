import json
import re
import zipfile
from dataclasses import replace
from pathlib import Path

import FreeCAD
import pytest
from machines import (
    CARRIAGE,
    FULL,
    is_settled,
    linked_bearing_moved,
    named,
    on_bearings,
    reopened,
    shift,
)
from new_freecad import saved_without_the_workbench

from SplineWorkbench import api
from SplineWorkbench.catalog import library
from SplineWorkbench.host import family, migrations, part
from SplineWorkbench.host.base import Proxy
from SplineWorkbench.model.actions.repair import needs_repair

FROZEN = Path(__file__).parent / "frozen"


def opened_with(doc, folder, edit):
    """Save the document, change its XML as another release or machine would, and open that."""
    doc.saveAs(str(folder / "saved.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    path = folder / "edited.FCStd"
    with zipfile.ZipFile(folder / "saved.FCStd") as saved, zipfile.ZipFile(path, "w") as edited:
        for name in saved.namelist():
            data = saved.read(name)
            edited.writestr(name, edit(data.decode()) if name == "Document.xml" else data)
    return FreeCAD.openDocument(str(path))


@pytest.mark.parametrize("name", sorted(path.stem for path in FROZEN.glob("*.FCStd")))
def test_a_frozen_document_opens_with_the_same_inputs(doc, name):
    path = FROZEN / f"{name}.FCStd"
    frozen = FreeCAD.openDocument(str(path))
    if frozen.getProgramVersion()[0] > FreeCAD.Version()[0]:
        pytest.skip("saved by a later FreeCAD than this one")
    assert {family.kind_of(obj) for obj in frozen.Objects} >= {*Proxy.by_kind, "Label"}
    for recompute in (False, True):
        for obj in frozen.Objects if recompute else ():
            obj.touch()
        frozen.recompute()
        for shaft in family.shafts(frozen):
            duty_file = FROZEN / f"{path.stem.partition('-freecad')[0]}-{shaft.Label}.yaml"
            read = api.read(shaft).to_dict()
            # The housing on the carriage's nut was never weighed, and is now asked about.
            asked = [text.partition(":")[0] for text in read.pop("unread", ())]
            assert asked == ["Housing with seat"] * (shaft.Label == "carriage")
            assert read == replace(api.read(duty_file), unread=()).to_dict()
            assert api.sizing(shaft).Verdict in ("PASS", "FAIL", "NOT PROVEN")


def test_a_reopened_document_still_follows_its_bearings(doc, tmp_path):
    api.annotate(on_bearings(doc))
    doc = reopened(doc, tmp_path / "saved.FCStd")
    assert named(doc, "Verdict label").LabelText[1] == "PASS"
    shift(doc.RightBearing, z=-40)
    assert named(doc, "Verdict label").LabelText[1] == "OUT OF DATE"
    doc.recompute()
    assert named(doc, "Span label").LabelText == ["Span: 720 mm"]


def test_repair_revives_a_document_saved_without_the_workbench(doc, tmp_path):
    shaft = on_bearings(doc)
    api.annotate(shaft)
    duty = api.read(shaft)
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(saved_without_the_workbench(tmp_path / "saved.FCStd")))
    (shaft,) = family.shafts(doc)
    assert shaft.Shape.isValid() and named(doc, "Verdict label").LabelText[0] == "SSP25A-2-800"
    with pytest.raises(api.InputError, match="Run Repair"):
        api.check(shaft)
    assert needs_repair(doc) and api.repair(doc) and not needs_repair(doc)
    assert api.read(shaft) == duty
    shift(doc.RightBearing, z=-40)
    doc.recompute()
    assert named(doc, "Span label").LabelText == ["Span: 720 mm"]


def test_a_newer_format_is_refused_untouched(doc, tmp_path):
    shaft = api.build(CARRIAGE, doc)
    for obj in doc.Objects:
        obj.FormatVersion = migrations.FORMAT + 1
    doc = reopened(doc, tmp_path / "newer.FCStd")
    (shaft,) = family.shafts(doc)
    before = [re.sub(r' (status|file)="[^"]*"', "", obj.Content) for obj in doc.Objects]
    for obj in doc.Objects:
        obj.touch()
    doc.recompute()
    for call in (api.check, api.annotate, lambda _: api.repair(doc), lambda s: api.add(s, "Load")):
        with pytest.raises(api.InputError, match="Update the Spline workbench"):
            call(shaft)
    with pytest.raises(api.InputError, match="Update the Spline workbench"):
        api.import_duty(shaft, FULL)
    assert [re.sub(r' (status|file)="[^"]*"', "", obj.Content) for obj in doc.Objects] == before


def test_an_older_format_gains_properties_and_takes_its_steps(doc, tmp_path, monkeypatch):
    shaft = api.build(CARRIAGE, doc)
    duty = api.read(shaft)
    api.sizing(shaft).removeProperty("Temperature")
    stepped = []
    monkeypatch.setitem(migrations.STEPS, migrations.FORMAT, lambda obj: stepped.append(obj.Name))
    monkeypatch.setattr(migrations, "FORMAT", migrations.FORMAT + 1)
    doc = reopened(doc, tmp_path / "older.FCStd")
    assert sorted(stepped) == sorted(obj.Name for obj in doc.Objects)
    assert api.read(family.shafts(doc)[0]) == duty


def test_the_documents_catalog_copy_is_used_and_a_change_is_told(doc):
    shaft = api.build(CARRIAGE, doc)
    life = api.sizing(shaft).LifeHours
    copy = json.loads(shaft.CatalogData)
    copy["values"]["C"] /= 2
    shaft.CatalogData = json.dumps(copy)
    shaft.touch()
    doc.recompute()
    assert api.sizing(shaft).LifeHours == pytest.approx(life / 8)
    assert "(C)" in api.sizing(shaft).CatalogNote
    assert "has changed" in api.check(shaft).notes[0]
    shaft.KeepCatalogCopy = False
    doc.recompute()
    assert (api.sizing(shaft).LifeHours, api.sizing(shaft).CatalogNote) == (life, "")


def test_a_reworded_reason_is_no_change_of_the_catalog(doc):
    shaft = api.insert("SSPF25A-1-400", doc)
    copy = json.loads(shaft.CatalogData)
    for mark in copy["marks"]:
        mark["reason"] += " In other words."
    shaft.CatalogData = json.dumps(copy)
    assert part.catalog_change(shaft) == ""
    assert part.spec_of(shaft).model.marks == library.find_model("SSPF25A").marks

    copy["marks"] = [mark for mark in copy["marks"] if mark["field"] != "housing_fit"]
    shaft.CatalogData = json.dumps(copy)
    assert "(Housing fit)" in part.catalog_change(shaft)


def test_a_part_that_this_machine_lacks_is_sized_from_the_copy(doc, tmp_path):
    life = api.sizing(api.build(CARRIAGE, doc)).LifeHours
    doc = opened_with(doc, tmp_path, lambda xml: xml.replace("SSP25A", "SSP26A"))
    (shaft,) = family.shafts(doc)
    assert api.check(shaft)["life_hours"].value == life
    assert "not in this machine's catalog" in api.sizing(shaft).CatalogNote


def test_a_copied_machine_is_a_spline_of_its_own(doc):
    first = on_bearings(doc)
    api.annotate(first)
    doc.copyObject(doc.Machine, True)
    doc.recompute()
    (second,) = [shaft for shaft in family.shafts(doc) if shaft != first]
    shift(doc.RightBearing001, z=-40)
    doc.recompute()
    assert [api.read(shaft).supports[1].at for shaft in (first, second)] == [780, 740]
    assert api.sizing(second).Deflection < api.sizing(first).Deflection
    assert is_settled(doc)


def test_merged_documents_keep_their_splines_apart(doc, tmp_path):
    api.build(FULL, doc)
    doc.saveAs(str(tmp_path / "one.FCStd"))
    other = FreeCAD.newDocument()
    api.build(FULL, other)
    other.mergeProject(str(tmp_path / "one.FCStd"))
    other.recompute()
    stresses = [api.sizing(shaft).BendingStress for shaft in family.shafts(other)]
    assert stresses == [api.check(FULL)["bending"].value] * 2


def test_a_duplicated_load_counts_at_once(doc):
    shaft = api.build(CARRIAGE, doc)
    before = api.sizing(shaft).Deflection
    doc.copyObject(named(doc, "Cut"))
    assert api.sizing(shaft).Verdict == "OUT OF DATE"
    doc.recompute()
    assert api.sizing(shaft).Deflection == pytest.approx(2 * before)


def test_the_part_number_counts_deleted_and_copied_nuts(doc):
    shaft = api.build(CARRIAGE, doc)
    doc.copyObject(api.nuts(shaft)[1]).Position = 380
    doc.recompute()
    assert api.read(shaft).part.number == "SSP25A-3-800"
    doc.removeObject(api.nuts(shaft)[0].Name)
    doc.recompute()
    assert [block.at for block in api.read(shaft).nuts] == [300, 380]
    assert {nut.PartNumber for nut in api.nuts(shaft)} == {"SSP25A-2-800"}


def test_a_deleted_shaft_leaves_nothing_dangling(doc):
    shaft = api.build(FULL, doc)
    api.annotate(shaft)
    doc.removeObject(shaft.Name)
    doc.recompute()
    assert doc.Objects == []


@pytest.mark.parametrize("elsewhere", [False, True])
def test_a_shaft_that_is_copied_alone_becomes_a_whole_set(doc, elsewhere):
    first = api.build(CARRIAGE, doc)
    target = FreeCAD.newDocument() if elsewhere else doc
    copy = target.copyObject(first)
    target.recompute()
    assert [nut.Shape.isValid() for nut in api.nuts(copy)] == [True, True]
    assert (api.sizing(copy).Verdict, api.sizing(first).Verdict) == ("NO VERDICT", "PASS")
    assert is_settled(target) and not needs_repair(target)


def test_a_pass_is_not_shown_after_a_linked_file_has_changed(doc, tmp_path):
    doc = linked_bearing_moved(doc, tmp_path)
    assert named(doc, "Verdict label").LabelText[1] == "OUT OF DATE"
    doc.recompute()
    assert named(doc, "Span label").LabelText == ["Span: 720 mm"]


def test_a_sizing_that_was_lost_or_doubled_gives_no_pass(doc):
    shaft = api.build(CARRIAGE, doc)
    doc.copyObject(api.sizing(shaft))
    with pytest.raises(api.InputError, match="Delete all but one"):
        api.check(shaft)
    for sizing in family.members(shaft, "Sizing"):
        doc.removeObject(sizing.Name)
    api.repair(doc)
    assert api.sizing(shaft).Verdict == "NOT PROVEN"


def test_the_preferred_folder_supplies_parts_without_a_gui(doc, tmp_path):
    (tmp_path / "broken.yaml").write_text("[")
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/SplineWorkbench")
    preferences.SetString("CatalogFolder", str(tmp_path))
    try:
        api.insert("SSP25A-1-600", doc)
        assert "broken.yaml" in library.user_faults()[0]
    finally:
        preferences.RemString("CatalogFolder")
        api.read(CARRIAGE)
    assert library.user_faults() == ()
