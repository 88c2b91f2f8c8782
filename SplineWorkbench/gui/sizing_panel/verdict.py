"""The head of the panel: the verdict, what governs it, and what it does not cover."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...duty.records import Duty
from ...language import joined
from ...reading.as_drawn.objection import Objection
from ...report.wording import headlines, understood_text
from ...sizing.result import Result
from ..kit.display_units import format_quantity
from ..kit.qt import QtCore, QtWidgets, tr
from ..kit.widgets import Text, column, row, scrolled
from .objections import ObjectionList
from .wording import COLOURS, caveats, status_text

_TALL_SCREEN, _MORE_LINES = 1000, 3  # from this many pixels, it has room for as many more
_BANNER_MARGIN, _GAPS = 6, 12  # pixels


class VerdictView(QtWidgets.QWidget):
    """A coloured banner with the part number, and the lines under it.

    Its height is fixed, so that the form below stays still. More lines scroll, and buttons
    that are added to its layout take their room from the lines.
    """

    def __init__(self, lines: int = 6) -> None:
        super().__init__()
        self.banner = QtWidgets.QFrame()
        self.banner.setObjectName("verdictBanner")
        self.outcome = Text(bold=True)
        self.outcome.setWordWrap(False)
        self.outcome.setMinimumWidth(0)
        self.part = Text(bold=True)
        self.part.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
        self.part.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        line = row(self.part)
        line.insertWidget(0, self.outcome)
        column(self.banner, margin=_BANNER_MARGIN).addLayout(line)
        self.reason = Text()
        self.caveats = Text(bold=True)
        self.objections = ObjectionList()
        self.life = Text()
        self.inputs = Text()
        self.motion = Text()
        page = QtWidgets.QWidget()
        listed = column(page, spacing=1)
        first = self.objections, self.reason, self.caveats
        for widget in (*first, self.life, self.inputs, self.motion):
            listed.addWidget(widget)
        listed.addStretch()
        self.details = scrolled(page)
        self.details.setFocusPolicy(QtCore.Qt.NoFocus)
        self.details.setMinimumHeight(1)
        layout = column(self, spacing=3)
        layout.addWidget(self.banner)
        layout.addWidget(self.details, 1)
        is_tall = QtWidgets.QApplication.primaryScreen().size().height() >= _TALL_SCREEN
        self._lines = lines + _MORE_LINES * is_tall
        self._colour = ""

    def showEvent(self, event: Any) -> None:
        """Fix the height, now that the theme's font and margins are known."""
        line = self.reason.fontMetrics().lineSpacing()
        banner = max(self.banner.minimumSizeHint().height(), line + 2 * _BANNER_MARGIN)
        self.setFixedHeight(banner + self._lines * line + _GAPS)

    def show_result(self, result: Result, objections: Sequence[Objection] = ()) -> None:
        """Show the outcome, what governs it, the solids' objections, the life and the caveats."""
        self._show_banner(status_text(result.outcome), COLOURS[result.outcome])
        self.part.setText(result.part.number)
        governed, *life = headlines(result)
        self.reason.setText(governed)
        self.life.show_text(joined("", life))
        self.objections.show_objections(objections)
        said = {each.text for each in objections}
        rest = result.but(
            unread=tuple(line for line in result.unread if line not in said),
            cautions=tuple(each for each in result.cautions if each.text not in said),
        )
        self.caveats.show_text(joined("\n", caveats(rest)))
        self.motion.show_text(understood_text(result))

    def show_inputs(self, duty: Duty | None) -> None:
        """Show how many supports, loads and masses there are, so that a missing one is seen."""
        text = ""
        if duty is not None:
            text = tr("Supports {0} · loads {1} · masses {2} · stroke {3}").format(
                len(duty.supports),
                len(duty.loads),
                len(duty.masses),
                format_quantity(duty.stroke, "mm"),
            )
        self.inputs.show_text(text)

    def show_problem(self, message: str) -> None:
        """Replace the verdict with the reason why the input cannot be sized."""
        self._show_banner(tr("NO VERDICT"), COLOURS["info"])
        self.part.setText("")
        self.reason.setText(message)
        self.objections.show_objections(())
        for text in (self.caveats, self.life, self.motion):
            text.show_text("")

    def _show_banner(self, text: str, colour: str) -> None:
        self.outcome.setText(text)
        if colour != self._colour:  # Setting a style sheet costs more than a check.
            self._colour = colour
            self.banner.setStyleSheet(
                f"#verdictBanner {{background: {colour}; border-radius: 4px}}"
                "QLabel {color: white; background: transparent; font-weight: bold}"
            )
