"""Every model builds, and is the size that its catalog says."""

from math import hypot, pi

import Part
import pytest
from FreeCAD import Vector

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.geometry.fittings import fittings_shape
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.shaft import shaft_shape

MODELS = all_models()
# A screw spline's section is our own lower bound, not the maker's figure.
GROUND = {m.shaft.name: m for m in MODELS if m.maker == "NB" and m.shaft.ground and not m.screw}


def nuts_of(model):
    return [model.nut, model.screw.nut] if model.screw else [model.nut]


def bar(model, length, hollow=False):
    return shaft_shape(PartSpec(model, length=length, hollow=hollow or not model.shaft.solid))


def envelope(nut):
    if nut.block:
        return nut.block.width, nut.block.height, nut.length
    across = nut.flange.diameter if nut.flange else nut.diameter
    flats = (nut.flange and nut.flange.across_flats) or across
    return flats if nut.shape == "square" else across, flats, nut.length


def circles(shape, axis):
    """The centre across `axis`, and the diameter, of each cylinder along it."""
    surfaces = (face.Surface for face in shape.Faces)
    return [
        (each.Center.x, each.Center.y if axis.z else -each.Center.z, 2 * each.Radius)
        for each in surfaces
        if isinstance(each, Part.Cylinder) and abs(each.Axis.dot(axis)) > 0.999
    ]


def assert_drilled(found, holes):
    for x, y in holes.centres:
        sizes = [size for at_x, at_y, size in found if hypot(at_x - x, at_y - y) < 1e-6]
        if holes.thread:
            assert any(0.75 * holes.diameter < size < holes.diameter for size in sizes)
        else:
            wanted = {holes.diameter, holes.counterbore_diameter or holes.diameter}
            assert {round(size, 6) for size in sizes} == wanted


def test_the_whole_catalog_is_built():
    assert len(MODELS) == 208


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)
def test_solids(model, tmp_path):
    length = 3 * model.nut.length
    shaft = bar(model, length)
    assert shaft.BoundBox.ZMin == pytest.approx(0, abs=1e-6)
    assert shaft.BoundBox.ZMax == pytest.approx(length)
    reach = max(hypot(vertex.X, vertex.Y) for vertex in shaft.Vertexes)
    assert 2 * reach == pytest.approx(model.shaft.diameter)

    solids = [shaft]
    for nut in nuts_of(model):
        shape = nut_shape(nut, model.shaft)
        bounds = shape.optimalBoundingBox(False)
        # A keyway takes the crown off the cylinder only along its own length.
        sizes = (bounds.XLength, bounds.YLength, bounds.ZLength)
        assert sizes == pytest.approx(envelope(nut), abs=0.01)
        assert bounds.Center.z == pytest.approx(0, abs=1e-5)
        for part in (nut.flange and nut.flange.holes, nut.bearing and nut.bearing.pulley_holes):
            if part:
                assert_drilled(circles(shape, Vector(0, 0, 1)), part)
        if nut.block:
            assert_drilled(circles(shape, Vector(0, 1, 0)), nut.block.holes)
        assert shape.common(shaft.translated(Vector(0, 0, -length / 2))).Volume < 1e-6
        solids.append(shape)

    path = str(tmp_path / "set.step")
    Part.makeCompound(solids).exportStep(path)
    for solid, again in zip(solids, Part.read(path).Solids, strict=True):
        assert solid.ShapeType == "Solid"
        assert solid.isValid()
        assert again.isValid()
        assert again.Volume == pytest.approx(solid.Volume, rel=1e-4)


@pytest.mark.parametrize("model", GROUND.values(), ids=GROUND)
def test_ground_shafts_have_the_catalogs_section(model):
    for section in filter(None, (model.shaft.solid, model.shaft.hollow)):
        face = min(bar(model, 10, bool(section.bore)).Faces, key=lambda face: face.BoundBox.ZMax)
        moments = (face.MatrixOfInertia.A11, face.MatrixOfInertia.A22)
        assert moments == pytest.approx((section.Ix, section.Iy), rel=0.03)
        nearest = min(hypot(at.x, at.y) for e in face.OuterWire.Edges for at in e.discretize(3))
        assert 2 * nearest == pytest.approx(model.shaft.root_diameter, abs=1e-3)
        if section is model.shaft.solid:
            mass = face.Area * 1000 * model.shaft.material.density
            decimals = len(f"{section.mass:g}".partition(".")[2])
            rounding = 0.5 * 10 ** -max(decimals, section.mass < 10)
            assert mass == pytest.approx(section.mass, rel=0.03, abs=rounding)


def test_a_toothed_shaft_has_its_teeth_and_mass():
    # THK, SS 20: 16 teeth, major diameter 21.5, 2.5 kg/m.
    shaft = bar(find_model("DPM2040"), 1000)
    tips = [size for _, _, size in circles(shaft, Vector(0, 0, 1)) if size > 21.49]
    assert len(tips) == 16
    assert shaft.Volume * 7.85e-6 == pytest.approx(2.5, rel=0.03)


def test_the_key_fills_its_keyway_and_stands_proud():
    model = find_model("SSP25A")
    key, nut = model.nut.keyway, nut_shape(model.nut, model.shaft)
    shape = fittings_shape(model.nut)
    area = key.width * (key.length - key.width) + pi / 4 * key.width**2
    assert shape.Volume == pytest.approx(area * key.key_height)
    assert shape.common(nut).Volume < 1e-6
    assert shape.distToShape(nut)[0] < 1e-6


def test_lock_plates_sit_in_their_grooves():
    model = find_model("SSPM8")
    plates, nut = fittings_shape(model.nut), nut_shape(model.nut, model.shaft)
    assert len(plates.Solids) == 2
    assert plates.common(nut).Volume < 1e-6
    # NB, SSPM8: 13.6 across the grooves.
    assert plates.Solids[0].distToShape(plates.Solids[1])[0] == pytest.approx(13.6)


def test_the_helix_is_optional_and_adds_no_volume():
    model = find_model("SPBR16")
    spec = PartSpec(model, length=160, hollow=not model.shaft.solid)
    plain, threaded = shaft_shape(spec), shaft_shape(spec, helix=True)
    assert plain.ShapeType == "Solid"
    assert threaded.Solids[0].Volume == pytest.approx(plain.Volume)
    # Ten turns of lead 16 on a diameter of 16.
    assert threaded.SubShapes[1].Length == pytest.approx(10 * hypot(pi * 16, 16), rel=1e-3)


def test_changing_a_shape_does_not_spoil_the_next():
    model = find_model("SSPF25A")
    first = nut_shape(model.nut, model.shaft)
    first.translate(Vector(0, 0, 100))
    first.scale(2)
    assert nut_shape(model.nut, model.shaft).BoundBox.ZMax == pytest.approx(71 / 2)
