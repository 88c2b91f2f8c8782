"""What the moving side runs into within its stroke.

Boxes rule out nearly all pairs. For the rest, lines along the travel are followed through both
parts. Where they share metal all along the stroke, as a rail in a block that was drawn with no
groove does, the travel deepens nothing, and that is no collision.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from ...duty.records import Duty
from ...language import say
from ..axis import holds_a_nut, on_nuts
from ..machine import Machine, role_of
from ..rays import faces_across, metal_along
from ..scene import Part, Scene, box_overlap, remembered
from ..thresholds import GRAZE, PRESS_FIT
from .bearings import holders_at
from .objection import Objection

_LINES = 400  # spread over the space that two parts share, seen along the travel
_GOLDEN = (5**0.5 - 1) / 2  # steps of this share of a side spread points evenly


class _Passage(NamedTuple):
    """A moving part's way through a standing one along one line, as distances from where it is."""

    enters: float
    leaves: float
    depth: float  # the most that they share


class _Collision(NamedTuple):
    free_stroke: float
    moving: Part
    standing: Part
    inside: float = 0.0  # how far into it the moving part is at travel 0


def collisions(machine: Machine, duty: Duty, leaving: list[Part]) -> Iterator[Objection]:
    """What each moving part runs into first. The supports in `leaving` will be moved."""
    scene, inputs = machine.scene, machine.scene.inputs
    travel = inputs.drawn_slide if inputs.moving == "nuts" else -inputs.drawn_slide
    back, ahead = -travel, duty.stroke - travel
    holders = [each.part for support in duty.supports for each in holders_at(machine, support)]
    if inputs.moving == "shaft":
        holders += [*scene.spline.nuts, *(p for p in on_nuts(scene) if holds_a_nut(scene, p))]
    hard, gone = _with_their_blocks(machine, holders), _with_their_blocks(machine, leaving)
    if inputs.moving == "nuts":  # a collar or a pulley cannot give way, as a damper or a flap may
        hard |= {
            part for part in machine.having("carried") if machine.carriers.get(part) == "shaft"
        }
    worst: dict[str, _Collision] = {}
    for moving in _moving_parts(machine):
        swept = moving.box + np.array([(0, 0, back), (0, 0, ahead)])
        for standing in scene.near(swept, -GRAZE):
            is_obstacle = standing in hard or _is_frame(machine, standing)
            is_own = moving in scene.spline.parts and standing in scene.spline.parts
            if is_obstacle and not is_own and standing not in gone - hard:
                found = _collision(scene, moving, standing, back, ahead)
                known = worst.get(standing.key)
                if found and (known is None or found.free_stroke < known.free_stroke):
                    worst[standing.key] = found
    first: dict[tuple[str, bool], _Collision] = {}  # a block and its bearing are one crash
    for found in sorted(worst.values(), key=lambda each: (each.free_stroke, each.standing.key)):
        first.setdefault((found.moving.key, found.standing in hard), found)
    for (_, is_hard), found in first.items():
        yield _objection(found, duty, is_hard=is_hard)


def _moving_parts(machine: Machine) -> list[Part]:
    """An ignored part, such as a bellows, may give way. One that holds a nut does not."""
    scene = machine.scene
    return [
        part
        for part, on in machine.carriers.items()
        if on == scene.inputs.moving and part.is_measured and not part.is_link_source
        if role_of(machine, part) != "ignored" or holds_a_nut(scene, part)
        if not (part in machine.records and machine.records[part].site)
    ]


def _is_frame(machine: Machine, part: Part) -> bool:
    """Whether it stays where it is. A drive is left out, as it is drawn at one travel only."""
    role, on = role_of(machine, part), machine.carriers.get(part)
    stays = role in ("frame", "guide", "support") or (role == "carried" and on == "shaft")
    return (
        stays and on != machine.scene.inputs.moving and not (part.is_hidden or part.is_link_source)
    )


