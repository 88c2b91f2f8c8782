"""The space around an axis in which every part must have a role. It is made of boxes alone."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from .scene import Part, Scene, box_around, boxes_meet
from .thresholds import HOVER, NEAR, STANDOFF


class Surroundings:
    """Beside all that rides or holds, and wherever the moving side sweeps or encloses.

    `riders` has "nuts" or "shaft" for each part that loads them, and `holders` are the supports.
    With `to_the_ends`, the sweep is that of any stroke which the shaft is long enough for.
    """

    def __init__(
        self,
        scene: Scene,
        riders: Mapping[Part, str],
        holders: Iterable[Part] = (),
        *,
        to_the_ends: bool = False,
    ) -> None:
        self._scene, own = scene, scene.spline.parts
        self._riders = {part: on for part, on in riders.items() if part.has_shape}
        self._swept = _swept(scene, self._riders, to_the_ends=to_the_ends)
        standing = [part for part, on in self._riders.items() if on != scene.inputs.moving]
        # Each box comes with how far beyond it the surroundings reach.
        self._own_boxes = [
            (self._swept, STANDOFF),
            *((part.box, NEAR if part in own else HOVER) for part in standing),
            *((part.box, NEAR) for part in (*own, *holders) if part.has_shape),
        ]
        self._boxes = self._own_boxes + [(part.box, HOVER) for part in self.on_other_instances]
        # Whatever is put into a Part of the moving side is taken to be meant to move with it.
        self._groups = {part.group for part in self._riders} - {()}

    def has(self, part: Part) -> bool:
        """Whether the part is in them. What has no shape at all may be anywhere."""
        own = self._scene.spline.parts
        if part.is_link_source or part in own or part in self._scene.copies:
            return False
        if not part.has_shape:
            return True
        if part.kind:  # another spline is sized in its own right
            return any(boxes_meet(part.box, rider.box) for rider in self._riders.keys() - own)
        return part.group in self._groups or _is_within(part, self._boxes)

    def sweeps(self, part: Part) -> bool:
        """Whether it is in or beside the way of the moving side."""
        return boxes_meet(part.box, self._swept, STANDOFF)

    @cached_property
    def parts(self) -> list[Part]:
        """All that they have, in the scene's order."""
        scene = self._scene
        found = {part for box, reach in self._boxes for part in scene.near(box, reach)}
        found.update(part for group in self._groups for part in scene.under(group))
        # The parts of another instance matter only where they come near this one.
        repeated = (part for inside in scene.instances.values() for part in inside)
        found -= {part for part in repeated if not _is_within(part, self._own_boxes)}
        return [p for p in scene.parts if (p in found or not p.has_shape) and self.has(p)]

    @cached_property
    def on_other_instances(self) -> dict[Part, Part]:
        """The riders as Links to the whole machine repeat them, each with its shaft there."""
        originals = {(p.source, p.index) for p in (*self._riders, *self._scene.spline.parts)}
        return {
            part: shaft
            for shaft, inside in self._scene.instances.items()
            for part in inside
            if (part.source, part.index) in originals
        }


def _swept(scene: Scene, riders: Mapping[Part, str], *, to_the_ends: bool) -> Any:
    """The box that the moving side passes through."""
    spline, inputs = scene.spline, scene.inputs
    own = [spline.shaft] if inputs.moving == "shaft" else spline.nuts
    box = box_around({*own, *(part for part, on in riders.items() if on == inputs.moving)})
    back, ahead = inputs.travel, inputs.stroke - inputs.travel
    if to_the_ends:
        first, last = box_around(spline.nuts)[:, 2]
        free = (first, spline.length - last)
        back, ahead = np.maximum((back, ahead), free if inputs.moving == "nuts" else free[::-1])
    box[:, 2] += (-back, ahead)
    return box


def _is_within(part: Part, boxes: list[tuple[Any, float]]) -> bool:
    return any(boxes_meet(part.box, box, reach) for box, reach in boxes)
