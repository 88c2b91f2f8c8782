"""What a spreadsheet's heading names: a catalog column, one that names the row, or an extra one."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import islice
from typing import Literal

from ...errors import InputError
from ...inputs.header import heading_key, without_footnotes
from ...inputs.numbers import plain_text
from ...inputs.sheet import Row
from ...inputs.units import convert, has_unit_of
from ...language import say
from ..columns import COLUMNS, column_name
from .currencies import currencies_in, currency_of

NAMING = ("model", "family", "source", "tables")
KNOWN = tuple(dict.fromkeys(("model", "maker", "kind", "shape", "material", *NAMING, *COLUMNS)))
# What every model has, whatever its kind.
NEEDED = (
    *("kind", "shape", "material", "shaft_diameter", "root_diameter", "max_length"),
    *("nut_diameter", "nut_length", "nut_mass"),
)
# Other headings for two columns, as `heading_key` spells them. The likeliest come first.
MODEL_HEADINGS = (
    *("model", "model_no", "model_number", "model_name", "model_code"),
    *("order_code", "ordering_code", "mpn", "mfr_part_no", "manufacturer_part_no"),
    *("manufacturer_part_number", "part_no", "part_number", "partnumber", "part", "p/n", "pn"),
    *("part_code", "product_code", "catalog_no", "catalogue_no", "designation", "order_no"),
    *("item_no", "item_number", "item", "article_no", "article", "product"),
    *("modell", "bestellnummer", "artikelnummer", "référence", "型番", "形番", "呼び形番", "品番"),
)
_MAKER_HEADINGS = ("manufacturer", "brand", "make", "mfr", "hersteller", "fabricant", "メーカー")
_SPELLINGS = (*MODEL_HEADINGS, *_MAKER_HEADINGS)
HEADER_WORDS = (*KNOWN, *_SPELLINGS)
_PRICE = re.compile(r"price|cost|preis|prix|precio|prezzo|[単定]価|価格|价格|^(net|list|amount)$")
_ABOUT_A_PRICE = re.compile(r"\b(date|valid|centre|center|group|code|source|note|change|break)")
_CURRENCY = ("currency", "curr", "cur", "ccy", "währung", "devise", "通貨")
_PER = re.compile("per|unit|uom|price (per|unit)|preiseinheit")
_SUM = re.compile(r"[\W\d]+")
_BY_LOWER_CASE = {name.lower(): name for name in KNOWN}
_FOR_PEOPLE = ("note", "notes", "comment", "comments", "remarks", "description")
_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)
_EXTRA = re.compile(r"extra[\s:_]+(.+)", re.IGNORECASE)
# No catalog column has one of these words, so a heading with one is never a misspelling.
_TRADE = re.compile(
    r"\b(price|cost|stock|supplier|vendor|delivery|article|sku|discount|qty|lead ?time)s?\b"
    r"|\b(no|nr|number|id|url|link)$"
)
_PHYSICAL = ("mm", "kg", "N", "N·m", "°C", "rpm", "mm/s", "kg/m", "mm³", "mm⁴", "kg·m²", "MPa")
_EVERYDAY = {
    "also",
    "code",
    "for",
    "from",
    "name",
    "note",
    "old",
    "order",
    "size",
    "source",
    "when",
}
_ALIKE = 0.75
_LOOKALIKES = str.maketrans("oil", "011")


@dataclass(frozen=True)
class Heading:
    """A column of a sheet. `name` is the catalog's own, or for an extra column the user's."""

    typed: str
    name: str
    role: Literal["naming", "catalog", "extra", "price_unit"]
    unit: str | None = None
    is_meant: bool = True  # False: an extra column that the user may have meant for the sizing
    is_price: bool = False
    currency_in: str = ""  # for a price: the column that has each row's currency, as it is typed
    per_in: str = ""  # and the one that says for how many it is

    @property
    def holds_figures(self) -> bool:
        """Whether its cells must be numbers."""
        return self.role == "catalog" and COLUMNS[self.name].unit is not None

    def in_unit(self, unit: str, where: str) -> Heading:
        """The heading with the unit from the row under it. Two that differ are refused."""
        unit = (currency_of(unit) or unit) if self.role == "extra" else unit
        if self.unit and self.holds_figures and not _same_unit(self.unit, unit):
            raise InputError(
                say("{}: {} has the unit {} under it. Give one unit.", where, self.typed, unit)
            )
        return replace(self, unit=self.unit or unit)


def read_headings(rows: Sequence[Row], where: str) -> list[Heading]:
    """A column of notes is passed over, and so is a hidden extra one.

    In a table of models, a column that is nearly a catalog column is refused.
    """
    headings = [heading for text in rows[0].cells if (heading := _heading(text, rows))]
    headings = _with_one_for("model", MODEL_HEADINGS, headings, rows)
    headings = _with_one_for("maker", _MAKER_HEADINGS, headings, rows)
    names = [heading.name for heading in headings if heading.role != "extra"]
    if "model" not in names:
        raise InputError(say("{}: no column names the rows. Add one called model.", where))
    if describes_models(names):
        for name in names:
            if names.count(name) > 1:
                raise InputError(say("{}: two columns are called {}. Remove one.", where, name))
        _refuse_slips([each for each in headings if each.typed not in rows[0].hidden], where)
    headings = _with_prices(headings, rows)
    return [h for h in headings if h.role != "extra" or h.typed not in rows[0].hidden]


def describes_models(columns: Collection[str]) -> bool:
    """Whether these columns are meant to state whole models, rather than to price known ones."""
    has_most = 2 * len(set(NEEDED) & set(columns)) > len(NEEDED)
    return has_most or "tables" in columns or "scheme" in columns


def _with_prices(headings: list[Heading], rows: Sequence[Row]) -> list[Heading]:
    """The headings with each price marked, and joined to the columns that say what it is in."""
    extras = [each for each in headings if each.role == "extra"]
    currencies = [each.typed for each in extras if _holds_currencies(each, rows)]
    pers = [e.typed for e in extras if _PER.fullmatch(_title(e)) and e.typed not in currencies]
    others = [each for each in extras if each.typed not in (*currencies, *pers)]
    prices = [each for each in others if _is_price(each)]
    if currencies and not prices:
        prices = [each for each in others if not (each.unit or _TRADE.search(_title(each)))]
    if not prices:
        return headings
    # Beside a price in the row's own currency, one whose heading names another was converted.
    by_row = [each for each in prices if not currencies_in(each.typed)] or prices
    # Each takes the next column of currencies, or else the last one.
    currency_in = dict(zip(by_row, currencies + currencies[-1:] * len(by_row), strict=False))
    per_in = pers[0] if pers else ""

    def marked(each: Heading) -> Heading:
        if each in prices:
            return replace(
                each, is_price=True, currency_in=currency_in.get(each, ""), per_in=per_in
            )
        return replace(each, role="price_unit") if each.typed in currencies + pers else each

    return list(map(marked, headings))


def may_be_for_sizing(heading: Heading, cells: Iterable[str]) -> bool:
    """Whether an extra column has a physical unit, or shares a word with a catalog column."""
    if heading.is_meant or currency_of(heading.unit or ""):
        return False
    quantities = [f"1 {heading.unit or _words(heading.name)[-1]}", *cells]
    known = {word for name in COLUMNS for word in _words(name)} - _EVERYDAY
    return not known.isdisjoint(_words(heading.name)) or any(
        has_unit_of(quantity, unit) for quantity in quantities for unit in _PHYSICAL
    )


def _heading(typed: str, rows: Sequence[Row]) -> Heading | None:
    plain = plain_text(without_footnotes(typed))
    parts = _HEADING.fullmatch(plain)
    title, unit = parts.groups() if parts and parts[1] else (plain, None)
    if title.lower() in _FOR_PEOPLE:
        return None
    if unit is None and currency_of(title) and _most(rows, typed, _SUM.fullmatch):
        title, unit = "Price", title  # but a column called CAD may hold the names of files
    elif unit is None:
        title, unit = _split_unit(title)
    name = _known(title.rstrip(".:"))
    # The catalog's order code is a form with fields in braces. One with none is a supplier's.
    if name and (name != "order_code" or any("{" in row.cells[typed] for row in rows)):
        return Heading(typed, name, "naming" if name in NAMING else "catalog", unit)
    unit = unit and (currency_of(unit) or unit)
    if declared := _EXTRA.fullmatch(title):
        return Heading(typed, declared[1], "extra", unit)
    is_trade = _TRADE.search(" ".join(_words(title))) or heading_key(title) in _SPELLINGS
    return Heading(typed, title, "extra", unit, is_meant=bool(is_trade))


def _with_one_for(
    name: str, spellings: Sequence[str], headings: list[Heading], rows: Sequence[Row]
) -> list[Heading]:
    """If no heading is `name`, one with another of its spellings is. Words go before numbers."""
    if any(each.name == name and each.role != "extra" for each in headings):
        return headings
    found = [each for key in spellings for each in headings if heading_key(each.typed) == key]
    found.sort(
        key=lambda each: _most(rows, each.typed, lambda cell: not any(map(str.isalpha, cell)))
    )
    return [
        Heading(each.typed, name, "naming" if name in NAMING else "catalog")
        if each in found[:1]
        else each
        for each in headings
    ]


def _refuse_slips(headings: list[Heading], where: str) -> None:
    for title in (heading.name for heading in headings if not heading.is_meant):
        if meant := _misspelt(title):
            raise InputError(
                say(
                    "{}: unknown column {}. Did you mean '{}'? If it is one of your own, head it "
                    "'extra {}'.",
                    where,
                    title,
                    meant,
                    title,
                )
            )


def _is_price(heading: Heading) -> bool:
    title = _title(heading)
    is_named = _PRICE.search(title) and not _ABOUT_A_PRICE.search(title)
    return bool(is_named or currencies_in(heading.unit or ""))


def _holds_currencies(heading: Heading, rows: Sequence[Row]) -> bool:
    return _title(heading) in _CURRENCY or _most(rows, heading.typed, currency_of)


def _most(rows: Sequence[Row], typed: str, test: Callable[[str], object]) -> bool:
    """Whether most of the filled cells at the top of this column pass the test."""
    cells = list(islice(filter(None, (row.cells[typed] for row in rows)), 50))
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)


def _title(heading: Heading) -> str:
    return " ".join(_words(heading.name))


def _known(title: str) -> str | None:
    try:
        return title.lower() if title.lower() in NAMING else column_name(title, "")
    except InputError:
        return None


def _split_unit(title: str) -> tuple[str, str | None]:
    """A unit or currency with no brackets, as in "C kN", "C / kN" and "Price in EUR"."""
    for gap in re.finditer(r" in |[ ,/]+", "" if _known(title) else title):
        head, tail = title[: gap.start()], title[gap.end() :]
        column = COLUMNS.get(_known(head) or "")
        if has_unit_of(f"1 {tail}", column.unit) if column and column.unit else currency_of(tail):
            return head, tail
    return title, None


def _misspelt(title: str) -> str | None:
    """The catalog column that this is but for a slip, a look-alike, short words or their order."""
    words = _words(title)
    squashed = "".join(words).translate(_LOOKALIKES)
    for name in KNOWN:
        own = _words(name)
        if squashed == "".join(own).translate(_LOOKALIKES):
            return name
        if len(words) == len(own) > 1 and all(map(_abbreviates, sorted(words), sorted(own))):
            return name
    near = get_close_matches("_".join(words), _BY_LOWER_CASE, 1, _ALIKE)
    return _BY_LOWER_CASE[near[0]] if near else None


def _abbreviates(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    return long.startswith(short) and (len(short) > 2 or short == long)


def _words(title: str) -> list[str]:
    return re.findall(r"[^\W_]+", title[:100].lower()) or [""]


def _same_unit(one: str, other: str) -> bool:
    try:
        return convert(1, one, other) == 1
    except InputError:
        return one == other
