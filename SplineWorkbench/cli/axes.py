"""The splines that a file holds: one in a duty file, any number in a FreeCAD document."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any

from ..duty.reader import read_duty
from ..duty.records import Duty
from ..errors import InputError
from ..inputs.messages import shown, suggestion
from ..report.imprint import Imprint
from ..sizing.check import check
from ..sizing.filters import Filters
from ..sizing.remedies import Remedy, all_remedies
from ..sizing.result import Result
from ..sizing.selection import select

Remedies = Mapping[str, Sequence[Remedy]]  # by the name of the check or caution


@dataclass(frozen=True)
class Axis:
    """One spline of a file. It is read only on demand, so its bad input stops no other."""

    label: str  # the shaft's, in a document; empty for a duty file
    read: Callable[[], Duty]
    origins: Callable[[], dict[str, str]]
    warning: Callable[[], str] = str
    completed: Callable[[Result], Result] = lambda result: result  # with what a document adds
    imprint: Callable[[], Imprint] = Imprint
    own_remedies: Callable[[], Remedies] | None = None  # a document's, held against its solids

    def check(self) -> Result:
        """The result of the spline's own part."""
        return self.completed(check(self.read()))

    def remedies(self, result: Result) -> Remedies:
        """The likeliest remedies for each fault of that result."""
        return self.own_remedies() if self.own_remedies else all_remedies(self.read(), result)

    def select(self, filters: Filters, rank: str) -> list[Result]:
        """Check every catalog part on this spline's duty, and rank the results."""
        return [self.completed(result) for result in select(self.read(), filters, rank)]


def is_document(path: str) -> bool:
    """Whether the file is a FreeCAD document rather than a duty file."""
    return Path(path).suffix.lower() == ".fcstd"


@contextlib.contextmanager
def axes_in(path: str, label: str | None) -> Iterator[list[Axis]]:
    """Open a file and give its axes. A document needs FreeCAD, and is closed without saving."""
    if not is_document(path):
        if label is not None:
            raise InputError("--spline: a duty file holds only one spline. Leave the option out.")
        duty = read_duty(path)
        yield [Axis("", lambda: duty, lambda: {"all inputs": f"the duty file {Path(path).name}"})]
        return

    import FreeCAD

    from ..host import family
    from ..model.imprint import imprint_of
    from ..model.parents import instances_in

    was_open = set(FreeCAD.listDocuments())
    try:
        documents = _open_with_links(path)
        shown = instances_in(documents[0])
        shafts = [shaft for each in documents for shaft in family.shafts(each)]
        axes = {shaft: _as_it_lies(shaft, shown.get(shaft, [])) for shaft in shafts}
        imprint = partial(imprint_of, documents[0])
        yield [replace(axis, imprint=imprint) for axis in _chosen(axes, path, label)]
    finally:
        for name in set(FreeCAD.listDocuments()) - was_open:
            FreeCAD.closeDocument(name)


def _as_it_lies(shaft: Any, paths: list[Any]) -> list[Axis]:
    """One axis for each duty that the shaft's instances have."""
    from ..model.parents import name_of, reading_at
    from ..model.read import reading

    kinds: dict[object, tuple[str, Callable[[], Any]]] = {}
    for path in paths:
        read = cache(partial(reading_at, shaft, path))
        try:
            kinds.setdefault(read().duty, (name_of(path), read))
        except InputError as error:
            kinds.setdefault(str(error), (name_of(path), read))
    found = list(kinds.values()) or [("", cache(partial(reading, shaft)))]
    return [
        _axis_of(f"{shaft.Label} ({name})" if found[1:] else shaft.Label, read)
        for name, read in found
    ]


def _axis_of(label: str, reading: Callable[[], Any]) -> Axis:
    return Axis(
        label,
        lambda: reading().duty,
        lambda: reading().origins,
        lambda: reading().catalog_note,
        lambda result: reading().completed(result),
        own_remedies=lambda: reading().all_remedies(),
    )


def _open_with_links(path: str) -> list[Any]:
    """The document, then those that it links to, all recomputed."""
    import FreeCAD

    # FreeCAD loads only the linked objects of a linked file, which leaves out a spline's loads.
    # Opening that file by name loads it whole, and may bring in further links.
    files = [str(Path(path).resolve())]
    for file in files:
        try:
            opened = FreeCAD.openDocument(file)
        except (OSError, RuntimeError) as error:
            raise InputError(f"{file}: FreeCAD cannot open it ({error}). Save it again.") from None
        for other in opened.getDependentDocuments():
            if other != opened and other.FileName not in files:
                files.append(other.FileName)
    by_file = {Path(each.FileName).resolve(): each for each in FreeCAD.listDocuments().values()}
    documents = list(dict.fromkeys(by_file[Path(file).resolve()] for file in files))
    for document in reversed(documents):
        document.recompute()
        for obj in document.Objects:
            if getattr(obj, "LinkedObject", obj) is None:
                raise InputError(
                    f"{document.FileName}: the link {obj.Label} leads nowhere, and may have held "
                    "a spline or a load. Put the linked file back, or delete the link."
                )
    return documents


def _chosen(axes: dict[Any, list[Axis]], path: str, label: str | None) -> list[Axis]:
    if not axes:
        raise InputError(f"{path}: the document holds no spline. Insert one and save it.")
    every = [(shaft, axis) for shaft in axes for axis in axes[shaft]]
    chosen = [axis for shaft, axis in every if label in (None, shaft.Label, axis.label)]
    chosen = chosen or [axis for shaft, axis in every if label == shaft.Name]
    if not chosen:
        hint = suggestion(label or "", [axis.label for _, axis in every])
        raise InputError(f"--spline: no shaft is labelled {shown(label)}. {hint}")
    return chosen
