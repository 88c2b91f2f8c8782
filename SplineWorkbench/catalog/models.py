"""What a catalog says of a model.

Units: mm, N, N·m, kg, kg/m for shafts, kg·m² for inertias, MPa, rpm, °C, µm for tolerances.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from ..language import say, translatable

Kind = Literal["ball", "stroke", "rotary", "screw", "plain"]
NutShape = Literal["cylinder", "keyless", "flange", "two_flat", "square", "block", "rotary"]
GrooveLayout = Literal["", "even", "paired", "crests"]
# What the makers' classes mean, each in rising order.
PRELOADS = ("play", "none", "light", "medium")
GRADES = ("normal", "high", "precision")


@dataclass(frozen=True)
class Mark:
    """A value that is not as the maker printed it."""

    field: str  # dotted path from the Model, such as "ratings.C0T" or "nut.flange.diameter"
    status: Literal["corrected", "inferred", "assumed"]
    reason: str

    @property
    def status_word(self) -> str:
        """The status, as a phrase that can be translated."""
        words = say("corrected"), say("inferred"), say("assumed")
        return next((word for word in words if word == self.status), self.status)

    @property
    def explanation(self) -> str:
        """Such as "assumed: The maker prints no …", for people to read."""
        return say("{}: {}", self.status_word, translatable(self.reason))


@dataclass(frozen=True)
class Material:
    """A density, and the moduli of elasticity (E) and of shear (G) in MPa."""

    name: str
    density: float  # kg/mm³
    E: float | None = None  # always given for a shaft, as is G
    G: float | None = None
    stainless: bool = False


@dataclass(frozen=True)
class Section:
    """A shaft's splined section. x is the weaker axis."""

    Ix: float
    Iy: float
    Zx: float
    Zy: float
    Ip: float
    Zp: float
    mass: float
    bore: float = 0.0


@dataclass(frozen=True)
class Shaft:
    """The bar that a model runs on, at no particular length."""

    name: str
    diameter: float  # outside
    root_diameter: float  # the largest circle that no groove or thread cuts
    material: Material
    solid: Section | None  # None where only the hollow shaft is made
    hollow: Section | None
    max_length: Mapping[str, float]  # by grade: "" is the standard grade, "P" precision
    standard_lengths: tuple[float, ...] = ()
    grooves: int = 0
    teeth: int = 0
    pitch_diameter: float | None = None
    ground: bool = True
    groove_layout: GrooveLayout = ""  # "": four grooves are paired, and any other count is even
    groove_angles: tuple[float, ...] = ()  # degrees from +x, in place of a layout


@dataclass(frozen=True)
class Ratings:
    """For one nut as it is sold (a double block is one); None where the maker gives none."""

    C: float | None = None
    C0: float | None = None
    CT: float | None = None
    C0T: float | None = None
    M01: float | None = None
    M02: float | None = None
    T: float | None = None  # a plain nut's permissible torque
    sideways_factor: float = 1.0  # on C, for a load across the tabled direction; may be below 1
    sideways_M01: float | None = None
    sideways_M02: float | None = None
    inner_nuts: int = 1  # 2 in a double block, whose C already holds the contact factor
    sideways_static_factor: float | None = None  # on C0; None: the same as on C
    # The maker's own radial load for a unit moment on one nut, on two that touch, and for a unit
    # torque. In 1/mm.
    K1: float | None = None
    K2: float | None = None
    torque_term: float | None = None


@dataclass(frozen=True)
class Holes:
    """A hole pattern, as (x, y) centres in the plane of the face that it is drilled in."""

    centres: tuple[tuple[float, float], ...]
    diameter: float  # a thread's nominal diameter, where `thread` is set
    thread: str = ""  # such as "M4"
    depth: float | None = None  # None: through
    counterbore_diameter: float | None = None
    counterbore_depth: float | None = None


@dataclass(frozen=True)
class Flange:
    """A nut's flange: round, or cut to two flats or a square of `across_flats`."""

    diameter: float
    thickness: float
    holes: Holes
    setback: float = 0.0  # from the nut's front end to the flange's front face
    across_flats: float | None = None
    fillet: float = 0.0


