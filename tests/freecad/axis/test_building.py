"""An answer of `design` becomes a whole axis, which is read afresh and agrees with its row."""

import os

import FreeCAD
import pytest
from attaching import HAS_ASSEMBLY, new_assembly
from built_axes import SLIDE, Z_AXIS, assert_sound, body, first, seeded_answer, snapshot
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.duty.records import Mass
from SplineWorkbench.errors import InputError
from SplineWorkbench.host.family import container_of, members, shafts
from SplineWorkbench.host.frames import world_placement
from SplineWorkbench.model.axis import building
from SplineWorkbench.model.axis.extrusion import measured
from SplineWorkbench.model.axis.payload import on_a_carriage, on_a_quill
from SplineWorkbench.model.axis.redesign import can_redesign
from SplineWorkbench.model.axis.saved_job import saved_job
from SplineWorkbench.model.axis.sketched import features_of, sketch_of
from SplineWorkbench.model.mating.linkage import GROUND, Linkage
from SplineWorkbench.sizing.design.housing import HousingSection
from SplineWorkbench.sizing.design.job_file import read_job

FIRST, CASES = int(os.environ.get("AXIS_SEED", "0")), int(os.environ.get("AXIS_CASES", "4"))


@pytest.mark.parametrize("seed", range(FIRST, FIRST + CASES))
def test_a_seeded_axis_is_sound(doc, seed):
    if (answer := seeded_answer(seed)) is None:
        pytest.skip("no spline does this job")
    shaft = api.build_axis(answer, doc)
    assert_sound(shaft, answer)
    assert members(shaft, "Label")
    assert (container_of(shaft).TypeId == "App::Part") != HAS_ASSEMBLY
    if HAS_ASSEMBLY:
        linkage = Linkage(shaft)
        payload = linkage.solid_of(body(shaft, "Payload"))
        assert linkage.are_joined(payload, GROUND)
        assert linkage.can_slide(payload, GROUND)


def test_the_sizing_follows_the_bodies_and_a_copy_keeps_its_job(doc):
    """It goes into a turned container, beside the part that is there, in one undo step."""
    doc.UndoMode = 1
    parent = new_assembly(doc) if HAS_ASSEMBLY else doc.addObject("App::Part", "Machine")
    parent.Placement = Placement(Vector(5, 0, 0), Rotation(Vector(1, 0, 0), 90))
    cube = doc.addObject("Part::Box", "Cube")
    doc.recompute()
    before, answer = snapshot(doc), first(SLIDE)
    doc.openTransaction("Design")
    shaft = api.build_axis(answer, parent)
    doc.commitTransaction()
    assert api.check(shaft).outcome == "pass"
    assert api.read(shaft).gravity == pytest.approx(answer.duty.gravity, abs=1e-4)
    assert world_placement(shaft).Base.y > cube.Shape.BoundBox.YMax + 50

    def masses():
        doc.recompute()
        return {mass.name: mass.mass for mass in api.read(shaft).masses}

    doc.openTransaction("Edit")
    as_built, block = masses(), features_of(body(shaft, "Housing"))["Block"]
    (counted,) = (mass.mass for mass in answer.duty.masses if mass.name == "Housing")
    assert 0.9 * counted < as_built["Mass of Housing"] <= counted
    sketch = sketch_of(block)
    sketch.setDatum("Width", sketch.getDatum("Width") + FreeCAD.Units.Quantity("10 mm"))
    body(shaft, "Payload").Mass = "7 kg"
    more = 10 * sketch.getDatum("Height").Value * block.Length.Value * 2.7e-6
    assert masses() == pytest.approx(
        {"Mass of Housing": as_built["Mass of Housing"] + more, "Mass of Payload": 7}
    )
    doc.commitTransaction()

    other = FreeCAD.newDocument()
    other.copyObject([container_of(shaft)], True)
    other.recompute()
    (copy,) = shafts(other)
    assert saved_job(copy) == read_job(SLIDE)
    assert can_redesign(copy)
    doc.undo(), doc.undo()
    assert snapshot(doc) == before


def test_a_payload_that_is_drawn_larger_does_not_pass_on_its_old_mass(doc):
    shaft = api.build_axis(first(Z_AXIS), doc)
    payload = body(shaft, "Payload")
    features_of(payload)["Load"].Length *= 1.2
    doc.recompute()
    (question,) = api.check(shaft).unread
    assert "Payload: it has grown, but its Mass has not" in question
    as_built, payload.Mass = payload.Mass, "1 kg"
    doc.recompute()
    assert not api.check(shaft).unread
    payload.Mass = as_built
    api.detect(shaft)  # which keeps it
    assert not api.check(shaft).unread


