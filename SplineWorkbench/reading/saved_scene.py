"""A scene as JSON, so that a machine can be read again with no FreeCAD.

All that is quick to measure is saved. Of the contacts, the weights and the faces' triangles, only
those are saved that the reader asked for. So read the machine from a `Recorder`'s scene first.
"""

from __future__ import annotations

import json
from collections.abc import Container, Mapping
from dataclasses import asdict, dataclass, fields, replace
from typing import Any

import numpy as np

from ..duty.records import MachinedSection
from ..errors import InputError
from .scene import (
    Constraint,
    Contact,
    Cylinder,
    FaceTable,
    HeldPlace,
    Joint,
    Part,
    Point,
    Scene,
    SizingInputs,
    Spline,
    Weight,
    boxes_meet,
)

_DIGITS = 6
_MEASURES = ("box", "volume", "area", "centre", "gyration", "corner_radius", "made_from")
_JOINT_LISTS = ("joints", "placing_joints", "lost_joints")


class Recorder:
    """Notes what is asked of `scene`, which otherwise answers as the scene that was given."""

    def __init__(self, scene: Scene) -> None:
        self._live = scene
        self._contacts: dict[tuple[Part, Part], Contact | None] = {}
        self._weights: dict[Part, Any] = {}
        self.scene = replace(scene, contact=self._contact, weigh=self._weigh, cache={})

    def to_json(self) -> str:
        """The scene, with what has been asked so far. A part is named by its place in the list."""
        scene = self.scene
        numbers = {part: number for number, part in enumerate(scene.parts)}
        data = {
            name: getattr(scene, name)
            for name in ("spline", "inputs", *_JOINT_LISTS, "grounded", "constraints", "copies")
        }
        data["instances"] = scene.instances
        data["parts"] = [_described(part) for part in scene.parts]
        data["contacts"] = [
            (*pair, contact and (contact.gap, contact.pairs, contact.is_facing))
            for pair, contact in self._contacts.items()
        ]
        data["weights"] = self._weights
        return json.dumps(_plain(data, numbers), separators=(",", ":"))

    def _contact(self, first: Part, second: Part) -> Contact | None:
        self._contacts[first, second] = self._live.contact(first, second)
        return self._contacts[first, second]

    def _weigh(self, part: Part, riders: Container[Part]) -> Weight | None:
        try:
            weight = self._live.weigh(part, riders)
        except InputError as error:
            self._weights[part] = str(error)
            raise
        self._weights[part] = weight and weight._replace(cards=())
        return weight


@dataclass(frozen=True)
class _SavedDetails:
    box: Any
    faces: FaceTable
    volume: float
    area: float
    centre: Point
    gyration: float
    corner_radius: float
    made_from: tuple[str, ...]
    meshed: Mapping[int, Any]

    def triangles(self, face: int) -> Any:
        if face not in self.meshed:
            raise LookupError("The scene was saved without this face's triangles. Save it again.")
        return self.meshed[face]


def scene_from_json(text: str) -> Scene:
    """The scene that a `Recorder` saved. A question that was not saved raises LookupError."""
    data = json.loads(text)
    parts = [_part(each) for each in data["parts"]]
    contacts: dict[tuple[Part, Part], Contact | None] = {}
    for first, second, found in data["contacts"]:
        pair = parts[first], parts[second]
        contacts[pair] = found and Contact(*pair, found[0], tuple(map(tuple, found[1])), found[2])
        contacts[pair[::-1]] = (contact := contacts[pair]) and contact.reversed()
    weights = {parts[number]: weight for number, weight in data["weights"]}

    def contact_of(first: Part, second: Part) -> Contact | None:
        if (first, second) not in contacts and boxes_meet(first.box, second.box):
            raise LookupError(f"The scene was saved without {first.label} and {second.label}.")
        return contacts.get((first, second))

    def weigh(part: Part, _: Container[Part]) -> Weight | None:
        if isinstance(weights[part], str):
            raise InputError(weights[part])
        return weights[part] and Weight(*weights[part])

    joints = {name: tuple(_joint(each, parts) for each in data[name]) for name in _JOINT_LISTS}
    return Scene(
        _spline(data["spline"], parts),
        _inputs(data["inputs"], parts),
        tuple(parts),
        contact_of,
        weigh,
        grounded=frozenset(parts[number] for number in data["grounded"]),
        constraints=tuple(
            Constraint(**c | {"part": parts[c["part"]]}) for c in data["constraints"]
        ),
        copies=frozenset(parts[number] for number in data["copies"]),
        instances={parts[n]: tuple(parts[m] for m in inside) for n, inside in data["instances"]},
        **joints,  # type: ignore[arg-type]
    )