@dataclass(frozen=True)
class Keyway:
    """The pocket in a nut for its key, with the key's height and the housing's share of it."""

    width: float
    depth: float
    length: float
    key_height: float
    housing_depth: float


@dataclass(frozen=True)
class LockGroove:
    """A keyless nut's two grooves, and the plates that sit in them."""

    from_end: float
    width: float
    across: float  # between the bottoms of the two grooves
    plate_length: float
    plate_width: float
    plate_thickness: float
    screw_radius: float
    screw: str
    screw_depth: float


@dataclass(frozen=True)
class Block:
    """The body round a block-type nut. `axis_height` is from its mounting face to the shaft."""

    width: float
    height: float
    axis_height: float
    body_length: float
    holes: Holes  # in the mounting face: x across the shaft, y along it


@dataclass(frozen=True)
class OilHoles:
    """Radial holes, evenly spaced round the nut."""

    diameter: float
    at: float  # from the nut's front end
    count: int = 1


@dataclass(frozen=True)
class SupportBearing:
    """The bearing in which a rotary nut turns. Its outer ring carries the nut's flange."""

    rolling: Literal["roller", "ball"]
    C: float  # radial for a spline nut, axial for a screw nut
    C0: float
    max_rpm: float
    ring_diameter: float
    ring_width: float
    ring_setback: float  # from the nut's front end
    pulley_holes: Holes  # tapped, in the turning ring's front face
    inertia: float | None = None
    tail_diameter: float | None = None  # the sleeve behind the outer ring, where it is thinner
    contact_angle: float | None = None  # degrees
    rpm_printed: bool = True  # if not, `max_rpm` is our estimate


@dataclass(frozen=True)
class Nut:
    """A nut's outside, with None for each feature that it lacks."""

    shape: NutShape
    diameter: float  # the body's; for a rotary nut, the turning ring's
    length: float
    mass: float
    material: Material
    inertia: float | None = None
    flange: Flange | None = None
    keyway: Keyway | None = None
    lock: LockGroove | None = None
    block: Block | None = None
    oil: OilHoles | None = None
    bearing: SupportBearing | None = None
    countersink: float | None = None  # the depth of the cone for a set screw
    nose_diameter: float | None = None  # the body ahead of a flange that is set back
    countersink_angle: float = 90.0  # degrees, at the cone's point

    @property
    def outside(self) -> float:
        """The diameter that a housing takes: a rotary nut's outer ring, or else the body."""
        return self.bearing.ring_diameter if self.bearing else self.diameter


@dataclass(frozen=True)
class Screw:
    """The ball screw half of a screw spline."""

    nut: Nut
    lead: float
    root_diameter: float
    Ca: float
    C0a: float
    max_rpm: float  # from the Dm·N value
    shaft_inertia: float  # kg·m² per mm


@dataclass(frozen=True)
class LoadFactorBand:
    """The range of the load factor fw that a maker gives for speeds up to a limit."""

    up_to_speed: float  # mm/s; infinite for the last band, and for all if speed has no part
    low: float
    high: float


@dataclass(frozen=True)
class Method:
    """The rules that a maker prints for sizing its parts. What it does not print is left empty."""

    rated_distance: float = 50.0  # km that a nut lasts under its dynamic rating
    contact_factors: tuple[float, ...] = ()  # for one nut, two, and so on
    contact_when_touching: bool = False  # nuts that are apart take no contact factor
    static_safety: tuple[float, float] | None = None  # its range in smooth running
    static_safety_shaken: tuple[float, float] | None = None  # with vibration or shock
    friction: float | None = None
    # The conditions for which it names each preload, such as "overhang".
    light_preload_for: tuple[str, ...] = ()
    medium_preload_for: tuple[str, ...] = ()
    old_edition: str = ""  # what to tell the user of a catalog that is out of date
    sources: tuple[tuple[str, str], ...] = ()
    regrease_distance: float | None = None  # km
    regrease_months: tuple[float, float] | None = None  # the shortest and the longest

    def source(self, rule: str) -> str:
        """Where the maker prints this rule, such as "life"; "" if it does not."""
        return next((source for key, source in self.sources if key == rule), "")


