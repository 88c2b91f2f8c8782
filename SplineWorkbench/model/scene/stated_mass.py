"""A `Mass` property, and how it is handed on to the parts that are made from its object."""

from __future__ import annotations

from typing import Any, NamedTuple

import Part
from FreeCAD import Units, Vector

from ...errors import InputError
from ...host.family import kind_of
from ...inputs.units import parse_quantity
from ...language import say
from .walk import copied_by, operands_of

_SUBTRACTING = ("Part::Cut", "Part::Common")


class Piece(NamedTuple):
    """What one of the original objects has become in a part that is made from it."""

    owner: Any
    mass: float  # kg; 0 if the owner states none
    volume: float
    centre: Any


def states_a_mass(obj: Any) -> bool:
    """Whether it has a Mass of its own. A Link shows its source's, and a seat its housing's."""
    if "Mass" not in obj.PropertiesList:
        return False
    return not (kind_of(obj) == "Seat" and "Output" in obj.getTypeOfProperty("Mass"))


def stated_mass(obj: Any) -> float:
    """The object's Mass in kg. Raises InputError if it has no unit, or is not above zero."""
    if isinstance(obj.Mass, Units.Quantity) and obj.Mass.Unit == Units.Mass:
        mass = float(obj.Mass.Value)
    elif isinstance(obj.Mass, str) and obj.Mass.strip()[-1:].isalpha():
        mass = parse_quantity(obj.Mass, "kg", say("its Mass property"))
    else:
        raise InputError(say("its Mass property has no unit. Write it like 1.5 kg"))
    if mass <= 0:
        raise InputError(say("its Mass property is not above zero. Give its mass"))
    return mass


def pieces_of(obj: Any) -> list[Piece]:
    """What the object is made from, in its own coordinates; nothing unless a piece has a Mass.

    A mass grows with the volume, as in an array. A hole does not lessen it: a stated mass is often
    that of a bought part which is drawn as a plain block.
    """
    if not _has_a_stated_origin(obj):
        return []
    to_own = obj.Placement.inverse()
    return [piece._replace(centre=to_own.multVec(piece.centre)) for piece in _placed_pieces(obj)]


def _origins(obj: Any) -> list[Any]:
    """The objects whose metal is in this one. The tool of a cut is not."""
    if not obj.isDerivedFrom("Part::Feature"):
        return []
    operands = [obj.Base] if obj.TypeId in _SUBTRACTING and obj.Base else operands_of(obj)
    return [each for each in copied_by(obj) or operands if hasattr(_source(each), "Shape")]


def _source(obj: Any) -> Any:
    return obj.getLinkedObject(recursive=True)


def _has_a_stated_origin(obj: Any) -> bool:
    return any(
        states_a_mass(each) or states_a_mass(_source(each)) or _has_a_stated_origin(_source(each))
        for each in _origins(obj)
    )


def _placed_pieces(obj: Any) -> list[Piece]:
    """In the coordinates in which the object is placed."""
    volume, centre = _measured(obj)
    for owner in filter(states_a_mass, (obj, _source(obj))):
        return [Piece(owner, stated_mass(owner), volume, centre)]
    source = _source(obj)
    if not _has_a_stated_origin(source):
        return [Piece(source, 0.0, volume, centre)]
    pieces = [piece for origin in _origins(source) for piece in _placed_pieces(origin)]
    before = sum(_measured(origin)[0] for origin in _origins(source))
    scale = volume / before if before else 1.0
    growth = scale if copied_by(source) else max(scale, 1.0)
    # A mirror, a clone, an array or a Link puts the pieces where they cannot be told apart.
    is_repeated = source != obj or copied_by(source) or scale > 1.5
    if is_repeated or len(pieces) == 1:
        places = [centre] * len(pieces)
    elif kind_of(obj) == "Seat":  # it takes over its housing's Placement
        places = [piece.centre for piece in pieces]
    else:
        places = [obj.Placement.multVec(piece.centre) for piece in pieces]
    return [
        Piece(piece.owner, piece.mass * growth, piece.volume * scale, place)
        for piece, place in zip(pieces, places, strict=True)
    ]


def _measured(obj: Any) -> tuple[float, Any]:
    """The volume of its solids, and their centre."""
    solids = [(abs(solid.Volume), solid.CenterOfMass) for solid in Part.getShape(obj).Solids]
    volume = sum(each for each, _ in solids)
    return volume, sum((centre * each for each, centre in solids), Vector()) / (volume or 1.0)
