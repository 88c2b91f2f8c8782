"""The reader on the saved scenes of whole machines, whose true roles and duties are known."""

from dataclasses import replace

import pytest
from saved_machines import NAMES, saved

from SplineWorkbench import api
from SplineWorkbench.reading.as_drawn.last_step import objections
from SplineWorkbench.reading.likeliest import likeliest
from SplineWorkbench.reading.propose.proposal import propose
from SplineWorkbench.reading.roles import table_from_json, table_to_json
from SplineWorkbench.reading.saved_scene import Recorder, scene_from_json

each_machine = pytest.mark.parametrize("name", NAMES)
# The machines that cannot be built as they are drawn, each with what it is told.
DRAFTS = {
    "no_holes_drawn": {("in_solid_metal", "caution")},
    "nut_in_a_bore_3_over": {("nut_not_held", "caution")},
}


def deflection_ratio(m, machine):
    """As read, against the truth. None while the verdict would wait."""
    try:
        duty = m.duty_as_read(machine)
        result = api.check(duty)
    except api.InputError:
        return None
    if m.questions(machine) or any(each.effect == "unproven" for each in objections(machine, duty)):
        return None
    return result["deflection"].value / api.check(m.duty)["deflection"].value


def offers(m, machine):
    found = {part: likeliest(machine, part) for part in m.questions(machine)}
    return {part: role for part, role in found.items() if role}


@each_machine
def test_accepting_every_proposal_is_never_unsafe(name):
    m = saved(name)
    machine = m.read()
    for _ in range(3):
        ratio = deflection_ratio(m, machine)
        assert ratio is None or ratio > 0.95
        if not (accepted := offers(m, machine)):
            break
        machine = m.answered(machine, accepted)


@each_machine
def test_true_answers_make_it_right_with_no_objection(name):
    m = saved(name)
    machine = m.truly_answered()
    found = objections(machine, m.duty_as_read(machine))
    assert {(each.name, each.effect) for each in found} == DRAFTS.get(name, set())
    assert 0.95 < deflection_ratio(m, machine) < 1.07


@each_machine
def test_reading_again_changes_nothing(name):
    machine = saved(name).read()
    again = propose(machine)
    assert {k: r.role for k, r in again.records.items()} == {
        k: r.role for k, r in machine.table.records.items()
    }
    assert table_from_json(table_to_json(again)) == again


def test_the_likeliest_answer_is_right_four_times_in_five():
    machines = map(saved, NAMES)
    hits = [m.true_role(p) == role for m in machines for p, role in offers(m, m.read()).items()]
    assert len(hits) >= 15 and sum(hits) >= 0.8 * len(hits)


def test_few_machines_ask_anything():
    """Release 0.2.0 asked about 37 of these machines."""
    assert sum(bool(m.questions(m.read())) for m in map(saved, NAMES)) <= 37


def test_a_scene_is_saved_with_what_was_asked_of_it():
    m = saved("round_guide_rod")
    recorder = Recorder(m.scene)
    blank = replace(m, scene=scene_from_json(recorder.to_json()))
    with pytest.raises(LookupError):
        blank.read()
    table = replace(m, scene=recorder.scene).read().table
    assert replace(m, scene=scene_from_json(recorder.to_json())).read().table == table
