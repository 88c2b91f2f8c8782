"""The roles of a machine's parts, as a sizing saves them."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from .scene import Part

ROLES = ("frame", "support", "carried", "drive", "guide", "ignored")
BY_USER = ("user", "by_hand")


@dataclass(frozen=True)
class PartRole:
    """What is known of one part. With a role and a question, it counts while it is asked about."""

    role: str = ""  # one of ROLES; none while it is undecided
    reason: str = ""  # a key of reasons.REASONS
    question: str = ""  # a key of reasons.QUESTIONS
    proposed: str = ""  # for a mass that has left what moves, the role that it would get now
    on: str = ""  # "nuts" or "shaft", if it rides on them
    group: str = ""  # names the one mass that it is part of
    density: float | None = None  # the user's, in kg/m³
    mass: float | None = None  # the user's, in kg
    box: tuple[float, ...] = ()  # where it stood at travel 0
    meets: bool = False  # as frame, it met what rides
    held_by: tuple[str, ...] = ()  # the keys of a bearing's housing
    line: tuple[float, ...] = ()  # a drive's, from the middle of its box
    grips: str = ""  # the key of the part by which a drive holds a moving shaft
    site: str = ""  # the key of the shaft that carries it, if that is another instance
    basis: tuple[Any, ...] = ()  # an `answers.Basis`: what the part was like when the user spoke
    weighed: tuple[float, ...] = ()  # a carried part's volume, and the mass that the model gave it

    @property
    def by_user(self) -> bool:
        """Whether it is the user's word, which no reading changes."""
        return self.reason in BY_USER

    def goes_with_nuts(self, moving: str) -> bool:
        """Whether the part keeps its place beside the nuts, and not beside the shaft."""
        return self.on == "nuts" if self.on else moving == "shaft"


@dataclass(frozen=True)
class RoleTable:
    """The roles of one spline's parts by their keys, and the answers that concern them all."""

    records: Mapping[str, PartRole] = field(default_factory=dict)
    moving: str = ""  # what moved when the model was last read; none if it never was
    density: float | None = None  # for all that rides and has no material
    share: float | None = None  # of the load, beside a guide
    visitors: Mapping[str, str] = field(default_factory=dict)  # on an instance in another file
    inherited: bool = False  # its supports and masses were found before there were roles
    names_bearings: bool = False  # an earlier release named none, and what it read stays as it was

    def of(self, solid: Part) -> PartRole | None:
        """The part's own record, or the one for all the solids of its object."""
        return self.records.get(solid.key) or self.records.get(solid.whole_key)

    def with_records(self, records: Mapping[str, PartRole]) -> RoleTable:
        """The same answers, with other records."""
        return replace(self, records=records)


def table_from_json(text: str) -> RoleTable:
    """What cannot be understood is left out, so that its parts are undecided."""
    try:
        data = json.loads(text or "{}")
        records = {key: _from(PartRole, each) for key, each in data.pop("records", {}).items()}
        table = _from(RoleTable, data)
    except (ValueError, TypeError, AttributeError):
        return RoleTable()
    return table.with_records({k: r for k, r in records.items() if r.role in ("", *ROLES)})


def table_to_json(table: RoleTable) -> str:
    """The same text for the same roles, with every default left out."""
    records = {key: _given(record, PartRole()) for key, record in sorted(table.records.items())}
    return json.dumps(_given(table, RoleTable()) | {"records": records})


def _from(kind: type, data: dict[str, Any]) -> Any:
    given = {each.name: data[each.name] for each in fields(kind) if each.name in data}
    return kind(**{k: tuple(v) if isinstance(v, list) else v for k, v in given.items()})


def _given(record: Any, blank: Any) -> dict[str, Any]:
    return {name: value for name, value in vars(record).items() if value != getattr(blank, name)}
