"""Each face, edge and vertex of our solids has a meaning, which holds from size to size."""

from itertools import combinations, groupby, pairwise
from math import hypot

import Part
import pytest
from distinct_solids import NUTS, SHAFTS
from FreeCAD import Vector

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import PartSpec, parse_part_number
from SplineWorkbench.geometry.ends import ShaftEnd
from SplineWorkbench.geometry.naming.nut import name_nut
from SplineWorkbench.geometry.naming.shaft import name_shaft
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.shaft import shaft_shape

# Not those, such as the stainless ones, whose solids are all another family's.
OWN = {spec.model.family for spec in (*SHAFTS, *(spec for spec, _ in NUTS))}
FAMILIES = {
    key: list(models) for key, models in groupby(all_models(), lambda m: m.family) if key in OWN
}


def by_meaning(shape, names):
    counts = {"Face": shape.Faces, "Edge": shape.Edges, "Vertex": shape.Vertexes}
    elements = {f"{kind}{n}": each for kind, all in counts.items() for n, each in enumerate(all, 1)}
    assert names.keys() == elements.keys()
    assert len(set(names.values())) == len(names)
    assert not set("".join(names.values())) & set(". ;:#")  # what FreeCAD's names cannot hold
    return {names[name]: element for name, element in elements.items()}


def nut_of(model, nut=None):
    shape = nut_shape(nut or model.nut, model.shaft)
    return by_meaning(shape, name_nut(shape, nut or model.nut, model.shaft))


def shaft_of(spec, **ends):
    shape = shaft_shape(spec, list(ends.values()))
    return by_meaning(shape, name_shaft(shape, spec, ends))


def assert_alike(name, before, after):
    """Of one kind, turned the same way, and on the same side of the axis."""
    if before.ShapeType == "Vertex":
        first, second = before.Point, after.Point
    else:
        kinds = [
            each.Surface if each.ShapeType == "Face" else each.Curve for each in (before, after)
        ]
        if isinstance(kinds[0], Part.Plane | Part.Cylinder | Part.Circle):
            assert type(kinds[0]) is type(kinds[1]), name
            if abs(kinds[0].Axis.z) > 0.99:  # a joint's connector is turned as this is
                assert kinds[0].Axis.isEqual(kinds[1].Axis, 1e-6), name
        first, second = before.CenterOfMass, after.CenterOfMass
    across = [Vector(point.x, point.y, 0) for point in (first, second)]
    if min(each.Length for each in across) > 1.5:
        assert across[0].getAngle(across[1]) < 0.8, name


def features(nut):
    mount = nut.flange or nut.block
    holes = mount and len(mount.holes.centres)
    return holes, bool(nut.countersink), nut.oil and nut.oil.count


@pytest.mark.parametrize("family", FAMILIES)
def test_every_step_between_neighbouring_sizes(family):
    models = FAMILIES[family]
    specs = [PartSpec(model, length=100, hollow=not model.shaft.solid) for model in models]
    nuts, shafts = [nut_of(model) for model in models], [shaft_of(spec) for spec in specs]
    screw_nuts = [nut_of(model, model.screw.nut) for model in models if model.screw]
    for model, nut, shaft in zip(models, nuts, shafts, strict=True):
        half = model.nut.length / 2
        ends = (nut["front"], nut["back"], shaft["start"], shaft["end"])
        assert [face.CenterOfMass.z for face in ends] == pytest.approx([-half, half, 0, 100])
        if block := model.nut.block:
            assert nut["block_S"].CenterOfMass.y == pytest.approx(-block.axis_height)
        else:
            body = nut["nose" if model.nut.bearing else "body"]
            assert 2 * body.Surface.Radius == pytest.approx(model.nut.diameter)
        if flange := model.nut.flange:
            at = nut["flange_back"].CenterOfMass.z
            assert at == pytest.approx(flange.setback + flange.thickness - half)
    for before, after in (*pairwise(nuts), *pairwise(screw_nuts), *pairwise(shafts)):
        for name in before.keys() & after.keys():
            assert_alike(name, before[name], after[name])
    for (small, large), (before, after) in zip(pairwise(models), pairwise(nuts), strict=True):
        loses_counterbores = "counterbore" in small.values and "counterbore" not in large.values
        is_alike = features(small.nut) == features(large.nut) and not loses_counterbores
        if is_alike and not small.shaft.teeth:
            faces = {name for name, each in before.items() if each.ShapeType == "Face"}
            assert faces <= after.keys(), large.name


