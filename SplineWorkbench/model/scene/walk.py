"""The parts that a document shows: through Parts, folders, Links, arrays and other files.

It asks objects and never the tree, so it gives the same with and without a window.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from FreeCAD import Placement

from ...host.family import containers_of, kind_of
from ...tracking import tracked

_BINDERS = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


@dataclass(frozen=True)
class Path:
    """The way to one instance of an object."""

    chain: tuple[Any, ...]  # the objects on the way, from the document's root
    steps: tuple[str, ...]  # their names, or an array's index
    hidden_at: int = -1  # the depth of the innermost hidden object
    spare_at: int = -1  # and of the innermost that is hidden, and is replaced or only a pattern
    is_tool: bool = False  # shown only because a script, unlike the window, hides no Boolean tool

    @property
    def subname(self) -> str:
        """From its root, as FreeCAD's selection names it."""
        return "".join(f"{step}." for step in self.steps[1:])

    def placed(self) -> tuple[Any, Any]:
        """The object that owns the shape, and the matrix from its own axes to the world."""
        matrix = self.chain[0].getSubObject(self.subname, retType=4)
        # Only this last call applies a Link's scale, and the Placement of its source.
        return tuple(self.chain[-1].getLinkedObject(recursive=True, matrix=matrix, transform=False))


class Walk:
    """One look at documents that do not change meanwhile."""

    def __init__(self) -> None:
        self._operands: dict[str, set[str]] = {}  # by the object that is made from them

    def document(self, document: Any) -> Iterator[Path]:
        """Every instance that has a shape or a mesh, and every broken Link."""
        objects = document.Objects
        held = {child.FullName for obj in objects for child in held_by(obj)}
        for obj in tracked([obj for obj in objects if obj.FullName not in held]):
            yield from self._enter(Path((), ()), obj)

    def below(self, obj: Any) -> Iterator[Path]:
        """The same for one object, where it stands in its containers."""
        around = containers_of(obj)[::-1]
        return self._enter(Path(tuple(around), tuple(each.Name for each in around)), obj)

    def _enter(self, above: Path, obj: Any) -> Iterator[Path]:
        if not hasattr(obj, "Placement") and (kind_of(obj) or not is_group(obj)):
            return
        if hasattr(obj, "SheetKey"):  # the flat lines of a drawing
            return
        users = [] if kind_of(obj) in ("Shaft", "Nut") else self._users_of(obj)
        if not all(_leaves_standing(user, obj) for user in users):
            return
        depth, is_hidden = len(above.chain), not obj.Visibility
        is_spare = is_hidden and (is_pattern(obj) or is_replaced(obj))
        yield from self._inside(
            Path(
                (*above.chain, obj),
                (*above.steps, obj.Name),
                depth if is_hidden else above.hidden_at,
                depth if is_spare or obj.Name.startswith("CopyOnChangeGroup") else above.spare_at,
                above.is_tool or any(_cuts(obj, user) and user.Base.Visibility for user in users),
            )
        )

    def _inside(self, path: Path) -> Iterator[Path]:
        obj = path.chain[-1]
        source, names = obj.getLinkedObject(recursive=True), obj.getSubObjects()
        if names and names[0][0].isdigit():
            for index in tracked([name.rstrip(".") for name in names]):
                element = obj.getSubObject(f"{index}.", retType=1)
                if element is not None:
                    hidden_at = path.hidden_at if obj.isElementVisible(index) else len(path.chain)
                    steps = ((*path.chain, element), (*path.steps, index))
                    yield from self._inside(Path(*steps, hidden_at, path.spare_at, path.is_tool))
        elif is_broken(obj):
            yield path
        elif source.isDerivedFrom("Part::Feature") or source.isDerivedFrom("Mesh::Feature"):
            if (getattr(source, "Tip", None) or source).TypeId not in _BINDERS:
                yield path
        elif is_group(source):
            for child in tracked(children_of(source)):
                if source == obj or obj.getSubObject(f"{child.Name}.", retType=1):
                    yield from self._enter(path, child)

    def _users_of(self, obj: Any) -> list[Any]:
        users = [user for user in obj.InList if user.isDerivedFrom("Part::Feature")]
        for user in users:
            if user.FullName not in self._operands:
                self._operands[user.FullName] = {each.FullName for each in _used_up_by(user)}
        return [user for user in users if obj.FullName in self._operands[user.FullName]]


