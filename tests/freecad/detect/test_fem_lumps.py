"""A constraint on a shape of several lumps lies on one of them."""

from dataclasses import replace
from types import SimpleNamespace

import ObjectsFem
import Part
import pytest
from axis import axis, carriage, detected, in_units, side, solid, steel
from FreeCAD import Matrix, Vector

from SplineWorkbench.model.scene.constraints import references_of
from SplineWorkbench.model.scene.solids import DocumentScene


def boxes():
    """The first two share a face."""
    return [Part.makeBox(10, 10, 10, Vector(x, 50, 0)) for x in (0, 10, 40)]


def lumps_of(shaft, source, scale):
    shaft.Document.recompute()
    stretch = Matrix()
    stretch.scale(*scale)
    lumps = [each for each in DocumentScene(shaft).solids if each.source == source]
    return [replace(lump, matrix=lump.matrix.multiply(stretch)) for lump in lumps]


def owners(lumps, obj, subname):
    """Each lump is asked about alone, as when only some of them are carried."""
    named = SimpleNamespace(References=[(obj, [subname])])
    return [index for index, lump in enumerate(lumps) if references_of(named, [lump])]


@pytest.mark.parametrize("scale", [(1, 1, 1), (-1, 2, 1)])
def test_each_element_of_a_compound_has_one_lump(doc, scale):
    parent, shaft = axis(doc)
    parts = solid(parent, "Parts", Part.makeCompound(boxes()), 300)
    lumps = lumps_of(shaft, parts, scale)
    for kind, count in (("Face", 6), ("Edge", 12), ("Vertex", 8), ("Solid", 1)):
        found = [owners(lumps, parts, f"{kind}{index + 1}") for index in range(3 * count)]
        assert found == [[index // count] for index in range(3 * count)]
    assert owners(lumps, parts, "") == [0, 1, 2]


def test_what_names_a_member_of_a_compound_goes_to_its_lump(doc):
    parent, shaft = axis(doc)
    members = [solid(parent, "Member", box, 300) for box in boxes()]
    parts = parent.newObject("Part::Compound", "Parts")
    parts.Links = members
    parts.Placement.Base = Vector(5, 0, 20)
    lumps = lumps_of(shaft, parts, (1, 1, 1))
    for subname in ("Face1", "Face2", "Solid1", ""):
        assert [owners(lumps, member, subname) for member in members] == [[0], [1], [2]]


def test_a_force_on_a_mirrored_link_is_mirrored(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    lug = solid(doc, "Lug", Part.makeBox(20, 10, 10, Vector(30, -5, -5)))
    lug.Visibility = False
    steel(lug)
    force = ObjectsFem.makeConstraintForce(doc)
    force.References = [side(lug, 50)]
    in_units(force, "Force", 100, "N")
    mirrored = parent.newObject("App::Link", "Mirrored")
    mirrored.LinkedObject, mirrored.ScaleVector = lug, Vector(-1, 1, 1)
    mirrored.Placement.Base = Vector(0, 0, 300)
    (load,) = detected(shaft).loads
    assert (load.at, *load.offset, *load.force) == pytest.approx(
        (300, -50, 0, -100, 0, 0), abs=1e-4
    )
