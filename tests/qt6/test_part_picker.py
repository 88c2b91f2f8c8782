import pytest

pytest.importorskip("PySide6")

from SplineWorkbench.catalog.library import all_models, find_model
from SplineWorkbench.catalog.part_number import PartSpec, options, parse_part_number
from SplineWorkbench.errors import InputError
from SplineWorkbench.gui.insert.part_picker import PartPicker
from SplineWorkbench.gui.kit.qt import Qt


@pytest.fixture
def picker():
    return PartPicker()


def test_a_pasted_number_sets_every_option(picker):
    picker.search.setText("ssp20a - 1 - t1 - 350")
    assert picker.code.text() == "SSP20A-1-T1-350"
    assert (picker.nuts.value(), picker.length.value()) == (1, 350)
    assert picker.choices["preload"].currentText() == "T1: Light preload"


@pytest.mark.parametrize("number", ["LSAG40 C1 R500", "LSAG4 C1 R100 T1"])
def test_a_saved_part_that_its_maker_no_longer_lists_is_shown_and_says_so(picker, number):
    spec = parse_part_number(number, saved=True)
    picker.set_spec(spec)
    assert picker.browser.sizes.currentText() == spec.model.name
    assert all(combo.currentText() for combo in picker.choices.values())
    assert picker.notes.text().startswith(("IKO no longer lists", "IKO does not list"))


def test_an_option_that_a_size_lacks_is_not_offered(picker):
    picker.search.setText("SSP25A-1-T2-200")
    picker.browser.sizes.setCurrentText("SSP4")
    preload = picker.choices["preload"]
    assert preload.findData("T2") == -1
    assert picker.spec().number == "SSP4-1-T1-200"  # the next lighter
    picker.browser.sizes.setCurrentText("SSP30A")
    assert picker.spec().number == "SSP30A-1-T2-200"


def test_choices_keep_their_meaning_under_another_maker(picker):
    picker.search.setText("SSPF25A-2-T1-500")
    picker.browser.chosen.emit(find_model("LBF25"))
    assert picker.spec().number == "2 LBF25 UU CL +500L"
    picker.choices["tube"].setCurrentIndex(picker.choices["tube"].findText("K: Thick-walled tube"))
    assert picker.code.text() == "2 LBF25 UU CL +500L K"


def test_every_choice_of_every_maker_reaches_the_order_code(picker):
    offers = {
        (model.maker, option.key, choice.code): (model, row, choice)
        for model in all_models()
        for option in options(model).all
        for row, choice in enumerate(option.choices)
    }
    for (_, key, code), (model, row, choice) in offers.items():
        picker.set_spec(PartSpec(model, length=900))
        picker.choices[key].setCurrentIndex(row)
        assert choice.text in picker.choices[key].currentText()
        assert parse_part_number(picker.code.text()).code(key) == code


def test_sizes_that_fit_a_bore_come_first_and_the_rest_are_one_click_away(picker):
    browser = picker.browser
    browser.offer_first([find_model("SSPF25A"), find_model("LT25")])
    picker.set_spec(parse_part_number("SSPF25A-1-300"))
    assert {model.name for model in browser.shown} == {"SSPF25A", "LT25"}
    browser.only_fitting.click()
    assert (len(browser.shown), picker.spec().number) == (len(all_models()), "SSPF25A-1-300")
    browser.only_fitting.click()
    picker.search.setText("SSP10-1-200")
    assert (browser.only_fitting.isChecked(), picker.code.text()) == (False, "SSP10-1-200")


def test_filters_narrow_the_families(picker):
    picker.browser.maker.setCurrentText("THK")
    picker.browser.kind.setCurrentIndex(picker.browser.kind.findData("plain"))
    families = picker.browser.families.findItems("", Qt.MatchContains)
    assert {item.text() for item in families} == {"DP", "DPM"}
    assert picker.spec().model.maker == "THK"


def test_an_unknown_number_is_no_part(picker):
    picker.search.setText("SSPF26A-2-600")
    assert "SSPF25A" in picker.problem.text()
    with pytest.raises(InputError):
        picker.spec()


def test_every_model_can_be_chosen_and_fits_the_panel(picker):
    for model in all_models():
        picker.browser.chosen.emit(model)
        assert picker.spec().model.name == model.name
        assert picker.minimumSizeHint().width() <= 350, model.name
        for mark in model.marks:
            is_of_another_shaft = "hollow" in mark.field and not picker.spec().hollow
            assert is_of_another_shaft or mark.reason in picker.notes.text()
