"""Every input of a duty, declared once.

The duty file, the ranges, the document's properties, the forms, the preferences and the report's
tables are all made from this. To add an input, give its dataclass in `records` a last field with a
default, and declare it here. A key or a saved property that has been released never changes.
"""

from __future__ import annotations

from dataclasses import replace

from ..inputs import limits
from ..inputs.signs import AT_LEAST, AT_MOST
from ..language import say
from .declaration import (
    EITHER_WAY,
    NOT_NEGATIVE,
    ON_SHAFT,
    POSITIVE,
    RELATIVE,
    Input,
    Range,
)

GRAVITY = 9.81  # m/s²
BODIES = {"shaft": say("the shaft"), "nuts": say("the nuts")}
SUPPORT_TYPES = {"simple": say("simple"), "fixed": say("fixed")}
VIBRATIONS = {"none": say("none"), "light": say("light"), "impact": say("impact")}
NUT_MODELS = {
    "makers": say("rigid, as the makers do"),
    "elastic": say("elastic, by our estimate"),
    "both": say("both rigid and elastic"),
}
NOTCHES = {
    "shoulder": say("shoulder"),
    "keyway": say("keyway"),
    "ring_groove": say("ring groove"),
    "thread": say("thread"),
}

_SHORTEST, _LONGEST = 1.0, 1e5  # mm of shaft
_SHAFT_LENGTHS = Range(
    "unchecked",
    low=_SHORTEST,
    high=_LONGEST,
    beyond=lambda _, value: say(
        "length: {:g} mm is out of range. Give {:g} mm to {:g} mm.", value, _SHORTEST, _LONGEST
    ),
)
_TEMPERATURES = Range(
    low=-273.15, beyond=lambda *_: say("temperature: it is below absolute zero. Give it in °C.")
)
_RAISES_THE_LOAD = Range(
    "positive",
    low=1,
    beyond=lambda name, _: say("{} is under 1, which would lessen the load. Give 1 or more.", name),
)
_LOWERS_THE_RATING = Range(
    "positive",
    high=1,
    beyond=lambda name, _: say("{} is over 1, which would raise the rating. Give ≤ 1.", name),
)
_STEELS = Range("positive", low=150, high=2500)  # MPa
_HOWEVER_LIGHT = Range("not_negative", smallest=0)

_MAKERS, _METHODS, _NO_LIMIT = say("the maker's"), say("the method's"), say("no limit")
_ALONG = say("From the shaft's start, at travel 0")

_NAME = Input("name", say("Name"), "text", saved=None)  # the object's Label
_AT = Input("at", say("Position"), unit="mm", tip=_ALONG, saved="Position", group="Place")
_START = Input("start", say("From"), unit="mm", tip=_ALONG, key="from", group="Place")
_END = Input("end", say("To"), unit="mm", tip=_ALONG, key="to", group="Place")
_PLACE = (
    _AT,
    Input(
        "offset", say("Offset from the axis"), "vector", "mm", axes="xy", group="Place", minor=True
    ),
    Input(
        "overhang",
        say("Overhang"),
        unit="mm",
        tip=say("Along the shaft from its position, on a rigid arm"),
        group="Place",
        minor=True,
    ),
)
_ACTING = (
    _NAME,
    Input("acts_on", say("Acts on"), "choice", choices=BODIES, group="Load"),
    Input(
        "during",
        say("Only during"),
        "moves",
        tip=say("The moves in which it acts"),
        blank=say("always"),
        most=limits.MAX_MOVES,
        group="Load",
        minor=True,
    ),
)
_CASE = Input(
    "case",
    say("Load case"),
    "text",
    tip=say("Loads in different cases never act together"),
    blank=say("every case"),
    group="Load",
    minor=True,
)
_MOTION = (
    Input(
        "speed",
        say("Speed"),
        unit="mm/s",
        range=NOT_NEGATIVE,
        signs=AT_MOST,
        tip=say("Top speed"),
        blank=say("not set"),
        group="Motion",
    ),
    Input(
        "acceleration",
        say("Acceleration"),
        unit="m/s²",
        range=NOT_NEGATIVE,
        signs=AT_MOST,
        tip=say("Along the shaft"),
        blank=say("from the timing"),
        group="Motion",
    ),
    Input(
        "rpm",
        say("Rotation"),
        unit="rpm",
        range=EITHER_WAY,
        signs=AT_MOST,
        tip=say("Speed of rotation"),
        group="Motion",
    ),
    Input(
        "angular_acceleration",
        say("Angular acceleration"),
        unit="rad/s²",
        range=NOT_NEGATIVE,
        tip=say("About the shaft"),
        blank=say("from the timing"),
        group="Motion",
    ),
)

