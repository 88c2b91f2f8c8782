"""Adding a shaft end, with the sizes that suit the shaft and the bores that it lies in."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from typing import Any

from ...errors import InputError
from ...geometry.end_defaults import journal_for, usual_end
from ...geometry.ends import ShaftEnd, check_ends
from ...host.family import container_of
from ...host.fields import set_value
from ...host.part import spec_of
from ...language import say
from ...reading.axis import bores_on_the_shaft
from ...reading.forms import BoreFace
from ...reading.thresholds import FIT
from ..detect.memory import MEMORY
from ..lengthen import free_lengths
from ..room_for_ends import make_room, named_bearings
from ..scene.description import description_of
from ..shaft_end import INPUTS, End, default_label, end_of, ends_of, give_sizes


def add_shaft_end(shaft: Any, kind: str, **values: Any) -> Any:
    """Machine an end, and lengthen the shaft if the nuts would run onto it.

    `values` are ShaftEnd's fields. A size that is left out takes a usual value.
    """
    names = {field.name.lower(): field.name for field in INPUTS}
    given = {key.lower(): value for key, value in values.items()}
    label = given.pop("name", "") or default_label(kind)
    for key in given.keys() - names.keys():
        raise InputError(say("A shaft end has no {!r}. Use: {}, name.", key, ", ".join(names)))
    obj = End.create(shaft.Document, label, container_of(shaft))
    try:
        for key, value in ({"kind": kind} | given).items():
            set_value(obj, names[key], value)
        propose_sizes(obj, shaft, keep=[names[key] for key in given])
        check_ends(spec_of(shaft), (*ends_of(shaft), end_of(obj)))
    except InputError:
        shaft.Document.removeObject(obj.Name)
        raise
    shaft.Ends = [*shaft.Ends, obj]
    make_room(shaft)
    return obj


def propose_sizes(obj: Any, shaft: Any, keep: Collection[str] = ()) -> None:
    """Give an end the usual sizes for its kind and side. The properties in `keep` stay."""
    spec, typed = spec_of(shaft), end_of(obj)
    others = [end_of(other) for other in shaft.Ends if other != obj]
    usual = usual_end(typed.kind, typed.side, spec, others)
    if typed.kind == "journal" and not {"Diameter", "Length"} <= set(keep):
        bores = [bore for bore in _bores_around(shaft) if _suits(bore, typed, keep, spec.length)]
        usual = journal_for(bores, usual, spec, others, free_lengths(shaft)[typed.side])
    give_sizes(obj, usual, keep)


def _suits(bore: BoreFace, typed: ShaftEnd, keep: Collection[str], length: Any) -> bool:
    """Whether a journal with the sizes that were typed can be meant for this bore."""
    near, far = typed.span(length)
    return (
        ("Diameter" not in keep or abs(bore.radius - typed.diameter / 2) <= FIT)
        and ("Length" not in keep or (bore.start < far and bore.end > near))
        and not ("Offset" in keep and typed.offset)
    )


def _bores_around(shaft: Any) -> list[BoreFace]:
    """Those of the parts that are drawn, and of the bearings that supports only name."""
    bores = named_bearings(shaft)
    with suppress(InputError):  # a shaft that has no solid lies in no bore
        bores += bores_on_the_shaft(description_of(MEMORY.scene_of(shaft)).scene)
    return bores
