import FreeCAD
import FreeCADGui
from gui_driver import no_errors, press, report_view_errors, settle, type_into

from SplineWorkbench.gui.quantity_field import QuantityField
from SplineWorkbench.gui.task_panel import TaskPanel


class BoxPanel(TaskPanel):
    cleanups = 0

    def start(self):
        self.subject = self.document.addObject("Part::Box", "Box")
        self.length = QuantityField("mm", "Length", 10.0, positive=True)
        self.length.changed.connect(lambda value: setattr(self.subject, "Length", value))
        self.layout.addWidget(self.length)

    def cleanup(self):
        self.cleanups += 1


def open_panel(doc):
    panel = BoxPanel(doc, "Make box").show()
    settle()
    return panel


def test_ok_is_one_undo_step(doc):
    type_into(open_panel(doc).length, "2 in")
    press("Ok")
    assert doc.Box.Length.Value == 50.8
    assert doc.UndoNames == ["Make box"]


def test_cancel_restores(doc):
    panel = open_panel(doc)
    press("Cancel")
    assert (doc.Objects, doc.UndoNames, panel.cleanups) == ([], [], 1)


def test_a_refused_value_blocks_ok(doc):
    panel = open_panel(doc)
    type_into(panel.length, "5 kg")
    press("Ok")
    assert not panel.closed
    assert "Length" in panel.problem.text()


def test_closing_the_document_closes_the_panel(doc):
    panel = open_panel(doc)
    FreeCAD.closeDocument(doc.Name)
    settle()
    assert panel.cleanups == 1
    assert not FreeCADGui.Control.activeDialog()


def test_undo_closes_the_panel(doc):
    open_panel(doc)
    FreeCADGui.runCommand("Std_Undo")
    settle()
    assert doc.Objects == []
    assert not FreeCADGui.Control.activeDialog()


def test_the_driver_sees_errors_in_the_report_view():
    FreeCAD.Console.PrintError("an error on purpose\n")
    assert "an error on purpose" in "".join(report_view_errors())
    with no_errors():
        FreeCAD.Console.PrintMessage("not an error\n")
