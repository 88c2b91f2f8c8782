"""A selection's results are worked out as they are read, and are the same as those of a check."""

import copy
import dataclasses
import pickle
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import DOWN, duty, mass, push, supports

from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.sizing.check import check, check_parts
from SplineWorkbench.sizing.result import Check, Result
from SplineWorkbench.sizing.rules import shaft
from SplineWorkbench.sizing.rules.elastic import demand_of
from SplineWorkbench.sizing.selection import candidates, select
from SplineWorkbench.tracking import watched_by

MOVING = {"stroke": 150, "speed": 400, "acceleration": 8.7, "self_weight": True, "gravity": DOWN}
# The first are 110 to 127 mm long. They nearly touch on the carriage, and are solved apart.
NAMES = ["SSP50", "SPR50", "SSP60", "LBS70", "LBF60", "LTR50", "BNS5050"]
NAMES += ["SSP25A", "NS2020A", "LSB20", "DPM3560", "SPLFS16"]
DUTIES = {
    "carriage": duty(
        part="SSP25A-2-1000",
        nuts=[300, 430],
        supports=supports(0, 620, 1000),
        loads=[push(390, 300, "nuts", torque=5), push(800, 70, torque=-2)],
        masses=[mass(350, 10, "nuts")],
        **MOVING,
    ),
    "quill with a drive at either end": duty(
        part="SSP25A-2-1000",
        moving="shaft",
        supports=None,
        nuts=[400, 640],
        drive=[20, 0],
        rpm=200,
        masses=[mass(1000, 3, offset=[30, 0])],
        **MOVING,
    ),
    "load cases": duty(
        loads=[push(500, 200, "nuts", torque=t, case=name) for name, t in (("a", 3), ("b", -9))],
        **MOVING,
    ),
    "limits that the springs judge too, and a rare case": duty(
        part="SSP25A-2-1000",
        nuts=[{"at": 400, "count": 2}],
        loads=[push(400, 150, "nuts", offset=[40, 0]), push(400, 300, "nuts", 40, case="crash")],
        static_cases=["crash"],
        require={"life": 30000, "deflection": 1, "static_safety": 8, "frequency": 5},
        **MOVING,
    ),
    "elastic nuts beside a guide": duty(
        loads=[push(500, 300, "nuts", offset=[100, 0], overhang=80)],
        guide={"at": [200, 0], "diameter": 20},
        nut_model="elastic",
        require={"life": 30000},
        **MOVING,
    ),
    "a guide, which takes no torque from a nut that turns": duty(
        loads=[push(500, 100, "nuts", offset=[100, 0])], guide={"at": [200, 0]}, **MOVING
    ),
    "ringing": duty(
        part="SSP50-2-1000",
        nuts=[300, 430],
        masses=[mass(365, 500, "nuts", offset=[300, 0])],
        gravity=[0, 0, 0],
        require={"static_safety": 8},
        stroke=20,
        speed=50,
        acceleration=3,
    ),
}


def parts_for(base):
    return [*candidates(base, map(find_model, NAMES), hollow=False), base.part]


def waiting(base=DUTIES["carriage"]):
    return check_parts(base, [base.part], estimates=False)[0]


def leaves(data, path=""):
    """Places are left out: where a value is the same all along, rounding picks one."""
    if isinstance(data, (dict, list)):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            if key != "where":
                yield from leaves(item, f"{path}.{key}")
    else:
        yield path, data


@pytest.mark.parametrize("name", DUTIES)
def test_many_parts_at_once_give_each_one_its_own_result(name):
    base = DUTIES[name]
    for many in check_parts(base, parts_for(base), estimates=False):
        one = check(replace(base, part=many.part))
        assert many.outcome == one.outcome
        # A part that fails is not also tried with elastic nuts until it is read.
        skipped = {name for name in one.faults if one.outcome == "fail" and demand_of(name) != name}
        assert many.faults.keys() | skipped == one.faults.keys()
        assert many.faults == approx({name: one.faults[name] for name in many.faults})
        assert (many.governing_title, many.utilisation) == (
            one.governing.title,
            approx(one.utilisation),
        )
        expected = {
            path: approx(value, rel=1e-9) if isinstance(value, float) else value
            for path, value in leaves(one.to_dict())
        }
        assert dict(leaves(many.to_dict())) == expected


def test_the_ringing_caution_is_found_when_it_is_read():
    base = DUTIES["ringing"]
    *_, own = check_parts(base, parts_for(base), estimates=False)
    assert "ringing" in {caution.name for caution in own.cautions}


def test_a_verdict_needs_no_words(monkeypatch):
    monkeypatch.setattr(shaft, "say", lambda *_: pytest.fail("a check was worded"))
    result = waiting().with_duty(DUTIES["carriage"])
    assert (result.outcome, result.faults, result.duty) == ("pass", {}, DUTIES["carriage"])
    assert 0 < result.utilisation < 1


@pytest.mark.parametrize(
    "copied", [copy.copy, copy.deepcopy, replace, lambda r: pickle.loads(pickle.dumps(r))]
)
def test_it_is_an_ordinary_dataclass(copied):
    assert copied(waiting()) == waiting()
    assert copied(waiting()["bending"]) == waiting()["bending"]
    assert (type(copied(waiting())), type(waiting()["bending"])) == (Result, Check)
    assert isinstance(waiting(), Result)


def test_it_is_frozen_and_has_only_its_fields():
    result = waiting()
    assert hash(result["twist"]) == hash(waiting()["twist"])
    assert dataclasses.asdict(result["twist"])["unit"] == "°/m"
    assert "Wind-up of the shaft" in repr(result)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.notes = ()
    assert not hasattr(result, "note")
    assert not hasattr(result["twist"], "note")


def test_a_reading_that_is_cancelled_loses_nothing():
    def cancel(_):
        raise KeyboardInterrupt

    result = waiting(DUTIES["ringing"])
    with pytest.raises(KeyboardInterrupt), watched_by(cancel):
        _ = result.cautions
    assert result.cautions == waiting(DUTIES["ringing"]).cautions


def test_a_selection_is_a_plain_list_whose_pages_give_each_part_its_own_result():
    base = DUTIES["carriage"]
    results = select(base)
    assert type(results) is list
    for result in (results[0], results[9], results[10], results[-1]):
        own = check(replace(base, part=result.part))
        assert (result.nuts[0].at, result.life and result.life.by) == (
            300,
            own.life and own.life.by,
        )
        assert [c.value for c in result.checks] == approx([c.value for c in own.checks])
