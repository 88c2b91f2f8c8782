"""Drives the real FreeCAD window as a user would."""

import os
import sys
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import FreeCADGui

from SplineWorkbench.gui.kit.qt import Qt, QtCore, QtGui, QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel


def settle(seconds=0.0):
    """Let timers fire and closed widgets go."""
    deadline = time.monotonic() + seconds
    while True:
        for _ in range(3):
            QtWidgets.QApplication.processEvents()
            QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() >= deadline:
            return
        time.sleep(0.01)


def select(*picks):
    """Each pick is an object, or (top object, path below it) such as (box, "Face1")."""
    FreeCADGui.Selection.clearSelection()
    for pick in picks:
        picked, path = pick if isinstance(pick, tuple) else (pick, "")
        FreeCADGui.Selection.addSelection(picked.Document.Name, picked.Name, path)


def run_command(name):
    """Run Spline_<name>, and return the task panel that it opened, if any."""
    FreeCADGui.activateWorkbench("SplineWorkbench")
    assert FreeCADGui.Command.get(f"Spline_{name}").isActive(), f"{name} is greyed out"
    FreeCADGui.runCommand(f"Spline_{name}")
    settle()
    return TaskPanel.current


def press(button):
    """Click the task view's "Ok" or "Cancel"."""
    for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox):
        found = box.button(getattr(QtWidgets.QDialogButtonBox, button))
        if found and found.isVisible():
            found.click()
            settle()
            return
    raise AssertionError(f"no {button} button is showing")


def type_into(field, text):
    """Replace a line edit's text and leave the field."""
    field.selectAll()
    field.insert(text)
    field.editingFinished.emit()
    settle()


def task_dock():
    """The dock that holds the task view. On 0.20 it holds the tree as well."""
    find = partial(FreeCADGui.getMainWindow().findChild, QtWidgets.QDockWidget)
    return find("Tasks") or find("Combo View")


def maximise():
    """Fill the screen, since Xvfb has no window manager to ask, and make the docks 400 px wide."""
    window = FreeCADGui.getMainWindow()
    for name in ("Python console", "Report view"):
        window.findChild(QtWidgets.QDockWidget, name).hide()
    window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    if window.dockWidgetArea(task_dock()) != Qt.NoDockWidgetArea:
        task_dock().show()
        settle()
        window.resizeDocks([task_dock()], [400], Qt.Horizontal)
    settle(0.1)


def screenshot(path):
    """Save the whole screen. A bare name goes to $SCREENSHOTS, or nowhere if that is unset."""
    if not Path(path).is_absolute():
        if "SCREENSHOTS" not in os.environ:
            return
        path = Path(os.environ["SCREENSHOTS"]) / path
    maximise()
    settle(0.6)
    assert QtWidgets.QApplication.primaryScreen().grabWindow(0).save(str(path))


def report_view():
    return FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view")


def report_view_errors():
    """The lines that the Report view shows in its error colour."""
    settle()
    block, errors = report_view().document().begin(), []
    while block.isValid():
        colours = [span.format.foreground().color() for span in block.layout().formats()]
        if QtGui.QColor(Qt.red) in colours or "Traceback" in block.text():
            errors.append(block.text())
        block = block.next()
    return errors


@contextmanager
def no_errors():
    """Fail if the block leaves an error in the Report view, or one escapes a Qt slot."""
    settle()
    report_view().clear()
    escaped, hook = [], sys.excepthook
    sys.excepthook = lambda *error: (escaped.append(error[1]), sys.__excepthook__(*error))
    try:
        yield
        errors = report_view_errors()
    finally:
        sys.excepthook = hook
    assert not errors + escaped, "\n".join(map(str, (errors + escaped)[:20]))


@contextmanager
def answering(answer, every_ms=30):
    """Call answer(dialog) on each modal dialog that the block opens."""
    timer = QtCore.QTimer()

    def poll():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is not None and not isinstance(dialog, QtWidgets.QProgressDialog):
            answer(dialog)

    timer.timeout.connect(poll)
    timer.start(every_ms)
    try:
        yield
    finally:
        timer.stop()


def choosing_file(path):
    """Answer the file dialog that the block opens."""

    def choose(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return answering(choose)


@contextmanager
def reading_messages():
    """Yields a list that gets the text of each message box, which is then dismissed."""
    texts = []
    with answering(lambda box: (texts.append(box.text()), box.accept())):
        yield texts


def double_click(obj):
    """On the object's row in the tree."""
    if combo := FreeCADGui.getMainWindow().findChild(QtWidgets.QDockWidget, "Combo View"):
        combo.show()  # 0.20 hides it in a new profile until a panel has opened
    select(obj)
    settle(0.3)
    trees = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    tree = next(tree for tree in trees if tree.inherits("Gui::TreeWidget") and tree.isVisible())
    item = tree.findItems(obj.Label, Qt.MatchExactly | Qt.MatchRecursive)[0]
    tree.scrollToItem(item)
    return double_click_at(tree.viewport(), QtCore.QPointF(tree.visualItemRect(item).center()))


def double_click_at(widget, place):
    event = QtGui.QMouseEvent(
        QtCore.QEvent.MouseButtonDblClick, place, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier
    )
    QtWidgets.QApplication.sendEvent(widget, event)
    settle()
    return TaskPanel.current


def drag(widget, start, by):
    """With the left button, in the widget's pixels."""
    event, left, none = QtCore.QEvent, Qt.LeftButton, Qt.NoButton
    for kind, share, button, held in (
        (event.MouseMove, 0, none, none),
        (event.MouseButtonPress, 0, left, left),
        *((event.MouseMove, step / 4, none, left) for step in range(1, 5)),
        (event.MouseButtonRelease, 1, left, none),
    ):
        place = QtCore.QPointF(start[0] + share * by[0], start[1] + share * by[1])
        QtWidgets.QApplication.sendEvent(
            widget, QtGui.QMouseEvent(kind, place, button, held, Qt.NoModifier)
        )
        QtWidgets.QApplication.processEvents()
