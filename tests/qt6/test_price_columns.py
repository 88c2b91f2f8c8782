"""A buyer's prices in the table of parts."""

import pytest

pytest.importorskip("PySide6.QtTest")

from panel_cases import centre_loaded

from SplineWorkbench.catalog import library
from SplineWorkbench.gui.parts.ranking import RankingView
from SplineWorkbench.sizing.selection import Filters, select

PRICES = """Model,Price,Currency
SSP40,210,EUR
SSP50,95,EUR
SSP60,100,JPY
SSP80A,POA,JPY
SSP100A,on request,JPY
"""


def test_each_currency_is_sorted_by_itself_even_among_words(tmp_path):
    (tmp_path / "prices.csv").write_text(PRICES, encoding="utf-8")
    library.set_user_folders([tmp_path])
    try:
        view = RankingView()
        view.show_ranking(select(centre_loaded(), Filters(makers=("NB",), shapes=("cylinder",))))
        for unit, first in ("EUR", ["SSP50", "SSP40"]), ("JPY", ["SSP60", "SSP100A", "SSP80A"]):
            view.rank.set_value(f"own Price ({unit})")
            view.arrange()
            assert [result.part.model.name for result in view.results[: len(first)]] == first
    finally:
        library.set_user_folders([])
