"""The commands. Each takes the parsed options and returns its Answer."""

from __future__ import annotations

import contextlib
import os
from argparse import Namespace
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from ..catalog.describe import describe_model
from ..catalog.models import Kind
from ..catalog.part_number import parse_part_number
from ..duty.writer import write_duty
from ..errors import InputError
from ..inputs.atomic import suffix_among, write_atomic
from ..report.equivalents_text import comparison_text
from ..report.html import report_html
from ..report.part_text import models_text, part_text
from ..report.text import design_text, result_text, selection_text
from ..report.wording import outcome_label
from ..sizing.equivalents import compare
from ..sizing.remedies import Remedy
from ..sizing.result import Result
from .answer import BAD_INPUT, FAILS, PASSES, Answer, json_text
from .arguments import filters_from
from .axes import Axis, axes_in

_NEAREST_FAILURES = 10
_BEST = 5  # of a design's sizes; nearly every larger one passes too


def _check(options: Namespace) -> Answer:
    """Check each spline. Bad input in one does not hide the verdicts on the others."""
    checked, errors = [], []
    warnings: list[str] = []
    with axes_in(options.file, options.spline) as axes:
        for axis in axes:
            try:
                with _naming(options, axis):
                    result = axis.check()
                    fixes = {} if options.json else axis.remedies(result)
                    checked.append((axis.label, fixes, result))
                    warnings += filter(None, [axis.warning()])
            except InputError as error:
                errors.append(f"error: {error}")
    if options.json:
        data = [({"spline": label} if label else {}) | r.to_dict() for label, _, r in checked]
        output = json_text(data if len(axes) > 1 else data[0]) if data else ""
    else:
        output = "\n\n".join(_check_text(*entry, options.explain) for entry in checked)
    code = BAD_INPUT if errors else max(_code(result) for _, _, result in checked)
    return Answer(code, output, (*(f"warning: {warning}" for warning in warnings), *errors))


def _check_text(
    label: str, fixes: Mapping[str, Sequence[Remedy]], result: Result, explain: bool
) -> str:
    text = result_text(result, fixes, explain)
    return f"== {label} ==\n{text}" if label else text


def _select(options: Namespace) -> Answer:
    filters = filters_from(options)
    with _only_axis(options) as axis:
        results = axis.select(filters, options.rank)
    passing = sum(result.verdict == "pass" for result in results)
    whole = options.all or options.json
    shown = options.top or (len(results) if whole else passing or _NEAREST_FAILURES)
    if options.json:
        output = json_text([result.to_dict() for result in results[:shown]])
    elif not results:
        output = "No model meets the filters."
    else:
        output = selection_text(results, shown)
    return Answer(PASSES if passing else FAILS, output)


def _design(options: Namespace) -> Answer:
    from ..sizing.design import design, obstacle
    from ..sizing.design.job_file import EXAMPLE, read_job

    if options.example:
        return Answer(PASSES, EXAMPLE.rstrip())
    job, filters = read_job(options.job)
    filters = filters.overridden_by(filters_from(options))
    try:
        results = design(job, filters, options.rank)
    except InputError as error:
        raise InputError(f"{options.job}: {error}") from None
    passing = sum(result.verdict == "pass" for result in results)
    whole = options.all or options.json
    shown = options.top or (len(results) if whole else min(passing or _BEST, _BEST))
    why_none = obstacle(job, results, filters)
    wrote = ""
    if options.output and passing and results[0].duty:
        _refuse_own_input(Path(options.output), options.job, "duty")
        write_duty(results[0].duty, options.output)
        wrote = f"Wrote {options.output}, the duty of {results[0].part.number}"
    code = PASSES if passing else FAILS
    if options.json:
        data = [result.to_dict() for result in results[:shown]]
        return Answer(code, json_text(data), tuple(filter(None, [why_none, wrote])))
    text = design_text(results, shown, why_none, by_size=not options.all)
    return Answer(code, "\n\n".join(filter(None, [text, wrote])))


def _report(options: Namespace) -> Answer:
    with _only_axis(options) as axis:
        duty, result = axis.read(), axis.check()
        title = " – ".join(filter(None, [Path(options.file).stem, axis.label]))
        imprint = axis.imprint().given(
            project=options.project, author=options.author, file=Path(options.file).name
        )
        html = report_html(
            duty, result, axis.origins(), title=title, imprint=imprint, fixes=axis.remedies(result)
        )
    target = Path(options.output or Path(options.file).with_suffix(".html"))
    suffix_among(target, ".html", ".htm")
    _refuse_own_input(target, options.file, "report")
    write_atomic(target, html)
    return Answer(_code(result), f"{outcome_label(result)}  {result.part.number}\nWrote {target}")


def _parts(options: Namespace) -> Answer:
    filters = filters_from(options)
    # Only a selection keeps screw splines back until they are asked for.
    filters = replace(filters, kinds=filters.kinds or get_args(Kind))
    models = filters.models()
    if options.json:
        return Answer(PASSES, json_text([describe_model(model) for model in models]))
    return Answer(PASSES, models_text(models))


def _part(options: Namespace) -> Answer:
    spec = parse_part_number(" ".join(options.number))
    if options.file:
        with _only_axis(options) as axis:
            found = compare(spec, axis.read(), axis.completed)
    else:
        found = compare(spec)
    code = _code(found.result) if found.result else PASSES
    if options.json:
        return Answer(code, json_text(found.to_dict()))
    return Answer(code, f"{part_text(found.part)}\n\n{comparison_text(found)}")


def _refuse_own_input(target: Path, source: str, what: str) -> None:
    if os.path.exists(target) and target.samefile(source):
        raise InputError(f"{target}: the {what} would replace its own input. Give another -o.")


def _code(result: Result) -> int:
    return PASSES if result.verdict == "pass" else FAILS


@contextlib.contextmanager
def _only_axis(options: Namespace) -> Iterator[Axis]:
    with axes_in(options.file, options.spline) as axes:
        if len(axes) > 1:
            raise InputError(
                f"{options.file}: it holds {len(axes)} splines. Choose one with --spline: "
                f"{', '.join(axis.label for axis in axes)}."
            )
        with _naming(options, axes[0]):
            yield axes[0]


@contextlib.contextmanager
def _naming(options: Namespace, axis: Axis) -> Iterator[None]:
    """Put the file and the spline in front of a message from the sizing, which knows neither."""
    try:
        yield
    except InputError as error:
        place = ", ".join(filter(None, [options.file, axis.label]))
        raise InputError(f"{place}: {error}") from None


COMMANDS: dict[str, Callable[[Namespace], Answer]] = {
    "design": _design,
    "check": _check,
    "select": _select,
    "report": _report,
    "parts": _parts,
    "part": _part,
}
