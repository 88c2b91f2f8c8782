"""Which parts meet. Arithmetic on the faces settles most pairs, and the scene is asked the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import hypot
from typing import Any

import numpy as np

from ..tracking import tracked
from .scene import Contact, Cylinder, FacePair, Part, Scene, remembered
from .thresholds import COAXIAL, NEAR, PARALLEL, TOUCHING


@remembered
def beside(scene: Scene, part: Part) -> list[Part]:
    """The parts that it could meet, judged by their boxes."""
    return [other for other in scene.near(part.box) if other is not part]


def meeting(scene: Scene, part: Part, wanted: Callable[[Part], bool]) -> list[Part]:
    """Those of the wanted parts that it has a contact with."""
    nearby = [other for other in beside(scene, part) if wanted(other)]
    return [other for other in tracked(nearby) if meet(scene, part, other)]


def meet(scene: Scene, first: Part, second: Part) -> bool:
    """Whether two parts have a contact."""
    return _one_is_in_the_other(scene, first, second) or scene.contact(first, second) is not None


def are_tight(scene: Scene, first: Part, second: Part) -> bool:
    """Whether two parts touch, or one sits in a hole of the other."""
    if _one_is_in_the_other(scene, first, second):
        return True
    contact = scene.contact(first, second)
    return contact is not None and contact.touches


def passing(first: Part, second: Part, reach: float) -> Contact | None:
    """Where the boxes of their faces come within a wider reach than a contact's."""
    pairs = faces_in_reach(first, second, reach)
    return Contact(first, second, reach, tuple(pairs)) if pairs else None


def faces_in_reach(first: Part, second: Part, reach: float = NEAR) -> list[FacePair]:
    """The pairs of faces, one of each part, whose boxes are within reach of each other."""
    a, b = first.faces, second.faces
    rows = a.within(second.box[0] - reach, second.box[1] + reach)
    columns = b.within(first.box[0] - reach, first.box[1] + reach)
    ahead: Any = a.high[rows, None] >= b.low[None, columns] - reach
    behind = a.low[rows, None] <= b.high[None, columns] + reach
    found = np.nonzero((ahead & behind).all(axis=2))
    return list(zip(rows[found[0]].tolist(), columns[found[1]].tolist(), strict=True))


def face_overlap(first: Part, second: Part, pair: FacePair) -> Any:
    """How much the boxes of two faces share along x, y and z."""
    (i, j), a, b = pair, first.faces, second.faces
    return np.minimum(a.high[i], b.high[j]) - np.maximum(a.low[i], b.low[j])


def pins_in_holes(
    first: Part, second: Part, pairs: list[FacePair]
) -> Iterator[tuple[FacePair, float]]:
    """Those of the pairs that are a pin and the hole that it sits in, each with its gap."""
    for i, j in pairs:
        a, b = first.faces.cylinders[i], second.faces.cylinders[j]
        if a and b and a.is_hollow != b.is_hollow and (gap := _play(a, b)) is not None:
            along = int(np.argmax(abs(np.array(a.axis))))
            if face_overlap(first, second, (i, j))[along] > TOUCHING:
                yield (i, j), gap


@remembered
def _one_is_in_the_other(_: Scene, first: Part, second: Part) -> bool:
    """A screw in its hole needs no exact distance, which for a thread would be slow."""
    return any(pins_in_holes(first, second, faces_in_reach(first, second)))


def _play(first: Cylinder, second: Cylinder) -> float | None:
    """The gap between a pin and a hole; None if the pin is not in that hole."""
    hole, pin = (first, second) if first.is_hollow else (second, first)
    play = hole.radius - pin.radius  # a tapped hole is drawn smaller than its screw
    if abs(play) > NEAR or abs(np.dot(tuple(hole.axis), tuple(pin.axis))) < PARALLEL:
        return None
    offset = distance_from_axis(pin.centre, hole)
    return max(play - offset, 0.0) if offset <= COAXIAL + max(play, 0.0) + 1e-6 else None


def distance_from_axis(point: Any, cylinder: Cylinder) -> float:
    """How far a point is from a cylinder's axis."""
    x, y, z = (a - b for a, b in zip(point, cylinder.centre, strict=True))
    u, v, w = cylinder.axis
    return hypot(y * w - z * v, z * u - x * w, x * v - y * u)
