"""The columns that a catalog table may have: how a cell is read, and what people call it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, get_args

from ..errors import InputError
from ..inputs.fields import as_text
from ..inputs.messages import suggestion
from ..inputs.numbers import split_number
from ..inputs.units import parse_quantity
from ..language import say
from ..moved import names_that_left
from .makers.choices import read_choices
from .materials import MATERIALS
from .models import GrooveLayout, Kind, NutShape, Option

__getattr__ = names_that_left(__name__)

# For programs that import it. Every table called scheme-NAME in `data/` is a scheme.
SCHEMES = ("nb", "nb-commercial", "nb-block", "nb-screw", "thk", "ozak")
# The rules for which a maker's file may cite its catalog, each in a column source_RULE.
RULES = (
    *("life", "load_factor", "contact_factor", "static_safety", "equivalent_load", "direction"),
    *("bending", "torsion", "twist", "deflection", "critical_speed", "preload", "cage_stroke"),
    *("screw_speed", "screw_motion", "plain_nut"),
)
_CONDITIONS = (
    *("impact", "vibration", "overhang", "moment", "lone_moment", "combined", "light_combined"),
    "reversing",
)
_FLAG = ("true", "false")


@dataclass(frozen=True)
class CatalogColumn:
    """How one column's cells are read, and what they describe."""

    unit: str | None  # None: text
    path: str  # the part of the Model that a mark on this column speaks of
    is_list: bool = False
    choices: tuple[str, ...] = ()


def _group(
    unit: str | None, parent: str, names: str, is_list: bool = False
) -> dict[str, CatalogColumn]:
    """`names` holds words of the form column, or column=attribute."""
    pairs = (name.partition("=") for name in names.split())
    return {
        name: CatalogColumn(unit, f"{parent}.{attribute or name}".lstrip("."), is_list=is_list)
        for name, _, attribute in pairs
    }


def _nut_columns(nut: str) -> dict[str, CatalogColumn]:
    flange, bearing = f"{nut}.flange", f"{nut}.bearing"
    return {
        "shape": CatalogColumn(None, f"{nut}.shape", choices=get_args(NutShape)),
        "rolling": CatalogColumn(None, f"{bearing}.rolling", choices=("ball", "roller")),
        **_group("mm", nut, "nut_diameter=diameter nut_length=length"),
        **_group("kg", nut, "nut_mass=mass"),
        **_group("kg·m²", nut, "nut_inertia=inertia bearing_inertia=bearing.inertia"),
        **_group("mm", flange, "flange_diameter=diameter flange_thickness=thickness fillet"),
        **_group("mm", flange, "flange_setback=setback across_flats hole=holes.diameter"),
        **_group("mm", f"{flange}.holes", "bolt_circle holes_across holes_along"),
        **_group("mm", f"{flange}.holes", "counterbore counterbore_depth"),
        **_group("", nut, "holes=flange.holes pulley_holes=bearing.pulley_holes"),
        **_group("mm", bearing, "ring_diameter ring_width ring_setback tail_diameter"),
        **_group("mm", bearing, "pulley_circle pulley_depth"),
        **_group(None, bearing, "pulley_thread"),
        **_group("N", bearing, "bearing_C=C bearing_C0=C0"),
        **_group("rpm", bearing, "bearing_rpm=max_rpm"),
        **_group("°", bearing, "contact_angle"),
        **_group("mm", nut, "countersink nose_diameter"),
        **_group("°", nut, "countersink_angle=countersink"),
    }


