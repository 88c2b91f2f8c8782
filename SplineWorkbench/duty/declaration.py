"""The terms in which `schema` declares an input, and joining a declaration to its dataclass."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import MISSING, dataclass, replace
from typing import Any, Literal, get_args, get_type_hints

from ..inputs.signs import Signs
from ..language import say

WAIVED = "none"
REQUIRED: Any = object()  # in place of a default
_LARGEST = 1e12  # keeps powers and quotients within a float's range


@dataclass(frozen=True)
class Range:
    """The numbers that an input may take. `beyond` words the refusal of one past low or high."""

    sign: Literal["any", "positive", "not_negative", "either", "unchecked"] = "any"
    smallest: float = 1e-6  # in size, other than zero; not where the sign is "any"
    low: float = -math.inf
    high: float = math.inf
    beyond: Callable[[str, float], str] | None = None

    def fault(self, name: str, value: float) -> str:
        """Why the input of this name cannot be `value`; "" if it can."""
        size = abs(value) if self.sign == "either" else value
        if self.sign != "unchecked" and not abs(size) <= _LARGEST:
            return say("{}: {:g} is out of range. Check the number and its unit.", name, size)
        if self.sign == "positive" or (size and self.sign in ("not_negative", "either")):
            if size <= 0:
                allowed = say("more than zero") if self.sign == "positive" else say("zero or more")
                return say("{}: {:g} cannot be used. Give {}.", name, size, allowed)
            if size < self.smallest:
                return say("{}: {:g} is too small. Check the number and its unit.", name, size)
        if (self.low, self.high) == (-math.inf, math.inf) or self.low <= value <= self.high:
            return ""
        if self.beyond:
            return self.beyond(name, value)
        if value < self.low:
            return say("{}: {:g} is too small. Give {:g} or more.", name, value, self.low)
        return say("{}: {:g} is too large. Give {:g} or less.", name, value, self.high)


ANY = Range()
POSITIVE = Range("positive")
NOT_NEGATIVE = Range("not_negative")
EITHER_WAY = Range("either")
RELATIVE = Range("unchecked")  # `validate` has a rule that judges it against other inputs
ON_SHAFT = Range("unchecked")  # a place between the shaft's ends


@dataclass(frozen=True, eq=False)
class Input:
    """One field of a duty's dataclass, whose default it takes. With none, it is required.

    A number or vector whose default is None is optional, and `blank` says what that means.
    """

    field: str
    caption: str
    kind: Literal[
        "number", "whole", "vector", "choice", "flag", "text", "texts", "moves", "group", "list"
    ] = "number"
    unit: str = ""
    range: Range = ANY
    tip: str = ""
    blank: str = ""
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)  # each with its caption
    axes: str = "xyz"  # of a vector
    waivable: bool = False  # a limit that may be WAIVED
    most: int = 0  # entries of a list, or texts
    noun: str = ""  # for one entry of a list

    key: str = ""  # in a duty file; the field's name by default
    always_written: bool = False  # even with its default value

    saved: str | None = ""  # its property, such as DriveAt for drive_at; None: it has none
    group: str = ""  # of the property editor; it also picks the Sizing panel's section
    one_property: bool = False  # a vector, which otherwise has a property for each axis
    starts_as: Any = None  # in a new spline, if not the default

    shown: bool = True  # in forms and in the report's tables
    minor: bool = False  # shown after the others
    applies: Callable[[Any], bool] = lambda duty: True  # to a duty, for one of its own inputs
    preferences: str = ""  # the title under which a group's numbers are in the preferences

    # What `bound` fills in.
    default: Any = REQUIRED
    holds: tuple[type, ...] = ()  # the dataclasses in a group or list
    within: tuple[Input, ...] = ()  # the groups around it

    # How a number may be typed.
    signs: Signs = dataclasses.field(default_factory=dict)  # those it takes, as in <0.2 and ±180
    assumed: bool = False  # a job's input that is assumed if left out; the word "none" means 0

    @property
    def is_optional(self) -> bool:
        """Whether it may be None."""
        return self.default is None

    @property
    def path(self) -> tuple[str, ...]:
        """The attributes that lead to it from the duty, or from an entry of a list."""
        return (*(group.field for group in self.within), self.field)

    @property
    def property_name(self) -> str:
        """The name under which a document saves it."""
        return self.saved or "_".join(self.path).title().replace("_", "")

    @property
    def shown_unit(self) -> str:
        """A count a minute is shown and saved as a bare number: its caption has the unit."""
        return "" if self.unit == "1/min" else self.unit

    def is_in_use(self, duty: Any) -> bool:
        """Whether an input of the duty itself applies to it, or has been given all the same."""
        return self.applies(duty) or self.value_in(duty) != self.default

    def value_in(self, record: Any) -> Any:
        """Its value in the duty, or in an entry of a list."""
        for group in self.within:
            record = getattr(record, group.field) or group.default
        return getattr(record, self.field)


def bound(record: type, inputs: Sequence[Input]) -> tuple[Input, ...]:
    """The inputs with what their dataclass knows. One that is half added is a TypeError."""
    defaults = {field.name: field.default for field in dataclasses.fields(record)}
    declared = [each.field for each in inputs]
    for name in (*defaults, *declared):
        if name not in defaults:
            raise TypeError(f"{record.__name__} has no field {name}, which the schema declares")
        if declared.count(name) != 1:
            raise TypeError(f"{record.__name__}.{name} needs one entry in the schema")
    hints = get_type_hints(record)
    found = tuple(
        replace(
            each,
            key=each.key or each.field,
            default=REQUIRED if defaults[each.field] is MISSING else defaults[each.field],
            holds=tuple(_records_in(hints[each.field])) if each.kind in ("group", "list") else (),
        )
        for each in inputs
    )
    for each in found:
        if fault := _unusable(each):
            raise TypeError(f"{record.__name__}.{each.field} {fault}")
    return found


def _records_in(hint: Any) -> Iterator[type]:
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        yield hint
    for argument in get_args(hint):
        yield from _records_in(argument)


def _unusable(each: Input) -> str:
    """What a property or a form could not hold."""
    if each.is_optional and each.kind not in ("number", "vector", "group"):
        return "cannot be None: only a number, a vector or a group can. Give it a word for that"
    if (each.is_optional or each.waivable) and not each.blank:
        return "needs `blank`, to say what leaving it out means"
    if each.kind == "choice" and each.default not in (REQUIRED, *each.choices):
        return "needs its default among its `choices`"
    if each.kind in ("list", "texts", "moves") and not each.most:
        return "needs `most`, to limit its entries"
    return ""
