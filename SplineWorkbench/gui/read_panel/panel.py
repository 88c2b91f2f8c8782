"""Joins the Read model view and the colours in the 3D view to a document."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import FreeCADGui

from ...duty.records import Duty
from ...errors import InputError
from ...host.family import sizing_of
from ...host.fields import expressions, get_value
from ...language import localised, say
from ...model.actions import adopt, answers
from ...model.actions.apply import bind_input
from ...model.read import evaluate
from ...model.scene.materials import checked_density
from ...model.scene.picked import solids_of
from ...reading.findings import PAYLOAD
from ...sizing.result import Result
from ..kit.progress import Cancelled, progress
from ..kit.qt import QtCore, tr
from ..kit.quantity_field import Binding, unentered
from ..kit.task_panel import TaskPanel
from ..kit.task_view import FillTaskView
from ..kit.typing_pause import follows_typing
from ..kit.widgets import single_shot
from ..sizing_panel.panel import ModelWatcher
from .entries import COMPONENTS
from .lines import OBJECTION, UNDECIDED
from .listing import Listing
from .overlay import RoleOverlay
from .page import ReadView
from .view import Entry


class ReadPanel(TaskPanel):
    """Reads the model as it opens. That and every answer are one undo step."""

    def __init__(self, shaft: Any) -> None:
        super().__init__(shaft.Document, tr("Read model"), "read_model", shaft)
        self.shaft = shaft
        self.keys: frozenset[str] = frozenset()  # of what is picked
        self._closers: list[Callable[[], object]] = []
        self._is_busy = False
        self._verdict: Result | str = ""  # or why there is none
        self.view = view = ReadView(checked_density)
        self.layout.addWidget(view)
        self._refresh_soon = single_shot(self.form, 100, self._follow_model)
        self._pick_soon = single_shot(self.form, 0, self._pick_in_view)
        self._recomputing = self.put_off(self._recompute)
        for signal, action in (
            (view.moving.chosen, partial(answers.set_motion, shaft, "Moving")),
            (view.stroke.changed, partial(answers.set_motion, shaft, "Stroke")),
            (view.density.changed, partial(answers.set_density, shaft)),
            (view.share.changed, self._set_share),
            (view.covered, partial(answers.ignore_undecided, shaft)),
            (view.bar.role_given, self._give_role),
            (view.bar.type_given, self._give_type),
            (view.bar.weighed, self._weigh),
            (view.findings.accepted, self._accept),
            (view.findings.all_accepted, partial(adopt.detect, shaft)),
            (view.findings.ignored, self._ignore),
            (view.findings.changed, self._change),
        ):
            signal.connect(self._doing(action))
        view.refused.connect(self.problem.report)
        view.refused.connect(self._show_typing)
        view.typed.connect(self._show_typing)
        view.parts.picked.connect(self._pick_in_list)
        view.findings.pointed_at.connect(self._point_at)
        view.tabs.currentChanged.connect(lambda *_: self._show_findings())

    def start(self) -> None:
        """Take each proposal that asks no question, and colour the model."""
        with progress(tr("Reading the model…"), steps=0) as step:
            adopt.detect(self.shaft)
            step(tr("Sizing…"))
            self.document.recompute()
            self.listing = Listing(self.shaft)
        FreeCADGui.Selection.clearSelection()
        self.overlay = RoleOverlay(self.document)
        self._closers = [
            self.overlay.close,
            ModelWatcher(self._refresh_soon).close,
            _SelectionWatcher(self._pick_soon).close,
            FreeCADGui.Selection.clearSelection,
        ]
        self._show()

    def show(self) -> Any:
        """Open the panel, as high as the task view."""
        super().show()
        self._filler = FillTaskView(self.view, least=380)
        return self

    def cleanup(self) -> None:
        """Take away the colours and the selection, and stop watching."""
        while self._closers:
            self._closers.pop(0)()

    def _doing(self, action: Callable[..., object]) -> Callable[..., None]:
        def do(*values: Any) -> None:
            if self.closed or self._is_busy:
                return
            self._is_busy = True
            with self.reporting():
                try:
                    # What a cancelled reading has not taken in keeps the verdict waiting.
                    with suppress(Cancelled), progress(tr("Reading the model…"), steps=0):
                        action(*values)
                finally:
                    self._is_busy = False
                    self._recomputing.start()
                    if not follows_typing():
                        self._recomputing.flush()
                    self._refresh()

        return do

    def _recompute(self) -> None:
        self.document.recompute()
        self._refresh_soon.stop()  # it has changed nothing that was read

    def _binding(self, obj: Any, path: str) -> Binding:
        return Binding(
            obj, expressions(obj).get(path, ""), self._doing(partial(self._bind, obj, path))
        )

    def _bind(self, obj: Any, path: str, expression: str) -> None:
        bind_input(obj, path, expression)
        if path == "Stroke":
            answers.set_motion(self.shaft, path, get_value(obj, path))

    def _set_share(self, percent: float | None) -> None:
        if percent is not None and percent > 100:
            raise InputError(tr("Share: the spline cannot take more than 100 %."))
        answers.set_share(self.shaft, None if percent is None else percent / 100)

    def _give_role(self, role: str) -> None:
        answers.set_role(self.shaft, self.listing.parts(self.keys), role)
        # Else its highlight would hide its new colour. A mass or a type may still follow.
        if role not in ("carried", "support"):
            self.keys = frozenset()
            self._drop_selection()

    def _give_type(self, kind: str) -> None:
        for found in self.listing.supports(self.keys):
            adopt.accept(self.shaft, found, {"Type": kind})

    def _weigh(self, name: str, value: float | None) -> None:
        parts = self.listing.parts(self.keys)
        if value is None:
            answers.forget_weight(self.shaft, parts)
        else:
            answers.set_role(self.shaft, parts, "carried", **{name: value})

    def _accept(self, key: str) -> None:
        finding = self.listing.findings[key]
        if finding.question and not key.startswith(PAYLOAD):  # It cannot be taken yet.
            sizing = sizing_of(self.shaft)
            sizing.Ignored = [other for other in sizing.Ignored if other != key]
            sizing.touch()
        else:
            adopt.accept(self.shaft, finding)
        adopt.detect(self.shaft)

    def _ignore(self, key: str) -> None:
        adopt.ignore(self.shaft, self.listing.findings[key])
        adopt.detect(self.shaft)

    def _change(self, key: str, name: str, value: Any) -> None:
        finding, changes = self.listing.findings[key], {name: value}
        if name in ("Mass", "Density") and not (value or 0.0) > 0:
            raise InputError(say("{}: give a value above zero, or ignore it.", finding.label))
        if name in COMPONENTS:  # Components that were not touched go on following the source.
            before, pairs = self.listing.values(finding), zip(COMPONENTS[name], value, strict=True)
            changes = {part: new for part, new in pairs if new != before.get(part, 0.0)}
        adopt.accept(self.shaft, finding, changes)
        if finding.kind == "Motion":
            adopt.detect(self.shaft)

    def _follow_model(self) -> None:
        if not (self.closed or self._is_busy):
            self._refresh()

    def _refresh(self) -> None:
        try:
            self.listing = Listing(self.shaft)
        except InputError as error:
            self._set_verdict(None, localised(error))
        else:
            self._show()
        self._refresh_soon.stop()

    def _show(self) -> None:
        view, listing, roles = self.view, self.listing, self.listing.roles
        view.show_motion(roles.moving, roles.frame.stroke)
        view.stroke.show_binding(self._binding(roles.sizing, "Stroke"))
        view.show_density(roles.table.density, len(listing.lacking))
        view.show_share(roles.table.share, has_guide=bool(roles.machine.having("guide")))
        view.parts.show_lines(listing.lines)
        questions = sum(line.role == UNDECIDED for line in listing.lines)
        view.cover.setVisible(questions > 0)
        mass, centre = listing.moving_mass()
        view.show_mass(mass, *((math.hypot(centre.x, centre.y), centre.z) if mass else (0, 0)))
        self.overlay.show_roles(roles.scene.to_shaft.inverse(), listing.by_role())
        self.overlay.show_centre(centre)
        self._show_findings()
        self._show_picked()
        self._show_verdict(questions)
        view.parts.show_picked(self.keys, scroll=False)

    def _show_verdict(self, questions: int) -> None:
        try:
            duty, result = evaluate(self.shaft)
        except InputError as error:
            self._set_verdict(None, localised(error))
            return
        # Said twice, they would leave no room for the list.
        if questions and result.unread:
            result = replace(result, unread=(tr("see Undecided, below"),))
        elif result.unread and any(line.role == OBJECTION for line in self.listing.lines):
            lines = (tr("The model must be changed first. See To mend, below."),)
            result = replace(result, unread=lines, to_mend=lines)
        self._set_verdict(duty, result)

    def _set_verdict(self, duty: Duty | None, verdict: Result | str) -> None:
        self.view.verdict.show_inputs(duty)
        self._verdict = verdict
        self._show_typing()

    def _show_typing(self, *_: object) -> None:
        """A verdict beside text that has not been taken would seem to be about that text."""
        verdict = unentered(self.view) or self._verdict
        if isinstance(verdict, str):
            self.view.verdict.show_problem(verdict)
        else:
            self.view.verdict.show_result(verdict)

    def _show_findings(self) -> None:
        if self.view.tabs.currentWidget() is self.view.findings:
            self.view.findings.show_entries([*map(self._with_bindings, self.listing.entries())])

    def _with_bindings(self, entry: Entry) -> Entry:
        owner = self.listing.owner(self.listing.findings[entry.key])
        paths = COMPONENTS | {"Gravity": ("Gravity.x", "Gravity.y", "Gravity.z")}
        bindings = {
            setting.key: [self._binding(owner, p) for p in paths.get(setting.key, [setting.key])]
            for setting, _ in entry.values
            if owner is not None and (setting.key in paths or hasattr(owner, setting.key))
        }
        return replace(entry, bindings=bindings)

    def _show_picked(self) -> None:
        solids = {solid.key: solid for solid in self.listing.roles.scene.solids}
        self.view.bar.show_picked(self.listing.picked(self.keys))
        self._show_typing()
        self.overlay.show_picked(solids[key] for key in self.keys & solids.keys())

    def _pick_in_list(self, keys: frozenset[str]) -> None:
        self.keys = keys
        self._drop_selection()
        self._show_picked()
        is_finding = len(keys) == 1 and keys <= self.listing.findings.keys()
        if is_finding and not self.listing.supports(keys):  # its question is settled on its card
            self.view.tabs.setCurrentWidget(self.view.findings)
            self.view.findings.reveal(*keys)

    def _pick_in_view(self) -> None:
        scene = self.listing.roles.scene
        self.keys = frozenset(
            solid.key
            for pick in FreeCADGui.Selection.getSelectionEx(self.document.Name, 0)
            for subname in pick.SubElementNames or [""]
            for solid in solids_of(scene, pick.Object, subname)
        )
        self._show_picked()
        self.view.parts.show_picked(self.keys, scroll=True)
        if self.keys:
            self.view.tabs.setCurrentIndex(0)

    def _point_at(self, key: str) -> None:
        finding = self.listing.findings[key]
        self.keys = frozenset(solid.key for solid in finding.solids)
        self._drop_selection()
        root = finding.root or finding.source
        if root is not None and not finding.solids:
            FreeCADGui.Selection.addSelection(root.Document.Name, root.Name, finding.subname)
            self._pick_soon.stop()
        self._show_picked()
        self.view.parts.show_picked(self.keys, scroll=True)

    def _drop_selection(self) -> None:
        FreeCADGui.Selection.clearSelection()
        self._pick_soon.stop()


class _SelectionWatcher:
    """Starts a timer whenever FreeCAD's selection changes."""

    def __init__(self, timer: Any) -> None:
        self._timer = timer
        FreeCADGui.Selection.addObserver(self)

    def addSelection(self, *_: object) -> None:
        if self._timer is not None:
            self._timer.start()

    removeSelection = setSelection = clearSelection = addSelection

    def close(self) -> None:
        self._timer.stop()
        self._timer = None
        # An observer must outlive the notification that it may be handling.
        QtCore.QTimer.singleShot(0, lambda: FreeCADGui.Selection.removeObserver(self))
