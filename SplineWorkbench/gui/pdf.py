"""An HTML report as a PDF, laid out by Qt's own rich text: no browser is needed."""

from __future__ import annotations

from .qt import QtCore, QtGui

_PAGE_PIXELS = 680  # across: room for the report's widest picture


def html_to_pdf(html: str, title: str) -> bytes:
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setTitle(title)
    page, layout = QtGui.QPageSize(QtGui.QPageSize.A4), QtGui.QPageLayout
    margins = QtCore.QMarginsF(15, 15, 15, 15)
    writer.setPageLayout(layout(page, layout.Portrait, margins, layout.Millimeter))
    document = QtGui.QTextDocument()
    document.setDefaultFont(QtGui.QFont(document.defaultFont().family(), 9))
    document.setHtml(html)
    document.setPageSize(
        QtCore.QSizeF(_PAGE_PIXELS, _PAGE_PIXELS * writer.height() / writer.width())
    )
    document.print_(writer)
    return bytes(buffer.data().data())
