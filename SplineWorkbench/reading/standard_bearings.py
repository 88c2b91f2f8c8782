"""Which standard ball bearing a ring on the shaft is.

Its bore, outside diameter and width give the number. Its label can only add the seals, or say that
it is something else of that size.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..catalog.bearings import Bearing, bearings
from .forms import bores_in, is_round
from .machine import Machine
from .propose.names import is_named_no_bearing
from .scene import Part, Scene
from .thresholds import SECTION_MATCH

_SEALS = re.compile(r"(?<!\d)6\d{2,3}[ _-]?(2RS|RS|DDU|DU|2Z|ZZ|Z)", re.IGNORECASE)
# Angular, self-aligning, roller and insert bearings share the sizes, and have other ratings.
_ANOTHER_KIND = re.compile(
    r"angular|align|roller|needle|thrust|plain|sleeve|bush|buchse|schräg|rollen|nadel"
    r"|(?<![\d.])(7[0239]|719|[12][23]|3[0-3]\d)[0-2]\d(\d{3})?(?![\d.])"  # FreeCAD adds 001
    r"|\b(N[UJ]?P?|U[CK])[ -]?\d{3}",
    re.IGNORECASE,
)


def designations(machine: Machine, parts: Iterable[Part]) -> list[str]:
    """Such as "6004-2RS", for each of the parts that is a standard bearing or its inner ring.

    A shaft that moves has none, since it cannot slide in one.
    """
    if not machine.table.names_bearings or machine.scene.inputs.moving == "shaft":
        return []
    found = (_designation(machine.scene, part) for part in dict.fromkeys(parts))
    return list(filter(None, found))


def _designation(scene: Scene, part: Part) -> str:
    labels = " | ".join((*part.names, part.container_name))
    if not (is_round(part) and bores_in(part)) or is_named_no_bearing(part):
        return ""
    matches = (_bearing_of(part, ring) for ring in (part, *_outer_rings(scene, part)))
    bearing = next(filter(None, matches), None)
    if bearing is None or _ANOTHER_KIND.search(labels):
        return ""
    seals = _SEALS.search(labels)
    return f"{bearing.number}-{seals[1].upper()}" if seals else bearing.number


def _outer_rings(scene: Scene, inner: Part) -> list[Part]:
    """The rings that lie around it with a gap for the balls, or are drawn as one with it."""
    return [
        ring
        for ring in scene.near(inner.box, 0.0)
        if ring is not inner and is_round(ring) and bores_in(ring)
        if abs(ring.box[:, 2] - inner.box[:, 2]).max() < SECTION_MATCH
        if ring.whole_key == inner.whole_key or _bore(ring) > inner.size[0] + SECTION_MATCH
    ]


def _bearing_of(inner: Part, outer: Part) -> Bearing | None:
    drawn = (_bore(inner), max(outer.size[:2]), outer.size[2])
    for bearing in bearings().values():
        sizes = zip(drawn, (bearing.bore, bearing.diameter, bearing.width), strict=True)
        if all(abs(own - standard) < SECTION_MATCH for own, standard in sizes):
            return bearing
    return None


def _bore(ring: Part) -> float:
    return 2 * min(bore.radius for bore in bores_in(ring))
