"""An input is declared once, and one that is half added fails at once."""

import dataclasses
from dataclasses import make_dataclass, replace

import pytest
from every_input import TOUCHING, full_duty, records_in
from sizing_duties import duty, mass, push

from SplineWorkbench import api
from SplineWorkbench.duty import records
from SplineWorkbench.duty.declaration import Input, Range, bound
from SplineWorkbench.duty.reader import read_duty
from SplineWorkbench.duty.schema import SCHEMA
from SplineWorkbench.duty.writer import write_duty

RECORDS = [kind for kind in vars(records).values() if getattr(kind, "__name__", "") in SCHEMA]


def grown(kind, *field):
    return make_dataclass(kind.__name__, [field], bases=(kind,), frozen=True)


def test_the_schema_is_of_the_dataclasses_that_a_duty_holds():
    assert {type(record).__name__ for record in records_in(full_duty())} == set(SCHEMA)


@pytest.mark.parametrize("kind", RECORDS)
def test_a_field_with_no_entry_in_the_schema_is_an_error(kind):
    with pytest.raises(TypeError, match=f"{kind.__name__}.novelty needs one entry in the schema"):
        records.inputs_of(grown(kind, "novelty", float, 0.0))


@pytest.mark.parametrize("kind", RECORDS)
def test_an_entry_with_no_field_is_an_error(kind):
    with pytest.raises(TypeError, match=f"{kind.__name__} has no field novelty"):
        bound(kind, (*SCHEMA[kind.__name__], Input("novelty", "Novelty")))


@pytest.mark.parametrize(
    ("default", "declared", "fault"),
    [
        (None, {}, "needs `blank`"),
        (None, {"kind": "choice", "choices": {"a": "A"}, "blank": "none"}, "cannot be None"),
        ("b", {"kind": "choice", "choices": {"a": "A"}}, "among its `choices`"),
        ((), {"kind": "texts"}, "needs `most`"),
    ],
)
def test_an_entry_that_a_document_could_not_hold_is_an_error(default, declared, fault):
    kind = make_dataclass("New", [("novelty", object, default)])
    with pytest.raises(TypeError, match=fault):
        bound(kind, [Input("novelty", "Novelty", **declared)])


def test_the_full_duties_set_every_field():
    duties = (full_duty(), replace(full_duty(), **TOUCHING))
    fields = [(r, field) for r in records_in(duties) for field in dataclasses.fields(r)]
    are_set = {(type(r), f.name) for r, f in fields if getattr(r, f.name) != f.default}
    assert are_set == {(type(r), f.name) for r, f in fields}


@pytest.mark.parametrize("suffix", [".yaml", ".json"])
@pytest.mark.parametrize("name", [None, "1e3", "no", "null", "a\tb", "1,2, 3: #", "軸 😀"])
def test_every_field_survives_a_file(tmp_path, name, suffix):
    full = full_duty(name)
    tiny = replace(full.loads[0], moment=(6, 7, 8e-7))
    waived = replace(full.require, twist="none")
    for asked in (full, replace(full, loads=(tiny,), require=waived, **TOUCHING)):
        write_duty(asked, tmp_path / f"duty{suffix}")
        assert read_duty(tmp_path / f"duty{suffix}") == asked


def sound():
    spread = {"acts_on": "shaft", "from": 0, "to": 9, "distributed": [0, 1]}
    return duty(
        loads=[push(500, 1), spread],
        masses=[mass(500, 1)],
        gravity=[0, -9.81, 0],
        sections=[{"from": 0, "to": 9, "diameter": 20}],
        cycle=[{"to": 0}],
        guide={"at": [80, 0], "diameter": 20},
    )


def spoilt(value):
    """The value with each of its numbers and choices in turn made senseless, and which it was."""
    for each in records.inputs_of(type(value)):
        own = getattr(value, each.field)
        if each.kind == "group":
            changes = list(spoilt(own))
        elif each.kind == "list":
            changes = [
                (name, (*own[:index], bad, *own[index + 1 :]))
                for index, entry in enumerate(own)
                for name, bad in spoilt(entry)
            ]
        else:
            nan = float("nan")
            bad = {"number": nan, "whole": -1, "vector": (nan,) * len(each.axes), "choice": "?"}
            changes = [(each.field, bad[each.kind])] if each.kind in bad else []
        yield from ((name, replace(value, **{each.field: bad})) for name, bad in changes)


def test_no_number_or_choice_goes_unchecked():
    assert api.check(sound()).outcome == "pass"
    taken = []
    for name, asked in spoilt(sound()):
        try:
            api.check(asked)
            taken.append(name)
        except api.InputError:
            continue
    assert taken == []


def test_a_range_with_ends_words_its_own_refusal():
    faults = [Range(low=1, high=5).fault("gap", value) for value in (0.5, 1, 5, 6)]
    small, large = "gap: 0.5 is too small. Give 1 or more.", "gap: 6 is too large. Give 5 or less."
    assert faults == [small, "", "", large]
