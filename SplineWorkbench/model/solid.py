"""What our solids share: named elements, and for a shaft or a nut a material and a label."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD

from ..catalog.models import Material
from ..errors import InputError
from ..geometry.naming.elements import Names
from ..host.base import Proxy
from ..host.compat import set_material
from ..host.fields import INTERNAL, TEXT, Field, put
from ..host.migrations import is_newer
from ..language import localised, say
from ..moved import names_that_left
from .attached.follow import FIELDS, adopt, replace_shape

__getattr__ = names_that_left(__name__)

GIVEN_LABEL = Field("GivenLabel", TEXT, "Spline", "The label last given", flags=INTERNAL)
NAMES = (*FIELDS, Field("NamedShape", TEXT, "Spline", "Tells the shape named", flags=INTERNAL))


class Named(Proxy):
    """The base of the objects whose faces, edges and vertices have meanings."""

    type_id = "Part::FeaturePython"

    def names(self, obj: Any, shape: Any) -> Names:
        """The meanings in a shape that is this object's, in its own axes."""
        raise NotImplementedError

    def onDocumentRestored(self, obj: Any) -> None:
        """Name a shape that an earlier release has made, or has changed since we named it."""
        super().onDocumentRestored(obj)
        if is_newer(obj) or not obj.Shape.Solids:
            return
        if not obj.Elements or obj.NamedShape != _print(obj.Shape):
            shape = obj.Shape.copy()
            shape.Placement = FreeCAD.Placement()
            with suppress(InputError):
                adopt(obj, self.names(obj, shape))
                obj.NamedShape = _print(shape)

    def take_shape(self, obj: Any, shape: Any) -> None:
        """Take a shape that is given in the object's own axes, with all that is attached."""
        names = self.names(obj, shape)
        put(obj, "NamedShape", _print(shape))
        shape.Placement = obj.Placement
        replace_shape(obj, shape, names)


def _print(shape: Any) -> str:
    return f"{len(shape.Faces)} {len(shape.Edges)} {shape.Length:.2f}"


class CatalogSolid(Named):
    """The base of the objects that have a shape from the catalog."""

    def material(self, obj: Any) -> Material:
        """The catalog's material for this object."""
        raise NotImplementedError

    def onDocumentRestored(self, obj: Any) -> None:
        """Put the material's values in again, as a document saves only its card's id."""
        super().onDocumentRestored(obj)
        with suppress(InputError):
            set_material(obj, self.material(obj))

    def show(self, obj: Any, shape: Any, name: str) -> None:
        """Take the shape and the material, and a label from `name` unless the user gave one."""
        self.take_shape(obj, shape)
        set_material(obj, self.material(obj))
        if obj.GivenLabel in ("", obj.Label):
            label = say("{} shaft", name) if self.kind == "Shaft" else say("{} nut", name)
            self._name(obj, localised(label))

    @staticmethod
    def _name(obj: Any, label: str) -> None:
        if not obj.Label.startswith(label):
            obj.Label = label
        obj.GivenLabel = obj.Label  # FreeCAD may have added a number
