"""The solids of an object's shape in its own coordinates, each measured once for all its Links."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement

from ...host.state import state_of
from .faces import tight_box


@dataclass(eq=False)
class Lump:
    """One solid or, with no shape, the bounds of a mesh or of loose faces."""

    shape: Any
    bounds: Any

    @cached_property
    def corners(self) -> Any:
        """Of its bounds, as rows of x, y, z and 1."""
        box = self.bounds
        limits = ((box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax), (1.0,))
        return np.array(list(product(*limits)))

    @cached_property
    def tight_corners(self) -> Any:
        """Its lowest and highest corner, without the slack of a B-spline's bounds."""
        return tight_box(self.shape)

    @cached_property
    def volume(self) -> float:
        """In mm³, also for a solid that was imported inside out."""
        if not self.shape:
            return 0.0
        moment, radius = self._principal["Moments"][0], self._principal["RadiusOfGyration"][0]
        return abs(moment) / radius**2 if radius > 0 else 0.0

    @cached_property
    def _principal(self) -> dict[str, Any]:
        """Each mass property is integrated anew when it is asked for, so this serves for two."""
        return dict(self.shape.PrincipalProperties)

    @cached_property
    def centre(self) -> Any:
        """Of its volume."""
        return self.shape.CenterOfMass if self.volume else self.bounds.Center

    @cached_property
    def spread(self) -> Any:
        """The mean of r·rᵀ about its centre, in mm², which any matrix can be applied to."""
        if not self.volume:
            return np.diag([getattr(self.bounds, f"{axis}Length") ** 2 / 12 for axis in "XYZ"])
        names = (f"{which}AxisOfInertia" for which in ("First", "Second", "Third"))
        axes = np.array([tuple(self._principal[name]) for name in names])
        inertia = axes.T @ np.diag(np.square(self._principal["RadiusOfGyration"])) @ axes
        return np.eye(3) * inertia.trace() / 2 - inertia


def lumps_of(source: Any) -> list[Lump]:
    """Nothing for a sketch, a datum or a lone face. Kept until the object's shape changes."""
    if source.isDerivedFrom("Mesh::Feature"):
        mesh = source.Mesh.copy()
        mesh.Placement = Placement()
        return [Lump(None, mesh.BoundBox)] if mesh.CountFacets else []
    shape = source.Shape
    if shape.isNull():
        return []
    known = state_of(source.Document).lumps
    if source.Name not in known or not known[source.Name][0].isPartner(shape):
        known[source.Name] = shape, _split(shape)
    return known[source.Name][1]


def _split(shape: Any) -> list[Lump]:
    # A copy has no triangles. In the window, bounds would come from those, and differ.
    own = shape.copy(False)  # noqa: FBT003
    own.Placement = Placement()
    solids = own.Solids
    lumps = [Lump(solid, solid.BoundBox) for solid in solids]
    if own.countElement("Face") - sum(solid.countElement("Face") for solid in solids) > 1:
        used = {face.hashCode() for solid in solids for face in solid.Faces}
        loose = Part.makeCompound([face for face in own.Faces if face.hashCode() not in used])
        lumps.append(Lump(None, loose.BoundBox))
    return lumps
