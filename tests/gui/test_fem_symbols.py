"""A FEM load is read where the window draws it."""

import ObjectsFem
import pytest
from axis import ring, solid
from fem_loads import LEVEL, cylinder, line, near, only_load
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api


@pytest.mark.parametrize("turn", [Rotation(), LEVEL.Rotation, Rotation(Vector(1, 2, 3), 67)])
def test_a_gears_tooth_is_where_fem_draws_it(doc, turn):
    from pivy import coin

    shaft = api.insert("SSP25A-1-600", doc)
    shaft.Placement.Rotation = turn
    doc.recompute()
    part = solid(doc, "Gear", ring(90, 42, 20))
    part.Placement = shaft.Placement.multiply(Placement(Vector(0, 0, 300), Rotation()))
    mesh = ObjectsFem.makeConstraintGear(doc)
    mesh.Direction, mesh.ForceAngle = line(doc, 1, 0, 0), 30
    mesh.References = [cylinder(part, 45)]
    search = coin.SoSearchAction()
    search.setType(coin.SoCylinder.getClassTypeId())
    search.setSearchingAll(True)
    search.apply(mesh.ViewObject.RootNode)
    path = search.getPath()
    symbol = path.getNodeFromTail(2)
    drawn = Rotation(*symbol[1].rotation.getValue().getValue()).multVec(
        Vector(*symbol[3].translation.getValue().getValue())
    )
    expected = turn.inverted().multVec(drawn)
    assert only_load(shaft)[0] == near(expected.x, expected.y, 300)
