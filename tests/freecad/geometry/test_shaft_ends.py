from math import acos, pi, sqrt

import pytest
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.geometry.ends import KINDS
from SplineWorkbench.model.shaft_end import add_shaft_end, remarks, sections_of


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
    assert "notch fatigue" in remarks(end)[0]


@pytest.mark.parametrize(
    ("kind", "values", "cause"),
    [
        ("journal", {"diameter": 26}, "larger than"),
        ("journal", {"length": 401}, "runs off"),
        ("journal", {"length": -1}, "length"),
        ("journal", {"diameter": float("nan")}, "finite"),
        ("tapped", {"diameter": 24}, "no wall"),
        ("flat", {"depth": 13}, "no wall"),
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
    assert any("notch" in note.lower() for note in result["notes"])
    end.Diameter = 30
    with pytest.raises(api.InputError, match="Journal"):
        api.check(shaft)
