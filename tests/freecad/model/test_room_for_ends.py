"""A shaft end makes its own room, and a journal starts from the bore that it lies in."""

from dataclasses import replace

import attaching as on
import pytest
from bored import assert_slides, block, drill, join, part, pick, places, table, x_of
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import members

ASKEW = Placement(Vector(5, -7, 11), Rotation(Vector(1, 2, 3), 40))
ALONG_X = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
# The nut of SSP25A is 71 mm long, so it comes to 34.5 mm from either end.
CARRIAGE = {
    "format": 1,
    "part": "SSP25A-1-340",
    "moving": "nuts",
    "nuts": [70],
    "stroke": 200,
    "supports": [{"at": 15, "torque": True}, {"at": 325}],
    "masses": [{"acts_on": "nuts", "at": 80, "mass": 3}],
    "loads": [{"acts_on": "shaft", "from": 100, "to": 200, "distributed": [0, -0.1]}],
    "gravity": [0, -9.81, 0],
}
QUILL = CARRIAGE | {
    "moving": "shaft",
    "nuts": [270],
    "supports": [],
    "masses": [{"acts_on": "shaft", "at": 340, "mass": 1}],
    "loads": [],
    "drive_at": 10,
}


def in_the_world(shaft):
    """Of the nuts, and of each input that has a place."""
    duty = api.read(shaft)
    along = [each.at for each in (*duty.nuts, *duty.supports, *duty.masses)]
    along += [at for load in duty.loads for at in (load.start, load.end)]
    points = [shaft.Placement.multVec(Vector(0, 0, at)) for at in along]
    return [round(x, 6) for p in (*points, api.nuts(shaft)[0].Placement.Base) for x in p]


def test_the_shaft_grows_at_either_end_and_all_else_stays(doc):
    shaft = api.build(CARRIAGE, doc, ASKEW)
    before = in_the_world(shaft)
    api.add_shaft_end(shaft, "journal", diameter=20, length=34.5)
    api.add_shaft_end(shaft, "tapped", side="end", diameter=8, length=50)
    assert shaft.PartNumber == "SSP25A-1-340"  # there was room
    # 45 mm, and 5 mm to spare, less the 34.5 mm that are free, in steps of 5 mm.
    journal = api.add_shaft_end(shaft, "journal", side="end", diameter=20, length=45)
    assert shaft.PartNumber == "SSP25A-1-360"
    doc.UndoMode = 1
    doc.openTransaction("Edit")
    journal.Side, journal.Length = "start", 300
    journal.Length = 60
    doc.commitTransaction()
    doc.recompute()
    assert (shaft.PartNumber, api.read(shaft).nuts[0].at) == ("SSP25A-1-395", 105)
    assert in_the_world(shaft) == before
    assert (api.sizing(shaft).Verdict, journal.Warning) == ("PASS", "")
    doc.undo()
    doc.recompute()
    assert (shaft.PartNumber, in_the_world(shaft)) == ("SSP25A-1-360", before)


def test_a_quill_takes_its_tool_along(doc):
    shaft = api.build(QUILL, doc, ASKEW)
    nut = api.nuts(shaft)[0].Placement
    for side in ("start", "end"):
        api.add_shaft_end(shaft, "thread", side=side, diameter=20, length=45)
    duty = api.read(shaft)
    assert (duty.length, duty.masses[0].at, duty.nuts[0].at, duty.drive_at) == (380, 380, 290, 30)
    assert (api.nuts(shaft)[0].Placement.Base - nut.Base).Length < 1e-9
    assert api.sizing(shaft).Verdict == "PASS"


@pytest.mark.parametrize("layout", ["carriage", "quill"])
def test_the_first_end_does_not_fail_a_design(doc, layout):
    job = {"layout": layout, "orientation": "vertical", "stroke": 200, "move_time": 1, "payload": 5}
    answer = api.design(job, api.Filters(makers=("NB",), shapes=("flange",)))[0]
    shaft = api.build(answer, doc)
    api.add_shaft_end(shaft, "journal", length=60)
    assert api.read(shaft).length > answer.duty.length
    assert api.sizing(shaft).Verdict == "PASS"


def test_it_says_why_it_cannot_lengthen(doc):
    shaft = api.build(CARRIAGE, doc)
    members(shaft, "Mass")[0].setExpression("Position", "80 mm")
    journal = api.add_shaft_end(shaft, "journal", diameter=20, length=45)
    assert "add 20 mm at the shaft's start" in journal.Warning
    assert journal.Warning.endswith("Position comes from an expression.")
    assert api.check(shaft)["stroke"].status == "fail"
    shaft.setExpression("PartNumber", "<<SSP25A-1-340>>")
    journal.Side = "end"
    doc.recompute()
    assert journal.Warning.endswith("Its part number comes from an expression.")
    longest = api.read(shaft).part.model.shaft.max_length[""]
    other = api.build(CARRIAGE | {"part": f"SSP25A-1-{longest:g}"}, doc, ASKEW)
    journal = api.add_shaft_end(other, "journal", diameter=20, length=45)
    assert journal.Warning.endswith(f"longest shaft of this size is {longest:g} mm.")
    assert api.read(other).length == longest


