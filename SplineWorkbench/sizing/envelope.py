"""One part's results in several load cases, as the one result that is the worst of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from ..language import joined, say
from .result import Caution, Check, Estimate, LoadDeflection, Result, badness, shortest

# Of a nut's or a support's values, these are worst where least. Any other is where greatest.
_WORST_WHEN_LEAST = ("min_", "life_")
_NO_CASE = say("everyday running")  # the loads that have no case, beside rare ones


def envelope(results: Mapping[str, Result]) -> Result:
    """The worst of each value. `results` are by the case's name; "" is the loads with none."""
    if list(results) == [""]:
        return results[""]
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
        cases=tuple(filter(None, results)),
        notes=tuple(notes if len(results) > 1 else notes[1:]),
        cautions=tuple(_cautions_by_case(results)),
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
        checks=tuple(max(found.values(), key=badness) for found in checks),
        nuts=tuple(map(_extremes, zip(*(result.nuts for result in each), strict=True))),
        supports=tuple(map(_extremes, zip(*(result.supports for result in each), strict=True))),
        figures=tuple(max(found.values(), key=lambda f: abs(f.value)) for found in figures),
        notes=tuple(dict.fromkeys(note for result in each for note in result.notes)),
        cautions=tuple(c for own in _worst_cautions(results).values() for c in own[1]),
        life=shortest(result.life for result in each if result.life),
        deflections=_largest_deflections(each),
        estimate=_estimate(results, lambda found: max(found.values(), key=badness)),
    )


def _worst_cautions(results: Mapping[str, Result]) -> dict[str, tuple[str, list[Caution]]]:
    """For each kind of caution: the case in which it is worst, and that case's cautions of it."""
    worst = {}
    for kind in dict.fromkeys(c.name for result in results.values() for c in result.cautions):
        raised = [(case, [c for c in r.cautions if c.name == kind]) for case, r in results.items()]
        worst[kind] = max(raised, key=lambda pair: max((c.excess for c in pair[1]), default=0.0))
    return worst


def _largest_deflections(each: Sequence[Result]) -> tuple[LoadDeflection, ...]:
    points = [point for result in each for point in result.deflections]
    largest = {(p.name, p.at): p for p in sorted(points, key=lambda point: point.deflection)}
    return tuple(largest[place] for place in dict.fromkeys((p.name, p.at) for p in points))


def _estimate(
    results: Mapping[str, Result], worst: Callable[[Mapping[str, Check]], Check]
) -> Estimate | None:
    found = {case: result.estimate for case, result in results.items() if result.estimate}
    first = next(iter(found.values()), None)
    return first and replace(
        first,
        checks=tuple(map(worst, _by_name(found, lambda estimate: estimate.checks).values())),
        makers=tuple(map(worst, _by_name(found, lambda estimate: estimate.makers).values())),
    )


def _cautions_by_case(results: Mapping[str, Result]) -> Iterator[Caution]:
    """Each caution once. It names its worst case, unless it is the same in all."""
    for case, cautions in _worst_cautions(results).values():
        for caution in cautions:
            if not case or all(caution in result.cautions for result in results.values()):
                yield caution
            else:
                yield replace(caution, text=say("In {}: {}", _listed([case]), caution.text))


def _by_name(
    results: Mapping[str, Any], listed: Callable[[Any], Sequence[Any]]
) -> dict[str, dict[str, Any]]:
    """Checks or figures by name, and then by case. Some arise in only one case."""
    found: dict[str, dict[str, Any]] = {}
    for case, result in results.items():
        for item in listed(result):
            found.setdefault(item.name, {})[case] = item
    return found


def _worst(checks: Mapping[str, Check], cases: int) -> Check:
    """It names its case, unless the case makes no difference to it."""
    case, worst = max(checks.items(), key=lambda pair: badness(pair[1]))
    if len(checks) == cases and all(check == worst for check in checks.values()):
        return worst
    return replace(worst, where=replace(worst.where, case=case or None))


def _unrated(checks: Mapping[str, Check], worst: Check) -> Iterator[str]:
    """Where the check that is shown has a rating, the cases in which it has none."""
    for case, check in checks.items():
        if check.status == "not_rated" != worst.status:
            yield say("Not rated in {}: {}. {}", _listed([case]), check.title, check.formula)


def _said(texts: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """Each text once, with its cases unless it holds in all."""
    cases: dict[str, dict[str, None]] = {}
    for case, own in texts.items():
        for text in own:
            cases.setdefault(text, {})[case] = None
    for text, names in cases.items():
        yield text if len(names) == len(texts) else say("In {}: {}", _listed(list(names)), text)


def _listed(cases: Sequence[str]) -> str:
    return joined(", ", (say("case '{}'", case) if case else _NO_CASE for case in cases))


def _extremes(rows: Sequence[Any]) -> Any:
    """One nut's or one support's results in each case, as the worst of each value."""
    values = {}
    for field in fields(rows[0]):
        known = [value for row in rows if (value := getattr(row, field.name)) is not None]
        worst = min if field.name.startswith(_WORST_WHEN_LEAST) else max
        values[field.name] = worst(known, default=None)
    return replace(rows[0], **values)
