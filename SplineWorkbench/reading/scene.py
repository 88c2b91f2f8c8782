"""A machine as it is drawn, as frozen records.

All is in mm and in the shaft's coordinates: z runs along the shaft from its start.
A box is an array of two rows, its lowest and its highest corner.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, NamedTuple, Protocol, TypeVar, cast

import numpy as np

from ..duty.records import MachinedSection
from .thresholds import COAXIAL, NEAR, PARALLEL, SQUARE, TOUCHING

Path = tuple[str, ...]  # the names of the containers on the way to an object, and then its own
FacePair = tuple[int, int]  # the index of a face of each of two parts
LOADING = ("Force", "Pressure", "Gear", "Pulley", "RigidBody")  # the FEM constraints that are loads
Function = TypeVar("Function", bound=Callable[..., Any])


class Point(NamedTuple):
    """A place or a direction."""

    x: float
    y: float
    z: float


_ZERO = Point(0.0, 0.0, 0.0)


class Cylinder(NamedTuple):
    """The surface of a cylindrical face."""

    centre: Any  # a point on its axis, level with the face's middle
    axis: Any  # a direction
    radius: float
    is_hollow: bool

    @property
    def is_along_z(self) -> bool:
        """Whether it is parallel to the shaft."""
        return bool(abs(self.axis.z) > PARALLEL)

    @property
    def is_coaxial(self) -> bool:
        """Whether it lies about the shaft's axis."""
        return self.is_along_z and abs(complex(self.centre.x, self.centre.y)) <= COAXIAL + 1e-6


@dataclass(frozen=True, eq=False)
class FaceTable:
    """A part's faces. Each array has a row for each face."""

    low: Any  # the lowest corner of the face's box
    high: Any
    normal: Any  # outward, and zero unless the face is flat
    cylinders: list[Cylinder | None]
    is_freeform: bool  # the part has a thread or another surface that is slow to measure

    @cached_property
    def spans(self) -> Any:
        """The least and the greatest z of each face."""
        return np.column_stack([self.low[:, 2], self.high[:, 2]])

    @cached_property
    def is_flat(self) -> Any:
        """Whether each face is a plane."""
        return self.normal.any(axis=1)

    @cached_property
    def is_end(self) -> Any:
        """Whether each face is square to the travel."""
        return abs(self.normal[:, 2]) > PARALLEL

    @cached_property
    def is_side(self) -> Any:
        """Whether each face is parallel to the travel."""
        upright = np.array([bool(each and each.is_along_z) for each in self.cylinders], dtype=bool)
        return upright | (self.is_flat & (abs(self.normal[:, 2]) < SQUARE))

    def within(self, low: Any, high: Any) -> Any:
        """The indexes of the faces whose boxes meet the box with these corners."""
        return np.flatnonzero(((self.high >= low) & (self.low <= high)).all(axis=1))


class Details(Protocol):
    """What takes time to find out about a part. A document works each out when it is asked."""

    @property
    def box(self) -> Any:
        """The tightest box around it."""

    @property
    def faces(self) -> FaceTable:
        """Its faces. A mesh or a shell has none."""

    @property
    def volume(self) -> float:
        """In mm³."""

    @property
    def area(self) -> float:
        """Of its surface, in mm²."""

    @property
    def centre(self) -> Any:
        """The centre of its volume, as x, y and z."""

    @property
    def gyration(self) -> float:
        """Its mean square distance from a line along z through its centre, in mm²."""

    @property
    def corner_radius(self) -> float:
        """How far its farthest corner is from the shaft's axis."""

    @property
    def made_from(self) -> tuple[str, ...]:
        """The keys of the parts that have become this one, as by a cut or a fusion."""

    @property
    def meshed(self) -> Mapping[int, Any]:
        """The triangles that have been asked for so far, by face."""

    def triangles(self, face: int) -> Any:
        """One face as triangles: an array by triangle, corner and coordinate."""


