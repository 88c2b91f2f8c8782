"""What the user adds to the order list stays with its part when the list is written again."""

import shutil
from pathlib import Path

import FreeCAD
import pytest
from machines import reopened

from SplineWorkbench import api


def column(sheet, letter, rows=8):
    contents = [sheet.getContents(f"{letter}{row}").lstrip("'") for row in range(1, rows + 1)]
    return contents[: max(row for row, content in enumerate(contents, 1) if content)]


def beside(sheet, key, value):
    """One column's cells by those of another, below the first row."""
    pairs = zip(column(sheet, key), [*column(sheet, value), *[""] * 8], strict=False)
    return dict(list(pairs)[1:])


def labelled(doc, label, number):
    shaft = api.insert(number, doc)
    shaft.Label = label
    return shaft


@pytest.fixture
def sheet(doc):
    labelled(doc, "Lift", "SSP25A-1-600"), labelled(doc, "Feed", "SSP13A-1-200")
    sheet = api.order_sheet(doc)
    for address, content in {"H1": "Price", "H2": "120", "H3": "310"}.items():
        sheet.set(address, content)
    return sheet


def test_prices_formulas_and_formats_stay_with_their_parts(doc, sheet, tmp_path):
    for address, content in {"I2": "=A2 * H2", "I3": "=A3 * H3", "I4": "=sum(I2:I3)"}.items():
        sheet.set(address, content)
    sheet.setStyle("B3", "italic")
    doc = reopened(doc, tmp_path / "priced.FCStd")
    labelled(doc, "Probe", "SSP10-1-200"), labelled(doc, "Twin", "SSP25A-1-600")
    sheet = api.order_sheet(doc)
    assert beside(sheet, "F", "H") == {"Feed": "120", "Probe": "", "Lift, Twin": "310"}
    assert sheet.getStyle("B4") == {"italic"}
    sheet.set("I3", "50")
    doc.recompute()
    assert sheet.get("I5") == 120 + 50 + 2 * 310


def test_a_price_neither_goes_nor_passes_to_another_part(doc, sheet):
    (lift,) = doc.getObjectsByLabel("Lift")
    lift.PartNumber = "SSP30A-1-600"
    api.order_sheet(doc)
    prices = {"SSP13A-1-200": "120", "SSP25A-1-600": "310"}
    assert beside(sheet, "B", "H") == prices | {"SSP30A-1-600": ""}
    assert (sheet.get("A3"), sheet.get("G3")[:22]) == (0, "No longer in the model")
    lift.PartNumber, lift.Label = "SSP25A-1-600", "Hoist"
    api.order_sheet(doc)
    assert beside(sheet, "B", "H") == prices
    assert (sheet.get("A3"), sheet.get("F3"), sheet.getContents("G3")) == (1, "Hoist", "")


def test_the_users_rows_and_columns_may_lie_among_ours(doc, sheet):
    sheet.insertColumns("B", 1), sheet.insertRows("3", 1), sheet.insertRows("1", 1)
    typed = {"A1": "Order 17", "A2": "Qty", "B2": "Supplier", "B5": "Local"}
    for address, content in (typed | {"A4": "5", "C4": "SSP25A-1-600", "G4": "Spares"}).items():
        sheet.set(address, content)
    sheet.removeColumns("D", 1)  # the maker
    labelled(doc, "Twin", "SSP25A-1-600")
    api.order_sheet(doc)
    assert column(sheet, "A") == ["Order 17", "Qty", "1", "5", "2"]
    assert column(sheet, "B") == ["", "Supplier", "", "", "Local"]
    assert column(sheet, "H") == ["", "Price", "120", "", "310"]
    assert column(sheet, "I") == ["", "Maker", "NB", "", "NB"]


def test_what_is_typed_over_a_cell_is_set_aside_once_that_value_changes(doc, sheet):
    sheet.set("A3", "4"), sheet.set("G3", "Urgent")
    api.order_sheet(doc)
    assert (sheet.get("A3"), sheet.get("G3")) == (4, "Urgent")
    labelled(doc, "Twin", "SSP25A-1-600")
    api.order_sheet(doc)
    assert (sheet.get("A3"), sheet.get("G3")) == (2, "Urgent")
    assert column(sheet, "I") == ["Typed before", "", "4"]


def test_a_sheet_of_an_earlier_release_keeps_its_prices(doc, tmp_path):
    path = shutil.copy(Path(__file__).with_name("priced-order-list.FCStd"), tmp_path)
    doc = FreeCAD.openDocument(str(path))
    doc.getObjectsByLabel("Feeder")[0].PartNumber = "SSP30A-1-200"
    labelled(doc, "Probe", "SSP10-1-200")
    for _ in range(2):
        sheet = api.order_sheet(doc)
        rows = sorted(zip(*(column(sheet, letter)[1:] for letter in "HAF"), strict=False))
        assert rows == [
            ("", "1", "Feeder"),
            ("", "1", "Probe"),
            ("120", "0", "Feeder"),
            ("310", "1", "Plain"),
            ("450", "1", "Machined"),
            ("9", "", ""),
        ]
    assert sheet.get("H8") == 889


def test_named_bearings_are_counted_for_each_instance(doc):
    machine = doc.addObject("App::Part", "Machine")
    shaft = api.insert("SSP20A-1-600", machine)
    for at, bearing in ((20, "6004-2rs"), (100, "6004-2RS"), (580, "6204")):
        api.add(shaft, "Support", Position=at, Bearing=bearing)
    doc.addObject("App::Link", "Twin").LinkedObject = machine
    sheet = api.order_sheet(doc)
    assert beside(sheet, "B", "A") == {"SSP20A-1-600": "2", "6004-2RS": "4", "6204": "2"}
    assert sheet.get("G4") == "Deep groove ball bearing, 20 × 47 × 14 mm"


def test_a_drawing_in_another_file_is_named_with_that_file(doc, tmp_path):
    shaft = api.insert("SSP10-1-200", doc)
    api.add_shaft_end(shaft, "journal")
    api.drawing(shaft).Views[0].DrawingNumber = "Z-12"
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    machine = FreeCAD.newDocument("Machine")
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    machine.addObject("App::Link", "Link").LinkedObject = shaft
    assert api.order_list(machine)[0].remarks.endswith("Z-12 rev. A in axis.FCStd")
