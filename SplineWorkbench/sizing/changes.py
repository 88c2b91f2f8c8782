"""The changes that may mend a duty. Each kind is a ladder, from the least change to the most."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from ..catalog.bearings import bearings, find_bearing
from ..catalog.equivalents import given_up
from ..catalog.library import models_with
from ..catalog.part_number import carried_over
from ..duty.lever_rule import lever_share
from ..duty.records import Duty, Move, NutBlock, Support
from ..language import joined, say
from .check import part_of
from .mechanics.layout import gap_between
from .mechanics.notches import sites_of
from .refit import lengthened, moved, places, rounded_up
from .result import Result
from .rules.cautions import ABOUT_THE_INPUTS
from .rules.elastic import SPRINGS_RULES

_TURNING_SPEEDS = {"critical_speed", "nut_speed", "support_speed"}
_OF_THE_SUPPORTS = {"support_static", "support_life", "support_speed"}
_OF_THE_SPEED = {"high_speed", "support_speed"}  # no other spline or layout bears on these
_OF_THE_TILT = {"elastic_estimate", "short_life", *(rule.name for rule in SPRINGS_RULES.values())}
NOTHING_MENDS = {*ABOUT_THE_INPUTS, "loading", "inertia", "nut_count", "support_moment"}
_OF_THE_PART = {"length", "temperature", "machining"}
_NOT_OF_THE_LAYOUT = {"twist", "nut_speed", "screw_speed", "stroke"}
_SEATS = say("their seats must move too")
_FILLETS = (0.4, 0.6, 0.8, 1.0, 1.6, 2.0, 2.5, 4.0)  # mm


@dataclass(frozen=True)
class Change:
    """One change in words, and the duty with it."""

    description: str
    duty: Duty
    needs: str = ""  # what else must change with it


Ladder = Iterator[Change]


def kinds_of_change(
    duty: Duty, before: Result, faults: Collection[str]
) -> Iterator[Iterable[Ladder]]:
    """Each kind that could bear on the checks and cautions named, the likeliest first.

    A kind has a ladder for each way in which it can be made.
    """
    names = set(faults) - NOTHING_MENDS
    loaded = names - _OF_THE_PART - _OF_THE_SPEED - {"stroke"}
    if names & _OF_THE_SUPPORTS - _OF_THE_SPEED or (before.life and before.life.by == "support"):
        yield [_heavier_bearings(duty)]
    if "fatigue" in names:
        yield [_larger_fillets(duty, before)]
    if "stroke" in names:
        yield [shorter_stroke(duty, before["stroke"].limit or 0)]
        yield [_longer_shafts(duty, before)]
    if names - _OF_THE_SUPPORTS - _OF_THE_SPEED - {"stroke"}:
        yield [_larger_sizes(duty)]
    for name in sorted(names & _TURNING_SPEEDS):
        yield [_lower_rpm(duty, before[name].limit or 0.0)]
    if names & _OF_THE_TILT:  # it is the shaft's slope that tilts the nuts
        yield [_fixed_supports(duty)]
        yield [_closer_nuts(duty)]
    if loaded:
        yield [_lever_share(duty)]
        yield [_gentler_ramps(duty)]
    if loaded - _NOT_OF_THE_LAYOUT or "stroke" in names:
        yield (_moved_nuts(duty, before, sign) for sign in (-1, 1))
        yield (_wider_spacings(duty, share) for share in (0.5, 0.0, 1.0))
    if loaded - _NOT_OF_THE_LAYOUT:
        yield _more_nuts(duty)
    if loaded - _NOT_OF_THE_LAYOUT and not names & _OF_THE_TILT:
        yield [_fixed_supports(duty)]
    if loaded or "high_speed" in names:
        yield [_slower_cycles(duty)]


def _larger_sizes(duty: Duty) -> Ladder:
    part = part_of(duty)
    own = part.model
    named = models_with("family", lambda family: family == own.family)
    family = (m for m in named if (m.maker, m.family) == (own.maker, own.family))
    for model in sorted(family, key=lambda model: (model.shaft.diameter, model.nut.length)):
        if (model.shaft.diameter, model.nut.length) <= (own.shaft.diameter, own.nut.length):
            continue
        larger = carried_over(part, model)
        needs = []
        if model.shaft.diameter != own.shaft.diameter:
            needs.append(say("the parts around it must fit a {:g} mm shaft", model.shaft.diameter))
        if lost := given_up(part, larger):
            needs.append(say("you give up {}", joined(", ", lost)))
        yield Change(say("Use {}", larger.number), replace(duty, part=larger), joined("; ", needs))


def _with_nuts(duty: Duty, nuts: Iterable[NutBlock]) -> Duty:
    blocks = tuple(sorted(nuts, key=lambda block: block.at))
    count = sum(block.count for block in blocks)
    return replace(duty, nuts=blocks, part=replace(part_of(duty), nuts=count))


def _more_nuts(duty: Duty) -> Iterator[Ladder]:
    """A screw spline has one nut, and THK warns against a second plain one."""
    model = part_of(duty).model
    if model.screw or model.kind == "plain":
        return
    needs = say("the housing needs a seat for it")
    if not model.nut.bearing and len(duty.nuts) <= 3:  # rotary nuts each need their own seat
        for block in duty.nuts:
            nuts = (replace(b, count=b.count + 1) if b is block else b for b in duty.nuts)
            words = say("Add a nut that touches the one at {:g} mm", block.at)
            yield iter([Change(words, _with_nuts(duty, nuts), needs)])
    if len(duty.nuts) == 1:
        block = duty.nuts[0]
        for sign in (-1, 1):
            centres = (
                round(block.at + sign * (lengths + block.count / 2) * model.nut.length)
                for lengths in (1, 2, 3)
            )
            added = [(at, _with_nuts(duty, (block, NutBlock(at)))) for at in centres]
            yield (Change(say("Add a nut at {:g} mm", at), new, needs) for at, new in added)


def _wider_spacings(duty: Duty, share: float) -> Ladder:
    """About the place that is `share` of the way from the first nut to the last."""
    nuts = sorted(duty.nuts, key=lambda block: block.at)
    if len(nuts) == 1 and nuts[0].count == 2:
        half = part_of(duty).model.nut.length / 2
        nuts = [NutBlock(nuts[0].at - half), NutBlock(nuts[0].at + half)]
    if len(nuts) < 2:
        return
    pivot = nuts[0].at + share * (nuts[-1].at - nuts[0].at)
    for scale in (1.25, 1.5, 2.0, 3.0):
        wider = [replace(nut, at=round(pivot + (nut.at - pivot) * scale, 0)) for nut in nuts]
        yield Change(
            say("Space the nuts wider, at {}", places(wider)), _with_nuts(duty, wider), _SEATS
        )


def _closer_nuts(duty: Duty) -> Ladder:
    """Towards their middle, where the shaft's slope differs less; and at last touching."""
    count, length = sum(nut.count for nut in duty.nuts), part_of(duty).model.nut.length
    middle = sum(nut.at * nut.count for nut in duty.nuts) / count
    if len(duty.nuts) < 2:
        return
    for scale in (0.8, 0.6, 0.4):
        closer = [
            replace(nut, at=round(middle + (nut.at - middle) * scale, 0)) for nut in duty.nuts
        ]
        closer.sort(key=lambda nut: nut.at)
        if all(gap_between(*pair, length) > length / 4 for pair in pairwise(closer)):
            words = say("Set the nuts closer, at {}", places(closer))
            yield Change(words, _with_nuts(duty, closer), _SEATS)
    if not part_of(duty).model.nut.bearing:  # rotary nuts each need their own seat
        touching = _with_nuts(duty, [NutBlock(round(middle, 0), count)])
        yield Change(say("Let the nuts touch, at {}", places(touching.nuts)), touching, _SEATS)


