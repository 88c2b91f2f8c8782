"""Price lists and own parts as buyers keep them: each reads as it shows, or is refused aloud.

tests/data/own-parts/write_workbooks.py wrote the workbooks.
"""

import shutil

import pytest
from checkout import PROJECT
from own_catalog import CSV, HEADINGS, ROW

from SplineWorkbench.catalog import library
from SplineWorkbench.catalog.user_parts import own_models
from SplineWorkbench.cli.program import run

WORKBOOKS = PROJECT / "tests/data/own-parts/buyers"
BOTH = {"Price (EUR)": {"SSP20A": 185, "LT20": 150}}
APART = {"Price (EUR)": {"SSP20A": 185}, "Price (JPY)": {"LT20": 15000}}
ONLY_LT20 = {"Price (EUR)": {"LT20": 150}}


@pytest.fixture
def load(tmp_path):
    def load(name, text=None):
        if text is None:
            shutil.copy(WORKBOOKS / f"{name}.xlsx", tmp_path)
        else:
            (tmp_path / name).write_text(text, encoding="utf-8")
        library.set_user_folders([tmp_path])

    yield load
    library.set_user_folders([])


def assert_gives(columns, *causes):
    """These extra columns and nothing else, with one message for each cause."""
    found = {
        column.heading: {
            key: c.text if c.number is None else c.number for key, c in column.cells.items()
        }
        for column in library.extra_columns()
    }
    faults = library.user_faults()
    assert found == columns, faults
    assert len(faults) == len(causes), faults
    assert all(cause in fault for cause, fault in zip(causes, faults, strict=True)), faults


def ssp20a(columns):
    return {heading: {"SSP20A": value} for heading, value in columns.items()}


PRICE_WORKBOOKS = {
    "letterhead": [BOTH],
    "captions and totals": [BOTH],
    "two header rows": [ssp20a({"Price (EUR)": 185, "Price (USD)": 201})],
    "breaks across": [ssp20a({"Price 1-9 (EUR)": 185, "Price 10+ (EUR)": 160})],
    "groups above": [
        ssp20a({"List price (EUR)": 185, "List price (USD)": 201})
        | ssp20a({"Net price (EUR)": 160, "Net price (USD)": 174})
    ],
    "breaks down": [ssp20a({"Min. qty": 1, "Price (EUR)": 185})],
    "errors": [
        {"Price (EUR)": {"SSP20A": 150, "LT30": "0"}},
        *("'#N/A' is an error", "'#DIV/0!' is an error", "'0' is no price"),
    ],
    "filtered": [BOTH, "hidden rows are left out, and it has 1"],
    "hidden columns": [ssp20a({"Price (EUR)": 185})],
    "hidden currency": [APART],
    "hidden sheet": [BOTH],
    "currency formats": [
        {"Price (EUR)": {"SSP20A": 185}, "Price (¥)": {"LT20": 15000}, "Price": {"LT25": 170}}
        | {"Price (GBP)": {"LT30": 210}, "Price (CHF)": {"LT50": 310}}
    ],
    "price a metre": [{"Price (EUR)": {"SSP20A": 185}, "Price (€/m)": {"LT20": 90}}],
    "thousands": [{"Price (kJPY)": {"LT20": 15.5}}],
    "a sheet for each currency": [APART],
    "two tables": [APART],
    "two currencies for one price": [ssp20a({"Price (EUR)": 185}), "the sheet says JPY"],
    "words": [
        {"Price (EUR)": {"SSP20A": "POA", "LT20": "POA", "LT25": "ca. 170", "LT30": "2026-05-12"}},
        *("'ca. 170' is no price", "'2026-05-12' is no price"),
    ],
    "rich text": [{"Price (EUR)": BOTH["Price (EUR)"] | {"LT30": "12⁵⁰"}}, "is no price"],
    "other formats": [
        ssp20a({"Discount (%)": 15, "Bin": "12-034", "Lead time (weeks)": 3})
        | {"Stock no.": {"SSP20A": "00412", "LT20": "A-7"}, "Lead time (days)": {"LT20": 5}}
    ],
    "note in the margin": [BOTH, "'ask Purchasing' is in a column with no heading"],
    "repeated": [BOTH, "row 5: LT20 has 150 as its Price already"],
    "side by side": [{}, "'model' is repeated"],
    "described": [
        {
            "Part No.": {"SSP25A": 10023, "LT20": 10024},
            "Length (mm)": {"SSP25A": 300, "LT20": 300},
            "Price (EUR)": {"SSP25A": 185, "LT20": 150},
        }
    ],
    "never calculated": [ssp20a({"Unit price (EUR)": 185}), "hidden rows", "no saved value"],
}


