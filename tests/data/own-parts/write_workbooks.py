"""Writes the workbooks in buyers/, whose figures are made up. It needs openpyxl and XlsxWriter.

tests/core/catalog/test_buyers_files.py says what each must give.
"""

from datetime import date
from pathlib import Path

import openpyxl
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

FOLDER = Path(__file__).with_name("buyers")
HEAD = ["Model", "Price (EUR)"]
EURO, YEN = '#,##0.00\\ "€"', "[$¥-411]#,##0"
OWN = {"model": "HS20", "maker": "In-house", "kind": "ball", "shape": "cylinder"}
OWN |= {"material": "bearing steel", "shaft_diameter (mm)": 20, "root_diameter (mm)": 17.5}
OWN |= {"grooves": 4, "shaft_mass (kg/m)": 2.4, "max_length (mm)": 1200, "nut_diameter (mm)": 35}
OWN |= {"nut_length (mm)": 60, "nut_mass (g)": 220, "C (kN)": 8, "C0 (kN)": 15, "CT (Nm)": 90}
OWN |= {"C0T (Nm)": 170, "M01 (Nm)": 95}
RAISED, LOWERED, STRUCK = {"font_script": 1}, {"font_script": 2}, {"font_strikeout": True}


def write(name, *sheets):
    """With XlsxWriter. A sheet is its rows, or a dict of them and more.

    A cell is a value, (value, its format), (formula, its result), or a list of runs.
    """
    with xlsxwriter.Workbook(FOLDER / f"{name}.xlsx") as book:
        for given in sheets:
            options = given if isinstance(given, dict) else {"rows": given}
            sheet = book.add_worksheet(options.get("title"))
            for area in options.get("merged", ()):
                sheet.merge_range(area, "")
            for row, cells in enumerate(options["rows"]):
                for column, cell in enumerate(cells):
                    write_cell(book, sheet, row, column, cell)
            for row in options.get("hidden_rows", ()):
                sheet.set_row(row - 1, options={"hidden": True})
            for column in options.get("hidden_columns", ()):
                sheet.set_column(f"{column}:{column}", options={"hidden": True})
            if "then" in options:
                options["then"](sheet)


def write_cell(book, sheet, row, column, cell):
    if isinstance(cell, list):
        runs = (book.add_format(run) if isinstance(run, dict) else run for run in cell)
        sheet.write_rich_string(row, column, *runs)
    elif isinstance(cell, tuple) and str(cell[0]).startswith("="):
        sheet.write_formula(row, column, cell[0], None, cell[1])
    elif isinstance(cell, tuple):
        style = cell[1] if isinstance(cell[1], dict) else {"num_format": cell[1]}
        sheet.write(row, column, cell[0], book.add_format(style))
    elif cell is not None:
        sheet.write(row, column, cell)


def own(cells=(), headings=()):
    """The rows of a sheet with one model, some of whose cells and headings are changed."""
    row, renamed = OWN | dict(cells), dict(headings)
    return [[renamed.get(heading, heading) for heading in row], list(row.values())]