def _moved_nuts(duty: Duty, before: Result, sign: int) -> Ladder:
    length, lacking = part_of(duty).model.nut.length, _lacking_stroke(duty, before)
    steps = {lacking} if lacking else {round(length * share) for share in (0.25, 0.5, 1, 2, 4)}
    for step in sorted(steps):
        changed = moved(duty, sign * step)
        yield Change(say("Move the nuts to {}", places(changed.nuts)), changed, _SEATS)


def _lacking_stroke(duty: Duty, before: Result) -> int:
    stroke = before["stroke"]
    return math.ceil(duty.stroke - stroke.limit) if stroke.status == "fail" and stroke.limit else 0


def _longer_shafts(duty: Duty, before: Result) -> Ladder:
    lacking, stop = _lacking_stroke(duty, before), before["stroke"].where.z
    if not lacking or stop is None:
        return
    more = rounded_up(lacking, 10)
    longer = lengthened(duty, stop, more)
    needs = say("all that is past {:g} mm moves {:g} mm along", stop, more)
    yield Change(say("Lengthen the shaft to {:g} mm", longer.length), longer, needs)


def shorter_stroke(duty: Duty, free_stroke: float) -> Ladder:
    """The stroke cut to the whole millimetres that are free, if there are any."""
    room = math.floor(free_stroke)
    if room > 0:
        cycle = tuple(replace(move, to=min(move.to, room)) for move in duty.cycle)
        shorter = replace(duty, stroke=float(room), cycle=cycle)
        yield Change(say("Shorten the stroke to {:g} mm", room), shorter)


