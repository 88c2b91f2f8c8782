"""A ranking as the user sorts and filters it: the filters, the order and the table."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager, suppress
from typing import Any

from ...sizing.result import Result
from ...tracking import tracked
from ..kit.progress import Cancelled, progress
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.widgets import ChoiceBox, Text, column
from .columns import Column, columns
from .filter_form import FilterForm
from .table import PartsTable

_OUTCOMES = ("pass", "unproven", "fail")


class RankingView(QtWidgets.QWidget):
    """A table of parts with its filters. However it is sorted, the parts that pass come first.

    A selection works a result out in full only when it is read. So only the rows in view are
    worked out, unless the user sorts or filters by a column that needs them all.
    """

    arranged = Signal()  # the rows are new, or in a new order

    def __init__(self, more_columns: Sequence[Column] = (), any_kind: str = "") -> None:
        super().__init__()
        self.results: list[Result] = []  # from top to bottom, with every row open
        self.ranked: list[Result] = []  # before filters and sorting
        self._reversed = False
        self._left_out: set[str] = set()
        self.form = FilterForm(any_kind)
        every = columns()
        for added in more_columns:  # a figure beside the other figures, and words after them
            keys = [each.key for each in every]
            every.insert(keys.index("margin" if added.unit else "caution"), added)
        self.table = PartsTable(every, self.is_in_use)
        self.rank = ChoiceBox([(each.order, each.key) for each in every if each.order])
        self.rank.setMinimumContentsLength(14)
        self.rank.view().setMinimumWidth(180)
        self.rank.setMaxVisibleItems(20)
        self.rank.setAccessibleName(tr("Order"))
        self.form.heading.addWidget(self.rank, 0, Qt.AlignTop)
        self.summary = Text()
        self.lines = column(self, margin=4, spacing=3)
        self.lines.addWidget(self.form)
        self.lines.addWidget(self.table, 1)
        self.table.header().sectionClicked.connect(self._sort_by_column)
        self.rank.chosen.connect(lambda *_: self._sort(is_reversed=False))

    def is_in_use(self, result: Result) -> bool:
        """Whether this is the part in use, whose row is bold."""
        return False

    def completed(self, result: Result) -> Result:
        """The result as its row shows it. A subclass may add notes."""
        return result

    def admits(self, result: Result) -> bool:
        """Whether the result may have a row at all, before the filters are applied."""
        return True

    def rows(self, results: Sequence[Result]) -> list[list[Result]]:
        """The sorted results by row. A row shows its first, and opens to the others."""
        return [[result] for result in results]

    def unused_columns(self) -> set[str]:
        """The keys of the columns that have nothing to say of this ranking."""
        return set()

    def working(self, title: str) -> AbstractContextManager[Any]:
        """A context for long work that shows progress, and may raise Cancelled."""
        return progress(title)

    def show_ranking(self, ranked: Sequence[Result]) -> None:
        """Show new results. They come smallest first, as `select` gives them."""
        self.ranked = list(ranked)
        self.form.offer_checks(self.ranked)
        life = "distance" if self.ranked and _is_life_a_distance(self.ranked) else "life"
        self._left_out = {"life", "distance"} - {life} | self.unused_columns()
        self.form.show_life_in(life)
        self.arrange()

    def arrange(self) -> None:
        """Filter and sort the ranking into the table."""
        ranked, by = self.ranked, self._sorting_column()
        rows = [result for result in ranked if self.admits(result)]
        if self._needs_whole_results(by):
            rows = self._worked_out(rows)
        if ranked is not self.ranked:  # A newer ranking came meanwhile.
            return
        rows = self.form.admitted(rows)
        if self.form.no_caution.isChecked():
            rows = [result for result in rows if not result.cautions]
        grouped = self.rows([self.completed(result) for result in self._sorted(rows, by)])
        self.results = [result for row in grouped for result in row]
        self.table.show_results(self.results, self._left_out, list(map(len, grouped)))
        falling = by.more_is_better != self._reversed
        self.table.header().setSortIndicator(
            list(self.table.columns).index(by.key),
            Qt.DescendingOrder if falling else Qt.AscendingOrder,
        )
        self.arranged.emit()

    def count_passing(self) -> int:
        """How many of the rows pass."""
        return sum(result.outcome == "pass" for result in self.results)

    def _sorting_column(self) -> Column:
        key = self.rank.value()
        return self.table.columns["distance" if key == "life" and key in self._left_out else key]

    def _sorted(self, rows: list[Result], by: Column) -> list[Result]:
        if by.key == "size":
            if not self._reversed:
                return rows
            rows = rows[::-1]
        else:
            known = [result for result in rows if by.value(result) is not None]
            known.sort(key=by.value, reverse=by.more_is_better != self._reversed)
            rows = known + [result for result in rows if by.value(result) is None]
        return sorted(rows, key=lambda result: _OUTCOMES.index(result.outcome))

    def _sort_by_column(self, index: int) -> None:
        key = list(self.table.columns)[index]
        key = "life" if key == "distance" else key
        again = key == self.rank.value()
        self.rank.set_value(key)
        self._sort(is_reversed=again and not self._reversed)

    def _sort(self, is_reversed: bool) -> None:
        self._reversed = is_reversed
        self.table.scrollToTop()
        self.arrange()

    def _needs_whole_results(self, order: Column) -> bool:
        limited = (key for key, field in self.form.limits.items() if field.value() is not None)
        used = (order, *(self.table.columns[key] for key in limited))
        return self.form.no_caution.isChecked() or any(column.is_slow for column in used)

    def _worked_out(self, rows: Sequence[Result]) -> list[Result]:
        """Work the results out, with a progress bar. Cancel keeps those that are done."""
        done: list[Result] = []
        with suppress(Cancelled), self.working(tr("Working out each part…")):
            for result in tracked(rows):
                _ = result.checks  # reading them is what works a result out
                done.append(result)
        return done


def _is_life_a_distance(ranked: Sequence[Result]) -> bool:
    """Whether life is shown in km: if it is required so, or if the duty gives no speed."""
    duty = ranked[0].duty
    if duty and (duty.require.life or duty.require.life_distance or duty.require.life_cycles):
        return not duty.require.life
    life = next((result.life for result in ranked if result.life), None)
    return life is None or life.hours is None
