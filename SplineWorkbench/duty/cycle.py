"""A duty's moves, cut into phases in which the loads and accelerations hold still."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..errors import InputError
from ..language import captioned, say
from .records import Duty, Move

RPM = math.pi / 30  # rad/s
RATE = captioned("cycles_per_minute", say("Cycles a minute"))  # for messages
_NO_TIME = 1e-9  # a share of a time that is only rounding


@dataclass(frozen=True)
class Ramp:
    """A trapezoidal speed profile, or a triangular one where the top speed is out of reach."""

    distance: float
    peak: float | None  # None: neither a speed nor an acceleration is given
    acceleration: float  # 0: none is given or implied
    implied: bool = False  # the acceleration follows from the timing

    @classmethod
    def over(cls, distance: float, speed: float | None, acceleration: float | None) -> Ramp:
        """The quickest profile within that speed and acceleration. None or 0 is one not given."""
        if not distance:
            return cls(0.0, 0.0, 0.0)
        if not acceleration:
            return cls(distance, speed or None, 0.0)
        reach = math.sqrt(acceleration * distance)
        return cls(distance, min(speed or math.inf, reach), acceleration)

    def within(self, time: float) -> Ramp:
        """With the least acceleration that ends it in `time`, unless it has one already.

        A speed that was given stays its peak, which is on the safe side if it is not reached.
        """
        if self.acceleration or not self.distance:
            return self
        peak = self.peak or 2 * self.distance / time
        spare = time - self.distance / peak
        if spare <= _NO_TIME * time:
            return self
        return Ramp(self.distance, peak, peak / spare, implied=True)

    @property
    def is_open(self) -> bool:
        """Whether it moves, with no acceleration known."""
        return bool(self.distance) and not self.acceleration

    @property
    def ramp_time(self) -> float:
        """Seconds to speed up, and as many to stop."""
        if not self.peak or not self.acceleration:
            return 0.0
        return min(self.peak / self.acceleration, math.sqrt(self.distance / self.acceleration))

    @property
    def reached(self) -> float:
        """The speed at the end of its ramp; 0 if that is not known."""
        return self.acceleration * self.ramp_time or self.peak or 0.0

    @property
    def time(self) -> float | None:
        """Seconds from start to stop; None if the speed is not known."""
        if not self.distance:
            return 0.0
        return self.distance / self.reached + self.ramp_time if self.peak else None


@dataclass(frozen=True)
class Leg:
    """A move with its start, and the duty's values filled in."""

    name: str
    start: float
    end: float
    travel: Ramp  # mm
    turn: Ramp | None  # rad; None: the axis turns steadily, or not at all
    rpm: float  # its peak, with the sign of the turn
    angular_acceleration: float
    dwell: float
    time: float = 0.0  # that the duty gives it; 0: none

    @property
    def ramps(self) -> tuple[Ramp, ...]:
        """Its travel and, if it has one, its turn."""
        return (self.travel, self.turn) if self.turn else (self.travel,)

    @property
    def least_time(self) -> float:
        """Seconds for what is known of it."""
        return max(self.time, *(ramp.time or 0.0 for ramp in self.ramps))

    @property
    def moving_time(self) -> float | None:
        """Seconds until both the travel and the turn are done; None if the speed is not known."""
        return None if self.travel.time is None else self.least_time


@dataclass(frozen=True)
class Phase:
    """A stretch of a move, from travel `start` to `end`, with steady accelerations."""

    leg: Leg
    start: float
    end: float
    acceleration: float  # m/s², of the moving body along z
    angular_acceleration: float
    rpm: float
    distance: float  # mm a cycle; 0 for a state that counts only toward the peaks
    spin: float  # its part of the cycle's mean rpm


@dataclass(frozen=True)
class Cycle:
    """One round of the moves, and its totals."""

    legs: tuple[Leg, ...]
    phases: tuple[Phase, ...]
    distance: float  # mm
    period: float | None  # s
    speed: float | None  # mm/s at the fastest; None if some move has no speed
    rpm: float

    @property
    def shortest_ramp(self) -> float:
        """Seconds of the quickest start or stop. It is infinite if none is known."""
        times = (ramp.ramp_time for leg in self.legs for ramp in leg.ramps)
        return min(filter(None, times), default=math.inf)


