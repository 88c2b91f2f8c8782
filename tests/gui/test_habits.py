"""What FreeCAD's users expect of any panel, in a dock or an overlay."""

import FreeCAD
import FreeCADGui
import pytest
from gui_driver import (
    maximise,
    press,
    run_command,
    screenshot,
    settle,
    task_dock,
    type_into,
)
from panel_cases import centre_loaded, overflowing
from real_input import click_command, start_typing, type_on, wait_until, xdotool

from SplineWorkbench import api
from SplineWorkbench.duty.job import Job, Payload
from SplineWorkbench.gui.editing import edit
from SplineWorkbench.gui.kit.qt import QtCore, QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.viewing import show_all
from SplineWorkbench.host.family import members, shafts
from SplineWorkbench.host.fields import expressions
from SplineWorkbench.sizing.filters import Filters

LISTS = QtWidgets.QAbstractItemView
PANELS = (
    "Design",
    "Insert",
    "ShaftEnd",
    "ReadModel",
    "AddSupport",
    "AddLoad",
    "TitleBlock",
    "Size",
)
# These came with 1.0, as did a document's Modified that can be set.
HAS_OVERLAYS = "Std_DockOverlayAll" in FreeCADGui.listCommands()


@pytest.fixture
def shaft(doc):
    made = api.build(centre_loaded(), doc)
    api.annotate(made)
    doc.clearUndos()
    maximise()
    return made


@pytest.fixture(params=["dock", "overlay"])
def home(request, shaft):
    """Where the task view is. It is 400 px wide in both."""
    if request.param == "dock":
        yield request.param
        return
    if not HAS_OVERLAYS:
        pytest.skip("no overlays")
    docks = FreeCADGui.getMainWindow().saveState()
    overlay = FreeCAD.ParamGet("User parameter:BaseApp/MainWindow/DockWindows/OverlayRight")
    overlay.SetInt("Width", 400)
    overlay.SetInt("Height", 700)
    overlay.SetString("Widgets", "Tasks,")
    settle(0.6)
    yield request.param
    overlay.SetString("Widgets", "")
    FreeCADGui.runCommand("Std_DockOverlayToggleRight")
    settle(0.3)
    assert FreeCADGui.getMainWindow().restoreState(docks)


