"""Every rule, just inside and just outside its limit.

Each case is a duty in terms of x, made so that the closed form meets the limit at x = 1. Ratings
are the catalogs' own. scripts/mutate_rules.py shows what these and the other tests would miss.
"""

import importlib
import math
import pkgutil
from dataclasses import replace

import pytest
from pytest import approx
from sizing_duties import (
    C0,
    C0T,
    CT,
    EI,
    GIP,
    M01,
    M02,
    ROOT_EI,
    ROOT_KG_PER_MM,
    ZP,
    C,
    Z,
    checked,
    duty,
    figure,
    mass,
    push,
    supports,
)

from SplineWorkbench.catalog.bearings import find_bearing
from SplineWorkbench.sizing import rules
from SplineWorkbench.sizing.check import check
from SplineWorkbench.sizing.rules import judging
from SplineWorkbench.sizing.selection import Filters, select

INSIDE, OUTSIDE = 0.997, 1.003
MOVING = {"stroke": 200, "speed": 100}  # fw = 1.5, and 0.36 km an hour
QUILL = {"moving": "shaft", "supports": None}
CONTACT = {1: 1, 2: 0.81, 3: 0.72, 4: 0.66, 5: 0.61, 6: 0.61}  # NB, Table 5
WHIRL = 30 / math.pi * (math.pi / 1000) ** 2 * math.sqrt(1000 * ROOT_EI / ROOT_KG_PER_MM)
SCREW_EULER = math.pi**2 * 2.06e5 * math.pi * 13.4**4 / 64  # times 1/ℓ², for size 16


def on_nuts(newtons=0, torque=0, tilt=0, **keys):
    return {"loads": [push(500, newtons, "nuts", moment=[tilt, 0, torque])]} | keys


def on_shaft(newtons=0, torque=0, tilt=0, **keys):
    return {"loads": [push(500, newtons, moment=[tilt, 0, torque])]} | keys


def along(newtons, at=1000, **keys):
    return {"loads": [push(at, force=[0, 0, newtons])]} | keys


def touching(count, model="SSP25A", **keys):
    return {"part": f"{model}-{count}-1000", "nuts": [{"at": 500, "count": count}]} | keys


def lasting(km=50_000):
    """With it, a life is met at a tenth of C/fw."""
    return MOVING | {"require": {"life_distance": km}}


def plain(torque=0, newtons=0, tilt=0, **keys):
    """THK: DPM3560 has T = 443 N·m, a pitch diameter of 35 mm and a length of 60 mm."""
    return on_nuts(newtons, torque, tilt, part="DPM3560 +1000L") | keys


def to_and_fro(torque, back):
    loads = [push(500, 0, "nuts", t, during=[m]) for t, m in ((torque, "out"), (back, "back"))]
    return plain(**MOVING, loads=loads)


def rotary(part="SPB16-1000", **keys):
    """NB: the bearing has C = 13 kN, C0 = 12.8 kN and 4000 rpm, and the nut is 39.5 mm across."""
    return QUILL | {"part": part, "factors": {"load": 1.2}} | keys


def screw(newtons=0, **keys):
    """NB: SPBR16 has a 16 mm lead, Ca = 4.62 and C0a = 8.59 kN; its bearing 11.1 and 22.2 kN."""
    return QUILL | MOVING | along(newtons, part="SPBR16-1000") | keys


def in_bearings(newtons, **keys):
    """A 6004 has C = 9.4 kN and C0 = 5 kN. Each takes half of the load."""
    held = [{"at": at, "bearing": "6004"} for at in (400, 600)]
    return on_nuts(newtons, supports=held, factors={"load": 1}) | keys


def shoulder(stress):
    """The 35/40 shoulder has S = 1.153 at 95.05 MPa."""
    keys = {"sections": [{"from": 0, "to": 100, "diameter": 35}], "supports": supports(150, 1000)}
    load = push(0, stress * math.pi * 35**3 / 32 / 100)
    return keys | {"part": "SSP40A-1000", "rpm": 10, "loads": [load]}


def to_and_back(to, times=1):
    return [{"name": f"m{n}", "to": to * (1 - n % 2)} for n in range(2 * times)]


