"""Supports, loads, masses, moves and machined sections: the inputs that there are many of."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, ClassVar

from ..duty import records as duty
from ..duty.declaration import Input
from ..errors import InputError
from ..host.base import GLYPH, SHAFT_LINK
from ..host.family import members, sizing_of
from ..host.fields import FLAG, INTERNAL, RESULT, TEXT, Field, get_value, put
from ..host.inputs import SOURCE_FIELDS, Inputs
from ..host.part import spec_of
from ..host.properties import field_for, fields_of
from ..language import say

# What an item that follows geometry takes from it.
MEASURED = ("Position", "OffsetX", "OffsetY", "Overhang", "Start", "End")
_PLACED = (
    SHAFT_LINK,
    GLYPH,
    Field("Reference", "App::PropertyXLinkSub", "Place", say("The geometry that this follows")),
    Field("ReferenceRecord", TEXT, "Place", "What the reference was", flags=INTERNAL),
    *SOURCE_FIELDS,
)
_ASSUMED = Field("Assumed", FLAG, "Source", say("Read model replaces it with a real bearing"))
_UNCONFIRMED = Field(
    "Unconfirmed",
    FLAG,
    "Source",
    say("A remedy or a duty made it fixed, and you have not confirmed that"),
)
_DESIGNED = Field(
    "Assumed", FLAG, "Source", say("It is a job's payload, which drawn parts may replace")
)
_TYPED_FOR = Field(
    "TypedFor", TEXT, "Source", "The typed mass, and its part as it was", flags=INTERNAL
)
_AT_THE_END = Field("AtTheEnd", FLAG, "Source", say("It stays at the shaft's or the stroke's end"))
_AXES = Input(
    "axes",
    say("Axes"),
    "choice",
    tip=say("Whose x, y and z these are"),
    choices={"shaft": say("the shaft's"), "global": say("global")},
)
_ORDER = Input("order", say("Place in the cycle"), "whole")


class Item(Inputs):
    """An entry of one of the duty's lists. Its inputs are those of the schema."""

    record: ClassVar[type]  # the part of a duty that the object stands for
    duty_key: ClassVar[str]  # where the duty lists it
    along: ClassVar[str] = ""  # the property that AtTheEnd keeps at its greatest

    def end_of(self, shaft: Any) -> float:
        """That greatest value."""
        return spec_of(shaft).length or 0.0

    def onChanged(self, obj: Any, name: str) -> None:
        """One that is put anywhere else is no longer at the end."""
        super().onChanged(obj, name)
        if name == self.along and getattr(obj, "AtTheEnd", False) and self.is_edit(obj):
            with suppress(InputError):
                put(obj, "AtTheEnd", get_value(obj, name) == self.end_of(obj.Shaft))


class Support(Item):
    """A bearing or guide of the shaft."""

    kind, record, duty_key = "Support", duty.Support, "supports"
    title = say("Support")
    fields = (*_PLACED, *fields_of(record, "Support"), _ASSUMED, _UNCONFIRMED)

    def onChanged(self, obj: Any, name: str) -> None:
        """A type that the user sets here is the user's word."""
        super().onChanged(obj, name)
        if name == "Type" and hasattr(obj, "Unconfirmed") and self.is_edit(obj):
            put(obj, "Unconfirmed", value=False)


class Load(Item):
    """A force and a moment at one place."""

    kind, record, duty_key = "Load", duty.PointLoad, "loads"
    title = say("Load")
    fields = (*_PLACED, *fields_of(record, "Load"), field_for(_AXES, "Load"), _AT_THE_END)
    along = "Position"


class DistributedLoad(Item):
    """An even force over a stretch."""

    kind, record, duty_key = "DistributedLoad", duty.DistributedLoad, "loads"
    title = say("Distributed load")
    fields = (*_PLACED, *fields_of(record, "Load"))


class Mass(Item):
    """A body that is carried."""

    kind, record, duty_key = "Mass", duty.Mass, "masses"
    title = say("Mass")
    fields = (*_PLACED, *fields_of(record, "Load"), _AT_THE_END, _DESIGNED, _TYPED_FOR)
    along = "Position"

    def onChanged(self, obj: Any, name: str) -> None:
        """A mass that is typed is for its part as that is now."""
        super().onChanged(obj, name)
        is_typed = name in ("Mass", "Reference") and not obj.Document.Recomputing
        if is_typed and hasattr(obj, "TypedFor") and self.is_edit(obj):
            put(obj, "TypedFor", "")


class Section(Item):
    """A reduced section that is sized and not modelled; a shaft end is both."""

    kind, record, duty_key = "Section", duty.MachinedSection, "sections"
    title = say("Section")
    fields = (*_PLACED, *fields_of(record, "Section"))


class Move(Item):
    """One move of the cycle."""

    kind, record, duty_key = "Move", duty.Move, "cycle"
    title = say("Move")
    fields = (
        SHAFT_LINK,
        *SOURCE_FIELDS,
        # Not the Label, which FreeCAD changes when another spline has a move of the same name.
        Field(
            "MoveName", TEXT, "Motion", say("Its name in During; follows a rename"), flags=RESULT
        ),
        field_for(_ORDER, "Motion"),
        *fields_of(record, "Motion"),
        _AT_THE_END,
    )
    along = "To"

    def end_of(self, shaft: Any) -> float:
        """The stroke."""
        return float(get_value(sizing_of(shaft), "Stroke"))

    def onChanged(self, obj: Any, name: str) -> None:
        """A new Label renames the move."""
        super().onChanged(obj, name)
        if name == "Label" and getattr(obj, "Shaft", None) and self.is_edit(obj):
            rename(obj, obj.Label)


def name_of(obj: Any) -> str:
    """What the duty calls an item."""
    return str(getattr(obj, "MoveName", "") or obj.Label)


def rename(obj: Any, name: str) -> None:
    """Rename an item. The loads that act during a move keep acting during it."""
    before = name_of(obj)
    if obj.Label != name:
        with Inputs.showing():
            obj.Label = name
        obj.touch()
    if obj.SplineKind == "Move":
        obj.MoveName = name
        for load in members(obj.Shaft, "Load", "DistributedLoad", "Mass"):
            put(load, "During", [name if move == before else move for move in load.During])


ITEMS: dict[str, type[Item]] = {
    item.kind: item for item in (Support, Load, DistributedLoad, Mass, Section, Move)
}
