"""Load cases, against the statics of a simple span of 1000 mm with a nut in its middle."""

import json
from dataclasses import replace

import numpy as np
import pytest
from sizing_duties import C0, EI, C, Z, checked, duty, push, supports

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.report.html import report_html
from SplineWorkbench.report.text import result_text
from SplineWorkbench.sizing.curves import curves
from SplineWorkbench.sizing.envelope import envelope
from SplineWorkbench.sizing.mechanics import stability
from SplineWorkbench.sizing.remedies import remedies
from SplineWorkbench.sizing.rules.judging import Rule

# Added together these would cancel, and pass.
OPPOSED = [push(500, 600, "nuts", case="down"), push(500, -700, "nuts", case="up")]


def test_each_case_is_sized_alone_with_the_loads_that_have_none():
    result = checked(loads=[*OPPOSED, push(500, 100, "nuts")])
    assert result["bending"].value == pytest.approx(700 * 250 / Z, rel=1e-3)
    assert result["static_safety"].value == pytest.approx(C0 / 700)
    assert (result.outcome, result["bending"].where.case) == ("fail", "down")
    assert (result.nuts[0].min_radial, result.nuts[0].max_radial) == pytest.approx((600, 700))


def test_each_check_and_each_support_has_its_own_worst_case():
    spread = {"acts_on": "shaft", "from": 800, "to": 1000, "distributed": [0, -2], "case": "right"}
    result = checked(loads=[push(100, 300, case="left"), spread, push(500, 0, "nuts", 9, case="T")])
    assert [support.max_radial for support in result.supports] == pytest.approx([270, 360])
    governing = [result[name].where.case for name in ("bending", "twist", "length")]
    assert governing == ["right", "T", None]
    assert result.cases == ("left", "right", "T")


def test_a_life_with_no_limit_is_the_shortest():
    result = checked(loads=OPPOSED, stroke=100, factors={"load": 1})
    assert result["life_distance"].value == pytest.approx((C / 700) ** 3 * 50)
    assert result.nuts[0].life_distance == pytest.approx((C / 700) ** 3 * 50)


def test_a_load_with_no_rating_in_one_case_leaves_the_whole_unproven():
    loads = [push(500, 0, "nuts", 1, case="turn"), push(500, 0, "nuts", 1, case="side")]
    loads[1]["force"] = [0, -510, 0]  # × 20 mm is just over a tenth of 100 N·m
    for order in (loads, loads[::-1]):
        result = checked(part="DPM2040 +1000L", loads=order, supports=supports(450, 550))
        assert (result.outcome, result["radial_load"].where.case) == ("unproven", "side")


def test_a_check_that_arises_in_one_case_only_is_kept():
    thrust = {"acts_on": "shaft", "at": 900, "force": [0, 0, -30000], "case": "ram"}
    result = checked(loads=[push(500, 1, case="idle"), thrust])
    assert (result.outcome, result["buckling"].where.case) == ("fail", "ram")


@pytest.mark.parametrize(
    ("value", "needed", "outcome"), [(1, True, "unproven"), (3, True, "fail"), (1, False, "pass")]
)
def test_what_is_rated_in_one_case_and_not_in_another_is_still_said(value, needed, outcome):
    rule, base = Rule("x", "X", "", "", makers_rule=False), checked()
    checks = {"a": rule.judge(value, 2, ""), "b": rule.unrated("No figure.", needed=needed)}
    result = envelope({case: replace(base, checks=(check,)) for case, check in checks.items()})
    assert result.outcome == outcome
    assert all(
        words in result_text(result, explain=True) for words in ("in case 'b'", "No figure.")
    )


def test_the_governing_case_is_in_the_text_the_report_and_the_json():
    asked = duty(loads=OPPOSED)
    result = api.check(asked)
    for text in (result_text(result), report_html(asked, result).replace("&#x27;", "'")):
        assert "(max 98 MPa), in case 'up'" in text
        assert "Worst at: case 'up'" in text
    data = json.loads(json.dumps(result.to_dict()))
    assert (data["cases"], data["checks"]["bending"]["where"]["case"]) == (["down", "up"], "up")


def test_selection_and_remedies_hold_in_every_case():
    asked = duty(loads=OPPOSED)
    passing = [result.part for result in api.select(asked) if result.outcome == "pass"]
    assert passing
    assert all(700 * 250 / min(part.section.Zx, part.section.Zy) <= 98 for part in passing)
    found = remedies(asked, "bending")
    assert found
    for remedy in found:
        for load in remedy.duty.loads:
            assert api.check(replace(remedy.duty, loads=(load,)))["bending"].status == "pass"


def test_the_curves_are_the_worst_of_the_cases():
    found = curves(duty(loads=OPPOSED, stroke=100))
    assert found.moment.max() == pytest.approx(700 * 0.25, rel=1e-3)
    assert found.deflection[0, :, 1].max() == pytest.approx(700 * 1000**3 / (48 * EI), rel=1e-3)
    assert found.nut_load == pytest.approx(np.full_like(found.nut_load, 700))


def test_the_deflections_envelope_covers_a_case_that_is_not_the_worst():
    found = curves(duty(loads=[push(250, 100, case="a"), push(750, 101, case="b")]))
    under_a = 100 * 250**2 * 750**2 / (3 * EI * 1000)
    assert np.interp(250, found.z, found.deflection_envelope) == pytest.approx(under_a, rel=1e-3)


@pytest.mark.parametrize("names", [("Cut", "cut"), ("cut 1", "cut1"), ("cut", " ")])
def test_names_that_may_be_a_slip_are_refused(names):
    with pytest.raises(api.InputError, match="differ only in capitals or spaces"):
        checked(loads=[push(500, 1, case=name) for name in names])


def test_a_duty_is_solved_once_for_each_case(monkeypatch):
    solved, respond = [], stability.solved
    monkeypatch.setattr(
        stability, "solved", lambda *given, **named: solved.append(1) or respond(*given, **named)
    )
    checked(loads=[push(500, 1), push(400, 1)])
    assert len(solved) == 1
    checked(loads=[*OPPOSED, push(400, 1)])
    assert len(solved) == 3


def test_a_kind_of_nut_with_no_checks_is_refused():
    part = parse_part_number("SSP25A-1000")
    odd = replace(part, model=replace(part.model, kind="magnetic"))
    with pytest.raises(api.InputError, match="no checks for a nut of the kind 'magnetic'"):
        api.check(replace(duty(), part=odd))
