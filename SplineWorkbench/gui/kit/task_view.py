"""Fitting a panel to FreeCAD's task view, whose size is the user's."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCADGui

from .qt import Qt, QtCore, QtGui, QtWidgets
from .widgets import single_shot

_AROUND_THE_FORM = 24  # pixels of the task view's frame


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


def show_beside(widget: Any, form: Any, size: Any) -> None:
    """Show a widget in a window of its own, which leaves the keys to the panel's form.

    It first stands at the bottom of FreeCAD's window, on the wider side of the form.
    """
    window = _window()
    if widget.windowType() != Qt.Tool:
        widget.setParent(window, Qt.Tool)
        widget.setAttribute(Qt.WA_ShowWithoutActivating)
        whole = window.geometry().adjusted(0, 0, 0, -window.statusBar().height())
        start = form.mapToGlobal(QtCore.QPoint()).x()
        left, right = QtCore.QRect(whole), QtCore.QRect(whole)
        left.setRight(start - _AROUND_THE_FORM)
        right.setLeft(start + form.width() + _AROUND_THE_FORM)
        room = max(left, right, key=QtCore.QRect.width)
        place = QtCore.QRect(QtCore.QPoint(), size.boundedTo(room.size()))
        if room is left:
            place.moveBottomRight(room.bottomRight())
        else:
            place.moveBottomLeft(room.bottomLeft())
        widget.setGeometry(place)
    widget.show()
    widget.raise_()


class FillTaskView(QtCore.QObject):
    """Keeps a widget as tall as the room left in the scroll area around it.

    FreeCAD gives a task panel only the height that it asks for, and would scroll the verdict
    out of sight.
    """

    _FRAME_BELOW = 28

    def __init__(self, widget: Any, least: int = 300) -> None:
        """By default it is at `least` as high as an overlay allows on a screen of 768 pixels."""
        super().__init__(widget)
        self._widget, self._least = widget, least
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
            self._widget.setFixedHeight(max(room, self._least))
