"""FreeCAD runs this at start-up. It imports the bare package, so that start-up stays light."""

import SplineWorkbench  # noqa: F401
