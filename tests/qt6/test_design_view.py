"""The Design panel's widgets, with no FreeCAD."""

import sys
import time
from dataclasses import replace

import pytest

QtTest = pytest.importorskip("PySide6.QtTest")

from panel_cases import open_every_fold, overflowing  # noqa: E402
from plain_words import internal_names  # noqa: E402

from SplineWorkbench.duty.job import Job, Payload  # noqa: E402
from SplineWorkbench.duty.records import shown_values  # noqa: E402
from SplineWorkbench.errors import InputError  # noqa: E402
from SplineWorkbench.gui.design_panel import view as design_view  # noqa: E402
from SplineWorkbench.gui.kit.qt import Qt, QtCore, QtWidgets  # noqa: E402
from SplineWorkbench.sizing.check import check  # noqa: E402
from SplineWorkbench.sizing.filters import Filters  # noqa: E402

Z_AXIS = {"stroke": "200", "move_time": "0.4", "turn": "180", "payload.mass": "3"}
SLOW = Z_AXIS | {"move_time": "3", "payload.offset": "20"}


@pytest.fixture
def view(monkeypatch):
    escaped = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: escaped.append(error[1]))
    monkeypatch.setattr("SplineWorkbench.gui.kit.typing_pause.PAUSE", 0.05)
    made = design_view.DesignView()
    made.resize(350, 440)
    made.answers.resize(950, 270)
    made.table_wanted.connect(made.answers.show)
    made.show()
    yield made
    made.stop()
    assert not escaped


def type_in(view, values):
    """With no Enter or Tab, and no pause."""
    for key, text in values.items():
        field = view.form.controls[key].field
        field.selectAll()
        QtTest.QTest.keyClicks(field, text)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        QtTest.QTest.qWait(10)


def answered(view, values):
    type_in(view, values)
    wait_until(lambda: view.is_current)
    QtTest.QTest.qWait(10)
    return view.answers


def click_row(answers, row):
    place = answers.table.visualItemRect(answers.table.topLevelItem(row)).center()
    QtTest.QTest.mouseClick(answers.table.viewport(), Qt.LeftButton, pos=place)


def grey(view, key):
    return view.form.controls[key].field.placeholderText()


def test_every_input_of_a_job_has_a_control(view):
    keys = {".".join(each.path) for each in shown_values(Job)}
    assert set(view.form.controls) == keys
    assert {layout for layout, _ in view.form.pictures} == {"quill", "carriage"}


def test_the_sketch_follows_each_key_and_the_table_a_pause(view):
    pictures = [view.form.sketch.grab().toImage()]
    for key in "200":
        QtTest.QTest.keyClicks(view.form.controls["stroke"].field, key)
        pictures.append(view.form.sketch.grab().toImage())
        assert pictures[-1] != pictures[-2]
    assert "Time for a move" in view.status.text() and not view.answers.isVisible()
    answers = answered(view, Z_AXIS)
    assert {result.part.model.kind for result in answers.results} == {"rotary", "screw"}
    assert answers.isVisible() and answers.chosen().part.number in view.status.text()
    assert answers.chosen() is answers.results[0] is view.form.sketch.result
    assert "750 mm/s" in answers.details.text()  # 1.5 × 200 mm in 0.4 s
    type_in(view, {"payload.offset": "40"})
    assert answers.chosen() is None and not answers.table.isEnabled()


def test_assumptions_stand_in_grey_until_they_are_taken_away(view):
    type_in(view, Z_AXIS | {"payload.mass": "2.7"})  # a cube of aluminium with 100 mm sides
    expected = {"payload.offset": "20 mm", "payload.overhang": "50 mm", "require.life": "20000 h"}
    expected |= {"require.deflection": "0.2 mm", "require.frequency": "10 Hz"}
    assert {key: grey(view, key) for key in expected} == expected
    assert all(view.form.controls[key].isVisible() for key in (*expected, "belt_pull", "spin_up"))
    assert "outside the nut" in grey(view, "drive_offset")
    type_in(view, {"payload.offset": "0\r", "require.frequency": "none\r"})
    view.form.show_job(view.form.job)
    assert (view.form.job.payload.offset, view.form.job.require.frequency) == (0, 0)
    assert view.form.controls["payload.offset"].field.text() == "0 mm"


def test_undo_after_tab_takes_back_each_entry(view):
    type_in(view, {"stroke": "200\r", "move_time": "0.4\r"})
    type_in(view, {"stroke": "300\r"})
    for job in ((200, 0.4), (200, None), (0, None), (0, None)):
        QtTest.QTest.keyClick(view.form.controls["turn"].field, Qt.Key_Z, Qt.ControlModifier)
        assert (view.form.job.stroke, view.form.job.move_time) == job
    assert view.form.controls["stroke"].field.text() == ""


def test_each_size_has_one_row_that_opens_to_the_others(view):
    table = answered(view, Z_AXIS).table
    rows = [table.topLevelItem(index) for index in range(table.topLevelItemCount())]
    sizes = [table.result_of(row).part.model.shaft.diameter for row in rows]
    assert len(set(sizes)) == len(sizes) < len(view.answers.results) / 3
    cell = list(table.columns).index("frequency")
    assert float(rows[0].text(cell)) == pytest.approx(view.chosen()["frequency"].value, rel=0.01)
    rows[0].setExpanded(True)
    other = rows[0].child(0)
    place = table.visualItemRect(other).center()
    QtTest.QTest.mouseClick(table.viewport(), Qt.LeftButton, pos=place)
    assert view.chosen().part.number == other.text(0) and other.text(cell)
    assert view.chosen().part.model.shaft.diameter == pytest.approx(sizes[0], rel=0.15)


