"""The sizing's results as labels on the model.

They are FreeCAD's own annotation objects, so they show without this workbench too.
"""

from __future__ import annotations

from typing import Any

import FreeCAD
from FreeCAD import Vector

from ..sizing.result import Result
from . import glyphs
from .base import SHAFT_LINK, mark
from .callouts import Callout, callouts, wrapped
from .family import discard, members, sizing_of
from .fields import INTERNAL, TEXT, VECTOR, Field, put
from .frames import shaft_placement_for
from .part import spec_of
from .read import Reading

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
    from .sizing_object import evaluate  # late: the sizing updates its labels through this module

    shaft.Document.recompute()
    evaluate(shaft)  # bad input is refused before anything is made
    sizing = sizing_of(shaft)
    sizing.Labelled = ["requested"]
    sizing.touch()
    shaft.Document.recompute()
    return sorted(members(shaft, "Label"), key=lambda label: label.Role != "verdict")


def update(sizing: Any, found: Reading, result: Result) -> None:
    if not sizing.Labelled:
        return
    labels: dict[str, Any] = {}
    wanted = {callout.role: callout for callout in callouts(found, result)}
    for label in members(sizing.Shaft, "Label"):
        if label.Role not in wanted or labels.setdefault(label.Role, label) != label:
            discard(label)
    # A role that was labelled before and has no label now was deleted by the user.
    shown = [c for role, c in wanted.items() if role in labels or role not in sizing.Labelled]
    lines: glyphs.Triangles = []
    for callout, (anchor, place) in _layout(shown, found):
        label = labels.get(callout.role) or _new_label(sizing, callout)
        _place(label, anchor, place)
        put(label, "Title", callout.title)
        _write(label, callout.lines, callout.outcome)
        if callout.span:
            lines += _dimension_lines(callout.span, anchor, found.duty.length / 500)
    placement = shaft_placement_for(sizing, sizing.Shaft)
    put(sizing, "Glyph", [placement.multVec(corner) for corner in lines])
    put(sizing, "Labelled", list(wanted))


def withdraw(sizing: Any) -> None:
    put(sizing, "Glyph", [])
    for label in members(sizing.Shaft, "Label") if sizing.Shaft else ():
        if label.Role == "verdict":
            lines = [sizing.Shaft.PartNumber, sizing.Verdict, *wrapped(sizing.Message)]
        else:
            lines = [f"{label.Title}: ?"]
        _write(label, lines, "stale")


def paint(label: Any) -> None:
    """Colour a label by its outcome; it says the same in words."""
    if FreeCAD.GuiUp and label.ViewObject is not None:
        label.ViewObject.BackgroundColor = _COLOURS[label.Outcome]
        label.ViewObject.TextColor = (1.0, 1.0, 1.0)


def _new_label(sizing: Any, callout: Callout) -> Any:
    label = sizing.Document.addObject("App::AnnotationLabel", "SplineLabel")
    mark(label, "Label")
    for field in _FIELDS:
        field.add_to(label)
    label.Shaft, label.Role = sizing.Shaft, callout.role
    label.Label = f"{callout.title} label"
    sizing.addObject(label)
    paint(label)
    if FreeCAD.GuiUp:
        label.ViewObject.FontSize = 10
    return label


def _write(label: Any, lines: list[str], outcome: str) -> None:
    put(label, "LabelText", lines)
    if label.Outcome != outcome:
        label.Outcome = outcome
        paint(label)
    label.purgeTouched()


def _place(label: Any, anchor: Any, place: Any) -> None:
    placement = shaft_placement_for(label, label.Shaft)
    put(label, "BasePosition", placement.multVec(anchor))
    if label.TextPosition.isEqual(label.GivenOffset, 1e-3):
        offset = placement.Rotation.multVec(place - anchor)
        put(label, "TextPosition", offset)
        put(label, "GivenOffset", offset)


def _layout(shown: list[Callout], found: Reading) -> list[tuple[Callout, tuple[Any, Any]]]:
    """Each callout's anchor and text position.

    Text keeps its size on the screen, so its width in the model is unknown. But the world's z is
    up in every usual view: rows on one vertical line cannot overlap, however wide they are.
    """
    length, frame = found.duty.length, found.frame
    clear = max(length / 12, spec_of(frame.shaft).model.nut.diameter)
    up, row, middle = frame.direction((0, 0, 1)), length / 11, Vector(0, 0, length / 2)
    # The verdict has several lines, and text grows upward, so it takes the top row.
    if abs(up.z) > 0.7:
        order = sorted(shown, key=lambda callout: (callout.role == "verdict", callout.z * up.z))
        middle += frame.direction((1, 1, 0)) * 3 * clear
        heights = [(index - len(order) / 2) * row for index in range(len(order))]
    else:
        order = sorted(shown, key=lambda c: (c.role == "verdict", c.side == "above", c.z))
        below = sum(callout.side == "below" for callout in order)
        heights = [
            (index - below) * row + (2 * clear if index >= below else -2.6 * clear)
            for index in range(len(order))
        ]
    down = -glyphs.upward(frame) * clear
    placed = []
    for callout, height in zip(order, heights, strict=True):
        tier = 0.0 if callout.span is None else 1.5 if callout.role == "stroke" else 1.0
        placed.append((callout, (Vector(0, 0, callout.z) + down * tier, middle + up * height)))
    return placed


def _dimension_lines(span: tuple[float, float], middle: Any, radius: float) -> glyphs.Triangles:
    triangles: glyphs.Triangles = []
    for z in span:
        end = Vector(middle.x, middle.y, z)
        triangles += glyphs.rod(Vector(0, 0, z), end, radius / 2)
        triangles += glyphs.arrow(middle, end, radius)
    return triangles
