"""A panel's fields take the lives and signs that a file takes."""

import pytest

QtTest = pytest.importorskip("PySide6.QtTest")

from SplineWorkbench.duty.job import Job  # noqa: E402
from SplineWorkbench.duty.records import Duty, shown_values  # noqa: E402
from SplineWorkbench.gui.kit.input_form import InputForm  # noqa: E402


def entered(record, key, text):
    """What a fresh form of the record's inputs takes from the text, or its refusal."""
    form, taken = InputForm(None), {}
    form.add({each.field: each for each in shown_values(record) if each.kind == "number"})
    form.changed.connect(taken.__setitem__)
    field = form.controls[key].field
    field.insert(text)
    field.commit()
    return field.error or {key: value for key, value in taken.items() if value is not None}


@pytest.mark.parametrize("record", [Job, Duty])
def test_lives_and_limits(record):
    assert entered(record, "life", ">10 million cycles") == {"life_cycles": 1e7}
    assert entered(record, "life", "5 years at 16 h/day") == {"life": 29_200}
    assert entered(record, "deflection", "<0.2") == {"deflection": 0.2}
    assert entered(record, "move_time", "400 msec") == {"move_time": 0.4}
    assert "no upper end" in entered(record, "deflection", ">0.2")


def test_what_only_a_job_takes():
    assert entered(Job, "turn", "±180") == {"turn": 360}
    assert entered(Job, "deflection", "None") == {"deflection": 0}
    assert entered(Job, "life", "5 years") == {"life_years": 5}
    assert entered(Job, "hours_per_day", "16 h") == {"hours_per_day": 16}
    assert "needs the hours" in entered(Duty, "life", "5 years")
