"""Roles for a document that was read by a release which had none."""

from __future__ import annotations

from typing import Any

from ...host.family import members, sizing_of
from ...moved import names_that_left
from ...reading.propose.proposal import propose
from ...reading.roles import PartRole, RoleTable
from ..scene.solids import DocumentScene
from .roles import DocumentRoles

__getattr__ = names_that_left(__name__)


def is_inherited(sizing: Any) -> bool:
    """Whether it follows the model, and yet has no roles."""
    if sizing.Roles:
        return False
    return any(obj.SourceKey for obj in (sizing, *members(sizing.Shaft, "Support", "Mass")))


def inherited_table(shaft: Any, scene: DocumentScene) -> RoleTable:
    """What its user ignored or typed over is the user's word, and its masses stay taken in."""
    sizing, records = sizing_of(shaft), {}
    for key in sizing.Ignored:
        if part := _part_in(key):
            records[part] = PartRole("ignored", "user")
    for obj in members(shaft, "Support", "Mass"):
        part, is_typed = _part_in(obj.SourceKey), bool(obj.Edited or obj.ExpressionEngine)
        if part and obj.SplineKind == "Mass":
            reason = "user" if is_typed else "earlier"
            records[part] = PartRole("carried", reason, on=obj.ActsOn, group=part)
        elif part and (is_typed or part in records):  # or another of its bores is ignored
            records[part] = PartRole("support", "user")
    return propose(DocumentRoles(shaft, RoleTable(records, inherited=True), scene).machine)


def _part_in(key: str) -> str:
    kind, _, rest = key.partition(":")
    return rest.partition(":")[0] if kind in ("bore", "mass", "part") else ""
