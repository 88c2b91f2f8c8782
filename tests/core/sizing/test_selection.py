"""Selection, remedies and curves: all three must tell the same story as a plain check."""

import json
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import DATA, DOWN, EI, duty, mass, push, supports

from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.curves import curves
from SplineWorkbench.sizing.remedies import all_remedies, remedies
from SplineWorkbench.sizing.selection import Filters, select

EVERY_KIND = Filters(kinds=("ball", "stroke", "rotary", "screw", "plain"))
CARRIAGE = read_duty(DATA / "carriage.yaml")


def busy_duty(moving):
    return duty(
        part=None,
        length=600,
        moving=moving,
        nuts=[200, 271],
        supports=supports(120, 590),
        stroke=100,
        speed=300,
        acceleration=4,
        rpm=200,
        self_weight=True,
        gravity=[0, -6, -7],
        drive=[20, 0],
        masses=[mass(400, 2, moving, offset=[5, 0], during=["out"])],
        loads=[push(300, 50, moving, torque=1)],
        sections=[{"from": 580, "to": 600, "diameter": 12}] if moving == "shaft" else None,
    )


@pytest.mark.parametrize(
    ("moving", "filters", "count"),
    [("nuts", EVERY_KIND, 439), ("shaft", Filters(kinds=("screw", "stroke")), 43)],
)
def test_select_and_check_agree_for_every_part(moving, filters, count):
    base = busy_duty(moving)
    results = select(base, filters)
    assert len({result.part.model.name for result in results}) == count
    for result in results:
        alone = check(replace(base, part=result.part))
        assert [(c.name, c.status) for c in alone.checks] == [
            (c.name, c.status) for c in result.checks
        ]
        for own, shared in zip(alone.checks, result.checks, strict=True):
            for ours, theirs in ((own.value, shared.value), (own.limit, shared.limit)):
                assert ours == (None if theirs is None else approx(theirs, rel=1e-6))
            assert shared.formula and shared.source
        json.dumps(result.to_dict(), allow_nan=False)


def test_passing_parts_come_first_and_can_be_ordered():
    results = select(CARRIAGE)
    verdicts = [result.verdict for result in results]
    assert verdicts == sorted(verdicts, reverse=True)
    passing = results[: verdicts.index("fail")]
    assert passing
    assert all(parse_part_number(result.part.number) == result.part for result in passing)
    for part in (result.part for result in passing if result.part.model.kind == "plain"):
        assert part.model.shaft.pitch_diameter * 0.44 <= 0.1 * part.model.ratings.T  # 440 N
    assert "screw" not in {result.part.model.kind for result in results}


def test_ranks():
    def passing(rank):
        return [result for result in select(CARRIAGE, rank=rank) if result.verdict == "pass"]

    for values in (
        [result.part.model.shaft.diameter for result in passing("size")],
        [result.governing.utilisation for result in passing("margin")],
        [2 * r.part.model.nut.mass + 0.8 * r.part.section.mass for r in passing("mass")],
    ):
        assert values == approx(sorted(values))


def test_filters():
    def parts(**filters):
        found = [result.part for result in select(CARRIAGE, Filters(**filters))]
        assert found
        return found

    assert len(parts(makers=("ozak",))) == 24
    assert len(parts(kinds=("screw",))) == 38
    assert {part.model.family for part in parts(shapes=("keyless",))} == {"SSPM"}
    assert all(part.model.shaft.material.stainless for part in parts(stainless=True))
    assert all(part.section.bore for part in parts(hollow=True))
    small = parts(max_nut_diameter=21, max_nut_length=30)
    assert all(part.model.nut.diameter <= 21 and part.model.nut.length <= 30 for part in small)


def test_preload_follows_the_conditions_and_what_is_offered():
    def preloads(base):
        return {result.part.model.name: result.part.preload for result in select(base)}

    # A force and a torque together are what NB's Table B-8 calls a combined load.
    assert preloads(CARRIAGE)["SSP25A"] == "T1"
    assert preloads(duty(loads=[push(500.7, 300, "nuts")]))["SSP25A"] == ""
    assert (
        preloads(replace(duty(loads=[push(500, 300, "nuts")]), vibration="light"))["SSP25A"] == "T1"
    )
    arm = preloads(read_duty(DATA / "robot-arm.yaml"))
    assert (arm["SSP25A"], arm["SSP6"], arm["SSP25AC"]) == ("T2", "T1", "")


@pytest.mark.parametrize(
    ("keys", "failed", "expected"),
    [
        ({"loads": [push(500, 600, "nuts")]}, "bending", ["Use SSP30", "fixed"]),
        ({"rpm": 3000}, "critical_speed", ["Use SSP", "fixed", "no more than"]),
        ({"loads": [push(500, on="nuts", moment=[70, 0, 0])]}, "static_safety", ["Add a nut"]),
        ({"stroke": 480, "rpm": 10}, "stroke", ["Shorten the stroke to 464"]),
        (
            {"part": "SSP25A-2-1000", "nuts": [400, 500], "stroke": 150, "speed": 200}
            | {"loads": [push(450, on="nuts", moment=[100, 0, 0])], "require": {"life": 30_000}}
            | {"nut_model": "makers"},
            "life_hours",
            ["wider", "of its speed"],
        ),
    ],
)
def test_remedies_pass_when_run(keys, failed, expected):
    base = duty(**keys)
    assert check(base)[failed].status == "fail"
    found = remedies(base, failed)
    for words in expected:
        assert any(words in remedy.description for remedy in found), words
    assert all(check(remedy.duty).verdict == "pass" for remedy in found)
    assert remedies(base, "temperature") == ()


