"""A record's nut columns as a Nut."""

from __future__ import annotations

import math
import re
from typing import Any

from ..language import say
from .materials import MATERIALS
from .models import Block, Flange, Holes, Keyway, LockGroove, Mark, Nut, OilHoles, SupportBearing
from .record import Record

Centres = tuple[tuple[float, float], ...]
# rpm times the outer ring's diameter in mm: under 70 % of the least that NB prints for the type.
_SAFE_SPEED = {"ball": 135_000, "roller": 40_000}
_NO_SPEED = say("The maker prints no speed limit. It is under 70 % of NB's for a like bearing.")


class NutBuilder:
    """Reads the columns that start with `prefix`, which is "screw_" for a screw nut."""

    def __init__(self, record: Record, prefix: str = "") -> None:
        self.record, self.prefix = record, prefix
        self.marks: list[Mark] = []  # on what `build` had to estimate

    def __getitem__(self, column: str) -> Any:
        return self.record[self.prefix + column]

    def get(self, column: str, default: Any = None) -> Any:
        """A column that may be left out."""
        return self.record.get(self.prefix + column, default)

    def build(self) -> Nut:
        """The nut, with the features that its shape and columns call for."""
        shape = self["shape"]
        flange = self._flange() if shape in ("flange", "two_flat", "square", "rotary") else None
        return Nut(
            shape=shape,
            diameter=self["nut_diameter"],
            length=self["nut_length"],
            mass=self["nut_mass"],
            material=MATERIALS[self.record.get("nut_material", self.record["material"])],
            inertia=self.get("nut_inertia"),
            flange=flange,
            keyway=self._keyway() if self.get("key_width") else None,
            lock=self._lock() if shape == "keyless" else None,
            block=self._block() if shape == "block" else None,
            oil=self._oil(flange) if self.get("oil_hole") else None,
            bearing=self._bearing() if shape == "rotary" else None,
            countersink=self.get("countersink"),
            nose_diameter=self.get("nose_diameter"),
            countersink_angle=self.get("countersink_angle", Nut.countersink_angle),
        )

    def _flange(self) -> Flange:
        if self.get("holes_across"):
            centres = _rectangle(self["holes_across"], self["holes_along"])
        else:
            centres = _circle(self["bolt_circle"], int(self["holes"]))
        bored = self.get("counterbore")
        holes = Holes(
            centres,
            self["hole"],
            counterbore_diameter=bored,
            counterbore_depth=self["counterbore_depth"] if bored else None,
        )
        return Flange(
            self["flange_diameter"],
            self["flange_thickness"],
            holes,
            self.get("flange_setback", self.get("ring_setback", 0.0)),
            self["across_flats"] if self["shape"] in ("two_flat", "square") else None,
            self.get("fillet", 0.0),
        )

    def _keyway(self) -> Keyway:
        columns = ("key_width", "keyway_depth", "key_length", "key_height", "housing_keyway_depth")
        return Keyway(*(self[column] for column in columns))

    def _lock(self) -> LockGroove:
        groove = (self[f"lock_{name}"] for name in ("from_end", "width", "across"))
        plate = (self[f"plate_{name}"] for name in ("length", "width", "thickness"))
        screw = (self[f"lock_screw{name}"] for name in ("_radius", "", "_depth"))
        return LockGroove(*[*groove, *plate, *screw])

    def _block(self) -> Block:
        across = self["holes_across"]
        centres: Centres = ((across / 2, 0.0), (-across / 2, 0.0))
        if self.get("holes_along") or self.get("holes") != 2:
            centres = _rectangle(across, self["holes_along"])
        holes = self._tapped(centres, "thread", "thread_depth")
        size = (self["block_width"], self["block_height"], self["axis_height"])
        return Block(*size, self["block_length"], holes)

    def _oil(self, flange: Flange | None) -> OilHoles:
        at = self["nut_length"] / 2
        if flange and self.get("oil_from_flange"):
            at = flange.setback + flange.thickness + self["oil_from_flange"]
        return OilHoles(self["oil_hole"], at, int(self.get("oil_holes", 1)))

    def _bearing(self) -> SupportBearing:
        centres = _circle(self["pulley_circle"], int(self["pulley_holes"]))
        # A crossed roller bearing's outer ring is the flange itself.
        ring = self.get("ring_diameter", self["flange_diameter"])
        printed = self.get("bearing_rpm")
        if printed is None:
            nut = "screw.nut" if self.prefix else "nut"
            self.marks.append(Mark(f"{nut}.bearing.max_rpm", "assumed", _NO_SPEED))
        return SupportBearing(
            rolling=self["rolling"],
            C=self["bearing_C"],
            C0=self["bearing_C0"],
            max_rpm=printed or _SAFE_SPEED[self["rolling"]] / ring // 10 * 10,
            ring_diameter=ring,
            ring_width=self.get("ring_width", self["flange_thickness"]),
            ring_setback=self["ring_setback"],
            pulley_holes=self._tapped(centres, "pulley_thread", "pulley_depth"),
            inertia=self.get("bearing_inertia"),
            tail_diameter=self.get("tail_diameter"),
            contact_angle=self.get("contact_angle"),
            rpm_printed=printed is not None,
        )

    def _tapped(self, centres: Centres, thread: str, depth: str) -> Holes:
        size = re.fullmatch(r"M([1-9]\d?(?:\.\d)?)", self[thread])
        if size is None:
            raise self.record.error(say("{} must be a metric thread, such as M4.", thread))
        return Holes(centres, float(size[1]), self[thread], self[depth])


def _circle(diameter: float, count: int) -> Centres:
    """Four holes lie at 45°, clear of the oil hole and the flats; other patterns start on x."""
    start = math.pi / 4 if count == 4 else 0.0
    angles = (start + math.tau * index / count for index in range(count))
    return tuple((diameter / 2 * math.cos(a), diameter / 2 * math.sin(a)) for a in angles)


def _rectangle(across: float, along: float) -> Centres:
    return tuple((x * across / 2, y * along / 2) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1)))
