"""A line edit for one physical value."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ...errors import InputError
from ...inputs.signs import NO_SIGNS, Signs, split_signs, without_signs
from ...language import localised
from .display_units import format_quantity, read_quantity, shown_unit, to_shown
from .qt import Qt, QtCore, QtGui, QtWidgets, Signal, plain_tooltip, tr
from .text_fields import LineEdit
from .typing_pause import note_key

_REFUSED_STYLE = "QLineEdit { border: 2px solid #d9381e; }"
_BOUND_STYLE = "QLineEdit { background: #dcebfb; color: #123a63; font-style: italic; }"
_BOUND_SIGN = "ƒx"
_WHEEL_NOTCH = 120
_IN_THE_CAPTION = ("cycles", "years", "h/day", "h/year")  # words, which a caption has translated


@dataclass(frozen=True)
class Binding:
    """The property behind a field, which an expression may set."""

    owner: Any  # the document's object, from which the expression's names are looked up
    expression: str  # "" while there is none
    bind: Callable[[str], None]  # sets another, or removes it with ""; may raise InputError


class QuantityField(LineEdit):
    """Holds a value in `unit` ("" for a pure number). It takes any unit, sums and =expressions.

    Bad text stays for the user to mend: the value is kept, and `error` holds the cause.
    An `optional` field may be emptied, which gives None.
    """

    changed = Signal(object)  # by the user only, once the text is taken
    refused = Signal(str)
    typed = Signal(object)  # at each key, the value that would be taken
    unfinished = Signal()  # in place of that, while the text cannot be read

    def __init__(
        self,
        unit: str,
        name: str,
        value: float | None = None,
        *,
        optional: bool = False,
        minimum: float | None = None,
        positive: bool = False,
        signs: Signs = NO_SIGNS,
    ) -> None:
        super().__init__()
        self.unit, self.name, self.error = unit, name, ""
        self.alternatives: list[QuantityField] = []
        self.words: dict[str, float] = {}  # that stand for a value, in lower case
        self._signs = signs
        self._optional, self._minimum, self._positive = optional, minimum, positive
        self._binding: Binding | None = None
        self._hint, self._was_typed_in, self._turned = "", False, 0
        self.setAccessibleName(name)
        self.setMinimumWidth(48)
        self.setPlaceholderText("")
        self.set_value(value)
        self.editingFinished.connect(self.commit)
        self.textEdited.connect(self._announce)

    @property
    def expression(self) -> str:
        """What its property is bound to; "" if nothing."""
        return self._binding.expression if self._binding else ""

    def value(self) -> float | None:
        """The last value that was taken, in `unit`."""
        return self._value

    def peek(self) -> float | None:
        """The value that `commit` would take, or its InputError. Nothing changes."""
        return self._read(self.text()) if self.is_edited else self._value

    def set_value(self, value: float | None) -> None:
        """Show a value in place of any typed text. `changed` is not sent."""
        self._value = value
        self._show_text(self._resting_text())
        self._mark("")

    def show_value(self, value: float | None) -> None:
        """Follow the model. Text that is being typed stays, and so does refused text if it can."""
        if value != self._value:
            self._value = value
            self._show_again()

    def show_binding(self, binding: Binding | None) -> None:
        """Say which property it edits. With None, a typed expression is evaluated only once."""
        before, self._binding = self.expression, binding
        if self.expression != before:
            room = self.fontMetrics().horizontalAdvance(_BOUND_SIGN) if self.expression else 0
            self.setTextMargins(0, 0, room, 0)
            self._show_again()

    def set_hint(self, text: str) -> None:
        """The tooltip, while there is no error to show instead."""
        self._hint = text
        self._mark(self.error)

    def setPlaceholderText(self, text: str) -> None:
        """What an empty field means. The unit goes before words, where a narrow field shows it."""
        unit = "" if self.unit in _IN_THE_CAPTION else shown_unit(self.unit)
        if unit and unit not in text.split() and not text.lstrip("-−")[:1].isdigit():
            text = f"{unit} ({text})" if text else unit
        super().setPlaceholderText(text)

    def commit(self) -> None:
        """Take the typed text. Untouched text keeps the value that it was rounded from."""
        if not self.is_edited:
            if self.error:
                self._mark("")
                self.changed.emit(self._value)
            return
        try:
            self._hand_over()
            self._take(self.text().strip())
        except InputError as error:
            self._mark(localised(error))
            self.refused.emit(self.error)

    def revert(self) -> None:
        """Drop what has been typed, and its refusal."""
        if self.is_edited or self.error:
            super().revert()
            self.typed.emit(self._value)
            self.commit()

    def focusInEvent(self, event: Any) -> None:
        """A bound field opens to its expression."""
        if event.reason() != Qt.PopupFocusReason:
            self._was_typed_in = False
        if not self.is_edited:
            self._show_text(self._resting_text())
        super().focusInEvent(event)

    def focusOutEvent(self, event: Any) -> None:
        """A bound field goes back to its value."""
        super().focusOutEvent(event)
        if not self.is_edited and event.reason() != Qt.PopupFocusReason:
            self._show_text(self._resting_text())

    def keyPressEvent(self, event: Any) -> None:
        """Up and Down step the value."""
        steps = {Qt.Key_Up: 1, Qt.Key_Down: -1}.get(event.key())
        if steps and self._can_step():
            self._step(steps)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: Any) -> None:
        """Step the value if the field has the focus. Just after typing, scroll the form instead."""
        if not self.hasFocus() or self._was_typed_in or not self._can_step():
            event.ignore()
            return
        self._turned += event.angleDelta().y()
        if steps := int(self._turned / _WHEEL_NOTCH):
            self._turned = 0
            note_key()
            self._step(steps)
        event.accept()

    def paintEvent(self, event: Any) -> None:
        """A bound field has a sign as well as a colour."""
        super().paintEvent(event)
        if self.expression:
            painter = QtGui.QPainter(self)
            sign = QtCore.QRectF(self.rect().adjusted(0, 0, -4, 0))
            painter.drawText(sign, _BOUND_SIGN, QtGui.QTextOption(Qt.AlignRight | Qt.AlignVCenter))
            painter.end()

    def _resting_text(self) -> str:
        if self.expression and (self.hasFocus() or self._value is None):
            return "=" + self.expression
        return "" if self._value is None else format_quantity(self._value, self.unit, digits=6)

    def _show_again(self) -> None:
        self._show_text(self._resting_text(), keep_typing=True)
        self._mark(self.error if self.is_edited else "")

    def _announce(self, *_: object) -> None:
        self._was_typed_in = True
        try:
            value = self.peek()
        except InputError:
            self.unfinished.emit()
        else:
            self.typed.emit(value)

    def _take(self, text: str) -> None:
        binding = self._binding
        if binding and self.expression and text in (("=",) if self._optional else ("", "=")):
            self._bind(binding, "")
            return
        value = self._read(text)
        expression = text[1:].strip() if text.startswith("=") else ""
        if binding and (expression or binding.expression):
            self._bind(binding, expression)
        if not (binding and expression):
            self.set_value(value)
            self.changed.emit(value)
        if expression and not binding:
            note = tr("Worked out once. This value cannot follow an expression.")
            QtWidgets.QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), note, self)

    def _bind(self, binding: Binding, expression: str) -> None:
        """Bind the expression. The typed text goes first, so that the owner can show the value."""
        text = self.text()
        self.set_value(self._value)
        try:
            binding.bind(expression)
        except InputError:
            self.setText(text)
            raise

    def _hand_over(self) -> None:
        """If the text has the unit of a paired field, enter it there and empty this one."""
        text = self.text()
        fitting = [f for f in self.alternatives if f.isEnabled() and _is_in(text, f.unit)]
        if fitting and not _is_in(text, self.unit):
            other = fitting[0]
            other._read(text)
            other.setText(text)
            self.setText("")
            other.commit()

    def _can_step(self) -> bool:
        return self._value is not None and not (self.is_edited or self.expression)

    def _step(self, steps: int) -> None:
        """Add steps of one shown unit, or of the second digit for a value under ten."""
        shown = to_shown(self._value or 0.0, self.unit)
        size = min(10.0 ** (math.floor(math.log10(abs(shown) or 10)) - 1), 1.0)
        with suppress(InputError):  # it stops at its limit
            self._take(f"{shown + steps * size:.9e}")

    def _read(self, text: str) -> float | None:
        text = text.strip()
        if not text:
            if self._optional:
                return None
            raise InputError(tr("{0}: type a value.").format(self.name))
        if text.startswith("="):
            value = self._evaluate(text[1:].strip())
        elif text.lower() in self.words:
            value = self.words[text.lower()]
        else:
            bare, factor = without_signs(text, self._signs, self.name)
            value = factor * read_quantity(str(bare), self.unit, self.name)
        if self._positive and value <= 0:
            raise InputError(tr("{0}: must be more than zero.").format(self.name))
        if self._minimum is not None and value < self._minimum:
            least = format_quantity(self._minimum, self.unit)
            raise InputError(tr("{0}: must be at least {1}.").format(self.name, least))
        return value

    def _evaluate(self, expression: str) -> float:
        """The value of an expression. FreeCAD needs an object for that; with none, read a sum."""
        document = getattr(sys.modules.get("FreeCAD"), "ActiveDocument", None)
        owners = [self._binding.owner] if self._binding else getattr(document, "Objects", [])
        if not owners:
            return read_quantity(expression, self.unit, self.name)
        from ...host.fields import expression_value  # late: the widgets also run without FreeCAD

        return expression_value(owners[0], expression, self.unit, self.name)

    def _mark(self, error: str) -> None:
        self.error = error
        style = (_BOUND_STYLE if self.expression else "") + (_REFUSED_STYLE if error else "")
        if style != self.styleSheet():  # Setting a style sheet costs more than a check.
            if not self.styleSheet():  # A thicker frame would move the rows below.
                self.ensurePolished()
                self.setFixedHeight(self.sizeHint().height())
            self.setStyleSheet(style)
        bound = tr("Follows the expression {0}. Type a value, or delete it, to end that.")
        hint = self._hint or (self.expression and bound.format(self.expression))
        self.setToolTip(plain_tooltip(error or hint))


def _is_in(text: str, unit: str) -> bool:
    try:
        read_quantity(str(split_signs(text)[0]), unit, "")
    except InputError:
        return False
    return True


def pair(first: QuantityField, second: QuantityField) -> None:
    """Let two optional fields, such as a speed and a time, pass each other text in their unit."""
    first.alternatives.append(second)
    second.alternatives.append(first)


def report_typing(source: Any, signal: Any) -> None:
    """Send a signal, with no value, at each key in a field or a control."""
    for each in (source.typed, source.unfinished):
        each.connect(lambda *_: signal.emit())


def unentered(form: Any) -> str:
    """A message if a field under `form` holds text that is not yet entered; "" if none does."""
    for field in form.findChildren(QuantityField):
        if field.is_edited and field.isEnabled() and field.isVisibleTo(form):
            return str(field.error or tr("Press Enter to take “{0}”.").format(field.name))
    return ""


def first_refusal(form: Any) -> str:
    """Enter what is typed in the fields under `form`. Return the first error, or ""."""
    for box in form.findChildren(QtWidgets.QSpinBox):
        if not box.keyboardTracking() and box.cleanText() != box.textFromValue(box.value()):
            box.interpretText()
    for line in form.findChildren(QtWidgets.QLineEdit):
        if line.isModified() and not isinstance(line, QuantityField):
            line.editingFinished.emit()
    for field in form.findChildren(QuantityField):
        if field.isEnabled() and not field.isHidden():
            field.commit()
            if field.error:
                field.setFocus()
                return str(field.error)
    return ""
