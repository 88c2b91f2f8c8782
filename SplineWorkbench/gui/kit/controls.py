"""One editor for each kind of input. Every form is made of these."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...duty.declaration import WAIVED, Input
from ...errors import InputError
from ...language import localised
from .qt import QtWidgets, Signal, plain_tooltip, tr
from .quantity_field import Binding, QuantityField
from .text_fields import TextField, WholeBox
from .widgets import ChoiceBox, Text, choices_of, column, quietly, row


def captioned(label: str, editor: Any) -> Any:
    """A line of a form: half for the label and half for the editor, so that all line up."""
    editor.setAccessibleName(localised(label))
    policy = editor.sizePolicy()
    policy.setHorizontalPolicy(QtWidgets.QSizePolicy.Ignored)
    editor.setSizePolicy(policy)
    line = row(Text(label))
    line.addWidget(editor, 1)
    return line


class Control(QtWidgets.QWidget):
    """An input's caption and editor. `inputs` are the widgets that the user works."""

    changed = Signal(object)
    refused = Signal(str)
    typed = Signal(object)  # at each key in a quantity, the value that would be taken
    unfinished = Signal()  # in place of that, while the text cannot be read

    def __init__(self, declared: Input) -> None:
        super().__init__()
        self.declared = declared
        self.inputs: list[Any] = []
        self.lines = column(self, spacing=2)
        self.setToolTip(plain_tooltip(declared.tip))

    def show_value(self, value: Any) -> None:
        """Show a value. That is not an edit, so `changed` is not sent."""
        raise NotImplementedError

    @property
    def is_edited(self) -> bool:
        """Whether text has been typed into one of its quantities and not yet entered."""
        return any(isinstance(each, QuantityField) and each.is_edited for each in self.inputs)

    def peek(self) -> Any:
        """The value that Enter would send for the typed text. Raises InputError for bad text."""
        return self.inputs[0].peek()

    def show_bindings(self, bindings: Sequence[Binding | None]) -> None:
        """Tell each quantity which property it edits, so that it can take an expression."""
        for field, binding in zip(self.inputs, bindings, strict=False):
            if isinstance(field, QuantityField):
                field.show_binding(binding)

    def lock(self, reason: str) -> None:
        """Disable the control, with the reason as its tooltip. With "", enable it."""
        self.setEnabled(not reason)
        self.setToolTip(plain_tooltip(reason or self.declared.tip))

    def _beside_caption(self, editor: Any) -> None:
        self.inputs.append(editor)
        self.lines.addLayout(captioned(self.declared.caption, editor))

    def _quantity_field(self, name: str) -> QuantityField:
        declared = self.declared
        field = QuantityField(
            declared.shown_unit,
            localised(name),
            optional=bool(declared.blank),
            minimum=0.0 if declared.range.sign == "not_negative" else None,
            positive=declared.range.sign == "positive",
            signs=declared.signs,
        )
        if declared.assumed:
            field.words = {WAIVED: 0.0, tr("none").lower(): 0.0}
        field.setPlaceholderText(localised(declared.blank))
        field.refused.connect(self.refused)
        field.unfinished.connect(self.unfinished)
        return field


class NumberControl(Control):
    """A quantity, or None where the input may be blank."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        self.field = self._quantity_field(declared.caption)
        self.field.changed.connect(self.changed)
        self.field.typed.connect(self.typed)
        self._beside_caption(self.field)

    def show_value(self, value: Any) -> None:
        """None leaves the field empty."""
        self.field.show_value(value)


class WaivableControl(NumberControl):
    """A limit that is a number, None for the default, or "none" when it is waived."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        waiver = QtWidgets.QCheckBox(tr("Waive this limit"))
        waiver.clicked.connect(lambda *_: self.changed.emit(WAIVED if waiver.isChecked() else None))
        self.inputs.append(waiver)
        self.lines.addWidget(waiver)

    def show_value(self, value: Any) -> None:
        """A waived limit ticks the box, and empties and locks the field."""
        waived = value == WAIVED
        self.inputs[1].setChecked(waived)
        self.field.setEnabled(not waived)
        if waived:
            self.field.set_value(None)
        else:
            super().show_value(value)


