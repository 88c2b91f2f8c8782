"""Where a new set goes: on the selected bore, or else clear of the other sets."""

from __future__ import annotations

from contextlib import suppress
from math import asin, degrees
from typing import Any

import FreeCAD
import FreeCADGui

from ...catalog.library import all_models
from ...catalog.models import Model
from ...catalog.part_number import PartSpec
from ...host.family import shaft_of, sizing_of
from ...host.frames import world_placement
from ...host.part import spec_of
from ...language import joined, say
from ...model.axis.answer import follow_world_gravity
from ...model.mating import fitting, suggestion
from ...model.mating.free_place import free_place
from ...model.mating.joining import put_at, put_on
from ...model.mating.layout import Mating, Positioning
from ...model.mating.site import PickedAxis, site_at
from ..kit.display_units import format_quantity
from ..kit.fixed_height import FixedHeightText
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.quantity_field import QuantityField
from ..kit.widgets import ChoiceBox, Text, column, quietly
from ..pick_watcher import PickWatcher
from ..picking import active_container, picked_object, picked_point, picks, wanted_container
from .start_mark import StartMark

_LINES_OF_NOTES = 3


class PlaceBox(QtWidgets.QWidget):
    """Places a new set on the bore that is selected, and follows the selection until `close_marks`.

    With `arranges`, it also places the nuts and says what moves. Without, the set's duty stays as
    it is.
    """

    changed = Signal()
    bore_changed = Signal()  # another bore, or another use of it: other sizes fit. Before `changed`

    def __init__(self, document: Any, *, arranges: bool = False) -> None:
        super().__init__()
        self._document, self._arranges = document, arranges
        self._site: PickedAxis | None = None
        self._fitting: list[Model] = []
        self._moving: str | None = None  # once the user has chosen
        self._shaft: Any = None
        self._mark: StartMark | None = None
        self._off_the_bore = self.container = wanted_container(document)
        self._refusal = ""
        self._lay_out()
        self._read_selection(is_first=True)
        self._watcher = PickWatcher(self, document, self._read_selection)

    def showEvent(self, event: Any) -> None:
        """Begin to follow the selection. A panel that never opens has nothing to end."""
        super().showEvent(event)
        self._watcher.start()

    @property
    def has_bore(self) -> bool:
        """Whether the set goes on a picked bore."""
        return self._site is not None and bool(self.holds.value())

    @property
    def fitting(self) -> list[Model]:
        """The models that fit the bore; empty if there is no bore."""
        return self._fitting

    def fits(self, model: Model) -> bool:
        """Whether the model fits the bore. All do if there is no bore, or if none would."""
        return not self._fitting or any(each.name == model.name for each in self._fitting)

    def suggestion(self, like: PartSpec) -> PartSpec:
        """The part that suits the bore and the machine, and is otherwise most like this one."""
        if self._site is None or not self.has_bore:
            return like
        return suggestion.suggested(self._site, all_models(), self._mating(), like)

    def tilt(self) -> float | None:
        """By how many degrees the shaft's +z rises on the bore; None if there is no bore."""
        if self._site is None or not self.has_bore:
            return None
        spec = PartSpec((self._fitting or all_models())[0], length=1.0)
        turn = Positioning(self._site, spec, self._mating()).placement().Rotation
        return round(degrees(asin(max(-1, min(1, turn.multVec(FreeCAD.Vector(0, 0, 1)).z)))), 3)

    def put(self, shaft: Any, turn: Any = None) -> None:
        """Place and join a set that was just made in `container`. `turn` is as in `free_place`."""
        is_first, self._shaft = self._shaft is None, shaft
        self._drop_mark()
        self.notes.setText("")
        if self._site is None or not self.has_bore:
            put_at(shaft, free_place(self.container, spec_of(shaft), turn, but=shaft))
            view = FreeCADGui.getDocument(self._document.Name).ActiveView
            if is_first and shaft.Placement.Base.Length and hasattr(view, "fitAll"):
                view.fitAll()  # beside the others, it may be out of sight
        else:
            if sizing_of(shaft).GravityAxes == "shaft":  # the machine says how it lies
                follow_world_gravity(shaft)
            mated = put_on(shaft, self._site, self._mating(), keeps_layout=not self._arranges)
            self.moving.set_value(mated.moving)
            at = "" if mated.nut_at is None else format_quantity(mated.nut_at, "mm")
            self.nut_at.setPlaceholderText(at)
            self.notes.setText(joined(" ", mated.notes))
        size = max(4 * spec_of(shaft).model.shaft.diameter, (spec_of(shaft).length or 0.0) / 8)
        self._mark = StartMark(self._document, world_placement(shaft), size)

    def close_marks(self) -> None:
        """When the panel ends: take the arrow out of the view, and stop following the selection."""
        self._drop_mark()
        self._watcher.close()

    def _lay_out(self) -> None:
        self.where, self.notes = Text(), FixedHeightText()
        self.notes.setAlignment(Qt.AlignTop)
        self.notes.setMinimumHeight(_LINES_OF_NOTES * self.fontMetrics().lineSpacing())
        self.holds = ChoiceBox(
            [
                (tr("Nut in the bore"), "nut"),
                (tr("Shaft in the bore"), "shaft"),
                (tr("Not on the bore"), ""),
            ]
        )
        self.holds.chosen.connect(lambda _: self._use_the_bore())
        self.flip = QtWidgets.QCheckBox(tr("Flip"))
        self.flip.setToolTip(tr("Turn the set end for end"))
        self.flip.toggled.connect(lambda _: self.changed.emit())
        self.offset = QuantityField("mm", tr("Offset"), 0.0)
        self.offset.set_hint(tr("How much deeper it goes into the bore. Less than 0 stands out"))
        self.nut_at = QuantityField("mm", tr("Nut at"), optional=True, positive=True)
        self.nut_at.set_hint(tr("From the shaft's start to the centre of the nut in the bore"))
        for field in (self.offset, self.nut_at):
            field.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            field.changed.connect(lambda _: self.changed.emit())
        self.moving = ChoiceBox([(tr("The nuts move"), "nuts"), (tr("The shaft moves"), "shaft")])
        self.moving.chosen.connect(self._choose_moving)
        self._controls = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self._controls)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        rows = [(self.holds, tr("Offset"), self.offset), (self.moving, tr("Nut at"), self.nut_at)]
        for row, (choice, caption, field) in enumerate(rows[: 1 + self._arranges]):
            grid.addWidget(choice, row, 0, 1, 1 + row)
            if not row:
                grid.addWidget(self.flip, row, 1)
            grid.addWidget(QtWidgets.QLabel(caption), row, 2)
            grid.addWidget(field, row, 3)
        grid.addWidget(self.notes, 2, 0, 1, 4)
        grid.setColumnStretch(0, 1)
        grid.setColumnMinimumWidth(3, self.fontMetrics().horizontalAdvance("-1234.5 mm"))
        layout = column(self)
        layout.addWidget(self.where)
        layout.addWidget(self._controls)

    def _mating(self) -> Mating:
        return Mating(
            self.holds.value(),
            self.flip.isChecked(),
            self.offset.value() or 0.0,
            self.nut_at.value(),
            self._moving,
        )

    def _choose_moving(self, moving: str) -> None:
        self._moving = moving
        self.changed.emit()

    def _read_selection(self, *, is_first: bool = False) -> None:
        preview, site = self._preview(), None
        pick = next((p for p in picks()[:1] if p[0].Document == self._document), None)
        if pick and (preview is None or shaft_of(picked_object(pick)) != preview):
            site = site_at(*pick, picked_point(), but=preview)
        if site is None and not is_first:
            return
        self._refusal = ""
        if site and site.taken_by:
            self._refusal, site = say("{} is there already.", site.taken_by.Label), None
        self._site, self._moving = site, None
        if site:
            self.holds.set_value(fitting.likeliest(site, all_models()))
            with quietly(self.flip):
                self.flip.setChecked(False)
            self.offset.set_value(0.0)
            self.nut_at.set_value(None)
        self._use_the_bore()

    def _use_the_bore(self) -> None:
        site, holds = self._site, self.holds.value()
        self._controls.setVisible(site is not None)
        for control in (self.flip, self.offset, self.moving):
            control.setEnabled(self.has_bore)
        self.nut_at.setEnabled(holds == "nut")
        active = active_container(self._document)
        self.container = site.container(active) if site else self._off_the_bore
        self._fitting = fitting.fitting(site, all_models(), holds) if site and holds else []
        self.where.setText(self._wording())
        self.bore_changed.emit()
        self.changed.emit()

    def _wording(self) -> str:
        site, goes = self._site, say("Goes into {}.", self.container.Label)
        if site is None:
            hint = say("Click a bore to put it there.") if self._has_parts() else ""
            return joined(" ", filter(None, (self._refusal, goes, hint)))
        if not site.bore.radius:
            return say("On the axis of {}.", site.label) + " " + goes
        uses = [each for each in ("nut", "shaft") if fitting.fitting(site, all_models(), each)]
        bore = say("Ø{:.5g} mm bore of {}", site.bore.diameter, site.label)
        size = {
            (): say("{}: no part has that size.", bore),
            ("nut",): say("{}: a nut's size.", bore),
            ("shaft",): say("{}: a shaft's size.", bore),
            ("nut", "shaft"): say("{}: a nut's size, and a shaft's.", bore),
        }[tuple(uses)]
        return size + " " + goes

    def _has_parts(self) -> bool:
        return bool(self._document.findObjects("Part::Feature") or self._document.OutList)

    def _preview(self) -> Any:
        """The set that was last put, unless it has been deleted since."""
        with suppress(ReferenceError):
            if self._shaft is not None and self._shaft.Name:
                return self._shaft
        return None

    def _drop_mark(self) -> None:
        if self._mark:
            self._mark.close()
        self._mark = None
