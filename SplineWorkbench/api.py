"""The workbench for scripts. FreeCAD is imported only by the calls that need a document."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from .catalog import library
from .catalog.part_number import parse_part_number
from .duty.job import Job, Payload
from .duty.reader import read_duty
from .duty.records import Duty
from .duty.writer import write_duty
from .errors import InputError
from .language import say
from .sizing import check as _check
from .sizing import remedies as _remedies
from .sizing import selection
from .sizing.filters import Filters
from .sizing.remedies import Remedy
from .sizing.result import Result

if TYPE_CHECKING:
    from .model.actions.order_list import OrderLine
    from .model.detect.components import Component
    from .sizing.equivalents import Comparison

__all__ = [
    "Filters",
    "InputError",
    "Job",
    "Payload",
    "add",
    "add_shaft_end",
    "annotate",
    "apply_remedy",
    "build",
    "build_axis",
    "check",
    "cut_seat",
    "design",
    "design_obstacle",
    "detect",
    "drawing",
    "equivalents",
    "export_duty",
    "export_order_list",
    "ignore_undecided",
    "import_duty",
    "insert",
    "insert_on",
    "nuts",
    "order_list",
    "order_sheet",
    "read",
    "remedies",
    "repair",
    "reverse_stroke",
    "roles",
    "select",
    "set_density",
    "set_role",
    "set_share",
    "sizing",
    "use_catalogs",
]


def insert(part_number: str, parent: Any = None, placement: Any = None) -> Any:
    """Put a shaft and its nuts into a document, an App::Part or an Assembly; return the shaft."""
    from .model.actions import build as builder

    return builder.insert(part_number, parent, placement)


def insert_on(
    part_number: str,
    reference: tuple[Any, str],
    holds: str | None = None,
    *,
    flip: bool = False,
    offset: float = 0.0,
    nut_at: float | None = None,
    moving: str | None = None,
) -> Any:
    """Put a set on the bore at (top object, subname) as Insert does, joints included.

    `holds` is "nut" or "shaft", and `moving` "nuts" or "shaft". None takes them from the machine.
    """
    from .model.actions import placing

    bore = _object(reference[0]), reference[1]
    return placing.insert_on(
        part_number, bore, holds, flip=flip, offset=offset, nut_at=nut_at, moving=moving
    )


def build(duty: Any, parent: Any = None, placement: Any = None) -> Any:
    """Insert the part of a duty (a path, a dict or a Duty), with its supports and loads."""
    from .model.actions import build as builder

    return builder.build(read(duty), parent, placement)


def nuts(shaft: Any) -> list[Any]:
    """The shaft's nuts along z; a screw spline's screw nut comes last."""
    from .host import family

    return family.nuts(_shaft(shaft))


def sizing(shaft: Any) -> Any:
    """The object that holds the shaft's stroke, motion, requirements and results."""
    from .host import family

    return family.sizing_of(_shaft(shaft))


def add(shaft: Any, kind: str, reference: Any = None, label: str = "", **values: Any) -> Any:
    """Add a "Support", "Load", "DistributedLoad", "Mass", "Move" or "Section".

    `reference` is (object, subname) for one that follows geometry. `values` are its properties.
    """
    from .model.actions import members

    return members.add(_shaft(shaft), kind, reference, label, **values)


def detect(shaft: Any) -> Any:
    """Read the model: take each proposed role that asks no question, and what follows from it."""
    from .model.actions import adopt

    with _recomputed(shaft) as shaft:
        return adopt.detect(shaft)


def roles(shaft: Any) -> list[Component]:
    """Each component near the axis, with its role, the reason, and any question."""
    from .model.detect.components import components

    return components(_shaft(shaft))


def set_role(
    shaft: Any,
    component: Any,
    role: str | None,
    density: float | str | None = None,
    mass: float | str | None = None,
    share: float | str | None = None,
) -> None:
    """Say that a part is "frame", "support", "carried", "drive", "guide" or "ignored".

    `component` is an object, (root, subname), an entry of `roles`, or a list of these. Each that is
    carried may be given a `density` (kg/m³) or a `mass` (kg). `share` is as in `set_share`.
    The role None, which an entry has as `proposed` when none is likely, leaves the part as it is.
    """
    from .model.actions import answers

    with _recomputed(shaft) as shaft:
        if role is not None:
            answers.set_role(shaft, component, role, density=density, mass=mass, share=share)


def set_density(shaft: Any, density: float | str | None) -> None:
    """One density (kg/m³) for every carried part that has no material, density or mass."""
    from .model.actions import answers

    with _recomputed(shaft) as shaft:
        answers.set_density(shaft, density)


def set_share(shaft: Any, share: float | str | None) -> None:
    """The part of the load, such as 0.5, that this spline takes beside a guide. None: all."""
    from .model.actions import answers

    with _recomputed(shaft) as shaft:
        answers.set_share(shaft, share)


def ignore_undecided(shaft: Any) -> None:
    """Say that the inputs which you typed cover every part and load that is still undecided."""
    from .model.actions import answers

    with _recomputed(shaft) as shaft:
        answers.ignore_undecided(shaft)


