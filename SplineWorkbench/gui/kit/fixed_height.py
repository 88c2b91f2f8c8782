"""Text that comes, goes and changes without moving the form around it."""

from __future__ import annotations

from typing import Any

from ...language import localised
from ...moved import names_that_left
from .qt import Qt, QtCore, QtWidgets, plain_tooltip
from .widgets import ProblemLabel, Text

__getattr__ = names_that_left(__name__)

_ANY_HEIGHT = 2**24 - 1  # Qt's own limit
_GAP = 4  # pixels


class FloatingProblem(ProblemLabel):
    """An error message that floats over the bottom of the form. A click hides it."""

    def __init__(self, form: Any) -> None:
        super().__init__()
        self.setParent(form)
        self.hide()
        self._form = form
        form.installEventFilter(self)

    def report(self, message: str) -> None:
        """Show a refusal; "" takes it away."""
        super().report(message)
        self._place()

    def eventFilter(self, form: Any, event: Any) -> bool:
        """Follow the form's size."""
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.Show):
            self._place()
        return False

    def mousePressEvent(self, event: Any) -> None:
        """Uncover what is under it."""
        self.hide()

    def _place(self) -> None:
        if self.isHidden():
            return
        form = self._form
        in_sight = form.visibleRegion().boundingRect()
        room = form.rect() if in_sight.isEmpty() else in_sight
        width = room.width() - 2 * _GAP
        height = self.heightForWidth(width)
        top = room.bottom() - height
        for field_top, field_bottom in sorted(self._fields_in_use(), reverse=True):
            if field_top < top + height and field_bottom > top:
                top = field_top - height - _GAP
        self.setGeometry(room.left() + _GAP, max(top, room.top()), width, height)
        self.raise_()

    def _fields_in_use(self) -> list[tuple[int, int]]:
        """The top and bottom of the one with the focus, and of those that were refused."""
        fields = self._form.findChildren(QtWidgets.QLineEdit)
        used = [f for f in fields if f.isVisible() and (f.hasFocus() or getattr(f, "error", ""))]
        tops = [field.mapTo(self._form, QtCore.QPoint()).y() for field in used]
        return [(top, top + field.height()) for top, field in zip(tops, used, strict=True)]


class FixedHeightText(Text):
    """A label that keeps its height while it is shown. Text that is cut off is in its tooltip."""

    _whole, _is_held = "", False

    def setText(self, text: str) -> None:
        """Show as much of the text as there is room for."""
        text = localised(text)
        if text == self._whole:
            return
        if self._whole and self.isVisible() and self.maximumHeight() == _ANY_HEIGHT:
            self._is_held = True
            self.setFixedHeight(self.height())
        self._whole = text
        self._fit()

    def text(self) -> str:
        """The whole text, including what is cut off."""
        return self._whole

    def release(self) -> None:
        """Take the height that the text needs."""
        if self._is_held:
            self._is_held = False
            self.setMinimumHeight(0)
            self.setMaximumHeight(_ANY_HEIGHT)
            self._fit()

    def hideEvent(self, event: Any) -> None:
        """Let the height change while the label is hidden."""
        self.release()

    def resizeEvent(self, event: Any) -> None:
        """Fit the text to the new width."""
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        text, words = self._whole, self._whole.split(" ")
        room = QtCore.QRect(0, 0, self.width() - max(self.indent(), 0), _ANY_HEIGHT)
        wrapped, metrics = Qt.TextWordWrap, self.fontMetrics()
        while (
            words[1:] and metrics.boundingRect(room, wrapped, text).height() > self.maximumHeight()
        ):
            words.pop()
            text = " ".join(words) + "…"
        super().setText(text)
        self.setToolTip("" if text == self._whole else plain_tooltip(self._whole))


def stacked(*widgets: Any) -> Any:
    """A widget that shows one of these at a time, and is as high as the highest of them."""
    stack = QtWidgets.QStackedWidget()
    for widget in widgets:
        stack.addWidget(widget)
    stack.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    stack.setFixedHeight(max(widget.sizeHint().height() for widget in widgets))
    return stack
