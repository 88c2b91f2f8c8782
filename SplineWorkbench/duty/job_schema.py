"""Every input of a job, declared once. One that a duty has too takes that declaration."""

from __future__ import annotations

from dataclasses import replace

from ..inputs.signs import AT_LEAST, AT_MOST, PEAK, SPAN
from ..language import say
from .declaration import EITHER_WAY, NOT_NEGATIVE, POSITIVE, Input, Range
from .schema import SCHEMA

LAYOUTS = {
    "quill": say("the shaft slides through fixed nuts"),
    "carriage": say("the nuts ride on a shaft between two supports"),
}
ORIENTATIONS = {"vertical": 90.0, "horizontal": 0.0}

_DUTY, _MASS, _MOVE, _LIMITS = (
    {each.field: each for each in SCHEMA[name]} for name in ("Duty", "Mass", "Move", "Requirements")
)
_LENGTHS = Range("not_negative", high=50_000)
_SLOPES = Range(low=-90, high=90)


def _assumed(declared: Input) -> Input:
    """Left out, it has the value of an ordinary machine. 0 takes that away."""
    allowed = replace(declared.range, sign="not_negative")
    return replace(declared, range=allowed, blank=say("assumed"), assumed=True)


_PAYLOAD = (
    replace(_MASS["mass"], caption=say("Payload"), tip=say("All that is carried"), group=""),
    *(
        _assumed(Input(field, caption, unit="mm", range=_LENGTHS, signs=PEAK, tip=tip))
        for field, caption, tip in (
            (
                "offset",
                say("Offset from the axis"),
                say("Of the payload's centre of gravity, to the side"),
            ),
            (
                "overhang",
                say("Overhang"),
                say("Of its centre of gravity, past a quill's end or a carriage's middle"),
            ),
        )
    ),
    _assumed(replace(_MASS["inertia"], group="")),
)
_REQUIREMENTS = (
    *(
        _assumed(each) if field in ("life", "deflection", "frequency") else each
        for field, each in _LIMITS.items()
    ),
    Input(
        "life_years",
        say("Life in years, at least"),
        unit="years",
        range=POSITIVE,
        signs=AT_LEAST,
        blank=say("no limit"),
    ),
    Input(
        "hours_per_day",
        say("Hours a day"),
        unit="h/day",
        range=Range("positive", high=24),
        tip=say("For a life in years, on every day of the year"),
        blank=say("not set"),
    ),
    Input(
        "hours_per_year",
        say("Hours a year"),
        unit="h/year",
        range=Range("positive", high=366 * 24),
        tip=say("For a life in years"),
        blank=say("not set"),
    ),
)
_DRIVE = (
    Input(
        "drive_offset",
        say("Drive, off the axis"),
        unit="mm",
        range=_LENGTHS,
        tip=say("From the spline's axis to the screw, belt or cylinder that moves it along"),
    ),
    Input(
        "belt_pull",
        say("Belt's pull"),
        unit="N",
        range=NOT_NEGATIVE,
        tip=say("Across the shaft, from the belt that turns the axis"),
    ),
    Input(
        "spin_up",
        say("Spin-up time"),
        unit="s",
        range=NOT_NEGATIVE,
        tip=say("From rest to the full speed of rotation"),
    ),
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
    replace(
        _DUTY["stroke"],
        range=replace(_LENGTHS, sign="positive"),
        signs=SPAN,
        tip=say("Out and back"),
    ),
    replace(_DUTY["move_time"], signs=AT_MOST),
    replace(
        _DUTY["speed"],
        range=POSITIVE,
        signs=AT_MOST | AT_LEAST,
        blank=say("from the time"),
        minor=True,
    ),
    replace(_DUTY["acceleration"], range=POSITIVE, blank=say("from the time"), minor=True),
    replace(_MOVE["dwell"], tip=say("The rest after each move")),
    Input(
        "turn",
        say("Turn with each move"),
        unit="°",
        range=EITHER_WAY,
        signs=SPAN,
        tip=say("One way going out, and the other coming back"),
        group="Motion",
    ),
    replace(_DUTY["rpm"], minor=True),
    replace(_DUTY["cycles_per_minute"], range=POSITIVE, tip=say("Out and back"), minor=True),
    Input("payload", say("Payload"), "group", group="Load"),
    *(
        Input(
            field,
            caption,
            unit=unit,
            range=EITHER_WAY,
            signs=PEAK,
            tip=tip,
            group="Load",
            minor=True,
        )
        for field, caption, unit, tip in (
            ("force", say("Force along the axis"), "N", say("At the payload, either way")),
            ("side_force", say("Side force"), "N", say("At the payload, adding to its weight")),
            ("torque", say("Torque"), "N·m", say("About the axis, all the time")),
        )
    ),
    *(_assumed(replace(each, group="Load", minor=True)) for each in _DRIVE),
    _DUTY["require"],
    Input(
        "max_length",
        say("Shaft length, at most"),
        unit="mm",
        range=POSITIVE,
        blank=say("no limit"),
        signs=AT_MOST,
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

JOB_SCHEMA: dict[str, tuple[Input, ...]] = {
    "Job": _JOB,
    "Payload": _PAYLOAD,
    "JobRequirements": _REQUIREMENTS,
}
