"""What Read model finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

Kind = Literal[
    "Support", "Load", "DistributedLoad", "Mass", "Motion", "Gravity", "Drive", "Guide", "Unread"
]
PLACES = ("Position", "Start", "End")
SETTINGS = ("Motion", "Gravity", "Drive", "Guide")  # their values go into the sizing itself
PAYLOAD = "payload:"  # with a mass's name, the key of the question whether drawn parts are it


@dataclass(frozen=True)
class Finding:
    """One input of the sizing, as the model gives it, or one thing that it leaves open.

    The reader puts the scene's records into `source`, `sources` and `solids`. For a document,
    `model.detect.located` replaces them with its objects, and fills in `root` and `subname`.
    """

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
    solids: tuple[Any, ...] = ()  # those whose role it follows from
    topic: str = ""  # for a question about parts, its key in reasons.QUESTIONS
    also: tuple[str, ...] = ()  # the keys of the findings that were merged into it


def open_question(key: str, label: str, question: str, source: Any = None) -> Finding:
    """A finding that is only a question, which keeps the verdict waiting."""
    return Finding(key, "Unread", label, label, source, question=question)
