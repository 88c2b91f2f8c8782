import shutil
from collections import Counter
from datetime import date
from math import pi

import FreeCAD
import pytest
import TechDraw
from checkout import PROJECT
from machines import is_settled, on_bearings, reopened
from sheets import assert_measured, notes, sizes, views_of, words

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.geometry.ends import ShaftEnd
from SplineWorkbench.geometry.sheet import notes as sheet_notes
from SplineWorkbench.geometry.sheet.chamfers import chamfered_shape, chamfers_of
from SplineWorkbench.geometry.sheet.views import lay_out
from SplineWorkbench.host.family import shafts
from SplineWorkbench.host.part import spec_of
from SplineWorkbench.model.drawing import drawings, make_drawing
from SplineWorkbench.model.shaft_end import add_shaft_end, ends_of

FROZEN = PROJECT / "tests" / "freecad" / "model" / "frozen"
COMPANY_TEMPLATE = """<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm"
 xmlns:freecad="http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace" viewBox="0 0 297 210">
<text freecad:editable="DWG_NO"><tspan>0000</tspan></text>
<text freecad:editable="FC-Title"><tspan>Title</tspan></text>
<text freecad:editable="Material"><tspan>Brass</tspan></text>
<text freecad:editable="Company_name"><tspan>Our works</tspan></text>
<text freecad:editable="CheckedBy"><tspan>A. Sample</tspan></text>
<text freecad:editable="scale" freecad:autofill="scale"><tspan>1:1</tspan></text>
<text freecad:editable="Paint"><tspan>None</tspan></text>
</svg>"""


def fields(page):
    return page.Template.EditableTexts


def type_on_sheet(page, **texts):
    page.Template.EditableTexts = fields(page) | texts


def place(obj):
    return obj.X.Value, obj.Y.Value


def test_the_sheet_and_its_dxf_have_what_a_machinist_needs(doc, tmp_path):
    shaft = api.insert("SSPF25A-2-T1-600", doc)
    shaft.Label = "<b>Z & R</b>"
    add_shaft_end(shaft, "journal", diameter=20, length=37)
    add_shaft_end(shaft, "keyway", width=6, depth=3.5, length=20, offset=5)
    add_shaft_end(shaft, "thread", side="end", diameter=16, pitch=1.5, length=18)
    add_shaft_end(shaft, "tapped", side="end", diameter=6, length=12)
    page = make_drawing(shaft)
    wanted = {"600", "37", "Ø20 h6", "5", "Keyway 6 N9 × 3.5 deep, 20 long", "M16×1.5", "18"}
    wanted |= {"M6×1 tapped, 12 deep", "1 × 45°", "Ø25 h7 (0/-0.021)"}  # ISO 286
    assert set(sizes(page)) == wanted
    assert_measured(page)
    assert [datum.Text for datum in views_of(page, "Balloon")] == ["A", "B"]
    for note in (
        "the Ø20 journal at the left end (A) and the spline's outside at the right end (B)",
        "each journal 0.022 mm (our estimate of NB's limit)",  # its table's cells have drifted
        "its shoulder 0.013 mm (NB's limit)",
        "supports: 0.057 mm (NB's limit)",  # 500 to 630 long
        "Finish (our advice): journals Ra 0.8",
        "The maker hardens the spline's surface. Our advice:",
    ):
        assert note in notes(page)
    assert (fields(page)["title"], fields(page)["scale"]) == ("<b>Z & R</b>", "1:2")
    assert is_settled(doc)

    TechDraw.writeDXFPage(page, str(tmp_path / "page.dxf"))
    dxf = (tmp_path / "page.dxf").read_text("utf-8")
    assert dxf.count("\nDIMENSION\n") == len(views_of(page, "Dimension"))
    assert dxf.count("\nLINE\n") > sum(len(v.Source[0].Shape.Edges) for v in views_of(page, "Part"))
    assert all(text in dxf for text in (*wanted, "SSPF25A-2-T1-600", "Test-01, revision A"))
    assert all(note.Text[0] in dxf for note in views_of(page, "Annotation"))


