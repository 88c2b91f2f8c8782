"""Duties, the beam, the checks and selection. Needs numpy, and no FreeCAD."""
