"""What is assumed of a job, and the axis that an answer's duty stands for."""

import json
import math

import pytest

from SplineWorkbench import api
from SplineWorkbench.catalog.bearings import find_bearing
from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.cli import program
from SplineWorkbench.duty.cases import each_case
from SplineWorkbench.duty.cycle import plan
from SplineWorkbench.duty.job import Job, Payload
from SplineWorkbench.duty.records import Requirements
from SplineWorkbench.sizing.design.assumptions import assumptions
from SplineWorkbench.sizing.design.axis import Arrangement, NutSpace, duty_of
from SplineWorkbench.sizing.design.job_file import job_to_dict, read_job
from SplineWorkbench.sizing.design.shaft_ends import bearings_for

# 2.7 kg of aluminium is a cube of 100 mm.
QUILL = {"layout": "quill", "orientation": 90, "stroke": 200, "move_time": 0.5, "payload": 2.7}
CARRIAGE = QUILL | {"layout": "carriage", "orientation": 0}
PUSHED = CARRIAGE | {"force": 300, "payload": {"mass": 8, "offset": 30, "overhang": 80}}
BALL, ROTARY = "SSP25A", "SPR25"  # the first is a nut of 42 × 71 mm, on a root circle of 22.4 mm


def duty(job, name=BALL, **layout):
    return duty_of(read_job(job)[0], Arrangement(NutSpace.for_all([find_model(name)]), **layout))


def assumed(job):
    return {each.key: each.value for each in assumptions(read_job(job)[0])}


def test_a_bare_mass_is_a_cube_of_aluminium_with_ordinary_limits():
    found = duty(QUILL)
    (payload,) = found.masses
    assert (payload.offset, payload.overhang, payload.inertia) == ((20, 0), 50, 0.0045)
    assert found.require == Requirements(life=20000, deflection=0.2, frequency=10)
    assert duty(QUILL | {"stroke": 40}).require.deflection == 0.1
    assert duty(CARRIAGE).masses[0].overhang == 0
    assert sum("assumed" in note for note in found.notes) == 7


@pytest.mark.parametrize("nothing", [0, "none"])
def test_zero_or_none_takes_every_assumption_away(nothing):
    job = QUILL | dict.fromkeys(("drive_offset", "belt_pull", "spin_up"), nothing) | {"rpm": 60}
    job["payload"] = {"mass": 2.7} | dict.fromkeys(("offset", "overhang", "inertia"), nothing)
    job["require"] = dict.fromkeys(("life", "deflection", "frequency"), nothing)
    found = duty(job, ROTARY)
    (payload,) = found.masses
    assert (payload.offset, payload.overhang, payload.inertia) == ((0, 0), 0, 0)
    assert (found.require, found.drive, found.loads) == (Requirements(), (0, 0), ())
    assert (found.angular_acceleration, found.notes, assumed(job)) == (None, (), {})


def test_what_spins_is_balanced_and_takes_a_second_to_spin_up():
    spinning = duty(QUILL | {"rpm": 300}, ROTARY)
    assert spinning.masses[0].offset == (0, 0)
    assert spinning.angular_acceleration == pytest.approx(10 * math.pi)
    quick = duty(QUILL | {"rpm": 300, "spin_up": 0.25}, ROTARY)
    assert quick.angular_acceleration == pytest.approx(40 * math.pi)


def test_working_loads_act_on_the_axis_unless_an_offset_is_given():
    job = QUILL | {"force": 100, "side_force": 10}
    assert {load.offset for load in duty(job).loads} == {(0, 0)}
    given = job | {"payload": {"mass": 2.7, "offset": 30}}
    assert {load.offset for load in duty(given).loads} == {(30, 0)}


def test_the_drive_stands_outside_the_nut_unless_it_is_in_line():
    assert duty(QUILL).drive == (-(42 / 2 + 20), 0)
    assert duty(QUILL | {"drive_offset": 65}).drive == (-65, 0)
    assert duty(QUILL | {"force": 500}).drive == (0, 0)
    screw = duty(QUILL | {"turn": 90}, "SPBR25")
    assert screw.drive == (0, 0)
    assert not any("Drive" in note for note in screw.notes)


@pytest.mark.parametrize(
    "change", [{}, {"orientation": 0}, {"orientation": 45}, {"orientation": -45}, PUSHED]
)
def test_no_side_is_much_worse_for_the_drive_than_the_one_taken(change):
    data = duty(QUILL | change).to_dict()
    data["part"] = f"{BALL}-1-{data['length']}"
    angles = [step * math.pi / 4 for step in range(8)]
    sides = [data | {"drive": [41 * math.cos(a), 41 * math.sin(a)]} for a in angles]
    worst = max(api.check(side)["bending"].value for side in sides)
    assert api.check(data)["bending"].value >= 0.98 * worst


def test_a_belt_pulls_on_a_rotary_nut_with_three_times_the_peak_torque_over_its_flange():
    job = QUILL | {"turn": 180, "torque": 2}
    peak = 2 + (2.7 * 0.1**2 / 6 + 2.7 * 0.02**2) * 4.5 * math.pi / 0.5**2
    flange = find_model(ROTARY).nut.flange.diameter / 1000
    belt = duty(job, ROTARY).loads[-1]
    assert belt.acts_on == "nuts"
    assert math.hypot(*belt.force) == pytest.approx(3 * peak / flange, abs=1)
    assert math.hypot(*duty(job | {"belt_pull": 80}, ROTARY).loads[-1].force) == 80


