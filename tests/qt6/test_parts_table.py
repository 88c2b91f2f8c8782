"""The table of parts, as the Parts tab has it: sorting, filters, swaps and equivalents."""

import sys
from dataclasses import replace

import pytest

QtTest = pytest.importorskip("PySide6.QtTest")

from panel_cases import centre_loaded, overflowing  # noqa: E402

from SplineWorkbench.catalog import library  # noqa: E402
from SplineWorkbench.gui.kit.qt import Qt, QtCore, QtWidgets  # noqa: E402
from SplineWorkbench.gui.parts.cards import Card  # noqa: E402
from SplineWorkbench.gui.sizing_panel.candidates import CandidatesView  # noqa: E402
from SplineWorkbench.sizing.check import check  # noqa: E402

CARRIED = [{"name": "Table", "acts_on": "nuts", "at": 200, "force": [0, -300, 0]}]


@pytest.fixture
def opened(monkeypatch):
    escaped = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: escaped.append(error[1]))

    def make(width=1100, **changes):
        view = CandidatesView()
        view.resize(width, 400)
        view.show()
        view.sent = []
        view.duty_chosen.connect(view.sent.append)
        view.duty = centre_loaded(**{"loads": CARRIED, **changes})
        view.show_duty(view.duty)
        QtWidgets.QApplication.processEvents()
        return view

    yield make
    assert not escaped


def item_of(view, model):
    row = [result.part.model.name for result in view.results].index(model)
    item = view.table.topLevelItem(row)
    view.table.scrollToItem(item, QtWidgets.QAbstractItemView.PositionAtTop)
    QtWidgets.QApplication.processEvents()
    return item


def cell(view, model, key):
    return item_of(view, model).text(list(view.table.columns).index(key))


def click_row(view, model):
    place = view.table.visualItemRect(item_of(view, model)).center()
    QtTest.QTest.mouseClick(view.table.viewport(), Qt.LeftButton, pos=place)


def click_heading(view, key):
    header, index = view.table.header(), list(view.table.columns).index(key)
    place = QtCore.QPoint(header.sectionViewportPosition(index) + 12, 8)
    QtTest.QTest.mouseClick(header.viewport(), Qt.LeftButton, pos=place)


def enter(field, text):
    field.setText(text)
    QtTest.QTest.keyClick(field, Qt.Key_Return)


def passing(view):
    return [result for result in view.results if result.outcome == "pass"]


def test_a_row_has_the_catalogs_figures_and_the_beams(opened):
    view = opened()
    keys = ("maker", "kind", "shaft", "nut", "mass", "deflection")
    section = view.duty.part.section
    sag = 300 * 500**3 / (48 * view.duty.part.model.shaft.material.E * section.Ix)
    mass = view.duty.part.model.nut.mass + 0.6 * section.mass
    wanted = ["NB", "ball", "⌀23", "⌀37×70", f"{mass:.3g}", f"{sag:.3g}"]
    assert [cell(view, "SSP25", key) for key in keys] == wanted
    assert not view.table.horizontalScrollBar().isVisible()


@pytest.mark.parametrize(
    ("key", "value", "best_is_most"),
    [
        ("mass", lambda result: result.part.mass, False),
        ("maker", lambda result: result.part.model.maker, False),
        ("deflection", lambda result: result["deflection"].value, False),
        ("life", lambda result: result["life_hours"].value, True),
    ],
)
def test_a_heading_sorts_both_ways_and_what_passes_stays_first(opened, key, value, best_is_most):
    view = opened()
    view.form.kind.set_value(("ball",))
    view.form.changed.emit()
    for falling in (best_is_most, not best_is_most):
        click_heading(view, key)
        values = [value(result) for result in passing(view) if value(result) is not None]
        assert len(set(values)) > 2
        assert values == sorted(values, reverse=falling)
        assert view.results[: len(passing(view))] == passing(view)
        assert view.table.topLevelItem(0).text(0) == view.results[0].part.number


