"""The words on a shaft's drawing: sizes with their tolerances, runout, and what is assumed."""

from __future__ import annotations

from collections.abc import Sequence

from ...catalog.columns import value_title
from ...catalog.mounting import accuracy_note, length_note
from ...catalog.part_number import PartSpec
from ...language import joined, say, translatable
from ...sizing.mechanics.notches import GROOVE_FILLET, SHOULDER_FILLET
from ..ends import TURNED, ShaftEnd, end_warning, shaft_length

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
    "ordering",
)
_CHAMFERS = say(
    "Cut the chamfers as drawn, and deburr all other edges. The 3D model and the pictorial view "
    "leave the chamfers out. An end with no other machining may keep the maker's own."
)


def diameter_text(spec: PartSpec) -> str:
    """The shaft's diameter as text, with its tolerance where the catalog gives one."""
    model, diameter = spec.model, spec.model.shaft.diameter
    grade = next((width for up_to, width in _IT7 if diameter <= up_to), None)
    if model.values.get("shaft_fit") == "h7" and not model.screw and grade:
        return say("Ø{:g} h7 (0/-{:.3f})", diameter, grade / 1000)
    return say("Ø{:g}", diameter)


def callout(end: ShaftEnd, surface: float, is_round: bool = True) -> str:
    """The text on a feature's leader. `surface` is the diameter that it is cut in.

    A flat cannot be measured across a surface that is not round, so its depth is given.
    """
    fit = f" {end.fit}" if end.fit else ""
    turned = say(" at {:g}°", end.angle) if end.angle else ""
    thread = say("M{:g}×{:g}{}", end.diameter, end.thread_pitch, fit)
    text = {
        "journal": say("Ø{:g}{}", end.diameter, fit),
        "thread": thread,
        "tapped": say("{} tapped", thread),
        "flat": say("Flat, {:g}{} across{}", surface - end.depth, fit, turned)
        if is_round
        else say("Flat, {:g}{} deep{}", end.depth, fit, turned),
        "keyway": say("Keyway {:g}{} × {:g} deep{}", end.width, fit, end.depth, turned),
        "ring_groove": say("Groove Ø{:g}{}", end.diameter, fit),
    }[end.kind]
    return say("{}, R{:g}", text, end.fillet) if end.fillet else text


def notes(
    spec: PartSpec, ends: Sequence[ShaftEnd], tolerance: str = "", chamfered: bool = False
) -> list[str]:
    """The sheet's numbered notes. `tolerance` is the general one."""
    model, accuracy = spec.model, accuracy_note(spec)
    drawn = (*_DRAWN, "shaft.hollow.bore") if spec.hollow else _DRAWN
    lines = [
        say("The shaft and its nuts are ordered together, as {}.", spec.number) + _options(spec),
        tolerance
        and say("Sizes with no tolerance: {}. The spline keeps the maker's tolerances.", tolerance),
        _CHAMFERS if chamfered else "",
        _runout(spec),
        length_note(spec),
        accuracy and say("Accuracy. {}", accuracy),
        _clearance(spec),
        say("The maker's figures are from: {}.", model.source),
        translatable(model.method.old_edition),
        say(
            "The form of the grooves or teeth is our estimate. The maker makes it: do not machine "
            "it."
        ),
        say("The ball screw's thread, of {:g} mm lead, is not drawn.", model.screw.lead)
        if model.screw
        else "",
        _corners(ends),
        *(end_warning(end, spec, ends) for end in ends),
        *(
            say("{} is {}", value_title(mark.field), mark.explanation)
            for mark in model.marks
            if mark.field.startswith(drawn)
        ),
    ]
    return [say("{}. {}", number, line) for number, line in enumerate(filter(None, lines), 1)]


def _options(spec: PartSpec) -> str:
    """What the letters of the order code stand for."""
    labels = [choice.label for _, choice in spec.chosen if choice.code and choice.text]
    return say(" {}.", joined("; ", labels)) if labels else ""


def _corners(ends: Sequence[ShaftEnd]) -> str:
    """A note that asks for a radius in sharp corners, since the fatigue check assumes one."""
    if all(end.fillet or end.kind not in (*TURNED, "flat") for end in ends):
        return ""
    return say(
        "Inside corners with no radius given: at least R{:g}, or R{:g} in a ring groove. The "
        "fatigue check assumes it.",
        SHOULDER_FILLET,
        GROOVE_FILLET,
    )


def _runout(spec: PartSpec) -> str:
    for up_to, runout in spec.model.runouts.get(spec.grade, ()):
        if shaft_length(spec) <= up_to:
            return say(
                "Radial runout of the nut to the shaft's supports: {:g} µm, in the grade ordered.",
                runout,
            )
    return say("Our data has no radial runout for this shaft at this length. Ask the maker.")


def _clearance(spec: PartSpec) -> str:
    band = spec.model.preloads.get(spec.preload)
    if band is None:
        return ""
    return say("Rotational clearance: {:+g} to {:+g} µm, with the preload ordered.", *band)
