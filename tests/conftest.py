import importlib.util

import pytest

if importlib.util.find_spec("FreeCAD") is None:
    collect_ignore = ["freecad", "gui"]


@pytest.fixture
def doc():
    """A new document. Every document that the test leaves open is closed after it."""
    import FreeCAD

    yield FreeCAD.newDocument("Test")
    for name in list(FreeCAD.listDocuments()):
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
