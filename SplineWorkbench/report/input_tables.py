"""A duty as tables of text, each with a heading row."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..sizing.duty import DistributedLoad, Duty, MachinedSection, Mass, Move, PointLoad, Support
from .text import format_number, format_quantity

Rows = list[list[str]]
_DIGITS = 6  # inputs are shown as they were given, where results are rounded


def input_tables(duty: Duty, origins: Mapping[str, str]) -> dict[str, Rows]:
    """By title. `origins` says where each item came from, by its name."""
    groups: dict[str, tuple[str, Sequence[_Item]]] = {
        "Supports": ("Support", duty.supports),
        "Loads": ("Load", duty.loads),
        "Masses": ("Mass", duty.masses),
        "Machined sections": ("Section", duty.sections),
        "Moves": ("Move", duty.cycle),
    }
    tables = {"Axis": _axis(duty, origins), "Factors and requirements": _requirements(duty)}
    for title, (noun, items) in groups.items():
        cells = [_cells(item) for item in items]
        columns = list(dict.fromkeys(column for row in cells for column in row))
        tables[title] = [[noun, *columns, "Origin"]] + [
            [
                item.name or str(number),
                *(row.get(column, "") for column in columns),
                origins.get(item.name, ""),
            ]
            for number, (item, row) in enumerate(zip(items, cells, strict=True), start=1)
        ]
    return tables


_Item = Support | PointLoad | DistributedLoad | Mass | MachinedSection | Move


def _cells(item: _Item) -> dict[str, str]:
    if isinstance(item, Support):
        torque = "takes it" if item.torque else ""
        return {"At": _given(item.at, "mm"), "Type": item.type, "Torque": torque}
    if isinstance(item, MachinedSection):
        return {
            "At": _stretch(item),
            "Diameter": _given(item.diameter, "mm"),
            "Bore": _given(item.bore or None, "mm"),
        }
    if isinstance(item, Move):
        return {
            "To": _given(item.to, "mm"),
            **_motion(item),
            "Turn": _given(item.turn, "°"),
            "Dwell": _given(item.dwell or None, "s"),
        }
    if isinstance(item, DistributedLoad):
        sizes = {"At": _stretch(item), "Force": _vector(item.intensity, "N/mm")}
    else:
        sizes = {"At": _given(item.at, "mm"), "Offset": _vector(item.offset, "mm")}
        if item.overhang:
            sizes["Overhang"] = _given(item.overhang, "mm")
    if isinstance(item, PointLoad):
        sizes |= {"Force": _vector(item.force, "N"), "Moment": _vector(item.moment, "N·m")}
    if isinstance(item, Mass):
        sizes |= {"Mass": _given(item.mass, "kg"), "Inertia": _given(item.inertia or None, "kg·m²")}
    return {"Acts on": item.acts_on, "During": ", ".join(item.during) or "always", **sizes}


def _axis(duty: Duty, origins: Mapping[str, str]) -> Rows:
    nuts = (
        _given(block.at, "mm") + (f" ({block.count} touching)" if block.count > 1 else "")
        for block in duty.nuts
    )
    values = {
        "Shaft length": _given(duty.length, "mm"),
        "What moves": f"the {duty.moving}",
        "Nuts at": ", ".join(nuts),
        "Screw nut at": _given(duty.screw_nut, "mm"),
        "Stroke": _given(duty.stroke, "mm"),
        "Cycle": "" if duty.cycle or not duty.stroke else "out and back",
        **_motion(duty),
        "Cycles per minute": _given(duty.cycles_per_minute, ""),
        "Gravity": _vector(duty.gravity or (), "m/s²") or "none",
        "Weight of shaft and nuts": "counted" if duty.self_weight and duty.gravity else "left out",
        "Drive line": _vector(duty.drive, "mm") or "on the axis",
        "Nut's strong direction": _given(duty.strong_direction, "°"),
        "Vibration": duty.vibration,
        "Temperature": _given(duty.temperature, "°C"),
    }
    items = (*duty.supports, *duty.loads, *duty.masses, *duty.sections, *duty.cycle)
    named = {item.name for item in items}
    return [
        ["Input", "Value"],
        *([name, value] for name, value in values.items() if value),
        *([f"Origin of {name}", text] for name, text in origins.items() if name not in named),
    ]


def _requirements(duty: Duty) -> Rows:
    factors, require = duty.factors, duty.require
    twist = "waived" if require.twist == "none" else _given(require.twist, "°/m")
    values = {
        "Load factor fw": _given(factors.load, ""),
        "Contact factor fc": _given(factors.contact, ""),
        "Temperature factor fT": _given(factors.temperature, ""),
        "Life, at least": _given(require.life, "h"),
        "Static safety, at least": _given(require.static_safety, ""),
        "Torque safety, at least": _given(require.torque_safety, ""),
        "Deflection, at most": _given(require.deflection, "mm"),
        "Twist, at most": twist,
    }
    return [["Set by the designer", "Value"], *([k, v] for k, v in values.items() if v)]


def _motion(owner: Duty | Move) -> dict[str, str]:
    return {
        "Speed": _given(owner.speed, "mm/s"),
        "Acceleration": _given(owner.acceleration, "m/s²"),
        "Rotation": _given(owner.rpm, "rpm"),
        "Angular acceleration": _given(owner.angular_acceleration, "rad/s²"),
    }


def _given(value: float | None, unit: str) -> str:
    return "" if value is None else format_quantity(value, unit, _DIGITS)


def _stretch(item: DistributedLoad | MachinedSection) -> str:
    return f"{format_number(item.start, _DIGITS)} to {_given(item.end, 'mm')}"


def _vector(values: Sequence[float], unit: str) -> str:
    numbers = ", ".join(format_number(value, _DIGITS) for value in values)
    return f"({numbers}) {unit}" if any(values) else ""
