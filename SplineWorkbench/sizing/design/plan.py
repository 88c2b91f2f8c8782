"""What an answer of `design` remembers beside its duty, and the rows in which answers are shown."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...catalog.models import Model
from ...duty.job import Job
from ..filters import Filters
from ..result import Result
from .assumptions import Assumption, assumptions, for_kind

_SIZES = (2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150)  # mm


@dataclass(frozen=True)
class Plan:
    """The job that an answer was found for, and what it takes to put the answer in a machine."""

    job: Job  # as it was typed, with no assumption filled in
    filters: Filters
    changes: tuple[str, ...] = ()  # what must change in the machine, in short sentences
    site: Any = None  # the place in the machine; None: there is no machine yet

    def assumed(self, model: Model) -> tuple[Assumption, ...]:
        """What was assumed for the answer with this model."""
        return assumptions(for_kind(self.job, model.kind))

    def to_dict(self, model: Model) -> dict[str, Any]:
        """What the answer with this model adds to a result's JSON."""
        return {
            "size": size_of(model),
            "assumed": {
                each.key: {"value": each.value, "text": str(each.text)}
                for each in self.assumed(model)
            },
            "changes": [str(change) for change in self.changes],
        }


def size_of(model: Model) -> int:
    """The usual size that is nearest to its shaft's diameter. One maker's 20 is 18.2 mm thick."""
    return min(_SIZES, key=lambda size: abs(math.log(size / model.shaft.diameter)))


def rows_by_size(results: Iterable[Result]) -> list[list[Result]]:
    """The answers in one row for each size of shaft. Each row, and the rows, keep their order."""
    rows: dict[int, list[Result]] = {}
    for result in results:
        rows.setdefault(size_of(result.part.model), []).append(result)
    return list(rows.values())