def price_lists():
    two = [["SSP20A", 185], ["LT20", 150]]
    letter = [["Acme Linear GmbH"], ["Manufacturer:", "various"], ["Part No.", "PL-2026"], []]
    write("letterhead", {"rows": [*letter, HEAD, *two], "merged": ["A1:B1"]})
    total = [["Subtotal", ("=SUM(B3:B4)", 335)], [], ["Grand total", ("=B5", 335)], ["Ex works."]]
    write("captions and totals", [HEAD, ["Keyed nuts"], *two, *total])
    rows = [["Part No.", "Price", None], [None, "EUR", "USD"], ["SSP20A", 185, 201]]
    write("two header rows", {"rows": rows, "merged": ["A1:A2", "B1:C1"]})
    rows = [["Model", "Price (EUR)", None], [None, "1-9", "10+"], ["SSP20A", 185, 160]]
    write("breaks across", {"rows": rows, "merged": ["A1:A2", "B1:C1"]})
    rows = [[None, "List price", None, "Net price", None], ["Model", "EUR", "USD", "EUR", "USD"]]
    rows += [["SSP20A", 185, 201, 160, 174]]
    write("groups above", {"rows": rows, "merged": ["B1:C1", "D1:E1"]})
    rows = [["Model", "Min. qty", "Price (EUR)"], ["SSP20A", 10, 160], [None, 1, 185]]
    write("breaks down", {"rows": [*rows, [None, 100, 120]], "merged": ["A2:A4"]})
    rows = [HEAD, ["SSP20A", ("=1.5*100", 150)], ["LT20", ("=NA()", "#N/A")]]
    write("errors", [*rows, ["LT25", ("=1/0", "#DIV/0!")], ["LT30", ("=Z99", 0)]])
    rows = [HEAD, ["SSP20A", 99], *two]
    write("filtered", {"rows": rows, "hidden_rows": [2], "then": lambda s: s.autofilter("A1:B4")})
    rows = [["Model", "Price (EUR)", "Cost (EUR)", "Price (EUR)"], ["SSP20A", 99, 60, 185]]
    write("hidden columns", {"rows": rows, "hidden_columns": "BC"})
    rows = [["Model", "Price", "Currency"], ["SSP20A", 185, "EUR"], ["LT20", 15000, "JPY"]]
    write("hidden currency", {"rows": rows, "hidden_columns": "C"})
    old = {"title": "Old", "rows": [HEAD, ["SSP20A", 99]], "then": lambda s: s.very_hidden()}
    write("hidden sheet", old, {"rows": [HEAD, *two], "then": lambda s: s.activate()})
    rows = [["Model", "Price"], ["SSP20A", (185, EURO)], ["LT20", (15000, YEN)], ["LT25", 170]]
    accounting = '_-[$£-809]* #,##0.00_-;\\-[$£-809]* #,##0.00_-;_-[$£-809]* "-"??_-;_-@_-'
    rows += [["LT30", (210, accounting)], ["LT40", (0, accounting)]]
    write("currency formats", [*rows, ["LT50", (310, '"CHF"\\ #,##0.\\-')]])
    rows = [["Model", "Price"], ["SSP20A", (185, EURO)], ["LT20", (90, '0.00" €/m"')]]
    write("price a metre", rows)
    write("thousands", [["Model", "Price (kJPY)"], ["LT20", (15500, "#,##0.0,")]])
    write(
        "a sheet for each currency",
        {"title": "EUR", "rows": [["Model", "Price"], two[0]]},
        {"title": "THK", "rows": [["All prices in JPY"], ["Model", "Price"], ["LT20", 15000]]},
    )
    write("two tables", [HEAD, two[0], [], ["Model", "Price (JPY)"], ["LT20", 15000]])
    rows = [["Model", "Price (EUR)", "Currency"], ["SSP20A", 185, "EUR"], ["LT20", 15000, "JPY"]]
    write("two currencies for one price", rows)
    rows = [["SSP20A", "POA"], ["LT20", (0, '0.00;-0.00;"POA"')], ["LT25", "ca. 170"]]
    write("words", [HEAD, *rows, ["LT30", (date(2026, 5, 12), "d.m")], ["LT40", "n/a"]])
    rows = [["SSP20A", [STRUCK, "199", {}, " 185"]], [["LT20", RAISED, "1"], ["150", RAISED, "2)"]]]
    write("rich text", [HEAD, *rows, ["LT25", (170, STRUCK)], ["LT30", ["12", RAISED, "50"]]])
    rows = [["Model", "Discount", "Stock no.", "Bin", "Lead time"]]
    rows += [["SSP20A", (0.15, "0%"), (412, "00000"), (12034, "00-000"), (3, '0" weeks"')]]
    write("other formats", [*rows, [(20, '"LT"0'), None, (7, '"A-"0'), None, (5, '0" days"')]])
    write("note in the margin", [HEAD, ["SSP20A", 185, None, "ask Purchasing"], two[1]])
    write("repeated", [HEAD, *two, ["SSP 20 A", 185], ["LT20", 155]])
    write("side by side", [[*HEAD, None, *HEAD], [*two[0], None, *two[1]]])
    rows = [["Part No.", "Manufacturer", "Order code", "Kind", "Shaft diameter (mm)", "C (kN)"]]
    rows[0] += ["Material", "Length (mm)", "Price (EUR)"]
    rows += [[10023, "Nippon Bearing", "SSP25A-1-300", "Ball spline", 25, 12.8, "Steel", 300, 185]]
    write(
        "described", [*rows, [10024, "THK", "LT20UU", "Ball spline", 20, None, "Steel", 300, 150]]
    )


def own_parts():
    marked = {"M01 (Nm)": ["95", RAISED, "1"], "model": ["HS20", RAISED, "a"], "C (kN)": "8*"}
    headings = {"C0 (kN)": ["C", LOWERED, "0", RAISED, "2)", {}, " (kN)"], "maker": "Manufacturer"}
    write("own footnotes", own(marked, headings))
    cells = {
        "C (kN)": (8000, '0" N"'),
        "C0 (kN)": (15000, "0.0,"),
        "nut_mass (g)": (0.22, '0.00" kg"'),
    }
    cells |= {"shaft_diameter (mm)": (20, '"Ø"0'), "root_diameter (mm)": (17.5, "0")}
    cells |= {"max_length (mm)": (1200, '[>=1000]0.0," m";0" mm"'), "CT (Nm)": ("90", '@" Nm"')}
    write("own units in formats", own(cells, {"CT (Nm)": "CT"}))
    write("own wrong unit in a format", own({"M01 (Nm)": (95, '0" kg"')}))
    write("own power of ten", own({"max_length (mm)": ["10", RAISED, "3"]}))
    rows = own({"max_temperature (°C)": 60})
    write("own hidden limit", {"rows": rows, "hidden_columns": "S"})
    old = {"rows": own(), "then": lambda sheet: sheet.hide()}
    write("own hidden sheet", old, {"rows": [HEAD, ["LT20", 150]], "then": lambda s: s.activate()})
    top = [*list(OWN)[:10], "Nut", None, None, "Load ratings (kN)", None, "Moments (Nm)"]
    below = [
        *[None] * 10,
        "diameter (mm)",
        "length (mm)",
        "mass (g)",
        "C",
        "C0",
        "CT",
        "C0T",
        "M01",
    ]
    merged = ["K1:M1", "N1:O1", "P1:R1"]
    write("own groups", {"rows": [top, below, list(OWN.values())], "merged": merged})


def with_openpyxl():
    book = openpyxl.Workbook()
    sheet = book.active
    raised = TextBlock(InlineFont(vertAlign="superscript"), "1")
    sheet.append(["Order code", "Unit price"])
    sheet.append(["SSP20A-1-300", CellRichText("185", raised, " €")])
    sheet.append(["SSP20A-1-500", 230])
    sheet.append(["LT20", "=B3*2"])
    sheet.append(["LT25", 99])
    sheet["B3"].number_format = "#,##0.00 [$EUR]"
    sheet.row_dimensions[5].hidden = True
    book.save(FOLDER / "never calculated.xlsx")


if __name__ == "__main__":
    price_lists()
    own_parts()
    with_openpyxl()
