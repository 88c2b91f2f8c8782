"""A result in words, for the console, the report, the labels and the panel to share."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..catalog.columns import value_title
from ..catalog.models import Mark
from ..duty.records import Mass, PointLoad
from ..language import NO_VALUE, format_quantity, joined, say
from ..moved import names_that_left
from ..sizing.result import Caution, Check, Figure, Result, severity
from ..sizing.rules.cautions import POINT_PAYLOAD
from ..sizing.rules.elastic import demand_of

if TYPE_CHECKING:
    from ..sizing.remedies import Remedy

__getattr__ = names_that_left(__name__)

OUTCOMES = {"pass": say("PASS"), "fail": say("FAIL"), "unproven": say("NOT PROVEN")}
_STATUS = {
    "pass": say("pass"),
    "fail": say("FAIL"),
    "info": say("info"),
    "not_rated": say("not rated"),
}
# By unit. Past this, grease and seals end a life that the formula does not, so no figure is given.
LONG_LIFE = {"h": 1e5, "km": 1e6}
_ONLY_OUR_ESTIMATE = say(
    "The maker's formula meets the limit, but our estimate with elastic nuts misses it. Change the "
    "design or, to go by the catalog alone, choose the makers' nut model."
)
_DEFLECTIONS = ("deflection", "payload_deflection")
_MOTION = {
    "peak_speed": say("speed"),
    "acceleration": say("acceleration"),
    "peak_rpm": say("rotation"),
    "angular_acceleration": say("angular acceleration"),
    "cycle_time": say("cycle time"),
    "gravity": say("gravity"),
    "moving_mass": say("moving mass"),
}
KINDS = {
    "ball": say("Ball spline"),
    "stroke": say("Stroke spline"),
    "rotary": say("Rotary spline"),
    "screw": say("Screw spline"),
    "plain": say("Plain spline"),
}
SHAPES = {
    "cylinder": say("Keyed cylinder"),
    "keyless": say("Keyless cylinder"),
    "flange": say("Round flange"),
    "two_flat": say("Two-flat flange"),
    "square": say("Square flange"),
    "block": say("Block"),
    "rotary": say("Rotary"),
}


def outcome_label(result: Result) -> str:
    """The verdict in words: PASS, FAIL or NOT PROVEN."""
    return OUTCOMES[result.outcome]


def status_text(check: Check) -> str:
    """A check's status in a word or two."""
    return say("not proven") if _is_doubted(check) else _STATUS[check.status]


def is_elastic(check: Check) -> bool:
    """Whether it holds our estimate with elastic nuts to a limit, beside the maker's own check."""
    return demand_of(check.name) != check.name


def _is_doubted(check: Check) -> bool:
    """Whether it misses its limit, where the maker's formula meets that."""
    return check.status == "not_rated" and is_elastic(check)


def life_figure(value: float | None, unit: str, required: float | None = None) -> str:
    """A life in h or km. A very long one is only "over 100000 h", or over what is required."""
    longest = max(LONG_LIFE[unit], required or 0.0)
    if value is not None and value > longest:
        return say("over {}", format_quantity(longest, unit))
    return format_quantity(value, unit)


def value_text(check: Check) -> str:
    """A check's value with its unit."""
    if check.unit in LONG_LIFE:
        return life_figure(check.value, check.unit, check.limit)
    return format_quantity(check.value, check.unit)


def figure_text(figure: Figure) -> str:
    """A figure's value with its unit, rounded as a check's value is."""
    return format_quantity(figure.value, figure.unit)


def limit_text(check: Check) -> str:
    """A check's limit, with the sign that says which way it holds."""
    if check.limit is None:
        return NO_VALUE
    return ("≥ " if check.at_least else "≤ ") + format_quantity(check.limit, check.unit)


def value_and_limit(check: Check) -> str:
    """A check's value with its limit, such as "71.6 MPa (max 98 MPa)"."""
    if check.value is None:
        return _STATUS["not_rated"] if check.status == "not_rated" else ""
    if check.limit is None:
        return value_text(check)
    values = value_text(check), format_quantity(check.limit, check.unit)
    return say("{} (min {})", *values) if check.at_least else say("{} (max {})", *values)


def utilisation_text(check: Check) -> str:
    """The share of the limit that is used, in per cent."""
    if check.utilisation is None:
        return NO_VALUE
    if not check.utilisation < 10:
        return "> 999 %"
    # A check that only just fails must not read as 100 %.
    return f"{max(round(check.utilisation * 100), 101 if check.status == 'fail' else 0)} %"


