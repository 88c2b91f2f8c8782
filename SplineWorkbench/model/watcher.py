"""Keeps sizings honest about changes that FreeCAD's dependency graph cannot carry.

A sizing lies inside its shaft's container, so it cannot depend on that container, nor on the
joints in it. This listener withdraws the verdict as soon as any input changes, and sees that
the next recompute renews it.
"""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..host import observer
from ..host.compat import is_replaying
from ..host.family import (
    ITEM_KINDS,
    dependencies_of,
    is_discarded,
    kind_of,
    sizings,
    with_linked_documents,
)
from ..host.inputs import Inputs
from ..host.migrations import is_newer
from ..host.state import state_of
from .actions import folders, tidy
from .detect.memory import MEMORY, is_seen_from, may_be_found
from .mating.anchor import give_way_to
from .sizing_fields import OUT_OF_DATE
from .sizing_object import expire, is_current, refresh, renew, withdraw_if_stripped

_COSMETIC = {"Label2", "Proxy", "_GroupTouched"}
_LABEL_MATTERS = {*ITEM_KINDS, "Shaft", "Nut"}


class Watcher:
    """A listener to all documents, which leaves alone those that no spline reads."""

    def start(self) -> None:
        """Begin to listen."""
        observer.subscribe(self)

    def slotAddedSplineObject(self, obj: Any) -> None:
        """It may be a sizing."""
        state_of(obj.Document).sizings = None

    def slotCreatedObject(self, obj: Any) -> None:
        """A paste may bring a load, a nut or a part that lies on an axis."""
        # What is pasted gets its shape and its links without a change being announced.
        if obj.Document.Importing:
            MEMORY.note_replayed(obj.Document)
            _note_untidy(obj)
            for sizing in _sizings_in(obj.Document):
                _put_out_of_date(sizing)

    def slotBeforeChangeObject(self, obj: Any, name: str) -> None:
        """Let a spline that is dragged into a folder go there whole."""
        if name == "Group" and _is_regrouped_by_the_user(obj):
            folders.before_regrouping(obj)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """Withdraw each verdict that the change could alter."""
        if name in _COSMETIC or obj.Name is None:  # an undo has just taken it out
            return
        if name == "Group" and _is_regrouped_by_the_user(obj):
            folders.after_regrouping(obj)
        if name in ("Reference1", "Reference2") and _is_joined_by_hand(obj):
            give_way_to(obj)
        spared, document = MEMORY.note_change(obj, name), obj.Document
        is_edit = Inputs.is_edit(obj)
        if (
            not (is_edit or document.Transacting)
            or not _is_an_input(obj, name)
            or is_discarded(obj)
        ):
            return
        if is_edit and name != "Placement":
            _note_untidy(obj)
        for sizing in _sizings_that_see(document):
            may_be_near = _may_be_near(sizing, obj, name, spared)
            if name in ("Group", "Visibility"):
                is_ours = name == "Group" and sizing.Document == document
                is_due = may_be_near or (is_ours and _has_other_dependencies(sizing))
            else:
                is_due = may_be_near or _depends_on(sizing, obj)
            if is_due:
                _put_out_of_date(sizing)

    def slotDeletedObject(self, obj: Any) -> None:
        """Withdraw each verdict that rests on an object that is about to go."""
        spared, document = MEMORY.note_deleted(obj), obj.Document
        states = map(state_of, with_linked_documents(document) if document.Transacting else ())
        if any(state.has_had_a_spline for state in states):
            tidy.drop_external_links(obj)
        if document.Restoring or getattr(obj, "SplineKind", "") == "Label" or is_discarded(obj):
            return
        if not is_replaying(document):
            _note_untidy(obj)
        for sizing in _sizings_that_see(document):
            if _may_be_near(sizing, obj, "Name", spared) or _depends_on(sizing, obj):
                _put_out_of_date(sizing)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Tidy up while that still belongs to the user's undo step."""
        for document in () if is_aborted else FreeCAD.listDocuments().values():
            if state_of(document).needs_tidying and document.HasPendingTransaction:
                # Only a reading tells which labels are wanted. Its verdict may not stand yet.
                for sizing in _tidy(document):
                    if sizing.Labelled:
                        refresh(sizing)
                    _put_out_of_date(sizing)
                state_of(document).needs_tidying = False

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """Add and remove nuts while FreeCAD can still take them into this recompute."""
        if not is_replaying(document):
            if state_of(document).needs_tidying:
                withdraw_if_stripped(document)  # such objects may have been pasted
            for obj in filter(None, map(document.getObject, state_of(document).left_behind)):
                obj.touch()
            _tidy(document)

    def slotRecomputedDocument(self, document: Any) -> None:
        """Renew the verdicts that the recompute itself has left out of date."""
        # An Assembly solves after its contents, a failed input makes FreeCAD skip the sizing,
        # and a parent recomputes only what it links to.
        if is_replaying(document):
            return
        has_failed = MEMORY.note_recomputed(document)
        due = [s for s in _all_sizings() if _is_out_of_date(s) or s.Shaft in has_failed]
        read = {each.Name for each in with_linked_documents(document)} if due else set()
        for sizing in due:
            home = sizing.Document
            if home == document or (home.Name in read and _is_ready(home)):
                renew(sizing, read)
        state_of(document).left_behind.clear()
        if document.HasPendingTransaction:
            state_of(document).needs_tidying = False

    def slotUndoDocument(self, document: Any) -> None:
        """Check the verdicts that came back with the step."""
        MEMORY.note_replayed(document)
        _forget_dependencies()
        state = state_of(document)
        state.sizings, state.needs_tidying = None, False
        state.out_of_date, state.unchecked = set(), set()
        # Neither a recompute nor a change in a linked file need be part of the step.
        for sizing in _sizings_in(document):
            state.unchecked.add(sizing.Name)
            if not is_current(sizing):
                _put_out_of_date(sizing)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def slotDeletedDocument(self, document: Any) -> None:
        """Withdraw the verdicts that read the closed file, and let go of it."""
        for sizing in _sizings_that_see(document):
            if sizing.Document != document:
                _put_out_of_date(sizing)
        MEMORY.note_closed(document)
        _forget_dependencies()


