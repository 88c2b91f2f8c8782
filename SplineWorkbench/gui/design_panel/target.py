"""What the design is for: a new axis, a place in a machine, or a spline that is there already."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...errors import InputError
from ...host.family import shaft_of, shafts
from ...language import joined
from ...model.axis.redesign import can_redesign
from ...model.axis.saved_job import saved_job
from ...model.in_machine.site import site_of
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.widgets import Text, column, quietly, row
from ..pick_watcher import PickWatcher
from ..picking import picked_object, picks


@dataclass(frozen=True)
class DesignTarget:
    """With neither a shaft nor a site, it is a new axis."""

    title: str = ""
    shaft: Any = None  # the spline that gets the new answer
    site: Any = None  # its place in a machine
    text: str = ""  # what was found there


class TargetBox(QtWidgets.QWidget):
    """Follows the selection. Whatever is selected, the user can choose a new axis instead."""

    changed = Signal()

    def __init__(self, document: Any) -> None:
        super().__init__()
        self._document, self._found = document, DesignTarget()
        self.watcher = PickWatcher(self, document, self._follow_pick)
        self.there, self.new = QtWidgets.QRadioButton(), QtWidgets.QRadioButton(tr("A new axis"))
        self.there.setMinimumWidth(1)
        self.there.toggled.connect(lambda *_: self._show())
        self.note = Text()
        lines = column(self, spacing=2)
        lines.addLayout(row(self.there, self.new))
        lines.addWidget(self.note)
        designed = [shaft for shaft in shafts(document) if saved_job(shaft)]
        self._show()
        self._follow_pick()
        if not self._found.title and len(designed) == 1:
            self._offer((designed[0], ""))

    @property
    def target(self) -> DesignTarget:
        """What OK is to build or change."""
        return self._found if self.there.isChecked() else DesignTarget()

    def take_as(self, layout: str) -> None:
        """Read the site again, where the user says that the other side of the machine moves."""
        if (site := self.target.site) and site.layout != layout:
            self._offer(site.at, layout)

    def _follow_pick(self) -> None:
        for root, subname in picks()[:1]:
            if root.Document == self._document:
                self._offer((root, subname))

    def _offer(self, pick: tuple[Any, str], layout: str | None = None) -> None:
        """What is no place for a spline leaves the target as it is, and the note says why."""
        try:
            self._found = _target_at(pick, layout)
        except InputError as error:
            self._explain(error.message)
            return
        self.there.setText(self._found.title.replace("&", "&&"))
        with quietly(self.there):
            self.there.setChecked(True)
        self._show()

    def _show(self) -> None:
        for choice in (self.there, self.new):
            choice.setHidden(not self._found.title)
        self._explain(self.target.text)
        self.changed.emit()

    def _explain(self, text: str) -> None:
        """While no choice is on offer, the note also says what OK will do."""
        if not self._found.title and self._document.Objects:
            hint = tr("For a spline in your machine, click a bore or a rod.")
            text = joined(" ", (text or hint, tr("OK builds a new axis.")))
        self.note.show_text(text)


def _target_at(pick: tuple[Any, str], layout: str | None) -> DesignTarget:
    """A Body of an axis that Design built stands for its spline."""
    root, subname = pick
    owners = (getattr(obj, "AxisShaft", None) for obj in root.getSubObjectList(subname))
    shaft = shaft_of(picked_object(pick)) or next(filter(None, owners), None)
    site = None
    if shaft is None or not can_redesign(shaft):
        site = site_of((shaft, "") if shaft else pick, layout)
        shaft = site.shaft
    title = tr("Change {0}").format(shaft.PartNumber) if shaft else tr("In the machine")
    return DesignTarget(title, shaft, site, site.text if site else "")