def test_a_saved_job_comes_back_whole_with_its_filters(view):
    job = Job("carriage", 30.0, 300.0, 1.0, payload=Payload(8.0, 0.0), force=50.0, spin_up=0.0)
    filters = Filters(makers=("NB", "THK"), shapes=("flange",), max_nut_length=90.0)
    view.show_job(replace(job, title="Table"), filters)
    assert (view.form.job, view.answers.form.filters()) == (replace(job, title="Table"), filters)
    assert "Force along the axis 50 N" in view.form.more.title.text()
    view.clear_button.click()
    assert (view.form.job.stroke, view.answers.form.filters()) == (0, Filters())


def test_what_the_model_gives_needs_no_typing_but_more_payload_can_be(view):
    form, drawn = view.form, Payload(8.0, 15.0, 0.0, 0.02)
    form.show_given({"layout": "carriage", "orientation": 0.0, "payload": drawn})
    assert grey(view, "payload.mass") == "8 kg, from the model" and form.job.payload == drawn
    assert not form.controls["payload.offset"].isEnabled() and form.job.layout == "carriage"
    type_in(view, {"payload.mass": "12"})
    assert form.job.payload == replace(drawn, mass=12)
    form.show_given({})
    assert form.job.payload == Payload(12.0) and form.controls["payload.offset"].isEnabled()


def test_the_part_is_never_from_an_older_job(view):
    light = answered(view, SLOW).chosen()
    type_in(view, {"payload.mass": "60"})
    heavy = view.chosen()
    assert heavy.duty.masses[0].mass == 60 and check(heavy.duty).outcome == "pass"
    assert heavy.part.model.shaft.diameter > light.part.model.shaft.diameter
    type_in(view, {"payload.mass": "60 mm"})
    with pytest.raises(InputError, match="Payload"):
        view.chosen()


def test_a_pick_is_kept_while_it_passes_and_never_swapped_in_silence(view):
    answers = answered(view, SLOW)
    click_row(answers, 1)
    picked = answers.chosen().part.model.name
    assert picked != answers.results[0].part.model.name
    type_in(view, {"stroke": "190"})
    assert (view.chosen().part.model.name, view.chosen().duty.stroke) == (picked, 190)
    type_in(view, {"payload.mass": "60"})
    with pytest.raises(InputError, match=f"{picked} is no longer"):
        view.chosen()
    assert view.chosen().outcome == "pass"


def test_a_key_ends_the_search_that_is_under_way(view, monkeypatch):
    searches, design = [], design_view.design

    def disturbed(job, filters):
        searches.append([job.stroke, "begun"])
        if len(searches) == 1:
            QtCore.QTimer.singleShot(0, lambda: type_in(view, {"stroke": "400"}))
        results = design(job, filters)
        searches[-1][1] = "ended"
        return results

    monkeypatch.setattr(design_view, "design", disturbed)
    assert answered(view, Z_AXIS).chosen().duty.stroke == 400
    assert searches == [[200, "begun"], [400, "ended"]]


def test_when_nothing_passes_the_demand_is_named_and_nothing_is_chosen(view):
    answers = answered(view, Z_AXIS | {"max_length": "205"})
    assert answers.obstacle.isVisible() and "205 mm" in answers.obstacle.text()
    assert "Shaft length, at most 205 mm" in view.form.more.title.text()
    with pytest.raises(InputError, match="205 mm"):
        view.chosen()
    answered(view, {"max_length": "900", "temperature": "300"})
    assert "temperature" in answers.obstacle.text()
    with pytest.raises(InputError, match="Click one"):
        view.chosen()
    click_row(answers, 0)
    assert view.chosen().outcome == "fail" and "FAIL" in view.status.text()


def test_filters_that_leave_out_all_that_passes_are_named(view):
    answers = answered(view, Z_AXIS)
    QtTest.QTest.keyClicks(answers.form.limits["mass"], "0.001\r")
    assert "filters" in answers.obstacle.text()
    answers.form.clear.click()
    assert not answers.obstacle.isVisible() and view.chosen().outcome == "pass"


def test_a_life_typed_as_a_distance_is_shown_as_one(view):
    answers = answered(view, Z_AXIS | {"payload.offset": "50", "require.life": "5000 km\r"})
    require, table = view.chosen().duty.require, answers.table
    assert (require.life, require.life_distance) == (None, 5000)
    hidden = [key for index, key in enumerate(table.columns) if table.isColumnHidden(index)]
    assert hidden == ["life", "changes"]


def test_a_life_in_years_is_listed_over_the_fold_and_asks_for_its_hours(view):
    type_in(view, Z_AXIS | {"require.life": "5 years\r"})
    assert "Life in years, at least 5" in view.form.more.title.text()
    assert "Hours a day" in view.status.text() and grey(view, "require.life") != "20000 h"


def test_the_angle_can_be_typed_in_words(view):
    type_in(view, {"orientation": "vertical up\r"})
    assert view.form.job.orientation == -90


def test_the_preferences_fill_the_form():
    form = design_view.DesignView({"RequiredLife": 8000.0, "LoadFactor": 2.0}).form
    assert (form.job.require.life, form.job.factors.load) == (8000, 2)
    assert form.controls["require.life"].field.text() == "8000 h"


def test_it_fits_with_all_open_and_speaks_plainly(view):
    answers = answered(view, Z_AXIS)
    assert answers.table.viewport().height() > 100
    open_every_fold(view)
    QtTest.QTest.qWait(50)
    assert (view.width(), view.height()) == (350, 440) and not overflowing(view)
    texts = [
        label.text() for part in (view, answers) for label in part.findChildren(QtWidgets.QLabel)
    ]
    tips = [
        widget.toolTip()
        for part in (view, answers)
        for widget in part.findChildren(QtWidgets.QWidget)
    ]
    assert internal_names(*texts, *tips) == set()
