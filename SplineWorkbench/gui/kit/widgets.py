"""Small widgets that the panels are made of. All of them shrink to a narrow panel."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from ...language import localised
from ...moved import names_that_left
from ..resources import icon_path
from .qt import Qt, QtCore, QtGui, QtWidgets, flag_value, mouse_place, plain_tooltip

__getattr__ = names_that_left(__name__)

# The kinds of widget that hold a value.
FIELDS = (
    QtWidgets.QLineEdit,
    QtWidgets.QAbstractSpinBox,
    QtWidgets.QComboBox,
    QtWidgets.QCheckBox,
    QtWidgets.QSlider,
)
_UNBROKEN_RUN = re.compile(r"(\S{32})(?=\S)")


class Text(QtWidgets.QLabel):
    """Wrapped plain text: a user's label is never taken for markup."""

    def __init__(self, text: str = "", bold: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        font = self.font()
        font.setBold(bold)
        self.setFont(font)
        self.setText(text)

    def setText(self, text: str) -> None:
        """Show the text in the user's language and units."""
        # Qt wraps between words only, so a very long name needs places to break.
        super().setText(_UNBROKEN_RUN.sub("\\1\u200b", localised(text)))

    def show_text(self, text: str) -> None:
        """Show the text, or hide the label if there is none."""
        self.setText(text)
        self.setHidden(not text)


def plain_label(text: str = "") -> Text:
    """Text that can be selected and copied."""
    label = Text(text)
    label.setTextInteractionFlags(Qt.TextSelectableByMouse)
    return label


class ProblemLabel(Text):
    """Says why input was refused, in colours of its own so that it reads on any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet("background: #fde7e4; color: #7a1408; padding: 4px; border-radius: 3px")
        self.hide()

    def report(self, message: str) -> None:
        """Show a refusal; "" takes it away."""
        self.show_text(message)


def button(text: str, tooltip: str, action: Callable[[], object]) -> Any:
    """A push button that Enter does not press."""
    made = QtWidgets.QPushButton(text)
    made.setToolTip(plain_tooltip(tooltip))
    made.setAutoDefault(False)
    made.clicked.connect(lambda *_: action())
    return made


class WheelNeedsFocus:
    """Makes a widget ignore the mouse wheel until it has the focus. It goes before Qt's class."""

    def wheelEvent(self: Any, event: Any) -> None:
        """Without the focus, the form around it scrolls."""
        if self.hasFocus():
            super().wheelEvent(event)  # type: ignore[misc]
        else:
            event.ignore()


class NarrowCombo(WheelNeedsFocus, QtWidgets.QComboBox):
    """A combo box that stays narrow however long its entries are."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(3)
        self.setFocusPolicy(Qt.StrongFocus)


class ChoiceBox(NarrowCombo):
    """A combo box whose entries are pairs of a text and a value."""

    chosen = QtCore.Signal(object)  # by the user only

    def __init__(self, choices: Sequence[tuple[str, Any]]) -> None:
        super().__init__()
        self._values = [value for _, value in choices]
        self.addItems([localised(text) for text, _ in choices])
        self.activated.connect(lambda *_: self.chosen.emit(self.value()))

    def value(self) -> Any:
        """The value of the entry that is shown."""
        return self._values[self.currentIndex()]

    def offer(self, text: str, value: Any) -> None:
        """Add an entry, unless there is one with this value."""
        if value not in self._values:
            self._values.append(value)
            self.addItem(text)

    def set_value(self, value: Any) -> None:
        """Show this value's entry, or none. `chosen` is not sent."""
        self.setCurrentIndex(self._values.index(value) if value in self._values else -1)


def choices_of(words: Mapping[Any, str]) -> tuple[tuple[str, Any], ...]:
    """Captions by value, as the list that `Choice` takes."""
    return tuple((text, value) for value, text in words.items())


def column(parent: Any = None, margin: int = 0, spacing: int = 4) -> Any:
    """A vertical layout, by default with no margin."""
    layout = QtWidgets.QVBoxLayout() if parent is None else QtWidgets.QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    return layout


def row(*widgets: Any) -> Any:
    """A horizontal layout of these widgets, in which the first takes the spare width."""
    layout = QtWidgets.QHBoxLayout()
    layout.setSpacing(4)
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(index == 0))
    return layout


