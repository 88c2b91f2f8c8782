"""Following what the user clicks in the model while a panel is open."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCADGui

from ..host.compat import is_assembly
from .kit.widgets import single_shot


class PickWatcher:
    """Calls `action` soon after each click on something, from `start` until `close`.

    Meanwhile nothing can be dragged in an Assembly: a drag would end the panel's undo step.
    """

    def __init__(self, widget: Any, document: Any, action: Callable[[], object]) -> None:
        self._document = document
        self._timer = single_shot(widget, 0, action)
        self._is_started = False
        self._stilled: list[Any] = []

    def start(self) -> None:
        """Begin to watch, unless that has been done."""
        if self._is_started:
            return
        self._is_started = True
        FreeCADGui.Selection.addObserver(self)
        views = (obj.ViewObject for obj in self._document.Objects if is_assembly(obj))
        self._stilled = [view for view in views if view.EnableMovement]
        for view in self._stilled:
            view.EnableMovement = False

    def close(self) -> None:
        """Stop watching, and allow dragging again."""
        FreeCADGui.Selection.removeObserver(self)
        self._timer.stop()
        while self._stilled:
            with suppress(ReferenceError, RuntimeError):  # its document has been closed
                self._stilled.pop().EnableMovement = True

    def addSelection(self, *_: Any) -> None:
        """FreeCAD calls this at each click."""
        self._timer.start()
