"""From an empty document to labels. With $SCREENSHOTS set, this takes the docs' pictures."""

import FreeCADGui
import pytest
from gui_driver import press, run_command, screenshot, select, settle, type_into

from SplineWorkbench import api
from SplineWorkbench.model.family import members, shafts, sizing_of


def add_bearing(doc, z):
    bearing = doc.addObject("Part::Cylinder", "Bearing")
    bearing.Radius, bearing.Height = 26, 16
    bearing.Placement.Base.z = z - 8
    doc.recompute()
    return bearing


def label_text(shaft):
    return "\n".join(line for label in members(shaft, "Label") for line in label.LabelText)


def test_from_an_empty_document_to_labels(doc):
    panel = run_command("Insert")
    type_into(panel.picker.search, "SSPF25A-2-T1-600")
    settle(0.2)
    screenshot("insert.png")
    press("Ok")
    (shaft,) = shafts(doc)
    assert shaft.PartNumber == "SSPF25A-2-T1-600"

    bearings = [add_bearing(doc, z) for z in (20, 580)]
    for bearing in bearings:
        select((bearing, "Face1"))
        run_command("AddSupport")
        press("Ok")
    panel = run_command("AddLoad")
    type_into(panel.fields.editors["ForceY"], "-0.8 kN")
    screenshot("load.png")
    press("Ok")
    sizing = sizing_of(shaft)
    sizing.SelfWeight = False
    run_command("Size")
    press("Ok")
    run_command("Annotate")

    assert "PASS" in label_text(shaft)
    # The load is midway between the bearings.
    reactions = [support.max_radial for support in api.check(shaft).supports]
    assert reactions == pytest.approx([400, 400])

    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation((0.1, 0.57, 0.07, -0.81))
    view.fitAll()
    run_command("Size")
    screenshot("workbench.png")
    press("Cancel")

    # With a bearing moved in, the load overhangs by more than the shaft can carry.
    (load,) = members(shaft, "Load")
    load.ForceY = -8000
    bearings[1].Placement.Base.z = 100
    doc.recompute()
    assert api.read(shaft).supports[1].at == pytest.approx(108)
    assert "FAIL" in label_text(shaft)
    assert "PASS" not in label_text(shaft)
