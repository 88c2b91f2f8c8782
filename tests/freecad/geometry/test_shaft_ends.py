from dataclasses import replace
from math import acos, pi, sqrt

import pytest
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.geometry.ends import KINDS
from SplineWorkbench.geometry.sheet.notes import callout, notes
from SplineWorkbench.host.part import spec_of
from SplineWorkbench.model.actions.apply import apply_changes
from SplineWorkbench.model.actions.machining import add_shaft_end
from SplineWorkbench.model.room_for_ends import remarks
from SplineWorkbench.model.shaft_end import ends_of, sections_of


@pytest.fixture
def shaft(doc):
    return api.insert("SSP25A-1-400", doc)


def removed_by(shaft, kind, **values):
    shaft.Document.recompute()
    before = shaft.Shape.Volume
    add_shaft_end(shaft, kind, **values)
    shaft.Document.recompute()
    assert shaft.Shape.isValid()
    return before - shaft.Shape.Volume


def test_a_journal_is_turned_at_either_end(shaft):
    area = shaft.Shape.Volume / 400
    for side in ("start", "end"):
        removed = removed_by(shaft, "journal", side=side, diameter=20, length=30)
        assert removed == pytest.approx((area - pi * 100) * 30)
    assert [(s.start, s.end, s.diameter) for s in sections_of(shaft)] == [
        (0, 30, 20),
        (370, 400, 20),
    ]


SEGMENT = 100 * acos(0.8) - 8 * sqrt(100 - 64)  # a circle of radius 10, cut 2 deep


@pytest.mark.parametrize(
    ("kind", "values", "volume", "diameter", "bore"),
    [
        ("thread", {"diameter": 16, "length": 10}, pi * (100 - 64) * 10, 13.546, 0),
        ("tapped", {"diameter": 8, "length": 10}, pi / 4 * 6.75**2 * 10, 20, 8),
        ("flat", {"depth": 2, "length": 10}, SEGMENT * 10, 16, 0),
        ("ring_groove", {"diameter": 19, "length": 1, "offset": 4.5}, pi * (100 - 9.5**2), 19, 0),
    ],
)
def test_machining_on_a_journal(shaft, kind, values, volume, diameter, bore):
    add_shaft_end(shaft, "journal", diameter=20, length=40)
    assert removed_by(shaft, kind, **values) == pytest.approx(volume)
    (section,) = [each for each in sections_of(shaft) if each.start <= 5 < each.end]
    assert (section.diameter, section.bore) == pytest.approx((diameter, bore), abs=1e-3)


def test_a_keyway_has_its_depth_and_angle(shaft):
    add_shaft_end(shaft, "journal", diameter=20, length=40)
    removed_by(shaft, "keyway", width=6, depth=3.5, length=20, offset=5, angle=90)
    inside = [shaft.Shape.isInside(Vector(x, 0, 15), 1e-6, True) for x in (-6.6, -6.4, 9.9)]
    assert inside == [False, True, True]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("number", ["SSP4-1-100", "SSP25A-1-400T", "SSP100A-1-900"])
def test_usual_sizes_can_be_made(doc, number, kind):
    if (number, kind) == ("SSP25A-1-400T", "keyway"):
        pytest.skip("a standard keyway breaks into this shaft's bore")
    assert removed_by(api.insert(number, doc), kind) > 0


def test_a_journal_above_the_root_diameter_warns_until_the_shaft_grows(shaft):
    end = add_shaft_end(shaft, "journal", diameter=24, length=30)
    assert "22.4" in remarks(end)[0]
    assert sections_of(shaft)[0].diameter == 22.4
    shaft.PartNumber = "SSP30A-1-400"
    shaft.Document.recompute()
    assert end.Warning == ""
    assert "checked for fatigue" in remarks(end)[0]


@pytest.mark.parametrize(
    ("kind", "values", "cause"),
    [
        ("journal", {"diameter": 26}, "larger than"),
        ("journal", {"length": 401}, "runs off"),
        ("journal", {"length": -1}, "length"),
        ("journal", {"diameter": float("nan")}, "finite"),
        ("tapped", {"diameter": 24}, "no wall"),
        ("flat", {"depth": 13}, "no wall"),
        ("journal", {"fillet": 2, "length": 1}, "fillet does not fit"),
        ("keyway", {"fillet": 0.2}, "only what is turned"),
        ("spline", {}, "journal"),
        ("flat", {"deep": 1}, "depth"),
    ],
)
def test_what_cannot_be_made_is_refused_and_leaves_nothing(shaft, kind, values, cause):
    before = shaft.Document.Objects
    with pytest.raises(api.InputError, match=cause):
        add_shaft_end(shaft, kind, **values)
    assert shaft.Document.Objects == before


