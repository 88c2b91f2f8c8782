"""The reader's findings, pointed at the document's own objects."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...reading.findings import Finding
from ...reading.scene import Constraint, Joint, Part
from ..scene.description import Target
from ..scene.solids import solid_of
from .roles import DocumentRoles


def located(roles: DocumentRoles, findings: Iterable[Finding]) -> list[Finding]:
    """The same findings, with the document's objects and solids in place of the scene's records."""
    found = []
    for each in findings:
        obj, root, subname = _target(roles, each.source)
        sources = dict.fromkeys(obj for source in each.sources for obj in _watched(roles, source))
        solids = tuple(map(solid_of, each.solids))
        found.append(
            replace(
                each, source=obj, root=root, subname=subname, sources=(*sources,), solids=solids
            )
        )
    return found


def _target(roles: DocumentRoles, record: Any) -> Target:
    if isinstance(record, Part):
        solid = solid_of(record)
        return Target(solid.source, solid.chain[0], solid.subname)
    return Target(None, None) if record is None else roles.description.targets[record]


def _watched(roles: DocumentRoles, source: Any) -> tuple[Any, ...]:
    """The objects that a value is read from. A material in another file cannot be linked to."""
    if isinstance(source, Part):
        return solid_of(source).watched
    if isinstance(source, (Joint, Constraint)):
        return (roles.description.targets[source].obj,)
    return (source,) if source.Document == roles.shaft.Document else ()
