"""The shaft: the object that holds the part number, and keeps the right nuts on itself."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from itertools import count as count_from
from typing import Any

from ..catalog.models import Material
from ..catalog.part_number import PartSpec, check_offered
from ..errors import InputError
from ..geometry.naming.elements import Names
from ..geometry.naming.shaft import name_shaft
from ..geometry.shaft import shaft_shape
from ..host.compat import is_assembly
from ..host.family import container_of, discard, members, nuts, spline_nuts
from ..host.fields import FLAG, INTERNAL, TEXT, Field, is_bound, put
from ..host.part import keep_catalog_copy, spec_of, update_catalog
from ..host.state import state_of
from ..language import say
from .joints import make_joints
from .nut import Nut
from .shaft_end import ends_of
from .solid import GIVEN_LABEL, NAMES, CatalogSolid

# An end's Name would not do: a copy of the shaft gives its ends new ones.
_END_KEY = Field("ElementKey", TEXT, "Spline", "Names its faces on the shaft", flags=INTERNAL)


class Shaft(CatalogSolid):
    """The head of a set: its nuts, sizing, inputs and labels all link to it."""

    kind, title = "Shaft", say("Shaft")
    fields = (
        GIVEN_LABEL,
        *NAMES,
        # Text, since an enumeration falls back to its first item when a value is withdrawn.
        Field(
            "PartNumber", TEXT, "Spline", say("The maker's order code. Change it to swap the part")
        ),
        Field("Ends", "App::PropertyLinkListGlobal", "Spline", say("Its machined ends")),
        Field("ShowHelix", FLAG, "Spline", say("Draw a screw spline's thread as a line")),
        Field(
            "KeepCatalogCopy",
            FLAG,
            "Spline",
            say("Clear it to take the catalog's new data"),
            default=True,
        ),
        Field("CatalogData", TEXT, "Spline", "A copy of the catalog's data", flags=INTERNAL),
        Field("FittedNumber", TEXT, "Spline", "The part that the nuts are for", flags=INTERNAL),
        Field("FittedNutLength", "App::PropertyFloat", "Spline", "Its nut", flags=INTERNAL),
    )

    def material(self, obj: Any) -> Material:
        """The catalog's material for the shaft."""
        return spec_of(obj).model.shaft.material

    def names(self, obj: Any, shape: Any) -> Names:
        """Its body, grooves, bore and two ends, and the faces of each machined end."""
        ends = ends_of(obj)
        return name_shaft(shape, spec_of(obj), dict(zip(_end_keys(obj), ends, strict=True)))

    def onDocumentRestored(self, obj: Any) -> None:
        """Note a pasted shaft, which may need nuts and a sizing of its own."""
        super().onDocumentRestored(obj)
        if obj.Document.Importing:
            state_of(obj.Document).pasted_shafts.add(obj.Name)

    def update(self, obj: Any) -> None:
        """Follow the part number: the catalog copy, the nuts and the solid."""
        if not obj.KeepCatalogCopy:
            obj.KeepCatalogCopy = True
            with suppress(InputError):
                update_catalog(obj)
        # The last good solid stays, and the sizing says what is wrong.
        with suppress(InputError):
            spec = spec_of(obj)
            # The part number may come from an expression, which has only now been evaluated.
            for nut in fit_nuts(obj):
                nut.recompute()
            shape = shaft_shape(spec, ends_of(obj), helix=obj.ShowHelix)
            self.show(obj, shape, spec.number)


def _end_keys(shaft: Any) -> list[str]:
    """Each end is given its key once, and a second with the same key another."""
    keys: list[str] = []
    for end in shaft.Ends:
        if not hasattr(end, _END_KEY.name):
            _END_KEY.add_to(end)
        taken = {*keys, *(getattr(other, _END_KEY.name, "") for other in shaft.Ends)}
        if not end.ElementKey or end.ElementKey in keys:
            # Ids are not used again, so a new end never inherits from one that was deleted.
            end.ElementKey = next(
                key for n in count_from(end.ID) if (key := f"end{n}") not in taken
            )
        keys.append(end.ElementKey)
    return keys