def _described(part: Part) -> dict[str, Any]:
    own = {each.name: getattr(part, each.name) for each in fields(part) if each.name != "details"}
    measures = {name: getattr(part.details, name) for name in _MEASURES}
    faces = {each.name: getattr(part.faces, each.name) for each in fields(FaceTable)}
    meshed = {face: _packed(triangles) for face, triangles in part.details.meshed.items()}
    return {"part": own, "measures": measures, "faces": faces, "triangles": meshed}


def _packed(triangles: Any) -> tuple[Any, Any]:
    """The distinct corners, and which of them the triangles have."""
    corners, used = np.unique(triangles.reshape(-1, 3).round(2), axis=0, return_inverse=True)
    return corners.tolist(), used.ravel().tolist()


def _plain(value: Any, numbers: Mapping[Part, int]) -> Any:
    """Records become objects, parts their numbers, and other mappings lists of pairs."""
    if isinstance(value, Part):
        return numbers[value]
    if isinstance(value, MachinedSection):
        return asdict(value)
    if isinstance(value, (Spline, SizingInputs, Joint, Constraint)):
        return {each.name: _plain(getattr(value, each.name), numbers) for each in fields(value)}
    if isinstance(value, Mapping) and value and all(isinstance(key, str) for key in value):
        return {key: _plain(item, numbers) for key, item in value.items()}
    if isinstance(value, (float, np.floating)):
        return round(float(value), _DIGITS) + 0.0
    if value is None or isinstance(value, (str, int)):
        return value
    items = [
        _plain(item, numbers) for item in (value.items() if hasattr(value, "items") else value)
    ]
    return sorted(items) if isinstance(value, frozenset) else items


def _part(data: dict[str, Any]) -> Part:
    own, measures, faces = data["part"], data["measures"], data["faces"]
    cylinders = [c and Cylinder(Point(*c[0]), Point(*c[1]), *c[2:]) for c in faces["cylinders"]]
    low, high, normal = (np.array(faces[name]).reshape(-1, 3) for name in ("low", "high", "normal"))
    details = _SavedDetails(
        **measures
        | {"box": np.array(measures["box"]), "centre": Point(*measures["centre"])}
        | {"made_from": tuple(measures["made_from"])},
        faces=FaceTable(low, high, normal, cylinders, faces["is_freeform"]),
        meshed={
            face: np.array(corners)[used].reshape(-1, 3, 3)
            for face, (corners, used) in data["triangles"]
        },
    )
    own |= {name: tuple(own[name]) for name in ("path", "group", "names")}
    own |= {name: own[name] and np.array(own[name]) for name in ("matrix", "bounds")}
    return Part(**own, details=details)


def _spline(data: dict[str, Any], parts: list[Part]) -> Spline:
    data["shaft"] = parts[data["shaft"]]
    data["nuts"] = {parts[number]: outside for number, outside in data["nuts"]}
    data["sections"] = tuple(MachinedSection(**each) for each in data["sections"])
    return Spline(**data)


def _inputs(data: dict[str, Any], parts: list[Part]) -> SizingInputs:
    data["drifts"], data["gravity"] = tuple(data["drifts"]), Point(*data["gravity"])
    data["supports"] = tuple(HeldPlace(*each) for each in data["supports"])
    data["assumed_masses"] = tuple(map(tuple, data["assumed_masses"]))
    data["followed"] = {parts[number]: does for number, does in data["followed"]}
    data |= {name: frozenset(data[name]) for name in ("taken_in", "set_aside")}
    return SizingInputs(**data)


def _joint(data: dict[str, Any], parts: list[Part]) -> Joint:
    data["sides"] = tuple(frozenset(parts[number] for number in side) for side in data["sides"])
    data["places"] = tuple(Point(*place) for place in data["places"])
    data["direction"], data["limits"] = Point(*data["direction"]), tuple(data["limits"])
    return Joint(**data)
