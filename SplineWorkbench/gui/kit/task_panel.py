"""The life of a task panel: one undo step, undone by Cancel, ended with its document."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import InputError
from ...host import observer
from ...language import localised
from ...moved import names_that_left
from .fixed_height import FloatingProblem
from .qt import QtCore, QtWidgets, flag_value, tr
from .quantity_field import first_refusal
from .task_view import keep_lists_readable
from .text_fields import Form
from .typing_pause import PutOff
from .widgets import icon

__getattr__ = names_that_left(__name__)


def _has_its_own_tasks(document: Any) -> bool:
    """Whether each document has its own undo step and task panel, as from FreeCAD 26.3."""
    return hasattr(document, "getBookedTransactionID")


def _tasks_of(document: Any) -> tuple[Any, ...]:
    """The arguments that make FreeCADGui.Control act on this document, and not the active one."""
    return (FreeCADGui.getDocument(document.Name),) if _has_its_own_tasks(document) else ()


def is_busy(document: Any) -> bool:
    """Whether one of our panels is open anywhere, or another's for this document."""
    return bool(TaskPanel.current or FreeCADGui.Control.activeDialog(*_tasks_of(document)))


class _SavedState:
    """Takes the star off a saved document whose changes have all been taken back."""

    def __init__(self, document: Any) -> None:
        self._document, self._steps = document, document.UndoNames
        self.is_in_its_file = not FreeCADGui.getDocument(document.Name).Modified

    def restore(self) -> None:
        if self.is_in_its_file and self._document.UndoNames == self._steps:
            with suppress(AttributeError):  # 0.20 does not let it be set
                FreeCADGui.getDocument(self._document.Name).Modified = False


class UndoStep:
    """An undo step of one document. Ending it never ends a step that someone else has opened."""

    def __init__(self, document: Any, name: str) -> None:
        self._document = document
        document.openTransaction(name)
        self._opened = FreeCAD.getActiveTransaction()

    def end(self, *, keep: bool) -> None:
        """Commit it, or undo it."""
        document = self._document
        if document in FreeCAD.listDocuments().values():
            (document.commitTransaction if keep else document.abortTransaction)()
        # A step in which nothing changed would stay open, and lend its name to the next.
        if self._opened and FreeCAD.getActiveTransaction() == self._opened:
            FreeCAD.closeActiveTransaction(not keep)


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """Make the block one undo step, and leave no trace of it if it raises."""
    step = UndoStep(document, name)
    try:
        yield
        document.recompute()
    except BaseException:
        step.end(keep=False)
        raise
    step.end(keep=True)


