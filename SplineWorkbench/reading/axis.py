"""Facts that need no judgement: what sits on the shaft, holds a nut, or is held to the ground."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from .contacts import beside, meet
from .forms import BoreFace, bores_in
from .joints import HOLDING, fixed_to, joints_of
from .rays import metal_on_the_axis
from .scene import Part, Scene, box_around, boxes_meet, remembered
from .thresholds import CHAMFER, GROOVE, LOOSE, NEAR, OIL_GROOVE, TOUCHING


class ShaftFit(NamedTuple):
    """A stretch over which a part sits on the shaft."""

    start: float
    end: float
    radius: float
    play: float  # on the radius

    @property
    def middle(self) -> float:
        """Along the shaft."""
        return (self.start + self.end) / 2


@remembered
def shaft_fits(scene: Scene, part: Part) -> list[ShaftFit]:
    """Where the part's bore sits on the shaft, or the shaft is drawn straight through it."""
    spline = scene.spline
    if part in spline.parts or not part.is_measured or not boxes_meet(part.box, spline.shaft.box):
        return []
    fits: list[ShaftFit] = []
    for start, end, radius in sorted(bores_in(part)):
        start, end = max(start, 0.0), min(end, spline.length)
        if end - start < TOUCHING or radius >= spline.diameter / 2 + NEAR - TOUCHING:
            continue
        play = _play(scene, part, radius, (start + end) / 2)
        if play <= NEAR:
            fit = ShaftFit(start, end, radius, max(play, 0.0))
            if fits and start <= fits[-1].end + OIL_GROOVE * spline.diameter:
                fit = _joined(fits.pop(), fit)
            fits.append(fit)
    if fits:
        return fits
    pierced = metal_on_the_axis(part, 0.0, spline.length)
    return [ShaftFit(start, end, spline.diameter / 2, 0.0) for start, end in pierced]


def bores_on_the_shaft(scene: Scene) -> list[BoreFace]:
    """The bores that the shaft lies in, of the parts that are shown. A circlip's is left out."""
    spline, found = scene.spline, []
    for part in beside(scene, spline.shaft):
        is_shown = not (part.is_hidden or part.is_link_source or part in scene.copies)
        if part.kind or not is_shown:
            continue
        low, high = part.box[:, 2].tolist()
        for start, end, radius in bores_in(part):
            if min(end, spline.length) - max(start, 0.0) > TOUCHING and end - start > GROOVE:
                # A chamfer shortens the bore, and not the part that a shoulder must clear.
                start = low if start - low <= CHAMFER else start
                found.append(BoreFace(start, high if high - end <= CHAMFER else end, radius))
    return found


def carried_on_the_end(scene: Scene, carried: list[Part], *, is_the_start: bool) -> list[Part]:
    """Those of a moving shaft's parts that are on one side of its nuts, if one caps that end."""
    if scene.inputs.moving != "shaft":
        return []
    middle = box_around(scene.spline.nuts)[:, 2].mean()
    found = [p for p in carried if p.has_shape and (p.box[:, 2].mean() < middle) == is_the_start]
    tip = (0.0, 0.0, 0.0 if is_the_start else scene.spline.length)
    return found if any(boxes_meet(part.box, np.array([tip, tip])) for part in found) else []


@remembered
def holds_a_nut(scene: Scene, part: Part) -> bool:
    """Whether a nut sits in it or is bolted to it. What only abuts a nut's end does not hold it."""
    if part in scene.spline.parts or not part.is_measured:
        return False
    return any(_holds(scene, part, nut) for nut in scene.spline.nuts)


@remembered
def on_nuts(scene: Scene) -> set[Part]:
    """The parts that hold a nut, or meet one without sitting on the shaft."""
    return {
        part
        for nut in scene.spline.nuts
        for part in beside(scene, nut)
        if part not in scene.spline.parts and part not in scene.copies and not part.is_link_source
        if holds_a_nut(scene, part) or (meet(scene, nut, part) and not shaft_fits(scene, part))
    }


@remembered
def ground(scene: Scene) -> set[Part]:
    """What is grounded, or fixed to something that is, other than by way of the shaft."""
    shaft = scene.spline.shaft
    reached = _anchored(scene)
    waiting = [part for part in reached if part is not shaft]
    for part in waiting:
        fixed = {p for joint, far in joints_of(scene, part) if joint.type == "Fixed" for p in far}
        waiting += fixed - reached - {shaft}
        reached |= fixed
    return reached


def what_moves(scene: Scene) -> str | None:
    """Which of "nuts" and "shaft" moves, if the joints hold just the other one to the ground."""
    anchored = _anchored(scene)
    if not (anchored or any(joint.to_origin for joint in scene.joints)):
        return None
    standing = fixed_to(scene, anchored)

    def is_held(parts: Iterable[Part]) -> bool:
        return any(
            part in standing
            or any(
                joint.type in HOLDING and (joint.to_origin or far & standing)
                for joint, far in joints_of(scene, part)
            )
            for part in fixed_to(scene, parts)
        )

    placed_in = [p for j in scene.placing_joints if j.type == "Fixed" for p in j.sides[0]]
    shaft_is_held = is_held([scene.spline.shaft]) or is_held(placed_in)
    housings = (part for part in on_nuts(scene) & standing if holds_a_nut(scene, part))
    nuts_are_held = is_held(scene.spline.nuts) or any(housings)
    if shaft_is_held == nuts_are_held:
        return None
    return "nuts" if shaft_is_held else "shaft"


def _anchored(scene: Scene) -> set[Part]:
    # To analyse one part, FEM fixes it anywhere. That grounds only what holds the spline.
    fixed = {each.part for each in scene.constraints if each.type == "Fixed"}
    return set(scene.grounded) | {
        part
        for part in fixed
        if part in scene.spline.nuts or part in on_nuts(scene) or shaft_fits(scene, part)
    }


def _holds(scene: Scene, part: Part, nut: Part) -> bool:
    if not boxes_meet(part.box, nut.box):
        return False
    narrowest, widest = scene.spline.diameter / 2 + NEAR, scene.spline.nuts[nut] / 2 + LOOSE
    for start, end, radius in bores_in(part):
        is_around = min(end, nut.box[1, 2]) - max(start, nut.box[0, 2]) > TOUCHING
        if is_around and narrowest < radius <= widest:
            return True
    contact = scene.contact(nut, part)
    return bool(contact and contact.touches and not contact.is_end_on)


def _play(scene: Scene, part: Part, radius: float, z: float) -> float:
    sized = scene.spline.diameter_at(z)
    if radius - sized / 2 <= TOUCHING or sized == scene.spline.diameter:
        return radius - sized / 2
    # A thread or a flat is sized on a smaller circle than it fills, so ask the solid.
    contact = scene.contact(scene.spline.shaft, part)
    return contact.gap if contact else float("inf")


def _joined(first: ShaftFit, second: ShaftFit) -> ShaftFit:
    """Two bores in a row as one. A relief beside the fitting bore holds nothing."""
    if abs(first.radius - second.radius) > TOUCHING and abs(first.play - second.play) > TOUCHING:
        return min(first, second, key=lambda fit: fit.play)
    narrower = min(first, second, key=lambda fit: (fit.radius, fit.play))
    return narrower._replace(start=first.start, end=max(first.end, second.end))
