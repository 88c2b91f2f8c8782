"""Joins the Design view to a document, which it leaves alone until OK."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, ClassVar

import FreeCADGui

from ...duty.job import Job, Payload
from ...host.compat import is_assembly
from ...host.family import container_of, shafts, sizing_of
from ...host.part import spec_of
from ...host.preferences import stored_defaults
from ...language import joined
from ...model.axis.building import build_axis
from ...model.axis.redesign import redesign
from ...model.axis.saved_job import saved_job
from ...model.in_machine.install import install
from ...sizing.filters import Filters
from ..kit.messages import show_status, tell
from ..kit.qt import QtCore, tr
from ..kit.task_panel import TaskPanel
from ..kit.task_view import FillTaskView, show_beside
from ..kit.widgets import Fold, plain_label
from ..picking import wanted_container
from ..preferences import load_user_catalog
from ..viewing import show_all
from .target import TargetBox
from .view import DesignView

_TABLE = QtCore.QSize(1100, 270)  # its window, where there is room


class DesignPanel(TaskPanel):
    """Finds the splines that do a job. OK builds one, sized and labelled, in one undo step."""

    # What the form held when it was last closed, by the Uid of each document.
    _last_jobs: ClassVar[dict[str, tuple[Job, Filters]]] = {}

    def __init__(self, document: Any) -> None:
        super().__init__(document, tr("Design a spline"), "design")
        faults = load_user_catalog()
        self._uid = str(document.Uid)
        self._saved = list(filter(None, map(saved_job, shafts(document))))
        self.shaft: Any = None  # once OK has built or changed it
        self._promised = ""  # the outcome of its row
        self._loaded: Any = None  # the spline whose saved job the form started from
        self.view, self.place = DesignView(stored_defaults()), TargetBox(document)
        self.view.lines.insertWidget(0, self.place)
        self.layout.addWidget(self.view)
        if faults:
            fold = Fold(tr("Notes on your own catalog ({0})").format(len(faults)), bold=True)
            fold.body.addWidget(plain_label(joined("\n", faults)))
            self.view.lines.addWidget(fold)
        self.view.form.edited.connect(lambda: self.problem.report(""))
        self.view.table_wanted.connect(lambda: show_beside(self.view.answers, self.form, _TABLE))
        self.view.form.controls["layout"].changed.connect(self.place.take_as)
        self.place.changed.connect(self._follow_target)

    def start(self) -> None:
        """Fill the form with the spline's own job, or else with the document's last one."""
        if earlier := self._last_jobs.get(self._uid) or next(reversed(self._saved), None):
            self.view.show_job(*earlier)
        self._follow_target()
        self.place.watcher.start()

    def show(self) -> Any:
        """Open the panel, as high as the task view."""
        super().show()
        self._filler = FillTaskView(self.view)
        self.view.form.focus_first_empty()
        return self

    def apply(self) -> None:
        """Build the chosen answer, or give it to the spline that is being changed."""
        result, target = self.view.chosen(), self.place.target
        with self.all_or_nothing():
            if target.site:
                self.shaft = install(result)
            elif target.shaft:
                redesign(target.shaft, result)
                self.shaft = target.shaft
            else:
                parent = wanted_container(self.document)
                self.shaft = build_axis(result, parent, bare=self.view.bare.isChecked())
        self._promised = result.outcome

    def accept(self) -> bool:
        """OK, and then look at what was built."""
        if self.closed or not super().accept():
            return self.closed
        FreeCADGui.Selection.clearSelection()
        _allow_dragging(self.shaft)
        show_all(self.document)
        number, verdict = self.shaft.PartNumber, sizing_of(self.shaft).Verdict
        show_status(f"{number}: {tr(verdict)}")
        if self._promised == "pass" and verdict != "PASS":
            text = tr("{0} passes the job, but in the model its verdict is {1}. Size… shows why.")
            warn = partial(tell, self.title, text.format(number, tr(verdict)), warning=True)
            QtCore.QTimer.singleShot(0, warn)
        return True

    def cleanup(self) -> None:
        """End the search, remember the job, and close the table's window."""
        view = self.view
        view.stop()
        self.place.watcher.close()
        if view.form.typed.stroke:
            self._last_jobs[self._uid] = view.form.typed, view.answers.form.filters()
        view.answers.form.blockSignals(True)  # noqa: FBT003 (a filter may be about to lose the focus)
        view.answers.hide()
        self.form.destroyed.connect(view.answers.deleteLater)

    def _follow_target(self) -> None:
        view, target = self.view, self.place.target
        view.answers.picked = ""
        if target.shaft and (saved := saved_job(target.shaft)):
            if target.shaft != self._loaded:
                view.show_job(*saved)
            self._loaded, view.answers.picked = target.shaft, spec_of(target.shaft).model.name
        elif target.site and "payload" in target.site.given:
            self._drop_another_splines_payload()
        view.show_site(target.site)
        view.bare.setHidden(bool(target.shaft or target.site))
        view.form.focus_first_empty()

    def _drop_another_splines_payload(self) -> None:
        """It would stand in place of the drawn one. A payload that was just typed stays."""
        typed = self.view.form.typed
        if any(job.payload == typed.payload for job, _ in self._saved):
            self.view.form.show_job(replace(typed, payload=Payload()))


def _allow_dragging(shaft: Any) -> None:
    """Parts can be dragged only in the Assembly that is active."""
    holder, shown = container_of(shaft), FreeCADGui.getDocument(shaft.Document.Name)
    if is_assembly(holder) and shown.getInEdit() is None:
        shown.setEdit(holder)
        shaft.Document.recompute()  # That has solved it again, which puts the verdict out of date.
