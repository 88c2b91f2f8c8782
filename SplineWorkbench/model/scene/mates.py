"""Assembly joints, in the forms of FreeCAD 1.0 and 1.1, as ties between solids."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from FreeCAD import Placement, Rotation, Vector

from ...host.compat import is_assembly
from ...host.family import container_of
from ...reading.joints import JointIndex
from .solids import DocumentScene, Solid

Side = frozenset[Solid]
Path = tuple[tuple[str, Any], ...]  # each step from a root of the scene, with its object
Key = tuple[str, ...]  # one for each instance, by whichever path it is reached

_DATUMS = ("Sketcher::SketchObject", "Part::Datum")
_ORIGIN_DATUMS = ("App::Origin", "App::OriginFeature")
_LATER_DATUMS = ("App::LocalCoordinateSystem", "App::DatumElement")


@dataclass(frozen=True)
class Mate:
    """One joint. A side is empty where the joint holds on to the assembly's origin."""

    joint: Any
    sides: tuple[Side, Side]
    frames: tuple[Any, Any]  # each side's connector, in the shaft's coordinates

    @property
    def type(self) -> str:
        """Such as "Fixed" or "Slider"."""
        return str(self.joint.JointType)

    @property
    def to_origin(self) -> bool:
        """Whether one side is the origin or a grounded datum, which has no solid."""
        return not all(self.sides)


def is_suppressed(obj: Any) -> bool:
    """FreeCAD 1.0 switches a joint off by Activated, and 1.1 by Suppressed."""
    return bool(getattr(obj, "Suppressed", False) or not getattr(obj, "Activated", True))


def limits_of(joint: Any) -> tuple[float, float] | None:
    """A sliding joint's least and greatest length; None unless both are set."""
    if not (getattr(joint, "EnableLengthMin", False) and getattr(joint, "EnableLengthMax", False)):
        return None
    return float(joint.LengthMin), float(joint.LengthMax)


class Mates(JointIndex):
    """The joints of every Assembly in a scene, and the solids that they ground."""

    def __init__(self, scene: DocumentScene) -> None:
        self.scene = scene
        self.grounded: set[Solid] = set()
        self.all: list[Mate] = []
        self.placing: list[Mate] = []  # kept apart, as they are no evidence of a support
        self.lost: list[Any] = []  # joints that point at nothing
        self._under: dict[Key, list[Solid]] = defaultdict(list)
        self._around_shaft: set[Key] = set()
        self._sides: dict[Key, Side] = {}
        if assemblies := _assemblies(scene):
            self._index()
        for path in assemblies:
            # A sub-assembly's joints matter only if the spline, whose parts move, is inside it.
            if not _is_sub_assembly(path[-1][1]) or _key(path) in self._around_shaft:
                self._read_assembly(path)
        super().__init__(self.all)

    def _index(self) -> None:
        for solid in self.scene.solids:
            key = _key(tuple(zip(solid.steps, solid.chain, strict=True)))
            prefixes = [key[:depth] for depth in range(1, len(key) + 1)]
            for prefix in prefixes:
                self._under[prefix].append(solid)
            if solid.source == self.scene.shaft:
                self._around_shaft.update(prefixes)

    def _read_assembly(self, home: Path) -> None:
        joints = [joint for joint in _joints_in(_assembly_of(home)) if not is_suppressed(joint)]
        parts = [part for joint in joints if (part := getattr(joint, "ObjectToGround", None))]
        held = {_key(path) for part in parts if (path := _resolve(home, part, []))}
        anchors = frozenset(solid for key in held for solid in self._under.get(key, ()))
        # A sub-assembly's origin and grounded parts are held to it, not to the world.
        is_top = not any(is_assembly(obj.getLinkedObject(recursive=True)) for _, obj in home[:-1])
        if is_top:
            self.grounded |= anchors
        for joint in (joint for joint in joints if hasattr(joint, "JointType")):
            first, second = (self._end(joint, number, home, held) for number in "12")
            if first is None or second is None:
                self.lost.append(joint)
                continue
            origin = frozenset() if is_top else anchors
            mate = Mate(joint, (first[0] or origin, second[0] or origin), (first[1], second[1]))
            if _only_places_the_shaft(joint):
                self.placing.append(mate)
            elif is_top or not mate.to_origin:
                self._add(mate)
            elif _key(home) in self._around_shaft:
                self.lost.append(joint)

    def _add(self, mate: Mate) -> None:
        self.all.append(mate)
        if mate.to_origin and mate.type == "Fixed":
            self.grounded |= mate.sides[0] | mate.sides[1]

    def _end(self, joint: Any, number: str, home: Path, held: set[Key]) -> tuple[Side, Any] | None:
        """What one end of a joint holds, and its connector; None if that has gone."""
        target, subnames = getattr(joint, f"Reference{number}", None) or (None, [])
        subname = "".join(subnames[:1])
        names = subname.partition(";")[0].split(".")[:-1]  # a ";" starts an element's long name
        is_lost = target is None or "?" in "".join(subnames)
        path = None if is_lost else _resolve(home, target, names)
        if path is None:
            return None
        component = self._component(path, len(home))
        key = _key(component)
        if key not in self._sides:
            self._sides[key] = frozenset(self._under.get(key, ()))
        if not (self._sides[key] or key in held or _is_fixed_datum(component[-1][1])):
            return None
        return self._sides[key], self._connector(path, getattr(joint, f"Placement{number}"))

    def _component(self, path: Path, depth: int) -> Path:
        """All that moves as one with the end of a path: the outermost part inside the assembly."""
        while depth + 1 < len(path) and (
            _is_folder(obj := path[depth][1])
            or _is_array(obj)
            or _is_flexible(obj)
            or (_key(path[: depth + 1]) in self._around_shaft and not _has_shape(obj))
        ):
            depth += 1
        return path[: depth + 1]

    def _connector(self, path: Path, local: Any) -> Any:
        # It is given from a Link's own Placement, whatever else moves or scales the Link's shape.
        step, owner = path[-1]
        if _name(step, owner) == owner.Name and hasattr(owner, "Placement"):
            path, local = path[:-1], owner.Placement.multiply(local)
        around = path[0][1].getSubObject("".join(f"{step}." for step, _ in path[1:]), retType=4)
        matrix = self.scene.to_shaft.toMatrix().multiply(around).multiply(local.toMatrix())
        base, x, z = (matrix.multVec(Vector(*at)) for at in ((0, 0, 0), (1, 0, 0), (0, 0, 1)))
        return Placement(base, Rotation(x - base, Vector(), z - base, "ZXY"))


