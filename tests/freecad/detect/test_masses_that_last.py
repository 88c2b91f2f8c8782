"""A stated mass goes wherever its part goes, and a typed one holds only for its own part."""

import FreeCAD
import pytest
from drawn.shapes import about, box, rod
from drawn.stock.axis import Axis
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import members

STATED = 75
BLOCK = ((-70, 70), (30, 160), about(150, 140))


@pytest.fixture
def m(doc):
    """The carriage is the only part with a material, and the workpiece states 75 kg."""
    m = Axis(doc).unloaded()
    m.work = plain(m, "Workpiece", box(*BLOCK), f"{STATED} kg")
    return m


def plain(m, label, shape, mass=None):
    obj = m.new("Part::Feature", label)
    obj.Shape = shape
    if mass:
        obj.addProperty("App::PropertyString", "Mass").Mass = mass
    return obj


def payload(m):
    """All that is read, but the carriage: its mass, and its moment about y = 0."""
    m.doc.recompute()
    api.detect(m.shaft)
    masses = [each for each in api.read(m.shaft).masses if "Carriage" not in each.name]
    return sum(each.mass for each in masses), sum(each.mass * each.offset[1] for each in masses)


def made(m, kind, *hidden, **properties):
    obj = m.new(kind, "Made")
    for name, value in properties.items():
        setattr(obj, name, value)
    for each in hidden:
        each.Visibility = False
    return obj


def drilled(m, base):
    tool = plain(m, "Drill", rod(4, (0, 600), 10, 60))
    return made(m, "Part::Cut", base, tool, Base=base, Tool=tool)


def chamfered(m, base):
    m.doc.recompute()
    return made(m, "Part::Chamfer", base, Base=base, Edges=[(1, 2, 2)])


def cloned(m, base):
    import Draft

    base.Visibility = False
    return Draft.make_clone(base)


@pytest.mark.parametrize("steps", [[drilled], [chamfered], [cloned], [drilled, chamfered, cloned]])
def test_a_stated_mass_is_handed_on(m, steps):
    for step in steps:
        m.work = step(m, m.work)
    assert payload(m)[0] == pytest.approx(STATED)


def test_a_mirror_image_weighs_the_same(m):
    made(m, "Part::Mirroring", Source=m.work, Base=Vector(0, 160, 0), Normal=Vector(0, 1, 0))
    assert payload(m) == pytest.approx((2 * STATED, 2 * STATED * 160))


def test_an_array_weighs_as_much_as_its_copies(m):
    import Draft

    Draft.make_ortho_array(m.work, Vector(0, 130, 0), Vector(), Vector(), 3, 1, 1, use_link=False)
    m.work.Visibility = False
    assert payload(m)[0] == pytest.approx(3 * STATED)


@pytest.mark.parametrize("kind", ["Part::MultiFuse", "Part::Compound"])
def test_each_part_of_a_fusion_keeps_its_mass_and_its_place(m, kind):
    """The cap is 140 × 100 × 140 mm of aluminium, which is 5.292 kg at y = 210 mm."""
    parts = [m.work, plain(m, "Cap", box((-70, 70), (160, 260), about(150, 140)))]
    made(m, kind, *parts, **{"Links" if kind == "Part::Compound" else "Shapes": parts})
    m.doc.recompute()
    api.detect(m.shaft)
    assert api.sizing(m.shaft).Verdict != "PASS" and "density" in str(api.roles(m.shaft))
    api.set_density(m.shaft, 2700)
    assert payload(m) == pytest.approx((STATED + 5.292, STATED * 95 + 5.292 * 210))


def test_a_seat_has_its_housings_mass_even_if_its_own_copy_is_stale(doc):
    m = Axis(doc)
    m.frame(), m.bearings()
    slide = plain(m, "Slide", box((-40, 40), (-40, 40), about(150, 63)), "2 kg")
    api.cut_seat(api.nuts(m.shaft)[0], slide)
    api.detect(m.shaft)
    slide.Mass = "150 kg"  # with no recompute, as release 0.1.0 leaves the seat
    assert [each.mass for each in api.read(m.shaft).masses] == [150]


def test_a_nut_that_is_cut_open_for_a_picture_is_no_payload(m):
    quarter = plain(m, "Quarter", box((0, 100), (0, 100), (0, 600)))
    made(m, "Part::Cut", quarter, Base=api.nuts(m.shaft)[0], Tool=quarter)
    api.set_density(m.shaft, 7850)
    assert payload(m)[0] == pytest.approx(STATED)


# Answers


def by_role(m, mass):
    api.set_role(m.shaft, m.work, "carried", mass=mass)


def typed_over(m, mass):
    next(each for each in members(m.shaft, "Mass") if "Work" in each.Label).Mass = mass


