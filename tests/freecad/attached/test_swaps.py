"""What is attached to a shaft or a nut stays on the same meaning, or is said to be gone."""

import shutil
from math import pi
from pathlib import Path

import attaching as on
import FreeCAD
import ObjectsFem
import Part
import pytest
from FreeCAD import Placement

from SplineWorkbench import api
from SplineWorkbench.host import observer
from SplineWorkbench.model.attached.watcher import LINK_WATCHER

needs_assembly = pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="no Assembly workbench")
# NB's catalog: each nut's length and diameter. All are centred on 300.
NUTS = {"SSP25A": (71, 42), "SSPF20A": (63, 35), "SSPF25A": (71, 42), "SSPF30A": (80, 47)}
FROZEN = sorted((Path(__file__).parent / "frozen").iterdir())[: 1 + on.HAS_ASSEMBLY]


def inserted(parent, model="SSP25A"):
    shaft = api.insert(f"{model}-1-600", parent)
    for z in (20, 580):
        api.add(shaft, "Support", Position=z)
    return shaft, api.nuts(shaft)[0]


def swap(shaft, model):
    shaft.PartNumber = f"{model}-1-600"
    shaft.Document.recompute()


def back(model):
    return 300 + NUTS[model][0] / 2


def assert_on_the_back(binder, model, centre=300):
    length, diameter = NUTS[model]
    bore = {"20A": 20, "25A": 25, "30A": 30}[model[-3:]]
    assert binder.Shape.Area == pytest.approx(pi / 4 * (diameter**2 - bore**2))
    assert binder.Shape.BoundBox.ZMin == pytest.approx(centre + length / 2)


def close_all():
    while FreeCAD.listDocuments():
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))


def test_sketches_binders_and_our_own_loads_follow_each_swap(doc):
    shaft, nut = inserted(doc)
    sketch, binder = on.sketch_on(nut, on.top(nut)), on.binder_on(doc, nut, on.top(nut))
    doc.recompute()
    sketch.addExternal(nut.Name, on.top_circle(nut.Shape))
    api.add(shaft, "Load", (nut, on.top(nut)), ForceX=20)
    for model in ("SSPF25A", "SSPF20A", "SSPF30A", "SSP25A"):
        swap(shaft, model)
        assert tuple(sketch.Placement.Base) == pytest.approx((0, 0, back(model)))
        assert sketch.ExternalGeometry[0][1] == (on.top_circle(nut.Shape),)
        assert_on_the_back(binder, model)
        assert api.read(shaft).loads[0].at == pytest.approx(back(model))
        assert all(obj.State == ["Up-to-date"] for obj in (sketch, binder, nut))


def test_a_fem_force_keeps_its_face_and_its_direction(doc):
    shaft, nut = inserted(doc)
    force = on.force_on(nut, on.top(nut))
    force.Direction = (nut, [on.top(nut)])
    bearing = ObjectsFem.makeConstraintBearing(doc)
    bearing.Location = (nut, [on.top(nut)])
    api.detect(shaft)
    swap(shaft, "SSPF25A")
    (load,) = api.read(shaft).loads
    assert (load.force, load.offset) == ((0, 0, 300), (0, 0))
    assert force.Direction[1] == bearing.Location[1] == [on.top(nut)]


def test_a_sketch_on_one_end_stays_while_the_shaft_is_machined(doc):
    shaft, _ = inserted(doc)
    end = on.sketch_on(shaft, on.top(shaft))
    thread = api.add_shaft_end(shaft, "thread", diameter=12, length=15)
    journal = api.add_shaft_end(shaft, "journal", diameter=20, length=40)
    shoulder = on.sketch_on(shaft, on.face_where(shaft, lambda f: -abs(f.CenterOfMass.z - 40)))
    journal.Length = 50
    doc.removeObject(thread.Name)
    shaft.PartNumber = "SSP30A-1-700"
    api.add_shaft_end(shaft, "keyway", width=5, depth=3, length=20, offset=5)
    doc.recompute()
    assert (end.Placement.Base.z, shoulder.Placement.Base.z) == pytest.approx((700, 50))
    assert end.State == shoulder.State == ["Up-to-date"]


def test_fittings_and_an_expression_change_nothing(doc):
    shaft, nut = inserted(doc)
    binder = on.binder_on(doc, nut, on.top(nut))
    nut.ShowFittings = True
    doc.recompute()
    assert_on_the_back(binder, "SSP25A")
    doc.addObject("Spreadsheet::Sheet", "Sheet").set("A1", "SSPF30A-1-600")
    shaft.setExpression("PartNumber", "Sheet.A1")
    doc.recompute()
    assert_on_the_back(binder, "SSPF30A")


