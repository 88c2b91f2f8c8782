"""What a shaft and a nut share: a shape and a material from the catalog, and a default label."""

from __future__ import annotations

from typing import Any

from ..catalog.models import Material
from .base import Proxy
from .compat import set_material
from .fields import INTERNAL, TEXT, Field

SOLID_FIELDS = (
    Field("CatalogMaterial", TEXT, "Spline", "The material last given", flags=INTERNAL),
    Field("GivenLabel", TEXT, "Spline", "The label last given", flags=INTERNAL),
)


class Solid(Proxy):
    type_id = "Part::FeaturePython"

    def show(self, obj: Any, shape: Any, material: Material, name: str) -> None:
        shape.Placement = obj.Placement
        obj.Shape = shape
        set_material(obj, material)
        if obj.GivenLabel in ("", obj.Label):
            self._name(obj, f"{name} {self.kind.lower()}")

    @staticmethod
    def _name(obj: Any, label: str) -> None:
        if not obj.Label.startswith(label):
            obj.Label = label
        obj.GivenLabel = obj.Label  # FreeCAD may have added a number
