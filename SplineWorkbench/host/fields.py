"""The properties of our objects, and the one safe way to read and write their values.

Lengths are FreeCAD quantities. Other numbers are floats in the duty's default units, since
FreeCAD's own quantities take a bare force as mN, and have no torque or rpm on every version.
An optional number is not set while it is 0, unless the object's ZeroMeant lists it. (Text
would be plainer, but FreeCAD cannot bind text to an expression that has a unit.)
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import FreeCAD

from ..duty.declaration import Input
from ..errors import InputError
from ..inputs.units import parse_quantity
from ..language import captioned, localised, say
from .family import containers_of

LENGTH = "App::PropertyDistance"
NUMBER = "App::PropertyFloat"
OPTIONAL = "Optional"
TEXT = "App::PropertyString"
TEXTS = "App::PropertyStringList"
CHOICE = "App::PropertyEnumeration"
WHOLE = "App::PropertyInteger"
FLAG = "App::PropertyBool"
VECTOR = "App::PropertyVector"

# FreeCAD's property flags. Changing an OUTPUT property does not ask for a recompute.
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
RESULT = READ_ONLY | OUTPUT
INTERNAL = HIDDEN | OUTPUT

_is_derived = False

# One of each unit that FreeCAD's parser spells in another way.
_FREECAD_UNITS = {
    "": "1",
    "cycles": "1",
    "N·m": "1 N*m",
    "kg·m²": "1 kg*m^2",
    "m/s²": "1 m/s^2",
    "°": "1 deg",
    "°/m": "1 deg/m",
    "°C": "1 K",
    "rpm": "360 deg/min",
    "rad/s²": "1 rad/s^2",
}


@dataclass(frozen=True)
class Field:
    """One property of an object."""

    name: str
    type: str
    group: str
    tip: str
    default: Any = None
    unit: str = ""
    choices: tuple[str, ...] = ()
    flags: int = 0
    key: str = ""  # the attribute of the duty that this property fills, such as "force.1"
    declared: Input | None = None  # its caption, range and the like, for a form

    def add_to(self, obj: Any) -> None:
        """Give the object this property, with its default value."""
        tip = localised(self.tip)
        tip += f" ({self.unit})" if self.unit and self.type != LENGTH else ""
        kind = NUMBER if self.type == OPTIONAL else self.type
        obj.addProperty(kind, self.name, self.group, tip, self.flags)
        if self.type == CHOICE:
            setattr(obj, self.name, list(self.choices))
        if self.default is not None:
            setattr(obj, self.name, self.default)


ZERO_MEANT = Field(
    "ZeroMeant",
    TEXTS,
    "Spline",
    say("Optional values whose 0 is meant: as zero, or as a waived limit"),
)


def field_of(obj: Any, name: str) -> Field:
    """The declaration of the object's property of this name."""
    for field in obj.Proxy.fields:
        if field.name == name:
            return field
    raise InputError(say("{} has no property {}.", obj.Label, name))


def caption_of(obj: Any, path: str) -> str:
    """What the panels call a property, or a component of one such as "Gravity.z"."""
    name, _, axis = path.partition(".")
    field = next((each for each in obj.Proxy.fields if each.name == name), None)
    if field is None or field.declared is None:
        return re.sub("(?<=[a-z])(?=[A-Z])", " ", name)  # as FreeCAD's property editor shows it
    axis = axis or name.removeprefix(field.declared.property_name).lower()
    return field.declared.caption + (f", {axis}" if axis else "")


def naming(obj: Any, path: str) -> str:
    """The object and its property, to start a message with."""
    return say("{}: {}", obj.Label, captioned(path, caption_of(obj, path)))


def expressions(obj: Any) -> dict[str, str]:
    """The object's expressions by property path, such as "ForceY" or "Gravity.z"."""
    return {path.lstrip("."): text for path, text in obj.ExpressionEngine}


def is_bound(obj: Any, name: str) -> bool:
    """Whether an expression sets the property, or a component of it."""
    return any(path.partition(".")[0] == name for path in expressions(obj))


def get_value(obj: Any, name: str) -> Any:
    """A property's value in its default unit; None for an optional one that is not set."""
    return read_field(obj, field_of(obj, name), expressions(obj))


def read_field(obj: Any, field: Field, bound: dict[str, str]) -> Any:
    """As `get_value`, for many properties of one object: `bound` is its `expressions`."""

    def value_at(path: str, stored: Any) -> Any:
        number = stored.Value if field.type == LENGTH else stored
        if path not in bound and math.isfinite(number):
            return number  # by far the commonest, and it needs no name for a message
        where = naming(obj, path)
        value = _evaluate(obj, bound[path], where) if path in bound else stored
        return _in_default_unit(value, field, where)

    stored = getattr(obj, field.name)
    if field.type == VECTOR:
        return tuple(value_at(f"{field.name}.{axis}", getattr(stored, axis)) for axis in "xyz")
    if field.type == OPTIONAL and field.name not in bound and stored == 0:
        return next(iter(field.choices), 0.0) if field.name in obj.ZeroMeant else None
    if field.type in (LENGTH, NUMBER, OPTIONAL):
        return value_at(field.name, stored)
    return tuple(stored) if field.type == TEXTS else stored


