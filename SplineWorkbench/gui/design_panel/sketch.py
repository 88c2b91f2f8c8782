"""The axis that a job describes, drawn from the side: the sketch, and the layouts' pictures."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ...duty.job import Job
from ...sizing.design.assumptions import with_assumptions
from ...sizing.result import Result
from ..kit.display_units import format_quantity
from ..kit.qt import Qt, QtCore, QtGui, QtWidgets, tr
from ..kit.widgets import text_colour

# Supports, loads and masses have the colours that they have in the 3D view.
_SHAFT, _NUT, _FRAME, _SUPPORT = "#d3d7cf", "#729fcf", "#888a85", "#3fae7a"
_PAYLOAD, _LOAD = "#b083d6", "#e0483c"
_LEAST_WIDTH = 130  # pixels
_USUAL_STROKE = 200.0  # mm, until one is typed


@dataclass(frozen=True)
class Outline:
    """Places along the shaft in mm, at travel 0."""

    length: float
    stroke: float
    nuts: tuple[tuple[float, float], ...]  # from and to
    supports: tuple[float, ...]
    carries_at: float

    @classmethod
    def typical(cls, job: Job) -> Outline:
        """An outline in proportion to the stroke, for use until a part is chosen."""
        s = job.stroke or _USUAL_STROKE
        if job.layout == "quill":
            return cls(1.7 * s, s, ((1.05 * s, 1.5 * s),), (), 1.7 * s)
        nuts = (0.15 * s, 0.35 * s), (0.45 * s, 0.65 * s)
        return cls(1.8 * s, s, nuts, (0.05 * s, 1.75 * s), 0.4 * s)

    @classmethod
    def of(cls, result: Result) -> Outline:
        """The outline of a chosen part, with its own length and nuts."""
        duty, model = result.duty, result.part.model
        assert duty is not None
        nuts = [(block.at, block.count * model.nut.length) for block in duty.nuts]
        middle = sum(at for at, _ in nuts) / len(nuts)
        if model.screw and duty.screw_nut is not None:
            nuts.append((duty.screw_nut, model.screw.nut.length))
        return cls(
            duty.length,
            duty.stroke,
            tuple((at - length / 2, at + length / 2) for at, length in nuts),
            tuple(support.at for support in duty.supports),
            duty.length if duty.moving == "shaft" else middle,
        )


class _Drawing:
    """A point is (mm along the shaft, widths of the shaft across it, upward when it is level)."""

    def __init__(self, painter: Any, room: Any, job: Job, outline: Outline, width: float) -> None:
        self.painter, self.room, self.job, self.outline = painter, room, job, outline
        self.ink, self.width = painter.pen().color(), width
        self.is_quill, self.is_level = job.layout == "quill", abs(job.orientation) < 30
        self.centre = outline.carries_at + (job.payload.overhang or 0.0)
        reach = max(outline.length, self.centre + outline.stroke)
        angle = math.radians(job.orientation)
        self.along = QtCore.QPointF(math.cos(angle), math.sin(angle))
        self.across = QtCore.QPointF(math.sin(angle), -math.cos(angle))
        cos, sin = abs(math.cos(angle)), abs(math.sin(angle))
        wide = (room.width() - width * (4 * cos + 14 * sin)) / max(cos, 1e-6)
        high = (room.height() - width * (4 * sin + 14 * cos)) / max(sin, 1e-6)
        longest = min(wide if cos > 0.2 else math.inf, high if sin > 0.2 else math.inf)
        self.scale = max(longest, 4 * width) / reach
        self.origin = room.center() - self.along * (reach * self.scale / 2 + width * self.is_quill)
        self.origin -= self.across * (width * (not self.is_quill))
        self.lift = min((job.payload.offset or 0.0) * self.scale / width, 2.0)
        self.lift = (self.lift and max(self.lift, 0.8)) + (0 if self.is_quill else 3.0)

    def point(self, z: float, up: float = 0.0, on: float = 0.0) -> Any:
        """The pixel of a place. `up` and `on` shift it across and along, in shaft widths."""
        return (
            self.origin
            + self.along * (z * self.scale + on * self.width)
            + self.across * (up * self.width)
        )

    def shape(self, points: list[Any], colour: str | None) -> None:
        """Draw a polygon. With no colour it is dotted, to show the other end of the stroke."""
        self.painter.setPen(QtGui.QPen(self.ink, 1, Qt.SolidLine if colour else Qt.DotLine))
        self.painter.setBrush(QtGui.QColor(colour) if colour else Qt.NoBrush)
        self.painter.drawPolygon(QtGui.QPolygonF(points))

    def bar(self, start: float, end: float, low: float, high: float, colour: str | None) -> None:
        corners = (start, low), (end, low), (end, high), (start, high)
        self.shape([self.point(*corner) for corner in corners], colour)

    def arrow(self, tail: Any, tip: Any, colour: Any, both_ways: bool = False) -> None:
        self.painter.setPen(QtGui.QPen(QtGui.QColor(colour), 1.2))
        self.painter.setBrush(QtGui.QColor(colour))
        self.painter.drawLine(tail, tip)
        for start, end in ((tail, tip), (tip, tail))[: 1 + both_ways]:
            back = start - end
            back *= min(5.0, 1.2 * self.width) / max(math.hypot(back.x(), back.y()), 1e-6)
            side = QtCore.QPointF(-back.y(), back.x()) * 0.4
            self.painter.drawPolygon(QtGui.QPolygonF([end, end + back + side, end + back - side]))

    def words(self, place: Any, away: Any, text: str) -> None:
        """Upright, beside `place` in the direction `away`, and inside the picture."""
        size = self.painter.fontMetrics().size(0, text)
        box = QtCore.QRectF(0, 0, size.width() + 6, size.height() + 2)
        step = abs(away.x()) * box.width() + abs(away.y()) * box.height()
        box.moveCenter(place + away * (step / 2))
        box.moveLeft(max(min(box.left(), self.room.right() - box.width()), self.room.left()))
        box.moveTop(max(min(box.top(), self.room.bottom() - box.height()), self.room.top()))
        self.painter.setPen(self.ink)
        for index, line in enumerate(text.split("\n")):
            metrics = self.painter.fontMetrics()
            x = box.center().x() - metrics.horizontalAdvance(line) / 2
            y = box.top() + 1 + metrics.ascent() + index * metrics.lineSpacing()
            self.painter.drawText(QtCore.QPointF(x, y), line)

    def machine(self) -> None:
        """What stands still, then what moves at both ends of its stroke."""
        outline = self.outline
        for at in outline.supports:
            feet = [self.point(at, -2.2, on) for on in (-1.1, 1.1)]
            self.shape([self.point(at, -0.5), *feet], _SUPPORT)
        first, last = min(min(outline.nuts)), max(max(outline.nuts))
        if self.is_quill:
            self.bar(first, last, -2.1, 2.1, _FRAME)
            self.bar(outline.length, outline.length + outline.stroke, -0.5, 0.5, None)
        self.bar(0, outline.length, -0.5, 0.5, _SHAFT)
        if not self.is_quill:
            self.bar(first + outline.stroke, last + outline.stroke, -1.2, 1.9, None)
            self.bar(first, last, 1.2, 1.9, _FRAME)
        for start, end in outline.nuts:
            self.bar(start, end, -1.2, 1.2, _NUT)
        self._payload(outline.stroke, None)
        self._payload(0.0, _PAYLOAD)

    def _payload(self, travel: float, colour: str | None) -> None:
        z, on = self.centre + travel, float(self.is_quill)
        if colour:
            foot = self.point(self.outline.carries_at, 0 if self.is_quill else 1.9)
            knee = self.point(self.outline.carries_at, self.lift)
            self.painter.setPen(QtGui.QPen(self.ink, 2))
            self.painter.drawPolyline(QtGui.QPolygonF([foot, knee, self.point(z, self.lift, on)]))
        corners = (-1.1, -1.1), (-1.1, 1.1), (1.1, 1.1), (1.1, -1.1)
        self.shape([self.point(z, self.lift + up, on + by) for up, by in corners], colour)

    def stroke_arrow(self) -> Any:
        """Draw the stroke's arrow, and return the place for its text."""
        start, stroke = self.outline.carries_at, self.outline.stroke
        ends = self.point(start, -3.0), self.point(start + stroke, -3.0)
        self.arrow(*ends, self.ink, both_ways=True)
        return self.point(start + stroke / 2, -3.3)

    def figures(self, stroke_at: Any, shaft: str) -> None:
        """The job's values, each beside what it is about."""
        job, payload = self.job, self.job.payload
        pace = _given(job.move_time, "s", tr("in {0}")) or _given(job.speed, "mm/s", tr("at {0}"))
        turn = _given(job.turn, "°", "↻ {0}") or _given(job.rpm, "rpm", "↻ {0}")
        between = " " if self.is_level else "\n"
        motion = _given(job.stroke, "mm") or tr("stroke"), pace, turn
        self.words(stroke_at, -self.across, between.join(filter(None, motion)))
        on, top = float(self.is_quill), self.lift + 1.3
        if job.side_force:
            tail, tip = (self.point(self.centre, top + up, on) for up in (1.6, 0))
            self.arrow(tail, tip, _LOAD)
            top += 1.6
        if job.force:
            tail, tip = (self.point(self.centre, self.lift, on + by) for by in (4, 1.3))
            self.arrow(tail, tip, _LOAD)
        loads = _given(job.force, "N"), _given(job.side_force, "N"), _given(job.torque, "N·m")
        carried = _given(payload.mass, "kg") or tr("payload"), *loads
        between = "; " if self.is_level else "\n"
        self.words(
            self.point(self.centre, top, on), self.across, between.join(filter(None, carried))
        )
        # Whichever way the axis slopes, two corners are free.
        corner = self.room.bottomLeft() - QtCore.QPointF(0, 26)
        if self.job.orientation < 0:
            corner = self.room.topLeft()
        self.arrow(corner + QtCore.QPointF(6, 2), corner + QtCore.QPointF(6, 24), self.ink)
        self.words(corner + QtCore.QPointF(8, 12), QtCore.QPointF(1, 0), "g")
        is_low = self.is_level or self.job.orientation < 0
        self.words(
            self.room.bottomRight() if is_low else self.room.topRight(), QtCore.QPointF(), shaft
        )


