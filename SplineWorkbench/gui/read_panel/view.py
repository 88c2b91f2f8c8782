"""What was found in the model, as a list to accept, change or ignore."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ...duty.declaration import Input
from ..kit.fixed_height import FixedHeightText
from ..kit.input_form import InputForm
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.quantity_field import Binding
from ..kit.widgets import Fold, Text, button, clear, column, row, scrolled
from ..sizing_panel.verdict import VerdictView


@dataclass(frozen=True)
class Entry:
    """One finding, in the terms that it is shown in."""

    key: str
    title: str
    origin: str
    state: str  # "new", "accepted" or "ignored"
    values: tuple[tuple[Input, Any], ...] = ()
    problem: str = ""  # why it cannot be accepted as it is
    bindings: Mapping[str, Sequence[Binding]] = field(default_factory=dict)  # by an input's key
    answers: tuple[str, ...] = ()  # for a question with two answers: what Accept and Ignore mean


class EntryCard(Fold):
    """One finding, which opens to its values."""

    accepted = Signal()
    ignored = Signal()
    changed = Signal(object, object)  # the input's key, and its value
    refused = Signal(str)
    typed = Signal()  # at each key in a quantity

    def __init__(self) -> None:
        super().__init__(bold=True)
        self._form = InputForm(self)
        self._form.changed.connect(self.changed)
        self._form.refused.connect(self.refused)
        self._form.typed.connect(self.typed)
        self.controls = self._form.controls
        self.origin, self.problem, self.state = FixedHeightText(), Text(bold=True), Text()
        self.accept = button(tr("Accept"), tr("Use this in the sizing"), self.accepted.emit)
        self.ignore = button(tr("Ignore"), tr("Leave this out of the sizing"), self.ignored.emit)
        self.frame.insertWidget(1, self.origin)
        self.frame.addWidget(self.problem)  # under the fields, as an answer there takes it away
        self.opened.connect(self.origin.release)
        for text in (self.origin, self.problem, self.state):
            text.setIndent(20)
        self.frame.addLayout(row(self.state, self.accept, self.ignore))
        self.frame.setContentsMargins(2, 2, 2, 4)
        self.setFrameShape(QtWidgets.QFrame.StyledPanel)

    def show_entry(self, entry: Entry) -> None:
        """Text that is being typed stays."""
        self.entry = entry
        self.title.setText(entry.title)
        self.origin.show_text(entry.origin)
        problem = entry.problem if entry.state != "ignored" else ""
        self.problem.show_text(problem and f"⚠ {problem}")
        states = {"new": tr("● New"), "accepted": tr("✔ Accepted"), "ignored": tr("– Ignored")}
        self.state.setText(tr("? Unread") if problem else states[entry.state])
        self.accept.setText(tr("Restore") if entry.state == "ignored" else tr("Accept"))
        self.accept.setEnabled(entry.state == "ignored" or (entry.state == "new" and not problem))
        self.ignore.setEnabled(entry.state != "ignored")
        if entry.answers:
            self.accept.setText(entry.answers[0])
            self.ignore.setText(entry.answers[1])
            self.accept.setEnabled(True)
        inputs = {declared.key: declared for declared, _ in entry.values}
        if list(self.controls) != list(inputs):
            self._form.remove(*self.controls)
            clear(self.body)
            self._form.add(inputs, self.body)
        for name, (_, value) in zip(inputs, entry.values, strict=True):
            self.controls[name].show_value(value)
            self.controls[name].show_bindings(entry.bindings.get(name, [None] * 3))


class FindingsView(QtWidgets.QWidget):
    """Each signal carries the entry's key."""

    accepted = Signal(str)
    ignored = Signal(str)
    pointed_at = Signal(str)
    changed = Signal(str, str, object)
    refused = Signal(str)
    typed = Signal()  # at each key in a quantity
    all_accepted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cards: dict[str, EntryCard] = {}
        self.verdict = VerdictView(lines=4)  # A page with this as a tab puts it at its head.
        self.summary = Text()
        tip = tr("Accept what has been found since the panel opened")
        self.accept_all = button(tr("Accept all"), tip, self.all_accepted.emit)
        page = QtWidgets.QWidget()
        self._cards = column()
        listing = column(page)
        listing.addLayout(self._cards)
        listing.addStretch()
        self._area = scrolled(page)
        layout = column(self, margin=2)
        layout.addWidget(self.verdict)
        layout.addLayout(row(self.summary, self.accept_all))
        layout.addWidget(self._area, 1)

    def show_entries(self, entries: Sequence[Entry]) -> None:
        """A card stays where it is, so that the next click lands on what the user aimed at."""
        keys = {entry.key for entry in entries}
        for key in [key for key in self.cards if key not in keys]:
            self.cards[key].hide()
            self.cards.pop(key).deleteLater()
        for entry in entries:
            (self.cards.get(entry.key) or self._new_card(entry.key)).show_entry(entry)
        hint = tr("Click one to see it in the model, or to type over it.")
        nothing = tr("Nothing was found on this spline. Use Add support and Add load instead.")
        self.summary.setText(hint if entries else nothing)
        self.accept_all.setEnabled(any(e.state == "new" and not e.problem for e in entries))

    def reveal(self, key: str) -> None:
        """Open a finding's card, and scroll to it."""
        self.cards[key].set_open(is_open=True)
        self._area.ensureWidgetVisible(self.cards[key])

    def _new_card(self, key: str) -> EntryCard:
        card = self.cards[key] = EntryCard()
        card.accepted.connect(partial(self.accepted.emit, key))
        card.ignored.connect(partial(self.ignored.emit, key))
        card.opened.connect(partial(self.pointed_at.emit, key))
        card.changed.connect(partial(self.changed.emit, key))
        card.refused.connect(self.refused)
        card.typed.connect(self.typed)
        self._cards.addWidget(card)
        return card