def test_dimensions_stay_right_and_where_they_were_put(doc, tmp_path):
    doc.UndoMode = 1
    shaft = api.insert("SSP25A-1-600", doc)
    thread = add_shaft_end(shaft, "thread", diameter=12, length=14)
    journal = add_shaft_end(shaft, "journal", diameter=15, length=37)
    page = make_drawing(shaft)
    moved, (_, left, *_) = sizes(page)["37"], views_of(page, "Part")
    moved.X, moved.Y, moved.FormatSpec = 11, -61, "37 ±0.1"
    left.X, left.Scale = 99, 1.25

    def after(edit, *texts):
        doc.openTransaction("Edit")
        edit()
        doc.recompute()
        doc.commitTransaction()
        assert set(texts) <= set(sizes(page))
        assert_measured(page)
        assert (place(moved), left.X.Value, left.Scale) == ((11, -61), 99, 1.25)
        assert moved.References2D[0][0] == left and is_settled(doc)

    after(lambda: setattr(shaft, "PartNumber", "LT20 +450L"), "450", "37 ±0.1", "14")
    assert "Left end (1.25:1)" in notes(page) and "SSP25A" not in words(page)
    after(lambda: setattr(journal, "Length", 42), "42 ±0.1")
    after(lambda: add_shaft_end(shaft, "ring_groove", diameter=14, offset=25, length=1.1), "1.1")
    after(lambda: doc.removeObject(thread.Name), "42 ±0.1", "25", "Groove Ø14")
    assert not {"14", "M12×1.75"} & set(sizes(page))
    assert len(doc.findObjects("TechDraw::DrawView")) == len(page.Views)

    doc.undo()
    assert {"14", "M12×1.75"} <= set(sizes(page))
    assert_measured(page)  # with no recompute
    after(shaft.touch, "14", "M12×1.75")

    name = moved.Name
    again = reopened(doc, tmp_path / "drawn.FCStd")
    assert_measured(again.ShaftPage)
    assert place(again.getObject(name)) == (11, -61) and is_settled(again)


def test_an_invalid_part_takes_every_size_off_until_it_is_mended(doc):
    shaft = api.insert("SSP10-1-200", doc)
    page = make_drawing(shaft)
    length = sizes(page)["200"]
    length.Y = -30
    shaft.PartNumber = "SSP11-1-200"
    doc.recompute()
    assert set(sizes(page)) == {"?"}
    assert "NO DRAWING" in notes(page) and "ordered together" not in notes(page)
    assert fields(page)["order_code"] == ""
    shaft.PartNumber = "SSP10-1-210"
    assert make_drawing(shaft) == page
    assert (length.FormatSpec, length.Y.Value) == ("210", -30)
    assert "NO DRAWING" not in words(page)


def test_the_users_own_dimension_is_marked_when_its_view_changes(doc):
    shaft = api.insert("SSP10-1-200", doc)
    page = make_drawing(shaft)
    own = doc.addObject("TechDraw::DrawViewDimension", "Own")
    own.References2D, own.FormatSpec = [(views_of(page, "Part")[0], "Edge0")], "%.1f"
    page.addView(own)
    shaft.Label, shaft.Placement.Base.x = "Quill", 50
    doc.recompute()
    assert own.FormatSpec == "%.1f"
    page.KeepUpdated, shaft.PartNumber = False, "SSP13A-1-250"
    doc.recompute()
    assert own.FormatSpec == "CHECK %.1f"
    assert sizes(page)["250"].getRawValue() == pytest.approx(250)


def test_a_drawing_is_no_part_of_the_machine_and_goes_whole(doc):
    shaft = on_bearings(doc)
    api.detect(shaft)
    before = {obj.Name for obj in doc.Objects}, api.sizing(shaft).Roles, api.check(shaft).outcome
    page = make_drawing(shaft)
    api.detect(shaft)
    assert (api.sizing(shaft).Roles, api.check(shaft).outcome) == before[1:]
    doc.UndoMode = 1  # as in the window: TechDraw needs it to delete a page that has dimensions
    doc.openTransaction("Delete")
    doc.removeObject(page.Name)
    doc.commitTransaction()
    assert {obj.Name for obj in doc.Objects} == before[0]
    doc.undo()
    assert_measured(make_drawing(shaft))
    assert len(drawings(doc)) == 1


