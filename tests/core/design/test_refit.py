"""A swap makes room for the new part, and keeps what the user chose."""

import random
from dataclasses import replace

import pytest

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.sizing.refit import changes, refitted
from SplineWorkbench.sizing.rules.fit import stroke_fits
from SplineWorkbench.sizing.selection import select_for_swap

NB = api.Filters(makers=("NB",), kinds=("ball",))
QUILL = {
    "part": "SSP10-1-T1-240-P",
    "moving": "shaft",
    "nuts": [220],
    "stroke": 200,
    "move_time": 0.4,
    "gravity": [0, 0, 9.81],
    "masses": [{"acts_on": "shaft", "at": 240, "mass": 20, "offset": [60, 0]}],
}
CARRIAGE = {
    "part": "SSP10-2-400",
    "moving": "nuts",
    "nuts": [40, 80],
    "supports": [{"at": 10}, {"at": 390, "name": "Far bearing"}],
    "stroke": 290,
    "speed": 100,
    "loads": [{"acts_on": "nuts", "at": 60, "force": [0, -300, 0]}],
}


def by_model(results):
    return {result.part.model.name: result for result in results}


@pytest.mark.parametrize("source", [QUILL, CARRIAGE])
def test_parts_that_had_no_room_pass_on_their_own_duties(source):
    duty = api.read(source)
    assert not [r for r in api.select(duty, NB, estimates=0) if r.outcome == "pass"]
    results = select_for_swap(duty, NB)
    assert results[0].outcome == "pass"
    assert all(result["stroke"].status == "pass" for result in results)
    for result in results[::15]:
        assert api.check(result.duty.to_dict()).outcome == result.outcome
        assert (result.duty.stroke, result.part.nuts) == (duty.stroke, duty.part.nuts)


def test_the_part_in_use_is_offered_as_it_is_and_others_keep_its_options():
    duty = api.read(QUILL)
    found = by_model(select_for_swap(duty, NB))
    assert found["SSP10"].duty == duty
    assert changes(duty, found["SSP10"].duty) == ""
    assert (found["SSP25A"].part.preload, found["SSP25A"].part.grade) == ("T1", "P")


def test_a_quill_grows_at_its_tail_and_its_tool_stays_on_its_end():
    longer = refitted(api.read(QUILL), 71)
    assert longer.masses[0].at == longer.length
    assert 200 + 71 <= longer.length <= 200 + 71 + 20


def test_nuts_are_moved_rather_than_the_shaft_lengthened():
    duty = api.read(CARRIAGE | {"stroke": 100, "nuts": [40, 140]})
    refit = refitted(duty, 71)
    assert (refit.length, refit.supports, refit.loads) == (400, duty.supports, duty.loads)
    assert refit.nuts[1].at - refit.nuts[0].at == 100
    assert changes(duty, refit) == "nuts at 55 mm and 155 mm"


def test_a_support_that_has_to_move_is_named():
    duty = api.read(CARRIAGE)
    refit = refitted(duty, 71)
    assert f"Far bearing at {refit.length - 10:g} mm" in changes(duty, refit)


def test_a_screw_spline_is_given_a_screw_nut_and_others_lose_it():
    screw = select_for_swap(api.read(QUILL), api.Filters(kinds=("screw",)))[0]
    assert screw.duty.screw_nut < screw.duty.nuts[0].at
    assert screw["stroke"].status == "pass"
    assert select_for_swap(screw.duty, NB)[0].duty.screw_nut is None


@pytest.mark.parametrize("seed", range(40))
def test_there_is_room_afterwards_and_nothing_changes_where_there_was(seed):
    dice = random.Random(seed)
    count, length = dice.randint(1, 3), dice.randint(300, 600)
    ends = [
        {"from": 0, "to": 20, "diameter": 5},
        {"from": length - 25, "to": length, "diameter": 5},
    ]
    duty = api.read(
        {
            "length": length,
            "moving": (moving := dice.choice(["shaft", "nuts"])),
            "nuts": dice.sample(range(30, length - 30, 7), count),
            "supports": [{"at": 5}, {"at": length - 5}] if moving == "nuts" else [],
            "sections": dice.sample(ends, dice.randint(0, 2)),
            "stroke": dice.randint(0, 300),
        }
    )
    part = parse_part_number(f"{dice.choice(['SSP10', 'SSP25A', 'SSP50A'])}-{count}-{length + 400}")
    duty = replace(duty, part=replace(part, length=length))
    refit = refitted(duty, part.model.nut.length)
    assert stroke_fits(refit)
    assert (refit == duty) == stroke_fits(duty)
    assert [(cut.start == 0, cut.end == refit.length) for cut in refit.sections] == [
        (cut.start == 0, cut.end == length) for cut in duty.sections
    ]


def test_in_a_machine_nothing_is_moved_and_the_options_are_still_kept():
    duty = api.read(QUILL)
    results = select_for_swap(duty, NB, makes_room=False)
    assert {changes(duty, result.duty) for result in results} == {""}
    larger = by_model(results)["SSP25A"]
    assert (larger["stroke"].status, larger.part.preload) == ("fail", "T1")
