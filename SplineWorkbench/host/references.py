"""Links from a support, load or mass to the geometry that it follows.

FreeCAD names a face by its number, which an edit can give to another face. So each link keeps
a record of what it pointed at, and a link that now points at something else is refused. On our
own solids that record is the element's meaning.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

import FreeCAD
import Part

from ..errors import InputError
from ..geometry.naming.seat import HOUSING
from ..geometry.naming.stand_ins import stands_for
from ..language import say
from .compat import element_name, path_of
from .family import containers_of, kind_of
from .fields import put
from .frames import due_move, outer_placement

Reference = tuple[Any, str | Sequence[str]]

_SAME = 1e-4  # mm, and the sine of an angle
_REMEDY = say("Pick its geometry again, or give it a typed position.")


def set_reference(obj: Any, reference: Reference | None) -> None:
    """Make `obj` follow a selection; with None, it stays where it was last measured."""
    if reference is None:
        obj.Reference = None
        obj.ReferenceRecord = ""
        return
    target, subnames = shortened(reference, obj.Shaft)
    for subname in subnames:
        _shape_at(obj.Label, target, subname)
    obj.Reference = (target, subnames) if subnames != [""] else target
    obj.ReferenceRecord = ""
    remember(obj)


def shortened(reference: Reference, shaft: Any) -> tuple[Any, list[str]]:
    """The same reference, starting below the shaft's containers. A link to one would be a cycle."""
    root, picked = reference
    around = containers_of(shaft)
    paths = []
    for subname in [picked] if isinstance(picked, str) else list(picked) or [""]:
        target = root
        while "." in subname and _is_container(target, around):
            name, _, rest = subname.partition(".")
            child = target.getSubObject(f"{name}.", retType=1)
            if child is None or name.startswith(";"):
                break
            target, subname = child, rest
        paths.append((target, subname))
    target = paths[0][0]
    if any(other != target for other, _ in paths):
        raise InputError(say("The selection is on several parts. Select geometry of one part."))
    if target.getLinkedObject(recursive=True) in around:
        raise InputError(
            say("{} holds the spline itself. Select a part or face in it.", target.Label)
        )
    return target, [subname for _, subname in paths]


def _is_container(obj: Any, around: list[Any]) -> bool:
    source = obj.getLinkedObject(recursive=True)
    return source in around or (source == obj and obj.hasExtension("App::GroupExtension"))


def link_of(obj: Any) -> tuple[Any, list[str]] | None:
    """The object that `obj` follows and the subnames in it; None if it follows nothing."""
    link = getattr(obj, "Reference", None)
    target, subnames = link if isinstance(link, tuple) else (link, [])
    return None if target is None else (target, list(subnames) or [""])


def describe(obj: Any) -> str:
    """What the object follows in words, such as "Bearing (Face3)"; "" if it follows nothing."""
    link = link_of(obj)
    if link is None:
        return ""
    target, subnames = link
    leaf = target.getSubObject(subnames[0], retType=1) or target
    path = target.Label if leaf == target else f"{target.Label} / {leaf.Label}"
    elements = ", ".join(filter(None, map(element_name, subnames)))
    return f"{path} ({elements})" if elements else path


def shapes(obj: Any) -> list[Any]:
    """The geometry that `obj` follows, placed in the world; none if its position is typed."""
    link = link_of(obj)
    record = json.loads(getattr(obj, "ReferenceRecord", "") or "{}")
    if link is None:
        if record:
            raise InputError(
                say("{} followed {}, which is gone. {}", obj.Label, record["text"], _REMEDY)
            )
        return []
    target, subnames = link
    if "Invalid" in target.State:
        raise InputError(
            say("{} follows {}, which has an error. Mend it.", obj.Label, target.Label)
        )
    found = [_shape_at(obj.Label, target, subname) for subname in subnames]
    is_as_recorded = record.get("names") == _names(target, subnames)
    for subname, before in zip(subnames, record.get("elements", ()), strict=False):
        is_followed = before and before.get("meaning") == _meaning(target, subname)
        is_ours_to_check = before and (is_as_recorded or is_followed)
        if is_ours_to_check and not _is_same_element(target, subname, before):
            raise InputError(
                say(
                    "{} followed {}, but an edit has renumbered that part's faces and edges. {}",
                    obj.Label,
                    record["text"],
                    _REMEDY,
                )
            )
    return found


def whole_part(obj: Any) -> Any:
    """The whole shape, placed in the world, of the part whose face or edge `obj` follows."""
    target, subnames = link_of(obj) or (obj.Shaft, [""])
    return _in_the_world(Part.getShape(target, subnames[0]), target, subnames[0])


def remember(obj: Any) -> None:
    """Note what the link points at now. Call this only for a link that is known to be right."""
    link = link_of(obj)
    if link is not None:
        target, subnames = link
        record = {
            "text": describe(obj),
            "names": _names(target, subnames),
            "elements": [_record(target, subname) for subname in subnames],
        }
        put(obj, "ReferenceRecord", json.dumps(record))


def renew_record(obj: Any) -> None:
    """Note again what the link points at, unless it now points at the wrong element."""
    with suppress(InputError):
        if kind_of(obj) and shapes(obj):
            remember(obj)


