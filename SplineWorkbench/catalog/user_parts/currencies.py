"""Currencies, as headings, cells and titles name them. They are told apart, and never converted."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...inputs.numbers import plain_text

_SPELLINGS = {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP", "円": "JPY", "YEN": "JPY"}
_SPELLINGS |= {"US$": "USD", "FR.": "CHF", "SFR.": "CHF"}
_CODES = "AED AUD BGN BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF IDR ILS INR JPY KRW MXN MYR NOK NZD"
_CODES += " PHP PLN RMB RON RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR KR ZŁ KČ 元"
_CURRENCIES = set(_CODES.split())
_MAY_MEAN = {"$": "AUD CAD HKD MXN NZD SGD TWD USD", "¥": "CNY JPY RMB"}
# After "in" or a bracket; or last, if no sum stands before it and it is no everyday word too.
_STATED = re.compile(r"(?:\bin |\()([^\s()]+)|(?:^|[^\d\s] +)(?!cad|try|ron)([^\s()]+)$", re.I)
WITH_NO_CENTS = ("JPY", "¥", "KRW", "₩")


@lru_cache(maxsize=1024)
def currency_of(text: str) -> str:
    """One spelling for a currency's sign or code; "" if the text is neither."""
    word = plain_text(text).upper()
    is_sign = re.fullmatch(r"[A-Z]{0,2}\W", word) and unicodedata.category(word[-1]) == "Sc"
    return _SPELLINGS.get(word, word if is_sign or word in _CURRENCIES else "")


def currencies_in(text: str) -> set[str]:
    """Those that stand as words in a text, such as "EUR/m"."""
    return set(filter(None, map(currency_of, re.split(r"[\s\d_/,;:.()\[\]-]+", plain_text(text)))))


def currency_stated(title: str) -> str:
    """The one currency that a title is about, as in "Prices in EUR" or "THK 2026 (JPY)"; or "".

    A sum such as "Freight: 20 EUR" states none, and nor does a word such as that of "CAD data".
    """
    words = re.sub(r"(?<!\d)(19|20)\d\d(?!\d)", " ", plain_text(title).replace("_", " "))
    places = _STATED.findall(words.strip())
    named = {currency for pair in places for currency in currencies_in(" ".join(pair))}
    return min(named) if len(named) == 1 == len(currencies_in(words)) else ""


def unit_with(currency: str, unit: str) -> str:
    """The unit of a cell that names this currency, under a heading that has this unit.

    The cell's currency counts, but a bare $ or ¥ is the heading's dollar or yen.
    """
    if not currency or currencies_in(unit) & {currency, *_MAY_MEAN.get(currency, "").split()}:
        return unit
    return currency if currency_of(unit) or not unit else f"{currency}, {unit}"