def read(source: Any) -> Duty:
    """The duty of a shaft as the model stands now, of a path or a dict, or of a design."""
    _use_preferred_catalog()
    if isinstance(source, Result) and source.duty:
        return source.duty
    if isinstance(source, Duty):
        return source
    if isinstance(source, (str, os.PathLike, Mapping)):
        return read_duty(source)
    return _reading(source).duty


def check(source: Any) -> Result:
    """Size the part of a shaft, a path, a dict or a Duty.

    A Link or a container stands for the instances in it, as they lie. The worst is returned.
    """
    if _is_object(source):
        return _reading(source).check()
    return _check.check(read(source))


def select(
    source: Any, filters: Filters | None = None, rank: Any = "size", *, estimates: int = 10
) -> list[Result]:
    """Check the whole catalog. The passing parts come first, by "size", "mass" or "margin".

    Only the first `estimates` results have the elastic estimate and its caution, unless it decides.
    """
    if _is_object(source):
        found = _reading(source)
        duty, results = found.duty, found.select(filters=filters, rank=rank)
    else:
        duty = read(source)
        results = selection.select(duty, filters or Filters(), rank)
    return selection.estimated_when_read(duty, results, estimates)


def design(
    job: Any,
    filters: Filters | None = None,
    rank: str = "size",
    *,
    estimates: int = 10,
    at: Any = None,
) -> list[Result]:
    """The splines for a job (a path, a dict or a Job), with the one to buy first.

    Each has its own length, nuts and spacing, and a `duty` that `check` and `build` take.
    `filters` stand in place of those that the job sets.

    `at` is a place in a machine: a rod, (object, subname) of a bore, or a spline that is there.
    The job may then leave out what the model gives. Each answer's `plan.changes` says what must
    change for it. The document is only read.
    """
    from .sizing.design import design as designed

    if at is None:
        results = designed(*_job(job, filters), rank)
    else:
        site = _site(at)
        results = site.design(*_job(job, filters, site.given), rank)
    return selection.estimated_when_read(None, results, estimates)


def design_obstacle(job: Any, filters: Filters | None = None, *, at: Any = None) -> str:
    """The demand that stands in the way when no spline can do the job; "" if one can."""
    from .sizing.design import design as designed
    from .sizing.design import obstacle

    if at is not None:
        site = _site(at)
        job, filters = _job(job, filters, site.given)
        return str(site.obstacle(job, site.design(job, filters)))
    job, filters = _job(job, filters)
    return obstacle(job, designed(job, filters), filters)


def build_axis(answer: Result, parent: Any = None, *, bare: bool = False) -> Any:
    """Build an answer of `design`, read it and label it. Returns the shaft.

    An answer for a machine goes to its place there, with the seats and journals that it needs.
    Any other goes into `parent` with a housing, a payload and blocks, or alone if it is `bare`.
    """
    from .model.axis import building
    from .model.in_machine.install import install

    if getattr(answer, "plan", None) and answer.plan and answer.plan.site:
        return install(answer)
    return building.build_axis(answer, parent, bare=bare)


def equivalents(part: str | None = None, source: Any = None) -> Comparison:
    """The other makers' parts that fit the same seat, each checked on the source's duty, if any.

    With no part number it is the source's own part.
    """
    from .sizing.equivalents import compare

    _use_preferred_catalog()
    if source is None:
        return compare(parse_part_number(part or ""))
    duty = read(source)
    spec = parse_part_number(part) if part else _check.part_of(duty)
    if _is_object(source):
        return compare(spec, duty, _reading(source).completed)
    return compare(spec, duty)


def remedies(source: Any, name: str | None = None) -> list[Remedy]:
    """The nearest changes that mend the check or caution of this name, or the governing check.

    Each has a `description`, the changed `duty` and its `result`. A check that passes has none.
    """
    result = check(source)
    names = [each.name for each in result.checks] + [each.name for each in result.cautions]
    if name is not None and name not in names:
        raise InputError(say("There is no check {!r}. Use one of: {}.", name, ", ".join(names)))
    if _is_object(source):
        return _reading(source).remedies(name or result.governing.name)
    return list(_remedies.remedies(read(source), name or result.governing.name))


def apply_remedy(shaft: Any, remedy: Remedy) -> None:
    """Make a remedy's change in the model. Inputs keep their links to geometry."""
    from .model.actions.apply import apply_changes

    shaft = _shaft(shaft)
    duty = read(shaft)
    if not isinstance(remedy, Remedy) or remedy.original != duty:
        raise InputError(
            say("That is no remedy for {} as it now stands. Ask for remedies again.", shaft.Label)
        )
    apply_changes(shaft, duty, remedy.duty)
    shaft.Document.recompute()


def reverse_stroke(shaft: Any) -> None:
    """Let the stroke run the other way from where the machine is drawn. Nothing is moved."""
    from .model import stroke

    with _recomputed(shaft) as shaft:
        stroke.reverse_stroke(shaft)


