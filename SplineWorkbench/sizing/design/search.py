"""Finding, for each model, the fewest nuts and the shortest shaft with which it does a job.

A solution of the beam serves every part on one layout. So models of about one size are tried
together, on a layout with space for the largest. Then those that could change the head of the
list are tried again, on layouts of their own and with finer steps.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Generator, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from ...catalog.library import all_models
from ...catalog.models import Model
from ...catalog.part_number import PartSpec
from ...duty.job import Job, validate_job
from ...tracking import tracked
from ..check import check_parts
from ..filters import Filters
from ..refit import rounded_up
from ..result import Result
from ..selection import candidates, ranked, ranking, usual_extras
from .axis import Arrangement, NutSpace, duty_of
from .plan import Plan

_SIZE_RATIO = 1.5  # between the largest and smallest models that are first tried together
_CLOSEST, _FIRST, _WIDEST = 1.25, 2.0, 8.0  # spacings, in nut lengths
_WIDEST_WHEN_SMALL = 400.0  # mm; nobody would build a longer housing to save a size
_TIGHTENED = 5  # sizes of nut at the head of the list that get the very shortest shaft
_ENOUGH = 30  # solutions, after which only the first answer does
# The checks that no layout changes; those that a second nut makes worse; and the shaft's stresses.
_FIXED = {"twist", "temperature", "nut_speed", "screw_speed", "stroke"}
_OF_THE_SPAN = {"deflection", "critical_speed", "buckling", "length"}
_STRESSES = {"bending", "torsion"}
_OF_A_QUILL = {*_STRESSES, "payload_deflection", "frequency"}  # one rigid nut holds it best

Faults = Mapping[str, float]
# It yields each arrangement to try, is sent its faults, and returns whether a finer step may pass.
Trials = Generator[Arrangement, Faults, bool]


def design(job: Job, filters: Filters | None = None, rank: str = "size") -> list[Result]:
    """Each model that the job and the filters admit, with its own duty, ranked as in `select`."""
    validate_job(job)
    filters = filters or Filters()
    results = design_among(job, admitted(job, filters), rank, hollow=bool(filters.hollow))
    plan = Plan(job, filters)
    return [result.but(plan=plan) for result in results]


def design_among(
    job: Job, offered: Iterable[Model], rank: str = "size", *, hollow: bool = False
) -> list[Result]:
    """The same, of these models alone."""
    order, search = ranking(rank), _Search(job, hollow=hollow)
    # Seals can lengthen a nut.
    usual = (PartSpec(model, extras=usual_extras(model, job.temperature)) for model in offered)
    models = [part.model for part in usual]
    models = [model for model in models if search.fits(Arrangement(NutSpace.for_all([model])))]
    for alike in tracked(_groups(models, _size_class)):
        can_share = search.fits(Arrangement(NutSpace.for_all(alike)))
        for group in [alike] if can_share else _groups(alike, _own_space):
            search.run(group, fine=False)
    search.refine_the_smallest(models)
    passing = [r.part.model for r in ranked(search.results(), order) if r.outcome == "pass"]
    for number, group in enumerate(_groups(passing, _own_space)[:_TIGHTENED]):
        if number and search.solutions >= _ENOUGH:
            break
        search.run(group, fine=True)
    return ranked(search.results(), order)


def kinds_for(job: Job) -> tuple[str, ...]:
    """The kinds of spline that are offered for the job, unless others are asked for."""
    turns_the_shaft = job.layout == "quill" and job.turns
    return ("rotary", "screw") if turns_the_shaft else ("ball", "stroke", "plain")


def admitted(job: Job, filters: Filters) -> list[Model]:
    """A quill that turns needs a nut that does, whatever the filters ask for."""
    usual = kinds_for(job)
    models = replace(filters, kinds=filters.kinds or usual).apply(all_models())
    return [model for model in models if model.nut.bearing or "rotary" not in usual]


def _size_class(model: Model) -> Hashable:
    size = model.nut.length + model.shaft.diameter
    return model.screw is None, math.floor(math.log(size, _SIZE_RATIO))


def _own_space(model: Model) -> Hashable:
    return NutSpace.for_all([model])


def _groups(models: Iterable[Model], key: Callable[[Model], Hashable]) -> list[list[Model]]:
    groups: dict[Hashable, list[Model]] = {}
    for model in models:
        groups.setdefault(key(model), []).append(model)
    return list(groups.values())


class _Search:
    """The best result so far for each model, by its name."""

    def __init__(self, job: Job, *, hollow: bool) -> None:
        self.job, self.hollow = job, hollow
        self.best: dict[str, tuple[Result, Arrangement]] = {}
        self.promising: set[str] = set()  # a finer step, or less space, may pass
        self.finished: set[str] = set()
        self.solutions = 0

    def fits(self, arrangement: Arrangement) -> bool:
        """Whether its shaft is as short as the job asks."""
        return arrangement.length(self.job) <= (self.job.max_length or math.inf)

    def results(self) -> list[Result]:
        """Each with its own duty."""
        duties = {each: duty_of(self.job, each) for each in {a for _, a in self.best.values()}}
        return [
            result.with_duty(replace(duties[arrangement], part=result.part))
            for result, arrangement in self.best.values()
        ]

    def refine_the_smallest(self, models: Iterable[Model]) -> None:
        """Try again what nearly passed, from the thinnest shaft up to the first that passes."""
        by_diameter = sorted(models, key=lambda model: model.shaft.diameter)
        for _, alike in groupby(by_diameter, key=lambda model: model.shaft.diameter):
            same = list(alike)
            hopeful = [model for model in same if model.name in self.promising]
            for group in _groups(hopeful, _own_space):
                if not self._any_passes(same):
                    self.run(group, fine=True)
            if self._any_passes(same):
                return

    def run(self, models: Sequence[Model], *, fine: bool) -> None:
        """Lead each model through its trials, solving once for all that ask for the same one."""
        models = [model for model in models if model.name not in self.finished]
        if not models:
            return
        space = NutSpace.for_all(models)
        trials = {model.name: self._trials(model, space, fine=fine) for model in models}
        asked = [(model, next(trials[model.name])) for model in models]
        while asked:
            least = min((each for _, each in asked), key=lambda each: (each.count, each.spacing))
            now = [model for model, each in asked if each == least]
            asked = [entry for entry in asked if entry[1] != least]
            for model, result in zip(now, self._checked(now, least), strict=True):
                self._keep(result, least)
                try:
                    asked.append((model, trials[model.name].send(result.faults)))
                except StopIteration as end:
                    if end.value or self._could_gain_by_its_own_space(model):
                        self.promising.add(model.name)
        if fine:
            self.finished |= set(trials)

    def _any_passes(self, models: Iterable[Model]) -> bool:
        return any(self.best[model.name][0].outcome == "pass" for model in models)

    def _checked(self, models: Sequence[Model], arrangement: Arrangement) -> list[Result]:
        duty = duty_of(self.job, arrangement)
        self.solutions += 1
        return check_parts(duty, candidates(duty, models, hollow=self.hollow), estimates=False)

    def _keep(self, result: Result, arrangement: Arrangement) -> None:
        def merit(result: Result, arrangement: Arrangement) -> tuple[float, ...]:
            return _overload(result.faults), arrangement.count, arrangement.length(self.job)

        name = result.part.model.name
        if name not in self.best or merit(result, arrangement) < merit(*self.best[name]):
            self.best[name] = result, arrangement

    def _could_gain_by_its_own_space(self, model: Model) -> bool:
        """No overload grows faster than the square of the length, less the nuts' spacing."""
        result, arrangement = self.best[model.name]
        faults, require = result.faults, self.job.require
        has_no_life = model.kind == "plain" and (require.life or require.life_distance)
        if faults.keys() & _FIXED or has_no_life:
            return False
        shared, own = Arrangement(arrangement.room), Arrangement(NutSpace.for_all([model]))
        spare = shared.length(self.job) / own.length(self.job)
        return own != shared and _overload(faults) <= 1.02 * spare**2

    def _trials(self, model: Model, space: NutSpace, *, fine: bool) -> Trials:
        """One nut; two that touch; then two ever further apart, until that no longer helps."""
        faults = yield Arrangement(space)
        # A screw spline has one nut, and THK warns against a second plain one.
        is_single = model.screw or model.kind == "plain"
        past_mending = (
            _FIXED | _OF_THE_SPAN | (_OF_A_QUILL if self.job.layout == "quill" else set())
        )
        if not faults or is_single or faults.keys() & past_mending:
            return False
        # Spread nuts ease a carriage's shaft at most as much as they lengthen it.
        length = Arrangement(space).length(self.job)
        if max(faults.get(name, 0.0) for name in _STRESSES) > 1.1 + self._widest(space) / length:
            return False
        touching = Arrangement(space, 2)
        if not self.fits(touching):  # a space of its own may leave length enough for a pair
            return self.fits(Arrangement(NutSpace.for_all([model]), 2))
        # Rotary nuts each need a seat of their own.
        if not model.nut.bearing and not (yield touching):
            return False
        return (yield from self._spacings(space, faults, fine=fine))

    def _widest(self, space: NutSpace) -> float:
        """The widest spacing that is tried, within the job's limit on length."""
        spare = (self.job.max_length or math.inf) - Arrangement(space).length(self.job)
        return -rounded_up(-min(spare, max(_WIDEST * space.nut, _WIDEST_WHEN_SMALL)))

    def _spacings(self, space: NutSpace, faults: Faults, *, fine: bool) -> Trials:
        """A wider spacing eases the nuts and burdens the shaft, so those that pass are one range.

        It is doubled until it passes or a new fault shows, and if `fine` the last step is halved.
        """
        widest = self._widest(space)
        too_close, too_wide = rounded_up(_CLOSEST * space.nut) - 5, math.inf
        spacing, before = min(rounded_up(_FIRST * space.nut), widest), 0.0
        when_too_wide: Faults = {}
        while too_close < spacing < too_wide:
            found = yield Arrangement(space, 2, spacing)
            old, new = found.keys() & faults.keys(), found.keys() - faults.keys()
            if old and (new or not _may_mend(faults, found, before / spacing)):
                return False
            # The shaft's slope tilts the nuts at most in proportion to their spacing.
            tilt = _overload({name: found[name] for name in new if name.startswith("tilt")})
            if tilt > spacing / too_close * (1 if fine else _SIZE_RATIO):
                return False
            if old:
                too_close, faults, before = spacing, found, spacing
            elif fine:
                if _would_remain(
                    when_too_wide, found, (spacing - too_close) / (too_wide - spacing)
                ):
                    return False
                too_wide, when_too_wide = spacing, found
            else:
                return bool(new)
            middle = (too_close + too_wide) / 2
            spacing = min(2 * spacing, widest) if math.isinf(middle) else rounded_up(middle)
        return False


