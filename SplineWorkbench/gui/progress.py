"""Progress and Cancel for work that can take long."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from .qt import Qt, QtWidgets, tr


class Cancelled(Exception):
    """The user pressed Cancel. A command ends quietly, and its undo step is dropped."""


@contextmanager
def progress(title: str, steps: int) -> Iterator[Callable[[str], None]]:
    """Yields step(text), to call before each step. It raises Cancelled after Cancel."""
    parent = QtWidgets.QApplication.activeWindow()
    dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, steps + 1, parent)
    dialog.setWindowTitle(title)
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.setMinimumDuration(400)
    dialog.setValue(0)

    def step(text: str) -> None:
        dialog.setLabelText(text)
        dialog.setValue(dialog.value() + 1)
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield step
    finally:
        dialog.reset()
        dialog.deleteLater()