class VectorControl(Control):
    """A tuple of quantities, one for each axis."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        self.lines.addWidget(Text(declared.caption))
        line = row()
        for axis in declared.axes:
            field = self._quantity_field(declared.caption + f" {axis}")
            field.changed.connect(self._emit)
            field.typed.connect(self._announce)
            self.inputs.append(field)
            line.addWidget(QtWidgets.QLabel(axis))
            line.addWidget(field, 1)
        self.lines.addLayout(line)

    def show_value(self, value: Any) -> None:
        """None leaves all the fields empty."""
        for index, field in enumerate(self.inputs):
            field.show_value(None if value is None else value[index])

    def show_component(self, field: QuantityField, value: float | None, lock: str = "") -> None:
        """Show one of the `inputs` on its own, and say why it cannot be typed if it cannot."""
        field.show_value(value)
        field.setEnabled(not lock)
        field.set_hint(lock)

    def peek(self) -> Any:
        """The vector with the component that is being typed."""
        parts = [field.peek() for field in self.inputs]
        return None if None in parts and not any(parts) else tuple(part or 0.0 for part in parts)

    def _announce(self, *_: object) -> None:
        try:
            self.typed.emit(self.peek())
        except InputError:
            self.unfinished.emit()

    def _emit(self, component: float | None) -> None:
        vector = tuple(field.value() or 0.0 for field in self.inputs)
        self.changed.emit(None if component is None and not any(vector) else vector)


class WholeControl(Control):
    """A count."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        box = WholeBox()
        box.setRange(int(declared.range.sign == "positive"), 9999)
        box.valueChanged.connect(lambda value: self.changed.emit(value))
        self._beside_caption(box)

    def show_value(self, value: Any) -> None:
        """Set the count."""
        if value != self.inputs[0].value():  # else digits that are being typed would go
            with quietly(self.inputs[0]):
                self.inputs[0].setValue(value)


class ChoiceControl(Control):
    """One of the input's choices."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        choice = ChoiceBox(choices_of(declared.choices))
        self._value = choice.value()
        choice.chosen.connect(self._emit)
        choice.currentIndexChanged.connect(lambda *_: self._emit(choice.value()))
        self._beside_caption(choice)

    def show_value(self, value: Any) -> None:
        """A value that is no choice leaves the list blank."""
        self._value = value
        with quietly(self.inputs[0]):
            self.inputs[0].set_value(value)

    def _emit(self, value: Any) -> None:
        if value != self._value:
            self._value = value
            self.changed.emit(value)


class FlagControl(Control):
    """True or False."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        box = QtWidgets.QCheckBox(localised(declared.caption))
        box.setMinimumWidth(1)
        box.clicked.connect(lambda *_: self.changed.emit(box.isChecked()))
        self.inputs.append(box)
        self.lines.addWidget(box)

    def show_value(self, value: Any) -> None:
        """Tick or clear the box."""
        self.inputs[0].setChecked(bool(value))


class TextControl(Control):
    """A line of text. It can be emptied only where the input may be blank."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        self._value = ""
        self._beside_caption(TextField())
        self.inputs[0].setPlaceholderText(localised(declared.blank))
        self.inputs[0].editingFinished.connect(self._emit)

    def show_value(self, value: Any) -> None:
        """Text that is being typed stays."""
        if value != self._value:
            self._value = value
            self.inputs[0].show_value(value)

    def _emit(self) -> None:
        text = self.inputs[0].text().strip()
        if not (text or self.declared.blank):
            self.inputs[0].setText(self._value)
        elif text != self._value:
            self._value = text
            self.changed.emit(text)


class NamesControl(Control):
    """Any of the `offered` names, such as the moves during which a load acts."""

    def __init__(self, declared: Input) -> None:
        super().__init__(declared)
        self.offered: Sequence[str] = ()
        self._names: list[str] = []
        self._button = QtWidgets.QPushButton()
        self._button.setAutoDefault(False)
        self.menu = QtWidgets.QMenu(self._button)
        self.menu.triggered.connect(self._emit)
        self._button.setMenu(self.menu)
        self._beside_caption(self._button)

    def show_value(self, value: Any) -> None:
        """Tick these names."""
        # A name that is gone is still listed, so that it can be unticked.
        names = list(dict.fromkeys([*self.offered, *value]))
        if names != self._names:
            self._names = names
            for action in self.menu.actions():
                self.menu.removeAction(action)
            for name in names:
                self.menu.addAction(name.replace("&", "&&")).setCheckable(True)
        for name, action in zip(names, self.menu.actions(), strict=True):
            action.setChecked(name in value)
        blank = localised(self.declared.blank) or tr("always")
        self._button.setText(", ".join(value).replace("&", "&&") or blank)

    def _emit(self, *_: object) -> None:
        pairs = zip(self._names, self.menu.actions(), strict=True)
        self.changed.emit(tuple(name for name, action in pairs if action.isChecked()))


_CONTROLS: dict[str, type[Control]] = {
    "number": NumberControl,
    "vector": VectorControl,
    "choice": ChoiceControl,
    "flag": FlagControl,
    "text": TextControl,
    "whole": WholeControl,
    "moves": NamesControl,
    "texts": NamesControl,
}


def control_for(declared: Input) -> Control:
    """The control that edits this kind of input."""
    return WaivableControl(declared) if declared.waivable else _CONTROLS[declared.kind](declared)
