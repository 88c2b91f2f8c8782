"""The X server's own pointer and keyboard, which reach the window as a user's do."""

import subprocess
import time

import FreeCAD
import FreeCADGui
from gui_driver import settle
from pivy import coin  # noqa: F401 (FreeCAD hands out scene nodes only once this is loaded)

from SplineWorkbench.gui.kit.qt import QtCore, QtWidgets


def xdotool(*words):
    """On the display of this FreeCAD."""
    subprocess.run(["xdotool", *map(str, words)], check=True)
    settle(0.15)


def wait_until(condition, seconds=20):
    """Keep the window running until the condition holds."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        settle(0.01)


def type_on(text, gap_ms=40):
    """Type at a steady pace, whatever the window is doing meanwhile. Tabs and newlines count."""
    with subprocess.Popen(["xdotool", "type", "--delay", str(gap_ms), "--", text]) as typist:
        wait_until(lambda: typist.poll() is not None)
    assert typist.returncode == 0
    settle(0.05)


def on_screen(point):
    """Where the active view shows a point. It must be orthographic, and wider than high."""
    view = FreeCADGui.ActiveDocument.ActiveView
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    camera, (width, height) = view.getCameraNode(), view.getSize()
    from_camera = FreeCAD.Vector(*point) - FreeCAD.Vector(*camera.position.getValue().getValue())
    seen = view.getCameraOrientation().inverted().multVec(from_camera)
    seen *= height / camera.height.getValue()
    inside = QtCore.QPoint(round(width / 2 + seen.x), round(height / 2 - seen.y))
    return _in_pixels(area, QtCore.QPoint()) + inside


def _in_pixels(widget, place):
    return widget.mapToGlobal(place) * widget.devicePixelRatioF()


def click_at(place):
    xdotool("mousemove", place.x(), place.y())
    xdotool("click", 1)


def click(widget, inside=None):
    """In its middle, or in the middle of a rectangle inside it."""
    assert widget.isVisible()
    place = QtCore.QPoint(-1, -1)
    # A panel that has just opened is still being laid out, and the pointer takes time to arrive.
    while place != (place := _in_pixels(widget, (inside or widget.rect()).center())):
        xdotool("mousemove", place.x(), place.y())
    xdotool("click", 1)


def drag(start, end):
    """With the left button, between two points of the model."""
    first, last = on_screen(start), on_screen(end)
    for step in (2, 0):
        xdotool("mousemove", first.x() + step, first.y())
    xdotool("mousedown", 1)
    for step in (0.01, 0.25, 0.5, 0.75, 1):  # FreeCAD takes hold at the first move
        at = first + (last - first) * step
        xdotool("mousemove", at.x(), at.y())
    xdotool("mouseup", 1)


def click_command(name):
    """On its toolbar button, or in the list that a button drops down."""
    toolbar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "Spline")
    settle(0.3)  # FreeCAD enables its buttons on a timer
    own = next(each for each in toolbar.actions() if name.startswith(each.objectName() or "-"))
    button = toolbar.widgetForAction(own)
    if own.objectName() == name:
        click(button)
    else:
        _choose_under(button, FreeCADGui.Command.get(name).getInfo()["menuText"])
    settle(0.3)


def _choose_under(button, words):
    """Qt runs an event loop of its own while the list is down, so a timer makes the choice."""
    chosen, timer = [], QtCore.QTimer()

    def choose():
        if menu := QtWidgets.QApplication.activePopupWidget():
            timer.stop()
            chosen.extend(each for each in menu.actions() if each.text() == words)
            click(menu, menu.actionGeometry(chosen[0]))

    timer.timeout.connect(choose)
    timer.start(50)
    click(button, QtCore.QRect(button.width() - 8, 0, 6, button.height()))
    wait_until(lambda: chosen)


def click_ok():
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    click(next(box for box in boxes if box.isVisible()).button(QtWidgets.QDialogButtonBox.Ok))


def start_typing(field):
    """Click a line edit, and select what it holds."""
    FreeCADGui.getMainWindow().activateWindow()  # Xvfb has no window manager to do it
    click(field)
    wait_until(field.hasFocus)
    xdotool("key", "ctrl+a")


def type_keys(field, text, then="Return"):
    """Click a line edit, and type over what it holds."""
    start_typing(field)
    xdotool("type", "--", text)
    xdotool("key", then)
