"""Every solid around a spline, where it really is, in the shaft's coordinates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

import numpy as np
from FreeCAD import Placement

from ...errors import InputError
from ...host.compat import is_assembly
from ...host.family import containers_of, kind_of, members
from ...host.frames import nut_places
from ...host.state import state_of
from ...language import say
from ...moved import names_that_left
from ...reading.scene import Part, boxes_meet
from ...reading.thresholds import NEAR, TOUCHING
from .faces import Faces, limits_of, tight_box
from .lumps import Lump, lumps_of
from .walk import Path, Walk, is_broken, is_pattern, made_from

__getattr__ = names_that_left(__name__)


@dataclass(eq=False)
class Solid:
    """One solid of one instance of an object. It works out the `Details` of the reader's `part`."""

    chain: tuple[Any, ...]  # the objects on the way to it, from the document's root
    steps: tuple[str, ...]  # their names, or an array's index
    source: Any  # the object that owns the shape
    matrix: Any  # from the shape's own coordinates to the shaft's
    lump: Lump | None = None  # None: a broken Link or a failed feature, which may be anywhere
    index: int = 0  # among the `lumps` of its object
    lumps: int = 1
    shared: int = 0  # how much of its chain leads to the shaft too
    alias: Callable[[Any], str] = lambda obj: str(obj.Name)
    is_hidden: bool = False
    is_spare: bool = False  # hidden, and there only for Links, clones or mirrors to repeat
    is_outside: bool = False  # beside the shaft's Assembly
    is_tool: bool = False

    @cached_property
    def part(self) -> Part:
        """The record of it that the reader works with."""
        around = self.chain[self.shared : -1]
        is_in_a_part = (
            bool(around)
            and not self.steps[-1].isdigit()
            and around[-1].getLinkedObject(recursive=True).isDerivedFrom("App::Part")
        )
        is_invalid = "Invalid" in self.source.State
        is_stale = is_invalid and self.is_measured and not _was_edited(self.source)
        return Part(
            key=self.key,
            label=self.label,
            whole_key=self.whole_key,
            whole_label=self.whole_label,
            source=self.source.FullName,
            source_key=self.alias(self.source),
            path=self.steps,
            group=self.steps[:-1] if is_in_a_part else (),
            names=(self.chain[-1].Label, self.source.Label),
            container_name=around[-1].Label if around else "",
            matrix=self.array,
            bounds=self.rough_box if self.lump else None,
            details=self,
            kind=kind if (kind := kind_of(self.source)) in ("Shaft", "Nut") else "",
            index=self.index,
            siblings=self.lumps,
            is_measured=self.is_measured,
            has_failed=is_invalid and not is_stale,
            is_stale=is_stale,
            is_hidden=self.is_hidden,
            is_link_source=self.is_spare,
            is_outside=self.is_outside,
            is_tool=self.is_tool,
        )

    @property
    def subname(self) -> str:
        """From its root, as FreeCAD's selection names it."""
        return "".join(f"{step}." for step in self.steps[1:])

    @cached_property
    def first_placed(self) -> int:
        """The depth of the first object that is more than a plain container around it."""
        for depth in range(self.shared, len(self.chain) - 1):
            obj = self.chain[depth]
            if obj.getLinkedObject(recursive=True) != obj or not obj.hasExtension(
                "App::GroupExtension"
            ):
                return depth
        return len(self.chain) - 1

    @cached_property
    def named(self) -> tuple[Any, ...]:
        """The objects and array indexes that tell it from every other, however it is regrouped."""
        first = self.first_placed
        found = [
            step if step.isdigit() else obj
            for obj, step in zip(self.chain[first:], self.steps[first:], strict=True)
        ]
        # A sub-assembly stands for its source by a Link to each part.
        if any(obj.TypeId == "Assembly::AssemblyLink" for obj in self.chain[: self.shared]):
            found[0] = getattr(found[0], "LinkedObject", None) or found[0]
        return tuple(found)

    @cached_property
    def whole_key(self) -> str:
        """Names the instance, with all its lumps."""
        return ".".join(each if isinstance(each, str) else self.alias(each) for each in self.named)

    @property
    def key(self) -> str:
        """Names the lump. A new count of lumps renumbers them, so it changes the key too."""
        return self.whole_key + (f"#{self.index}/{self.lumps}" if self.lumps > 1 else "")

    @cached_property
    def whole_label(self) -> str:
        """What the user calls the instance."""
        return " / ".join(each if isinstance(each, str) else each.Label for each in self.named)

    @property
    def label(self) -> str:
        """What the user calls the lump."""
        return self.whole_label + (f" / {self.index + 1}" if self.lumps > 1 else "")

    @property
    def watched(self) -> tuple[Any, ...]:
        """The objects of the spline's own document that place it."""
        home = self.chain[0].Document
        return tuple(obj for obj in self.chain[self.first_placed :] if obj.Document == home)

    @property
    def is_measured(self) -> bool:
        """False for a mesh, a shell or a broken Link."""
        return bool(self.lump and self.lump.shape)

    @cached_property
    def array(self) -> Any:
        """Its matrix, for numpy."""
        return np.array(self.matrix.A).reshape(4, 4)

    @cached_property
    def shape(self) -> Any:
        """None unless it is measured."""
        if self.lump is None or self.lump.shape is None:
            return None
        if _is_rigid(self.array):
            return self.lump.shape.transformed(Placement(self.matrix).toMatrix())
        squares = self.array[:3, :3].T @ self.array[:3, :3]
        if np.allclose(squares, np.eye(3) * squares[0, 0]):  # a mirror or an even scale
            return self.lump.shape.transformed(self.matrix, copy=True)
        return self.lump.shape.transformGeometry(self.matrix)

    @cached_property
    def rough_box(self) -> Any:
        """Its lowest and highest corner, from the corners of its own bounds."""
        if self.lump is None:
            return np.full((2, 3), np.nan)
        corners = self.lump.corners @ self.array[:3].T
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    @cached_property
    def box(self) -> Any:
        """Its lowest and highest corner."""
        if self.lump is None or self.lump.shape is None:
            return self.rough_box
        if (abs(self.array[:3, :3]) > 1e-9).sum() > 3:  # it is turned askew
            return tight_box(self.shape)
        return np.sort(self.lump.tight_corners @ self.array[:3, :3].T + self.array[:3, 3], axis=0)

    @property
    def size(self) -> Any:
        """Along x, y and z."""
        return self.box[1] - self.box[0]

    @cached_property
    def faces(self) -> Faces:
        """The table of its faces."""
        return Faces(self.shape)

    @cached_property
    def scale(self) -> float:
        """By how much its Links multiply its volume."""
        return round(abs(float(np.linalg.det(self.array[:3, :3]))), 12)

    @property
    def volume(self) -> float:
        """In mm³."""
        return self.lump.volume * self.scale if self.lump else 0.0

    @property
    def area(self) -> float:
        """Of its surface, in mm²."""
        return float(self.shape.Area) if self.is_measured else 0.0

    @cached_property
    def corner_radius(self) -> float:
        """How far its farthest corner is from the shaft's axis."""
        corners = self.shape.Vertexes if self.is_measured else ()
        return max((abs(complex(corner.X, corner.Y)) for corner in corners), default=0.0)

    @cached_property
    def made_from(self) -> tuple[str, ...]:
        """The keys of the parts that have become this one, as by a cut or a fusion."""
        return tuple(map(self.alias, made_from(self.source)))

    @property
    def meshed(self) -> dict[int, Any]:
        """The triangles that have been asked for so far, by face."""
        return self.faces.meshed

    def triangles(self, face: int) -> Any:
        """One face as triangles: an array by triangle, corner and coordinate."""
        return self.faces.triangles(face)

    @property
    def centre(self) -> Any:
        """Of its volume."""
        return self.matrix.multVec(self.lump.centre if self.lump else Placement().Base)

    @property
    def gyration(self) -> float:
        """The mean square distance from a line along z through its centre, in mm²."""
        across = self.array[:2, :3]
        return float((across @ self.lump.spread @ across.T).trace()) if self.lump else 0.0


