"""A job file, and the duty that it makes."""

import cmath
import json
import math
from dataclasses import replace

import pytest
import yaml
from command_line import run_program
from jobs import CARRIAGE, Z_AXIS

from SplineWorkbench import __version__, api
from SplineWorkbench.cli import program
from SplineWorkbench.duty.cases import each_case
from SplineWorkbench.duty.cycle import plan
from SplineWorkbench.report.wording import doubts_of_the_job
from SplineWorkbench.sizing.design.axis import Arrangement, NutSpace, duty_of
from SplineWorkbench.sizing.design.job_file import read_job

SPACE = NutSpace(nut=60, clearance=10)


def run(*arguments):
    return program.run([*map(str, arguments)])


def duty(job, *nuts):
    return duty_of(read_job(job)[0], Arrangement(SPACE, *nuts))


def test_a_quill_stands_clear_of_its_nuts_at_both_ends_of_the_stroke():
    found = duty(Z_AXIS, 2, 100)
    assert found.length == 10 + 200 + 60 + 100 + 10
    assert [block.at for block in found.nuts] == [10 + 200 + 30, 10 + 200 + 30 + 100]
    (payload,) = found.masses
    assert (payload.acts_on, payload.at, payload.overhang) == ("shaft", found.length, 50)
    assert (payload.mass, payload.offset, payload.inertia) == (3, (20, 0), 0.01)


def test_a_carriage_stops_short_of_the_faces_of_its_bearings():
    found = duty(CARRIAGE)
    assert [support.at for support in found.supports] == [10, 10 + 15 + 60 + 400 + 15]
    assert found.nuts[0].at == found.masses[0].at == 10 + 15 + 30
    assert (found.require.life_distance, found.require.life) == (5000, None)


def test_a_move_is_in_thirds_and_rests_after_each_way():
    cycle = plan(duty(Z_AXIS))
    out, back = cycle.legs
    assert cycle.period == pytest.approx(2 * (0.4 + 0.5))
    assert out.travel.peak == pytest.approx(1.5 * 200 / 0.4)
    assert out.travel.acceleration == pytest.approx(4.5 * 200 / 0.4**2)
    assert out.angular_acceleration == pytest.approx(4.5 * math.pi / 0.4**2)
    assert out.rpm == -back.rpm


def test_with_a_speed_in_place_of_a_time_the_turn_lasts_as_long_as_the_travel():
    out = plan(duty(CARRIAGE | {"turn": 90})).legs[0]
    time = 400 / 500 + 500 / 3000
    assert (out.travel.peak, out.travel.acceleration) == (500, 3000)
    assert out.angular_acceleration == pytest.approx(4.5 * (math.pi / 2) / time**2, rel=1e-3)


@pytest.mark.parametrize(
    ("orientation", "gravity"),
    [
        ("Vertical", (0, 0, 9.81)),
        ("horizontal", (0, -9.81, 0)),
        (30, (0, -9.81 * math.sqrt(3) / 2, 4.905)),
        ("-90 deg", (0, 0, -9.81)),
    ],
)
def test_gravity_follows_the_orientation(orientation, gravity):
    assert duty(Z_AXIS | {"orientation": orientation}).gravity == pytest.approx(gravity)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("orientation", [90, -90])
def test_a_working_force_never_relieves_the_weight(orientation, sign):
    job = CARRIAGE | {"orientation": orientation, "force": sign * 8 * 9.81}
    found = duty(job)
    (load,) = found.loads
    assert load.force[2] == pytest.approx(8 * found.gravity[2])


def test_every_working_load_acts_in_every_case_and_in_each_direction_that_matters():
    cases = each_case(duty(Z_AXIS | {"force": 100, "side_force": 40, "torque": 2})).values()
    totals = {
        tuple(map(sum, zip(*(load.force + load.moment[2:] for load in case.loads), strict=True)))
        for case in cases
    }
    # In line with the offset, the side force adds to the moment of the pull or of the push.
    assert totals == {(0, -40, 100, -2), (0, -40, -100, -2), (-40, 0, 100, -2), (40, 0, -100, -2)}


