"""Commands that hand the design on: report, drawing, order list and duty file."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...duty.writer import write_duty
from ...inputs.atomic import suffix_among, write_atomic
from ...model.actions import order_list as orders
from ...model.imprint import imprint_of
from ...model.read import reading
from ...report.imprint import Imprint, footer_text
from ..kit.messages import ask_file, show_status
from ..kit.pdf import html_to_pdf
from ..kit.progress import progress
from ..kit.qt import QtWidgets, tr
from ..kit.task_panel import undo_step
from ..picking import wanted_shaft
from ..viewing import picture_png


def duty_filters() -> dict[str, str]:
    """A file dialog's filter for duty files, with its usual suffix."""
    return {tr("Duty file (*.yaml *.yml *.json)"): "yaml"}


def folder_of(document: Any) -> Path:
    """Where a file dialog starts: beside the document, or in the home folder."""
    return Path(document.FileName).parent if document and document.FileName else Path.home()


def _suggestion(document: Any, what: str) -> Path:
    return folder_of(document) / re.sub(r"[^\w-]+", "-", f"{document.Label} {what}")


def _saved(path: Path) -> None:
    show_status(tr("Saved {0}").format(path))


def report() -> None:
    """Write the calculation report, as HTML or PDF."""
    from ...report.html import report_html

    shaft = wanted_shaft()
    document, title = shaft.Document, tr("Report")
    imprint = _imprint(document)
    document.recompute()
    # Sized before the file is asked for, so that bad input is told at once.
    read = reading(shaft)
    result = read.check()
    filters = {tr("Web page (*.html)"): "html", tr("PDF (*.pdf)"): "pdf"}
    path = ask_file(title, filters, _suggestion(document, tr("report")))
    is_pdf = suffix_among(path, ".html", ".htm", ".pdf") == ".pdf"
    picture = picture_png(shaft)
    with progress(title, 3) as step:
        step(tr("Drawing the diagrams…"))
        fixes = read.all_remedies()
        html = report_html(read.duty, result, read.origins, picture, imprint=imprint, fixes=fixes)
        step(tr("Laying out the pages…"))
        number = result.part.number
        content = html_to_pdf(html, number, footer_text(imprint, number)) if is_pdf else html
        step(tr("Saving…"))
        write_atomic(path, content)
    if imprint.project and imprint.author:
        _saved(path)
    else:
        show_status(tr("Saved {0}. Title block… sets its project and author.").format(path))


def _imprint(document: Any) -> Imprint:
    """What heads the report. It says so if the saved file does not hold what was sized."""
    imprint = imprint_of(document)
    if not imprint.file:
        return imprint.given(file=tr("not saved"))
    if FreeCADGui.getDocument(document.Name).Modified:
        return imprint.given(file=tr("{0}, with unsaved changes").format(imprint.file))
    return imprint


def title_block() -> None:
    """Edit the project and the author, and each drawing's title block."""
    from ..title_block import TitleBlockPanel

    TitleBlockPanel(FreeCAD.ActiveDocument).show()


def drawing() -> None:
    """Make the shaft's drawing, and open it."""
    from ...model.drawing import make_drawing

    shaft = wanted_shaft()
    with undo_step(shaft.Document, tr("Drawing")), progress(tr("Drawing"), 2) as step:
        step(tr("Projecting the shaft…"))
        page = make_drawing(shaft)
        step(tr("Opening the sheet…"))
    _open(page)
    QtWidgets.QApplication.processEvents()  # the sheet's window takes its size
    FreeCADGui.runCommand("Std_ViewFitAll")


def order_list() -> None:
    """Write the order list into its spreadsheet, and open that."""
    document = FreeCAD.ActiveDocument
    with undo_step(document, tr("Order list")):
        sheet = orders.order_sheet(document)
    _open(sheet)


def _open(sheet: Any) -> None:
    """Show a page or a spreadsheet. FreeCAD would change to its workbench as it does so."""
    workbench = FreeCADGui.activeWorkbench().name()
    sheet.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)


def export_order_list() -> None:
    """Write the order list as a CSV file."""
    document = FreeCAD.ActiveDocument
    filters = {tr("CSV (*.csv)"): "csv"}
    path = ask_file(tr("Export order list"), filters, _suggestion(document, tr("order")))
    orders.write_order_csv(document, path)
    _saved(path)


def export_duty() -> None:
    """Write the spline's duty as a duty file."""
    shaft = wanted_shaft()
    duty = reading(shaft).duty
    path = ask_file(tr("Export duty"), duty_filters(), _suggestion(shaft.Document, tr("duty")))
    write_duty(duty, path)
    _saved(path)
