"""From an empty document to labels."""

import FreeCAD
import Part
import pytest
from gui_driver import press, run_command, screenshot, select, settle, type_into

from SplineWorkbench import api
from SplineWorkbench.host.family import members, shafts, sizing_of

ALONG_X = FreeCAD.Rotation(90, 0, 90)  # the shaft's y points up


def add_bearing(doc, x):
    bearing = doc.addObject("Part::Feature", "Bearing")
    bearing.Shape = Part.makeCylinder(26, 16).cut(Part.makeCylinder(12.5, 16))
    bearing.Placement = FreeCAD.Placement(FreeCAD.Vector(x - 8, 0, 0), ALONG_X)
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

    shaft.Placement.Rotation = ALONG_X
    bearings = [add_bearing(doc, x) for x in (20, 580)]
    for bearing in bearings:
        select((bearing, "Face1"))
        run_command("AddSupport")
        press("Ok")
    panel = run_command("AddLoad")
    type_into(panel.fields.editors["ForceY"], "-0.3 kN")
    screenshot("load.png")
    press("Ok")
    sizing = sizing_of(shaft)
    sizing.SelfWeight = False
    controls = run_command("Size").view.editor.controls
    type_into(controls["stroke",].inputs[0], "150")
    type_into(controls["speed",].inputs[0], "15 m/min")
    type_into(controls["acceleration",].inputs[0], "2")
    type_into(controls["require", "life"].inputs[0], "20000")
    press("Ok")
    run_command("Annotate")

    assert "PASS" in label_text(shaft) and "Caution" not in label_text(shaft)
    assert label_text(shaft).count("Life") == 1
    # The load starts midway in the 560 mm span, and travels 150 mm toward the second bearing.
    reactions = [support.max_radial for support in api.check(shaft).supports]
    assert reactions == pytest.approx([150, 300 * 430 / 560])

    # With a bearing moved in, the load overhangs by more than the shaft can carry.
    (load,) = members(shaft, "Load")
    load.ForceY = -8000
    bearings[1].Placement.Base.x = 100
    doc.recompute()
    assert api.read(shaft).supports[1].at == pytest.approx(108)
    assert "FAIL" in label_text(shaft)
    assert "PASS" not in label_text(shaft)