@pytest.mark.parametrize("name", PRICE_WORKBOOKS)
def test_a_workbook_of_prices(load, name):
    load(name)
    assert_gives(*PRICE_WORKBOOKS[name])


PRICE_TEXTS = {
    "Model,Price,Currency\nSSP20A,185,EUR\nLT20,15000,JPY": [APART],
    "Model;Curr.;Net\nSSP20A;€;185,00\nLT20;yen;15,000": [
        {"Net (EUR)": {"SSP20A": 185}, "Net (JPY)": {"LT20": 15000}}
    ],
    "Model,Price\nSSP20A,185\nLT20,15000 JPY": [
        {"Price": {"SSP20A": 185}, "Price (JPY)": {"LT20": 15000}}
    ],
    "Model,Price\nPrices in EUR\nSSP20A,185\nPrices in JPY\nLT20,15000": [APART],
    "Model,Price\nSSP20A,185\nLT20,150\nFreight: 20 USD\nAll prices in EUR.": [BOTH],
    "Model,Price (EUR)\nSSP20A,185\nPrices in JPY\nLT20,15000": [
        ssp20a({"Price (EUR)": 185}),
        "the sheet says JPY",
    ],
    "Model,Price,Cost (JPY)\n,EUR,\nSSP20A,1.85E+02,9": [
        ssp20a({"Price (EUR)": 185, "Cost (JPY)": 9})
    ],
    "Model,CAD\nLT20,lt20.step": [{"CAD": {"LT20": "lt20.step"}}],
    "Model,Order code,EUR\nLT20,LT20+500L,190\nLT20,LT20+300L,150": [
        ONLY_LT20 | {"Order code": {"LT20": "LT20+500L, LT20+300L"}}
    ],
    "Parts with CAD\nModel,Price\nLT20,150": [{"Price": {"LT20": 150}}],
    "CAD data on request\nModel,Price\nLT20,150": [{"Price": {"LT20": 150}}],
    "Model,Price (EUR),Per\nSSP20A,185,1\nLT20,1400,10": [
        {"Price (EUR)": {"SSP20A": 185}, "Price (EUR per 10)": {"LT20": 1400}}
    ],
    "Part No.\tPrice (EUR)\nSSP20A\t185\nLT20\t150": [BOTH],
    "P/N|EUR\nSSP20A\u200b|185\nlt 20|150,-": [BOTH],
    "sep=;\nOrder code;Price €\nSSP20A-1-300;185\nTHK 2 LT20 UU +500L;150": [BOTH],
    '型番,価格\nLT20,"15,000円"': [{"価格 (JPY)": {"LT20": 15000}}],
    "Model,Price,\n,EUR,USD\nSSP20A,185,201": [ssp20a({"Price (EUR)": 185, "Price (USD)": 201})],
    "Model,Price (EUR)\nSSP20A,185¹\nLT20*,150 *": [BOTH],
    "Model,Price (EUR)\nSSP20A,1,850\nLT20,150": [ONLY_LT20, "line 2: '850' is in a column"],
    'Model,Price (EUR)\n"SSP20A,185\nLT20,150': [ONLY_LT20, "line 2: not CSV"],
    "Model;Price (EUR)\nSSP20A;1.850\nLT20;150,00": [ONLY_LT20, "1.850 may mean 1850"],
    "Model,Price (EUR)\nLT20ZQ,99\nLT20,150": [ONLY_LT20, "there is no model LT20ZQ."],
    "Model,Brand,Price (EUR)\nLT20,Acme,150": [ONLY_LT20, "the maker of LT20 is not the catalog's"],
    "Model,C (kN),Price (EUR)\nLT20,1,150": [ONLY_LT20, "the C of LT20 is not the catalog's"],
}


