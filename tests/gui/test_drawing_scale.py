"""From 1.1 a symbol is drawn at 38 % unless its view has LegacyScaling on.

An earlier release's sheet is one symbol until it is next drawn. An older FreeCAD's view is given
that property here, switched off as 1.1 has it.
"""

import shutil

import FreeCAD
from checkout import PROJECT
from machines import reopened

FROZEN = PROJECT / "tests" / "freecad" / "model" / "frozen" / "format-1-freecad-0.20.FCStd"


def test_a_sheet_of_an_earlier_release_is_full_size(doc, tmp_path):
    frozen = FreeCAD.openDocument(str(shutil.copy(FROZEN, tmp_path)))
    view = frozen.SplineDrawing.ViewObject
    if not hasattr(view, "LegacyScaling"):
        view.addProperty("App::PropertyBool", "LegacyScaling")
    view.LegacyScaling = False
    assert reopened(frozen, tmp_path / "drawn.FCStd").SplineDrawing.ViewObject.LegacyScaling
