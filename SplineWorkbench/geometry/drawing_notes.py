"""The words on a shaft's drawing: sizes with their tolerances, runout, and what is assumed."""

from __future__ import annotations

from collections.abc import Sequence

from ..catalog.describe import mounting_notes
from ..catalog.part_number import PartSpec
from .ends import ShaftEnd, end_warning, shaft_length

# ISO 286: (diameter up to, IT7 in µm).
_IT7 = ((3, 10), (6, 12), (10, 15), (18, 18), (30, 21), (50, 25), (80, 30), (120, 35))
# The marked values that a drawing shows.
_DRAWN = (
    "shaft.diameter",
    "shaft.root_diameter",
    "shaft.material",
    "runouts",
    "accuracy",
    "preloads",
)


def diameter_text(spec: PartSpec) -> str:
    """With its tolerance, where the catalog gives one."""
    model, diameter = spec.model, spec.model.shaft.diameter
    grade = next((width for up_to, width in _IT7 if diameter <= up_to), None)
    if model.values.get("shaft_fit") == "h7" and not model.screw and grade:
        return f"Ø{diameter:g} h7 (0/-{grade / 1000:.3f})"
    return f"Ø{diameter:g}"


def callout(end: ShaftEnd, surface: float) -> str:
    fit = f" {end.fit}" if end.fit else ""
    turned = f" at {end.angle:g}°" if end.angle else ""
    thread = f"M{end.diameter:g}×{end.thread_pitch:g}{fit}"
    return {
        "journal": f"Ø{end.diameter:g}{fit}",
        "thread": thread,
        "tapped": f"{thread} tapped",
        "flat": f"Flat, {surface - end.depth:g}{fit} across{turned}",
        "keyway": f"Keyway {end.width:g}{fit} × {end.depth:g} deep{turned}",
        "ring_groove": f"Groove Ø{end.diameter:g}{fit}",
    }[end.kind]


def notes(spec: PartSpec, ends: Sequence[ShaftEnd]) -> list[str]:
    model = spec.model
    lines = [
        f"Order {spec.number} as a matched set: the shaft and its nuts.",
        _runout(spec),
        *(
            f"{topic}. {note}"
            for topic, note in mounting_notes(spec)
            if topic in ("Length", "Accuracy")
        ),
        _clearance(spec),
        f"The maker's figures are from: {model.source}.",
        "The form of the grooves or teeth is our estimate. The maker makes it: do not machine it.",
        *(end_warning(end, spec) for end in ends),
        *(
            f"{mark.field.rpartition('.')[2].replace('_', ' ').capitalize()} is "
            f"{mark.status}: {mark.reason}"
            for mark in model.marks
            if mark.field.startswith(_DRAWN)
        ),
    ]
    return [f"{number}. {line}" for number, line in enumerate(filter(None, lines), 1)]


def _runout(spec: PartSpec) -> str:
    grade = f"grade {spec.grade}" if spec.grade else "the standard grade"
    for up_to, runout in spec.model.runouts.get(spec.grade, ()):
        if shaft_length(spec) <= up_to:
            return f"Radial runout of the nut to the shaft's supports: {runout:g} µm, for {grade}."
    return "The maker gives no radial runout for this shaft at this length."


def _clearance(spec: PartSpec) -> str:
    band = spec.model.preloads.get(spec.preload)
    if band is None:
        return ""
    preload = f"preload {spec.preload}" if spec.preload else "no preload mark"
    return f"Rotational clearance: {band[0]:+g} to {band[1]:+g} µm, with {preload}."
