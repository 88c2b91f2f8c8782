"""Machining on a shaft's ends: what it is, whether it can be made, and what it leaves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isfinite, sqrt
from typing import Literal, get_args

from ..catalog.part_number import PartSpec
from ..duty.records import MachinedSection, Notch
from ..errors import InputError
from ..language import say
from .threads import coarse_pitch, core_diameter

EndKind = Literal["journal", "thread", "tapped", "flat", "keyway", "ring_groove"]
Side = Literal["start", "end"]
KINDS: tuple[EndKind, ...] = get_args(EndKind)
SIDES: tuple[Side, ...] = get_args(Side)
TITLES = {
    "journal": say("Journal"),
    "thread": say("Thread"),
    "tapped": say("Tapped"),
    "flat": say("Flat"),
    "keyway": say("Keyway"),
    "ring_groove": say("Ring groove"),
}
TURNED = ("journal", "thread", "ring_groove")
MILLED = ("flat", "keyway")
# What each kind needs beside its length.
SIZES = {
    "journal": ("diameter",),
    "thread": ("diameter",),
    "tapped": ("diameter",),
    "flat": ("depth",),
    "keyway": ("width", "depth"),
    "ring_groove": ("diameter",),
}
NOTCH_NOTE = say("It is sized as a round bar, and checked for fatigue at its notch.")
# Where features overlap, the first of these is the section's notch. Any other is a shoulder.
_NOTCHES: tuple[Notch, ...] = ("keyway", "ring_groove", "thread")
_SMALLEST = 0.01  # mm; of a size or a wall


@dataclass(frozen=True)
class ShaftEnd:
    """One machined feature. It runs inward for `length`, from `offset` inside its `side`."""

    kind: EndKind
    side: Side = "start"
    length: float = 0.0
    offset: float = 0.0
    diameter: float = 0.0  # a journal's, a thread's nominal one, or a ring groove's bottom
    pitch: float = 0.0  # 0: the coarse pitch
    width: float = 0.0  # a keyway's
    depth: float = 0.0  # of a flat or keyway, below the surface that it is cut in
    angle: float = 0.0  # degrees about z from +y to a flat or keyway
    fit: str = ""  # such as "h6", for the drawing
    name: str = ""
    fillet: float = 0.0  # in the inside corners of what is turned; 0: drawn sharp

    @property
    def title(self) -> str:
        """What messages call it: its name, or else its kind."""
        return self.name or self.kind.replace("_", " ")

    @property
    def thread_pitch(self) -> float:
        """The pitch that was given, or else the coarse one."""
        return self.pitch or coarse_pitch(self.diameter)

    def span(self, shaft_length: float) -> tuple[float, float]:
        """The z at which the feature starts and the z at which it ends, in rising order."""
        near = self.offset if self.side == "start" else shaft_length - self.offset - self.length
        return near, near + self.length


def shaft_length(spec: PartSpec) -> float:
    """The part's length. A part number with none is refused."""
    if spec.length is None:
        raise InputError(say("{} has no shaft length: add one to the part number.", spec.number))
    return spec.length


def surface_diameter(end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd]) -> float:
    """The diameter that `end` is cut in: the journal's under its middle, or else the shaft's."""
    length = shaft_length(spec)
    middle = sum(end.span(length)) / 2
    return min(
        [spec.model.shaft.diameter]
        + [
            other.diameter
            for other in ends
            if other is not end
            and other.kind in ("journal", "thread")
            and other.span(length)[0] <= middle <= other.span(length)[1]
        ]
    )


def walls(end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd]) -> tuple[float, float]:
    """The heights of the two shoulders beside a turned feature, in the order of rising z."""
    length = shaft_length(spec)
    turned = [(other.diameter, *other.span(length)) for other in ends if other.kind in TURNED]

    def wall(z: float) -> float:
        cut = [diameter for diameter, near, far in turned if near < z < far]
        beside = min([spec.model.shaft.diameter, *cut]) if 0 < z < length else 0.0
        return max(beside - end.diameter, 0.0) / 2

    near, far = end.span(length)
    return wall(near - _SMALLEST / 2), wall(far + _SMALLEST / 2)


