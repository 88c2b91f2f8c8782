"""Each layout of grooves is as its data says, and is machined and read like any shaft."""

from dataclasses import replace
from math import atan2, degrees, hypot, pi

import Part
import pytest
from FreeCAD import Vector
from own_catalog import read, sheet

from SplineWorkbench import api
from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.catalog.part_number import PartSpec, parse_part_number
from SplineWorkbench.geometry.end_defaults import usual_end
from SplineWorkbench.geometry.ends import KINDS, ShaftEnd
from SplineWorkbench.geometry.naming.shaft import name_shaft
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.shaft import shaft_shape
from SplineWorkbench.model.shaft_end import add_shaft_end


def angles_at(shape, diameter):
    """Where the stretches of the section that touch this circle in their middle are, from x."""
    end = min(shape.Faces, key=lambda face: face.BoundBox.ZMax)
    middles = (edge.discretize(3)[1] for edge in end.OuterWire.Edges)
    on_it = (at for at in middles if abs(2 * hypot(at.x, at.y) - diameter) < 1e-6)
    return sorted(round(degrees(atan2(at.y, at.x))) % 360 for at in on_it)


def test_three_pairs_three_crests_and_two_grooves():
    def at(number, diameter):
        return angles_at(shaft_shape(parse_part_number(number)), diameter)

    pairs = at("LT30 +100L", 28)
    assert [(a + b) / 2 for a, b in zip(pairs[::2], pairs[1::2], strict=True)] == [90, 210, 330]
    assert (at("LBS40 +100L", 39.8), at("LBS40 +100L", 31)) == ([90, 210, 330], [30, 150, 270])
    assert at("LSAG20 C1 R100", 15.7) == [90, 270]
    assert at("LSB20 C1 R100", 15) == [0, 180]  # at the block's sides


@pytest.mark.parametrize(
    ("columns", "cells", "count", "angles"),
    [
        ("groove_layout", "even", 5, [18, 90, 162, 234, 306]),
        ("groove_layout", "crests", 8, [45, 135, 225, 315]),
        ("groove_layout", "crests", 2, [270]),
        ("groove_layout", "even", 1, [90]),
        ("groove_angles (°)", "200 340 90", 3, [90, 200, 340]),
        ("groove_angles (°)", "0 4 180", 3, [0, 4, 180]),
    ],
)
def test_a_made_up_makers_own_layout_is_built(tmp_path, columns, cells, count, angles):
    heading, row = (line.split(",") for line in sheet(columns, cells).splitlines())
    row[heading.index("grooves")] = str(count)
    (model,) = read(tmp_path, {"own.csv": f"{','.join(heading)}\n{','.join(row)}\n"}).models
    spec = PartSpec(model, length=100)
    shape = shaft_shape(spec)
    assert shape.isValid()
    assert angles_at(shape, model.shaft.root_diameter) == angles
    assert not any("corner" in name for name in name_shaft(shape, spec, {}).values())


@pytest.mark.parametrize("layout", ["even", "paired", "crests"])
@pytest.mark.parametrize("name", ["LSB6", "LT100", "BSP25"])
def test_any_count_of_grooves_gives_a_valid_solid(name, layout):
    model = find_model(name)
    for count in (2, 4, 8, 24):
        shaft = replace(model.shaft, grooves=count, groove_layout=layout, groove_angles=())
        assert shaft_shape(PartSpec(replace(model, shaft=shaft), length=10)).isValid(), count


@pytest.mark.parametrize(
    "number", ["LBS40 +400L K", "LBST150 +900L", "LBS8 +100L", "LT20 +300L", "LSB13 C1 R200"]
)
def test_the_usual_ends_are_machined_and_named(number):
    spec, ends = parse_part_number(number), {}
    for kind in KINDS:
        side = "end" if kind in ("flat", "tapped") else "start"
        ends[kind] = usual_end(kind, side, spec, list(ends.values()))
    ends["thread"] = replace(ends["thread"], length=ends["journal"].length / 20)
    shape = shaft_shape(spec, list(ends.values()))
    assert shape.ShapeType == "Solid"
    assert shape.isValid()
    faces = {name: shape.getElement(at) for at, name in name_shaft(shape, spec, ends).items()}
    journal = ends["journal"]
    assert 2 * faces["journal_journal_round"].Surface.Radius == pytest.approx(journal.diameter)
    assert faces["journal_journal_shoulder"].CenterOfMass.z == pytest.approx(journal.length)
    assert {"keyway_keyway_floor", "flat_flat_floor", "body_N"} <= faces.keys()


@pytest.mark.parametrize("diameter", [30, 31])
def test_a_journal_within_the_core_is_a_full_round(diameter):
    spec = parse_part_number("LBS40 +400L")
    shape = shaft_shape(spec, [ShaftEnd("journal", "start", 50, diameter=diameter)])
    whole = shaft_shape(spec).Volume
    assert shape.isValid()
    assert shape.Volume == pytest.approx(whole * 350 / 400 + pi / 4 * diameter**2 * 50)


def test_a_keyway_in_the_crests_is_questioned_until_it_has_a_journal(doc):
    shaft = api.insert("LBS40 +400L", doc)
    keyway = add_shaft_end(shaft, "keyway", width=8, depth=4, length=20, offset=5)
    doc.recompute()
    assert "crests on a Ø31 core" in keyway.Warning
    add_shaft_end(shaft, "journal", diameter=30, length=40)
    doc.recompute()
    assert keyway.Warning == ""


@pytest.mark.parametrize(("journal", "bore"), [(30, 30), (None, 39.8), (None, 40)])
def test_read_model_finds_the_bearings_of_a_crested_shaft(doc, journal, bore):
    shaft = api.insert("LBS40 +600L", doc)
    for side, z in (("start", 10), ("end", 574)):
        if journal:
            add_shaft_end(shaft, "journal", side=side, diameter=journal, length=40)
        bearing = doc.addObject("Part::Feature", "Bearing")
        outside, inside = (Part.makeCylinder(d / 2, 16, Vector(0, 0, z)) for d in (62, bore))
        bearing.Shape = outside.cut(inside)
    doc.recompute()
    api.detect(shaft)
    assert [support.at for support in api.read(shaft).supports] == pytest.approx([18, 582])


@pytest.mark.parametrize(("name", "grams"), [("LSB16", 112), ("LSB25", 403)])
def test_an_open_blocks_steel_body_has_the_printed_mass(name, grams):
    model = find_model(name)
    length = model.nut.block.body_length
    around = Part.makeBox(200, 200, length, Vector(-100, -100, -length / 2))
    body = nut_shape(model.nut, model.shaft).common(around)
    assert body.Volume * 7.85e-3 == pytest.approx(grams, rel=0.04)
