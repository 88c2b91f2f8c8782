"""The sizing of one spline: a group that holds its inputs, and shows its results."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

import FreeCAD

from ..errors import InputError
from ..report.text import governing_text, outcome_label
from ..sizing.check import check
from ..sizing.duty import Duty
from ..sizing.result import Result
from . import annotate, glyphs, references
from .base import GLYPH, SHAFT_LINK
from .family import ITEM_KINDS, members, nuts
from .fields import (
    CHOICE,
    FLAG,
    INTERNAL,
    LENGTH,
    NUMBER,
    OPTIONAL,
    RESULT,
    TEXT,
    TEXTS,
    VECTOR,
    Field,
    is_bound,
    put,
    set_value,
)
from .items import MOTION_FIELDS, SOURCE_FIELDS, Inputs
from .migrations import is_newer
from .part import catalog_change
from .read import Reading, item_values, reading, refuse_unusable

NO_VERDICT = "NO VERDICT"
OUT_OF_DATE = "OUT OF DATE"

_checked = lru_cache(8)(check)

# Result properties, and the check whose value each one shows.
_CHECK_VALUES = {
    "BendingStress": ("bending", "MPa"),
    "TorsionStress": ("torsion", "MPa"),
    "Twist": ("twist", "°/m"),
    "Deflection": ("deflection", "mm"),
    "StaticSafety": ("static_safety", ""),
    "TorqueSafety": ("torque_safety", ""),
    "LifeDistance": ("life_distance", "km"),
    "LifeHours": ("life_hours", "h"),
}


def _optional(name: str, group: str, tip: str, key: str, unit: str = "") -> Field:
    return Field(name, OPTIONAL, group, tip, unit=unit, key=key)


def _result(name: str, kind: str, tip: str, unit: str = "", default: Any = None) -> Field:
    return Field(name, kind, "Result", tip, default, unit, flags=RESULT)


_AXIS = (
    Field("Moving", CHOICE, "Axis", "What travels", choices=("nuts", "shaft"), key="moving"),
    Field("Stroke", LENGTH, "Axis", "The travel, toward the shaft's +z", unit="mm", key="stroke"),
    Field("Gravity", VECTOR, "Axis", "Gravity", (0, 0, -9.81), "m/s²", key="gravity"),
    Field("GravityAxes", CHOICE, "Axis", "Gravity's axes", choices=("global", "shaft", "none")),
    Field("SelfWeight", FLAG, "Axis", "Count the spline's own weight", True, key="self_weight"),
    Field("DriveX", LENGTH, "Axis", "Where the axial drive's line lies", unit="mm", key="drive.0"),
    Field("DriveY", LENGTH, "Axis", "Where the axial drive's line lies", unit="mm", key="drive.1"),
    _optional("StrongDirection", "Axis", "Of a compact nut, from x", "strong_direction", "°"),
    Field("Temperature", NUMBER, "Axis", "In service", 20.0, "°C", key="temperature"),
    Field(
        "Vibration",
        CHOICE,
        "Axis",
        "Raises the factors and the safety asked for",
        choices=("none", "light", "impact"),
        key="vibration",
    ),
    *MOTION_FIELDS,
    Field("Rpm", NUMBER, "Motion", "Speed of rotation", unit="rpm", key="rpm"),
    _optional("CyclesPerMinute", "Motion", "0: from the moves' times", "cycles_per_minute"),
)
_LIMITS = (
    _optional("LoadFactor", "Factors", "0: the maker's", "factors.load"),
    _optional("ContactFactor", "Factors", "0: the maker's", "factors.contact"),
    _optional("TemperatureFactor", "Factors", "0: the maker's", "factors.temperature"),
    _optional("RequiredLife", "Requirements", "0: no limit", "require.life", "h"),
    _optional("RequiredStaticSafety", "Requirements", "0: default", "require.static_safety"),
    _optional("RequiredTorqueSafety", "Requirements", "0: default", "require.torque_safety"),
    _optional("MaxDeflection", "Requirements", "0: no limit", "require.deflection", "mm"),
    Field(
        "MaxTwist",
        OPTIONAL,
        "Requirements",
        "0: the maker's guideline, or waived if ZeroMeant lists it",
        unit="°/m",
        choices=("none",),
        key="require.twist",
    ),
)
_RESULTS = (
    _result("Verdict", TEXT, "PASS, FAIL, NOT PROVEN, NO VERDICT or OUT OF DATE", "", OUT_OF_DATE),
    _result("Passes", FLAG, "True only while the verdict is PASS"),
    _result("Message", TEXT, "The governing check, or why there is no verdict"),
    _result("Governing", TEXT, "The name of the governing check"),
    _result("CatalogNote", TEXT, "How the catalog differs from this document's copy"),
    _result("Utilisation", NUMBER, "Of the governing check; over 1 fails"),
    *(
        _result(name, NUMBER, "The worst over the cycle; nan if there is none", unit)
        for name, (_, unit) in _CHECK_VALUES.items()
    ),
)


class Sizing(Inputs):
    kind = "Sizing"
    type_id = "App::DocumentObjectGroupPython"
    fields = (
        SHAFT_LINK,
        GLYPH,
        *SOURCE_FIELDS,
        Field("Unread", TEXTS, "Source", "On the axis, but could not be read", key="unread"),
        Field("Ignored", TEXTS, "Source", "Findings that the user has set aside"),
        Field("Nuts", "App::PropertyLinkListGlobal", "Spline", "Placed first", flags=INTERNAL),
        Field("Labelled", TEXTS, "Spline", "What has been given a label", flags=INTERNAL),
        *_AXIS,
        *_LIMITS,
        *_RESULTS,
    )

    def onDocumentRestored(self, obj: Any) -> None:
        from .watcher import WATCHER

        super().onDocumentRestored(obj)
        if obj.Shaft is not None and not is_newer(obj):
            WATCHER.note_opened(obj)
            with suppress(InputError):
                _show_catalog_note(obj)

    def update(self, obj: Any) -> None:
        super().update(obj)
        refresh(obj)


def evaluate(shaft: Any) -> tuple[Duty, Result]:
    """Read the live model and check it. The panel and the document share the one check."""
    duty = reading(shaft).duty
    return duty, _result_for(shaft, duty)


def _result_for(shaft: Any, duty: Duty) -> Result:
    result, note = _checked(duty), catalog_change(shaft)
    return replace(result, notes=(note, *result.notes)) if note else result


def refresh(sizing: Any) -> None:
    """Bring results, symbols and labels up to date. Bad input becomes a message."""
    from .watcher import WATCHER

    shaft = sizing.Shaft
    if shaft is None:
        withdraw(sizing, NO_VERDICT, f"{sizing.Label} has lost its shaft. Undo, or delete it.")
        return
    with Inputs.showing():
        try:
            refuse_unusable(shaft)
            found = _read_and_show(shaft)
            result = _result_for(shaft, found.duty)
        except InputError as error:
            withdraw(sizing, NO_VERDICT, str(error))
        except BaseException:
            withdraw(sizing, NO_VERDICT, "The sizing failed: see the Report view.")
            raise
        else:
            _show_result(sizing, result)
            annotate.update(sizing, found, result)
        put(sizing, "Nuts", nuts(shaft))
    WATCHER.note_fresh(sizing)


def withdraw(sizing: Any, verdict: str, message: str) -> None:
    """Take back every result, so that nothing shows an old pass."""
    put(sizing, "Verdict", verdict)
    put(sizing, "Passes", False)
    put(sizing, "Message", message)
    put(sizing, "Governing", "")
    for name in ("Utilisation", *_CHECK_VALUES):
        setattr(sizing, name, float("nan"))
    annotate.withdraw(sizing)


def _read_and_show(shaft: Any) -> Reading:
    items = members(shaft, *ITEM_KINDS)
    try:
        found = reading(shaft)
    except InputError:
        # One bad input must not leave the others' symbols behind where their parts used to be.
        for obj in items:
            try:
                _show_input(obj, item_values(obj))
            except InputError:
                _show_input(obj, None)
        raise
    for obj in (*members(shaft, "Sizing")[:1], *items):
        _show_input(obj, found.values.get(obj.Name))
    return found


def _show_input(obj: Any, values: dict[str, Any] | None) -> None:
    was_settled = "Touched" not in obj.State
    if obj.SplineKind in glyphs.DRAWN:
        put(obj, "Glyph", glyphs.item_glyph(obj, values) if values else [])
    if values and (obj.SourceKey or references.link_of(obj)):
        for name, value in values.items():
            if not is_bound(obj, name):
                set_value(obj, name, value)
        references.remember(obj)
    if was_settled:
        obj.purgeTouched()


def _show_result(sizing: Any, result: Result) -> None:
    put(sizing, "Verdict", outcome_label(result))
    put(sizing, "Passes", result.outcome == "pass")
    put(sizing, "Message", governing_text(result))
    put(sizing, "Governing", result.governing.name)
    values = {item.name: item.value for item in result.checks}
    numbers = {name: values.get(key) for name, (key, _) in _CHECK_VALUES.items()}
    for name, value in (numbers | {"Utilisation": result.governing.utilisation}).items():
        put(sizing, name, float("nan" if value is None else value))
    _show_catalog_note(sizing)


def _show_catalog_note(sizing: Any) -> None:
    note = catalog_change(sizing.Shaft)
    if note and note != sizing.CatalogNote:
        FreeCAD.Console.PrintWarning(f"{note}\n")
    put(sizing, "CatalogNote", note)
