"""Keeping the nuts off a shaft's machined ends, and warning where that cannot be done."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..catalog.bearings import find_bearing
from ..errors import InputError
from ..geometry.ends import NOTCH_NOTE, SIDES, ShaftEnd, Side, check_ends, end_warning, shaft_length
from ..host.family import members, shaft_of
from ..host.fields import get_value, put
from ..host.frames import tidy
from ..host.part import spec_of
from ..language import as_printed, joined, localised, say
from ..reading.forms import BoreFace
from ..sizing.refit import rounded_up
from .lengthen import free_lengths, lengthen, why_not_longer
from .shaft_end import SIDE_TITLES, End, end_of, ends_of

_OVERTRAVEL = 5.0  # mm, left between the nuts and the machining when the shaft is lengthened


def make_room(shaft: Any, least: Mapping[Side, float] | None = None) -> None:
    """Lengthen the shaft at each end where the nuts would run onto its machining.

    Give the `free_lengths` of an earlier time as `least`, and what has been added since then and
    is no longer needed goes again. If the shaft cannot be lengthened, the end's Warning says why.
    """
    for obj in shaft.Ends:
        if isinstance(obj.Proxy, End):
            obj.Proxy.is_resized = False
    with suppress(InputError):  # the sizing says what is wrong
        ends, free = ends_of(shaft), free_lengths(shaft)
        check_ends(spec_of(shaft), ends)
        least, length = least or free, shaft_length(spec_of(shaft))
        for side in SIDES:
            lacking = (_lacking(end, least, length) for end in ends if end.side == side)
            more = tidy(least[side] + max(lacking, default=0.0) - free[side], 3)
            if more and not why_not_longer(shaft, side, more):
                lengthen(shaft, side, more)


def make_room_for_edits(shaft: Any) -> None:
    """Do `make_room` if an end has been edited since it was last done."""
    if any(getattr(getattr(obj, "Proxy", None), "is_resized", False) for obj in shaft.Ends):
        make_room(shaft)


def renew_warnings(shaft: Any) -> None:
    """Bring each end's Warning up to date. A swap of the part does not recompute the ends."""
    for obj, end in zip(shaft.Ends, ends_of(shaft), strict=True):
        put(obj, "Warning", _warning(shaft, end))


def remarks(obj: Any) -> list[str]:
    """What to tell someone who edits this end. Raises InputError if it cannot be made."""
    shaft = shaft_of(obj)
    if shaft is None:
        raise InputError(
            say("{} is on no shaft. Add it to a shaft's Ends, or delete it.", obj.Label)
        )
    check_ends(spec_of(shaft), ends_of(shaft))
    return [remark for remark in (_warning(shaft, end_of(obj)), NOTCH_NOTE) if remark]


def named_bearings(shaft: Any) -> list[BoreFace]:
    """The bore of each standard bearing that one of the shaft's supports names."""
    bores = []
    for support in members(shaft, "Support"):
        with suppress(InputError):  # it names none
            at, bearing = get_value(support, "Position"), find_bearing(support.Bearing)
            bores.append(BoreFace(at - bearing.width / 2, at + bearing.width / 2, bearing.bore / 2))
    return bores


def _lacking(end: ShaftEnd, free: Mapping[Side, float], length: float) -> float:
    """By how much the shaft must grow to keep the nuts off this end, in whole steps; else 0."""
    near, far = end.span(length)
    overlap = min(far, length - free["end"]) - max(near, free["start"])
    # A stroke that runs off the shaft is a fault of its own, which machining does not mend.
    if end.kind == "tapped" or overlap < 1e-6 or free[end.side] < 0:
        return 0.0
    return rounded_up(end.offset + end.length - free[end.side] + _OVERTRAVEL)


def _warning(shaft: Any, end: ShaftEnd) -> str:
    spec = spec_of(shaft)
    said = [as_printed(end_warning(end, spec, ends_of(shaft)))]
    near, far = end.span(shaft_length(spec))
    if end.kind not in ("journal", "tapped") and any(
        bore.start < far and bore.end > near for bore in named_bearings(shaft)
    ):
        said += [say("{}: it runs under a bearing. Shorten it, or move the bearing.", end.title)]
    if more := _lacking(end, free_lengths(shaft), shaft_length(spec)):
        said += [
            say(
                "{}: the nuts run onto it. Shorten it, or add {:g} mm at {}.",
                end.title,
                more,
                SIDE_TITLES[end.side],
            )
        ]
        if reason := why_not_longer(shaft, end.side, more):
            said += [say("The shaft was not lengthened for you."), reason]
    return localised(joined(" ", filter(None, said)))
