"""The sizing's results as labels on the model.

They are FreeCAD's own annotation objects, so they show without this workbench too.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import FreeCAD
from FreeCAD import Vector

from ...host.base import SHAFT_LINK, mark
from ...host.family import discard, may_delete, members, sizing_of
from ...host.fields import INTERNAL, TEXT, VECTOR, Field, put
from ...host.frames import shaft_placement_for
from ...host.part import spec_of
from ...language import localised, say, translatable
from ...sizing.result import Result
from ..read import Reading, evaluate
from . import glyphs
from .callouts import Callout, callouts, wrapped
from .places import is_dragged, text_places, usual_sight

_FIELDS = (
    SHAFT_LINK,
    Field("Role", TEXT, "Spline", "What it speaks of", flags=INTERNAL),
    Field("Title", TEXT, "Spline", "What it says while there is no result", flags=INTERNAL),
    Field("Outcome", TEXT, "Spline", "pass, fail, unproven or stale", flags=INTERNAL),
    Field("GivenOffset", VECTOR, "Spline", "Where it was put, unless dragged", flags=INTERNAL),
)
_COLOURS = {
    "pass": (0.08, 0.42, 0.20),
    "fail": (0.70, 0.12, 0.12),
    "unproven": (0.60, 0.36, 0.0),
    "stale": (0.40, 0.40, 0.40),
    "": (0.16, 0.24, 0.36),
}


def annotate(shaft: Any) -> list[Any]:
    """Make the labels that are missing and update the rest. The verdict's comes first."""
    shaft.Document.recompute()
    evaluate(shaft)  # bad input is refused before anything is made
    sizing = sizing_of(shaft)
    sizing.Labelled = ["requested"]
    sizing.touch()
    shaft.Document.recompute()
    return sorted(members(shaft, "Label"), key=lambda label: label.Role != "verdict")


def update(sizing: Any, found: Reading, result: Result) -> None:
    """Bring the labels up to date, if the spline has been annotated."""
    if not sizing.Labelled:
        return
    labels: dict[str, Any] = {}
    wanted = {callout.role: callout for callout in callouts(found, result)}
    for label in members(sizing.Shaft, "Label"):
        if label.Role not in wanted or labels.setdefault(label.Role, label) != label:
            _retire(label)
    # A role that was labelled before and has no label now was deleted by the user.
    shown = [c for role, c in wanted.items() if role in labels or role not in sizing.Labelled]
    to_sizing = shaft_placement_for(sizing, sizing.Shaft)
    lines: glyphs.Triangles = []
    for callout in shown:
        label = labels.get(callout.role) or _new_label(sizing, callout)
        anchor = _anchor(callout, found)
        put(label, "BasePosition", shaft_placement_for(label, label.Shaft).multVec(anchor))
        put(label, "Title", localised(callout.title))
        _write(label, callout.lines, callout.outcome)
        if callout.span:
            lines += _dimension_lines(callout.span, anchor, found.duty.length / 500)
    put(sizing, "Glyph", [to_sizing.multVec(corner) for corner in lines])
    put(sizing, "Labelled", list(wanted))
    _place_texts(sizing.Shaft)


def withdraw(sizing: Any) -> None:
    """Grey the labels and take their figures away, while there is no result."""
    put(sizing, "Glyph", [])
    for label in members(sizing.Shaft, "Label") if sizing.Shaft else ():
        if label.Role == "verdict":
            lines = [sizing.Shaft.PartNumber, translatable(sizing.Verdict), sizing.Message]
        else:
            lines = [f"{label.Title}: ?"]
        _write(label, lines, "stale")


def are_current(sizing: Any, found: Reading, result: Result) -> bool:
    """Whether each label says what this result would have it say."""
    labels = members(sizing.Shaft, "Label")
    wanted = {callout.role: callout for callout in callouts(found, result)} if labels else {}
    return all(
        label.LabelText == wrapped(wanted[label.Role].lines)
        if label.Role in wanted
        else label.Outcome == "stale"
        for label in labels
    )


def are_withdrawn(sizing: Any) -> bool:
    """Whether every label is grey."""
    return all(label.Outcome == "stale" for label in members(sizing.Shaft, "Label"))


def paint(label: Any) -> None:
    """Colour a label by its outcome; it says the same in words."""
    if FreeCAD.GuiUp and label.ViewObject is not None:
        put(label.ViewObject, "BackgroundColor", _COLOURS[label.Outcome])
        put(label.ViewObject, "TextColor", (1.0, 1.0, 1.0))


def _retire(label: Any) -> None:
    """Delete a label, or only grey it where deleting would open an undo step of its own."""
    if may_delete(label.Document):
        discard(label)
    else:
        _write(label, [f"{label.Title}: ?"], "stale")


def _new_label(sizing: Any, callout: Callout) -> Any:
    label = sizing.Document.addObject("App::AnnotationLabel", "SplineLabel")
    mark(label, "Label")
    for field in _FIELDS:
        field.add_to(label)
    label.Shaft, label.Role = sizing.Shaft, callout.role
    label.Label = localised(say("{} label", callout.title))
    sizing.addObject(label)
    paint(label)
    if FreeCAD.GuiUp:
        label.ViewObject.FontSize = 10
    return label


def _write(label: Any, lines: Iterable[str], outcome: str) -> None:
    put(label, "LabelText", wrapped(lines))
    if label.Outcome != outcome:
        put(label, "Outcome", outcome)
        paint(label)
    label.purgeTouched()


def _anchor(callout: Callout, found: Reading) -> Any:
    """Where a label points: to the axis or, for a dimension, to its line below the shaft."""
    anchor = Vector(0, 0, callout.z)
    if callout.span is None:
        return anchor
    nut = spec_of(found.frame.shaft).model.nut
    clear = max(found.duty.length / 10, 1.2 * nut.diameter)
    return anchor - glyphs.upward(found.frame.placement) * clear * (
        1.6 if callout.role == "stroke" else 1.0
    )


def _place_texts(shaft: Any) -> None:
    """Save a layout for the usual view. FreeCAD shows it where this workbench is missing."""
    for label, place in text_places([shaft], usual_sight(shaft)):
        if not is_dragged(label):
            put(label, "TextPosition", place.corner)
            put(label, "GivenOffset", place.corner)
            label.purgeTouched()


def _dimension_lines(span: tuple[float, float], middle: Any, radius: float) -> glyphs.Triangles:
    triangles: glyphs.Triangles = []
    for z in span:
        end = Vector(middle.x, middle.y, z)
        triangles += glyphs.rod(Vector(0, 0, z), end, radius / 2)
        triangles += glyphs.arrow(middle, end, radius)
    return triangles
