"""What `design` offers passes, and nothing thinner does."""

import os
from dataclasses import replace

import pytest
from jobs import CARRIAGE, Z_AXIS, own_cautions, seeded_job, sound_by_brute_force

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.sizing.design.plan import rows_by_size, size_of

# DESIGN_CASES=200 tries more, and more of the thinner models.
CASES = int(os.environ.get("DESIGN_CASES", "6"))
THOROUGH = "DESIGN_CASES" in os.environ
TIGHT = 40  # the seed of a job with a tight limit on length
MAKERS = ("NB", "THK", "IKO")
FEW = {"maker": "NB", "shape": "flange"}


def seeded(seed):
    """Machined shafts are slow to size, so a quick run gives those jobs one maker each."""
    job = seeded_job(seed)
    is_machined = job["layout"] == "quill" or job["turn"]
    return job | {"maker": MAKERS[seed % 3]} if is_machined and not THOROUGH else job


JOBS = [Z_AXIS, CARRIAGE, *map(seeded, {*range(CASES), TIGHT})]


def suits(job, model):
    if job.get("maker", model.maker) != model.maker:
        return False
    if job["layout"] == "quill" and job.get("turn"):
        return model.nut.bearing is not None
    return model.kind in ("ball", "stroke")


def diameter(result):
    return result.part.model.shaft.diameter


@pytest.mark.parametrize("job", JOBS, ids=range(len(JOBS)))
def test_the_answers_pass_as_they_stand_and_no_thinner_shaft_does(job):
    results = api.design(job, estimates=0)
    passing = [result for result in results if result.outcome == "pass"]
    assert all(result.outcome == "pass" for result in results[: len(passing)])
    tried = passing if THOROUGH else passing[:3] + passing[3::80] + passing[-1:]
    for result in tried:
        again = api.check(result.duty.to_dict())
        assert (again.outcome, again.part) == ("pass", parse_part_number(result.part.number))
        assert again.part.length <= job.get("max_length", 1e9)
    order = [(bool(own_cautions(result)), diameter(result)) for result in tried]
    assert order == sorted(order)
    for result in results:
        nut, centres = result.part.model.nut, [block.at for block in result.duty.nuts]
        assert suits(job, result.part.model)
        assert result.part.nuts <= (1 if nut.bearing else 2)
        assert centres[-1] - centres[0] <= 4 * nut.length
    best = diameter(passing[0]) if passing and not own_cautions(passing[0]) else 1e9
    thinner = [m for m in all_models() if suits(job, m) and m.shaft.diameter < best]
    nearest = sorted({model.shaft.diameter for model in thinner})[-(6 if THOROUGH else 2) :]
    assert sound_by_brute_force(job, [m for m in thinner if m.shaft.diameter in nearest]) == []


@pytest.mark.parametrize("job", [Z_AXIS | {"maker": "NB", "kind": "rotary"}, CARRIAGE | FEW])
def test_the_brute_force_finds_the_best_answer_itself(job):
    best = api.design(job, estimates=0)[0].part
    assert best.number in sound_by_brute_force(job, [best.model.standard])


def test_a_second_nut_is_added_only_where_one_will_not_do():
    filters = api.Filters(makers=("NB",), shapes=("cylinder",))
    results = [r for r in api.design(CARRIAGE, filters, estimates=0) if r.outcome == "pass"]
    assert {result.part.nuts for result in results} == {1, 2}
    pair = next(result for result in results if result.part.nuts == 2)
    assert sound_by_brute_force(CARRIAGE, [pair.part.model.standard], most_nuts=1) == []


def test_an_answer_that_may_ring_follows_every_one_that_does_not():
    job = {"layout": "quill", "orientation": 90, "stroke": 400, "turn": 10, "payload": 3}
    job |= {"speed": 800, "acceleration": 20, "require": {"deflection": 0}}
    job |= {"maker": "NB", "kind": "rotary"}
    passing = [result for result in api.design(job, estimates=0) if result.outcome == "pass"]
    cautioned = [bool(result.cautions) for result in passing]
    assert cautioned == sorted(cautioned)
    assert (cautioned[0], cautioned[-1]) == (False, True)
    assert min(map(diameter, passing)) < diameter(passing[0])


