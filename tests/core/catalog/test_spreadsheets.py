"""Spreadsheets as people keep them. The workbooks were written by XlsxWriter and openpyxl."""

import io
import zipfile

import pytest
from checkout import PROJECT
from own_catalog import CSV, HEADINGS, ROW, names, read, sheet

from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.catalog.user_parts import find_extra
from SplineWorkbench.errors import InputError

WORKBOOKS = PROJECT / "tests/data/own-parts/workbooks"
KEPT, INLINE, SPOILT = (
    (WORKBOOKS / f"{name}.xlsx").read_bytes() for name in ("kept", "inline", "spoilt")
)
HS20 = {"maker": "In-house", "kind": "ball", "shape": "cylinder", "material": "bearing steel"}
HS20 |= {"shaft_diameter": 20, "root_diameter": 17.5, "grooves": 4, "shaft_mass": 2.4}
HS20 |= {"max_length": 1200, "nut_diameter": 35, "nut_length": 60, "nut_mass": 0.22}
HS20 |= {"C": 8000, "C0": 15000, "CT": 90, "C0T": 170, "M01": 95}
BARE = "model,maker,kind,shape,material,shaft_diameter,root_diameter,grooves,shaft_mass,max_length,"
BARE += "nut_diameter,nut_length,nut_mass,C,C0,CT,C0T,M01"
UNITS = ",,,,,mm,mm,,kg/m,mm,mm,mm,g,kN,kN,Nm,Nm,Nm"


def is_hs20(model):
    return {name: model.values.get(name) for name in HS20} == HS20 and "M02" not in model.values


def edited(old, new, workbook=INLINE):
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        assert any(old.encode() in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old.encode(), new.encode()))
    return packed.getvalue()


def test_a_workbook_with_titles_units_merges_formulas_and_a_hidden_price_list(tmp_path):
    parts = read(tmp_path, {"kept.xlsx": KEPT})
    short, long, flanged = parts.models
    assert parts.faults == ()
    assert [(m.name, m.family) for m in parts.models] == [
        ("HS20", "Keyed"),
        ("HS20L", "Keyed"),
        ("HF20", "Flanged"),
    ]
    assert is_hs20(short)
    # A stored 9.125 is no 9125, although the text 17,5 stands above it.
    assert (long.maker, long.ratings.C, long.nut.length) == ("In-house", 9125, 80)
    models = (short, long, flanged, find_model("SSP20A"))
    assert {c.heading: [c.value(model) for model in models] for c in parts.extras} == {
        "Price (EUR)": [1249.5, "on request", None, None],
        "Stock no.": ["00412", 413, None, None],
        "Checked": ["2026-03-01", None, None, None],
    }


SAVED = {
    "inline strings": ("a.xlsx", INLINE),
    "with macros": ("a.XLSM", INLINE),
    "strict XML": ("a.xlsx", edited("schemas.openxmlformats.org/spreadsheetml", "purl.oclc.org/x")),
    "a cell with no address": ("a.xlsx", edited('<c r="G2">', "<c>")),
    "a Japanese reading": ("a.xlsx", edited("<t>HS20</t>", "<t>HS20</t><rPh><t>エ</t></rPh>")),
    "a float's noise": ("a.xlsx", edited("<v>2.4</v>", "<v>2.3999999999999999</v>")),
    "a formula that gives nothing": (
        "a.xlsx",
        edited("<v>95</v></c>", '<v>95</v></c><c r="S2" t="str"><f>""</f><v></v></c>'),
    ),
    "Unicode text": ("a.txt", CSV.replace(",", "\t").replace("\n", "\r\n").encode("utf-16")),
    "a row of units": ("a.csv", f"{BARE}\n{UNITS}\n{ROW}"),
    "units in brackets": ("a.csv", f"{BARE}\nUnit{UNITS.replace('mm', '[mm]')}\n{ROW}"),
    "dashes among the units": (
        "a.csv",
        f"{BARE}\n-,-,-,-,-{UNITS[4:].replace(',,', ',-,')}\n{ROW}",
    ),
    "a count's unit": ("a.csv", f"{BARE}\n{UNITS.replace('mm,,', 'mm,pcs,')}\n{ROW}"),
    "units twice": ("a.csv", f"{HEADINGS}\n{UNITS.replace('Nm', 'N·m')}\n{ROW}"),
    "units with no brackets": ("a.csv", CSV.replace("(", "").replace(")", "")),
    "wide letters": ("a.csv", CSV.replace("ball", "ｂａｌｌ").replace("g steel", "g\xa0steel")),
    "a rule of dashes": ("a.csv", f"{HEADINGS}\n---,---,---\n{ROW}"),
    "headings over the headings": ("a.csv", f"model,maker,kind,,,Shaft\n{CSV}"),
    **{
        f"{none} for none": ("a.csv", sheet("M02 (Nm)", none))
        for none in (*"-–—−－ー", "--", "n/a")
    },
}


