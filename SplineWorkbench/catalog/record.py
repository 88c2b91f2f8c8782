"""One model's catalog values, by column name and in the columns' own units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..language import joined, say
from .models import Mark

_MAY_BE_NEGATIVE = ("clearance", "min_temperature", "max_temperature", "length_tolerance")
_MAY_BE_ZERO = ("setback", "fillet", "grooves", "teeth", "_angle", "_angles")
_COUNTS = ("holes", "grooves", "teeth", "inner_nuts", "loaded_rows")
MAX_COUNT = 200


@dataclass(frozen=True)
class Record:
    """A model's row. Indexing it by a column that is empty refuses the model."""

    name: str
    family: str
    source: str
    values: Mapping[str, Any]
    marks: tuple[Mark, ...] = ()
    where: str = ""  # its file and line

    def __getitem__(self, column: str) -> Any:
        if self.values.get(column) is None:
            raise self.error(say("it has no {}. Add that column.", column))
        return self.values[column]

    def get(self, column: str, default: Any = None) -> Any:
        """A column that may be left out."""
        value = self.values.get(column)
        return default if value is None else value

    def pair(self, column: str) -> tuple[float, float] | None:
        """A column that holds a range; None if it is left out."""
        if not (values := self.get(column)):
            return None
        if len(values) != 2:
            raise self.error(say("{} needs two values: the least and the greatest.", column))
        return values[0], values[1]

    def error(self, message: str) -> InputError:
        """A refusal that names the file, the line and the model."""
        return InputError(joined(": ", filter(None, (self.where, self.name, message))))

    def check_ranges(self) -> None:
        """Refuse a size that is not above zero, and a count that is not a whole number."""
        for column, value in self.values.items():
            if isinstance(value, str) or column == "options" or column.startswith(_MAY_BE_NEGATIVE):
                continue
            for number in value if isinstance(value, list) else [value]:
                if not isinstance(number, (int, float)):
                    continue
                if number < 0 or (number == 0 and not column.endswith(_MAY_BE_ZERO)):
                    raise self.error(say("{} is {:g}. It must be above zero.", column, number))
                is_count = number is value and column.endswith(_COUNTS)
                if is_count and (number % 1 or number > MAX_COUNT):
                    raise self.error(say("{} must be a whole number up to {}.", column, MAX_COUNT))
