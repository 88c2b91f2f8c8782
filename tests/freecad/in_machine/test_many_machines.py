"""The machines on which Read model is graded, as Design finds them with a plain rod."""

import pytest
from drawn import MACHINES, can_build
from drawn.rods import with_a_rod
from FreeCAD import Vector

from SplineWorkbench.model.in_machine.site import site_of

NAMES = [
    *("quill", "quill_retracted", "quill_with_locking_bush", "quill_with_anti_rotation_rod"),
    *("quill_with_a_seal_in_its_nose", "quill_through_a_wiper", "quill_through_an_oil_seal"),
    *("turning_quill_with_a_belt", "ram_pushed_by_cylinder", "gear_shifted_by_a_fork"),
    *("flange_bearings_in_walls", "cantilever_through_a_cover"),
]


@pytest.mark.parametrize("name", list(filter(can_build, NAMES)))
def test_it_has_its_true_layout_supports_and_mass(doc, name):
    m = MACHINES[name](doc)
    mass = sum(each["mass"] for each in m.duty()["masses"] if each["acts_on"] == m.moving)
    site = site_of(with_a_rod(m))
    found, frame = site.read(m.stroke), m.place.inverse().multiply(site.place.frame)
    assert found.duty.moving == m.moving
    assert 0.999 * mass < found.mass < 1.02 * mass  # a light piston rod is taken to be carried
    places = sorted(frame.multVec(Vector(0, 0, each.at)).z for each in found.duty.supports)
    assert places == pytest.approx([at for at, _ in m.supports], abs=0.1)
    assert m.moving == "nuts" or frame.Rotation.multVec(Vector(0, 0, 1)).z > 0.99
    assert found.collisions == []
