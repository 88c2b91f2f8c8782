"""The PartDesign Bodies of a built axis: making them, finding them, and giving them new sizes."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD

from ...host.family import container_of, kind_of, nuts
from ...host.fields import HIDDEN, INTERNAL, TEXT, TEXTS, Field, keep
from ...host.frames import along_z, tidy
from ...language import localised, say
from ..seat import cut_seat, has_lost_its_nut
from .parts import BASE, BEARINGS, HOUSING, PAYLOAD, AxisPart
from .sketched import add_feature, features_of, remove_feature, resize, sketch_of

_SHAFT = Field("AxisShaft", "App::PropertyLinkHidden", "Spline", "Its spline", flags=INTERNAL)
_PART = Field("AxisPart", TEXT, "Spline", "Its job in the axis", flags=INTERNAL)
_MADE = Field("AxisFeatures", TEXTS, "Spline", "Those that Design made", flags=INTERNAL)
_MASS = Field("Mass", TEXT, "Payload", say("All that it weighs, such as 2.5 kg"))
_SEE_THROUGH = Field("OpeningTransparency", "App::PropertyPercent", "Base", "", flags=HIDDEN)

# The name of each in FreeCAD's library, with its id there and its density in kg/m³.
_ALUMINIUM = "Aluminum-Generic", "9bf060e9-1663-44a2-88e2-2ff6ee858efe", 2700
_STEEL = "Steel-Generic", "90bbd8ef-8623-4d78-b3bf-e0bdb9b74dd3", 7900
_COLOURS = {
    HOUSING: (0.80, 0.84, 0.86),
    PAYLOAD: (0.95, 0.65, 0.25),
    BASE: (0.62, 0.64, 0.67),
    **dict.fromkeys(BEARINGS, (0.85, 0.75, 0.40)),
}
_BLOCK_COLOUR = (0.74, 0.77, 0.80)
_TRANSPARENCY = {HOUSING: 40, PAYLOAD: 60}  # %, so that the nuts show


def bodies_of(shaft: Any) -> dict[str, Any]:
    """The Bodies beside this spline that Design made for it, by the names of their parts."""
    beside = getattr(container_of(shaft), "Group", ())
    ours = [each for each in beside if getattr(each, _SHAFT.name, None) == shaft]
    # Of a Body and a copy that the user has made of it, the older is Design's.
    return {each.AxisPart: each for each in sorted(ours, key=lambda body: -body.ID)}


def add_body(shaft: Any, part: AxisPart) -> Any:
    """A Body for the part, beside the shaft.

    Its sketches are turned and the Body is not: FreeCAD 1.0 cannot ground a part that is turned.
    """
    body = container_of(shaft).newObject("PartDesign::Body", "Body")
    body.Label = localised(_label(part.name, part.number))
    body.Placement.Base = FreeCAD.Vector(
        *map(tidy, shaft.Placement.multiply(along_z(part.at)).Base)
    )
    keep(body, _SHAFT, shaft)
    keep(body, _PART, str(part.name))
    keep(body, _MADE, [str(each.name) for each in part.extrusions])
    for extrusion in part.extrusions:
        add_feature(body, extrusion, shaft.Placement.Rotation)
    if part.mass:
        state_mass(body, part.mass)
    else:
        _give_material(body, *(_STEEL if part.number else _ALUMINIUM))
    if part.name in _TRANSPARENCY:
        keep(body, _SEE_THROUGH, _TRANSPARENCY[part.name])
    if FreeCAD.GuiUp:
        body.ViewObject.ShapeColor = _COLOURS.get(part.name, _BLOCK_COLOUR)
        body.ViewObject.Transparency = _TRANSPARENCY.get(part.name, 0)
    return body


def state_mass(body: Any, mass: float) -> None:
    """Give the Body a Mass property of so many kg, which Read model takes as its mass."""
    keep(body, _MASS, f"{mass:.10g} kg")


def surplus_features(body: Any, part: AxisPart) -> list[Any]:
    """Those of Design's features that the part no longer has."""
    names = [each.name for each in part.extrusions]
    return [feature for name, feature in features_of(body).items() if name not in names]


def reshape(body: Any, part: AxisPart) -> None:
    """Give Design's features the part's sizes. What the user has added or deleted stays so."""
    features, previous = features_of(body), None
    for extrusion in part.extrusions:
        if extrusion.name in features:
            resize(previous := features[extrusion.name], extrusion)
        elif previous is not None and extrusion.name not in body.AxisFeatures:
            turn = sketch_of(previous).Placement.Rotation
            previous = add_feature(body, extrusion, turn, previous)
    for feature in surplus_features(body, part):
        sketch = sketch_of(feature)
        remove_feature(body, feature)
        remove_feature(body, sketch)
    body.AxisFeatures = [str(each.name) for each in part.extrusions]
    if part.number and body.Label.startswith(localised(part.name)):
        body.Label = localised(_label(part.name, part.number))


def seat_nuts(shaft: Any, housing: Any) -> None:
    """Cut a seat in the housing for each nut that has none there."""
    seated = [seat.Nut for seat in _seats(housing)]
    for nut in (nut for nut in nuts(shaft) if nut not in seated):
        cut_seat(nut, housing)


def remove_empty_seats(housing: Any) -> None:
    """Take out the seats of nuts that have gone. What is attached to one stays on its face."""
    for seat in filter(has_lost_its_nut, _seats(housing)):
        remove_feature(housing, seat)


def show_tip(body: Any) -> None:
    """Show the Body as its last feature leaves it, in the Body's own colour."""
    for feature in (each for each in body.Group if each.isDerivedFrom("PartDesign::Feature")):
        feature.Visibility = feature == body.Tip
        if FreeCAD.GuiUp:
            feature.ViewObject.ShapeColor = body.ViewObject.ShapeColor
            feature.ViewObject.Transparency = body.ViewObject.Transparency


def _seats(housing: Any) -> list[Any]:
    return [each for each in housing.Group if kind_of(each) == "Seat"]


def _label(name: str, number: str) -> str:
    return say("{} {}", name, number) if number else name


def _give_material(body: Any, name: str, uuid: str, density: float) -> None:
    """From FreeCAD's library. With none, what travels gets a FEM card, so that it has a mass."""
    if hasattr(body, "ShapeMaterial"):
        import Materials

        with suppress(LookupError):  # the user has switched the built-in library off
            body.ShapeMaterial = Materials.MaterialManager().getMaterial(uuid)
            return
    if body.AxisPart == HOUSING:
        import ObjectsFem

        card = ObjectsFem.makeMaterialSolid(body.Document, "Material")
        card.Label = localised(say("Material of {}", body.Label))
        card.Material = {"Name": name, "Density": f"{density} kg/m^3"}
        card.References = [(body, "Solid1")]
        container_of(body).addObject(card)
