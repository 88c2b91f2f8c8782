"""What the solids have against the duty. A click on a line shows its parts."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from ...reading.as_drawn.objection import Objection
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.widgets import Text, button, clear, column, row


class _Line(Text):
    clicked = Signal()

    def mousePressEvent(self, event: Any) -> None:
        """A label has no signal of its own for this."""
        self.clicked.emit()


class ObjectionList(QtWidgets.QWidget):
    """A line for each objection. It takes no room while there is none."""

    picked = Signal(object)  # the parts to show; none when the objections have changed
    clamp_confirmed = Signal(str)  # the support's name

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Text] = []
        self.confirm_buttons: list[QtWidgets.QPushButton] = []
        self._shown: tuple[Objection, ...] = ()
        self._rows = column(self, spacing=2)
        self.hide()

    def show_objections(self, objections: Sequence[Objection]) -> None:
        """Replace the lines, unless they are the same."""
        if tuple(objections) == self._shown:
            return
        self._shown, self.lines, self.confirm_buttons = tuple(objections), [], []
        clear(self._rows)
        for each in objections:
            self._add(each)
        self.setVisible(bool(objections))
        self.picked.emit(())

    def _add(self, objection: Objection) -> None:
        line = _Line(("⚠ " if objection.effect == "caution" else "▸ ") + objection.text, bold=True)
        self.lines.append(line)
        beside = row(line)
        self._rows.addLayout(beside)
        if objection.parts:
            line.setCursor(Qt.PointingHandCursor)
            line.setToolTip(tr("Click to see these parts in the 3D view"))
            line.clicked.connect(partial(self.picked.emit, objection.parts))
        if objection.name == "no_clamp" and objection.support:
            confirm = button(
                tr("It is fixed"),
                tr("Size it as fixed on your word, with a caution"),
                partial(self.clamp_confirmed.emit, objection.support),
            )
            self.confirm_buttons.append(confirm)
            beside.addWidget(confirm, 0, Qt.AlignTop)
