"""The results of a selection: every verdict at once, and the rest for a part that someone reads."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from .result import FITS, Outcome, Result
from .rules.judging import Judged


class Verdict:
    """How one part stands, over all the checks and load cases that have been counted."""

    def __init__(self) -> None:
        self.failed: dict[str, float] = {}  # each check's utilisation, by its name
        self.unproven: dict[str, float] = {}
        self.highest = 0.0  # the utilisation of the checks that pass, but for the fits


def count(verdicts: Sequence[Verdict], checks: Iterable[Judged]) -> None:
    """Count these checks towards the verdicts, which are those of the same parts in order."""
    highest = np.zeros(len(verdicts))
    for check in checks:
        name, used = check.rule.name, check.utilisation
        for index in np.flatnonzero(check.status == "fail").tolist():
            _keep_worst(verdicts[index].failed, name, used.item(index))
        for index in np.flatnonzero((check.status == "not_rated") & check.needed).tolist():
            _keep_worst(verdicts[index].unproven, name, used.item(index))
        if name not in FITS:
            highest = np.maximum(highest, np.where(check.status == "pass", used, 0.0))
    for verdict, value in zip(verdicts, highest.tolist(), strict=True):
        verdict.highest = max(verdict.highest, value)


def _keep_worst(faults: dict[str, float], name: str, utilisation: float) -> None:
    faults[name] = max(faults.get(name, 0.0), 0.0 if math.isnan(utilisation) else utilisation)


class LazyResult(Result):
    """A Result that knows its verdict. When more is read, it makes the whole one and asks that."""

    __slots__ = ("_verdict", "_whole")
    _verdict: Verdict
    _whole: Callable[[], Result]

    @staticmethod
    def of(verdict: Verdict, whole: Callable[[], Result], **known: Any) -> Result:
        """`known` are the fields that can be read without calling `whole`."""
        result = object.__new__(LazyResult)
        for name, value in (known | {"_verdict": verdict, "_whole": cache(whole)}).items():
            object.__setattr__(result, name, value)  # as any frozen record sets its fields
        return result

    @property
    def outcome(self) -> Outcome:
        """As the whole result's."""
        if self._verdict.failed:
            return "fail"
        return "unproven" if self._verdict.unproven or self.unread else "pass"

    @property
    def faults(self) -> dict[str, float]:
        """As the whole result's."""
        unproven = {name: used or 1.0 for name, used in self._verdict.unproven.items()}
        return unproven | self._verdict.failed

    @property
    def utilisation(self) -> float:
        """As the whole result's."""
        verdict = self._verdict
        return max((verdict.failed or verdict.unproven).values(), default=verdict.highest)

    def amended(self, change: Callable[[Result], Result], **known: Any) -> Result:
        """As the whole result's, but the change waits until the result is read."""
        kept = {"part": self.part, "unread": self.unread, "duty": self.duty}
        return self.of(self._verdict, lambda: change(self._whole()), **kept | known)

    if not TYPE_CHECKING:  # or mypy would accept any attribute

        def __getattr__(self, name):
            """Python asks here for a field that has not been set."""
            if name not in self.__dataclass_fields__:
                raise AttributeError(f"'Result' object has no attribute '{name}'")
            return getattr(self._whole(), name)

        def __new__(cls, *values, **named):
            """`dataclasses.replace` calls this with every field, and gets a plain Result."""
            return Result(*values, **named)

    def __eq__(self, other: object) -> bool:
        return self._whole() == other

    def __hash__(self) -> int:
        return hash(self._whole())

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, tuple(getattr(self, field.name) for field in fields(self))