def test_a_belt_on_a_turning_shaft_pulls_either_way_in_every_case():
    job = CARRIAGE | {"rpm": 100, "belt_pull": 80, "side_force": 30}
    job["payload"] = {"mass": 2.7, "offset": 10}
    cases = each_case(duty(job, bearing=find_bearing("6004"))).values()
    assert {tuple(load.force[1] for load in case.loads) for case in cases} == {
        (-30, -80),
        (-30, 80),
    }


def test_a_quill_has_a_tool_end_that_stays_clear_of_its_nut():
    found = duty(QUILL)
    (end,) = found.sections
    assert (end.diameter, end.end - end.start, end.end) == (22, 37, found.length)
    assert end.start - found.nuts[0].at == 72 / 2 + 15
    assert found.length == 340  # 15 + 200 + 72 + 15 + 37, rounded up


def test_a_carriage_carries_its_housing_on_simple_supports():
    found = duty(CARRIAGE, count=2, spacing=140)
    assert [(each.type, each.bearing) for each in found.supports] == [("simple", "")] * 2
    housing = found.masses[1]
    assert (housing.name, housing.at) == ("Housing", found.masses[0].at)
    assert housing.mass / duty(CARRIAGE).masses[1].mass == pytest.approx(211 / 71, rel=1e-3)


def test_a_turning_shaft_has_journals_with_a_shoulder_at_each_bearing():
    bearings = bearings_for([find_model(BALL)])
    assert [each.number for each in bearings] == ["6004", "6204", "6304"]
    found = duty(CARRIAGE | {"rpm": 100}, bearing=bearings[0])  # 20 × 42 × 12 mm
    end = 30 + 12 + 5 + 72 + 200 + 5
    assert [(each.at, each.bearing) for each in found.supports] == [(36, "6004"), (end + 6, "6004")]
    journals = [(each.start, each.end, each.diameter) for each in found.sections]
    assert journals == [(0, 42, 20), (end, found.length, 20)]


def test_a_cycle_rate_gives_the_time_for_a_move_or_else_the_rest_between_cycles():
    paced = {key: value for key, value in QUILL.items() if key != "move_time"}
    cycle = plan(duty(paced | {"cycles_per_minute": 20, "dwell": 0.5, "turn": 90}, ROTARY))
    assert (cycle.period, cycle.legs[0].travel.peak) == pytest.approx((3, 1.5 * 200 / 1))
    cycle = plan(duty(QUILL | {"cycles_per_minute": 20}))
    assert (cycle.period, cycle.legs[0].travel.peak) == pytest.approx((3, 1.5 * 200 / 0.5))


@pytest.mark.parametrize(
    ("require", "hours"),
    [
        ({"life_years": 5, "hours_per_day": 16}, 5 * 365 * 16),
        ({"life_years": 2, "hours_per_year": 4000}, 8000),
        ({"life": "5000 km"}, None),
        ({"life_cycles": 1e7}, None),
    ],
)
def test_a_life_of_any_kind_replaces_the_assumed_one(require, hours):
    assert duty(QUILL | {"require": require}).require.life == hours


def test_a_life_in_cycles_is_the_distance_out_and_back():
    job = CARRIAGE | {"require": {"life_cycles": 1e7}, "maker": "Ozak"}
    assert api.design(job)[0]["life_distance"].limit == pytest.approx(1e7 * 2 * 200 / 1e6)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"require": {"life_years": 5}}, "hours that the axis runs"),
        ({"spin_up": 2}, "Give the rpm"),
        ({"belt_pull": 50}, "nothing turns"),
        ({"cycles_per_minute": 60, "dwell": 0.5}, "no time to move"),
        ({"cycles_per_minute": 100}, "cannot be met"),
        ({"drive_offset": -5}, "zero or more"),
    ],
)
def test_an_input_that_could_not_be_used_is_refused(change, words):
    with pytest.raises(api.InputError, match=words):
        api.design(QUILL | change)


def test_an_answer_keeps_its_job_as_typed_and_that_can_be_written_and_read():
    typed = CARRIAGE | {"require": {"frequency": 0}, "maker": "Ozak", "stainless": False}
    job, filters = read_job(typed)
    answers = api.design(typed)
    assert {answer.plan for answer in answers} == {answers[0].plan}
    assert (answers[0].plan.job, answers[0].plan.filters) == (job, filters)
    assert (job.payload, job.require.frequency) == (Payload(2.7), 0)
    assert read_job(json.loads(json.dumps(job_to_dict(job, filters)))) == (job, filters)


def test_only_the_motion_is_typed_when_the_caller_gives_the_rest():
    given = {"layout": "carriage", "orientation": 0, "payload": Payload(4, 10, 0, 0.01)}
    job, _ = read_job({"stroke": 100, "move_time": 1}, given)
    assert job == Job(stroke=100, move_time=1, require=Requirements(), **given)


def test_the_command_shows_the_assumptions_and_one_row_for_each_size(tmp_path):
    file = tmp_path / "job.json"
    file.write_text(json.dumps(CARRIAGE | {"maker": "NB", "shape": ["flange", "cylinder"]}))
    text = program.run(["design", str(file)]).output
    assert "require.life: 20000 h" in text
    assert "drive_offset: 20 mm outside the nut" in text
    heading, *rows = text[text.index("Part number") :].splitlines()
    shafts = [row.partition("⌀")[2].split()[0] for row in rows]
    assert "Frequency" in heading
    assert all(" Hz" in row for row in rows)
    assert len(set(shafts)) == len(rows) == 5
    (best,) = json.loads(program.run(["design", str(file), "--json", "--top", "1"]).output)
    assert best["part"] in rows[0]
    assert best["size"] == pytest.approx(float(shafts[0]), rel=0.1)
    assert best["assumed"]["payload.offset"] == {"value": 20, "text": "20 mm"}
