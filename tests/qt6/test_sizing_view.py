"""The Sizing panel's widgets, with no FreeCAD."""

import sys
from dataclasses import replace

import numpy as np
import pytest

QtTest = pytest.importorskip("PySide6.QtTest")

from every_input import full_duty  # noqa: E402
from panel_cases import (  # noqa: E402
    SPAN,
    bending_stress,
    cancelling,
    centre_loaded,
    open_every_fold,
    overflowing,
)

from SplineWorkbench.catalog.part_number import parse_part_number  # noqa: E402
from SplineWorkbench.duty.records import Duty, lists_of, shown_values  # noqa: E402
from SplineWorkbench.gui.kit.qt import Qt, QtCore, QtWidgets  # noqa: E402
from SplineWorkbench.gui.sizing_panel import edits  # noqa: E402
from SplineWorkbench.gui.sizing_panel.view import SizingView  # noqa: E402
from SplineWorkbench.report.wording import life_text  # noqa: E402
from SplineWorkbench.sizing.check import check  # noqa: E402


def wait(milliseconds):
    """On a busy machine the time can be up before the timers that were due have fired."""
    QtTest.QTest.qWait(milliseconds)
    for _ in range(3):
        QtWidgets.QApplication.processEvents()


@pytest.fixture
def view(monkeypatch):
    escaped = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: escaped.append(error[1]))
    made = SizingView()
    made.resize(340, 520)
    made.show()
    made.show_duty(centre_loaded())
    wait(30)
    yield made
    made.stop()
    made.close()
    assert not escaped


def enter(view, path, text, component=0):
    if len(path) == 3:
        view.reveal(*path[:2])
    field = view.editor.controls[path].inputs[component]
    field.setText(text)
    QtTest.QTest.keyClick(field, Qt.Key_Return)


def test_the_verdict_follows_an_edit_before_any_event_runs(view):
    assert view.verdict.outcome.text() == "✔ PASS"
    enter(view, ("loads", 0, "force"), "-2 kN", component=1)
    assert view.verdict.outcome.text() == "✘ FAIL"
    stress = bending_stress(view.duty, 2000)
    assert view.result["bending"].value == pytest.approx(stress, rel=1e-3)
    assert f"{stress:.4g} MPa (max 98 MPa)" in view.verdict.reason.text()


@pytest.mark.parametrize(("text", "cause"), [("5 kg", "Position"), ("900", "Press")])
def test_bad_input_takes_the_verdict_away_until_it_is_mended(view, text, cause):
    enter(view, ("loads", 0, "at"), text)
    assert view.verdict.outcome.text() == "NO VERDICT"
    assert cause in view.verdict.reason.text()
    enter(view, ("speed",), "120")
    view.open_tab(view.checks)
    assert view.verdict.outcome.text() == "NO VERDICT"
    assert not view.checks.isVisible()
    enter(view, ("loads", 0, "at"), "300")
    assert view.verdict.outcome.text() == "✔ PASS"


def test_what_is_unread_or_not_rated_stands_beside_the_verdict(view):
    view.show_duty(replace(centre_loaded(), unread=("Contact on the shaft",)))
    assert view.verdict.outcome.text() == "? NOT PROVEN"
    assert "Contact on the shaft" in view.verdict.caveats.text()
    radial = [{"acts_on": "nuts", "at": 200, "force": [0, -1300, 0]}]  # × 35 mm > 443 N·m/10
    view.show_duty(replace(centre_loaded(loads=radial), part=parse_part_number("DPM3560")))
    assert view.verdict.outcome.text() == "? NOT PROVEN"
    assert "Not rated" in view.verdict.caveats.text()


def test_a_failed_check_opens_to_its_working_and_a_fix_that_one_click_applies(view):
    view.show_duty(centre_loaded(1500))
    wait(30)
    row = view.checks.rows["bending"]
    assert row.bar.text() == f"✘ {100 * bending_stress(view.duty, 1500) / 98:.0f} %"
    QtTest.QTest.mouseClick(row.title, Qt.LeftButton)
    assert row.check.formula in row.working.text()
    assert row.check.source in row.working.text()
    wait(200)
    row.fix_buttons[0].click()
    assert view.result["bending"].status == "pass"


