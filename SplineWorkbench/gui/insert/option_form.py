"""A list to choose from for each option of a part's order code, whoever the maker is."""

from __future__ import annotations

from typing import Any

from ...catalog.part_number import PartSpec, options
from ...language import localised
from ..kit.qt import Qt, QtWidgets, Signal, plain_tooltip, tr
from ..kit.widgets import NarrowCombo, quietly


class OptionForm(QtWidgets.QWidget):
    """It shows the options that the size offers, each choice with its code and its meaning."""

    chosen = Signal(str, str)  # an option's key and a code, by the user only

    def __init__(self) -> None:
        super().__init__()
        self.choices: dict[str, Any] = {}  # the lists that are shown, by the option's key
        self._rows: list[tuple[Any, Any]] = []
        self._grid = QtWidgets.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(1, 1)

    def show_spec(self, spec: PartSpec) -> None:
        """Show a part's options. The lists are used again, so that the focus stays where it is."""
        offered = options(spec.model).all
        while len(self._rows) < len(offered):
            self._add_row()
        self.choices = {}
        for (caption, combo), option in zip(self._rows, offered, strict=False):
            title = localised(option.title)
            caption.setText(title)
            combo.setAccessibleName(title)
            self.choices[option.key] = combo
            with quietly(combo):
                combo.clear()
                for row, choice in enumerate(option.choices):
                    combo.addItem(localised(choice.label), choice.code)
                    combo.setItemData(row, plain_tooltip(localised(choice.label)), Qt.ToolTipRole)
                if combo.findData(code := spec.code(option.key)) < 0:
                    combo.addItem(tr("{0} (not listed)").format(code), code)
                combo.setCurrentIndex(combo.findData(code))
            combo.setToolTip(plain_tooltip(combo.currentText()))
        for number, pair in enumerate(self._rows):
            for widget in pair:
                widget.setVisible(number < len(offered))

    def _add_row(self) -> None:
        caption, combo = QtWidgets.QLabel(), NarrowCombo()
        caption.setTextFormat(Qt.PlainText)
        combo.currentIndexChanged.connect(lambda _: self._choose(combo))
        self._grid.addWidget(caption, len(self._rows), 0)
        self._grid.addWidget(combo, len(self._rows), 1)
        if self._rows:
            self.setTabOrder(self._rows[-1][1], combo)
        self._rows.append((caption, combo))

    def _choose(self, combo: Any) -> None:
        key = next(key for key, each in self.choices.items() if each is combo)
        self.chosen.emit(key, combo.currentData())
