"""Keeping links on their meanings while a solid's elements are renumbered.

From 1.0, FreeCAD does most of this itself once the shape carries the meanings as its element
names. What is left is 0.20, a joint's edge within a face, and files from before there were names.
For those, the object that has the link keeps a note of what it means.

Another file is brought up to date only when it is itself opened, shown, recomputed or saved.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timezone
from typing import Any

import FreeCAD

from ...geometry.naming.elements import Names, twin
from ...geometry.naming.stand_ins import element_for, nose_renamed
from ...host import references
from ...host.compat import (
    HAS_ELEMENT_NAMES,
    element_name,
    lasting_names,
    path_of,
    with_element_names,
)
from ...host.fields import INTERNAL, TEXT, Field, put
from ...host.inputs import Inputs
from ...host.references import elements_of, owner_of
from ...host.state import state_of
from ...language import localised, say
from .links import GONE, Link, edges_in, kind_of_element, links_to

FIELDS = (
    Field("Elements", TEXT, "Spline", "What each face, edge and vertex means", flags=INTERNAL),
    Field("FirstElements", TEXT, "Spline", "The same, as saved without names", flags=INTERNAL),
)
_NOTES = Field("SplineElements", TEXT, "Spline", "What its links mean", flags=INTERNAL)
_HELD = "held"  # in a note: we have detached this end of a joint, while its element is gone

Note = list[tuple[str, str]]  # for each pick: its element as it was written, and what that means


_is_writing = False


@contextmanager
def writing() -> Iterator[None]:
    """Within this we set links ourselves, so a link that changes has not been picked anew."""
    global _is_writing
    before, _is_writing = _is_writing, True
    try:
        yield
    finally:
        _is_writing = before


def replace_shape(solid: Any, shape: Any, names: Names) -> None:
    """Give the solid a new shape, and take along what is attached to the old one."""
    links = links_to(solid)
    with writing():
        _name_saved_shape(solid, links)
        notes = [note_for(link) for link in links]
        were_whole = [not _lacking(*pair) for pair in zip(links, notes, strict=True)]
        renamed = _renamed(solid, shape, names, {meaning for note in notes for _, meaning in note})
        notes = [
            [
                (element, renamed.get(meaning, meaning) if owner == solid else meaning)
                for owner, (element, meaning) in zip(link.owners, note, strict=True)
            ]
            for link, note in zip(links, notes, strict=True)
        ]
        solid.Shape = with_element_names(shape, names)
        put(solid, "Elements", json.dumps(names))
        for link, note, was_whole in zip(links, notes, were_whole, strict=True):
            if len(link.picks) != len(note):  # the object has dropped what it lost
                _warn(link, solid)
            elif link.user.Document == solid.Document or link.user.Document.Recomputing:
                follow(link, note, was_whole=was_whole)
            else:
                _unsaved(link)[_key(link)] = note


def _renamed(solid: Any, shape: Any, names: Names, meant: set[str]) -> dict[str, str]:
    """New meanings for old ones, where an element is still there but has been given another name.

    That happens to a housing's faces after an edit, or in a newer FreeCAD.
    """
    lost = meant - set(names.values())
    return nose_renamed(elements_of(solid), names) | {
        meaning: names[same]
        for element, meaning in elements_of(solid).items()
        if meaning in lost and (same := twin(solid.Shape.getElement(element), shape))
    }


def _name_saved_shape(solid: Any, links: list[Link]) -> None:
    """Give element names to a shape that FreeCAD 0.20 or an earlier release saved without them."""
    names = elements_of(solid)
    if solid.FirstElements and "until" not in (first := json.loads(solid.FirstElements)):
        now = datetime.now(timezone.utc).timestamp()
        solid.FirstElements = json.dumps(first | {"until": int(now)})
        for link in links:
            if link.name == "Reference" and link.user.Document == solid.Document:
                references.renew_record(link.user)
    is_named = lasting_names(solid.Shape).get("Face1", "").partition(";")[0] == names.get("Face1")
    if names and HAS_ELEMENT_NAMES and not is_named:
        solid.Shape = with_element_names(solid.Shape.copy(), names)


def note_for(link: Link, *, is_picked_anew: bool = False) -> Note:
    """The meaning of each pick: from the link's saved note if that still holds, else by number."""
    saved = _unsaved(link).get(_key(link)) or _saved(link.user).get(link.name, [])
    if is_picked_anew:
        lost = {element: meaning for element, meaning in saved if element.startswith(GONE)}
        return [(element, lost.get(element, meaning)) for element, meaning in _read(link)]
    note = _read(link)
    for position, (noted, meaning) in enumerate(saved[: len(note)]):
        element = note[position][0]
        if HAS_ELEMENT_NAMES and link.counts_in_its_face(position):
            # FreeCAD renumbers it as if it were counted in the whole shape.
            holds = note[0][1] in ("", saved[0][1]) and kind_of_element(noted) == "Edge"
        else:
            holds = element == noted or element.startswith(GONE)
        if holds:
            note[position] = (element, meaning)
    return note


