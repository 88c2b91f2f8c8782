"""What the command line accepts."""

from __future__ import annotations

import argparse
from typing import get_args

from .. import __version__
from ..catalog.models import Kind, NutShape
from ..errors import InputError
from ..inputs.messages import shown
from ..inputs.signs import AT_MOST, without_signs
from ..inputs.units import parse_quantity
from ..sizing.filters import Filters
from ..sizing.selection import RANKS
from .freecad_process import TIMEOUT


def parser() -> argparse.ArgumentParser:
    """The program's commands and their options."""
    program = argparse.ArgumentParser(
        prog="spline-workbench",
        description="Size and select catalog ball splines and plain spline nuts.",
        epilog="Exit code: 0 passes, 1 fails or is not proven, 2 bad input.",
    )
    program.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    _add_catalog(program, "catalogs_before")
    commands = program.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        _add_catalog(added, "catalogs")
        if name != "report":
            added.add_argument("--json", action="store_true", help="print JSON")
        return added

    design = command("design", "find the splines for a job, each with its own length and nuts")
    source = design.add_mutually_exclusive_group(required=True)
    source.add_argument("job", nargs="?", metavar="FILE", help="a job file (YAML or JSON)")
    source.add_argument("--example", action="store_true", help="print a job to start from")
    design.add_argument("-o", "--output", metavar="DUTY", help="write the best one's duty file")
    _add_ranking(design)

    check = command("check", "check the part in a duty file, or each spline in a .FCStd")
    _add_file(check)
    check.add_argument(
        "--explain", action="store_true", help="add every check, its working, the loads and notes"
    )

    select = command("select", "check the whole catalog against a duty, and rank it")
    _add_file(select)
    _add_ranking(select)

    report = command("report", "write the calculation report as one HTML file")
    _add_file(report)
    report.add_argument("-o", "--output", metavar="HTML", help="default: FILE, ending in .html")
    for name in ("--project", "--author"):
        report.add_argument(name, metavar="NAME", help="default: a document's own, or a blank line")

    _add_filters(command("parts", "list the catalog's models"))
    part = command("part", "show a part's sizes, ratings, mounting notes and equivalents")
    part.add_argument("number", nargs="+", metavar="NUMBER", help="such as SSPF25A-2-T1-600")
    part.add_argument(
        "--duty", dest="file", default="", metavar="FILE", help="compare the equivalents on it"
    )
    _add_document(part)
    return program


def filters_from(options: argparse.Namespace) -> Filters:
    """The filters that the options ask for."""
    return Filters(
        makers=tuple(options.maker),
        kinds=tuple(options.kind),
        shapes=tuple(options.shape),
        stainless=options.stainless,
        hollow=options.hollow,
        max_nut_diameter=_size(options.max_nut_diameter, "--max-nut-diameter"),
        max_nut_length=_size(options.max_nut_length, "--max-nut-length"),
    )


def _add_catalog(command: argparse.ArgumentParser, destination: str) -> None:
    command.add_argument(
        "--catalog",
        dest=destination,
        action="append",
        default=[],
        metavar="FOLDER",
        help="also use your own families in this folder",
    )


def _add_file(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="a duty file (YAML or JSON) or a .FCStd")
    _add_document(command)


def _add_document(command: argparse.ArgumentParser) -> None:
    document = command.add_argument_group("for a .FCStd")
    document.add_argument("--spline", metavar="LABEL", help="only the shaft with this label")
    document.add_argument("--freecad", metavar="PROGRAM", help="FreeCAD, if it is not found")
    document.add_argument(
        "--timeout",
        type=_count,
        default=TIMEOUT,
        metavar="SECONDS",
        help=f"how long FreeCAD may take; default: {TIMEOUT}",
    )


def _add_ranking(command: argparse.ArgumentParser) -> None:
    _add_filters(command)
    ranks = f"{', '.join(RANKS)}, or a column of your own catalog, such as price"
    command.add_argument("--rank", type=str.lower, default="size", help=ranks)
    command.add_argument("--top", type=_count, metavar="N", help="list only the first N")
    command.add_argument("--all", action="store_true", help="list those that fail too")


def _add_filters(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("filters (repeat --maker, --kind or --shape for several)")
    group.add_argument("--maker", action="append", default=[])
    for name, values in (("--kind", Kind), ("--shape", NutShape)):
        group.add_argument(
            name, action="append", default=[], type=str.lower, choices=get_args(values)
        )
    group.add_argument("--stainless", action=argparse.BooleanOptionalAction)
    group.add_argument("--hollow", action=argparse.BooleanOptionalAction)
    group.add_argument("--max-nut-diameter", metavar="LENGTH", help="in mm, or with a unit")
    group.add_argument("--max-nut-length", metavar="LENGTH", help="in mm, or with a unit")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number of 1 or more")
    return int(text)


def _size(text: str | None, option: str) -> float | None:
    if text is None:
        return None
    size = parse_quantity(without_signs(text, AT_MOST, option)[0], "mm", option)
    if size <= 0:
        raise InputError(f"{option}: {shown(text)} admits no nut. Give a length above 0.")
    return size
