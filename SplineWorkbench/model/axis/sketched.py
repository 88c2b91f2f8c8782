"""An extrusion as a sketch with named sizes and a Pad or a Pocket, which the user may edit."""

from __future__ import annotations

import json
from typing import Any

import FreeCAD
import Part
import Sketcher
from FreeCAD import Vector

from ...host.family import container_of
from ...host.fields import INTERNAL, TEXT, Field, keep
from ...host.frames import along_z
from ...language import localised, say
from .extrusion import Extrusion

_NAME = Field("AxisFeature", TEXT, "Spline", "Its job in its Body", flags=INTERNAL)
_SIZES = Field("AxisSizes", TEXT, "Spline", "The sizes that Design gave it", flags=INTERNAL)
_START, _END, _CENTRE = 1, 2, 3  # Sketcher's numbers for the points of a line or a circle
_ORIGIN = (-1, _START)


def features_of(body: Any) -> dict[str, Any]:
    """The pads and pockets that Design made, by the names of their extrusions."""
    ours = (each for each in body.Group[::-1] if hasattr(each, _NAME.name) and each.Profile)
    return {each.AxisFeature: each for each in ours}


def sketch_of(feature: Any) -> Any:
    """The sketch that a pad or a pocket is made from."""
    return feature.Profile[0]


def users_of(feature: Any) -> list[Any]:
    """What needs the feature or its sketch, besides their Body and the feature that comes next."""
    users = {*feature.InList, *sketch_of(feature).InList} - {feature, container_of(feature)}
    return [each for each in users if getattr(each, "BaseFeature", None) != feature]


def add_feature(body: Any, extrusion: Extrusion, turn: Any, after: Any = None) -> Any:
    """A new feature behind `after`, or else last. `turn` gives the shaft's axes in the Body."""
    document, sizes = body.Document, extrusion.sizes
    label = say("{}: {}", body.Label, extrusion.name)
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Label, sketch.Visibility = localised(say("{} sketch", label)), False
    sketch.Placement = FreeCAD.Placement(Vector(), turn).multiply(along_z(sizes["SketchAt"]))
    centre = _circle(sketch, sizes) if extrusion.is_round else _rectangle(sketch, sizes)
    _dimension(sketch, "CentreX", sizes, "DistanceX", *_ORIGIN, *centre)
    _dimension(sketch, "CentreY", sizes, "DistanceY", *_ORIGIN, *centre)

    kind = "Pocket" if extrusion.is_pocket else "Pad"
    feature = document.addObject(f"PartDesign::{kind}", kind)
    feature.Label = localised(label)
    if after is None or after == body.Tip:
        body.addObject(feature)
    else:
        body.insertObject(feature, after, True)  # noqa: FBT003
    feature.Profile, feature.Length, feature.Refine = sketch, sizes["Length"], True
    keep(feature, _NAME, str(extrusion.name))
    keep(feature, _SIZES, json.dumps(sizes))
    return feature


def resize(feature: Any, extrusion: Extrusion) -> None:
    """Give it new sizes. What the user has added to a size, or taken off it, stays so."""
    sketch, before = sketch_of(feature), json.loads(feature.AxisSizes)
    steps = {name: size - before[name] for name, size in extrusion.sizes.items()}
    sketch.Placement = sketch.Placement.multiply(along_z(steps.pop("SketchAt")))
    feature.Length = _positive(feature.Length.Value + steps.pop("Length"), extrusion, "Length")
    for index, constraint in enumerate(sketch.Constraints):
        if steps.get(name := constraint.Name) and sketch.getDriving(index):
            size = constraint.Value + steps[name]
            size = size if name.startswith("Centre") else _positive(size, extrusion, name)
            sketch.setDatum(index, FreeCAD.Units.Quantity(size, FreeCAD.Units.Length))
    feature.AxisSizes = json.dumps(extrusion.sizes)


def remove_feature(body: Any, feature: Any) -> None:
    """Delete a feature of a Body, so that the one behind it builds on the one before it."""
    body.removeObject(feature)
    body.Document.removeObject(feature.Name)


def _positive(size: float, extrusion: Extrusion, name: str) -> float:
    """The size, or else Design's own if the user had taken off more than there now is."""
    return size if size > 0 else extrusion.sizes[name]


def _circle(sketch: Any, sizes: dict[str, float]) -> tuple[int, int]:
    """Draw it, and return Sketcher's name for its centre."""
    centre = Vector(sizes["CentreX"], sizes["CentreY"], 0)
    circle = sketch.addGeometry(Part.Circle(centre, Vector(0, 0, 1), sizes["Diameter"] / 2))
    _dimension(sketch, "Diameter", sizes, "Diameter", circle)
    return circle, _CENTRE


def _rectangle(sketch: Any, sizes: dict[str, float]) -> tuple[int, int]:
    """The same. It grows both ways from its centre."""
    centre = Vector(sizes["CentreX"], sizes["CentreY"], 0)
    corners = [
        centre + Vector(x * sizes["Width"], y * sizes["Height"], 0) / 2
        for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))
    ]
    sides = range(4)  # the bottom, the right, the top and the left
    sketch.addGeometry([Part.LineSegment(corners[n], corners[(n + 1) % 4]) for n in sides])
    point = sketch.addGeometry(Part.Point(centre), True)  # noqa: FBT003 (for construction)
    sketch.addConstraint(
        [
            *(Sketcher.Constraint("Coincident", n, _END, (n + 1) % 4, _START) for n in sides),
            *(Sketcher.Constraint("Vertical" if n % 2 else "Horizontal", n) for n in sides),
            Sketcher.Constraint("Symmetric", 0, _START, 2, _START, point, _START),
        ]
    )
    _dimension(sketch, "Width", sizes, "DistanceX", 0, _START, 0, _END)
    _dimension(sketch, "Height", sizes, "DistanceY", 1, _START, 1, _END)
    return point, _START


def _dimension(sketch: Any, name: str, sizes: dict[str, float], kind: str, *where: int) -> None:
    arguments: list[Any] = [kind, *where, float(sizes[name])]
    index = sketch.addConstraint(Sketcher.Constraint(*arguments))
    sketch.renameConstraint(index, name)
