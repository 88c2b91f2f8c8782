"""The parts that sit on the shaft, and how much each looks like a bearing."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from ..axis import ShaftFit, holds_a_nut, shaft_fits
from ..contacts import beside
from ..forms import bores_in, is_ball, is_round
from ..scene import Part, box_overlap
from ..thresholds import BALLS, FIT, NEAR, SECTION_MATCH, SECTION_SLACK
from .graph import Graph
from .names import is_named_a_bearing, is_named_no_bearing

# Bore: the outside diameter and the width of the deep groove series 68, 69, 60, 62 and 63
# (ISO 15), and of the common linear bush.
_SECTIONS = {
    3: ((7, 3), (8, 4), (9, 5), (10, 4), (13, 5), (7, 10)),
    4: ((9, 4), (11, 4), (12, 4), (13, 5), (16, 5), (8, 12)),
    5: ((11, 5), (13, 4), (14, 5), (16, 5), (19, 6), (10, 15)),
    6: ((13, 5), (15, 5), (17, 6), (19, 6), (22, 7), (12, 19)),
    8: ((16, 5), (19, 6), (22, 7), (24, 8), (28, 9), (15, 24)),
    10: ((19, 5), (22, 6), (26, 8), (30, 9), (35, 11), (19, 29)),
    12: ((21, 5), (24, 6), (28, 8), (32, 10), (37, 12), (21, 30)),
    13: ((23, 32),),
    15: ((24, 5), (28, 7), (32, 9), (35, 11), (42, 13)),
    16: ((28, 37),),
    17: ((26, 5), (30, 7), (35, 10), (40, 12), (47, 14)),
    20: ((32, 7), (37, 9), (42, 12), (47, 14), (52, 15), (32, 42)),
    25: ((37, 7), (42, 9), (47, 12), (52, 15), (62, 17), (40, 59)),
    30: ((42, 7), (47, 9), (55, 13), (62, 16), (72, 19), (45, 64)),
    35: ((47, 7), (55, 10), (62, 14), (72, 17), (80, 21), (52, 70)),
    40: ((52, 7), (62, 12), (68, 15), (80, 18), (90, 23), (60, 80)),
    45: ((58, 7), (68, 12), (75, 16), (85, 19), (100, 25)),
    50: ((65, 7), (72, 12), (80, 16), (90, 20), (110, 27), (80, 100)),
    55: ((72, 9), (80, 13), (90, 18), (100, 21), (120, 29)),
    60: ((78, 10), (85, 13), (95, 18), (110, 22), (130, 31), (90, 110)),
    70: ((90, 10), (100, 16), (110, 20), (125, 24), (150, 35)),
    80: ((100, 10), (110, 16), (125, 22), (140, 26), (170, 39)),
    100: ((125, 13), (140, 20), (150, 24), (180, 34), (215, 47)),
}
_THIN_SERIES = 2  # the first so many of each row, whose sizes lip seals have too


@dataclass(frozen=True, eq=False)
class Ring:
    """One bore of a part on the shaft. A block with a bore is a ring too."""

    graph: Graph
    part: Part
    fit: ShaftFit

    @cached_property
    def is_round(self) -> bool:
        """Whether it could turn with the shaft."""
        return is_round(self.part)

    @property
    def outside(self) -> float:
        """Its diameter, or its width across."""
        return float(max(self.part.size[:2]))

    @property
    def fits(self) -> bool:
        """Whether its bore was drawn for the shaft, and is no clearance hole."""
        return self.fit.play <= FIT

    @property
    def size(self) -> tuple[float, ...]:
        """Its outside in whole mm, which is the same for two of one kind."""
        across = sorted(self.part.size[:2].round())
        return (*across, round(float(self.part.size[2])))

    @cached_property
    def housing(self) -> list[Part]:
        """What surrounds it, from the inside out: balls, an outer ring, a block."""
        found, waiting = [], [self.part] if self.is_round else []
        for inner in waiting:
            for outer in self.graph.meeting(inner, self._may_house):
                if outer not in found and outer is not self.part and self._is_around(outer, inner):
                    found.append(outer)
                    if is_round(outer) or is_ball(outer):
                        waiting.append(outer)
        return found

    @property
    def holders(self) -> list[Part]:
        """What could tie it to a frame: its housing, or itself. A hidden one may be a leftover."""
        if not self.is_round:
            return [self.part]
        return [part for part in self.housing if not (is_ball(part) or self.graph.doubt(part))]

    @property
    def is_housed(self) -> bool:
        """Whether it is round, in something that is not."""
        return self.is_round and not all(map(is_round, self.holders))

    @property
    def is_held(self) -> bool:
        """Whether it is a block, or is in one, and so cannot simply turn with the shaft."""
        return self.is_housed or not self.is_round

    @property
    def has_section(self) -> bool:
        """Whether it has balls around it, or the sizes of a standard bearing."""
        return self._has_balls or self._series is not None

    @property
    def could_be_a_seal(self) -> bool:
        """Whether only a thin section speaks for it. Lip seals come in those sizes too."""
        is_thin = self._series is not None and self._series < _THIN_SERIES
        return is_thin and not (self._has_balls or self.is_named)

    @cached_property
    def is_named(self) -> bool:
        """Whether it, or the bought Part that it is in, is called a bearing."""
        return is_named_a_bearing(self.part)

    @property
    def looks_like_a_bearing(self) -> bool:
        """By its section or its name. Neither is proof without something that holds it."""
        is_denied = is_named_no_bearing(self.part) and not self._has_balls
        return (self.has_section and not is_denied) or (self.is_named and self.fits)

    @cached_property
    def _has_balls(self) -> bool:
        rolling = Counter(round(part.size[2]) for part in self.housing if is_ball(part))
        return max(rolling.values(), default=0) >= BALLS

    @cached_property
    def _series(self) -> int | None:
        """Its column in _SECTIONS. The size that stands alone in its row is a bush's."""
        rings = [self.part, *filter(is_round, self.housing)] if self.is_round else []
        found = (
            column if len(sizes) > 1 else _THIN_SERIES
            for bore, sizes in _SECTIONS.items()
            if -SECTION_MATCH < 2 * self.fit.radius - bore < SECTION_SLACK
            for column, (outside, width) in enumerate(sizes)
            for ring in rings
            if max(abs(max(ring.size[:2]) - outside), abs(ring.size[2] - width)) < SECTION_MATCH
        )
        return max(found, default=None)

    def _may_house(self, part: Part) -> bool:
        """A hidden part may, as a housing is often hidden to look inside it."""
        graph = self.graph
        is_real = graph.is_real(part) and part.is_measured and part not in graph.scene.spline.parts
        is_free = graph.answer(part) not in ("carried", "ignored")
        return is_real and is_free and not graph.is_belt(part)

    def _is_around(self, outer: Part, inner: Part) -> bool:
        if box_overlap(inner.box, outer.box)[2] < min(NEAR, inner.size[2] / 2):
            return False
        if is_ball(inner):
            return is_round(outer) and outer.size[0] > self.outside
        if is_ball(outer):
            return bool(outer.size[2] <= inner.size[2])
        radius, (start, end) = max(inner.size[:2]) / 2, inner.box[:, 2]
        bores = (bore for bore in bores_in(outer) if bore.start < end and bore.end > start)
        if any(abs(bore.radius - radius) <= NEAR for bore in bores):
            return True
        # It may have a spherical seat, or no bore at all.
        covers = (outer.box[0, :2] < inner.box[0, :2]) & (outer.box[1, :2] > inner.box[1, :2])
        contact = self.graph.scene.contact(inner, outer) if covers.all() else None
        return bool(contact and not contact.is_end_on)


def rings_of(graph: Graph) -> list[Ring]:
    """All the rings, in order along the shaft. What holds a nut is none."""
    scene = graph.scene
    found = [
        Ring(graph, part, fit)
        for part in beside(scene, scene.spline.shaft)
        if part not in scene.spline.parts and graph.has(part)
        for fit in shaft_fits(scene, part)
        if not holds_a_nut(scene, part)
    ]
    return sorted(found, key=lambda ring: (ring.fit.middle, ring.part.key))
