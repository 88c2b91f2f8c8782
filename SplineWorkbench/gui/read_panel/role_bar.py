"""What the user can say of the parts that are picked. With none picked, the legend."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from ..kit.fixed_height import FixedHeightText, stacked
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.quantity_field import QuantityField
from ..kit.widgets import Text, button, column, row
from .lines import Picked, role_tips, role_titles
from .parts_list import swatch

# Some themes write a pressed button's text in the colour of its face.
_COMPACT = (
    "QPushButton {min-width: 0; margin: 0; padding: 3px}"
    "QPushButton:checked {background: #34495e; color: white; border: 1px solid #9db4cc}"
)
DensityCheck = Callable[[float, str], float]  # raises InputError, which begins with that name


class DensityField(QuantityField):
    """Takes only a density that a material can have, or nothing."""

    def __init__(self, name: str, check: DensityCheck) -> None:
        super().__init__("kg/m³", name, optional=True)
        self._check = check
        self.set_hint(tr("Steel has 7850 kg/m³, and aluminium 2700 kg/m³"))

    def _read(self, text: str) -> float | None:
        value = super()._read(text)
        return None if value is None else self._check(value, self.name)


class RoleBar(QtWidgets.QWidget):
    """One click gives a role, or a support's type. Its height is the same whatever is picked."""

    role_given = Signal(str)
    type_given = Signal(str)
    weighed = Signal(str, object)  # "density" or "mass", and its value or None
    refused = Signal(str)

    def __init__(self, check: DensityCheck) -> None:
        super().__init__()
        self._picked: Picked | None = None
        self.caption = FixedHeightText()
        self.caption.setFixedHeight(self.fontMetrics().lineSpacing() + 1)
        titles = role_titles()
        self.roles = {
            role: self._toggle(titles[role], tip, partial(self.role_given.emit, role))
            for role, tip in role_tips().items()
        }
        for role, each in self.roles.items():
            each.setIcon(swatch(role))
        self.types = {
            kind: self._toggle(text, tip, partial(self.type_given.emit, kind))
            for kind, text, tip in (
                ("simple", tr("Simple"), tr("The shaft can tilt in it")),
                ("fixed", tr("Fixed"), tr("It clamps the shaft against tilting")),
            )
        }
        self.density = DensityField(tr("Density"), check)
        self.mass = QuantityField("kg", tr("Mass"), optional=True, positive=True)
        for name, field in (("density", self.density), ("mass", self.mass)):
            field.changed.connect(partial(self.weighed.emit, name))
            field.refused.connect(self.refused)
        self._mass_caption = QtWidgets.QLabel()
        self.legend = _grid([_legend_entry(role, title) for role, title in titles.items()], 4)
        self._roles = _grid(list(self.roles.values()), 3)
        self._types = _grid([Text(tr("Holds the shaft as")), *self.types.values()], 3)
        self._weights = QtWidgets.QWidget()
        weights = row()
        for widget in (
            QtWidgets.QLabel(tr("Density")),
            self.density,
            self._mass_caption,
            self.mass,
        ):
            weights.addWidget(widget)
        column(self._weights).addLayout(weights)
        self.spare = QtWidgets.QWidget()  # shows while there is no type or weight to give
        self._upper = stacked(self.legend, self._roles)
        self._lower = stacked(self.spare, self._types, self._weights)
        layout = column(self, spacing=2)
        for widget in (self.caption, self._upper, self._lower):
            layout.addWidget(widget)
        self.show_picked(None)

    def show_picked(self, picked: Picked | None) -> None:
        """None shows the legend."""
        before, self._picked = self._picked, picked
        shown = picked or Picked(tr("Click a part, here or in the 3D view, to change it."), parts=0)
        self.caption.setText(" – ".join(filter(None, (shown.label, shown.note))))
        self._upper.setCurrentWidget(self._roles if shown.parts else self.legend)
        others = self._weights if shown.role == "carried" else self.spare
        self._lower.setCurrentWidget(others if shown.support_type is None else self._types)
        for role, each in self.roles.items():
            each.setChecked(role == shown.role)
            font = each.font()
            font.setBold(role in (shown.role, shown.likeliest))
            each.setFont(font)
        for kind, each in self.types.items():
            each.setChecked(kind == shown.support_type)
        self._mass_caption.setText(tr("or mass of each") if shown.parts > 1 else tr("or mass"))
        is_same = before and (before.label, before.parts) == (shown.label, shown.parts)
        for field, value in ((self.density, shown.density), (self.mass, shown.mass)):
            (field.show_value if is_same else field.set_value)(value)

    def _toggle(self, text: str, tip: str, action: Any) -> Any:
        made = button(text, tip, action)
        made.setCheckable(True)
        made.setStyleSheet(_COMPACT)
        return made


def _legend_entry(role: str, title: str) -> Any:
    entry, colour = QtWidgets.QWidget(), QtWidgets.QLabel()
    colour.setPixmap(swatch(role).pixmap(12, 12))
    line = row(QtWidgets.QLabel(title))
    line.insertWidget(0, colour)
    column(entry).addLayout(line)
    return entry


def _grid(widgets: list[Any], across: int) -> Any:
    holder = QtWidgets.QWidget()
    grid = QtWidgets.QGridLayout(holder)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setSpacing(2)
    for index, widget in enumerate(widgets):
        grid.addWidget(widget, *divmod(index, across))
        grid.setColumnStretch(index % across, 1)
    return holder
