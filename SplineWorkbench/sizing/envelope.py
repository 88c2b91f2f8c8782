"""One part's results in several load cases, as the one result that is the worst of them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from ..language import joined, say
from .result import Caution, Check, Estimate, LoadDeflection, Result, severity

# Of a nut's or a support's values, these are worst where least. Any other is where greatest.
_WORST_WHEN_LEAST = ("min_", "life_")


def envelope(results: Mapping[str, Result]) -> Result:
    """The worst of each value. `results` are by the name of the case."""
    by_name = _by_name(results, lambda result: result.checks)
    checks = tuple(_worst(found, len(results)) for found in by_name.values())
    notes = [
        say("Each check is the worst of {}, which are sized apart.", _listed(list(results))),
        *_said({case: result.notes for case, result in results.items()}),
        *(note for worst in checks for note in _unrated(by_name[worst.name], worst)),
    ]
    return replace(
        worse_of(list(results.values())),
        checks=checks,
        cases=tuple(results),
        notes=tuple(notes if len(results) > 1 else notes[1:]),
        cautions=tuple(_cautions(results)),
        estimate=_estimate(results, lambda found: _worst(found, len(results))),
    )


def worse_of(each: Sequence[Result]) -> Result:
    """Results of which any one may hold, as the worst of each value."""
    if len(each) == 1:
        return each[0]
    results = {str(number): result for number, result in enumerate(each)}
    checks = _by_name(results, lambda result: result.checks).values()
    figures = _by_name(results, lambda result: result.figures).values()
    return replace(
        each[0],
        checks=tuple(max(found.values(), key=_badness) for found in checks),
        nuts=tuple(map(_extremes, zip(*(result.nuts for result in each), strict=True))),
        supports=tuple(map(_extremes, zip(*(result.supports for result in each), strict=True))),
        figures=tuple(max(found.values(), key=lambda f: abs(f.value)) for found in figures),
        notes=tuple(dict.fromkeys(note for result in each for note in result.notes)),
        cautions=_cautions_of_the_worst(each),
        deflections=_largest_deflections(each),
        estimate=_estimate(results, lambda found: max(found.values(), key=_badness)),
    )


def _cautions_of_the_worst(each: Sequence[Result]) -> tuple[Caution, ...]:
    """Of each kind, those of the result that is nearest to failing."""
    ranked = sorted(each, key=lambda result: severity(result.governing))
    givers = {caution.name: result for result in ranked for caution in result.cautions}
    return tuple(c for kind, result in givers.items() for c in result.cautions if c.name == kind)


def _largest_deflections(each: Sequence[Result]) -> tuple[LoadDeflection, ...]:
    points = [point for result in each for point in result.deflections]
    largest = {(p.name, p.at): p for p in sorted(points, key=lambda point: point.deflection)}
    return tuple(largest[place] for place in dict.fromkeys((p.name, p.at) for p in points))


def _estimate(
    results: Mapping[str, Result], worst: Callable[[Mapping[str, Check]], Check]
) -> Estimate | None:
    found = {case: result.estimate for case, result in results.items() if result.estimate}

    def merged(each: Iterable[Sequence[Check]]) -> tuple[Check, ...]:
        return tuple(worst(dict(zip(found, own, strict=True))) for own in zip(*each, strict=True))

    first = next(iter(found.values()), None)
    return first and replace(
        first,
        checks=merged(estimate.checks for estimate in found.values()),
        makers=merged(estimate.makers for estimate in found.values()),
    )


def _cautions(results: Mapping[str, Result]) -> Iterator[Caution]:
    """Each caution once, with its cases unless it holds in all."""
    kinds = {c.name: c for result in results.values() for c in result.cautions}
    for name, kind in kinds.items():
        texts = {
            case: [caution.text for caution in result.cautions if caution.name == name]
            for case, result in results.items()
        }
        yield from (replace(kind, text=text) for text in _said(texts))


def _by_name(
    results: Mapping[str, Result], listed: Callable[[Result], Sequence[Any]]
) -> dict[str, dict[str, Any]]:
    """Checks or figures by name, and then by case. Some arise in only one case."""
    found: dict[str, dict[str, Any]] = {}
    for case, result in results.items():
        for item in listed(result):
            found.setdefault(item.name, {})[case] = item
    return found


def _worst(checks: Mapping[str, Check], cases: int) -> Check:
    """It names its case, unless the case makes no difference to it."""
    case, worst = max(checks.items(), key=lambda pair: _badness(pair[1]))
    if len(checks) == cases and all(check == worst for check in checks.values()):
        return worst
    return replace(worst, where=replace(worst.where, case=case))


def _badness(check: Check) -> tuple[bool, bool, bool, float, float]:
    value = -math.inf if check.value is None else -check.value if check.at_least else check.value
    unrated = check.status == "not_rated"
    return (
        check.status == "fail",
        unrated and check.needed,
        not unrated,
        check.utilisation or 0.0,
        value,
    )


def _unrated(checks: Mapping[str, Check], worst: Check) -> Iterator[str]:
    """Where the check that is shown has a rating, the cases in which it has none."""
    for case, check in checks.items():
        if check.status == "not_rated" != worst.status:
            yield say("Not rated in case '{}': {}. {}", case, check.title, check.formula)


def _said(texts: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """Each text once, with its cases unless it holds in all."""
    cases: dict[str, dict[str, None]] = {}
    for case, own in texts.items():
        for text in own:
            cases.setdefault(text, {})[case] = None
    for text, names in cases.items():
        yield text if len(names) == len(texts) else say("In {}: {}", _listed(list(names)), text)


def _listed(cases: Sequence[str]) -> str:
    return joined(", ", (say("case '{}'", case) for case in cases))


def _extremes(rows: Sequence[Any]) -> Any:
    """One nut's or one support's results in each case, as the worst of each value."""
    values = {}
    for field in fields(rows[0]):
        known = [value for row in rows if (value := getattr(row, field.name)) is not None]
        worst = min if field.name.startswith(_WORST_WHEN_LEAST) else max
        values[field.name] = worst(known, default=None)
    return replace(rows[0], **values)
