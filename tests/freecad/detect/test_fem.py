"""FEM constraints, in a turned container: their directions must come out in the shaft's frame."""

import math

import ObjectsFem
import pytest
from axis import TURNED, axis, carriage, detected, in_units, ring, side, solid, spans, steel
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api


def force_on(block, newtons):
    force = ObjectsFem.makeConstraintForce(block.Document)
    force.References = [side(block)]
    in_units(force, "Force", newtons, "N")
    return force


@pytest.mark.parametrize("sign", [1, -1])
def test_force_along_the_normal(doc, sign):
    parent, shaft = axis(doc)
    force = force_on(carriage(parent), 250)
    force.Reversed = sign < 0
    (load,) = detected(shaft).loads
    assert (load.acts_on, load.at, *load.offset) == ("nuts", 300, 30, 0)
    assert load.force == pytest.approx((sign * 250, 0, 0), abs=1e-4)
    in_units(force, "Force", 400, "N")
    assert api.read(shaft).loads[0].force[0] == pytest.approx(sign * 400)


def test_force_along_an_edge(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    edges = enumerate(block.Shape.Edges, 1)
    index, edge = next((i, e) for i, e in edges if e.BoundBox.YLength > 59)
    force_on(block, 100).Direction = (block, [f"Edge{index}"])
    assert detected(shaft).loads[0].force == pytest.approx(
        tuple(edge.Curve.Direction * 100), abs=1e-4
    )


def test_force_on_a_linked_part_turns_with_the_link(doc):
    parent, shaft = axis(doc)
    source = carriage(doc)
    source.Visibility = False
    link = parent.newObject("App::Link", "Instance")
    link.LinkedObject = source
    link.Placement = Placement(Vector(0, 0, 300), Rotation(Vector(0, 0, 1), 90))
    force_on(source, 100)
    (load,) = detected(shaft).loads
    assert (*load.offset, *load.force) == pytest.approx((0, 30, 0, 100, 0), abs=1e-4)


def test_pressure_pushes_on_its_face(doc):
    parent, shaft = axis(doc)
    pressure = ObjectsFem.makeConstraintPressure(doc)
    pressure.References = [side(carriage(parent))]
    in_units(pressure, "Pressure", 0.1, "MPa")
    pressure.Reversed = False
    assert detected(shaft).loads[0].force == pytest.approx((-0.1 * 60 * 70, 0, 0), abs=1e-3)


def test_pulley_gives_its_torque_and_belt_pull(doc):
    parent, shaft = axis(doc)
    wheel = solid(parent, "Wheel", ring(100, 25, 20), 100)
    steel(wheel)
    pulley = ObjectsFem.makeConstraintPulley(doc)
    faces = enumerate(wheel.Shape.Faces, 1)
    pulley.References = [(wheel, next(f"Face{i}" for i, f in faces if f.BoundBox.ZLength > 1))]
    pulley.Diameter = pulley.OtherDiameter = 100
    pulley.TensionForce, pulley.Force = 50, 10
    duty = detected(shaft)
    (load,) = duty.loads
    assert (len(duty.supports), load.acts_on, load.at) == (2, "shaft", 100)
    assert abs(load.moment[2]) == pytest.approx(10)
    assert math.hypot(*load.force) == pytest.approx(10 / 0.05 + 2 * 50)


def test_self_weight_sets_gravity(doc):
    _, shaft = axis(doc)
    weight = ObjectsFem.makeConstraintSelfWeight(doc)
    if hasattr(weight, "GravityDirection"):
        weight.GravityDirection = Vector(1, 0, 0)
    else:
        weight.Gravity_x, weight.Gravity_z = 1, 0
    expected = TURNED.Rotation.inverted().multVec(Vector(9.81, 0, 0))
    assert detected(shaft).gravity == pytest.approx(tuple(expected), rel=1e-3)


def test_fixed_end_face_is_a_fixed_support(doc):
    _, shaft = axis(doc, bearings=())
    faces = enumerate(shaft.Shape.Faces, 1)
    end = next(f"Face{index}" for index, face in faces if face.BoundBox.ZMax < 1)
    ObjectsFem.makeConstraintFixed(doc).References = [(shaft, end)]
    assert spans(detected(shaft)) == [(0, "fixed")]


def test_a_constraint_of_another_kind_is_unread(doc):
    parent, shaft = axis(doc)
    ObjectsFem.makeConstraintDisplacement(doc, "Shove").References = [side(carriage(parent))]
    assert "Shove" in detected(shaft).unread[0]
    assert api.check(shaft).outcome == "unproven"


@pytest.mark.skipif(not hasattr(ObjectsFem, "makeConstraintRigidBody"), reason="needs FreeCAD 1.0")
def test_rigid_body_load_and_its_suppression(doc):
    parent, shaft = axis(doc)
    parent.Placement = Placement()
    rigid = ObjectsFem.makeConstraintRigidBody(doc)
    rigid.References = [side(carriage(parent))]
    rigid.ReferenceNode = Vector(80, 0, 310)
    rigid.TranslationalModeY = rigid.RotationalModeZ = "Load"
    rigid.ForceY, rigid.MomentZ = "30 N", "4 N*m"
    (load,) = detected(shaft).loads
    assert (load.at, *load.offset, load.force[1], load.moment[2]) == (310, 80, 0, 30, 4)
    rigid.Suppressed = True
    assert api.read(shaft).loads == ()


def test_a_force_along_the_shafts_length_is_distributed(doc):
    _, shaft = axis(doc)
    faces = enumerate(shaft.Shape.Faces, 1)
    land = next(f"Face{i}" for i, f in faces if abs(getattr(f.Surface, "Radius", 0) - 12.5) < 1e-4)
    force = ObjectsFem.makeConstraintForce(doc)
    force.References = [(shaft, land)]
    in_units(force, "Force", 300, "N")
    (load,) = detected(shaft).loads
    assert (load.start, load.end, math.hypot(*load.intensity)) == pytest.approx((0, 600, 0.5), 1e-4)
