"""Adding and removing what a change calls for, in the undo step of that change.

Left to a later recompute, a removal would be a step of its own. Undoing that step would bring back
an orphan, the next recompute would remove it again, and undo could never get past it.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ...errors import InputError
from ...host.family import ITEM_KINDS, folders_of, is_discarded, kind_of, may_delete, members, nuts
from ...host.fields import put
from ...host.migrations import is_newer
from ...host.state import state_of
from ..joints import follow_changes, remove_lost_joints
from ..mating.housed import carry_housings
from ..nut import place_nuts
from ..room_for_ends import make_room_for_edits
from ..shaft import fit_nuts
from .repair import complete


def complete_pasted(document: Any) -> None:
    """A shaft that was pasted alone gets nuts and a sizing."""
    pasted = state_of(document).pasted_shafts
    while pasted:
        shaft = document.getObject(pasted.pop())
        if kind_of(shaft) == "Shaft" and not is_newer(shaft) and not members(shaft, "Sizing"):
            complete(shaft)


def fit_members(sizing: Any) -> None:
    """Add, remove and place the nuts. A new one goes into its shaft's folder."""
    shaft = sizing.Shaft
    with suppress(InputError):
        for nut in fit_nuts(shaft):
            nut.recompute()
            for folder in folders_of(shaft):
                folder.addObject(nut)
        carry_housings(shaft)
        place_nuts(shaft)
        make_room_for_edits(shaft)
        follow_changes(shaft)
    put(sizing, "Nuts", nuts(shaft))


def remove_orphans(document: Any) -> None:
    """What belonged to a deleted shaft goes with it."""
    for name in [obj.Name for obj in document.findObjects(Name="^Spline.*")]:
        obj = document.getObject(name)
        is_member = kind_of(obj) in ("Sizing", "Nut", "Label", *ITEM_KINDS)
        must_wait = is_discarded(obj) and not may_delete(document)
        if is_member and not is_newer(obj) and obj.Shaft is None and not must_wait:
            document.removeObject(name)
    remove_lost_joints(document)


def drop_external_links(obj: Any) -> None:
    """For an object that an undo or a redo is about to take out of its document.

    FreeCAD 1.0.0 clears these links too late, gives up half way through the step, and may crash.
    """
    for name in obj.PropertiesList:
        if obj.getTypeIdOfProperty(name).startswith("App::PropertyXLink") and getattr(obj, name):
            setattr(obj, name, [] if isinstance(getattr(obj, name), list) else None)