def solid_of(part: Part) -> Solid:
    """The document's solid behind one of the reader's parts."""
    return cast(Solid, part.details)


class DocumentScene:
    """A document as it stands around one instance of a shaft.

    That is the shaft itself, unless a Link stands in for it: because it is hidden, or because
    only the Link is in an Assembly. `path` names another instance, in any document.
    """

    def __init__(
        self, shaft: Any, alias: Callable[[Any], str] = Solid.alias, path: Path | None = None
    ) -> None:
        self.shaft, self.alias = shaft, alias
        self._recorded = {obj for each in members(shaft, "Sizing") for obj in each.RoleLinks}
        document = path.chain[0].Document if path else shaft.Document
        paths = list(Walk().document(document))
        self.path = path or _shown_instance(shaft, paths)
        self.to_shaft = Placement(self.path.placed()[1]).inverse()
        self.is_linked = self.path.steps[-1] != shaft.Name or _has_link(self.path)
        self._in_assembly = any(map(_is_assembly, self.path.chain))
        self.solids = [solid for each in paths for solid in self.solids_at(each)]
        self.shaft_solid = self._own(shaft, Placement())
        self.nuts = {self._own(place.nut, place.local): place.nut for place in nut_places(shaft)}
        boxes = np.array([solid.rough_box for solid in self.solids]).reshape(-1, 2, 3)
        self._low, self._high = boxes[:, 0], boxes[:, 1]
        self.kept: dict[Any, Any] = {}  # what others have worked out from this scene

    def solids_at(self, path: Path) -> Iterator[Solid]:
        """The lumps of one instance."""
        source, matrix = path.placed()
        shared = _common_length(path.steps[:-1], self.path.steps[:-1])
        is_outside = self._in_assembly and not shared
        whole = Solid(
            path.chain,
            path.steps,
            source,
            self.to_shaft.toMatrix().multiply(matrix),
            shared=shared,
            alias=self.alias,
            is_hidden=path.hidden_at >= shared,
            # What lies beside an Assembly are mostly the sources of its Links.
            is_spare=path.spare_at >= shared or (is_outside and any(map(is_pattern, path.chain))),
            is_outside=is_outside,
            is_tool=path.is_tool,
        )
        lumps = [] if is_broken(path.chain[-1]) else lumps_of(source)
        if not lumps and (is_broken(path.chain[-1]) or _has_failed(source)):
            yield whole
        elif not lumps and path.chain[-1] in self._recorded:  # it was a part, and is empty now
            yield replace(whole, is_spare=True)
        for index, lump in enumerate(lumps):
            yield replace(whole, lump=lump, index=index, lumps=len(lumps))

    def near(self, box: Any, reach: float = TOUCHING) -> list[Solid]:
        """The solids whose bounds come within reach of a BoundBox, or of two corners."""
        low, high = np.array(limits_of(box)) if hasattr(box, "XMin") else box
        meets = ((self._high >= low - reach) & (self._low <= high + reach)).all(axis=1)
        found = (self.solids[index] for index in np.flatnonzero(meets))
        return [solid for solid in found if boxes_meet(solid.box, (low, high), reach)]

    def under(self, steps: tuple[str, ...]) -> list[Solid]:
        """The solids of the container or the instance at the end of these steps."""
        return self._by_steps.get(steps, [])

    @cached_property
    def _by_steps(self) -> dict[tuple[str, ...], list[Solid]]:
        found = defaultdict(list)
        for solid in self.solids:
            for depth in range(1, len(solid.steps) + 1):
                found[solid.steps[:depth]].append(solid)
        return found

    def _own(self, obj: Any, on_shaft: Any) -> Solid:
        """The shaft or a nut as one solid, with any key or lock plate."""
        lumps = lumps_of(obj)
        if not lumps:
            message = say("{} or a nut has no solid in the model. Recompute it.", self.shaft.Label)
            raise InputError(message)
        instances = [solid for solid in self.solids if solid.source == obj and not solid.index]
        if obj == self.shaft:
            instances = [solid for solid in instances if solid.steps == self.path.steps]
        elif self.is_linked:
            instances = [solid for solid in instances if _is_on_the_axis(solid)]
            instances.sort(key=lambda solid: (solid.is_spare, -solid.shared))
        else:
            instances = [solid for solid in instances if not _has_link(solid)]
        # A PartDesign Boolean takes its tool out of the tree's sight.
        found = next(iter(instances), Solid((obj,), (obj.Name,), obj, on_shaft.toMatrix()))
        own = replace(found, lump=lumps[0], lumps=1, is_hidden=False, is_spare=False)
        own.is_outside = False
        if not self.is_linked:  # where the next recompute puts it
            own.matrix = on_shaft.toMatrix()
        self.solids = [solid for solid in self.solids if solid.steps != own.steps] + [own]
        return own