def test_a_bearing_needs_its_block_although_joints_hold_it_and_no_thread_under_it(doc):
    shaft = api.build_axis(first(SLIDE | {"turn": 90}), doc)
    assert "runs under a bearing" in api.add_shaft_end(shaft, "thread", side="end").Warning
    assert not api.add_shaft_end(shaft, "thread", side="start", length=5).Warning
    assert not api.check(shaft).unread
    block = body(shaft, "Start block")
    block.removeObjectsFromDocument()
    doc.removeObject(block.Name)
    doc.recompute()
    assert api.check(shaft).outcome == "unproven"
    assert "what held it has gone" in api.check(shaft).unread[0]


def test_a_bare_set_hangs_as_its_job_says_with_its_payload_typed(doc):
    answer = first(Z_AXIS)
    shaft = api.build_axis(answer, doc, bare=True)
    assert not doc.findObjects("PartDesign::Body")
    assert shaft.Placement.Rotation.multVec(Vector(0, 0, 1)).isEqual(Vector(0, 0, -1), 1e-9)
    assert api.read(shaft).masses == answer.duty.masses
    assert [end.Label for end in shaft.Ends] == ["Tool end"]
    assert api.check(shaft).governing.value == pytest.approx(answer.governing.value)


def test_a_payload_with_no_mass_is_not_drawn_and_its_inertia_still_counts(doc):
    job = SLIDE | {"turn": 90, "payload": {"mass": 0, "inertia": 0.002}}
    shaft = api.build_axis(first(job), doc)
    assert api.check(shaft).outcome == "pass"
    typed, drawn = api.read(shaft).masses
    assert (typed.mass, typed.inertia, drawn.name) == (0, 0.002, "Mass of Housing")


def test_a_wheel_stays_within_its_spline_nut_when_the_housing_reaches_back_to_a_screw_nut():
    payload = Mass("nuts", 0, 8, (30, 0), 0.03)
    extrusions = on_a_carriage(payload, HousingSection(82, 41, 41, is_round=True), (-86, 13.5))
    assert max(each.z[1] for each in extrusions) == pytest.approx(13.5)


def test_a_failure_leaves_nothing_behind(doc, monkeypatch):
    def refuse(*_):
        raise InputError("No.")

    doc.addObject("Part::Box", "Cube")
    before = snapshot(doc)
    with pytest.raises(InputError, match="no answer to a job"):
        api.build_axis(api.check(first(Z_AXIS).duty), doc)
    monkeypatch.setattr(building, "read_as_built", refuse)
    with pytest.raises(InputError, match="No"):
        api.build_axis(first(Z_AXIS), doc)
    assert snapshot(doc) == before


def test_a_payload_that_cannot_be_drawn_so_compact_is_judged_as_it_is_drawn(doc):
    """It turns so quickly that the least inertia of a drawn payload would twist the shaft."""
    point = {"mass": 8, "offset": 0, "overhang": 10, "inertia": 0}
    job = Z_AXIS | {"stroke": 20, "move_time": 0.1, "turn": 720, "payload": point}
    shaft = api.build_axis(first(job), doc)
    assert api.check(shaft).outcome == "fail"
    assert [mass.Edited for mass in members(shaft, "Mass")] == [[]]  # so it follows the Body


@pytest.mark.parametrize(
    ("offset", "overhang", "gyration", "shape"),
    [
        (30.4, 0, 34.3, "saddle"),  # one side of it lies at the edge of its slot
        (300, 200, 200, "saddle"),
        (300, 0, 100, "heavy saddle"),  # it is far longer than the housing
        (60, 20, 80, "wheel"),
        (0, 0, 50, "quill"),
        (150, 200, 70, "quill"),
    ],
)
def test_a_payload_has_its_jobs_centre_and_inertia(offset, overhang, gyration, shape):
    mass = 100 if "heavy" in shape else 5
    payload = Mass("nuts", 0, mass, (offset, 0), mass * gyration**2 / 1e6, overhang=overhang)
    housing = HousingSection(52, 26, 26, is_round=shape == "wheel")
    if shape == "quill":
        centre, found = measured(on_a_quill(payload, 16, 24))
    else:
        centre, found = measured(on_a_carriage(payload, housing, (-50, 55)))
    assert (*centre, found) == pytest.approx((offset, 0, overhang, gyration), abs=0.25)
