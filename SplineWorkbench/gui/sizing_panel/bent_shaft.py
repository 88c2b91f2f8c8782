"""The shaft's deflection, magnified, drawn over the model in the 3D view."""

from __future__ import annotations

from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

_SIDES = 12
_COLOUR = (1.0, 0.45, 0.05)


class BentShaft:
    """A tube in the 3D scene. It is no document object, so it is never saved or undone."""

    def __init__(self, document: Any) -> None:
        self.node = coin.SoAnnotation()
        self.node.setName("SplineBentShaft")
        self._placement = coin.SoTransform()
        self.points = coin.SoCoordinate3()
        self._mesh = coin.SoQuadMesh()
        unpickable = coin.SoPickStyle()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        flat = coin.SoLightModel()
        flat.model = coin.SoLightModel.BASE_COLOR
        material = coin.SoMaterial()
        material.diffuseColor.setValue(*_COLOUR)
        for child in (unpickable, flat, material, self._placement, self.points, self._mesh):
            self.node.addChild(child)
        views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        # A view can close before the panel does; its scene must last until we leave it.
        for scene in self._scenes:
            scene.ref()

    def show(self, placement: Any, centres: np.ndarray, radius: float) -> None:
        """Draw the tube through `centres`, which are in the coordinates of `placement`."""
        angles = np.linspace(0, 2 * np.pi, _SIDES + 1)
        ring = radius * np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
        points = (centres[:, None, :] + ring).reshape(-1, 3).tolist()
        self._placement.translation.setValue(*placement.Base)
        self._placement.rotation.setValue(*placement.Rotation.Q)
        self.points.point.setValues(0, len(points), points)
        self.points.point.setNum(len(points))
        self._mesh.verticesPerRow = len(ring)
        self._mesh.verticesPerColumn = len(centres)
        for scene in self._scenes:
            if scene.findChild(self.node) < 0:
                scene.addChild(self.node)

    def hide(self) -> None:
        """Take it out of every view."""
        for scene in self._scenes:
            if scene.findChild(self.node) >= 0:
                scene.removeChild(self.node)

    def close(self) -> None:
        """Hide it for good, and let go of the views."""
        self.hide()
        while self._scenes:
            self._scenes.pop().unref()
