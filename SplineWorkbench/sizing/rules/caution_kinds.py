"""Every kind of caution that sizing raises, and when. The manual's table is made from these."""

from __future__ import annotations

from dataclasses import dataclass

from ...language import say
from ..result import Caution

LEAST_LIFE = 2000.0  # h
SLENDER = 500  # a span or overhang, over the deflection that it may have unremarked
RINGING_PERIODS = 3
FASTEST_TESTED = 3300.0  # mm/s
GRAVITIES = (9.5, 100.0)  # m/s²; more than the Earth's may stand for a shock
LONG_TRAVEL, CRAWL_TIME, CRAWL = 600.0, 60.0, 3.0  # s, s and mm/s
SOFTEST = 0.05  # of our stiffness of a nut: a given one under it is likely in another unit


@dataclass(frozen=True)
class CautionKind:
    """One kind of caution. `name` is its key in JSON, and `when` is shown as its source."""

    name: str
    title: str
    when: str
    has_remedies: bool = False  # False: no change of design clears it, so look at the inputs

    def raised(self, text: str, excess: float = 1.0) -> Caution:
        """The caution, in these words. `excess` is how many times it is past its threshold."""
        return Caution(self.name, self.title, text, self.when, excess=excess)


SHORT_LIFE = CautionKind(
    "short_life",
    say("Short life"),
    say("No life is required, and the life is under {:g} h", LEAST_LIFE),
    has_remedies=True,
)
LARGE_DEFLECTION = CautionKind(
    "large_deflection",
    say("Large deflection"),
    say("No limit is set, and the shaft deflects over 1/{} of its span or overhang", SLENDER),
    has_remedies=True,
)
ELASTIC_ESTIMATE = CautionKind(
    "elastic_estimate",
    say("The elastic estimate misses a limit"),
    say(
        "Only elastic nuts miss the default static safety, or any limit under the makers' nut model"
    ),
    has_remedies=True,
)
RINGING = CautionKind(
    "ringing",
    say("May ring"),
    say(
        "A ramp is shorter than {} periods of the natural frequency, and twice the inertia load "
        "would break a limit",
        RINGING_PERIODS,
    ),
    has_remedies=True,
)
HIGH_SPEED = CautionKind(
    "high_speed",
    say("Very high speed"),
    say(
        "The axis travels faster than {:g} mm/s, the fastest test that a maker prints",
        FASTEST_TESTED,
    ),
    has_remedies=True,
)
NO_ACCELERATION = CautionKind(
    "no_acceleration",
    say("No acceleration"),
    say("Masses travel or turn, and no acceleration is given or follows from the timing"),
)
ODD_GRAVITY = CautionKind(
    "odd_gravity",
    say("Odd gravity"),
    say("Gravity is not zero, and is under {:g} m/s² or over {:g} m/s²", *GRAVITIES),
)
SLOW_CYCLE = CautionKind(
    "slow_cycle",
    say("Very slow cycle"),
    say(
        "The moves of one cycle take over {:g} s, or over {:g} s at {:g} mm/s or less",
        LONG_TRAVEL,
        CRAWL_TIME,
        CRAWL,
    ),
)
DOUBTFUL_NUMBER = CautionKind(
    "doubtful_number",
    say("Doubtful number"),
    say("A number in the file can be read in two ways, such as 1.500 for 1500"),
)
ODD_STIFFNESS = CautionKind(
    "odd_stiffness",
    say("Odd stiffness"),
    say("The stiffness that is given for a nut is under {:.0%} of our estimate", SOFTEST),
)
NEARLY_TOUCHING = CautionKind(
    "nearly_touching",
    say("Nuts nearly touch"),
    say("Among three or more blocks of nuts, a gap is under a fifth of a nut's length"),
)
NO_OFFSET = CautionKind(
    "point_payload",
    say("The payload has no offset"),
    say("The payload of a designed vertical axis has no offset"),
)
NO_INERTIA = CautionKind(
    "point_payload",
    say("The payload has no inertia"),
    say("The payload of a designed axis turns, and has no inertia"),
)
SEVERAL_PLAIN_NUTS = CautionKind(
    "several_plain_nuts",
    say("Several plain nuts"),
    say("There is more than one plain nut, which THK warns against"),
)
UNUSUAL_DATA = CautionKind(
    "unusual_data",
    say("Unusual catalog data"),
    say("The audit doubts a figure of one of your own parts, and its file does not confirm it"),
)
DISCONTINUED = CautionKind(
    "discontinued",
    say("No longer listed"),
    say("The maker's present catalog does not list this model, or this choice of its options"),
)
KINDS = tuple(each for each in globals().values() if isinstance(each, CautionKind))