@pytest.mark.parametrize(
    "change",
    [
        {"payload": {"mass": 2, "offset": 10}, "force": 1000, "side_force": 25},
        {"orientation": 0, "payload": {"mass": 4, "offset": 40}, "force": 250, "turn": 180},
        {"orientation": 0, "payload": {"mass": 4, "offset": 40}, "force": 250, "side_force": 30},
        {"orientation": 40, "payload": {"mass": 9, "offset": 60}, "force": 150, "turn": 90},
        {"orientation": -90, "payload": {"mass": 5, "offset": 30}, "force": 80, "side_force": 20},
        {"layout": "carriage", "payload": CARRIAGE["payload"], "force": 90, "side_force": 60},
        {"layout": "carriage", "orientation": 0, "payload": CARRIAGE["payload"], "force": 300}
        | {"side_force": 40},
    ],
)
def test_no_direction_of_the_working_loads_is_worse_than_those_that_were_sized(change):
    job = {"layout": "quill", "orientation": 90, "stroke": 300, "move_time": 1, "maker": "NB"}
    job |= change
    best = api.design(job | {"shape": ["flange", "rotary"], "kind": ["ball", "rotary"]})[0]
    belt = [load for load in best.duty.loads if load.name == "Belt's pull"]
    force, side, offset = job["force"], job.get("side_force", 0), job["payload"]["offset"]
    eighths = [cmath.rect(1, step * math.pi / 4) for step in range(8)]
    places = [offset * turn for turn in eighths] if job.get("turn") else [complex(offset)]
    loads = [
        replace(
            best.duty.loads[0],
            offset=(place.real, place.imag),
            force=(side * way.real, side * way.imag, sign * force),
            case=f"{place} {way} {sign}",
        )
        for place in places
        for way in (eighths if side else [0j])
        for sign in (1, -1)
    ]
    worst = api.check(replace(best.duty, loads=(*loads, *belt)))
    for name in ("bending", "torsion", "twist", "deflection"):
        assert worst[name].value <= 1.01 * best[name].value, name
    assert worst["static_safety"].value >= 0.9 * best["static_safety"].value


def test_torques_add_on_a_level_axis():
    job = CARRIAGE | {"side_force": 50, "torque": 2, "maker": "NB"}
    best = api.design(job, estimates=0)[0]
    assert sum(nut.max_torque for nut in best.nuts) == pytest.approx(2 + (8 * 9.81 + 50) * 0.03)


def test_filters_are_read_in_either_spelling():
    wanted = api.Filters(makers=("NB", "THK"), kinds=("ball",), hollow=True, max_nut_length=50.8)
    given = {"Maker": ["NB", "THK"], "kinds": "ball", "hollow": "yes", "max_nut_length": "2 in"}
    assert read_job(CARRIAGE | given)[1] == read_job(CARRIAGE | {"filters": given})[1] == wanted


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"move_time": None}, "no value"),
        ({"orientation": None}, "'orientation' is missing"),
        ({"orientation": "upright"}, "vertical"),
        ({"orientation": 180}, "90 or less"),
        ({"layout": "gantry"}, "quill"),
        ({"stroke": 0}, "more than zero"),
        ({"stroke": "200 kg"}, "stroke"),
        ({"payload": {"mass": 0}}, "carries nothing"),
        ({"payload": {"mas": 3}}, "mass"),
        ({"payload": {"mass": -3}}, "mass"),
        ({"side_forse": 10}, "side_force"),
        ({"speed": 100}, "cannot start and stop in 0.4 s"),
        ({"maker": "Acme"}, "not known"),
        ({"nuts": [100]}, "Run `select`"),
    ],
)
def test_a_slip_in_a_job_is_refused(change, words):
    with pytest.raises(api.InputError, match=words):
        api.design(Z_AXIS | change)


def test_a_speed_alone_would_leave_the_inertia_out_and_is_refused():
    job = {key: value for key, value in CARRIAGE.items() if key != "acceleration"}
    with pytest.raises(api.InputError, match="both a speed and an acceleration"):
        api.design(job)


