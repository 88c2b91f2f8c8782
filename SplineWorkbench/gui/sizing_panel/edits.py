"""Edits of a duty that touch more than one of its values."""

from __future__ import annotations

from dataclasses import replace
from itertools import count
from typing import Any

from ...duty.cycle import moves_of
from ...duty.records import DistributedLoad, Duty, Mass, Move, NutBlock, PointLoad, Support
from ...duty.validate import is_unsupported
from ..kit.qt import tr
from ..paths import Path, value_at, with_value


def edited(duty: Duty, path: Path, value: Any) -> Duty:
    """The duty with one value changed, and whatever must change with it."""
    if path[0] == "supports" and path[-1] == "torque" and value:
        duty = replace(duty, supports=tuple(replace(s, torque=False) for s in duty.supports))
    if path[0] == "cycle" and path[-1] == "name":
        duty = _with_move_renamed(duty, value_at(duty, path), value)
    if path == ("stroke",) and duty.stroke:
        moves = (replace(m, to=value) if m.to == duty.stroke else m for m in duty.cycle)
        duty = replace(duty, cycle=tuple(moves))
    duty = with_value(duty, path, value)
    if duty.part is not None and path[0] == "length":
        duty = replace(duty, part=replace(duty.part, length=value))
    if duty.part is not None and path[0] == "nuts":
        duty = replace(duty, part=replace(duty.part, nuts=sum(b.count for b in duty.nuts)))
    return duty


def _with_move_renamed(duty: Duty, old: str, new: str) -> Duty:
    def renamed(items: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(
            replace(item, during=tuple(new if name == old else name for name in item.during))
            for item in items
        )

    return replace(duty, loads=renamed(duty.loads), masses=renamed(duty.masses))


def without(duty: Duty, group: str, index: int) -> Duty:
    """The duty less one entry of a list."""
    items = getattr(duty, group)
    return edited(duty, (group,), items[:index] + items[index + 1 :])


def move_names(duty: Duty) -> tuple[str, ...]:
    """The moves during which a load can act."""
    return tuple(move.name for move in moves_of(duty))


def _new_name(stem: str, items: tuple[Any, ...]) -> str:
    taken = {item.name for item in items}
    return next(name for n in count(len(items) + 1) if (name := f"{stem} {n}") not in taken)


def _load_point(duty: Duty) -> float:
    return duty.length if duty.moving == "shaft" else duty.nuts[0].at


def add_nut(duty: Duty) -> Duty:
    """One more nut, a nut's length clear of the last."""
    assert duty.part is not None
    at = max(block.at for block in duty.nuts) + 2 * duty.part.model.nut.length
    return edited(duty, ("nuts",), (*duty.nuts, NutBlock(at)))


def add_support(duty: Duty) -> Duty:
    """One more support, at the start of the shaft unless that half has one."""
    at = duty.length if any(s.at < duty.length / 2 for s in duty.supports) else 0.0
    support = Support(at, name=_new_name(tr("Support"), duty.supports))
    return replace(duty, supports=(*duty.supports, support))


def supported(duty: Duty) -> Duty:
    """With as many more supports as it takes to hold the shaft."""
    while is_unsupported(duty):
        duty = add_support(duty)
    return duty


def with_moving_shaft(duty: Duty) -> Duty:
    """The duty with the shaft moving. The nuts' loads go to the shaft, so that none is lost."""
    moved = replace(duty, moving="shaft")

    def handed_over(item: Any) -> Any:
        if item.acts_on == "nuts" and getattr(item, "at", None) == _load_point(duty):
            item = replace(item, at=_load_point(moved))
        return replace(item, acts_on="shaft")

    loads, masses = (tuple(map(handed_over, items)) for items in (duty.loads, duty.masses))
    return replace(moved, loads=loads, masses=masses)


def add_point_load(duty: Duty) -> Duty:
    """One more load, of no size yet, on what moves."""
    load = PointLoad(duty.moving, _load_point(duty), name=_new_name(tr("Load"), duty.loads))
    return replace(duty, loads=(*duty.loads, load))


def add_distributed_load(duty: Duty) -> Duty:
    """One more distributed load, of no size yet, along the whole shaft."""
    name = _new_name(tr("Load"), duty.loads)
    load = DistributedLoad("shaft", 0.0, duty.length, (0.0, 0.0), name=name)
    return replace(duty, loads=(*duty.loads, load))


def add_mass(duty: Duty) -> Duty:
    """One more mass, of 1 kg, on what moves."""
    mass = Mass(duty.moving, _load_point(duty), 1.0, name=_new_name(tr("Mass"), duty.masses))
    return replace(duty, masses=(*duty.masses, mass))


def add_move(duty: Duty) -> Duty:
    """One more move. An empty cycle becomes the two moves that it stands for."""
    if not duty.cycle:
        return replace(duty, cycle=moves_of(duty))
    to = 0.0 if duty.cycle[-1].to else duty.stroke
    return replace(duty, cycle=(*duty.cycle, Move(_new_name(tr("move"), duty.cycle), to)))