def test_items_are_added_and_removed(view):
    view.open_tab(view.editor)
    view.editor.add_buttons[edits.add_point_load].click()
    enter(view, ("loads", 1, "force"), "-50", component=1)
    view.editor.items["loads", 0].remove.click()
    assert [load.force for load in view.duty.loads] == [(0, -50, 0)]
    view.editor.items["supports", 1].remove.click()
    assert view.verdict.outcome.text() == "NO VERDICT"


def test_a_load_keeps_its_move_when_that_is_renamed(view):
    view.editor.add_buttons[edits.add_move].click()
    view.reveal("loads", 0)
    view.editor.controls["loads", 0, "during"].menu.actions()[0].trigger()
    enter(view, ("cycle", 0, "name"), "feed")
    assert view.duty.loads[0].during == ("feed",)
    assert view.result is not None


def test_twist_is_waived_and_required_again(view):
    waiver = view.editor.controls["require", "twist"].inputs[1]
    waiver.click()
    assert view.duty.require.twist == "none"
    waiver.click()
    assert view.duty.require.twist is None


def test_a_click_on_a_filtered_candidate_swaps_the_part(view):
    view.open_tab(view.candidates)
    candidates = view.candidates
    candidates.form.maker.set_value(("Ozak",))
    candidates.form.diameter.setText("45")
    candidates.form.diameter.commit()
    assert {result.part.model.maker for result in candidates.results} == {"Ozak"}
    assert max(result.part.model.nut.diameter for result in candidates.results) <= 45
    table = candidates.table
    first = table.topLevelItem(0)
    number = first.text(0)
    QtTest.QTest.mouseClick(
        table.viewport(), Qt.LeftButton, pos=table.visualItemRect(first).center()
    )
    assert view.verdict.part.text() == number != "SSP25-600"


def test_the_bent_shaft_is_the_closed_form_times_the_stated_scale(view):
    bends = []
    view.diagrams.bent.connect(bends.append)
    view.open_tab(view.diagrams)
    view.diagrams.slider.setValue(view.diagrams.slider.maximum())
    part = view.duty.part
    sag = 200 * SPAN**3 / (48 * part.model.shaft.material.E * part.section.Ix)
    scale = float(view.diagrams.in_3d.text().rpartition("×")[2])
    assert bends[-1].travel == 200
    assert np.min(bends[-1].centres[:, 1]) == pytest.approx(-sag * scale, rel=1e-3)
    view.open_tab(view.checks)
    assert bends[-1] is None


def test_values_follow_the_decimal_mark(view):
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        enter(view, ("loads", 0, "force"), "-200,5", component=1)
        assert view.duty.loads[0].force[1] == -200.5
        assert (
            f"{bending_stress(view.duty, 200.5):.4g}".replace(".", ",")
            in view.verdict.reason.text()
        )
    finally:
        QtCore.QLocale.setDefault(QtCore.QLocale.c())


def test_every_tab_fits_a_narrow_panel_and_shows_labels_as_text(view):
    name = "<b>" + "W" * 120 + "</b>"
    load = {"name": name, "acts_on": "shaft", "at": 300, "force": [0, -2000, 0]}
    view.show_duty(centre_loaded(loads=[load]), origins={name: name})
    for index in range(view.tabs.count()):
        view.tabs.setCurrentIndex(index)
        open_every_fold(view.tabs.currentWidget())
        wait(200)
        assert view.width() == 340
        assert not overflowing(view)
    showing = [label for label in view.findChildren(QtWidgets.QLabel) if "<b>" in label.text()]
    assert showing
    assert {label.textFormat() for label in showing} == {Qt.PlainText}


def test_the_governing_check_is_listed_first(view):
    view.show_duty(centre_loaded(stroke=300))  # nearly all the room, which is no lack of margin
    wait(30)
    first = min((row for row in view.checks.rows.values() if row.isVisible()), key=lambda r: r.y())
    assert view.result["stroke"].utilisation > first.check.utilisation
    assert first.check.name == view.result.governing.name == "bending"


