"""Every input of a job, declared once. One that a duty has too takes that declaration."""

from __future__ import annotations

from dataclasses import replace

from ..language import say
from .declaration import EITHER_WAY, POSITIVE, Input, Range
from .schema import SCHEMA

LAYOUTS = {
    "quill": say("the shaft slides through fixed nuts"),
    "carriage": say("the nuts ride on a shaft between two supports"),
}
ORIENTATIONS = {"vertical": 90.0, "horizontal": 0.0}  # the words for it in a file

_DUTY, _MASS, _MOVE = (
    {each.field: each for each in SCHEMA[name]} for name in ("Duty", "Mass", "Move")
)
_LENGTHS = Range("not_negative", high=50_000)
_SLOPES = Range(low=-90, high=90)

_PAYLOAD = (
    replace(_MASS["mass"], caption=say("Payload"), tip=say("All that is carried"), group=""),
    Input(
        "offset",
        say("Offset from the axis"),
        unit="mm",
        range=_LENGTHS,
        tip=say("Of the payload's centre of gravity, to the side"),
    ),
    Input(
        "overhang",
        say("Overhang"),
        unit="mm",
        range=_LENGTHS,
        tip=say("Of its centre of gravity, past a quill's end or a carriage's middle"),
    ),
    replace(_MASS["inertia"], group=""),
)
_JOB = (
    Input("layout", say("Layout"), "choice", choices=LAYOUTS),
    Input(
        "orientation",
        say("Angle from level"),
        unit="°",
        range=_SLOPES,
        tip=say("At 90° a quill hangs, with its payload below; at −90° it stands"),
    ),
    replace(_DUTY["stroke"], range=replace(_LENGTHS, sign="positive"), tip=say("Out and back")),
    _DUTY["move_time"],
    replace(_DUTY["speed"], range=POSITIVE, blank=say("from the time"), minor=True),
    replace(_DUTY["acceleration"], range=POSITIVE, blank=say("from the time"), minor=True),
    replace(_MOVE["dwell"], tip=say("The rest after each move")),
    Input(
        "turn",
        say("Turn with each move"),
        unit="°",
        range=EITHER_WAY,
        tip=say("One way going out, and the other coming back"),
        group="Motion",
    ),
    replace(_DUTY["rpm"], minor=True),
    Input("payload", say("Payload"), "group", group="Load"),
    *(
        Input(field, caption, unit=unit, range=EITHER_WAY, tip=tip, group="Load", minor=True)
        for field, caption, unit, tip in (
            ("force", say("Force along the axis"), "N", say("At the payload, either way")),
            ("side_force", say("Side force"), "N", say("At the payload, adding to its weight")),
            ("torque", say("Torque"), "N·m", say("About the axis, all the time")),
        )
    ),
    _DUTY["require"],
    Input(
        "max_length",
        say("Shaft length, at most"),
        unit="mm",
        range=POSITIVE,
        blank=say("no limit"),
        group="Requirements",
        minor=True,
    ),
    replace(_DUTY["frame_acceleration"], minor=True),
    replace(_DUTY["vibration"], minor=True),
    replace(_DUTY["temperature"], minor=True),
    _DUTY["factors"],
    _DUTY["title"],
    _DUTY["notes"],
    _DUTY["doubts"],
)

JOB_SCHEMA: dict[str, tuple[Input, ...]] = {"Job": _JOB, "Payload": _PAYLOAD}
