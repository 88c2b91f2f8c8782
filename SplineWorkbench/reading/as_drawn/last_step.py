"""All the objections to a duty. A document with no other solids near the axis has none."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from math import inf

from ...duty.records import Duty
from ...language import say
from ...sizing.result import Caution, Check, Result, Where
from ...sizing.rules.fit import STROKE
from ..machine import Machine
from .bearings import (
    loose_bores,
    missing_clamps,
    missing_supports,
    other_bearings,
    tight_bores,
    to_be_moved,
)
from .collisions import collisions
from .housings import metal_in_the_way, unheld_nuts
from .objection import Objection

_SOURCE = say("The solids of the model")
_PASSES_THEN = say("The sizing passes once that is done.")


def objections(machine: Machine, duty: Duty, clamps: Collection[str] = ()) -> list[Objection]:
    """`clamps` names the supports that the user insists are fixed, whatever is drawn there."""
    if not machine.records or duty.part is None:
        return []
    return [
        *missing_supports(machine, duty),
        *tight_bores(machine, duty),
        *loose_bores(machine, duty),
        *other_bearings(machine, duty),
        *missing_clamps(machine, duty, clamps),
        *unheld_nuts(machine, duty),
        # A bearing that has to be moved anyway is not in the way.
        *collisions(machine, duty, to_be_moved(machine, duty)),
        *metal_in_the_way(machine, duty),
    ]


def blocking_lines(found: Iterable[Objection]) -> tuple[str, ...]:
    """The texts of those that keep a design from passing."""
    return tuple(each.text for each in found if each.effect != "caution")


def with_objections(
    result: Result, found: Sequence[Objection], replacing: Sequence[Objection] = ()
) -> Result:
    """The result as these objections leave it. They take the place of those in `replacing`."""
    if not (found or replacing):
        return result
    old = blocking_lines(replacing)
    unread = tuple(line for line in result.unread if line not in old)
    to_do = tuple(each.text for each in found if each.effect == "unproven")
    hits = [each for each in found if each.effect == "fails_stroke"]
    if to_do and not (unread or hits or result.faults):
        to_do += (_PASSES_THEN,)
    cautions = tuple(
        Caution(each.name, each.title, each.text, _SOURCE)
        for each in found
        if each.effect == "caution"
    )
    result = result.but(unread=(*unread, *to_do), to_mend=to_do)
    if cautions:
        result = result.amended(lambda whole: replace(whole, cautions=(*cautions, *whole.cautions)))
    if hits:
        first = min(hits, key=lambda each: each.free_stroke)
        result = result.but(checks=tuple(_stroke_check(check, first) for check in result.checks))
    return result


def _stroke_check(check: Check, hit: Objection) -> Check:
    """The stroke check fails at the collision, unless the nuts themselves stop sooner."""
    stroke, free = check.value or 0.0, hit.free_stroke
    if check.name != "stroke" or (check.status == "fail" and (check.limit or 0.0) <= free):
        return check
    failed = STROKE.check(
        stroke, free, "fail", stroke / free if free else inf, hit.text, Where(None, free)
    )
    return replace(failed, source=_SOURCE)
