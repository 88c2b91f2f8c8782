"""Keeps the active view's labels arranged and in the user's units, and lets the mouse work them.

Labels are FreeCAD's own objects, so no view provider of ours hears of them. FreeCAD's own dragging
needs an edit mode on 0.20, and keeps to the xy plane however the view is turned.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..host.compat import is_assembly
from ..host.family import kind_of, sizings
from ..host.frames import outer_placement
from ..model.labels.places import Sight
from ..model.sizing_fields import OUT_OF_DATE
from ..model.sizing_object import confirm
from ..report.label_layout import Box
from .editing import edit
from .kit.display_units import shown_unit
from .kit.qt import Qt, QtCore, QtWidgets, mouse_place, tr
from .kit.task_panel import UndoStep, is_busy
from .labels import arrange_labels, labels_in, sight_of, size_of

_LOOK_EVERY = 120  # ms
_TREMBLE = 3  # pixels: a shorter drag is a click
_MOUSE = (
    QtCore.QEvent.MouseButtonPress,
    QtCore.QEvent.MouseButtonDblClick,
    QtCore.QEvent.MouseMove,
    QtCore.QEvent.MouseButtonRelease,
)


def watch_labels() -> None:
    """From now on, lay the labels out again when the view changes."""
    _watcher().timer.start()


@cache
def _watcher() -> _Watcher:
    return _Watcher()


def _appearance(label: Any) -> tuple[Any, ...]:
    view, placement = label.ViewObject, outer_placement(label)
    places = (*placement.multVec(label.BasePosition), *label.TextPosition, *placement.Rotation.Q)
    return label.Name, label.LabelText, label.Visibility, view.FontName, view.FontSize, places


class _Watcher(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self._arranged_for: object = None
        self._units: dict[str, str] = {}  # by document: the unit of length that its labels are in
        self._mouse = _Mouse()
        self.timer = QtCore.QTimer(self)
        self.timer.setInterval(_LOOK_EVERY)
        self.timer.timeout.connect(self._look)
        for tree in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget):
            if tree.inherits("Gui::TreeWidget"):
                tree.viewport().installEventFilter(self)

    def eventFilter(self, tree: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.MouseButtonDblClick:
            return False
        selected = FreeCADGui.Selection.getSelection()
        if len(selected) != 1 or kind_of(selected[0]) != "Label":
            return False
        edit(selected[0])
        return True

    def _look(self) -> None:
        shown: Any = FreeCADGui.ActiveDocument
        if shown is not None and (shown.Document.Recomputing or shown.Document.Restoring):
            return
        if QtWidgets.QApplication.mouseButtons() != Qt.NoButton:
            return
        labels = [] if shown is None else labels_in(shown.Document)
        view = shown.ActiveView if labels else None
        if not hasattr(view, "getCameraNode"):
            self._arranged_for, self._mouse.targets = None, []
            if not FreeCAD.listDocuments():
                self.timer.stop()
            return
        self._follow_units(shown.Document)
        self._arrange(shown.Document, view, labels_in(shown.Document))

    def _follow_units(self, document: Any) -> None:
        """FreeCAD sends no signal when the user chooses other units."""
        unit = shown_unit("mm")
        if self._units.setdefault(document.Name, unit) != unit:
            self._units[document.Name] = unit
            for sizing in sizings(document):
                if sizing.Verdict != OUT_OF_DATE:  # or the recompute that is due will word them
                    confirm(sizing)

    def _arrange(self, document: Any, view: Any, labels: list[Any]) -> None:
        state = document.Name, view.getCamera(), size_of(view), [*map(_appearance, labels)]
        if state != self._arranged_for:
            self._arranged_for, sight = state, sight_of(view)
            self._mouse.targets = [
                _Target(document.Name, label.Name, place.box, place.corner, sight)
                for label, place in arrange_labels(document, sight)
            ]
            view.graphicsView().viewport().installEventFilter(self._mouse)


@dataclass(frozen=True)
class _Target:
    """A label that can be clicked. It is kept by name, since it may be deleted meanwhile."""

    document: str
    name: str
    box: Box
    corner: Any
    sight: Sight

    @property
    def label(self) -> Any:
        document = FreeCAD.ActiveDocument
        is_active = document is not None and document.Name == self.document
        return document.getObject(self.name) if document and is_active else None


class _Mouse(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self.targets: list[_Target] = []
        self._held: tuple[_Target, complex] | None = None
        self._has_moved = False
        self._step: UndoStep | None = None

    def eventFilter(self, viewport: Any, event: Any) -> bool:
        if event.type() not in _MOUSE:
            return False
        place = mouse_place(event)
        from_centre = complex(place.x() - viewport.width() / 2, viewport.height() / 2 - place.y())
        pixel = from_centre * viewport.devicePixelRatioF()
        if self._held is not None:
            self._move(*self._held, pixel)
            if event.type() == QtCore.QEvent.MouseButtonRelease:
                self._release()
            return True
        is_plain = event.button() == Qt.LeftButton and event.modifiers() == Qt.NoModifier
        if not is_plain or event.type() == QtCore.QEvent.MouseButtonRelease:
            return False
        target = next((each for each in self.targets if each.box.holds(pixel)), None)
        if target is None or target.label is None or _is_editing_something():
            return False
        if event.type() == QtCore.QEvent.MouseButtonDblClick:
            edit(target.label)
        else:
            self._held = target, pixel
            FreeCADGui.Selection.clearSelection()
            FreeCADGui.Selection.addSelection(target.label)
        return True

    def _move(self, target: _Target, start: complex, pixel: complex) -> None:
        label = target.label
        if label is None or not (self._has_moved or abs(pixel - start) > _TREMBLE):
            return
        # With a panel open, the move is part of that panel's undo step.
        if not self._has_moved and not is_busy(label.Document):
            self._step = UndoStep(label.Document, tr("Move label"))
        self._has_moved = True
        label.TextPosition = target.corner + target.sight.step(label, pixel - start)
        label.purgeTouched()

    def _release(self) -> None:
        if self._step is not None:
            self._step.end(keep=True)
        self._held, self._has_moved, self._step = None, False, None


def _is_editing_something() -> bool:
    """Whether a sketch or the like takes the clicks. An Assembly in edit does not count."""
    edited = FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.getInEdit()
    return edited is not None and not is_assembly(getattr(edited, "Object", None))