def set_value(obj: Any, name: str, value: Any) -> None:
    """Set a property from a number in its default unit, or from text such as "12 kgf"."""
    field = field_of(obj, name)
    where = naming(obj, name)
    if field.type in (LENGTH, NUMBER, OPTIONAL):
        value = _in_default_unit(value, field, where)
    if field.type == OPTIONAL:
        if value == 0 and field.choices:
            raise InputError(
                say("{} cannot be 0. To waive it, give {!r}.", where, field.choices[0])
            )
        others = [other for other in obj.ZeroMeant if other != name]
        is_meant = value == 0 or value in field.choices
        put(obj, "ZeroMeant", sorted([*others, name]) if is_meant else others)
        value = value if isinstance(value, float) else 0.0
    elif field.type == VECTOR:
        value = FreeCAD.Vector(*(_in_default_unit(part, field, where) for part in value))
    elif field.type == TEXTS:
        value = list(value)
    elif field.type == CHOICE and value not in field.choices:
        raise InputError(
            say("{} cannot be {!r}. Use one of: {}.", where, value, ", ".join(field.choices))
        )
    put(obj, name, value)


def expression_value(obj: Any, expression: str, unit: str, where: str) -> float:
    """What an expression would give one of the object's properties that is held in `unit`."""
    value = _evaluate(obj, expression, where)
    if isinstance(value, str):
        raise InputError(say("{} is {!r}. Give a finite number.", where, value))
    return float(_in_default_unit(value, Field("", NUMBER, "", "", unit=unit), where))


def bind(obj: Any, path: str, expression: str) -> None:
    """Let an expression set a property from now on. With "", it keeps the value that it has."""
    name, _, _ = path.partition(".")
    if not expression:
        with suppress(InputError):
            set_value(obj, name, get_value(obj, name))
        obj.setExpression(path, None)
        return
    try:
        obj.setExpression(path, expression)
    except RuntimeError as error:
        message = say("{}: {} depends on this value itself.", naming(obj, path), expression)
        raise InputError(message) from error
    with suppress(InputError):  # another component's expression may have no value
        set_value(obj, name, get_value(obj, name))


def put(obj: Any, name: str, value: Any) -> None:
    """Assign only what differs, so that nothing is marked as changed without cause."""
    current = getattr(obj, name)
    if isinstance(current, FreeCAD.Units.Quantity):
        current = current.Value
    both_nan = current != current and value != value
    if current == value or both_nan:
        return
    if not _is_derived:
        setattr(obj, name, value)
        return
    obj.setPropertyStatus(name, "NoModify")
    try:
        setattr(obj, name, value)
    finally:
        obj.setPropertyStatus(name, "-NoModify")


@contextmanager
def derived(obj: Any) -> Iterator[None]:
    """What is `put` within this may join its document's undo step, and never opens one.

    Else an edit in a linked file would get a step here too, and one undo would take back both.
    """
    global _is_derived
    before, _is_derived = _is_derived, True
    views = [] if before else _origin_views(obj)
    for view in views:
        view.setPropertyStatus("Size", "NoModify")
    try:
        yield
    finally:
        _is_derived = before
        for view in views:
            view.setPropertyStatus("Size", "-NoModify")


def _origin_views(obj: Any) -> list[Any]:
    """On 0.20, any change inside a Part makes the window resize that Part's axes and planes."""
    origins = [each.Origin for each in containers_of(obj) if getattr(each, "Origin", None)]
    views = (each.ViewObject for origin in origins for each in (origin, *origin.OriginFeatures))
    sized = (view for view in views if hasattr(view, "Size"))
    return [view for view in sized if "NoModify" not in view.getPropertyStatus("Size")]


def _evaluate(obj: Any, expression: str, where: str) -> Any:
    """Ask FreeCAD's expression engine, since the property itself has lost the unit."""
    try:
        return obj.evalExpression(expression)
    except Exception as error:  # FreeCAD raises many kinds, by the fault and by the version
        raise InputError(
            say("{}: the expression {} has no value. Mend it or remove it.", where, expression)
        ) from error


def _in_default_unit(value: Any, field: Field, where: str) -> Any:
    if field.type == OPTIONAL and (value is None or isinstance(value, str)):
        word = (value or "").strip().lower()
        if word in ("", *field.choices):
            return word or None
    if isinstance(value, FreeCAD.Units.Quantity):
        value = _from_quantity(value, field.unit, where)
    if isinstance(value, str):
        return parse_quantity(value, field.unit, where)
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not math.isfinite(value):
        raise InputError(say("{} is {!r}. Give a finite number.", where, value))
    return float(value)


def _from_quantity(quantity: Any, unit: str, where: str) -> float:
    if quantity.Unit == FreeCAD.Units.Unit():
        return float(quantity.Value)
    one = FreeCAD.Units.Quantity(_FREECAD_UNITS.get(unit, f"1 {unit}"))
    if unit == "rpm" and quantity.Unit != one.Unit:
        one = FreeCAD.Units.Quantity("1/min")
    if quantity.Unit != one.Unit:
        wanted = say("a value in {} or a like unit", unit) if unit else say("a plain number")
        raise InputError(say("{} is given {}. Give it {}.", where, quantity.UserString, wanted))
    return float(quantity.Value / one.Value) - (273.15 if unit == "°C" else 0.0)


def keep(obj: Any, field: Field, value: Any) -> None:
    """Set a property that not every such object has. It is added if it is missing."""
    if not hasattr(obj, field.name):
        field.add_to(obj)
    setattr(obj, field.name, value)
