"""A record's shaft columns as a Shaft, with marked estimates for what the maker leaves out."""

from __future__ import annotations

import math
from dataclasses import replace

from ..language import say
from .makers.ordering import build_ordering, grade_column
from .materials import MATERIALS
from .models import Mark, Ordering, Section, Shaft
from .record import Record

_ON_ROOT = say("The maker prints no section. It is taken as the root circle, on the safe side.")
_LESS_BORE = say("Not printed for the hollow shaft: it is the solid shaft's, less the bore.")
_POLAR = say("The maker prints none for torsion. It is twice the weaker axis's, on the safe side.")
_MODULI = say("The maker prints no moduli; those of bearing steel are used.")


def build_shaft(record: Record, ordering: Ordering | None = None) -> tuple[Shaft, list[Mark]]:
    """The shaft, and a mark for each of its values that had to be estimated."""
    ordering = ordering or build_ordering(record)
    material, bore = MATERIALS[record["material"]], record.get("bore")
    hollow_only = record.get("hollow_only") == "true"
    if material.E is None:
        raise record.error(say("{} is not a shaft material. Name a steel.", record["material"]))
    if (bore or hollow_only) and record["bore"] >= record["root_diameter"]:
        raise record.error(say("bore must be smaller than root_diameter."))
    marks = [Mark("shaft.material", "assumed", _MODULI)] if record["material"] == "steel" else []
    tubes = ordering.options["tube"].choices if "tube" in ordering.options else ()
    if not (hollow_only or any(tube.code for tube in tubes)):
        bore = None  # no order code could ask for it
    properties = ("Ix", "Iy", "Zx", "Zy", "Ip", "Zp")
    if record.get("Ix"):
        solid = Section(**_printed(record, ""), mass=record["shaft_mass"])
        if not record.get("Ip"):
            solid = _with_polar(solid, record["shaft_diameter"])
            marks += [Mark(f"shaft.solid.{name}", "assumed", _POLAR) for name in properties[4:]]
    else:
        solid = _round(record["root_diameter"], record["shaft_mass"])
        made = ["solid"] * (not hollow_only) + ["hollow"] * bool(bore)
        marks += [
            Mark(f"shaft.{s}.{name}", "assumed", _ON_ROOT) for s in made for name in properties
        ]
    hollow = _bored(solid, bore, material.density) if bore else None
    if hollow and record.get("hollow_Ix"):
        printed = _printed(record, "hollow_")
        hollow = replace(hollow, **{name: value for name, value in printed.items() if value})
    if hollow and record.get("Ix") and not (record.get("hollow_Ix") and record.get("hollow_Ip")):
        unprinted: tuple[str, ...] = () if record.get("hollow_Ix") else properties[:4]
        if record.get("Ip"):
            unprinted += properties[4:]
        else:
            hollow = _with_polar(hollow, record["shaft_diameter"])
            marks += [Mark(f"shaft.hollow.{name}", "assumed", _POLAR) for name in properties[4:]]
        marks += [Mark(f"shaft.hollow.{name}", "inferred", _LESS_BORE) for name in unprinted]
    if hollow and (hollow_only or record.get("hollow_mass")):
        hollow = replace(hollow, mass=record.get("hollow_mass", record["shaft_mass"]))
    elif hollow:
        marks.append(Mark("shaft.hollow.mass", "inferred", _LESS_BORE))

    max_length = {"": record["max_length"]}
    for grade in ordering.options["grade"].choices[1:] if "grade" in ordering.options else ():
        listed = record.get(grade_column("max_length", grade), record["max_length"])
        max_length[grade.code] = grade.values.get("max_length") or listed
    series = record.get("series", record.name)
    shaft = Shaft(
        name=record.get("shaft_name", "{series}").replace("{series}", series),
        diameter=record["shaft_diameter"],
        root_diameter=record["root_diameter"],
        material=material,
        solid=None if hollow_only else solid,
        hollow=hollow,
        max_length=max_length,
        standard_lengths=tuple(record.get("standard_lengths", ())),
        grooves=0 if record.get("teeth") else int(record["grooves"]),
        teeth=int(record.get("teeth", 0)),
        pitch_diameter=record["pitch_diameter"] if record.get("teeth") else None,
        ground=record.get("ground") != "false",
        groove_layout=record.get("groove_layout", ""),
        groove_angles=tuple(record.get("groove_angles", ())),
    )
    if shaft.groove_angles and len({angle % 360 for angle in shaft.groove_angles}) != shaft.grooves:
        raise record.error(say("groove_angles needs a different angle for each of the grooves."))
    if shaft.groove_layout in ("paired", "crests") and shaft.grooves % 2:
        raise record.error(say("grooves must be even for the layout {}.", shaft.groove_layout))
    return shaft, marks


def _printed(record: Record, prefix: str) -> dict[str, float]:
    """A lone I and Z are taken for both axes. Ip and Zp are 0 where they are not printed."""
    values = {name: record[prefix + name] for name in ("Ix", "Zx")}
    for pair in (("Iy", "Zy"), ("Ip", "Zp")):
        if any(record.get(prefix + name) for name in pair):
            values |= {name: record[prefix + name] for name in pair}
    return {"Iy": values["Ix"], "Zy": values["Zx"], "Ip": 0.0, "Zp": 0.0} | values


def _with_polar(section: Section, diameter: float) -> Section:
    return replace(section, Ip=2 * section.Ix, Zp=4 * section.Ix / diameter)


def _round(diameter: float, mass: float) -> Section:
    inertia = math.pi * diameter**4 / 64
    modulus = 2 * inertia / diameter
    return Section(inertia, inertia, modulus, modulus, 2 * inertia, 2 * modulus, mass)


def _bored(solid: Section, bore: float, density: float) -> Section:
    lost = math.pi * bore**4 / 64
    x, y, polar = 1 - lost / solid.Ix, 1 - lost / solid.Iy, 1 - 2 * lost / solid.Ip
    mass = solid.mass - math.pi * bore**2 / 4 * 1000 * density
    inertias = (solid.Ix * x, solid.Iy * y, solid.Zx * x, solid.Zy * y)
    return Section(*inertias, solid.Ip * polar, solid.Zp * polar, mass, bore)