def _read(link: Link) -> Note:
    note: Note = []
    for position, (target, subname) in enumerate(link.picks):
        solid, element = owner_of(target, subname), element_name(subname)
        whole = element
        if link.counts_in_its_face(position):
            edges = edges_in(solid.Shape, note[0][0]) if note[0][1] else []
            whole = {f"Edge{number}": edge for number, edge in enumerate(edges, 1)}.get(element, "")
        note.append((element, elements_of(solid).get(whole, "")))
    return note


def follow(link: Link, note: Note, *, was_whole: bool = True) -> None:
    """Put each pick on the element that has its meaning now, or mark it as gone."""
    picks = link.picks
    for position, (solid, (_, meaning)) in enumerate(zip(link.owners, note, strict=True)):
        target, subname = picks[position]
        names = elements_of(solid)
        counted = {element: element for element in names}  # and what the link calls each
        if link.counts_in_its_face(position):
            face = element_name(picks[0][1])
            edges = enumerate(edges_in(solid.Shape, face) if face in names else (), 1)
            counted = {edge: f"Edge{number}" for number, edge in edges}
        if meaning and counted:
            before = element_name(subname)
            # A mark would make a sketch of 0.20 delete its constraints.
            is_spared = link.name == "ExternalGeometry" and not HAS_ELEMENT_NAMES
            lost = before if is_spared or not before else GONE + before.lstrip(GONE)
            now = counted.get(element_for(meaning, names, counted), lost)
            picks[position] = (target, subname if now == before else path_of(subname) + now)
    is_changed, lacking = picks != link.picks, _lacking(link, note)
    with writing():
        link.write(picks)
        is_stood_in = [each[1] for each in note] != [each[1] for each in _read(link)]
        if is_changed or lacking or is_stood_in or _is_noted(link):
            elements = (element_name(subname) for _, subname in link.picks)
            keep(link, [(element, each[1]) for element, each in zip(elements, note, strict=True)])
        if link.is_joint:
            _hold(link, is_lost=any(GONE in subname for _, subname in picks))
    if lacking and was_whole:
        _warn(link, lacking[0])


def follow_on_opening(links: list[Link]) -> None:
    """Follow the links of a newly opened file, whose solids may have changed in the meantime."""
    unnoted = [link for link in links if not _is_noted(link)]
    notes = [_note_from_before_names(link) or note_for(link) for link in links]
    by_name = [link for link in unnoted if HAS_ELEMENT_NAMES and not _note_from_before_names(link)]
    solids = {obj.FullName: obj for link in by_name for obj in link.owners if elements_of(obj)}
    with writing():
        for solid in solids.values():
            _look_up_names(solid)
    for link, note in zip(links, notes, strict=True):
        follow(link, note_for(link) if link in by_name else note)


def _look_up_names(solid: Any) -> None:
    """Set the solid's shape again, since FreeCAD 1.0 looks up saved element names only then."""
    was_touched = "Touched" in solid.State
    with Inputs.showing():
        solid.Shape = with_element_names(solid.Shape.copy(), elements_of(solid))
    if not was_touched:
        solid.purgeTouched()


