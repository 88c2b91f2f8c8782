"""The drawing while its page is open, where FreeCAD 1.0 would project views in threads."""

import FreeCAD
import FreeCADGui
from gui_driver import settle
from machines import is_settled, reopened
from PySide import QtGui
from sheets import assert_measured, sizes

from SplineWorkbench import api
from SplineWorkbench.model.sheet.given import is_users


def painted():
    """The texts that the open page shows."""
    settle()
    views = FreeCADGui.getMainWindow().findChildren(QtGui.QGraphicsView)
    items = (item for view in views for item in view.items())
    texts = (item.toGraphicsObject() for item in items if item.isVisible())
    return {text.toPlainText().strip() for text in texts if hasattr(text, "toPlainText")}


def test_an_open_page_follows_quick_edits_undo_and_reopening_in_any_units(doc, tmp_path):
    doc.UndoMode = 1
    shaft = api.insert("SSP25A-1-600", doc)
    journal = api.add_shaft_end(shaft, "journal", diameter=15, length=37)
    page = api.drawing(shaft)
    page.ViewObject.doubleClicked()
    assert {"600", "37", "Ø15 h6"} <= painted()

    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)  # inches
    try:
        for number in ("SSP30A-1-500", "LT20 +450L"):  # with no turn of the event loop between
            shaft.PartNumber = number
            doc.recompute()
        assert {"450", "37", "Ø15 h6"} <= painted() and "600" not in painted()
    finally:
        FreeCAD.Units.setSchema(schema)
    assert_measured(page)
    api.add_shaft_end(shaft, "tapped", side="end", diameter=6)  # which moves the views a little
    doc.recompute()
    assert any(text.startswith("M6") for text in painted())
    placed = page.Views[0].SheetObjects  # FreeCAD's own snapping must not pass for the user's move
    assert not any(is_users(obj, axis) for obj in placed for axis in "XY")

    doc.openTransaction("Delete")
    doc.removeObject(journal.Name)
    doc.recompute()
    doc.commitTransaction()
    assert "450" in painted() and "37" not in painted()
    doc.undo()
    assert "37" in painted() and doc.RedoCount == 1
    assert_measured(page)

    doc.recompute()
    again = reopened(doc, tmp_path / "drawn.FCStd")
    again.ShaftPage.ViewObject.doubleClicked()
    assert set(sizes(again.ShaftPage)) <= painted() and is_settled(again)
    assert_measured(again.ShaftPage)
