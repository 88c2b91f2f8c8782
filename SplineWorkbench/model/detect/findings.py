"""What Read model finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

Kind = Literal["Support", "Load", "DistributedLoad", "Mass", "Motion", "Gravity", "Unread"]
PLACES = ("Position", "Start", "End")


@dataclass(frozen=True)
class Finding:
    key: str  # the same each time that it is found
    kind: Kind
    label: str
    origin: str
    source: Any
    root: Any = None  # with `subname`, what to highlight
    subname: str = ""
    values: dict[str, Any] = field(default_factory=dict)  # by property name, in default units
    question: str = ""  # what the user must settle before it counts
    sources: tuple[Any, ...] = ()  # all that its values are read from
    reach: float = 0.0  # a support's half width
    volume: float = 0.0  # a carried part's, in mm³
    gyration: float = 0.0  # its inertia for each kg, in m²
    travel: float | None = None  # where a joint stands between its limits
