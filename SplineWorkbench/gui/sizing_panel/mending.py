"""Fields for the expressions that have lost their value, and so keep the duty from being read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ...language import localised
from ..kit.qt import QtWidgets, tr
from ..kit.quantity_field import Binding, QuantityField
from ..kit.widgets import Text, clear, column


@dataclass(frozen=True)
class BrokenExpression:
    """A number whose expression gives no value, for example because its cell was deleted."""

    caption: str
    unit: str
    binding: Binding


class MendingForm(QtWidgets.QWidget):
    """A field for each broken expression, which takes another expression or a value."""

    def __init__(self) -> None:
        super().__init__()
        self.fields: list[QuantityField] = []
        self._shown: list[tuple[str, str]] = []
        self._lines = column(self)
        self.hide()

    def show_broken(self, broken: Sequence[BrokenExpression]) -> None:
        """Show these. While they are the same as before, what is being typed stays."""
        shown = [(each.caption, each.binding.expression) for each in broken]
        if shown == self._shown:
            return
        self._shown, self.fields = shown, [_field(each) for each in broken]
        clear(self._lines)
        self._lines.addWidget(Text(tr("Mend each expression, or type a value in its place.")))
        for field in self.fields:
            self._lines.addWidget(Text(field.name, bold=True))
            self._lines.addWidget(field)
        self._lines.addStretch()
        self.setVisible(bool(broken))


def _field(broken: BrokenExpression) -> QuantityField:
    field = QuantityField(broken.unit, localised(broken.caption))
    field.show_binding(broken.binding)
    field.changed.connect(partial(_set, broken.binding))
    return field


def _set(binding: Binding, value: float) -> None:
    """A property keeps the last value of an expression that is removed."""
    binding.bind(repr(value))
    binding.bind("")