def spinning_up(rpm):
    moves = [{"name": "a", "to": 0, "rpm": 9, "dwell": 1}, {"name": "b", "to": 0, "rpm": rpm}]
    masses = [mass(500, 1, "nuts", inertia=0.1), mass(0, 1)]
    return {"cycle": moves, "masses": masses, "gravity": [0, 0, 0]}


def cut(**keys):
    return {"sections": [{"from": 0, "to": 50} | keys]}


FAILS = {
    "bending": lambda x: on_shaft(x * 98 * Z / 250),
    "bending, with torque": lambda x: on_nuts(x * 0.75 * 98 * Z / 250, x * 98 * Z / 1000),
    "bending, on an estimated section": lambda x: on_shaft(
        x * 98 * math.pi * (0.85 * 25) ** 3 / 32 / 250, part="BSP25-1000"
    ),
    "bending, on a screw's root": lambda x: on_shaft(
        x * 98 * math.pi * 13.4**3 / 32 / 250, part="SPBR16-1000"
    ),
    "torsion": lambda x: on_nuts(torque=x * 49 * ZP / 1000),
    "torsion, with a moment": lambda x: on_nuts(x * 0.6 * 49 * ZP / 250, x * 0.8 * 49 * ZP / 1000),
    "torsion, on a plain shaft's root": lambda x: plain(x * 49 * math.pi * 32.8**3 / 16e3),
    "twist": lambda x: on_nuts(torque=x * math.radians(0.25) * GIP / 1e6),
    "twist, as asked": lambda x: on_nuts(
        torque=x * math.radians(2) * GIP / 1e6, require={"twist": 2}
    ),
    "deflection": lambda x: on_shaft(x * 0.5 * 48 * EI / 1e9, require={"deflection": 0.5}),
    "payload_deflection": lambda x: {
        "loads": [
            push(500, x * 0.5 / (1e9 / (48 * EI) + 300**2 * 500 / GIP), "nuts", offset=[300, 0])
        ],
        "require": {"deflection": 0.5},
    },
    "frequency": lambda x: {"require": {"frequency": x * WHIRL / 60}},
    "support_static": lambda x: in_bearings(x * 5000),
    "support_life": lambda x: in_bearings(x * 9400 / 5, rpm=100, require={"life": 1e9 / 6e3}),
    "support_speed": lambda x: in_bearings(1, rpm=x * find_bearing("6004").rpm),
    "critical_speed": lambda x: {"rpm": x * 0.8 * WHIRL},
    "critical_speed, laden": lambda x: {
        "rpm": x * 0.8 * 30 / math.pi * math.sqrt(48 * ROOT_EI / 1e6 / (500 + 485.7 * 3.09e-3)),
        "masses": [mass(500, 500)],
        "gravity": [0, 0, 0],
    },
    "buckling": lambda x: along(-x * 0.5 * math.pi**2 * EI / 1000**2),
    "fatigue": lambda x: shoulder(x * 95.05 * 1.153 / 1.2),
    "static_safety": lambda x: on_nuts(x * C0 / 3),
    "static_safety, with light vibration": lambda x: on_nuts(x * C0 / 5, vibration="light"),
    "static_safety, with impact": lambda x: on_nuts(x * C0 / 5, vibration="impact"),
    "static_safety, as asked": lambda x: on_nuts(x * C0 / 2, require={"static_safety": 2}),
    "static_safety, hot": lambda x: on_nuts(x * 0.7 * C0 / 3, factors={"temperature": 0.7}),
    "static_safety, with its own fc": lambda x: on_nuts(x * C0 / 6, factors={"contact": 0.5}),
    "static_safety, in torque": lambda x: on_nuts(torque=x * C0T / 3),
    "static_safety, under all three": lambda x: on_nuts(x * C0 / 9, x * C0T / 9, x * M01 / 9),
    **{
        f"static_safety, of {count} nuts": lambda x, count=count: on_nuts(
            x * count * CONTACT[count] * C0 / 3, **touching(count)
        )
        for count in CONTACT
    },
    "static_safety, on M02": lambda x: on_nuts(tilt=x * 0.81 * M02 / 3, **touching(2)),
    "static_safety, of three on M02": lambda x: on_nuts(tilt=x * 0.72 * M02 / 3, **touching(3)),
    "static_safety, on an assumed M02": lambda x: on_nuts(
        tilt=x * 0.81 * 4.8 * 101.4 / 3, **touching(2, "BSP25")
    ),
    "static_safety, of two compact nuts": lambda x: on_nuts(
        tilt=x * 0.81 * 52.5 / 3, **touching(2, "SSP10AM")
    ),
    "static_safety, of a compact nut askew": lambda x: on_nuts(
        x * 2 * 0.81 * 2870 / 3 / (0.99619 / 1.22 + 0.08716),
        **touching(2, "SSP10AM", strong_direction=85),
    ),
    "life_distance": lambda x: on_nuts(x * C / 15, **lasting()),
    "life_distance, in torque": lambda x: on_nuts(torque=x * CT / 15, **lasting()),
    "life_distance, under a moment": lambda x: on_nuts(tilt=x * C / 15 * M01 / C0, **lasting()),
    "life_distance, of three nuts": lambda x: on_nuts(
        x * 3 * 0.72 * C / 15, **touching(3, **lasting())
    ),
    "life_distance, hot": lambda x: on_nuts(
        x * 0.7 * C / 15, factors={"temperature": 0.7}, **lasting()
    ),
    "life_distance, of the worse nut": lambda x: on_nuts(
        x * 0.81 * C / 15 / 0.75, part="SSP25A-2-1000", nuts=[200, 600], **lasting()
    ),
    "life_hours": lambda x: on_nuts(C / 15, require={"life": x * 50_000 / 0.36}, **MOVING),
    "torque_safety, of ball nuts": lambda x: on_nuts(
        torque=x * 2 * 0.81 * 0.7 * C0T / 6,
        **touching(2, require={"torque_safety": 6}, factors={"temperature": 0.7}),
    ),
    "torque_safety, at rest": lambda x: plain(x * 443 / 2),
    "torque_safety, sliding": lambda x: plain(x * 443 / 3, **MOVING),
    "torque_safety, turning": lambda x: plain(x * 443 / 3, rpm=10),
    "torque_safety, with vibration": lambda x: plain(x * 443 / 4, vibration="light"),
    "torque_safety, one way": lambda x: to_and_fro(x * 443 / 3, 1),
    "torque_safety, reversing": lambda x: to_and_fro(x * 443 / 4, -1),
    "torque_safety, reversing between cases": lambda x: plain(
        loads=[push(500, 0, "nuts", x * 443 / 4, case="a"), push(500, 0, "shaft", 0.5, case="b")]
    ),
    "torque_safety, reversed by an offset force": lambda x: plain(
        loads=[
            push(500, 0, "nuts", x * 443 / 4, case="a"),
            push(
                500, on="nuts", force=[5, -5, 0], moment=[0, 0, 0.99], offset=[100, 100], case="b"
            ),
        ]
    ),
    "torque_safety, reversed in one move": lambda x: plain(
        **MOVING,
        loads=[push(500, 0, "nuts", x * 443 / 4), push(500, 0, "nuts", -1, during=["out"])],
    ),
    "torque_safety, not reversed by an offset force": lambda x: plain(
        loads=[
            push(500, 0, "nuts", x * 443 / 2, case="a"),
            push(500, on="nuts", force=[0, -10, 0], moment=[0, 0, 1.01], offset=[100, 0], case="b"),
        ]
    ),
    "torque_safety, reversed by a slight force": lambda x: plain(
        loads=[
            push(500, 0, "nuts", x * 443 / 4, case="a"),
            push(500, on="nuts", force=[0, -10, 0], moment=[0, 0, 0.99], offset=[100, 0], case="b"),
        ]
    ),
    "torque_safety, reversed by the ramps of one turn": lambda x: plain(
        x * 443 / 4,
        **MOVING,
        cycle=[
            {"name": "a", "to": 200, "rpm": 9, "angular_acceleration": 9},
            {"name": "b", "to": 0},
        ],
    ),
    "torque_safety, as asked": lambda x: plain(x * 443 / 6, require={"torque_safety": 6}),
    "torque_safety, as the higher of two": lambda x: plain(
        x * 443 / 7, require={"torque_safety": 6, "static_safety": 7}
    ),
    "torque_safety, hot": lambda x: plain(x * 0.6 * 443 / 2, factors={"temperature": 0.6}),
    "torque_safety, with loads across": lambda x: plain(x * 443 / 2 - 7 - 17.5, 200, 5),
    "pressure": lambda x: plain(x * 443),
    "pv": lambda x: plain(x * 443 / 9.8, stroke=200, speed="21.8 m/min"),
    "bearing_static": lambda x: rotary(**on_shaft(x * 12800 / 3)),
    "bearing_static, under a moment": lambda x: rotary(**on_shaft(tilt=x * 12.8 / 3 * 39.5 / 2)),
    "bearing_static, with vibration": lambda x: rotary(
        **on_shaft(x * 12800 / 5), vibration="light"
    ),
    "bearing_static, of one of two under a belt": lambda x: rotary(
        "SPB16-2-1000",
        nuts=[{"at": 500, "count": 2}],
        loads=[push(525, x * 12800 / 3 / (1 + 4 * 25 / 39.5), "nuts")],
    ),
    "bearing_life": lambda x: rotary(
        **on_shaft(x * 13000 / 12), rpm=100, require={"life": 1e9 / 6e3}
    ),
    "bearing_life, on rollers": lambda x: rotary(
        "SPR25A-1000", **on_shaft(x * 9630 / 1.2 / 8), rpm=100, require={"life": 1024e6 / 6e3}
    ),
    "bearing_life, as a distance": lambda x: rotary(
        **on_nuts(x * 13000 / 12), rpm=100, **lasting(0.36 * 1e9 / 6e3)
    ),
    "stroke, of a cage with little room": lambda x: {
        "part": "SPLFS10-1000",
        "supports": supports(0, 545),
        "stroke": x * 20,
    },
    "machining, of a bore beside a stub": lambda x: {
        "sections": [
            {"from": 0, "to": 50, "diameter": 8},
            {"from": 900, "to": 1000, "bore": x * 0.98 * 22.4},
        ]
    },
    "nut_speed": lambda x: rotary(rpm=x * 4000),
    "screw_static": lambda x: screw(x * 8590 / 3),
    "screw_life": lambda x: screw(x * 4620 / 15, require={"life": 1e9 / (60 * 375)}),
    "screw_bearing_static": lambda x: screw(x * 22200 / 3),
    "screw_bearing_life": lambda x: screw(x * 11100 / 15, rpm=125, require={"life": 1e9 / 30e3}),
    "screw_speed": lambda x: screw(speed=x * 4000 * 16 / 60),
    "screw_speed, turning too": lambda x: screw(rpm=x * 4000 - 375),
    "buckling, of a screw": lambda x: screw(-x * 0.5 * SCREW_EULER / 1400**2),
    "buckling, of a screw's other end": lambda x: screw(
        nuts=[800], loads=[push(0, force=[0, 0, x * 0.5 * SCREW_EULER / 1600**2])]
    ),
    "buckling, of a screw with a guide": lambda x: screw(
        -x * 0.5 * SCREW_EULER / (2 * (700 + 100)) ** 2, nuts=[300], supports=supports(500)
    ),
    "buckling, of a screw with a guide before its nut": lambda x: screw(
        nuts=[900],
        supports=supports(700),
        loads=[push(0, force=[0, 0, x * 0.5 * SCREW_EULER / 1600**2])],
    ),
    "buckling, of a screw between supports": lambda x: {
        "part": "SPBR16-1000",
        "supports": supports(0, 1000, type="fixed"),
        "loads": [push(500, on="nuts", force=[0, 0, x * 0.5 * SCREW_EULER / 1000**2])],
    },
    "buckling, of a screw at its stub": lambda x: screw(
        -x * 0.5 * SCREW_EULER * (10 / 13.4) ** 4 / 1400**2, **cut(diameter=10)
    ),
    "buckling, of a screw with its own weight": lambda x: screw(
        14.7 - x * 0.5 * SCREW_EULER / 1400**2, self_weight=True, gravity=[0, 0, -10]
    ),
    "screw_speed, in the faster move": lambda x: screw(
        cycle=[{"name": "a", "to": 200}, {"name": "b", "to": 0, "speed": x * 4000 * 16 / 60}]
    ),
    "screw_speed, from the rate": lambda x: screw(
        speed=None, cycles_per_minute=x * 4000 * 16 / 400 / 2
    ),
    "bearing_static, of one of three under a belt": lambda x: rotary(
        "SPB16-3-1000",
        nuts=[{"at": 500, "count": 3}],
        loads=[push(500, x * 12800 / 3 / (1 + 2 * 50 / 39.5), "nuts")],
    ),
    "bearing_static, under a moment on each body": lambda x: rotary(
        loads=[push(500, on=on, moment=[x * 12.8 / 6 * 39.5 / 2, 0, 0]) for on in ("nuts", "shaft")]
    ),
    "static_safety, of a compact nut pushed aslant": lambda x: touching(
        2,
        "SSP10AM",
        strong_direction=45,
        loads=[push(500, on="nuts", force=[x * 1.22 * 0.54 * 2870 / 2**0.5] * 2 + [0])],
    ),
    "torque_safety, of two plain nuts under a moment": lambda x: plain(
        x * 443 / 2 - 17.5, tilt=10, part="2 DPM3560 +1000L", nuts=[{"at": 500, "count": 2}]
    ),
    "torque_safety, of two plain nuts just apart": lambda x: plain(
        x * 443 / 2 - 17.5, tilt=10, part="2 DPM3560 +1000L", nuts=[469.95, 530.05]
    ),
    "fatigue, at the worse of two shoulders": lambda x: (
        shoulder(x * 95.05 * 1.153 / 1.2)
        | {"sections": [{"from": z, "to": z + 100, "diameter": 35} for z in (0, 900)]}
    ),
    "stroke, of a screw nut behind the nut": lambda x: screw(
        stroke=0, screw_nut=500 - (50 + 43.5) / 2 / x
    ),
    "stroke, of a nut on a support": lambda x: {"supports": supports(0, 500 + 35.5 / x)},
    "length, in grade P": lambda x: {"part": f"SSP4-{round(x * 200)}-P", "nuts": [99], **QUILL},
    "length": lambda x: {"part": f"SSP25A-{round(x * 2000)}"},
    "stroke": lambda x: {"stroke": x * (500 - 71 / 2)},
    "stroke, of two nuts": lambda x: touching(2, stroke=x * (500 - 71)),
    "stroke, to a support": lambda x: {"stroke": x * (400 - 71 / 2), "supports": supports(0, 900)},
    "stroke, of a shaft": lambda x: QUILL | touching(2, stroke=x * (500 - 71)),
    "stroke, to a journal": lambda x: QUILL | cut(diameter=20) | {"stroke": x * (450 - 71 / 2)},
    "stroke, in a guide": lambda x: QUILL | {"supports": supports(90, 900), "stroke": x * 90},
    "stroke, to the screw nut": lambda x: screw(screw_nut=200, stroke=x * (200 - 43.5 / 2)),
    "stroke, of a cage": lambda x: {"part": "SPLFS10-1000", "stroke": x * 0.8 * 28},
    "stroke, of nuts that overlap": lambda x: {
        "part": "SSP25A-2-1000",
        "nuts": [500, 571 - 0.05 * x],
    },
    "stroke, of a screw nut past the nut": lambda x: screw(screw_nut=500 + (50 + 43.5) / 2 / x),
    "temperature": lambda x: {"temperature": x * 80},
    "temperature, in the cold": lambda x: {"temperature": x * -20},
    "machining": lambda x: cut(diameter=x * 25),
    "machining, of a bore": lambda x: cut(bore=x * 0.98 * 22.4),
    "machining, of a bore under a journal": lambda x: {
        "sections": [{"from": 0, "to": 50, "diameter": 15}, {"from": 9, "to": 70, "bore": x * 14.7}]
    },
}
UNPROVEN = {
    "axial_load": lambda x: {
        "loads": [push(500, 49 * Z / 250), push(1000, force=[0, 0, x * 49 * math.pi * 11.2**2])]
    },
    "life_distance, on a short stroke": lambda x: on_nuts(10, **lasting() | {"stroke": 7.1 / x}),
    "axial_load, at the worst travel": lambda x: (
        MOVING
        | {
            "loads": [
                push(500, 49 * Z / 250, "nuts"),
                push(0, force=[0, 0, -x * 49 * math.pi * 11.2**2]),
            ]
        }
    ),
    "bearing_life, with no timing": lambda x: rotary(
        **on_nuts(1), rpm=9, **lasting() | {"speed": 100 if x < 1 else None}
    ),
    "screw_speed, with no timing": lambda x: screw(speed=100 if x < 1 else None),
    "inertia, of a move with no ramp": lambda x: (
        MOVING
        | {
            "masses": [mass(500, 1, "nuts"), mass(0, 1)],
            "gravity": [0, 0, 0],
            "cycle": [
                {"name": "a", "to": 200, "acceleration": 1},
                {"name": "b", "to": 0} | ({"acceleration": 1} if x < 1 else {}),
            ],
        }
    ),
    "inertia, of a change of rpm": lambda x: spinning_up(9 if x < 1 else 20),
    "inertia, with a load beside it": lambda x: spinning_up(20) | on_shaft(1 * (x < 1)),
    "inertia, with a weight on the nuts": lambda x: (
        spinning_up(20) | {"gravity": [0, -9.81 * (x < 1), 0]}
    ),
    "axial_load, in a stub": lambda x: along(x * 98 * math.pi * 25, **cut(diameter=10)),
    "life_distance, on a short cycle": lambda x: on_nuts(
        10, **lasting(), cycle=[{"name": "a", "to": 50}, {"name": "b", "to": 50 + 7.1 / x}]
    ),
    "radial_load, in one move": lambda x: plain(
        **MOVING, loads=[push(500, x * 44.3 / 0.035, "nuts", during=["out"])]
    ),
    "pv, past the chart in one move": lambda x: plain(
        1, **MOVING, cycle=[{"name": "a", "to": 200}, {"name": "b", "to": 0, "speed": x / 6e-4}]
    ),
    "radial_load": lambda x: plain(newtons=x * 44.3 / 0.035),
    "moment_load": lambda x: plain(tilt=x * 44.3 / 35 * 60 / 6),
    "moment_load, with a radial load": lambda x: plain(0, x * 20 / 0.035, x * 24.3 / 3.5),
    "pv, past the chart": lambda x: plain(1, stroke=200, speed=x * 100 / 0.06),
    "temperature, with no range": lambda x: {"part": "BSP25-1000", "temperature": x * 40},
    "temperature, cold with no range": lambda x: {"part": "BSP25-1000", "temperature": 5 / x},
    "torque_safety, warm": lambda x: plain(1, temperature=x * 40),
    "torque_safety, cool": lambda x: plain(1, temperature=5 / x),
    "support_moment": lambda x: on_nuts(
        9,
        supports=[
            {"at": 0, "bearing": "6004", "type": "fixed" if x > 1 else "simple"},
            {"at": 1000},
        ],
    ),
    "loading": lambda x: on_nuts(1 * (x < 1)),
    "inertia": lambda x: (
        MOVING
        | {
            "masses": [mass(500, 1, "nuts")],
            "gravity": [0, 0, 0],
            "acceleration": 1 * (x < 1) or None,
        }
    ),
}


