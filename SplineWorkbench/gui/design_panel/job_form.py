"""The job as the user types it: a pictured layout, the main inputs, and what is assumed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...duty.declaration import REQUIRED, Input
from ...duty.job import Job
from ...duty.job_schema import LAYOUTS, ORIENTATIONS
from ...duty.orientation import ANGLES
from ...duty.records import shown_values
from ...errors import InputError
from ...language import localised
from ...sizing.design.assumptions import assumptions
from ..kit.controls import Control, NumberControl
from ..kit.display_units import format_quantity
from ..kit.input_form import InputForm
from ..kit.qt import Qt, QtCore, QtWidgets, Signal, plain_tooltip, tr
from ..kit.quantity_field import QuantityField
from ..kit.text_fields import is_undo
from ..kit.widgets import Fold, Text, column, tab_in_order, text_colour
from ..paths import with_value
from .sketch import AxisSketch, picture

# In the order in which a job is usually told.
_MAIN = ("layout", "stroke", "move_time", "turn", "payload.mass")
_NEVER_LOCKED = ("layout", "payload.mass")  # The model may be misread, or not all be drawn.
_FIRST_ASSUMED = ("require.life", "require.deflection", "require.frequency")
_PICTURE = QtCore.QSize(64, 40)


class JobForm(QtWidgets.QWidget):
    """`job` follows every keystroke. Its stroke is 0 until one is typed."""

    edited = Signal()

    def __init__(self, defaults: Mapping[str, float]) -> None:
        """`defaults` are the preferences, by the name of each input's property."""
        super().__init__()
        self._inputs = {".".join(each.path): _with_its_blank(each) for each in shown_values(Job)}
        self._blank = Job("quill", ORIENTATIONS["vertical"], 0.0)
        for each in self._inputs.values():
            if each.property_name in defaults:
                self._blank = with_value(self._blank, each.path, defaults[each.property_name])
        self.typed = self._blank  # without what the model gives
        self._given: Mapping[str, Any] = {}
        self._entered: list[Job] = []  # after each entry, for Undo
        self.pictures: dict[tuple[str, str], Any] = {}
        self.sketch, self.more, self._band = AxisSketch(), Fold(), QtWidgets.QWidget()
        self.controls = self._make_controls()
        self._lay_out()
        self.clear()

    @property
    def job(self) -> Job:
        """What is typed, with what the model gives."""
        job = replace(self.typed, **{**self._given, "layout": self.typed.layout})
        return with_value(job, ("payload", "mass"), self.typed.payload.mass or job.payload.mass)

    def refusal(self) -> str:
        """Why some text is no value, or what is still to be typed; "" if there is a job."""
        for field in self.findChildren(QuantityField):
            try:
                field.peek()
            except InputError:
                return field.error or tr("{0}: finish the value with Enter.").format(field.name)
        return "" if self.job.stroke else tr("Type the job, from its stroke on.")

    def show_job(self, job: Job) -> None:
        """Fill the form with this job, in place of what is typed."""
        self.typed = job
        self._note_entry()
        self._fill()

    def clear(self) -> None:
        """Empty the form, but for the layout and the preferences."""
        self.show_job(
            replace(self._blank, layout=self.typed.layout, orientation=self.typed.orientation)
        )

    def show_given(self, given: Mapping[str, Any]) -> None:
        """Lock the inputs that the model gives, by a Job's field. With none, all are typed."""
        self._given, self._entered = given, []
        self.show_job(replace(self.typed, layout=given.get("layout", self.typed.layout)))

    def focus_first_empty(self) -> None:
        """Go to the stroke, so that the job can be typed at once."""
        self.controls["stroke"].inputs[0].setFocus(Qt.TabFocusReason)

    def event(self, event: Any) -> bool:
        """Undo takes back the last entry in the form. It never reaches the document from here."""
        kind, events = event.type(), QtCore.QEvent
        if kind not in (events.ShortcutOverride, events.KeyPress) or not is_undo(event):
            return bool(super().event(event))
        if kind == events.KeyPress and self._entered[1:]:
            self._entered.pop()
            self.show_job(self._entered[-1])
        event.accept()
        return True

    def _lay_out(self) -> None:
        assumed = [key for key, each in self._inputs.items() if each.assumed]
        assumed = list(dict.fromkeys([*_FIRST_ASSUMED, *assumed]))
        self._minor = [key for key in self._inputs if key not in (*_MAIN, *assumed)]
        band = QtWidgets.QHBoxLayout(self._band)
        band.setContentsMargins(0, 0, 0, 2)
        band.addLayout(self._picture_grid())
        band.addWidget(self.sketch, 1)
        for key in self._minor:
            self.more.body.addWidget(self.controls[key])
        lines = column(self, spacing=2)
        for part in (
            self._band,
            *(self.controls[key] for key in _MAIN),
            self.more,
            Text(tr("Grey values are assumed. Type 0 for none."), bold=True),
            *(self.controls[key] for key in assumed),
        ):
            lines.addWidget(part)
        lines.addStretch()
        tab_in_order(lines)

    def _picture_grid(self) -> Any:
        grid = QtWidgets.QGridLayout()
        grid.setSpacing(2)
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
            grid.addWidget(tile, *divmod(index, 2))
        return grid

    def _make_controls(self) -> dict[str, Control]:
        form = InputForm(self)
        form.add(self._inputs)
        form.changed.connect(self._enter)
        form.drafted.connect(self._take)
        form.refused.connect(lambda *_: self.edited.emit())
        for control in form.controls.values():
            control.unfinished.connect(self.edited)
        form.controls["orientation"].inputs[0].words = ANGLES
        return form.controls

    def _take(self, key: str, value: Any) -> None:
        declared = self._inputs[key]
        if value is None and not declared.is_optional:
            value = 0.0 if declared.default is REQUIRED else declared.default
        self.typed = with_value(self.typed, declared.path, value)
        self._follow_job()

    def _enter(self, key: str, value: Any) -> None:
        self._take(key, value)
        self._note_entry()

    def _note_entry(self) -> None:
        if self._entered[-1:] != [self.typed]:
            self._entered.append(self.typed)

    def _pick(self, layout: Any, way: str, *_: object) -> None:
        self.typed = replace(self.typed, layout=layout)
        self.controls["orientation"].show_value(ORIENTATIONS[way])
        self._enter("orientation", ORIENTATIONS[way])
        self.focus_first_empty()

    def _is_given(self, key: str) -> bool:
        return key.partition(".")[0] in self._given

    def _fill(self) -> None:
        self._band.setHidden(bool(self._given))  # The 3D view shows the machine.
        self.controls["layout"].setHidden(not self._given)
        for key, control in self.controls.items():
            declared, value = control.declared, control.declared.value_in(self.typed)
            is_locked = self._is_given(key) and key not in _NEVER_LOCKED
            control.lock(tr("The model gives this value.") if is_locked else "")
            if is_locked or (value == 0 and declared.blank and not declared.is_optional):
                value = None  # The grey text shows.
            if isinstance(control, NumberControl):
                control.field.set_value(value)  # over any text that is being typed
            control.show_value(value)
        self._follow_job()

    def _follow_job(self) -> None:
        job = self.job
        way = "vertical" if abs(job.orientation) > 45 else "horizontal"
        for key, tile in self.pictures.items():
            tile.setChecked(key == (job.layout, way))
        self._show_grey_texts(job)
        self._title_more()
        self.edited.emit()

    def _show_grey_texts(self, job: Job) -> None:
        assumed = {each.path: each.text for each in assumptions(job)}
        drawn = replace(job, **self._given)
        for key, control in self.controls.items():
            declared, value = control.declared, control.declared.value_in(drawn)
            text = localised(assumed.get(declared.path, declared.blank))
            if self._is_given(key):
                figure = "" if value is None else _value_text(declared, value)
                text = tr("{0}, from the model").format(figure) if figure else tr("from the model")
            if isinstance(control, NumberControl):
                control.field.setPlaceholderText(text)

    def _title_more(self) -> None:
        """What is folded away must not be forgotten."""
        typed = (self._inputs[key] for key in self._minor if not self._is_given(key))
        listed = [
            f"{localised(each.caption)} {_value_text(each, value)}"
            for each in typed
            if (value := each.value_in(self.typed)) not in (each.default, *_usual(each))
        ]
        plain = tr("More: angle, speeds, forces, limits and factors")
        self.more.title.setText(tr("More: {0}").format("; ".join(listed)) if listed else plain)


def _with_its_blank(declared: Input) -> Input:
    """In a job, a number that is 0 unless it is given or assumed has an empty field."""
    if declared.default == 0 or declared.assumed:
        return replace(declared, blank=tr("none"))
    return replace(declared, blank=tr("needed")) if declared.field == "stroke" else declared


def _value_text(declared: Input, value: Any) -> str:
    if isinstance(value, str):
        return localised(declared.choices.get(value, value))
    return format_quantity(value, declared.shown_unit)


def _usual(declared: Input) -> tuple[float, ...]:
    """The values that a picture already tells."""
    return tuple(ORIENTATIONS.values()) if declared.field == "orientation" else ()
