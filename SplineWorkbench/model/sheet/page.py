"""Keeps TechDraw's objects on a page the same as the layout, each one under its lasting key.

TechDraw hangs a dimension on the numbers of two vertices, which shift with every change. So each
dimension here keeps the places of its corners, and is hung again whenever its view is drawn. Its
text is written out, since TechDraw would show the size in the reader's units, beside threads and
keys in mm.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from hashlib import sha256
from itertools import count
from typing import Any

import Part
from FreeCAD import Vector

from ...geometry.sheet.outline import SAME, Point
from ...geometry.sheet.text import EM, printed, wrapped
from ...geometry.sheet.views import FIGURE_SIZE, HEADINGS, Datum, Dimension, View
from ...host.fields import INTERNAL, TEXT, Field, keep, put
from ...language import localised, say
from .given import GIVEN, is_users, note_given, offer, reworded
from .template import zoom_of

KEY = Field("SheetKey", TEXT, "Spline", "What it shows on the drawing", flags=INTERNAL)
_CORNERS = Field("Corners", "App::PropertyVectorList", "Spline", "What it measures", flags=INTERNAL)
_VIEW, _NOTE = "TechDraw::DrawViewPart", "TechDraw::DrawViewAnnotation"
_DIMENSION, _DATUM = "TechDraw::DrawViewDimension", "TechDraw::DrawViewBalloon"
_UNKNOWN = "?"  # in place of a size that cannot be vouched for
_NOTES_AT, _NOTES_WIDTH, _NOTES_HEIGHT = (125, 78), 204, 68
_NOTE_SIZES = (2.5, 2.2, 2.0, 1.8, 1.6)
_FONT = "sans-serif"  # FreeCAD 1.0 cuts the tops off figures in its own font
_STYLES = {
    _VIEW: {"LineWidth": 0.3},
    _DIMENSION: {"LineWidth": 0.18, "Fontsize": FIGURE_SIZE, "Arrowsize": 2.5},
    _DATUM: {"LineWidth": 0.18, "Fontsize": FIGURE_SIZE},
}


class Page:
    """The objects that one drawing has on its page."""

    def __init__(self, drawing: Any, page: Any) -> None:
        self._drawing, self._page, self.zoom = drawing, page, zoom_of(page)
        self._objects = {obj.SheetKey: obj for obj in drawing.SheetObjects}
        self._wanted: set[str] = set()

    def users_scales(self) -> dict[str, float]:
        """The scale of each view that the user has given one."""
        return {view.SheetKey: view.Scale for view in self._of(_VIEW) if is_users(view, "Scale")}

    def show(self, views: Sequence[View], notes: Sequence[str]) -> None:
        """Make, change and delete objects until the page has these views and notes."""
        for view in views:
            self._view(view)
        self._notes(notes)
        self._finish()

    def withdraw(self, notes: Sequence[str]) -> None:
        """Take every size off the sheet. The objects stay, and with them what the user moved."""
        self._wanted = {key for key in self._objects if not key.startswith("note")}
        for obj in self._of(_DIMENSION):
            _write(obj, _UNKNOWN)
        self._notes(notes)
        self._finish()

    def repaint(self) -> None:
        """Draw the views again from their saved lines, as after opening or an undo."""
        for view in self._of(_VIEW):
            self._project(view)
            self._hang(view)
        for obj in self._objects.values():
            self._style(obj)

    def _view(self, view: View) -> None:
        obj = self._object(view.key, _VIEW, view.title)
        if not obj.Source:
            obj.Source = [_new_lines(obj)]
            note_given(obj, lines=None)
        offer(obj, Scale=view.scale)
        self._place(obj, view.at)
        has_changed = note_given(obj, lines=sha256(repr(view.lines).encode()).hexdigest())
        if has_changed:
            edges = [Part.makeLine((*start, 0), (*stop, 0)) for start, stop in view.lines]
            obj.Source[0].Shape = Part.makeCompound(edges)
            _doubt_users_dimensions(obj)
            self._project(obj)
        for dimension in view.dimensions:
            has_changed |= self._dimension(dimension, view, obj)
        if view.datum:
            self._datum(view.datum, view, obj)
        if view.heading:
            heading = self._note(f"{view.key}_heading", view.title, view.heading, FIGURE_SIZE)
            self._place(heading, (0.0, HEADINGS - view.at[1]), beside=obj)
        if has_changed:
            self._hang(obj)

    def _dimension(self, dimension: Dimension, view: View, parent: Any) -> bool:
        """Return whether it must be hung again."""
        obj = self._object(f"{view.key}_{dimension.key}", _DIMENSION, say("Dimension"), parent)
        if obj.Type != (direction := "DistanceY" if dimension.is_upright else "DistanceX"):
            obj.Type = direction
            note_given(obj, text=None)  # TechDraw has put its own text back
        _write(obj, printed(dimension.text))
        self._place(obj, dimension.at)
        put(obj, "Corners", [Vector(*each) - Vector(*view.middle) for each in dimension.corners])
        return note_given(obj, corners=dimension.corners)

    def _datum(self, datum: Datum, view: View, parent: Any) -> None:
        obj = self._object(f"{view.key}_datum", _DATUM, say("Datum {}", datum.letter), parent)
        put(obj, "Text", reworded(obj, obj.Text, datum.letter))
        # Unlike a dimension, a balloon is placed in the shaft's own millimetres.
        put(obj, "OriginX", datum.tip[0] - view.middle[0])
        put(obj, "OriginY", datum.tip[1] - view.middle[1])
        self._place(obj, (datum.at[0] / view.scale, datum.at[1] / view.scale))

    def _notes(self, notes: Sequence[str]) -> None:
        """One annotation for each line, since the DXF has only the first line of each."""
        for size in _NOTE_SIZES:
            lines = [line for note in notes for line in wrapped(note, _NOTES_WIDTH / size / EM)]
            if 1.6 * size * len(lines) <= _NOTES_HEIGHT:
                break
        pitch, first = min(1.8 * size, _NOTES_HEIGHT / len(lines)), None
        for row, line in enumerate(lines):
            obj = self._note(f"note{row}", say("Note"), line, size)
            offer(obj, MaxWidth=_NOTES_WIDTH * self.zoom)  # so that it is set from the left
            self._place(obj, (0.0, -row * pitch) if first else _NOTES_AT, beside=first)
            first = first or obj

    def _note(self, key: str, label: str, text: str, size: float) -> Any:
        obj = self._object(key, _NOTE, label)
        first, *others = obj.Text or [""]
        put(obj, "Text", [reworded(obj, first, printed(text)), *others])
        offer(obj, TextSize=size * self.zoom)
        return obj

    def _place(self, obj: Any, at: Point, beside: Any = None) -> None:
        x, y = (beside.X.Value, beside.Y.Value) if beside else (0.0, 0.0)
        offer(obj, X=x + at[0] * self.zoom, Y=y + at[1] * self.zoom)

    def _object(self, key: str, kind: str, label: str, parent: Any = None) -> Any:
        self._wanted.add(key)
        if key not in self._objects:
            self._objects[key] = obj = _new_object(self._page.Document, kind, parent)
            obj.SheetKey, obj.Label = key, localised(label)
            self._page.Views = [*self._page.Views, obj]  # addView may move it, or rescale it
            self._style(obj)
        return self._objects[key]

    def _style(self, obj: Any) -> None:
        """Line widths and sizes of text exist only in the window, and are set once for a paper."""
        if obj.ViewObject is not None and note_given(obj, zoom=self.zoom):
            if hasattr(obj.ViewObject, "Font"):
                obj.ViewObject.Font = _FONT
            for name, size in _STYLES.get(obj.TypeId, {}).items():
                if hasattr(obj.ViewObject, name):
                    setattr(obj.ViewObject, name, size * self.zoom)

    def _project(self, view: Any) -> None:
        """Have TechDraw draw the view now."""
        if not self._page.KeepUpdated:
            self._page.KeepUpdated = True
        put(view, "Rotation", 0.0)
        if hasattr(view, "ScrubCount"):
            # From 0.21 only a coarse view is drawn at once, and not in a thread. It is exact for
            # straight lines. Before that, a coarse view could show only faces.
            put(view, "ScrubCount", 0)
        put(view, "CoarseView", hasattr(view, "ScrubCount"))
        for each in (*view.Source, view):
            _recompute(each)

    def _hang(self, view: Any) -> None:
        vertices = list(_vertices(view))
        for obj in self._of(_DIMENSION):
            if obj.SheetKey.startswith(f"{view.SheetKey}_"):
                names = [_vertex_at(corner, vertices) for corner in obj.Corners]
                if not all(names):
                    _write(obj, _UNKNOWN)
                    note_given(obj, corners=None)
                else:
                    obj.References2D = [(view, name) for name in names]
        for user in set(view.InList) - {self._page}:
            _recompute(user)

    def _finish(self) -> None:
        for key in self._objects.keys() - self._wanted:
            take_off(self._objects.pop(key), self._page)
        put(self._drawing, "SheetObjects", list(self._objects.values()))
        for obj in self._objects.values():
            self._style(obj)
            if "Touched" in obj.State:
                _recompute(obj)

    def _of(self, kind: str) -> list[Any]:
        return [obj for obj in self._objects.values() if obj.TypeId == kind]


def take_off(obj: Any, page: Any) -> None:
    """Take an object off the page, and leave it to `delete_taken_off`.

    0.20 would repeat a deletion within a recompute, on whatever has that name later.
    """
    page.Views = [each for each in page.Views if each != obj]
    keep(obj, KEY, "")
    for name, nothing in (("References2D", []), ("Source", []), ("SourceView", None)):
        if hasattr(obj, name):
            setattr(obj, name, nothing)
    obj.purgeTouched()
    _hide(obj)


def delete_taken_off(document: Any) -> None:
    """Delete the objects that have lost their key."""
    views = (obj for obj in document.Objects if obj.TypeId in (_VIEW, _NOTE, _DIMENSION, _DATUM))
    for name in [obj.Name for obj in views if getattr(obj, KEY.name, None) == ""]:
        if document.getObject(name) is not None:  # a view takes its dimensions with it
            document.removeObject(name)


def forget_with(obj: Any) -> None:
    """A drawing's objects go with it, and a view's lines with the view."""
    for each in getattr(obj, "SheetObjects", ()):
        each.SheetKey = ""
    for lines in getattr(obj, "Source", ()) if hasattr(obj, KEY.name) else ():
        if hasattr(lines, KEY.name) and set(lines.InList) <= {obj}:
            obj.Document.removeObject(lines.Name)


def _hide(obj: Any) -> None:
    obj.Visibility = False
    if obj.ViewObject is not None:
        obj.ViewObject.ShowInTree = False


def _new_object(document: Any, kind: str, parent: Any) -> Any:
    names = {_VIEW: "View", _NOTE: "Note", _DIMENSION: "Dimension", _DATUM: "Datum"}
    obj = document.addObject(kind, f"Shaft{names[kind]}")
    KEY.add_to(obj)
    GIVEN.add_to(obj)
    if kind == _NOTE:
        obj.Font, obj.LineSpace = _FONT, 100
    elif kind == _VIEW:
        obj.Direction, obj.XDirection, obj.ScaleType = Vector(0, 0, 1), Vector(1, 0, 0), "Custom"
        for name in ("Direction", "XDirection", "Rotation", "CoarseView", "Source"):
            obj.setPropertyStatus(name, "Hidden")
    elif kind == _DIMENSION:
        _CORNERS.add_to(obj)
        obj.References2D = [(parent, "Vertex0"), (parent, "Vertex1")]  # until it is hung
    elif kind == _DATUM:
        ends = obj.getEnumerationsOfProperty("EndType")
        obj.EndType = next((end for end in ends if "triangle" in end.lower()), obj.EndType)
        obj.SourceView, obj.BubbleShape, obj.KinkLength = parent, "Square", 0
    return obj


def _new_lines(view: Any) -> Any:
    """The shape that a view shows. It is flat, and no part of the machine."""
    lines = view.Document.addObject("Part::Feature", "ShaftLines")
    KEY.add_to(lines)
    _hide(lines)
    return lines


def _write(dimension: Any, text: str) -> None:
    wording = reworded(dimension, dimension.FormatSpec, text)
    if wording != dimension.FormatSpec:
        dimension.Arbitrary, dimension.FormatSpec = True, wording


def _doubt_users_dimensions(view: Any) -> None:
    """A dimension that the user has added may now hang on another edge, so it says CHECK."""
    doubt = localised(say("CHECK"))
    for obj in set(view.InList):
        is_added = obj.isDerivedFrom(_DIMENSION) and not hasattr(obj, KEY.name)
        if is_added and not obj.FormatSpec.startswith(doubt):
            obj.FormatSpec = f"{doubt} {obj.FormatSpec}"


def _vertices(view: Any) -> Iterator[Vector]:
    with suppress(ValueError):  # which is how TechDraw tells that there are no more
        for index in count():
            yield view.getVertexByIndex(index).Point


def _vertex_at(corner: Vector, vertices: Sequence[Vector]) -> str:
    found = (n for n, vertex in enumerate(vertices) if vertex.distanceToPoint(corner) < SAME)
    return next((f"Vertex{n}" for n in found), "")


def _recompute(obj: Any) -> None:
    obj.recompute()
    obj.purgeTouched()
