"""What people read follows their language and units. What programs read does not."""

import ast
import copy
import html
import json
import re
from dataclasses import replace

import pytest
import yaml
from checkout import PROJECT
from made_up_language import english_in, template, translations
from sizing_duties import DOWN, Z, duty, mass, push, supports

from SplineWorkbench import api, language
from SplineWorkbench.inputs.units import convert
from SplineWorkbench.language import Locale, checked_translation, format_number, localised, say
from SplineWorkbench.report.html import report_html
from SplineWorkbench.report.wording import utilisation_text

INCHES = {"mm": "in", "N": "lbf", "N·m": "lbf·in", "MPa": "psi", "mm³": "in³"}
IMPERIAL = Locale(
    lambda unit: INCHES.get(unit, unit),
    lambda value, unit: value * convert(1.0, unit, INCHES[unit]) if unit in INCHES else value,
)
COMMAS = Locale(number=lambda value: format_number(value).replace(".", ","))
MADE_UP = Locale(translate=lambda text: translations().get(text, text))
TURNING = {"rpm": 9000, "angular_acceleration": 20, "gravity": DOWN, "self_weight": True}
TOOL = {"moving": "shaft", "supports": None, "stroke": 50, "masses": [mass(400, 40, inertia=0.1)]}
DUTIES = {
    "failing": {"stroke": 900, "loads": [push(500, 9000, "nuts", 300)], "require": {"life": 1e5}},
    "hollow": {"part": "SSP10AM-1000T", "stroke": 20, "speed": 90, "require": {"twist": "none"}},
    "plain": {
        "part": "DPM2040 +1000L",
        "stroke": 99,
        "speed": 50,
        "loads": [push(500, 9, "nuts", 1)],
    },
    "rotary": {"part": "SPR20-1000", "supports": supports(0, type="fixed"), **TURNING},
    "screw": {"part": "SPBR20-400", "nuts": [200], "speed": 99, **TOOL, **TURNING},
    "machined": {"sections": [{"from": 0, "to": 50, "diameter": 30, "bore": 4}], "temperature": 99},
}


@pytest.fixture
def speaking():
    yield language.use_locale
    language.use_locale(language.ENGLISH)


def words_of(page):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL))


def calls_of(function):
    for path in (PROJECT / "SplineWorkbench").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == function:
                yield path, node.args[0]


def test_the_committed_template_is_up_to_date():
    committed = PROJECT / "resources" / "translations" / "SplineWorkbench.ts"
    assert committed.read_text(encoding="utf-8") == template(), "run scripts/update-translations"


def test_every_refusal_outside_the_command_line_can_be_translated():
    bare = [
        f"{path.name}:{text.lineno}"
        for path, text in calls_of("InputError")
        if isinstance(text, (ast.Constant, ast.JoinedStr)) and path.parent.name != "cli"
    ]
    assert bare == []


def test_no_number_borrows_the_unit_of_the_next():
    """In "{:g} to {:g} mm" the first would stay in millimetres beside a second in inches."""
    templates = [text.value for _, text in calls_of("say")]
    borrowing = re.compile(r"\{:[^}]*\}(,| to| and| or) \{:[^}]*\} (mm|N|MPa|kg)\b")
    assert [text for text in templates if borrowing.search(text)] == []


@pytest.mark.parametrize("name", DUTIES)
def test_a_report_is_wholly_translated(speaking, name):
    asked = duty(**DUTIES[name])
    result = api.check(asked)
    speaking(MADE_UP)
    cited = (result.part.model.source, "out", "back")
    assert english_in(words_of(report_html(asked, result)), but=cited) - {"runouts"} == set()


def test_a_formula_is_worked_in_the_users_units():
    # 100 lbf in the middle of a 40 in span: M = P·L/4.
    span = {"part": "SSP25A-1016", "nuts": [508], "supports": supports(0, 1016)}
    bending = api.check(duty(**span, loads=[push(508, 444.82216)]))["bending"]
    modulus = f"{Z / 25.4**3:.5g}"
    assert localised(bending.formula, IMPERIAL).endswith(
        f"M = 1000 lbf·in, T = 0 lbf·in, Z = {modulus} in³"
    )
    assert "M = 112,98 N·m" in localised(bending.formula, COMMAS)
    assert "M = 112.98 N·m" in bending.formula


def test_a_report_in_inches_keeps_a_metric_key_metric(speaking):
    asked = duty(loads=[push(254, 44.482216)])
    speaking(IMPERIAL)
    words = words_of(report_html(asked, api.check(asked)))
    assert "(0, -10, 0) lbf" in words and "10 in" in words
    assert "4 × 4 × 36 mm" in words
    assert not re.search(r"\d (N|MPa|N·m)\b", words)


def test_a_vector_with_decimal_commas_is_split_by_semicolons():
    assert localised(language.format_vector((1.5, 0, -2), "N"), COMMAS) == "(1,5; 0; -2) N"


def test_a_refusal_is_translated_but_not_the_users_names():
    with pytest.raises(api.InputError) as refusal:
        api.check(duty(loads=[push(1270, 1, name="Support")]))
    assert english_in(localised(refusal.value, MADE_UP)) == {"Support"}
    assert "at 50 in" in localised(refusal.value, IMPERIAL)
    assert str(refusal.value).startswith("Load 'Support' is off the shaft, at 1270 mm")


def test_programs_get_plain_english_whatever_is_shown(speaking):
    asked = replace(duty(**DUTIES["screw"]), unread=(say("Support"),))
    before = api.check(asked).to_dict(), asked.to_dict()
    speaking(MADE_UP)
    after = copy.deepcopy(api.check(asked)).to_dict(), asked.to_dict()
    assert yaml.safe_load(yaml.safe_dump(after)) == json.loads(json.dumps(before))


@pytest.mark.parametrize(
    "broken", ["{0} nur", "{0} von {2}", "{0} von {1", "{0} von {}", "{0:d} {1}"]
)
def test_a_translation_that_loses_a_number_is_not_used(broken):
    assert checked_translation("{0} of {1}", broken) == "{0} of {1}"
    assert checked_translation("{0} of {1}", "{1} の {0}") == "{1} の {0}"


def test_an_estimate_is_not_shown_to_eight_digits():
    assert [format_number(n) for n in (10273946, 19996, 0.123456)] == [
        "10270000",
        "19996",
        "0.1235",
    ]


@pytest.mark.parametrize(("used", "text"), [(0.999, "100 %"), (1.001, "101 %"), (50, "> 999 %")])
def test_a_narrow_failure_does_not_read_as_a_hundred_percent(used, text):
    # M = P·L/4 on a span of 1000 mm, against 98 MPa.
    assert (
        utilisation_text(api.check(duty(loads=[push(500, used * 98 * Z / 250)]))["bending"]) == text
    )