def _note_from_before_names(link: Link) -> Note:
    """The note for a link whose file was saved before its solid had names; empty for any other."""
    if _is_noted(link):
        return []
    note, is_older = _read(link), False
    for position, solid in enumerate(link.owners):
        first = json.loads(getattr(solid, "FirstElements", "") or "{}")
        is_foreign = first and solid.Document != link.user.Document
        if is_foreign and _saved_at(link.user.Document) < first.get("until", float("inf")):
            is_older, element = True, note[position][0]
            if link.counts_in_its_face(position):
                edges = enumerate(first["edges"].get(note[0][0], ()), 1)
                element = {f"Edge{number}": edge for number, edge in edges}.get(element, "")
            note[position] = (note[position][0], first["names"].get(element, ""))
    return note if is_older else []


def adopt(solid: Any, names: Names) -> None:
    """Store the meanings of a shape that has just been opened.

    The first time, its numbering is stored too, because files that are closed still use those
    numbers.
    """
    if not solid.Elements:
        faces = [element for element in names if element.startswith("Face")]
        edges = {face: edges_in(solid.Shape, face) for face in faces}
        solid.FirstElements = json.dumps({"names": names, "edges": edges})
    put(solid, "Elements", json.dumps(names))


def keep(link: Link, note: Note) -> None:
    """Save the note in the object that has the link."""
    _unsaved(link).pop(_key(link), None)
    if any(meaning for _, meaning in note) or link.name in _saved(link.user):
        _save(link.user, link.name, note)


def _save(user: Any, key: str, value: Any) -> None:
    was_touched = "Touched" in user.State
    with Inputs.showing():
        if _NOTES.name not in user.PropertiesList:
            _NOTES.add_to(user)
        put(user, _NOTES.name, json.dumps(_saved(user) | {key: value}))
    if not was_touched:
        user.purgeTouched()


def _saved(user: Any) -> dict[str, Any]:
    has_notes = _NOTES.name in user.PropertiesList  # a Link would show its source's
    return dict(json.loads(getattr(user, _NOTES.name) or "{}")) if has_notes else {}


def _is_noted(link: Link) -> bool:
    return link.name in _saved(link.user) or _key(link) in _unsaved(link)


def _hold(link: Link, *, is_lost: bool) -> None:
    """Detach a joint's end while its element is gone, or the part would jump to its origin."""
    joint, flag, key = link.user, f"Detach{link.name[-1]}", f"{_HELD} {link.name}"
    is_held = _saved(joint).get(key, False)
    if is_lost != is_held and (is_held or not getattr(joint, flag)):
        setattr(joint, flag, is_lost)
        _save(joint, key, is_lost)


def note_picked(link: Link) -> None:
    """Note what a link means that has just been set, unless we have set it ourselves."""
    if _is_writing:
        return
    note = note_for(link, is_picked_anew=True)
    if link.is_joint or not HAS_ELEMENT_NAMES or _is_noted(link):
        keep(link, note)
    if link.is_joint and not _lacking(link, note):
        _hold(link, is_lost=False)


def _lacking(link: Link, note: Note) -> list[Any]:
    """The link's solids that no longer have an element with the meaning that was picked."""
    return [
        solid
        for solid, (_, meaning) in zip(link.owners, note, strict=True)
        if meaning and (names := elements_of(solid)) and not element_for(meaning, names)
    ]


def _warn(link: Link, solid: Any) -> None:
    message = say(
        "{} was attached to a face, an edge or a corner that {} no longer has. Pick its geometry "
        "again, or undo the change.",
        link.user.Label,
        solid.Label,
    )
    FreeCAD.Console.PrintWarning(f"{localised(message)}\n")


def _saved_at(document: Any) -> float:
    try:
        return datetime.fromisoformat(document.LastModifiedDate.replace("Z", "+00:00")).timestamp()
    except ValueError:
        return float("inf")


def _unsaved(link: Link) -> dict[tuple[str, str], Note]:
    """The notes that wait for the link's file to be shown, recomputed or saved."""
    return state_of(link.user.Document).unsaved_notes


def _key(link: Link) -> tuple[str, str]:
    return link.user.Name, link.name
