"""Making room for a panel in FreeCAD's task view."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCADGui

from .qt import Qt, QtCore, QtWidgets
from .widgets import single_shot

_DOCK_WIDTH = 380


def widen_dock(form: Any) -> None:
    """Widen the dock to hold the form. FreeCAD starts with a narrow one, and cuts the form off."""
    for dock in _around(form, QtWidgets.QDockWidget):
        if dock.width() < _DOCK_WIDTH:
            _window().resizeDocks([dock], [_DOCK_WIDTH], Qt.Horizontal)


class WideDock:
    """Lends a panel room from the 3D view while it is open."""

    _LEFT_OVER = 300

    def __init__(self) -> None:
        self._name, self._before = "", 0

    def widen(self, form: Any, width: int) -> None:
        """Widen the dock as far as the window allows. A floating dock is left as it is."""
        width = min(width, _window().width() - self._LEFT_OVER)
        for dock in _around(form, QtWidgets.QDockWidget):
            if dock.width() < width and not dock.isFloating():
                self._name, self._before = dock.objectName(), max(dock.width(), _DOCK_WIDTH)
                _window().resizeDocks([dock], [width], Qt.Horizontal)

    def restore(self) -> None:
        """Give the dock its old width at once, so that the 3D view can be fitted to its own."""
        if self._name and (dock := _window().findChild(QtWidgets.QDockWidget, self._name)):
            _window().resizeDocks([dock], [self._before], Qt.Horizontal)
            QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.LayoutRequest)
        self._name = ""


@cache
def _window() -> Any:
    """Kept for good, and with it the wrappers of the widgets that are found through it."""
    return FreeCADGui.getMainWindow()


def _around(widget: Any, kind: type) -> list[Any]:
    """FreeCAD's own widgets. Never keep one, or climb to it with parentWidget().

    PySide would tie it to our panel, and delete it when the panel is collected.
    """
    return [found for found in _window().findChildren(kind) if found.isAncestorOf(widget)]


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
        self._later = single_shot(self, 0, self._fit)
        for watched in (widget, *_around(widget, QtWidgets.QScrollArea)):
            watched.installEventFilter(self)
        self._later.start()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Fit the content again soon after the task view changes."""
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.Move, QtCore.QEvent.Show):
            self._later.start()
        return False

    def _fit(self) -> None:
        for area in _around(self._widget, QtWidgets.QScrollArea)[-1:]:
            top = self._widget.mapTo(area.widget(), QtCore.QPoint()).y()
            room = area.viewport().height() - top - self._FRAME_BELOW
            self._widget.setFixedHeight(max(room, self._LEAST_HEIGHT))
