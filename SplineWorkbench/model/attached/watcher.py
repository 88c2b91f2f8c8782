"""Notes what is picked on our solids, and brings other files up to date when their turn comes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ...host import observer
from ...host.compat import is_replaying
from ...host.family import kind_of, with_linked_documents
from ...host.references import elements_of
from ...host.state import state_of
from .follow import follow, follow_on_opening, keep, note_for, note_picked
from .links import Link, links_to, names_elements


class LinkWatcher:
    """A listener that keeps links to our solids on the faces and edges that were picked."""

    def start(self) -> None:
        """Begin to listen. The file that has the first spline may be opening just now."""
        for document in _documents():
            state_of(document).is_newly_opened = document.Restoring
        observer.subscribe(self)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """Note a new pick, or that other files have a solid to follow."""
        if obj.Document.Restoring and not obj.Document.Importing:
            state_of(obj.Document).is_newly_opened = True
        elif name == "Elements" and kind_of(obj):
            for document in _documents():
                state_of(document).linked_solid_changed |= document != obj.Document
        elif _is_a_link(obj, name) and not _is_renumbering():
            note_picked(Link(obj, name))

    def slotActivateDocument(self, document: Any) -> None:
        """The user turns to this document, or has just opened it."""
        if not any(map(is_replaying, _documents())):
            for opened in [each for each in _documents() if state_of(each).is_newly_opened]:
                _follow_other_files(opened)
            _follow_other_files(document)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """Its links, and those of the files that are recomputed with it, must be right first."""
        if is_replaying(document):
            return
        for each in with_linked_documents(document):
            _follow_other_files(each)
        seats = state_of(document).seats_to_take_joints
        while seats:
            if kind_of(seat := document.getObject(seats.pop())) == "Seat":
                seat.Proxy.take_joints(seat)

    def slotStartSaveDocument(self, document: Any, _path: str) -> None:
        """The solids of other files may be swapped while this one is closed."""
        _follow_other_files(document)
        for link in _foreign_links(document):
            keep(link, note_for(link))

    def slotDeletedObject(self, obj: Any) -> None:
        """A seat gives its housing back what it took over."""
        if kind_of(obj) == "Seat" and obj.Proxy and not is_replaying(obj.Document):
            obj.Proxy.hand_back(obj)


def _follow_other_files(document: Any) -> None:
    """Bring the document's links up to date, if it is newly opened or a solid has changed."""
    state = state_of(document)
    is_opened, is_changed = state.is_newly_opened, state.linked_solid_changed
    state.is_newly_opened = state.linked_solid_changed = False
    if is_opened:
        follow_on_opening(list(_foreign_links(document)))
    elif is_changed:
        for link in _foreign_links(document):
            follow(link, note_for(link))


def _documents() -> list[Any]:
    return list(FreeCAD.listDocuments().values())


def _is_renumbering() -> bool:
    """FreeCAD changes links too, whenever a shape is replaced."""
    return any(doc.Recomputing or is_replaying(doc) for doc in _documents())


def _is_a_link(obj: Any, name: str) -> bool:
    try:
        return names_elements(obj, name)
    except AttributeError:  # it is still being added
        return False


def _foreign_links(document: Any) -> Iterator[Link]:
    """Those of the document that lead to our solids in other files, each once."""
    seen = set()
    for other in with_linked_documents(document)[1:]:
        for solid in filter(elements_of, other.findObjects("Part::Feature")):
            for link in links_to(solid):
                if link.user.Document == document and (link.user.Name, link.name) not in seen:
                    seen.add((link.user.Name, link.name))
                    yield link


LINK_WATCHER = LinkWatcher()