@dataclass(frozen=True)
class Choice:
    """One of an option's codes. That of the standard choice is ""."""

    code: str = ""
    means: str = ""  # in words that all makers share, so that a choice outlasts a change of maker
    text: str = ""
    written: str = ""  # in an order code: `code`, unless the maker has a symbol for its standard
    not_with: tuple[str, ...] = ()  # codes of other options, or whole options by their keys
    rating_factor: float = 1.0
    values: Mapping[str, Any] = field(default_factory=dict, hash=False)  # columns that it changes
    assumed: str = ""  # what had to be assumed of it

    @property
    def label(self) -> str:
        """Such as "CL: Light preload", for a list to choose from."""
        if not self.text:
            return self.written or say("Standard")
        text = translatable(self.text)
        return say("{}: {}", self.written, text) if self.written else text


@dataclass(frozen=True)
class Option:
    """One field of an order code, with the choices that a size offers: the standard first."""

    key: str
    choices: tuple[Choice, ...]
    withheld: tuple[str, ...] = ()  # the maker's codes that this size lacks
    retired: tuple[str, ...] = ()  # those among them that saved work may still hold
    not_listed: tuple[Choice, ...] = ()  # those that are read and sized, but no longer offered

    @property
    def title(self) -> str:
        """Its key in words, such as "Bearing seals"."""
        return translatable(self.key.replace("_", " ").capitalize())

    def choice(self, code: str) -> Choice | None:
        """None if this size does not offer it."""
        return next((choice for choice in self.choices if choice.code == code), None)

    def meaning(self, means: str) -> Choice | None:
        """The first choice that means this; None if this size offers none."""
        return next((choice for choice in self.choices if choice.means == means), None)


@dataclass(frozen=True)
class Ordering:
    """How a model is ordered. The first form is written, and all are read."""

    forms: tuple[str, ...] = ("{model}[-{nuts}][-{length}]",)
    options: Mapping[str, Option] = field(default_factory=dict)
    other_names: tuple[str, ...] = ()
    # Codes or whole options that the maker does not list together, though it lists each.
    not_listed_together: tuple[tuple[str, ...], ...] = ()

    @cached_property
    def changing(self) -> dict[tuple[str, str], Choice]:
        """The choices that make the part differ from the catalog's row, by option and code."""
        return {
            (key, choice.code): choice
            for key, option in self.options.items()
            for choice in option.choices
            if choice.values or choice.assumed or choice.rating_factor != 1
        } | {(key, c.code): c for key, option in self.options.items() for c in option.not_listed}


@dataclass(frozen=True)
class Model:
    """One size of one family, before a length, a count of nuts and options are chosen."""

    name: str  # such as SSPF25A, SSP25AC, SPA10W, SPB16KP, DPM2040
    family: str
    maker: str
    kind: Kind
    shaft: Shaft
    nut: Nut
    ratings: Ratings
    source: str  # the catalog's title and table
    screw: Screw | None = None
    max_stroke: float | None = None
    temperature_range: tuple[float, float] | None = None
    load_factor_bands: tuple[LoadFactorBand, ...] = ()
    # The preload classes on offer ("" is standard), each with its rotational clearance in µm.
    preloads: Mapping[str, tuple[float, float] | None] = field(default_factory=dict)
    angular_clearance: float | None = None  # degrees, where the maker gives play as an angle
    # By grade: (shaft length up to, the nut's radial runout in µm).
    runouts: Mapping[str, tuple[tuple[float, float], ...]] = field(default_factory=dict)
    housing_fit: str = ""
    mouth_chamfer: float | None = None
    marks: tuple[Mark, ...] = ()
    scheme: str = "nb"  # the name of its form of order code
    # Every catalog value by its column's name, with the tolerances and accuracies.
    values: Mapping[str, Any] = field(default_factory=dict, repr=False)
    method: Method = Method()
    ordering: Ordering = field(default_factory=Ordering, repr=False)
    ordered_from: Model | None = field(default=None, repr=False, compare=False)
    discontinued: str = ""  # what to tell the user of a model that is no longer made

    @property
    def standard(self) -> Model:
        """The catalog's own row, before any option changed it."""
        return self.ordered_from or self

    @cached_property
    def variants(self) -> dict[tuple[tuple[str, str], ...], Model]:
        """The models that options have made of this one, kept so that each is built once."""
        return {}
