"""What the sizing and its items share: values that are typed, bound, or follow a source."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, ClassVar

from ..errors import InputError
from ..language import say
from . import references
from .base import Proxy
from .compat import is_replaying
from .fields import (
    HIDDEN,
    LENGTH,
    RESULT,
    TEXT,
    TEXTS,
    Field,
    expressions,
    get_value,
    put,
    set_value,
)

SOURCE_FIELDS = (
    Field("SourceKey", TEXT, "Source", "Names the finding that this came from", flags=HIDDEN),
    # Hidden links are no dependencies, so a source may depend on us without making a cycle.
    Field("Sources", "App::PropertyLinkListHidden", "Source", say("Where values are read from")),
    Field("Origin", TEXT, "Source", say("Where this was found"), flags=RESULT),
    Field("Edited", TEXTS, "Source", say("Properties that no longer follow the source")),
)


class Inputs(Proxy):
    """An object whose properties go into the duty, and may follow a source in the model."""

    _showing: ClassVar[bool] = False

    @staticmethod
    @contextmanager
    def showing() -> Iterator[None]:
        """Within this we write values that were read from the model, so a change is not an edit."""
        before, Inputs._showing = Inputs._showing, True
        try:
            yield
        finally:
            Inputs._showing = before

    @staticmethod
    def is_edit(obj: Any) -> bool:
        """Whether a change that is under way comes from the user or a script."""
        return not (Inputs._showing or is_replaying(obj.Document))

    def onChanged(self, obj: Any, name: str) -> None:
        """Note an edited property in `Edited`, so that it no longer follows its source."""
        if not self.is_edit(obj) or obj.Document.Recomputing or not hasattr(obj, "Edited"):
            return
        if name in getattr(obj, "ZeroMeant", ()) and getattr(obj, name):
            obj.ZeroMeant = [other for other in obj.ZeroMeant if other != name]
        if name in ("Position", "Start", "End") and references.link_of(obj) is None:
            put(obj, "ReferenceRecord", "")  # a typed place replaces a reference that is gone
        is_input = any(field.name == name and field.key for field in self.fields)
        if obj.SourceKey and is_input and name not in obj.Edited:
            obj.Edited = [*obj.Edited, name]

    def update(self, obj: Any) -> None:
        """Show what each expression gives, in the property's own unit."""
        # FreeCAD has just stored 12 N·m as 12000000. The sizing reports what cannot be read.
        bound = {path.partition(".")[0] for path in expressions(obj)}
        for field in self.fields:
            if field.name in bound and field.key and field.type != LENGTH:
                with suppress(InputError), self.showing():
                    set_value(obj, field.name, get_value(obj, field.name))
