"""What the user wants of a part, besides that it passes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...catalog.library import all_models
from ...inputs.signs import AT_LEAST, AT_MOST
from ...language import localised
from ...report.wording import KINDS, SHAPES
from ...sizing.filters import Filters
from ...sizing.result import Result
from ..kit.display_units import shown_unit
from ..kit.qt import QtWidgets, Signal, tr
from ..kit.quantity_field import QuantityField
from ..kit.widgets import ChoiceBox, Fold, NarrowCombo, button
from .columns import Column, columns

_LETTERS = 17  # the width of one filter


def _one_of(anything: str, words: Mapping[str, str]) -> ChoiceBox:
    return ChoiceBox([(anything, ()), *((text, (value,)) for value, text in words.items())])


def _limit_field(title: str, unit: str, sign: str = "≤") -> QuantityField:
    signs = AT_MOST if sign == "≤" else AT_LEAST
    field = QuantityField(unit, f"{title} {sign}", optional=True, positive=True, signs=signs)
    field.setPlaceholderText(f"{field.name} {shown_unit(unit)}".strip())
    field.set_hint(field.name)
    return field


class FilterForm(Fold):
    """A filter for each column of the table. Its title says which are set."""

    changed = Signal()

    def __init__(self, any_kind: str = "") -> None:
        super().__init__(tr("Filters"))
        makers = sorted({model.maker for model in all_models()})
        self.maker = _one_of(tr("Any maker"), {maker: maker for maker in makers})
        self.kind = _one_of(any_kind or tr("No screws"), KINDS)
        self.shape = _one_of(tr("Any shape"), SHAPES)
        self.stainless = ChoiceBox(
            [(tr("Any material"), None), (tr("Stainless"), True), (tr("Not stainless"), False)]
        )
        self.hollow = ChoiceBox(
            [(tr("Any shaft"), None), (tr("Hollow shaft"), True), (tr("Solid shaft"), False)]
        )
        self.governing = NarrowCombo()
        self.governing.addItem(tr("Any check"))
        self.governing.setToolTip(tr("The check that governs"))
        self.diameter = _limit_field(tr("Nut ⌀"), "mm")
        self.length = _limit_field(tr("Nut length"), "mm")
        self._limited = [c for c in columns() if c.unit is not None and c.key != "nut"]
        self.limits = {
            c.key: _limit_field(c.title, c.unit or "", "≥" if c.more_is_better else "≤")
            for c in self._limited
        }
        self.no_caution = QtWidgets.QCheckBox(tr("No caution"))
        self.clear = button(tr("Clear"), tr("Take every filter off"), self._clear)
        self._choices = (self.maker, self.kind, self.shape, self.stainless, self.hollow)
        self._fields = (self.diameter, self.length, *self.limits.values())
        for choice in (*self._choices, self.governing):
            choice.activated.connect(self._announce)
            choice.view().setMinimumWidth(180)
        for field in self._fields:
            field.changed.connect(self._announce)
        self.no_caution.clicked.connect(self._announce)
        self._lay_out()

    def filters(self) -> Filters:
        """Those that the catalog can answer with no sizing."""
        return Filters(
            makers=self.maker.value(),
            kinds=self.kind.value(),
            shapes=self.shape.value(),
            stainless=self.stainless.value(),
            hollow=self.hollow.value(),
            max_nut_diameter=self.diameter.value(),
            max_nut_length=self.length.value(),
        )

    def show_filters(self, filters: Filters) -> None:
        """Show the filters of a saved job. `changed` is not sent."""
        wanted = filters.makers, filters.kinds, filters.shapes, filters.stainless, filters.hollow
        for choice, value in zip(self._choices, wanted, strict=True):
            if isinstance(value, tuple):  # A program may have asked for several at once.
                choice.offer(", ".join(value), value)
            choice.set_value(value)
        self.diameter.set_value(filters.max_nut_diameter)
        self.length.set_value(filters.max_nut_length)
        self.retitle()

    def admitted(self, results: Iterable[Result]) -> list[Result]:
        """Those within the typed limits and of the chosen check. Cautions are not looked at."""
        kept = list(results)
        widest, longest = self.diameter.value(), self.length.value()
        if widest or longest:
            sizes = Filters(kinds=tuple(KINDS), max_nut_diameter=widest, max_nut_length=longest)
            kept = [result for result in kept if sizes.admit(result.part.model)]
        for column in self._limited:
            if (limit := self.limits[column.key].value()) is not None:
                kept = [result for result in kept if _is_within(result, column, limit)]
        if self.governing.currentIndex() > 0:
            title = self.governing.currentText()
            kept = [result for result in kept if localised(result.governing_title) == title]
        return kept

    def offer_checks(self, results: Sequence[Result]) -> None:
        """List the checks that govern these results. The one that is chosen stays."""
        chosen = self.governing.currentText() if self.governing.currentIndex() > 0 else ""
        titles = sorted({localised(result.governing_title) for result in results} | {chosen} - {""})
        while self.governing.count() > 1:
            self.governing.removeItem(1)
        self.governing.addItems(titles)
        self.governing.setCurrentIndex(titles.index(chosen) + 1 if chosen else 0)

    def show_life_in(self, key: str) -> None:
        """Offer the limit on "life" or on "distance". One that is set stays in sight."""
        if not any(self.limits[each].text() for each in ("life", "distance")):
            self._life.setCurrentWidget(self.limits[key])

    def retitle(self) -> None:
        """Say in the title which filters are set."""
        choices = (*self._choices, self.governing)
        words = [choice.currentText() for choice in choices if choice.currentIndex() > 0]
        words += [f"{each.name} {each.text()}" for each in self._fields if each.value() is not None]
        words += [self.no_caution.text()] * self.no_caution.isChecked()
        self.title.setText(tr("Filters: {0}").format(", ".join(words)) if words else tr("Filters"))

    def resizeEvent(self, event: Any) -> None:
        """As many filters in a row as there is room for."""
        super().resizeEvent(event)
        room = self.width() // (_LETTERS * self.fontMetrics().averageCharWidth())
        self._fill_grid(min(max(room, 3), len(self._widgets)))

    def _lay_out(self) -> None:
        self._life = QtWidgets.QStackedWidget()
        self._life.setSizePolicy(self.diameter.sizePolicy())
        for key in ("life", "distance"):
            self._life.addWidget(self.limits[key])
        limits: dict[str, Any] = {**self.limits, "life": self._life}
        del limits["distance"]
        widgets = [*self._choices, self.governing, limits.pop("shaft"), self.diameter, self.length]
        widgets += [*limits.values(), self.no_caution, self.clear]
        self._widgets, self._across, self._grid = widgets, 0, QtWidgets.QGridLayout()
        self._grid.setSpacing(2)
        for widget in widgets:
            widget.setMinimumWidth(1)
            widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.body.setContentsMargins(0, 2, 0, 2)
        self.body.addLayout(self._grid)
        self._fill_grid(3)

    def _fill_grid(self, across: int) -> None:
        if across != self._across:
            for index, widget in enumerate(self._widgets):
                self._grid.addWidget(widget, *divmod(index, across))
                self._grid.setColumnStretch(index, int(index < across))
            self._across = across

    def _clear(self) -> None:
        for choice in (*self._choices, self.governing):
            choice.setCurrentIndex(0)
        for field in self._fields:
            field.set_value(None)
        self.no_caution.setChecked(False)
        self._announce()

    def _announce(self, *_: object) -> None:
        self.retitle()
        self.changed.emit()


def _is_within(result: Result, column: Column, limit: float) -> bool:
    """A part that has no such figure cannot be said to meet a limit on it."""
    value = column.value(result)
    return value is not None and (value >= limit if column.more_is_better else value <= limit)