def by_hand(m, mass):
    added = [each for each in members(m.shaft, "Mass") if not each.SourceKey]
    (added[0] if added else api.add(m.shaft, "Mass", (m.work, ""))).Mass = mass


@pytest.fixture(params=[by_role, typed_over, by_hand])
def weighed(request, doc):
    """A workpiece of aluminium, which the user says weighs 10 kg. `weigh` says so again."""
    m = Axis(doc).unloaded()
    m.work = m.add("Workpiece", box(*BLOCK), "nuts", 2700)
    m.weigh = lambda mass: (request.param(m, mass), doc.recompute())
    doc.recompute()
    if request.param is by_hand:
        m.weigh(10)
    api.detect(m.shaft)
    m.weigh(10)
    assert payload(m)[0] == 10 and api.sizing(m.shaft).Verdict == "PASS"
    return m


def reshape(m, factor):
    m.work.Shape = box(BLOCK[0], (30, 30 + 130 * factor), BLOCK[2])


@pytest.mark.parametrize(("factor", "mass"), [(1.08, 10.8), (0.95, 10)])
def test_a_typed_mass_follows_a_small_change_with_no_question(weighed, factor, mass):
    reshape(weighed, factor)
    assert payload(weighed)[0] == pytest.approx(mass)
    assert api.sizing(weighed.shaft).Verdict == "PASS"


def test_small_changes_add_up_to_a_question(weighed):
    for factor in (1.04, 1.08, 1.12):
        reshape(weighed, factor)
        assert payload(weighed)[0] == pytest.approx(10 * factor)
    assert "changed since you weighed it" in " ".join(api.check(weighed.shaft).unread)
    weighed.weigh(12)
    assert payload(weighed)[0] == 12 and api.sizing(weighed.shaft).Verdict == "PASS"


def test_a_new_material_is_asked_about_and_the_larger_mass_counts(weighed):
    if not hasattr(weighed.work, "Mass"):
        weighed.work.addProperty("App::PropertyString", "Mass")
    weighed.work.Mass = "18 kg"
    assert payload(weighed)[0] == 18 and api.sizing(weighed.shaft).Verdict == "NOT PROVEN"


def test_hiding_a_weighed_part_asks_nothing(weighed):
    weighed.work.Visibility = False
    assert payload(weighed)[0] == 10 and api.sizing(weighed.shaft).Verdict == "PASS"


def test_an_answer_is_kept_through_saving_and_opening(weighed, tmp_path):
    m, path = weighed, str(tmp_path / "axis.FCStd")
    api.set_density(m.shaft, 2700)  # FreeCAD 1.0 does not save an edited material card
    m.doc.saveAs(path)
    names = m.shaft.Name, m.work.Name
    FreeCAD.closeDocument(m.doc.Name)
    m.doc = FreeCAD.openDocument(path)
    m.shaft, m.work = map(m.doc.getObject, names)
    assert payload(m)[0] == 10 and api.sizing(m.shaft).Verdict == "PASS"
    reshape(m, 1.5)
    assert payload(m)[0] == pytest.approx(15) and api.sizing(m.shaft).Verdict == "NOT PROVEN"


def test_confirming_the_role_keeps_the_safer_mass(m):
    api.detect(m.shaft)
    by_role(m, 5)
    reshape(m, 1.5)
    api.set_role(m.shaft, m.work, "carried")
    assert payload(m)[0] == STATED and api.read(m.shaft).unread == ()


def test_a_link_that_shows_another_part_is_asked_about(doc):
    m = Axis(doc).unloaded()
    light, heavy = (plain(m, "Source", box(*BLOCK), mass) for mass in (None, "180 kg"))
    link = m.link("Workpiece", light, FreeCAD.Placement())
    other = m.link("Far away", heavy, FreeCAD.Placement(Vector(900, 0, 0), FreeCAD.Rotation()))
    light.Visibility = heavy.Visibility = False
    doc.recompute()
    api.detect(m.shaft)
    api.set_role(m.shaft, link, "carried", mass=1)
    link.LinkedObject, other.LinkedObject = heavy, light
    assert payload(m)[0] == 180 and api.check(m.shaft).unread


def test_an_ignored_variant_is_asked_about_when_it_is_shown(m):
    m.work.Visibility = False
    m.doc.recompute()
    api.detect(m.shaft)
    api.set_role(m.shaft, m.work, "ignored")
    assert api.sizing(m.shaft).Verdict == "PASS"
    m.work.Visibility = True
    m.doc.recompute()
    assert api.sizing(m.shaft).Verdict == "NOT PROVEN"
    assert [(e.label, e.proposed) for e in api.roles(m.shaft) if e.question] == [
        ("Workpiece", "carried")
    ]
