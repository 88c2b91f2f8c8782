"""The axis that the user has picked, with every bore that lies on it."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from ...host.bores import cylinder_of, surface_of
from ...host.compat import element_name, is_assembly, path_of
from ...host.family import containers_of, kind_of, shaft_of
from ...host.frames import world_placement
from ...moved import names_that_left
from ...reading.thresholds import FIT, NEAR, TOUCHING
from ..scene.lumps import lumps_of
from ..scene.solids import Solid
from ..scene.walk import Path, Walk, is_broken
from .bores import Bore, bores_through
from .line import AxisLine, line_through

__getattr__ = names_that_left(__name__)

_Z = Vector(0, 0, 1)


class PickedAxis:
    """The axis of the bore that the user has picked, which other modules call the site.

    Its `frame` is a placement in the world, with z along the axis and y as near to up as it can be.
    `solids` and `bores` are in that frame. `bore` is the one that was picked.
    """

    def __init__(self, path: Path, frame: Any, radius: float, length: float, but: Any) -> None:
        """`length` is that of a picked cylinder, about the frame's origin; 0 for a rim."""
        self.path, self.frame, self.is_edge = path, frame, not length
        self.document = path.chain[0].Document
        every_solid = _solids(self.document, frame)
        self.solids = [s for s in every_solid if but is None or shaft_of(s.source) != but]
        crossed = [solid for solid in self.solids if _may_cross_the_axis(solid)]
        self.shafts = [solid for solid in crossed if _is_a_shaft_along_z(solid)]
        parts = [solid for solid in crossed if kind_of(solid.source) not in ("Shaft", "Nut")]
        every = [bore for solid in parts for bore in bores_through(solid)]
        self.bore = self._picked(every, radius, length)
        self.bores = [bore for bore in every if bore is self.bore or self._is_free(bore)]
        self.clicked = 0.0  # along z

    @property
    def label(self) -> str:
        """What the user calls the picked part."""
        return self.bore.solid.whole_label if self.bore.solid else str(self.path.chain[-1].Label)

    @cached_property
    def line(self) -> AxisLine:
        """Which of the bores hold a shaft, and which slide on it."""
        return line_through(self.bore, self.bores, self.solids)

    @cached_property
    def taken_by(self) -> Any:
        """The shaft that is in the picked bore already, if there is one."""
        start, end = self.bore.start, self.bore.end
        if start == end:
            start, end = start - 2 * TOUCHING, end + 2 * TOUCHING
        through = (s for s in self.shafts if min(end, s.box[1, 2]) - max(start, s.box[0, 2]) > 0.01)
        return next((solid.source for solid in through), None)

    def container(self, active: Any = None) -> Any:
        """Where the set belongs: in the Assembly, or else the Part that has all the axis's bores.

        `active` is the Part or the Assembly that the user is working in.
        """
        around = _holders(self.path.chain)
        if assemblies := [obj for obj in around if is_assembly(obj)]:
            return assemblies[-1]
        if active in around:
            return active
        chains = [bore.solid.chain for bore in self.bores if bore.solid]
        shared = [obj for obj in around if all(obj in chain for chain in chains)]
        return shared[-1] if shared else active or self.document

    def way_to_the_machine(self) -> int:
        """From the picked bore to the bulk of what is drawn; 0 if that lies level with it."""
        boxes = np.array([solid.rough_box for solid in self.solids]).reshape(-1, 2, 3)
        volumes = (boxes[:, 1] - boxes[:, 0]).prod(axis=1)
        if not volumes.sum():
            return 0
        centre = np.average(boxes[:, :, 2].mean(axis=1), weights=volumes)
        beyond = abs(centre - self.bore.middle) - self.bore.length / 2
        return int(np.sign(centre - self.bore.middle)) if beyond > NEAR else 0

    def _picked(self, bores: list[Bore], radius: float, length: float) -> Bore:
        """A click on a rim, a chamfer, a recess or the outside of a ring means its bore."""
        own = [bore for bore in bores if bore.solid and self._is_picked(bore.solid)]
        if not own:
            solid = next((solid for solid in self.solids if self._is_picked(solid)), None)
            return Bore(-length / 2, length / 2, 0.0 if solid else radius, solid)

        def distance(bore: Bore) -> tuple[float, ...]:
            is_it = abs(bore.radius - radius) < TOUCHING
            gap = max(bore.face(1), -bore.face(-1), 0.0)
            return round(gap, 1), not is_it, abs(bore.radius - radius)

        bore = min(own, key=distance)
        while inner := [other for other in own if bore.is_recess_of(other)]:
            self.is_edge, bore = True, inner[0]
        return bore

    def _is_picked(self, solid: Solid) -> bool:
        """The pick may go on to a feature of a Body, and may name folders that the walk skips."""
        picked, own = (_without_folders(each) for each in (self.path, solid))
        return picked[: len(own)] == own

    def _is_free(self, bore: Bore) -> bool:
        """Not in another spline, nor beyond one."""
        low, high = min(bore.start, self.bore.start), max(bore.end, self.bore.end)
        return bore.is_whole and not any(
            s.box[0, 2] < high - TOUCHING and s.box[1, 2] > low + TOUCHING for s in self.shafts
        )


