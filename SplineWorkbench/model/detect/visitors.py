"""What rests on a spline in the other open files that link to it.

A spline never depends on those files, so they are looked at only when the model is read.
"""

from __future__ import annotations

from collections.abc import Iterator

from ...reading.contacts import meeting
from ...reading.scene import Part
from ..scene.solids import DocumentScene, Solid, instances_of, solid_of
from ..scene.walk import Walk
from .roles import DocumentRoles


def visitors(roles: DocumentRoles) -> dict[str, str]:
    """Each one's key and name. What was found in a file that is now closed is kept."""
    parents = list(roles.shaft.Document.InList)
    for document in parents:
        parents += [other for other in document.InList if other not in parents]
    found = {
        key: name
        for key, name in roles.table.visitors.items()
        if key.partition("#")[0] not in [document.Name for document in parents]
    }
    for document in (each for each in parents if each != roles.shaft.Document):
        for path in instances_of(roles.shaft, Walk().document(document)):
            if path.spare_at >= 0:
                continue
            scene = DocumentScene(roles.shaft, roles.alias, path)
            for solid in resting_on(DocumentRoles(roles.shaft, roles.table, scene)):
                key = f"{document.Name}#{solid.whole_key}"
                found[key] = f"{solid.whole_label} ({document.Label})"
    return found


def resting_on(there: DocumentRoles) -> Iterator[Solid]:
    """The other files' parts that touch one instance, or what it carries."""
    home, scene = there.shaft.Document, there.machine.scene

    def is_foreign(part: Part) -> bool:
        owner = getattr(solid_of(part).named[0], "Document", None)
        return owner != home and not (part.is_link_source or part in scene.spline.parts)

    standing = scene.spline.nuts if there.moving == "shaft" else ()
    for rider in there.machine.carriers:
        if rider.has_shape and rider not in standing and not is_foreign(rider):
            yield from map(solid_of, meeting(scene, rider, is_foreign))