@pytest.mark.parametrize("number", ["2 DPM2040 +360L", "SSP4AM-1-60", "SSP100A-1-3000"])
def test_other_shafts_stay_on_the_sheet(number):
    spec = parse_part_number(number)
    views, left_out = lay_out(spec, {}, chamfers_of(spec, ()))
    assert not left_out and all(view.dimensions for view in views)
    for view in views:
        drawn = [view.on_paper(*point) for line in view.lines for point in line]
        for x, y in (*drawn, *(dimension.at for dimension in view.dimensions)):
            assert 20 < view.at[0] + x < 410 and 80 < view.at[1] + y < 287


def test_a_size_with_no_edge_to_measure_is_said_and_not_drawn():
    ends = {
        "a": ShaftEnd("journal", length=30, diameter=16),
        "b": ShaftEnd("journal", length=20, diameter=20, name="Seat"),
        "c": ShaftEnd("flat", length=30, depth=2, angle=90),
    }
    views, left_out = lay_out(parse_part_number("SSP25A-1-300"), ends)
    assert {each.text for each in views[1].dimensions} == {"30", "Flat, 14 across at 90°, 30 long"}
    assert left_out == [
        "Seat is not drawn, since other machining cuts it away.",
        "Left end, journal: Ø16. The view has no edge to measure this from.",
    ]


def test_a_new_drawing_is_a_first_issue_and_no_two_shafts_share_a_number(doc, tmp_path):
    doc.Label, doc.CreatedBy, doc.Company, doc.Id = "Lifter", "Автор", "", "P 17"
    first, second = (make_drawing(api.insert(f"SSP10-1-{n}", doc)) for n in (200, 210))
    wanted = {"drawing_number": "P-17-01", "revision": "A", "project": "Lifter"}
    wanted |= {"drawn_by": "Автор", "general_tolerance": "ISO 2768-m"}
    wanted |= {"company": "", "checked_by": "", "approved_by": "", "caption_title": "Part"}
    assert wanted.items() <= fields(first).items()
    assert (date.today() - date.fromisoformat(fields(first)["date"])).days in (0, 1)
    assert fields(second)["drawing_number"] == "P-17-02"

    type_on_sheet(second, drawing_number="P-17-01")
    doc.recompute()
    assert [fields(page)["drawing_number"] for page in (first, second)] == ["P-17-01", "P-17-02"]

    second.Views[0].DrawingNumber = "P-17-01"
    second.Views[0].purgeTouched()  # as an earlier release left it after a merge
    again = reopened(doc, tmp_path / "merged.FCStd")
    again.recompute()
    assert [each.DrawingNumber for each in drawings(again)] == ["P-17-01", "P-17-02"]


@pytest.mark.parametrize("way", ["merge", "copy"])
def test_a_copy_gets_its_own_drawing_number(doc, tmp_path, way):
    shaft = api.insert("SSP25A-1-600", doc)
    add_shaft_end(shaft, "journal", diameter=20, length=40)
    page = make_drawing(shaft)
    if way == "merge":
        doc.saveCopy(str(tmp_path / "copy.FCStd"))
        doc.mergeProject(str(tmp_path / "copy.FCStd"))
    else:
        doc.copyObject(page, True)
    doc.recompute()
    copy = doc.findObjects("TechDraw::DrawPage")[1]
    assert fields(copy)["drawing_number"] == "Test-02"
    add_shaft_end(shafts(doc)[1], "tapped", side="end", diameter=8, length=16)
    remarks = sorted(str(line.remarks) for line in api.order_list(doc))
    assert remarks == [f"Ends machined to drawing Test-0{n} rev. A" for n in (1, 2)]
    doc.recompute()
    assert set(sizes(copy)) - set(sizes(page)) == {"M8×1.25 tapped, 16 deep"}
    assert_measured(copy)


