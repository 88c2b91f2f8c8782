"""Finding, for each model, the fewest nuts and the shortest shaft with which it does a job.

One solution of the beam serves many parts. So the models of one size are first tried together, on
a layout that suits the largest. Then the first answers, and the thinner models that came nearest,
are tried again on layouts of their own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace

from ...catalog.models import Model
from ...catalog.part_number import PartSpec
from ...duty.job import Job, validate_job
from ...tracking import tracked
from ..check import check_parts
from ..filters import Filters
from ..result import Result
from ..selection import candidates, usual_extras
from .axis import Arrangement, NutSpace, duty_of
from .plan import Plan, rows_by_size, size_of
from .ranking import best_first, is_cautioned
from .shaft_ends import bearings_for

SPACINGS = (2, 3, 4)  # of two nuts that stand apart, in nut lengths
_NEAR = 1.2  # the overload that a layout of its own may take off a model
_RETRIES = 2  # of the nearest misses, on layouts of their own
_EXACT_ROWS = 3  # sizes whose first answer always has a layout of its own
# The checks that a second nut does not mend; and those that it does not mend on a quill either.
_PAST_MENDING = {"twist", "temperature", "nut_speed", "screw_speed", "stroke", "machining"}
_PAST_MENDING |= {"deflection", "critical_speed", "buckling", "length"}
_OF_A_QUILL = {"bending", "torsion", "fatigue", "payload_deflection", "frequency"}

Faults = Mapping[str, float]


def design(job: Job, filters: Filters | None = None, rank: str = "size") -> list[Result]:
    """Each model that the job and the filters admit, with its own duty, and the best first."""
    validate_job(job)
    filters = filters or Filters()
    results = design_among(job, admitted(job, filters), rank, hollow=bool(filters.hollow))
    plan = Plan(job, filters)
    return [result.but(plan=plan) for result in results]


def design_among(
    job: Job, offered: Iterable[Model], rank: str = "size", *, hollow: bool = False
) -> list[Result]:
    """The same, of these models alone."""
    # Seals can lengthen a nut.
    usual = (PartSpec(model, extras=usual_extras(model, job.temperature)) for model in offered)
    models = [part.model for part in usual if _simplest(job, [part.model])]
    search = _Search(job, hollow=hollow)
    for size in tracked(_groups(models, lambda model: _size_class(job, model))):
        for group in [size] if _simplest(job, size) else _groups(size, _outline):
            search.try_together(group)
    for _ in range(_RETRIES):
        search.try_alone(search.near_misses())
    while search.try_alone(_first_answers(best_first(search.best.values(), rank))):
        pass  # its own layout may have moved it down the list
    return best_first(search.best.values(), rank)


def kinds_for(job: Job) -> tuple[str, ...]:
    """The kinds of spline that are offered for the job, unless others are asked for."""
    return ("rotary", "screw") if job.layout == "quill" and job.turns else ("ball", "stroke")


def admitted(job: Job, filters: Filters) -> list[Model]:
    """A quill that turns needs a nut that does, whatever the filters ask for."""
    usual = kinds_for(job)
    models = replace(filters, kinds=filters.kinds or usual).models()
    return [model for model in models if model.nut.bearing or "rotary" not in usual]


class _Search:
    """The best result so far for each model, by its name."""

    def __init__(self, job: Job, *, hollow: bool) -> None:
        self.job, self.hollow = job, hollow
        self.best: dict[str, Result] = {}
        self.sharing: dict[str, Model] = {}  # those that have had no layout of their own yet
        self.longest_nut: dict[str, float] = {}  # of the models that each shared its layout with
        self.need_two: set[str] = set()  # those that came nowhere near with one nut

    def try_together(self, models: Sequence[Model]) -> None:
        """Find their verdicts, on layouts that they share."""
        self.sharing |= {model.name: model for model in models}
        self.longest_nut |= dict.fromkeys((m.name for m in models), NutSpace.for_all(models).nut)
        self._try(models, whole=False)

    def try_alone(self, results: Iterable[Result]) -> bool:
        """Give the first of these that shares a layout its own. False: there is none."""
        names = (result.part.model.name for result in results)
        if (name := next((name for name in names if name in self.sharing), None)) is None:
            return False
        outline = _outline(self.sharing[name])
        twins = [model for model in self.sharing.values() if _outline(model) == outline]
        count = self.best[name].part.nuts if all(m.name in self.need_two for m in twins) else 1
        for twin in twins:
            del self.sharing[twin.name], self.best[twin.name]
        self._try(twins, whole=True, count=count)
        return True

    def near_misses(self) -> list[Result]:
        """Those that nearly pass on a thinner shaft than any sound answer, the likeliest first."""

        def overload_alone(result: Result) -> float:
            """A guess: the loads shrink with the shaft, which loses what longer nuts needed."""
            model = result.part.model
            spare = result.part.nuts * (self.longest_nut[model.name] - model.nut.length)
            return _overload(result.faults) * (1 - spare / (result.part.length or math.inf))

        results = self.best.values()
        thinnest = min(map(_diameter, filter(_is_sound, results)), default=math.inf)
        near = (r for r in results if _diameter(r) < thinnest and _overload(r.faults) <= _NEAR)
        return sorted(near, key=overload_alone)

    def _try(self, models: Sequence[Model], *, whole: bool, count: int = 1) -> None:
        """Lead each model from `count` nuts to its best layout. Those on one share a solution."""
        simplest = _simplest(self.job, models)
        assert simplest is not None
        waiting = {replace(simplest, count=count): list(models)}
        while waiting:
            arrangement = next(iter(waiting))
            now, duty = waiting.pop(arrangement), duty_of(self.job, arrangement)
            parts = candidates(duty, now, hollow=self.hollow)
            results = check_parts(duty, parts, estimates=whole, ringing=True)
            for model, result in zip(now, results, strict=True):
                if arrangement.count == 1 and _overload(result.faults) > _NEAR:
                    self.need_two.add(model.name)
                before = self.best.get(model.name)
                if before is None or _merit(result) < _merit(before):
                    self.best[model.name] = result.with_duty(replace(duty, part=result.part))
                elif arrangement.spacing and before.part.nuts == 2 and result.faults:
                    continue  # a wider spacing has stopped helping
                if following := _next_to_try(self.job, arrangement, result):
                    waiting.setdefault(following, []).append(model)


def _size_class(job: Job, model: Model) -> Hashable:
    """Shafts with machined ends share no solution, so each may as well have its own ends."""
    is_machined = job.layout == "quill" or job.turns
    kind = "ball" if model.kind == "stroke" else model.kind
    size = min(max(size_of(model), 4), 100)  # those beyond are too few for layouts of their own
    return size, kind, is_machined and model.shaft.root_diameter


def _outline(model: Model) -> Hashable:
    """Models that agree in this get the same layout."""
    shaft, nut = model.shaft, model.nut
    return shaft.diameter, shaft.root_diameter, model.kind, nut.shape, nut.length, nut.outside


def _groups(models: Iterable[Model], key: Callable[[Model], Hashable]) -> list[list[Model]]:
    groups: dict[Hashable, list[Model]] = {}
    for model in models:
        groups.setdefault(key(model), []).append(model)
    return list(groups.values())


def _first_answers(ranked: Sequence[Result]) -> list[Result]:
    """Those that lead the first rows, and pass."""
    return [row[0] for row in rows_by_size(ranked)[:_EXACT_ROWS] if row[0].outcome == "pass"]


def _simplest(job: Job, models: Sequence[Model]) -> Arrangement | None:
    """One nut, and the lightest bearings. None: the shaft is too long, or fits no bearing."""
    arrangement = Arrangement(NutSpace.for_all(models))
    if job.layout == "carriage" and job.turns:
        if not (bearings := bearings_for(models)):
            return None
        arrangement = replace(arrangement, bearing=bearings[0])
    return arrangement if _fits(job, arrangement) else None


def _next_to_try(job: Job, tried: Arrangement, result: Result) -> Arrangement | None:
    """Heavier bearings if those are at fault; or else two nuts that touch, and then ever wider."""
    model, faults, space = result.part.model, result.faults, tried.room
    past_mending = _PAST_MENDING | (_OF_A_QUILL if job.layout == "quill" else set())
    if _is_sound(result) or faults.keys() & past_mending:
        return None
    if tried.bearing and any(name.startswith("support_") for name in faults):
        heavier = (each for each in bearings_for(space.models) if each.C > tried.bearing.C)
        steps = [replace(tried, bearing=bearing) for bearing in heavier]
    elif model.kind in ("ball", "stroke"):  # rotary, screw and plain nuts stay single
        spacings = [0.0, *(5.0 * (lengths * space.nut // 5) for lengths in SPACINGS)]
        steps = [
            replace(tried, count=2, spacing=spacing)
            for spacing in (min(each, _widest(space)) for each in spacings)
            if (2, spacing) > (tried.count, tried.spacing) and not 0 < spacing <= space.nut
        ]
    else:
        steps = []
    return next((step for step in steps if _fits(job, step)), None)


def _widest(space: NutSpace) -> float:
    """The widest spacing that the shortest of its nuts may have."""
    return 5.0 * (SPACINGS[-1] * min(model.nut.length for model in space.models) // 5)


def _fits(job: Job, arrangement: Arrangement) -> bool:
    return arrangement.length(job) <= (job.max_length or math.inf)


def _diameter(result: Result) -> float:
    return result.part.model.shaft.diameter


def _is_sound(result: Result) -> bool:
    return result.outcome == "pass" and not is_cautioned(result)


def _merit(result: Result) -> tuple[bool, float, bool]:
    """The less, the better."""
    return result.outcome != "pass", _overload(result.faults), is_cautioned(result)


def _overload(faults: Faults) -> float:
    """The worst fault, as the factor by which the loads are too large; 0 if there is none.

    A life goes with the cube of the load, and a deflection with the cube of the length.
    """
    factors = (
        used ** (1 / 3) if "life" in name or "deflection" in name else used
        for name, used in faults.items()
    )
    return max(factors, default=0.0)