CAUTIONS = {
    "large_deflection": lambda x: on_shaft(x * 2 * 48 * EI / 1e9),
    "large_deflection, in an inner span": lambda x: on_shaft(
        x * 1.2 * 192 * EI / 600**3, supports=supports(0, 200, 800, 1000, type="fixed")
    ),
    "large_deflection, of an overhang": lambda x: QUILL | {"loads": [push(0, x * 3 * EI / 500**3)]},
    "short_life": lambda x: on_nuts(x * C / 1.5 / (2000 * 0.36 / 50) ** (1 / 3), **MOVING),
    "short_life, of the nut before its bearing": lambda x: on_nuts(
        x * 6120 / 1.5 / (2000 * 0.36 / 50) ** (1 / 3), part="SPB16-1000", rpm=1, **MOVING
    ),
    "odd_gravity": lambda x: {"gravity": [0, 9.5 / x, 0]},
    "odd_gravity, high": lambda x: {"gravity": [0, 100 * x, 0]},
    "slow_cycle": lambda x: {"stroke": 450 * x, "speed": 15} | {"cycle": to_and_back(450 * x, 10)},
    "slow_cycle, at a crawl": lambda x: {"stroke": 60 * x, "speed": 2},
    "slow_cycle, by its speed": lambda x: {"stroke": 200, "speed": 3 / x},
    "nearly_touching": lambda x: {"part": "SSP25A-3-1000", "nuts": [200, 271 + 14.2 / x, 600]},
    "several_plain_nuts": lambda x: plain(
        1, part=f"{1 + (x > 1)} DPM3560 +1000L", nuts=[{"at": 500, "count": 1 + (x > 1)}]
    ),
    "ringing": lambda x: {
        "masses": [mass(500, 500, "nuts", offset=[10, 0])],
        "gravity": [0, 0, 0],
        "stroke": 2,
        "speed": 3 * math.tau / math.sqrt(48 * ROOT_EI / 1e6 / 501.5) / x,  # three periods
        "acceleration": 0.001,
        "require": {"static_safety": 0.7 * M01 / 0.005},
    },
}
NOTES = {
    "under twice the nut's length": lambda x: {"stroke": 142 / x},
    "A lone nut carries": lambda x: on_nuts(tilt=x * 0.1 * M01),
    "A lone nut carries 17": lambda x: (
        MOVING | {"loads": [push(500, on="nuts", moment=[x * 0.1 * M01, 0, 0], during=["out"])]}
    ),
    "rates no moment for 3 nuts": lambda x: on_nuts(tilt=1, **touching(2 + (x > 1))),
    "times stronger sideways": lambda x: touching(1, "SSP10AM" if x > 1 else "SSP10"),
    "contact factors stop": lambda x: touching(5 + (x > 1)),
    "guideline for precision": FAILS["twist"],
    "pV limit is extrapolated: p = 1.7": lambda x: plain(1.735 * x * 443 / 9.8, **MOVING),
    "pV limit is extrapolated: p = 0.4": lambda x: plain(0.495 / x * 443 / 9.8, **MOVING),
    "is off the shaft": lambda x: {"stroke": 500 * x},
    "does not reach the full stroke": lambda x: {
        "stroke": 200,
        "cycle": to_and_back(200 - (x > 1)),
    },
    "passes a load": lambda x: {"stroke": 200 * x, "loads": [push(700, 1)]},
    "passes a load on the shaft": lambda x: QUILL | {"stroke": 200 * x, "loads": [push(300, 1)]},
    "Forces on the fixed nuts": lambda x: QUILL | (on_nuts if x > 1 else on_shaft)(1),
    "own bearing": lambda x: touching(1 + (x > 1), "SPB16"),
    "turn with the shaft": lambda x: {"rpm": 1 * (x > 1)},
    "worst angle throughout": lambda x: {
        "rpm": 1,
        "gravity": [0, 0, 0],
        "masses": [mass(1, 1), mass(2, 1, offset=[0, 1 * (x > 1)])],
    },
    "No gravity is given": lambda x: {"self_weight": x > 1},
    "T2, for shock": lambda x: {"vibration": "impact" if x > 1 else "light"},
    "T1, for light": lambda x: {"vibration": "light" if x > 1 else "none"},
    "T1, for a torque that reverses": lambda x: {"loads": to_and_fro(5, 1 - x)["loads"]} | MOVING,
    "T2, for an overhung": lambda x: touching(
        2, nuts=[300, 500], loads=[push(500 + 71 / 2 * x, 1, "nuts")]
    ),
    "T2, for an overhung load": lambda x: touching(
        2, nuts=[300, 500], **QUILL, stroke=100, loads=[push(350, 1, overhang=50 + 71 / 2 * x)]
    ),
    "for an overhung load.": lambda x: touching(
        2, nuts=[300, 500], gravity=[0, -9.81, 0], masses=[mass(300 - 71 / 2 * x, 1, "nuts")]
    ),
}


