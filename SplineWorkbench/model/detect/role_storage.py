"""Saves the roles with a sizing.

They are kept by key, and a key is made of the names that objects had when they were first
recorded. Links to those objects keep the names right in a copy, and retire a deleted one's.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...host.fields import put
from ...moved import names_that_left
from ...reading.roles import RoleTable, table_to_json

__getattr__ = names_that_left(__name__)


class Aliases:
    """The name by which one sizing's keys know each object of its document."""

    def __init__(self, sizing: Any) -> None:
        self._document = sizing.Document
        saved = [entry.split(" ") for entry in sizing.RoleNames]
        links = sizing.RoleLinks
        self._taken = {alias for alias, *_ in saved}
        living = [entry for entry in saved if len(entry) == 2]
        # FreeCAD takes a deleted object out of the links, and gives the copies in a copy new names.
        self.is_whole = len(living) == len(links)
        if self.is_whole:
            pairs = [(obj, alias) for obj, (alias, _) in zip(links, living, strict=True)]
        else:
            by_name = {name: alias for alias, name in living}
            pairs = [(obj, by_name[obj.Name]) for obj in links if obj.Name in by_name]
        self._known = {obj.Name: alias for obj, alias in pairs}

    def __call__(self, obj: Any) -> str:
        """Objects of other files are never copied with the spline, and go by their own names."""
        if obj.Document != self._document:
            return str(obj.Name)
        alias = self._known.get(obj.Name)
        if alias is None:
            alias = obj.Name
            while alias in self._taken:
                alias += "'"
        return str(alias)

    def hand_on(self, sizing: Any, old: Any, new: Any) -> None:
        """From now on `new` goes by the name of `old`, and so has its role."""
        if old.Name in self._known:
            self._known[new.Name] = self._known.pop(old.Name)
            self.save(sizing)

    def save(self, sizing: Any, objects: Iterable[Any] = ()) -> None:
        """Link these objects too."""
        own = (obj for obj in objects if getattr(obj, "Document", None) == self._document)
        known = self._known | {obj.Name: self(obj) for obj in own}
        retired = sorted(self._taken - set(known.values()))
        put(sizing, "RoleLinks", [self._document.getObject(name) for name in known])
        put(sizing, "RoleNames", [*(f"{alias} {name}" for name, alias in known.items()), *retired])


def save_table(sizing: Any, table: RoleTable, objects: Iterable[Any]) -> None:
    """Save the roles. `objects` are what its keys, and those of its findings, are made from."""
    Aliases(sizing).save(sizing, objects)
    put(sizing, "Roles", table_to_json(table))
