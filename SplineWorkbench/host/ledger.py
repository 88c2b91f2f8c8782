"""The old interface to `host.state`, for the callers that still use it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import FreeCAD

from . import observer
from .family import dependencies_of
from .state import state_of


class Keys:
    """One set of names in every document's state, as pairs of a document and an object."""

    def __init__(self, name: str) -> None:
        self._in = lambda document: getattr(state_of(FreeCAD.getDocument(document)), name)

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return ((home, name) for home in FreeCAD.listDocuments() for name in self._in(home))

    def add(self, key: tuple[str, str]) -> None:
        """As a set does."""
        self._in(key[0]).add(key[1])

    def remove(self, key: tuple[str, str]) -> None:
        """As a set's `discard` does."""
        self._in(key[0]).discard(key[1])


class _Ledger:
    stale, unchecked, pasted = map(Keys, ("out_of_date", "unchecked", "pasted_shafts"))
    start_watching: Callable[[], None]

    def slotAddedSplineObject(self, obj: Any) -> None:
        self.start_watching()

    def note_fresh(self, sizing: Any) -> None:
        self.stale.remove(key_of(sizing))
        self.unchecked.remove(key_of(sizing))
        state_of(sizing.Document).dependencies[sizing.Name] = dependencies_of(sizing.Shaft)

    def note_opened(self, sizing: Any) -> None:
        self.unchecked.add(key_of(sizing))

    def note_pasted(self, shaft: Any) -> None:
        self.pasted.add(key_of(shaft))


def key_of(obj: Any) -> tuple[str, str]:
    """Names an object without keeping it alive."""
    return obj.Document.Name, obj.Name


LEDGER = _Ledger()
observer.subscribe(LEDGER)