@dataclass(frozen=True, eq=False)
class Part:
    """One solid of one instance of an object. A compound of three solids is three parts."""

    key: str  # the same however it is renamed or regrouped; roles are saved by it
    label: str
    whole_key: str  # the same two for the instance, with all its solids
    whole_label: str
    source: str  # names the object that owns the shape, which is the same for all Links to it
    source_key: str  # the same, in a form that can be saved
    path: Path
    group: Path  # the App::Part that holds it, unless that holds the spline too
    names: tuple[str, ...]  # its own label and its source's
    container_name: str  # the label of what it is in, unless that holds the spline too
    matrix: Any  # from its shape's own coordinates to the shaft's
    bounds: Any  # a box that is quick to find, and may be too large; None: it has no shape
    details: Details = field(repr=False)
    kind: str = ""  # "Shaft" or "Nut" for a part of a spline
    index: int = 0  # among the solids of its object
    siblings: int = 1  # how many solids its object has
    is_measured: bool = True  # False for a mesh, a shell or a broken Link
    has_failed: bool = False  # its feature could not be recomputed, and has been edited
    is_stale: bool = False  # the same, but unedited: it has the shape that was saved in its file
    is_hidden: bool = False
    is_link_source: bool = False  # hidden, and there only for Links, clones or mirrors to repeat
    is_outside: bool = False  # beside the shaft's Assembly, not in it
    is_tool: bool = False  # the tool of a Boolean, which a script has left showing

    @property
    def has_shape(self) -> bool:
        """False for a broken Link or a feature with no shape, which may be meant to be anywhere."""
        return self.bounds is not None

    @property
    def box(self) -> Any:
        """The tightest box around it."""
        return self.details.box

    @cached_property
    def size(self) -> Any:
        """Along x, y and z."""
        return self.box[1] - self.box[0]

    @property
    def faces(self) -> FaceTable:
        """Its faces."""
        return self.details.faces

    @property
    def volume(self) -> float:
        """In mm³."""
        return self.details.volume


@dataclass(frozen=True)
class Contact:
    """The nearest faces of two parts that touch, or come within NEAR of each other."""

    first: Part
    second: Part
    gap: float
    pairs: tuple[FacePair, ...]  # none if one lies wholly inside the other
    is_facing: bool = False  # flat on flat, or a pin in its hole. Otherwise they cross or graze.

    @property
    def touches(self) -> bool:
        """Whether there is no gap."""
        return self.gap < TOUCHING

    @cached_property
    def is_fit(self) -> bool:
        """Whether one sits in a hole of the other."""
        return self.is_facing and any(self.first.faces.cylinders[i] for i, _ in self.pairs)

    @cached_property
    def is_end_on(self) -> bool:
        """Whether they meet only on faces that are square to the travel."""
        return self.is_facing and all(self.first.faces.is_end[i] for i, _ in self.pairs)

    @property
    def middle(self) -> Any:
        """The middle of the space that the boxes of its faces share."""
        rows, columns = map(list, zip(*self.pairs, strict=True))
        a, b = self.first.faces, self.second.faces
        low = np.maximum(a.low[rows], b.low[columns])
        high = np.minimum(a.high[rows], b.high[columns])
        return (low.min(axis=0) + high.max(axis=0)) / 2

    def reversed(self) -> Contact:
        """The same, seen from the second part."""
        pairs = tuple((j, i) for i, j in self.pairs)
        return Contact(self.second, self.first, self.gap, pairs, self.is_facing)


@dataclass(frozen=True, eq=False)
class Joint:
    """A joint of an Assembly. A side is empty where the joint holds on to the origin."""

    key: str
    label: str
    type: str  # such as "Fixed" or "Slider"
    sides: tuple[frozenset[Part], frozenset[Part]] = (frozenset(), frozenset())
    places: tuple[Point, Point] = (_ZERO, _ZERO)  # of each side's connector
    direction: Point = _ZERO  # of the first connector's z axis
    limits: tuple[float | None, float | None] = (None, None)  # its least and its greatest length
    follows_stroke: bool = False  # its limits are set from the stroke, and so cannot give it

    @property
    def to_origin(self) -> bool:
        """Whether one side is the origin or a grounded datum, which has no solid."""
        return not all(self.sides)


@dataclass(frozen=True, eq=False)
class Constraint:
    """A FEM constraint, where it lies on one part beside the shaft or on the shaft itself."""

    key: str
    label: str
    type: str  # such as "Force" or "Bearing"
    part: Part
    at: float | None = None  # where a Bearing or a Fixed constraint holds the shaft


class Weight(NamedTuple):
    """A part's mass in kg, how it is known, and the material cards that say so."""

    mass: float
    how: str
    cards: tuple[Any, ...] = ()
    given: str = ""  # the density or the mass that the model states, to tell when it changes
    centre: Any = None  # of the mass, where that is not the centre of the volume
    unweighed: float = 0.0  # mm³ that were fused to a stated mass, and have no material
    unweighed_centre: Any = None


class HeldPlace(NamedTuple):
    """Where a joint, a FEM constraint or a typed support holds the shaft, as the model stands."""

    at: float
    is_fixed: bool


@dataclass(frozen=True, eq=False)
class Spline:
    """The spline that is being read."""

    shaft: Part
    nuts: Mapping[Part, float]  # each with the largest diameter that a housing can hold it by
    diameter: float
    root_diameter: float
    length: float
    sections: tuple[MachinedSection, ...] = ()
    has_screw: bool = False

    @cached_property
    def parts(self) -> set[Part]:
        """The shaft and its nuts."""
        return {self.shaft, *self.nuts}

    def diameter_at(self, z: float) -> float:
        """The shaft's, as it is sized: a thread or a flat counts by its core."""
        turned = (s.diameter for s in self.sections if s.start <= z <= s.end and s.diameter)
        return next(turned, self.diameter)


