"""An arrow in the 3D view, at a shaft's start and along its +z."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from pivy import coin

from ..kit.qt import Qt, QtGui, tr

_COLOUR = (0.85, 0.25, 0.0)
_ABOVE = 22  # pixels from the start to its tag


class StartMark:
    """The arrow. It is no object of the document, so it is never saved, picked or undone."""

    def __init__(self, document: Any, placement: Any, size: float) -> None:
        """`placement` is the shaft's in the world, and the arrow is `size` long."""
        self.node = coin.SoAnnotation()  # it shows through the bearing that the start is in
        self.node.setName("SplineStart")
        unpickable, flat, colour = coin.SoPickStyle(), coin.SoLightModel(), coin.SoBaseColor()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        flat.model = coin.SoLightModel.BASE_COLOR
        colour.rgb = _COLOUR
        place = coin.SoTransform()
        place.translation.setValue(*placement.Base)
        place.rotation.setValue(*placement.Rotation.Q)
        place.scaleFactor.setValue(size, size, size)
        z_up = coin.SoRotationXYZ()  # Coin's cylinders and cones lie along y
        z_up.axis, z_up.angle = coin.SoRotationXYZ.X, 1.5707963
        foot, stem, head = coin.SoCylinder(), coin.SoCylinder(), coin.SoCone()
        foot.radius, foot.height = 0.16, 0.02
        stem.radius, stem.height = 0.035, 0.7
        head.bottomRadius, head.height = 0.11, 0.3
        nodes = (unpickable, flat, colour, place, z_up, _tag(tr("Start")), foot)
        for node in (*nodes, _ahead(0.35), stem, _ahead(0.5), head):
            self.node.addChild(node)
        views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        for scene in self._scenes:
            scene.ref()  # A view can close before the panel does.
            scene.addChild(self.node)

    def close(self) -> None:
        """Take it out of every view."""
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self.node)
            scene.unref()


def _tag(text: str) -> Any:
    """A node that shows the text as a picture. Coin's text has no background and few letters."""
    font = QtGui.QFont()
    font.setBold(True)
    metrics = QtGui.QFontMetrics(font)
    width, height = metrics.horizontalAdvance(text) + 10, metrics.height() + 2
    image = QtGui.QImage(width, height + _ABOVE, QtGui.QImage.Format_RGBA8888)
    image.fill(Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.fillRect(0, 0, width, height, QtGui.QColor.fromRgbF(*_COLOUR))
    painter.fillRect(width // 2 - 1, height, 2, _ABOVE, QtGui.QColor.fromRgbF(*_COLOUR))
    painter.setFont(font)
    painter.setPen(Qt.white)
    painter.drawText(5, metrics.ascent() + 1, text)
    painter.end()
    pixels, row = bytes(image.constBits()), 4 * width
    from_below = b"".join(pixels[at : at + row] for at in reversed(range(0, len(pixels), row)))
    tag = coin.SoImage()
    tag.horAlignment = coin.SoImage.CENTER
    tag.image.setValue(coin.SbVec2s(width, height + _ABOVE), 4, from_below)
    return tag


def _ahead(distance: float) -> Any:
    step = coin.SoTranslation()
    step.translation.setValue(0, distance, 0)
    return step
