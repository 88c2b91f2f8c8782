"""FEM loads as forces and moments in the shaft's coordinates.

They are worked out from what the user gave. The vectors and belt forces that FreeCAD keeps beside
those inputs depend on the order of typing, and some are reset when a file is opened.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from FreeCAD import Units, Vector

from ...duty.schema import GRAVITY
from ...errors import InputError
from ...host.datums import coordinate_system_of, datum_direction, is_datum, is_drawn_across
from ...host.family import containers_of
from ...host.frames import outer_placement
from ...language import say
from ...reading.findings import Finding
from ...reading.scene import LOADING
from ..scene.constraints import Reference, element_of, matrix_for, picks_of, type_of
from ..scene.fem_geometry import (
    direction_of,
    from_document,
    from_fem,
    handedness,
    matrix_beside,
    middle_normal,
    rim_of,
    turned,
    turned_normal,
)
from .roles import DocumentRoles

Wrench = tuple[Any, Any, Any]  # a point (mm), a force (N), a moment (N·m)


def read_load(constraint: Any, references: list[Reference], roles: DocumentRoles) -> dict[str, Any]:
    """The values of a Load, from one constraint's references on one solid."""
    kind = type_of(constraint)
    if kind not in LOADING:
        raise InputError(say("a {} constraint cannot be read. Add its load by hand", kind))
    if getattr(constraint, "EnableAmplitude", False) and not _is_plain_ramp(constraint):
        raise InputError(say("it varies with time. Add its extremes as loads by hand"))
    point, force, moment = _READERS[kind](constraint, references, roles)
    return {
        "Position": point.z,
        "OffsetX": point.x,
        "OffsetY": point.y,
        **{f"Force{axis}": value for axis, value in zip("XYZ", force, strict=True)},
        **{f"Moment{axis}": value for axis, value in zip("XYZ", moment, strict=True)},
    }


def spread(
    values: dict[str, Any], references: list[Reference], roles: DocumentRoles
) -> dict[str, Any]:
    """A load on a long face of the shaft as a DistributedLoad's values; otherwise nothing."""
    boxes = [reference.placed.BoundBox for reference in references]
    start, end = min(box.ZMin for box in boxes), max(box.ZMax for box in boxes)
    length = end - start
    if length <= 2 * roles.machine.scene.spline.diameter:
        return {}
    is_centred = abs(values["Position"] - (start + end) / 2) < length / 50
    is_even = is_centred and all(box.ZLength > length - 0.01 for box in boxes)
    if not is_even or any(abs(values[name]) > 1e-3 for name in ("ForceZ", "MomentX", "MomentY")):
        raise InputError(
            say("it is spread along the shaft, unevenly or not across it. Add it by hand")
        )
    intensity = {f"Intensity{axis}": values[f"Force{axis}"] / length for axis in "XY"}
    return {"ActsOn": "shaft", "Start": max(start, 0.0), "End": end, **intensity}


def gravity(roles: DocumentRoles) -> Iterator[Finding]:
    """The first self weight in the spline's own document."""
    for constraint in roles.constraints:
        if type_of(constraint) == "SelfWeight" and constraint.Document == roles.shaft.Document:
            values = {"Gravity": tuple(gravity_of(constraint)), "GravityAxes": "global"}
            origin = say("FEM self weight {}", constraint.Label)
            yield Finding("gravity", "Gravity", say("Gravity"), origin, constraint, values=values)
            return


def gravity_of(weight: Any) -> Any:
    """A self weight's acceleration in m/s², in the coordinates of its document."""
    if hasattr(weight, "GravityDirection"):
        direction = weight.GravityDirection  # FreeCAD makes it a unit vector only on recomputing
        return direction * (_number(weight.GravityAcceleration, "m/s^2") / (direction.Length or 1))
    return Vector(*(getattr(weight, f"Gravity_{axis}") for axis in "xyz")) * GRAVITY


def _number(value: Any, unit: str) -> float:
    """0.20 holds plain numbers in the units that it shows; 1.x holds quantities."""
    return float(value.getValueAs(unit)) if isinstance(value, Units.Quantity) else float(value)


def _is_plain_ramp(constraint: Any) -> bool:
    """From nothing to its full value, which is how a load with no amplitude is applied."""
    try:
        numbers = [float(n) for line in constraint.AmplitudeValues for n in line.split(",")]
    except ValueError:
        return False
    return numbers == [0, 0, 1, 1]


def _given_direction(obj: Any, subname: str, matrix: Any) -> Any:
    if is_datum(obj):
        return turned(matrix, datum_direction(obj))
    element = element_of(obj, subname)
    return (turned_normal if element.ShapeType == "Face" else turned)(matrix, direction_of(element))


def _direction(constraint: Any, reference: Reference, roles: DocumentRoles) -> Any:
    """The unit vector of a force."""
    sign = -1 if constraint.Reversed else 1
    if constraint.Direction:
        obj, subnames = constraint.Direction
        if type_of(constraint) == "Force" and is_drawn_across(obj, constraint.DirectionVector):
            raise InputError(say("FEM draws it across the axis that you picked. Pick an edge"))
        return _picked_direction(obj, "".join(subnames[:1]), reference, roles) * sign
    for obj, subname in picks_of(constraint):
        if (element := element_of(obj, subname)).ShapeType == "Face":
            return (
                turned_normal(matrix_beside(obj, subname, reference), middle_normal(element)) * sign
            )
    # With no face either, FEM has only the normal that it kept, and may fail to reverse it.
    if not (constraint.NormalDirection * sign).isEqual(constraint.DirectionVector, 1e-6):
        raise InputError(say("its force has no direction. Pick an edge or a face for it"))
    return turned(from_fem(constraint, reference), constraint.DirectionVector)