@dataclass(frozen=True, eq=False)
class SizingInputs:
    """What the sizing says already: typed by the user, or taken in by an earlier reading."""

    moving: str = "nuts"  # or "shaft"
    stroke: float = 0.0
    travel: float = 0.0  # how far along its stroke the machine is drawn
    drifts: tuple[float, ...] = (0.0,)  # how far the Link to each nut is from the nut itself
    gravity: Point = _ZERO
    supports: tuple[HeldPlace, ...] = ()  # those that the user added
    has_assumed_supports: bool = False  # from Design, which no drawn part has replaced yet
    assumed_masses: tuple[tuple[str, str, str], ...] = ()  # from Design: key, label and side
    # The parts that a support or a mass of the user's follows: "support", "nuts" or "shaft".
    followed: Mapping[Part, str] = field(default_factory=dict)
    taken_in: frozenset[str] = frozenset()  # the keys of findings
    set_aside: frozenset[str] = frozenset()

    @property
    def slide(self) -> float:
        """How far the nuts are along the shaft from where they are at travel 0."""
        return self.travel if self.moving == "nuts" else -self.travel

    @property
    def drawn_slide(self) -> float:
        """The same as it is drawn, where Links to the nuts have been slid along."""
        return self.slide + min(self.drifts)


@dataclass(frozen=True, eq=False)
class Scene:
    """All that the reader knows of a machine."""

    spline: Spline
    inputs: SizingInputs
    parts: tuple[Part, ...]  # the spline's own too
    contact: Callable[[Part, Part], Contact | None]  # None: they are more than NEAR apart
    # What the model says that a part weighs, given all that is carried. It may raise InputError.
    weigh: Callable[[Part, Container[Part]], Weight | None]
    joints: tuple[Joint, ...] = ()
    placing_joints: tuple[Joint, ...] = ()  # made by Insert, and so no evidence of a support
    lost_joints: tuple[Joint, ...] = ()  # they point at nothing
    grounded: frozenset[Part] = frozenset()
    constraints: tuple[Constraint, ...] = ()
    # No real parts: another set that still lies where it was pasted, with its own machine,
    # or a nut of this one that has been cut open for a picture.
    copies: frozenset[Part] = frozenset()
    # Where Links repeat the whole machine: the shaft of each other instance, with all its parts.
    instances: Mapping[Part, tuple[Part, ...]] = field(default_factory=dict)
    # What has been worked out from the geometry. Scenes that differ only in `inputs` share it.
    cache: dict[Any, Any] = field(default_factory=dict, repr=False)

    def near(self, box: Any, reach: float = NEAR) -> list[Part]:
        """The parts whose boxes come within reach of this box."""
        low, high = _bounds(self)
        meets = ((high >= box[0] - reach) & (low <= box[1] + reach)).all(axis=1)
        found = (self.parts[index] for index in np.flatnonzero(meets))
        return [part for part in found if boxes_meet(part.box, box, reach)]

    def under(self, path: Path) -> list[Part]:
        """The parts of the container or the object at the end of this path."""
        return _by_path(self).get(path, [])


def remembered(function: Function) -> Function:
    """Keep a function's answers in the `cache` of its first argument, a record that is frozen."""

    @wraps(function)
    def answer(record: Any, *arguments: Any) -> Any:
        key = (function, *arguments)
        if key not in record.cache:
            record.cache[key] = function(record, *arguments)
        return record.cache[key]

    return cast(Function, answer)


@remembered
def _bounds(scene: Scene) -> Any:
    """The lowest corners of all the parts, and then their highest."""
    nowhere = np.full((2, 3), np.nan)
    return np.stack([part.bounds if part.has_shape else nowhere for part in scene.parts], axis=1)


@remembered
def _by_path(scene: Scene) -> dict[Path, list[Part]]:
    found: dict[Path, list[Part]] = {}
    for part in scene.parts:
        for depth in range(1, len(part.path) + 1):
            found.setdefault(part.path[:depth], []).append(part)
    return found


def boxes_meet(first: Any, second: Any, reach: float = NEAR) -> bool:
    """Whether two boxes overlap, or come within reach of each other."""
    return bool(((first[1] >= second[0] - reach) & (first[0] <= second[1] + reach)).all())


def box_overlap(first: Any, second: Any) -> Any:
    """How much two boxes share along x, y and z. It is negative where there is a gap."""
    return np.minimum(first[1], second[1]) - np.maximum(first[0], second[0])


def box_around(solids: Iterable[Any]) -> Any:
    """The box around all these parts."""
    boxes = np.array([part.box for part in solids])
    return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])