def test_a_payload_may_be_a_bare_mass():
    assert read_job(CARRIAGE | {"payload": "3 lb"})[0].payload.mass == pytest.approx(1.36077711)


def test_the_example_goes_from_a_job_to_a_duty_that_passes(tmp_path):
    job, written = tmp_path / "job.yaml", tmp_path / "duty.yaml"
    example = run("design", "--example")
    assert yaml.safe_load(example.output) == {"name": "Z axis", **Z_AXIS}
    job.write_text(example.output + "\nmaker: THK", encoding="utf-8")
    best = json.loads(run("design", job, "--json", "--top", "1").output)[0]
    text = run("design", job, "-o", written)
    assert (text.code, best["outcome"]) == (0, "pass")
    assert best["part"] in text.output
    assert api.read(written) == api.read(best["duty"])
    assert run("check", written).code == 0
    assert "Run `design`" in run("check", job).problems[0]
    assert run("design", job, "-o", job).code == 2
    assert job.read_text(encoding="utf-8").startswith(example.output)


def test_a_job_that_cannot_be_done_exits_1_and_writes_nothing(tmp_path):
    job = tmp_path / "job.json"
    job.write_text(json.dumps(Z_AXIS))
    answer = run("design", job, "--max-nut-length", "5", "-o", tmp_path / "duty.yaml")
    assert (answer.code, list(tmp_path.iterdir())) == (1, [job])
    assert "The filters stand in the way" in answer.output


def test_the_version_is_printed(capsys):
    with pytest.raises(SystemExit) as ended:
        run("--version")
    assert (ended.value.code, capsys.readouterr().out) == (0, f"spline-workbench {__version__}\n")


def test_a_payload_that_is_only_a_point_on_the_axis_is_cautioned_against():
    point = {"payload": {"mass": 2.7, "offset": 0, "inertia": "none"}, "belt_pull": 0}
    best = api.design(Z_AXIS | point | {"maker": "NB", "kind": "rotary"})[0]
    offset, inertia = doubts_of_the_job(api.check(best))
    assert "no offset" in offset
    assert f"{2.7 * 0.1**2 / 6:.2g} kg·m²" in inertia  # a cube of 100 mm
    mended = replace(best.duty, masses=(replace(best.duty.masses[0], offset=(5, 0)),))
    level = api.design(CARRIAGE | {"payload": 3, "maker": "Ozak"}, estimates=0)[0]
    assert doubts_of_the_job(api.check(mended)) == doubts_of_the_job(level) == []


def test_a_hot_job_gets_the_cage_for_it_and_every_answer_can_be_ordered():
    results = api.design(CARRIAGE | {"temperature": 95, "maker": "THK"}, estimates=0)
    assert results[0].outcome == "pass"
    assert results[0].part.means("cage") == "high temperature"
    for result in results:
        assert api.read(result.duty.to_dict()).part == result.part


def test_a_price_list_ranks_the_answers_and_is_shown(tmp_path):
    job, folder = tmp_path / "job.json", tmp_path / "catalog"
    job.write_text(json.dumps(CARRIAGE | {"maker": "NB", "shape": "flange"}))
    folder.mkdir()
    (folder / "prices.csv").write_text("model,Price (EUR)\nSSPF30A,310\nSSPF40A,95\n")
    done = run_program("design", job, "--catalog", folder, "--rank", "price", "--top", "3")
    heading, *rows = (line.split() for line in done.stdout.splitlines()[-4:])
    assert heading[3:5] == ["Price", "(EUR)"]
    assert [(row[0].partition("-")[0], row[2]) for row in rows[:2]] == [
        ("SSPF40A", "95"),
        ("SSPF30A", "310"),
    ]


def test_the_text_gives_the_doubts_of_the_job_and_names_an_old_edition(tmp_path):
    job = tmp_path / "job.json"
    job.write_text(
        json.dumps(Z_AXIS | {"payload": {"mass": 3, "offset": 0, "inertia": 0}, "kind": "screw"})
    )
    text = run("design", job, "--maker", "THK").output
    assert "The payload has no inertia" in text.partition("Part number")[0]
    assert "2006" in text
    assert "2006" not in run("design", job, "--maker", "NB").output
