"""The Help command: the installed manual in a window of its own, with no browser or network."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import FreeCADGui

from ...errors import InputError
from ..kit.qt import Qt, QtCore, QtGui, QtWidgets, tr
from ..kit.widgets import button, column, icon, row
from ..resources import RESOURCES

CONTENTS = RESOURCES.parent / "README.md"
_TUTORIAL = RESOURCES.parent / "docs" / "tutorial.md"
_LIST_OF_PAGES = "docs"  # its heading
_SIZE = 900, 700
_PICTURE_WIDTH = 820
_PAPER = "QTextBrowser {background: #fff; color: #1e2426}"  # The pictures are made for white.


def open_manual() -> None:
    """Show the manual's window, on the page that it was left at."""
    if not CONTENTS.is_file():
        raise InputError(tr("The manual is not installed. Install the workbench again."))
    window = manual_window()
    window.show()
    window.raise_()
    window.activateWindow()


@cache
def manual_window() -> ManualWindow:
    """The manual's window, which is made on first use."""
    return ManualWindow(FreeCADGui.getMainWindow())


class ManualWindow(QtWidgets.QDialog):
    """Shows the manual's pages. It can stay open beside a task panel."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Spline Workbench manual"))
        self.setWindowIcon(icon("help"))
        screen = QtWidgets.QApplication.primaryScreen().availableSize()
        self.resize(QtCore.QSize(*_SIZE).boundedTo(screen * 0.92))
        self.page = CONTENTS
        self._visited: list[tuple[Path, int]] = []
        self.text = QtWidgets.QTextBrowser()
        self.text.setOpenLinks(False)
        self.text.setStyleSheet(_PAPER)
        self.text.anchorClicked.connect(self.follow)
        self.back = button(tr("Back"), "", self._go_back)
        contents = button(tr("Contents"), "", lambda: self.visit(CONTENTS, _LIST_OF_PAGES))
        tutorial = button(tr("Tutorial"), "", lambda: self.visit(_TUTORIAL))
        self.search = QtWidgets.QLineEdit()
        self.search.setPlaceholderText(tr("Find on this page"))
        self.search.returnPressed.connect(self._find)
        bar = row(self.search)
        for place, each in enumerate((self.back, contents, tutorial)):
            bar.insertWidget(place, each)
        lines = column(self, margin=6)
        lines.addLayout(bar)
        lines.addWidget(self.text)
        self._show(CONTENTS)
        self.show()
        self._scroll_to(_LIST_OF_PAGES)

    def follow(self, link: Any) -> None:
        """Open a link: a page in this window, and any other file in its own program."""
        if not link.isRelative():
            QtGui.QDesktopServices.openUrl(link)
            return
        target = (self.page.parent / link.path()).resolve() if link.path() else self.page
        if target.suffix in (".md", "") and target.is_file():
            self.visit(target, link.fragment())
        else:
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(target)))

    def visit(self, page: Path, heading: str = "") -> None:
        """Show a page, scrolled to the heading that a link would name so."""
        self._visited.append((self.page, self.text.verticalScrollBar().value()))
        self._show(page)
        self._scroll_to(heading)

    def _scroll_to(self, heading: str) -> None:
        document = self.text.document()
        for block in _blocks(document) if heading else ():
            if block.blockFormat().headingLevel() and _slug(block.text()) == heading:
                self.text.setTextCursor(QtGui.QTextCursor(block))
                top = document.documentLayout().blockBoundingRect(block).top()
                self.text.verticalScrollBar().setValue(round(top))
                break

    def _go_back(self) -> None:
        page, scrolled = self._visited.pop()
        self._show(page)
        self.text.verticalScrollBar().setValue(scrolled)

    def _find(self) -> None:
        if not self.text.find(self.search.text()):
            self.text.moveCursor(QtGui.QTextCursor.Start)
            self.text.find(self.search.text())

    def _show(self, page: Path) -> None:
        self.page, source = page, page.read_text(encoding="utf-8")
        self.back.setEnabled(bool(self._visited))
        document = self.text.document()
        document.clear()
        if page.suffix == ".md" and hasattr(document, "setMarkdown"):  # from Qt 5.14
            document.setMarkdown(source)
            _dress(document, page.parent)
        else:
            document.setPlainText(source)
        document.setDocumentMargin(16)
        # Qt lays a long page out bit by bit, and could not yet scroll to its end.
        document.documentLayout().blockBoundingRect(document.lastBlock())
        self.text.moveCursor(QtGui.QTextCursor.Start)


def _slug(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _blocks(document: Any) -> Iterator[Any]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def _dress(document: Any, folder: Path) -> None:
    """Fit the pictures to the window, space out headings and tables, and colour the links."""
    cursor = QtGui.QTextCursor(document)
    cursor.beginEditBlock()
    for block in _blocks(document):
        cursor.setPosition(block.position())
        spacing = block.blockFormat()
        if table := cursor.currentTable():
            _rule(table)
        elif spacing.headingLevel():
            spacing.setTopMargin(16)
            spacing.setBottomMargin(6)
            cursor.setBlockFormat(spacing)
        for span in block.textFormats():
            cursor.setPosition(block.position() + span.start)
            cursor.setPosition(cursor.position() + span.length, QtGui.QTextCursor.KeepAnchor)
            look = span.format
            if look.isImageFormat():
                _load_picture(document, look.toImageFormat().name(), folder)
            elif look.isAnchor():
                look.setForeground(QtGui.QColor("#1a5fb4"))
                cursor.setCharFormat(look)
    cursor.endEditBlock()
    document.markContentsDirty(0, document.characterCount())


def _rule(table: Any) -> None:
    look = table.format()
    if look.cellPadding() != 4:
        look.setCellPadding(4)
        look.setCellSpacing(0)
        look.setBorder(1)
        look.setBorderCollapse(True)
        look.setBorderBrush(QtGui.QColor("#c0c0c0"))
        table.setFormat(look)


def _load_picture(document: Any, name: str, folder: Path) -> None:
    picture = QtGui.QImage(str(folder / name))
    if picture.width() > _PICTURE_WIDTH:
        picture = picture.scaledToWidth(_PICTURE_WIDTH, Qt.SmoothTransformation)
    document.addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(name), picture)
