"""Lives, signs and words as people type them into jobs and duties."""

import pytest

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.sizing.design.duty_fields import requirements
from SplineWorkbench.sizing.design.job_file import read_job

JOB = {"layout": "quill", "orientation": "vertical", "stroke": 200, "move_time": 0.4, "payload": 3}
DUTY = {"part": "SSP25A-2-800", "moving": "nuts", "nuts": "[150, 300]", "supports": "[20, 780]"}
DUTY |= {"stroke": 200, "speed": 400, "loads": "[{acts_on: nuts, at: 225, force: [0, -300, 0]}]"}


@pytest.fixture
def saved(tmp_path):
    def saved(base, **keys):
        text = "".join(f"{key}: {value}\n" for key, value in (base | keys).items())
        (tmp_path / "typed.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "typed.yaml"

    return saved


def block(**keys):
    return "".join(f"\n  {key}: {value}" for key, value in keys.items())


LIVES = {
    **dict.fromkeys(
        ("10 million cycles", "1e7 cycles", "10,000,000 cycles", "10M cycles", "10 Mio. cycles"),
        ("life_cycles", 1e7),
    ),
    **dict.fromkeys(("5×10⁶ cycles", "5x10^6 cycles", ">5000k cycles"), ("life_cycles", 5e6)),
    **dict.fromkeys(
        ("5 years at 16 h a day", "5 yrs, 16 hours/day", "min. 60 months (16h per day)"),
        ("life", 5 * 365 * 16),
    ),
    "5 years at 4000 h/year": ("life", 20_000),
    "5 years, 16 h/day, 250 days/year": ("life", 20_000),
    "2 years at 8 h a day, 5 days a week and 50 weeks a year": ("life", 4000),
    "1 year 24/7": ("life", 8760),
    **dict.fromkeys((">20000", ">= 20000 h", "≥20000", "20000 h or more"), ("life", 20_000)),
    "> 5000 km": ("life_distance", 5000),
}


def test_a_life_reads_the_same_in_a_job_and_in_a_duty(saved):
    for typed, (field, meant) in LIVES.items():
        job, _ = read_job(saved(JOB, require=block(life=typed)))
        for require in requirements(job), api.read(saved(DUTY, require=block(life=typed))).require:
            lives = {name: v for name, v in vars(require).items() if "life" in name and v}
            assert lives == {field: pytest.approx(meant)}, typed


@pytest.mark.parametrize(
    "typed",
    [
        *("5 years", "18 months", "5 years, 250 days a year", "5 years at 2 shifts"),
        *("5 years at 30 h a day", "5 years at 16 h/day, 4000 h/year", "5 years at 16 h"),
    ],
)
def test_the_running_hours_are_asked_for(saved, typed):
    for read, base in (read_job, JOB), (api.read, DUTY):
        with pytest.raises(api.InputError, match="needs the hours that the axis runs"):
            read(saved(base, require=block(life=typed)))


def test_a_jobs_running_hours_may_have_a_key_of_their_own(saved):
    for keys, hours in ({"hours_per_day": "8 h/day"}, 14_600), ({"hours_per_year": 2000}, 10_000):
        job, _ = read_job(saved(JOB, require=block(life="5 years", **keys)))
        assert requirements(job).life == hours
    with pytest.raises(api.InputError, match="hours a day, but hours a year"):
        read_job(saved(JOB, require=block(life="5 years", hours_per_year="8 h/day")))


def test_a_life_in_cycles_is_the_distance_of_the_duty_as_it_stands(saved):
    cycles = block(life="10 million cycles")
    moves = "[{to: 200}, {to: 100}, {to: 200}, {to: 0}]"
    for keys, km in ({}, 4000), ({"stroke": 400}, 8000), ({"cycle": moves}, 6000):
        assert api.check(saved(DUTY, require=cycles, **keys))["life_distance"].limit == km
    assert api.check(saved(DUTY, require=block(life="1e12 cycles"))).verdict == "fail"
    with pytest.raises(api.InputError, match="no cycle to count"):
        api.check(saved(DUTY, require=cycles, stroke=0))


def test_signs_and_words_in_a_job(saved):
    def job(**keys):
        return read_job(saved(JOB, **keys))[0]

    for typed in ("<0.2", "<= 0.2 mm", "≤200 µm", "max. 0,2", "0.2 mm max", "under 0.2", "＜０.２"):
        assert job(require=block(deflection=typed)).require.deflection == 0.2, typed
    limits = job(require="{static_safety: >3, frequency: >= 25 Hz, deflection: none}").require
    assert (limits.static_safety, limits.frequency, limits.deflection) == (3, 25, 0)
    assert job(require=block(static_safety=">3")).require.static_safety == 3
    for typed in ("400 msec", "400msecs", "400 milliseconds", "<0.4 s", "~0.4"):
        assert job(move_time=typed).move_time == 0.4, typed
    for typed in ("±180", "+/-180°", "+- 180 deg"):
        swung = job(turn=typed)
        assert swung.turn == 360
        assert "360° from end to end" in swung.doubts[0]
    loaded = job(force="±200 N", payload="up to 5 kg", stroke="±1½ in", name='"gap: >5"')
    assert (loaded.force, loaded.payload.mass, loaded.stroke) == (200, 5, pytest.approx(76.2))
    assert loaded.title == "gap: >5"
    angles = {"vertical up": -90, "Vertical (upwards)": -90, "vertical, down": 90, "level": 0}
    assert {words: job(orientation=words).orientation for words in angles} == angles


@pytest.mark.parametrize(
    ("base", "keys", "cause"),
    [
        (JOB, {"require": block(deflection=">0.2")}, "no upper end"),
        (JOB, {"require": block(deflection="at least 0.2")}, "no upper end"),
        (JOB, {"max_length": "> 600"}, "no upper end"),
        (JOB, {"payload": ">5 kg"}, "no upper end"),
        (JOB, {"require": block(life="<20000")}, "no lower end"),
        (JOB, {"require": block(life="10 million strokes")}, "known unit"),
        (JOB, {"dwell": "<0.5"}, "is a range"),
        (JOB, {"stroke": "200 ±0.5"}, "known unit"),
        (JOB, {"orientation": "horizontal up"}, "not allowed"),
        (DUTY, {"stroke": "±100"}, "two values"),
        (DUTY, {"loads": "[{acts_on: nuts, at: 225, force: [0, ±300, 0]}]"}, "two values"),
    ],
)
def test_a_sign_that_gives_no_value_to_size_on_is_refused(saved, base, keys, cause):
    with pytest.raises(api.InputError, match=cause):
        (read_job if base is JOB else api.read)(saved(base, **keys))


def test_a_part_number_is_read_through_invisible_characters(saved):
    for unseen in "\u200b\u200e\u2060\ufeff\u202c\ufe0f\u3164":
        pasted = f"{unseen}SSP2{unseen}5A-2-{unseen}800{unseen}"
        assert parse_part_number(pasted).number == "SSP25A-2-800"
        assert api.read(saved(DUTY, part=pasted)).part.number == "SSP25A-2-800"