def test_the_title_block_survives_a_swap_and_reopening(doc, tmp_path):
    shaft = api.insert("SSP10-1-200", doc)
    page = make_drawing(shaft)
    typed = {"drawing_number": "図-7 <a>", "general_tolerance": "±0.1"}
    page.Views[0].DrawingNumber, page.Views[0].GeneralTolerance = typed.values()
    typed |= {"revision": "C", "title": "Quill"}
    type_on_sheet(page, revision="C", title="Quill")
    doc.recompute()
    assert page.Views[0].Revision == "C"
    (shaft,) = shafts(reopened(doc, tmp_path / "drawn.FCStd"))
    shaft.PartNumber = "SSP16A-1-250"
    page = make_drawing(shaft)
    assert (typed | {"order_code": "SSP16A-1-250"}).items() <= fields(page).items()
    assert "Sizes with no tolerance: ±0.1." in notes(page)


def test_a_companys_template_is_filled_around_what_was_typed(doc, tmp_path):
    doc.Company = ""
    shaft = api.insert("SSP10-1-200", doc)
    shaft.Label = "Quill"
    page = make_drawing(shaft)
    (tmp_path / "ours.svg").write_text(COMPANY_TEMPLATE)
    page.Template.Template = str(tmp_path / "ours.svg")
    type_on_sheet(page, Material="As supplied")
    doc.recompute()
    wanted = {"DWG_NO": "Test-01", "FC-Title": "Quill", "Material": "As supplied", "scale": "1:1"}
    wanted |= {"Company_name": "Our works", "CheckedBy": "", "Paint": "None"}
    assert fields(page) == wanted
    for view in (*views_of(page, "Part"), *views_of(page, "Annotation")):
        assert 0 < view.X.Value < 297 and 0 < view.Y.Value < 210

    (shaft,) = shafts(reopened(doc, tmp_path / "drawn.FCStd"))
    (tmp_path / "ours.svg").unlink()
    shaft.PartNumber = "SSP13A-1-400"
    page = make_drawing(shaft)
    assert fields(page) == wanted | {"scale": "1:2"}
    assert_measured(page)


def test_a_name_stands_only_for_what_it_signed(doc):
    shaft = api.insert("SSP10-1-200", doc)
    page = make_drawing(shaft)
    page.Views[0].CheckedBy = "QA"
    type_on_sheet(page, approved_by="QA")

    def signatures():
        doc.recompute()
        return fields(page)["checked_by"], fields(page)["approved_by"]

    assert signatures() == ("QA", "QA")
    shaft.Label = "Quill"
    assert signatures() == ("QA", "QA")
    shaft.PartNumber = "SSP10-1-210"
    assert signatures() == ("VOID, changed since: QA",) * 2
    page.Views[0].CheckedBy = "QA, rev. B"
    assert signatures() == ("QA, rev. B", "VOID, changed since: QA")


@pytest.mark.parametrize("host", ["0.20", "1.0"])
def test_a_released_drawing_becomes_the_new_kind_and_gains_nothing_unasked(doc, tmp_path, host):
    if int(host[0]) > int(FreeCAD.Version()[0]):
        pytest.skip("saved by a later FreeCAD than this one")
    path = shutil.copy(FROZEN / f"format-1-freecad-{host}.FCStd", tmp_path)
    frozen = FreeCAD.openDocument(str(path))
    (page,), (drawing,) = frozen.findObjects("TechDraw::DrawPage"), drawings(frozen)
    shaft = drawing.Shaft
    shaft.Label = "Renamed"
    frozen.recompute()
    assert (fields(page)["title"], fields(page)["order_code"]) == ("Renamed", shaft.PartNumber)
    assert (fields(page)["date"], fields(page)["general_tolerance"]) == ("", "")
    assert f"{spec_of(shaft).length:g}" in sizes(page) and "45°" not in words(page)
    assert "<text" not in drawing.Symbol and len(views_of(page, "Part")) == 4
    assert make_drawing(shaft) == page
    assert fields(page)["revision"] == "A" and "45°" in words(page)
    assert frozen.getObject("ShaftPicture") is None
    assert_measured(page)


