"""Each example is read from its model, and agrees with plain statics."""

import math
import runpy

import FreeCAD
import pytest
from checkout import PROJECT

from SplineWorkbench import api
from SplineWorkbench.host.family import ITEM_KINDS, members, shafts

G = 9.81
STEEL, ALUMINIUM = 7850e-9, 2700e-9  # kg/mm³


def near(value):
    return pytest.approx(value, rel=3e-3)


def disc(diameter):
    return math.pi * diameter**2 / 4


def built(name, doc):
    shaft = runpy.run_path(str(PROJECT / "examples" / f"{name}.py"))["build"](doc)
    assert all(item.SourceKey and not item.Edited for item in members(shaft, *ITEM_KINDS))
    result = api.check(shaft)
    assert result.unread == result.cautions == ()
    assert result.part.model.kind == "plain" or result.life.hours > 20000
    return api.read(shaft), result


def test_lifter(doc):
    duty, result = built("lifter", doc)
    arm, payload = 220 * 70 * 20 * ALUMINIUM, disc(110) * 120 * STEEL
    moment = (arm * 145 + payload * 200) * (G + 1)
    assert [support.at for support in duty.supports] == [20, 780]
    assert [nut.max_radial for nut in result.nuts] == near([moment / 120] * 2)
    assert [support.max_radial for support in result.supports] == near([moment / 760] * 2)
    # The moment peaks under the lower nut at the top of the stroke, or the upper at the bottom.
    assert result["bending"].value == near(moment * max(500 - 20, 780 - 270) / 760 / 1430)
    assert result.verdict == "pass"


def test_pick_and_place(doc):
    duty, result = built("pick_and_place", doc)
    gripper = 50 * 20 * 20 * ALUMINIUM
    assert (duty.supports, duty.masses[0].mass) == ((), near(gripper))
    # Fully out, the far nut is at 85. The gripper's inertia adds to the push when it brakes.
    moment = 8 * (210 - 85) + gripper * (20 + G) * 15
    assert result.nuts[0].max_radial == near(moment / 60)
    assert result.nuts[1].max_radial == near(moment / 60 + 8)
    assert result.verdict == "pass"


def test_scara_quill(doc):
    duty, result = built("scara_quill", doc)
    tool = disc(80) * 50 * STEEL
    assert (duty.masses[0].mass, duty.masses[0].inertia) == near((tool, tool * 0.04**2 / 2))
    assert (duty.supports, duty.screw_nut) == ((), 200)
    # The screw holds the tool and the shaft (2.33 kg/m) against gravity, and lifts them.
    assert result["screw_static"].value == near(12200 / ((tool + 2.33 * 0.45) * (G + 3)))
    assert result.verdict == "pass"


def test_screw_table(doc):
    duty, result = built("screw_table", doc)
    parts = [  # each mass, and how far it is beside the spline. All are centred between the nuts.
        ((70 * 70 - disc(42)) * 200 * ALUMINIUM, 0),
        (230 * 12 * 200 * ALUMINIUM, 80),
        ((44 * 34 - 20 * 12) * 80 * STEEL, 160),
        ((disc(28) - disc(16)) * 50 * STEEL, 80),
        ((44 * 55 - disc(28)) * 40 * ALUMINIUM, 80),
        (120 * 60 * 120 * STEEL, 80),
        (4 * disc(10) * 6 * STEEL, 0),
    ]
    assert sum(each.mass for each in duty.masses) == near(sum(mass for mass, _ in parts))
    assert [(each.at, each.type) for each in duty.supports] == [(20, "simple"), (580, "simple")]
    sizing = api.sizing(shafts(doc)[0])
    assert (float(sizing.DriveX), float(sizing.DriveY)) == (80, 0)
    roles = {each.label: each.role for each in api.roles(sizing.Shaft)}
    assert (roles["Rail"], roles["Ball screw"], roles["Base plate"]) == ("guide", "drive", "frame")
    assert (duty.guide.at, duty.guide.diameter) == ((160, 4), None)
    # The spline is sized for the whole weight, and the rail takes much of the table's moment.
    torque = sum(mass * arm for mass, arm in parts) * G / 1000
    assert sum(nut.max_radial for nut in result.nuts) > sum(mass for mass, _ in parts) * G
    assert 0 < sum(nut.max_torque for nut in result.nuts) < torque / 2
    has_assemblies = tuple(map(int, FreeCAD.Version()[:2])) >= (1, 0)
    assert (doc.Machine.TypeId == "Assembly::AssemblyObject") == has_assemblies
    assert result.verdict == "pass"


def test_sliding_gear(doc):
    duty, result = built("sliding_gear", doc)
    assert [support.at for support in duty.supports] == [12, 388]
    # The tooth force, and the weight of the gear and the nut, press the nut's teeth too.
    assert 700 - 35 < result.nuts[0].max_radial < 700 + 35
    torque = 700 * 0.06 + 0.035 * result.nuts[0].max_radial
    assert result["torque_safety"].value == near(362 / torque)
    assert result["pressure"].value == near(9.8 * torque / 362)
    assert result.verdict == "pass"