def site_at(root: Any, subname: str, point: Any = None, but: Any = None) -> PickedAxis | None:
    """For a selected round face or edge; None for anything else.

    `point` is where it was hit, in the world. The set of the shaft `but` is overlooked.
    """
    path = _path(root, subname)
    name = element_name(subname)
    if path is None or not name.startswith(("Face", "Edge")):
        return None
    source, matrix = path.placed()
    try:
        shape = source.Shape
        element = shape.getElement(name)
    except (AttributeError, IndexError, ValueError, RuntimeError, Part.OCCError):
        return None
    if element is None or (circle := _circle_of(element)) is None:
        return None
    matrix = matrix.multiply(shape.Placement.inverse().toMatrix())
    centre, axis, radius = circle
    across = FreeCAD.Rotation(_Z, axis).multVec(Vector(radius, 0, 0))
    at, ahead, rim = (matrix.multVec(centre + step) for step in (Vector(), axis, across))
    frame = FreeCAD.Placement(at, _upright((ahead - at).normalize(), path.placed()[1]))
    length = 0.0
    if isinstance(element, Part.Face) and cylinder_of(element):
        along = [
            matrix.multVec(each.Point).dot((ahead - at).normalize()) for each in element.Vertexes
        ]
        length = max(along, default=0.0) - min(along, default=0.0)
    site = PickedAxis(path, frame, (rim - at).Length, length, but)
    if point is not None and length:
        site.clicked = frame.inverse().multVec(point).z
    return site


def axis_of_a_bar(root: Any, subname: str) -> PickedAxis | None:
    """For a selected round bar, whichever face was clicked; None for anything else."""
    path = _path(root, subname)
    if path is None or not path.placed()[0].isDerivedFrom("Part::Feature"):
        return None
    faces = path.placed()[0].Shape.Faces
    index = max(range(len(faces)), key=lambda each: faces[each].Area, default=None)
    if index is None or (cylinder := cylinder_of(faces[index])) is None or cylinder.is_hollow:
        return None
    return site_at(root, f"{path_of(subname)}Face{index + 1}")


def axis_of_a_shaft(shaft: Any) -> PickedAxis:
    """The axis of a spline, in its own frame, as if the spline were not there."""
    path = _path(shaft, "")
    assert path is not None
    return PickedAxis(path, world_placement(shaft), 0.0, 0.0, shaft)


def _path(root: Any, subname: str) -> Path | None:
    names = subname.partition(";")[0].split(".")[:-1]  # a ";" starts an element's long name
    chain = [*containers_of(root)[::-1], root]
    steps = [obj.Name for obj in chain]
    for count, name in enumerate(names, 1):
        obj = root.getSubObject("".join(f"{each}." for each in names[:count]), retType=1)
        if obj is None:
            return None
        elements = getattr(chain[-1], "ElementList", ())
        steps.append(str(elements.index(obj)) if obj in elements else name)
        chain.append(obj)
    return Path(tuple(chain), tuple(steps))