def test_a_remedy_takes_a_binder_along(doc):
    shaft, nut = inserted(doc, "SSPF20A")
    binder = on.binder_on(doc, nut, on.top(nut))
    api.add(shaft, "Load", Position=300, ForceX=800)  # 112 N·m is too much for Ø20
    remedy = next(each for each in api.remedies(shaft) if "SSPF25A" in each.duty.part.number)
    api.apply_remedy(shaft, remedy)
    assert_on_the_back(binder, "SSPF25A")


@pytest.mark.parametrize("recompute_inside", [True, False])
def test_undo_and_redo(doc, recompute_inside):
    shaft, nut = inserted(doc)
    binder = on.binder_on(doc, nut, on.top(nut))
    doc.recompute()
    doc.UndoMode = 1
    doc.openTransaction("Swap")
    shaft.PartNumber = "SSPF30A-1-600"
    if recompute_inside:
        doc.recompute()
    doc.commitTransaction()
    doc.recompute()
    for step, model in [(doc.undo, "SSP25A"), (doc.redo, "SSPF30A")] * 2:
        step()
        doc.recompute()
        assert_on_the_back(binder, model)


def flange_back(nut):
    return on.face_where(nut, lambda f: f.Area * (abs(f.CenterOfMass.z + 71 / 2 - 9) < 1e-6))


@pytest.mark.parametrize("kind", ["fem", "ours"])
def test_a_load_on_a_face_that_is_gone_stops_the_verdict_until_the_face_is_back(doc, kind):
    shaft, nut = inserted(doc, "SSPF25A")
    if kind == "fem":
        on.force_on(nut, flange_back(nut))
    else:
        api.add(shaft, "Load", (nut, flange_back(nut)), ForceX=20)
    api.detect(shaft)
    before = api.read(shaft).loads
    assert api.sizing(shaft).Verdict == "PASS"
    swap(shaft, "SSP25A")
    assert api.sizing(shaft).Verdict in ("NO VERDICT", "NOT PROVEN")
    assert "Pick its geometry again" in api.sizing(shaft).Message
    swap(shaft, "SSP30A")
    swap(shaft, "SSPF25A")
    assert (api.sizing(shaft).Verdict, api.read(shaft).loads) == ("PASS", before)


def test_all_that_is_on_a_face_that_is_gone_is_marked_and_comes_back(doc, capfd):
    shaft, nut = inserted(doc, "SSPF25A")
    face = flange_back(nut)
    sketch, binder = on.sketch_on(nut, face), on.binder_on(doc, nut, face)
    force, bearing = on.force_on(nut, on.top(nut)), ObjectsFem.makeConstraintBearing(doc)
    force.Direction = bearing.Location = (nut, [face])
    api.detect(shaft)

    def picked():
        links = (getattr(sketch, on.support_of(sketch))[0], binder.Support[0])
        return {link[1][0] for link in (*links, force.Direction, bearing.Location)}

    swap(shaft, "SSP25A")
    assert picked() - {""} == {f"?{face}"}  # a binder of 1.0 drops the name of what it lost
    if not FreeCAD.GuiUp:
        assert capfd.readouterr().err.count("nut no longer has. Pick") == 4
    assert sketch.Placement.Base.z == pytest.approx(300 - 71 / 2 + 9)
    assert api.sizing(shaft).Verdict != "PASS"
    swap(shaft, "SSPF25A")
    assert picked() == {face}
    assert nut.State == sketch.State == binder.State == ["Up-to-date"]


def test_a_sketch_keeps_its_constraints_while_an_edge_is_gone(doc):
    import Sketcher

    shaft, nut = inserted(doc, "SSPF25A")
    rim = max(
        enumerate(nut.Shape.Edges, 1), key=lambda edge: edge[1].Length * edge[1].CenterOfMass.z
    )
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.addExternal(nut.Name, f"Edge{rim[0]}")
    sketch.addGeometry(Part.Circle())
    sketch.addConstraint(Sketcher.Constraint("Equal", 0, -3))
    doc.recompute()
    swap(shaft, "SSP25A")
    swap(shaft, "SSPF30A")
    sketch.recompute()  # from 1.0 it looks for a lost edge only then
    assert sketch.ConstraintCount == 1
    assert 2 * sketch.Geometry[0].Radius == pytest.approx(75)  # its flange


