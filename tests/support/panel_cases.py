"""A beam with a closed-form answer, and helpers for the tests of the panels."""

from SplineWorkbench.gui.qt import QtWidgets
from SplineWorkbench.sizing.duty_reader import read_duty

SPAN = 500


def centre_loaded(newtons=200, **changes):
    """A shaft on two simple supports with one load midway: M = P·L/4."""
    return read_duty(
        {
            "part": "SSP25-600",
            "moving": "nuts",
            "nuts": [200],
            "stroke": 200,
            "speed": 100,
            "self_weight": False,
            "supports": [{"name": "Left", "at": 50}, {"name": "Right", "at": 50 + SPAN}],
            "loads": [{"name": "Press", "acts_on": "shaft", "at": 300, "force": [0, -newtons, 0]}],
            **changes,
        }
    )


def bending_stress(duty, newtons, span=SPAN):
    return newtons * span / 4 / duty.part.section.Zx


def overflowing(widget):
    """The showing widgets that reach past the right edge of `widget`."""
    return [
        child
        for child in widget.findChildren(QtWidgets.QWidget)
        if child.isVisible() and child.mapTo(widget, child.rect().topRight()).x() > widget.width()
    ]


def open_every_fold(widget):
    from SplineWorkbench.gui.widgets import Fold

    for _ in range(2):
        for fold in widget.findChildren(Fold):
            if not fold.isHidden():
                fold.set_open(True)
