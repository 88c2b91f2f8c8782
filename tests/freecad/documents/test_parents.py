"""Each instance is judged as it lies. 150 kg at mid-span of the level axis gives 144 MPa."""

import json

import FreeCAD
import ObjectsFem
import pytest
from axis import solid
from command_line import run_program
from level_axis import ASSEMBLY, LEVEL, at, container, cube, hidden, link, settle, weighing
from two_files import close_all, labelled_axis, saved, shown

from SplineWorkbench import api

PER_KG = 9.81 * 560 / 4 / 1430  # MPa


def bending(source):
    return api.check(source)["bending"].value


def on_the_carriage(parent, name, mass, x=0, height=0):
    work = solid(parent, name, cube())
    work.Placement = at(x, turn=LEVEL).multiply(at(0, height, 300))
    return weighing(work, mass) if mass else work


@pytest.fixture
def upright(tmp_path):
    """The axis, drawn upright with 150 kg; and an empty parent."""
    axis = saved("Axis", tmp_path)
    machine, shaft = labelled_axis(axis, carriage="150 kg")
    machine.Placement = at()
    axis.recompute()
    assert shown(shaft) == "PASS"
    return machine, saved("Top", tmp_path)


@pytest.fixture
def light(tmp_path):
    """A level instance of the axis with its 2 kg carriage."""
    machine, _ = labelled_axis(saved("Axis", tmp_path))
    return link(saved("Top", tmp_path), machine, at(turn=LEVEL))


def test_the_label_says_which_gravity_it_is_for(upright):
    machine, _ = upright
    doc = machine.Document
    for turn, words in (
        (None, "along the shaft (−z)"),
        (LEVEL, "across the shaft (−y)"),
        (FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 30), "at 30° to the shaft"),
    ):
        machine.Placement = at(turn=turn)
        doc.recompute()
        assert (
            doc.getObjectsByLabel("Worst section label")[0].LabelText[-1]
            == f"Sized for gravity {words}"
        )


@pytest.mark.parametrize("is_in_its_own_file", [False, True])
def test_each_instance_has_its_own_gravity(upright, is_in_its_own_file):
    machine, top = upright
    parent = machine.Document if is_in_its_own_file else top
    standing, lying = link(parent, machine, at(500)), link(parent, machine, at(1000, turn=LEVEL))
    settle(parent)
    assert [api.check(each).outcome for each in (standing, lying)] == ["pass", "fail"]
    assert bending(lying) == pytest.approx(150 * PER_KG, rel=0.02)
    assert api.read(lying).gravity == pytest.approx((0, -9.81, 0), abs=0.01)
    cell = parent.addObject("App::Part", "Cell")
    cell.addObjects([standing, lying])
    assert api.check(cell).outcome == "fail"
    assert api.check(machine.Document.SplineShaft).outcome == "pass"


def test_a_mirrored_instance_is_judged_too(upright):
    machine, top = upright
    mirrored = link(top, machine, at(turn=LEVEL))
    mirrored.ScaleVector = FreeCAD.Vector(1, -1, 1)
    assert api.read(mirrored).gravity == pytest.approx((0, 9.81, 0), abs=0.01)
    assert any("mirrored" in note for note in api.check(mirrored).notes)


def test_a_link_to_the_shaft_alone_and_a_sub_assembly(tmp_path):
    axis, top = saved("Axis", tmp_path), saved("Top", tmp_path)
    machine, shaft = labelled_axis(axis, ASSEMBLY, "150 kg")
    machine.Placement = at()
    axis.recompute()
    inner = container(top, ASSEMBLY, "Assembly").newObject("Assembly::AssemblyLink", "Inner")
    inner.LinkedObject, inner.Placement = machine, at(turn=LEVEL)
    alone = link(top, shaft, at(900, turn=LEVEL))
    settle(top)
    for instance in (inner, alone):
        assert bending(instance) == pytest.approx(150 * PER_KG, rel=0.02)
        assert api.check(instance).unread == ()


@pytest.mark.parametrize("name", ["Work", "Carriage", "BearingA"])
def test_what_the_parent_stacks_on_an_instance_is_weighed(light, name):
    """Even if it has the name of one of the axis's own parts."""
    top, before = light.Document, bending(light)
    other = link(top, light.LinkedObject, at(500, turn=LEVEL))
    on_the_carriage(top, name, "10 kg")
    settle(top)
    assert api.check(light).outcome == "pass"
    on_the_carriage(top, "Second", "140 kg", height=40)
    settle(top)
    assert bending(light) - before == pytest.approx(150 * PER_KG, rel=0.01)
    assert (api.check(light).outcome, bending(other)) == ("fail", before)


def test_a_guest_of_unknown_mass_leaves_it_unproven_until_the_user_covers_it(light):
    on_the_carriage(light.Document, "Work", None)
    result = api.check(light)
    assert result.outcome == "unproven" and "Work (Top)" in result.unread[0]
    shaft = light.LinkedObject.Document.SplineShaft
    api.detect(shaft)
    api.ignore_undecided(shaft)
    assert api.check(light).outcome == "pass"


def test_a_force_on_a_guest_is_read(light):
    top, before = light.Document, bending(light)
    work = on_the_carriage(top, "Work", "1 kg")
    force = ObjectsFem.makeConstraintForce(top)
    faces = enumerate(work.Shape.Faces, 1)
    force.References = [(work, f"Face{max(faces, key=lambda f: f[1].CenterOfMass.z)[0]}")]
    force.Force, force.Reversed = 981 if isinstance(force.Force, float) else "981 N", True
    settle(top)
    assert bending(light) - before == pytest.approx(101 * PER_KG, rel=0.01)


def test_the_parents_own_frame_asks_nothing(light):
    table = solid(light.Document, "Table", cube())
    table.Placement = at(turn=LEVEL).multiply(at(0, -96, 20))
    assert api.check(light).outcome == "pass"


@pytest.mark.skipif(FreeCAD.GuiUp, reason="it runs in a FreeCAD of its own")
def test_the_command_line_judges_each_way_that_an_axis_lies(upright):
    machine, top = upright
    for label, place in (("Lift", at()), ("Twin", at(500)), ("Feed", at(1000, turn=LEVEL))):
        link(top, machine, place).Label = label
    hidden(machine).Document.save()
    top.recompute()
    top.save()
    path = top.FileName
    close_all()
    done = run_program("check", path, "--json")
    assert done.returncode == 1, done.stderr
    assert {each["spline"]: each["outcome"] for each in json.loads(done.stdout)} == {
        "SSP25A-1-600 shaft (Lift)": "pass",
        "SSP25A-1-600 shaft (Feed)": "fail",
    }
    assert run_program("check", path, "--spline", "SSP25A-1-600 shaft (Lift)").returncode == 0