def where_text(check: Check) -> str:
    """Where in the cycle and on the shaft a check is worst; empty if that has no meaning."""
    where = check.where
    parts = (
        where.case and say("case '{}'", where.case),
        where.nut is not None and say("nut {}", where.nut + 1),
        where.z is not None and say("{} along the shaft", format_quantity(where.z, "mm")),
        where.travel is not None and say("travel {}", format_quantity(where.travel, "mm")),
        where.move and say("move '{}'", where.move),
    )
    places = joined(", ", (part for part in parts if part))
    return places and say("Worst at: {}.", places)


def governing_text(result: Result) -> str:
    """The governing check with its figures, in one line. If that is a life, it is the one life."""
    check = result.governing
    if life_governs(result):
        return life_text(result) + case_text(check)
    return say("{}: {}", check.title, value_and_limit(check)) + case_text(check)


def life_governs(result: Result) -> bool:
    """Whether the governing check is a life, so that `governing_text` gives the life already."""
    check = result.governing
    return check.unit in LONG_LIFE and check.value is not None and result.life is not None


def life_hours(result: Result) -> float | None:
    """The one life in hours. None: it is not rated, or the cycle's time is not known."""
    return result.life.hours if result.life else None


def life_distance(result: Result) -> float | None:
    """The one life in km of travel. None: it is not rated, or the axis does not travel."""
    return result.life.distance if result.life else None


def life_text(result: Result) -> str:
    """The one life, what is required of it, and what wears out first."""
    if result.life is None:
        return say("Life: not rated")
    value, unit, required = _life_as_asked(result)
    figure = life_figure(value, unit, required)
    if required is not None:
        figure = say("{} (min {})", figure, format_quantity(required, unit))
    text = say("Life: {}, limited by {}", figure, result.life.wears_out)
    return say("{} (our estimate)", text) if result.life.by == "tilt" else text


def brief_life(result: Result) -> str:
    """The one life as a figure alone, for a table."""
    return life_figure(*_life_as_asked(result))


def _life_as_asked(result: Result) -> tuple[float | None, str, float | None]:
    """The one life, its unit and its limit. It is in hours, unless unknown or required in km."""
    values = {"h": life_hours(result), "km": life_distance(result)}
    known = [unit for unit, value in values.items() if value is not None] or ["h"]
    limited = [check for check in result.checks if check.unit in known and check.limit is not None]
    if tightest := max(limited, key=severity, default=None):
        return values[tightest.unit], tightest.unit, tightest.limit
    return values[known[0]], known[0], None


def worst_deflection(result: Result) -> float | None:
    """The larger of the shaft's deflection and the payload's, in mm."""
    checks = (check for check in result.checks if check.name in _DEFLECTIONS)
    return max((check.value for check in checks if check.value is not None), default=None)


def natural_frequency(result: Result) -> float | None:
    """The lowest one, in Hz."""
    return next((each.value for each in result.figures if each.name == "natural_frequency"), None)


def headlines(result: Result) -> list[str]:
    """The lines under every verdict: what governs it, and the life unless that governs."""
    governed = say("Governed by {}", governing_text(result))
    return [governed] if life_governs(result) else [governed, life_text(result)]


def leading_checks(result: Result) -> list[Check]:
    """The checks that are worth a first look, the most urgent first.

    Idle checks are left out. So are the lives that hold, since the one life speaks for them.
    """
    leading = [
        check
        for check in result.checks
        if check.name in result.faults
        or check is result.governing
        or not (check.idle or check.unit in LONG_LIFE)
    ]
    return sorted(leading, key=severity, reverse=True)


def understood_text(result: Result) -> str:
    """The motion that was sized, in one line, so that a slip in the duty is seen."""
    figures = {figure.name: figure for figure in result.figures}
    parts = []
    for name, title in _MOTION.items():
        if figure := figures.get(name):
            parts.append(say("{} {}", title, figure_text(figure)))
        elif name not in ("peak_rpm", "angular_acceleration"):
            parts.append(say("{} not given", title))
    return say("Sized for: {}", joined(", ", parts))


def load_size(item: PointLoad | Mass) -> str:
    """The size of a mass, or of a load's force and moment."""
    if isinstance(item, Mass):
        return format_quantity(item.mass, "kg")
    sizes = (math.hypot(*item.force), "N"), (math.hypot(*item.moment), "N·m")
    given = [size for size in sizes if size[0]] or sizes[:1]
    return joined(", ", (format_quantity(*size) for size in given))


