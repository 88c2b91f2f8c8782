"""How our objects look in the tree and the 3D view.

Saved documents name these classes by module. Never move or rename one.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from pivy import coin

from ..host.compat import Stateless
from ..host.family import kind_of, members
from ..model.labels.annotate import paint
from .editing import edit
from .insert.after_drag import watch_drags
from .kit.qt import tr
from .label_watcher import watch_labels
from .resources import ICONS, icon_name, icon_path

# The icons' colours, so that the tree is the 3D view's legend.
_COLOURS = {
    "Shaft": (0.80, 0.82, 0.84),
    "Nut": (0.36, 0.56, 0.82),
    "Support": (0.20, 0.78, 0.66),
    "Load": (0.94, 0.25, 0.21),
    "DistributedLoad": (0.96, 0.47, 0.0),
    "Mass": (0.70, 0.45, 0.78),
}
_VERDICT_ICONS = {"PASS": "size", "FAIL": "size_fail", "NOT PROVEN": "size_unproven"}
_DIMENSION_COLOUR = (0.95, 0.65, 0.10)


class ObjectView(Stateless):
    """Gives one of our objects its icon and its editor."""

    def attach(self, view: Any) -> None:
        """Note the object that is shown."""
        self.object = view.Object

    def getIcon(self) -> str:
        """The icon of the object's kind, or of a sizing's verdict."""
        obj = getattr(self, "object", None)
        if kind_of(obj) == "Sizing":
            return icon_path(_VERDICT_ICONS.get(getattr(obj, "Verdict", ""), "size_none"))
        return icon_path(icon_name(kind_of(obj)))

    def doubleClicked(self, view: Any) -> bool:
        """Open the editor."""
        edit(view.Object)
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> None:
        """Offer the editor."""
        menu.addAction(tr("Edit…")).triggered.connect(lambda: edit(view.Object))


class SolidView(ObjectView):
    """The view provider of a shaft, a nut or a seat."""

    def claimChildren(self) -> list[Any]:
        """A shaft's ends, and the solid that a seat is cut from, go under it in the tree."""
        solid = getattr(self, "object", None)
        children = [*getattr(solid, "Ends", ()), getattr(solid, "Base", None)]
        return [child for child in children if child is not None]


class GlyphView(ObjectView):
    """Draws the symbol of a support, load or mass, in front of any solid that would hide it."""

    def attach(self, view: Any) -> None:
        """Make the nodes that draw the symbol."""
        super().attach(view)
        self._material = coin.SoMaterial()
        self._points, self._faces = coin.SoCoordinate3(), coin.SoFaceSet()
        hints = coin.SoShapeHints()
        hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        root = coin.SoAnnotation()
        for node in (hints, self._material, self._points, self._faces):
            root.addChild(node)
        view.addDisplayMode(root, "Symbol")
        self.updateData(view.Object, "Glyph")

    def getDisplayModes(self, view: Any) -> list[str]:
        """The one display mode."""
        return ["Symbol"]

    def getDefaultDisplayMode(self) -> str:
        """The one display mode."""
        return "Symbol"

    def updateData(self, obj: Any, name: str) -> None:
        """Draw the object's Glyph, or a sizing's icon, when that changes."""
        if name == "Verdict" and obj.ViewObject is not None:
            obj.ViewObject.signalChangeIcon()
        if name != "Glyph" or not hasattr(self, "_points"):
            return
        colour = _COLOURS.get(kind_of(obj), _DIMENSION_COLOUR)
        self._material.diffuseColor = [0.6 * part for part in colour]
        self._material.emissiveColor = [0.5 * part for part in colour]
        corners = [tuple(corner) for corner in getattr(obj, "Glyph", ())]
        triangles = len(corners) // 3
        self._faces.numVertices.setNum(triangles)
        self._points.point.setNum(len(corners))
        if triangles:
            self._points.point.setValues(0, len(corners), corners)
            self._faces.numVertices.setValues(0, triangles, [3] * triangles)


def attach_views(objects: Iterable[Any]) -> None:
    """Give each of our objects its view provider, unless it has one."""
    for obj in objects:
        kind = kind_of(obj)
        if kind == "Sizing":
            watch_drags()
        if kind == "Label":
            watch_labels()
        elif kind in ICONS and not isinstance(getattr(obj.ViewObject, "Proxy", None), ObjectView):
            _attach(obj, kind)


def _attach(obj: Any, kind: str) -> None:
    view = obj.ViewObject
    is_solid = obj.isDerivedFrom("Part::Feature")
    provider = SolidView() if is_solid else GlyphView()
    was_touched = "Touched" in obj.State
    view.Proxy = provider
    if not hasattr(provider, "object"):  # FreeCAD attaches once only, and did so on opening
        provider.attach(view)
    if not is_solid:
        view.DisplayMode = ["Symbol"]
        view.DisplayMode = "Symbol"
    elif kind in _COLOURS:
        view.ShapeColor = _COLOURS[kind]
        view.LineWidth = 1
    elif getattr(obj, "Base", None):  # a seat looks like the housing that it stands in for
        view.ShapeColor = obj.Base.ViewObject.ShapeColor
        view.Transparency = obj.Base.ViewObject.Transparency
    if kind == "Sizing" and obj.Shaft is not None:
        for label in members(obj.Shaft, "Label"):
            paint(label)
    view.signalChangeIcon()
    if not was_touched:
        obj.purgeTouched()
