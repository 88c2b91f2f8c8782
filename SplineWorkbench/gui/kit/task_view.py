"""Fitting a panel to FreeCAD's task view, whose size is the user's."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCADGui

from .qt import QtCore, QtGui, QtWidgets
from .widgets import single_shot


@cache
def _window() -> Any:
    """Kept for good, and with it the wrappers of the widgets that are found through it."""
    return FreeCADGui.getMainWindow()


def _around(widget: Any, kind: type) -> list[Any]:
    """FreeCAD's own widgets. Never keep one, or climb to it with parentWidget().

    PySide would tie it to our panel, and delete it when the panel is collected.
    """
    return [found for found in _window().findChildren(kind) if found.isAncestorOf(widget)]


def keep_lists_readable(form: Any) -> None:
    """With no theme, an overlay writes lists in white, though the panel's lists are white too."""
    application = QtWidgets.QApplication.instance()
    if not application.styleSheet():
        ink = application.palette().color(QtGui.QPalette.Text).name()
        form.setStyleSheet(f"QAbstractItemView:enabled {{color: {ink}}}")


class FillTaskView(QtCore.QObject):
    """Keeps a widget as tall as the room left in the scroll area around it.

    FreeCAD gives a task panel only the height that it asks for, and would scroll the verdict
    out of sight.
    """

    _LEAST_HEIGHT = 300  # as an overlay has on a screen that is 768 pixels high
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
