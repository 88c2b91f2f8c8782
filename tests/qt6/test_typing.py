"""What keys, the wheel and refreshes do to fields, and that the forms stay still."""

from dataclasses import replace

import pytest

QTest = pytest.importorskip("PySide6.QtTest").QTest

from panel_cases import centre_loaded  # noqa: E402

from SplineWorkbench.gui.kit import typing_pause  # noqa: E402
from SplineWorkbench.gui.kit.fixed_height import FloatingProblem  # noqa: E402
from SplineWorkbench.gui.kit.qt import Qt, QtCore, QtGui, QtWidgets  # noqa: E402
from SplineWorkbench.gui.kit.quantity_field import QuantityField, first_refusal  # noqa: E402
from SplineWorkbench.gui.kit.text_fields import Form, TextField, WholeBox  # noqa: E402
from SplineWorkbench.gui.kit.widgets import ChoiceBox, column  # noqa: E402
from SplineWorkbench.gui.preferences_form import PreferencesForm  # noqa: E402
from SplineWorkbench.gui.read_panel.lines import Picked  # noqa: E402
from SplineWorkbench.gui.read_panel.page import ReadView  # noqa: E402
from SplineWorkbench.gui.read_panel.view import Entry, FindingsView  # noqa: E402
from SplineWorkbench.gui.sizing_panel.view import SizingView  # noqa: E402


def shown(widget, height=480):
    widget.resize(340, height)
    widget.show()
    widget.activateWindow()
    assert QTest.qWaitForWindowActive(widget)
    return widget


def settle():
    for _ in range(6):
        QtWidgets.QApplication.processEvents()


def type_over(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)


def places(form, widgets):
    settle()
    return [widget.mapTo(form, QtCore.QPoint()).y() for widget in widgets]


@pytest.fixture
def dialog():
    """Like the task view, it closes on Esc."""
    made = QtWidgets.QDialog()
    made.form = Form()
    made.length, made.name, made.count = QuantityField("mm", "L", 200.0), TextField("a"), WholeBox()
    made.choice = ChoiceBox([("one", 1), ("two", 2)])
    lines = column(made.form)
    for field in (made.length, made.name, made.count, made.choice):
        lines.addWidget(field)
    column(made).addWidget(made.form)
    return shown(made, 140)


def test_escape_reverts_each_kind_of_field_and_closes_nothing(dialog):
    for field, before in ((dialog.length, "200 mm"), (dialog.name, "a"), (dialog.count, "0")):
        type_over(field, "42")
        for _ in range(2):
            QTest.keyClick(field, Qt.Key_Escape)
        assert field.text() == before
    dialog.choice.setFocus()
    QTest.keyClick(dialog.choice, Qt.Key_Escape)
    assert dialog.isVisible() and (dialog.length.value(), dialog.count.value()) == (200, 0)


def test_ok_takes_digits_that_stand_in_a_count(dialog):
    type_over(dialog.count, "12")
    assert (dialog.count.value(), first_refusal(dialog.form), dialog.count.value()) == (0, "", 12)


def test_a_refresh_spoils_no_typing(dialog):
    field = dialog.length
    type_over(field, "4")
    field.show_value(250.0)
    QTest.keyClicks(field, "00\r")
    assert field.value() == 400
    field.show_value(300.0)  # between Tab and the first key
    QTest.keyClicks(field, "50\r")
    assert field.value() == 50


def turn_wheel(widget):
    place, up = QtCore.QPointF(5, 5), QtCore.QPoint(0, 120)
    none = (Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False)
    QtWidgets.QApplication.sendEvent(
        widget, QtGui.QWheelEvent(place, place, QtCore.QPoint(), up, *none)
    )


def test_the_wheel_changes_only_a_field_with_the_focus(dialog):
    dialog.choice.set_value(2)
    for field, before, after in (
        (dialog.length, 200, 201),
        (dialog.count, 0, 1),
        (dialog.choice, 2, 1),
    ):
        dialog.name.setFocus()
        turn_wheel(field)
        assert field.value() == before and field.focusPolicy() != Qt.WheelFocus
        field.setFocus()
        turn_wheel(field)
        assert field.value() == after
    type_over(dialog.length, "0.05\r")
    turn_wheel(dialog.length)
    assert dialog.length.value() == 0.05
    QTest.keyClick(dialog.length, Qt.Key_Up)
    assert dialog.length.value() == 0.051


