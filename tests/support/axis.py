"""A small axis of ordinary solids, for the tests of Read model."""

import FreeCAD
import ObjectsFem
import Part
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api

TURNED = Placement(Vector(40, -70, 15), Rotation(Vector(1, 2, 3), 67))


def ring(outside, bore, width, angle=360):
    axis = (Vector(0, 0, -width / 2), Vector(0, 0, 1), angle)
    return Part.makeCylinder(outside / 2, width, *axis).cut(
        Part.makeCylinder(bore / 2, width, *axis)
    )


def solid(parent, name, shape, z=0):
    obj = getattr(parent, "Document", parent).addObject("Part::Feature", name)
    obj.Shape = shape
    obj.Placement.Base = Vector(0, 0, z)
    if parent != obj.Document:
        parent.addObject(obj)
    return obj


def steel(obj):
    card = ObjectsFem.makeMaterialSolid(obj.Document)
    card.Material = {"Name": "Steel", "Density": "7850 kg/m^3"}
    card.References = [(obj, "Solid1")]


def axis(doc, type_id="App::Part", bearings=(20, 580)):
    """SSP25A, 600 long, with its nut at 300, in a moved and turned container."""
    parent = doc.addObject(type_id, "Machine")
    if type_id != "App::Part":
        parent.Type = "Assembly"
    parent.Placement = TURNED
    shaft = api.insert("SSP25A-1-600", parent)
    for z in bearings:
        solid(parent, "Ring", ring(52, 25, 16), z)
    doc.recompute()
    return parent, shaft


def carriage(parent):
    """A 60 × 60 × 70 steel block round the nut. Face2 is its +x face."""
    block = Part.makeBox(60, 60, 70, Vector(-30, -30, -35))
    obj = solid(parent, "Carriage", block.cut(Part.makeCylinder(21, 70, Vector(0, 0, -35))), 300)
    steel(obj)
    return obj


def side(obj, x=30):
    faces = enumerate(obj.Shape.Faces, 1)
    return obj, next(f"Face{index}" for index, face in faces if face.BoundBox.XMin > x - 0.1)


def in_units(constraint, name, number, unit):
    is_quantity = isinstance(getattr(constraint, name), FreeCAD.Units.Quantity)
    setattr(constraint, name, f"{number} {unit}" if is_quantity else number)


def detected(shaft):
    api.detect(shaft)
    return api.read(shaft)


def spans(duty):
    return sorted((round(support.at, 4), support.type) for support in duty.supports)
