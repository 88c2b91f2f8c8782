"""The parts by role, with the questions first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..kit.qt import Qt, QtCore, QtGui, QtWidgets, Signal, plain_tooltip, tr
from ..kit.widgets import quietly
from .lines import COLOURS, OBJECTION, OBJECTION_COLOUR, UNDECIDED, Line, role_titles

_INDENT = 12


def swatch(role: str) -> Any:
    """The role's colour as an icon, with an edge that shows on any theme."""
    picture = QtGui.QPixmap(12, 12)
    picture.fill(QtGui.QColor("#555555"))
    painter = QtGui.QPainter(picture)
    painter.fillRect(1, 1, 10, 10, QtGui.QColor(COLOURS.get(role, OBJECTION_COLOUR)))
    painter.end()
    return QtGui.QIcon(picture)


class PartsList(QtWidgets.QTreeWidget):
    """One line for each part or for many alike. Several can be picked."""

    picked = Signal(object)  # the keys of all that the user has now picked

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[Any, Line]] = []  # each item's data is its place here
        self._lines: Sequence[Line] = ()
        self.setHeaderHidden(True)
        self.setIndentation(_INDENT)
        self.setWordWrap(True)
        self.setMinimumHeight(70)
        self.setAccessibleName(tr("Parts"))
        self.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.itemSelectionChanged.connect(self._emit)

    def show_lines(self, lines: Sequence[Line]) -> None:
        """What was open stays open, and the list stays where it was scrolled to."""
        if lines == self._lines:
            return
        self._lines, place = lines, self.verticalScrollBar().value()
        was_open = {(line.role, line.label): item.isExpanded() for item, line in self.rows}
        with quietly(self):
            self.rows = []
            self.clear()
            for role, title in {OBJECTION: tr("To mend"), **role_titles()}.items():
                if own := tuple(line for line in lines if line.role == role):
                    keys = frozenset(key for line in own for key in line.keys)
                    heading = self._add(self, Line(title, role, "", keys, children=own))
                    heading.setIcon(0, swatch(role))
                    font = self.font()
                    font.setBold(True)
                    heading.setFont(0, font)
            for item, line in self.rows:
                if line.children:
                    item.setExpanded(was_open.get((line.role, line.label), item.parent() is None))
        self._fit_rows()
        self.verticalScrollBar().setValue(place)

    def show_picked(self, keys: frozenset[str], *, scroll: bool) -> None:
        """Mark the lines of these keys. `picked` is not sent."""
        tops = map(self.topLevelItem, range(self.topLevelItemCount()))
        items = [item for top in tops for item in self._within(top, keys)]
        with quietly(self):
            self.clearSelection()
            for item in items:
                item.setSelected(True)
        if items and scroll:
            self.scrollToItem(items[0])

    def resizeEvent(self, event: Any) -> None:
        """Wrap the lines to the new width."""
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_rows()

    def _add(self, parent: Any, line: Line, note_above: str = "") -> Any:
        item = QtWidgets.QTreeWidgetItem(parent)
        text = " · ".join(filter(None, (line.label, line.amount)))
        if line.note and line.note != note_above:
            text += f" – {line.note}"
        if line.likeliest and line.note != note_above:
            text += " " + tr("Likeliest: {0}.").format(role_titles()[line.likeliest])
        item.setText(0, text)
        item.setToolTip(0, plain_tooltip(text))
        item.setData(0, Qt.UserRole, len(self.rows))
        self.rows.append((item, line))
        for child in line.children:
            self._add(item, child, line.note)
        return item

    def _fit_rows(self) -> None:
        """A question is shown whole. A reason is cut to one line, and shown whole on a click."""
        metrics, width = self.fontMetrics(), self.viewport().width() - 2 * _INDENT - 16
        for item, line in self.rows:
            height = metrics.height()
            if line.role in (UNDECIDED, OBJECTION):
                room = QtCore.QRect(0, 0, max(width, 50), 0)
                height = metrics.boundingRect(room, Qt.TextWordWrap, item.text(0)).height()
            else:
                full = item.data(0, Qt.UserRole + 1) or item.text(0)
                item.setData(0, Qt.UserRole + 1, full)
                item.setText(0, metrics.elidedText(full, Qt.ElideRight, width))
            item.setSizeHint(0, QtCore.QSize(1, height + 3))
        self.doItemsLayout()

    def _line_of(self, item: Any) -> Line:
        return self.rows[item.data(0, Qt.UserRole)][1]

    def _within(self, parent: Any, keys: frozenset[str]) -> Iterator[Any]:
        for item in map(parent.child, range(parent.childCount())):
            own = self._line_of(item).keys
            if own <= keys:
                yield item
            elif not own.isdisjoint(keys):
                yield from self._within(item, keys)

    def _emit(self) -> None:
        lines = map(self._line_of, self.selectedItems())
        self.picked.emit(frozenset(key for line in lines for key in line.keys))
