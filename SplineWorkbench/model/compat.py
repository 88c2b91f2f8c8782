"""What differs between FreeCAD's versions. Every test here is for a feature, not a number."""

from __future__ import annotations

from typing import Any

from ..catalog.models import Material


class Stateless:
    """A proxy that saves nothing itself. 0.20 asks with __getstate__, later ones with dumps."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


def is_assembly(obj: Any) -> bool:
    # By name: 0.20 has no such type to ask isDerivedFrom about.
    return getattr(obj, "TypeId", "") == "Assembly::AssemblyObject"


def is_replaying(document: Any) -> bool:
    """Whether FreeCAD is putting back stored values: opening, pasting, undoing or redoing."""
    return any(getattr(document, flag, False) for flag in ("Restoring", "Importing", "Transacting"))


def element_name(name: str) -> str:
    """`Face3` from any form of it. 1.x may put a mapped name in front, or `?` if it is lost."""
    return name.rpartition(".")[2]


def set_material(obj: Any, material: Material) -> None:
    """Give a solid the catalog's material on 1.x, unless the user has chosen another."""
    if not hasattr(obj, "ShapeMaterial"):
        return
    import Materials

    current = obj.ShapeMaterial
    if current.Name == material.name or current.Name not in ("Default", "", obj.CatalogMaterial):
        return
    made = Materials.Material()
    made.Name = material.name
    models = Materials.UUIDs()
    made.addPhysicalModel(models.Density)
    made.setPhysicalValue("Density", f"{material.density * 1e9:.0f} kg/m^3")
    if material.E and material.G:
        made.addPhysicalModel(models.IsotropicLinearElastic)
        made.setPhysicalValue("YoungsModulus", f"{material.E:.0f} MPa")
        made.setPhysicalValue("ShearModulus", f"{material.G:.0f} MPa")
    obj.ShapeMaterial = made
    obj.CatalogMaterial = material.name
