"""The job as the user types it: a pictured layout, the main inputs, and the rest folded away."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...duty.declaration import REQUIRED, Input
from ...duty.job import Job
from ...duty.job_schema import LAYOUTS, ORIENTATIONS
from ...duty.records import shown_values
from ...errors import InputError
from ...language import localised
from ..kit.controls import Control
from ..kit.display_units import format_quantity
from ..kit.input_form import InputForm
from ..kit.qt import Qt, QtCore, QtWidgets, Signal, plain_tooltip, tr
from ..kit.quantity_field import QuantityField
from ..kit.widgets import Fold, column, text_colour
from ..paths import with_value
from .sketch import AxisSketch, picture

# In the order in which a job is usually told. All other inputs are folded away.
_MAIN = (
    ("stroke", "move_time", "turn", "payload.mass", "require.life"),
    ("payload.offset", "payload.overhang", "payload.inertia", "dwell", "require.deflection"),
)
# What heads the columns of the fold, of which only the first rows may be in sight.
_FIRST_OF_MORE = (
    ("orientation", "speed", "acceleration", "rpm"),
    ("force", "side_force", "torque", "vibration", "temperature"),
    ("max_length", "require.life_distance"),
)
_PICTURE = QtCore.QSize(76, 50)
_LETTERS_SIDE_BY_SIDE = 120  # The form is this wide, or its parts stand one under another.


def _box(*parts: Any) -> Any:
    """Widgets or layouts side by side, each with its share of the width."""
    box = QtWidgets.QBoxLayout(QtWidgets.QBoxLayout.LeftToRight)
    box.setSpacing(10)
    for part, share in parts:
        (box.addWidget if isinstance(part, QtWidgets.QWidget) else box.addLayout)(part, share)
    return box


class JobForm(QtWidgets.QWidget):
    """`job` follows every keystroke. Its stroke is 0 until one is typed."""

    edited = Signal()

    def __init__(self, defaults: Mapping[str, float]) -> None:
        """`defaults` are the preferences, by the name of each input's property."""
        super().__init__()
        self.job = Job("quill", ORIENTATIONS["vertical"], 0.0)
        self.pictures: dict[tuple[str, str], Any] = {}
        self._is_held = False
        self.sketch = AxisSketch()
        self.more = Fold()
        inputs = {".".join(each.path): each for each in shown_values(Job) if each.field != "layout"}
        for each in inputs.values():
            if each.property_name in defaults:
                self.job = with_value(self.job, each.path, defaults[each.property_name])
        self._inputs = dict(inputs)
        self.controls = self._make_controls()
        main = self._columns([[inputs.pop(key) for key in keys] for keys in _MAIN])
        self._minor = list(inputs.values())
        more = [[inputs.pop(key) for key in keys] for keys in _FIRST_OF_MORE]
        for each in inputs.values():
            (more[-1] if each.path[0] == "require" else min(more[:-1], key=len)).append(each)
        minor = self._columns(more)
        self.more.body.addLayout(minor)
        fields = column()
        fields.addLayout(main)
        fields.addStretch()
        band = _box((self._picture_grid(), 0), (fields, 5), (self.sketch, 2))
        self._boxes = band, main, minor
        lines = column(self, spacing=0)
        lines.addLayout(band)
        lines.addWidget(self.more)
        lines.addStretch()
        self._show_job()

    def refusal(self) -> str:
        """Why some text is no value, or what is still to be typed; "" if there is a job."""
        for field in self.findChildren(QuantityField):
            try:
                field.peek()
            except InputError:
                return field.error or tr("{0}: finish the value with Enter.").format(field.name)
        return "" if self.job.stroke else tr("Pick a layout, and type the job from its stroke on.")

    def hold_orientation(self, degrees: float | None) -> None:
        """A bore decides how the axis lies. With None, the user does again."""
        self._is_held = degrees is not None
        self.controls["orientation"].lock(tr("The bore decides it") if self._is_held else "")
        self._orient(self.job.orientation if degrees is None else degrees)

    def focus_first_empty(self) -> None:
        """So that the job can be typed at once."""
        fields = [self.controls[key].inputs[0] for keys in _MAIN for key in keys]
        next((field for field in fields if not field.text()), fields[0]).setFocus()

    def resizeEvent(self, event: Any) -> None:
        """Stack the parts in a narrow panel."""
        super().resizeEvent(event)
        narrow = self.width() < _LETTERS_SIDE_BY_SIDE * self.fontMetrics().averageCharWidth()
        ways = QtWidgets.QBoxLayout
        for box in self._boxes:
            box.setDirection(ways.TopToBottom if narrow else ways.LeftToRight)
            box.setSpacing(4 if narrow else 10)
        for index, tile in enumerate(self.pictures.values()):
            self._grid.addWidget(tile, *divmod(index, 4 if narrow else 2))

    def minimumSizeHint(self) -> Any:
        """It may be made narrow, whereupon it stacks."""
        return QtCore.QSize(0, super().minimumSizeHint().height())

    def _picture_grid(self) -> Any:
        self._grid = QtWidgets.QGridLayout()
        self._grid.setSpacing(2)
        ink = text_colour(self.more.title)
        kinds: list[tuple[Any, str, str]] = [
            ("quill", "vertical", tr("Z axis")),
            ("quill", "horizontal", tr("Ram")),
            ("carriage", "vertical", tr("Lifter")),
            ("carriage", "horizontal", tr("Carriage")),
        ]
        for index, (layout, way, words) in enumerate(kinds):
            tile = self.pictures[layout, way] = QtWidgets.QToolButton()
            tile.setText(words)
            tip = tr("Vertical: {0}") if way == "vertical" else tr("Horizontal: {0}")
            tile.setToolTip(plain_tooltip(tip.format(localised(LAYOUTS[layout]))))
            tile.setIcon(picture(Job(layout, ORIENTATIONS[way], 0.0), _PICTURE, ink))
            tile.setIconSize(_PICTURE)
            tile.setToolButtonStyle(Qt.ToolButtonTextUnderIcon)
            tile.setCheckable(True)
            tile.setStyleSheet(
                "QToolButton {border: 2px solid transparent; border-radius: 3px; padding: 0;"
                "  background: rgba(128, 128, 128, 30)}"
                "QToolButton:checked {border-color: #3584e4; background: rgba(53, 132, 228, 50)}"
                "QToolButton:focus {border-color: #3584e4; border-style: dotted}"
            )
            tile.clicked.connect(partial(self._pick, layout, way))
            self._grid.addWidget(tile, *divmod(index, 2))
        return self._grid

    def _columns(self, inputs: list[list[Input]]) -> Any:
        columns = [column() for _ in inputs]
        for lines, own in zip(columns, inputs, strict=True):
            for declared in own:
                lines.addWidget(self.controls[".".join(declared.path)])
            lines.addStretch()
        return _box(*((lines, 1) for lines in columns))

    def _make_controls(self) -> dict[str, Control]:
        form = InputForm(self)
        form.add({key: _empty_for_zero(each) for key, each in self._inputs.items()})
        form.changed.connect(self._take_typed)
        form.drafted.connect(self._take_typed)
        form.refused.connect(lambda *_: self.edited.emit())
        for control in form.controls.values():
            control.unfinished.connect(self.edited)
            value = control.declared.value_in(self.job)
            control.show_value(None if value == 0 and control.declared.blank else value)
        return form.controls

    def _take_typed(self, key: str, value: Any) -> None:
        declared = self._inputs[key]
        if value is None and not declared.is_optional:
            value = 0.0 if declared.default is REQUIRED else declared.default
        self._take(declared.path, value)

    def _pick(self, layout: Any, way: str, *_: object) -> None:
        self.job = replace(self.job, layout=layout)
        self._orient(self.job.orientation if self._is_held else ORIENTATIONS[way])
        self.focus_first_empty()

    def _orient(self, degrees: float) -> None:
        self.controls["orientation"].show_value(degrees)
        self._take(("orientation",), degrees)

    def _take(self, path: tuple[str, ...], value: Any) -> None:
        self.job = with_value(self.job, path, value)
        self._show_job()
        self.edited.emit()

    def _show_job(self) -> None:
        way = "vertical" if abs(self.job.orientation) > 45 else "horizontal"
        for key, tile in self.pictures.items():
            tile.setChecked(key == (self.job.layout, way))
            tile.setEnabled(key[1] == way or not self._is_held)
        # What is folded away must not be forgotten.
        given = [
            f"{localised(each.caption)} {_value_text(each, value)}"
            for each in self._minor
            if (value := each.value_in(self.job)) not in (each.default, *_usual(each))
        ]
        plain = tr("More: angle, speeds, forces, limits and factors")
        self.more.title.setText(tr("More: {0}").format("; ".join(given)) if given else plain)


def _empty_for_zero(declared: Input) -> Input:
    """In a job, a number that is 0 unless it is given has an empty field."""
    if declared.default == 0:
        return replace(declared, blank=tr("none"))
    return replace(declared, blank=tr("needed")) if declared.field == "stroke" else declared


def _value_text(declared: Input, value: Any) -> str:
    if isinstance(value, str):
        return localised(declared.choices.get(value, value))
    return format_quantity(value, declared.shown_unit, 6)


def _usual(declared: Input) -> tuple[float, ...]:
    """The values that a picture already tells."""
    return tuple(ORIENTATIONS.values()) if declared.field == "orientation" else ()