def fillet_run(radius: float, wall: float) -> float:
    """The length that a fillet takes up. One larger than its wall runs out at the wall's top."""
    return sqrt(radius**2 - max(radius - wall, 0.0) ** 2)


def check_ends(spec: PartSpec, ends: Sequence[ShaftEnd]) -> None:
    """Refuse machining that cannot be made on this shaft."""
    for end in ends:
        fault = _fault(end, spec) or _fillet_fault(end, spec, ends)
        if fault:
            raise InputError(say("{}: {}.", end.title, fault))
    for section in _sections(spec, ends):
        outside = section.diameter or spec.model.shaft.root_diameter
        bore = max(section.bore, spec.section.bore)
        if outside - bore < _SMALLEST:
            raise InputError(
                say(
                    "{}: no wall is left between Ø{:g} and the Ø{:g} bore, {:g} mm along the "
                    "shaft. Cut less, or use a larger or solid shaft.",
                    section.name,
                    outside,
                    bore,
                    section.start,
                )
            )


def _fault(end: ShaftEnd, spec: PartSpec) -> str:
    if end.kind not in KINDS:
        return say("{!r} is no kind of shaft end; use one of {}", end.kind, ", ".join(KINDS))
    if end.side not in SIDES:
        return say("its side is {!r}; use start or end", end.side)
    for size in ("length", *SIZES[end.kind]):
        if not (isfinite(getattr(end, size)) and getattr(end, size) >= _SMALLEST):
            return say(
                "its {} is {:g} mm; make it at least {:g} mm", size, getattr(end, size), _SMALLEST
            )
    if not (end.offset >= 0 and end.pitch >= 0 and isfinite(end.pitch + end.angle)):
        return say("its offset, pitch and angle must be numbers, and the first two not negative")
    if end.offset + end.length > shaft_length(spec):
        return say("it runs off the {:g} mm shaft; lessen its length or offset", shaft_length(spec))
    outside, bore = spec.model.shaft.diameter, spec.section.bore
    if end.kind in TURNED and end.diameter > outside:
        return say("Ø{:g} is larger than the Ø{:g} shaft; make it smaller", end.diameter, outside)
    if end.kind == "tapped" and end.offset:
        return say("a tapped centre starts at the shaft's end; set its offset to 0")
    if end.kind == "tapped" and end.diameter <= bore:
        return say(
            "M{:g} cannot be tapped in the Ø{:g} bore; use a larger thread", end.diameter, bore
        )
    if end.kind == "keyway" and not end.width <= min(end.length, outside):
        return say("it is wider than it is long, or than the shaft; make it narrower")
    return ""


def _fillet_fault(end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd]) -> str:
    if not end.fillet:
        return ""
    if end.kind not in TURNED:
        return say("only what is turned has a fillet; set it to 0")
    if not (isfinite(end.fillet) and end.fillet >= _SMALLEST):
        return say("its fillet is {:g} mm; make it 0, or at least {:g} mm", end.fillet, _SMALLEST)
    if sum(fillet_run(end.fillet, wall) for wall in walls(end, spec, ends)) > end.length:
        return say("its {:g} mm fillet does not fit its length; make it smaller", end.fillet)
    return ""


