"""The sizes that a machined end needs, each between two corners of the shaft's real outline."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from ...catalog.part_number import PartSpec
from ...language import say
from ..ends import MILLED, TURNED, ShaftEnd, Side, shaft_length, surface_diameter
from ..naming.shaft import name_shaft
from ..primitives import Span
from ..shaft import shaft_shape
from .chamfers import Chamfer
from .notes import callout
from .outline import SAME, Point, Segment, ViewOutline


@dataclass(frozen=True)
class Measure:
    """One size. Its key lasts as long as its feature does, like the names of that one's faces."""

    key: str
    kind: Literal["length", "callout", "diameter"]  # a callout is a length with words
    text: str
    span: Span  # a length's two ends, or the stretch that has a diameter
    feature: ShaftEnd | None = None

    def corners(self, outline: ViewOutline) -> Segment | None:
        """The two corners that it measures between; None if the outline does not have them."""
        if self.kind == "diameter" and self.feature:
            return _across(outline, self.span, self.feature.diameter)
        return along(outline, self.span, above=self.kind == "callout")


def along(outline: ViewOutline, span: Span, *, above: bool = False) -> Segment | None:
    """The lowest corner at each end of the span, or the highest."""
    corners, outermost = outline.corners, max if above else min
    first, second = ([point for point in corners if abs(point[0] - z) < SAME] for z in span)
    if not (first and second):
        return None
    return outermost(first, key=_height), outermost(second, key=_height)


def shown_ends(spec: PartSpec, ends: Mapping[str, ShaftEnd]) -> dict[str, ShaftEnd]:
    """The features of which other machining has left something."""
    every = tuple(ends.values())
    faces = name_shaft(shaft_shape(spec, every), spec, ends).values()

    def is_left(key: str, end: ShaftEnd) -> bool:
        if end.kind in TURNED:  # a thread has no face of its own on a journal of its diameter
            return bare_stretch(end, every, shaft_length(spec)) is not None
        return any(face.startswith(f"{key}_{end.kind}") for face in faces)

    return {key: end for key, end in ends.items() if is_left(key, end)}


def figures_at(
    side: Side, spec: PartSpec, ends: Mapping[str, ShaftEnd], chamfers: Sequence[Chamfer]
) -> list[Measure]:
    """The sizes of one end of the shaft. A length that two features share is given once."""
    figures: dict[object, Measure] = {}
    for key, end in ends.items():
        for each in _of_feature(key, end, spec, tuple(ends.values())) if end.side == side else ():
            place = tuple(round(z, 3) for z in each.span)
            figures.setdefault(place if each.kind == "length" else each.key, each)
    here = [_of_chamfer(each, spec, ends) for each in chamfers if each.side == side]
    return [*figures.values(), *here]


def bare_stretch(end: ShaftEnd, ends: Sequence[ShaftEnd], length: float) -> Span | None:
    """The longest stretch of a turned feature that no deeper one cuts away."""
    near, far = end.span(length)
    deeper = [e.span(length) for e in ends if e.kind in TURNED and e.diameter < end.diameter]
    stations = sorted({near, far, *(z for span in deeper for z in span if near < z < far)})
    stretches = [
        (a, b)
        for a, b in pairwise(stations)
        if b - a > SAME and not any(low < (a + b) / 2 < high for low, high in deeper)
    ]
    return max(stretches, key=lambda span: span[1] - span[0], default=None)


def _of_feature(
    key: str, end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd]
) -> Iterator[Measure]:
    length, shaft = shaft_length(spec), spec.model.shaft
    near, far = span = end.span(length)
    surface = surface_diameter(end, spec, ends)
    words = callout(end, surface, shaft.groove_layout != "crests" or surface <= shaft.root_diameter)
    if end.offset:
        from_face = (0.0, near) if end.side == "start" else (far, length)
        yield Measure(f"{key}_offset", "length", say("{:g}", end.offset), from_face, end)
    if end.kind in MILLED:
        text = say("{}, {:g} long", words, end.length)
        yield Measure(f"{key}_callout", "callout", text, span, end)
    elif end.kind == "tapped":
        text = say("{}, {:g} deep", words, end.length)
        yield Measure(f"{key}_callout", "callout", text, span, end)
    else:
        yield Measure(f"{key}_length", "length", say("{:g}", end.length), span, end)
        bare = bare_stretch(end, ends, length) or span
        yield Measure(f"{key}_diameter", "diameter", words, bare, end)


def _of_chamfer(chamfer: Chamfer, spec: PartSpec, ends: Mapping[str, ShaftEnd]) -> Measure:
    """It is known by the end face that it is on, or else by the feature that ends there."""
    length = shaft_length(spec)
    spans = {chamfer.side: (0.0, length)} | {key: end.span(length) for key, end in ends.items()}
    owners = (
        f"{key}_{index}"
        for key, span in spans.items()
        for index, z in enumerate(span)
        if abs(z - chamfer.z) < SAME
    )
    near, far = sorted((chamfer.z, chamfer.z + chamfer.inward * chamfer.size))
    key = f"{next(owners, chamfer.z)}_chamfer"
    return Measure(key, "callout", say("{:g} × 45°", chamfer.size), (near, far))


def _across(outline: ViewOutline, span: Span, diameter: float) -> Segment | None:
    """A corner on each side of the diameter, as near to the middle of the span as there is one."""
    within = [point for point in outline.corners if span[0] - SAME < point[0] < span[1] + SAME]
    within.sort(key=lambda point: (round(abs(point[0] - sum(span) / 2), 3), point))
    low, high = (
        next((point for point in within if abs(point[1] - x) < SAME), None)
        for x in (-diameter / 2, diameter / 2)
    )
    return (high, low) if low and high else None


def _height(point: Point) -> float:
    return point[1]
