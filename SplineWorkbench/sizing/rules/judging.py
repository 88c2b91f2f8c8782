"""Turning values into checks, and collecting what is found about each part.

Every `check_…` function of the rules works in the same way. It judges all the parts of a response
at once, and returns a `Judged` for each of its checks. That is all that a selection needs. For a
result that someone reads, it is also given the part's `ResultDraft`, to which it adds the words.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from ...catalog.models import Mark, Model
from ...catalog.part_number import PartSpec
from ...language import say, translatable
from ...moved import names_that_left
from ..result import (
    Caution,
    Check,
    Estimate,
    Figure,
    Life,
    LoadDeflection,
    NutResult,
    Result,
    Status,
    SupportResult,
    Where,
)

__getattr__ = names_that_left(__name__)

NOWHERE = Where()
AFTER_NB, AFTER_THK = say("Our rule, after NB's"), say("Our rule, after THK's")
_FULL = (
    1 + 1e-9
)  # the utilisation that still passes: a value at its limit must not fail by rounding
_NO_LOAD = 1e-9  # less is only the rounding of none


@dataclass(frozen=True)
class Rule:
    """What is checked, and on whose authority. `name` is its key in a result and in JSON.

    `makers_rule` is false for a rule of this project's. `at_least` makes the limit a floor.
    A rule with a `topic` is a maker's only where the maker's data cite a source for that topic.
    For any other part it is ours, and `source` says where we took it from.
    """

    name: str
    title: str
    unit: str
    source: str
    makers_rule: bool
    at_least: bool = False
    topic: str = ""
    aside: str = ""  # follows the source, whosever it is

    def of(self, model: Model) -> Rule:
        """The rule with the authority that it has for this model."""
        return _cited(self, model.method.source(self.topic)) if self.topic else self

    def judge_all(self, values: ArrayLike, limits: ArrayLike | None) -> Judged:
        """Pass or fail each part's value. Where the limit is None or NaN, it is only reported."""
        value = np.array(values, float)
        limit = np.full(value.shape, limits, float)
        demand, capacity = (limit, value) if self.at_least else (value, limit)
        used = np.where(demand <= capacity, 0.0, np.inf)  # where there is no capacity at all
        np.divide(demand, capacity, out=used, where=capacity > 0)
        status = np.where(used <= _FULL, "pass", "fail")  # a value of NaN fails
        free = np.isnan(limit)
        status[free], used[free] = "info", np.nan
        return Judged(self, value, limit, status, used)

    def unrated_for_all(self, reason: str, count: int, *, needed: bool) -> Judged:
        """A check that cannot be judged for any of `count` parts."""
        return self.judge_all(np.full(count, np.nan), None).unrated(reason, needed=needed)

    def judge(
        self,
        value: float,
        limit: float | None,
        formula: str,
        where: Where = NOWHERE,
        marks: tuple[Mark, ...] = (),
    ) -> Check:
        """Pass or fail one value against its limit. With no limit it is only reported."""
        if limit is None:
            return self.check(value, None, "info", None, formula, where, marks)
        demand, capacity = (limit, value) if self.at_least else (value, limit)
        used = demand / capacity if capacity > 0 else 0.0 if demand <= capacity else math.inf
        status: Status = "pass" if used <= _FULL else "fail"
        return self.check(value, limit, status, used, formula, where, marks)

    def unrated(
        self, reason: str, needed: bool, value: float | None = None, limit: float | None = None
    ) -> Check:
        """A check that cannot be judged. If it is `needed`, the result is not proven."""
        return self.check(value, limit, "not_rated", None, reason, needed=needed)

    def check(
        self,
        value: float | None,
        limit: float | None,
        status: Status,
        utilisation: float | None,
        formula: str,
        where: Where = NOWHERE,
        marks: tuple[Mark, ...] = (),
        needed: bool = True,
    ) -> Check:
        """A check whose status the caller has settled, as for a range with two limits."""
        return Check(
            self.name,
            self.title,
            value,
            limit,
            self.unit,
            status,
            utilisation,
            formula,
            self.source + self.aside,
            makers_rule=self.makers_rule and not self.topic,
            at_least=self.at_least,
            needed=needed,
            where=where,
            marks=marks,
        )


@dataclass(frozen=True, eq=False)
class Judged:
    """One check of many parts, with no words. Each array runs over the parts, and NaN is none."""

    rule: Rule
    value: np.ndarray
    limit: np.ndarray
    status: np.ndarray  # as a Check's; "" for a part that does not have this check
    utilisation: np.ndarray
    needed: bool = True  # whether a part that is not rated is left not proven
    reason: str = ""  # why it is not rated

    def only_for(self, parts: ArrayLike) -> Judged:
        """The parts that are false in `parts` do not have this check."""
        return replace(self, status=np.where(parts, self.status, ""))

    def unrated(self, reason: str, *, needed: bool, where: ArrayLike = True) -> Judged:
        """The check cannot be judged, for all the parts or for those that are true in `where`."""
        return replace(
            self,
            status=np.where(where & (self.status != ""), "not_rated", self.status),
            utilisation=np.where(where, np.nan, self.utilisation),
            needed=needed,
            reason=reason,
        )

    def among(self, indices: Sequence[int], count: int) -> Judged:
        """As a check of `count` parts, of which these are the ones at `indices`."""
        if len(indices) == count:
            return self
        numbers, status = np.full((3, count), np.nan), np.full(count, "", self.status.dtype)
        numbers[:, indices], status[indices] = (
            (self.value, self.limit, self.utilisation),
            self.status,
        )
        return Judged(
            self.rule, numbers[0], numbers[1], status, numbers[2], self.needed, self.reason
        )


