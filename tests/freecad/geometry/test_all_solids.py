"""Every model builds, and is the size that its catalog says."""

from math import hypot, pi

import Part
import pytest
from distinct_solids import NUTS, SHAFTS, nut_id
from FreeCAD import Vector

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.geometry.fittings import fittings_shape
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.primitives import rod
from SplineWorkbench.geometry.shaft import shaft_shape

# The others' sections are our own lower bound, the root circle's, and not the maker's figures.
PRINTED = [spec for spec in SHAFTS if spec.model.values.get("Ix") and spec.model.shaft.ground]
# LT4's and LT5's Ip is just twice the weaker I. LSAG6's, in two digits, is less than that.
DOUBTFUL_SECTIONS = ("LT4", "LT5", "LSAG6")
# Printed masses that the printed sections belie, and how far the solid's may be from them.
DOUBTFUL_MASSES = {
    **dict.fromkeys(("LT6", "LT13", "LBS6", "LBS10", "LBS20"), 0.1),
    **{"LBS8": 0.15, "LTR32": 0.11},
}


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


def assert_survives_step(solid, folder):
    path = str(folder / "part.step")
    solid.exportStep(path)
    (again,) = Part.read(path).Solids
    assert solid.ShapeType == "Solid"
    assert solid.isValid()
    assert again.isValid()
    assert again.Volume == pytest.approx(solid.Volume, rel=1e-4)


def test_the_whole_catalog_is_built():
    sizes = {(nut.shape, nut.diameter, nut.length) for _, nut in NUTS}
    nuts = (model.nut for model in all_models(discontinued=True))
    assert {(nut.shape, nut.diameter, nut.length) for nut in nuts} <= sizes


@pytest.mark.parametrize("spec", SHAFTS, ids=lambda spec: spec.number)
def test_shafts(spec, tmp_path):
    shaft = shaft_shape(spec)
    assert shaft.BoundBox.ZMin == pytest.approx(0, abs=1e-6)
    assert shaft.BoundBox.ZMax == pytest.approx(spec.length)
    end = min(shaft.Faces, key=lambda face: face.BoundBox.ZMax)
    across = [2 * hypot(at.x, at.y) for edge in end.OuterWire.Edges for at in edge.discretize(9)]
    sizes = spec.model.shaft.root_diameter, spec.model.shaft.diameter
    assert (min(across), max(across)) == pytest.approx(sizes, abs=1e-6)
    bores = [wire.Length / pi for wire in end.Wires if not wire.isSame(end.OuterWire)]
    assert bores == pytest.approx([spec.section.bore] * spec.hollow)
    assert_survives_step(shaft, tmp_path)


@pytest.mark.parametrize("pair", NUTS, ids=nut_id)
def test_nuts(pair, tmp_path):
    spec, nut = pair
    shape = nut_shape(nut, spec.model.shaft)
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
    # Every ball spline's shaft lies within its outside diameter, as test_shafts shows.
    shaft = spec.model.shaft
    inside = shaft_shape(spec) if shaft.teeth else rod(shaft.diameter, 0, spec.length)
    assert shape.common(inside.translated(Vector(0, 0, -spec.length / 2))).Volume < 1e-6
    assert_survives_step(shape, tmp_path)


@pytest.mark.parametrize("spec", PRINTED, ids=lambda spec: spec.number)
def test_ground_shafts_have_the_catalogs_section(spec):
    section, model = spec.section, spec.model
    face = min(shaft_shape(spec).Faces, key=lambda face: face.BoundBox.ZMax)
    weak, strong = sorted((face.MatrixOfInertia.A11, face.MatrixOfInertia.A22))
    within = 0.04 if model.name in DOUBTFUL_SECTIONS else 0.03
    assert weak == pytest.approx(section.Ix, rel=within)
    if section.Iy != section.Ix:
        assert pytest.approx(section.Iy, rel=0.03) == face.MatrixOfInertia.A22
    elif model.values.get("Ip"):
        assert weak + strong == pytest.approx(section.Ip, rel=within)
    if not spec.hollow:
        mass = face.Area * 1000 * model.shaft.material.density
        decimals = len(f"{section.mass:g}".partition(".")[2])
        rounding = 0.5 * 10 ** -max(decimals, section.mass < 10)
        # THK prints nearly a plain bar's mass, and IKO's LSAG40 is 4.5 % light.
        within = DOUBTFUL_MASSES.get(model.name, 0.03 if model.maker == "NB" else 0.05)
        assert mass == pytest.approx(section.mass, rel=within, abs=rounding)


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
