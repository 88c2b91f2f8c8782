"""Where a FEM load acts, and which way, however it was typed, linked or saved."""

import math
import runpy
from dataclasses import replace

import FreeCAD
import ObjectsFem
import Part
import pytest
from axis import axis, carriage, detected, in_units, ring, side, solid, steel
from checkout import PROJECT
from fem_loads import LEVEL, cylinder, line, near, only_load, pick
from FreeCAD import Matrix, Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import shafts
from SplineWorkbench.model.detect.fem_loads import read_load
from SplineWorkbench.model.detect.search import find
from SplineWorkbench.model.scene.constraints import references_of
from SplineWorkbench.model.scene.solids import DocumentScene

needs_rigid_body = pytest.mark.skipif(
    not hasattr(ObjectsFem, "makeConstraintRigidBody"), reason="needs FreeCAD 1.0"
)


def upright(doc):
    """The shaft's coordinates are the document's."""
    parent, shaft = axis(doc)
    parent.Placement = Placement()
    return parent, shaft


def force_on(*picks, newtons=100, along=None):
    force = ObjectsFem.makeConstraintForce(picks[0][0].Document)
    force.References = list(picks)
    in_units(force, "Force", newtons, "N")
    if along:
        force.Direction = along
    return force


def wheel(parent, z=100):
    made = solid(parent, "Wheel", ring(100, 25, 20), z)
    steel(made)
    return made


def belt(parent, **inputs):
    """The inputs are typed in the order given."""
    pulley = ObjectsFem.makeConstraintPulley(parent.Document)
    pulley.References = [cylinder(wheel(parent), 50)]
    for name, value in inputs.items():
        setattr(pulley, name, value)
    return pulley


def gear(parent, along, **inputs):
    mesh = ObjectsFem.makeConstraintGear(parent.Document)
    mesh.References = [cylinder(wheel(parent), 50)]
    mesh.Direction, mesh.Diameter, mesh.Force = along, 96, 300
    for name, value in inputs.items():
        setattr(mesh, name, value)
    return mesh


def questions(shaft):
    shaft.Document.recompute()
    return [found.question for found in find(shaft) if found.kind == "Unread"]