def case_text(check: Check) -> str:
    """The words that name a check's worst load case, to add after its figures. Often empty."""
    return say(", in case '{}'", check.where.case) if check.where.case else ""


def rule_text(check: Check | Caution) -> str:
    """Whose rule a check or a caution is, and its source."""
    if check.makers_rule:
        return say("The maker's rule: {}", check.source)
    return say("This workbench's rule: {}", check.source)


def mark_texts(marks: Iterable[Mark]) -> list[str]:
    """A line for each reason why data was corrected or estimated, with the values concerned."""
    titles: dict[str, dict[str, None]] = {}
    for mark in marks:
        titles.setdefault(mark.explanation, {})[value_title(mark.field)] = None
    return [say("{} ({})", why, joined(", ", values)) for why, values in titles.items()]


def remedy_text(remedy: Remedy) -> str:
    """A change that mends one fault, what else it needs, and how the axis then stands."""
    result = remedy.result
    words = joined("; ", filter(None, (remedy.description, remedy.needs)))
    if result.unread and not result.faults:
        return say("Remedy: {} (then in the model: {})", words, joined(" ", result.unread))
    if result.outcome != "pass":
        return say(
            "Remedy: {} (then {} on {})", words, outcome_label(result), result.governing.title
        )
    if result.cautions:
        return say(
            "Remedy: {} (the axis then passes, with a caution: {})", words, caution_titles(result)
        )
    return say("Remedy: {} (the axis then passes)", words)


def caution_text(caution: Caution) -> str:
    """A caution in full, with whose rule it is."""
    whose = say("the maker's rule") if caution.makers_rule else say("our rule")
    return say("Caution: {} ({})", caution.text, whose)


def caution_titles(result: Result) -> str:
    """The cautions in a few words; empty if there are none."""
    return joined("; ", dict.fromkeys(caution.title for caution in result.cautions))


def doubts_of_the_job(result: Result) -> list[str]:
    """The cautions that hold for every answer to a job, in full."""
    return [caution.text for caution in result.cautions if caution.name == POINT_PAYLOAD]


def caveats(result: Result) -> list[str]:
    """The cautions, and what the verdict does not cover, to be shown beside it."""
    lines = [caution_text(caution) for caution in result.cautions]
    doubted = [
        say("{} {}", check.title, value_and_limit(check)) + case_text(check)
        for check in result.checks
        if _is_doubted(check)
    ]
    if doubted:
        lines.append(say("Not proven: {}. {}", joined("; ", doubted), _ONLY_OUR_ESTIMATE))
    unrated: dict[str, list[str]] = {}  # titles, by the reason
    for check in result.not_rated:
        if not _is_doubted(check):
            unrated.setdefault(check.formula, []).append(check.title + case_text(check))
    lines += [say("Not rated: {}. {}", joined("; ", each), why) for why, each in unrated.items()]
    return [*lines, *unread_lines(result)]


def unread_lines(result: Result) -> list[str]:
    """The open questions and the objections that keep the result from passing."""
    return [
        line if line in result.to_mend else say("Not read from the model: {}", line)
        for line in result.unread
    ]


def document_notes(results: Iterable[Result]) -> list[str]:
    """The notes that a FreeCAD document added to these results, each listed once."""
    return list(dict.fromkeys(note for result in results for note in result.document_notes))


def brief_caveats(result: Result) -> list[str]:
    """The cautions, the checks with no rating, and those on data that is not the maker's."""
    cautions = caution_titles(result)
    doubted = joined("; ", (check.title for check in result.checks if _is_doubted(check)))
    unrated = joined("; ", (check.title for check in result.not_rated if not _is_doubted(check)))
    lines = (
        cautions and say("Caution: {}", cautions),
        doubted and say("Not proven: {}", doubted),
        unrated and say("Not rated: {}", unrated),
        marked_text(result),
    )
    return [line for line in lines if line]


def marked_text(result: Result) -> str:
    """The checks that rest on catalog data which the maker did not print so, or nothing.

    A nut's stiffness does not count: the checks that use it are named as our estimate already.
    """
    checks = (c for c in result.checks if any(mark.field != "nut.stiffness" for mark in c.marks))
    marked = joined("; ", (check.title for check in checks))
    return marked and say("Uses corrected or estimated data: {}", marked)