def _sizings_in(document: Any) -> list[Any]:
    """Those that this release can size. Every change asks for them, so their names are kept."""
    state = state_of(document)
    if state.sizings is None:
        state.sizings = [obj.Name for obj in sizings(document)]
        state.has_had_a_spline |= bool(state.sizings)
    found = map(document.getObject, state.sizings)
    return [obj for obj in found if getattr(obj, "Proxy", None) and not is_newer(obj)]


def _all_sizings() -> list[Any]:
    return [each for home in FreeCAD.listDocuments().values() for each in _sizings_in(home)]


def _sizings_that_see(document: Any) -> list[Any]:
    """Those of that document and of the ones that link to it, unless they are out of date."""
    return [
        sizing
        for sizing in _all_sizings()
        if not _is_withdrawn(sizing) and sizing.Shaft is not None
        if not is_replaying(sizing.Document)
        if sizing.Document == document or document in with_linked_documents(sizing.Document)
    ]


def _is_out_of_date(sizing: Any) -> bool:
    return sizing.Name in state_of(sizing.Document).out_of_date


def _is_withdrawn(sizing: Any) -> bool:
    """Within a recompute a sizing is only noted as out of date, and may outlast it so."""
    is_shown = sizing.Document.Recomputing or sizing.Verdict == OUT_OF_DATE
    return _is_out_of_date(sizing) and bool(is_shown)


def _put_out_of_date(sizing: Any) -> None:
    state_of(sizing.Document).out_of_date.add(sizing.Name)
    if not sizing.Document.Recomputing:
        expire(sizing)
        # What is touched behind the back of a parent's recompute is reported as an error.
        running = (each for each in FreeCAD.listDocuments().values() if each.Recomputing)
        if not any(sizing.Document in with_linked_documents(each) for each in running):
            sizing.touch()


def _depends_on(sizing: Any, obj: Any) -> bool:
    if getattr(obj, "SplineKind", "") and getattr(obj, "Shaft", None) == sizing.Shaft:
        return True
    known = state_of(sizing.Document).dependencies
    if sizing.Name not in known:
        known[sizing.Name] = dependencies_of(sizing.Shaft)
    return obj.FullName in known[sizing.Name]


def _has_other_dependencies(sizing: Any) -> bool:
    return state_of(sizing.Document).dependencies.get(sizing.Name) != dependencies_of(sizing.Shaft)


def _forget_dependencies() -> None:
    """In every document, since a sizing may depend on objects in any of them."""
    for document in FreeCAD.listDocuments().values():
        state_of(document).dependencies.clear()


def _note_untidy(obj: Any) -> None:
    if obj.Name.startswith(("Spline", "Joint", "GroundedJoint")):
        state_of(obj.Document).needs_tidying = True


def _tidy(document: Any) -> list[Any]:
    """Give each spline the members that it needs. Touch and return the sizings that are due."""
    tidy.complete_pasted(document)
    state = state_of(document)
    due = [
        sizing
        for sizing in _sizings_in(document)
        if sizing.Verdict == OUT_OF_DATE or sizing.Name in state.out_of_date | state.unchecked
        if sizing.Shaft is not None
    ]
    for sizing in due:
        tidy.fit_members(sizing)
        sizing.touch()
    tidy.remove_orphans(document)
    return due


def _is_regrouped_by_the_user(group: Any) -> bool:
    document = group.Document
    return bool(group.Name) and not is_replaying(document) and bool(_sizings_in(document))


def _is_an_input(obj: Any, name: str) -> bool:
    """Whether a change of this property could alter any duty."""
    kind = getattr(obj, "SplineKind", "")
    if name == "Label":  # an Analysis's names its load case
        return kind in _LABEL_MATTERS or obj.isDerivedFrom("Fem::FemAnalysis")
    if not kind or name == "Visibility":
        return True
    is_being_made = getattr(obj, "Proxy", obj) is None
    is_result = kind == "Label" or name == "Group" or "Output" in obj.getTypeOfProperty(name)
    return not (is_being_made or is_result)


def _is_joined_by_hand(obj: Any) -> bool:
    """Whether it is a whole joint, whose end was not set by FreeCAD's own replay or renumbering."""
    is_whole = all(hasattr(obj, name) for name in ("JointType", "Reference1", "Reference2"))
    return is_whole and not (is_replaying(obj.Document) or obj.Document.Recomputing)


def _may_be_near(sizing: Any, obj: Any, name: str, spared: set[str]) -> bool:
    if sizing.Shaft.FullName in spared or not may_be_found(obj):
        return False
    return obj.Document == sizing.Document or is_seen_from(sizing.Document, obj, name)


def _is_ready(document: Any) -> bool:
    """Whether a parent's recompute has left no shape of this linked file to be made again."""
    solids = (obj for obj in document.Objects if kind_of(obj) not in ("Sizing", *ITEM_KINDS))
    return not document.Partial and not any(
        obj.MustExecute for obj in solids if not obj.hasExtension("App::GroupExtension")
    )


WATCHER = Watcher()
