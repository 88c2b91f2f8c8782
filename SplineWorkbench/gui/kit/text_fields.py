"""Fields in which Enter takes the text and Esc takes it back, and neither closes the panel."""

from __future__ import annotations

from typing import Any

from ...moved import names_that_left
from .qt import Qt, QtCore, QtGui, QtWidgets
from .typing_pause import note_key
from .widgets import FIELDS, WheelNeedsFocus

__getattr__ = names_that_left(__name__)

# With the focus on one of these, Esc does not cancel the panel.
_SPARED = (*FIELDS, QtWidgets.QAbstractItemView, QtWidgets.QAbstractButton)


def is_undo(event: Any) -> bool:
    """Whether a key event is Ctrl+Z, or whatever means Undo on this system."""
    return bool(event.matches(QtGui.QKeySequence.Undo))


def _is_answered(field: Any, event: Any) -> bool:
    """Note a key, and answer Esc before any shortcut of FreeCAD's can.

    A field in which nothing is being typed has nothing to undo, so it passes that key on.
    """
    kind = event.type()
    if kind not in (QtCore.QEvent.KeyPress, QtCore.QEvent.ShortcutOverride):
        return False
    if kind == QtCore.QEvent.KeyPress:
        note_key()
    if is_undo(event) and not field.is_edited:
        event.ignore()
        return True
    if event.key() != Qt.Key_Escape:
        return False
    field.revert()  # at either event, since an overlay that is folded away takes the key press
    event.accept()
    return True


class LineEdit(QtWidgets.QLineEdit):
    """A line edit that knows the text from which the user's typing started."""

    def __init__(self) -> None:
        super().__init__()
        self._shown = ""

    @property
    def is_edited(self) -> bool:
        """Whether it holds text that has not been taken."""
        return bool(self.text() != self._shown)

    def revert(self) -> None:
        """Drop what has been typed."""
        self._show_text(self._shown)
        self.selectAll()

    def event(self, event: Any) -> bool:
        """Esc reverts the field."""
        return _is_answered(self, event) or bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        """Enter on edited text goes no further than the field."""
        was_edited = self.is_edited
        super().keyPressEvent(event)
        if was_edited and event.text() == "\r":
            event.accept()

    def _show_text(self, text: str, *, keep_typing: bool = False) -> None:
        is_typed_in = keep_typing and self.hasFocus() and self.is_edited
        self._shown = text
        if is_typed_in or self.text() == text:
            return
        QtWidgets.QLineEdit.setText(self, text)
        if self.hasFocus():
            self.selectAll()  # Else the next keys would go in front of the new text.
        else:
            self.setCursorPosition(0)


class TextField(LineEdit):
    """A line of plain text, such as a name or a search."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setText(text)
        self.editingFinished.connect(self._take)

    def setText(self, text: str) -> None:
        """Show the text, and make it the one that Esc goes back to."""
        self._show_text(text)

    def show_value(self, text: str) -> None:
        """As `setText`, but leave alone any text that the user is typing."""
        self._show_text(text, keep_typing=True)

    def _take(self) -> None:
        self._shown = self.text()


class WholeBox(WheelNeedsFocus, QtWidgets.QSpinBox):
    """A count. Typed digits are taken together, by Enter or by leaving the box."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.StrongFocus)
        self.setKeyboardTracking(False)

    @property
    def is_edited(self) -> bool:
        """Whether it holds digits that have not been taken."""
        return bool(self.cleanText() != self.textFromValue(self.value()))

    def revert(self) -> None:
        """Drop what has been typed."""
        self.setValue(self.value())
        self.selectAll()

    def event(self, event: Any) -> bool:
        """Esc reverts the box."""
        return _is_answered(self, event) or bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        """Enter on edited text goes no further than the box."""
        was_edited = self.is_edited
        super().keyPressEvent(event)
        if was_edited and event.text() == "\r":
            event.accept()


class Form(QtWidgets.QWidget):
    """The widget that holds a panel's fields. It keeps Esc in a field from cancelling the panel."""

    def keyPressEvent(self, event: Any) -> None:
        """Keep an Esc that a field has passed on."""
        if event.key() != Qt.Key_Escape or not isinstance(self.focusWidget(), _SPARED):
            super().keyPressEvent(event)
