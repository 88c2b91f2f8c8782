"""The other makers' parts that fit the seat of the one in use, and how they fare on its duty."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...duty.records import Duty
from ...errors import InputError
from ...language import NO_VALUE, joined, localised
from ...report.equivalents_text import NONE_FITS, WHOLE_SET, detail_lines, equivalent_rows
from ...report.wording import utilisation_text
from ...sizing.equivalents import Compared, Comparison, compare
from ...sizing.mechanics.layout import kept_touching
from ...sizing.result import Result
from ..kit.progress import Cancelled, progress
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.widgets import Fold, Text, button, clear, column, plain_label
from ..sizing_panel.wording import status_text

_BEFORE_FIGURES = 4  # cells of a row: the part, its maker, its verdict and its use


class EquivalentsView(QtWidgets.QWidget):
    """A list of the equivalents. Each one opens to show how it differs from the part in use."""

    duty_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.folds: dict[str, Fold] = {}  # by part number
        self._lines = column(self)

    def show_duty(self, duty: Duty | None, completed: Callable[[Result], Result]) -> None:
        """Check each equivalent of the duty's part in its place."""
        comparison, message = None, ""
        try:
            if duty and duty.part:
                with progress(tr("Comparing…")):
                    comparison = compare(duty.part, duty, completed)
                against = tr("Ratings are against those of {0}; * is an estimate.")
                against = against.format(duty.part.number)
                message = joined(" ", (against, WHOLE_SET)) if comparison.others else NONE_FITS
        except InputError as error:
            message = localised(error)
        except Cancelled:
            message = tr("Cancelled.")
        clear(self._lines)
        self.folds = {}
        if duty and comparison:
            headings, *rows = equivalent_rows(comparison)
            for other, cells in zip(comparison.others, rows, strict=True):
                figures = list(zip(headings, cells, strict=True))[_BEFORE_FIGURES:]
                self._add(duty, comparison, other, figures)
        self.note = Text(message)
        self._lines.addWidget(self.note)
        self._lines.addStretch()

    def _add(
        self, duty: Duty, comparison: Comparison, other: Compared, figures: list[tuple[str, str]]
    ) -> None:
        part, result = other.equivalent.part, other.result
        fold = self.folds[part.number] = Fold(f"{part.model.maker}  {part.number}", bold=True)
        verdict = other.refusal
        if result:
            governing = f"{localised(result.governing_title)} {utilisation_text(result.governing)}"
            verdict = f"{status_text(result.outcome)}: {governing}"
            chosen = replace(kept_touching(duty), part=part)
            tip = tr("Put it in the place of the part in use")
            fold.heading.addWidget(button(tr("Use"), tip, partial(self.duty_chosen.emit, chosen)))
        changes = (joined(" ", pair) for pair in figures if pair[1] != NO_VALUE)
        brief = Text(joined("\n", (verdict, joined(", ", changes))))
        brief.setIndent(20)
        fold.frame.insertWidget(1, brief)
        lines = ("• " + line for line in detail_lines(comparison, other))
        fold.body.addWidget(plain_label(joined("\n", lines)))
        self._lines.addWidget(fold)
