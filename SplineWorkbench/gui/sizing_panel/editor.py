"""The duty as it was read from the model, with every value editable in place."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...duty.cases import case_names
from ...duty.declaration import Input
from ...duty.records import Duty, NutBlock, shown_values
from ...errors import InputError
from ...language import localised
from ..kit.controls import NamesControl, VectorControl
from ..kit.fixed_height import FixedHeightText
from ..kit.input_form import InputForm
from ..kit.qt import Qt, QtWidgets, Signal, plain_tooltip, tr
from ..kit.quantity_field import Binding, QuantityField
from ..kit.widgets import Fold, button, clear, column, row, tab_in_order
from ..paths import Path, value_at
from . import edits
from .mending import BrokenExpression, MendingForm
from .wording import item_summary, item_title

Adder = tuple[str, Callable[[Duty], Duty]]

# The section for a group of the schema. Any other group is among the conditions.
_SECTIONS = {"": "axis", "Axis": "axis", "Motion": "cycle", "Requirements": "require"}
# The names that can be ticked, for each input that is a list of names.
_OFFERED: dict[str, Callable[[Duty], Sequence[str]]] = {
    "during": edits.move_names,
    "static_cases": case_names,
}


class DutyEditor(QtWidgets.QWidget):
    """The Inputs tab. `controls` are by path in the duty."""

    edited = Signal(object)  # the new Duty
    refused = Signal(str)
    reversal_wanted = Signal()
    typed = Signal()  # a key has changed what `drafted` gives
    item_opened = Signal(str, int)  # the duty's list, and the index in it

    def __init__(self) -> None:
        super().__init__()
        self.duty: Duty
        self._form = InputForm(self)
        self._form.changed.connect(self._change)
        self._form.refused.connect(self.refused)
        self._form.typed.connect(self.typed)
        self.controls = self._form.controls
        self.sections: dict[str, Fold] = {}
        self.items: dict[tuple[str, int], _ItemFold] = {}
        self.add_buttons: dict[Callable[[Duty], Duty], Any] = {}
        self._lists: dict[str, Any] = {}
        self._shapes: dict[str, object] = {}
        self._locks: Mapping[Path, str] = {}
        self._bindings: Mapping[Path, Binding] = {}
        self.mending, self._inputs = MendingForm(), QtWidgets.QWidget()
        whole = column(self, margin=4)
        whole.addWidget(self.mending)
        whole.addWidget(self._inputs)
        self._layout = column(self._inputs)
        loads = (tr("Add load"), edits.add_point_load)
        spread = (tr("Add distributed"), edits.add_distributed_load)
        self._section("supports", tr("Supports"), adders=[(tr("Add support"), edits.add_support)])
        self._section("loads", tr("Loads"), adders=[loads, spread])
        self._section("masses", tr("Masses"), adders=[(tr("Add mass"), edits.add_mass)])
        self._section("nuts", tr("Nuts"), adders=[(tr("Add nut"), edits.add_nut)])
        self._section("sections", tr("Machined sections"), adders=[])
        self._section("axis", tr("Shaft, stroke and gravity"))
        tip = tr("Let the axis travel the other way from where it is drawn")
        self.reverse = button(tr("Reverse the stroke"), tip, self.reversal_wanted.emit)
        axis = self.sections["axis"].body
        axis.insertWidget(
            axis.indexOf(self.controls["stroke",]) + 1, self.reverse, 0, Qt.AlignRight
        )
        moves = (tr("Add move"), edits.add_move)
        self._section("cycle", tr("Speed and moves"), adders=[moves])
        self._section("conditions", tr("Conditions and factors"))
        self._section("require", tr("Requirements"))
        self._layout.addStretch()
        for group in ("supports", "loads", "masses"):
            self.sections[group].set_open(True)
        self.hide()

    def show_duty(
        self,
        duty: Duty,
        origins: Mapping[str, str] | None = None,
        locks: Mapping[Path, str] | None = None,
        bindings: Mapping[Path, Binding] | None = None,
    ) -> None:
        """`origins` is by an item's name; `locks` says why a value cannot be typed."""
        self.duty, self._locks, self._bindings = duty, locks or {}, bindings or {}
        for group in self._lists:
            items = getattr(duty, group)
            shape = [type(item) for item in items]
            if shape != self._shapes.get(group):
                self._shapes[group] = shape
                self._list_items(group, len(items))
            for index, item in enumerate(items):
                origin = (origins or {}).get(getattr(item, "name", ""), "")
                self.items[group, index].describe(item_title(item, index), item, origin)
                is_the_only_nut = group == "nuts" and len(items) == 1
                is_locked = group == "sections" or (group, index, "name") in self._locks
                self.items[group, index].remove.setHidden(is_locked or is_the_only_nut)
        self.sections["sections"].setVisible(bool(duty.sections))
        for each in shown_values(Duty):
            self.controls[each.path].setVisible(each.is_in_use(duty))
        for path in self.controls:
            self._refresh(path)
        self.mending.show_broken(())
        self._inputs.show()
        self.show()

    def show_broken(self, broken: Sequence[BrokenExpression]) -> None:
        """There is no duty to show. Offer the expressions that must be mended first, if any."""
        self._inputs.hide()
        self.mending.show_broken(broken)
        self.setVisible(bool(broken))

    def reveal(self, group: str, index: int) -> Fold:
        """Open an entry of one of the duty's lists, and return its fold."""
        self.sections[group].set_open(True)
        self.items[group, index].set_open(True)
        return self.items[group, index]

    def refusal(self) -> str:
        """Why a value that stands typed in a field is not in the duty."""
        fields = (field for control in self.controls.values() for field in control.inputs)
        return next((f.error for f in fields if isinstance(f, QuantityField) and f.error), "")

    def drafted(self, duty: Duty) -> Duty:
        """The duty with what stands typed in its fields, or an InputError."""
        if refusal := self.refusal():
            raise InputError(refusal)
        for path, control in self.controls.items():
            if control.is_edited:
                try:
                    duty = edits.edited(duty, path, control.peek())
                except InputError:
                    label = localised(control.declared.caption)
                    raise InputError(tr("Finish typing “{0}”.").format(label)) from None
        return duty

    def _section(self, key: str, title: str, adders: Sequence[Adder] | None = None) -> None:
        fold = self.sections[key] = Fold(title, bold=True)
        self._layout.addWidget(fold)
        own = (i for i in shown_values(Duty) if _SECTIONS.get(i.group, "conditions") == key)
        self._form.add({each.path: each for each in own}, fold.body)
        if adders is None:
            return
        self._lists[key] = column()
        fold.body.addLayout(self._lists[key])
        buttons = row()
        fold.body.addLayout(buttons)
        for text, add in adders:
            self.add_buttons[add] = button(text, "", partial(self._add, key, add))
            buttons.addWidget(self.add_buttons[add])
        buttons.addStretch()

    def _list_items(self, group: str, count: int) -> None:
        old = {key[1]: self.items.pop(key) for key in list(self.items) if key[0] == group}
        self._form.remove(*(path for path in self.controls if path[0] == group and len(path) > 2))
        stay_open = [index for index, fold in old.items() if fold.is_open and len(old) <= count]
        clear(self._lists[group])
        for index in range(count):
            fold = self.items[group, index] = _ItemFold(partial(self._remove, group, index))
            fold.opened.connect(partial(self._fill_item, group, index))
            self._lists[group].addWidget(fold)
            if index in stay_open:
                fold.set_open(True)
        tab_in_order(self.sections[group].frame)

    def _fill_item(self, group: str, index: int) -> None:
        """Editors are made when their item opens, so that a long list stays quick."""
        fold = self.items[group, index]
        if not fold.body.count():
            shown = _inputs_of_item(value_at(self.duty, (group, index)))
            inputs: dict[Path, Input] = {(group, index, *each.path): each for each in shown}
            self._form.add(inputs, fold.body)
            for path in inputs:
                self._refresh(path)
            tab_in_order(fold.frame)
        self.item_opened.emit(group, index)

    def _refresh(self, path: Path) -> None:
        control = self.controls[path]
        if isinstance(control, NamesControl):
            control.offered = _OFFERED[control.declared.field](self.duty)
        control.show_value(value_at(self.duty, path))
        control.lock(self._locks.get(path, ""))
        own = [(*path, i) for i in range(3)] if isinstance(control, VectorControl) else [path]
        control.show_bindings([None if path in self._locks else self._bindings.get(p) for p in own])

    def _change(self, path: Path, value: Any) -> None:
        self.duty = edits.edited(self.duty, path, value)
        self.edited.emit(self.duty)

    def _add(self, group: str, add: Callable[[Duty], Duty]) -> None:
        self._restructure(add(self.duty))
        self.reveal(group, len(getattr(self.duty, group)) - 1)

    def _remove(self, group: str, index: int) -> None:
        self._restructure(edits.without(self.duty, group, index))

    def _restructure(self, duty: Duty) -> None:
        self.show_duty(duty)
        self.edited.emit(duty)


