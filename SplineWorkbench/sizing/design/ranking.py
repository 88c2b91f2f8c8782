"""The order of a design's answers: what passes, then what has no caution, then the smallest."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ..lazy_result import LazyResult
from ..result import Result
from ..rules import caution_kinds as kinds
from ..selection import ranked, ranking

# The cautions that another spline may be free of. Any other holds for every answer to a job.
_OF_THE_PART = {
    kind.name
    for kind in (
        kinds.RINGING,
        kinds.ELASTIC_ESTIMATE,
        kinds.SHORT_LIFE,
        kinds.LARGE_DEFLECTION,
        kinds.UNUSUAL_DATA,
    )
}


def best_first(
    results: Iterable[Result], rank: str = "size", change: Callable[[Result], float] | None = None
) -> list[Result]:
    """Ranked as in `select`, but a pass with no caution leads, and then the least `change`."""
    order = ranking(rank)
    return ranked(results, lambda r: (is_cautioned(r), change(r) if change else 0, order(r)))


def is_cautioned(result: Result) -> bool:
    """Whether it passes with a caution of its own. Of a verdict alone, only ringing is known."""
    if result.outcome != "pass":
        return False
    if isinstance(result, LazyResult):
        return result.rings
    return any(caution.name in _OF_THE_PART for caution in result.cautions)
