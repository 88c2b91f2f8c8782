"""A nut: a solid of its own, which follows the shaft until someone else places it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import Part
from FreeCAD import Vector

from ..catalog.models import Material
from ..duty.declaration import Input
from ..errors import InputError
from ..geometry.fittings import fittings_shape
from ..geometry.naming.elements import Names
from ..geometry.naming.nut import name_nut
from ..geometry.naming.stand_ins import element_for, is_front_the_flange
from ..geometry.nut import flange_span, nut_shape
from ..host.base import SHAFT_LINK
from ..host.family import nuts
from ..host.fields import (
    CHOICE,
    FLAG,
    INTERNAL,
    NUMBER,
    READ_ONLY,
    RESULT,
    TEXT,
    Field,
    is_bound,
    put,
)
from ..host.frames import (
    Frame,
    lies_on_axis,
    nut_places,
    placement_on_shaft,
    seated,
    shaft_placement_for,
    tidy,
)
from ..host.part import nut_data, spec_of
from ..host.properties import field_for
from ..host.references import elements_of
from ..language import say
from .solid import GIVEN_LABEL, NAMES, CatalogSolid

_SAME_PLACE = 1e-4  # mm
_PLACEMENT = "App::PropertyPlacement"
_POSITION = Input(
    "position", say("Position"), unit="mm", tip=say("Its centre along the shaft, at travel 0")
)
_FITTINGS = Input(
    "show_fittings", say("Show fittings"), "flag", tip=say("Draw its key or lock plates too")
)


class Nut(CatalogSolid):
    """A spline nut, or a screw spline's screw nut."""

    kind, title = "Nut", say("Nut")
    fields = (
        GIVEN_LABEL,
        *NAMES,
        SHAFT_LINK,
        Field(
            "Role", CHOICE, "Spline", say("Which nut"), choices=("spline", "screw"), flags=READ_ONLY
        ),
        field_for(_POSITION, "Spline"),
        Field(
            "PartNumber", TEXT, "Spline", say("The matched set that it is sold in"), flags=RESULT
        ),
        field_for(_FITTINGS, "Spline"),
        # How things stood at the last recompute, which tells who has moved what since.
        Field("IsPlaced", FLAG, "Spline", "It has been put on the shaft", flags=INTERNAL),
        Field("PlacedFor", NUMBER, "Spline", "The last Position", flags=INTERNAL),
        Field("LastPlacement", _PLACEMENT, "Spline", "The last Placement", flags=INTERNAL),
        Field("LastShaftPlacement", _PLACEMENT, "Spline", "The shaft's", flags=INTERNAL),
    )

    def material(self, obj: Any) -> Material:
        """What the nut is made of."""
        return nut_data(obj).material

    def names(self, obj: Any, shape: Any) -> Names:
        """Its body, bore, ends, flange, holes and fittings."""
        shaft, was_flush = spec_of(obj.Shaft).model.shaft, is_front_the_flange(elements_of(obj))
        return name_nut(shape, nut_data(obj), shaft, was_flush=was_flush)

    def update(self, obj: Any) -> None:
        """Make the solid, and put it on the shaft."""
        if obj.Shaft is None:
            return
        # The last good solid stays, and the sizing says what is wrong.
        with suppress(InputError):
            spec, data = spec_of(obj.Shaft), nut_data(obj)
            shape = nut_shape(data, spec.model.shaft)
            if obj.ShowFittings:
                shape = Part.makeCompound([shape, *fittings_shape(data).Solids])
            if data.flange and obj.PartNumber == spec.number:
                _keep_flange_in_place(obj, flange_span(data, data.flange)[1])
            self.show(obj, shape, spec.model.name)
            put(obj, "PartNumber", spec.number)
        with suppress(InputError):
            place_nuts(obj.Shaft)


def _keep_flange_in_place(nut: Any, back: float) -> None:
    """New data for the same part may move its flange, which is bolted down: the rest gives way."""
    face = element_for("flange_back", elements_of(nut))
    if not face or is_bound(nut, "Position"):
        return
    before = nut.Shape.Placement.inverse().multVec(nut.Shape.getElement(face).CenterOfMass).z
    if abs(before - back) > _SAME_PLACE:
        shift = placement_on_shaft(nut).Rotation.multVec(Vector(0, 0, before - back))
        put(nut, "Position", tidy(nut.Position.Value + shift.z))


def place_nuts(shaft: Any) -> None:
    """Bring the nuts up to date with the shaft's Placement and with their own Positions."""
    for place in nut_places(shaft):
        nut, shaft_now = place.nut, shaft_placement_for(place.nut, shaft)
        if place.is_due:
            nut.Placement = shaft_now.multiply(place.local)
        put(nut, "PlacedFor", nut.Position.Value)
        put(nut, "IsPlaced", value=True)
        put(nut, "LastPlacement", nut.Placement)
        put(nut, "LastShaftPlacement", shaft_now)


def is_on_axis(nut: Any) -> bool:
    """Whether the nut, as it stands now, is on its shaft's axis."""
    return lies_on_axis(placement_on_shaft(nut))


def position_of(nut: Any, frame: Frame) -> float:
    """The nut's centre at travel 0, as measured from the model."""
    local = frame.nuts[nut.Name]
    if not lies_on_axis(local):
        raise InputError(
            say(
                "{} is off the axis of {}. Move it back, or change its Position to put it on the "
                "shaft again.",
                nut.Label,
                nut.Shaft.Label,
            )
        )
    # To a tenth of a micron: a solver's residue must not change a verdict.
    return tidy(local.Base.z - frame.slide, 4)


def declare_travel(shaft: Any, travel: float) -> None:
    """Take the model as it stands to be at this travel. Nothing moves."""
    place_nuts(shaft)
    slide = travel if Frame(shaft).moving == "nuts" else -travel
    for nut in nuts(shaft):
        position = tidy(placement_on_shaft(nut).Base.z - slide)
        put(nut, "Position", position)
        put(nut, "PlacedFor", position)


def move_to(nut: Any, position: float, slide: float) -> None:
    """Give the nut this Position, and put it `slide` further along, even if it was off the axis."""
    local = seated(position + slide, placement_on_shaft(nut) if nut.IsPlaced else None)
    nut.Placement = shaft_placement_for(nut, nut.Shaft).multiply(local)
    put(nut, "Position", position)
    put(nut, "PlacedFor", position)
    put(nut, "IsPlaced", value=True)
