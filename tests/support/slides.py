"""Machines that are drawn with plain rods or with empty bores. Every axis is the world's x."""

from itertools import combinations

import attaching as on
import Part
import pytest
from bored import block, drill, join, part
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.model.scene.walk import Walk

STEEL = 7.85e-6  # kg/mm³


def weighed(parent, name, shape, x=0, form="solid"):
    """A part whose Mass is that of steel."""
    obj = part(parent, name, shape, x, form)
    holder = obj.Group[0] if form == "part" else obj.getLinkedObject()
    holder.Mass = f"{shape.Volume * STEEL} kg"
    return obj


def ring(inside, outside, length):
    return drill(outside, 0, length).cut(drill(inside, 0, length)).Solids[0]


def slide(parent, span=500, at=110, *, rod=False, form="solid", bore=20, seat=32, holes=()):
    """Two blocks 30 mm wide on a base, and a carriage 100 mm long, each by its middle."""
    base = Part.makeBox(span + 100, 200, 20, Vector(-50, -100, -90))
    upright = Part.makeBox(30, 160, 100, Vector(0, -80, -70)).cut(drill(bore, 0, 30))
    carriage = Part.makeBox(100, 140, 142, Vector(0, -70, -40)).cut(drill(seat, 0, 100))
    for diameter, y in holes:
        upright = upright.cut(drill(diameter, 0, 30, y))
        carriage = carriage.cut(drill(diameter, 0, 100, y))
    parts = {
        "Base": weighed(parent, "Base", base, 0, form),
        "Left": weighed(parent, "Left", upright.Solids[0], -15, form),
        "Right": weighed(parent, "Right", upright.Solids[0], span - 15, form),
        "Carriage": weighed(parent, "Carriage", carriage.Solids[0], at - 50, form),
    }
    if rod:
        parts["Rod"] = weighed(parent, "Rod", drill(bore, 0, span + 30), -15, form)
    if rod and seat > bore:
        parts["Bush"] = weighed(parent, "Bush", ring(bore, seat, 42), at - 21, form)
    if getattr(parent, "TypeId", "") == on.ASSEMBLY:
        _join(parent, parts)
    return parts


def _join(assembly, parts):
    on.ground(assembly, parts["Base"])
    pairs = [("Base", "Left"), ("Base", "Right"), ("Left", "Rod"), ("Carriage", "Bush")]
    for first, second in (pair for pair in pairs if set(pair) <= set(parts)):
        join(assembly, "Fixed", parts[first], parts[second])
    if "Rod" in parts:
        join(assembly, "Slider", parts["Rod"], parts.get("Bush", parts["Carriage"]))
    assembly.Document.recompute()


def ram(parent, tool_at=90, rod_from=-130):
    """A Ø16 rod slides through a bush in a head at 0 to 70, on a wall. A tool is on its end."""
    parts = {
        "Wall": weighed(parent, "Wall", Part.makeBox(70, 300, 20, Vector(0, -150, -60))),
        "Head": weighed(parent, "Head", block(70, 28)),
        "Bush": weighed(parent, "Bush", ring(16, 28, 37), 16),
        "Rod": weighed(parent, "Rod", drill(16, 0, tool_at + 20 - rod_from), rod_from),
        "Tool": weighed(parent, "Tool", block(50, (16, 0, 20), size=50), tool_at),
    }
    if getattr(parent, "TypeId", "") == on.ASSEMBLY:
        on.ground(parent, parts["Wall"])
        for first, second in (("Wall", "Head"), ("Head", "Bush"), ("Rod", "Tool")):
            join(parent, "Fixed", parts[first], parts[second])
        join(parent, "Slider", parts["Bush"], parts["Rod"])
        parent.Document.recompute()
    return parts


def assert_built_as_promised(shaft, answer):
    """Read again it asks nothing, passes as its row did, and no solid lies in another."""
    document = shaft.Document
    assert [(each.label, each.question) for each in api.detect(shaft) if each.question] == []
    assert [obj.Label for obj in document.Objects if not obj.isValid()] == []
    assert [obj.Warning for obj in document.Objects if getattr(obj, "Warning", "")] == []
    result = api.check(shaft)
    assert (answer.outcome, result.outcome) == ("pass", "pass"), result.unread or result.faults
    assert {each.name for each in result.cautions} <= {each.name for each in answer.cautions}
    for name in ("deflection", "bending"):  # a seat makes its housing a little lighter
        assert 0.85 * answer[name].value < result[name].value < 1.02 * answer[name].value
    shown = [path for path in Walk().document(document) if path.hidden_at < 0]
    shapes = [(p.chain[-1].Label, Part.getShape(p.chain[0], p.subname)) for p in shown]
    for (a, first), (b, second) in combinations(shapes, 2):
        if first.BoundBox.intersect(second.BoundBox):
            assert first.common(second).Volume < 20, f"{a} lies in {b}"
    return result


def moving_mass(result):
    return pytest.approx(result.to_dict()["figures"]["moving_mass"]["value"], rel=0.1)
