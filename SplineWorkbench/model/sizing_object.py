"""The sizing of one spline: a group that holds its inputs, and shows its results."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import FreeCAD

from ..errors import InputError
from ..host import references
from ..host.family import ITEM_KINDS, dependencies_of, members, nuts, sizings
from ..host.fields import derived, is_bound, put, set_value
from ..host.inputs import Inputs
from ..host.migrations import is_newer
from ..host.part import catalog_change
from ..host.state import state_of
from ..language import localised, say
from ..moved import names_that_left
from ..report.wording import governing_text, outcome_label
from ..sizing.result import Result
from .detect.search import keep_roles
from .joints import follow_expressions
from .labels import annotate, glyphs
from .nut import place_nuts
from .read import Reading, item_values, reading, refuse_stripped, refuse_unusable
from .room_for_ends import renew_warnings
from .seat import warn_of_walls
from .sizing_fields import CHECK_VALUES, FIELDS, NO_VERDICT, OUT_OF_DATE
from .stroke import keep_far_end

__getattr__ = names_that_left(__name__)

_SORTED = 1  # an option of getDependentObjects
_MOST_ROUNDS = 3  # for a sizing and the parts that follow it to agree


class Sizing(Inputs):
    """It is recomputed after all that it reads, and sizes the spline then."""

    kind = "Sizing"
    type_id = "App::DocumentObjectGroupPython"
    fields = FIELDS

    def onDocumentRestored(self, obj: Any) -> None:
        """A saved verdict stands, unless what it rests on may have changed."""
        super().onDocumentRestored(obj)
        if obj.Shaft is not None and not is_newer(obj):
            state_of(obj.Document).unchecked.add(obj.Name)
            with suppress(InputError):
                _show_catalog_note(obj)
            # A linked file may have changed since. The GUI calls `confirm` once all is loaded.
            if obj.Document.OutList and (obj.Document.Partial or not FreeCAD.GuiUp):
                state_of(obj.Document).out_of_date.add(obj.Name)
                withdraw(obj, OUT_OF_DATE, say("It links to other files. Recompute it."))

    def onChanged(self, obj: Any, name: str) -> None:
        """A reversed stroke grows and shrinks at travel 0."""
        super().onChanged(obj, name)
        if name == "Stroke":
            keep_far_end(obj)

    def update(self, obj: Any) -> None:
        """Size the spline."""
        super().update(obj)
        refresh(obj)


def refresh(sizing: Any) -> None:
    """Bring results, symbols and labels up to date. Bad input becomes a message."""
    shaft = sizing.Shaft
    if shaft is None:
        withdraw(
            sizing, NO_VERDICT, say("{} has lost its shaft. Undo, or delete it.", sizing.Label)
        )
        return
    with Inputs.showing(), derived(sizing):
        try:
            refuse_unusable(shaft)
            place_nuts(shaft)
            follow_expressions(shaft)
            renew_warnings(shaft)
            warn_of_walls(shaft)
            keep_roles(sizing)
            found = _read_and_show(shaft)
            result = found.check()
        except InputError as error:
            withdraw(sizing, NO_VERDICT, error.message)
        except BaseException:
            withdraw(sizing, NO_VERDICT, say("The sizing failed: see the Report view."))
            raise
        else:
            _show(sizing, _results(result))
            _show_catalog_note(sizing)
            annotate.update(sizing, found, result)
        put(sizing, "Nuts", nuts(shaft))
    state = state_of(sizing.Document)
    state.out_of_date.discard(sizing.Name)
    state.unchecked.discard(sizing.Name)
    state.dependencies[sizing.Name] = dependencies_of(shaft)


def renew(sizing: Any, documents: set[str]) -> None:
    """Refresh it once a recompute of these documents is over, with all that shows its results."""
    followed = None
    for _ in range(_MOST_ROUNDS):
        refresh(sizing)
        sizing.purgeTouched()
        if followed and _shows(sizing, followed):
            return
        followed = {name: getattr(sizing, name) for name in _blank("", "")}
        for follower in _followers(sizing):
            if follower.Document.Name in documents:
                follower.recompute()
                follower.purgeTouched()
            else:
                follower.touch()
        # A follower may be a part of the machine, such as a bearing that the stroke places.
        if sizing.Name not in state_of(sizing.Document).out_of_date:
            return
    expire(sizing)  # a result shapes one of its own inputs


def confirm(sizing: Any) -> None:
    """A saved verdict stands only if the model, as it was opened, still gives it."""
    if sizing.Shaft is None or is_newer(sizing) or sizing.Document.Partial:
        return
    if not is_current(sizing):
        renew(sizing, {sizing.Document.Name})


def is_current(sizing: Any) -> bool:
    """Whether it and its labels show what a fresh check gives."""
    if sizing.Shaft is None or sizing.Verdict == OUT_OF_DATE:
        return False
    try:
        with Inputs.showing():
            found = reading(sizing.Shaft)
            result = found.check()
    except InputError as error:
        return _shows(sizing, _blank(NO_VERDICT, error.message)) and annotate.are_withdrawn(sizing)
    return _shows(sizing, _results(result)) and annotate.are_current(sizing, found, result)


def expire(sizing: Any) -> None:
    """Show that the results wait for a recompute."""
    withdraw(sizing, OUT_OF_DATE, say("The model has changed. Recompute it."))


def withdraw_if_stripped(document: Any) -> None:
    """What was saved without the workbench may have been edited there, and follows nothing now."""
    for sizing in sizings(document):
        try:
            if sizing.Shaft is not None and not is_newer(sizing):
                refuse_stripped(sizing.Shaft)
        except InputError as error:
            withdraw(sizing, NO_VERDICT, error.message)
            for follower in _followers(sizing):
                follower.recompute()


def withdraw(sizing: Any, verdict: str, message: str) -> None:
    """Take back every result, so that nothing shows an old pass."""
    with Inputs.showing(), derived(sizing):
        _show(sizing, _blank(verdict, message))
        annotate.withdraw(sizing)


def _followers(sizing: Any) -> list[Any]:
    """What depends on it other than by holding it, such as a spreadsheet, in FreeCAD's order."""
    found = [sizing]
    for obj in found:
        for user in obj.InList:
            holds = any(map(user.hasExtension, ("App::GroupExtension", "App::LinkBaseExtension")))
            if not holds and user not in found:
                found.append(user)
    followers = found[1:]
    ordered = FreeCAD.getDependentObjects(followers, _SORTED) if followers else ()
    return [obj for obj in ordered if obj in followers]


