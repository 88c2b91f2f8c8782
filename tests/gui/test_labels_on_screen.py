"""Where the labels are drawn, as Coin itself projects them."""

from itertools import combinations

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Vector
from gui_driver import double_click_at, drag, maximise, run_command, settle
from machines import CARRIAGE, named, on_bearings, shift
from pivy import coin

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import QtCore
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.labels import labels_in
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.frames import outer_placement


def view():
    return FreeCADGui.ActiveDocument.ActiveView


def viewport():
    return view().graphicsView().viewport()


def on_screen(point):
    region = view().getViewer().getSoRenderManager().getViewportRegion()
    width, height = region.getViewportSizePixels().getValue()
    volume = view().getCameraNode().getViewVolume(width / height)
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*point)).getValue()
    return x * width, y * height


def field_of(label, node_type, name):
    nodes = label.ViewObject.SwitchNode.getChild(0)
    children = map(nodes.getChild, range(nodes.getNumChildren()))
    node = next(node for node in children if node.isOfType(node_type.getClassTypeId()))
    return node.getField(name).get().getString().split()


def drawn_offset(label):
    return Vector(*map(float, field_of(label, coin.SoTransform, "translation")))


def frame_of(label):
    """Left, bottom, right and top, in pixels."""
    x, y = on_screen(outer_placement(label).multVec(label.BasePosition + drawn_offset(label)))
    width, height = map(int, field_of(label, coin.SoImage, "image")[:2])
    return x, y, x + width, y + height


def overlapping(document):
    settle(0.4)
    frames = {label.Label: frame_of(label) for label in labels_in(document)}
    assert len(frames) > 3
    return [
        (first, second)
        for (first, a), (second, b) in combinations(frames.items(), 2)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]


@pytest.fixture
def shaft(doc):
    maximise()
    shaft = on_bearings(doc)
    api.annotate(shaft)
    show_all(doc)
    view().setAnimationEnabled(False)
    return shaft


@pytest.mark.parametrize("camera", ["Orthographic", "Perspective"])
def test_no_view_or_zoom_makes_labels_overlap(doc, shaft, camera):
    view().setCameraType(camera)
    for turn in ("viewTop", "viewFront", "viewRight", "viewIsometric"):
        getattr(view(), turn)()
        view().fitAll()
        assert overlapping(doc) == [], turn
    view().getCameraNode().scaleHeight(1.8 if camera == "Perspective" else 12)
    assert overlapping(doc) == []


@pytest.mark.parametrize("name", ["lifter", "pick_and_place", "scara_quill", "sliding_gear"])
def test_labels_stand_near_their_places_and_inside_the_window(name):
    maximise()
    run_command(f"Example_{name}")
    document = FreeCAD.ActiveDocument
    assert overlapping(document) == []
    width, height = view().getSize()
    for label in labels_in(document):
        left, bottom, right, top = frame_of(label)
        assert 0 <= left < right <= width and 0 <= bottom < top <= height, label.Label
        x, y = on_screen(outer_placement(label).multVec(label.BasePosition))
        gap = abs(complex(max(left - x, x - right, 0), max(bottom - y, y - top, 0)))
        assert gap < 250, label.Label


def test_two_splines_make_way_for_each_other(doc, shaft):
    other = api.build(CARRIAGE, doc)
    other.Placement = outer_placement(shaft).multiply(shaft.Placement)
    shift(other, x=40)
    api.annotate(other)
    assert overlapping(doc) == []


def test_a_dragged_label_stays_and_the_others_make_way(doc, shaft):
    settle(0.4)
    dragged, other = named(doc, "Verdict label"), named(doc, "Nut 1 label")
    place = other.BasePosition + drawn_offset(other) - dragged.BasePosition
    dragged.TextPosition = place
    assert overlapping(doc) == []
    assert drawn_offset(dragged).isEqual(place, 0.01)


def from_its_anchor(label):
    anchor = on_screen(outer_placement(label).multVec(label.BasePosition))
    return complex(*frame_of(label)[:2]) - complex(*anchor)


def middle_of(label):
    """In the widget's pixels, which run downward."""
    left, bottom, right, top = frame_of(label)
    ratio = viewport().devicePixelRatioF()
    return (left + right) / 2 / ratio, viewport().height() - (bottom + top) / 2 / ratio


@pytest.mark.parametrize("turn", ["viewTop", "viewFront", "viewIsometric"])
def test_a_label_follows_the_mouse_and_stays_until_that_is_undone(doc, shaft, turn):
    getattr(view(), turn)()
    doc.clearUndos()
    settle(0.4)
    label = named(doc, "Verdict label")
    before = from_its_anchor(label)
    drag(viewport(), middle_of(label), (60, -40))
    moved = (60 + 40j) * viewport().devicePixelRatioF()
    assert (doc.UndoNames, label.LabelText[1]) == (["Move label"], "PASS")
    api.annotate(shaft)
    settle(0.4)
    assert from_its_anchor(label) == pytest.approx(before + moved, abs=1)
    doc.undo()
    settle(0.4)
    assert label.TextPosition == label.GivenOffset
    assert abs(from_its_anchor(label) - before - moved) > 5
    assert overlapping(doc) == []


def test_a_double_click_on_a_label_opens_the_panel_and_one_beside_it_does_not(doc, shaft):
    settle(0.4)
    double_click_at(viewport(), QtCore.QPointF(3, 3))
    assert TaskPanel.current is None
    double_click_at(viewport(), QtCore.QPointF(*middle_of(named(doc, "Span label"))))
    assert TaskPanel.current.shaft == shaft


def test_looking_at_a_document_does_not_change_it(doc, shaft):
    before = [(label.TextPosition, label.State) for label in labels_in(doc)]
    view().viewTop()
    settle(0.4)
    assert [(label.TextPosition, label.State) for label in labels_in(doc)] == before


def test_labels_follow_the_unit_schema_but_results_do_not(doc, shaft):
    schema, stress = FreeCAD.Units.getSchema(), api.sizing(shaft).BendingStress
    settle(0.4)
    doc.clearUndos()
    FreeCAD.Units.setSchema(3)
    try:
        settle(0.4)
        assert named(doc, "Span label").LabelText == [f"Span: {760 / 25.4:.2f} in"]
        # 600 N, 240 mm along the span of 760 mm.
        left = 600 * 520 / 760 / 4.44822
        assert named(doc, "Left label").LabelText == [f"Left: {left:.1f} lbf"]
        assert "psi" in " ".join(named(doc, "Verdict label").LabelText)
    finally:
        FreeCAD.Units.setSchema(schema)
    settle(0.4)
    assert named(doc, "Span label").LabelText == ["Span: 760 mm"]
    assert (api.sizing(shaft).BendingStress, doc.UndoCount) == (stress, 0)


def test_the_verdict_of_a_bad_design_stays_in_sight_beside_the_panel(doc, shaft):
    named(doc, "Cut").ForceY = -60000
    api.sizing(shaft).RequiredLife = 20000
    doc.recompute()
    run_command("Size")
    verdict = named(doc, "Verdict label")
    assert verdict.LabelText[1] == "FAIL" and len(verdict.LabelText) <= 7
    for turn in ("viewTop", "viewFront", "viewRight", "viewIsometric"):
        getattr(view(), turn)()
        view().fitAll()
        assert overlapping(doc) == [], turn
        (left, bottom, right, top), (width, height) = frame_of(verdict), view().getSize()
        assert 0 <= left < right <= width and 0 <= bottom < top <= height, turn