def end_warning(end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd] = ()) -> str:
    """A warning for machining that can be made but may not be what was meant; "" if none.

    `ends` is all the shaft's machining, which tells what a flat or a keyway is cut in.
    """
    root = spec.model.shaft.root_diameter
    is_crested = spec.model.shaft.groove_layout == "crests"
    if end.kind in MILLED and is_crested and ends and surface_diameter(end, spec, ends) > root:
        return say(
            "{}: the shaft is not round here, but has crests on a Ø{:g} core, and the depth is "
            "from their tops. Cut it in a journal of Ø{:g} or less.",
            end.title,
            root,
            root,
        )
    if end.kind in TURNED and end.diameter > root:
        return say(
            "{}: Ø{:g} is larger than the root diameter, Ø{:g}, so the grooves will run "
            "through it. Make it Ø{:g} or less for a full round.",
            end.title,
            end.diameter,
            root,
            root,
        )
    return ""


def machined_sections(spec: PartSpec, ends: Sequence[ShaftEnd]) -> tuple[MachinedSection, ...]:
    """The stretches that the sizing takes as round bars, in order and never overlapping."""
    check_ends(spec, ends)
    return tuple(_sections(spec, ends))


def _sections(spec: PartSpec, ends: Sequence[ShaftEnd]) -> list[MachinedSection]:
    length = shaft_length(spec)
    spans = [(end, *end.span(length)) for end in ends]
    stations = sorted({round(z, 6) for _, *span in spans for z in span})
    sections = []
    for start, stop in pairwise(stations):
        here = [end for end, near, far in spans if near < (start + stop) / 2 < far]
        if not here:
            continue
        outsides = [_sound_diameter(end, spec, ends) for end in here if end.kind != "tapped"]
        bores = [end.diameter for end in here if end.kind == "tapped"]
        sections.append(
            MachinedSection(
                start,
                stop,
                min(outsides, default=None),
                max([spec.section.bore, *bores]),
                ", ".join(end.title for end in here),
                *_notch(here, spec, ends),
            )
        )
    return sections


def _notch(
    here: Sequence[ShaftEnd], spec: PartSpec, ends: Sequence[ShaftEnd]
) -> tuple[Notch, float | None, float | None]:
    """A stretch's notch, its fillet, and the diameter that the notch is cut in."""
    former = _former(here)
    fillet = former.fillet if former and former.fillet else None
    kind = next((kind for kind in _NOTCHES if any(end.kind == kind for end in here)), None)
    if kind is None:
        return "shoulder", fillet, None
    if kind == "keyway":  # its full diameter is what the other cuts leave
        others = [end for end in here if end.kind not in ("keyway", "tapped")]
        around = [_sound_diameter(end, spec, ends) for end in others]
    else:
        around = [end.diameter for end in here if end.kind == "thread"]
        around += [_sound_diameter(end, spec, ends) for end in here if end.kind == "journal"]
    return kind, fillet, min([spec.model.shaft.diameter, *around])


def filleted_by(section: MachinedSection, spec: PartSpec, ends: Sequence[ShaftEnd]) -> int | None:
    """The index in `ends` of the feature whose fillet this section has; None if there is none."""
    middle, length = (section.start + section.end) / 2, shaft_length(spec)
    here = [end for end in ends if end.span(length)[0] < middle < end.span(length)[1]]
    former = _former(here)
    return None if former is None else ends.index(former)


def _former(here: Sequence[ShaftEnd]) -> ShaftEnd | None:
    """The deepest turned feature, which forms the shoulder. None at a flat, which is sharp."""
    if any(end.kind == "flat" for end in here):
        return None
    turned = [end for end in here if end.kind in TURNED]
    return min(turned, key=lambda end: (end.diameter, end.fillet), default=None)


def _sound_diameter(end: ShaftEnd, spec: PartSpec, ends: Sequence[ShaftEnd]) -> float:
    """The largest circle about the axis that neither this machining nor a groove cuts."""
    if end.kind in MILLED:
        left = surface_diameter(end, spec, ends) - 2 * end.depth
    elif end.kind == "thread":
        left = core_diameter(end.diameter, end.thread_pitch)
    else:
        left = end.diameter
    return max(min(left, spec.model.shaft.root_diameter), _SMALLEST / 2)