def _circle_of(element: Any) -> tuple[Any, Any, float] | None:
    """A centre, an axis and a radius: of a rim, a cylinder, a chamfer or a ring's flat side."""
    if isinstance(element, Part.Edge):
        return _rim(element)
    if cylinder := cylinder_of(element):
        return cylinder.centre, cylinder.axis, cylinder.radius
    rims = [_rim(edge) for edge in element.Edges if not edge.Degenerated]
    circles = sorted(filter(None, rims), key=lambda circle: circle[2])
    is_flat = isinstance(surface_of(element), Part.Plane)
    if not circles or (is_flat and len(circles) < len(rims)):
        return None
    if isinstance(surface := surface_of(element), Part.Toroid):
        circles = [circle for circle in circles if abs(circle[1].dot(surface.Axis)) > 0.9995]
    centre, axis, _ = circles[0]
    is_turned = all((other - centre).cross(axis).Length < FIT for other, _, _ in circles)
    return circles[0] if is_turned else None


def _rim(edge: Any) -> tuple[Any, Any, float] | None:
    """Also where an import has turned the circle into a B-spline."""
    points = edge.discretize(8)
    first, second, third = points[0], points[2], points[5]
    if (second - first).cross(third - first).Length < 1e-6:
        return None
    circle = Part.Circle(first, second, third)
    centre, axis, radius = circle.Location, circle.Axis, circle.Radius
    is_round = all(
        abs((point - centre).Length - radius) < TOUCHING and abs((point - centre).dot(axis)) < 0.01
        for point in points
    )
    return (centre, axis, radius) if is_round else None


def _upright(axis: Any, matrix: Any) -> Any:
    """With z along the axis, the same way for any pick, and y along one of the part's axes."""
    leading = max(tuple(axis), key=lambda part: round(abs(part), 6))
    axis = axis if leading > 0 else -axis
    own = [Vector(*matrix.A[column:12:4]).normalize() for column in range(3)]
    across = [each * sign for each in own for sign in (1, -1) if abs(each.dot(axis)) < 0.9]
    up = Vector(0, 1, 0) if abs(axis.z) > 0.9 else _Z
    return FreeCAD.Rotation(Vector(), max(across, key=up.dot), axis, "ZYX")


def _solids(document: Any, frame: Any) -> list[Solid]:
    found = []
    for path in Walk().document(document):
        if path.hidden_at < 0 and not is_broken(path.chain[-1]):
            source, matrix = path.placed()
            lumps, matrix = lumps_of(source), frame.inverse().toMatrix().multiply(matrix)
            found += [
                Solid(path.chain, path.steps, source, matrix, lump, index, len(lumps))
                for index, lump in enumerate(lumps)
            ]
    return found


def _may_cross_the_axis(solid: Solid) -> bool:
    low, high = solid.rough_box[:, :2]
    return solid.is_measured and bool((low < NEAR).all() and (high > -NEAR).all())


def _is_a_shaft_along_z(solid: Solid) -> bool:
    is_coaxial = abs(solid.array[2, 2]) > 0.999 and np.hypot(*solid.array[:2, 3]) < NEAR
    return kind_of(solid.source) == "Shaft" and bool(is_coaxial)


def _holders(chain: tuple[Any, ...]) -> list[Any]:
    """The Parts and Assemblies on the way, as far as the first Link."""
    found = []
    for obj in chain:
        if obj.getLinkedObject(recursive=True) != obj or obj.TypeId == "Assembly::AssemblyLink":
            break
        if obj.isDerivedFrom("App::Part"):
            found.append(obj)
    return found


def _without_folders(path: Path | Solid) -> list[str]:
    steps = zip(path.chain, path.steps, strict=True)
    return [step for obj, step in steps if hasattr(obj, "Placement")]
