"""FreeCAD recomputes nothing after a drag in an Assembly. This renews the verdict then."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...host import observer
from ...host.compat import is_assembly, is_replaying
from ...host.family import containers_of, sizings
from ...model.sizing_fields import OUT_OF_DATE
from ..kit.qt import QtCore
from ..kit.task_panel import is_busy


def watch_drags() -> None:
    """From now on, renew a verdict that a drag has put out of date."""
    observer.subscribe(_DRAGS)


class _Drags:
    def slotCommitTransaction(self, document: Any) -> None:
        name = document.Name
        QtCore.QTimer.singleShot(0, lambda: _renew(FreeCAD.listDocuments().get(name)))


_DRAGS = _Drags()


def _renew(document: Any) -> None:
    if document is None or document.Recomputing or document.RecomputesFrozen:
        return
    is_due = any(
        is_assembly(holder) and holder.ViewObject.isInEditMode()
        for sizing in sizings(document)
        if sizing.Verdict == OUT_OF_DATE
        for holder in containers_of(sizing)
    )
    is_in_use = is_busy(document) or is_replaying(document) or FreeCAD.getActiveTransaction()
    if is_due and not is_in_use:
        document.recompute()
