"""The parts that were found for a job, and the one that OK would insert."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from ...catalog.models import Model
from ...language import joined, translatable
from ...report.wording import doubts_of_the_job, understood_text
from ...sizing.result import Result
from ..kit.display_units import format_quantity
from ..kit.qt import Qt, Signal, plain_tooltip, tr
from ..kit.widgets import ProblemLabel, Text, quietly
from ..parts.ranking import RankingView
from ..sizing_panel.wording import caveats, status_text


class Answers(RankingView):
    """The table of answers. It chooses the user's pick while that passes, or else the first."""

    chosen_changed = Signal()

    def __init__(self) -> None:
        super().__init__(any_kind=tr("Any kind"))
        self.fits: Callable[[Model], bool] = lambda model: True
        self.picked = ""  # the model that the user clicked
        self._picked_failing = False  # from this very ranking, so with open eyes
        self.obstacle, self.details = ProblemLabel(), Text()
        self.details.setAlignment(Qt.AlignTop)
        for text in (self.obstacle, self.details):  # which take turns below the table
            text.setMinimumHeight(5 * self.fontMetrics().lineSpacing() + 5)
        self.details.setMaximumHeight(self.details.minimumHeight())
        self.details.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.summary.setWordWrap(False)
        self.form.heading.insertWidget(2, self.summary)
        self.lines.setContentsMargins(0, 0, 0, 0)
        self.lines.addStretch()
        self.lines.addWidget(self.obstacle)
        self.lines.addWidget(self.details)
        self.arranged.connect(self._choose)
        self.table.itemSelectionChanged.connect(self._pick)
        self.table.itemClicked.connect(self._pick)

    def admits(self, result: Result) -> bool:
        """Whether the part fits the selected bore, if there is one."""
        return self.fits(result.part.model)

    def working(self, title: str) -> AbstractContextManager[Any]:
        """Show no progress dialog, which would take the keys that are being typed."""
        return nullcontext()

    def chosen(self) -> Result | None:
        """The selected row, unless the table is out of date."""
        items = self.table.selectedItems() if self.table.isEnabled() else ()
        return self.results[self.table.indexOfTopLevelItem(items[0])] if items else None

    def show_waiting(self, message: str) -> None:
        """Grey the rows, since they no longer answer what is typed, and show a message."""
        self.table.setEnabled(False)
        self._picked_failing = False
        self.summary.setText("")
        self.obstacle.report("")
        self._say(message)

    def _say(self, text: str) -> None:
        self.details.show_text(text)
        self.details.setToolTip(plain_tooltip(text))

    def _pick(self, *_: object) -> None:
        if result := self.chosen():
            self.picked, self._picked_failing = result.part.model.name, result.outcome != "pass"
        self._describe()

    def _choose(self) -> None:
        passing = [row for row, result in enumerate(self.results) if result.outcome == "pass"]
        picked = [
            row
            for row in (range(len(self.results)) if self._picked_failing else passing)
            if self.results[row].part.model.name == self.picked
        ]
        with quietly(self.table):
            self.table.clearSelection()
            for row in (picked or passing)[:1]:
                self.table.setCurrentItem(self.table.topLevelItem(row))
        if self.table.isEnabled():
            self.summary.setText(tr("{0} of {1} pass").format(len(passing), len(self.results)))
        self._describe()

    def _describe(self) -> None:
        if not self.table.isEnabled():
            return
        lines = []
        if result := self.chosen():
            doubts = joined(". ", caveats(result))
            edition = translatable(result.part.model.method.old_edition)
            order = joined(" ", (_order_text(result), edition))
            of_the_job = ("⚠ " + doubt for doubt in doubts_of_the_job(result))
            lines = [order, joined(" ", of_the_job), doubts, understood_text(result)]
        self._say(joined("\n", filter(None, lines)))
        self.chosen_changed.emit()


def _order_text(result: Result) -> str:
    duty = result.duty
    assert duty is not None
    nuts = (
        tr("one nut")
        if result.part.nuts == 1
        else tr("{0} nuts that touch").format(result.part.nuts)
    )
    if len(duty.nuts) > 1:
        spacing = format_quantity(duty.nuts[1].at - duty.nuts[0].at, "mm")
        nuts = tr("{0} nuts {1} apart").format(result.part.nuts, spacing)
    return tr("{verdict}  OK inserts {part}: {nuts} on a shaft of {length}.").format(
        verdict=status_text(result.outcome),
        part=result.part.number,
        nuts=nuts,
        length=format_quantity(duty.length, "mm"),
    )