def fit_nuts(shaft: Any) -> list[Any]:
    """Make the nuts and the part number agree, and return any new nuts.

    A new part number decides the nuts. Otherwise a nut was deleted or copied, which changes it.
    """
    spec = spec_of(shaft)
    keep_catalog_copy(shaft, spec)
    if shaft.FittedNumber == spec.number:
        _count_nuts_into_number(shaft, spec)
        return []
    before = nuts(shaft)
    _keep_touching(spline_nuts(shaft), shaft.FittedNutLength, spec.model.nut.length)
    added = _fit_spline_nuts(shaft, spec) + _fit_screw_nut(shaft, spec)
    shaft.FittedNumber = spec.number
    shaft.FittedNutLength = spec.model.nut.length
    if before and nuts(shaft) != before:
        join_in_assembly(shaft)
    return added


def join_in_assembly(shaft: Any) -> None:
    """Give the nuts their joints, if the shaft is in an Assembly."""
    if is_assembly(container_of(shaft)):
        for solid in nuts(shaft):
            solid.recompute()
        make_joints(shaft)


def touching_groups(positions: list[float], nut_length: float) -> list[list[int]]:
    """Indexes of sorted nut centres, grouped where the nuts touch."""
    groups: list[list[int]] = []
    for index, position in enumerate(positions):
        if index and abs(position - positions[index - 1] - nut_length) < 0.01:
            groups[-1].append(index)
        else:
            groups.append([index])
    return groups


def centres(at: float, count: int, nut_length: float) -> list[float]:
    """Of `count` nuts that touch, centred on `at`."""
    return [at + (index - (count - 1) / 2) * nut_length for index in range(count)]


def _count_nuts_into_number(shaft: Any, spec: PartSpec) -> None:
    count = len(spline_nuts(shaft))
    if count in (0, spec.nuts) or is_bound(shaft, "PartNumber"):
        return
    counted = replace(spec, nuts=count)
    check_offered(counted)
    shaft.PartNumber = shaft.FittedNumber = counted.number


def _keep_touching(present: list[Any], old_length: float, new_length: float) -> None:
    positions = [nut.Position.Value for nut in present]
    for group in touching_groups(positions, old_length):
        middle = (positions[group[0]] + positions[group[-1]]) / 2
        for index, centre in zip(group, centres(middle, len(group), new_length), strict=True):
            put(present[index], "Position", centre)


def _fit_spline_nuts(shaft: Any, spec: PartSpec) -> list[Any]:
    present = spline_nuts(shaft)
    for nut in sorted(present, key=lambda nut: nut.ID)[spec.nuts :]:
        discard(nut)
    length, size = spec.length or 0.0, spec.model.nut.length
    if not present:
        pitch = max(size, min(2 * size, length / (spec.nuts + 1)))
        return [_add(shaft, "spline", at) for at in centres(length / 2, spec.nuts, pitch)]
    missing = range(spec.nuts - len(present))
    return [_add(shaft, "spline", _free_place(shaft, spec, size)) for _ in missing]


def _fit_screw_nut(shaft: Any, spec: PartSpec) -> list[Any]:
    present = [nut for nut in members(shaft, "Nut") if nut.Role == "screw"]
    if spec.model.screw is None:
        for nut in present:
            discard(nut)
    elif not present:
        return [_add(shaft, "screw", _free_place(shaft, spec, spec.model.screw.nut.length))]
    return []


def _free_place(shaft: Any, spec: PartSpec, size: float) -> float:
    """Beside the other nuts: apart from them if there is room, else touching."""
    taken = [nut.Position.Value for nut in nuts(shaft)]
    touching = (size + spec.model.nut.length) / 2
    places = [
        place
        for pitch in (2 * touching, touching)
        for place in (max(taken) + pitch, min(taken) - pitch)
    ]
    on_shaft = (at for at in places if size / 2 <= at <= (spec.length or 0.0) - size / 2)
    return next(on_shaft, max(taken) + touching)


def _add(shaft: Any, role: str, position: float) -> Any:
    nut = Nut.create(shaft.Document, "Nut", container_of(shaft))
    nut.Shaft, nut.Role, nut.Position = shaft, role, position
    return nut