@pytest.mark.parametrize(("file", "content"), SAVED.values(), ids=SAVED)
def test_the_same_part_however_it_is_kept(tmp_path, file, content):
    parts = read(tmp_path, {file: content})
    assert (names(parts), parts.faults) == (["HS20"], ())
    assert is_hs20(parts.models[0])


def test_a_second_table_has_its_own_headings_and_units(tmp_path):
    swapped = HEADINGS.replace("C (kN),C0 (kN)", "C0 (N),C (N)")
    second = ROW.replace("HS20", "HS21").replace(",8,15,", ",15000,8000,")
    third = ROW.replace("HS20", "HS22")
    parts = read(tmp_path, {"a.csv": f"{CSV}\n{swapped}\n{second}\n{BARE}\n{UNITS}\n{third}"})
    assert (names(parts), parts.faults) == (["HS20", "HS21", "HS22"], ())
    assert all(map(is_hs20, parts.models))


def test_what_is_wrong_in_a_workbook_is_named_by_sheet_and_row(tmp_path):
    parts = read(tmp_path, {"a.xlsx": SPOILT})
    starts = (
        "a.xlsx, sheet Nuts, row 3: M02: its formula has no saved value",
        "a.xlsx, sheet Nuts, row 4: M02: '#REF!' is not a number",
        "a.xlsx, sheet Nuts, row 5: max_length: 2026-05-01 is a date",
        "a.xlsx, sheet Sheet2: it is empty",
        "a.xlsx, sheet Notes: no header row",
    )
    assert names(parts) == ["HS20"]
    assert all(fault.startswith(start) for fault, start in zip(parts.faults, starts, strict=True))


MERGE_ALL = '</sheetData><mergeCells><mergeCell ref="A2:XFD1048576"/></mergeCells>'
YAML = "format: 1\ntables:\n  t:\n    source: s\n    values: {nut_mass: '0,5'}\n"
YAML += "    columns: {C: N}\n    rows:\n      - [20, 1.250]\n"
REFUSED = {
    "a.xls": (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    "a.ods": (b"PK", "Save it as .xlsx"),
    "a.pdf": (b"%PDF", "Copy its table"),
    "README": ("Our parts", "Copy its table"),
    "README.txt": ('"Our" parts', "no header row"),
    ".old.csv": (CSV, "hidden files"),
    "empty.csv": ("", "it is empty"),
    "empty.xlsx": (b"", "not an .xlsx workbook"),
    "empty.yaml": ("format: 1", "no family or table"),
    "cut.xlsx": (INLINE[:3000], "damaged"),
    "doctype.xlsx": (edited("<worksheet ", "<!DOCTYPE w><worksheet "), "damaged"),
    "huge.xlsx": (edited("<sheetData>", " " * 17_000_000 + "<sheetData>"), "over the limit"),
    "merged.xlsx": (edited("</sheetData>", MERGE_ALL), "over the limit"),
    "two-units.csv": (f"{HEADINGS}\n{UNITS.replace('kN', 'N')}\n{ROW}", "has the unit N under it"),
    "only-units.csv": (f"{BARE}\n{UNITS}", "no rows"),
    "dash.csv": (CSV.replace(",8,15,", ",-,15,"), "it has no C."),
    "nameless.csv": (CSV.replace("model,", "Type,"), "no column names the rows"),
    "commas.csv": (sheet("bore (mm)", "1.250", delimiter=";").replace("2.4", "2,4"), "ambiguous"),
    "list.csv": (
        sheet("standard_lengths (mm)", "500 1.250", delimiter=";").replace("17.5", "17,5"),
        "'1.250' is ambiguous",
    ),
    "text.xlsx": (
        edited(
            "><v>1200</v>",
            ' t="str"><v>1.200</v>',
            edited("><v>17.5</v>", ' t="str"><v>17,5</v>'),
        ),
        "row 2, max_length (mm): '1.200' is ambiguous",
    ),
    "commas.yaml": (YAML, "line 8: C: '1.250' is ambiguous"),
}


@pytest.mark.parametrize("file", REFUSED)
def test_a_file_that_gives_no_part_is_named_and_the_rest_load(tmp_path, file):
    content, cause = REFUSED[file]
    parts = read(tmp_path, {file: content, "z.csv": CSV.replace("HS20", "GOOD20")})
    (fault,) = parts.faults
    assert names(parts) == ["GOOD20"]
    assert fault.startswith(file)
    assert cause in fault


def test_a_subfolder_is_named_and_litter_is_not(tmp_path):
    for folder in ("old", ".git", "__MACOSX"):
        (tmp_path / folder).mkdir()
    litter = ("~$a.xlsx", ".~lock.a.csv#", "._a.csv", ".DS_Store", "Thumbs.db", "desktop.ini")
    (fault,) = read(tmp_path, dict.fromkeys(litter, b"\0")).faults
    assert fault.startswith("old: subfolders are not read")


def test_a_workbook_beside_its_csv_is_quiet_until_they_differ(tmp_path):
    parts = read(tmp_path, {"a.xlsx": INLINE, "b.csv": CSV})
    assert ([model.source for model in parts.models], parts.faults) == (["b.csv"], ())
    parts = read(tmp_path, {"b.csv": CSV.replace(",8,15,", ",7,15,")})
    assert [model.ratings.C for model in parts.models] == [7000]
    assert "another model has this name (b.csv, line 2)" in parts.faults[0]


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("MO2 (Nm)", "M02"),
        ("M0.2 (Nm)", "M02"),
        ("max temp (°C)", "max_temperature"),
        ("Temperature, max. (°C)", "max_temperature"),
        ("Maximum temperature (°C)", "max_temperature"),
        ("max_temprature (°C)", "max_temperature"),
        ("key-width (mm)", "key_width"),
        ("hollow onyl", "hollow_only"),
        ("famliy", "family"),
    ],
)
def test_a_misspelt_column_is_no_extra_one(tmp_path, heading, meant):
    parts = read(tmp_path, {"a.csv": sheet(heading, "80", delimiter=";")})
    assert (parts.models, parts.extras) == ((), ())
    assert f"Did you mean '{meant}'?" in parts.faults[0]