def test_another_kind_gets_its_own_sizes(shaft):
    end = add_shaft_end(shaft, "journal")
    end.Kind = "tapped"
    assert (end.Label, end.Diameter.Value) == ("Tapped", 10)


def test_the_sizing_uses_the_reduced_section(doc):
    shaft = api.build(
        {
            "format": 1,
            "part": "SSP25A-1-400",
            "moving": "nuts",
            "nuts": [200],
            "self_weight": False,
            "supports": [{"at": 0, "type": "fixed"}],
            "loads": [{"acts_on": "shaft", "at": 400, "force": [0, -100, 0]}],
        },
        doc,
    )
    end = add_shaft_end(shaft, "journal", diameter=15, length=30)
    result = api.check(shaft).to_dict()
    assert result["checks"]["bending"]["value"] == pytest.approx(40000 / (pi * 15**3 / 32), 0.005)
    assert result["checks"]["fatigue"]["where"]["z"] == 30
    end.Diameter = 30
    with pytest.raises(api.InputError, match="Journal"):
        api.check(shaft)


def fillet_volume(diameter, radius):
    """By Pappus: the corner's area, times the path of its centroid."""
    centroid = radius * (10 - 3 * pi) / (12 - 3 * pi)
    return radius**2 * (1 - pi / 4) * pi * (diameter + 2 * centroid)


@pytest.mark.parametrize("side", ["start", "end"])
@pytest.mark.parametrize(("kind", "offset", "walls"), [("journal", 0, 1), ("ring_groove", 5, 2)])
def test_a_fillet_stands_at_the_foot_of_each_wall(shaft, side, kind, offset, walls):
    add_shaft_end(shaft, "journal", side=side, diameter=20, length=40)
    sizes = {"diameter": 16, "length": 10, "offset": offset, "fillet": 1.5}
    removed = removed_by(shaft, kind, side=side, **sizes)
    assert removed == pytest.approx(pi * (100 - 64) * 10 - walls * fillet_volume(16, 1.5))


def test_a_fillet_larger_than_its_step_runs_out_at_the_top(shaft):
    add_shaft_end(shaft, "journal", diameter=20, length=20, offset=20)
    removed_by(shaft, "journal", diameter=18, length=20, fillet=5)
    points = [(8.95, 16.9), (9.05, 16.9), (9.35, 19), (9.5, 19), (10.1, 19.99)]  # it starts at 17
    inside = [shaft.Shape.isInside(Vector(r, 0, z), 1e-6, True) for r, z in points]
    assert inside == [True, False, True, False, False]


def test_each_end_gives_its_notch_to_the_sizing_and_its_fillet_to_the_drawing(shaft):
    add_shaft_end(shaft, "journal", diameter=20, length=60, fillet=1)
    assert not any("no radius given" in note for note in notes(spec_of(shaft), ends_of(shaft)))
    add_shaft_end(shaft, "thread", diameter=16, length=10)
    add_shaft_end(shaft, "keyway", width=6, depth=3.5, length=20, offset=15)
    add_shaft_end(shaft, "ring_groove", diameter=19, length=1, offset=40, fillet=0.2)
    assert [(s.start, s.notch, s.fillet, s.cut_in) for s in sections_of(shaft)] == [
        (0, "thread", None, 16),
        (10, "shoulder", 1, None),
        (15, "keyway", 1, 20),
        (35, "shoulder", 1, None),
        (40, "ring_groove", 0.2, 20),
        (41, "shoulder", 1, None),
    ]
    assert callout(ends_of(shaft)[0], 25) == "Ø20 h6, R1"
    assert any("at least R0.3" in note for note in notes(spec_of(shaft), ends_of(shaft)))


def test_a_larger_fillet_in_the_duty_is_cut_in_the_end(shaft):
    api.add(shaft, "Support", Position=0, Type="fixed")
    end = add_shaft_end(shaft, "journal", diameter=20, length=30)
    old = api.read(shaft)
    (section,) = old.sections
    apply_changes(shaft, old, replace(old, sections=(replace(section, fillet=1.6),)))
    assert end.Fillet.Value == 1.6
    old = api.read(shaft)
    with pytest.raises(api.InputError, match="Edit it in the model"):
        apply_changes(shaft, old, replace(old, sections=(replace(section, diameter=18),)))
