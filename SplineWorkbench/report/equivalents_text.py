"""A part's equivalents in words, for the console and the Parts tab to share."""

from __future__ import annotations

from itertools import groupby
from operator import itemgetter

from ..catalog.equivalents import Difference, Equivalent
from ..language import NO_VALUE, format_quantity, joined, say, translatable
from ..sizing.equivalents import Compared, Comparison
from ..sizing.result import Check
from .part_text import unusual_texts
from .text import list_text, table_text, wrapped
from .wording import (
    KINDS,
    SHAPES,
    brief_life,
    caveats,
    governing_text,
    headlines,
    mark_texts,
    outcome_label,
    status_text,
    utilisation_text,
    value_and_limit,
)

NONE_FITS = say("No other maker's model fits this seat.")
WHOLE_SET = say("Each replaces the whole set: no nut runs on another maker's shaft.")
_IN_THE_TABLE = ("ratings.C", "ratings.C0", "ratings.CT", "ratings.C0T", "ratings.M01", "ratings.T")


def equivalent_rows(comparison: Comparison) -> list[list[str]]:
    """Headings, then a row for each equivalent: its verdict, and its ratings against the part's."""
    ratings = [{r.name: r for r in other.equivalent.ratings} for other in comparison.others]
    titles = {name: own[name].title for name in _IN_THE_TABLE for own in ratings if name in own}
    sized = [say("Verdict"), say("Used"), say("Life")] if comparison.result else []
    rows = [[say("Part number"), say("Maker"), *sized, *titles.values()]]
    for other, own in zip(comparison.others, ratings, strict=True):
        part, result = other.equivalent.part, other.result
        verdict = [say("refused"), NO_VALUE, NO_VALUE]
        if result:
            verdict = [
                outcome_label(result),
                utilisation_text(result.governing),
                brief_life(result),
            ]
        changes = (change_text(own[name]) if name in own else NO_VALUE for name in titles)
        rows.append([part.number, part.model.maker, *verdict[: len(sized)], *changes])
    return rows


def change_text(rating: Difference) -> str:
    """How a rating differs, such as "+19 %". A star means that one of the two is estimated."""
    if rating.ratio is None:
        return NO_VALUE
    change = round((rating.ratio - 1) * 100)
    return (
        f"{change:+} %".replace("-", "−") if change else say("same")
    ) + "*" * rating.is_estimated


def detail_lines(comparison: Comparison, other: Compared) -> list[str]:
    """All that a designer should know before ordering this one in the part's place."""
    equivalent = other.equivalent
    sizes = joined("; ", map(_difference_text, equivalent.differences))
    tight = joined(", ", (each.title for each in equivalent.differences if each.needs_room))
    lines = [
        say("What differs. {}.", sizes)
        if sizes
        else say("No size that the catalogs give differs."),
        tight and say("Check the room for: {}.", tight),
        _moved_centre(equivalent) if other.result else "",
        say("Ratings: {}.", joined("; ", map(_rating_text, equivalent.ratings))),
        _rated_distance(comparison, equivalent),
        *(
            say("The fit rests on a value of {} that is {}", name, text)
            for name, marks in groupby(equivalent.marks, itemgetter(0))
            for text in mark_texts(mark for _, mark in marks)
        ),
        translatable(equivalent.part.model.method.old_edition),
        *(() if other.result else unusual_texts(equivalent.part.model)),  # or else its cautions
    ]
    # A result's own cautions may say the same.
    said = " ".join(caveats(other.result)) if other.result else ""
    return [*_verdict_lines(other), *(line for line in lines if line not in said)]


def comparison_text(comparison: Comparison) -> str:
    """The part's verdict if it has one, a table of its equivalents, and then each in full."""
    blocks = []
    if own := comparison.result:
        lines = [*headlines(own), *caveats(own)]
        blocks.append(list_text(f"On this duty: {outcome_label(own)}  {own.part.number}", lines))
    if not comparison.others:
        return "\n\n".join([*blocks, NONE_FITS])
    rows = equivalent_rows(comparison)
    star = " * rests on an estimate." * any(cell.endswith("*") for row in rows for cell in row)
    blocks.append(f"Other makers' parts for the same seat\n{table_text(rows)}")
    blocks.append(wrapped(f"Ratings are against this part's.{star} {WHOLE_SET}"))
    blocks += [
        list_text(other.equivalent.part.number, detail_lines(comparison, other))
        for other in comparison.others
    ]
    return "\n\n".join(blocks)


def _verdict_lines(other: Compared) -> list[str]:
    if other.result is None:
        return [other.refusal] if other.refusal else []
    lines = [say("{}, governed by {}", outcome_label(other.result), governing_text(other.result))]
    lines += headlines(other.result)[1:]
    for own, theirs in other.changed:
        title = next(filter(None, (theirs, own))).title
        lines.append(say("{}: {}; was {}", title, _judged(theirs), _judged(own)))
    return [*lines, *caveats(other.result)]


def _judged(check: Check | None) -> str:
    if check is None:
        return say("no such check")
    if check.value is None:
        return status_text(check)
    return say("{} at {}", status_text(check), value_and_limit(check))


def _difference_text(each: Difference) -> str:
    return say("{}: {} (was {})", each.title, _value(each, each.other), _value(each, each.own))


def _rating_text(each: Difference) -> str:
    change = "" if each.ratio is None else say(" ({})", change_text(each))
    return say("{} {}", each.title, _value(each, each.other)) + change


def _value(each: Difference, value: float | str | None) -> str:
    if value is None:
        return say("none")
    if not isinstance(value, str):
        return format_quantity(value, each.unit)
    words = KINDS if each.name == "kind" else SHAPES if each.name.endswith(".shape") else {}
    return words.get(value, value)


def _moved_centre(equivalent: Equivalent) -> str:
    """A warning that the nut's centre moves. The duty does not say in which direction."""
    if not equivalent.centre_shift:
        return ""
    return say(
        "It is sized with each nut's centre where it is now. Against the same face, that moves by "
        "{:.3g} mm: size it again once it is placed.",
        abs(equivalent.centre_shift),
    )


def _rated_distance(comparison: Comparison, equivalent: Equivalent) -> str:
    own, other = (p.model.method.rated_distance for p in (comparison.part, equivalent.part))
    if own == other:
        return ""
    return say("Its maker rates for {:g} km. C and CT are given here for {:g} km.", other, own)
