"""What the list of parts is made of, and the colour and the words of each role."""

from __future__ import annotations

from dataclasses import dataclass

from ..kit.qt import tr

UNDECIDED = "undecided"
OBJECTION = "objection"  # no role, but a heading in the list
# In the list's order. They differ in lightness too, for those who mix up red and green.
COLOURS = {
    UNDECIDED: "#e8309a",
    "support": "#12a06c",
    "carried": "#f0a020",
    "drive": "#2466d8",
    "guide": "#74cdf0",
    "frame": "#8a9099",
    "ignored": "#efe9dc",
}
OBJECTION_COLOUR = "#d03a32"
PICKED = "#fff23d"


@dataclass(frozen=True)
class Line:
    """A part, several that are alike, or a finding that has no part."""

    label: str
    role: str  # a key of COLOURS, or OBJECTION
    note: str  # its reason, or its question
    keys: frozenset[str]  # of its solids, or of its finding
    likeliest: str = ""  # the role that would answer its question
    amount: str = ""  # its mass, or its type as a support
    children: tuple[Line, ...] = ()


@dataclass(frozen=True)
class Picked:
    """What the user has clicked, and what can be said of it."""

    label: str
    note: str = ""
    role: str = ""  # if all of it has the same
    likeliest: str = ""
    parts: int = 1  # none for a joint or a constraint
    support_type: str | None = None  # "" if they differ; None if it is no support that was read
    density: float | None = None  # as the user gave it
    mass: float | None = None


def role_titles() -> dict[str, str]:
    """For headings, buttons and the legend."""
    return {
        UNDECIDED: tr("Undecided"),
        "support": tr("Support"),
        "carried": tr("Carried"),
        "drive": tr("Drive"),
        "guide": tr("Guide"),
        "frame": tr("Frame"),
        "ignored": tr("Ignored"),
    }


def role_tips() -> dict[str, str]:
    """What each role that the user can give means."""
    return {
        "support": tr("It holds the shaft"),
        "carried": tr("Its mass rides on the nuts or the shaft"),
        "drive": tr("A screw, belt, rack or cylinder that pushes what moves"),
        "guide": tr("A rail or a second shaft beside the spline"),
        "frame": tr("It stands still, and loads nothing"),
        "ignored": tr("It does not count"),
    }


def capitalised(text: str) -> str:
    """A clause as the start of a sentence."""
    return text[:1].upper() + text[1:]
