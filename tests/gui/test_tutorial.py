"""Does what docs/tutorial.md says, with the real pointer and keys. The page is the script.

What is bold is clicked, a table is typed, and what is quoted as code must be on the screen. With
SCREENSHOTS=docs/images, the page's pictures and the sample report are made anew.
"""

import os
import re
import shutil
from functools import partial
from pathlib import Path

import FreeCAD
import FreeCADGui
from checkout import PROJECT
from gui_driver import choosing_file, maximise, screenshot
from real_input import (
    click,
    click_at,
    click_command,
    click_ok,
    on_screen,
    start_typing,
    type_on,
    wait_until,
)

from SplineWorkbench import api
from SplineWorkbench.gui.kit.qt import Qt, QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.kit.widgets import Fold
from SplineWorkbench.host.family import shafts

PATIENCE = 60  # s
STEP = re.compile(
    r"\*\*(?P<click>[^*]+)\*\*(?: beside `(?P<beside>[^`]+)`)?"
    r"|^\| (?P<field>[^|]+) \| `(?P<value>[^`]+)` \|$"
    r"|`(?P<shown>[^`]+)`"
    r"|!\[[^]]*\]\(images/(?P<picture>[^)]+)\)",
    re.MULTILINE,
)


def found(look, what):
    """The first thing that `look` gives, once it gives any."""
    things = []
    try:
        wait_until(lambda: things.extend(look()) or things, PATIENCE)
    except AssertionError:
        screenshot("tutorial-stuck.png")
        raise AssertionError(f"“{what}” is not on the screen") from None
    return things[0]


def in_panel(kind):
    panel = TaskPanel.current
    windows = [panel.form, getattr(getattr(panel, "view", None), "answers", None)] if panel else []
    widgets = [each for window in windows if window for each in window.findChildren(kind)]
    return [widget for widget in widgets if widget.isVisible() and widget.isEnabled()]


def scroll_to(widget):
    """Until it is in sight and has come to rest: a new widget is laid out only later."""
    areas, seen = FreeCADGui.getMainWindow().findChildren(QtWidgets.QScrollArea), []

    def is_at_rest():
        for area in reversed(areas):
            if area.isAncestorOf(widget):
                area.ensureWidgetVisible(widget, 0, 0)
        seen.append(widget.mapToGlobal(widget.rect().center()))
        return seen[-4:] == seen[-1:] * 4 and widget.visibleRegion().contains(
            widget.rect().center()
        )

    wait_until(is_at_rest)


def rows(words):
    for tree in in_panel(QtWidgets.QTreeWidget):
        for item in tree.findItems(words, Qt.MatchStartsWith | Qt.MatchRecursive):
            if item.text(0).partition(" · ")[0] == words:
                yield tree, item


def places(words, beside):
    """Each widget in the panel with these words on it, and where."""
    for button in in_panel(QtWidgets.QAbstractButton):
        if button.text() == words and beside in button.toolTip():
            yield button, None
    for bar in in_panel(QtWidgets.QTabBar):
        yield from ((bar, bar.tabRect(i)) for i in range(bar.count()) if bar.tabText(i) == words)
    yield from ((fold.title, None) for fold in in_panel(Fold) if fold.title.text() == words)
    for tree, item in rows(words):
        tree.scrollToItem(item)
        yield tree.viewport(), tree.visualItemRect(item) & tree.viewport().rect()


def choose_from_menu(path):
    window, before = FreeCADGui.getMainWindow(), FreeCAD.ActiveDocument

    def entries(words):
        # Never through QAction.menu(), after which PySide would delete the menu.
        for menu in (window.menuBar(), *window.findChildren(QtWidgets.QMenu)):
            for action in menu.actions() if menu.isVisible() else ():
                if action.text().replace("&", "") == words:
                    yield menu, menu.actionGeometry(action)

    for words in path:
        click(*found(partial(entries, words), words))
    wait_until(lambda: FreeCAD.ActiveDocument is not before, PATIENCE)


def click_on(words, beside):
    panel = TaskPanel.current
    names = (name for name in FreeCADGui.listCommands() if name.startswith("Spline_"))
    commands = {FreeCADGui.Command.get(name).getInfo()["menuText"]: name for name in names}
    if " → " in words:
        choose_from_menu(words.split(" → "))
    elif words == "OK":
        click_ok()
        wait_until(lambda: panel.closed, PATIENCE)
    elif words == "the rod":
        click_at(on_screen((400, 0, 0)))
    elif words in commands:
        wait_until(FreeCADGui.Command.get(commands[words]).isActive)
        click_command(commands[words])
    else:
        widget, inside = found(lambda: places(words, beside), words)
        scroll_to(widget)
        click(widget, inside)


def type_in(caption, value):
    def fields():
        return [each for each in in_panel(QtWidgets.QLineEdit) if each.accessibleName() == caption]

    field = found(fields, caption)
    if not field.hasFocus() or field.text() != field.selectedText():
        scroll_to(field)
        start_typing(field)
    type_on(value + "\t")


def showing(words):
    """In the panel if one is open, and else on the model. A verdict must begin its text."""
    texts = [label.text() for label in in_panel(QtWidgets.QLabel)]
    if not TaskPanel.current:
        labels = FreeCAD.ActiveDocument.findObjects("App::AnnotationLabel")
        texts = [line for label in labels for line in label.LabelText]
    pattern = r"^\W*" * (words in ("PASS", "NOT PROVEN")) + re.escape(words)
    return [text for text in texts if re.search(pattern, text)] or list(rows(words))


def test_the_tutorial_as_it_is_written(doc, tmp_path):
    doc.Label = "Z axis"
    FreeCADGui.activateWorkbench("SplineWorkbench")
    maximise()
    FreeCADGui.getMainWindow().activateWindow()  # Xvfb has no window manager to do it
    page, report = (PROJECT / "docs" / "tutorial.md").read_text("utf-8"), tmp_path / "report.html"
    with choosing_file(report):
        for step in STEP.finditer(page):
            if step["click"]:
                click_on(step["click"], step["beside"] or "")
            elif step["field"]:
                type_in(step["field"], step["value"])
            elif step["shown"]:
                found(partial(showing, step["shown"]), step["shown"])
            else:
                screenshot(step["picture"])
        wait_until(report.exists, PATIENCE)

    (z_axis,), (slide,), (table,) = map(
        shafts, (doc, FreeCAD.getDocument("_slide"), FreeCAD.ActiveDocument)
    )
    for result in map(api.check, (z_axis, slide, table)):
        assert (result.outcome, result.cautions) == ("pass", ())
        assert result.life.hours > 20000
    assert (api.read(z_axis).stroke, api.read(slide).stroke) == (150, 300)
    duty = api.read(table)
    assert [(block.at, block.count) for block in duty.nuts] == [(210, 2)]
    assert [(load.name, load.at, load.force) for load in duty.loads] == [
        ("Tool", 210, (0, -300, 0))
    ]
    assert 10 in [mass.mass for mass in duty.masses]
    assert table.PartNumber in report.read_text("utf-8")
    if "SCREENSHOTS" in os.environ:
        shutil.copy(report, Path(os.environ["SCREENSHOTS"]).parent / "sample-report.html")