@pytest.mark.parametrize("text", PRICE_TEXTS)
def test_a_text_file_of_prices(load, text):
    load("prices.csv", text)
    assert_gives(*PRICE_TEXTS[text])


def test_several_codes_of_a_model_show_the_range_of_their_prices(load):
    load("prices.csv", "Model,Price,Bin\nSSP20A-1-500,230,A\nSSP20A-1-300,185,B")
    model = library.find_model("SSP20A")
    assert [(c.text(model), c.value(model)) for c in library.extra_columns()] == [
        ("185–230", 185),
        ("A, B", "A, B"),
    ]


def test_a_suppliers_other_goods_are_one_warning(load):
    goods = "".join(f"6{number}-2RS,20,4.5\n" for number in range(9000))
    load("prices.csv", f"Part No.,Shaft diameter (mm),Price (EUR)\n{goods}LT20,20,150")
    assert_gives(ONLY_LT20, "62-2RS, 63-2RS and 8996 more")


@pytest.mark.parametrize("name", ["own footnotes", "own units in formats", "own groups"])
def test_a_workbook_of_own_parts_gives_the_figures_that_it_shows(load, tmp_path, name):
    load("plain.csv", CSV)
    plain = library.find_model("HS20")
    (tmp_path / "plain.csv").unlink()
    load(name)
    assert_gives({})
    assert library.find_model("HS20").values == plain.values


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("own wrong unit in a format", "is a mass, but a moment is needed"),
        ("own power of ten", "'10³' is not a number"),
        ("own hidden sheet", "hidden rows are left out"),
    ],
)
def test_an_own_part_that_cannot_be_read_is_named(load, name, cause):
    load(name)
    assert library.models_in("HS20") == []
    (fault,) = library.user_faults()
    assert cause in fault


def test_a_limit_in_a_hidden_column_still_holds(load):
    load("own hidden limit")
    assert library.find_model("HS20").temperature_range[1] == 60


def test_one_odd_cell_costs_only_its_row(load):
    good = ROW.replace(",", ";").replace(".", ",")
    odd = good.replace("HS20", "HS21").replace("1200", "1.200")
    load("own.csv", f"{HEADINGS.replace(',', ';')}\n{odd}\n{good}")
    assert library.find_model("HS20").shaft.root_diameter == 17.5
    assert_gives({}, "line 2, max_length (mm): '1.200' is ambiguous")


def test_currencies_are_never_ranked_together_by_the_command_line(load, tmp_path):
    load("hidden currency")
    arguments = ["select", str(PROJECT / "tests/data/carriage.yaml"), "--catalog", str(tmp_path)]
    refused = run([*arguments, "--rank", "price"])
    assert refused.code == 2
    assert "Price (EUR), Price (JPY)" in refused.problems[0]


def test_a_check_builds_only_the_rows_that_it_needs(load, tmp_path, monkeypatch):
    rows = [ROW.replace("HS20", f"OWN{number}") for number in range(1000, 1300)]
    rows[7] = rows[7].replace(",8,15,", ",8000,15,")
    load("own.csv", "\n".join([HEADINGS, *rows]))
    built, build = [], own_models.build_model
    monkeypatch.setattr(own_models, "build_model", lambda r: built.append(r.name) or build(r))
    duty = str(PROJECT / "tests/data/carriage.yaml")
    assert run(["check", duty, "--json", "--catalog", str(tmp_path)]).problems == ()
    assert library.find_model("OWN1200").name == "OWN1200"
    assert (built, library.faults_so_far()) == (["OWN1200"], ())
    assert len(library.models_with("nut_diameter", lambda size: size == 42)) > len(built) == 1
    (fault,) = library.user_faults()
    assert fault.startswith("own.csv, line 9: OWN1007")