_MOVE_TIME = Input(
    "move_time",
    say("Time for a move"),
    unit="s",
    range=POSITIVE,
    tip=say("From start to stop, in place of a speed"),
    blank=say("from the speed"),
    group="Motion",
)

# The nuts are solids of their own, and a block is measured from where they stand.
_NUT_BLOCK = (
    replace(_AT, range=ON_SHAFT, saved=None),
    Input("count", say("Nuts that touch"), "whole", range=RELATIVE, saved=None),
)
_SUPPORT = (
    replace(_AT, range=ON_SHAFT),
    Input(
        "type",
        say("Type"),
        "choice",
        tip=say("A simple support lets the shaft tilt; a fixed one does not"),
        choices=SUPPORT_TYPES,
        always_written=True,
    ),
    Input("torque", say("Reacts the torque"), "flag", saved="TakesTorque"),
    _NAME,
    Input(
        "bearing",
        say("Bearing"),
        "text",
        tip=say("The number of a deep groove ball bearing, such as 6004"),
        blank=say("not rated"),
        minor=True,
    ),
)
_GUIDE = (
    Input(
        "at",
        say("Guide, off the axis"),
        "vector",
        "mm",
        tip=say("Where a guide rod or rail runs beside the spline"),
        blank=say("none"),
        axes="xy",
    ),
    Input(
        "diameter",
        say("Guide rod's diameter"),
        unit="mm",
        range=Range("positive", smallest=0.01),
        tip=say("Of a round guide rod that is held as the spline is"),
        blank=say("a rigid rail"),
        applies=lambda duty: duty.guide is not None,
    ),
    Input(
        "lever_rule",
        say("The guide carries its share"),
        "flag",
        tip=say("By the lever rule. The guide must be aligned, and rated for that load"),
        applies=lambda duty: duty.guide is not None,
    ),
)
_POINT_LOAD = (
    *_ACTING,
    *_PLACE,
    Input("force", say("Force"), "vector", "N", group="Force (N)"),
    Input("moment", say("Moment (z is torque)"), "vector", "N·m", group="Moment (N·m)"),
    _CASE,
)
_DISTRIBUTED_LOAD = (
    *_ACTING,
    _START,
    _END,
    Input(
        "intensity",
        say("Load per length"),
        "vector",
        "N/mm",
        axes="xy",
        key="distributed",
        group="Intensity (N/mm)",
    ),
    _CASE,
)
_MASS = (
    *_ACTING,
    *_PLACE,
    Input(
        "mass",
        say("Mass"),
        unit="kg",
        range=_HOWEVER_LIGHT,
        signs=AT_MOST,
        group="Mass (kg, kg·m²)",
    ),
    Input(
        "inertia",
        say("Own inertia"),
        unit="kg·m²",
        range=_HOWEVER_LIGHT,
        signs=AT_MOST,
        tip=say("About its centre of gravity, parallel to the shaft"),
        group="Mass (kg, kg·m²)",
    ),
)
_SECTION = (
    replace(_START, range=RELATIVE),
    replace(_END, range=RELATIVE),
    Input(
        "diameter",
        say("Diameter"),
        unit="mm",
        range=Range("positive", smallest=0.01),
        blank=say("still splined"),
    ),
    Input("bore", say("Bore"), unit="mm", range=NOT_NEGATIVE, tip=say("Inside diameter")),
    _NAME,
    Input("notch", say("Notch"), "choice", tip=say("What is cut, for fatigue"), choices=NOTCHES),
    Input(
        "fillet",
        say("Fillet"),
        unit="mm",
        range=Range("positive", smallest=0.01),
        tip=say("The radius in its inside corners"),
        blank=say("assumed"),
    ),
    Input(
        "cut_in",
        say("Cut in a diameter of"),
        unit="mm",
        range=Range("positive", smallest=0.01),
        tip=say("The full diameter at a keyway, ring groove or thread"),
        blank=say("as beside it"),
        minor=True,
    ),
)
_MOVE = (
    _NAME,
    Input(
        "to",
        say("To travel"),
        unit="mm",
        range=RELATIVE,
        tip=say("The travel at which it ends"),
        group="Motion",
    ),
    *(replace(each, blank=say("as the axis")) for each in _MOTION),
    Input(
        "turn",
        say("Turn by"),
        unit="°",
        range=EITHER_WAY,
        tip=say("The angle turned on the way"),
        blank=say("steady"),
        group="Motion",
    ),
    Input(
        "dwell",
        say("Dwell"),
        unit="s",
        range=NOT_NEGATIVE,
        tip=say("The rest after it"),
        group="Motion",
    ),
    replace(_MOVE_TIME, field="time", caption=say("Time"), blank=say("as the axis")),
)
_FACTORS = (
    Input("load", say("Load factor fw"), range=_RAISES_THE_LOAD, blank=_MAKERS, saved="LoadFactor"),
    Input(
        "contact",
        say("Contact factor fc"),
        range=_LOWERS_THE_RATING,
        blank=_MAKERS,
        saved="ContactFactor",
    ),
    Input(
        "temperature",
        say("Temperature factor fT"),
        range=_LOWERS_THE_RATING,
        blank=_MAKERS,
        saved="TemperatureFactor",
    ),
)
_REQUIREMENTS = (
    Input(
        "life",
        say("Life, at least"),
        unit="h",
        range=POSITIVE,
        blank=_NO_LIMIT,
        signs=AT_LEAST,
        saved="RequiredLife",
    ),
    Input(
        "life_distance",
        say("Life as a distance, at least"),
        unit="km",
        range=Range("positive", smallest=0.1),
        blank=_NO_LIMIT,
        signs=AT_LEAST,
        saved="RequiredLifeDistance",
    ),
    Input(
        "life_cycles",
        say("Life in cycles, at least"),
        unit="cycles",
        range=POSITIVE,
        tip=say("A cycle is one round of the moves, such as out and back"),
        blank=_NO_LIMIT,
        signs=AT_LEAST,
        saved="RequiredLifeCycles",
    ),
    Input(
        "static_safety",
        say("Static safety, at least"),
        range=POSITIVE,
        blank=_METHODS,
        signs=AT_LEAST,
        saved="RequiredStaticSafety",
    ),
    Input(
        "torque_safety",
        say("Torque safety, at least"),
        range=POSITIVE,
        blank=_METHODS,
        signs=AT_LEAST,
        saved="RequiredTorqueSafety",
    ),
    Input(
        "deflection",
        say("Deflection, at most"),
        unit="mm",
        range=POSITIVE,
        blank=_NO_LIMIT,
        signs=AT_MOST,
        saved="MaxDeflection",
    ),
    Input(
        "twist",
        say("Twist, at most"),
        unit="°/m",
        range=POSITIVE,
        blank=_METHODS,
        waivable=True,
        signs=AT_MOST,
        saved="MaxTwist",
    ),
    Input(
        "frequency",
        say("Natural frequency, at least"),
        unit="Hz",
        range=POSITIVE,
        blank=_NO_LIMIT,
        signs=AT_LEAST,
        saved="RequiredFrequency",
    ),
)
_DUTY = (
    # These two are in the shaft's PartNumber.
    Input("part", say("Part number"), "text", saved=None, shown=False),
    Input("length", say("Shaft length"), unit="mm", range=_SHAFT_LENGTHS, saved=None),
    Input("moving", say("What moves"), "choice", choices=BODIES, starts_as="nuts"),
    Input("nuts", say("Nuts"), "list", most=limits.MAX_NUTS, noun=say("Nut")),
    Input(
        "stroke",
        say("Stroke"),
        unit="mm",
        range=NOT_NEGATIVE,
        tip=say("Travel runs toward the shaft's end"),
        always_written=True,
    ),
    Input("supports", say("Supports"), "list", most=limits.MAX_SUPPORTS, noun=say("Support")),
    Input("loads", say("Loads"), "list", most=limits.MAX_LOADS, noun=say("Load")),
    Input("masses", say("Masses"), "list", most=limits.MAX_LOADS, noun=say("Mass")),
    Input(
        "sections", say("Machined sections"), "list", most=limits.MAX_SUPPORTS, noun=say("Section")
    ),
    Input(
        "gravity",
        say("Gravity, in the shaft's frame"),
        "vector",
        "m/s²",
        tip=say("The acceleration of gravity"),
        blank=say("none"),
        one_property=True,
        starts_as=(0, 0, -GRAVITY),
    ),
    Input("self_weight", say("Count the weight of shaft and nuts"), "flag"),
    Input(
        "drive",
        say("Drive line, off the axis"),
        "vector",
        "mm",
        tip=say("Where the axial drive's line lies"),
        axes="xy",
    ),
    Input(
        "drive_at",
        say("Drive attaches at"),
        unit="mm",
        range=ON_SHAFT,
        tip=say("Where along a moving shaft the axial drive holds it"),
        blank=say("the worse end"),
        applies=lambda duty: duty.moving == "shaft",
    ),
    Input("guide", say("Guide"), "group", blank=say("none")),
    Input(
        "screw_nut",
        say("Screw nut at"),
        unit="mm",
        range=ON_SHAFT,
        blank=say("none"),
        saved=None,  # measured from the nut
        applies=lambda duty: bool(duty.part and duty.part.model.screw),
    ),
    Input(
        "strong_direction",
        say("Strong direction"),
        unit="°",
        tip=say("The angle from x in which a compact nut has its higher rating"),
        blank=say("unknown"),
        applies=lambda duty: bool(duty.part and duty.part.model.ratings.sideways_factor > 1),
    ),
    *_MOTION,
    _MOVE_TIME,
    Input(
        "cycles_per_minute",
        say("Cycles a minute"),
        unit="1/min",
        signs=AT_MOST | AT_LEAST,
        range=NOT_NEGATIVE,
        blank=say("from the moves"),
        group="Motion",
    ),
    Input("cycle", say("Moves"), "list", most=limits.MAX_MOVES, noun=say("Move")),
    Input(
        "frame_acceleration",
        say("Frame's acceleration"),
        unit="m/s²",
        range=NOT_NEGATIVE,
        signs=AT_MOST,
        tip=say("Of a gantry or arm that carries the axis. It acts across the shaft"),
        group="Conditions",
    ),
    Input(
        "static_cases",
        say("Rare load cases"),
        "texts",
        tip=say("Load cases, such as a crash, that are too rare to count for life"),
        blank=say("none"),
        most=limits.MAX_LOADS,
        group="Conditions",
        applies=lambda duty: any(load.case for load in duty.loads),
    ),
    Input(
        "vibration",
        say("Vibration"),
        "choice",
        tip=say("Raises the factors and the safety asked for"),
        choices=VIBRATIONS,
        group="Conditions",
    ),
    Input(
        "temperature",
        say("Temperature"),
        unit="°C",
        range=_TEMPERATURES,
        tip=say("In service"),
        group="Conditions",
    ),
    Input(
        "nut_model",
        say("Take the nuts as"),
        "choice",
        tip=say("Which model of the nuts decides the verdict"),
        choices=NUT_MODELS,
        group="Conditions",
    ),
    Input(
        "nut_stiffness",
        say("A nut's radial stiffness"),
        unit="N/mm",
        range=Range("positive", smallest=1),
        tip=say("The maker's figure, for the elastic estimate"),
        blank=say("estimated"),
        group="Conditions",
    ),
    *(
        Input(
            field,
            caption,
            unit="MPa",
            range=_STEELS,
            tip=say("Of the steel under the hardened skin, for fatigue at machined ends"),
            blank=say("assumed"),
            group="Conditions",
            applies=lambda duty: bool(duty.sections),
        )
        for field, caption in (
            ("core_strength", say("Core's tensile strength")),
            ("core_yield", say("Core's yield strength")),
        )
    ),
    Input(
        "factors",
        say("Factors"),
        "group",
        group="Factors",
        preferences=say("Factors of a new spline"),
    ),
    Input(
        "require",
        say("Requirements"),
        "group",
        group="Requirements",
        preferences=say("Requirements of a new spline"),
    ),
    Input(
        "unread",
        say("On the axis, but could not be read"),
        "texts",
        most=limits.MAX_LOADS,
        group="Source",
        shown=False,  # it stands beside the verdict
    ),
    Input(
        "designed",
        say("Designed from a job"),
        "flag",
        tip=say("Its supports and nuts were proposed, and are held against the model"),
        group="Source",
        shown=False,
    ),
    Input("title", say("Name"), "text", key="name", saved="DutyName", group="Source", shown=False),
    Input("notes", say("Notes"), "texts", most=limits.MAX_LOADS, group="Source", shown=False),
    Input(
        "doubts",
        say("Doubtful numbers in the duty file"),
        "texts",
        tip=say("Each is a caution. Remove it once you have checked the number"),
        most=limits.MAX_VALUES,
        group="Source",
        shown=False,
    ),
)

# By the name of the dataclass: `records` imports this module.
SCHEMA: dict[str, tuple[Input, ...]] = {
    "Duty": _DUTY,
    "NutBlock": _NUT_BLOCK,
    "Support": _SUPPORT,
    "Guide": _GUIDE,
    "PointLoad": _POINT_LOAD,
    "DistributedLoad": _DISTRIBUTED_LOAD,
    "Mass": _MASS,
    "MachinedSection": _SECTION,
    "Move": _MOVE,
    "Factors": _FACTORS,
    "Requirements": _REQUIREMENTS,
}
