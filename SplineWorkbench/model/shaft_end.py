"""Shaft ends as document objects. The shaft links to them, and cuts them in its own solid."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..duty.declaration import NOT_NEGATIVE, Input
from ..duty.records import MachinedSection
from ..errors import InputError
from ..geometry.end_defaults import usual_end
from ..geometry.ends import (
    KINDS,
    NOTCH_NOTE,
    SIDES,
    TITLES,
    ShaftEnd,
    Side,
    check_ends,
    end_warning,
    filleted_by,
    machined_sections,
    shaft_length,
)
from ..host.base import Proxy
from ..host.compat import is_replaying
from ..host.family import kind_of, shaft_of
from ..host.fields import RESULT, TEXT, Field, get_value, is_bound, put, set_value
from ..host.frames import tidy
from ..host.migrations import refuse_newer
from ..host.part import spec_of
from ..host.properties import field_for
from ..language import as_printed, joined, localised, say
from ..moved import names_that_left
from ..sizing.refit import rounded_up
from .lengthen import free_lengths, lengthen, why_not_longer

__getattr__ = names_that_left(__name__)

_GROUP = "Machining"
_OVERTRAVEL = 5.0  # mm, left between the nuts and the machining when the shaft is lengthened


def _field(name: str, caption: str, tip: str, **more: Any) -> Field:
    return field_for(Input(name, caption, tip=tip, **more), _GROUP)


def _size(name: str, caption: str, tip: str) -> Field:
    return _field(name, caption, tip, unit="mm", range=NOT_NEGATIVE)


_FILLET = _size(
    "fillet",
    say("Fillet"),
    say("The radius in its inside corners. 0: drawn sharp, and sized with a small one"),
)
_SIZES = (
    _size("length", say("Length"), say("Along the shaft; a tapped centre's depth")),
    _field("offset", say("Offset"), say("From the shaft's end to where it begins"), unit="mm"),
    _size("diameter", say("Diameter"), say("As turned; a thread's nominal diameter")),
    _size("pitch", say("Pitch"), say("Of a thread; 0 for the coarse pitch")),
    _size("width", say("Width"), say("Of a keyway")),
    _size("depth", say("Depth"), say("Of a flat or keyway, below the surface")),
    _FILLET,
    _field(
        "angle", say("Angle"), say("About the shaft, from its +y to a flat or keyway"), unit="°"
    ),
    _field(
        "fit",
        say("Fit"),
        say("The tolerance class for the drawing, such as h6"),
        kind="text",
        blank=say("none"),
    ),
)
_KINDS = {kind: TITLES[kind] for kind in KINDS}
_SIDES = dict(zip(SIDES, (say("the shaft's start"), say("the shaft's end")), strict=True))
INPUTS = (
    _field("kind", say("Kind"), say("What is machined"), kind="choice", choices=_KINDS),
    _field("side", say("Side"), say("Which end of the shaft"), kind="choice", choices=_SIDES),
    *_SIZES,
)


class End(Proxy):
    """One machined feature at an end of a shaft."""

    kind, title = "End", say("Shaft end")
    fields = (*INPUTS, Field("Warning", TEXT, _GROUP, say("What to look at"), flags=RESULT))
    # Room is made at the next recompute, and not for each digit of a length that is being typed.
    is_resized = False
    _kind_before = ""

    def onBeforeChange(self, obj: Any, name: str) -> None:
        """Note the kind that is being left."""
        if name == "Kind":
            self._kind_before = obj.Kind

    def onChanged(self, obj: Any, name: str) -> None:
        """Note an edit. A new kind takes its usual sizes: a journal's diameter cannot be tapped."""
        if name not in ("Kind", "Side", "Length", "Offset") or is_replaying(obj.Document):
            return
        self.is_resized |= not obj.Document.Recomputing
        shaft = shaft_of(obj)
        if name == "Kind" and shaft is not None and obj.Kind != self._kind_before:
            with suppress(InputError):
                others = [end_of(other) for other in shaft.Ends if other != obj]
                give_sizes(obj, usual_end(obj.Kind, obj.Side, spec_of(shaft), others))
            if obj.Label.rstrip("0123456789") == default_label(self._kind_before):
                obj.Label = default_label(obj.Kind)


def ends_of(shaft: Any) -> tuple[ShaftEnd, ...]:
    """The shaft's machining."""
    return tuple(map(end_of, shaft.Ends))


def renew_warnings(shaft: Any) -> None:
    """Bring each end's Warning up to date. A swap of the part does not recompute the ends."""
    for obj, end in zip(shaft.Ends, ends_of(shaft), strict=True):
        put(obj, "Warning", _warning(shaft, end))


def sections_of(shaft: Any) -> tuple[MachinedSection, ...]:
    """The shaft's machining, as the sizing takes it."""
    return machined_sections(spec_of(shaft), ends_of(shaft))


def fillet_change(
    shaft: Any, before: MachinedSection, after: MachinedSection
) -> tuple[Any, Field, float]:
    """The end, property and value that turn one of `sections_of` into `after`."""
    spec, ends = spec_of(shaft), list(ends_of(shaft))
    index = filleted_by(before, spec, ends)
    if index is None or replace(before, fillet=after.fillet) != after:
        raise InputError(say("{} is a shaft end. Edit it in the model.", before.name))
    ends[index] = replace(ends[index], fillet=after.fillet or 0.0)
    check_ends(spec, ends)
    return shaft.Ends[index], _FILLET, ends[index].fillet


def remarks(obj: Any) -> list[str]:
    """What to tell someone who edits this end. Raises InputError if it cannot be made."""
    shaft = shaft_of(obj)
    if shaft is None:
        raise InputError(
            say("{} is on no shaft. Add it to a shaft's Ends, or delete it.", obj.Label)
        )
    check_ends(spec_of(shaft), ends_of(shaft))
    return [remark for remark in (_warning(shaft, end_of(obj)), NOTCH_NOTE) if remark]


def end_of(obj: Any) -> ShaftEnd:
    """The machining that one object stands for."""
    if kind_of(obj) != "End":
        raise InputError(say("{} is not a shaft end. Take it out of the shaft's Ends.", obj.Label))
    refuse_newer(obj)
    values = {field.name.lower(): get_value(obj, field.name) for field in INPUTS}
    return ShaftEnd(**values, name=obj.Label)


def give_sizes(obj: Any, end: ShaftEnd, keep: Collection[str] = ()) -> None:
    """Give the object the sizes of `end`, except the properties in `keep` and any that is bound."""
    for field in _SIZES:
        if field.name not in keep and not is_bound(obj, field.name):
            set_value(obj, field.name, getattr(end, field.name.lower()))


def default_label(kind: str) -> str:
    """The label of a new end of this kind."""
    return localised(TITLES.get(kind, kind))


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
    if more := _lacking(end, free_lengths(shaft), shaft_length(spec)):
        said += [
            say(
                "{}: the nuts run onto it. Shorten it, or add {:g} mm at {}.",
                end.title,
                more,
                _SIDES[end.side],
            )
        ]
        if reason := why_not_longer(shaft, end.side, more):
            said += [say("The shaft was not lengthened for you."), reason]
    return localised(joined(" ", filter(None, said)))