def test_each_column_filters_and_the_title_says_so(opened):
    view = opened()
    every, limits = list(view.results), view.form.limits
    for key, text in (("shaft", "30"), ("mass", "3 kg"), ("life", "5000"), ("deflection", "0.3")):
        enter(limits[key], text)
    wanted = [
        result.part.number
        for result in every
        if result.part.model.shaft.diameter <= 30
        and result.part.mass <= 3
        and (result["life_hours"].value or 0) >= 5000
        and result["deflection"].value <= 0.3
    ]
    assert [result.part.number for result in view.results] == wanted != []
    assert "Mass ≤ 3 kg" in view.form.title.text()
    view.form.clear.click()
    assert len(view.results) == len(every)
    QtTest.QTest.keyClicks(view.form.governing, "Bending")
    assert {result.governing.name for result in view.results} == {"bending"}


def test_no_caution_counts_those_of_the_elastic_estimate_out_of_view_too(opened):
    view = opened(require={"deflection": 0.25})
    view.form.maker.set_value(("Ozak",))
    view.form.changed.emit()
    cautions = {result.part.number: check(result.duty).cautions for result in view.results}
    view.form.no_caution.click()
    clean = [number for number, own in cautions.items() if not own]
    assert [result.part.number for result in view.results] == clean
    assert 0 < len(clean) < len(cautions)


def test_the_row_in_use_changes_nothing_and_another_keeps_the_options(opened):
    view = opened(width=330, part="SSP25-1-T1-600-P")
    click_row(view, "SSP25")
    assert view.sent == []
    click_row(view, "SSPF30")
    assert [duty.part.number for duty in view.sent] == ["SSPF30-1-T1-600-P"]


def test_a_narrow_row_says_what_moves_to_make_room(opened):
    view = opened(width=330, nuts=[90], stroke=420, loads=[{**CARRIED[0], "at": 90}])
    click_row(view, "SSP40")
    (duty,) = view.sent
    assert duty.length > 600 and check(duty)["stroke"].status == "pass"
    card = Card.at(view.table.indexFromItem(item_of(view, "SSP40")))
    assert card.lines[0].startswith("NB ball ⌀")
    assert f"shaft {duty.length - 600:g} mm longer" in card.lines[1]
    view.form.set_open(True)
    QtWidgets.QApplication.processEvents()
    assert view.width() == 330 and not overflowing(view)


def test_a_price_is_shown_sorted_and_filtered(opened, tmp_path):
    prices = "model,Price (EUR)\nSSP30,210\nSSPF30,95.5\nSSP40,on request\n"
    (tmp_path / "prices.csv").write_text(prices, encoding="utf-8")
    library.set_user_folders([tmp_path])
    try:
        view = opened()
        key = "own Price (EUR)"
        click_heading(view, key)
        assert [result.part.model.name for result in view.results[:2]] == ["SSPF30", "SSP30"]
        assert [cell(view, name, key) for name in ("SSPF30", "SSP40")] == ["95.5", "on request"]
        enter(view.form.limits[key], "100")
        assert [result.part.model.name for result in view.results] == ["SSPF30"]
    finally:
        library.set_user_folders([])


def test_equivalents_are_listed_with_their_verdicts_and_can_be_used(opened):
    view = opened(width=330, part="SSPF25A-600")
    view.same_seat.click()
    folds = view.equivalents.folds
    assert view.same_seat.text() == f"Equivalents ({len(folds)})"
    assert not view.table.isVisible()
    number, fold = next(each for each in folds.items() if "LF25" in each[0])
    texts = " ".join(label.text() for label in fold.findChildren(QtWidgets.QLabel))
    assert "THK" in texts and "PASS" in texts and " %, C0 " in texts
    fold.findChild(QtWidgets.QPushButton).click()
    (duty,) = view.sent
    assert duty.part.number == number
    assert replace(duty, part=view.duty.part) == view.duty
