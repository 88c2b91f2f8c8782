import math

import pytest
from FreeCAD import Vector
from machines import CARRIAGE, is_settled, named, on_bearings, shift

from SplineWorkbench import api
from SplineWorkbench.model.labels.callouts import wrapped


def says(labels):
    return "\n".join(line for label in labels for line in label.LabelText)


def test_labels_give_the_verdict_spans_and_reactions(doc):
    shaft = on_bearings(doc)
    labels = api.annotate(shaft)
    assert labels[0].LabelText[:2] == ["SSP25A-2-800", "PASS"]
    # 600 N, from 240 to 590 mm along a span of 760 mm.
    for words in ("Span: 760 mm", "Stroke: 350 mm", "Left: 411 N", "Right: 466 N", "Nut 2"):
        assert words in says(labels)
    assert {label.TypeId for label in labels} == {"App::AnnotationLabel"}
    assert {label.getParentGeoFeatureGroup() for label in labels} == {doc.Machine}
    assert api.annotate(shaft) == labels
    assert is_settled(doc)


def test_the_verdict_has_the_one_life_and_no_other_label_has_any(doc):
    shaft = on_bearings(doc)
    verdict, *others = api.annotate(shaft)
    assert verdict.LabelText[2].startswith("Bending stress: ")
    assert verdict.LabelText[3].startswith("Life: ") and "limited by the nuts" in says([verdict])
    assert len(verdict.LabelText) <= 7
    assert "life" not in says(others).lower()


def test_labels_update_in_place_and_stay_where_they_are_dragged(doc):
    labels = api.annotate(on_bearings(doc))
    labels[0].TextPosition = Vector(1, 2, 300)
    shift(doc.RightBearing, z=-40)
    named(doc, "Cut").ForceY = -60000
    doc.recompute()
    assert "FAIL" in says(labels) and "Span: 720 mm" in says(labels)
    assert labels[0].TextPosition == Vector(1, 2, 300)


def test_labels_come_and_go_with_supports_and_a_deleted_one_stays_away(doc):
    shaft = api.build({**CARRIAGE, "stroke": 100}, doc)
    count = len(api.annotate(shaft))
    doc.removeObject(named(doc, "Stroke label").Name)
    extra = api.add(shaft, "Support", Position=600)
    doc.recompute()
    assert len(doc.findObjects("App::AnnotationLabel")) == count + 1
    doc.removeObject(extra.Name)
    doc.recompute()
    assert len(doc.findObjects("App::AnnotationLabel")) == count - 1
    assert is_settled(doc)


@pytest.mark.parametrize(
    "change",
    [
        lambda doc: shift(doc.RightBearing, z=-1),
        lambda doc: shift(doc.Machine, x=1),
        lambda doc: setattr(named(doc, "Cut"), "ForceY", -1e6),
        lambda doc: doc.removeObject(named(doc, "Left").Name),
        lambda doc: doc.removeObject("LeftBearing"),
        lambda doc: doc.removeObject(named(doc, "Spline sizing").Name),
    ],
)
def test_no_old_pass_is_shown_before_the_recompute(doc, change):
    labels = api.annotate(on_bearings(doc))
    change(doc)
    assert "PASS" not in says(labels)


def test_an_unrelated_change_leaves_the_verdict(doc):
    labels = api.annotate(on_bearings(doc))
    shift(doc.Machine.newObject("Part::Box", "Box"), x=5)
    assert "PASS" in says(labels)


def test_a_failed_feature_upstream_takes_the_pass_away(doc):
    shaft = on_bearings(doc)
    box = doc.addObject("Part::Box", "Box")
    shift(box, z=200)
    doc.recompute()
    api.add(shaft, "Load", (box, "Face6"), ForceY=-1)
    labels = api.annotate(shaft)
    box.Length = 0
    doc.recompute()
    assert "NO VERDICT" in says(labels)
    assert math.isnan(api.sizing(shaft).LifeHours)


def test_bad_input_gets_no_labels(doc):
    with pytest.raises(api.InputError):
        api.annotate(api.insert("SSP25A-1-600", doc))
    assert doc.findObjects("App::AnnotationLabel") == []


def test_results_are_read_only_and_drive_expressions(doc):
    shaft = on_bearings(doc)
    sizing = api.sizing(shaft)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", f"={sizing.Name}.Deflection")
    doc.recompute()
    before = sheet.A1
    named(doc, "Cut").ForceY = -1200
    doc.recompute()
    assert pytest.approx(2 * before) == sheet.A1
    assert "ReadOnly" in sizing.getTypeOfProperty("Deflection")


def test_a_line_never_ends_between_a_number_and_its_unit():
    lines = wrapped(["Elastic estimate: static safety 3.06, life 98.7 h, deflection 0.523 mm"])
    assert lines == ["Elastic estimate: static safety 3.06, life", "98.7 h, deflection 0.523 mm"]
