"""Whether a part can be ordered today, and what to order if it cannot."""

from __future__ import annotations

from contextlib import suppress
from functools import cache

from ..errors import InputError
from ..language import joined, say, translatable
from .equivalents import equivalents
from .library import shipped_model
from .models import Model
from .part_number import PartSpec, carried_over, not_listed, parse_part_number

_MOST_NAMED = 4


def availability_warning(spec: PartSpec) -> str:
    """Why the maker would not take this order, and what to order instead; "" if it would.

    A part from a document's older copy of the catalog is judged by today's.
    """
    today = as_listed_today(spec)
    model = today.model
    if model.discontinued:
        said = [say("{} no longer lists {}.", model.maker, model.name)]
        said.append(translatable(model.discontinued))
        if others := equivalents(today)[:_MOST_NAMED]:
            names = (f"{each.part.model.maker} {each.part.model.name}" for each in others)
            said.append(say("These fit its seat: {}.", joined(", ", names)))
        return joined(" ", said)
    if missing := not_listed(today):
        choices = (joined(say(" with "), (say("“{}”", c.label) for c in each)) for each in missing)
        return say(
            "{} does not list {} for {}. Ask the maker, or order {}.",
            model.maker,
            joined(say(" or "), choices),
            model.name,
            carried_over(today, model.standard).number,
        )
    if today is not spec and _written_codes(today) != _written_codes(spec):
        return say("{} no longer lists {}. Order {}.", model.maker, spec.number, today.number)
    return ""


def as_listed_today(spec: PartSpec) -> PartSpec:
    """The same order on the shipped data, if the part is from an older copy of that."""
    own = spec.model.standard
    shipped = _shipped(own.name) if "replaceable" in own.values else None
    if (
        shipped
        and shipped is not own
        and (shipped.maker, shipped.family) == (own.maker, own.family)
    ):
        with suppress(InputError):
            return parse_part_number(spec.number, [shipped], saved=True)
    return spec


@cache
def _shipped(name: str) -> Model | None:
    return shipped_model(name)


def _written_codes(spec: PartSpec) -> set[str]:
    return {choice.written for _, choice in spec.chosen} - {""}
