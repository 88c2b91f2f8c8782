"""Which element does the job of one that a swap has taken away.

Makers draw the same part differently: one's flange is flush with the nut's end, round and
counterbored, and another's is set back, square and plainly drilled.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import product

from .elements import Names

_COMPASS = ("E", "NE", "N", "NW", "W", "SW", "S", "SE")
_OF_A_CYLINDER = re.compile(r"(body|flange_rim)(?:_([NS]?[EW]?))?")
_NOSE = {"front": "nose_front", "outer_rim=front": "outer_rim=nose_front"}


def element_for(meaning: str, names: Names, among: Collection[str] | None = None) -> str:
    """The element that has this meaning, or else stands in for it; "" if there is none.

    `among` keeps the search to some of the elements, such as one face's edges.
    """
    elements = {name: each for each, name in names.items() if among is None or each in among}
    if meaning in elements or meaning.startswith("vertex="):
        return elements.get(meaning, "")
    kind, sign, between = meaning.rpartition("=")
    faces = {name for each, name in names.items() if each.startswith("Face")}
    choices = ([face, *_like(face, faces, of_an_edge=bool(kind))] for face in between.split("+"))
    others = [kind + sign + "+".join(sorted(each)) for each in product(*choices)]
    if meaning == "inner_rim=front":  # picked within the flange's face, which a nose now parts
        others.append("inner_rim=flange_front")
    return next((elements[other] for other in others if other in elements), "")


def stands_for(element: str, meaning: str, names: Names) -> bool:
    """Whether this element can take the place of the one that had this meaning before a swap."""
    return element in (element_for(each, names) for each in (meaning, _NOSE.get(meaning, meaning)))


def is_front_the_flange(names: Names) -> bool:
    """Whether the nut with these names has a flush flange, so that "front" is the flange's face."""
    return "flange_back" in names.values() and "flange_front" not in names.values()


def nose_renamed(before: Names, after: Names) -> dict[str, str]:
    """New meanings for the faces of a nut's nose, when it is swapped for a flush-flanged nut.

    On the new nut "front" is the flange. The new meanings let a link find the nose after a swap
    back.
    """
    if "flange_front" not in before.values() or not is_front_the_flange(after):
        return {}
    return dict(_NOSE)


def _like(face: str, faces: set[str], *, of_an_edge: bool) -> list[str]:
    """The faces that may stand in for one, the best first."""
    flange_front = "flange_front" if "flange_front" in faces else "front"
    if face == "flange_front":
        return [flange_front] * ("flange_back" in faces)
    if face == "nose_front":
        return ["front"]
    if face in ("block_front", "block_back") and face not in faces:
        return [face.removeprefix("block_")] * ("block_S" in faces)
    if hole := re.fullmatch(r"(hole_[NSEW]+)(_counterbore|_step)?", face):
        if hole[2] == "_step":  # where the bolt's head bears
            return [flange_front] * (of_an_edge and face not in faces)
        return [hole[1], f"{hole[1]}_counterbore"] * (of_an_edge or bool(hole[2]))
    if (whole := _OF_A_CYLINDER.fullmatch(face)) and face not in faces:
        start = _COMPASS.index(whole[2] or "E")
        around = (_COMPASS[(start + step) % 8] for step in (0, 1, -1, 2, -2, 3, -3, 4))
        return [whole[1], *(f"{whole[1]}_{side}" for side in around)]
    return []