def standing(case, keys):
    """What the check named first in the case's title does to the verdict."""
    name = case.partition(",")[0]
    found = next((each for each in checked(**keys).checks if each.name == name), None)
    if found is None or found.status == "not_rated":
        return "unproven" if found and found.needed else "pass"
    return found.status


@pytest.mark.parametrize("case", FAILS)
def test_a_rule_passes_just_inside_its_limit_and_fails_just_outside(case):
    assert [standing(case, FAILS[case](x)) for x in (INSIDE, OUTSIDE)] == ["pass", "fail"]


@pytest.mark.parametrize("case", UNPROVEN)
def test_a_rule_proves_nothing_just_outside_its_range(case):
    assert [standing(case, UNPROVEN[case](x)) for x in (INSIDE, OUTSIDE)] == ["pass", "unproven"]


@pytest.mark.parametrize("case", CAUTIONS)
def test_a_caution_is_given_only_past_its_threshold(case):
    names = [[c.name for c in checked(**CAUTIONS[case](x)).cautions] for x in (INSIDE, OUTSIDE)]
    assert [case.partition(",")[0] in each for each in names] == [False, True]


@pytest.mark.parametrize("words", NOTES)
def test_a_note_is_given_only_past_its_threshold(words):
    notes = [" ".join(checked(**NOTES[words](x)).notes) for x in (INSIDE, OUTSIDE)]
    assert [words in each for each in notes] == [False, True]


