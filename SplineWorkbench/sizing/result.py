"""What sizing found. Units are the duty's, with MPa for stress and km for distance."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ..catalog.models import Mark
from ..catalog.part_number import PartSpec
from ..duty.records import Duty
from ..language import say

Status = Literal["pass", "fail", "info", "not_rated"]
Outcome = Literal["pass", "fail", "unproven"]
# These fit or do not: being near their limit is no lack of margin.
FITS = ("length", "stroke", "temperature")
_NEGLIGIBLE = 1e-9
# The values of `Life.by`, and the words that follow "limited by".
WEARS_OUT = {
    "makers": say("the nuts"),
    "tilt": say("the nuts, tilted by the shaft"),
    "bearing": say("the nut's support bearing"),
    "screw": say("the ball screw"),
    "screw_bearing": say("the screw nut's bearing"),
    "support": say("a bearing of the shaft"),
}


@dataclass(frozen=True, slots=True)
class Where:
    """The place and the moment at which a check is worst. None: that has no meaning for it."""

    move: str | None = None
    travel: float | None = None
    z: float | None = None  # along the shaft
    nut: int | None = None  # index into Result.nuts
    case: str | None = None  # the load case; None if all give the same


@dataclass(frozen=True, slots=True)
class Check:
    """One value judged against its limit, with the working."""

    name: str
    title: str
    value: float | None
    limit: float | None
    unit: str
    status: Status
    utilisation: float | None  # over 1 fails, whether the limit is a floor or a ceiling
    formula: str  # with the numbers put in; for a check that is not rated, the reason
    source: str
    makers_rule: bool  # False: this project's rule
    at_least: bool = False  # the limit is a floor
    needed: bool = True  # False: the verdict may pass although this is not rated
    where: Where = Where()
    marks: tuple[Mark, ...] = ()  # the corrected or estimated data that decide it

    @property
    def idle(self) -> bool:
        """Whether the duty gives it nothing to judge, like the critical speed at 0 rpm."""
        if self.status == "fail" or (self.status == "not_rated" and self.needed):
            return False
        if self.value is None:
            return True
        if self.at_least:
            return math.isinf(self.value)
        return abs(self.value) < _NEGLIGIBLE and self.name != "temperature"


@dataclass(frozen=True, slots=True)
class Life:
    """The one life of the axis: that of whatever wears out first. It may be infinite."""

    hours: float | None  # None: the cycle's time is not known
    distance: float | None  # km; None: the axis does not travel
    by: str  # a key of WEARS_OUT

    @property
    def wears_out(self) -> str:
        """What wears out, in words that can follow "limited by"."""
        return WEARS_OUT[self.by]


@dataclass(frozen=True, slots=True)
class NutResult:
    """One nut's extreme loads over the cycle, and its life."""

    at: float
    max_radial: float
    min_radial: float
    max_moment: float
    max_torque: float
    max_slope: float  # rad
    mean_load: float | None
    life_distance: float | None
    life_hours: float | None


@dataclass(frozen=True, slots=True)
class SupportResult:
    """One support's greatest reactions over the cycle."""

    at: float
    name: str
    max_radial: float
    max_moment: float
    max_slope: float  # rad


@dataclass(frozen=True, slots=True)
class LoadDeflection:
    """The most that one load or mass moves across the axis over the cycle."""

    name: str
    at: float  # with its overhang
    deflection: float


@dataclass(frozen=True, slots=True)
class Figure:
    """A value that is reported and not judged, such as a factor, the play or the runout."""

    name: str
    title: str
    value: float
    unit: str
    source: str


@dataclass(frozen=True, slots=True)
class Caution:
    """What an engineer would want to hear, although no limit is broken. It decides no verdict."""

    name: str  # its kind; a remedy clears it when the result has none of this name
    title: str  # a few words, for a label
    text: str
    source: str
    makers_rule: bool = False  # False: this project's rule
    excess: float = field(default=1.0, compare=False)  # how many times past its threshold


@dataclass(frozen=True, slots=True)
class Estimate:
    """Static safety, life and deflection with the nuts as springs, and by the makers' model."""

    checks: tuple[Check, ...]
    makers: tuple[Check, ...]  # the same, in the same order; none where they have no rule
    stiffness: float  # N/mm, of one nut
    decides: bool  # the result's own checks are the springs'


