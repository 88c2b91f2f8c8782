"""Shaft ends as document objects. The shaft links to them, and cuts them in its own solid."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..duty.declaration import NOT_NEGATIVE, Input
from ..duty.records import MachinedSection
from ..errors import InputError
from ..geometry.end_defaults import usual_end
from ..geometry.ends import (
    KINDS,
    SIDES,
    TITLES,
    ShaftEnd,
    check_ends,
    filleted_by,
    machined_sections,
)
from ..host.base import Proxy
from ..host.compat import is_replaying
from ..host.family import kind_of, shaft_of
from ..host.fields import RESULT, TEXT, Field, get_value, is_bound, set_value
from ..host.migrations import refuse_newer
from ..host.part import spec_of
from ..host.properties import field_for
from ..language import localised, say
from ..moved import names_that_left

__getattr__ = names_that_left(__name__)

_GROUP = "Machining"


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
SIDE_TITLES = dict(zip(SIDES, (say("the shaft's start"), say("the shaft's end")), strict=True))
INPUTS = (
    _field("kind", say("Kind"), say("What is machined"), kind="choice", choices=_KINDS),
    _field("side", say("Side"), say("Which end of the shaft"), kind="choice", choices=SIDE_TITLES),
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
