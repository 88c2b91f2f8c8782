"""How an Assembly's joints let one part move against another, in the shaft's axes.

A motion is a twist: three speeds at the shaft's start, then three rates of turn. Each joint sets
some parts of its two sides' twists equal, and what is left is the null space of those equations.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from ..scene.mates import Mate, Mates
from ..scene.solids import DocumentScene, Solid

SLIDE, TURN = 2, 5  # the parts of a twist that are along the shaft, and about it
GROUND = None
Node = Solid | None

# What each type holds, in its connector's axes. Any other type is taken to hold nothing.
_HELD = {
    "Revolute": (0, 1, 2, 3, 4),
    "Slider": (0, 1, 3, 4, 5),
    "Cylindrical": (0, 1, 3, 4),
    "Ball": (0, 1, 2),
    "Parallel": (3, 4),
}
_FACE_ON_FACE = (2, 3, 4)
_SCALE = 100.0  # mm: it makes speeds and rates of turn comparable
_NOUGHT = 1e-5


class Linkage:
    """The joints around one set as they are now, less any that are left out."""

    def __init__(self, shaft: Any, without: Collection[Any] = ()) -> None:
        self.scene = DocumentScene(shaft)
        self.shaft = self.scene.shaft_solid
        mates = Mates(self.scene)
        self.placing = mates.placing
        self._mates = [mate for mate in (*mates.all, *mates.placing) if mate.joint not in without]
        self._rigid: dict[Node, set[Node]] = {}
        self.has_ground = bool(mates.grounded) or any(mate.to_origin for mate in self._mates)
        self._tie({GROUND, *mates.grounded})
        for mate in self._mates:
            sides: list[set[Node]] = [set(side) or {GROUND} for side in mate.sides]
            for group in [sides[0] | sides[1]] if mate.type == "Fixed" else sides:
                self._tie(group)

    def guides(self) -> list[Any]:
        """The joints between a nut and the shaft, whoever made them."""
        own = {self.shaft, *self.scene.nuts}
        between = (m for m in self._mates if any(self.shaft in side for side in m.sides))
        return [mate.joint for mate in between if all(side and side <= own for side in mate.sides)]

    def solid_of(self, obj: Any) -> Solid | None:
        """Any one solid of a nut or a component."""
        found = (solid for solid in self.scene.solids if obj in solid.chain)
        assembly = self.shaft.chain[:-1]
        return next((solid for solid in found if solid.chain[: len(assembly)] == assembly), None)

    def rigid_with(self, node: Node) -> set[Node]:
        """All that is grounded with it, or tied to it by Fixed joints."""
        return self._rigid.setdefault(node, {node})

    def are_joined(self, first: Node, second: Node) -> bool:
        """Whether any chain of joints leads from one to the other."""
        return second in self.reach(first)

    def can_slide(self, first: Node, second: Node) -> bool:
        """Whether the first can move along the shaft, and in no other way, against the second."""
        freedom = self.freedom(first, second)
        return _rank(np.vstack([freedom, np.eye(6)[SLIDE]])) == _rank(freedom)

    def freedom(self, first: Node, second: Node) -> Any:
        """Twists, as rows, that make up every motion of the first against the second."""
        if not self.are_joined(first, second):
            return np.eye(6)
        reached = self.reach(first)
        bodies = list(dict.fromkeys(id(self.rigid_with(node)) for node in reached))

        def difference(one: Node, other: Node) -> Any:
            signs = np.zeros(len(bodies))
            signs[bodies.index(id(self.rigid_with(one)))] += 1
            signs[bodies.index(id(self.rigid_with(other)))] -= 1
            return np.kron(signs, np.eye(6))

        rows = [np.zeros((1, 6 * len(bodies)))]
        rows += [
            _held(mate) @ difference(*_ends(mate))
            for mate in self._mates
            if _ends(mate)[0] in reached
        ]
        _, sizes, motions = np.linalg.svd(np.vstack(rows))
        return motions[(sizes > _NOUGHT).sum() :] @ difference(first, second).T

    def _tie(self, nodes: set[Node]) -> None:
        group = set().union(*(self.rigid_with(node) for node in nodes))
        self._rigid.update(dict.fromkeys(group, group))

    def reach(self, start: Node) -> set[Node]:
        """All that any chain of joints leads to."""
        reached, count = set(self.rigid_with(start)), 0
        while len(reached) > count:
            count = len(reached)
            for ends in map(_ends, self._mates):
                if (ends[0] in reached) != (ends[1] in reached):
                    reached |= self.rigid_with(ends[0]) | self.rigid_with(ends[1])
        return reached


def beyond(freedom: Any, allowed: tuple[int, ...]) -> int:
    """In how many ways it can move, other than in these."""
    return _rank(np.delete(freedom, allowed, axis=1))


def turns(freedom: Any) -> bool:
    """Whether any of its motions turns about the shaft's direction."""
    return bool(_rank(freedom[:, [TURN]]))


def _rank(matrix: Any) -> int:
    return (
        int((np.linalg.svd(matrix, compute_uv=False) > 100 * _NOUGHT).sum()) if matrix.size else 0
    )


def _ends(mate: Mate) -> tuple[Node, Node]:
    return next(iter(mate.sides[0]), GROUND), next(iter(mate.sides[1]), GROUND)


def _held(mate: Mate) -> Any:
    """The parts of a twist that the joint holds, as rows."""
    first, second = (np.array(frame.toMatrix().A).reshape(4, 4)[:3] for frame in mate.frames)
    if mate.type in ("Perpendicular", "Angle"):
        return np.array([[0, 0, 0, *np.cross(first[:, 2], second[:, 2])]])
    axes, place = first[:, :3].T, first[:, 3] / _SCALE
    local = np.block([[axes, np.cross(place, axes)], [np.zeros((3, 3)), axes]])
    held = _FACE_ON_FACE if _is_face_on_face(mate) else _HELD.get(mate.type, ())
    return local[list(held)]


def _is_face_on_face(mate: Mate) -> bool:
    if mate.type != "Distance":
        return False
    ends = (mate.joint.Reference1, mate.joint.Reference2)
    faces = [target.getSubObject(subnames[0]) for target, subnames in ends]
    return all(
        getattr(face, "ShapeType", "") == "Face" and face.findPlane() is not None for face in faces
    )