def test_work_waits_for_a_pause_and_runs_once(dialog, monkeypatch):
    monkeypatch.setattr(typing_pause, "PAUSE", 600)
    runs = []
    work = typing_pause.PutOff(dialog, lambda: runs.append(typing_pause.follows_typing()))
    for text in "12":
        type_over(dialog.length, text)
        work.start()
        QTest.qWait(20)
    assert not runs
    monkeypatch.setattr(typing_pause, "PAUSE", 0)
    for _ in range(2):
        work.flush()
    assert runs == [True]


def test_an_empty_field_shows_its_unit_and_a_life_takes_a_distance():
    form = shown(PreferencesForm())
    hours, distance = form.fields["RequiredLife"], form.fields["RequiredLifeDistance"]
    assert (hours.placeholderText(), distance.placeholderText()) == (
        "h (no limit)",
        "km (no limit)",
    )
    type_over(hours, "20000\r")
    type_over(hours, "2*2500 km\r")
    assert (hours.value(), distance.value(), hours.error) == (None, 5000, "")
    type_over(hours, "-5 km\r")
    assert (distance.value(), hours.text()) == (5000, "-5 km") and hours.error


def test_a_sum_is_as_wary_of_a_point_as_a_number_is():
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        field = QuantityField("mm", "L", 7.0)
        type_over(field, "2*1.250\r")
        assert "ambiguous" in field.error
        type_over(field, "2*1,5+0.125\r")
        assert field.value() == 3.125
    finally:
        QtCore.QLocale.setDefault(QtCore.QLocale.c())


def test_a_refusal_moves_nothing_and_leaves_its_field_in_sight(dialog):
    problem, last = FloatingProblem(dialog.form), QuantityField("mm", "Last")
    dialog.form.layout().addWidget(last)
    last.refused.connect(problem.report)
    before = places(dialog, [dialog.length, last])
    type_over(last, "5 kg\r")
    assert places(dialog, [dialog.length, last]) == before
    assert problem.isVisible() and not problem.geometry().intersects(last.geometry())


def test_the_sizing_form_stays_still_and_tab_goes_down_it():
    view = shown(SizingView())
    duty = centre_loaded()
    view.show_duty(duty, origins={"Press": "typed"})
    view.open_tab(view.editor)
    fold = view.editor.reveal("loads", 0)
    controls = view.editor.controls
    force, moment = (controls["loads", 0, key].inputs[0] for key in ("force", "moment"))
    watched = [view.tabs, force, view.editor.sections["masses"]]
    before = places(view, watched)
    fold.remove.setFocus()
    QTest.keyClick(fold.remove, Qt.Key_Tab)
    assert controls["loads", 0, "name"].inputs[0].hasFocus()
    view.tabs.currentWidget().verticalScrollBar().setValue(0)
    for field, text in ((force, "5 kg\r"), (force, "123456\r"), (moment, "1234.5\r")):
        type_over(field, text)
        view.editor.show_duty(view.duty, {"Press": "typed, and much more besides " * 3})
        assert places(view, watched) == before
    for other in (replace(duty, unread=("A long story " * 9,) * 5), replace(duty, supports=())):
        view.show_duty(other)
        assert places(view, [view.tabs]) == before[:1]
    view.stop()


def test_the_read_model_form_stays_still():
    view = shown(ReadView(lambda value, name: value))
    view.show_density(None, lacking=3)
    watched = [view.stroke, view.density, view.tabs, view.bar]
    before = places(view, watched)
    view.show_density(7850, lacking=0)
    view.show_mass(12, 30, 200)
    view.verdict.show_problem("A long story " * 40)
    buttons = set()
    for picked in (
        Picked("Table " * 30, role="carried"),
        Picked("Bearing", role="support", support_type="simple"),
        Picked("Base", role="frame"),
    ):
        view.bar.show_picked(picked)
        assert places(view, watched) == before
        buttons.update(places(view, [view.bar.roles["frame"]]))
    assert len(buttons) == 1


def test_all_findings_are_accepted_under_their_released_names():
    view, heard = FindingsView(), []
    view.all_accepted.connect(lambda: heard.append("all"))
    for state in ("accepted", "new"):
        view.show_entries([Entry("key", "Load", "", state)])
        view.accept_all.click()
    view.verdict.show_problem("No supports")
    assert (heard, view.verdict.outcome.text()) == (["all"], "NO VERDICT")