def use_catalogs(*folders: str | os.PathLike[str]) -> list[str]:
    """Offer the parts in these folders too, and return why any file or row was left out.

    It replaces the folders of an earlier call. The folder in FreeCAD's preferences stays.
    """
    for folder in folders:
        if not isinstance(folder, (str, os.PathLike)) or not os.path.isdir(folder):
            raise InputError(say("{} is not a folder. Give the one with your files.", folder))
    library.set_script_folders(folders)
    return list(library.user_faults())


def cut_seat(nut: Any, housing: Any) -> Any:
    """Cut the nut's seat in a Part solid, a Body or a Link to one; return the seat."""
    from .model import seat

    made = seat.cut_seat(_object(nut), _object(housing))
    made.Document.recompute()
    return made


def add_shaft_end(shaft: Any, kind: str, **sizes: Any) -> Any:
    """Machine a "journal", "thread", "tapped", "flat", "keyway" or "ring_groove"; return it.

    `sizes` are its properties, such as `side`, `diameter` and `length`. The rest take usual values,
    and a journal those of the bore that it lies in. The shaft is lengthened if the nuts need that.
    """
    from .model.actions import machining

    made = machining.add_shaft_end(_shaft(shaft), kind, **sizes)
    made.Document.recompute()
    return made


def drawing(shaft: Any) -> Any:
    """The shaft's TechDraw page, which is made on first use and then follows the shaft."""
    from .model.drawing import make_drawing

    return make_drawing(_shaft(shaft))


def order_list(document: Any) -> list[OrderLine]:
    """What to order for the whole document: a line for each matched set, with its quantity."""
    from .model.actions.order_list import order_lines

    return order_lines(_document(document))


def order_sheet(document: Any) -> Any:
    """Write the order list into the document's spreadsheet for it, and return that."""
    from .model.actions import order_list as orders

    return orders.order_sheet(_document(document))


def export_order_list(document: Any, path: str | os.PathLike[str]) -> None:
    """Write the order list as a CSV file."""
    from .model.actions.order_list import write_order_csv

    write_order_csv(_document(document), os.fspath(path))


def annotate(shaft: Any) -> list[Any]:
    """Put the results on the model as labels that follow it, and return them."""
    from .model.labels import annotate as annotator

    return annotator.annotate(_shaft(shaft))


def export_duty(shaft: Any, path: str | os.PathLike[str]) -> None:
    """Write the shaft's duty as a duty file."""
    write_duty(read(shaft), path)


def import_duty(shaft: Any, duty: Any) -> None:
    """Replace the shaft's part, supports, loads and motion with those of a duty."""
    from .model.actions.apply import apply_duty

    shaft = _shaft(shaft)
    apply_duty(shaft, read(duty))
    shaft.Document.recompute()


def repair(document: Any) -> list[str]:
    """Revive the splines of a document that was saved without the workbench."""
    from .model.actions import repair as repairer

    return repairer.repair(document)


def _use_preferred_catalog() -> None:
    if "FreeCAD" in sys.modules:
        from .host.part import use_preferred_catalog

        use_preferred_catalog()


def _site(at: Any) -> Any:
    from .model.in_machine.site import site_of

    _use_preferred_catalog()
    return site_of(at)


def _job(
    source: Any, filters: Filters | None, given: Mapping[str, Any] | None = None
) -> tuple[Job, Filters]:
    from .sizing.design.job_file import read_job

    _use_preferred_catalog()
    job, own = (source, Filters()) if isinstance(source, Job) else read_job(source, given)
    return job, filters or own


def _is_object(source: Any) -> bool:
    with suppress(ReferenceError):
        return hasattr(source, "getLinkedObject")
    return False


def _reading(obj: Any) -> Any:
    if not _is_object(obj):
        _shaft(obj)  # which refuses it, before FreeCAD is asked for
    from .model.parents import worst_reading
    from .model.read import reading

    _use_preferred_catalog()
    return worst_reading(obj) or reading(_shaft(obj))


def _document(document: Any) -> Any:
    import FreeCAD

    if not isinstance(document, FreeCAD.Document):
        raise InputError(say("{} is not a document. Give a shaft's Document.", _name(document)))
    return document


def _object(obj: Any) -> Any:
    with suppress(ReferenceError):
        if hasattr(obj, "getLinkedObject"):
            return obj
    raise InputError(say("{} is not an object of a document.", _name(obj)))


def _name(obj: Any) -> str:
    try:
        return getattr(obj, "Label", repr(obj))
    except ReferenceError:
        return say("A deleted object")


@contextmanager
def _recomputed(obj: Any) -> Iterator[Any]:
    shaft = _shaft(obj)
    shaft.Document.recompute()
    yield shaft
    shaft.Document.recompute()


def _shaft(obj: Any) -> Any:
    with suppress(ReferenceError):
        if hasattr(obj, "SplineKind"):
            from .host.family import shaft_of

            if (shaft := shaft_of(obj)) is not None:
                return shaft
    raise InputError(
        say("{} is not part of a spline. Give the shaft that `insert` returned.", _name(obj))
    )
