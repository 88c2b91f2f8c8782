"""Bearings that the supports name, against ISO 76 and ISO 281 on their makers' ratings."""

import pytest
from pytest import approx
from sizing_duties import checked, mass, push

from SplineWorkbench import api
from SplineWorkbench.catalog.bearings import bearings, find_bearing

INSIDE, OUTSIDE = 0.997, 1.003
C, C0, F0 = 9400, 5000, 13.8  # NSK, Rolling Bearings, page B8: 6004


def in_bearings(first="6004", second="6004", **keys):
    held = [{"at": 0, "bearing": first}, {"at": 1000, "bearing": second}]
    return checked(**{"supports": held, "factors": {"load": 1.5}} | keys)


def names(result):
    return [check.name for check in result.checks if check.name.startswith("support")]


def test_the_ratings_are_as_printed():
    own, small = find_bearing("6004"), find_bearing("608")
    assert (own.bore, own.diameter, own.width, own.C, own.C0, own.f0) == (20, 42, 12, C, C0, F0)
    assert (small.bore, small.C, small.C0, small.rpm) == (8, 3450, 1370, None)
    assert len(bearings()) == 116


def test_seals_lower_the_speed_limit_and_shields_do_not():
    limits = [find_bearing(name).rpm for name in ("6004", "6004 zz", "6004-2RS", "6004DDU")]
    assert limits == [18000, 18000, 11000, 11000]


@pytest.mark.parametrize("name", ["7004", "60044", "6004-XYZ", "ball"])
def test_a_bearing_with_no_ratings_is_refused(name):
    with pytest.raises(api.InputError, match=f"Support 1: the bearing '{name}' has no ratings"):
        in_bearings(name)


def test_a_shaft_at_rest_needs_a_static_safety_of_two():
    inside, outside = (in_bearings(loads=[push(500, C0 * x)]) for x in (INSIDE, OUTSIDE))
    assert (inside["support_static"].status, outside["support_static"].status) == ("pass", "fail")
    assert names(inside) == ["support_static"]


def test_the_life_is_held_to_the_requirement():
    hours = (C / (1.5 * 250)) ** 3 * 1e6 / 60 / 1000
    inside, outside = (
        in_bearings(loads=[push(500, 500)], rpm=1000, require={"life": hours * x})["support_life"]
        for x in (INSIDE, OUTSIDE)
    )
    assert (inside.status, outside.status) == ("pass", "fail")
    assert "NSK, Rolling Bearings" in inside.source


def test_the_weakest_bearing_is_the_life_of_the_axis():
    result = in_bearings("6004", "608", loads=[push(500, 500)], rpm=1000)
    assert result["support_life"].where.z == result["support_static"].where.z == 1000
    assert result.life.by == "support"
    assert result.life.hours == approx((3450 / (1.5 * 250)) ** 3 * 1e6 / 60 / 1000)


def test_the_shafts_axial_force_is_on_the_worse_bearing():
    axial = 1.38 * C0 / F0  # a row of ISO 281's table, where Y = 1.45
    result = in_bearings(
        loads=[push(250, force=[0, 400, 0]), push(1000, force=[0, 0, axial])], rpm=500
    )
    assert result["support_static"].value == approx(C0 / (0.6 * 300 + 0.5 * axial), rel=0.02)
    load = 0.56 * 300 + 1.45 * axial
    assert result["support_life"].value == approx((C / 1.5 / load) ** 3 * 1e6 / 60 / 500, rel=0.02)


def test_a_carriages_weight_along_the_shaft_is_the_drives_unless_the_shaft_is_its_screw():
    keys = {"masses": [mass(500, 20, "nuts")], "gravity": [0, 0, -10]}
    assert in_bearings(**keys)["support_static"].value == float("inf")
    screw = in_bearings(part="SPBR20-1000", **keys)
    assert screw["support_static"].value == approx(C0 / (0.5 * 200))


def test_the_speed_is_held_to_the_slowest_bearing():
    inside, outside = (in_bearings("6004", "6004-2RS", rpm=11000 * x) for x in (INSIDE, OUTSIDE))
    assert (inside["support_speed"].status, outside["support_speed"].status) == ("pass", "fail")


def test_a_high_speed_with_no_limit_is_not_proven():
    slow, fast = (in_bearings("608", rpm=10_000 * x)["support_speed"] for x in (INSIDE, OUTSIDE))
    assert (slow.status, slow.needed, fast.status, fast.needed) == (
        "not_rated",
        False,
        "not_rated",
        True,
    )


def test_one_bearing_is_not_proven_to_hold_a_moment():
    held = [{"at": 0, "bearing": "6004", "type": "fixed"}, {"at": 1000}]
    result = checked(supports=held, loads=[push(500, 100)])
    assert result["support_moment"].value == approx(3 * 100 / 16)
    assert result.outcome == "unproven"
