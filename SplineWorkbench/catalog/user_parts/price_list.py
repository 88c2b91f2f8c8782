"""The lines of a price list, each of which is about a model that is stated somewhere else."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from ...errors import InputError
from ...inputs.header import heading_key
from ...inputs.numbers import plain_text
from ..audit import ROUNDING
from ..makers.codes import read_code
from ..models import Model
from .typed_row import TypedRow

_QUANTITY = re.compile(
    r"(min_|minimum_|from_|order_|break_)*(qty|quantity|moq|menge|数量)(_from|_break)?|price_break"
)
_LONGEST_CODE = 200


def model_ordered(code: str, models_in: Callable[[str], list[Model]]) -> Model | None:
    """The model that a whole order code is for, such as LT20 for "THK 2 LT20 UU +500L"."""
    text = plain_text(code)[:_LONGEST_CODE]
    models, (maker, _, rest) = models_in(text), text.partition(" ")
    reading = models and (
        read_code(text, models)
        or read_code(rest, (model for model in models if model.maker.lower() == maker.lower()))
    )
    return reading.model if reading else None


def for_the_fewest(rows: Sequence[TypedRow]) -> set[TypedRow]:
    """Of rows that differ only in quantity and price, those for the smallest quantity."""
    breaks = {row: _break_of(row) for row in rows}
    fewest: dict[tuple[object, ...], float] = {}
    for offer, quantity in breaks.values():
        fewest[offer] = min(quantity, fewest.get(offer, math.inf))
    return {row for row, (offer, quantity) in breaks.items() if quantity == fewest[offer]}


def disagreements(row: TypedRow, model: Model) -> Iterator[str]:
    """The columns in which a line says of its model what the catalog does not.

    Of words only the maker is compared, since a buyer has their own for a kind or a material.
    """
    for name, heading in row.header.by_name.items():
        if heading.holds_figures:
            with suppress(InputError):
                value, known = row.value(name), model.values.get(name) or 0.0
                if isinstance(value, float) and not math.isclose(value, known, rel_tol=ROUNDING):
                    yield name
    words = re.findall(r"\w+", plain_text(row.text("maker")).lower())
    maker = re.sub(r"\W", "", model.maker.lower())
    if words and maker not in "".join(words) and maker not in "".join(word[0] for word in words):
        yield "maker"


def _break_of(row: TypedRow) -> tuple[tuple[object, ...], float]:
    """What is offered, which is the row's words, and from what quantity on."""
    offer: list[object] = [row.header, row.name, row.title]
    quantity = 0.0
    for heading in row.header.headings:
        cell = row.row.cells[heading.typed]
        if _QUANTITY.fullmatch(heading_key(heading.typed)):
            digits = re.search(r"\d+", re.sub(r"(?<=\d)[., '](?=\d{3})", "", cell))
            quantity = float(digits[0]) if digits else 0.0
        elif not (heading.is_price or cell[:1].isdigit()):
            offer.append(cell)
    return tuple(offer), quantity
