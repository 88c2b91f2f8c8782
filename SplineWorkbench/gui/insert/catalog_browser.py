"""Finding a model: filters, a picture of each family, and its sizes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...catalog.models import Model
from ...language import localised
from ...report.wording import KINDS, SHAPES
from ..kit.qt import Qt, QtCore, QtGui, QtWidgets, Signal, plain_tooltip, tr
from ..kit.widgets import NarrowCombo, icon, quietly
from ..resources import RESOURCES


def _summary(model: Model) -> str:
    kind, shape = localised(KINDS[model.kind]), localised(SHAPES[model.nut.shape])
    return f"{model.maker} {model.family}: {kind}, {shape}"


def _picture(model: Model) -> Any:
    path = RESOURCES / "families" / f"{model.family}.png"
    return QtGui.QIcon(str(path)) if path.is_file() else icon("nut")


class CatalogBrowser(QtWidgets.QWidget):
    """The families as pictures, and the sizes of the chosen one."""

    chosen = Signal(object)  # a Model, by the user only

    def __init__(self, models: Sequence[Model]) -> None:
        super().__init__()
        self._models, self._words = models, list[str]()
        self._current = models[0]
        self.shown: list[Model] = []
        self._fitting: set[str] = set()
        self.only_fitting = QtWidgets.QCheckBox()
        self.only_fitting.hide()
        self.only_fitting.toggled.connect(lambda _: self._refilter())
        makers = {model.maker: model.maker for model in models}
        self.maker = self._filter(tr("Any maker"), makers)
        self.kind = self._filter(tr("Any kind"), KINDS)
        self.shape = self._filter(tr("Any shape"), SHAPES)
        self.families = QtWidgets.QListWidget()
        self.families.setViewMode(QtWidgets.QListView.IconMode)
        self.families.setMovement(QtWidgets.QListView.Static)
        self.families.setResizeMode(QtWidgets.QListView.Adjust)
        self.families.setIconSize(QtCore.QSize(64, 44))
        self.families.setGridSize(QtCore.QSize(74, 48 + self.fontMetrics().height()))
        self.families.setFixedHeight(2 * self.families.gridSize().height() + 6)
        self.families.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.families.currentTextChanged.connect(self._choose_family)
        self.sizes = NarrowCombo()  # the owner places it, among the part's options
        self.sizes.setAccessibleName(tr("Size"))
        self.sizes.setToolTip(tr("Size"))
        self.sizes.currentTextChanged.connect(self._choose_size)
        layout = QtWidgets.QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for column, combo in enumerate((self.maker, self.kind, self.shape)):
            layout.addWidget(combo, 0, column)
        layout.addWidget(self.only_fitting, 1, 0, 1, 3)
        layout.addWidget(self.families, 2, 0, 1, 3)

    def resizeEvent(self, event: Any) -> None:
        """Keep the chosen family in view."""
        super().resizeEvent(event)
        self.families.doItemsLayout()
        self.families.scrollToItem(self.families.currentItem(), QtWidgets.QListView.PositionAtTop)

    def search(self, text: str) -> None:
        """List only the models that match the words."""
        self._words = text.casefold().split()
        self._refilter()

    def offer_first(self, fitting: Sequence[Model]) -> None:
        """List only the models that fit a bore, until the user asks for all.

        Call `show_model` afterwards.
        """
        self._fitting = {model.name for model in fitting}
        self.only_fitting.setText(tr("Only the {0} that fit the bore").format(len(fitting)))
        self.only_fitting.setVisible(bool(fitting))
        with quietly(self.only_fitting):
            self.only_fitting.setChecked(bool(fitting))

    def show_model(self, model: Model) -> None:
        """Select it, dropping any filter that would hide it."""
        self._current = model
        if all(each.name != model.name for each in self._models):  # Its maker has dropped it.
            self._models = [*self._models, model]
        if model.name not in self._fitting:
            with quietly(self.only_fitting):
                self.only_fitting.setChecked(False)
        if not self._matches(model):
            self._words = []
            for combo in (self.maker, self.kind, self.shape):
                with quietly(combo):
                    combo.setCurrentIndex(0)
        self._fill()

    def _filter(self, anything: str, choices: dict[str, str]) -> Any:
        combo = NarrowCombo()
        combo.addItem(anything, "")
        for value, text in choices.items():
            combo.addItem(localised(text), value)
        combo.currentIndexChanged.connect(lambda _: self._refilter())
        return combo

    def _matches(self, model: Model) -> bool:
        text = f"{model.name} {_summary(model)}".casefold()
        return (
            self.maker.currentData() in ("", model.maker)
            and self.kind.currentData() in ("", model.kind)
            and self.shape.currentData() in ("", model.nut.shape)
            and (model.name in self._fitting or not self.only_fitting.isChecked())
            and all(word in text for word in self._words)
        )

    def _refilter(self) -> None:
        self._fill()
        self._choose_nearest([m for m in self.shown if m.name == self._current.name] or self.shown)

    def _fill(self) -> None:
        self.shown = list(filter(self._matches, self._models))
        families = {model.family: model for model in self.shown}
        listed = [self.families.item(row).text() for row in range(self.families.count())]
        with quietly(self.families):
            if listed != list(families):
                self.families.clear()
                for family, model in families.items():
                    item = QtWidgets.QListWidgetItem(_picture(model), family, self.families)
                    item.setToolTip(plain_tooltip(_summary(model)))
            if self._current.family in families:
                self.families.setCurrentRow(list(families).index(self._current.family))
        with quietly(self.sizes):
            self.sizes.clear()
            self.sizes.addItems([m.name for m in self.shown if m.family == self._current.family])
            self.sizes.setCurrentText(self._current.name)

    def _choose_family(self, family: str) -> None:
        self._choose_nearest([model for model in self.shown if model.family == family])

    def _choose_size(self, name: str) -> None:
        self._choose_nearest([model for model in self.shown if model.name == name])

    def _choose_nearest(self, models: list[Model]) -> None:
        """Choose the model nearest to the present shaft diameter, or send None if there is none."""
        diameter = self._current.shaft.diameter
        nearest = min(models, key=lambda m: abs(m.shaft.diameter - diameter), default=None)
        if nearest is not None:
            self._current = nearest
            self._fill()
        self.chosen.emit(nearest)
