"""Helpers for the tests of FEM loads."""

import Part
import pytest
from axis import detected, solid
from FreeCAD import Placement, Rotation, Vector

LEVEL = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))


def near(*values):
    return pytest.approx(values, abs=1e-3)


def pick(obj, kind, fits):
    elements = enumerate(getattr(obj.Shape, "Vertexes" if kind == "Vertex" else f"{kind}s"), 1)
    return obj, next(f"{kind}{index}" for index, element in elements if fits(element))


def cylinder(obj, radius):
    return pick(obj, "Face", lambda face: abs(getattr(face.Surface, "Radius", 0) - radius) < 1e-6)


def line(parent, *direction):
    obj = solid(
        parent, "Line", Part.makeLine(Vector(900, 0, 0), Vector(900, 0, 0) + Vector(direction))
    )
    return obj, ["Edge1"]


def only_load(shaft):
    """Its point, its force and its moment."""
    (load,) = detected(shaft).loads
    return (*load.offset, load.at), load.force, load.moment
