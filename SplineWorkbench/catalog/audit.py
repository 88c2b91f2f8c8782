"""Checks of a model's figures against physics, which catch misread cells and wrong units."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..language import say
from .models import Model, Nut, Section, Shaft

ROUNDING = 0.03  # catalogs print two or three digits
Test = tuple[bool, str]


def audit(model: Model) -> list[str]:
    """What cannot be right; empty for a sound model."""
    shaft = model.shaft
    tests = [
        (shaft.root_diameter < shaft.diameter, say("the root diameter is not below the shaft's"))
    ]
    for section in filter(None, (shaft.solid, shaft.hollow)):
        tests += _section(section, shaft)
    tests += _ratings(model)
    for nut in (model.nut, model.screw.nut) if model.screw else (model.nut,):
        tests += _nut(nut, shaft)
    return list(dict.fromkeys(fault for holds, fault in tests if not holds))


def _within(value: float, low: float, high: float) -> bool:
    return low * (1 - ROUNDING) <= value <= high * (1 + ROUNDING)


def _section(section: Section, shaft: Shaft) -> Iterator[Test]:
    root, outside, bore = shaft.root_diameter, shaft.diameter, section.bore
    circles = [math.pi * (diameter**4 - bore**4) / 64 for diameter in (root, outside)]
    areas = [math.pi * (diameter**2 - bore**2) / 4 for diameter in (root, outside)]
    yield section.Ix <= section.Iy, say("Ix is not the weaker axis")
    for inertia in (section.Ix, section.Iy):
        yield _within(inertia, *circles), say("I is not between the root and outside circles'")
    pairs = ((section.Zx, section.Ix), (section.Zy, section.Iy), (section.Zp, section.Ip))
    for modulus, inertia in pairs:
        yield (
            _within(modulus, 2 * inertia / outside, 2 * inertia / root),
            say("Z does not follow I"),
        )
    both = section.Ix + section.Iy
    yield _within(section.Ip, both, both), say("Ip is not Ix + Iy")
    area = section.mass / 1000 / shaft.material.density
    yield _within(area, *areas), say("the shaft's mass does not fit its section")


def _ratings(model: Model) -> Iterator[Test]:
    rated, radius = model.ratings, model.shaft.diameter / 2000
    if rated.C and rated.C0 and rated.CT and rated.C0T and rated.M01:
        yield 1 <= rated.C0 / rated.C <= 3, say("C0 is not 1 to 3 times C")
        yield 1 <= rated.C0T / rated.CT <= 3, say("C0T is not 1 to 3 times CT")
        yield (
            0.2 <= rated.CT / (rated.C * radius) <= 2,
            say("CT does not fit C at the shaft's radius"),
        )
        lever = rated.M01 / rated.C0 * 1000
        yield (
            0.02 <= lever / model.nut.length <= 0.5,
            say("M01 does not fit C0 and the nut's length"),
        )
        yield (
            1 <= rated.C0 / (model.shaft.diameter * model.nut.length) <= 40,
            say("C0 is out of scale"),
        )
        yield (
            1 < (rated.M02 or 2 * rated.M01) / rated.M01 <= 12,
            say("M02 is not 1 to 12 times M01"),
        )
        yield 1 <= rated.sideways_factor <= 2, say("sideways_factor is not 1 to 2")
        for sideways, upright in ((rated.sideways_M01, rated.M01), (rated.sideways_M02, rated.M02)):
            if sideways and upright:
                yield (
                    1 <= sideways / upright <= 2,
                    say("a sideways moment is not 1 to 2 times its own"),
                )
        yield rated.inner_nuts <= 2, say("a block holds one nut or two")
    for band in model.load_factor_bands:
        yield 1 <= band.low <= band.high, say("the load factors do not rise from 1")
    if rated.T:
        pressure = rated.T / radius / (model.shaft.diameter * model.nut.length)
        yield 1 <= pressure <= 100, say("T does not fit the nut's size")
    if model.screw:
        screw = model.screw
        yield 1 <= screw.C0a / screw.Ca <= 5, say("C0a is not 1 to 5 times Ca")
        pressure = screw.C0a / (model.shaft.diameter * screw.nut.length)
        yield 1 <= pressure <= 60, say("C0a is out of scale")


def _nut(nut: Nut, shaft: Shaft) -> Iterator[Test]:
    yield nut.diameter > shaft.diameter, say("the nut is not wider than its shaft")
    volume = math.pi * (nut.diameter**2 - shaft.diameter**2) / 4 * nut.length
    yield (
        0.4 <= nut.mass / nut.material.density / max(volume, 1e-9) <= 4,
        say("the nut's mass is off"),
    )
    if flange := nut.flange:
        yield (
            flange.setback + flange.thickness < nut.length,
            say("the flange is longer than the nut"),
        )
        reach = (flange.holes.counterbore_diameter or flange.holes.diameter) / 2
        for x, y in flange.holes.centres:
            yield (
                math.hypot(x, y) + reach <= flange.diameter / 2,
                say("a hole breaks the flange's rim"),
            )
            inner_edge = math.hypot(x, y) - flange.holes.diameter / 2
            yield inner_edge >= nut.diameter / 2, say("a hole cuts the nut's body")
            yield (
                abs(y) + reach <= (flange.across_flats or math.inf) / 2,
                say("a hole breaks a flat"),
            )
        depth = flange.holes.counterbore_depth or 0
        yield depth < flange.thickness, say("a counterbore goes through the flange")
    if key := nut.keyway:
        yield key.depth < (nut.diameter - shaft.diameter) / 2, say("the keyway reaches the shaft")
        yield key.width < key.length < nut.length, say("the keyway's length does not fit the nut")
        yield (
            key.key_height <= key.depth + key.housing_depth,
            say("the key is too tall for its ways"),
        )
    if nut.oil:
        yield nut.oil.at < nut.length, say("the oil hole is past the nut's end")
    if ring := nut.bearing:
        yield (
            ring.ring_setback + ring.ring_width <= nut.length,
            say("the ring is past the nut's end"),
        )
        yield 0.4 <= ring.C0 / ring.C <= 4, say("the bearing's C0 is not 0.4 to 4 times its C")
        pressure = ring.C0 / (ring.ring_diameter * ring.ring_width)
        yield 1 <= pressure <= 60, say("the bearing's C0 is out of scale")
        yield ring.max_rpm * nut.diameter <= 1e6, say("the bearing's speed is out of scale")
    if lock := nut.lock:
        yield (
            shaft.diameter < lock.across < nut.diameter,
            say("the lock grooves miss the nut's wall"),
        )
        yield lock.plate_thickness <= lock.width, say("the lock plate is thicker than its groove")
    if block := nut.block:
        wall = min(block.width / 2, block.axis_height, block.height - block.axis_height)
        yield wall > nut.diameter / 2, say("the block does not enclose its nut")
        for x, y in block.holes.centres:
            room = min(block.width / 2 - abs(x), block.body_length / 2 - abs(y))
            yield room >= block.holes.diameter / 2, say("a hole breaks the block's edge")
