"""Making room for a panel in FreeCAD's task view."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from .qt import Qt, QtCore, QtWidgets
from .widgets import single_shot

_DOCK_WIDTH = 380


def widen_dock(form: Any) -> None:
    """FreeCAD cuts off a panel that is wider than its dock, which starts out narrow."""
    window = FreeCADGui.getMainWindow()
    for candidate in window.findChildren(QtWidgets.QDockWidget):
        if candidate.isAncestorOf(form) and candidate.width() < _DOCK_WIDTH:
            window.resizeDocks([candidate], [_DOCK_WIDTH], Qt.Horizontal)


def _enclosing(widget: Any, kind: type) -> Any:
    parent = widget.parentWidget()
    return parent if parent is None or isinstance(parent, kind) else _enclosing(parent, kind)


class FillTaskView(QtCore.QObject):
    """Keeps a widget as tall as the room left in the scroll area around it.

    FreeCAD gives a task panel only the height that it asks for, and would scroll the verdict
    out of sight.
    """

    _LEAST_HEIGHT = 380
    _FRAME_BELOW = 28

    def __init__(self, widget: Any) -> None:
        super().__init__(widget)
        self._widget = widget
        self._area = _enclosing(widget, QtWidgets.QScrollArea)
        if self._area is not None:
            self._later = single_shot(self, 0, self._fit)
            self._area.installEventFilter(self)
            widget.installEventFilter(self)
            self._later.start()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.Move, QtCore.QEvent.Show):
            self._later.start()
        return False

    def _fit(self) -> None:
        top = self._widget.mapTo(self._area.widget(), QtCore.QPoint()).y()
        room = self._area.viewport().height() - top - self._FRAME_BELOW
        self._widget.setFixedHeight(max(room, self._LEAST_HEIGHT))
