"""The words on a shaft's drawing: sizes, datum, runout, finish and hardness."""

from __future__ import annotations

from collections.abc import Sequence

from ...catalog.availability import availability_warning
from ...catalog.mounting import length_note
from ...catalog.part_number import PartSpec
from ...language import joined, say
from ...sizing.mechanics.notches import GROOVE_FILLET, SHOULDER_FILLET
from ..ends import SIDES, TURNED, ShaftEnd, Side, end_warning, shaft_length

# ISO 286: (diameter up to, IT7 in µm).
_IT7 = ((3, 10), (6, 12), (10, 15), (18, 18), (30, 21), (50, 25), (80, 30), (120, 35))
_ESTIMATE = say(" (our estimate)")
_CHAMFERS = say(
    "Cut the chamfers as drawn, and deburr all other edges. The 3D model leaves the chamfers out. "
    "An end with no other machining may keep the maker's own."
)


def diameter_text(spec: PartSpec) -> str:
    """The shaft's diameter as text, with its tolerance where the catalog gives one."""
    model, diameter = spec.model, spec.model.shaft.diameter
    grade = _it7(diameter)
    if model.values.get("shaft_fit") == "h7" and not model.screw and grade:
        return say("Ø{:g} h7 (0/-{:.3f})", diameter, grade / 1000)
    return say("Ø{:g}{}", diameter, _ESTIMATE if _is_marked(spec, "shaft.diameter") else "")


def section_text(spec: PartSpec) -> str:
    """The root diameter and the bore, to follow the section's heading."""
    sizes = [(say("root"), spec.model.shaft.root_diameter, "shaft.root_diameter")]
    sizes += [(say("bore"), spec.section.bore, "shaft.hollow.bore")] if spec.section.bore else []
    return joined(
        "",
        (
            say(", {} Ø{:g}{}", name, size, _ESTIMATE if _is_marked(spec, field) else "")
            for name, size, field in sizes
        ),
    )


def datum_journal(side: Side, ends: Sequence[ShaftEnd]) -> ShaftEnd | None:
    """The largest journal at that end, which is where a bearing sits."""
    journals = [end for end in ends if end.kind == "journal" and end.side == side]
    return max(journals, key=lambda end: (end.diameter, end.offset + end.length), default=None)


def callout(end: ShaftEnd, surface: float, is_round: bool = True) -> str:
    """The words for a feature. `surface` is the diameter that it is cut in.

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
    spec: PartSpec,
    ends: Sequence[ShaftEnd],
    tolerance: str = "",
    chamfered: bool = False,
    more: Sequence[str] = (),
) -> list[str]:
    """The sheet's numbered notes. `tolerance` is the general one, and `more` go last."""
    screw = spec.model.screw
    lines = [
        say("The shaft and its nuts are ordered together, as {}.", spec.number) + _options(spec),
        availability_warning(spec),
        length_note(spec),
        tolerance and say("Sizes with no tolerance: {}.", tolerance),
        say("The maker makes the spline, to its own form and tolerances. Machine only its ends."),
        say("The ball screw's thread, of {:g} mm lead, is not drawn.", screw.lead) if screw else "",
        _hardness(spec, ends),
        _datum(ends),
        _journal_runout(spec, ends),
        _runout(spec),
        _clearance(spec),
        _finish(ends),
        _CHAMFERS if chamfered else "",
        _corners(ends),
        *(end_warning(end, spec, ends) for end in ends),
        *more,
    ]
    return [say("{}. {}", number, line) for number, line in enumerate(filter(None, lines), 1)]


def _hardness(spec: PartSpec, ends: Sequence[ShaftEnd]) -> str:
    if spec.model.kind == "plain":
        return say("The spline keeps the maker's surface. Our advice: no heat treatment.")
    hardened = say("The maker hardens the spline's surface.")
    advice = say(
        " Our advice: the machined ends need not be hard. Do not heat the spline; if an end must "
        "be annealed, let the maker do it."
    )
    return hardened + advice if ends else hardened


def _datum(ends: Sequence[ShaftEnd]) -> str:
    if not ends:
        return ""
    left, right = (
        say("the Ø{:g} journal", journal.diameter) if journal else say("the spline's outside")
        for journal in (datum_journal(side, ends) for side in SIDES)
    )
    return say(
        "Datum A-B is the axis through {} at the left end (A) and {} at the right end (B).",
        left,
        right,
    )


def _journal_runout(spec: PartSpec, ends: Sequence[ShaftEnd]) -> str:
    """The makers' limits for a part's seat and for the spline's end face, or else IT7."""
    journals = [end.diameter for end in ends if end.kind == "journal"]
    if not journals:
        return ""
    grades = list(spec.model.shaft.max_length)

    def limit(column: str) -> str:
        printed = dict(zip(grades, spec.model.values.get(column, ()), strict=False))
        if spec.grade in printed:
            return _limit(spec, printed[spec.grade], f"accuracy.{column}")
        return say("{:g} mm (our advice)", (_it7(min(journals)) or _IT7[-1][1]) / 1000)

    return say(
        "Runout to A-B: each journal {}, and its shoulder {}.",
        limit("journal_runout"),
        limit("end_runout"),
    )


def _finish(ends: Sequence[ShaftEnd]) -> str:
    if any(end.kind == "journal" for end in ends):
        return say("Finish (our advice): journals Ra 0.8, other machined faces Ra 3.2.")
    return say("Finish (our advice): machined faces Ra 3.2.") if ends else ""


def _limit(spec: PartSpec, microns: float, field: str) -> str:
    """A limit from the catalog, with whose figure it is."""
    if _is_marked(spec, field):
        return say("{:g} mm (our estimate of {}'s limit)", microns / 1000, spec.model.maker)
    return say("{:g} mm ({}'s limit)", microns / 1000, spec.model.maker)


def _is_marked(spec: PartSpec, field: str) -> bool:
    """Whether the catalog's value is not as its maker printed it."""
    return any(mark.field.startswith(field) for mark in spec.model.marks)


def _it7(diameter: float) -> int | None:
    return next((width for up_to, width in _IT7 if diameter <= up_to), None)


def _options(spec: PartSpec) -> str:
    """What the letters of the order code stand for."""
    labels = [choice.label for _, choice in spec.chosen if choice.code and choice.text]
    return say(" {}.", joined("; ", labels)) if labels else ""


def _corners(ends: Sequence[ShaftEnd]) -> str:
    """A note that asks for a radius in sharp corners, since the fatigue check assumes one."""
    if all(end.fillet or end.kind not in (*TURNED, "flat") for end in ends):
        return ""
    return say(
        "Inside corners with no radius given (our advice): at least R{:g}, or R{:g} in a ring "
        "groove. The fatigue check assumes it.",
        SHOULDER_FILLET,
        GROOVE_FILLET,
    )


def _runout(spec: PartSpec) -> str:
    for up_to, runout in spec.model.runouts.get(spec.grade, ()):
        if shaft_length(spec) <= up_to:
            limit = _limit(spec, runout, "runouts")
            return say("Runout of the nut to the shaft's supports: {}.", limit)
    return say("Ask the maker for the runout of the nut to the shaft's supports.")


def _clearance(spec: PartSpec) -> str:
    band = spec.model.preloads.get(spec.preload)
    if band is None:
        return ""
    whose = say("our estimate") if _is_marked(spec, "preloads") else spec.model.maker
    return say("Rotational clearance: {:+g} to {:+g} µm ({}).", *band, whose)