def _with_their_blocks(machine: Machine, holders: Iterable[Part]) -> set[Part]:
    """The parts, and the standing parts that surround them."""
    found = set(holders)
    for inner in list(found):
        for outer in machine.scene.near(inner.box, -GRAZE):
            surrounds = (box_overlap(inner.box, outer.box)[:2] >= inner.size[:2] - GRAZE).all()
            if surrounds and role_of(machine, outer) in ("frame", "support"):
                found.add(outer)
    return {part for part in found if not part.is_link_source}


def _collision(
    scene: Scene, moving: Part, standing: Part, back: float, ahead: float
) -> _Collision | None:
    """`back` and `ahead` are the ends of the stroke, as distances from where the machine is."""
    if not (
        _has_a_face_in(standing, moving, back, ahead)
        and _has_a_face_in(moving, standing, -ahead, -back)
    ):
        return None
    found = []
    for enters, leaves, depth in _passages(scene, moving, standing):
        goes_in = enters < ahead - GRAZE and enters + depth > back + GRAZE
        comes_out = leaves > back + GRAZE and leaves - depth < ahead - GRAZE
        if goes_in and enters > back - GRAZE:
            found.append(_Collision(max(enters - back, 0.0), moving, standing))
        elif goes_in:
            found.append(_Collision(0.0, moving, standing, inside=back - enters))
        elif comes_out:
            free = max(ahead - leaves, 0.0)
            found.append(_Collision(free, moving, standing, inside=leaves - back))
    return min(found, key=lambda each: each.free_stroke, default=None)


def _has_a_face_in(part: Part, other: Part, back: float, ahead: float) -> bool:
    """Whether a face of the part that is not parallel to the travel lies where the other sweeps."""
    low, high = other.box[0] + (GRAZE, GRAZE, back), other.box[1] + (-GRAZE, -GRAZE, ahead)
    return not part.faces.is_side[part.faces.within(low, high)].all()


@remembered
def _passages(_: Scene, moving: Part, standing: Part) -> set[_Passage]:
    """Along each line that has metal of both. One that only grazes an edge is left out."""
    low = np.maximum(moving.box[0, :2], standing.box[0, :2])
    high = np.minimum(moving.box[1, :2], standing.box[1, :2])
    shares = np.arange(_LINES) + 0.5
    spread = low + np.column_stack([shares / _LINES, shares * _GOLDEN % 1]) * (high - low)
    points = np.vstack([spread, *(_face_middles(part, low, high) for part in (moving, standing))])
    for step in PRESS_FIT * np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]):
        for part in (moving, standing):
            points = points[[bool(line) for line in metal_along(part, points + step)]]
            if not len(points):
                return set()
    lines = zip(metal_along(moving, points), metal_along(standing, points), strict=True)
    return {
        _Passage(round(start - front, 2), round(end - rear, 2), min(front - rear, end - start))
        for own, other in lines
        for rear, front in own
        for start, end in other
    }


def _face_middles(part: Part, low: Any, high: Any) -> Any:
    """So that a pin on a large plate is not missed."""
    faces = faces_across(part, low, high)
    middles = (part.faces.low[faces, :2] + part.faces.high[faces, :2]) / 2
    return middles[((middles > low) & (middles < high)).all(axis=1)]


def _objection(found: _Collision, duty: Duty, *, is_hard: bool) -> Objection:
    moving, standing = found.moving.label, found.standing.label
    if found.inside:
        text = say(
            "{} lies {:.4g} mm inside {} at the start of the stroke. Move one of them.",
            moving,
            found.inside,
            standing,
        )
    else:
        text = say(
            "{} runs into {} after {:.4g} mm of the {:g} mm stroke. Shorten the stroke, or move "
            "one of them.",
            moving,
            standing,
            found.free_stroke,
            duty.stroke,
        )
    return Objection(
        "collision",
        "fails_stroke" if is_hard else "caution",
        say("Collision"),
        text,
        (found.moving, found.standing),
        free_stroke=0.0 if found.inside else found.free_stroke,
        depends_on_size=bool(found.moving.kind or found.standing.kind),
    )