def test_plain_nuts_come_only_when_asked_for():
    job = {"layout": "carriage", "orientation": 90, "stroke": 50, "move_time": 2, "torque": 5}
    job |= {"drive_offset": 0, "maker": "THK"}
    assert "plain" not in {result.part.model.kind for result in api.design(job)}
    best = api.design(job | {"kind": "plain"})[0]
    assert (best.outcome, best.part.model.kind, best.part.nuts) == ("pass", "plain", 1)


def test_a_row_holds_one_size_however_its_makers_measure_it():
    results = api.design(CARRIAGE | {"maker": "NB", "shape": "cylinder"})
    rows = rows_by_size(results)
    assert rows[0][0] is results[0]
    assert sum(map(len, rows)) == len(results)
    (twenty,) = (row for row in rows if size_of(row[0].part.model) == 20)
    assert {diameter(result) for result in twenty} == {18.2, 20}


def test_a_heavy_load_on_a_turning_shaft_gets_heavier_bearings():
    job = {"layout": "carriage", "orientation": 0, "stroke": 60, "move_time": 20, "rpm": 1500}
    job |= FEW | {"payload": 1}
    light = api.design(job)[0]
    pulled = api.design(job | {"belt_pull": 300})[0]
    assert light.duty.supports[0].bearing.startswith(("60", "62"))
    assert (pulled.outcome, pulled["support_life"].limit) == ("pass", 20000)
    assert pulled.duty.supports[0].bearing[:2] in ("62", "63")
    lightest = "60" + pulled.duty.supports[0].bearing[2:]
    supports = tuple(replace(each, bearing=lightest) for each in pulled.duty.supports)
    assert api.check(replace(pulled.duty, supports=supports))["support_life"].status == "fail"


@pytest.mark.parametrize("turning", [{"turn": 90}, {"turn": 0, "rpm": 200}])
def test_a_quill_that_turns_gets_a_nut_that_does(turning):
    results = api.design(Z_AXIS | turning, estimates=0)
    assert {result.part.model.kind for result in results} == {"rotary", "screw"}
    assert all(result.part.model.nut.bearing for result in results)


def test_a_carriage_may_turn_with_its_shaft():
    best = api.design(CARRIAGE | FEW | {"rpm": 100, "payload": {"mass": 2}}, estimates=0)[0]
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
    results = api.design(CARRIAGE | FEW, estimates=2)
    assert [result.estimate is not None for result in results[:3]] == [True, True, False]
    assert results[0].cautions == api.check(results[0]).cautions


ROTARY = Z_AXIS | {"maker": "THK", "kind": "rotary"}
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
        (ROTARY | {"move_time": 0.02}, "is the move time of 0.02 s. At 0."),
        (CARRIAGE | {"stroke": 0.5, "speed": 5}, "the life of 5000 km"),
        (CARRIAGE | FEW | {"stroke": 0.5, "speed": 5, "require": {}}, "20000 h (assumed)"),
        (CARRIAGE | FEW | {"stroke": 0.5, "require": {"life": "900 cycles"}}, "of 900 cycles"),
        (CARRIAGE | {"temperature": 400}, "the temperature of 400 °C"),
        (CARRIAGE | SLOW | {"stroke": 9000, "require": {}}, "the stroke of 9000 mm"),
        (CARRIAGE | {"payload": {"mass": 200_000}, "require": {}}, "the load"),
    ],
)
def test_when_nothing_passes_the_demand_in_the_way_is_named(job, words):
    assert words in api.design_obstacle(job)


def test_nothing_stands_in_the_way_of_a_job_that_can_be_done():
    assert api.design_obstacle(ROTARY) == ""
