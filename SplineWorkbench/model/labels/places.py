"""Where the labels' texts stand, for one sight of the model.

A text keeps its size on the screen, so a layout holds only for one direction and zoom.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from FreeCAD import BoundBox, Placement, Rotation, Vector

from ...host.family import container_of, members
from ...host.frames import outer_placement, world_placement
from ...report.label_layout import Bar, Box, Note, arrange
from .glyphs import DRAWN, upward

THREE_QUARTERS = Rotation(20, 0, 75)  # from the front, a little from the right and above
_USUAL_LENGTH = 520  # pixels of shaft
_NAVIGATION_CUBE = 140  # pixels, in the corner where FreeCAD puts it
_MOST_SYMBOLS = 30
_CHOICE = {"span": 0, "stroke": 1, "support": 2, "nut": 3, "section": 4}  # who chooses first


@dataclass(frozen=True)
class Sight:
    """A view of the model, for which labels are laid out."""

    turn: Any  # the camera's rotation in the world
    pixel: Callable[[Any], complex]  # of a point in the world
    millimetres: Callable[[Any], float]  # that one pixel covers at a point in the world
    size: Callable[[Any], complex]  # of a label's text
    window: Box | None = None

    def step(self, label: Any, pixels: complex) -> Any:
        """A move across the view, in a label's own coordinates."""
        turn = outer_placement(label).Rotation.inverted().multiply(self.turn)
        scale = self.millimetres(_in_world(label, label.BasePosition))
        return turn.multVec(Vector(pixels.real, pixels.imag, 0) * scale)


@dataclass(frozen=True)
class TextPlace:
    """Where a label's text stands, measured from its BasePosition in its own coordinates."""

    corner: Any  # the text's lower left
    leader: Any  # the point of the text's frame that is nearest
    box: Box  # in the sight's pixels


def is_dragged(label: Any) -> bool:
    """Whether the user has moved the label from where it was put."""
    # On 0.20, isEqual writes the vector back into its property.
    return bool((label.TextPosition - label.GivenOffset).Length > 1e-3)


def usual_sight(shaft: Any) -> Sight:
    """A view from the side that fits the whole shaft in a window of ordinary size."""
    placement, turn = world_placement(shaft), THREE_QUARTERS
    if abs(turn.inverted().multiply(placement.Rotation).multVec(Vector(0, 0, 1)).z) > 0.7:
        turn = Rotation(70, 0, 75)
    scale, to_camera = _extent(shaft)[0] / _USUAL_LENGTH, turn.inverted()

    def pixel(point: Any) -> complex:
        seen = to_camera.multVec(point - placement.Base)
        return complex(round(seen.x / scale, 3), round(seen.y / scale, 3))

    def size(label: Any) -> complex:
        lines = label.LabelText
        return complex(7.5 * max(map(len, lines), default=0) + 10, 16 * len(lines) + 10)

    return Sight(turn, pixel, lambda _: scale, size)


def text_places(shafts: Sequence[Any], sight: Sight) -> Iterator[tuple[Any, TextPlace]]:
    """Place each visible label. One that the user dragged stays, and the others make way."""
    free: list[tuple[Any, Note]] = []
    dragged: list[tuple[Any, Box]] = []
    for shaft in shafts:
        labels = [label for label in members(shaft, "Label") if label.Visibility]
        labels.sort(key=lambda label: _CHOICE.get(_subject(label), len(_CHOICE)))
        for label, note in zip(labels, _notes(shaft, labels, sight), strict=True):
            if is_dragged(label):
                low = sight.pixel(_in_world(label, label.BasePosition + label.TextPosition))
                dragged.append((label, Box(low, low + note.size)))
            else:
                free.append((label, note))
    symbols = [box for shaft in shafts for box in _symbols(shaft, sight)]
    if sight.window:
        symbols.append(Box(sight.window.high - _NAVIGATION_CUBE * (1 + 1j), sight.window.high))
    boxes = arrange([note for _, note in free], [box for _, box in dragged], symbols, sight.window)
    for label, box in (*zip((label for label, _ in free), boxes, strict=True), *dragged):
        yield label, _place(label, box, sight)