@pytest.mark.parametrize(
    ("heading", "cell"), [("MA2 (Nm)", "300"), ("Hitze", "80 °C"), ("Hollow shaft?", "yes")]
)
def test_an_extra_column_that_may_be_meant_for_the_sizing_is_named(tmp_path, heading, cell):
    parts = read(tmp_path, {"a.csv": sheet(heading, cell)})
    assert (names(parts), [column.heading for column in parts.extras]) == (["HS20"], [heading])
    assert "not sized with" in parts.faults[0]
    parts = read(tmp_path, {"a.csv": sheet(f"Extra {heading}", cell)})
    assert ([column.heading for column in parts.extras], parts.faults) == ([heading], ())


@pytest.mark.parametrize(
    ("heading", "cell", "shown", "value"),
    [
        ("Price (EUR)", "12.50", "Price (EUR)", 12.5),
        ("Price €", "12,50", "Price (EUR)", 12.5),
        ("Preis", "1.250,50 €", "Preis (EUR)", 1250.5),
        ("Price in CHF", "1'250.-", "Price (CHF)", 1250),
        ("Cost", "$1,250.00", "Cost ($)", 1250),
        ("Cost [USD]", "$1,250", "Cost (USD)", 1250),
        ("価格", "12,500円", "価格 (JPY)", 12500),
        ("Lead time (weeks)", "3 weeks", "Lead time (weeks)", 3),
        ("In stock", "0", "In stock", 0),
        ("Stock number", "00123", "Stock number", "00123"),
        ("Stock number", "12-3456", "Stock number", "12-3456"),
        ("Shelf", "12 A", "Shelf", "12 A"),
    ],
)
def test_extra_columns(tmp_path, heading, cell, shown, value):
    parts = read(tmp_path, {"a.csv": sheet(heading, cell, delimiter=";")})
    assert parts.faults == ()
    assert [(c.heading, c.value(parts.models[0])) for c in parts.extras] == [(shown, value)]
    assert is_hs20(parts.models[0])


def test_numbers_sort_before_words_and_blanks_come_last(tmp_path):
    parts = read(tmp_path, {"a.csv": sheet("Price (EUR)", "100", "-", "ask", "9.5", "20")})
    price = find_extra("PRICE", parts.extras)
    for descending, order in ((False, ["9.5", "20", "100"]), (True, ["100", "20", "9.5"])):
        ranked = sorted(parts.models, key=lambda m: price.sort_key(m, descending=descending))
        assert [price.text(model) for model in ranked] == [*order, "ask", ""]


def test_two_currencies_are_never_ranked_as_one(tmp_path):
    parts = read(tmp_path, {"a.csv": sheet("Price", "€100", "£90")})
    with pytest.raises(InputError, match=r"Price \(EUR\), Price \(GBP\)"):
        find_extra("price", parts.extras)
    assert [find_extra("price (gbp)", parts.extras).value(m) for m in parts.models] == [None, 90]
    assert find_extra("colour", parts.extras) is None


def test_a_price_list_names_what_it_cannot_take(tmp_path):
    prices = "model;price\n;EUR\nHS 20;5\nHS99;6\nHS20;7\nSSP20A;1,250\n"
    parts = read(tmp_path, {"a.csv": prices, "b.csv": CSV})
    assert [(c.heading, c.value(parts.models[0])) for c in parts.extras] == [("price (EUR)", 5)]
    causes = ("line 6: price: '1,250' is ambiguous", "no model HS99", "HS20 has 5 as its price")
    assert all(cause in fault for cause, fault in zip(causes, parts.faults, strict=True))
