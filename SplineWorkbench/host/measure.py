"""Where on the shaft a piece of geometry puts a support, a load or a mass."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part

from ..reading.thresholds import NEAR
from . import references
from .bores import narrowest_about_z
from .frames import Frame, tidy
from .part import spec_of


def measured_values(obj: Any, frame: Frame) -> dict[str, float]:
    """The place that the followed geometry gives, by property name; empty if the place is typed."""
    shapes = references.shapes(obj)
    if not shapes:
        return {}
    to_shaft = frame.placement.inverse()
    for shape in shapes:
        shape.Placement = to_shaft.multiply(shape.Placement)
    slide = frame.slide if rides_with_nuts(obj, frame) else 0.0
    if hasattr(obj, "Start"):
        start, end = _extent(shapes)
        return {"Start": tidy(start - slide), "End": tidy(end - slide)}
    if obj.SplineKind == "Support":
        ends = [z for shape in shapes for bore in narrowest_about_z(shape) for z in bore[:2]]
        start, end = (min(ends), max(ends)) if ends else _extent(shapes)
        return {"Position": tidy((start + end) / 2 - slide)}
    centre = centre_of(shapes)
    return {
        "Position": tidy(centre.z - slide),
        "OffsetX": tidy(centre.x),
        "OffsetY": tidy(centre.y),
    }


def centre_of(shapes: list[Any]) -> Any:
    """The mean place of solids, faces, edges or vertices. A bore's is on its axis."""
    return _mean([pair for shape in shapes for pair in _weighted_centres(shape)])


def reaches_shaft(obj: Any, frame: Frame) -> bool:
    """Whether the bounding box of the part that the object follows touches the shaft's."""
    part = references.whole_part(obj)
    part.Placement = frame.placement.inverse().multiply(part.Placement)
    spec = spec_of(obj.Shaft)
    radius = spec.model.shaft.diameter / 2
    reach = FreeCAD.BoundBox(-radius, -radius, 0, radius, radius, spec.length or 0.0)
    reach.enlarge(NEAR)
    return bool(reach.intersect(part.BoundBox))


def rides_with_nuts(obj: Any, frame: Frame) -> bool:
    """Whether the object keeps its place relative to the nuts, and not to the shaft.

    The supports of a moving shaft do: they are guides, fixed to the nuts' housing.
    """
    if obj.SplineKind == "Support":
        return frame.moving == "shaft"
    return getattr(obj, "ActsOn", "shaft") == "nuts"


def _extent(shapes: list[Any]) -> tuple[float, float]:
    boxes = [shape.BoundBox for shape in shapes]
    return min(box.ZMin for box in boxes), max(box.ZMax for box in boxes)


def _weighted_centres(shape: Any) -> list[tuple[Any, float]]:
    if shape.Solids:
        return [(solid.CenterOfMass, solid.Volume) for solid in shape.Solids]
    if shape.Faces:
        return [(_face_centre(face), face.Area) for face in shape.Faces]
    if shape.Edges:
        return [(_edge_centre(edge), edge.Length) for edge in shape.Edges]
    return [(vertex.Point, 1.0) for vertex in shape.Vertexes]


def _face_centre(face: Any) -> Any:
    """The centre of a face. For a cylinder it is on the axis, even if the face is half of one."""
    surface, centre = face.Surface, face.CenterOfMass
    if isinstance(surface, Part.Cylinder):
        return surface.Center + surface.Axis * (centre - surface.Center).dot(surface.Axis)
    return centre


def _edge_centre(edge: Any) -> Any:
    return edge.Curve.Location if isinstance(edge.Curve, Part.Circle) else edge.CenterOfMass


def _mean(weighted: list[tuple[Any, float]]) -> Any:
    total = sum((point * weight for point, weight in weighted), FreeCAD.Vector())
    return total / sum(weight for _, weight in weighted)