COLUMNS: dict[str, CatalogColumn] = {
    "kind": CatalogColumn(None, "kind", choices=get_args(Kind)),
    "scheme": CatalogColumn(None, "ordering"),
    **_group(None, "ordering", "order_code options without also_called", is_list=True),
    "not_listed": CatalogColumn(None, "ordering", is_list=True),
    "discontinued": CatalogColumn(None, "source"),
    "replaceable": CatalogColumn(None, "source", choices=_FLAG),
    "unusual": CatalogColumn(None, "unusual", is_list=True),
    **_group("km", "method", "rated_distance"),
    **_group("", "method", "contact_factors static_safety static_safety_shaken", is_list=True),
    **_group("", "method", "friction"),
    **_group("km", "advice", "regrease_distance"),
    **_group("", "advice", "regrease_months", is_list=True),
    "contact_when_touching": CatalogColumn(None, "method.contact_factors", choices=_FLAG),
    "light_preload_for": CatalogColumn(None, "advice", is_list=True, choices=_CONDITIONS),
    "medium_preload_for": CatalogColumn(None, "advice", is_list=True, choices=_CONDITIONS),
    "old_edition": CatalogColumn(None, "source"),
    **{f"source_{rule}": CatalogColumn(None, "source") for rule in RULES},
    **_group(None, "advice", "note_seat note_fixing note_handling note_seals note_speed"),
    **_group(None, "advice", "note_shaft note_lubrication note_preload note_bolts note_single_nut"),
    **_group(None, "advice", "note_preload_classes bolt_sizes", is_list=True),
    **_group("mm", "advice", "bolt_holes", is_list=True),
    **_group("N·m", "advice", "bolt_torques", is_list=True),
    "groove_layout": CatalogColumn(None, "shaft.groove_layout", choices=get_args(GrooveLayout)[1:]),
    **_group("°", "shaft", "groove_angles", is_list=True),
    "material": CatalogColumn(None, "shaft.material", choices=tuple(MATERIALS)),
    "nut_material": CatalogColumn(None, "nut.material", choices=tuple(MATERIALS)),
    "ground": CatalogColumn(None, "shaft.ground", choices=_FLAG),
    "hollow_only": CatalogColumn(None, "shaft.hollow", choices=_FLAG),
    "grades": CatalogColumn(None, "shaft.max_length", is_list=True),
    **_group(None, "", "maker series housing_fit nut_fit shaft_name=shaft.name"),
    **_group("°C", "temperature_range", "min_temperature max_temperature"),
    **_group("mm", "", "max_stroke mouth_chamfer length_tolerance"),
    **_group("°", "", "angular_clearance"),
    **_group("mm/s", "load_factor_bands", "band_speeds", is_list=True),
    **_group("", "load_factor_bands", "band_factors", is_list=True),
    **_group(
        "µm", "", "clearance=preloads clearance_T1=preloads clearance_T2=preloads", is_list=True
    ),
    **_group("µm", "", "runout=runouts runout_H=runouts runout_P=runouts", is_list=True),
    **_group("µm", "accuracy", "groove_twist journal_runout end_runout", is_list=True),
    **_group("µm", "accuracy", "flange_runout bearing_runout", is_list=True),
    **_group("µm", "tolerances", "key_tolerance housing_keyway_tolerance", is_list=True),
    **_group(None, "tolerances", "shaft_fit keyway_fit lead_grade"),
    **_group(None, "nut.lock", "optional_plate"),
    **_group("mm", "nut.lock", "optional_plate_size optional_plate_screw_radius", is_list=True),
    **_group(
        "mm", "", "runout_lengths=runouts standard_lengths=shaft.standard_lengths", is_list=True
    ),
    **_group("mm", "shaft", "shaft_diameter=diameter root_diameter pitch_diameter max_length"),
    **_group("mm", "shaft", "max_length_H=max_length.H max_length_P=max_length.P bore=hollow.bore"),
    **_group("", "shaft", "grooves teeth"),
    **_group("kg/m", "shaft.solid", "shaft_mass=mass"),
    **_group("mm⁴", "shaft.solid", "Ix Iy Ip"),
    **_group("mm³", "shaft.solid", "Zx Zy Zp"),
    **_group("mm⁴", "shaft.hollow", "hollow_Ix=Ix hollow_Iy=Iy hollow_Ip=Ip"),
    **_group("mm³", "shaft.hollow", "hollow_Zx=Zx hollow_Zy=Zy hollow_Zp=Zp"),
    **_group("kg/m", "shaft.hollow", "hollow_mass=mass"),
    **_group("N", "ratings", "C C0"),
    **_group("N·m", "ratings", "CT C0T M01 M02 T sideways_M01 sideways_M02"),
    **_group("", "ratings", "sideways_factor sideways_static_factor inner_nuts"),
    **_group("1/mm", "ratings", "K1 K2"),
    **_group("", "ratings", "loaded_rows=torque_term"),
    **_group("mm", "ratings", "ball_circle=torque_term"),
    **_group("°", "ratings", "load_angle=torque_term"),
    **_nut_columns("nut"),
    **_group("mm", "nut.keyway", "key_width=width keyway_depth=depth key_length=length"),
    **_group("mm", "nut.keyway", "key_height housing_keyway_depth=housing_depth"),
    **_group("mm", "nut.lock", "lock_from_end lock_width lock_across lock_screw_radius"),
    **_group("mm", "nut.lock", "lock_screw_depth plate_length plate_width plate_thickness"),
    **_group(None, "nut", "lock_screw=lock.screw thread=block.holes"),
    **_group("mm", "nut.block", "axis_height block_width block_height block_length thread_depth"),
    **_group("mm", "nut.oil", "oil_hole=diameter oil_from_flange=at"),
    **_group("", "nut.oil", "oil_holes=count"),
    **{f"screw_{name}": column for name, column in _nut_columns("screw.nut").items()},
    **_group("mm", "screw", "lead"),
    **_group("N", "screw", "Ca C0a"),
    **_group("rpm", "screw", "screw_rpm=max_rpm"),
    **_group("kg·m²", "screw", "shaft_inertia"),
}
_BY_LOWER_CASE = {name.lower(): name for name in COLUMNS}
_BY_LOWER_CASE |= {"clearance_light": "clearance_T1", "clearance_medium": "clearance_T2"}
# By path. One with no title of its own takes that of its group.
_TITLES = {
    "kind": say("Kind"),
    "maker": say("Maker"),
    "ordering": say("Options"),
    "source": say("Source"),
    "advice": say("Mounting advice"),
    "unusual": say("Unusual figures"),
    "method": say("Maker's sizing rules"),
    "method.rated_distance": say("Rated distance"),
    "series": say("Shaft series"),
    "housing_fit": say("Housing fit"),
    "nut_fit": say("Nut's tolerance"),
    "length_tolerance": say("Nut's length tolerance"),
    "mouth_chamfer": say("Housing chamfer"),
    "max_stroke": say("Longest stroke"),
    "temperature_range": say("Temperature range"),
    "temperature_range.lowest": say("Lowest temperature"),
    "load_factor_bands": say("Load factor"),
    "preloads": say("Rotational clearance"),
    "angular_clearance": say("Rotational clearance"),
    "runouts": say("Radial runout"),
    "accuracy": say("Runout"),
    "accuracy.groove_twist": say("Groove twist"),
    "accuracy.journal_runout": say("Journal runout"),
    "accuracy.flange_runout": say("Flange runout"),
    "tolerances": say("Tolerance"),
    "tolerances.key_tolerance": say("Key tolerance"),
    "shaft": say("Shaft data"),
    "shaft.diameter": say("Shaft diameter"),
    "shaft.root_diameter": say("Root diameter"),
    "shaft.material": say("Shaft material"),
    "shaft.core_strength": say("Core's tensile strength"),
    "shaft.core_yield": say("Core's yield strength"),
    "shaft.fillet": say("Fillet"),
    "shaft.max_length": say("Longest shaft"),
    "shaft.groove_layout": say("Groove layout"),
    "shaft.groove_angles": say("Groove layout"),
    "shaft.max_length.H": say("Longest shaft in grade H"),
    "shaft.max_length.P": say("Longest shaft in grade P"),
    "shaft.solid": say("Shaft section"),
    "shaft.solid.mass": say("Shaft mass"),
    "shaft.hollow": say("Hollow shaft's section"),
    "shaft.hollow.mass": say("Hollow shaft's mass"),
    # The makers' own symbols, which the panels and the report list with their values.
    **{f"ratings.{symbol}": symbol for symbol in ("C", "C0", "CT", "C0T", "M01", "M02", "T")},
    **{f"screw.{symbol}": symbol for symbol in ("Ca", "C0a")},
    "ratings": say("Sideways rating"),
    "ratings.K1": say("Moment factor K, one nut"),
    "ratings.K2": say("Moment factor K, two nuts"),
    "ratings.torque_term": say("Torque term"),
    "ratings.inner_nuts": say("Nuts in the block"),
    "nut": say("Nut data"),
    "nut.shape": say("Nut shape"),
    "nut.diameter": say("Nut diameter"),
    "nut.length": say("Nut length"),
    "nut.mass": say("Nut mass"),
    "nut.inertia": say("Nut inertia"),
    "nut.stiffness": say("Nut stiffness"),
    "nut.countersink": say("Set screw's countersink"),
    "nut.nose_diameter": say("Diameter ahead of the flange"),
    "nut.flange.setback": say("Flange's place"),
    "nut.keyway.housing_depth": say("Housing's keyway depth"),
    "nut.flange": say("Flange size"),
    "nut.flange.diameter": say("Flange diameter"),
    "nut.flange.holes": say("Flange holes"),
    "nut.flange.holes.bolt_circle": say("Bolt circle"),
    "nut.keyway": say("Keyway size"),
    "nut.keyway.depth": say("Keyway depth"),
    "nut.keyway.length": say("Key length"),
    "nut.keyway.key_height": say("Key height"),
    "nut.lock": say("Lock plates"),
    "nut.block": say("Block size"),
    "nut.oil": say("Oil holes"),
    "nut.bearing": say("Support bearing"),
    "nut.bearing.pulley_holes": say("Pulley holes"),
    "nut.bearing.C": say("Support bearing's C"),
    "nut.bearing.C0": say("Support bearing's C0"),
    "nut.bearing.max_rpm": say("Support bearing's speed"),
    "screw": say("Screw data"),
    "screw.lead": say("Screw lead"),
    "screw.max_rpm": say("Screw's speed"),
}


