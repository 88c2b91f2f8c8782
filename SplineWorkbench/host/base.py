"""What every object of this workbench has: a kind, a format version and declared properties.

Saved documents name each proxy class by its module. Never move or rename one.
"""

from __future__ import annotations

from typing import Any, ClassVar

from ..language import localised, say
from . import migrations, observer
from .fields import INTERNAL, TEXT, Field
from .state import state_of

IDENTITY = (
    Field("SplineKind", TEXT, "Spline", "What this object is", flags=INTERNAL),
    Field("FormatVersion", "App::PropertyInteger", "Spline", "Its format", flags=INTERNAL),
)

# Global, so that the user may sort our objects into other containers without a scope warning.
SHAFT_LINK = Field("Shaft", "App::PropertyLinkGlobal", "Spline", say("The shaft this belongs to"))
GLYPH = Field("Glyph", "App::PropertyVectorList", "Spline", "Triangles to draw", flags=INTERNAL)


class Proxy:
    """All state is in the object's properties, so that a file opens without this class too."""

    kind: ClassVar[str]
    title: ClassVar[str]  # what people call that kind
    type_id: ClassVar[str] = "App::FeaturePython"
    fields: ClassVar[tuple[Field, ...]] = ()
    by_kind: ClassVar[dict[str, type[Proxy]]] = {}
    _saver_format = 1  # of the release that last saved the object, as far as that says

    def __init_subclass__(cls) -> None:
        if "kind" in vars(cls):
            Proxy.by_kind[cls.kind] = cls

    @classmethod
    def create(cls, document: Any, label: str, container: Any = None) -> Any:
        """A new object of this kind with all its properties, in `container` if one is given."""
        obj = document.addObject(cls.type_id, f"Spline{cls.kind}")
        obj.Label = localised(label)
        mark(obj, cls.kind)
        for field in cls.fields:
            field.add_to(obj)
        obj.Proxy = cls()
        if container is not None:
            container.addObject(obj)
        observer.announce(observer.SPLINE_OBJECT_ADDED, obj)
        return obj

    def onDocumentRestored(self, obj: Any) -> None:
        """Bring an object that was opened or pasted up to today's format."""
        if self._saver_format < obj.FormatVersion <= migrations.FORMAT:
            state_of(obj.Document).left_behind.add(obj.Name)
        migrations.upgrade(obj, self.fields)
        observer.announce(observer.SPLINE_OBJECT_ADDED, obj)

    def dumps(self) -> Any:
        """This release's format. Not in a property, which an earlier release would save again."""
        return migrations.FORMAT

    def loads(self, state: object) -> None:
        """Note the format of the release that saved the file."""
        if isinstance(state, int):
            self._saver_format = state

    __getstate__ = dumps
    __setstate__ = loads

    def execute(self, obj: Any) -> None:
        """FreeCAD's recompute. An object from a newer release is left as it was saved."""
        if not migrations.is_newer(obj):
            self.update(obj)

    def update(self, obj: Any) -> None:
        """Recompute an object whose format is known."""


def mark(obj: Any, kind: str) -> None:
    """Stamp an object as ours, with its kind and today's format."""
    for field in IDENTITY:
        field.add_to(obj)
    obj.SplineKind = kind
    obj.FormatVersion = migrations.FORMAT
