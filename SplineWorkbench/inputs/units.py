"""Quantities with units. Spellings are looked up in tables; nothing is evaluated."""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache

from ..errors import InputError
from ..language import say
from .messages import shown
from .numbers import parse_number, plain_text, split_number
from .running_hours import running_hours

Scales = dict[str, float]  # by spelling, as `_key` reduces it
Powers = tuple[float, ...]  # of length, mass, time and angle
NO_DIMENSION: Powers = (0, 0, 0, 0)

_STANDARD_GRAVITY = 9.80665
_POUND = 0.45359237
_ABSOLUTE_ZERO = -273.15
_TEMPERATURE = say("a temperature")
_POWERS: dict[str, Powers] = {
    "a length": (1, 0, 0, 0),
    "a mass": (0, 1, 0, 0),
    "a force": (1, 1, -2, 0),
    "a moment": (2, 1, -2, 0),
    "a time": (0, 0, 1, 0),
    "an angle": (0, 0, 0, 1),
    "a speed": (1, 0, -1, 0),
    "an acceleration": (1, 0, -2, 0),
    "a rate": (0, 0, -1, 0),
    "a speed of rotation": (0, 0, -1, 1),
    "an angular acceleration": (0, 0, -2, 1),
    "a force per length": (0, 1, -2, 0),
    "a twist per length": (-1, 0, 0, 1),
    "a stress": (-1, 1, -2, 0),
    "a moment of inertia": (2, 1, 0, 0),
    "a moment of inertia per length": (1, 1, 0, 0),
    "a mass per length": (-1, 1, 0, 0),
    "a density": (-3, 1, 0, 0),
    "an area": (2, 0, 0, 0),
    "a section modulus": (3, 0, 0, 0),
    "a second moment of area": (4, 0, 0, 0),
}


def parse_quantity(value: object, unit: str, where: str) -> float:
    """A value in `unit`, from a bare number (taken to be in `unit`) or a number with any unit."""
    if not unit:
        return parse_number(value, where)
    number, typed = split_number(value, where)
    if not typed:
        return number
    wanted, scales = _dimension(unit)
    if _key(typed) in scales:
        return convert(number, typed, unit)
    if unit == "h" and (hours := running_hours(number, typed, value, where)) is not None:
        return hours
    found = next((name for name, known in _dimensions().items() if _key(typed) in known), None)
    if found is None:
        raise InputError(
            say(
                "{}: {} is not a number with a known unit. Write {}, in a unit such as {}.",
                where,
                shown(value),
                wanted,
                unit,
            )
        )
    hint = (
        say(" For a weight, write kgf or lbf.") if (found, wanted) == ("a mass", "a force") else ""
    )
    raise InputError(
        say(
            "{}: {} is {}, but {} is needed. Use a unit such as {}.{}",
            where,
            shown(value),
            found,
            wanted,
            unit,
            hint,
        )
    )


def has_unit_of(value: object, unit: str) -> bool:
    """Whether `value` is a number that was typed with a unit of the same dimension as `unit`."""
    try:
        return _key(split_number(value, "")[1]) in _dimension(unit)[1]
    except InputError:
        return False


def is_in_inches(value: object) -> bool:
    """Whether `value` is a length that was typed in inches."""
    return has_unit_of(value, "mm") and convert(1, split_number(value, "")[1], "in") == 1


def convert(number: float, source: str, target: str) -> float:
    """`number`, given in the unit `source`, in the unit `target`."""
    dimension, scales = _dimension(target)
    old, new = _key(source), _key(target)
    if old not in scales:
        raise InputError(
            say("{} is not a unit of {}. Use one such as {}.", shown(source), dimension, target)
        )
    if old == new:
        return number
    if dimension == _TEMPERATURE:
        return (number * scales[old] + _zero(old) - _zero(new)) / scales[new]
    # Rounding drops the noise of the factors, so that 0.6 m is exactly 600 mm.
    return float(f"{number * scales[old] / scales[new]:.15g}")


def meanings(unit: str) -> list[tuple[float, Powers]]:
    """Each thing that a spelling may mean: its size in SI units, and its dimension.

    A temperature is not among them, since its scales start at different zeros. Nor is a count.
    """
    key = _key(unit)
    return [
        (scales[key], _POWERS[name])
        for name, scales in _dimensions().items()
        if key in scales and name in _POWERS
    ]


def _zero(key: str) -> float:
    """Where a temperature scale starts, in °C."""
    if key in _spelled(1, "k kelvin"):
        return _ABSOLUTE_ZERO
    return -160 / 9 if _dimensions()[_TEMPERATURE][key] != 1 else 0.0


def _dimension(unit: str) -> tuple[str, Scales]:
    for name, scales in _dimensions().items():
        if _key(unit) in scales:
            return name, scales
    raise InputError(say("{} is not a known unit. Use one such as mm, N or N·m.", shown(unit)))


@lru_cache(maxsize=512)
def _key(unit: str) -> str:
    """One spelling for all the ways to print a unit: N·m, N m, NM and N-m are all 'nm'."""
    # Only its case tells a millinewton from a meganewton.
    key = re.sub(r"^mN", "millin", plain_text(unit)).casefold()
    key = key.replace(" per ", "/").replace("**", "").replace("^", "").replace("μ", "u")
    key = re.sub(r"([a-z]+)-([1-4])$", lambda m: f"/{m[1]}{m[2].strip('1')}", key)
    return re.sub(r"(?<=.)[ ·⋅∙•・*×.-]|[()]", "", key).replace("1/", "/", key.startswith("1"))