def reopened(doc, folder):
    path = str(folder / "saved.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    return shafts(FreeCAD.openDocument(path))[0]


def test_a_force_on_the_rim_of_a_sector(doc):
    parent, shaft = axis(doc)
    arm = Part.makeCylinder(200, 20, Vector(0, 0, -10), Vector(0, 0, 1), 20)
    arm.rotate(Vector(), Vector(0, 0, 1), -10)
    sector = solid(parent, "Sector", arm.fuse(ring(70, 1, 20)).cut(ring(42, 0.5, 20)), 300)
    steel(sector)
    force_on(cylinder(sector, 200), along=line(parent, 0, 1, 0))
    half = math.radians(10)
    assert only_load(shaft)[:2] == (near(200 * math.sin(half) / half, 0, 300), near(0, 100, 0))


def test_a_force_on_half_a_bore(doc):
    parent, shaft = axis(doc)
    saddle = solid(parent, "Saddle", ring(70, 42, 20, angle=180), 300)
    steel(saddle)
    force_on(cylinder(saddle, 21), along=line(parent, 1, 0, 0))
    assert only_load(shaft)[0] == near(0, 42 / math.pi, 300)


def test_a_force_on_an_arc(doc):
    parent, shaft = axis(doc)
    saddle = solid(parent, "Saddle", ring(70, 42, 20, angle=180), 300)
    steel(saddle)
    arc = pick(saddle, "Edge", lambda edge: edge.Length > 100 and edge.BoundBox.ZMin > 300)
    force_on(arc, along=line(parent, 1, 0, 0))
    assert only_load(shaft)[0] == near(0, 70 / math.pi, 310)


def test_a_force_on_two_vertices_is_halved(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    corners = [Vector(30, 30, 335), Vector(30, -30, 265)]
    picks = [pick(block, "Vertex", lambda v, at=at: v.Point.isEqual(at, 1e-6)) for at in corners]
    force_on(*picks, along=line(parent, 0, -1, 0))
    assert only_load(shaft)[:2] == (near(30, 0, 300), near(0, -100, 0))


def test_a_force_on_two_parts_is_shared_by_area_and_has_the_first_faces_normal(doc):
    parent, shaft = axis(doc)
    lug = solid(parent, "Lug", Part.makeBox(20, 10, 40, Vector(-10, 30, -20)), 300)
    steel(lug)
    top = pick(lug, "Face", lambda face: face.BoundBox.YMin > 39)
    force_on(side(carriage(parent)), top, newtons=500)
    forces = sorted(load.force for load in detected(shaft).loads)
    assert forces == [near(80, 0, 0), near(420, 0, 0)]


@pytest.mark.parametrize(
    ("role", "expected"),
    [("X_Axis", (100, 0, 0)), ("Y_Axis", (0, 100, 0)), ("XY_Plane", (0, 0, 100))],
)
def test_a_direction_from_the_origin_of_a_turned_part(doc, role, expected):
    parent, shaft = axis(doc)
    datum = next(obj for obj in parent.Origin.OriginFeatures if obj.Role == role)
    force_on(side(carriage(parent)), along=(datum, [""]))
    assert only_load(shaft)[1] == near(*expected)


def test_a_direction_follows_its_edge_with_no_recompute_of_the_force(doc):
    parent, shaft = axis(doc)
    along = line(parent, 1, 0, 0)
    force_on(side(carriage(parent)), along=along)
    api.detect(shaft)
    along[0].Shape = Part.makeLine(Vector(900, 0, 0), Vector(900, -3, 4))
    assert api.read(shaft).loads[0].force == near(0, -60, 80)


def test_a_direction_that_is_not_straight_is_asked_about(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    _, bore = cylinder(block, 21)
    force_on(side(block), along=(block, [bore]))
    assert questions(shaft) == ["it needs a straight edge or a flat face. Pick one"]


@pytest.mark.parametrize("is_reversed", [False, True])
def test_loads_are_the_same_after_reopening(doc, tmp_path, is_reversed):
    parent, shaft = axis(doc)
    parent.Placement = LEVEL
    block, along = carriage(parent), line(parent, 3, 4, 0)
    for each in (force_on(side(block)), force_on(side(block), along=along), gear(parent, along)):
        each.Reversed = is_reversed
    before = detected(shaft).loads
    sign = -1 if is_reversed else 1
    assert [load.force for load in before] == [
        near(sign * x, sign * y, 0) for x, y in ((100, 0), (60, 80), (180, 240))
    ]
    shaft = reopened(doc, tmp_path)
    assert api.read(shaft).loads == before
    for obj in shaft.Document.Objects:
        obj.touch()
    shaft.Document.recompute()
    assert api.read(shaft).loads == before


def test_the_sliding_gear_example_is_the_same_after_reopening(doc, tmp_path):
    shaft = runpy.run_path(str(PROJECT / "examples" / "sliding_gear.py"))["build"](doc)
    (before,) = api.read(shaft).loads
    assert (before.force, math.hypot(*before.offset)) == (near(700, 0, 0), pytest.approx(60))
    assert api.read(reopened(doc, tmp_path)).loads == (before,)


@pytest.mark.parametrize(("angle", "tooth"), [(0, (0, -48)), (90, (48, 0))])
def test_a_gears_angle_turns_about_its_axis(doc, angle, tooth):
    """FEM turns y onto the axis by the shortest way, so that z, where angles start, comes to -y."""
    parent, shaft = upright(doc)
    gear(parent, line(parent, 1, 0, 0), ForceAngle=angle)
    assert only_load(shaft)[0] == near(*tooth, 100)


def test_a_gear_that_is_placed_from_another_face(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    _, end = pick(block, "Face", lambda face: face.BoundBox.ZMax < 266)
    gear(parent, line(parent, 1, 0, 0), Location=(block, [end]), Dist=160)
    assert only_load(shaft)[0][2] == pytest.approx(265 - 160)


def test_a_pulley_whose_diameter_was_typed_last(doc):
    parent, shaft = axis(doc)
    belt(parent, Force=40, Diameter=100, OtherDiameter=100)
    _, force, moment = only_load(shaft)
    assert (math.hypot(*force), *moment) == near(40 / 0.05, 0, 0, 40)


def test_an_idler_has_only_its_tension(doc):
    parent, shaft = axis(doc)
    belt(parent, Diameter=100, OtherDiameter=100, TensionForce=70, Force=0)
    _, force, moment = only_load(shaft)
    assert (math.hypot(*force), *moment) == near(140, 0, 0, 0)


@pytest.mark.parametrize(("is_driven", "torque"), [(False, 10), (True, 10), (True, -10)])
def test_a_belt_to_a_larger_pulley_pulls_as_freecad_works_it_out(doc, is_driven, torque):
    parent, shaft = upright(doc)
    sizes = {"Diameter": 100, "OtherDiameter": 400, "CenterDistance": 300}
    pulley = belt(parent, **sizes, TensionForce=50, IsDriven=is_driven, Force=torque)
    first, second = pulley.BeltForce1, pulley.BeltForce2
    # The strands part by 30° each way. The first leaves the rim on the -y side.
    pull = ((first + second) * math.sqrt(3) / 2, (second - first) / 2, 0)
    assert only_load(shaft)[1:] == (near(*pull), near(0, 0, (first - second) * 0.05))


def test_a_belt_that_cannot_fit_is_asked_about(doc):
    parent, shaft = axis(doc)
    belt(parent, Diameter=100, OtherDiameter=400, CenterDistance=100)
    assert "no belt fits" in questions(shaft)[0]


def mirrored(shaft, constraint):
    """Its values on an instance that is mirrored in x."""
    shaft.Document.recompute()
    mirror = Matrix()
    mirror.scale(-1, 1, 1)
    images = [
        replace(each, matrix=mirror.multiply(each.matrix)) for each in DocumentScene(shaft).solids
    ]
    return read_load(constraint, references_of(constraint, images), None)


@pytest.mark.parametrize("x", [30, -30])
def test_a_mirror_reverses_a_force_and_a_pressure(doc, x):
    parent, shaft = axis(doc)
    face = pick(carriage(parent), "Face", lambda face: abs(face.CenterOfMass.x - x) < 1e-6)
    pressure = ObjectsFem.makeConstraintPressure(doc)
    pressure.References, pressure.Reversed = [face], False
    in_units(pressure, "Pressure", 0.1, "MPa")
    loads = [mirrored(shaft, each) for each in (force_on(face), pressure)]
    assert [(values["OffsetX"], values["ForceX"]) for values in loads] == [
        near(-x, -100 * x / 30),
        near(-x, 420 * x / 30),
    ]


def test_a_mirror_reverses_a_belts_pull_and_its_torque(doc):
    parent, shaft = upright(doc)
    values = mirrored(shaft, belt(parent, Diameter=100, OtherDiameter=100, Force=10))
    assert (values["ForceX"], values["MomentZ"]) == near(-200, -10)


def test_a_direction_that_a_link_leaves_behind_is_asked_about(doc):
    parent, shaft = upright(doc)
    source = carriage(doc)
    source.Visibility = False
    link = parent.newObject("App::Link", "Instance")
    link.LinkedObject = source
    link.Placement.Base = Vector(0, 0, 300)
    force_on(side(source), along=line(doc, 0, 1, 0))
    assert only_load(shaft)[1] == near(0, 100, 0)
    link.Placement.Rotation = Rotation(Vector(0, 0, 1), 90)
    assert "turned by a Link" in questions(shaft)[0]


def test_a_force_across_a_land_of_the_shaft_also_twists_it(doc):
    _, shaft = axis(doc)
    land = cylinder(shaft, 12.5)
    centre = shaft.Shape.getElement(land[1]).CenterOfMass
    force_on(
        land, newtons=1000, along=line(shaft.getParentGeoFeatureGroup(), -centre.y, centre.x, 0)
    )
    (load,) = detected(shaft).loads
    assert math.hypot(*load.intensity) == pytest.approx(1000 / 600, 1e-4)
    assert f"by {math.hypot(centre.x, centre.y):.3g} N·m" in questions(shaft)[0]


@needs_rigid_body
def test_a_rigid_body_on_two_parts_counts_once(doc):
    parent, shaft = upright(doc)
    lug = solid(parent, "Lug", Part.makeBox(20, 10, 40, Vector(-10, 30, -20)), 300)
    steel(lug)
    rigid = ObjectsFem.makeConstraintRigidBody(doc)
    rigid.References = [side(carriage(parent)), side(lug, 10)]
    rigid.ReferenceNode, rigid.TranslationalModeY, rigid.ForceY = Vector(0, 0, 300), "Load", "30 N"
    assert (only_load(shaft)[1], questions(shaft)) == (near(0, 30, 0), [])


def test_a_centrifugal_load_on_the_whole_model_is_unread(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    ObjectsFem.makeConstraintCentrif(doc).RotationFrequency = "100 1/s"
    assert "whole model" in detected(shaft).unread[0]
    assert api.check(shaft).outcome == "unproven"


def test_what_is_not_mechanical_asks_nothing(doc):
    _, shaft = axis(doc)
    ObjectsFem.makeConstraintInitialTemperature(doc)
    ObjectsFem.makeConstantVacuumPermittivity(doc)
    assert questions(shaft) == []


@pytest.mark.parametrize(
    ("values", "counts"),
    [(["0, 0", "1, 1"], True), (["0, 0", "0.5, 12", "1, 1"], False), (["0, 0", "1, x"], False)],
)
def test_an_amplitude(doc, values, counts):
    """The two properties are FreeCAD 1.1's."""
    parent, shaft = axis(doc)
    force = force_on(side(carriage(parent)))
    if not hasattr(force, "EnableAmplitude"):
        force.addProperty("App::PropertyBool", "EnableAmplitude")
        force.addProperty("App::PropertyStringList", "AmplitudeValues")
    force.EnableAmplitude, force.AmplitudeValues = True, values
    duty = detected(shaft)
    assert (len(duty.loads), len(duty.unread)) == ((1, 0) if counts else (0, 1))


def test_a_force_whose_part_was_deleted_is_unread(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    force_on(side(block))
    api.detect(shaft)
    doc.removeObject(block.Name)
    assert "on nothing" in detected(shaft).unread[0]


def test_a_force_whose_face_has_gone_is_unread(doc):
    parent, shaft = axis(doc)
    block = carriage(parent)
    force_on((block, "Face7"))
    block.Shape = ring(60, 42, 70)
    block.Placement.Base = Vector(0, 0, 300)
    assert "Pick its geometry again" in questions(shaft)[0]


@pytest.mark.parametrize(("x", "asks"), [(30, True), (200, False)])
def test_a_force_on_a_loose_face_is_unread_if_that_lies_on_the_carriage(doc, x, asks):
    parent, shaft = axis(doc)
    carriage(parent)
    patch = solid(parent, "Patch", Part.makePlane(10, 10, Vector(x, 0, 0), Vector(1, 0, 0)), 300)
    force_on((patch, "Face1"))
    assert ["no part of the machine" in text for text in questions(shaft)] == [True] * asks
