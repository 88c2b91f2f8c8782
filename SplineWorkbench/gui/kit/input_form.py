"""The one builder of forms: inputs of the schema in, working controls out."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from ...duty.declaration import Input
from .controls import Control, control_for
from .qt import QtCore, Signal
from .quantity_field import pair, report_typing

# Inputs that say one thing in two ways, by their paths. Either field takes the other's unit.
_ALTERNATIVES = (
    (("require", "life"), ("require", "life_distance")),
    (("require", "life"), ("require", "life_cycles")),
    (("require", "life"), ("require", "life_years")),
    (("speed",), ("move_time",)),
    (("speed",), ("time",)),
)


class InputForm(QtCore.QObject):
    """The controls of one panel, each under a key that the panel chooses, and their signals."""

    changed = Signal(object, object)  # a control's key, and its new value
    drafted = Signal(object, object)  # the same at each key press, while the text can be read
    typed = Signal()  # at each key press in a quantity
    refused = Signal(str)

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.controls: dict[Any, Control] = {}

    def add(self, inputs: Mapping[Any, Input], layout: Any = None) -> None:
        """Make a control for each of these inputs of one record, in `layout` if one is given."""
        by_path = {}
        for key, declared in inputs.items():
            control = self.controls[key] = by_path[declared.path] = control_for(declared)
            control.changed.connect(partial(self.changed.emit, key))
            control.typed.connect(partial(self.drafted.emit, key))
            control.refused.connect(self.refused)
            report_typing(control, self.typed)
            if layout is not None:
                layout.addWidget(control)
        for first, second in _ALTERNATIVES:
            if first in by_path and second in by_path:
                pair(by_path[first].inputs[0], by_path[second].inputs[0])

    def remove(self, *keys: Any) -> None:
        """Forget controls that are about to be deleted."""
        for key in keys:
            # As it loses the focus, its text would go to whatever has its key next.
            self.controls.pop(key).blockSignals(True)  # noqa: FBT003