def test_every_rule_has_such_a_case():
    modules = (f"{rules.__name__}.{each.name}" for each in pkgutil.iter_modules(rules.__path__))
    values = [value for name in modules for value in vars(importlib.import_module(name)).values()]
    declared = {value.name for value in values if isinstance(value, judging.Rule)}
    # A nut with no springs is in test_elastic, and the count of nuts is below.
    assert declared - {case.partition(",")[0] for case in (*FAILS, *UNPROVEN)} == {
        "nut_model",
        "nut_count",
    }


@pytest.mark.parametrize(
    ("part", "speed", "slower", "faster"),
    [
        ("SSP25A", 250, 1.5, 2),
        ("SSP25A", 1000, 2, 3.5),
        ("BSP25", 300, 1.5, 2),
        ("BSP25", 1000, 2, 4),
    ],
)
def test_the_load_factor_steps_at_the_makers_speeds(part, speed, slower, faster):
    results = [checked(part=f"{part}-1000", stroke=200, speed=x * speed) for x in (1, OUTSIDE)]
    assert [figure(result, "load_factor") for result in results] == [slower, faster]


@pytest.mark.parametrize(("count", "statuses"), [(1, []), (2, ["fail"])])
def test_a_screw_spline_is_selected_with_one_nut_only(count, statuses):
    screws = Filters(kinds=("screw",), max_nut_diameter=40)
    result = select(duty(**touching(count)), screws)[0]
    assert [check.status for check in result.checks if check.name == "nut_count"] == statuses


