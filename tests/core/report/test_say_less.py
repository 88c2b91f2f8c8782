"""A result is said in a few lines, with one life, and nothing that stands in the way is hidden."""

import re
from dataclasses import replace

import pytest
from plain_words import text_of

from SplineWorkbench import api
from SplineWorkbench.report import html
from SplineWorkbench.report.input_tables import input_tables
from SplineWorkbench.report.text import result_text, selection_text
from SplineWorkbench.report.wording import leading_checks, life_figure
from SplineWorkbench.sizing.remedies import all_remedies

AXIS = {
    "part": "SSP25A-2-600",
    "moving": "nuts",
    "nuts": [229, 371],
    "stroke": 150,
    "speed": 250,
    "self_weight": False,
    "supports": [20, 580],
}


def pressed(force, **more):
    load = {"acts_on": "nuts", "at": 300, "force": [0, -force, 0]}
    return api.read(AXIS | {"loads": [load]} | more)


def answer(duty, *, explain=False):
    result = api.check(duty)
    return result_text(result, all_remedies(duty, result), explain)


@pytest.fixture
def report(monkeypatch):
    monkeypatch.setattr(html, "_drawings", lambda duty: ("", ""))
    return lambda duty: text_of(html.report_html(duty, api.check(duty)))


@pytest.mark.parametrize(
    ("hours", "required", "text"),
    [
        (99_000, None, "99000 h"),
        (324_200_000, None, "over 100000 h"),
        (float("inf"), 20_000, "over 100000 h"),
        (150_000, 200_000, "150000 h"),
        (324_200_000, 200_000, "over 200000 h"),
    ],
)
def test_a_very_long_life_has_no_figure_unless_more_is_required(hours, required, text):
    assert life_figure(hours, "h", required) == text


def test_no_text_gives_the_hours_of_a_very_long_life(report):
    duty = pressed(20)
    texts = answer(duty, explain=True), report(duty), selection_text([api.check(duty)], 1)
    for text in texts:
        assert "over 100000 h" in text
        assert max(map(float, re.findall(r"(\d[\d.e+]*) h\b", text))) == 100_000


@pytest.mark.parametrize("force", [20, 800, 1500, 9000])
@pytest.mark.parametrize("require", [{}, {"life": 15000, "deflection": 0.3}])
def test_check_answers_in_about_20_lines_and_names_every_fault(force, require):
    duty = pressed(force, require=require)
    result, text = api.check(duty), answer(duty)
    assert len(text.splitlines()) <= 20 + 3 * len(result.faults) + 2 * len(result.cautions)
    assert all(result[name].title in text for name in result.faults)
    assert all(check.title in answer(duty, explain=True) for check in result.checks[:3])


def test_an_idle_check_is_folded_away_until_the_duty_gives_it_work(report):
    still, turning = pressed(200), pressed(200, rpm=500)
    assert "Critical speed" not in answer(still)
    assert "Critical speed" in answer(still, explain=True)
    assert "Critical speed" not in report(still).partition("Inputs")[0]
    assert "critical_speed" in [check.name for check in leading_checks(api.check(turning))]


def test_the_first_page_and_the_brief_answer_give_one_life(report):
    duty = pressed(500)
    hours = f"{api.check(duty).life.hours:.0f}"
    for text in (answer(duty), report(duty).partition("Inputs")[0]):
        assert len(re.findall(r"\d (?:h|km)\b", text)) == 1
        assert f"Life: {hours} h, limited by" in text or "Life: over 100000 h, limited by" in text


def test_a_life_that_only_the_tilt_misses_is_said_with_its_figure_and_never_beside_another():
    duty = pressed(800, require={"life": 15000})
    hours, text = api.check(duty).life.hours, answer(duty)
    assert text.startswith(
        f"NOT PROVEN  SSP25A-2-600\nGoverned by Life: {hours:.0f} h (min 15000 h)"
    )
    assert "Not proven: Tilt life" in text and "Remedy: " in text
    assert set(re.findall(r"(\d+) h\b", text)) == {f"{hours:.0f}", "15000"}


def test_the_inputs_give_no_rotation_that_the_moves_overrule(report):
    moves = [{"name": "out", "to": 150, "turn": 180, "time": 0.6}, {"name": "back", "to": 0}]
    turning = pressed(200, cycle=moves)
    assert "rotation 75 rpm" in report(turning)
    assert "Rotation" not in [caption for caption, _ in input_tables(turning, {})["Axis"]]
    faster = replace(
        turning, cycle=(replace(turning.cycle[1], to=150, speed=400), turning.cycle[1])
    )
    speed = dict(input_tables(faster, {})["Axis"])["Speed"]
    assert speed == "250 mm/s, where a move does not give its own"


def test_the_sketch_shows_the_guide_the_frame_the_bearings_and_a_rare_case():
    figures = pytest.importorskip("matplotlib.figure")
    from SplineWorkbench.report.diagrams import draw_diagrams
    from SplineWorkbench.sizing.curves import curves

    duty = pressed(
        200,
        supports=[{"at": at, "bearing": "6005"} for at in (20, 580)],
        loads=[{"acts_on": "nuts", "at": 300, "force": [0, -900, 0], "case": "crash"}],
        static_cases=["crash"],
        guide={"at": [300, 400]},
        frame_acceleration=3,
        require={"frequency": 10},
    )
    axes = draw_diagrams(figures.Figure(), duty, curves(duty), kinds=["shaft"]).axes["shaft"]
    assert {label.get_text().strip() for label in axes.texts} == {
        "6005",
        "900 N (crash, rare)",
        "guide rail, 500 mm away · frame ↕ 3 m/s² · ≥ 10 Hz",
    }