def _inputs_of_item(item: Any) -> list[Input]:
    """Those of one entry of a duty's list. The number of nuts that touch is picked from a list."""
    inputs = shown_values(type(item))
    if not isinstance(item, NutBlock):
        return inputs
    counts: dict[Any, str] = {count: str(count) for count in range(1, max(item.count, 4) + 1)}
    return [replace(i, kind="choice", choices=counts) if i.field == "count" else i for i in inputs]


class _ItemFold(Fold):
    def __init__(self, remove: Callable[[], None]) -> None:
        super().__init__(text=FixedHeightText)
        self.remove = QtWidgets.QToolButton()
        self.remove.setText("✕")
        self.remove.setAutoRaise(True)
        self.remove.setToolTip(plain_tooltip(tr("Remove")))
        self.remove.setAccessibleName(tr("Remove"))
        self.remove.clicked.connect(lambda *_: remove())
        self.heading.addWidget(self.remove, 0, Qt.AlignTop)
        self.origin = FixedHeightText()
        self.origin.setIndent(20)
        self.origin.setStyleSheet("font-style: italic")
        self.origin.hide()
        self.frame.insertWidget(1, self.origin)
        self.opened.connect(self.title.release)
        self.opened.connect(self.origin.release)

    def describe(self, title: str, item: Any, origin: str) -> None:
        self.title.setText(f"{title}: {item_summary(item)}")
        if origin:  # A new name has none until the document has it too.
            self.origin.show_text(origin)
