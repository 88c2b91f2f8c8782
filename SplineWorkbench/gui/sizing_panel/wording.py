"""What only the panel says of a result and of a duty's items."""

from __future__ import annotations

import math
from typing import Any

from ...duty.records import DistributedLoad, Mass, Move, NutBlock, PointLoad, Support
from ...duty.schema import SUPPORT_TYPES
from ...language import joined, localised
from ...report.wording import (
    OUTCOMES,
    brief_caveats,
    case_text,
    load_size,
    unread_lines,
    utilisation_text,
    value_and_limit,
)
from ...sizing.result import Check, Result
from ..kit.display_units import format_quantity
from ..kit.qt import tr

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
    """An outcome or a check's status, with a sign so that colour is not needed."""
    words = {**OUTCOMES, "not_rated": tr("not rated"), "info": tr("no limit set")}
    return f"{SIGNS[status]} {localised(words[status])}"


def figures_text(check: Check) -> str:
    """A check's value, its limit, the share used and the load case."""
    used = "" if check.utilisation is None else utilisation_text(check)
    return joined(", ", filter(None, (value_and_limit(check), used))) + case_text(check)


def caveats(result: Result) -> list[str]:
    """What the verdict does not cover, or rests on without the maker's word."""
    return [*unread_lines(result), *brief_caveats(result)]


def item_title(item: Any, index: int) -> str:
    """The name of a list's entry, or else its number."""
    if isinstance(item, NutBlock):
        return tr("Nut block {0}").format(index + 1)
    return item.name or str(index + 1)


def item_summary(item: Any) -> str:
    """A support, load, mass, move, nut block or machined section in one line."""
    if isinstance(item, Move):
        return tr("to {0}").format(format_quantity(item.to, "mm"))
    if isinstance(item, NutBlock):
        what = tr("one nut") if item.count == 1 else tr("{0} nuts").format(item.count)
    elif isinstance(item, Support):
        what = f"{localised(SUPPORT_TYPES[item.type])} {item.bearing}".rstrip()
    elif isinstance(item, (Mass, PointLoad)):
        what = localised(load_size(item))
    elif isinstance(item, DistributedLoad):
        what = format_quantity(math.hypot(*item.intensity), "N/mm")
    else:
        outside = "⌀ " + format_quantity(item.diameter, "mm") if item.diameter else ""
        bore = tr("bore {0}").format(format_quantity(item.bore, "mm")) if item.bore else ""
        what = ", ".join(filter(None, (outside, bore)))
    if hasattr(item, "at"):
        text = tr("{what} at {at}").format(what=what, at=format_quantity(item.at, "mm"))
    else:
        start, end = format_quantity(item.start, "mm"), format_quantity(item.end, "mm")
        text = tr("{what} from {start} to {end}").format(what=what, start=start, end=end)
    if getattr(item, "overhang", 0.0):
        text += tr(", overhang {0}").format(format_quantity(item.overhang, "mm"))
    if getattr(item, "acts_on", "") == "nuts":
        text += tr(", on the nuts")
    if getattr(item, "during", ()):
        text += tr(", during {0}").format(", ".join(item.during))
    if getattr(item, "case", ""):
        text += tr(", in case '{0}'").format(item.case)
    return text
