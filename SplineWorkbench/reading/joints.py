"""What an Assembly's joints say: which parts are tied together, and which are grounded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from .scene import Joint, Part, Scene, remembered
from .thresholds import PARALLEL

HOLDING = ("Fixed", "Revolute", "Ball")  # the joints that allow no slide
SLIDING = ("Slider", "Cylindrical")


class JointIndex:
    """Finds the joints of a part. A joint is anything that has a `type` and two `sides`."""

    def __init__(self, joints: Iterable[Any]) -> None:
        # By side, not by part: a sub-assembly of a thousand parts is one side of its joints.
        self._ties: dict[frozenset[Any], list[tuple[Any, frozenset[Any]]]] = defaultdict(list)
        for joint in joints:
            for own, other in (joint.sides, joint.sides[::-1]):
                self._ties[own].append((joint, other))
        self._sides_of: dict[Any, list[frozenset[Any]]] = defaultdict(list)
        for side in self._ties:
            for solid in side:
                self._sides_of[solid].append(side)

    def of(self, solid: Any) -> list[tuple[Any, frozenset[Any]]]:
        """The solid's joints, each with what is on its other side."""
        sides = self._sides_of.get(solid, [])
        if len(sides) == 1:
            return self._ties[sides[0]]
        return [tie for side in sides for tie in self._ties[side]]

    def fixed_to(self, seeds: set[Any]) -> set[Any]:
        """The seeds, with all that Fixed joints tie to them."""
        return self.joined_to(seeds, only="Fixed")

    def joined_to(self, seeds: set[Any], only: str = "") -> set[Any]:
        """The seeds, with all that joints, or those of one type, tie to them."""
        reached, waiting = set(seeds), list(seeds)
        left: set[frozenset[Any]] = set()
        entered: set[frozenset[Any]] = set()
        for solid in waiting:
            for side in self._sides_of.get(solid, ()):
                for joint, other in () if side in left else self._ties[side]:
                    if other not in entered and only in ("", joint.type):
                        entered.add(other)
                        waiting += other - reached
                        reached |= other
                left.add(side)
        return reached


def joints_of(scene: Scene, part: Part) -> list[tuple[Joint, frozenset[Part]]]:
    """The part's joints, each with what is on its other side."""
    return _index(scene).of(part)


def fixed_to(scene: Scene, seeds: Iterable[Part]) -> set[Part]:
    """The seeds, with all that Fixed joints tie to them."""
    return _index(scene).fixed_to(set(seeds))


def holds_in_travel(joint: Joint) -> bool:
    """Whether its two sides must travel together. A slide across the shaft does not part them."""
    return joint.type in HOLDING or (joint.type in SLIDING and not is_along(joint))


def is_along(joint: Joint) -> bool:
    """Whether its axis is parallel to the shaft."""
    return abs(joint.direction.z) > PARALLEL


@remembered
def _index(scene: Scene) -> JointIndex:
    return JointIndex(scene.joints)
