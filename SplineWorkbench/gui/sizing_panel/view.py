"""The Sizing panel's widgets as a whole. They know a Duty, and nothing of FreeCAD."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from ...duty.records import Duty
from ...duty.validate import is_unsupported
from ...errors import InputError
from ...language import localised
from ...sizing.check import check
from ...sizing.remedies import Remedy, remedies
from ...sizing.result import Result
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.quantity_field import Binding
from ..kit.widgets import button, column, row, scrolled, single_shot
from ..paths import Path
from . import edits
from .candidates import CandidatesView, Completion, as_it_is
from .checks import ChecksView
from .diagrams import DiagramsView
from .editor import DutyEditor
from .mending import BrokenExpression
from .verdict import VerdictView

if TYPE_CHECKING:
    from ...model.read import Reading


class SizingView(QtWidgets.QWidget):
    """The verdict and the four tabs. The verdict follows each key, and the open tab soon after."""

    changed = Signal(object)  # the Duty that the user now wants

    def __init__(self) -> None:
        super().__init__()
        self.duty: Duty | None = None
        self.result: Result | None = None
        self._checked: tuple[Duty, Result] | None = None  # before the document's notes
        self._completed: Completion = as_it_is
        self._reading: Reading | None = None
        self._sources: tuple[Mapping[str, str], Mapping[Path, str], Mapping[Path, Binding]]
        self._sources = {}, {}, {}
        self.verdict = VerdictView()
        self.add_supports = button(
            tr("Add supports"),
            tr("Hold the shaft at its ends. Then type where the bearings are"),
            partial(self._cure, edits.supported),
        )
        self.move_shaft = button(
            tr("Let the shaft move"),
            tr("The nuts stand still and hold the shaft, which takes over what they carried"),
            partial(self._cure, edits.with_moving_shaft),
        )
        self._cures = QtWidgets.QWidget()
        column(self._cures).addLayout(row(self.add_supports, self.move_shaft))
        self._cures.hide()
        self.verdict.layout().addWidget(self._cures)
        self.checks = ChecksView(self._remedies)
        self.editor = DutyEditor()
        self.diagrams = DiagramsView()
        self.candidates = CandidatesView()
        self._pages = {
            self.checks: scrolled(self.checks),
            self.editor: scrolled(self.editor),
            self.diagrams: self.diagrams,
            self.candidates: self.candidates,
        }
        self.tabs = QtWidgets.QTabWidget()
        # Some themes pad their tabs so much that the last would be out of sight.
        self.tabs.tabBar().setStyleSheet("QTabBar::tab {min-width: 0; padding: 4px 10px}")
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setElideMode(Qt.ElideRight)
        titles = tr("Checks"), tr("Inputs"), tr("Diagrams"), tr("Parts")
        for page, title in zip(self._pages.values(), titles, strict=True):
            self.tabs.addTab(page, title)
        self.setMinimumWidth(290)  # Below this, the checks' titles are cut off.
        layout = column(self)
        layout.addWidget(self.verdict)
        layout.addWidget(self.tabs, 1)
        self._later = single_shot(self, 10, self._fill_tab)
        self._keys_done = single_shot(self, 0, self._judge_typed)  # one check for a burst of keys
        self.editor.typed.connect(self._keys_done.start)
        self.tabs.currentChanged.connect(self._fill_tab)
        self.editor.edited.connect(self._change)
        self.editor.refused.connect(self._withhold)
        self.checks.fix_chosen.connect(self._change)
        self.candidates.duty_chosen.connect(self._change)

    def show_duty(
        self,
        duty: Duty,
        origins: Mapping[str, str] | None = None,
        locks: Mapping[Path, str] | None = None,
        completed: Completion = as_it_is,
        bindings: Mapping[Path, Binding] | None = None,
        reading: Reading | None = None,
    ) -> None:
        """Check and show a duty. `completed` adds the document's notes to each result.

        With the document's `reading`, each edit and each remedy is held against its solids.
        """
        self._completed, self._reading = completed, reading
        self._sources = origins or {}, locks or {}, bindings or {}
        self.editor.show_duty(duty, *self._sources)
        self._judge(duty)

    def show_problem(self, message: str, broken: Sequence[BrokenExpression] = ()) -> None:
        """Say why the model cannot be read, and hide the inputs but for those that are `broken`."""
        self.duty = None
        self.editor.show_broken(broken)
        self._cures.hide()
        self.verdict.show_inputs(None)
        self._withhold(message)

    def open_tab(self, view: Any) -> None:
        """Bring `checks`, `editor`, `diagrams` or `candidates` to the front."""
        self.tabs.setCurrentWidget(self._pages[view])

    def reveal(self, group: str, index: int) -> None:
        """Open the inputs at an entry of one of the duty's lists, and scroll to it."""
        self.open_tab(self.editor)
        fold = self.editor.reveal(group, index)
        single_shot(self, 50, lambda: self._scroll_to(fold)).start()

    def stop(self) -> None:
        """End all work that is waiting on a timer."""
        self._later.stop()
        self._keys_done.stop()
        self.checks.show_nothing()
        self.diagrams.stop()

    def _scroll_to(self, fold: Any) -> None:
        if fold in self.editor.items.values():
            self._pages[self.editor].ensureWidgetVisible(fold)

    def _change(self, duty: Duty) -> None:
        self._judge(duty)
        self.changed.emit(duty)

    def _cure(self, cured: Callable[[Duty], Duty]) -> None:
        if self.duty is not None:
            self._change(cured(self.duty))
            self.open_tab(self.editor)

    def _judge_typed(self) -> None:
        if self.duty is not None:
            is_due = self._later.isActive()
            self._judge(self.duty)
            if not is_due and self.tabs.currentWidget() is self._pages[self.editor]:
                self._later.stop()  # its lines change only once the text is taken

    def _judge(self, duty: Duty) -> None:
        self.duty = duty
        self.verdict.show_inputs(duty)
        self._cures.setVisible(is_unsupported(duty))
        try:
            # A verdict beside a field's text would seem to be about that text, so it must be.
            drafted = self.editor.drafted(duty)
            self.verdict.show_inputs(drafted)
            if self._checked is None or self._checked[0] != drafted:
                self._checked = drafted, check(drafted)
            self.result = self._held(self._checked[1], drafted)
        except InputError as error:
            self._withhold(localised(error))
            return
        objections = self._reading.objections_to(drafted) if self._reading else ()
        self.verdict.show_result(self.result, objections)
        self._later.start()

    def _held(self, result: Result, duty: Duty) -> Result:
        return self._reading.completed(result, duty) if self._reading else self._completed(result)

    def _remedies(self, duty: Duty, name: str) -> Sequence[Remedy]:
        return self._reading.remedies(name, duty) if self._reading else remedies(duty, name)

    def _withhold(self, message: str) -> None:
        self.result = None
        self.verdict.show_problem(message)
        self.checks.show_nothing()
        self._later.start()

    def _fill_tab(self, *_: object) -> None:
        page = self.tabs.currentWidget()
        duty, result = self.duty, self.result
        if page is self.diagrams:
            self.diagrams.show_duty(duty if result else None)
        elif page is self.candidates:
            self.candidates.show_duty(None if self.editor.refusal() else duty, self._completed)
        elif page is self._pages[self.editor]:
            if duty is not None:
                self.editor.show_duty(duty, *self._sources)
        elif duty is not None and result is not None:
            self.checks.show_result(duty, result)
