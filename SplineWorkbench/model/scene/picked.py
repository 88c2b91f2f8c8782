"""From what the user names or selects to the solids of a scene."""

from __future__ import annotations

from typing import Any

import Part

from ...host.compat import element_name
from .lump_of import is_on_lump
from .solids import DocumentScene, Solid


def solids_of(scene: DocumentScene, obj: Any, subname: str = "") -> list[Solid]:
    """The solids of an object or of a selection. A picked face narrows a compound to its lump."""
    path = [name for name in subname.split(".")[:-1] if not name.startswith(";")]
    found = [solid for solid in scene.solids if _leads_to(solid, obj, path)]
    body = obj.getParentGeoFeatureGroup()
    if not found and body is not None and body.isDerivedFrom("PartDesign::Body"):
        return solids_of(scene, body)
    # An object stands for itself, and not also for each Link to the Part that it is in.
    direct = [s for s in found if obj not in s.chain or s.chain.index(obj) <= s.first_placed]
    found = direct or found
    element = element_name(subname)
    if element and any(solid.lumps > 1 for solid in found):
        return [solid for solid in found if _has_element(solid, element)]
    return found


def _leads_to(solid: Solid, obj: Any, path: list[str]) -> bool:
    if obj not in solid.chain:
        return False
    below = zip(solid.chain, solid.steps, strict=True)
    names = [(each.Name, step) for each, step in below][solid.chain.index(obj) + 1 :]
    folders = {each.Name for each in solid.chain if not hasattr(each, "Placement")}
    names = [pair for pair in names if pair[0] not in folders]
    wanted = [name for name in path if name not in folders]
    # What is left of a longer path names a feature inside a Body.
    return all(name in pair for name, pair in zip(wanted, names, strict=False))


def _has_element(solid: Solid, name: str) -> bool:
    shape = solid.source.Shape
    to_shaft = solid.matrix.multiply(shape.Placement.inverse().toMatrix())
    try:
        return is_on_lump(shape.getElement(name), to_shaft, solid)
    except (ValueError, IndexError, RuntimeError, Part.OCCError):  # it has no such element
        return False