def test_the_names_that_documents_have_saved():
    nut = nut_of(find_model("SSPF25A"))
    holes = [
        f"hole_{at}{part}"
        for at in ("NE", "NW", "SE", "SW")
        for part in ("", "_counterbore", "_step")
    ]
    assert {name for name, each in nut.items() if each.ShapeType == "Face"} == {
        *("front", "back", "body", "bore", "flange_rim", "flange_back", "oil_hole_E", *holes)
    }
    # NB: Ø42, with Ø5.5 holes on a circle of Ø52.
    assert nut["outer_rim=back"].Curve.Radius == pytest.approx(21)
    hole = nut["edge=flange_back+hole_NW"].Curve
    assert (hole.Radius, hypot(hole.Center.x, hole.Center.y)) == pytest.approx((2.75, 26))
    assert hole.Center.x < 0 < hole.Center.y


def faces_of(named):
    return {name for name, each in named.items() if each.ShapeType == "Face"}


def test_the_names_of_crests_an_open_block_and_a_countersink():
    crested = faces_of(shaft_of(parse_part_number("LBS40 +100L")))
    assert {name for name in crested if not name.startswith("groove")} == {
        *("start", "end", "body_N", "body_SW", "body_SE", "core_NW", "core_S", "core_NE")
    }
    sides = ("S", "E", "W", "N_E", "N_W")
    assert faces_of(nut_of(find_model("LSB6"))) == {
        *("front", "back", "bore", "block_front", "block_back"),
        *(f"{part}_{side}" for part in ("block", "front_cap", "back_cap") for side in sides),
        *(f"block_hole_{side}{part}" for side in "EW" for part in ("", "_bottom")),
    }
    assert faces_of(nut_of(find_model("LSAG3"))) == {"front", "back", "body", "bore", "countersink"}


@pytest.mark.parametrize(
    "names",
    [
        ("SSPF20A", "LF20", "LBF20", "LBR20", "LSAGF20", "BSPF20"),
        ("SSP20A", "LT20", "LBS20", "LSAG20"),
        ("SPB20", "LTR20", "LTR20A"),
        ("SPA10", "LBH15", "LSB10"),
    ],
    ids=lambda names: names[0],
)
def test_a_meaning_is_the_same_whoever_the_maker(names):
    nuts = [nut_of(find_model(name)) for name in names]
    for before, after in combinations(nuts, 2):
        assert {"front", "back", "bore"} <= before.keys() & after.keys()
        for name in before.keys() & after.keys():
            assert_alike(name, before[name], after[name])


@pytest.mark.parametrize("fillet", [0.0, 0.4])
@pytest.mark.parametrize("side", ["start", "end"])
def test_each_machined_end_has_its_own_faces(side, fillet):
    shaft = shaft_of(
        parse_part_number("SSP25A-1-600"),
        a=ShaftEnd("journal", side, 60, diameter=20, fillet=fillet),
        b=ShaftEnd("thread", side, 12, diameter=16),
        c=ShaftEnd("tapped", side, 10, diameter=6),
        d=ShaftEnd("keyway", side, 20, 25, width=6, depth=3.5, angle=90),
        e=ShaftEnd("ring_groove", side, 2, 16, diameter=18, fillet=fillet),
        f=ShaftEnd("flat", side, 15, 80, depth=4),
    )

    def inward(name):
        z = shaft[name].CenterOfMass.z
        return z if side == "start" else 600 - z

    places = {"a_journal_shoulder": 60, "b_thread_shoulder": 12, "c_tapped_shoulder": 10}
    places |= {"e_ring_groove_wall": 16, "e_ring_groove_shoulder": 18, "d_keyway_floor": 35}
    places |= {"f_flat_wall": 80, "f_flat_shoulder": 95, "f_flat_floor": 87.5}
    assert {name: inward(name) for name in places} == pytest.approx(places)
    radii = {"a_journal": 10, "b_thread": 8, "c_tapped": 2.5, "e_ring_groove": 9}
    assert {name: shaft[f"{name}_round"].Surface.Radius for name in radii} == pytest.approx(radii)
    assert inward("a_journal_round") > 18
    assert inward("body_N") > 95
    assert ("a_journal_shoulder_corner" in shaft) == bool(fillet)
    assert [name for name, each in shaft.items() if each.ShapeType == "Face" and "~" in name] == []
