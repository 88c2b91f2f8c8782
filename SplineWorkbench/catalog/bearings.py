"""The deep groove ball bearings that a support may name, with their makers' ratings."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import yaml

from ..errors import InputError
from ..inputs.messages import shown
from ..language import say
from .makers.files import DATA

# What may follow the number. Seals that rub lower the speed limit, and shields do not.
_OPEN_OR_SHIELDED = ("", "Z", "ZZ", "2Z")
_SEALED = ("RS", "2RS", "2RS1", "2RSH", "DU", "DDU")


@dataclass(frozen=True)
class Bearing:
    """A single row deep groove ball bearing. Sizes are in mm, and ratings in N."""

    number: str
    source: str
    bore: float
    diameter: float
    width: float
    C: float
    C0: float
    f0: float | None = None  # ISO 281's factor for an axial load
    rpm: float | None = None  # the speed limit with grease, if the table has one
    sealed_rpm: float | None = None  # the same, with contact seals


@cache
def bearings() -> dict[str, Bearing]:
    """Every bearing that has ratings, by its number."""
    text = (DATA / "bearings" / "deep-groove.yaml").read_text(encoding="utf-8")
    return {
        number: Bearing(number, table["source"], **dict(zip(table["columns"], row, strict=True)))
        for table in yaml.safe_load(text)
        for number, row in table["rows"].items()
    }


def find_bearing(designation: str, where: str = "bearing") -> Bearing:
    """The bearing that a designation such as 6004 or 6004-2RS means, or else an InputError."""
    typed = designation.strip().upper()
    for number, bearing in bearings().items():
        if typed.startswith(number):
            suffix = typed.removeprefix(number).lstrip(" -")
            if suffix in _OPEN_OR_SHIELDED:
                return bearing
            if suffix in _SEALED:
                return replace(bearing, rpm=bearing.sealed_rpm)
    raise InputError(
        say(
            "{}: the bearing {} has no ratings here. Give a deep groove ball bearing of the "
            "series 60, 62, 63, 68 or 69, such as 6004 or 6004-2RS, or leave it out.",
            where,
            shown(designation),
        )
    )
