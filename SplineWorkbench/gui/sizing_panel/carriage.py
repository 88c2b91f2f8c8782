"""What moves, shown in the 3D view at the slider's travel and riding on the bent shaft."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from FreeCAD import Placement, Rotation, Vector
from pivy import coin

from ...host.frames import along_z, outer_placement
from ...model.detect.search import surveyed
from ...model.read import Reading
from .diagrams import Bend

_TANGENT = 2.0  # mm of shaft over which its slope is taken

Pose = tuple[tuple[float, ...], tuple[float, ...]]  # a translation and a quaternion


class Carriage:
    """The moving parts in the 3D view. Only their pictures move; the document is unchanged."""

    def __init__(self) -> None:
        self._moved: list[tuple[Any, Pose, Pose]] = []  # a node, where it was, where it was put

    def show(self, read: Reading, bend: Bend) -> None:
        """Put the moving side where it is at the bend's travel."""
        self.put_back()
        duty, ahead = read.duty, bend.travel - read.frame.travel
        nuts = [block.at + bend.travel for block in duty.nuts]
        for obj, axes, at in _riders(read):
            if duty.moving == "nuts":
                step = _on_the_bend(bend, min(nuts), max(nuts)).multiply(along_z(ahead))
            elif at is None:  # the shaft's own solid cannot bend
                step = along_z(ahead)
            else:
                step = along_z(ahead).multiply(_on_the_bend(bend, at, at))
            local = outer_placement(obj).inverse().multiply(axes)
            self._move(obj, local.multiply(step).multiply(local.inverse()))

    def put_back(self) -> None:
        """Return each part to its place, unless FreeCAD has placed it anew meanwhile."""
        while self._moved:
            node, before, given = self._moved.pop()
            if _pose_of(node) == given:
                _set_pose(node, before)
            node.unref()

    def _move(self, obj: Any, step: Any) -> None:
        root = obj.ViewObject.RootNode
        children = map(root.getChild, range(root.getNumChildren()))
        node = next((c for c in children if c.isOfType(coin.SoTransform.getClassTypeId())), None)
        if node is not None:
            before = _pose_of(node)
            after = step.multiply(Placement(Vector(*before[0]), Rotation(*before[1])))
            _set_pose(node, (tuple(after.Base), after.Rotation.Q))
            node.ref()  # Its object can go before the panel does.
            self._moved.append((node, before, _pose_of(node)))


def _riders(read: Reading) -> Iterator[tuple[Any, Any, float | None]]:
    """Each object that moves, the shaft's axes as it sees them, and its place along the shaft."""
    duty, frame = read.duty, read.frame
    for group in ("loads", "masses", "sections"):
        for obj, item in zip(read.objects[group], getattr(duty, group), strict=False):
            if getattr(item, "acts_on", "shaft") == duty.moving:
                yield obj, frame.placement, getattr(item, "at", None)
    roles = surveyed(frame.shaft).roles
    by_object = defaultdict(list)
    for solid in roles.scene.solids:
        by_object[solid.chain[solid.first_placed]].append(solid)
    for obj, solids in by_object.items():
        # One object can show parts of both sides, such as a Link to a whole machine.
        if all(roles.carriers.get(solid) == duty.moving for solid in solids):
            axes = frame.placement if solids[0].shared else roles.scene.to_shaft.inverse()
            middle = float(np.mean([solid.rough_box[:, 2] for solid in solids]))
            yield obj, axes, None if roles.shaft_solid in solids else middle


def _on_the_bend(bend: Bend, start: float, end: float) -> Any:
    """Takes a rigid body that is held at these two places from the straight shaft to the bent."""
    x, y, z = bend.centres.T
    first = float(np.clip(start - _TANGENT / 2, z[0], z[-1] - _TANGENT))
    last = float(np.clip(end + _TANGENT / 2, first + _TANGENT, z[-1]))
    a, b = (Vector(np.interp(at, z, x), np.interp(at, z, y), at) for at in (first, last))
    tilted = Placement((a + b) / 2, Rotation(Vector(0, 0, 1), b - a))
    return tilted.multiply(along_z(-(first + last) / 2))


def _pose_of(node: Any) -> Pose:
    return tuple(node.translation.getValue().getValue()), tuple(node.rotation.getValue().getValue())


def _set_pose(node: Any, pose: Pose) -> None:
    node.translation.setValue(*pose[0])
    node.rotation.setValue(*pose[1])
