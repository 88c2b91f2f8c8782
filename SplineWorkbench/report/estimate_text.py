"""The elastic estimate beside the makers' figures, as a table and check by check."""

from __future__ import annotations

from ..language import NO_VALUE, say
from ..sizing.result import Check, Result
from .wording import case_text, is_elastic, limit_text, value_text

_MAKERS, _ELASTIC = say("Makers' model"), say("Elastic estimate")


def estimate_rows(result: Result) -> list[list[str]]:
    """A row for each figure that both models give, under a heading row."""
    estimate = result.estimate
    titles, decides = [_MAKERS, say("{} (ours)", _ELASTIC)], bool(estimate and estimate.decides)
    if not any(map(is_elastic, result.checks)):  # or else both have a say
        titles[decides] = say("{}: decides", titles[decides])
    pairs = zip(estimate.makers, estimate.checks, strict=False) if estimate else ()
    return [[say("Check"), *titles, say("Limit")]] + [
        [own.title, _figure(makers), _figure(own), limit_text(own)]
        for makers, own in pairs
        if own.value is not None
    ]


def other_figure(result: Result, name: str) -> str:
    """What the model that does not decide gives for the check of this name, or nothing."""
    estimate = result.estimate
    if estimate is None:
        return ""
    title, checks = (_MAKERS, estimate.makers) if estimate.decides else (_ELASTIC, estimate.checks)
    others = (check for check in checks if check.name == name and check.value is not None)
    return next((say("{}: {}", title, _figure(check)) for check in others), "")


def _figure(check: Check) -> str:
    if check.value is None:
        return NO_VALUE
    text = value_text(check) + case_text(check)
    return say("{}, misses the limit", text) if check.status == "fail" else text
