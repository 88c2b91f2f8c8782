"""Usual sizes for a new shaft end, so that one can be added first and adjusted after."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import floor

from ..catalog.part_number import PartSpec
from ..reading.forms import BoreFace
from ..reading.thresholds import FIT
from .ends import EndKind, ShaftEnd, Side, shaft_length
from .threads import thread_within

# Parallel keys: (shaft diameter up to, width, depth in the shaft), as in DIN 6885-1.
_KEYWAYS = (
    (6, 1, 0.6), (8, 2, 1.2), (10, 3, 1.8), (12, 4, 2.5), (17, 5, 3.0), (22, 6, 3.5), (30, 8, 4.0),
    (38, 10, 5.0), (44, 12, 5.0), (50, 14, 5.5), (58, 16, 6.0), (65, 18, 7.0), (75, 20, 7.5),
    (85, 22, 9.0), (95, 25, 9.0), (110, 28, 10.0),
)  # fmt: skip
_SMALL_BEARING_BORES = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 17)


def usual_end(kind: EndKind, side: Side, spec: PartSpec, others: Sequence[ShaftEnd]) -> ShaftEnd:
    """A new end of this kind, sized to the outermost journal on that side, or to the root."""
    journals = [end for end in others if end.kind == "journal" and end.side == side]
    host = min(journals, key=lambda end: end.diameter, default=None)
    diameter = host.diameter if host else spec.model.shaft.root_diameter
    room = host.length if host else min(round(2 * diameter), shaft_length(spec) / 4)
    start = host.offset if host else 0.0
    end = ShaftEnd(kind, side, length=room / 2)
    if kind == "journal":
        bearing = _bearing_bore(diameter - 0.5 if host else diameter)
        return replace(end, diameter=bearing, length=room / 2 if host else room, fit="h6")
    if kind == "thread":
        return replace(end, diameter=thread_within(diameter))
    if kind == "tapped":
        nominal = thread_within(max(diameter / 2, spec.section.bore * 1.34))
        return replace(end, diameter=nominal, length=2 * nominal)
    if kind == "flat":
        return replace(end, offset=start, depth=round(diameter / 10, 1))
    if kind == "keyway":
        _, width, depth = next((row for row in _KEYWAYS if diameter <= row[0]), _KEYWAYS[-1])
        return replace(end, offset=start + room / 4, width=width, depth=depth, fit="N9")
    ring = round(0.6 + diameter / 30, 1)
    return replace(end, offset=start + 2 * ring, length=ring, diameter=round(0.95 * diameter, 1))


def journal_for(
    bores: Sequence[BoreFace],
    usual: ShaftEnd,
    spec: PartSpec,
    others: Sequence[ShaftEnd],
    free: float,
) -> ShaftEnd:
    """The usual journal, made to fit the innermost bore at its end that has no journal yet.

    `free` is how near the nuts come to that end. A bore that is too narrow for the shaft needs a
    journal anywhere short of them. One that fits the shaft counts if the usual journal lies in it.
    """
    length, full = shaft_length(spec), spec.model.shaft.diameter
    journals = [end for end in others if end.kind == "journal" and end.side == usual.side]
    fitted = []
    for start, end, radius in bores:
        near, far = (start, end) if usual.side == "start" else (length - end, length - start)
        diameter, is_narrow = round(min(2 * radius, full), 2), radius < full / 2 - FIT
        can_be_turned = spec.section.bore / 2 + FIT < radius <= full / 2 + FIT
        is_at_this_end = near < (max(free, usual.length) if is_narrow else usual.length)
        has_a_journal = any(
            each.diameter <= diameter + 2 * FIT and each.offset + each.length > (near + far) / 2
            for each in journals
        )
        if can_be_turned and is_at_this_end and far < length and not has_a_journal:
            fitted.append(replace(usual, diameter=diameter, length=round(far, 2)))
    return max(fitted, key=lambda each: (each.diameter < full, each.length), default=usual)


def _bearing_bore(at_most: float) -> float:
    if at_most >= 20:
        return 5 * floor(at_most / 5)
    return max((bore for bore in _SMALL_BEARING_BORES if bore <= at_most), default=at_most)
