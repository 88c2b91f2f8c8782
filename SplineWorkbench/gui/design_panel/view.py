"""The Design panel's widgets as a whole. They know a Job, and nothing of FreeCAD."""

from __future__ import annotations

import time
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from ...duty.job import Job, validate_job
from ...errors import InputError
from ...language import localised
from ...sizing.design import design, obstacle
from ...sizing.filters import Filters
from ...sizing.result import Result
from ...tracking import watched_by
from ..kit.display_units import format_quantity
from ..kit.fixed_height import FixedHeightText
from ..kit.progress import Cancelled
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.typing_pause import PutOff
from ..kit.widgets import button, column, row, scrolled
from ..sizing_panel.wording import status_text
from .answers import Answers
from .job_form import JobForm

_BETWEEN_LOOKS = 0.03  # s of searching, before the keys that wait are taken


class _Question(NamedTuple):
    job: Job
    filters: Filters
    site: Any


class DesignView(QtWidgets.QWidget):
    """The job's form, and its answers in a window of their own.

    A search starts when typing pauses, and a key stops it.
    """

    table_wanted = Signal()  # at the first search, and when the user asks for it

    def __init__(self, defaults: Mapping[str, float] | None = None) -> None:
        super().__init__()
        self.form = JobForm(defaults or {})
        self.answers = Answers()
        self.site: Any = None  # the place in a machine; None: the axis is built around the spline
        self._asked: _Question | str = ""  # or why nothing can be
        self._answered: _Question | None = None
        self._obstacle = ""
        self._searches = 0  # A search that sees this change is no longer wanted.
        self._look_at = 0.0
        self._has_asked = False
        self._lay_out()
        self._pause = PutOff(self, self._search_until_disturbed)
        self.form.edited.connect(self._ask)
        self.answers.form.changed.connect(self.filter)
        self.answers.arranged.connect(self._say_why_none_passes)
        self.answers.chosen_changed.connect(self._show_chosen)
        self._ask()

    @property
    def is_current(self) -> bool:
        """Whether the table answers what is typed now."""
        return self._asked == self._answered

    def show_job(self, job: Job, filters: Filters, model: str = "") -> None:
        """Start from an earlier job. The model of this name is chosen for as long as it passes."""
        self.answers.picked = model
        self.answers.form.show_filters(filters)
        self.form.show_job(job)

    def show_site(self, site: Any) -> None:
        """Design for this place in a machine, which gives a part of the job; or for none."""
        self.site = site
        self.form.show_given(site.given if site else {})

    def chosen(self) -> Result:
        """The part to insert, for what is typed now. An InputError says why there is none."""
        self._ask()
        if isinstance(self._asked, str):
            raise InputError(self._asked)
        if not self.is_current:
            picked = self.answers.picked
            with watched_by(None):
                self._search(self._asked)
            chosen = self.answers.chosen()
            if picked and chosen and chosen.part.model.name != picked:
                text = tr("{0} is no longer among those that pass. The first is chosen.")
                raise InputError(text.format(picked))
        if (chosen := self.answers.chosen()) is None:
            advice = tr("No part is chosen. Click one to insert it although it does not pass.")
            reason = self.answers.obstacle.text()
            raise InputError(f"{reason}\n{advice}" if self.answers.results else reason)
        return chosen

    def filter(self) -> None:
        """Update the table after a change of the filters."""
        self._ask()
        if self.is_current:
            self.answers.arrange()

    def stop(self) -> None:
        """End the search, and all work that is waiting on a timer."""
        self._pause.stop()
        self._searches += 1

    def _lay_out(self) -> None:
        self.status = FixedHeightText()
        self.status.setAlignment(Qt.AlignVCenter)
        self.status.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.bare = QtWidgets.QCheckBox(tr("Shaft and nuts only"))
        self.bare.setToolTip(tr("Leave out the housing, the blocks and the payload"))
        self.table_button = button(tr("Table"), tr("Show the splines"), self.table_wanted.emit)
        self.clear_button = button(tr("Clear"), tr("Start with an empty job"), self._clear)
        self.bare.setMinimumWidth(1)
        foot = row(self.bare)
        foot.addStretch()
        for each in (self.clear_button, self.table_button):
            each.setStyleSheet("QPushButton {min-width: 0; padding: 2px 5px}")
            each.setFixedWidth(each.sizeHint().width())
            foot.addWidget(each)
        self.lines = column(self, spacing=2)
        self.lines.addWidget(scrolled(self.form), 1)
        self.lines.addWidget(self.status)
        self.lines.addLayout(foot)

    def _clear(self) -> None:
        self.answers.picked = ""
        self.answers.form.clear.click()
        self.form.clear()
        self.form.focus_first_empty()

    def _question(self) -> _Question | str:
        try:
            if refusal := self.form.refusal():
                return refusal
            validate_job(self.form.job)
        except InputError as error:
            return localised(error)
        return _Question(self.form.typed, self.answers.form.filters(), self.site)

    def _ask(self) -> None:
        asked = self._question()
        if asked != self._asked:
            self.stop()
            self._asked, self._answered = asked, None
            message = asked if isinstance(asked, str) else tr("Searching…")
            self.answers.show_waiting(message)
            self.status.setText(message)
            if not isinstance(asked, str):
                self._pause.start()
        self.form.sketch.show_job(self.form.job, self.answers.chosen())

    def _show_chosen(self) -> None:
        chosen = self.answers.chosen()
        self.form.sketch.show_job(self.form.job, chosen)
        self.status.setText(_order_text(chosen) if chosen else tr("No spline passes."))

    def _search_until_disturbed(self) -> None:
        if not isinstance(self._asked, str):
            with suppress(Cancelled), watched_by(partial(self._take_keys, self._searches + 1)):
                self._search(self._asked)

    def _take_keys(self, search: int, _share: float) -> None:
        """Handle waiting events during a search, and cancel it if it is no longer wanted."""
        if time.monotonic() >= self._look_at:
            with watched_by(None):
                QtWidgets.QApplication.processEvents()
            self._look_at = time.monotonic() + _BETWEEN_LOOKS
        if search != self._searches:
            raise Cancelled

    def _search(self, asked: _Question) -> None:
        self.stop()
        job, filters, site = asked
        try:
            results = site.design(job, filters) if site else design(job, filters)
            self._obstacle = (
                site.obstacle(job, results) if site else obstacle(job, results, filters)
            )
        except InputError as error:
            results, self._obstacle = [], localised(error)
        self._answered = asked
        self.answers.table.setEnabled(True)
        with watched_by(None):
            self.answers.show_ranking(results)
        if not self._has_asked:
            self._has_asked = True
            self.table_wanted.emit()

    def _say_why_none_passes(self) -> None:
        answers = self.answers
        if answers.count_passing() or not self.is_current:
            reason = ""
        elif any(result.outcome == "pass" for result in answers.ranked):
            reason = tr("The filters leave out every part that passes.")
        else:
            reason = self._obstacle
        answers.obstacle.report(reason)


def _order_text(result: Result) -> str:
    duty, count = result.duty, result.part.nuts
    assert duty is not None
    nuts = tr("one nut") if count == 1 else tr("{0} nuts that touch").format(count)
    if len(duty.nuts) > 1:
        spacing = format_quantity(duty.nuts[1].at - duty.nuts[0].at, "mm")
        nuts = tr("{0} nuts {1} apart").format(count, spacing)
    return tr("{verdict}  {part}: {nuts} on a shaft of {length}.").format(
        verdict=status_text(result.outcome),
        part=result.part.number,
        nuts=nuts,
        length=format_quantity(duty.length, "mm"),
    )
