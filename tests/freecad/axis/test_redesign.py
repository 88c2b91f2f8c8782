"""A built axis stays a design: it keeps its job, and takes a new answer without harm."""

import FreeCAD
import pytest
from attaching import HAS_ASSEMBLY, face_where, join, sketch_on, support_of, top
from built_axes import SLIDE, Z_AXIS, assert_sound, body, first, snapshot
from FreeCAD import Placement, Rotation, Vector
from machines import named, reopened

from SplineWorkbench import api
from SplineWorkbench.errors import InputError
from SplineWorkbench.host.family import container_of, shafts, sizing_of
from SplineWorkbench.host.frames import Frame
from SplineWorkbench.model.axis.redesign import can_redesign, redesign
from SplineWorkbench.model.axis.saved_job import saved_job
from SplineWorkbench.model.axis.sketched import features_of, sketch_of
from SplineWorkbench.sizing.design.job_file import read_job

HEAVY_SLIDE = SLIDE | {"payload": {"mass": 9, "offset": 150}, "stroke": 400, "torque": 1}
TURNING = Z_AXIS | {"turn": 90, "stroke": 100, "kind": "screw"}


def lower(quill, distance):
    for obj in (quill, body(quill, "Payload")):
        obj.Placement = Placement(Vector(0, 0, -distance), Rotation()).multiply(obj.Placement)


def test_a_carriage_takes_another_spline_and_keeps_the_users_work(doc, tmp_path):
    shaft = api.build_axis(first(HEAVY_SLIDE, lambda part: part.nuts == 2), doc)
    base, housing, block = (body(shaft, label) for label in ("Base", "Housing", "End block"))
    dimple = base.newObject("PartDesign::SubtractiveSphere", "Dimple")
    dimple.Placement.Base = Vector(50, 0, base.Shape.BoundBox.ZMax)
    dimple.Radius = 8
    plate = sketch_of(features_of(base)["Plate"])
    plate.setDatum("Width", plate.getDatum("Width") + FreeCAD.Units.Quantity("33 mm"))
    housing.addObject(sketch_on(housing.Tip, top(housing.Tip)))  # its far end
    middle = sum(nut.Position.Value for nut in api.nuts(shaft)) / 2
    api.add(shaft, "Load", label="Cable", Position=middle + 7, ForceX=5)
    sizing_of(shaft).Temperature = 35
    if HAS_ASSEMBLY:
        stop = container_of(shaft).newObject("Part::Sphere", "Stop")
        outer = face_where(block, lambda face: face.CenterOfMass.x)
        join(container_of(shaft), "Fixed", (block.Name, outer, outer), (stop.Name, "", ""))
    doc.recompute()

    doc = reopened(doc, tmp_path / "axis.FCStd")
    (shaft,) = shafts(doc)
    assert saved_job(shaft) == read_job(HEAVY_SLIDE)
    assert can_redesign(shaft)
    smaller = first(SLIDE, lambda part: part.nuts == 1 and part.model.nut.flange)
    redesign(shaft, smaller)

    assert saved_job(shaft) == read_job(SLIDE)
    duty, base, housing = api.read(shaft), body(shaft, "Base"), body(shaft, "Housing")
    assert duty.temperature == 35
    assert [(load.name, load.at) for load in duty.loads] == [("Cable", duty.nuts[0].at + 7)]
    assert (base.Tip.Label, base.Placement.Base) == ("Dimple", Vector())
    assert base.Shape.BoundBox.YLength % 10 == pytest.approx(3)  # Design's are whole tens
    sketch = housing.Group[-1]
    assert getattr(sketch, support_of(sketch))[0][0] == housing.Tip
    assert sketch.Placement.Base.x == pytest.approx(housing.Tip.Shape.BoundBox.XMax)
    assert Frame(shaft).travel == 0
    if HAS_ASSEMBLY:
        assert doc.Stop.Placement.Base.x == pytest.approx(smaller.duty.length, abs=5)
        doc.Stop.Radius = 0.1
    doc.removeObject(named(doc, "Cable").Name)
    assert_sound(shaft, smaller)


def test_a_quill_that_is_part_way_out_gets_other_nuts_in_one_undo_step(doc):
    doc.UndoMode = 1
    shaft = api.build_axis(first(Z_AXIS), doc)
    lower(shaft, 120)
    doc.recompute()
    assert Frame(shaft).travel == pytest.approx(120)
    before = snapshot(doc)
    doc.openTransaction("Design")
    redesign(shaft, first(TURNING))
    doc.commitTransaction()
    assert body(shaft, "Housing").Placement.Base == Vector()
    assert Frame(shaft).travel == pytest.approx(100)
    doc.openTransaction("Drag")
    lower(shaft, -100)
    assert_sound(shaft, first(TURNING))
    doc.abortTransaction()
    while doc.UndoCount:
        doc.undo()
    doc.recompute()
    assert sorted(snapshot(doc)) == sorted(before)
    assert api.check(shaft).outcome == "pass"

    doc.removeObject(body(shaft, "Payload").Name)
    assert not can_redesign(shaft)
    with pytest.raises(InputError, match="Payload is no longer in the axis"):
        redesign(shaft, first(TURNING))


def test_the_seat_of_a_nut_whose_deletion_has_to_wait_goes_too(doc):
    doc.UndoMode = 1
    doc.openTransaction("Design")
    shaft = api.build_axis(first(Z_AXIS | {"turn": 180, "kind": "screw"}), doc)
    doc.commitTransaction()
    redesign(shaft, first(Z_AXIS))
    seats = [each for each in body(shaft, "Housing").Group if hasattr(each, "Nut")]
    assert [seat.Nut for seat in seats] == api.nuts(shaft)


def test_a_bare_set_takes_a_new_answer_and_refuses_another_machine(doc):
    shaft = api.build_axis(first(SLIDE), doc, bare=True)
    assert can_redesign(shaft)
    before, upright = snapshot(doc), first(SLIDE | {"orientation": "vertical"})
    for answer, reason in ((first(Z_AXIS), "A quill and a carriage"), (upright, "lies at 0°")):
        with pytest.raises(InputError, match=reason):
            redesign(shaft, answer)
    assert snapshot(doc) == before

    answer = first(HEAVY_SLIDE)
    redesign(shaft, answer)
    duty = api.read(shaft)
    for name in ("part", "nuts", "stroke", "supports", "loads", "masses", "require", "drive"):
        assert getattr(duty, name) == getattr(answer.duty, name), name
    assert api.check(shaft).outcome == "pass"
    api.add(shaft, "Move", label="park", To=350)
    with pytest.raises(InputError, match="park"):
        redesign(shaft, first(SLIDE))
    assert api.read(shaft).part == answer.part
    assert not can_redesign(api.insert("SSP25A-1-400", doc))