def save(doc, folder):
    doc.saveAs(str(folder / "axis.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    assert not FreeCADGui.ActiveDocument.Modified


def assert_the_table_is_beside(panel):
    job = Job("quill", 90.0, 100.0, 1.0, payload=Payload(1.0))
    panel.view.show_job(job, Filters(makers=("NB",), shapes=("flange",)))
    table = panel.view.answers
    wait_until(table.isVisible, 120)
    form = QtCore.QRect(panel.form.mapToGlobal(QtCore.QPoint()), panel.form.size())
    assert not table.geometry().intersects(form) and not table.table.shows_cards
    assert FreeCADGui.getMainWindow().geometry().contains(table.geometry())


def test_every_panel_fits_400_px_and_leaves_the_dock_and_the_file_alone(doc, shaft, home, tmp_path):
    show_all(doc)
    save(doc, tmp_path)
    for command in (*PANELS, "swap"):
        panel = (edit(shaft) or TaskPanel.current) if command == "swap" else run_command(command)
        if command == "Design":
            assert_the_table_is_beside(panel)
        settle(0.15)
        tabs = panel.form.findChild(QtWidgets.QTabWidget)
        for index in range(tabs.count() if command == "Size" else 1):
            if command == "Size":
                tabs.setCurrentIndex(index)
                settle(0.05)
            screenshot(f"{home}-{command}-{index}.png")
            dock = task_dock()
            right = panel.form.mapTo(dock, QtCore.QPoint(panel.form.width(), 0)).x()
            assert right <= dock.width() <= 400 and dock.width() > 380, command
            assert not overflowing(panel.form), command
            for view in filter(QtWidgets.QWidget.isVisible, panel.form.findChildren(LISTS)):
                assert view.palette().text().color().lightness() < 128, command
        press("Cancel")
        settle(0.1)
        assert not (HAS_OVERLAYS and FreeCADGui.ActiveDocument.Modified), command


@pytest.mark.skipif(not HAS_OVERLAYS, reason="0.20 does not let a document's star be taken off")
def test_cancel_leaves_an_opened_file_unmodified_after_an_edit_too(doc, tmp_path):
    run_command("Example_screw_table")
    save(FreeCAD.ActiveDocument, tmp_path)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    (shaft,) = shafts(FreeCAD.openDocument(str(tmp_path / "axis.FCStd")))
    for command in ("Size", "ReadModel", "Design"):
        panel = run_command(command)
        if command == "Size":
            type_into(panel.view.editor.controls["stroke",].field, "150")
            wait_until(lambda: api.read(shaft).stroke == 150)
        press("Cancel")
        settle(0.3)
        assert not FreeCADGui.ActiveDocument.Modified, command


def test_cancel_keeps_the_star_where_the_file_differs(doc, shaft, tmp_path):
    save(doc, tmp_path)
    run_command("AddLoad")
    FreeCADGui.runCommand("Std_Save")  # with the load, which Cancel takes away
    press("Cancel")
    assert FreeCADGui.ActiveDocument.Modified
    run_command("AddLoad")
    press("Cancel")
    assert FreeCADGui.ActiveDocument.Modified


@pytest.mark.parametrize(("text", "force"), [("=Sheet.other", -70), ("-0.25 kN", -250), ("", -100)])
def test_a_broken_expression_is_mended_in_the_panel(doc, shaft, text, force):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    for cell, alias, value in (("A1", "other", "=-70 N"), ("A2", "force", "=-100 N")):
        sheet.set(cell, value)
        sheet.setAlias(cell, alias)
    (load,) = members(shaft, "Load")
    doc.recompute()
    load.setExpression("ForceY", "Sheet.force")
    doc.recompute()
    sheet.removeRows("2", 1)
    panel = run_command("Size")
    (field,) = panel.view.editor.mending.fields
    assert field.isVisible() and field.text() == "=Sheet.force"
    screenshot("mending.png")
    type_into(field, text)
    wait_until(lambda: panel.view.result)
    assert panel.view.editor.sections["loads"].isVisible()
    press("Ok")
    assert api.read(shaft).loads[0].force == (0, force, 0)
    assert bool(expressions(load)) == text.startswith("=")


def test_ctrl_z_takes_back_typing_and_after_tab_the_edit(doc, shaft):
    panel = run_command("Size")
    panel.view.open_tab(panel.view.editor)
    for key, fold in panel.view.editor.sections.items():
        fold.set_open(key == "axis")
    stroke = panel.view.editor.controls["stroke",].field
    start_typing(stroke)
    type_on("7")
    xdotool("key", "ctrl+z")
    wait_until(lambda: stroke.text() == "200 mm")
    assert not panel.closed
    start_typing(stroke)
    type_on("150\t")
    wait_until(lambda: api.read(shaft).stroke == 150)
    xdotool("key", "ctrl+z")
    wait_until(lambda: api.read(shaft).stroke == 200)


def test_the_add_commands_share_one_button(doc, shaft):
    FreeCADGui.activateWorkbench("SplineWorkbench")
    toolbar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "Spline")
    names = [action.objectName() for action in toolbar.actions()]
    assert [name for name in names if name.startswith("Spline_Add")] == ["Spline_Add"]
    click_command("Spline_AddMass")
    wait_until(lambda: TaskPanel.current)
    press("Ok")
    assert doc.UndoNames == ["Add mass"]


@pytest.mark.skipif(not HAS_OVERLAYS, reason="0.20 does not close a panel with its document")
def test_a_deleted_document_is_never_given_to_close_dialog(doc, monkeypatch):
    """FreeCAD 26.3 would use it unchecked, and crash."""
    control, panel = FreeCADGui.Control, run_command("Insert")
    with monkeypatch.context() as patch:
        patch.setattr(FreeCADGui, "Control", None)
        FreeCAD.closeDocument(doc.Name)
    settle()
    assert panel.closed and not control.activeDialog() and TaskPanel.current is None