def _read_and_show(shaft: Any) -> Reading:
    items = members(shaft, *ITEM_KINDS)
    try:
        found = reading(shaft)
    except InputError:
        # One bad input must not leave the others' symbols behind where their parts used to be.
        for obj in items:
            try:
                _show_input(obj, item_values(obj))
            except InputError:
                _show_input(obj, None)
        raise
    for obj in (*members(shaft, "Sizing")[:1], *items):
        _show_input(obj, found.values.get(obj.Name))
    return found


def _show_input(obj: Any, values: dict[str, Any] | None) -> None:
    was_settled = "Touched" not in obj.State
    if obj.SplineKind in glyphs.DRAWN:
        put(obj, "Glyph", glyphs.item_glyph(obj, values) if values else [])
    if values and (obj.SourceKey or references.link_of(obj) or getattr(obj, "AtTheEnd", False)):
        for name, value in values.items():
            if not is_bound(obj, name):
                set_value(obj, name, value)
        references.remember(obj)
    if was_settled:
        obj.purgeTouched()


def _results(result: Result) -> dict[str, Any]:
    """By property name."""
    values = {item.name: item.value for item in result.checks}
    numbers = {name: values.get(key) for name, (key, _) in CHECK_VALUES.items()}
    numbers["Utilisation"] = result.governing.utilisation
    numbers["Life"] = result.life.hours if result.life else None
    return (
        _blank(outcome_label(result), governing_text(result))
        | {"Passes": result.outcome == "pass", "Governing": result.governing.name}
        | {"Cautions": [localised(caution.text) for caution in result.cautions]}
        | {name: float(value) for name, value in numbers.items() if value is not None}
    )


def _blank(verdict: str, message: str) -> dict[str, Any]:
    words = {"Verdict": verdict, "Passes": False, "Message": localised(message), "Governing": ""}
    return (
        words | {"Cautions": []} | dict.fromkeys(("Utilisation", "Life", *CHECK_VALUES), math.nan)
    )


def _show(sizing: Any, results: dict[str, Any]) -> None:
    for name, value in results.items():
        put(sizing, name, value)


def _shows(sizing: Any, results: dict[str, Any]) -> bool:
    def is_same(shown: Any, value: Any) -> bool:
        if not isinstance(value, float):
            return bool(shown == value)
        if math.isnan(value):
            return math.isnan(shown)
        return math.isclose(shown, value, rel_tol=1e-6, abs_tol=1e-9)

    return all(is_same(getattr(sizing, name), value) for name, value in results.items())


def _show_catalog_note(sizing: Any) -> None:
    note = localised(catalog_change(sizing.Shaft))
    if note and note != sizing.CatalogNote:
        FreeCAD.Console.PrintWarning(f"{note}\n")
    put(sizing, "CatalogNote", note)