def _spelled(scale: float, spellings: str) -> Scales:
    return dict.fromkeys(spellings.split(), scale)


def _times(first: Scales, second: Scales) -> Scales:
    return {a + b: x * y for a, x in first.items() for b, y in second.items()}


def _per(first: Scales, second: Scales) -> Scales:
    return {f"{a}/{b}": x / y for a, x in first.items() for b, y in second.items()}


def _power(scales: Scales, exponent: int) -> Scales:
    return {f"{name}{exponent}": scale**exponent for name, scale in scales.items()}


@cache
def _dimensions() -> dict[str, Scales]:
    """Every spelling, in SI units. Where one has two meanings (g), the wanted dimension decides."""
    length = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "in": 0.0254, "ft": 0.3048}
    long_names = (
        _spelled(1e-6, "um micron microns")
        | _spelled(1e-3, "millimetre millimetres millimeter millimeters")
        | _spelled(1, "metre metres meter meters")
        | _spelled(0.0254, 'inch inches "')
        | _spelled(0.3048, "foot feet")
        | _spelled(25.4e-6, "thou")
    )
    any_length = length | long_names
    mass = (
        _spelled(1, "kg kgs kilogram kilograms")
        | _spelled(1e-3, "g gram grams")
        | _spelled(_POUND, "lb lbs lbm")
        | {"oz": _POUND / 16, "t": 1e3}
    )
    pound_force = _POUND * _STANDARD_GRAVITY
    force = (
        _spelled(1, "n newton newtons")
        | _spelled(_STANDARD_GRAVITY, "kgf kp")
        | {"kn": 1e3, "dan": 10.0, "millin": 1e-3, "gf": _STANDARD_GRAVITY / 1e3}
        | {"lbf": pound_force, "ozf": pound_force / 16, "kip": pound_force * 1e3}
    )
    # In a torque, lb and oz can only be forces.
    pounds = _spelled(pound_force, "lbf lb lbs") | _spelled(pound_force / 16, "ozf oz")
    inches = {name: length[name] for name in ("in", "ft")}
    # Motor and catalog data write kg for kgf there too.
    weighed = _times({"kg": _STANDARD_GRAVITY}, {name: length[name] for name in ("m", "cm", "mm")})
    weighed |= {"mkg": _STANDARD_GRAVITY, "gcm": force["gf"] * length["cm"]}
    moment = _times(force, length) | _times(pounds, inches) | _times(inches, pounds) | weighed
    hours = _spelled(3600, "h hr hrs hour hours")
    time = (
        _spelled(1, "s sec secs second seconds")
        | _spelled(1e-3, "ms msec msecs millisec millisecond milliseconds")
        | _spelled(60, "min mins minute minutes")
        | hours
    )
    squared_time = _spelled(1, "s2 sec2 s/s sec/sec second2") | {"min2": 3600.0}
    multiples = (
        {"": 1.0}
        | _spelled(1e3, "k thousand")
        | _spelled(1e6, "m mio mill million millions")
        | _spelled(1e9, "bn billion")
    )
    angle = (
        _spelled(math.pi / 180, "° deg degree degrees")
        | _spelled(2 * math.pi, "r rev revs turn turns")
        | {"rad": 1.0, "mrad": 1e-3, "arcmin": math.pi / 10800}
    )
    rate = _per(_spelled(1, "cycle cycles") | {"": 1.0}, time) | {"hz": 1.0, "cpm": 1 / 60}
    turning = {"rpm": 1 / 60, "rps": 1.0, "u/min": 1 / 60} | _per({"": 1.0}, time) | {"hz": 1.0}
    turning = {name: scale * 2 * math.pi for name, scale in turning.items()}
    pressure = {"pa": 1.0, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9, "psi": pound_force / 0.0254**2}
    return {
        say("a length"): any_length,
        say("a mass"): mass,
        say("a force"): force,
        say("a moment"): moment,
        say("a time"): time,
        say("an angle"): angle,
        say("a speed"): _per(any_length, time) | {"ips": 0.0254, "ipm": 0.0254 / 60},
        say("an acceleration"): _per(any_length, squared_time) | {"g": _STANDARD_GRAVITY},
        say("a rate"): rate,
        say("a speed of rotation"): turning | _per(angle, time),
        say("an angular acceleration"): _per(angle, squared_time) | {"rpm/s": math.pi / 30},
        say("a force per length"): _per(force, length | {"um": 1e-6}),
        say("a twist per length"): _per(angle, length),
        say("a stress"): pressure | {"ksi": pressure["psi"] * 1e3} | _per(force, _power(length, 2)),
        say("a moment of inertia"): _times(mass, _power(length, 2)),
        say("a moment of inertia per length"): _per(_times(mass, _power(length, 2)), length),
        say("a mass per length"): _per(mass, length),
        say("a density"): _per(mass, _power(length, 3)),
        say("an area"): _power(length, 2),
        say("a section modulus"): _power(length, 3),
        say("a second moment of area"): _power(length, 4),
        say("a count of cycles"): _times(multiples, _spelled(1, "cycle cycles")),
        say("a count of years"): _spelled(1, "y yr yrs year years")
        | _spelled(1 / 12, "month months"),
        say("hours a day"): hours | _times(hours, _spelled(1, "/d /day aday daily")),
        say("hours a year"): hours | _times(hours, _spelled(1, "/a /y /yr /year ayear yearly")),
        _TEMPERATURE: _spelled(1, "°c c degc celsius k kelvin")
        | _spelled(5 / 9, "°f f degf fahrenheit"),
    }
