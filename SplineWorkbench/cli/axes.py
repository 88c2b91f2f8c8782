"""The splines that a file holds: one in a duty file, any number in a FreeCAD document."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..inputs.messages import shown, suggestion
from ..sizing.duty import Duty
from ..sizing.duty_reader import read_duty


@dataclass(frozen=True)
class Axis:
    label: str  # the shaft's, in a document; empty for a duty file
    read: Callable[[], Duty]
    origins: Callable[[], dict[str, str]]
    warning: Callable[[], str] = str


def is_document(path: str) -> bool:
    return Path(path).suffix.lower() == ".fcstd"


@contextlib.contextmanager
def axes_in(path: str, label: str | None) -> Iterator[list[Axis]]:
    """At least one axis. A document can only be read inside FreeCAD, and is never saved."""
    if not is_document(path):
        if label is not None:
            raise InputError("--spline: a duty file holds only one spline. Leave the option out.")
        duty = read_duty(path)
        yield [Axis("", lambda: duty, lambda: {"all inputs": f"the duty file {Path(path).name}"})]
        return

    import FreeCAD

    from ..model import family, part, read

    was_open = set(FreeCAD.listDocuments())
    try:
        try:
            document = FreeCAD.openDocument(str(Path(path).resolve()))
        except (OSError, RuntimeError) as error:
            raise InputError(f"{path}: FreeCAD cannot open it ({error}). Save it again.") from None
        document.recompute()
        yield [
            Axis(
                shaft.Label,
                partial(read.read_duty, shaft),
                partial(read.origins, shaft),
                partial(part.catalog_change, shaft),
            )
            for shaft in _chosen(_with_linked(document, family.shafts), path, label)
        ]
    finally:
        for name in set(FreeCAD.listDocuments()) - was_open:
            FreeCAD.closeDocument(name)


def _with_linked(document: Any, shafts: Callable[[Any], list[Any]]) -> list[Any]:
    """An assembly's splines may all be in the files that it links to."""
    others = [other for other in document.getDependentDocuments() if other != document]
    return [shaft for each in (document, *others) for shaft in shafts(each)]


def _chosen(shafts: list[Any], path: str, label: str | None) -> list[Any]:
    if not shafts:
        raise InputError(f"{path}: the document holds no spline. Insert one and save it.")
    chosen = [shaft for shaft in shafts if label in (None, shaft.Label)]
    chosen = chosen or [shaft for shaft in shafts if label == shaft.Name]
    if not chosen:
        hint = suggestion(label or "", [shaft.Label for shaft in shafts])
        raise InputError(f"--spline: no shaft is labelled {shown(label)}. {hint}")
    return chosen
