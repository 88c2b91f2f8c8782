"""The nearest changes that mend a failed check or clear a caution, each proved by running it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from ..duty.records import Duty
from ..duty.validate import effort, validate
from ..errors import InputError
from ..language import joined, say
from ..tracking import tracked
from .changes import Change, kinds_of_change
from .check import check
from .mechanics.layout import kept_touching
from .result import Result
from .rules.elastic import demand_of
from .rules.fit import stroke_fits

Trial = tuple[str, Duty]  # a released name; a Change now holds both
_MOST_TRIALS = 60  # changes that are run for one fault that is asked about
_START_UP = 22  # what starting the program costs, in the smallest checks


@dataclass(frozen=True)
class Remedy:
    """A change in words, the duty with that change, and its result."""

    description: str
    duty: Duty
    result: Result
    original: Duty | None = None  # the duty that it mends
    needs: str = ""  # what else must change with it, such as other hardware


def remedies(duty: Duty, check_name: str) -> tuple[Remedy, ...]:
    """For a check or caution: one of each kind that helps, and first those that pass all."""
    return _Search(duty, check(duty), (check_name,), _MOST_TRIALS).run().get(check_name, ())


def all_remedies(duty: Duty, result: Result) -> dict[str, tuple[Remedy, ...]]:
    """For every fault of the duty's result, by its name.

    The one search may cost half as much again as starting the program and checking the duty. So
    it runs some thirty changes of a small duty, and only the likeliest of a very large one.
    """
    cost = 1 + effort(duty) / 900 + 0.8 * max(0, len(duty.supports) - 3)
    return _Search(duty, result, _names(result), int(1.5 * (1 + _START_UP / cost))).run()


def _names(result: Result) -> set[str]:
    """Each check that stands in the way, and each caution."""
    return {*result.faults, *(caution.name for caution in result.cautions)}


def _failures(result: Result) -> set[str]:
    """The demands that are not met. A life is one demand, whichever model of the nuts misses it."""
    return set(map(demand_of, result.faults))


def _faults(result: Result) -> set[str]:
    return set(map(demand_of, _names(result)))


class _Search:
    """Each change is run once, whatever it mends, and each ladder is halved rather than climbed."""

    def __init__(self, duty: Duty, before: Result, names: Collection[str], trials: int) -> None:
        self.duty, self.before = duty, before
        self.failures, self.asked = _failures(before), _names(before) & set(names)
        self.names = set(map(demand_of, self.asked))
        self.trials_left = trials
        self.results: dict[int, Result | None] = {}  # by the change's id

    def run(self) -> dict[str, tuple[Remedy, ...]]:
        """The remedies for each of the names."""
        kinds = [
            [self._usable(ladder) for ladder in kind]
            for kind in kinds_of_change(kept_touching(self.duty), self.before, self.asked)
        ]
        # What fails has the first call on the trials.
        goals = [self.failures] if self.names & self.failures else []
        goals += [self.failures | self.names] if self.names - self.failures else []
        for goal, kind in tracked([(goal, kind) for goal in goals for kind in kinds]):
            for ladder in kind:
                if self._halve(ladder, goal):
                    break
        found = {}
        for name in self.asked:
            own = [remedy for kind in kinds if (remedy := self._nearest(kind, demand_of(name)))]
            found[name] = tuple(sorted(own, key=lambda remedy: remedy.result.outcome != "pass"))
        return found

    def _usable(self, ladder: Iterable[Change]) -> list[Change]:
        """One that leaves the nuts no room is not worth running, unless they had none before."""
        if "stroke" in self.failures:
            return list(ladder)
        return [change for change in ladder if stroke_fits(change.duty)]

    def _halve(self, ladder: list[Change], goal: set[str]) -> bool:
        """Run the least change that mends as much of `goal` as the most does. True if it is all."""
        if ladder and self._mended(ladder[0]) >= goal:
            return True
        while len(ladder) > 1 and self._result(ladder[-1]) is None:
            ladder = ladder[:-1]  # it went too far, and broke something else
        best = self._mended(ladder[-1]) & goal if ladder else set()
        if best and not self._mended(ladder[0]) >= best:
            low, high = 0, len(ladder) - 1
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (
                    (low, middle) if self._mended(ladder[middle]) >= best else (middle, high)
                )
        return best == goal

    def _mended(self, change: Change) -> set[str]:
        result = self._result(change)
        return _faults(self.before) - _faults(result) if result else set()

    def _result(self, change: Change) -> Result | None:
        """None if the change is refused, breaks another check, or there are no trials left."""
        if id(change) not in self.results and self.trials_left > 0:
            self.results[id(change)] = None
            try:
                validate(change.duty)
            except InputError:  # such as a rate that can no longer be met
                return None
            self.trials_left -= 1
            result = check(change.duty)
            if not _breaks_more(self.before, result):
                self.results[id(change)] = result
        return self.results.get(id(change))

    def _nearest(self, kind: list[list[Change]], name: str) -> Remedy | None:
        """Of those that were run: the first that mends everything or, failing that, this fault."""
        mending = [
            Remedy(change.description, change.duty, result, self.duty, change.needs)
            for ladder in kind
            for change in ladder
            if (result := self.results.get(id(change))) and name not in _faults(result)
        ]
        remedy = min(mending, key=lambda each: bool(_failures(each.result)), default=None)
        if remedy is None or not (left := remedy.result.faults):
            return remedy
        titles = joined("; ", sorted(remedy.result[each].title for each in left))
        return replace(
            remedy, description=say("{} (still to mend: {})", remedy.description, titles)
        )


def _breaks_more(before: Result, after: Result) -> bool:
    """A check that held no longer does, or one that was only unproven now fails."""
    failed = [{each.name for each in r.checks if each.status == "fail"} for r in (before, after)]
    return not (_failures(after) <= _failures(before) and failed[1] <= failed[0])
