"""What is said of the user's files: in their order, and briefly however many rows it concerns."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...language import joined, say

_MOST_NAMED = 4  # rows in a message that concerns several
_MOST_FOR_A_FILE = 20  # messages
Wording = Callable[[str], str]  # makes a message of a list of names


class RowPlace(NamedTuple):
    """A file, and a number that rises from row to row through all the files."""

    number: int
    path: Path


class Faults:
    """Rows are read in any order, as they are needed. Their messages keep the files' order."""

    def __init__(self) -> None:
        self._single: dict[str, RowPlace] = {}
        self._heard: set[str] = set()
        self._shared: dict[tuple[Path, str], tuple[Wording, dict[RowPlace, tuple[str, str]]]] = {}

    def add(self, place: RowPlace, message: str) -> None:
        """A message of its own."""
        self._single.setdefault(message, place)

    def add_shared(self, place: RowPlace, where: str, name: str, wording: Wording) -> None:
        """A row's name, for a message that is given once for all such rows of its file."""
        _, rows = self._shared.setdefault((place.path, wording("")), (wording, {}))
        rows[place] = where, name

    @contextmanager
    def noting(self, place: RowPlace) -> Iterator[None]:
        """A context whose refusal becomes a message, so that the rest still load."""
        try:
            yield
        except InputError as error:
            self.add(place, error.message)

    def unheard(self) -> list[str]:
        """The messages that no earlier call has given."""
        new = [message for message in self.messages() if message not in self._heard]
        self._heard.update(new)
        return new

    def messages(self) -> tuple[str, ...]:
        """The single ones, and then those that rows share."""
        found: list[str] = []
        in_order = sorted(self._single, key=lambda message: self._single[message].number)
        for path, group in groupby(in_order, lambda message: self._single[message].path):
            own = list(group)
            found += own[:_MOST_FOR_A_FILE]
            if more := len(own[_MOST_FOR_A_FILE:]):
                found.append(
                    say("{}: it has {} more faults. Mend those above first.", path.name, more)
                )
        for wording, rows in sorted(self._shared.values(), key=lambda item: min(item[1])):
            first = sorted(rows)[:_MOST_NAMED]
            names = joined(", ", [rows[place][1] for place in first])
            if more := len(rows) - len(first):
                names = say("{} and {} more", names, more)
            found.append(say("{}: {}", rows[first[0]][0], wording(names)))
        return tuple(found)