def owner_of(target: Any, subname: str) -> Any:
    """The object whose shape has the named element: a Link's source, or a Body's last feature."""
    leaf = target.getSubObject(path_of(subname), retType=1)
    source = None if leaf is None else leaf.getLinkedObject(recursive=True)
    return source.Tip if source and source.isDerivedFrom("PartDesign::Body") else source


def elements_of(obj: Any) -> dict[str, str]:
    """What each face, edge and vertex of one of our solids means; nothing for other objects."""
    return _parsed(getattr(obj, "Elements", "")) if kind_of(obj) else {}


@lru_cache(64)
def _parsed(text: str) -> dict[str, str]:
    return dict(json.loads(text or "{}"))


def _meaning(target: Any, subname: str) -> str:
    return elements_of(owner_of(target, subname)).get(element_name(subname), "")


def _names(target: Any, subnames: list[str]) -> list[str]:
    return [target.Name, *map(element_name, subnames)]


def _shape_at(label: str, target: Any, subname: str) -> Any:
    try:
        shape = Part.getShape(target, subname, needSubElement=True)
    except (RuntimeError, ValueError, IndexError, Part.OCCError):
        shape = Part.Shape()
    if shape.isNull() or not shape.Vertexes or "?" in subname:
        what = element_name(subname).lstrip("?") or subname or "shape"
        raise InputError(
            say("{} follows {}, which has no {}. {}", label, target.Label, what, _REMEDY)
        )
    return _in_the_world(shape, target, subname)


def _in_the_world(shape: Any, target: Any, subname: str) -> Any:
    """The shape, placed in the world. A nut's is put where the next recompute will put the nut."""
    outer = outer_placement(target)
    if (move := due_move(target.getSubObject(subname, retType=1))) is not None:
        nut = target.getSubObject(subname, retType=3)
        outer = outer.multiply(nut).multiply(move).multiply(nut.inverse())
    shape.Placement = outer.multiply(shape.Placement)
    return shape


def _siblings(target: Any, subname: str) -> tuple[list[Any], int]:
    """The part's faces (or edges, or vertices) in its own axes, and the named one's index."""
    name = element_name(subname)
    kind = name.rstrip("0123456789")
    attribute = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}.get(kind)
    if attribute is None:
        return [], 0
    whole = Part.getShape(target.getSubObject(subname, retType=1))
    whole.Placement = FreeCAD.Placement()
    return getattr(whole, attribute), int(name[len(kind) :]) - 1


def _record(target: Any, subname: str) -> dict[str, Any] | None:
    siblings, index = _siblings(target, subname)
    if not siblings:
        return None
    name = _meaning(target, subname)
    meaning = {"meaning": name, "housing": _housing_faces(target, subname)} if name else {}
    return {"count": len(siblings), **meaning, **_traits(siblings[index])}


def _housing_faces(target: Any, subname: str) -> int:
    """How many faces the housing under a seat has. A swap does not change that."""
    owner = owner_of(target, subname)
    while kind_of(owner) == "Seat":
        owner = owner.Base or getattr(owner, "BaseFeature", None)
    return 0 if owner is None else int(owner.Shape.countElement("Face"))


def _traits(element: Any) -> dict[str, Any]:
    if element.ShapeType == "Vertex":
        return {"type": "Point", "centre": list(element.Point), "axis": [0, 0, 0], "size": 0}
    is_face = element.ShapeType == "Face"
    if not is_face and element.Degenerated:
        return {**_traits(element.Vertexes[0]), "type": "Pole"}
    geometry = element.Surface if is_face else element.Curve
    axis = getattr(geometry, "Axis", getattr(geometry, "Direction", (0, 0, 0)))
    return {
        "type": type(geometry).__name__,
        "centre": list(element.CenterOfMass),
        "axis": list(axis),
        "size": element.Length,
    }


def _is_same_element(target: Any, subname: str, before: dict[str, Any]) -> bool:
    """Whether the subname still names the element that the record `before` describes."""

    def is_alike(traits: dict[str, Any]) -> bool:
        turn = FreeCAD.Vector(*traits["axis"]).cross(FreeCAD.Vector(*before["axis"]))
        return bool(traits["type"] == before["type"] and turn.Length < _SAME)

    def is_in_place(traits: dict[str, Any]) -> bool:
        shift = FreeCAD.Vector(*traits["centre"]) - FreeCAD.Vector(*before["centre"])
        return is_alike(traits) and bool(shift.Length < _SAME)

    siblings, index = _siblings(target, subname)
    now, is_recounted = _traits(siblings[index]), len(siblings) != before["count"]
    if "meaning" in before and (meaning := _meaning(target, subname)):
        if meaning != before["meaning"]:
            names = elements_of(owner_of(target, subname))
            if stands_for(element_name(subname), before["meaning"], names):
                return True
            return is_in_place(now) and abs(now["size"] - before["size"]) < _SAME
        if HOUSING not in meaning:
            return True
        is_recounted = _housing_faces(target, subname) != before.get("housing")
    if is_in_place(now):
        return True
    if is_recounted or not is_alike(now):
        return False
    # It has moved. That is a change of a dimension, unless the old one is there by another number.
    return not any(
        is_in_place(other) and abs(other["size"] - before["size"]) < _SAME
        for other in map(_traits, siblings)
    )
