"""Which way a datum line or plane points, in each of the forms that FreeCAD has for one."""

from __future__ import annotations

from typing import Any

from FreeCAD import Rotation, Vector

from .frames import outer_placement

# From 1.1, Part::DatumLine and Part::DatumPlane derive from the first two.
_DATUMS = ("App::Line", "App::Plane", "PartDesign::Line", "PartDesign::Plane")
_X, _Z = Vector(1, 0, 0), Vector(0, 0, 1)


def is_datum(obj: Any) -> bool:
    """Whether it is a datum line or plane, or an axis or plane of a coordinate system."""
    return any(map(obj.isDerivedFrom, _DATUMS))


def coordinate_system_of(datum: Any) -> Any:
    """The local coordinate system of FreeCAD 1.1 that has this axis or plane; None if none has."""
    holders = (user for user in datum.InList if datum in getattr(user, "OriginFeatures", ()))
    return next((holder for holder in holders if holder.TypeId != "App::Origin"), None)


def datum_direction(datum: Any) -> Any:
    """A line's direction or a plane's normal, in the axes of the Part or Body that holds it."""
    return _rotation(datum).multVec(_X if _is_an_axis(datum) else _Z)


def is_drawn_across(datum: Any, arrow: Any) -> bool:
    """Whether it is an axis, and FEM's arrow lies along that axis's own z and not along the axis.

    After 1.1, FEM takes the z of every datum. The user may then mean the axis or the arrow.
    """
    if not _is_an_axis(datum):
        return False
    outer = outer_placement(coordinate_system_of(datum) or datum).Rotation
    across = outer.multVec(_rotation(datum).multVec(_Z))
    return bool(arrow.cross(across).Length < 1e-6 < arrow.cross(datum_direction(datum)).Length)


def _is_an_axis(datum: Any) -> bool:
    """An axis runs along its own x. A line that can be attached runs along its z."""
    return bool(datum.isDerivedFrom("App::Line")) and not hasattr(datum, "MapMode")


def _rotation(datum: Any) -> Any:
    system = coordinate_system_of(datum)
    return (system.Placement.Rotation if system else Rotation()).multiply(datum.Placement.Rotation)
