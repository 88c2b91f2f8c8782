"""The whole catalog on this duty, ranked and filtered. A click on a row swaps the part."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...catalog.equivalents import equivalents
from ...duty.records import Duty
from ...errors import InputError
from ...language import joined, localised
from ...report.wording import document_notes
from ...sizing.filters import Filters
from ...sizing.refit import changes
from ...sizing.result import Result
from ...sizing.selection import select_for_swap
from ..kit.progress import Cancelled, progress
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.widgets import Fold, Text, button, row, scrolled
from ..parts.columns import Column
from ..parts.equivalents import EquivalentsView
from ..parts.filter_form import FilterForm
from ..parts.ranking import RankingView

__all__ = ["CandidatesView", "Completion", "FilterForm", "as_it_is"]

Completion = Callable[[Result], Result]


def as_it_is(result: Result) -> Result:
    """Return the result unchanged: with no document, there are no notes to add."""
    return result


class CandidatesView(RankingView):
    """The Parts tab. A click on the row in use sends nothing."""

    part_chosen = Signal(object)  # the PartSpec
    duty_chosen = Signal(object)  # the Duty with that part, and with room made for it

    def __init__(self) -> None:
        title, order = tr("To make room"), tr("Those that fit as it is first")
        super().__init__([Column("changes", title, lambda result: self._changes(result), order)])
        self.makes_room = True  # False: a machine's parts hold the nuts and supports where they are
        self._duty: Duty | None = None
        self._filters: Filters | None = None  # those of the ranking
        self._completed: Completion = as_it_is
        self._problem = ""
        self.notes, self.notes_fold = Text(), Fold(bold=True)
        self.notes_fold.body.addWidget(self.notes)
        self.notes_fold.hide()
        self.again = button(tr("Rank again"), "", self._select)
        self.again.hide()
        self.same_seat = QtWidgets.QCheckBox(tr("Equivalents"))
        self.same_seat.setToolTip(tr("Other makers' parts that fit the seat of the one in use"))
        self.same_seat.toggled.connect(self._show_equivalents)
        self.equivalents = EquivalentsView()
        self.equivalents.duty_chosen.connect(self._send)
        self._equivalents_page = scrolled(self.equivalents)
        self._equivalents_page.hide()
        self.lines.addWidget(self._equivalents_page, 1)
        self.lines.insertLayout(1, row(self.summary, self.again, self.same_seat))
        self.lines.insertWidget(2, self.notes_fold)
        self.form.changed.connect(self._filter)
        self.arranged.connect(self._summarise)
        self.table.itemClicked.connect(self._choose)
        self.table.itemActivated.connect(self._choose)

    def show_duty(self, duty: Duty | None, completed: Completion = as_it_is) -> None:
        """Rank the catalog, unless that has been done for this duty."""
        self._completed = completed
        if duty == self._duty:
            self.arrange()
            return
        if self._duty is None and duty and duty.part and duty.part.model.kind == "screw":
            self.form.kind.set_value(("screw",))
            self.form.retitle()
        self._duty = duty
        self._select()

    def is_in_use(self, result: Result) -> bool:
        """Whether it is the duty's own part, where it is now."""
        part = self._duty.part if self._duty else None
        return part is not None and result.part.number == part.number and not self._changes(result)

    def completed(self, result: Result) -> Result:
        """The result with the document's notes added."""
        return self._completed(result)

    def _changes(self, result: Result) -> str:
        return localised(changes(self._duty, result.duty)) if self._duty and result.duty else ""

    def _catalog_filters(self) -> Filters:
        """The filters that need a new ranking. Typed limits only hide rows of the present one."""
        return replace(self.form.filters(), max_nut_diameter=None, max_nut_length=None)

    def _filter(self) -> None:
        if self._catalog_filters() == self._filters:
            self.arrange()
        else:
            self._select()

    def _select(self) -> None:
        duty, results, problem = self._duty, [], ""
        self._filters = self._catalog_filters()
        self.again.hide()
        try:
            if duty is not None:
                with progress(tr("Ranking the catalog…")):
                    results = select_for_swap(duty, self._filters, makes_room=self.makes_room)
        except InputError as error:
            problem = localised(error)
        except Cancelled:
            problem = tr("The ranking was cancelled.")
            self.again.show()
        if duty == self._duty:  # or the model has changed meanwhile, and has been ranked
            self._problem = problem
            self.show_ranking(results)
            self._show_equivalents()

    def _show_equivalents(self, *_: object) -> None:
        """Show the equivalents in the table's place, if their box is ticked."""
        part, wanted = self._duty and self._duty.part, self.same_seat.isChecked()
        self.same_seat.setText(
            tr("Equivalents ({0})").format(len(equivalents(part)) if part else 0)
        )
        self.form.setEnabled(not wanted)
        self.table.setHidden(wanted)
        self._equivalents_page.setVisible(wanted)
        if wanted:
            self.equivalents.show_duty(self._duty, self._completed)

    def _summarise(self) -> None:
        self.table.clearSelection()  # The row that was clicked may hold another part now.
        self.summary.setText(self._problem or (self._summary() if self._duty else ""))
        notes = document_notes(self.results[:2])  # all parts but the one in use have the same
        self.notes.setText(joined("\n", ("• " + note for note in notes)))
        self.notes_fold.title.setText(tr("Notes on this spline ({0})").format(len(notes)))
        self.notes_fold.setVisible(bool(notes))

    def _summary(self) -> str:
        if not self.results:
            return tr("No model matches the filters.")
        if self.results[0].unread:
            return tr("None can pass until the model is settled. Run Read model.")
        text = tr("{0} of {1} pass. Click one.")
        return text.format(self.count_passing(), len(self.results))

    def _choose(self, item: Any, *_: object) -> None:
        result = self.table.result_of(item)
        if not self.is_in_use(result):
            self._send(result.duty)

    def _send(self, duty: Any) -> None:
        self.part_chosen.emit(duty.part)
        self.duty_chosen.emit(duty)
