"""A saved verdict is shown only if the model that was opened still gives it."""

import FreeCAD
import pytest
from gui_driver import reading_messages, run_command, settle
from machines import is_settled, linked_bearing_moved, named, on_bearings, reopened
from new_freecad import saved_without_the_workbench, seen_without_the_workbench

from SplineWorkbench import api


@pytest.fixture
def saved(doc, tmp_path):
    api.annotate(on_bearings(doc))
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    return tmp_path / "saved.FCStd"


def test_an_unchanged_document_opens_as_it_was_saved(doc, tmp_path):
    api.annotate(on_bearings(doc))
    doc = reopened(doc, tmp_path / "saved.FCStd")
    settle(0.3)
    assert named(doc, "Verdict label").LabelText[1] == "PASS"
    assert is_settled(doc)


def test_a_change_in_a_linked_file_shows_on_opening(doc, tmp_path):
    doc = linked_bearing_moved(doc, tmp_path)
    settle(0.3)
    assert named(doc, "Span label").LabelText == ["Span: 720 mm"]


def test_an_edit_made_without_the_workbench_takes_the_pass_away(saved):
    saved_without_the_workbench(saved, "doc.getObjectsByLabel('Cut')[0].ForceY = -60000")
    doc = FreeCAD.openDocument(str(saved))
    settle(0.3)
    assert named(doc, "Verdict label").LabelText[1] == "NO VERDICT"
    with reading_messages():
        run_command("Repair")
    assert named(doc, "Verdict label").LabelText[1] == "FAIL"


def test_a_window_without_the_workbench_shows_the_solids_and_labels(saved):
    seen = seen_without_the_workbench(saved)
    assert {"SSP25A-2-800 shaft", "SSP25A nut", "Verdict label", "Span label"} <= set(seen)
