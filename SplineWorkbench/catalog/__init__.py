"""Catalog models and part numbers. Needs no FreeCAD."""