@pytest.mark.parametrize(("speed", "factor"), [(250, 1.5), (251, 2), (1000, 2), (1001, 3.5)])
def test_a_maker_with_no_bands_gets_nbs_and_the_fastest_known_move_counts(speed, factor):
    axis = duty(
        stroke=300, cycle=[{"name": "a", "to": 300, "speed": speed}, {"name": "b", "to": 0}]
    )
    own = replace(axis.part, model=replace(axis.part.model, load_factor_bands=()))
    assert figure(check(replace(axis, part=own)), "load_factor") == factor


def test_a_value_at_its_limit_passes_and_uses_all_of_it():
    result = checked(**on_nuts(C0 / 3), temperature=55)
    assert (result["static_safety"].status, result["static_safety"].utilisation) == (
        "pass",
        approx(1),
    )
    assert result["temperature"].utilisation == approx(0.5)


@pytest.mark.parametrize(
    ("value", "limit", "status", "used"),
    [
        (0, 0, "pass", 0),
        (1, 0, "fail", math.inf),
        (1, 4, "pass", 0.25),
        (math.nan, 4, "fail", math.nan),
    ],
)
def test_one_value_and_an_array_of_them_are_judged_alike(value, limit, status, used):
    rule = judging.Rule("x", "X", "", "", makers_rule=False)
    one, many = rule.judge(value, limit, ""), rule.judge_all([value], limit)
    assert (one.status, many.status[0]) == (status, status)
    assert [one.utilisation, many.utilisation[0]] == approx([used, used], nan_ok=True)


def test_a_sound_design_passes_with_elastic_nuts():
    assert checked(**on_nuts(100), nut_model="elastic").outcome == "pass"
