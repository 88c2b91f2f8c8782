"""The calls of earlier releases that took `Roles` or a `book`. Only `moved` leads here."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..moved import names_that_left
from ..reading import motion as _motion
from ..reading import payloads as _payloads
from ..reading import supports as _supports
from ..reading import unread as _unread
from ..reading.findings import Finding, open_question
from ..reading.machine import undecided
from ..reading.roles import RoleTable, table_from_json
from .actions.adopt import save_role_table
from .detect.located import located
from .detect.role_storage import save_table
from .detect.roles import DocumentRoles
from .detect.search import proposal, roles_now
from .read import reading
from .scene.solids import DocumentScene, Solid, solid_of

__getattr__ = names_that_left(__name__)


class Roles(DocumentRoles):
    """Today's `DocumentRoles`, with the roles by solid."""

    def __init__(
        self, shaft: Any, book: RoleTable | None = None, scene: DocumentScene | None = None
    ) -> None:
        super().__init__(shaft, book, scene)
        self.book, self.share = self.table, self.machine.share
        self.records = {solid_of(part): record for part, record in self.machine.records.items()}
        self.undecided = {solid_of(part): key for part, key in undecided(self.machine).items()}
        self.bearings = set(self.having("support"))

    def having(self, *roles: str) -> list[Solid]:
        """The solids that have one of these roles."""
        return [solid_of(part) for part in self.machine.having(*roles)]

    def diameter_at(self, z: float) -> float:
        """The shaft's diameter, as it is sized."""
        return self.machine.scene.spline.diameter_at(z)


def with_book(shaft: Any, book: RoleTable | None = None) -> DocumentRoles:
    """Today's `roles_now`."""
    return roles_now(shaft, book)


def proposed(shaft: Any, book: RoleTable | None = None) -> DocumentRoles:
    """Today's `proposal`."""
    return proposal(shaft, book)


def load_book(sizing: Any) -> RoleTable:
    """The roles that a sizing has saved."""
    return table_from_json(sizing.Roles)


def save_book(sizing: Any, book: RoleTable, objects: Iterable[Any]) -> None:
    """Today's `save_table`."""
    save_table(sizing, book, objects)


def motion(roles: DocumentRoles) -> Iterable[Finding]:
    """What moves, and how far."""
    return iter(located(roles, _motion.motion(roles.machine)))


def drive(roles: DocumentRoles) -> Iterable[Finding]:
    """The drive's line."""
    return iter(located(roles, _motion.drive(roles.machine)))


def payloads(roles: DocumentRoles) -> Iterable[Finding]:
    """The carried parts, as masses."""
    return iter(located(roles, _payloads.payloads(roles.machine)))


def supports(roles: DocumentRoles) -> list[Finding]:
    """The supports along the shaft."""
    return located(roles, _supports.supports(roles.machine))


def undersized_bores(roles: DocumentRoles) -> Iterable[Finding]:
    """The bores that the shaft does not fit."""
    misfits = (each for each in reading(roles.shaft).objections if each.name == "misfit")
    found = (
        open_question(f"journal:{part.whole_key}", part.label, each.text, part)
        for each in misfits
        for part in each.parts
    )
    return iter(located(roles, found))


def unread(roles: DocumentRoles) -> Iterable[Finding]:
    """The open questions."""
    return iter(located(roles, _unread.unread(roles.machine)))


def save_roles(shaft: Any, book: RoleTable) -> None:
    """Today's `save_role_table`."""
    save_role_table(shaft, book)
