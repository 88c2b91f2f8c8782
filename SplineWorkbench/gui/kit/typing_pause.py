"""Slow work waits until the user stops typing."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any

from .qt import QtWidgets
from .widgets import FIELDS, single_shot

PAUSE = 0.7  # s with no key
_PAINTING = 5  # ms, in which what the edit has changed in the panel is shown
_WHILE_BLOCKED = 100  # ms

_last_key = -math.inf
_is_catching_up = False


def note_key() -> None:
    """Note that a key has just been pressed in a field."""
    global _last_key
    _last_key = time.monotonic()


def follows_typing() -> bool:
    """Whether the work in hand was started by keys, so that more may be on their way."""
    return _is_catching_up or _left_of_pause() > 0


def _left_of_pause() -> float:
    is_in_a_field = isinstance(QtWidgets.QApplication.focusWidget(), FIELDS)
    return _last_key + PAUSE - time.monotonic() if is_in_a_field else 0.0


class PutOff:
    """An action that waits for a pause in typing. After a click it runs at once."""

    def __init__(self, parent: Any, action: Callable[[], object]) -> None:
        self.is_waiting = False
        self._action, self._was_typed = action, False
        self._timer = single_shot(parent, _PAINTING, self._run_if_due)

    def start(self) -> None:
        """Ask for the action. However often this is called meanwhile, it runs once."""
        self.is_waiting, self._was_typed = True, follows_typing()
        self._timer.start(_PAINTING)

    def stop(self) -> None:
        """Drop the action if it is waiting."""
        self.is_waiting = False
        self._timer.stop()

    def flush(self) -> None:
        """Run the action now if it is waiting."""
        global _is_catching_up
        if not self.is_waiting:
            return
        self.stop()
        before, _is_catching_up = _is_catching_up, self._was_typed
        try:
            self._action()
        finally:
            _is_catching_up = before

    def _run_if_due(self) -> None:
        if isinstance(QtWidgets.QApplication.activeModalWidget(), QtWidgets.QProgressDialog):
            self._timer.start(_WHILE_BLOCKED)  # other work is letting this timer fire
        elif (left := _left_of_pause()) > 0:
            self._was_typed = True
            self._timer.start(math.ceil(1000 * left))
        else:
            self.flush()
