"""The force across the shaft with which a gear or a belt turns the axis. It is our estimate."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from math import radians, tan
from typing import NamedTuple

from ..duty.cases import each_case
from ..duty.cycle import plan
from ..duty.records import Duty, PointLoad
from ..duty.torque import torque_of
from ..language import say
from .axis import on_nuts
from .contacts import meeting
from .forms import axis_of, belt_axis, bores_in, is_round, is_wheel_beside
from .machine import Machine
from .scene import Part, remembered
from .thresholds import NEAR, PARALLEL

PRESSURE_ANGLE = radians(20)
BELT_PULL = 3.0  # times the torque over the pulley's diameter


class Wheel(NamedTuple):
    """A gear or a pulley on the axis, with what drives it."""

    drive: Part  # the other gear, or the belt
    hub: Part
    is_belt: bool
    radius: float  # of the pitch circle
    towards: complex  # the direction of the other wheel, as x + iy


@remembered
def wheels(machine: Machine) -> list[Wheel]:
    """Each gear and pulley on the axis that a drive turns."""
    scene = machine.scene
    on_the_axis = {*machine.carriers, *on_nuts(scene)}
    found = []
    for drive in machine.having("drive"):
        if drive.is_measured and not machine.records[drive].line:
            hubs = meeting(scene, drive, lambda part: part in on_the_axis and is_round(part))
            if hubs and (wheel := _wheel(drive, max(hubs, key=lambda part: part.size[0]))):
                found.append(wheel)
    return found


def wheel_forces(machine: Machine, duty: Duty) -> Iterator[tuple[Wheel, PointLoad]]:
    """A force for each wheel and load case, from the peak torque. It acts all the time.

    A wheel that the duty has a force at already gets none: the user or FEM has given its pull.
    """
    for wheel in wheels(machine):
        on = machine.carriers.get(wheel.hub, "nuts")
        shift = machine.scene.inputs.drawn_slide if on == "nuts" else 0.0
        start, end = (float(z) - shift for z in wheel.hub.box[:, 2])
        if _has_a_force_between(duty, start - NEAR, end + NEAR):
            continue
        first, last = (min(max(float(z) - shift, start), end) for z in wheel.drive.box[:, 2])
        z = round((first + last) / 2, 6)
        at = min(max(z, 0.0), duty.length) if on == "shaft" else z
        name = say("Pull of {}", wheel.drive.label)
        for case, own in each_case(duty).items():
            if force := _force(wheel, _peak_torque(own), duty):
                across = (round(force.real, 6), round(force.imag, 6), 0.0)
                own_name = say("{} in {}", name, case) if case else name
                load = PointLoad(on, at, force=across, name=own_name, overhang=z - at, case=case)  # type: ignore[arg-type]
                yield wheel, load


def wheel_notes(
    machine: Machine, duty: Duty, pulls: list[tuple[Wheel, PointLoad]]
) -> Iterator[str]:
    """What the result must say of each drive that turns the axis."""
    for wheel in dict.fromkeys(wheel for wheel, _ in pulls):
        force = max(abs(complex(*load.force[:2])) for each, load in pulls if each == wheel)
        rule = say("3·T/d") if wheel.is_belt else say("T/r at a pressure angle of 20°")
        yield say(
            "The pull of {} is our estimate from the peak torque: {}, or {:.4g} N. To replace it, "
            "add a load at {}.",
            wheel.drive.label,
            rule,
            force,
            wheel.hub.label,
        )
    estimated = [wheel.drive for wheel, _ in pulls]
    for drive in machine.having("drive"):
        if machine.records[drive].reason == "turns" and drive not in estimated and not duty.loads:
            yield say("The pull of {} is not in the model. Add its torque as a load.", drive.label)


def _wheel(drive: Part, hub: Part) -> Wheel | None:
    outside = float(hub.size[0]) / 2
    axis = belt_axis(drive)
    if axis is not None and abs(axis.z) > PARALLEL:
        radius = min((bore.radius for bore in bores_in(drive)), default=outside)
        middle = complex(*drive.box[:, :2].mean(axis=0))
        return Wheel(drive, hub, is_belt=True, radius=radius, towards=_unit(middle))
    if not is_wheel_beside(hub, drive):
        return None
    centre = complex(*axis_of(drive))
    # The pitch circles touch half way between the two tip circles.
    radius = (outside + abs(centre) - float(drive.size[0]) / 2) / 2
    return Wheel(drive, hub, is_belt=False, radius=radius, towards=_unit(centre))


def _unit(vector: complex) -> complex:
    return cmath.rect(1.0, cmath.phase(vector))


def _has_a_force_between(duty: Duty, start: float, end: float) -> bool:
    points = (load for load in duty.loads if isinstance(load, PointLoad))
    return any(any(p.force[:2]) and start <= p.at + p.overhang <= end for p in points)


def _peak_torque(duty: Duty) -> float:
    """In N·m: of the loads, of weights off the axis, and to speed up what turns."""
    points = [load for load in duty.loads if isinstance(load, PointLoad)]
    working = max(
        sum(abs(torque_of(load)) for load in points if load.acts_on == side)
        for side in ("nuts", "shaft")
    )
    cycle = plan(duty)
    unbalance = sum(each.mass * complex(*each.offset) for each in duty.masses) / 1000
    moment = unbalance.conjugate() * _gravity(duty)
    # An axis that turns passes through the angle at which the weights have their longest arm.
    holding = abs(moment if cycle.rpm or any(leg.turn for leg in cycle.legs) else moment.imag)
    inertia = sum(m.inertia + m.mass * abs(complex(*m.offset)) ** 2 / 1e6 for m in duty.masses)
    spin_up = max(abs(leg.angular_acceleration) for leg in cycle.legs)
    return working + holding + abs(unbalance) * duty.frame_acceleration + inertia * spin_up


def _force(wheel: Wheel, torque: float, duty: Duty) -> complex:
    """In N, as x + iy. The way that a gear turns is not known, so its force adds to the weight."""
    tangential = 1000 * torque / wheel.radius
    if wheel.is_belt:
        return BELT_PULL * tangential / 2 * wheel.towards
    along = 1j * wheel.towards
    along *= -1 if (along * _gravity(duty).conjugate()).real < 0 else 1
    return tangential * (along - tan(PRESSURE_ANGLE) * wheel.towards)


def _gravity(duty: Duty) -> complex:
    return complex(*duty.gravity[:2]) if duty.gravity else 0j
