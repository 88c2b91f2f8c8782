"""What FreeCAD does from 1.1 on, by its source, given to the FreeCAD that runs the tests."""

import attaching as on
import ObjectsFem
import Part
import pytest
from axis import axis, carriage, detected, in_units, ring, side, solid
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api

Z_TO_X = Rotation(Vector(0, 1, 0), 90)


@pytest.fixture
def eager_joints(monkeypatch):
    """A joint works out its connectors at each recompute, and as soon as a reference is set."""
    joint = pytest.importorskip("JointObject").Joint
    usual = joint.onChanged

    def execute(self, obj):
        ends = [getattr(obj, name, None) for name in ("Reference1", "Reference2")]
        if all(ends) and not any("?" in subnames[0] for _, subnames in ends):
            self.updateJCSPlacements(obj)

    def on_changed(self, obj, name):
        if name in ("Reference1", "Reference2"):
            execute(self, obj)
        usual(self, obj, name)

    monkeypatch.setattr(joint, "execute", execute)
    monkeypatch.setattr(joint, "onChanged", on_changed)


def test_a_cover_on_the_rim_that_a_seat_cuts_away_stays(doc, eager_joints):
    assembly, shaft = axis(doc, on.ASSEMBLY)
    block = Part.makeBox(80, 80, 60, Vector(-40, -40, -30))
    housing = solid(
        assembly, "Housing", block.cut(Part.makeCylinder(14, 60, Vector(0, 0, -30))), 300
    )
    cover = solid(assembly, "Cover", ring(70, 28, 5), 330)
    on.ground(assembly, housing)
    rim = on.top_circle(on.own_shape(housing))
    on.join(assembly, "Fixed", (housing.Name, rim, rim), (cover.Name, "", ""))
    seat = api.cut_seat(api.nuts(shaft)[0], housing)
    assembly.solve()
    assert tuple(cover.Placement.Base) == pytest.approx((0, 0, 330), abs=1e-4)
    doc.removeObject(seat.Name)
    doc.recompute()
    assert tuple(cover.Placement.Base) == pytest.approx((0, 0, 330), abs=1e-4)


def test_a_cap_on_a_nut_follows_a_swap(doc, eager_joints):
    assembly, shaft = axis(doc, on.ASSEMBLY)
    on.ground(assembly, shaft)
    (nut,) = api.nuts(shaft)
    cap, _ = on.cap_on(assembly, nut)
    for number, length in (("SSPF30A-1-600", 80), ("SSP25A-1-600", 71)):  # NB's lengths
        shaft.PartNumber = number
        doc.recompute()
        ahead = (cap.Placement.Base - nut.Placement.Base).Length
        assert ahead == pytest.approx(length / 2, abs=1)  # less the rim's chamfer


def force_along(parent, datum):
    force = ObjectsFem.makeConstraintForce(parent.Document)
    force.References, force.Direction = [side(carriage(parent))], (datum, [""])
    in_units(force, "Force", 100, "N")
    return force


def in_a_coordinate_system(parent, type_id, role):
    """As Part::LocalCoordinateSystem lists its axes and planes. Its z is the shaft's x."""
    system = parent.newObject("App::GeometryPython", "LCS")
    system.Placement = Placement(Vector(500, 0, 0), Z_TO_X)
    datum = parent.Document.addObject(type_id, role)
    datum.Role = role
    datum.Placement = next(o for o in parent.Origin.OriginFeatures if o.Role == role).Placement
    system.addProperty("App::PropertyLinkListGlobal", "OriginFeatures").OriginFeatures = [datum]
    return datum


@pytest.mark.parametrize(("type_id", "role"), [("App::Line", "Z_Axis"), ("App::Plane", "XY_Plane")])
def test_a_force_along_a_turned_coordinate_system_is_turned(doc, type_id, role):
    parent, shaft = axis(doc)
    force_along(parent, in_a_coordinate_system(parent, type_id, role))
    assert detected(shaft).loads[0].force == pytest.approx((100, 0, 0), abs=1e-3)


@pytest.mark.parametrize("type_id", ["App::Line", "App::Plane"])
def test_a_force_along_a_datum_of_the_part_workbench_is_along_its_z(doc, type_id):
    """Part::DatumLine and Part::DatumPlane are these types, with no Role and with an attachment."""
    parent, shaft = axis(doc)
    datum = parent.newObject(type_id, "Datum")
    datum.addProperty("App::PropertyEnumeration", "MapMode")
    datum.Placement.Rotation = Z_TO_X
    force_along(parent, datum)
    assert detected(shaft).loads[0].force == pytest.approx((100, 0, 0), abs=1e-3)


def test_a_force_that_fem_draws_across_its_axis_is_asked_about(doc):
    """After 1.1, FEM takes the z of any datum, with the turn of its containers."""
    parent, shaft = axis(doc)
    x_axis = next(obj for obj in parent.Origin.OriginFeatures if obj.Role == "X_Axis")
    force = force_along(parent, x_axis)
    doc.recompute()
    force.DirectionVector = parent.Placement.Rotation.multVec(Vector(0, 0, 1))
    force.purgeTouched()
    duty = detected(shaft)
    assert not duty.loads and "across the axis" in duty.unread[0]