def moves_of(duty: Duty) -> tuple[Move, ...]:
    """The duty's moves: out and back, if it lists none."""
    return duty.cycle or (Move("out", duty.stroke), Move("back", 0.0))


def plan(duty: Duty) -> Cycle:
    """The cycle repeats, so the first move starts where the last one ends."""
    moves = moves_of(duty)
    legs = tuple(_leg(duty, move, moves[index - 1].to) for index, move in enumerate(moves))
    if duty.cycles_per_minute:
        legs = _paced(legs, duty.cycles_per_minute)
    legs = tuple(map(_turning, legs))
    if any(leg.rpm for leg in legs):  # otherwise the acceleration is all that tells of a turn
        legs = tuple(leg if leg.rpm else replace(leg, angular_acceleration=0.0) for leg in legs)
    times = [(leg.moving_time or 0.0) + leg.dwell for leg in legs]
    timed = all(leg.moving_time is not None for leg in legs)
    busy = math.fsum(times)
    period = busy if timed and busy else None
    if duty.cycles_per_minute:
        period = 60 / duty.cycles_per_minute
    phases: list[Phase] = []
    for leg, time in zip(legs, times, strict=True):
        if leg.turn and period:
            spin = leg.turn.distance / period / RPM
        else:
            spin = abs(leg.rpm) * (time / busy if timed and busy else 1 / len(legs))
        resting = leg.dwell / time if time and timed and not leg.turn else 0.0
        phases += _phases(leg, spin, resting)
    lowest = min(move.to for move in moves)
    if lowest > 0:  # the axis still has to get there from travel 0
        phases.append(Phase(legs[0], 0.0, lowest, 0.0, 0.0, 0.0, 0.0, 0.0))
    return Cycle(
        legs=legs,
        phases=tuple(phases),
        distance=sum(leg.travel.distance for leg in legs),
        period=period,
        speed=max(leg.travel.peak or 0.0 for leg in legs) if timed else None,
        rpm=max(abs(leg.rpm) for leg in legs),
    )


def _leg(duty: Duty, move: Move, start: float) -> Leg:
    def setting(name: str) -> float:
        own = getattr(move, name)
        return (getattr(duty, name) if own is None else own) or 0.0

    if move.to != start and (duty.speed if move.speed is None else move.speed) == 0:
        raise InputError(
            say("Move '{}' travels at a speed of 0. Give a speed above zero.", move.name)
        )
    distance, angle = abs(move.to - start), math.radians(abs(move.turn or 0.0))
    rpm, angular = setting("rpm"), setting("angular_acceleration")
    # What a move gives for itself, a time or a speed, stands in place of the axis's other one.
    time = move.time or (None if move.speed or not (distance or angle) else duty.move_time)

    def ramp(length: float, speed: str, acceleration: str, units: tuple[float, float]) -> Ramp:
        top, rate = abs(setting(speed)) * units[0], setting(acceleration) * units[1]
        if not time or not length:
            return Ramp.over(length, top, rate)
        if move.time and getattr(move, speed) is None:
            top = 0.0
        if move.time and getattr(move, acceleration) is None and rate * time**2 < 4 * length:
            rate = 0.0
        return _timed(move.name, length, top, rate, time)

    travel = ramp(distance, "speed", "acceleration", (1.0, 1000.0))
    turn = None
    if move.turn is not None:
        turn = ramp(angle, "rpm", "angular_acceleration", (RPM, 1.0))
        rpm = math.copysign(1.0, move.turn)
    return Leg(move.name, start, move.to, travel, turn, rpm, angular, move.dwell, time or 0.0)


def _timed(name: str, distance: float, speed: float, acceleration: float, time: float) -> Ramp:
    """A profile that takes no longer than `time`. With nothing else given, it is in thirds."""
    if not speed and not acceleration:
        return Ramp(distance, 1.5 * distance / time, 4.5 * distance / time**2, implied=True)
    if not speed:
        spare = math.sqrt(max(0.0, time**2 - 4 * distance / acceleration))
        speed = 2 * distance / (time + spare)
    ramp = Ramp.over(distance, speed, acceleration).within(time)
    if ramp.is_open or (ramp.time or 0.0) > time * (1 + _NO_TIME):
        raise InputError(
            say(
                "Move '{}' cannot start and stop in {:g} s at its speed and acceleration. Allow "
                "more time, or leave those out.",
                name,
                time,
            )
        )
    return ramp