@dataclass(frozen=True, slots=True)
class Result:
    """All that is found of one part in one duty. `result["bending"]` is a check by its name."""

    part: PartSpec
    checks: tuple[Check, ...]
    nuts: tuple[NutResult, ...]
    supports: tuple[SupportResult, ...]
    figures: tuple[Figure, ...] = ()
    notes: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()
    cases: tuple[str, ...] = ()  # the load cases, of which this is the worst
    document_notes: tuple[str, ...] = ()  # those of the notes that come from a document
    cautions: tuple[Caution, ...] = ()
    deflections: tuple[LoadDeflection, ...] = ()
    estimate: Estimate | None = None  # None: a plain nut's, or not computed in a selection
    duty: Duty | None = None  # where the part was given a shaft length or nuts of its own
    life: Life | None = None  # None: nothing has a rated life
    to_mend: tuple[str, ...] = ()  # those lines of `unread` that ask for a change to the solids
    plan: Any = None  # of an answer of `design`: its Plan, with the job that it answers

    def __getitem__(self, name: str) -> Check:
        return {check.name: check for check in self.checks}[name]

    @property
    def not_rated(self) -> tuple[Check, ...]:
        """The checks that could not be judged."""
        return tuple(check for check in self.checks if check.status == "not_rated")

    @property
    def faults(self) -> dict[str, float]:
        """The utilisation of each check that stands in the way; 1 for one that has none."""
        return {
            check.name: check.utilisation or (math.inf if check.status == "fail" else 1.0)
            for check in self.checks
            if check.status == "fail" or (check.status == "not_rated" and check.needed)
        }

    @property
    def outcome(self) -> Outcome:
        """Unproven: no check fails, but something that matters is not rated or was not read."""
        proven = not self.unread
        for check in self.checks:
            if (status := check.status) == "fail":
                return "fail"
            if status == "not_rated" and check.needed:
                proven = False
        return "pass" if proven else "unproven"

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        """The outcome, with what is unproven counted as a failure."""
        return "pass" if self.outcome == "pass" else "fail"

    @property
    def governing(self) -> Check:
        """The check that rules the part out or, if none does, comes nearest to it."""
        return max(self.checks, key=severity)

    @property
    def utilisation(self) -> float:
        """That of the governing check; 0 if it has none."""
        return self.governing.utilisation or 0.0

    @property
    def governing_title(self) -> str:
        """The title of the governing check."""
        return self.governing.title

    def with_duty(self, duty: Duty) -> Result:
        """The same, carrying the duty that it is the result of."""
        return self.but(duty=duty)

    def but(self, **changes: Any) -> Result:
        """As `dataclasses.replace`, but a selection's result is not worked out for it."""
        if "checks" in changes:
            return replace(self, **changes)
        return self.amended(lambda whole: replace(whole, **changes), **changes)

    def amended(self, change: Callable[[Result], Result], **known: Any) -> Result:
        """The result after a `change` that leaves its checks alone, and sets the `known` fields."""
        return change(self)

    def to_dict(self) -> dict[str, Any]:
        """Plain data for strict JSON: an unbounded value is None."""
        data = {
            "part": self.part.number,
            "model": self.part.model.name,
            "verdict": self.verdict,
            "outcome": self.outcome,
            "governing": self.governing.name,
            "life": _plain(self.life),
            "not_rated": [check.name for check in self.not_rated],
            "cautions": _plain(self.cautions),
            "unread": _plain(self.unread),
            "cases": _plain(self.cases),
            "checks": _by_name(self.checks),
            "nuts": _plain(self.nuts),
            "supports": _plain(self.supports),
            "deflections": _plain(self.deflections),
            "estimate": self.estimate and _estimate(self.estimate),
            "figures": _by_name(self.figures),
            "notes": _plain(self.notes),
        }
        if self.duty:
            data["duty"] = self.duty.to_dict()
        return data | (self.plan.to_dict(self.part.model) if self.plan else {})


def severity(check: Check) -> tuple[bool, bool, bool, float]:
    """Orders checks by how far each stands in the part's way."""
    return (
        check.status == "fail",
        check.status == "not_rated" and check.needed,
        check.name not in FITS or check.status == "fail",
        check.utilisation or 0.0,
    )


def badness(check: Check) -> tuple[bool, bool, bool, float, float]:
    """Orders the results of one check, as in several load cases, from the best to the worst."""
    value = -math.inf if check.value is None else -check.value if check.at_least else check.value
    unrated = check.status == "not_rated"
    return (
        check.status == "fail",
        unrated and check.needed,
        not unrated,
        check.utilisation or 0.0,
        value,
    )


def shortest(lives: Iterable[Life]) -> Life | None:
    """The life that ends first. With no cycle time, a distance counts before any hours."""
    return min(
        lives,
        key=lambda life: (life.distance is None, life.distance or life.hours or 0.0),
        default=None,
    )


def _estimate(estimate: Estimate) -> dict[str, Any]:
    return {
        "checks": _by_name(estimate.checks),
        "makers": _by_name(estimate.makers),
        "stiffness": _plain(estimate.stiffness),
        "decides": estimate.decides,
    }


def _by_name(records: Iterable[Check | Figure]) -> dict[str, Any]:
    return {record.name: _plain(record) for record in records}


def _plain(value: Any) -> Any:
    """A value, a tuple or a record as JSON holds it. A caution's excess is only for ordering."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, str):
        return str(value)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    names = getattr(value, "__dataclass_fields__", ())
    return {name: _plain(getattr(value, name)) for name in names if name != "excess"} or value
