"""A row drawn as a few lines, for a panel that is too narrow for the table's columns."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..kit.qt import Qt, QtCore, QtGui, QtWidgets

CARD = Qt.UserRole  # the first cell's data: the lines of a Card, as one text
_MARGIN = 3
_SMALLER = 0.86


class Card(NamedTuple):
    """One row as a card: the part and its verdict, with lines in smaller letters below."""

    part: str
    verdict: str
    lines: tuple[str, ...]

    def packed(self) -> str:
        """The card as one text, which a Qt item can store."""
        return "\n".join((self.part, self.verdict, *self.lines))

    @classmethod
    def at(cls, index: Any) -> Card:
        """The card of a row. A row that is not filled yet gets a blank one of the usual height."""
        part, verdict, *lines = (index.data(CARD) or f"{index.data()}\n\n").split("\n")
        return cls(part, verdict, tuple(lines))


def _small(font: Any) -> Any:
    small = QtGui.QFont(font)
    small.setBold(False)
    if font.pointSizeF() > 0:
        small.setPointSizeF(font.pointSizeF() * _SMALLER)
    else:  # A style sheet may give the size in pixels.
        small.setPixelSize(round(font.pixelSize() * _SMALLER))
    return small


class CardDelegate(QtWidgets.QStyledItemDelegate):
    """Draws the whole of a row in its first cell."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        """Make a row as high as the lines of its card."""
        small = QtGui.QFontMetrics(_small(option.font))
        count = len(self._wrapped(Card.at(index), small))
        first = QtGui.QFontMetrics(option.font).height()
        return QtCore.QSize(1, first + small.height() * count + 2 * _MARGIN)

    def initStyleOption(self, option: Any, index: Any) -> None:
        """The style draws the background and the selection, and no text."""
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        """Each line is cut short with an ellipsis where it would not fit."""
        super().paint(painter, option, index)
        card, font = Card.at(index), index.data(Qt.FontRole) or option.font
        selected = option.state & QtWidgets.QStyle.State_Selected
        role = QtGui.QPalette.HighlightedText if selected else QtGui.QPalette.Text
        room = option.rect.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        painter.save()
        painter.setPen(QtGui.QColor(128, 128, 128, 60))
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())
        painter.setPen(option.palette.color(role))
        painter.setFont(font)
        metrics = painter.fontMetrics()
        _write(painter, room, card.part, Qt.AlignLeft)
        beside = room.adjusted(metrics.horizontalAdvance(card.part + "  "), 0, 0, 0)
        painter.setFont(option.font)
        _write(painter, beside, card.verdict, Qt.AlignRight)
        room.setTop(room.top() + metrics.height())
        painter.setFont(_small(option.font))
        for line in self._wrapped(card, painter.fontMetrics()):
            _write(painter, room, line, Qt.AlignLeft)
            room.setTop(room.top() + painter.fontMetrics().height())
        painter.restore()

    def _wrapped(self, card: Card, metrics: Any) -> list[str]:
        """The card's lines, broken at commas to fit the table's width."""
        width, lines = self.parent().viewport().width() - 2 * _MARGIN, []
        for line in card.lines:
            first, *others = line.split(", ")
            lines.append(first)
            for words in others:
                if metrics.horizontalAdvance(f"{lines[-1]}, {words}") <= width:
                    lines[-1] += f", {words}"
                else:
                    lines.append(f"    {words}")
        return lines


def _write(painter: Any, room: Any, text: str, side: Any) -> None:
    metrics = painter.fontMetrics()
    text = metrics.elidedText(text, Qt.ElideRight, room.width())
    spare = room.width() - metrics.horizontalAdvance(text) if side == Qt.AlignRight else 0
    painter.drawText(room.left() + spare, room.top() + metrics.ascent(), text)