def test_a_copy_and_a_reopened_file_follow_too(doc, tmp_path):
    shaft, nut = inserted(doc)
    api.add_shaft_end(shaft, "journal", diameter=20, length=40)
    on.sketch_on(shaft, on.face_where(shaft, lambda f: -abs(f.CenterOfMass.z - 40)))
    on.binder_on(doc, nut, on.top(nut))
    doc.recompute()
    other = FreeCAD.newDocument("Other")
    other.addObject("App::FeaturePython", "SplineEnd")
    other.copyObject(doc.Objects)
    other.recompute()
    other.saveAs(str(tmp_path / "copy.FCStd"))
    close_all()
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    swap(copy.SplineShaft, "SSPF30A")
    assert_on_the_back(copy.Binder, "SSPF30A")
    assert (copy.Sketch.Placement.Base.z, copy.Sketch.State) == (40, ["Up-to-date"])


@needs_assembly
def test_joints_on_the_nuts_body_survive(doc):
    assembly = on.new_assembly(doc)
    shaft, nut = inserted(assembly, "SSPF20A")
    on.ground(assembly, shaft)
    cap, _ = on.cap_on(assembly, nut)
    sleeve = assembly.newObject("Part::Cylinder", "Sleeve")
    on.join(assembly, "Fixed", (nut.Name, on.body(nut), on.body(nut)), (sleeve.Name, "", ""))
    turns = [part.Placement.Rotation for part in (cap, sleeve)]
    for model in ("SSPF25A", "SSP25A", "SSPF30A"):
        swap(shaft, model)
        at = nut.Placement.Base.z + NUTS[model][0] / 2
        assert tuple(cap.Placement.Base) == pytest.approx((0, 0, at), abs=1e-4)
        assert tuple(sleeve.Placement.Base)[:2] == pytest.approx((0, 0), abs=1e-4)
        for part, turn in zip((cap, sleeve), turns, strict=True):
            assert part.Placement.Rotation.isSame(turn, 1e-6)


@needs_assembly
def test_a_joint_whose_face_is_gone_holds_its_part_and_stops_the_verdict(doc):
    assembly = on.new_assembly(doc)
    shaft, nut = inserted(assembly, "SSPF25A")
    on.ground(assembly, shaft)
    cap = assembly.newObject("Part::Cylinder", "Cap")
    cap.addProperty("App::PropertyString", "Mass").Mass = "1 kg"
    joint = on.join(assembly, "Fixed", (nut.Name, *[flange_back(nut)] * 2), (cap.Name, "", ""))
    api.detect(shaft)
    assert api.sizing(shaft).Verdict == "PASS"

    def offset():
        return cap.Placement.Base.z - nut.Placement.Base.z

    swap(shaft, "SSP25A")
    assert offset() == pytest.approx(9 - 71 / 2)
    assert api.sizing(shaft).Verdict in ("NO VERDICT", "NOT PROVEN")
    swap(shaft, "SSPF30A")
    assert offset() == pytest.approx(10 - 80 / 2)
    assert not joint.Detach1


def test_a_joint_in_the_form_of_1_1_is_followed(doc):
    shaft, nut = inserted(doc)
    joint = doc.addObject("App::FeaturePython", "Joint")
    joint.addProperty("App::PropertyString", "JointType")
    joint.addProperty("App::PropertyBool", "Detach1")
    suffix = "Hidden" * on.HAS_ASSEMBLY
    joint.addProperty(f"App::PropertyXLinkSub{suffix}", "Reference1")

    def picks():
        return [on.body(nut), on.top_circle(nut.Shape.getElement(on.body(nut)))]

    joint.Reference1 = (on.link_to(doc, nut), picks())
    swap(shaft, "SSPF30A")
    assert joint.Reference1[1] == picks()


def two_files(doc, folder):
    """As freeze.py makes them."""
    _, nut = inserted(doc)
    doc.saveAs(str(folder / "axis.FCStd"))
    parent = FreeCAD.newDocument("parent")
    parent.saveAs(str(folder / "parent.FCStd"))
    on.binder_on(parent, on.link_to(parent, nut), on.top(nut))
    if on.HAS_ASSEMBLY:
        assembly, inside = on.new_assembly(parent), on.link_to(parent, nut)
        assembly.addObject(inside)
        on.ground(assembly, inside)
        on.cap_on(assembly, inside)
    parent.recompute()
    parent.save()
    close_all()