def _given(value: float | None, unit: str, words: str = "{0}") -> str:
    return words.format(format_quantity(value, unit)) if value else ""


def _painter(device: Any, ink: Any) -> Any:
    painter = QtGui.QPainter(device)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(ink)
    return painter


def picture(job: Job, size: Any, ink: Any) -> Any:
    """A small pixmap of the job's layout, with no figures."""
    pixmap = QtGui.QPixmap(size * 2)
    pixmap.setDevicePixelRatio(2)
    pixmap.fill(Qt.transparent)
    painter = _painter(pixmap, ink)
    room = QtCore.QRectF(0, 0, size.width(), size.height())
    drawing = _Drawing(painter, room, job, Outline.typical(job), size.height() / 14)
    drawing.machine()
    drawing.stroke_arrow()
    painter.end()
    return pixmap


class AxisSketch(QtWidgets.QLabel):
    """The sketch of the job. It is to scale along the shaft once a part is chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.job: Job | None = None
        self.result: Result | None = None
        self.setMinimumSize(1, 125)
        self.setAccessibleName(tr("Sketch of the axis"))

    def show_job(self, job: Job, result: Result | None = None) -> None:
        """Draw the job, with the chosen part if `result` gives one."""
        self.job, self.result = with_assumptions(job), result
        self.update()

    def paintEvent(self, event: Any) -> None:
        """Draw it, if the panel is wide enough."""
        if self.job is None or self.width() < _LEAST_WIDTH:
            return
        result = self.result
        outline = Outline.of(result) if result else Outline.typical(self.job)
        painter = _painter(self, text_colour(self))
        drawing = _Drawing(painter, QtCore.QRectF(self.rect()), self.job, outline, 6.5)
        drawing.machine()
        shaft = _given(result.part.length, "mm", tr("shaft {0}")) if result else ""
        drawing.figures(drawing.stroke_arrow(), shaft)
        painter.end()
