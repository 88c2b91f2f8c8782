"""Joins the Sizing view to a document: reads the shaft's duty, and writes the edits back."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import Any

import FreeCADGui

from ...duty.records import Duty, lists_of
from ...errors import InputError
from ...host import observer
from ...host.family import sizing_of
from ...host.fields import expressions, put
from ...host.frames import along_z
from ...language import localised
from ...model.actions.answers import confirm_clamp
from ...model.actions.apply import announce_changes, apply_changes, bind_input, tie_to_shaft
from ...model.detect.search import surveyed
from ...model.read import Reading, reading
from ...model.scene.solids import solid_of
from ...model.sizing_fields import OUT_OF_DATE
from ...model.stroke import reverse_stroke
from ...reading.scene import Part
from ..kit.qt import tr
from ..kit.quantity_field import Binding
from ..kit.task_panel import TaskPanel
from ..kit.task_view import FillTaskView
from ..kit.widgets import single_shot
from ..paths import Path
from ..read_panel.overlay import RoleOverlay
from ..read_panel.undecided import UndecidedBar
from .bent_shaft import BentShaft
from .carriage import Carriage
from .diagrams import Bend
from .locks import broken_expressions, driven_values, properties
from .view import SizingView

_LISTS = [each.field for each in lists_of(Duty)]


class ModelWatcher:
    """Calls back soon after anything changes in any document, since parts may be linked in."""

    def __init__(self, timer: Any) -> None:
        self._timer = timer
        observer.subscribe(self)

    def slotChangedObject(self, *_: object) -> None:
        """Start the timer again."""
        self._timer.start()

    slotDeletedObject = slotRecomputedDocument = slotChangedObject

    def close(self) -> None:
        """Stop watching."""
        self._timer.stop()
        observer.unsubscribe(self)


class SizingPanel(TaskPanel):
    """Sizes one shaft. All its edits are one undo step.

    The view sizes each edit at once. The document gets them when typing pauses.
    """

    def __init__(self, shaft: Any) -> None:
        super().__init__(shaft.Document, tr("Size the spline"), "size", shaft)
        self.shaft = shaft
        self._read: Reading | None = None
        self._wanted: list[Duty] = []  # after each edit that is not yet in the document
        self.view = SizingView()
        self.layout.addWidget(self.view)
        self.undecided = UndecidedBar(self)
        self.view.verdict.layout().addWidget(self.undecided)
        self.view.changed.connect(self._queue)
        self.view.diagrams.bent.connect(self._show_bend)
        self.view.editor.item_opened.connect(self._highlight)
        self.view.editor.reversal_wanted.connect(self._reverse_stroke)
        self.view.verdict.objections.picked.connect(self._show_parts)
        self.view.verdict.objections.clamp_confirmed.connect(self._confirm_clamp)
        self._writing = self.put_off(self._write_reporting)
        self._read_soon = single_shot(self.form, 30, self.refresh)

    def start(self) -> None:
        """Read the model, and open on the inputs if there is no verdict."""
        self.bent_shaft = BentShaft(self.document)
        self.carriage = Carriage()
        self.overlay = RoleOverlay(self.document)
        self._watcher_of_model = ModelWatcher(self._read_soon)
        self.refresh()
        if self.view.result is None:
            self.view.open_tab(self.view.editor)

    def show(self) -> Any:
        """Open the panel, as high as the task view."""
        super().show()
        self._filler = FillTaskView(self.view)
        return self

    def apply(self) -> None:
        """Write the edits that are still waiting."""
        self._write()

    def cleanup(self) -> None:
        """Stop the timers and the watcher, and take the bend out of the 3D view."""
        self._watcher_of_model.close()
        self.view.stop()
        self.bent_shaft.close()
        self.overlay.close()
        self.carriage.put_back()

    def refresh(self) -> None:
        """Show the model as it is: the verdict that stays is never only that of an edit."""
        self._read_soon.stop()
        if self.closed:
            return
        try:
            if self._wanted:
                self._withdraw_verdict()  # A recompute of another's may have brought it back.
                return
            self._read = read = reading(self.shaft)
            locks, bindings = driven_values(sizing_of(self.shaft), read), self._bindings(read)
        except InputError as error:
            broken = broken_expressions(self.shaft, self._writing.start)
            self.view.show_problem(localised(error), broken)
        else:
            self.view.candidates.makes_room = not read.is_in_a_machine
            self.view.show_duty(read.duty, read.origins, locks, read.completed, bindings, read)
            self.undecided.show_unread(read.duty.unread)
            self.view.diagrams.show_bend()  # The shaft may have moved with no change of duty.

    def reveal(self, item: Any) -> None:
        """Open the inputs at this document object."""
        for group, objects in self._read.objects.items() if self._read else ():
            if item in objects:
                self.view.reveal(group, objects.index(item))

    def _bindings(self, read: Reading) -> dict[Path, Binding]:
        return {
            path: Binding(obj, expressions(obj).get(name, ""), partial(self._bind, obj, name))
            for path, (obj, name) in properties(sizing_of(self.shaft), read).items()
        }

    def _bind(self, obj: Any, name: str, expression: str) -> None:
        self._write()
        tie_to_shaft(obj, name)
        bind_input(obj, name, expression)
        self.refresh()
        self._writing.start()

    def _queue(self, duty: Duty) -> None:
        if self.closed or self._read is None or duty == [self._read.duty, *self._wanted][-1]:
            return
        self._wanted.append(duty)
        self._writing.start()
        self._withdraw_verdict()
        # Locks and bindings go by an entry's place in its list.
        if any(len(getattr(duty, key)) != len(getattr(self._read.duty, key)) for key in _LISTS):
            self._writing.flush()

    def _withdraw_verdict(self) -> None:
        if sizing_of(self.shaft).Verdict != OUT_OF_DATE or not self.document.HasPendingTransaction:
            announce_changes(self.shaft)

    def _write_reporting(self) -> None:
        with self.reporting():
            self._write(recompute=True)

    def _write(self, *, recompute: bool = False) -> None:
        wanted, self._wanted = self._wanted, []
        self._writing.stop()
        if not (wanted or recompute):
            return
        try:
            if wanted and self._read is not None:
                self._apply_all([self._read.duty, *wanted])
        finally:
            self.document.recompute()
            self.refresh()

    def _apply_all(self, duties: list[Duty]) -> None:
        """An edit that is refused does not take the others with it."""
        try:
            self._apply(duties[0], duties[-1])
        except InputError:
            for old, new in pairwise(duties):
                with suppress(InputError):
                    self._apply(old, new)
            raise

    def _apply(self, old: Duty, new: Duty) -> None:
        number = self.shaft.PartNumber
        try:
            apply_changes(self.shaft, old, new)
        except InputError:
            # A part number that the maker does not offer would leave nothing to read or edit.
            put(self.shaft, "PartNumber", number)
            raise

    def _highlight(self, group: str, index: int) -> None:
        objects = self._read.objects.get(group, ()) if self._read else ()
        if index < len(objects):
            FreeCADGui.Selection.clearSelection()
            FreeCADGui.Selection.addSelection(objects[index])

    def _show_parts(self, parts: Sequence[Part]) -> None:
        if parts:
            self.overlay.show_roles(surveyed(self.shaft).roles.scene.to_shaft.inverse(), {})
        self.overlay.show_picked(map(solid_of, parts))

    def _confirm_clamp(self, name: str) -> None:
        with self.reporting():
            self._write()
            confirm_clamp(self.shaft, name)
        self._writing.start()

    def _reverse_stroke(self) -> None:
        with self.reporting():
            self._write()
            reverse_stroke(self.shaft)
            self._write(recompute=True)

    def _show_bend(self, bend: Bend | None) -> None:
        if bend is None or self._read is None or self.closed:
            self.bent_shaft.hide()
            self.carriage.put_back()
            return
        frame = self._read.frame
        # A shaft that moves is drawn where it would be at the slider's travel.
        ahead = bend.travel - frame.travel if frame.moving == "shaft" else 0.0
        self.bent_shaft.show(frame.placement.multiply(along_z(ahead)), bend.centres, bend.radius)
        # The reading names objects, of which one may have gone since. The next one comes soon.
        if not self._read_soon.isActive():
            self.carriage.show(self._read, bend)