@pytest.mark.parametrize("parent_is", ["open", "closed", "saved, then closed"])
@pytest.mark.parametrize("frozen", [None, *FROZEN], ids=lambda path: getattr(path, "name", "new"))
def test_another_file_follows_when_its_turn_comes(doc, tmp_path, frozen, parent_is):
    if frozen:
        shutil.copytree(frozen, tmp_path, dirs_exist_ok=True)
    else:
        two_files(doc, tmp_path)
    axis = FreeCAD.openDocument(str(tmp_path / "axis.FCStd"))
    parent = None if parent_is == "closed" else FreeCAD.openDocument(str(tmp_path / "parent.FCStd"))
    if parent_is == "saved, then closed":
        parent.save()
        FreeCAD.closeDocument(parent.Name)
    for model in ("SSPF20A", "SSPF30A"):
        swap(axis.SplineShaft, model)
    axis.save()
    if parent_is != "open":
        close_all()
        parent = FreeCAD.openDocument(str(tmp_path / "parent.FCStd"))
    for _ in range(2):
        for obj in parent.Objects:
            obj.touch()
        parent.recompute()
        assert_on_the_back(parent.Binder, "SSPF30A", centre=0)
        if cap := parent.getObject("Cap"):
            assert tuple(cap.Placement.Base) == pytest.approx((0, 0, 40), abs=1e-4)
        parent.save()
        close_all()
        parent = FreeCAD.openDocument(str(tmp_path / "parent.FCStd"))


@pytest.mark.skipif(not on.HAS_ASSEMBLY, reason="0.20 saves nothing but an element's number")
def test_a_file_that_was_made_without_the_workbench_follows(doc, tmp_path):
    two_files(doc, tmp_path)
    axis, parent = (FreeCAD.openDocument(str(tmp_path / f"{n}.FCStd")) for n in ("axis", "parent"))
    observer.unsubscribe(LINK_WATCHER)
    try:
        parent.Binder.removeProperty("SplineElements")
        parent.save()
    finally:
        observer.subscribe(LINK_WATCHER)
    FreeCAD.closeDocument(parent.Name)
    swap(axis.SplineShaft, "SSPF30A")
    parent = FreeCAD.openDocument(str(tmp_path / "parent.FCStd"))
    parent.Binder.touch()
    parent.recompute()
    assert_on_the_back(parent.Binder, "SSPF30A", centre=0)


@pytest.mark.skipif(
    on.HAS_ASSEMBLY, reason="from 1.0 FreeCAD itself renumbers the links of all files"
)
def test_a_swap_writes_nothing_to_another_file(doc, tmp_path):
    two_files(doc, tmp_path)
    axis, parent = (FreeCAD.openDocument(str(tmp_path / f"{n}.FCStd")) for n in ("axis", "parent"))
    axis.UndoMode = parent.UndoMode = 1
    before = parent.Binder.Support
    FreeCAD.setActiveDocument(axis.Name)
    FreeCAD.setActiveTransaction("Swap")
    swap(axis.SplineShaft, "SSPF30A")
    FreeCAD.closeActiveTransaction()
    assert (parent.Binder.Support, parent.UndoNames) == (before, [])


@needs_assembly
def test_a_joint_into_a_sub_assembly_follows(doc):
    inner = on.new_assembly(doc)
    shaft, nut = inserted(inner)
    on.ground(inner, shaft)
    outer = on.new_assembly(doc)
    sub = outer.newObject("Assembly::AssemblyLink", "Sub")
    sub.LinkedObject = inner
    doc.recompute()
    on.ground(outer, sub)
    shown = next(obj for obj in sub.Group if obj.getLinkedObject(True) == nut)
    cap, _ = on.cap_on(outer, nut, f"Sub.{shown.Name}")
    swap(shaft, "SSPF30A")
    assert sub.Placement.isSame(Placement(), 1e-6)
    assert tuple(cap.Placement.Base) == pytest.approx((0, 0, back("SSPF30A")), abs=1e-4)


@pytest.mark.parametrize("frozen", FROZEN, ids=lambda path: path.name)
def test_a_released_document_follows_its_first_swap(doc, frozen):
    axis = FreeCAD.openDocument(str(frozen / "axis.FCStd"))
    swap(axis.SplineShaft, "SSPF30A")
    assert axis.Sketch.Placement.Base.z == pytest.approx(back("SSPF30A"))
    api.detect(axis.SplineShaft)
    loads = api.read(axis.SplineShaft).loads
    assert {(load.at, load.force) for load in loads} == {(340, (20, 0, 0)), (340, (0, 0, 300))}
