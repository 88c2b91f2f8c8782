"""FreeCAD runs this when its window opens."""

from SplineWorkbench.gui import workbench

workbench.register()