@pytest.mark.parametrize(
    ("keys", "fault", "words"),
    [
        ({"stroke": 480, "loads": [push(500, 9, "nuts")]}, "stroke", "Lengthen the shaft to 1020"),
        ({"stroke": 480, "loads": [push(500, 9, "nuts")]}, "stroke", "Move the nuts to 484 mm"),
        (
            {"moving": "shaft", "supports": None, "stroke": 480, "loads": [push(1000, 9)]},
            "stroke",
            "Lengthen the shaft to 1020",
        ),
        ({"loads": [push(500, 400, "nuts")]}, "large_deflection", "Use SSP30-"),
        (
            {"stroke": 100, "speed": 300, "acceleration": 50, "gravity": [0, 0, 0]}
            | {"masses": [mass(500, 10, "nuts", offset=[0, 130])], "require": {"life": 1}},
            "static_safety",
            "Ramp at 80% of the acceleration",
        ),
        (
            {"part": "SSP40A-1000", "rpm": 100, "supports": supports(100, 1000)}
            | {"sections": [{"from": 0, "to": 100, "diameter": 35}], "loads": [push(0, 4000)]},
            "fatigue",
            "Give a fillet of 0.4 mm",
        ),
    ],
)
def test_a_remedy_of_each_kind(keys, fault, words):
    base = duty(**keys)
    for found in (remedies(base, fault), all_remedies(base, check(base))[fault]):
        (remedy,) = (each for each in found if each.description.startswith(words))
        after = check(remedy.duty)
        assert after.outcome == "pass"
        assert fault not in {caution.name for caution in after.cautions}


def test_a_remedy_says_what_hardware_it_needs_and_adds_no_plain_nut():
    sagging = remedies(duty(loads=[push(500, 600, "nuts")]), "bending")
    assert "pair of bearings" in next(r.needs for r in sagging if "fixed" in r.description)
    twisted = duty(part="DPM2040+1000L", loads=[push(500, on="nuts", torque=51)])
    assert {remedy.duty.part.nuts for remedy in remedies(twisted, "torque_safety")} == {1}


def test_nuts_that_touch_keep_touching_in_another_size():
    base = duty(part="SSP25A-2-1000", nuts=[464.5, 535.5], loads=[push(500, 600, "nuts")])
    larger = [each.result for each in remedies(base, "bending") if "Use" in each.description]
    assert larger
    for result in (*select(base), *larger):
        first, second = result.nuts
        assert second.at - first.at == approx(result.part.model.nut.length)


def test_when_nothing_passes_the_nearest_come_first():
    results = select(duty(loads=[push(500, 1e5, "nuts")]))
    used = [result.governing.utilisation for result in results]
    assert used == sorted(used) and used[0] > 1


def test_the_search_for_remedies_shrinks_as_the_duty_grows(monkeypatch):
    runs = []
    monkeypatch.setattr(
        "SplineWorkbench.sizing.remedies.check", lambda each: runs.append(each) or check(each)
    )
    base = duty(nuts=[100], supports=supports(0, *range(710, 1000, 10)), loads=[push(300, 9000)])
    assert len(all_remedies(base, check(base))) > 1
    assert 1 <= len(runs) <= 2


def test_curves_of_a_central_load():
    drawn = curves(duty(loads=[push(500, 100, "nuts", torque=3)]))
    assert drawn.moment[0] == approx(0.05 * (500 - abs(drawn.z - 500)), abs=1e-9)
    assert drawn.torque[0, (drawn.z > 1) & (drawn.z < 499)] == approx(3)
    assert drawn.torque[0, drawn.z > 501] == approx(0)
    assert drawn.deflection[0, :, 1].min() == approx(-1e11 / (48 * EI))


def test_curves_reach_the_checks_worst_values():
    base = duty(
        moving="shaft",
        supports=None,
        nuts=[{"at": 700, "count": 2}],
        part="SSP25A-2-1000",
        stroke=200,
        speed=300,
        acceleration=3,
        gravity=DOWN,
        self_weight=True,
        masses=[mass(1000, 5, offset=[0, 40])],
    )
    drawn, result = curves(base), check(base)
    assert drawn.deflection_envelope.max() == approx(result["deflection"].value, rel=1e-3)
    assert drawn.moment_envelope.max() / 1.43 == approx(result["bending"].value, rel=1e-2)
    assert drawn.moves == (("out", 0, 200), ("back", 200, 400))
    assert drawn.nut_load.shape == (len(drawn.distance), 2)
    assert drawn.nuts_at[-1] == approx([464.5, 535.5])