def instances_of(shaft: Any, paths: Iterable[Path]) -> list[Path]:
    """Those of the paths that lead to the shaft, neither scaled nor mirrored."""
    found = (path for path in paths if path.chain[-1].getLinkedObject(recursive=True) == shaft)
    return [path for path in found if _is_rigid(np.array(path.placed()[1].A).reshape(4, 4))]


def _shown_instance(shaft: Any, paths: list[Path]) -> Path:
    def merit(path: Path) -> tuple[bool, ...]:
        is_original = path.chain[-1] == shaft and not _has_link(path)
        in_assembly = any(map(_is_assembly, path.chain))
        return path.spare_at < 0, in_assembly, is_original

    around = (*containers_of(shaft)[::-1], shaft)
    fallback = Path(around, tuple(obj.Name for obj in around))
    return max(instances_of(shaft, paths), key=merit, default=fallback)


def _is_assembly(obj: Any) -> bool:
    return is_assembly(obj.getLinkedObject(recursive=True))


def _has_link(path: Path | Solid) -> bool:
    is_array = any(map(str.isdigit, path.steps))
    return is_array or any(obj.getLinkedObject(recursive=True) != obj for obj in path.chain)


def _is_on_the_axis(solid: Solid) -> bool:
    return bool(np.hypot(*solid.array[:2, 3]) < NEAR and abs(solid.array[2, 2]) > 0.999)


def _is_rigid(array: Any) -> bool:
    turn = array[:3, :3]
    return bool(abs(turn.T @ turn - np.eye(3)).max() < 1e-7 and np.linalg.det(turn) > 0)


def _was_edited(obj: Any) -> bool:
    """Whether it, or anything that it is made from, has changed since its file was opened."""
    return any(
        not each.Document.FileName or each.Name in state_of(each.Document).edited
        for each in (obj, *obj.OutListRecursive)
    )


def _has_failed(source: Any) -> bool:
    return "Invalid" in source.State and not source.isDerivedFrom("Part::Part2DObject")


def _common_length(first: tuple[str, ...], second: tuple[str, ...]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((depth for depth, (a, b) in pairs if a != b), min(len(first), len(second)))