def test_chamfers_are_drawn_as_called_out_and_the_solid_keeps_its_faces(doc):
    shaft = api.insert("SSP25A-1-300", doc)
    add_shaft_end(shaft, "journal", diameter=20, length=40)
    add_shaft_end(shaft, "thread", diameter=16, length=15)  # its 2 mm pitch is 1.23 deep
    add_shaft_end(shaft, "ring_groove", diameter=19, offset=24, length=1.3)
    add_shaft_end(shaft, "journal", side="end", diameter=12, length=20)
    doc.recompute()
    solid = shaft.Shape.Volume, len(shaft.Shape.Faces)
    page = make_drawing(shaft)
    assert (shaft.Shape.Volume, len(shaft.Shape.Faces)) == solid
    assert sorted(w for w in sizes(page) if "45°" in w) == ["0.5 × 45°", "1 × 45°", "1.5 × 45°"]
    assert "leaves the chamfers out" in notes(page)
    assert_measured(page)

    spec, ends = spec_of(shaft), ends_of(shaft)
    cut = solid[0] - chamfered_shape(spec, ends, chamfers_of(spec, ends)).Volume
    rings = [pi * c**2 * (d / 2 - c / 3) for d, c in ((16, 1.5), (20, 1), (12, 0.5))]  # Pappus
    assert cut == pytest.approx(sum(rings), rel=1e-4)

    page.Views[0].Chamfers = False
    doc.recompute()
    assert "45°" not in words(page) and "chamfer" not in words(page)


def test_a_chamfer_leaves_half_of_a_thin_wall_and_of_a_low_shoulder():
    spec = parse_part_number("SSP25A-1-300T")  # Ø15 bore
    ends = [ShaftEnd("journal", length=10, diameter=17), ShaftEnd("journal", "start", 30, 0, 17.8)]
    found = [(each.z, each.size) for each in chamfers_of(spec, ends, size=2)]
    assert found == [(0, 0.5), (10, 0.2), (300, 2)]


def test_the_notes_are_those_of_the_grade_and_the_tube_that_are_ordered():
    spec, journal = parse_part_number("LT20 UU CL +500L H N"), ShaftEnd("journal", "end", 20, 0, 17)
    shown = " ".join(sheet_notes.notes(spec, [journal]))
    # THK's pages
    assert "supports: 0.062 mm (THK's limit)" in shown and "journal 0.019 mm (THK's limit)" in shown
    assert "Thin-walled tube" in shown and "bore Ø14" in sheet_notes.section_text(spec)

    shown = " ".join(sheet_notes.notes(parse_part_number("2 DPM2040 +360L"), [journal]))
    assert "journal 0.018 mm (our advice)" in shown  # IT7 of Ø17
    assert "hardens" not in shown


def test_a_flat_in_crests_is_given_by_its_depth():
    ends = {
        "a": ShaftEnd("flat", length=20, depth=2),
        "b": ShaftEnd("journal", "end", length=40, diameter=30),
        "c": ShaftEnd("flat", "end", length=20, depth=2),
    }
    views, left_out = lay_out(parse_part_number("LBS40 +300L"), ends)
    texts = {each.text for view in views for each in view.dimensions}
    assert {"Flat, 2 deep, 20 long", "Flat, 28 across, 20 long", "Ø39.8"} <= texts and not left_out


def test_the_section_shows_the_crests():
    lines = lay_out(parse_part_number("LBS40 +400L"), {})[0][-1].lines
    joints = Counter(point for line in lines for point in line)  # a dash meets no other line
    ring = [(a, b) for a, b in lines if joints[a] > 1 and joints[b] > 1]
    area = sum(abs(a[0] * b[1] - a[1] * b[0]) for a, b in ring) / 2
    assert area == pytest.approx(6.8 / 7.85e-3, rel=0.02)  # THK: 6.8 kg/m