def value_title(path: str) -> str:
    """What people call the value at a column's or a mark's `path`."""
    if path.startswith("screw.nut."):
        return say("{} (screw nut)", value_title(path.removeprefix("screw.")))
    if path.startswith("ordering.") and path.partition(".")[2] not in COLUMNS:
        return Option(path.partition(".")[2], ()).title
    while path and path not in _TITLES:
        path = path.rpartition(".")[0]
    return _TITLES[path] if path else say("Other data")


def column_name(typed: object, where: str) -> str:
    """The column's proper name, from a heading in any case or spacing."""
    name = _BY_LOWER_CASE.get("_".join(str(typed).lower().split()))
    if name is None:
        raise InputError(
            say("{}: unknown column {}. {}", where, typed, suggestion(str(typed), COLUMNS))
        )
    return name


def read_cell(name: str, cell: Any, unit: str | None, where: str) -> Any:
    """A cell in the column's own unit. `unit` is that of bare numbers; None if none was given."""
    if cell is None or cell == "":
        return None
    column, where = COLUMNS[name], say("{}: {}", where, name)
    if not column.is_list:
        return _read_one(column, cell, unit, where)
    if name == "options":
        return read_choices(cell, where, read_values)
    if not isinstance(cell, list):
        cell = [cell] if name == "order_code" else str(cell).split()
    return [_read_one(column, item, unit, where) for item in cell]


def read_values(cells: Mapping[Any, Any], where: str) -> dict[str, Any]:
    """Cells by their headings. A bare number is in its column's own unit."""
    named = {column_name(typed, where): cell for typed, cell in cells.items()}
    return {name: read_cell(name, cell, COLUMNS[name].unit, where) for name, cell in named.items()}


def _read_one(column: CatalogColumn, cell: Any, unit: str | None, where: str) -> float | str:
    if column.unit is None:
        text = str(cell) if isinstance(cell, bool) else as_text(cell, where)
        choices = {choice.lower(): choice for choice in column.choices}
        if choices and text.lower() not in choices:
            raise InputError(
                say("{}: {} is not one of {}.", where, text, ", ".join(column.choices))
            )
        return choices.get(text.lower(), text)
    number, cell_unit = split_number(cell, where)
    if not cell_unit and unit == column.unit:
        return number
    if column.unit and not (cell_unit or unit):
        raise InputError(
            say("{} has no unit. Give one, such as {}, in its heading.", where, column.unit)
        )
    value = parse_quantity(f"{number!r} {cell_unit or unit or ''}", column.unit, where)
    return float(f"{value:.12g}")  # so that 8.9 kN is 8900 N exactly
