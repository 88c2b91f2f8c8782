"""Values as the user reads and types them: FreeCAD's unit schema and the locale's decimal mark."""

from __future__ import annotations

import re
import sys
from functools import cache

from ... import language
from ...errors import InputError
from ...inputs.arithmetic import calculate
from ...inputs.units import parse_quantity
from .qt import QtCore, tr

_IMPERIAL = {
    "mm": "in",
    "N": "lbf",
    "N·m": "lbf·in",
    "kg": "lb",
    "mm/s": "in/s",
    "m/s²": "in/s²",
    "N/mm": "lbf/in",
    "MPa": "psi",
    "mm³": "in³",
    "mm⁴": "in⁴",
    "kg·m²": "lb·in²",
}
_POINT_AS_THOUSANDS = re.compile(r"(?<![\d.,])(?<!\d[ '])[1-9]\d{0,2}\.\d{3}(?![\deE])")


def shown_unit(unit: str) -> str:
    """The unit in which the user's schema shows a value that is held in `unit`."""
    freecad = sys.modules.get("FreeCAD")
    if freecad is None or unit not in _IMPERIAL:
        return unit
    # FreeCAD's own choice changes with magnitude and shows torque in joules, so ask only for
    # the schema's everyday length.
    length = freecad.Units.Quantity(100.0, freecad.Units.Length).getUserPreferred()[2]
    if length not in ("mm", "cm", "m"):
        return _IMPERIAL[unit]
    return str(length) if unit == "mm" else unit


@cache
def _size(shown: str, unit: str) -> float:
    return 1.0 if shown == unit else parse_quantity(f"1 {shown}", unit, shown)


def to_shown(value: float, unit: str) -> float:
    """`value` (or a numpy array) in shown_unit(unit)."""
    return value / _size(shown_unit(unit), unit)


def format_number(value: float, digits: int = 4) -> str:
    """The number as text, with the user's decimal mark."""
    return language.format_number(value, digits).replace(".", QtCore.QLocale().decimalPoint())


USER_LOCALE = language.Locale(shown_unit, to_shown, format_number, tr)


def follow_user() -> None:
    """From now on, labels, reports and messages are in the user's language and units."""
    language.use_locale(USER_LOCALE)


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    """A value that is held in `unit`, in the user's unit and with it."""
    return language.localised(language.format_quantity(value, unit, digits), USER_LOCALE)


def read_quantity(text: str, unit: str, where: str) -> float:
    """A typed quantity or sum, in `unit`. A bare number is in the unit that is shown."""
    text = text.strip()
    if QtCore.QLocale().decimalPoint() == "," and _POINT_AS_THOUSANDS.search(text):
        message = tr("{0}: “{1}” is ambiguous. Leave out the point, or add a fourth decimal.")
        raise InputError(message.format(where, text))
    return calculate(text, unit, where, shown_unit(unit))
