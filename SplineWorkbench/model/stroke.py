"""Reversing the stroke, so that it runs the other way from where the machine is drawn.

A duty's travel always runs along +z. So nothing is turned round and nothing moves: a machine that
was drawn at travel t is declared to be drawn at the stroke less t, and travel 0 is somewhere else.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..duty.cycle import moves_of
from ..duty.records import Duty
from ..errors import InputError
from ..host.compat import is_replaying
from ..host.family import members, sizing_of
from ..host.fields import get_value, is_bound, naming, put
from ..host.frames import Frame, tidy
from ..host.inputs import Inputs
from ..language import say
from .actions.members import add
from .detect.search import surveyed
from .lengthen import free_lengths
from .nut import place_nuts
from .shifting import bound_place, shift_places


def why_not_reversed(shaft: Any) -> str:
    """A sentence on what keeps the stroke from being reversed; "" if nothing does."""
    frame, motion = Frame(shaft), surveyed(shaft).by_key.get("motion")
    step, free = _step(frame), free_lengths(shaft)
    bound = [move for move in members(shaft, "Move") if is_bound(move, "To")]
    if not frame.stroke:
        return say("There is no stroke to reverse. Give one first.")
    if motion and motion.travel is not None and "Stroke" not in sizing_of(shaft).Edited:
        return say("The limits of a joint give the stroke and its way. Change those limits.")
    if (room := free["start"] + step if step < 0 else free["end"] - step) < 0:
        return say("The other way, a nut would run {:.4g} mm off the shaft.", -room)
    if bound:
        return say("{} comes from an expression.", naming(bound[0], "To"))
    return bound_place(shaft, with_nuts=step, with_shaft=0.0)


def reverse_stroke(shaft: Any) -> None:
    """Let the stroke and each move run the other way. Recompute the document after it.

    Raises InputError with the reason of `why_not_reversed`.
    """
    if reason := why_not_reversed(shaft):
        raise InputError(reason)
    place_nuts(shaft)
    frame, sizing = Frame(shaft), sizing_of(shaft)
    shift_places(shaft, with_nuts=_step(frame), with_shaft=0.0)
    loads = members(shaft, "Load", "DistributedLoad", "Mass")
    if not members(shaft, "Move") and any(load.During for load in loads):
        add(shaft, "Move", label="out", To=frame.stroke, AtTheEnd=True)
        add(shaft, "Move", label="back", To=0.0)
    for move in members(shaft, "Move"):
        to = 0.0 if move.AtTheEnd else tidy(frame.stroke - get_value(move, "To"))
        put(move, "To", to)
        put(move, "AtTheEnd", to == frame.stroke)
    put(sizing, "ReversedStroke", frame.stroke if frame.travel < frame.stroke / 2 else 0.0)


def reversed_duty(duty: Duty, frame: Frame) -> Duty:
    """The duty as it will be read after `reverse_stroke`."""
    step = _step(frame)

    def shifted(item: Any, *, with_nuts: bool = True) -> Any:
        names = [name for name in ("at", "start", "end") if with_nuts and hasattr(item, name)]
        return replace(item, **{name: tidy(getattr(item, name) + step) for name in names})

    has_named_moves = any(each.during for each in (*duty.loads, *duty.masses))
    moves = moves_of(duty) if has_named_moves else duty.cycle
    return replace(
        duty,
        nuts=tuple(map(shifted, duty.nuts)),
        screw_nut=duty.screw_nut and tidy(duty.screw_nut + step),
        supports=tuple(shifted(s, with_nuts=duty.moving == "shaft") for s in duty.supports),
        loads=tuple(shifted(each, with_nuts=each.acts_on == "nuts") for each in duty.loads),
        masses=tuple(shifted(each, with_nuts=each.acts_on == "nuts") for each in duty.masses),
        cycle=tuple(replace(move, to=tidy(duty.stroke - move.to)) for move in moves),
    )


def keep_far_end(sizing: Any) -> None:
    """A reversed stroke that is given a new length still ends where the machine is drawn."""
    before, stroke = getattr(sizing, "ReversedStroke", 0.0), sizing.Stroke.Value
    if not (before and stroke and sizing.Shaft) or is_replaying(sizing.Document):
        return
    step = (before - stroke) * (1 if sizing.Moving == "nuts" else -1)
    is_kept = Inputs.is_edit(sizing) and not bound_place(sizing.Shaft, with_nuts=step, with_shaft=0)
    if is_kept:
        shift_places(sizing.Shaft, with_nuts=step, with_shaft=0.0)
    put(sizing, "ReversedStroke", stroke if is_kept else 0.0)


def _step(frame: Frame) -> float:
    """How far along the shaft the nuts' place at travel 0 goes when the stroke is reversed."""
    return tidy((2 * frame.travel - frame.stroke) * (1 if frame.moving == "nuts" else -1))
