"""Supports and payloads from solids."""

import math

import FreeCAD
import Part
import pytest
from axis import axis, carriage, detected, ring, solid, spans, steel
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import members, sizing_of
from SplineWorkbench.model.actions import adopt, build
from SplineWorkbench.model.detect.search import find

BOTH = [(20, "simple"), (580, "simple")]
CARRIAGE = (60 * 60 - math.pi * 21**2) * 70 * 7850e-9


def at(z):
    return Placement(Vector(0, 0, z), Rotation())


def test_bearings_are_found_once_and_followed(doc):
    _, shaft = axis(doc)
    assert spans(detected(shaft)) == spans(detected(shaft)) == BOTH
    doc.Ring.Placement = at(60)
    doc.recompute()
    assert spans(api.read(shaft)) == [(60, "simple"), (580, "simple")]


def test_edits_and_ignores_survive_a_second_reading(doc):
    _, shaft = axis(doc, bearings=(20, 450, 580))
    api.detect(shaft)
    members(shaft, "Support")[0].Type = "fixed"
    adopt.ignore(shaft, next(f for f in find(shaft) if f.values.get("Position") == 450))
    duty = detected(shaft)
    assert (spans(duty), duty.unread) == ([(20, "fixed"), (580, "simple")], ())


def test_a_support_made_by_hand_is_not_doubled(doc):
    _, shaft = axis(doc)
    build.add(shaft, "Support", Position=22)
    assert spans(detected(shaft)) == [(22, "simple"), (580, "simple")]


def test_a_bore_in_two_halves_is_one_support(doc, tmp_path):
    parent, shaft = axis(doc, bearings=(20,))
    half = ring(52, 25, 16, 180)
    half.fuse(half.rotated(Vector(), Vector(0, 0, 1), 180)).exportStep(str(tmp_path / "b.step"))
    solid(parent, "Imported", Part.read(str(tmp_path / "b.step")), 580)
    assert spans(detected(shaft)) == BOTH


def test_two_close_bearings_are_one_simple_support(doc):
    _, shaft = axis(doc, bearings=(20, 36, 580))
    assert spans(detected(shaft)) == [(28, "simple"), (580, "simple")]


def test_a_clearance_hole_is_no_support(doc):
    parent, shaft = axis(doc)
    solid(parent, "Cover", ring(80, 27, 4), 100)
    assert spans(detected(shaft)) == BOTH


@pytest.mark.parametrize("show_elements", [True, False])
def test_link_array_of_a_part_in_another_file(doc, tmp_path, show_elements):
    library = FreeCAD.newDocument("Library")
    unit = library.addObject("App::Part", "Unit")
    solid(unit, "Race", ring(52, 25, 16), 5)
    library.saveAs(str(tmp_path / "library.FCStd"))
    parent, shaft = axis(doc, bearings=())
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    array = parent.newObject("App::Link", "Bearings")
    array.LinkedObject, array.ShowElement, array.ElementCount = unit, show_elements, 2
    if show_elements:
        array.ElementList[0].Placement, array.ElementList[1].Placement = at(15), at(575)
    else:
        array.PlacementList = [at(15), at(575)]
    assert spans(detected(shaft)) == BOTH


def test_each_spline_finds_its_own_bearings(doc):
    _, first = axis(doc)
    other, second = axis(doc, bearings=(50, 500))
    other.Placement = Placement(Vector(900, 0, 0), Rotation())
    assert spans(detected(first)) == BOTH
    assert spans(detected(second)) == [(50, "simple"), (500, "simple")]


def test_payloads_have_their_mass_centre_and_inertia(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    body = parent.newObject("PartDesign::Body", "Load")
    block = body.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = 100, 20, 10
    body.Placement.Base = Vector(30, -10, 300)
    doc.recompute()
    steel(body)
    sleeve, arm = sorted(detected(shaft).masses, key=lambda mass: mass.offset)
    assert (sleeve.acts_on, sleeve.mass) == ("nuts", pytest.approx(CARRIAGE))
    assert (arm.at, *arm.offset, arm.mass) == pytest.approx((305, 80, 0, 0.157))
    assert arm.inertia == pytest.approx(0.157 * (0.1**2 + 0.02**2) / 12)


def test_a_part_with_no_density_is_asked_about(doc):
    parent, shaft = axis(doc)
    carriage(parent)
    api.detect(shaft)
    assert api.check(shaft).verdict == "pass"
    solid(parent, "Motor", Part.makeBox(40, 20, 20, Vector(30, -10, 0)), 300)
    doc.recompute()
    assert sizing_of(shaft).Verdict == "NOT PROVEN"
    (unread,) = detected(shaft).unread
    assert "Motor" in unread
    adopt.accept(shaft, next(found for found in find(shaft) if found.question), {"Mass": "2 kg"})
    duty = detected(shaft)
    assert (duty.unread, duty.masses[1].mass) == ((), 2)


def test_a_bought_part_states_its_mass(doc):
    parent, shaft = axis(doc)
    bought = carriage(parent)
    bought.addProperty("App::PropertyString", "Mass").Mass = "450 g"
    assert detected(shaft).masses[0].mass == pytest.approx(0.45)


def test_a_deleted_bearing_gives_no_verdict(doc):
    _, shaft = axis(doc, bearings=(20, 450, 580))
    api.detect(shaft)
    doc.removeObject("Ring")
    with pytest.raises(api.InputError, match=r"Support at Ring.*gone"):
        api.check(shaft)
    assert spans(detected(shaft)) == [(450, "simple"), (580, "simple")]


def test_a_small_bore_needs_its_journal(doc):
    parent, shaft = axis(doc, bearings=(20,))
    solid(parent, "Small", ring(32, 12, 10), 580)
    assert any(text.startswith("Small") and "journal" in text for text in detected(shaft).unread)


@pytest.mark.parametrize(("is_housed", "guides"), [(True, [(100, "simple")]), (False, [])])
def test_a_moving_shafts_guide_needs_a_housing_as_well_as_a_name(doc, is_housed, guides):
    parent, shaft = axis(doc, bearings=())
    sizing_of(shaft).Moving = "shaft"
    steel(solid(parent, "Tool", ring(50, 25, 20), 590))
    steel(solid(parent, "Bush", ring(35, 25, 20), 100))
    if is_housed:
        head = Part.makeBox(60, 60, 245, Vector(-30, -30, 90))
        bores = [Part.makeCylinder(17.5, 400), Part.makeCylinder(21, 70, Vector(0, 0, 265))]
        solid(parent, "Head", head.cut(bores))
    duty = detected(shaft)
    assert (spans(duty), duty.unread) == (guides, ())
    assert sorted(round(mass.at) for mass in duty.masses) == [100, 590][is_housed:]


def test_a_spline_at_the_documents_root(doc):
    shaft = api.insert("SSP25A-1-600", doc)
    solid(doc, "Ring", ring(52, 25, 16), 20)
    doc.addObject("App::DocumentObjectGroup").addObject(solid(doc, "Ring", ring(52, 25, 16), 580))
    assert spans(detected(shaft)) == BOTH
