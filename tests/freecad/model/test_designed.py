"""A designed layout is a proposal: the machine, and later edits, have the last word."""

from dataclasses import replace
from functools import cache

from bored import block, part
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.host.family import members, shafts
from SplineWorkbench.model.read import reading
from SplineWorkbench.sizing.design.axis import Arrangement, NutSpace, duty_of
from SplineWorkbench.sizing.design.job_file import read_job

ALONG_X = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
JOB = {"orientation": "horizontal", "stroke": 200, "move_time": 1, "dwell": 0.2, "payload": 3}


@cache
def designed(layout, *nuts):
    """On SSP25A, whose nut is 42 × 71 mm."""
    duty = duty_of(read_job(JOB | {"layout": layout})[0], Arrangement(NutSpace(72, 15), *nuts))
    return replace(duty, part=PartSpec(find_model("SSP25A"), len(duty.nuts), duty.length))


def lengthen(shaft, length):
    shaft.PartNumber = replace(api.read(shaft).part, length=length).number
    shaft.Document.recompute()


def bearing(doc, name, at):
    return part(doc, name, block(20, 25), at - 10)


def test_real_bearings_take_the_place_of_the_assumed_ones(doc):
    shaft = api.build(designed("carriage"), doc, ALONG_X)
    lengthen(shaft, 600)
    part(doc, "Base", block(600)).Placement.Base.z = -80
    bearing(doc, "Left", 15), bearing(doc, "Right", 585)
    api.detect(shaft)
    assert [(s.at, s.type) for s in api.read(shaft).supports] == [(15, "simple"), (585, "simple")]
    assert api.check(shaft).outcome == "pass"
    max(members(shaft, "Support"), key=lambda obj: obj.Position).Position = 500
    assert api.check(shaft).unread[0] == "Right: move it to 500 mm, where it is sized."


def test_a_support_in_mid_air_is_asked_about_and_leaves_the_other_simple(doc):
    shaft = api.build(designed("carriage"), doc, ALONG_X)
    api.detect(shaft)
    assert api.check(shaft).outcome == "pass"  # there is no machine to hold it against
    api.set_role(shaft, bearing(doc, "Left", 15), "support")
    api.detect(shaft)
    result = api.check(shaft)
    assert [support.type for support in api.read(shaft).supports] == ["simple", "simple"]
    assert result.outcome == "unproven"
    assert result.unread[0].startswith("End bearing: no part holds the shaft")
    api.ignore_undecided(shaft)  # which covers masses and loads, and no support
    assert api.check(shaft).unread == result.unread


def test_a_nut_that_no_part_holds_is_asked_about(doc):
    duty = designed("quill", 2, 120)
    shaft = api.build(duty, doc, ALONG_X)
    first, second = (each.at for each in duty.nuts)
    api.set_role(shaft, part(doc, "Head", block(60, 42), first - 30), "frame")
    api.detect(shaft)
    line, _ = api.check(shaft).unread
    assert line.startswith(api.nuts(shaft)[1].Label)
    api.set_role(shaft, part(doc, "Nose", block(60, 42), second - 30), "frame")
    assert api.check(shaft).outcome == "pass"


def test_the_payload_stays_on_the_end_of_a_longer_quill_until_it_is_put_elsewhere(doc):
    shaft = api.build(designed("quill"), doc)
    (payload,) = members(shaft, "Mass")
    lengthen(shaft, 400)
    assert api.read(shaft).masses[0].at == payload.Position.Value == 400
    payload.Position = 380
    lengthen(shaft, 450)
    assert api.read(shaft).masses[0].at == 380
    assert all("Touched" not in obj.State for obj in doc.Objects)


def test_the_moves_go_the_whole_stroke_however_that_is_set(doc, tmp_path):
    shaft = api.build(designed("quill"), doc)
    api.sizing(shaft).Stroke = 150
    assert [move.to for move in api.read(shaft).cycle] == [150, 0]
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=180 mm")
    api.sizing(shaft).setExpression("Stroke", "Sheet.A1")
    doc.recompute()
    doc.saveAs(str(tmp_path / "quill.FCStd"))
    assert [move.To.Value for move in members(shaft, "Move")] == [180, 0]
    doc.restore()
    doc.Sheet.set("A1", "=210 mm")
    doc.recompute()
    assert [move.to for move in api.read(*shafts(doc)).cycle] == [210, 0]


def test_room_is_made_only_while_no_part_holds_the_spline(doc):
    shaft = api.build(designed("quill"), doc, ALONG_X)
    assert not reading(shaft).is_in_a_machine
    part(doc, "Head", block(60, 42), api.read(shaft).nuts[0].at - 30)
    assert reading(shaft).is_in_a_machine
