"""Task panels that edit one object: a support, load, mass, move, nut, shaft end or seat."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import FreeCADGui

from ..errors import InputError
from ..geometry.ends import MILLED, SIZES, TURNED, Side
from ..host import references
from ..host.family import kind_of, members, shaft_of, shafts
from ..host.fields import HIDDEN, READ_ONLY, ZERO_MEANT, expressions, get_value, set_value
from ..language import joined, localised
from ..model import room_for_ends
from ..model.actions.apply import bind_input
from ..model.actions.machining import propose_sizes
from ..model.items import MEASURED
from ..model.lengthen import free_lengths
from ..model.read import evaluate, item_values
from ..model.sizing_fields import NO_VERDICT
from ..report.wording import governing_text, outcome_label
from .field_form import FieldForm
from .kit.controls import captioned
from .kit.fixed_height import FixedHeightText
from .kit.qt import Qt, QtWidgets, tr
from .kit.quantity_field import Binding, QuantityField, unentered
from .kit.task_panel import TaskPanel
from .kit.text_fields import TextField
from .kit.typing_pause import follows_typing
from .kit.widgets import plain_label, tab_in_order
from .picking import selected_geometry
from .resources import icon_name


class ObjectEditor(TaskPanel):
    """`obtain` gives the object inside the undo step, so it may as well make a new one."""

    def __init__(self, document: Any, title: str, kind: str, obtain: Callable[[], Any]) -> None:
        super().__init__(document, title, icon_name(kind))
        self._obtain = obtain
        self._recomputing = self.put_off(self._recompute)

    def start(self) -> None:
        """Obtain the object, and make a form of its properties."""
        obj = self.subject = self._obtain()
        self.shaft = shaft_of(obj)
        editable = [
            field
            for field in obj.Proxy.fields
            if not field.flags & (HIDDEN | READ_ONLY)
            and field.group != "Source"
            and field is not ZERO_MEANT
        ]
        moves = [move.Label for move in members(self.shaft, "Move")] if self.shaft else []
        if not (moves or getattr(obj, "During", None)):
            editable = [field for field in editable if field.name != "During"]
        self.fields = FieldForm(editable, moves)
        self.fields.edited.connect(self._write)
        self.fields.refused.connect(self.problem.report)
        self.fields.typed.connect(self._show_typing)
        self.name = TextField(obj.Label)
        self.name.editingFinished.connect(self._rename)
        self.fields.rows.insertLayout(0, captioned(tr("Name"), self.name))
        self.note = plain_label()
        self.note.setAlignment(Qt.AlignTop)
        self.note.setMinimumHeight(4 * self.note.fontMetrics().lineSpacing())  # room for a refusal
        self.layout.addWidget(self.fields)
        self.layout.addWidget(self.note)
        self.extend_form()
        tab_in_order(self.layout)
        with self.reporting():
            self.refresh()

    def extend_form(self) -> None:
        """Add what this kind of object needs beside its fields."""

    def values(self) -> dict[str, Any]:
        """What the form is to show, by property name. None: its expression is broken."""
        values = dict.fromkeys(self.fields.editors)
        for name in values:
            with suppress(InputError):
                values[name] = get_value(self.subject, name)
        return values

    def set(self, name: str, value: Any) -> None:
        """Write a value that the user has entered."""
        set_value(self.subject, name, value)

    def driver_of(self, name: str) -> str:
        """What decides a field's value, if the user's typing does not."""
        expression = expressions(self.subject).get(name)
        if not expression or isinstance(self.fields.editors[name], QuantityField):
            return ""
        return tr("Set by the expression {0}").format(expression)

    def remarks(self) -> list[str]:
        """Lines to show under the form. Raise InputError for what must be mended."""
        for name in self.fields.editors:
            get_value(self.subject, name)
        return []

    def refresh(self) -> None:
        """Recompute, and show the object as it then is."""
        self._recomputing.stop()
        self.document.recompute()
        self._show()

    def apply(self) -> None:
        """Take the name, and stay open while something must be mended."""
        self._rename()
        self.refresh()

    def _show(self) -> None:
        self._remarks = ""
        self.note.clear()
        bound = expressions(self.subject)
        for name, field in self.fields.editors.items():
            if isinstance(field, QuantityField):
                field.show_binding(
                    Binding(self.subject, bound.get(name, ""), partial(self._bind, name))
                )
        for name, value in self.values().items():
            self.fields.show_value(name, value, self.driver_of(name))
        self._remarks = joined("\n", filter(None, self.remarks()))
        self._show_typing()

    def _show_typing(self) -> None:
        """What is said of the last value is not said beside another."""
        self.note.setText(
            tr("Press Enter to take it.") if unentered(self.fields) else self._remarks
        )

    def _write(self, name: str, value: Any) -> None:
        with self.reporting():
            self.set(name, value)
            self._follow_edit()

    def _bind(self, name: str, expression: str) -> None:
        bind_input(self.subject, name, expression)
        with self.reporting():
            self._follow_edit()

    def _follow_edit(self) -> None:
        if follows_typing():
            self._recomputing.start()
            self._show()
        else:
            self.refresh()

    def _recompute(self) -> None:
        self.document.recompute()
        with suppress(InputError):  # it was reported with the edit
            self._show()

    def _rename(self) -> None:
        if self.name.text().strip() not in ("", self.subject.Label):
            self.subject.Label = self.name.text().strip()


class ItemEditor(ObjectEditor):
    """For what has a place on the shaft, which is typed or follows geometry."""

    def extend_form(self) -> None:
        """Add what it follows, and the buttons that change that."""
        self.follows = FixedHeightText()
        self.pick = QtWidgets.QPushButton(tr("Use selection"))
        self.pick.setToolTip(tr("Follow the face, edge, vertex or part that is selected"))
        self.pick.clicked.connect(lambda: self._follow(use_selection=True))
        self.release = QtWidgets.QPushButton(tr("Type instead"))
        self.release.setToolTip(tr("Stay here, and stop following the geometry"))
        self.release.clicked.connect(lambda: self._follow(use_selection=False))
        buttons = QtWidgets.QHBoxLayout()
        buttons.addWidget(self.pick)
        buttons.addWidget(self.release)
        self.fields.rows.insertLayout(1, captioned(tr("Follows"), self.follows))
        self.fields.rows.insertLayout(2, buttons)

    def values(self) -> dict[str, Any]:
        """Also renews the line that says what it follows."""
        followed = references.describe(self.subject) or self.subject.Origin
        self.follows.setText(followed or tr("nothing: its place is typed"))
        self.release.setEnabled(bool(self.subject.ReferenceRecord))
        return super().values()

    def driver_of(self, name: str) -> str:
        """A place that is measured from geometry is locked too."""
        followed = references.describe(self.subject)
        if followed and name in MEASURED:
            return tr("Measured from {0}").format(followed)
        return super().driver_of(name)

    def remarks(self) -> list[str]:
        """The verdict, once the item itself can be read."""
        item_values(self.subject)
        try:
            result = evaluate(self.shaft)[1]
        except InputError as error:
            return [joined(": ", (NO_VERDICT, error.message))]
        return [joined(": ", (outcome_label(result), governing_text(result)))]

    def _follow(self, use_selection: bool) -> None:
        with self.reporting():
            reference = selected_geometry() if use_selection else None
            if use_selection and reference is None:
                raise InputError(tr("Select a face, edge, vertex or part first."))
            references.set_reference(self.subject, reference)
            FreeCADGui.Selection.clearSelection()
            self.refresh()


class EndEditor(ObjectEditor):
    """For a shaft end, whose kind decides which sizes it has.

    While it is open, the shaft is as much longer than it was as the end now needs.
    """

    def start(self) -> None:
        """Note how long each shaft is, since obtaining a new end may lengthen its own."""
        self._before: dict[str, tuple[str, dict[Side, float]]] = {}
        for shaft in shafts(self.document):
            with suppress(InputError):
                self._before[shaft.Name] = shaft.PartNumber, free_lengths(shaft)
        existing = self.document.Objects
        super().start()
        self._is_untouched = self.subject not in existing  # it is new, and no size was typed

    def values(self) -> dict[str, Any]:
        """Also hides the sizes that this kind lacks."""
        kind = self.subject.Kind
        applies = {size.title(): size in SIZES[kind] for size in ("diameter", "width", "depth")}
        applies |= {"Pitch": kind in ("thread", "tapped"), "Angle": kind in MILLED}
        applies["Fillet"] = kind in TURNED
        for name, shown in applies.items():
            self.fields.show_row(name, shown)
        return super().values()

    def remarks(self) -> list[str]:
        """The shaft's new length, the end's warning, and how it is sized."""
        said = room_for_ends.remarks(self.subject)
        before = self._before.get(self.shaft.Name)
        if before is None or before[0] == self.shaft.PartNumber:
            return said
        longer = tr("The shaft is now {0}, so that the nuts keep their stroke.")
        return [longer.format(self.shaft.PartNumber), *said]

    def set(self, name: str, value: Any) -> None:
        """A new end takes the sizes that suit its kind and side, until one is typed."""
        super().set(name, value)
        if self.shaft is None or self.shaft.Name not in self._before:
            return
        self._is_untouched &= name in ("Kind", "Side")
        if name == "Kind" or self._is_untouched:
            propose_sizes(self.subject, self.shaft)
        room_for_ends.make_room(self.shaft, least=self._before[self.shaft.Name][1])


class SeatEditor(ObjectEditor):
    """A seat has nothing to type but its name."""

    def remarks(self) -> list[str]:
        """What to machine, and what to look at."""
        return [self.subject.Fit, self.subject.Warning]


def editor_class(kind: str) -> type[ObjectEditor]:
    """The panel that edits this kind of object."""
    others = {"End": EndEditor, "Seat": SeatEditor, "Nut": ObjectEditor, "Move": ObjectEditor}
    return others.get(kind, ItemEditor)


def editor_for(obj: Any) -> ObjectEditor:
    """A panel for an object that exists, not yet shown."""
    kind = kind_of(obj)
    title = tr("Edit: {0}").format(localised(obj.Proxy.title))
    return editor_class(kind)(obj.Document, title, kind, lambda: obj)