def _only_places_the_shaft(joint: Any) -> bool:
    """As Insert made it, for whatever bore was picked. One of another type is the user's word."""
    made = (getattr(joint, "SplinePurpose", ""), joint.JointType)
    return made in (("bearing", "Fixed"), ("bush", "Cylindrical"), ("shaft anchor", "Fixed"))


def _is_a(obj: Any, types: tuple[str, ...]) -> bool:
    return any(map(obj.isDerivedFrom, types))


def _is_folder(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def _is_array(obj: Any) -> bool:
    return bool(getattr(obj, "ElementCount", 0))


def _has_shape(obj: Any) -> bool:
    return not _is_array(obj) and bool(
        obj.getLinkedObject(recursive=True).isDerivedFrom("Part::Feature")
    )


def _is_sub_assembly(obj: Any) -> bool:
    return bool(obj.TypeId == "Assembly::AssemblyLink")


def _is_flexible(obj: Any) -> bool:
    return _is_sub_assembly(obj) and not obj.Rigid


def _is_fixed_datum(obj: Any) -> bool:
    """The origin is grounded, and so is a datum of the assembly that is attached to nothing."""
    is_attached = getattr(obj, "MapMode", "Deactivated") != "Deactivated"
    return _is_a(obj, _ORIGIN_DATUMS + _LATER_DATUMS) and not is_attached


def _name(step: str, obj: Any) -> str:
    """An array's element is named by its index or by its name; a collapsed array's has no name."""
    return step if step.isdigit() and obj.TypeId != "App::LinkElement" else str(obj.Name)


def _key(path: Path) -> Key:
    return tuple(_name(step, obj) for step, obj in path if not _is_folder(obj))


def _assemblies(scene: DocumentScene) -> list[Path]:
    """Each instance of an Assembly that has joints of its own to read."""
    found: dict[Key, Path] = {}
    inside = (solid for solid in scene.solids if not (solid.is_spare or solid.is_outside))
    for steps, solid in {solid.steps[:-1]: solid for solid in inside}.items():
        for depth, obj in enumerate(solid.chain[:-1], 1):
            is_rigid = _is_sub_assembly(obj) and obj.Rigid  # a flexible one's are its parent's
            if is_rigid or (
                is_assembly(obj.getLinkedObject(recursive=True)) and not _is_array(obj)
            ):
                path = tuple(zip(steps[:depth], solid.chain, strict=False))
                found.setdefault(_key(path), path)
    return list(found.values())


def _assembly_of(home: Path) -> Any:
    assembly = home[-1][1].getLinkedObject(recursive=True)
    while assembly is not None and _is_sub_assembly(assembly):
        assembly = assembly.LinkedObject
    return assembly


def _joints_in(assembly: Any) -> Iterator[Any]:
    for obj in getattr(assembly, "Group", ()):
        if obj.TypeId == "Assembly::JointGroup":
            yield from obj.Group
        elif _is_flexible(obj):
            yield from _joints_in(obj)


def _holder_of(obj: Any) -> Any:
    if obj.TypeId == "App::LinkElement":
        return next((user for user in obj.InList if _is_array(user)), None)
    is_origin = obj.TypeId == "App::Origin"
    owners = (user for user in obj.InList if is_origin and getattr(user, "Origin", None) == obj)
    return next(owners, None) or container_of(obj)


def _resolve(home: Path, target: Any, names: list[str]) -> Path | None:
    """The path to the object that a connector is placed in; None if a step of it has gone."""
    assembly = _assembly_of(home)
    above: list[str] = []
    while target is not None and target != assembly:  # 1.1 names the component
        above.insert(0, target.Name)
        target = _holder_of(target)
    # 1.0 starts at the assembly or at a Part around it, and places no connector in a Body's origin.
    datums = _DATUMS + (_ORIGIN_DATUMS + _LATER_DATUMS) * bool(above and target)
    names = above + names
    if target is None:
        if assembly.Name not in names:
            return None
        names = names[names.index(assembly.Name) + 1 :]
    path = home
    for name in names:
        parent = path[-1][1]
        if _has_shape(parent) and not parent.getLinkedObject(recursive=True).isDerivedFrom(
            "Part::BodyBase"
        ):
            break
        if (step := _step(parent, name)) is None:
            return None
        if _has_shape(parent) and not _is_a(step[1], datums):
            break  # a feature of a Body
        path = (*path, step)
    return path if len(path) > len(home) else None


def _step(parent: Any, name: str) -> tuple[str, Any] | None:
    if _is_sub_assembly(parent):  # the joints of its source name the sources of its Links
        for child in [] if parent.getObject(name) else parent.Group:
            if getattr(getattr(child, "LinkedObject", None), "Name", "") == name:
                return child.Name, child
    child = parent.getSubObject(f"{name}.", retType=1)
    return None if child is None else (name, child)
