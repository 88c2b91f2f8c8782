"""A utilisation bar. Its state shows in a sign, a figure and hatching as well as in colour."""

from __future__ import annotations

from typing import Any

from ...language import localised
from ...report import wording
from ...sizing.result import Check
from ..kit.qt import Qt, QtCore, QtGui, QtWidgets
from ..kit.widgets import text_colour
from .wording import COLOURS, SIGNS, status_text

FULL_SCALE = 1.25  # leaves room to see a bar run past its limit


class UtilisationBar(QtWidgets.QLabel):
    """How much of its limit a check uses, as a bar and in words."""

    def __init__(self) -> None:
        super().__init__()
        self.status = "info"
        self.utilisation: float | None = None
        self._caption_width = self.fontMetrics().horizontalAdvance("✘ > 999 %")
        self.setFixedSize(self._caption_width + 64, self.fontMetrics().height() + 2)
        self.setTextFormat(Qt.PlainText)
        self.setAlignment(Qt.AlignRight | Qt.AlignVCenter)

    def show_check(self, check: Check) -> None:
        """Show a check's utilisation. One with no limit or no rating has words and no bar."""
        self.status = check.status
        self.utilisation = check.utilisation if check.status in ("pass", "fail") else None
        if check.status == "not_rated":
            self.setText(f"{SIGNS[check.status]} {localised(wording.status_text(check))}")
        elif self.utilisation is None:
            self.setText(status_text(check.status))
        else:
            self.setText(f"{SIGNS[check.status]} {wording.utilisation_text(check)}")
        self.update()

    def paintEvent(self, event: Any) -> None:
        """Draw the bar beside the words."""
        super().paintEvent(event)
        if self.utilisation is None:
            return
        track = QtCore.QRectF(0, 4, self.width() - self._caption_width, self.height() - 8)
        filled = QtCore.QRectF(track)
        filled.setWidth(track.width() * min(max(self.utilisation, 0) / FULL_SCALE, 1))
        painter = QtGui.QPainter(self)
        painter.fillRect(track, QtGui.QColor(128, 128, 128, 70))
        painter.fillRect(filled, QtGui.QColor(COLOURS[self.status]))
        if self.status == "fail":
            painter.fillRect(filled, QtGui.QBrush(QtGui.QColor("white"), Qt.BDiagPattern))
        limit = round(track.width() / FULL_SCALE)
        painter.setPen(text_colour(self))
        painter.drawLine(limit, 1, limit, self.height() - 2)
        painter.end()
