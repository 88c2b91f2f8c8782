import csv

import pytest

from SplineWorkbench import api
from SplineWorkbench.model.actions.machining import add_shaft_end
from SplineWorkbench.model.actions.order_list import order_lines, order_sheet, write_order_csv

NUMBER = "SSPF25A-2-T1-600"


@pytest.fixture
def axis(doc):
    part = doc.addObject("App::Part", "Axis")
    api.insert(NUMBER, part)
    return part


def link_to(source, count=0):
    link = source.Document.addObject("App::Link", "Link")
    link.LinkedObject, link.ElementCount = source, count
    source.Document.recompute()
    return link


def quantities(doc):
    return [(line.number, line.quantity) for line in order_lines(doc)]


def test_a_set_is_one_line(doc, axis):
    api.insert(NUMBER, doc)
    api.insert("SSP10-1-200", doc)
    assert quantities(doc) == [("SSP10-1-200", 1), (NUMBER, 2)]


def test_sets_machined_differently_are_not_merged(doc, axis):
    add_shaft_end(api.insert(NUMBER, doc), "journal")
    assert quantities(doc) == [(NUMBER, 1), (NUMBER, 1)]


@pytest.mark.parametrize("expanded", [True, False])
def test_links_and_arrays_multiply(doc, axis, expanded):
    head = doc.addObject("App::Part", "Head")
    folder = head.newObject("App::DocumentObjectGroup", "Folder")
    array = link_to(axis, 3)
    array.ShowElement = expanded
    folder.addObject(array)
    link_to(link_to(head), 2)
    # The original, and three in each of: the head, its Link, and that Link's two copies.
    assert quantities(doc) == [(NUMBER, 1 + 3 * 4)]
    axis.Visibility = False
    assert quantities(doc) == [(NUMBER, 3 * 4)]


def test_hiding_a_set_does_not_drop_it(doc, axis):
    axis.Visibility = False
    assert quantities(doc) == [(NUMBER, 1)]


def test_a_draft_array_counts(doc, axis):
    import Draft

    Draft.make_ortho_array(axis, n_x=2, n_y=3, n_z=1)
    axis.Visibility = False
    doc.recompute()
    assert quantities(doc) == [(NUMBER, 6)]


def test_a_set_in_a_linked_file_counts(doc, axis, tmp_path):
    import FreeCAD

    doc.saveAs(str(tmp_path / "axis.FCStd"))
    machine = FreeCAD.newDocument("Machine")
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    for _ in range(2):
        machine.addObject("App::Link", "Link").LinkedObject = axis
    assert quantities(machine) == [(NUMBER, 2)]


@pytest.mark.parametrize("label", ["=1+1", "+1", "-2", "@SUM(A1)", "12 mm", "a;=1+1"])
def test_labels_stay_text(doc, tmp_path, label):
    api.insert(NUMBER, doc).Label = label
    sheet = order_sheet(doc)
    assert (sheet.get("A2"), sheet.get("B2"), sheet.get("F2")) == (1, NUMBER, label)
    write_order_csv(doc, tmp_path / "order.csv")
    text = (tmp_path / "order.csv").read_text("utf-8-sig")
    (row,) = csv.DictReader(text.splitlines())
    assert row["Used for"][0] not in "=+-@"
    assert ";" not in text


def test_the_sheet_is_renewed_in_place(doc, axis):
    other = api.insert("SSP10-1-200", doc)
    sheet = order_sheet(doc)
    other.PartNumber = NUMBER
    doc.recompute()
    assert order_sheet(doc) == sheet
    assert (sheet.get("A2"), sheet.getContents("B3")) == (2, "")


def test_an_empty_document_is_refused(doc):
    with pytest.raises(api.InputError, match="Insert"):
        order_sheet(doc)


def test_assemblys_own_bill_shows_the_part_number(doc):
    pytest.importorskip("AssemblyApp")
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    api.insert(NUMBER, assembly)
    bill = doc.addObject("Assembly::BomObject", "Bill")
    bill.columnsNames = ["Index", "Name", "Quantity"]
    doc.recompute()
    assert any(NUMBER in bill.getContents(cell) for cell in bill.getUsedCells())


def test_an_array_of_the_shaft_itself_counts_its_elements(doc):
    link_to(api.insert(NUMBER, doc), 4)
    assert quantities(doc) == [(NUMBER, 5)]


def test_each_instance_of_a_sub_assembly_counts(doc):
    pytest.importorskip("AssemblyApp")
    station, machine = (doc.addObject("Assembly::AssemblyObject", name) for name in "AB")
    api.insert(NUMBER, station)
    for _ in range(3):
        machine.newObject("Assembly::AssemblyLink", "Station").LinkedObject = station
    station.Visibility = False
    doc.recompute()
    assert quantities(doc) == [(NUMBER, 3)]


def test_sets_that_differ_in_one_option_are_two_lines(doc):
    numbers = ["LT20 +300L", "LT20 UU +300L", "LT20 UU +300L K", "LT20 UU +300L N"]
    numbers += ["LSAG10 C1 R200", "LSAG10 C1 R200 /OH", "SSP10-1-200", "SSP10-1-200-KGF"]
    for number in numbers:
        api.insert(number, doc)
    assert quantities(doc) == [(number, 1) for number in sorted(numbers)]


def test_the_remarks_tell_what_to_ask_before_ordering(doc, tmp_path):
    for number in ("NS2020 +4000L", "LSAG4 C1 R100 T1", "DP20 +300L"):
        api.insert(number, doc)
    write_order_csv(doc, tmp_path / "order.csv")
    rows = list(csv.reader((tmp_path / "order.csv").read_text("utf-8-sig").splitlines()))
    plain, iko, thk = (row[-1] for row in rows[1:])
    assert plain == ""  # THK's plain nuts are from another edition
    assert "IKO does not list" in iko
    assert "2006 edition" in thk and "Ask THK to quote" in thk
    assert "2006 edition" in order_sheet(doc).get("G4")


def test_a_machined_set_names_its_drawing(doc):
    shaft = api.insert("SSP10-1-200", doc)
    add_shaft_end(shaft, "journal")
    api.drawing(shaft).Views[0].DrawingNumber = "Z-12"
    assert order_lines(doc)[0].remarks == "Ends machined to drawing Z-12 rev. A"