def _subject(label: Any) -> str:
    return str(label.Role.partition(" ")[0])


def _in_world(obj: Any, point: Any) -> Any:
    return outer_placement(obj).multVec(point)


def _extent(shaft: Any) -> tuple[float, float]:
    """The shaft's length and its nuts' reach from the axis, as last drawn."""
    solids = (shaft, *members(shaft, "Nut")[:1])
    shapes = [solid.Shape.copy(False) for solid in solids if not solid.Shape.isNull()]  # noqa: FBT003
    for shape in shapes:
        shape.Placement = Placement()
    boxes = [shape.BoundBox for shape in shapes] or [BoundBox(0, 0, 0, 1, 1, 1)]
    return boxes[0].ZLength, max(box.XLength for box in boxes) / 2


def _notes(shaft: Any, labels: Sequence[Any], sight: Sight) -> Iterator[Note]:
    placement, (length, reach) = world_placement(shaft), _extent(shaft)
    start, end = (sight.pixel(placement.multVec(Vector(0, 0, z))) for z in (0, length))
    along = (end - start) / abs(end - start) if abs(end - start) > 1 else 1
    lift = sight.pixel(placement.multVec(upward(placement) * reach)) - start
    # Seen along the direction in which the dimensions hang, either side would do.
    up = max(1j * along, -1j * along, key=lambda side: ((lift + 0.5j) * side.conjugate()).real)
    radius = min(reach / sight.millimetres(placement.Base), 120.0)
    body = Bar(start, end, radius)

    anchors = [sight.pixel(_in_world(label, label.BasePosition)) for label in labels]
    lines = {}  # along each kind of dimension, for the shaft's whole length
    for label, anchor in zip(labels, anchors, strict=True):
        if _subject(label) in ("span", "stroke"):
            drop = up * ((anchor - start) * up.conjugate()).real
            lines[_subject(label)] = Bar(start + drop, end + drop, 3.0)
    # A span's text sits on its line. The stroke is often shorter than its text.
    gaps = {"span": None, "stroke": 3.0, "verdict": radius + 50}
    for label, anchor in zip(labels, anchors, strict=True):
        subject = _subject(label)
        away = -up if subject in ("span", "stroke", "support") else up
        # Between level lines there is room for a text's height, but not for its width.
        fits_between = subject == "span" and abs(along.real) > abs(along.imag)
        bars = (body, *(bar for kind, bar in lines.items() if kind != subject and not fits_between))
        yield Note(anchor, sight.size(label), away, gaps.get(subject, radius + 14), bars)


def _symbols(shaft: Any, sight: Sight) -> Iterator[Box]:
    """Boxes that labels should not cover: the loads' symbols and the parts around the shaft."""
    for item in members(shaft, *DRAWN)[:_MOST_SYMBOLS]:
        if corners := item.Glyph[::7] if item.Visibility else ():
            placement = outer_placement(item)
            yield Box.around([sight.pixel(placement.multVec(corner)) for corner in corners])
    holder = container_of(shaft)
    beside = holder.Group if holder else shaft.Document.findObjects("Part::Feature")
    for part in beside[:_MOST_SYMBOLS]:
        is_solid = part.isDerivedFrom("Part::Feature") and not part.Shape.isNull()
        if is_solid and part.Visibility and part != shaft:
            bounds, placement = part.Shape.BoundBox, outer_placement(part)
            yield Box.around([sight.pixel(placement.multVec(bounds.getPoint(n))) for n in range(8)])


def _place(label: Any, box: Box, sight: Sight) -> TextPlace:
    anchor = sight.pixel(_in_world(label, label.BasePosition))
    corner = label.TextPosition if is_dragged(label) else sight.step(label, box.low - anchor)
    return TextPlace(corner, corner + sight.step(label, box.nearest(anchor) - box.low), box)