def test_a_stroke_that_runs_off_the_shaft_is_not_mended_by_machining(doc):
    shaft = api.build(CARRIAGE | {"stroke": 400}, doc)
    api.add_shaft_end(shaft, "journal", side="end")
    assert shaft.PartNumber == "SSP25A-1-340"


def test_each_journal_takes_the_next_bore(doc):
    shaft = api.build(CARRIAGE | {"supports": [{"at": 22}, {"at": 325, "bearing": "6003"}]}, doc)
    shaft.Placement = ALONG_X
    part(doc, "Pulley", drill(40, 0, 12).cut(drill(12, 0, 12)))
    part(doc, "Block", block(14, (15, 1, 13), (17, 0, 1), (17, 13, 14)), 15)
    made = [api.add_shaft_end(shaft, "journal", side=side) for side in ("start", "start", "end")]
    made.append(api.add_shaft_end(shaft, "journal", side="end", diameter=10))
    # A 6003 has a 17 mm bore, and is 10 mm wide. The last journal is in no bore of its size.
    sizes = [(end.Diameter.Value, end.Length.Value) for end in made]
    assert sizes == [(15, 29), (12, 12), (17, 20), (10, 10)]


@pytest.mark.parametrize("container", ["App::Part", on.ASSEMBLY])
def test_a_machine_that_was_read_stays_as_it_is(doc, container):
    if container == on.ASSEMBLY:
        pytest.importorskip("AssemblyApp")
    machine = doc.addObject(container, "Assembly")
    _, left, _, carriage = table(machine)
    shaft = api.insert_on("SSP25A-1-600", pick(carriage, 42))
    api.sizing(shaft).Stroke = 300
    api.detect(shaft)
    before, duty = places(doc), api.read(shaft)
    journal = api.add_shaft_end(shaft, "journal")
    assert (journal.Diameter.Value, journal.Length.Value) == (25, 30)
    assert shaft.Shape.isValid()
    journal.Length = duty.nuts[0].at - 35.5 + 15
    doc.recompute()
    assert shaft.PartNumber == "SSP25A-1-620"
    assert api.read(shaft).supports == tuple(replace(s, at=s.at + 20) for s in duty.supports)
    assert (api.sizing(shaft).Verdict, places(doc)) == ("PASS", before)
    assert not any(obj.Edited for obj in members(shaft, "Support", "Mass"))
    if container == on.ASSEMBLY:
        assert (machine.solve(), places(doc)) == (0, before)
        assert_slides(doc, carriage, *api.nuts(shaft))
        joint = join(machine, "Fixed", left, shaft)
        joint.Detach2, joint.Activated = False, False
        journal.Length = 200
        doc.recompute()
        assert "attached to that end" in journal.Warning


@pytest.mark.parametrize("container", ["App::Part", on.ASSEMBLY])
def test_a_tool_that_is_drawn_goes_along_with_its_end(doc, container):
    if container == on.ASSEMBLY:
        pytest.importorskip("AssemblyApp")
    machine = doc.addObject(container, "Assembly")
    head = part(machine, "Head", block(70, 42), 235)
    tool = part(machine, "Tool", block(40, (20, 0, 20), size=50), 320, form="body")
    shaft = api.build(QUILL | {"masses": []}, machine, ALONG_X)
    journal = api.add_shaft_end(shaft, "journal", side="end")
    assert (journal.Diameter.Value, journal.Length.Value) == (20, 20)
    if container == on.ASSEMBLY:
        on.ground(machine, head)
        join(machine, "Fixed", head, api.nuts(shaft)[0])
        join(machine, "Fixed", shaft, tool)
    api.detect(shaft)
    journal.Length = 45
    api.add_shaft_end(shaft, "thread", diameter=20, length=45)
    assert shaft.PartNumber == "SSP25A-1-380"
    if container == on.ASSEMBLY:
        assert machine.solve() == 0
    assert x_of(shaft, head, tool) == [-20, 235, 340]
    result = api.check(shaft)
    assert result.outcome == "pass" and "in_solid_metal" not in [c.name for c in result.cautions]
    tool.setExpression(".Placement.Base.x", "340 mm")
    journal.Length = 80
    doc.recompute()
    assert journal.Warning.endswith("Tool is on that end, and cannot be moved with it.")
