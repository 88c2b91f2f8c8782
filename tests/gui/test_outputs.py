"""The report, the drawing and the order list, from the window."""

import FreeCAD
import FreeCADGui
import pytest
from gui_driver import choosing_file, maximise, press, run_command, select, settle
from real_input import click_ok, type_keys
from sheets import words

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import QtWidgets
from SplineWorkbench.model.imprint import imprint_of

DUTY = {"format": 1, "part": "SSP10-1-200", "moving": "shaft", "nuts": [100]}


@pytest.fixture
def shaft(doc):
    made = api.build(DUTY, doc)
    doc.recompute()
    doc.clearUndos()
    return made


@pytest.fixture
def preferences():
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    yield group
    group.RemString("prefAuthor")


def shown_window():
    return FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()


def report_text(path):
    with choosing_file(path):
        run_command("Report")
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize(("command", "tab"), [("Drawing", "drawing"), ("OrderList", "Order list")])
def test_the_sheet_opens_and_the_workbench_stays(shaft, command, tab):
    for _ in ("new", "already there"):
        run_command(command)
        settle()
        assert tab in shown_window().windowTitle()
        assert FreeCADGui.activeWorkbench().name() == "SplineWorkbench"


def test_the_whole_sheet_is_in_view(shaft):
    maximise()
    run_command("Drawing")
    view = shown_window().findChild(QtWidgets.QGraphicsView)
    seen = view.mapToScene(view.viewport().rect()).boundingRect()
    assert seen.contains(10, -2960) and seen.contains(4190, -10)  # in tenths of a millimetre
    assert seen.height() < 2 * 2970 or seen.width() < 2 * 4200


def test_what_is_typed_in_the_title_block_heads_the_report_and_the_drawing(doc, shaft, tmp_path):
    maximise()
    page = api.drawing(shaft)
    doc.clearUndos()
    panel = run_command("TitleBlock")
    assert panel.form.minimumSizeHint().width() <= 360
    type_keys(panel.shared["project"], "Palletiser", then="Tab")
    type_keys(panel.shared["author"], "Design office", then="Tab")
    type_keys(panel.drawings[0].entries["Revision"], "B", then="Tab")
    type_keys(panel.drawings[0].entries["Date"], "never", then="Escape")
    click_ok()
    assert "never" not in words(page)
    assert panel.closed and len(doc.UndoNames) == 1
    assert {"Palletiser", "Design office", "B"} <= set(page.Template.EditableTexts.values())

    doc.saveAs(str(tmp_path / "other name.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    again = FreeCAD.openDocument(str(tmp_path / "other name.FCStd"))
    settle()
    select(again.getObject("SplineShaft"))
    report = report_text(tmp_path / "report.html")
    assert all(text in report for text in (">Palletiser<", ">Design office<", ">other name.FCStd"))


def test_cancel_leaves_the_documents_information_and_ok_asks_for_a_save(doc, shaft, tmp_path):
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    before = imprint_of(doc)
    run_command("TitleBlock").shared["author"].setText("Design office")
    press("Cancel")
    assert (imprint_of(doc), FreeCADGui.getDocument(doc.Name).Modified) == (before, False)
    run_command("TitleBlock").shared["author"].setText("Design office")
    press("Ok")
    assert (doc.CreatedBy, FreeCADGui.getDocument(doc.Name).Modified) == ("Design office", True)


def test_the_author_is_the_documents_or_the_users_and_no_project_is_made_up(preferences):
    FreeCADGui.runCommand("Std_New")
    document = FreeCAD.ActiveDocument
    assert (imprint_of(document).project, imprint_of(document).author) == ("", "")
    preferences.SetString("prefAuthor", "User")
    assert imprint_of(document).author == "User"
    document.CreatedBy = "Creator"
    assert imprint_of(document).author == "Creator"


def test_the_report_tells_of_changes_that_the_file_lacks(doc, shaft, tmp_path):
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    assert ">axis.FCStd<" in report_text(tmp_path / "saved.html")
    assert not FreeCADGui.getDocument(doc.Name).Modified
    shaft.PartNumber = "SSP10-1-210"
    assert ">axis.FCStd, with unsaved changes<" in report_text(tmp_path / "changed.html")