def _picked_direction(obj: Any, subname: str, reference: Reference, roles: DocumentRoles) -> Any:
    solid, placed = reference.solid, coordinate_system_of(obj) or obj
    with_part = _given_direction(obj, subname, matrix_beside(placed, subname, reference))
    linked = [
        link.LinkedObject
        if link.TypeId == "Assembly::AssemblyLink"
        else link.getLinkedObject(recursive=True)
        for link in solid.chain
        if getattr(link, "LinkedObject", None)
    ]
    if (
        matrix_for(placed, subname, solid) is not None
        or obj.Document != roles.shaft.Document
        or any(container in linked for container in containers_of(placed))
    ):
        return with_part
    to_shaft = roles.scene.to_shaft.multiply(outer_placement(placed)).toMatrix()
    as_it_stands = _given_direction(obj, subname, to_shaft)
    if linked and not as_it_stands.isEqual(with_part, 1e-6):
        raise InputError(
            say("its part is turned by a Link, but its direction is not. Pick one on the part")
        )
    return as_it_stands


def _size(element: Any) -> float:
    return float(element.Area or element.Length or 1.0)


def _centroid(references: list[Reference]) -> Any:
    """Where a force acts that is spread evenly over these faces, edges or vertices."""
    total, size = Vector(), 0.0
    for reference in references:
        element = reference.element
        centre = element.Point if element.ShapeType == "Vertex" else element.CenterOfMass
        total += reference.matrix.multVec(centre) * _size(element)
        size += _size(element)
    return total / size


def _elements(constraint: Any, *kinds: str) -> list[Any]:
    elements = [element_of(obj, subname) for obj, subname in picks_of(constraint)]
    if {element.ShapeType for element in elements} not in [{kind} for kind in kinds]:
        raise InputError(say("FEM cannot spread it over what it names. Pick its geometry again"))
    return elements


def _force(constraint: Any, references: list[Reference], roles: DocumentRoles) -> Wrench:
    # FEM spreads one force over all its references, of which some may be on other parts.
    whole = sum(map(_size, _elements(constraint, "Face", "Edge", "Vertex")))
    share = sum(_size(reference.element) for reference in references) / whole
    force = _direction(constraint, references[0], roles) * _number(constraint.Force, "N") * share
    return _centroid(references), force, Vector()


def _pressure(constraint: Any, references: list[Reference], roles: DocumentRoles) -> Wrench:
    _elements(constraint, "Face")
    pressure = _number(constraint.Pressure, "MPa") * (1 if constraint.Reversed else -1)
    centre, force, moment = _centroid(references), Vector(), Vector()
    for reference in references:
        face, outwards = reference.element, handedness(reference.matrix)
        points, triangles = face.copy().tessellate(face.BoundBox.DiagonalLength / 20000)
        points = [reference.matrix.multVec(point) for point in points]
        for a, b, c in ([points[index] for index in triangle] for triangle in triangles):
            push = (b - a).cross(c - a) * (outwards * pressure / 2)
            force += push
            moment += ((a + b + c) / 3 - centre).cross(push) / 1000
    return centre, force, moment


def _radius(constraint: Any) -> float:
    if constraint.Diameter <= 0:
        raise InputError(say("its diameter is not above zero. Give it"))
    return float(constraint.Diameter / 2)


def _gear(constraint: Any, references: list[Reference], roles: DocumentRoles) -> Wrench:
    if not constraint.Direction:
        raise InputError(say("its force has no direction. Pick an edge or a face for it"))
    angle = math.radians(constraint.ForceAngle)
    tooth = Vector(math.sin(angle), 0, math.cos(angle)) * _radius(constraint)
    force = _direction(constraint, references[0], roles) * constraint.Force
    return rim_of(constraint, references[0]).multVec(tooth), force, Vector()


def _pulley(constraint: Any, references: list[Reference], roles: DocumentRoles) -> Wrench:
    rim, radius = rim_of(constraint, references[0]), _radius(constraint)
    rise = radius - constraint.OtherDiameter / 2
    if abs(rise) >= constraint.CenterDistance:
        raise InputError(say("no belt fits its diameters and centre distance. Correct them"))
    # Its Force is a torque in N·m, and its TensionForce is the pull of the slack strand.
    torque = -constraint.Force if constraint.IsDriven else constraint.Force
    angle, splay = math.radians(constraint.ForceAngle), math.asin(rise / constraint.CenterDistance)
    force = Vector()
    for side in (1, -1):
        pull = constraint.TensionForce + max(side * torque, 0) * 1000 / radius
        force += Vector(math.cos(angle + side * splay), 0, -math.sin(angle + side * splay)) * pull
    moment = turned(rim, Vector(0, torque, 0)) * handedness(rim)
    return rim.multVec(Vector()), turned(rim, force), moment


def _rigid_body(constraint: Any, references: list[Reference], roles: DocumentRoles) -> Wrench:
    matrix, vectors = from_document(references[0]), []
    for mode, name, unit in (("Translational", "Force", "N"), ("Rotational", "Moment", "N*m")):
        vector = Vector()
        for index, axis in enumerate("XYZ"):
            setting = getattr(constraint, f"{mode}Mode{axis}")
            if setting == "Constraint":
                raise InputError(say("it prescribes a movement. Add a support or a load by hand"))
            if setting == "Load":
                vector[index] = _number(getattr(constraint, name + axis), unit)
        vectors.append(turned(matrix, vector))
    return matrix.multVec(constraint.ReferenceNode), vectors[0], vectors[1] * handedness(matrix)


_READERS = {
    "Force": _force,
    "Pressure": _pressure,
    "Gear": _gear,
    "Pulley": _pulley,
    "RigidBody": _rigid_body,
}