def _larger_fillets(duty: Duty, before: Result) -> Ladder:
    """At the shoulders that are sharper, and only as far as each has the depth for it."""
    shoulders = [site for site in sites_of(duty, part_of(duty)) if site.kind == "shoulder"]
    shoulders = [site for site in shoulders if site.cut.notch == "shoulder"]
    z = before["fatigue"].where.z or 0.0
    worst = [site for site in shoulders if abs(site.start - z) < 1e-3]
    room = {s.cut: min(o.depth for o in shoulders if o.cut == s.cut) for s in shoulders}
    needs = say("a bearing or hub there must clear it")
    for site in worst[:1]:
        for radius in (r for r in _FILLETS if site.radius < r <= room[site.cut]):
            cuts = {s.cut for s in shoulders if s.radius < radius <= room[s.cut]}
            sections = tuple(replace(c, fillet=radius) if c in cuts else c for c in duty.sections)
            names = joined(
                ", ",
                (
                    c.name or say("the section at {:g} mm", c.start)
                    for c in duty.sections
                    if c in cuts
                ),
            )
            words = say("Give a fillet of {:g} mm to {}", radius, names)
            yield Change(words, replace(duty, sections=sections), needs)


def _fixed_supports(duty: Duty) -> Ladder:
    simple = [support for support in duty.supports if support.type == "simple"]
    choices = [(s.name or say("the support at {:g} mm", s.at), [s]) for s in simple[:4]]
    if len(simple) > 1:
        choices.append((say("every support"), simple))
    needs = say("that takes a pair of bearings or a clamp, in a stiff housing")
    for name, chosen in choices:
        supports = tuple(
            replace(s, type="fixed", bearing="") if s in chosen else s for s in duty.supports
        )
        yield Change(say("Make {} fixed", name), replace(duty, supports=supports), needs)


def _heavier_bearings(duty: Duty) -> Ladder:
    """Each step gives every support the next stronger bearing of its bore, if there is one."""
    supports, needs = duty.supports, say("their housings need a wider seat")
    while (heavier := tuple(map(_with_the_next_bearing, supports))) != supports:
        supports = heavier
        numbers = dict.fromkeys(support.bearing for support in supports if support.bearing)
        words = say("Use the bearing {} at the supports", joined(say(" and "), numbers))
        yield Change(words, replace(duty, supports=supports), needs)


def _with_the_next_bearing(support: Support) -> Support:
    if not support.bearing:
        return support
    own = find_bearing(support.bearing)
    stronger = [each for each in bearings().values() if each.bore == own.bore and each.C > own.C]
    number = min(stronger, key=lambda each: each.C, default=own).number
    return replace(support, bearing=support.bearing.replace(own.number, number))  # with its seals


def _lever_share(duty: Duty) -> Ladder:
    """Beside a guide the spline is sized for the whole load. The lever rule may give it less."""
    if duty.guide and not duty.guide.lever_rule and (share := lever_share(duty)) < 1:
        shared = replace(duty, guide=replace(duty.guide, lever_rule=True))
        words = say("Size the spline for {:.0%} of the load, its share by the lever rule", share)
        yield Change(words, shared, say("the guide must be aligned, and rated for the rest"))


def _lower_rpm(duty: Duty, limit: float) -> Ladder:
    for top in filter(None, (math.floor(share * limit) for share in (1, 0.8, 0.5))):
        cycle = tuple(
            replace(move, rpm=math.copysign(min(abs(move.rpm), top), move.rpm))
            if move.rpm
            else move
            for move in duty.cycle
        )
        slower = replace(duty, rpm=math.copysign(min(abs(duty.rpm), top), duty.rpm), cycle=cycle)
        if slower != duty:
            yield Change(say("Turn at no more than {} rpm", top), slower)


def _scaled(duty: Duty, share: float, powers: Mapping[str, int]) -> Duty:
    """Each of the settings named, in the duty and its moves, times `share` to its power."""

    def values(owner: Duty | Move) -> dict[str, Any]:
        given = {key: getattr(owner, key, None) for key in powers}
        return {key: value * share ** powers[key] for key, value in given.items() if value}

    cycle = tuple(replace(move, **values(move)) for move in duty.cycle)
    return replace(duty, cycle=cycle, **values(duty))


def _gentler_ramps(duty: Duty) -> Ladder:
    for share in (0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1):
        gentler = _scaled(duty, share, {"acceleration": 1, "angular_acceleration": 1})
        if gentler != duty:
            rate = say(" ({:.4g} m/s²)", gentler.acceleration) if gentler.acceleration else ""
            yield Change(say("Ramp at {:.0%} of the acceleration{}", share, rate), gentler)


def _slower_cycles(duty: Duty) -> Ladder:
    """The same motion in slower time: speeds fall by the share, accelerations by its square."""
    powers = {"speed": 1, "rpm": 1, "acceleration": 2, "angular_acceleration": 2}
    powers |= {"cycles_per_minute": 1, "time": -1, "move_time": -1}
    for share in (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.25):
        slower = _scaled(duty, share, powers)
        if slower != duty:
            speed = say(" ({:.4g} mm/s)", slower.speed) if slower.speed else ""
            yield Change(say("Run the cycle at {:.0%} of its speed{}", share, speed), slower)
