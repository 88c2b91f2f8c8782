"""The report's diagrams as a widget, in the theme's colours and the user's units."""

from __future__ import annotations

from typing import Any

from ...duty.records import Duty
from ...report.diagrams import Diagrams, Theme, draw_diagrams
from ...sizing.curves import Curves
from ..kit.display_units import USER_LOCALE
from ..kit.qt import Qt, QtGui, QtWidgets, tr
from ..kit.widgets import Text, single_shot, text_colour

_HEIGHT = 470
_DPI = 90


class Plot(Text):
    """The diagrams as a picture. matplotlib draws it without Qt, so any Qt version will do."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        self.setMinimumHeight(_HEIGHT)
        self.setAlignment(Qt.AlignTop | Qt.AlignLeft)
        self.setAccessibleName(tr("Diagrams"))
        self.diagrams: Diagrams | None = None
        self._wanted: tuple[Duty, Curves, float] | None = None
        self._drawn: object = None
        self._later = single_shot(self, 20, self._draw)

    def show_curves(self, duty: Duty, curves: Curves, travel: float) -> None:
        """Draw these soon, with the lines at this travel."""
        self._wanted = duty, curves, travel
        if not self._later.isActive():  # so that the lines move while the slider is dragged
            self._later.start()

    def stop(self) -> None:
        """Draw no more."""
        self._wanted = None

    def resizeEvent(self, event: Any) -> None:
        """Draw again at the new size."""
        super().resizeEvent(event)
        self._later.start()

    def _draw(self) -> None:
        if self._wanted is None:
            return
        try:
            from matplotlib.backends.backend_agg import FigureCanvasAgg
            from matplotlib.figure import Figure
        except ImportError:
            self.setText(tr("The diagrams need the Python package matplotlib."))
            return
        duty, curves, travel = self._wanted
        ratio, theme = self.devicePixelRatioF(), self._theme()
        drawing = (curves, self.width(), self.height(), ratio, theme)
        if self.diagrams is None or drawing != self._drawn:
            self._drawn = drawing
            figure = Figure((self.width() / _DPI, self.height() / _DPI), dpi=_DPI * ratio)
            self._canvas = FigureCanvasAgg(figure)
            self.diagrams = draw_diagrams(figure, duty, curves, travel, theme, USER_LOCALE)
        else:
            self.diagrams.show_travel(travel)
        pixels, size = self._canvas.print_to_buffer()
        image = QtGui.QImage(pixels, *size, QtGui.QImage.Format_RGBA8888).copy()
        image.setDevicePixelRatio(ratio)
        self.setPixmap(QtGui.QPixmap.fromImage(image))

    def _theme(self) -> Theme:
        if text_colour(self).lightness() > 128:
            return Theme(text="#e8e8e8", background="#2b2b2b")
        return Theme()