@dataclass(slots=True)
class ResultDraft:
    """What the rules have found about one part so far. It becomes that part's Result."""

    part: PartSpec
    checks: list[Check] = field(default_factory=list)
    nuts: list[NutResult] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    estimate: Estimate | None = None
    life: Life | None = None
    supports: tuple[SupportResult, ...] = ()
    deflections: tuple[LoadDeflection, ...] = ()

    def as_result(self, unread: tuple[str, ...]) -> Result:
        """All that has been found. `unread` is the duty's."""
        return Result(
            part=self.part,
            checks=tuple(self.checks),
            nuts=tuple(self.nuts),
            supports=self.supports,
            figures=tuple(self.figures),
            notes=tuple(self.notes),
            unread=unread,
            cautions=tuple(self.cautions),
            deflections=self.deflections,
            estimate=self.estimate,
            life=self.life,
        )

    def figure(self, name: str) -> float:
        """The value of a figure that a rule has already added."""
        return next(figure.value for figure in self.figures if figure.name == name)

    def marks(self, *fields: str) -> tuple[Mark, ...]:
        """The corrected or estimated values among `fields`, or marked with their whole group."""
        return marks_of(self.part, *fields)

    def add(
        self,
        judged: Judged,
        index: int,
        formula: str = "",
        where: Where = NOWHERE,
        marks: tuple[Mark, ...] = (),
        source: str = "",
    ) -> None:
        """Add the check of this part, which is at `index`, if it has one.

        A check that is not rated shows its reason in place of the `formula`. `source` is for a
        check whose source is not its rule's.
        """
        status = judged.status.item(index)
        if not status:
            return
        numbers = (each.item(index) for each in (judged.value, judged.limit, judged.utilisation))
        value, limit, used = (None if math.isnan(number) else number for number in numbers)
        rated = status != "not_rated"
        formula, needed = formula if rated else judged.reason, rated or judged.needed
        rule = judged.rule.of(self.part.model)
        check = rule.check(value, limit, status, used, formula, where, marks, needed)
        self.checks.append(replace(check, source=source) if source else check)


def gathered(checks: Sequence[Iterable[Check]], found: Sequence[ResultDraft]) -> list[Judged]:
    """For a rule that makes each part's checks one by one: add them, and give them as arrays."""
    kinds: dict[tuple[str, bool], dict[int, Check]] = {}
    for index, own in enumerate(checks):
        for check in own:
            kinds.setdefault((check.name, check.needed), {})[index] = check
            if found:
                found[index].checks.append(check)
    return [_as_arrays([*each.values()]).among([*each], len(checks)) for each in kinds.values()]


def _as_arrays(checks: Sequence[Check]) -> Judged:
    first = checks[0]
    rule = Rule(
        first.name, first.title, first.unit, first.source, first.makers_rule, first.at_least
    )
    value, limit, used = np.array([(c.value, c.limit, c.utilisation) for c in checks], float).T
    return Judged(rule, value, limit, np.array([c.status for c in checks]), used, first.needed)


def those_of(found: Sequence[ResultDraft], indices: Iterable[int]) -> list[ResultDraft]:
    """The findings of the parts at these indices; none, if none are kept."""
    return [found[index] for index in indices] if found else []


def marks_of(part: PartSpec, *fields: str) -> tuple[Mark, ...]:
    """The corrected or estimated values among `fields`, or marked with their whole group."""
    deciding = _with_their_groups(fields)
    return tuple(mark for mark in part.model.marks if mark.field in deciding)


def cited(model: Model, topic: str, otherwise: str) -> str:
    """Where the model's maker prints its rule on a topic or, if it prints none, `otherwise`."""
    source = model.method.source(topic)
    return translatable(source) if source else otherwise


def past_an_estimate(check: Check, reason: str) -> Check:
    """A check that fails only a limit that we estimated is not proven, rather than failed."""
    if check.status != "fail":
        return check
    return replace(check, status="not_rated", utilisation=None, formula=reason, makers_rule=False)


@cache
def _cited(rule: Rule, source: str) -> Rule:
    if source:
        return replace(rule, source=translatable(source), topic="")
    return replace(rule, makers_rule=False, topic="")


@cache
def _with_their_groups(fields: tuple[str, ...]) -> frozenset[str]:
    paths = [name.split(".") for name in fields]
    return frozenset(".".join(path[:end]) for path in paths for end in range(1, len(path) + 1))


def ratio(capacity: float, load: float) -> float:
    """The capacity over the load. It is infinite where there is no load."""
    return math.inf if load <= _NO_LOAD else capacity / load


def ratios(capacity: np.ndarray, load: np.ndarray) -> np.ndarray:
    """As `ratio`, for arrays."""
    return np.where(load <= _NO_LOAD, np.inf, capacity / np.maximum(load, _NO_LOAD))