def is_broken(obj: Any) -> bool:
    """Whether it is a Link that leads to nothing."""
    source = obj.getLinkedObject(recursive=True)
    if source.TypeId == "Assembly::AssemblyLink":
        return source.LinkedObject is None
    return bool(source.isDerivedFrom("App::Link") or source.isDerivedFrom("App::LinkElement"))


def is_pattern(obj: Any) -> bool:
    """Whether a Link, a clone or a mirror repeats it."""
    return any(
        obj == (value[0] if isinstance(value, tuple) else value)
        or (isinstance(value, list) and obj in value)
        for user in filter(_is_user_of_shapes, obj.InList)  # a drawing's view has a Source too
        for name in ("LinkedObject", "Source", "Objects", "BaseFeature")
        if (value := getattr(user, name, None))
    )


def is_replaced(obj: Any) -> bool:
    """Whether it is a rod or a bush whose place a spline has taken."""
    return "ReplacedBy" in obj.PropertiesList and obj.ReplacedBy is not None


def operands_of(user: Any) -> list[Any]:
    """What a Boolean, a compound, a fillet or the like is made from."""
    found = [getattr(user, name, None) for name in ("Base", "Tool", "BaseFeature")]
    found += [obj for name in ("Shapes", "Links") for obj in getattr(user, name, ())]
    return [obj for obj in found if hasattr(obj, "Placement")]  # some have a vector called Base


def copied_by(user: Any) -> list[Any]:
    """What a mirror or a clone repeats, which stays a part of its own."""
    if user.TypeId == "Part::Mirroring":
        return [user.Source] if user.Source else []
    is_clone = getattr(getattr(user, "Proxy", None), "Type", "") == "Clone"
    return list(user.Objects) if is_clone else []


def made_from(obj: Any) -> list[Any]:
    """All the parts that have become this one, as a housing becomes the housing with its seat."""
    if not obj.isDerivedFrom("Part::Feature"):
        return []
    return [each for part in _used_up_by(obj) for each in (part, *made_from(part))]


def _used_up_by(user: Any) -> list[Any]:
    if user.isDerivedFrom("PartDesign::Feature") or user.Shape.isNull() or copied_by(user):
        return []
    if not user.Shape.countElement("Solid"):  # a section or a projection leaves its part alone
        return []
    others = [getattr(user, "Source", None), *getattr(user, "Objects", ())]
    if user.TypeId == "Part::Thickness" and user.Faces:
        others.append(user.Faces[0])
    return [*operands_of(user), *(obj for obj in others if hasattr(obj, "Placement"))]


def _leaves_standing(user: Any, operand: Any) -> bool:
    """An operand is a part if it is shown as the tool in its pocket, or in place of the result."""
    if not operand.Visibility:
        return False
    if not user.Visibility and not any(map(_is_user_of_shapes, user.InList)):
        return True
    return _cuts(operand, user) and (
        not user.Base.Visibility or Placement(user.Placement).isIdentity()
    )


def _cuts(obj: Any, user: Any) -> bool:
    return bool(user.TypeId != "Part::Fuse" and obj == getattr(user, "Tool", None) and user.Base)


def _is_user_of_shapes(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("Part::Feature") or hasattr(obj, "LinkedObject"))


def is_group(obj: Any) -> bool:
    """Unlike a Draft layer, which lists objects that live elsewhere."""
    return bool(obj.hasExtension("App::GroupExtension"))


def held_by(obj: Any) -> list[Any]:
    """What is in a container or a folder, or the elements of an array."""
    if is_group(obj):
        return list(obj.Group)
    is_link = obj.hasExtension("App::LinkBaseExtension")
    return list(getattr(obj, "ElementList", ())) if is_link else []


def children_of(group: Any) -> list[Any]:
    """A Part lists the contents of its folders as well as the folders."""
    children = held_by(group)
    inner = {each.FullName for child in children for each in held_by(child)}
    return [child for child in children if child.FullName not in inner]