def test_the_one_life_leads_and_idle_checks_are_folded_away(view):
    rows = view.checks.rows
    assert view.verdict.life.text().startswith("Life: ")
    folded = [rows[name] for name in ("critical_speed", "twist", "life_hours")]
    assert not any(row.isVisible() for row in folded)
    view.show_duty(replace(view.duty, rpm=500))
    wait(30)
    assert [row.isVisible() for row in folded] == [True, False, False]
    view.checks.others.set_open(True)
    assert all(row.isVisible() for row in folded)


def test_a_cancelled_ranking_offers_no_part_until_it_is_run_again(view, monkeypatch):
    with cancelling(monkeypatch):
        view.open_tab(view.candidates)
    assert view.candidates.table.topLevelItemCount() == 0
    assert "cancelled" in view.candidates.summary.text()
    view.candidates.again.click()
    assert view.candidates.table.topLevelItemCount() > 100


def test_a_cancelled_search_for_fixes_can_be_run_again(view, monkeypatch):
    view.show_duty(centre_loaded(2000))
    wait(30)
    row = view.checks.rows["bending"]
    with cancelling(monkeypatch):
        row.set_open(True)
        wait(200)
    assert row.fix_buttons == []
    row.fixes.itemAt(0).widget().click()
    wait(200)
    assert row.fix_buttons


def test_an_overhang_and_a_machined_section_are_edited_in_place(view):
    view.show_duty(centre_loaded(sections=[{"from": 290, "to": 310, "diameter": 22}], stroke=0))
    enter(view, ("sections", 0, "diameter"), "20")
    enter(view, ("loads", 0, "overhang"), "100")
    # The load acts as if 350 mm along the span, but meets the shaft in the middle.
    moment = 200 * 350 / SPAN * SPAN / 2
    assert view.result["bending"].value == pytest.approx(moment / (np.pi * 20**3 / 32), rel=1e-3)


def test_every_input_has_a_control_that_shows_it(view):
    full = full_duty()
    view.show_duty(full)
    view.open_tab(view.editor)
    open_every_fold(view.editor)
    wait(30)
    wanted = {each.path: each.value_in(full) for each in shown_values(Duty)}
    for listed in lists_of(Duty):
        for index, item in enumerate(listed.value_in(full)):
            for each in shown_values(type(item)):
                wanted[(listed.field, index, *each.path)] = each.value_in(item)
    assert set(view.editor.controls) == set(wanted)
    for path, control in view.editor.controls.items():
        assert control.isVisible(), path
        if hasattr(control, "field"):
            assert control.field.value() == wanted[path]


def test_a_load_case_is_typed_named_in_the_verdict_drawn_and_cleared(view):
    loads = [{"acts_on": "shaft", "at": 300, "force": [0, y, 0]} for y in (-2000, 2000)]
    view.show_duty(centre_loaded(loads=loads))
    enter(view, ("loads", 0, "case"), "down")
    enter(view, ("loads", 1, "case"), "up")
    enter(view, ("loads", 1, "force"), "1000", component=1)
    assert view.result["bending"].value == pytest.approx(bending_stress(view.duty, 2000), rel=1e-3)
    assert "in case 'down'" in view.verdict.reason.text()
    bends = []
    view.diagrams.bent.connect(bends.append)
    view.open_tab(view.diagrams)
    assert bends[-1].centres[:, 1].min() < -1
    QtTest.QTest.keyClicks(view.diagrams.case, "up")
    assert bends[-1].centres[:, 1].max() > 1
    enter(view, ("loads", 0, "case"), "")
    assert view.result["bending"].value == pytest.approx(bending_stress(view.duty, 1000), rel=1e-3)


def test_the_other_model_stands_under_the_checks_that_it_has(view):
    rows = view.checks.rows
    assert rows["deflection"].other_model.text().startswith("Elastic estimate: ")
    assert not rows["bending"].other_model.isVisible()
    view.show_duty(replace(view.duty, nut_model="elastic"))
    wait(30)
    assert rows["static_safety"].other_model.text().startswith("Makers' model: ")


def test_the_parts_table_gives_the_one_life_of_each_row_that_is_scrolled_to(view):
    view.open_tab(view.candidates)
    table = view.candidates.table
    table.scrollToItem(table.topLevelItem(60))
    wait(100)
    own = check(view.candidates.results[60].duty)
    assert life_text(own) in table.topLevelItem(60).toolTip(0)
