"""Joins the list of findings to a document."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import FreeCADGui

from ...errors import InputError
from ...model.detect import adopt
from ...model.detect.findings import Finding
from ...model.detect.search import find
from ...model.family import ITEM_KINDS, members, sizing_of
from ...model.read import item_values
from ...model.sizing_object import evaluate
from ..qt import tr
from ..sizing_panel.widgets import FillTaskView
from ..task_panel import TaskPanel
from .entries import COMPONENTS, entry_for
from .view import Entry, FindingsView


class ReadPanel(TaskPanel):
    def __init__(self, shaft: Any) -> None:
        super().__init__(shaft.Document, tr("Read model"), "read_model", shaft)
        self.shaft = shaft
        self.findings: dict[str, Finding] = {}
        self.view = FindingsView()
        self.layout.addWidget(self.view)
        self.view.accepted.connect(partial(self._decide, adopt.accept))
        self.view.ignored.connect(partial(self._decide, adopt.ignore))
        self.view.changed.connect(self._change)
        self.view.all_accepted.connect(lambda: self._do(self.apply))
        self.view.pointed_at.connect(self._highlight)
        self.view.refused.connect(self.problem.report)

    def start(self) -> None:
        self.document.recompute()
        self.findings = {finding.key: finding for finding in find(self.shaft)}
        self._refresh()

    def show(self) -> Any:
        super().show()
        self._filler = FillTaskView(self.view)
        return self

    def apply(self) -> None:
        """What was not ignored is taken or listed as unread, so that no load is left out."""
        adopt.detect(self.shaft)

    def _decide(self, decision: Callable[..., Any], key: str) -> None:
        self._do(lambda: decision(self.shaft, self.findings[key]))

    def _change(self, key: str, name: str, value: Any) -> None:
        names = COMPONENTS.get(name)
        changes = dict(zip(names, value, strict=True)) if names else {name: value}
        if name in COMPONENTS:  # Components that were not touched go on following the source.
            before = self._values(self.findings[key])
            changes = {part: new for part, new in changes.items() if new != before.get(part, 0.0)}
        self._do(lambda: adopt.accept(self.shaft, self.findings[key], changes))

    def _do(self, action: Callable[[], object]) -> None:
        with self.reporting():
            try:
                action()
            finally:
                self.document.recompute()
                self._refresh()

    def _refresh(self) -> None:
        entries = [self._entry(finding) for finding in self.findings.values()]
        self.view.show_entries(entries)
        verdict = self.view.verdict
        try:
            if any(entry.state == "new" and not entry.problem for entry in entries):
                raise InputError(tr("Accept or ignore each new finding to get a verdict."))
            duty, result = evaluate(self.shaft)
        except InputError as error:
            verdict.show_inputs(None)
            verdict.show_problem(str(error))
            return
        # These are written to the sizing on OK; until then its own result does not know them.
        waiting = [entry.title for entry in entries if entry.problem and entry.state == "new"]
        verdict.show_inputs(duty)
        verdict.show_result(replace(result, unread=result.unread or tuple(waiting)))

    def _entry(self, finding: Finding) -> Entry:
        state = adopt.state(self.shaft, finding)
        question = "" if state == "accepted" and finding.kind != "Unread" else finding.question
        try:
            values = self._values(finding)
        except InputError as error:
            values, question = finding.values, str(error)
        return entry_for(finding, state, values, question)

    def _values(self, finding: Finding) -> dict[str, Any]:
        """As found, with the user's changes if it has been accepted."""
        values = dict(finding.values)
        if finding.kind == "Motion":
            owners = [sizing_of(self.shaft)] * (adopt.state(self.shaft, finding) == "accepted")
        else:
            owners = [o for o in members(self.shaft, *ITEM_KINDS) if o.SourceKey == finding.key]
        for owner in owners:
            values.update(item_values(owner) or {})
        return values

    def _highlight(self, key: str) -> None:
        finding = self.findings[key]
        FreeCADGui.Selection.clearSelection()
        root = finding.root or finding.source
        if root is not None:
            FreeCADGui.Selection.addSelection(root.Document.Name, root.Name, finding.subname)
