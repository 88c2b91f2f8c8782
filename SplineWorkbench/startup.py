"""Notices a spline in a file that opens, even one whose objects no longer call on the workbench."""

from __future__ import annotations

from typing import Any

import FreeCAD

from .host import observer
from .host.state import state_of


class _Openings:
    def __init__(self) -> None:
        self._opened: set[str] = set()

    def slotCreatedObject(self, obj: Any) -> None:
        if obj.Name.startswith("SplineSizing") and obj.Document.Restoring:
            self._opened.add(obj.Document.Name)

    def slotActivateDocument(self, document: Any) -> None:
        """Python hears nothing else once a file and its links have been loaded."""
        documents = FreeCAD.listDocuments()
        if not self._opened or any(each.Restoring for each in documents.values()):
            return
        from .model.sizing_object import withdraw_if_stripped

        opened, self._opened = self._opened, set()
        for name in opened & documents.keys():
            withdraw_if_stripped(documents[name])
            # An earlier release lets its user edit the model, and leaves our solids as they were.
            if state_of(documents[name]).left_behind and not documents[name].Partial:
                documents[name].recompute()


def watch_openings() -> None:
    """Called once, as FreeCAD starts. Nothing more is loaded until a spline turns up."""
    observer.subscribe(_Openings())
