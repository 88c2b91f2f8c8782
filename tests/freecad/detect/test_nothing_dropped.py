"""Awkward models, in which a load or a part could be lost or put in the wrong place."""

import FreeCAD
import Mesh
import ObjectsFem
import Part
import pytest
from axis import axis, carriage, detected, in_units, ring, side, solid, spans, steel
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.model.detect.search import find

BOTH = [(20, "simple"), (580, "simple")]


def push(block, newtons):
    force = ObjectsFem.makeConstraintForce(block.Document)
    force.References = [side(block)]
    in_units(force, "Force", newtons, "N")


def motor():
    return Part.makeBox(40, 20, 20, Vector(30, -10, 0))


@pytest.mark.parametrize("type_id", ["Part::MultiFuse", "Part::Cut"])
def test_a_force_stays_on_a_part_that_is_worked_on_and_then_moved(doc, type_id):
    parent, shaft = axis(doc)
    block = carriage(parent)
    push(block, 100)
    lug = solid(parent, "Lug", Part.makeBox(10, 10, 10, Vector(-35, -5, 0)), 300)
    result = parent.newObject(type_id, "Result")
    if type_id == "Part::Cut":
        result.Base, result.Tool = block, lug
    else:
        result.Shapes = [block, lug]
    result.Placement = Placement(Vector(0, 0, 5), Rotation(Vector(0, 0, 1), 90))
    duty = detected(shaft)
    (load,) = duty.loads
    assert (load.at, *load.offset, *load.force) == pytest.approx((305, 0, 30, 0, 100, 0), abs=1e-4)
    assert (len(duty.masses), duty.unread) == (1, ())


def test_a_mesh_or_a_shell_on_the_carriage_is_unread(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    solid(parent, "Shell", motor().Shells[0], 300)
    solid(parent, "Elsewhere", motor().Shells[0], 100)
    mesh = parent.newObject("Mesh::Feature", "Scan")
    mesh.Mesh = Mesh.createBox(20, 20, 20)
    mesh.Placement.Base = Vector(-40, 0, 300)
    assert sorted(text.partition(":")[0] for text in detected(shaft).unread) == ["Scan", "Shell"]
    assert api.check(shaft).outcome == "unproven"


def test_a_bought_part_of_several_solids_states_one_mass(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    bought = parent.newObject("App::Part", "Motor")
    bought.addProperty("App::PropertyString", "Mass").Mass = "3 kg"
    steel(solid(bought, "Case", motor(), 300))
    solid(bought, "Encoder", Part.makeBox(20, 20, 20, Vector(70, -10, 0)), 300)
    duty = detected(shaft)
    masses = {round(mass.offset[0]): mass.mass for mass in duty.masses}
    assert (masses[50], masses[80], duty.unread) == (pytest.approx(2), pytest.approx(1), ())


@pytest.mark.parametrize("use_link", [True, False])
def test_bearings_in_a_draft_array(doc, use_link):
    draft = pytest.importorskip("Draft")
    parent, shaft = axis(doc, bearings=())
    race = solid(parent, "Race", ring(52, 25, 16), 20)
    counts = {"n_x": 1, "n_y": 1, "n_z": 2}
    parent.addObject(
        draft.make_ortho_array(race, v_z=Vector(0, 0, 560), use_link=use_link, **counts)
    )
    assert spans(detected(shaft)) == BOTH


def test_a_force_on_a_linked_body_in_nested_parts(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    body = doc.addObject("PartDesign::Body", "Arm")
    block = body.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = 30, 20, 10
    body.Placement.Base, body.Visibility = Vector(500, 0, 0), False
    doc.recompute()
    steel(body)
    push(block, 70)
    inner = parent.newObject("App::Part", "Inner")
    inner.Placement = Placement(Vector(0, 0, 300), Rotation(Vector(0, 0, 1), 90))
    link = inner.newObject("App::Link", "Instance")
    link.LinkedObject, link.Placement = body, Placement(Vector(30, -10, 0), Rotation())
    (load,) = detected(shaft).loads
    assert (load.at, *load.offset, *load.force) == pytest.approx((305, 0, 60, 0, 70, 0), abs=1e-4)


def test_a_force_in_a_file_that_is_only_partly_loaded(doc, tmp_path):
    library, machine = FreeCAD.newDocument("Library"), FreeCAD.newDocument("Machine")
    source = carriage(library)
    source.addProperty("App::PropertyString", "Mass").Mass = "1 kg"
    push(source, 100)
    library.saveAs(str(tmp_path / "library.FCStd"))
    parent, shaft = axis(machine)
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    link = parent.newObject("App::Link", "Instance")
    link.LinkedObject, link.Placement = source, source.Placement
    machine.recompute()
    machine.save()
    name = shaft.Name
    for document in (machine, library):
        FreeCAD.closeDocument(document.Name)

    machine = FreeCAD.openDocument(str(tmp_path / "machine.FCStd"))
    # FreeCAD decides for itself how much of a linked file to load. Either way, nothing is lost.
    findings = find(machine.getObject(name))
    assert any(found.kind == "Load" or "not loaded" in found.question for found in findings)
    FreeCAD.openDocument(str(tmp_path / "library.FCStd"))
    duty = detected(machine.getObject(name))
    assert (duty.loads[0].force[0], duty.unread) == (pytest.approx(100), ())


def test_a_bare_ring_between_two_bearings_is_no_third(doc):
    parent, shaft = axis(doc, bearings=())
    for z in (20, 580):
        solid(parent, "Bearing", ring(52, 25, 16), z)
    steel(solid(parent, "Part", ring(40, 25, 10), 450))
    duty = detected(shaft)
    assert spans(duty) == BOTH
    assert [(mass.acts_on, mass.at) for mass in duty.masses] == [("shaft", 450)]


def test_a_bearing_that_is_only_a_guess_says_so(doc):
    origins = [found.origin for found in find(axis(doc)[1]) if found.kind == "Support"]
    assert ["nothing holds it" in origin for origin in origins] == [True, True]
