"""Joins the Design view to a document, which it leaves alone until OK."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import InputError
from ...host.family import sizing_of
from ...host.preferences import stored_defaults
from ...language import joined
from ...model.actions.build import build
from ...model.actions.members import remove
from ...model.labels.annotate import annotate
from ..insert.place_box import PlaceBox
from ..kit.messages import show_status, tell
from ..kit.qt import QtCore, tr
from ..kit.task_panel import TaskPanel
from ..kit.task_view import FillTaskView
from ..kit.widgets import Fold, plain_label
from ..preferences import load_user_catalog
from ..viewing import show_all
from .view import DesignView

_LETTERS = 170  # the width that the form and the table's columns ask for


class DesignPanel(TaskPanel):
    """Finds the splines that do a job. OK inserts one, sized and labelled, in one undo step."""

    def __init__(self, document: Any) -> None:
        super().__init__(document, tr("Design a spline"), "design")
        faults = load_user_catalog()
        self.shaft: Any = None
        self._promised = ""  # the outcome of its row
        self._notes = ""  # on how it was placed
        self.view = DesignView(stored_defaults())
        self.layout.addWidget(self.view)
        self.view.form.edited.connect(lambda: self.problem.report(""))
        self.place = PlaceBox(document)
        self.place.notes.hide()  # It has none until OK.
        self.place.changed.connect(self._follow_bore)
        self.view.answers.fits = self.place.fits
        self.view.foot.layout().addWidget(self.place)
        self.place.setVisible(bool(document.Objects))
        self._follow_bore()
        if faults:
            fold = Fold(tr("Notes on your own catalog ({0})").format(len(faults)), bold=True)
            fold.body.addWidget(plain_label(joined("\n", faults)))
            self.view.foot.layout().addWidget(fold)

    def show(self) -> Any:
        """Open the panel, wide enough for its table and as high as the task view."""
        super().show()
        self._filler = FillTaskView(self.view)
        self.view.form.focus_first_empty()
        return self

    def apply(self) -> None:
        """Insert the chosen part."""
        result = self.view.chosen()
        assert result.duty is not None
        shaft = build(result.duty, self.place.container, joined=False)
        try:
            self.place.put(shaft, _turn(self.view.form.job.orientation))
            sizing = sizing_of(shaft)  # The verdict is to follow if the set is turned later.
            sizing.Gravity = FreeCAD.Vector(0, 0, -sizing.Gravity.Length)
            sizing.GravityAxes = "global"
            annotate(shaft)
        except InputError:
            remove(shaft)
            raise
        self.shaft, self._promised, self._notes = shaft, result.outcome, self.place.notes.text()

    def accept(self) -> bool:
        """OK, and then look at what was inserted."""
        if self.closed or not super().accept():
            return self.closed
        FreeCADGui.Selection.clearSelection()
        show_all(self.document)
        sizing = sizing_of(self.shaft)
        verdict = f"{self.shaft.PartNumber}: {tr(sizing.Verdict)}. {self._notes}"
        show_status(verdict)
        if self._promised == "pass" and sizing.Verdict == "FAIL":
            text = tr("{0} passes the job, but fails as it lies in the model. Size… shows why.")
            warn = partial(tell, self.title, text.format(self.shaft.PartNumber), warning=True)
            QtCore.QTimer.singleShot(0, warn)
        return True

    def cleanup(self) -> None:
        """End the search, and give the 3D view its room back."""
        self.view.stop()
        self.place.close_marks()

    def _follow_bore(self) -> None:
        rise = self.place.tilt()
        self.view.form.hold_orientation(None if rise is None else 0.0 - rise)
        self.view.filter()


def _turn(below_level: float) -> Any:
    """The shaft's axes in the world, where a job's gravity points down."""
    cos, sin = math.cos(math.radians(below_level)), math.sin(math.radians(below_level))
    x, y, z = FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(sin, 0, cos), FreeCAD.Vector(cos, 0, -sin)
    return FreeCAD.Rotation(x, y, z, "ZXY")
