"""Every way in which a joint can name its parts. FreeCAD 1.1's forms are built by hand."""

from dataclasses import replace

import FreeCAD
import Part
import pytest
from axis import axis, detected, ring, solid, spans
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench.model.scene.mates import Mates
from SplineWorkbench.model.scene.solids import DocumentScene

JointObject = pytest.importorskip("JointObject")
UtilsAssembly = pytest.importorskip("UtilsAssembly")
ASSEMBLY = "Assembly::AssemblyObject"


@pytest.fixture(autouse=True)
def unsolved():
    """The parts stay where the test puts them."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Assembly")
    before = settings.GetBool("SolveOnRecompute", True)
    settings.SetBool("SolveOnRecompute", False)
    yield
    settings.SetBool("SolveOnRecompute", before)


def at(z, x=0):
    return Placement(Vector(x, 0, z), Rotation())


def new_joint(assembly):
    return UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Joint")


def ground(assembly, part):
    JointObject.GroundedJoint(new_joint(assembly), part)


def join(assembly, kind, first, second, root=None):
    """Between two paths, with the connectors that FreeCAD works out."""
    assembly.Document.recompute()
    joint = new_joint(assembly)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    joint.Reference1, joint.Reference2 = ((root or assembly, [sub] * 2) for sub in (first, second))
    joint.Proxy.updateJCSPlacements(joint)
    return joint


def join_later(assembly, kind, *ends):
    """As 1.1 does it. Each end is a component, a path inside it, and a connector."""
    joint = new_joint(assembly)
    joint.addProperty("App::PropertyString", "JointType").JointType = kind
    for number, (part, subname, connector) in enumerate(ends, 1):
        joint.addProperty("App::PropertyXLinkSubHidden", f"Reference{number}")
        joint.addProperty("App::PropertyPlacement", f"Placement{number}")
        setattr(joint, f"Reference{number}", (part, [subname] * 2))
        setattr(joint, f"Placement{number}", connector)
    return joint


def block(parent, name, z=0):
    return solid(parent, name, Part.makeBox(10, 10, 10, Vector(200, 0, 0)), z)


def body_with_datum(parent, *, has_solid=True):
    """Its origin is at z = 600, and its datum at 100."""
    body = parent.Document.addObject("PartDesign::Body", "Frame")
    parent.addObject(body)
    if has_solid:
        body.newObject("PartDesign::AdditiveBox", "Box").Placement = at(7, x=200)
    body.newObject("PartDesign::CoordinateSystem", "LCS").Placement = at(-500)
    body.Placement = at(600)
    parent.Document.recompute()
    return body


def link(parent, source, z=0):
    made = parent.newObject("App::Link", "Link")
    made.LinkedObject, made.Placement = source, at(z)
    return made


def unit(doc):
    """An Assembly in which B is fixed to A, and A is grounded."""
    made = doc.addObject(ASSEMBLY, "Unit")
    made.Type = "Assembly"
    ground(made, block(made, "A", 10))
    block(made, "B", 20)
    join(made, "Fixed", "A.", "B.")
    return made


def instance(assembly, source, *, is_rigid):
    made = assembly.newObject("Assembly::AssemblyLink", "Sub")
    made.LinkedObject = source
    assembly.Document.recompute()
    made.Rigid = is_rigid
    assembly.Document.recompute()
    return made, {obj.LinkedObject.Name: obj for obj in made.Group if obj.TypeId == "App::Link"}


def mates_of(shaft):
    shaft.Document.recompute()
    return Mates(DocumentScene(shaft))


def names(solids):
    return {each.source.Name for each in solids}


def first_end(shaft, joint):
    """The parts that a joint's first end holds, and its connector's place along the shaft."""
    mates = mates_of(shaft)
    assert mates.lost == []
    (mate,) = (mate for mate in mates.all if mate.joint == joint)
    return names(mate.sides[0]), round(mate.frames[0].Base.z, 6)


@pytest.mark.parametrize("has_solid", [True, False])
def test_a_joint_on_a_datum_of_a_grounded_body_is_a_support_there(doc, has_solid):
    assembly, shaft = axis(doc, ASSEMBLY, bearings=(20,))
    ground(assembly, body_with_datum(assembly, has_solid=has_solid))
    join(assembly, "Cylindrical", "Frame.LCS.", f"{shaft.Name}.")
    assert spans(detected(shaft)) == [(20, "simple"), (100, "simple")]


def test_connectors_in_a_linked_body(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    made = link(assembly, body_with_datum(doc.addObject("App::Part", "Library")), 550)
    other = f"{shaft.Name}."
    on_datum = join(assembly, "Ball", "Link.LCS.", other)
    on_feature = join(assembly, "Ball", "Link.Box.Face6", other)
    later = join_later(assembly, "Ball", (made, "LCS.X", at(3)), (shaft, "", at(0)))
    top = Part.getShape(made).Face6.CenterOfMass.z
    assert [first_end(shaft, joint) for joint in (on_datum, on_feature, later)] == [
        ({"Frame"}, z) for z in (50, top, 53)
    ]


def test_a_link_that_carries_its_sources_placement(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    link(assembly, block(doc, "Foot", 40), 100).LinkTransform = True
    joint = join(assembly, "Ball", "Link.Face6", f"{shaft.Name}.")
    assert first_end(shaft, joint) == ({"Foot"}, 150)


def test_a_datum_beside_the_solids_of_a_part(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    stand = assembly.newObject("App::Part", "Stand")
    stand.Placement = at(400)
    block(stand, "Foot"), block(stand, "Post", 10)
    stand.newObject("PartDesign::CoordinateSystem", "LCS").Placement = at(-30)
    joint = join(assembly, "Ball", "Stand.LCS.", f"{shaft.Name}.")
    assert first_end(shaft, joint) == ({"Foot", "Post"}, 370)


def test_parts_in_folders(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    outer, inner = (assembly.newObject("App::DocumentObjectGroup", name) for name in "OI")
    foot, post = block(assembly, "Foot", 40), block(assembly, "Post", 80)
    outer.addObject(inner)
    inner.addObjects([foot, post])
    ground(assembly, post)
    joints = [join(assembly, "Ball", path, f"{shaft.Name}.") for path in ("O.I.Foot.", "Foot.")]
    joints.append(join_later(assembly, "Ball", (foot, "", at(0)), (shaft, "", at(0))))
    assert [first_end(shaft, joint) for joint in joints] == [({"Foot"}, 40)] * 3
    assert names(mates_of(shaft).grounded) == {"Post"}


def test_each_element_of_a_link_array_is_a_part_of_its_own(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    array = link(assembly, block(doc, "Foot"), 100)
    array.ElementCount = 3
    for index, element in enumerate(array.ElementList):
        element.Placement = at(50 * index)
    ground(assembly, array.ElementList[0])
    join(assembly, "Ball", "Link.Link_i1.", f"{shaft.Name}.")
    join_later(assembly, "Ball", (array.ElementList[2], "Face1", at(4)), (shaft, "", at(0)))
    mates = mates_of(shaft)

    def heights(solids):
        return [round(each.shape.BoundBox.ZMin) for each in solids]

    balls = [mate for mate in mates.all if mate.type == "Ball"]
    assert [(heights(mate.sides[0]), round(mate.frames[0].Base.z)) for mate in balls] == [
        ([150], 150),
        ([200], 204),
    ]
    assert heights(mates.grounded) == [100]


def test_a_rigid_sub_assembly_is_one_part(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    sub, links = instance(assembly, unit(doc), is_rigid=True)
    sub.Placement = at(100)
    joint = join(assembly, "Ball", f"Sub.{links['B'].Name}.", f"{shaft.Name}.")
    assert first_end(shaft, joint) == ({"A", "B"}, 120)
    assert mates_of(shaft).grounded == set()


def test_a_flexible_sub_assembly_brings_its_parts_and_its_joints(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    _, links = instance(assembly, unit(doc), is_rigid=False)
    joints = [
        join(assembly, "Ball", f"Sub.{links['B'].Name}.", f"{shaft.Name}."),
        join_later(assembly, "Ball", (links["B"], "", at(0)), (shaft, "", at(0))),
    ]
    ground(assembly, links["A"])
    assert [first_end(shaft, joint) for joint in joints] == [({"B"}, 20)] * 2
    mates = mates_of(shaft)
    assert (names(mates.grounded), names(mates.fixed_to(mates.grounded))) == ({"A"}, {"A", "B"})


def test_a_joint_that_starts_at_a_part_around_the_assembly(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    block(assembly, "Foot", 40)
    plant = doc.addObject("App::Part", "Plant")
    plant.addObject(assembly)
    plant.Placement = at(1000)
    joint = join(assembly, "Ball", "Machine.Foot.", f"Machine.{shaft.Name}.", root=plant)
    assert first_end(shaft, joint) == ({"Foot"}, 40)


@pytest.mark.parametrize("kind", ["Fixed", "Revolute"])
def test_a_joint_to_the_origin(doc, kind):
    assembly, shaft = axis(doc, ASSEMBLY)
    plane = next(obj for obj in assembly.Origin.OriginFeatures if obj.Role == "XZ_Plane")
    ends = (assembly.Origin, f"{plane.Name}.", at(5)), (block(assembly, "Foot"), "", at(0))
    joint = join_later(assembly, kind, *ends)
    mates = mates_of(shaft)
    (mate,) = (mate for mate in mates.all if mate.to_origin)
    assert (mate.joint, mate.sides[0], mates.lost) == (joint, frozenset(), [])
    assert tuple(mate.frames[0].Base) == pytest.approx((0, -5, 0), abs=1e-9)
    assert names(mates.grounded) == ({"Foot"} if kind == "Fixed" else set())


def test_a_shaft_that_turns_about_the_origin_is_held_there(doc):
    assembly, shaft = axis(doc, ASSEMBLY, bearings=(580,))
    join_later(assembly, "Revolute", (assembly.Origin, "", at(30)), (shaft, "", at(30)))
    assert spans(detected(shaft)) == [(30, "simple"), (580, "simple")]


def test_the_origin_of_a_nested_assembly_grounds_nothing(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    inner = unit(doc)
    assembly.addObject(inner)
    joint = join_later(inner, "Fixed", (inner.Origin, "", at(0)), (block(inner, "C"), "", at(0)))
    assert first_end(shaft, joint) == ({"A"}, 0)
    assert mates_of(shaft).grounded == set()


def test_a_joint_whose_datum_was_deleted_is_unread(doc):
    assembly, shaft = axis(doc, ASSEMBLY)
    body = body_with_datum(assembly)
    join_later(assembly, "Revolute", (body, "LCS.", at(0)), (shaft, "", at(100)))
    doc.removeObject("LCS")
    duty = detected(shaft)
    assert spans(duty) == [(20, "simple"), (580, "simple")]
    assert any("lost a part" in text for text in duty.unread)


def test_the_joints_inside_a_sub_assembly_that_holds_the_spline(doc):
    assembly, shaft = axis(doc, ASSEMBLY, bearings=())
    ground(assembly, solid(assembly, "Wall", ring(300, 200, 10), 40))
    joint = join(assembly, "Revolute", "Wall.", f"{shaft.Name}.")
    top = doc.addObject(ASSEMBLY, "Top")
    top.Type = "Assembly"
    sub, links = instance(top, assembly, is_rigid=True)
    sub.Placement = assembly.Placement
    scene = DocumentScene(shaft)
    by_source = {each.source.Name: each for each in scene.solids}
    scene.solids = [
        replace(by_source[name], chain=(top, sub, obj), steps=("Top", "Sub", obj.Name))
        for name, obj in links.items()
    ]
    mates = Mates(scene)
    (mate,) = (mate for mate in mates.all if mate.joint == joint)
    assert [names(side) for side in mate.sides] == [{"Wall"}, {shaft.Name}]
    assert (round(mate.frames[0].Base.z, 6), mates.grounded) == (40, set())
