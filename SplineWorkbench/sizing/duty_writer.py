"""A Duty to a duty file, in the default units. Reading it back gives the same Duty."""

from __future__ import annotations

import dataclasses
import json
import os
from pathlib import Path
from typing import Any

import yaml

from ..inputs.atomic import write_atomic
from ..inputs.yaml_file import is_plain_text
from .duty import Duty, NutBlock, PointLoad
from .duty_reader import FIELD_OF_KEY, FORMAT

_KEY_OF_FIELD = {field: key for key, field in FIELD_OF_KEY.items()}
_ALWAYS_WRITTEN = ("stroke", "type")
_HEADING = "# Units: mm, N, N·m, kg, kg·m², mm/s, m/s², rpm, °, rad/s², s, °C, N/mm, °/m, h\n"


def duty_to_dict(duty: Duty) -> dict[str, Any]:
    """The duty as a duty file holds it, leaving out what has its default value."""
    data: dict[str, Any] = {"format": FORMAT}
    if duty.part:
        data["part"] = duty.part.number
    if not duty.part or duty.part.length != duty.length:
        data["length"] = _plain(duty.length)
    return data | _record(duty, skip=("part", "length"))


def write_duty(duty: Duty, path: str | os.PathLike[str]) -> None:
    """Write JSON if the name ends in .json, and YAML otherwise."""
    data = duty_to_dict(duty)
    if Path(path).suffix.lower() == ".json":
        text = json.dumps(data, indent=2) + "\n"
    else:
        text = _HEADING + yaml.dump(
            data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None
        )
    write_atomic(path, text)


def _record(record: Any, skip: tuple[str, ...] = ()) -> dict[str, Any]:
    data = {}
    for field in sorted(dataclasses.fields(record), key=lambda field: field.name != "name"):
        value = getattr(record, field.name)
        if field.name not in skip and (value != field.default or field.name in _ALWAYS_WRITTEN):
            data[_KEY_OF_FIELD.get(field.name, field.name)] = _plain(value)
    if isinstance(record, PointLoad) and "moment" not in data:
        data["force"] = _plain(record.force)
    return data


def _plain(value: Any) -> Any:
    if isinstance(value, NutBlock) and value.count == 1:
        return _plain(value.at)
    if dataclasses.is_dataclass(value):
        return _record(value)
    if isinstance(value, (tuple, list)):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return str(value) if isinstance(value, str) else value


class _Dumper(yaml.SafeDumper):
    def represent_str(self, data: str) -> yaml.ScalarNode:
        """Double quotes keep a name such as 1e3, or one with a tab, as it is."""
        style = None if is_plain_text(data) else '"'
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)
