"""Read model names the standard bearings that the solids show, and no others."""

from dataclasses import replace

import pytest
from saved_machines import saved

from SplineWorkbench.reading.machine import with_roles
from SplineWorkbench.reading.standard_bearings import designations
from SplineWorkbench.reading.supports import supports


@pytest.mark.parametrize(
    ("name", "bearing"),
    [
        ("control", "6004-2RS"),
        ("stack_with_gaps", "6005-ZZ"),
        ("belt_hoist", "6205"),  # 25 × 52 × 15, and called Revolution
        ("stepped_journals", "6203"),  # 17 × 40 × 12
        ("draft_clones", "6004"),  # FreeCAD has counted the labels up to 6005 and 6006
        ("compound_bearings", "6004-2RS"),
        ("shielded_bearings_in_pieces", "6004-2Z"),  # the label of its Part
        ("duplex_pair", ""),  # a 7206 and an NU 206 have the sizes of a 6206
        ("pillow_blocks", ""),
        ("mirrored_halves", ""),  # 16 × 35 × 11 is no standard size
        ("wall_with_clearance", ""),
        ("clamp_supports", ""),
    ],
)
def test_a_bearing_is_known_by_its_sizes(name, bearing):
    found = supports(saved(name).truly_answered())
    assert [each.values.get("Bearing", "") for each in found] == [bearing] * 2


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("Start bearing 6004", ["6004"]),
        ("6004zz", ["6004-ZZ"]),
        ("6204-2RS", ["6004-2RS"]),
        ("7004 AC", []),
        ("7004001", []),
        ("32004 X", []),
        ("NU1004", []),
        ("Bronze bush", []),
        ("Seal", []),
    ],
)
def test_a_label_adds_the_seals_or_denies_the_bearing(label, expected):
    m = saved("control")
    assert designations(m.read(), [replace(m.part("6004"), names=(label,))]) == expected


def test_what_an_earlier_release_read_names_none():
    m = saved("control")
    machine = with_roles(m.scene, replace(m.read().table, names_bearings=False))
    assert all("Bearing" not in each.values for each in supports(machine))
