"""The properties of a sizing: the axis's inputs, its limits and its results."""

from __future__ import annotations

from typing import Any

from ..duty.records import Duty
from ..host.base import GLYPH, SHAFT_LINK
from ..host.fields import CHOICE, FLAG, INTERNAL, NUMBER, RESULT, TEXT, TEXTS, Field
from ..host.inputs import SOURCE_FIELDS
from ..host.properties import fields_of
from ..language import say

NO_VERDICT = say("NO VERDICT")
OUT_OF_DATE = say("OUT OF DATE")

# Result properties, and the check whose value each one shows.
CHECK_VALUES = {
    "BendingStress": ("bending", "MPa"),
    "TorsionStress": ("torsion", "MPa"),
    "Twist": ("twist", "°/m"),
    "Deflection": ("deflection", "mm"),
    "StaticSafety": ("static_safety", ""),
    "TorqueSafety": ("torque_safety", ""),
    "LifeDistance": ("life_distance", "km"),
    "LifeHours": ("life_hours", "h"),
}


def _result(name: str, kind: str, tip: str, unit: str = "", default: Any = None) -> Field:
    return Field(name, kind, "Result", tip, default, unit, flags=RESULT)


_RESULTS = (
    _result(
        "Verdict", TEXT, say("PASS, FAIL, NOT PROVEN, NO VERDICT or OUT OF DATE"), "", OUT_OF_DATE
    ),
    _result("Passes", FLAG, say("True only while the verdict is PASS")),
    _result("Message", TEXT, say("The governing check, or why there is no verdict")),
    _result("Cautions", TEXTS, say("What is worth hearing although no limit is broken")),
    _result("Governing", TEXT, say("The name of the governing check")),
    _result("CatalogNote", TEXT, say("How the catalog differs from this document's copy")),
    _result("Utilisation", NUMBER, say("Of the governing check; over 1 fails")),
    _result("Life", NUMBER, say("The shortest life of all that wears; nan if there is none"), "h"),
    *(
        _result(name, NUMBER, say("The worst over the cycle; nan if there is none"), unit)
        for name, (_, unit) in CHECK_VALUES.items()
    ),
)


FIELDS = (
    SHAFT_LINK,
    GLYPH,
    *SOURCE_FIELDS,
    Field("Ignored", TEXTS, "Source", say("Findings that the user has set aside")),
    Field("Roles", TEXT, "Source", "The role of each part near the axis", flags=INTERNAL),
    Field("RoleLinks", "App::PropertyLinkListHidden", "Source", "What they name", flags=INTERNAL),
    Field("RoleNames", TEXTS, "Source", "By which names", flags=INTERNAL),
    Field("Nuts", "App::PropertyLinkListGlobal", "Spline", "Placed first", flags=INTERNAL),
    Field("Labelled", TEXTS, "Spline", "What has been given a label", flags=INTERNAL),
    Field("ReversedStroke", NUMBER, "Spline", "The stroke, while it is reversed", flags=INTERNAL),
    *fields_of(Duty, "Axis"),
    Field(
        "GravityAxes", CHOICE, "Axis", say("Gravity's axes"), choices=("global", "shaft", "none")
    ),
    *_RESULTS,
)