def _paced(legs: tuple[Leg, ...], rate: float) -> tuple[Leg, ...]:
    """The moves with no acceleration share the time that the rate leaves over."""
    busy = math.fsum(leg.least_time + leg.dwell for leg in legs)
    spare = 60 / rate - busy
    unknown = any(ramp.peak is None for leg in legs for ramp in leg.ramps)
    if spare < (_NO_TIME if unknown else -_NO_TIME) * 60 / rate:
        raise InputError(
            say(
                "{}: {:g} cannot be met, as the moves take {:.4g} s. Ask for "
                "at most {:.4g}, or move faster.",
                RATE,
                rate,
                busy,
                60 / busy,
            )
        )
    shares = _shares(legs)
    paced = []
    for leg, share in zip(legs, shares, strict=True):
        time = leg.least_time + (share and spare * share / sum(shares))
        turn = leg.turn and leg.turn.within(time)
        paced.append(replace(leg, travel=leg.travel.within(time), turn=turn))
    return tuple(paced)


def _shares(legs: tuple[Leg, ...]) -> list[float]:
    """Of the spare time. Moves of one kind get one acceleration; a mixture gets equal times."""
    ramps = [next((ramp for ramp in leg.ramps if ramp.is_open), None) for leg in legs]
    kinds = {(r is leg.turn, r.peak is None) for leg, r in zip(legs, ramps, strict=True) if r}
    if len(kinds) > 1:
        return [float(ramp is not None) for ramp in ramps]
    return [(ramp.peak or math.sqrt(ramp.distance)) if ramp else 0.0 for ramp in ramps]


def _turning(leg: Leg) -> Leg:
    """A move that turns takes its rpm and angular acceleration from that turn."""
    if not leg.turn:
        return leg
    if leg.turn.peak is None:
        raise InputError(
            say("Move '{}' turns at no speed. Give it, or the duty, an rpm or a time.", leg.name)
        )
    rpm = math.copysign(leg.turn.peak / RPM, leg.rpm)
    angular = leg.turn.acceleration or leg.angular_acceleration
    return replace(leg, rpm=rpm, angular_acceleration=angular)


def _phases(leg: Leg, spin: float, resting: float) -> Iterator[Phase]:
    """`resting` is the share of the leg's revolutions that fall in its dwell."""
    rpm, distance = abs(leg.rpm), leg.travel.distance
    for start, end, acceleration in _stretches(leg):
        length = abs(end - start)
        moving = spin * (1 - resting) * (length / distance if distance else 1.0)
        steady = Phase(leg, start, end, acceleration, 0.0, rpm, length, moving)
        if not leg.angular_acceleration:
            yield steady
            continue
        # The turn's ramps may fall anywhere in the travel, so each meets every stretch of it.
        share = _ramping_share(leg)
        for sign, part in ((1, share / 2), (0, 1 - share), (-1, share / 2)):
            yield replace(
                steady,
                angular_acceleration=sign * leg.angular_acceleration,
                distance=length * part,
                spin=moving * part,
            )
    if leg.dwell:
        yield Phase(leg, leg.end, leg.end, 0.0, 0.0, 0.0 if leg.turn else rpm, 0.0, spin * resting)


def _stretches(leg: Leg) -> list[tuple[float, float, float]]:
    """Speeding up, cruising and braking: start, end and acceleration in m/s²."""
    travel = leg.travel
    if not travel.ramp_time:
        return [(leg.start, leg.end, 0.0)]
    sign = math.copysign(1.0, leg.end - leg.start)
    ramp = sign * travel.acceleration * travel.ramp_time**2 / 2
    rate = sign * travel.acceleration / 1000
    stretches = [(leg.start, leg.start + ramp, rate), (leg.end - ramp, leg.end, -rate)]
    if travel.distance - 2 * abs(ramp) > 1e-9:
        stretches.insert(1, (leg.start + ramp, leg.end - ramp, 0.0))
    return stretches


def _ramping_share(leg: Leg) -> float:
    """At most this share of the leg is covered while the turn speeds up or slows down."""
    if not leg.turn or not leg.turn.distance:
        return 0.0
    ramp = leg.travel if leg.travel.distance else leg.turn
    if not ramp.peak:
        return 1.0
    return min(1.0, 2 * leg.turn.ramp_time * ramp.peak / ramp.distance)