def _as_load(name: str, utilisation: float) -> float:
    """A life goes with the cube of the load, and a deflection with that of the length."""
    return utilisation ** (1 / 3) if "life" in name or "deflection" in name else utilisation


def _overload(faults: Faults) -> float:
    """The worst fault, as the factor by which the loads are too large; 0 if there is none."""
    return max((_as_load(*fault) for fault in faults.items()), default=0.0)


def _may_mend(before: Faults, after: Faults, ratio: float) -> bool:
    """Whether a still wider spacing could pass. `ratio` is the last spacing over this one.

    A nut's load is a constant plus a term in 1/spacing, so two spacings tell where it tends.
    """
    for name in after:
        earlier, now = _as_load(name, before[name]), _as_load(name, after[name])
        tends_to = now - (earlier - now) * ratio / (1 - ratio)
        if ratio and (now >= earlier or (name not in _STRESSES and tends_to > 1.1)):
            return False
    return True


def _would_remain(wider: Faults, closer: Faults, steps: float) -> bool:
    """Whether a fault of two spacings would outlast this many more such steps closer together."""
    for name in wider.keys() & closer.keys():
        earlier, now = _as_load(name, wider[name]), _as_load(name, closer[name])
        if now - max(earlier - now, 0.0) * steps > 1.02:
            return True
    return False
