"""The controls for an object's properties, by each property's name. It knows no document."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby
from typing import Any

from ..duty.declaration import Input
from .kit.controls import Control, NamesControl, VectorControl
from .kit.input_form import InputForm
from .kit.qt import QtWidgets, Signal
from .kit.widgets import column

_KINDS: dict[str, Any] = {
    "App::PropertyDistance": "number",
    "App::PropertyFloat": "number",
    "Optional": "number",
    "App::PropertyInteger": "whole",
    "App::PropertyEnumeration": "choice",
    "App::PropertyBool": "flag",
    "App::PropertyString": "text",
    "App::PropertyStringList": "moves",
}


def _declared(field: Any) -> Input:
    """A property that has no declaration goes by its name."""
    return getattr(field, "declared", None) or Input(
        field.name,
        field.name,
        _KINDS[field.type],
        getattr(field, "unit", ""),
        tip=field.tip,
        blank="–" if field.type in ("Optional", "App::PropertyString") else "",
        choices={choice: choice for choice in field.choices},
    )


class FieldForm(QtWidgets.QWidget):
    """One control a field; the x, y and z of a vector share theirs. Links are left out."""

    edited = Signal(str, object)
    refused = Signal(str)
    typed = Signal()  # at each key in a quantity

    def __init__(self, fields: Iterable[Any], moves: Sequence[str] = ()) -> None:
        super().__init__()
        self.editors: dict[str, Any] = {}
        self._controls: dict[str, Control] = {}
        self.rows = column(self)
        grouped = groupby((field for field in fields if field.type in _KINDS), _declared)
        inputs = {tuple(field.name for field in own): declared for declared, own in grouped}
        form = InputForm(self)
        form.add(inputs, self.rows)
        form.refused.connect(self.refused)
        form.typed.connect(self.typed)
        for names, control in form.controls.items():
            if isinstance(control, NamesControl):
                control.offered = moves
            for name, editor in zip(names, control.inputs, strict=False):
                self.editors[name], self._controls[name] = editor, control
                # Each component of a vector is a property of its own.
                source = editor if isinstance(control, VectorControl) else control
                source.changed.connect(partial(self.edited.emit, name))

    def show_value(self, name: str, value: Any, driven_by: str = "") -> None:
        """`driven_by` locks the editor, and says what decides the value instead."""
        control = self._controls[name]
        if isinstance(control, VectorControl):
            control.show_component(self.editors[name], value, driven_by)
        else:
            control.show_value(value)
            control.lock(driven_by)

    def show_row(self, name: str, shown: bool) -> None:
        """A row that is hidden does not hold up OK with a value that was refused."""
        self._controls[name].setVisible(shown)
        self.editors[name].setVisible(shown)
