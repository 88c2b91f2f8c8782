"""What differs between FreeCAD's versions. Every test here is for a feature, not a number."""

from __future__ import annotations

from typing import Any

import Part

from ..catalog.models import Material

_GENERIC_STEEL = "90bbd8ef-8623-4d78-b3bf-e0bdb9b74dd3"
# From 1.0 a shape can name its elements, and FreeCAD keeps each link on the name that it picked.
HAS_ELEMENT_NAMES = hasattr(Part.Shape, "setElementName")


class Stateless:
    """A proxy that saves nothing itself. 0.20 asks with __getstate__, later ones with dumps."""

    def dumps(self) -> None:
        """Nothing to save: the state is in the properties."""

    def loads(self, state: object) -> None:
        """Nothing to restore."""

    __getstate__ = dumps
    __setstate__ = loads


def is_assembly(obj: Any) -> bool:
    """Whether it is an Assembly of FreeCAD 1.0 or later."""
    # By name: 0.20 has no such type to ask isDerivedFrom about.
    return getattr(obj, "TypeId", "") == "Assembly::AssemblyObject"


def is_replaying(document: Any) -> bool:
    """Whether FreeCAD is putting back stored values: opening, pasting, undoing or redoing."""
    return any(getattr(document, flag, False) for flag in ("Restoring", "Importing", "Transacting"))


def element_name(name: str) -> str:
    """`Face3` from any form of it. 1.x may put a mapped name in front, or `?` if it is lost."""
    return name.rpartition(".")[2]


def path_of(subname: str) -> str:
    """The objects that a subname passes through: `Body.Pad.` from `Body.Pad.Face3`."""
    path = subname.partition(";")[0]  # a ";" starts an element's long name
    return path[: path.rfind(".") + 1]


def with_element_names(shape: Any, names: dict[str, str]) -> Any:
    """The same shape, which now has these names for its elements if FreeCAD can keep any."""
    if HAS_ELEMENT_NAMES:
        shape.ElementMap = {name: element for element, name in names.items()}
    return shape


def lasting_names(shape: Any) -> dict[str, str]:
    """FreeCAD's own name for each element that has one, such as a Pad's faces from 1.0."""
    names = shape.ElementReverseMap if HAS_ELEMENT_NAMES else {}
    return {element: name if isinstance(name, str) else name[0] for element, name in names.items()}


def physical_value(material: Any, name: str) -> Any:
    """A figure of a 1.x material, such as its Density. None if it has none."""
    return material.getPhysicalValue(name) if material.hasPhysicalProperty(name) else None


def follow_material(obj: Any, source: Any, last_given: str) -> str:
    """Give a solid the source's material on 1.x, unless the user has chosen another.

    Returns the id of the material that it was last given, to be passed in the next time.
    """
    if "ShapeMaterial" not in source.PropertiesList:
        return last_given
    # By name: FreeCAD takes any call on an attribute's value for a change of that attribute.
    own, wanted = (each.getPropertyByName("ShapeMaterial") for each in (obj, source))
    if own.Name != "Default" and last_given != own.UUID:
        return last_given
    own_density, wanted_density = (physical_value(each, "Density") for each in (own, wanted))
    if own.UUID != wanted.UUID or str(own_density) != str(wanted_density):
        obj.ShapeMaterial = wanted
    return str(wanted.UUID)


def set_material(obj: Any, material: Material) -> None:
    """Give a solid the catalog's material on 1.x, unless the user has chosen another.

    A document saves only a library card's id. So this is the library's steel with the catalog's
    values put in, which are put in again on opening; without the workbench it is plain steel.
    """
    if not hasattr(obj, "ShapeMaterial"):
        return
    import Materials

    current = obj.ShapeMaterial
    is_ours = current.Name == "Default" or current.UUID == _GENERIC_STEEL
    if current.Name == material.name or not is_ours:
        return
    try:
        made = Materials.MaterialManager().getMaterial(_GENERIC_STEEL)
    except LookupError:  # the user has switched the built-in library off
        return
    made.Name = material.name
    made.setPhysicalValue("Density", f"{material.density * 1e9:.0f} kg/m^3")
    for name, modulus in (("YoungsModulus", material.E), ("ShearModulus", material.G)):
        if modulus and made.hasPhysicalProperty(name):
            made.setPhysicalValue(name, f"{modulus:.0f} MPa")
    obj.ShapeMaterial = made
