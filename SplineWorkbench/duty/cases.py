"""Load cases: loads that never act together. A load with no case acts in every one."""

from __future__ import annotations

from dataclasses import replace

from ..language import say
from .lever_rule import with_its_share
from .records import Duty


def case_names(duty: Duty) -> tuple[str, ...]:
    """The cases that the loads name, in their order."""
    return tuple(dict.fromkeys(load.case for load in duty.loads if load.case))


def in_case(duty: Duty, name: str) -> Duty:
    """The duty with only the loads that act in this case."""
    loads = (  # one with no name keeps its number
        load if load.name else replace(load, name=say("Load {}", number))
        for number, load in enumerate(duty.loads, 1)
        if load.case in ("", name)
    )
    return replace(duty, loads=tuple(loads))


def each_drive(duty: Duty) -> tuple[Duty, ...]:
    """The duty with the drive at each end, if its place matters to the moment and is not given."""
    if duty.moving == "shaft" and any(duty.drive) and duty.drive_at is None:
        return replace(duty, drive_at=0.0), replace(duty, drive_at=duty.length)
    return (duty,)


def each_case(duty: Duty) -> dict[str, Duty]:
    """What is to be sized, by case. A duty that names none is its own one case, called "".

    Rare cases do not stand for everyday running. Beside them, "" is the loads that have no case.
    """
    duty = with_its_share(duty)
    names = ("",) * bool(duty.static_cases) + case_names(duty)
    return {name: in_case(duty, name) for name in names} or {"": duty}
