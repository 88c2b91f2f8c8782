"""What `design` offers passes, and nothing thinner does."""

import os
from dataclasses import replace

import pytest
from jobs import CARRIAGE, Z_AXIS, passing_by_brute_force, seeded_job

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import parse_part_number

# DESIGN_CASES=200 tries more, and every thinner model on a finer grid.
CASES = int(os.environ.get("DESIGN_CASES", "6"))
THOROUGH = "DESIGN_CASES" in os.environ
RATIOS = (1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6.5, 8, 11, 16, 30) if THOROUGH else (1.25, 2, 3.5, 8)
TIGHT = 40  # the seed of a job whose limit on length leaves just enough for two nuts
JOBS = [Z_AXIS, CARRIAGE, *map(seeded_job, {*range(CASES), TIGHT})]


def suits(job, model):
    if job["layout"] == "quill" and job.get("turn"):
        return model.nut.bearing is not None
    return model.kind in ("ball", "stroke", "plain")


@pytest.mark.parametrize("job", JOBS, ids=range(len(JOBS)))
def test_the_answers_pass_as_they_stand_and_no_thinner_shaft_does(job):
    results = api.design(job, estimates=0)
    passing = [result for result in results if result.outcome == "pass"]
    assert results[: len(passing)] == passing
    diameters = [result.part.model.shaft.diameter for result in passing]
    assert diameters == sorted(diameters)
    for result in passing if THOROUGH else passing[:4] + passing[4::40]:
        again = api.check(result.to_dict()["duty"])
        assert (again.outcome, again.part) == ("pass", parse_part_number(result.part.number))
        assert again.part.length <= job.get("max_length", 1e9)
    thinner = [
        model
        for model in all_models()
        if suits(job, model) and model.shaft.diameter < min(diameters, default=1e9)
    ]
    nearest = sorted({model.shaft.diameter for model in thinner})[-(6 if THOROUGH else 2) :]
    thinner = [model for model in thinner if model.shaft.diameter in nearest]
    duty = (results or api.design(job | {"max_length": 9000}, estimates=0))[0].duty
    spares = (0, 40) if THOROUGH else (0,)
    assert passing_by_brute_force(duty, thinner, job.get("max_length"), RATIOS, spares) == []


def test_the_brute_force_finds_the_best_answer_itself():
    for job in (Z_AXIS, CARRIAGE):
        best = api.design(job, estimates=0)[0]
        ratios = [step / 4 for step in range(5, 17)]
        assert passing_by_brute_force(best.duty, [best.part.model.standard], None, ratios)


def test_a_second_nut_is_added_only_where_one_will_not_do():
    filters = api.Filters(makers=("NB",), shapes=("cylinder",))
    results = [r for r in api.design(CARRIAGE, filters, estimates=0) if r.outcome == "pass"]
    assert {result.part.nuts for result in results} == {1, 2}
    pair = next(result for result in results if result.part.nuts == 2)
    assert not [
        found
        for found in passing_by_brute_force(pair.duty, [pair.part.model.standard], None, ())
        if "-1-" in found
    ]


@pytest.mark.parametrize("turning", [{"turn": 90}, {"turn": 0, "rpm": 200}])
def test_a_quill_that_turns_gets_a_nut_that_does(turning):
    results = api.design(Z_AXIS | turning, estimates=0)
    assert {result.part.model.kind for result in results} == {"rotary", "screw"}
    assert all(result.part.model.nut.bearing for result in results)


def test_a_carriage_may_turn_with_its_shaft():
    best = api.design(CARRIAGE | {"rpm": 100, "payload": {"mass": 2}}, estimates=0)[0]
    assert (best.outcome, best.part.model.kind, best.duty.rpm) == ("pass", "ball", 100)


def test_a_screw_spline_has_its_screw_nut_placed_and_its_room_checked():
    best = api.design(Z_AXIS | {"kind": "screw"}, estimates=0)[0]
    duty, model = best.duty, best.part.model
    assert best.outcome == "pass"
    assert duty.screw_nut - model.screw.nut.length / 2 > duty.stroke
    assert api.check(replace(duty, screw_nut=duty.nuts[0].at - 1))["stroke"].status == "fail"


def test_a_tight_limit_on_length_still_finds_what_just_fits():
    job = CARRIAGE | {"payload": {"mass": 2}}
    best = api.design(job, estimates=0)[0]
    limited = api.design(job | {"max_length": best.part.length}, estimates=0)
    assert limited[0].part.model.shaft.diameter == best.part.model.shaft.diameter
    assert max(result.part.length for result in limited) <= best.part.length


def test_only_the_first_answers_cost_an_elastic_estimate():
    results = api.design(CARRIAGE, estimates=2)
    assert [result.estimate is not None for result in results[:3]] == [True, True, False]
    assert results[0].cautions == api.check(results[0]).cautions


SLOW = {"speed": 50, "acceleration": 0.1}


@pytest.mark.parametrize(
    ("job", "words"),
    [
        (Z_AXIS | {"max_length": 210}, "length of at most 210 mm stands in the way"),
        (Z_AXIS | {"max_nut_diameter": 25}, "The filters stand in the way"),
        (Z_AXIS | {"kind": "ball"}, "The filters stand in the way"),
        (Z_AXIS | {"turn": 0, "rpm": 30000}, "the speed of 30000 rpm"),
        (CARRIAGE | {"require": {"deflection": 1e-6}}, "the deflection of at most 1e-06 mm"),
        (CARRIAGE | {"require": {"life": "1e12 km"}}, "the life of"),
        (Z_AXIS | {"move_time": 0.02}, "is the move time of 0.02 s. At 0."),
        (CARRIAGE | {"stroke": 0.5, "speed": 5}, "the life of 5000 km"),
        (CARRIAGE | {"temperature": 400}, "the temperature of 400 °C"),
        (CARRIAGE | SLOW | {"stroke": 9000, "require": {}}, "the stroke of 9000 mm"),
        (CARRIAGE | {"payload": {"mass": 200_000}, "require": {}}, "the load"),
    ],
)
def test_when_nothing_passes_the_demand_in_the_way_is_named(job, words):
    assert words in api.design_obstacle(job)


def test_nothing_stands_in_the_way_of_a_job_that_can_be_done():
    assert api.design_obstacle(Z_AXIS) == ""
