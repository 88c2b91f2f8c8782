"""An answer holds for the part that it was given for.

This one rule serves a typed mass, a typed density and an ignored part. Each is kept with its
`Basis`. When the part is no longer that one, the safer value counts and the user is asked again.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from .roles import PartRole
from .scene import Part, Scene, Weight
from .thresholds import SAME_VOLUME


class Basis(NamedTuple):
    """What a part was like when the user spoke for it."""

    source: str
    volume: float
    is_hidden: bool
    material: str  # the density or the mass that the model gave it; "" if none


def rests_on_its_part(record: PartRole) -> bool:
    """Whether the record holds an answer that a change of its part could make wrong."""
    return record.by_user and bool(record.role == "ignored" or record.mass or record.density)


def basis_of(scene: Scene, parts: Sequence[Part], riders: Container[Part]) -> Basis:
    """What these parts are like now, taken together."""
    weights = [_in_the_model(scene, part, riders) for part in parts]
    return Basis(
        " ".join(sorted({part.source_key for part in parts})),
        round(sum(part.volume or float(np.prod(part.size)) for part in parts), 3),
        all(part.is_hidden for part in parts),
        " ".join(sorted({weight.given for weight in weights if weight})),
    )


def basis_kept(record: PartRole, part: Part, now: Basis) -> Basis:
    """The basis that a record was saved with. Release 0.2.0 kept only the part's box."""
    if record.basis:
        return Basis(*record.basis)
    before, today = np.prod(np.subtract(record.box[3:], record.box[:3])), np.prod(part.size)
    is_known = record.box and before > 0 and today > 0
    return now._replace(volume=round(float(now.volume * before / today), 3)) if is_known else now


def is_another_part(then: Basis, now: Basis) -> bool:
    """Whether an answer must be asked for again.

    Hiding a part, or losing its material, tells nothing new of what it weighs.
    """
    return (
        now.source != then.source
        or abs(now.volume - then.volume) > SAME_VOLUME * then.volume
        or (then.is_hidden and not now.is_hidden)
        or now.material not in ("", then.material)
    )


def grown_mass(typed: float, then: Basis, now: Basis) -> float:
    """A typed mass grows with its part's volume. It does not shrink, as that is not safe."""
    return typed * max(now.volume / then.volume, 1.0) if then.volume else typed


def as_weighed(scene: Scene, part: Part, riders: Container[Part]) -> tuple[float, ...]:
    """The part's volume and its mass in the model; nothing if either is not known."""
    mass = mass_in_the_model(scene, [part], riders) if part.has_shape and part.volume else 0.0
    return (round(part.volume, 3), round(mass, 6)) if mass else ()


def mass_in_the_model(scene: Scene, parts: Sequence[Part], riders: Container[Part]) -> float:
    """What the model itself says that the parts weigh, as far as it says."""
    weights = (_in_the_model(scene, part, riders) for part in parts)
    return sum(weight.mass for weight in weights if weight)


def _in_the_model(scene: Scene, part: Part, riders: Container[Part]) -> Weight | None:
    try:
        return scene.weigh(part, riders)
    except InputError:  # what cannot be used is what the user's answer stands in for
        return None
