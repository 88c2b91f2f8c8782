"""Checking the whole catalog against one duty."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any, cast

from ..catalog.availability import availability_warning
from ..catalog.builder import as_ordered
from ..catalog.library import extra_columns
from ..catalog.models import Model
from ..catalog.part_number import PartSpec, carried_over
from ..catalog.user_parts import find_extra
from ..duty.records import Duty
from ..duty.validate import validate
from ..errors import InputError
from ..language import say
from ..moved import names_that_left
from ..tracking import tracked
from .check import check, check_parts
from .filters import Filters
from .lazy_result import LazyResult
from .mechanics.layout import kept_touching
from .refit import refitted
from .result import Result
from .rules.factors import nearest_preload
from .rules.preload import Conditions, preload_for

__getattr__ = names_that_left(__name__)

__all__ = ["RANKS", "Filters", "candidate", "select", "select_for_swap", "with_estimates"]

_OUTCOMES = ("pass", "unproven", "fail")
_PAGE = 10  # results that are worked out together


def _size(result: Result) -> tuple[float, ...]:
    part, model = result.part, result.part.model
    return model.shaft.diameter, part.nuts, model.nut.diameter, model.nut.length, part.mass


def _mass(result: Result) -> tuple[float, ...]:
    return (result.part.mass,)


def _margin(result: Result) -> tuple[float, ...]:
    return (result.utilisation, *_size(result))


Order = Callable[[Result], tuple[Any, ...]]
RANKS: dict[str, Order] = {
    "size": _size,
    "mass": _mass,
    "margin": _margin,
}


def select(duty: Duty, filters: Filters | None = None, rank: str = "size") -> list[Result]:
    """Every model that the filters admit: those that pass, then the unproven, then the rest.

    When none passes, those that fail are in the order of how near they come.
    """
    order = ranking(rank)
    validate(duty)
    filters = filters or Filters()
    duty = kept_touching(duty)
    parts = candidates(duty, filters.models(), hollow=bool(filters.hollow))
    return _checked(duty, parts, order)


def select_for_swap(
    duty: Duty, filters: Filters | None = None, rank: str = "size", *, makes_room: bool = True
) -> list[Result]:
    """As `select`, for a swap: each part keeps the options of the one in use, as far as it can.

    With `makes_room`, nuts are moved and the shaft is lengthened where they need it. Each result
    has its duty.
    """
    order, filters, own = ranking(rank), filters or Filters(), duty.part
    validate(duty)
    touching, models = kept_touching(duty), filters.models()
    count = sum(block.count for block in duty.nuts)
    if own is None:
        offered = candidates(duty, models, hollow=bool(filters.hollow))
    else:
        kept = "" if availability_warning(own) else own.model.name
        offered = [own if model.name == kept else carried_over(own, model) for model in models]
    refits: dict[tuple[float, float], Duty] = {}
    parts: dict[Duty, list[PartSpec]] = {}
    for part in offered:
        if filters.hollow not in (None, part.hollow):
            part = part.with_meaning("tube", "thick" if filters.hollow else "solid")
        screw = part.model.screw
        lengths = part.model.nut.length, screw.nut.length if screw else 0.0
        if lengths not in refits:
            refits[lengths] = refitted(touching, *lengths) if makes_room else touching
        fitted = refits[lengths]
        if part is own and fitted == touching:
            fitted = duty
        parts.setdefault(fitted, []).append(replace(part, nuts=count, length=fitted.length))
    results = [
        result.with_duty(replace(fitted, part=result.part))
        for fitted, alike in tracked(parts.items())
        for result in _checked(fitted, alike, order)
    ]
    return ranked(results, order)


def _checked(duty: Duty, parts: Sequence[PartSpec], order: Order) -> list[Result]:
    """The parts' results, ranked. Reading one works out its whole page, which shares the beam."""
    results = ranked(check_parts(duty, parts, estimates=False), order)

    @cache
    def page(number: int) -> list[Result]:
        shown = results[number * _PAGE : (number + 1) * _PAGE]
        return check_parts(duty, [result.part for result in shown])

    def whole(rank: int) -> Result:
        return page(rank // _PAGE)[rank % _PAGE]

    lazy = cast("list[LazyResult]", results)
    return [result.worked_out_by(partial(whole, rank)) for rank, result in enumerate(lazy)]


def ranking(rank: str) -> Order:
    """The order of this name, or that of a column in the user's catalogs, such as a price."""
    if rank in RANKS:
        return RANKS[rank]
    if column := find_extra(rank, extra_columns()):
        return lambda result: (column.sort_key(result.part.model), _size(result))
    known = (*RANKS, *(column.title for column in extra_columns()))
    raise InputError(say("rank: '{}' is not known. Use {}.", rank, ", ".join(known)))


def ranked(results: Iterable[Result], order: Order) -> list[Result]:
    """By outcome and then in that order; if none passes, the nearest first."""
    found = sorted(results, key=lambda result: (_OUTCOMES.index(result.outcome), order(result)))
    if found and found[0].outcome != "pass":
        found.sort(key=_shortfall)
    return found


def with_estimates(duty: Duty | None, shown: Sequence[Result]) -> list[Result]:
    """These results, with any elastic estimate that `estimated_when_read` has left out.

    `duty` is that of the selection. A result that has a duty of its own needs none.
    """

    def completed(result: Result) -> Result:
        own = result.duty or (duty and replace(kept_touching(duty), part=result.part))
        if result.estimate or own is None or result.part.model.kind == "plain":
            return result
        return replace(result, estimate=check(own).estimate)

    return [result.amended(completed) for result in shown]


def estimated_when_read(duty: Duty | None, results: Sequence[Result], count: int) -> list[Result]:
    """Only the first `count` keep their elastic estimate, unless it decides. No verdict changes."""

    def brief(result: Result) -> Result:
        decides = result.estimate and result.estimate.decides
        return result if decides else replace(result, estimate=None)

    return [*results[:count], *(result.amended(brief) for result in results[count:])]


def _shortfall(result: Result) -> float:
    """The utilisation of the check that fails worst; 0 if none does."""
    return result.utilisation if result.outcome == "fail" else 0.0


def candidates(duty: Duty, models: Iterable[Model], *, hollow: bool) -> list[PartSpec]:
    """Each model as it would be ordered for the duty, with the preload that its maker advises."""
    conditions = Conditions.of(duty)
    # Seals can lengthen a nut, and whether a load is overhung depends on its length.
    usual = (as_ordered(m.standard, dict(usual_extras(m, duty.temperature))) for m in models)
    return [candidate(duty, model, preload_for(model, conditions), hollow) for model in usual]


def candidate(duty: Duty, model: Model, preload: str, hollow: bool) -> PartSpec:
    """The model as it would be ordered for the duty, with the options that it has."""
    return PartSpec(
        model,
        nuts=sum(block.count for block in duty.nuts),
        length=duty.length,
        preload=nearest_preload(model, preload),
        hollow=model.shaft.hollow is not None and (hollow or model.shaft.solid is None),
        extras=usual_extras(model, duty.temperature),
    )


def usual_extras(model: Model, temperature: float) -> tuple[tuple[str, str], ...]:
    """Seals, which some makers leave out unless they are ordered; and a cage for the heat."""
    wanted, allowed = {"seals": "both ends"}, model.standard.temperature_range
    if allowed and temperature > allowed[1]:
        wanted["cage"] = "high temperature"
    extras = []
    for key, means in wanted.items():
        option = model.ordering.options.get(key)
        if option and (choice := option.meaning(means)) and choice.code:
            extras.append((key, choice.code))
    return tuple(extras)
