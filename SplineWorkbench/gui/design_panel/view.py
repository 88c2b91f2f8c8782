"""The Design panel's widgets as a whole. They know a Job, and nothing of FreeCAD."""

from __future__ import annotations

import time
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from ...duty.job import Job, validate_job
from ...errors import InputError
from ...language import localised
from ...sizing.design import design, obstacle
from ...sizing.filters import Filters
from ...sizing.result import Result
from ...tracking import watched_by
from ..kit.progress import Cancelled
from ..kit.qt import QtCore, QtWidgets, tr
from ..kit.typing_pause import PutOff
from ..kit.widgets import column, scrolled, single_shot
from .answers import Answers
from .job_form import JobForm

_BETWEEN_LOOKS = 0.03  # s of searching, before the keys that wait are taken
_LEAST_FORM, _LEAST_TABLE, _GAP = 100, 90, 4  # pixels


def _least_height(widget: Any, width: int) -> int:
    lines = widget.layout()
    return int(max(lines.minimumHeightForWidth(width), lines.minimumSize().height()))


class DesignView(QtWidgets.QWidget):
    """The job's form and its answers. A search starts when typing pauses, and a key stops it."""

    def __init__(self, defaults: Mapping[str, float] | None = None) -> None:
        super().__init__()
        self.form = JobForm(defaults or {})
        self.answers = Answers()
        self._asked: tuple[Job, Filters] | str = ""  # or why nothing can be
        self._answered: tuple[Job, Filters] | None = None
        self._obstacle = ""
        self._searches = 0  # A search that sees this change is no longer wanted.
        self._look_at = 0.0
        self._page = scrolled(self.form)
        self.foot = QtWidgets.QWidget()  # for what the panel has to add
        column(self.foot)
        for part in (self._page, self.answers, self.foot):
            part.setParent(self)  # No layout shares a height by the rule of `_share_height`.
        self.setMinimumHeight(_LEAST_FORM + 2 * _LEAST_TABLE)
        self._pause = PutOff(self, self._search_until_disturbed)
        self._fit_soon = single_shot(self, 0, self._share_height)
        for part in (self, self.form):
            part.installEventFilter(self)
        self.form.edited.connect(self._ask)
        self.answers.form.changed.connect(self.filter)
        self.answers.arranged.connect(self._say_why_none_passes)
        self.answers.chosen_changed.connect(self._draw)
        self._ask()

    @property
    def is_current(self) -> bool:
        """Whether the table answers what is typed now."""
        return self._asked == self._answered

    def chosen(self) -> Result:
        """The part to insert, for what is typed now. An InputError says why there is none."""
        self._ask()
        if isinstance(self._asked, str):
            raise InputError(self._asked)
        if not self.is_current:
            picked = self.answers.picked
            with watched_by(None):
                self._search(*self._asked)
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
        """Update the table after a change of the filters or of the selected bore."""
        self._ask()
        if self.is_current:
            self.answers.arrange()

    def stop(self) -> None:
        """End the search, and all work that is waiting on a timer."""
        self._pause.stop()
        self._searches += 1

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Share the height again when it changes, or what the form needs of it."""
        if event.type() in (QtCore.QEvent.LayoutRequest, QtCore.QEvent.Resize):
            self._fit_soon.start()
        return False

    def _share_height(self) -> None:
        """Give the form the height that it needs. With More open, it may hide the table."""
        form, table, width = self.form, self.answers.table, self.width()
        needed, foot = _least_height(form, form.width()), _least_height(self.foot, width)
        table_takes = 0 if table.isHidden() else self.answers.lines.spacing() + 1
        room = self.height() - foot - _least_height(self.answers, width) + table_takes - _GAP
        table.setHidden(form.more.is_open and needed > room - _LEAST_TABLE)
        top = max(min(needed, room - (0 if table.isHidden() else _LEAST_TABLE)), _LEAST_FORM)
        self._page.setGeometry(0, 0, width, top)
        self.answers.setGeometry(0, top + _GAP, width, self.height() - top - _GAP - foot)
        self.foot.setGeometry(0, self.height() - foot, width, foot)

    def _question(self) -> tuple[Job, Filters] | str:
        try:
            if refusal := self.form.refusal():
                return refusal
            validate_job(self.form.job)
        except InputError as error:
            return localised(error)
        return self.form.job, self.answers.form.filters()

    def _ask(self) -> None:
        asked = self._question()
        if asked != self._asked:
            self.stop()
            self._asked, self._answered = asked, None
            self.answers.show_waiting(asked if isinstance(asked, str) else tr("Searching…"))
            if not isinstance(asked, str):
                self._pause.start()
        self._draw()

    def _draw(self) -> None:
        self.form.sketch.show_job(self.form.job, self.answers.chosen())

    def _search_until_disturbed(self) -> None:
        if not isinstance(self._asked, str):
            with suppress(Cancelled), watched_by(partial(self._take_keys, self._searches + 1)):
                self._search(*self._asked)

    def _take_keys(self, search: int, _share: float) -> None:
        """Handle waiting events during a search, and cancel it if it is no longer wanted."""
        if time.monotonic() >= self._look_at:
            with watched_by(None):
                QtWidgets.QApplication.processEvents()
            self._look_at = time.monotonic() + _BETWEEN_LOOKS
        if search != self._searches:
            raise Cancelled

    def _search(self, job: Job, filters: Filters) -> None:
        self.stop()
        try:
            results = design(job, filters)
            self._obstacle = obstacle(job, results, filters)
        except InputError as error:
            results, self._obstacle = [], localised(error)
        self._answered = job, filters
        self.answers.table.setEnabled(True)
        with watched_by(None):
            self.answers.show_ranking(results)

    def _say_why_none_passes(self) -> None:
        answers = self.answers
        passing = [result for result in answers.ranked if result.outcome == "pass"]
        if answers.count_passing() or not self.is_current:
            reason = ""
        elif not passing:
            reason = self._obstacle
        elif any(map(answers.admits, passing)):
            reason = tr("The filters leave out every part that passes.")
        else:
            reason = tr("No part that fits the bore passes. The smallest that does is {0}.")
            reason = reason.format(passing[0].part.number)
        answers.obstacle.report(reason)
