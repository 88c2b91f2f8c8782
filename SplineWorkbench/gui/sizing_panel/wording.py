"""A result's parts in words, in the user's language and units."""

from __future__ import annotations

import math
from typing import Any

from ...sizing.duty import DistributedLoad, Mass, Move, NutBlock, PointLoad, Support
from ...sizing.result import Check, Result
from ..display_units import format_quantity
from ..qt import tr

SIGNS = {"pass": "✔", "fail": "✘", "unproven": "?", "not_rated": "?", "info": "–"}
# Dark enough under white letters, and light enough to show on a dark theme.
COLOURS = {
    "pass": "#2e8540",
    "fail": "#d03a32",
    "unproven": "#a86a00",
    "not_rated": "#a86a00",
    "info": "#71787f",
}


def status_text(status: str) -> str:
    words = {
        "pass": tr("PASS"),
        "fail": tr("FAIL"),
        "unproven": tr("NOT PROVEN"),
        "not_rated": tr("not rated"),
        "info": tr("no limit set"),
    }
    return f"{SIGNS[status]} {words[status]}"


def percent(utilisation: float | None) -> str:
    if utilisation is None:
        return ""
    if not utilisation < 10:
        return "> 999 %"
    # A check that fails by a hair must not read as 100 %.
    return f"{max(round(100 * utilisation), 101 if utilisation > 1 else 0)} %"


def amount(value: float, unit: str) -> str:
    return format_quantity(value, unit) if math.isfinite(value) else tr("unlimited")


def value_and_limit(check: Check) -> str:
    if check.value is None:
        return tr("not rated") if check.status == "not_rated" else ""
    value = amount(check.value, check.unit)
    if check.limit is None:
        return value
    pattern = tr("{value} (min {limit})") if check.at_least else tr("{value} (max {limit})")
    return pattern.format(value=value, limit=amount(check.limit, check.unit))


def governing_text(result: Result) -> str:
    check = result.governing
    return ", ".join(filter(None, (value_and_limit(check), percent(check.utilisation))))


def where_text(check: Check) -> str:
    where, places = check.where, []
    if where.move is not None:
        places.append(tr("move “{}”").format(where.move))
    if where.travel is not None:
        places.append(tr("travel {}").format(amount(where.travel, "mm")))
    if where.z is not None:
        places.append(tr("{} along the shaft").format(amount(where.z, "mm")))
    if where.nut is not None:
        places.append(tr("nut {}").format(where.nut + 1))
    return tr("Worst at: {}").format(", ".join(places)) if places else ""


def caveats(result: Result) -> list[str]:
    """What the verdict does not cover, or rests on without the maker's word."""
    lines = [tr("Unread: {}").format(text) for text in result.unread]
    if result.not_rated:
        titles = "; ".join(check.title for check in result.not_rated)
        lines.append(tr("Not rated: {}").format(titles))
    marked = [check.title for check in result.checks if check.marks]
    if marked:
        lines.append(tr("Uses corrected or estimated data: {}").format("; ".join(marked)))
    return lines


def item_title(item: Any, index: int) -> str:
    if isinstance(item, NutBlock):
        return tr("Nut block {}").format(index + 1)
    return item.name or str(index + 1)


def item_summary(item: Any) -> str:
    """A support, load, mass, move, nut block or machined section in one line."""
    if isinstance(item, Move):
        return tr("to {}").format(amount(item.to, "mm"))
    if isinstance(item, NutBlock):
        what = tr("one nut") if item.count == 1 else tr("{} nuts").format(item.count)
    elif isinstance(item, Support):
        what = tr("fixed") if item.type == "fixed" else tr("simple")
    elif isinstance(item, Mass):
        what = amount(item.mass, "kg")
    elif isinstance(item, PointLoad):
        sizes = (math.hypot(*item.force), "N"), (math.hypot(*item.moment), "N·m")
        what = ", ".join(amount(*size) for size in sizes if size[0]) or amount(0.0, "N")
    elif isinstance(item, DistributedLoad):
        what = amount(math.hypot(*item.intensity), "N/mm")
    else:
        outside = "⌀ " + amount(item.diameter, "mm") if item.diameter else ""
        bore = tr("bore {}").format(amount(item.bore, "mm")) if item.bore else ""
        what = ", ".join(filter(None, (outside, bore)))
    if hasattr(item, "at"):
        text = tr("{what} at {at}").format(what=what, at=amount(item.at, "mm"))
    else:
        start, end = amount(item.start, "mm"), amount(item.end, "mm")
        text = tr("{what} from {start} to {end}").format(what=what, start=start, end=end)
    if getattr(item, "overhang", 0.0):
        text += tr(", overhang {}").format(amount(item.overhang, "mm"))
    if getattr(item, "acts_on", "") == "nuts":
        text += tr(", on the nuts")
    if getattr(item, "during", ()):
        text += tr(", during {}").format(", ".join(item.during))
    return text
