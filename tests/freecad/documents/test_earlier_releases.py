"""A release that cannot read today's format still lets its user edit the model, and save it."""

import FreeCAD
import Part
import pytest
from axis import solid
from FreeCAD import Vector
from level_axis import STEEL, level_axis, material, read
from machines import reopened

from SplineWorkbench import api
from SplineWorkbench.host import migrations
from SplineWorkbench.host.base import Proxy
from SplineWorkbench.host.family import members
from SplineWorkbench.model.items import Item, Mass


def edited_earlier(doc, folder, monkeypatch, edit):
    """As by release 0.2.0: it reads format 1, saves nothing in a proxy, and has no TypedFor."""
    path = str(folder / "axis.FCStd")
    with monkeypatch.context() as patch:
        patch.setattr(migrations, "FORMAT", 1)
        for name in ("dumps", "__getstate__"):
            patch.setattr(Proxy, name, lambda self: None)
        patch.setattr(Mass, "onChanged", Item.onChanged)
        edit()
        doc.recompute()
        doc.saveAs(path)
        FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(path)


def test_a_housing_that_grew_there_is_weighed_as_it_is_now(doc, tmp_path, monkeypatch):
    machine, shaft = level_axis(doc, carriage=None)
    housing = solid(machine, "Housing", Part.makeBox(60, 60, 70, Vector(-30, -30, -35)), 300)
    api.cut_seat(api.nuts(shaft)[0], housing)
    material(doc)
    assert read(shaft) == "PASS"

    def enlarge():
        place, housing.Shape = (
            housing.Placement,
            Part.makeBox(600, 600, 70, Vector(-300, -300, -35)),
        )
        housing.Placement = place

    doc = edited_earlier(doc, tmp_path, monkeypatch, enlarge)
    assert doc.SplineSizing.Verdict == "FAIL"
    assert api.read(doc.SplineShaft).masses[0].mass == pytest.approx(600**2 * 70 * STEEL, rel=0.01)


def test_a_mass_that_was_typed_there_counts(doc, tmp_path, monkeypatch):
    _, shaft = level_axis(doc)
    read(shaft)
    (mass,) = members(shaft, "Mass")
    mass.Mass = 3
    assert read(shaft) == "PASS"
    doc = edited_earlier(doc, tmp_path, monkeypatch, lambda: setattr(mass, "Mass", 150))
    assert (doc.SplineSizing.Verdict, api.read(doc.SplineShaft).masses[0].mass) == ("FAIL", 150)


def test_what_this_release_saved_is_not_recomputed_as_it_opens(doc, tmp_path, monkeypatch):
    read(level_axis(doc)[1])
    recomputed = []
    monkeypatch.setattr(Proxy, "execute", lambda self, obj: recomputed.append(obj.Name))
    assert reopened(doc, tmp_path / "axis.FCStd").SplineSizing.Verdict == "PASS"
    assert recomputed == []
