"""Typed values from a mapping, with messages that name the file, line and key."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ..errors import InputError
from ..language import format_quantity, joined, say
from .limits import MAX_NAME_CHARACTERS
from .messages import shown, suggestion
from .numbers import (
    has_decimal_comma,
    may_hold_thousands_point,
    plain_text,
    proves_decimal_point,
    refuse_point_as_thousands,
    split_number,
)
from .signs import NO_SIGNS, Signs, without_signs
from .units import convert, is_in_inches, parse_quantity

_MOST_SHOWN = 5  # numbers in one message
_FLAGS = {"true": True, "yes": True, "on": True, "1": True}
_FLAGS |= {"false": False, "no": False, "off": False, "0": False}


def plain_key(key: object) -> str:
    """One spelling for `Self weight`, `self-weight` and `SELF_WEIGHT`."""
    return re.sub("[ -]", "_", plain_text(str(key)[:MAX_NAME_CHARACTERS]).casefold())


class Fields:
    """A mapping whose keys are among `known`, in any letter case. An empty value is no value.

    `source` is the file, `path` the place in it (such as "load 2"), and `line` where that starts.
    """

    def __init__(
        self,
        mapping: object,
        source: str,
        known: Collection[str],
        path: str = "",
        line: int | None = None,
    ) -> None:
        self._source, self._path, self._line = source, path, line
        # These two are of the whole file: a child shares its parent's.
        self.doubts: list[str] = []  # how numbers were read that may have been meant otherwise
        self._numbers: list[tuple[object, Fields, str]] = []
        self._values: dict[str, Any] = {}
        self._lines: dict[str, int | None] = {}
        if not isinstance(mapping, Mapping):
            raise InputError(
                say(
                    "{}: found {}. Write `key: value` pairs, with keys such as {}.",
                    self.where(),
                    shown(mapping),
                    ", ".join(list(known)[:4]),
                )
            )
        names = {plain_key(name): name for name in known}
        for typed, value in mapping.items():
            at = getattr(mapping, "lines", {}).get(typed, line)
            key = names.get(plain_key(typed)) if isinstance(typed, str) else None
            if key is None:
                raise InputError(
                    say("{}: unknown key {}. ", self._place(at), shown(typed))
                    + suggestion(typed if isinstance(typed, str) else "", known)
                )
            if key in self._values:
                raise InputError(
                    say("{}: the key '{}' is repeated. Keep one.", self._place(at), key)
                )
            self._values[key], self._lines[key] = value, at

    def __contains__(self, key: str) -> bool:
        return self._values.get(key) is not None

    def __getitem__(self, key: str) -> Any:
        if key not in self:
            raise InputError(say("{}: '{}' is missing. Give it a value.", self.where(), key))
        return self._values[key]

    def is_blank(self, key: str) -> bool:
        """Whether the key is there with no value."""
        return key in self._values and key not in self

    def where(self, key: str = "") -> str:
        """The file, line and key, to start a message with."""
        return self._place(self._lines.get(key, self._line), key)

    def quantity(self, key: str, unit: str, signs: Signs = NO_SIGNS) -> float:
        """The value in `unit`, whatever unit it was typed in. It may have any of `signs`."""
        value, factor = without_signs(self[key], signs, self.where(key))
        self._numbers.append((value, self, key))
        number = factor * parse_quantity(value, unit, self.where(key))
        if factor != 1:
            self.doubts.append(
                say(
                    "{}: {} was read as {} from end to end. Write one whole move, with no ±.",
                    key,
                    self[key],
                    format_quantity(number, unit),
                )
            )
        return number

    def whole_number(self, key: str) -> int:
        """A count. A fraction is refused, never rounded."""
        number = self.quantity(key, "")
        if not number.is_integer():
            raise InputError(say("{}: found {:g}. Write a whole number.", self.where(key), number))
        return int(number)

    def vector(self, key: str, unit: str, size: int) -> tuple[float, ...]:
        """A list of exactly `size` values, each in `unit`."""
        value = self[key]
        if not isinstance(value, (list, tuple)) or len(value) != size:
            raise InputError(
                say(
                    "{}: found {}. Write {} values, as [{}], with decimal points.",
                    self.where(key),
                    shown(value),
                    size,
                    ", ".join("xyz"[:size]),
                )
            )
        value = [without_signs(item, NO_SIGNS, self.where(key))[0] for item in value]
        self._numbers += [(item, self, key) for item in value]
        vector = tuple(parse_quantity(item, unit, self.where(key)) for item in value)
        self.compare_units(key, value, unit)
        return vector

    def compare_units(
        self, key: str, values: Sequence[object], unit: str, largest: float = math.inf
    ) -> None:
        """Note a doubt where a bare number may be meant in the unit of another in its list.

        It cannot be, if that makes it over `largest`. A unit that is only on a zero is refused.
        """
        where = self.where(key)
        split = [(value, *split_number(value, where)) for value in values]
        scales = {value: convert(1, typed, unit) for value, _, typed in split if typed}
        others = {value: number for value, number, _ in split if scales.get(value, 1) != 1}
        least = min((scales[value] for value in others), default=0)
        bare = [n for _, n, typed in split if not typed and 0 < abs(n) * least <= largest]
        if not bare:
            return
        beside = shown(max(others, key=lambda value: abs(others[value])))
        if not any(others.values()):
            raise InputError(
                say(
                    "{}: the unit in {} does not cover {:g}. Write the unit after each value.",
                    where,
                    beside,
                    bare[0],
                )
            )
        self.doubts.append(
            say(
                "{}: {:g} has no unit, and was read in {} although it stands beside {}. Write the "
                "unit after each value.",
                ", ".join(filter(None, (self._path, key))),
                bare[0],
                unit,
                beside,
            )
        )

    def refuse_mixed_marks(self) -> None:
        """Once the file's numbers have been read: 1.250 is not guessed among decimal commas."""
        comma = next((value for value, *_ in self._numbers if has_decimal_comma(value)), None)
        for value, fields, key in self._numbers if comma else ():
            refuse_point_as_thousands(value, comma, fields.where(key))

    def doubt_thousands_points(self) -> None:
        """Once the file's numbers have been read: note one doubt if 1.500 may mean 1500.

        Sizes in inches are written so, and another number may prove that the point is decimal.
        """
        if any(proves_decimal_point(value) for value, *_ in self._numbers):
            return
        suspects = [
            str(getattr(value, "typed", value))
            for value, *_ in self._numbers
            if may_hold_thousands_point(value) and not is_in_inches(value)
        ]
        if suspects:
            self.doubts.append(
                say(
                    "The point in {} was read as a decimal point. If it marks thousands, leave it "
                    "out.",
                    ", ".join(list(dict.fromkeys(suspects))[:_MOST_SHOWN]),
                )
            )

    def text(self, key: str) -> str:
        """A name or word, even one that YAML took for a number."""
        return as_text(self[key], self.where(key))

    def flag(self, key: str) -> bool:
        """True for true, yes, on or 1; false for their opposites. Anything else is refused."""
        return _FLAGS[self.choice(key, _FLAGS)]

    def choice(self, key: str, options: Collection[str]) -> str:
        """The one of `options` that was typed, in its proper spelling."""
        typed = self.text(key)
        for option in options:
            if plain_key(option) == plain_key(typed):
                return option
        raise InputError(
            say(
                "{}: {} is not allowed here. {}",
                self.where(key),
                shown(typed),
                suggestion(typed, options),
            )
        )

    def items(self, key: str, limit: int) -> list[tuple[Any, int | None]]:
        """A list's items, each with its line. A lone value is a list of one."""
        if key not in self:
            return []
        value = self[key]
        items = value if isinstance(value, (list, tuple)) else [value]
        if len(items) > limit:
            raise InputError(
                say(
                    "{}: {} entries are over the limit of {}. Combine or remove some.",
                    self.where(key),
                    len(items),
                    limit,
                )
            )
        lines = getattr(items, "lines", [self._lines[key]] * len(items))
        return list(zip(items, lines, strict=True))

    def child(
        self, mapping: object, known: Collection[str], path: str, line: int | None = None
    ) -> Fields:
        """The fields of a mapping inside this one."""
        child = Fields(mapping, self._source, known, path, line or self._lines.get(path))
        child.doubts, child._numbers = self.doubts, self._numbers
        return child

    def _place(self, line: int | None, key: str = "") -> str:
        parts = (self._source, say("line {}", line) if line else "", self._path, key)
        return joined(", ", filter(None, parts))


def as_text(value: object, where: str) -> str:
    """A name or word. One that YAML took for a number or a flag is text again."""
    if isinstance(value, str) and len(value) <= MAX_NAME_CHARACTERS:
        return value
    if isinstance(value, (int, float)) and abs(value) < 1e100:
        return str(value).lower()
    raise InputError(
        say(
            "{}: found {}. Write text of at most {} characters.",
            where,
            shown(value),
            MAX_NAME_CHARACTERS,
        )
    )
