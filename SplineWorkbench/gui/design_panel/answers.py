"""The parts that were found for a job, in a window of their own, and the one that OK would take."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from ...language import joined, localised, translatable
from ...report.wording import doubts_of_the_job, natural_frequency, understood_text
from ...sizing.design.plan import rows_by_size
from ...sizing.result import Result
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.widgets import ProblemLabel, Text, column, quietly, scrolled
from ..parts.columns import Column
from ..parts.ranking import RankingView
from ..sizing_panel.wording import caveats

_LINES_OF_DETAILS = 4


class Answers(RankingView):
    """The table of answers. It chooses the user's pick while that passes, or else the first."""

    chosen_changed = Signal()

    def __init__(self) -> None:
        super().__init__(_columns(), any_kind=tr("Any kind"))
        self.setWindowTitle(tr("Splines for this job"))
        self.picked = ""  # the model that the user clicked
        self._picked_failing = False  # from this very ranking, so with open eyes
        self.obstacle, self.details = ProblemLabel(), Text()
        self.details.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.rank.setItemText(0, tr("Best first"))
        keys = list(self.table.columns)
        self.table.header().moveSection(keys.index("governing"), len(keys) - 1)  # after cautions
        self.summary.setWordWrap(False)
        self.form.heading.insertWidget(2, self.summary)
        self._lay_out_texts()
        self.arranged.connect(self._choose)
        self.table.itemSelectionChanged.connect(self._pick)
        self.table.itemClicked.connect(self._pick)

    def rows(self, results: Sequence[Result]) -> list[list[Result]]:
        """One row for each size, which opens to its other makers and shapes."""
        return rows_by_size(results)

    def unused_columns(self) -> set[str]:
        """Nothing must change where there is no machine."""
        is_in_a_machine = any(result.plan and result.plan.site for result in self.ranked[:1])
        return {"kind", "governing"} if is_in_a_machine else {"changes"}

    def working(self, title: str) -> AbstractContextManager[Any]:
        """Show no progress dialog, which would take the keys that are being typed."""
        return nullcontext()

    def chosen(self) -> Result | None:
        """The selected row, unless the table is out of date."""
        items = self.table.selectedItems() if self.table.isEnabled() else ()
        return self.table.result_of(items[0]) if items else None

    def show_waiting(self, message: str) -> None:
        """Grey the rows, since they no longer answer what is typed, and show a message."""
        self.table.setEnabled(False)
        self._picked_failing = False
        self.summary.setText("")
        self.obstacle.report("")
        self.details.setText(message)

    def _lay_out_texts(self) -> None:
        page = QtWidgets.QWidget()
        lines = column(page, spacing=2)
        lines.addWidget(self.obstacle)
        lines.addWidget(self.details)
        lines.addStretch()
        area = scrolled(page)
        area.setFixedHeight(_LINES_OF_DETAILS * self.fontMetrics().lineSpacing() + 8)
        self.lines.addWidget(area)

    def _pick(self, *_: object) -> None:
        if result := self.chosen():
            self.picked, self._picked_failing = result.part.model.name, result.outcome != "pass"
        self._describe()

    def _choose(self) -> None:
        passing = [index for index, result in enumerate(self.results) if result.outcome == "pass"]
        picked = [
            index
            for index in (range(len(self.results)) if self._picked_failing else passing)
            if self.results[index].part.model.name == self.picked
        ]
        with quietly(self.table):
            self.table.clearSelection()
            for index in (picked or passing)[:1]:
                self.table.select(index)
        if self.table.isEnabled():
            text = tr("{0} of {1} pass. Open a size to see its other makers and shapes.")
            self.summary.setText(text.format(len(passing), len(self.results)))
        self._describe()

    def _describe(self) -> None:
        if not self.table.isEnabled():
            return
        lines = []
        if result := self.chosen():
            changes = _changes(result)
            lines = [
                changes and tr("What must change: {0}").format(changes),
                joined(" ", ("⚠ " + doubt for doubt in doubts_of_the_job(result))),
                joined(". ", caveats(result)),
                understood_text(result),
                translatable(result.part.model.method.old_edition),
            ]
        self.details.setText(joined("\n", filter(None, lines)))
        self.chosen_changed.emit()


def _columns() -> list[Column]:
    """Those that only a design has."""
    frequency = Column(
        "frequency",
        tr("Frequency"),
        natural_frequency,
        tr("Highest frequency first"),
        "Hz",
        more_is_better=True,
        is_slow=True,
    )
    changes = Column(
        "changes",
        tr("What must change"),
        lambda result: len(result.plan.changes) if result.plan else 0,
        tr("Fewest changes first"),
        words=_changes,
    )
    return [frequency, changes]


def _changes(result: Result) -> str:
    """Empty where there is no machine."""
    if result.plan is None or result.plan.site is None:
        return ""
    return localised(joined("; ", result.plan.changes)) or tr("nothing")