class TaskPanel:
    """The base of our panels. A subclass fills `layout`, and overrides start, apply and cleanup.

    The panel closes by itself when its document is closed, on Undo or Redo, and when `subject` is
    deleted.
    """

    current: TaskPanel | None = None

    def __init__(
        self, document: Any, title: str, icon_name: str = "workbench", subject: Any = None
    ) -> None:
        self.document, self.title, self.subject = document, title, subject
        self.closed = False
        self.form = Form()
        keep_lists_readable(self.form)
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(icon(icon_name))
        self.layout = QtWidgets.QVBoxLayout(self.form)
        self.layout.setContentsMargins(4, 4, 4, 4)
        self.problem = FloatingProblem(self.form)
        self._put_off: list[PutOff] = []
        self._listener = _PanelListener(self)

    def start(self) -> None:
        """Called inside the undo step, before the panel shows."""

    def apply(self) -> None:
        """Called on OK. An InputError is shown, and keeps the panel open."""

    def cleanup(self) -> None:
        """Called once however the panel ends: stop timers, drop observers and 3D overlays."""

    def put_off(self, action: Callable[[], object]) -> PutOff:
        """Make slow work wait for a pause in typing. Save, Undo and OK run it at once."""
        self._put_off.append(PutOff(self.form, action))
        return self._put_off[-1]

    def catch_up(self) -> None:
        """Do now what has been put off."""
        for work in self._put_off:
            work.flush()

    def show(self) -> Any:
        """Begin the undo step and open the panel, which is returned."""
        if is_busy(self.document):
            raise InputError(tr("Another task panel is open. Close it first."))
        self.before = _SavedState(self.document)
        self._step, self._tasks = UndoStep(self.document, self.title), _tasks_of(self.document)
        try:
            self.start()
        except BaseException:
            self.closed = True
            self.cleanup()
            self._take_back()
            raise
        observer.subscribe(self._listener)
        TaskPanel.current = self
        dialog = FreeCADGui.Control.showDialog(self, *self._tasks)
        self.closes_with_document = hasattr(dialog, "setAutoCloseOnDeletedDocument")
        if self.closes_with_document:
            dialog.setDocumentName(self.document.Name)
            dialog.setAutoCloseOnDeletedDocument(True)
        return self

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show the block's InputError at the top of the panel, or clear the last one."""
        self.problem.report("")
        try:
            yield
        except InputError as error:
            self.problem.report(localised(error))

    @contextmanager
    def all_or_nothing(self) -> Iterator[None]:
        """If the block raises, take back all that the panel has changed, and keep it open."""
        try:
            yield
        except BaseException:
            self._take_back()
            self._step = UndoStep(self.document, self.title)
            raise

    def accept(self) -> bool:
        """OK: keep the changes and close, unless something is refused."""
        if self.closed:
            return True
        with self.reporting():
            if refusal := first_refusal(self.form):
                raise InputError(refusal)
            self.apply()
            self.catch_up()
            self._finish(keep=True)
        return self.closed

    def reject(self) -> bool:
        """Cancel: undo the changes and close."""
        if not self.closed:
            self._finish(keep=False)
        return True

    def getStandardButtons(self) -> int:
        """OK and Cancel."""
        return flag_value(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)

    def isAllowedAlterDocument(self) -> bool:
        """Other commands wait until the panel closes."""
        return False  # Another command would split the undo step.

    def isAllowedAlterSelection(self) -> bool:
        """Geometry can be picked while the panel is open."""
        return True

    def isAllowedAlterView(self) -> bool:
        """The view can be turned while the panel is open."""
        return True

    def autoClosedOnDeletedDocument(self) -> None:
        """Its document is being closed, and FreeCAD takes the panel away."""
        if not self.closed:
            self._stop()
            self._let_go()

    def _finish(self, keep: bool) -> None:
        self._stop()
        if keep:
            self.document.recompute()
            self._step.end(keep=True)
        else:
            self._take_back()
        self._close_dialog()

    def _take_back(self) -> None:
        self._step.end(keep=False)
        self.document.recompute()
        self.before.restore()

    def abandon(self, keep_step: bool = False) -> None:
        """Close the panel without touching the document, as is needed inside FreeCAD's events."""
        if self.closed:
            return
        self._stop()
        if keep_step:
            QtCore.QTimer.singleShot(0, lambda: self._step.end(keep=True))
        self._close_dialog()

    def _stop(self) -> None:
        self.closed = True
        # A field that loses the focus as the panel closes must not write to the document.
        for kind in (QtWidgets.QLineEdit, QtWidgets.QSpinBox):
            for widget in self.form.findChildren(kind):
                widget.blockSignals(True)  # noqa: FBT003
        for work in self._put_off:
            work.stop()
        self.cleanup()

    def _let_go(self) -> None:
        TaskPanel.current = None
        observer.unsubscribe(self._listener)

    def _close_dialog(self) -> None:
        self._let_go()
        FreeCADGui.Control.closeDialog(*self._tasks)


class _PanelListener:
    """Hears of the events that end an open panel, or that its waiting work must come before."""

    def __init__(self, panel: TaskPanel) -> None:
        self._panel = panel
        self._indicator: Any = None

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """FreeCAD's progress bar drops each key and click that comes while it advances.

        Only the outermost bar advances. Under one that stands still, they wait in the queue.
        """
        if self._indicator is None and not self._panel.closed:
            self._indicator = FreeCAD.Base.ProgressIndicator()
            self._indicator.start("", 0)
            QtCore.QTimer.singleShot(0, self.slotRecomputedDocument)  # should it break off

    def slotRecomputedDocument(self, document: Any = None) -> None:
        indicator, self._indicator = self._indicator, None
        if indicator is not None:
            indicator.stop()

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        if document is self._panel.document and not self._panel.closed:
            self._panel.before.is_in_its_file = False
            first_refusal(self._panel.form)
            self._panel.catch_up()

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Undo first ends the panel's step. Finish the waiting work, so that Redo has it too."""
        if not is_aborted and self._panel.document in FreeCAD.listDocuments().values():
            self._panel.catch_up()

    def slotUndoDocument(self, document: Any) -> None:
        if document is self._panel.document:
            self._panel.abandon()

    slotRedoDocument = slotUndoDocument

    def slotDeletedDocument(self, document: Any) -> None:
        """From 26.3, closing the panel of a deleted document ourselves would crash FreeCAD."""
        if not self._panel.closes_with_document:
            self.slotUndoDocument(document)
        elif document is self._panel.document:
            self._panel.autoClosedOnDeletedDocument()

    def slotDeletedObject(self, deleted: Any) -> None:
        if deleted is self._panel.subject:
            self._panel.abandon(keep_step=True)