@contextmanager
def quietly(*widgets: Any) -> Iterator[None]:
    """Within this, a change of these widgets sends no signal: it is not the user's."""
    before = [widget.blockSignals(True) for widget in widgets]  # noqa: FBT003
    try:
        yield
    finally:
        for widget, was_blocked in zip(widgets, before, strict=True):
            widget.blockSignals(was_blocked)


def clear(layout: Any) -> None:
    """Delete all that a layout holds."""
    while layout.count():
        item = layout.takeAt(0)
        widget = item.widget()
        if widget is not None:
            widget.hide()
            widget.deleteLater()
        elif item.layout() is not None:
            clear(item.layout())


def tab_in_order(layout: Any) -> None:
    """Let Tab go through a layout as it is read. Qt goes by when each widget was added."""

    def stops(layout: Any) -> Iterator[Any]:
        for item in map(layout.itemAt, range(layout.count())):
            widget = item.widget()
            if widget is not None and flag_value(widget.focusPolicy()) & flag_value(Qt.TabFocus):
                yield widget
            elif (inner := item.layout() if widget is None else widget.layout()) is not None:
                yield from stops(inner)

    for first, second in pairwise(stops(layout)):
        QtWidgets.QWidget.setTabOrder(first, second)


def scrolled(content: Any) -> Any:
    """The widget in a scroll area that has no frame."""
    page = QtWidgets.QWidget()  # The area would show its own widget, even one that is hidden.
    column(page).addWidget(content)
    area = QtWidgets.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtWidgets.QFrame.NoFrame)
    area.setWidget(page)
    return area


def single_shot(parent: Any, milliseconds: int, action: Callable[[], object]) -> Any:
    """A timer that dies with its widget, and that starting again postpones."""
    timer = QtCore.QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(action)
    return timer


def text_colour(label: Any) -> Any:
    """The colour in which a label is written. FreeCAD's style sheets set it on labels only."""
    label.ensurePolished()
    return label.palette().color(QtGui.QPalette.WindowText)


class Fold(QtWidgets.QFrame):
    """A heading that opens, by click or keyboard, to a body which is filled on first use."""

    opened = QtCore.Signal()

    def __init__(self, title: str = "", bold: bool = False, text: type[Text] = Text) -> None:
        super().__init__()
        self.arrow = QtWidgets.QToolButton()
        self.arrow.setAutoRaise(True)
        self.arrow.setStyleSheet("QToolButton {border: 0; padding: 0; background: transparent}")
        self.arrow.setFixedSize(16, 18)
        self.arrow.setText("▸")
        self.arrow.clicked.connect(lambda *_: self.set_open(not self.is_open))
        self.title: Any = text(title, bold)
        self.heading = row(self.title)
        self.heading.insertWidget(0, self.arrow, 0, Qt.AlignTop)
        self._body = QtWidgets.QWidget()
        self.body = column(self._body)
        self.body.setContentsMargins(12, 2, 0, 6)
        self.frame = column(self, spacing=1)
        self.frame.addLayout(self.heading)
        self.frame.addWidget(self._body)
        self._body.hide()

    @property
    def is_open(self) -> bool:
        """Whether the body shows."""
        return not self._body.isHidden()

    def set_open(self, is_open: bool) -> None:
        """Show or hide the body. Showing it sends `opened`."""
        self._body.setVisible(is_open)
        self.arrow.setText("▾" if is_open else "▸")
        if is_open:
            self.opened.emit()

    def mousePressEvent(self, event: Any) -> None:
        """A click on the heading opens or closes it."""
        if not self.is_open or mouse_place(event).y() < self._body.y():
            self.set_open(not self.is_open)


def icon(name: str) -> Any:
    """One of the workbench's icons."""
    return QtGui.QIcon(icon_path(name))
