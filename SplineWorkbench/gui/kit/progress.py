"""Progress and Cancel for work that can take long."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ...tracking import watched_by
from .qt import Qt, QtWidgets, tr
from .typing_pause import follows_typing

PATIENCE = 0.4  # s; quicker work shows no dialog
_BETWEEN_UPDATES = 0.05  # s
_PER_STEP = 100


class Cancelled(Exception):
    """The user pressed Cancel. A command ends quietly, and its undo step is dropped."""


@contextmanager
def progress(title: str, steps: int = 1) -> Iterator[Callable[[str], None]]:
    """Show a progress bar during the block, which calls the yielded `step(text)` at each step.

    With no `steps`, the bar only shows that work is going on.
    """
    if follows_typing():
        with watched_by(None):
            yield lambda text: None
        return
    bar = _ProgressBar(title, steps)
    try:
        with watched_by(bar.show_share):
            yield bar.step
    finally:
        bar.close()


class _ProgressBar:
    def __init__(self, title: str, steps: int) -> None:
        self._title = self._text = title
        self._steps, self._begun = steps, 0
        self._due = time.monotonic() + PATIENCE
        self._dialog: Any = None

    def step(self, text: str) -> None:
        self._text, self._begun = text, self._begun + 1
        if self._dialog is not None:
            self._due = 0.0
        self.show_share(0.0)

    def show_share(self, share: float) -> None:
        if time.monotonic() < self._due:
            return
        # Events are taken only behind a modal dialog, and what they start is not this work.
        with watched_by(None):
            dialog = self._dialog = self._dialog or self._open()
            dialog.setLabelText(self._text)
            if self._steps:
                dialog.setValue(int(_PER_STEP * (max(self._begun - 1, 0) + share)))
            QtWidgets.QApplication.processEvents()
        self._due = time.monotonic() + _BETWEEN_UPDATES
        if dialog.wasCanceled():
            raise Cancelled

    def close(self) -> None:
        if self._dialog is not None:
            self._dialog.hide()
            self._dialog.deleteLater()

    def _open(self) -> Any:
        parent = QtWidgets.QApplication.activeWindow()
        most = _PER_STEP * self._steps
        dialog = QtWidgets.QProgressDialog(self._text, tr("Cancel"), 0, most, parent)
        dialog.setWindowTitle(self._title.rstrip("…"))
        dialog.setWindowModality(Qt.ApplicationModal)
        dialog.setAutoReset(False)
        dialog.show()
        return dialog
