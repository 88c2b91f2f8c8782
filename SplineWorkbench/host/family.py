"""Finding the objects that belong to one spline."""

from __future__ import annotations

from typing import Any

import Part

from ..errors import InputError
from ..language import say
from .compat import HAS_ELEMENT_NAMES

ITEM_KINDS = ("Support", "Load", "DistributedLoad", "Mass", "Move", "Section")


def kind_of(obj: Any) -> str:
    """The kind of one of our objects, such as "Shaft"; "" for any other object, or a Link."""
    kind = getattr(obj, "SplineKind", "")
    return str(kind) if kind and obj.getLinkedObject(recursive=True) == obj else ""


def shafts(document: Any) -> list[Any]:
    """The document's own spline shafts, without Links to them."""
    return [obj for obj in document.findObjects("Part::Feature") if kind_of(obj) == "Shaft"]


def sizings(document: Any) -> list[Any]:
    """The document's own sizings."""
    groups = document.findObjects("App::DocumentObjectGroup")
    return [obj for obj in groups if kind_of(obj) == "Sizing"]


def shaft_of(obj: Any) -> Any:
    """The shaft of any of our objects, or of a Link to one; None for anything else."""
    if not getattr(obj, "SplineKind", ""):
        return None
    obj = obj.getLinkedObject(recursive=True)
    if kind_of(obj) == "Shaft":
        return obj
    if hasattr(obj, "Shaft"):
        return obj.Shaft
    # Shaft ends do not link to their shaft: it links to them.
    return next((user for user in obj.InList if kind_of(user) == "Shaft"), None)


def members(shaft: Any, *kinds: str) -> list[Any]:
    """The shaft's objects of these kinds, in the order in which they were made."""
    found = {obj.ID: obj for obj in shaft.InList if kind_of(obj) in kinds and obj.Shaft == shaft}
    return [found[key] for key in sorted(found)]


def nuts(shaft: Any) -> list[Any]:
    """The spline nuts along z, then the screw nut if there is one."""
    return sorted(members(shaft, "Nut"), key=lambda nut: (nut.Role == "screw", nut.Position.Value))


def spline_nuts(shaft: Any) -> list[Any]:
    """The nuts along z, without a screw nut."""
    return [nut for nut in nuts(shaft) if nut.Role == "spline"]


def sizing_of(shaft: Any) -> Any:
    """The shaft's sizing object. A shaft that has lost it is refused."""
    found = members(shaft, "Sizing")
    if not found:
        raise InputError(say("{} has lost its sizing. Run Repair to make a new one.", shaft.Label))
    return found[0]


def discard(obj: Any) -> None:
    """Delete a nut, label or joint. It is emptied first, since its deletion may have to wait."""
    if hasattr(obj, "Shaft"):
        obj.Shaft = None
    if hasattr(obj, "Shape"):
        obj.Shape = Part.Shape()
    for holder in obj.InList:
        if obj in getattr(holder, "Group", ()):
            holder.Group = [other for other in holder.Group if other != obj]
    # 0.20 repeats a delayed deletion after every recompute, of whatever has that name by then.
    would_repeat = not HAS_ELEMENT_NAMES and obj.Document.Recomputing and kind_of(obj) == "Nut"
    if may_delete(obj.Document) and not would_repeat:  # or it goes at the next tidying up
        obj.Document.removeObject(obj.Name)


def may_delete(document: Any) -> bool:
    """Whether a deletion now would open no undo step of its own, which would also clear Redo."""
    return bool(document.HasPendingTransaction or not (document.UndoCount or document.RedoCount))


def is_discarded(obj: Any) -> bool:
    """Whether it is a nut or joint of ours that `discard` has emptied, and FreeCAD still holds."""
    if kind_of(obj) == "Nut":
        return getattr(obj, "Shaft", obj) is None and obj.Shape.isNull()
    return hasattr(obj, "SplineShaft") and not obj.InList


def is_folder(obj: Any) -> bool:
    """Whether it is a plain group of the tree, which places nothing. A sizing is one."""
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def folders_of(obj: Any) -> list[Any]:
    """The folders that list the object."""
    return [user for user in set(obj.InList) if is_folder(user) and user.hasObject(obj)]


def container_of(obj: Any) -> Any:
    """The Part, Body or Assembly that holds the object; None at the document's root."""
    return obj.getParentGeoFeatureGroup()


def containers_of(obj: Any) -> list[Any]:
    """Every container around the object, the innermost first."""
    container = container_of(obj)
    return [] if container is None else [container, *containers_of(container)]


def dependencies_of(shaft: Any) -> dict[str, str]:
    """The full name of each object that the duty is read from or placed by, and its container's."""
    pending = [shaft, *members(shaft, "Sizing", "Nut", *ITEM_KINDS)]
    pending += [source for obj in pending for source in getattr(obj, "Sources", ())]
    found: dict[str, Any] = {}
    while pending:
        obj = pending.pop()
        if obj.FullName not in found:
            found[obj.FullName] = obj
            pending += obj.OutList
    holders: dict[str, str] = {}
    for obj in found.values():
        if getattr(obj, "SplineKind", "") != "Label":
            chain = [each.FullName for each in (obj, *containers_of(obj))]
            holders.update(zip(chain, [*chain[1:], ""], strict=True))
    return holders


def with_linked_documents(document: Any) -> list[Any]:
    """The document, and then every file that it links to, directly or through another."""
    found = [document]
    for each in found:
        found += [other for other in each.OutList if other not in found]
    return found
