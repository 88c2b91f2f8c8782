"""The results of a selection: every verdict at once, and the rest for a part that someone reads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any

import numpy as np

from ..catalog.part_number import PartSpec
from ..duty.records import Duty
from .result import FITS, Outcome, Result
from .rules.judging import Judged

_KNOWN = ("part", "unread", "duty", "plan")  # the fields that need no working out
_FITTING, _HOLDING, _UNPROVEN, _FAILING = range(4)


@dataclass
class Verdict:
    """How one part stands, over all the checks and load cases that have been counted."""

    faults: dict[str, float] = field(default_factory=dict)  # as a Result's
    # The governing check so far. Checks are ordered by their standing, and then by utilisation.
    standing: int = -1
    utilisation: float = 0.0
    title: str = ""
    rings: bool = False  # it would get the caution that it may ring; known only if asked for


def count(verdicts: Sequence[Verdict], checks: Sequence[Judged]) -> None:
    """Count these checks towards the verdicts, which are those of the same parts in order."""
    standings = np.array([_standing(check) for check in checks])  # (checks, parts)
    used = np.array([check.utilisation for check in checks])
    used[np.isnan(used)] = 0.0
    for row, index in np.argwhere(standings >= _UNPROVEN).tolist():
        faults, name = verdicts[index].faults, checks[row].rule.name
        faults[name] = max(faults.get(name, 1.0), used.item(row, index))
    governing = np.where(standings == standings.max(axis=0), used, -1.0).argmax(axis=0)
    for index, (verdict, row) in enumerate(zip(verdicts, governing.tolist(), strict=True)):
        worst = standings.item(row, index), used.item(row, index)
        if worst > (verdict.standing, verdict.utilisation):
            verdict.standing, verdict.utilisation = worst
            verdict.title = checks[row].rule.title


def _standing(check: Judged) -> np.ndarray:
    """By part, how far the check stands in its way. The order is that of `result.severity`."""
    standing = np.where(check.status == "", -1, _FITTING if check.rule.name in FITS else _HOLDING)
    standing[(check.status == "not_rated") & check.needed] = _UNPROVEN
    standing[check.status == "fail"] = _FAILING
    return standing


class LazyResult(Result):
    """A Result that knows its verdict. When more is read, it makes the whole one and asks that."""

    __slots__ = ("_verdict", "_work_out", "_worked_out")
    _verdict: Verdict
    _work_out: Callable[[], Result]
    _worked_out: Result | None

    @staticmethod
    def of(
        verdict: Verdict,
        work_out: Callable[[], Result],
        part: PartSpec,
        unread: tuple[str, ...],
        duty: Duty | None = None,
        plan: Any = None,
    ) -> LazyResult:
        """`work_out` makes the whole result. The other fields can be read without it."""
        result = object.__new__(LazyResult)
        own = {"_verdict": verdict, "_work_out": work_out, "_worked_out": None}
        known = {"part": part, "unread": unread, "duty": duty, "plan": plan}
        for name, value in (own | known).items():
            object.__setattr__(result, name, value)  # as any frozen record sets its fields
        return result

    def _whole(self) -> Result:
        whole = self._worked_out or self._work_out()
        object.__setattr__(self, "_worked_out", whole)
        return whole

    @property
    def outcome(self) -> Outcome:
        """The same as in the whole result, which need not be worked out for it."""
        if self._verdict.standing == _FAILING:
            return "fail"
        return "unproven" if self._verdict.faults or self.unread else "pass"

    @property
    def faults(self) -> dict[str, float]:
        """The same as in the whole result, but a failing part is not tried with elastic nuts."""
        return dict(self._verdict.faults)

    @property
    def utilisation(self) -> float:
        """The same as in the whole result, which need not be worked out for it."""
        return self._verdict.utilisation

    @property
    def governing_title(self) -> str:
        """The same as in the whole result, which need not be worked out for it."""
        return self._verdict.title

    @property
    def rings(self) -> bool:
        """Whether it may ring, if `check_parts` was asked to find that."""
        return self._verdict.rings

    def amended(self, change: Callable[[Result], Result], **known: Any) -> Result:
        """As the whole result's, but the change waits until the result is read."""
        kept = {name: known.get(name, getattr(self, name)) for name in _KNOWN}
        return self.of(self._verdict, lambda: change(self._whole()), **kept)

    def worked_out_by(self, work_out: Callable[[], Result]) -> LazyResult:
        """The same, with another way to make the whole result."""
        return self.of(self._verdict, work_out, self.part, self.unread, self.duty, self.plan)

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
        return Result, tuple(getattr(self, each.name) for each in fields(self))
