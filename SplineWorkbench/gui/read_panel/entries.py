"""A finding in the model, put into words and editable values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...duty.declaration import Input
from ...duty.records import DistributedLoad, Duty, Mass, PointLoad, Support, values_of
from ...duty.schema import BODIES, SUPPORT_TYPES
from ...language import localised
from ..kit.display_units import format_quantity
from ..kit.qt import tr
from .lines import capitalised
from .view import Entry

# The properties that one control edits together.
COMPONENTS = {
    "Force": ("ForceX", "ForceY", "ForceZ"),
    "Moment": ("MomentX", "MomentY", "MomentZ"),
    "Intensity": ("IntensityX", "IntensityY"),
    "Offset": ("OffsetX", "OffsetY"),
    "Drive": ("DriveX", "DriveY"),
    "GuideAt": ("GuideAtX", "GuideAtY"),
}
# For each kind of finding: its record in the duty, and the inputs of that which can be edited.
_EDITED: dict[str, tuple[type, tuple[str, ...]]] = {
    "Support": (Support, ("type", "at", "torque")),
    "Load": (PointLoad, ("acts_on", "at", "force", "moment", "offset")),
    "DistributedLoad": (DistributedLoad, ("acts_on", "start", "end", "intensity")),
    "Mass": (Mass, ("mass", "acts_on", "at", "offset")),
    "Drive": (Duty, ("drive",)),
    "Guide": (Duty, ("guide.at", "guide.diameter")),
    "Gravity": (Duty, ("gravity",)),
    "Motion": (Duty, ("moving", "stroke")),
}


def _inputs(kind: str) -> list[Input]:
    """Each has the name of its property as its key."""
    record, names = _EDITED.get(kind, (Duty, ()))
    declared = {each.path: replace(each, key=each.property_name) for each in values_of(record)}
    if kind == "Gravity":  # A document may hold it in global axes, and here it cannot be left out.
        return [replace(declared["gravity",], caption=tr("Gravity"), blank="", tip="")]
    return [declared[tuple(name.split("."))] for name in names]


def entry_for(finding: Any, state: str, values: Mapping[str, Any], question: str) -> Entry:
    """`values` are by property name; `question` is what the user has still to answer."""
    shown = [(each, _value(each, values)) for each in _inputs(finding.kind)]
    if finding.kind == "Mass" and finding.question:
        density = Input(
            "density", tr("or density"), unit="kg/m³", tip=tr("Steel: 7850 kg/m³"), key="Density"
        )
        shown.insert(1, (density, values.get("Density")))
        if question:
            shown[0] = shown[0][0], None
    kinds = {"Support": tr("Support"), "Load": tr("Load"), "Mass": tr("Mass")}
    kinds |= {"Motion": tr("Motion"), "Gravity": tr("Gravity"), "Unread": tr("Unread")}
    kinds["DistributedLoad"] = kinds["Load"]
    kinds |= {"Drive": tr("Drive"), "Guide": tr("Guide")}
    kind = kinds[finding.kind]
    summary = "" if question else _summary(finding.kind, values)
    origin = "" if finding.origin == finding.label else localised(finding.origin)
    label, question = localised(finding.label), localised(question)
    return Entry(
        finding.key,
        label if label.startswith(kind) else f"{kind}: {label}",
        "\n".join(filter(None, (summary, origin))),
        state,
        tuple(shown),
        capitalised(question),
    )


def _value(declared: Input, values: Mapping[str, Any]) -> Any:
    name = declared.key
    if name in COMPONENTS:
        return tuple(values.get(part, 0.0) for part in COMPONENTS[name])
    return values.get(name, False if declared.kind == "flag" else None)


def _summary(kind: str, values: Mapping[str, Any]) -> str:
    words = {value: localised(text) for value, text in (BODIES | SUPPORT_TYPES).items()}
    parts = [words[values["Type"]]] if "Type" in values else []
    if "Moving" in values and kind == "Motion":
        parts.append(tr("moving: {0}").format(words[values["Moving"]]))
    for name, unit in (("Force", "N"), ("Moment", "N·m"), ("Intensity", "N/mm")):
        if size := math.hypot(*(values.get(part, 0.0) for part in COMPONENTS[name])):
            parts.append(format_quantity(size, unit))
    for name, unit, pattern in (
        ("Stroke", "mm", tr("stroke {0}")),
        ("Mass", "kg", "{}"),
        ("Position", "mm", tr("at {0}")),
    ):
        if values.get(name) is not None:
            parts.append(pattern.format(format_quantity(values[name], unit)))
    if "ActsOn" in values:
        parts.append(tr("on {0}").format(words[values["ActsOn"]]))
    return ", ".join(parts)
