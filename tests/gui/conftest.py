import FreeCADGui
import pytest
from gui_driver import no_errors, settle

from SplineWorkbench.gui.task_panel import TaskPanel


@pytest.fixture(autouse=True)
def clean_window(doc):
    """Every GUI test must leave the Report view free of errors."""
    with no_errors():
        yield
        if TaskPanel.current:
            TaskPanel.current.reject()
        FreeCADGui.Selection.clearSelection()
        settle()
