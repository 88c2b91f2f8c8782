"""The rows of parts: in columns where there is room for them, and else as cards."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...language import joined, translatable
from ...report.wording import caution_text, headlines, utilisation_text
from ...sizing.result import Result
from ..kit.qt import Qt, QtCore, QtGui, QtWidgets, plain_tooltip
from ..kit.widgets import quietly
from ..sizing_panel.wording import SIGNS, caveats, status_text
from .cards import CARD, Card, CardDelegate
from .columns import Column

_LETTERS_FOR_COLUMNS = 100  # The table is this wide, or it shows cards.
_CELL_MARGIN = 12
_WIDEST = 44  # letters. Longer text is cut short, and is whole in the tooltip.
_INDEX = CARD + 1  # the first cell's data: the place of its result in the list
_FEWEST_FILLED = 8


class PartsTable(QtWidgets.QTreeWidget):
    """The table of parts. For speed, a row gets its text only when it comes into view."""

    def __init__(self, columns: Sequence[Column], is_in_use: Callable[[Result], bool]) -> None:
        super().__init__()
        self.columns = {column.key: column for column in columns}
        self.shows_cards = False
        self._is_in_use = is_in_use
        self._results: Sequence[Result] = ()
        self._items: list[Any] = []  # one for each result
        self._filled: dict[int, Result] = {}
        self._left_out = {"distance"}
        self._cells, self._cards = QtWidgets.QStyledItemDelegate(self), CardDelegate(self)
        self.setHeaderLabels([column.heading for column in columns])
        for index, column in enumerate(columns):
            self.headerItem().setTextAlignment(index, _alignment(column))
        self.setRootIsDecorated(False)
        self.setIndentation(14)
        self.setAllColumnsShowFocus(True)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn)  # or it would change the wrapping
        self.setMinimumHeight(1)  # In a short panel, it makes way while the filters are open.
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Ignored)
        header = self.header()
        header.setSectionsClickable(True)
        header.setSectionsMovable(False)
        header.setSortIndicatorShown(True)
        header.setMinimumSectionSize(24)
        self.verticalScrollBar().valueChanged.connect(lambda *_: self.fill())
        self.expanded.connect(lambda *_: self.fill())
        self.collapsed.connect(lambda *_: self.fill())
        self._show_columns()

    def show_results(
        self, results: Sequence[Result], left_out: set[str], counts: Sequence[int] = ()
    ) -> None:
        """Show the results, and hide the columns whose keys are in `left_out`.

        `counts` says how many results each row has. It shows its first, and opens to the others.
        """
        counts = counts or [1] * len(results)
        with quietly(self):  # The selected row may be among those that go.
            rows = _children(self.invisibleRootItem(), len(counts))
            self._items = [
                item
                for row, count in zip(rows, counts, strict=True)
                for item in (row, *_children(row, count - 1))
            ]
        self._results, self._left_out = results, left_out
        for index, (item, result) in enumerate(zip(self._items, results, strict=True)):
            item.setText(0, result.part.number)
            item.setData(0, CARD, None)
            item.setData(0, _INDEX, index)
        self.setRootIsDecorated(len(counts) < len(results))
        self._show_columns()
        self.fill()

    def result_of(self, item: Any) -> Result:
        """The result that a row shows."""
        return self._results[int(item.data(0, _INDEX))]

    def select(self, index: int) -> None:
        """Select the result at this place in the list, and bring it into view."""
        self.setCurrentItem(self._items[index])
        self.scrollToItem(self._items[index])
        self.fill()

    def rows_in_view(self) -> list[int]:
        """The places in the list of the results that can be seen, if only in part."""
        least = self.fontMetrics().height() * (2 if self.shows_cards else 1)
        count = max(self.viewport().height() // least + 1, _FEWEST_FILLED)
        item, found = self.itemAt(QtCore.QPoint()) or self.topLevelItem(0), list[int]()
        while item is not None and len(found) < count:
            found.append(int(item.data(0, _INDEX)))
            item = self.itemBelow(item)
        return found

    def fill(self) -> None:
        """Write the text of each row in view that does not have it yet."""
        rows = [
            row for row in self.rows_in_view() if self._filled.get(row) is not self._results[row]
        ]
        for row in rows:
            self._filled[row] = self._results[row]
            self._describe(self._items[row], self._results[row])
        if rows and self.shows_cards:
            self.scheduleDelayedItemsLayout()

    def resizeEvent(self, event: Any) -> None:
        """Change between columns and cards."""
        super().resizeEvent(event)
        narrow = self.width() < _LETTERS_FOR_COLUMNS * self.fontMetrics().averageCharWidth()
        if narrow != self.shows_cards:
            self.shows_cards = narrow
            self.setItemDelegate(self._cards if narrow else self._cells)
            self.setHeaderHidden(narrow)
            self._show_columns()
        elif narrow and event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()  # The cards' lines wrap anew.
        self.fill()

    def _show_columns(self) -> None:
        """Make each column as narrow as its heading. `_describe` widens it as needed."""
        metrics = self.fontMetrics()
        for index, (key, column) in enumerate(self.columns.items()):
            self.setColumnHidden(index, index > 0 and (self.shows_cards or key in self._left_out))
            heading = max(map(metrics.horizontalAdvance, column.heading.split("\n")))
            self.setColumnWidth(index, heading + _CELL_MARGIN)
        self._filled = {}

    def _describe(self, item: Any, result: Result) -> None:
        cells = {key: column.text(result) for key, column in self.columns.items()}
        card = self._card(result, cells)
        lines = [
            f"{result.part.number}: {status_text(result.outcome)}",
            *headlines(result),
            *(
                f"{column.title}: {column.quantity(result)}"
                for key, column in self.columns.items()
                if key not in ("size", "margin", "governing", "caution", "life", "distance")
                and column.quantity(result)
            ),
            *map(caution_text, result.cautions),
            *caveats(result.but(cautions=())),
            translatable(result.part.model.method.old_edition),
        ]
        tooltip = plain_tooltip(joined("\n", filter(None, lines)))
        font = self.font()
        font.setBold(self._is_in_use(result))
        metrics = QtGui.QFontMetrics(font)
        item.setData(0, CARD, card.packed())
        for index, (key, text) in enumerate(cells.items()):
            item.setText(index, text)
            item.setToolTip(index, tooltip)
            item.setFont(index, font)
            item.setTextAlignment(index, _alignment(self.columns[key]))
            width = min(metrics.horizontalAdvance(text), _WIDEST * metrics.averageCharWidth())
            width += _CELL_MARGIN + (index == 0 and self.rootIsDecorated()) * 2 * self.indentation()
            # The last column takes what is left, so that the table need not scroll sideways.
            is_last = self.header().visualIndex(index) == len(cells) - 1
            if not (self.shows_cards or is_last) and self.columnWidth(index) < width:
                self.setColumnWidth(index, width)

    def _card(self, result: Result, cells: dict[str, str]) -> Card:
        shown = [column for key, column in self.columns.items() if key not in self._left_out]
        figures = {column.key: column.quantity(result) for column in shown}
        what = "{maker} {kind} {shaft}, {nut}".format(**cells)
        keys = "mass", "life", "distance", "deflection", "frequency"
        facts = [what, *map(figures.get, keys)]
        own = [
            f"{each.title} {figures[each.key]}"
            for each in shown
            if each.is_own and figures[each.key]
        ]
        lines = (
            ", ".join(filter(None, facts)),
            ", ".join(own),
            cells.get("changes") and f"↔ {cells['changes']}",
            cells["caution"] and f"⚠ {cells['caution']}",
        )
        return Card(
            f"{SIGNS[result.outcome]} {result.part.number}",
            f"{cells['governing']} {utilisation_text(result.governing)}",
            tuple(" ".join(line.split()) for line in lines if line),
        )


def _children(parent: Any, count: int) -> list[Any]:
    """So many rows under an item. Rows are reused, so that the list stays where it was scrolled."""
    while parent.childCount() > count:
        parent.takeChild(parent.childCount() - 1)
    while parent.childCount() < count:
        QtWidgets.QTreeWidgetItem(parent)
    return [parent.child(index) for index in range(count)]


def _alignment(column: Column) -> Any:
    return (Qt.AlignLeft if column.unit is None else Qt.AlignHCenter) | Qt.AlignVCenter
